# Spoken and polite Japanese.
languages:
  ja:
    roles:
      # A word together with the start of its tail, as written.  unpinned: generation has its own way to say it
      phrase:
        - { word: 何も なにも 何にも 何でも どれも どれでも, concept: anything, facts: unpinned }
        - { word: 誰も だれも 誰でも, concept: anyone, facts: person unpinned }
        - { word: 何か なにか, concept: something }
        - { word: 誰か だれか, concept: someone, facts: person }
        - { word: どこか, concept: somewhere.r, facts: location }
        - { word: どこにも どこでも どこにでも, concept: anywhere.r, category: adverb }
        - { word: いつも いつでも いつまでも, concept: always.r.01, category: adverb }
        - { word: いつか, concept: someday.r, category: adverb }
        - { word: いくつか いくつも, concept: several }
        - { word: なぜ 何故 どうして なんで, concept: reason, attributes: asked, facts: gives-cause }
        - { word: どう どうやって どのように いかが, concept: way, attributes: asked, facts: gives-manner }
        - { word: どれくらい どのくらい どれぐらい どのぐらい, concept: amount, attributes: asked, category: adverb }
        - { word: 一緒に いっしょに, concept: together.r, category: adverb }
        - { word: はい ええ うん, concept: "yes", category: interjection }
        - { word: いいえ いえ ううん, concept: no-answer, category: interjection }
        - { word: ああ あっ, concept: ah, category: interjection }
        - { word: えーと ええと えっと あのう うーん, concept: hmm, category: interjection }
        - { word: ねえ おい, concept: hey, category: interjection }
        - { word: こんにちは もしもし, concept: hello, category: interjection }
        - { word: おはよう おはようございます, concept: good morning, category: interjection }
        - { word: こんばんは, concept: good evening, category: interjection }
        - { word: おやすみ おやすみなさい, concept: good night, category: interjection }
        - { word: さようなら さよなら, concept: goodbye, category: interjection }
        - word: ありがとう ありがとうございます ありがとうございました 有難うございます 有難うございました
          concept: thank you
          category: interjection
        - { word: すみません すいません ごめん ごめんなさい 申し訳ありません 申し訳ございません, concept: sorry-apology, category: interjection }
      unasking:
        - { word: も, if: quantifier, concept: many }
        - { word: か, if: quantifier, concept: several }
        - { word: も でも, if: person, concept: anyone }
        - { word: も でも, if: -location -time, concept: anything }
      honorific: [{ word: お ご 御 }]
      # Forms by a flag of their tag, each with the lemmas that it stands for.
      contracted-conjunctive:
        - { word: で, lemma: て }
        - { word: ちゃ じゃ, lemma: て は }
      contracted-nominaliser: [{ word: ん, lemma: の }]
      contracted-auxiliary:
        - { word: なきゃ なけりゃ, lemma: なきゃ }
        - { word: っす, lemma: です }
      contracted-conjugating: [{ word: なさい, lemma: なさい }]
