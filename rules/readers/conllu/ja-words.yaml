# Japanese tags and spellings as parsers write them, and the words that the reader must know by role.
languages:
  ja:
    script: '\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}'
    labels: { dobj: obj, mwe: fixed, name: flat, neg: aux, auxpass: aux, nsubjpass: nsubj }
    # Flags, by the parts of a UniDic tag.
    tags:
      接尾辞: suffix
      接頭辞: prefix
      名詞的: nominalising uninflected
      形容詞的: adjectival
      形状詞的: adjectival uninflected
      形状詞: uninflected
      名詞: uninflected
      動詞: conjugating
      助動詞: auxiliary
      接続助詞: conjunctive
      準体助詞: nominaliser
      連体詞: adnominal
      上一段: ichidan
      下一段: ichidan
      サ変可能: verbal
      サ変形状詞可能: verbal
      副詞可能: adverbial
      命令形: commanding
      人名: person
      地名: location
    spellings:
      { 為る: する, 居る: いる, 有る: ある, 在る: ある, 成る: なる, 無い: ない, 出来る: できる, 来る: くる, 行く: いく, 言う: いう, 仕舞う: しまう,
        呉れる: くれる, 貰う: もらう, 頂く: いただく, 下さる: くださる, 致す: いたす, 置く: おく, 見る: みる, 上げる: あげる, 欲しい: ほしい,
        良い: よい, いい: よい, 様: よう, 事: こと, 物: もの, 訳: わけ, 筈: はず, 積もり: つもり, 知れる: しれる, 易い: やすい, 難い: にくい,
        辛い: つらい, 過ぎる: すぎる, 御座る: ござる, ぬ: ず,
        方: ほう, じゃ: だ, 頂ける: いただける, 貰える: もらえる, 為さる: なさる, 行ける: いける }
    numbers: { 〇: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9, 十: 10, 百: 100, 千: 1000, 万: 10000, 億: 100000000, 兆: 1000000000000 }
    roles:
      word:
        - { word: ある, concept: exist, facts: existence }
        - { word: いる, concept: exist, lemma: いる, facts: existence }
        - { word: 私 わたし 僕 ぼく 俺 わたくし, concept: I, facts: person }
        - { word: 私たち 私達 我々 僕ら 僕たち, concept: we, facts: person }
        - { word: あなた 君 きみ お前, concept: you, facts: person }
        - { word: 彼 かれ, concept: he, facts: person }
        - { word: 彼女, concept: she, facts: person }
        - { word: 彼ら 彼等 彼女ら 彼女たち, concept: they, facts: person }
        - { word: これ こちら, concept: this }
        - { word: それ あれ そちら, concept: that }
        - { word: ない, concept: exist, category: verb, attributes: negative, facts: existence }
        - { word: こと 事, concept: matter.n.01, facts: =こと }
        - { word: 誰 だれ どなた, concept: person, attributes: asked, facts: person }
        - { word: 何 なに なん どれ どっち どちら, concept: thing, attributes: asked }
        - { word: どこ 何処, concept: place, attributes: asked, facts: location }
        - { word: いつ 何時, concept: time, attributes: asked, facts: time }
        - { word: いくら いくつ, concept: amount, attributes: asked }
      determiner:
        - { word: この, attributes: this }
        - { word: その あの, attributes: that }
        - { word: これらの, attributes: [this, plural] }
        - { word: それらの, attributes: [that, plural] }
        - { word: どの どんな どういう, attributes: asked }
      coordinator:
        - { word: しかし だが でも ただし けれども ところが, under: clause, coordinator: but }
        - { word: そして また さらに しかも それから, under: clause, coordinator: and }
        - { word: あるいは または もしくは, under: clause, coordinator: or }
        - { word: 及び および 並びに ならびに そして, under: -clause, coordinator: and }
      punctuation:
        - { word: "、 , ，", facts: comma }
        - { word: "? ？", facts: question }
        - { word: "! ！", facts: exclamation }
        - { word: 」 』 ”, facts: closing }
        - { word: 「 『 “, facts: opening }
        - { word: 。 ． ※ * ☆ ★ ( ) （ ） 【 】 〈 〉 《 》 }
      suffix:
        - { word: たち 達 ら, attributes: plural }
        - { word: さん 氏 様 君 ちゃん 者 員 家 人 長, facts: person }
        - { word: 後 前 中 時 頃 ごろ 年 年代 年度 時代 世紀 月 日 期 末 以降 当時, facts: time }
        - { word: 内 上 市 町 村 県 区 国 駅 店 場 所 地 館, facts: location }
      name-class:
        - { word: person, concept: person.n.01 }
        - { word: location, concept: region.n.03 }
      date-part:
        - { word: 年, facts: year }
        - { word: 月, facts: month }
        - { word: 日, facts: day }
        - { word: 時, facts: hour }
        - { word: 時半, facts: hour, value: 30 }
        - { word: 分, facts: minute }
      counter:
        - { word: 人 名, concept: person.n.01, facts: classifier }
        - { word: つ 個 本 枚 台 冊 匹 頭 羽 件 軒, concept: thing, facts: classifier }
        - { word: 回 度, concept: time.n.01, facts: times }
        - { word: 年 年間, concept: year.n.01, facts: span }
        - { word: か月 ヶ月 カ月 ヵ月 か月間 ヶ月間, concept: month.n.01, facts: span }
        - { word: 週 週間, concept: week.n.01, facts: span }
        - { word: 日間, concept: day.n.01, facts: span }
        - { word: 時間, concept: hour.n.01, facts: span }
        - { word: 分 分間, concept: minute.n.01, facts: span }
        - { word: 秒 秒間, concept: second.n.01, facts: span }
        - { word: 円, concept: yen.n.02 }
        - { word: "% ％", concept: percent.n }
      approximation:
        - { word: 約 およそ, concept: about.r, lemma: 約 }
        - { word: 以上, concept: more_than.r.90 }
        - { word: 未満, concept: less_than.r.90 }
      asking-number: [{ word: 何 幾 }]
      conjugation: [{ word: ichidan }]
      fused-ending: [{ word: う }]
      inside-number: [{ word: '. , ． ，' }]
      light-verb: [{ lemma: する }]
      adjective-ending: [{ word: な に }]
      adverb-ending: [{ word: に と ∅ }]
      formal-noun:
        - word: >-
            こと 事 とき 時 際 ため 為 後 あと 前 場合 間 上 下 中 近く そば 後ろ よう はず つもり わけ もの ほか 他 おかげ 代わり 限り たび
            うえ まま ほう 方 一緒
      # The role of a noun in its relative clause, where its own meaning tells. Any other fills what the clause lacks.
      gap:
        - { if: =こと|=事|=事実|=つもり|=見通し|=予定|=方針|=必要|=可能性|=状態|=状況|=結果|=話|=意味|=気|=感じ|=傾向|=場合|=ため|=はず|=わけ|=方法|=理由|=様子, relation: content }
        - { if: is:period|time, under: verb, relation: time }
        - { if: is:location.n.01|location, under: verb has:agent, relation: place }
        - { under: verb has:agent -has:object is:transitive -word:vi, relation: object }
