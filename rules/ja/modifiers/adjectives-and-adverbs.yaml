# An adjective before a noun or a predicate, and an adverb.
terms:
  plain-adjective: category=adjective and word.pos=i-adjective|na-adjective and not word.pinned
  # Two な in a row are joined by で: 静かで安全な町.
  paired-quality: category=adjective and word.pos=na-adjective and not word.pinned and dependents=0 and not negative and not comparative and not superlative and not singles-out and not word.alone-before-noun
  # Two に in a row would both seem to go with the verb: 不思議なほど静かに.
  qualifies-a-manner: via manner|modifier and plain-adjective and not word.adverb and not negative and from(plain-adjective and via manner)
modules:
  modifier-phrase:
    - { if: not form or via complement|manner|degree|comment|frequency|time|place|goal|circumstance, define: form=adverbial }
    - { if: adnominal, define: form=attributive }
    - { if: superlative and adnominal and siblings>1 and not last and word.pos=i-adjective|na-adjective, define: form=te }
    - { if: via modifier and adnominal and paired-quality and from(open modifier(paired-quality and self!=$self)), define: form=te }
    - { if: via complement and from(word.complement=と or word.clause=と), define: form=final -polite quoted-complement }
    - { if: via complement and from(word.lemma=味がする|においがする|匂いがする|感じがする), define: form=attributive }
    - { if: marked and root, define: form=bare }
    - { if: via object|agent|theme|about|basis|cause and not adnominal and not quoted and not root and category=adjective, define: form=before-no as-thing }
    - { if: also and adnominal, emit: 同じく/おなじく }
    - { if: category=adverb and headword=somewhere|anywhere|everywhere|nowhere, walk: place, send: adnominal }
    - { if: category=interjection, omit: quantity|frequency, where: value, emit: $word.spelling comma }
    - { if: word.negative or word.lemma=じっと, omit: degree, where: headword=very }
    - { call: circumstances participants comparison }
    - first:
        - { if: before-number and word.before-number, omit: self, emit: $word.before-number }
        - { if: headword=then and via time and not word.pinned and from(question or addressed and not via member or time!=past and predicate and (copular or negative or verb-class=state)), omit: self, emit: それでは }
        - { if: headword=then and via time and not word.pinned and from(category=adjective|noun or category=verb and verb-class=state), omit: self, emit: そのとき, then: [{ if: adnominal, emit: の }] }
        - { if: headword=now and set-off and from(addressed) and not word.pinned, omit: self, emit: さあ }
        - { if: headword=now and via time and not adnominal and not word.pinned and from(root and past and copular and not has time(headword=already|anymore|any_longer) and not negative), omit: self, emit: 今や/いまや }
        - { if: headword=somewhere and via place and not adnominal and from(word.pos=verb and category=verb and word.place!=に), omit: self, emit: どこかで }
        - { if: headword=often and has degree(headword=too), omit: self, emit: 頻繁に/ひんぱんに }
        - if: plain-so
          omit: self
          first: [{ if: not subject(living) and from(category=verb and not has condition), emit: そのため }, { if: from((past and category=verb or has member(past and category=verb)) and not has condition), emit: それで }, { if: polite, emit: ですから }, { emit: だから }]
        - { if: qualifies-a-manner, define: form=before-no, call: predicate-word ending, emit: ほど }
        - { if: headword=again and from(not negative and (addressed or want)), omit: self, emit: もう一度/もういちど }
        - { if: headword=a_little and via duration, omit: self, emit: しばらく, then: [{ if: adnominal, emit: の }] }
        - { if: headword=so and via degree and from(question or negative or has cause(asked)), omit: self, emit: そんなに }
        - { if: headword=so and via object, omit: self, emit: そう }
        - { if: via source and category=adverb and not adnominal, say: word, emit: -kara }
        - { if: word.before-likeness and from(is like.p.01|as.p.01), omit: self, emit: $word.before-likeness }
        - { if: via degree and headword=complete|completely|total|totally|entire|entirely and dependents=0 and not negative and not word.pinned and from(word.denies and not negative), omit: self, emit: 全く/まったく }
        - { if: word.thoroughly and not word.pinned and from(category!=verb or is verb.body|verb.cognition|verb.perception|verb.emotion|verb.consumption), omit: self, emit: $word.thoroughly }
        - { if: headword=ever and from(negative and has time(headword=again)), omit: self }
        - { if: word.never and from(scarce), omit: self, emit: いつも }
        - { if: word.never and from(negative and (time=past and not modal and verb-class!=state and not word.stative and word.lemma!=分かる or experience or category=adjective and word.pos=verb or word.stative and is verb.emotion)), omit: self, emit: $word.never }
        - { if: headword=ever and from(via condition and not negative and not experience), omit: self, emit: いつか }
        - { if: word.partly and via degree|manner and from(negative and not negating-part), omit: self, emit: $word.partly }
        - { if: headword=still and from(comparative), omit: self, emit: さらに }
        - { if: headword=always and from(category=verb and (verb-class=state or word.stative) and time=past and not is exist and not modal and not negative), omit: self, emit: ずっと }
        - { if: headword=exactly|precisely and via degree|modifier and from(category=relator|noun|quantifier or value or date), omit: self, emit: ちょうど }
        - { if: headword=surely|certainly and from(via purpose or addressed), omit: self, emit: 必ず/かならず }
        - { if: headword=now and via time and from(has time(headword=already)), omit: self, emit: 今では/いまでは }
        - { if: word.under-negation and from(negative and not need), omit: self, emit: $word.under-negation }
        - { if: word.with-comparative and from(comparative), omit: self, emit: $word.with-comparative }
        - { if: polite and word.polite, omit: self, emit: $word.polite }
        - { if: apparent and adnominal, define: form=adverbial, call: predicate-word ending, emit: 見える/みえる }
        - { if: negative and via manner and category=adjective and word.pos=i-adjective|na-adjective, define: form=attributive, call: predicate-word ending, emit: やり方/やりかた で }
        - { if: unchanged, call: predicate-word unchanged-state ending }
        - if: form=adverbial and via complement and word.pos=verb and category=adjective and not word.plain
          call: state-as-complement
        - { if: form=adverbial and via complement and word.pos=verb and category=adjective, define: form=attributive, call: predicate-word ending, emit: ように }
        - { if: form=adverbial and word.adverb and not via complement, omit: self, emit: $word.adverb }
        - if: word.pos=adverb or category=interjection
          then: [{ say: word }, { if: adnominal and not word.degree, emit: -no }, { if: negative and via degree, emit: は }, { if: negative and not via degree, emit: で は なく }]
        - if: form=attributive and word.alone-before-noun and not exceeding and not measuring and not negative and not past and not has basis
          omit: self
          emit: $word.alone-before-noun
        - { call: predicate-word, then: [{ if: exceeding, call: excess }, { call: aspect ending }] }
    - { if: via manner and plain-adjective and from(open manner(plain-adjective and self!=$self)), emit: comma }
    - { if: quoted-complement, emit: と }
    - if: as-thing
      then: [{ if: via object and from(is verb.communication|verb.social or headword=do), emit: こと, else: [{ emit: の }] }, { if: not particle, call: particle }, { if: particle=none, define: -particle }, { call: particle-and-focus }]
    - { if: not as-thing and only, emit: だけ }
    - { if: not as-thing and also and not adnominal, emit: も }
    - { if: not as-thing and as-topic and not also and not quoted and word.lemma!=まだ|もう|すでに|そして|それから|突然|再び, emit: は }

  # An adjective that is a verb in Japanese: 疲れているように見える, 開いた状態にする.
  state-as-complement:
    - first:
        - { if: from(is verb.perception|seem.v.01), define: form=before-no, call: predicate-word aspect ending, emit: ように }
        - { define: form=attributive, call: predicate-word aspect ending, emit: 状態/じょうたい に }

  comparison:
    - first:
        - { if: superlative, emit: 最も/もっとも }
        - { if: comparative and not has basis|degree and not has time(headword=still) and not (headword=good and has theme(category=verb and clausal)), then: [{ if: via manner|time|duration and not word.pinned, emit: もっと, else: [{ emit: より }] }] }
        - { if: lesser and not has basis, emit: それほど }
        - { if: equative and not has basis and not has degree(multiple), emit: 同じくらい/おなじくらい }
examples:
  - { input: { concept: speak, attributes: [past], agent: she, manner: quiet }, text: 彼女は静かに話した。 }
  - { input: { concept: heavy, attributes: [equative], theme: this, basis: that }, text: これはそれと同じくらい重い。 }
  - { input: { concept: room, modifier: { concept: bright, attributes: [comparative] } }, text: より明るい部屋 }
  - input: { concept: become, attributes: [past], object: { concept: sky, attributes: [definite] }, complement: red }
    text: "空{が|は}赤くなった。"
  - { input: { concept: door, modifier: broken }, text: 壊れたドア }
  - { input: { concept: question, modifier: { concept: difficult, attributes: [negative] } }, text: 難しくない質問 }
  - { input: { concept: see, attributes: [negative, past], agent: he, object: snow, frequency: ever }, text: 彼は一度も雪を見なかった。 }
  - { input: { concept: big, attributes: [negative], theme: it, degree: very }, text: それはあまり大きくない。 }
  - { input: { concept: difficult, attributes: [comparative], theme: it, degree: very }, text: それはずっと難しい。 }
  - { input: { concept: look, attributes: [past], agent: he, complement: tired }, text: 彼は疲れているように見えた。 }
  - input: { concept: keep, attributes: [imperative], object: { concept: door, attributes: [definite] }, complement: open }
    text: ドアを開いた状態に保ちなさい。
  - { input: { concept: cheap, theme: this, degree: less, basis: that }, text: これはそれほど安くない。 }
  - { input: { concept: car, modifier: { concept: but, member: [old, fast.a] } }, text: 古いが速い車 }
