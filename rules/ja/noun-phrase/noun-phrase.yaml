# A noun phrase: its modifiers, the noun in the form that its company asks for, and what follows it.
terms:
  # A name follows the noun that describes it: 社長の田中.
  naming: name and dependents=0 and not $name and $category=noun
  nth-period: word.lemma=日|年|週|世紀|回|階 and has ordinal(value>1) and (not has modifier or word.lemma=世紀)
  first-time: via time|frequency|duration and headword=time and dependents=1 and has ordinal(value=1)
  light-noun: headword=thing and word.lemma=物|もの|こと|事 and has any-of|modifier|purpose
  numbered-part: word.lemma=章|条|節|課|巻|話|版|項|幕|部 and has modifier|apposition(value)
  # The sort goes before the thing: 新しい種類の電池.
  sort-of: headword=kind|sort|type and has possessor(category=noun and (generic or not identified)) and (this or that or asked or has modifier|quantity)
  is-measure: (word.unit or word.as-measure and fills quantity|degree or word.lemma=人 and not word.pinned or word.lemma=人|国 and dependents=1 or headword=time and via frequency) and has quantity(value or asked or category=coordinator or is several|few)
  a-title: word.title and dependents=0 and $name and not aside
  spanning: date and open time-to
  a-label: (literal or name) and fills apposition(headword=figure|table|panel|lane|appendix|section|step|level|grade|type)
modules:
  noun-phrase:
    - first:
        - { if: from-now, call: relative-period }
        - { if: first-time, omit: ordinal, emit: 初めて/はじめて, then: [{ omit: self }] }
        - { call: noun-head }
    - { walk: modifier, where: word.after-noun, send: marked form=bare }
    - { if: open time(date), emit: の, walk: time, send: marked }
    - { if: open degree(multiple), emit: の, walk: degree, send: marked }
    - { if: via quantity and is container.n.01 and not has quantity, emit: 一杯/いっぱい }
    - { if: negative and not has quantity, emit: 以外/いがい }
    - { if: main and negative and has quantity, emit: ではない }
    - { if: main and only, emit: だけ }
    - { if: main and even, emit: さえ }
    - { if: main and also, emit: も }
    - { if: main and has quantity(is no), emit: なし }
    - { if: via agent|theme|object|recipient|causer|partner|member or main, remember: salient }

  noun-head:
    - { define: noun-said }
    - { if: word.weekday, omit: modifier, where: headword=last and dependents=0, emit: この前の/このまえの }
    - { if: floating and from(negative) and not has quantity, omit: modifier, where: headword=single and dependents=0, define: not-one }
    - { if: word.counts-one and not word.pinned, omit: quantity, where: value=1 and dependents=0 }
    - { if: word.absorbs and not word.pinned, omit: modifier, where: headword=$word.absorbs and dependents=0 }
    - { if: word.open and open-negative and not adnominal, walk: about, where: not clausal }
    - { if: category=pronoun, omit: modifier|quantity, where: headword=more, emit: それ以上/それいじょう }
    - { if: is indefinite-pronoun and not adnominal and particle=が|を|に, omit: modifier, where: headword=else and dependents=0, emit: ほかに }
    - { call: noun-modifiers }
    - first:
        - { if: asked and not has modifier|possessor and headword=person|thing|place|time|reason|way|amount, call: quantity-before-noun question-word }
        - { if: via duration and word.as-duration and not word.pinned and dependents=0 and not this and not that, omit: self, emit: $word.as-duration }
        - { if: via duration and plural and word.unit and dependents=0 and (untold-span or not identified), omit: self, emit: how-many $word.unit|$word.spelling も }
        - { if: via time and headword=moment|instant and has quantity(value=1), omit: quantity, emit: 一瞬/いっしゅん で, then: [{ omit: self }] }
        - { if: via time and headword=day|morning|evening|night and dependents=1 and has quantity(value=1), omit: quantity, emit: ある, say: word }
        - { if: word.unit and has quantity(untold), walk: quantity, send: marked, omit: self, emit: $word.unit|$word.spelling も }
        - { if: headword=hundred|thousand|million|billion and has quantity(is several|few), omit: quantity, emit: 数/すう, say: word }
        - { if: untold, omit: self, emit: how-many $word.spelling }
        - { if: multiple, walk: quantity, send: marked label, omit: self, emit: 倍/ばい }
        - { if: date, call: date }
        - { if: per-unit, omit: self, emit: $word.unit|$word.spelling }
        - { if: word.lemma=4分の1|四半期 and has ordinal(value), emit: 第/だい, walk: ordinal, send: marked label, omit: self, then: [{ emit: 四半期/しはんき }] }
        - { if: nth-period, walk: ordinal, send: marked label, omit: self, emit: $word.unit|$word.spelling, then: [{ if: word.lemma!=世紀|階, emit: 目/め }] }
        - { if: numbered-part, emit: 第/だい, walk: modifier|apposition, where: value, send: marked label, say: word }
        - { if: is-measure, call: measure }
        - { if: inferred, call: unnamed }
        - { if: category=pronoun, call: pronoun }
        - then:
            - { if: has quantity(is any|all|every) and not word.pinned, walk: modifier, where: headword=other and dependents=0, send: adnominal form=attributive }
            - { if: open quantity and not summed and (not floating or not has quantity(floatable)), call: quantity-before-noun }
            - { if: open any|any-of, call: adjectives }
            - { walk: undefined-near, send: displaced }
            - { call: noun }
    - { if: open any, call: after-noun }
    - { if: spanning, emit: から, walk: time-to, send: marked, then: [{ emit: まで }] }

  after-noun:
    - { if: open possessor and sort-of, emit: の, walk: possessor, send: marked }
    - { walk: modifier|apposition, where: value or a-label, send: marked label }
    - { if: not summed and (category=pronoun or has quantity(value)), walk: quantity, where: is all|both|each and not (is each and $category=noun), send: marked }
    - { if: open apposition(aside), emit: open-aside, walk: apposition, where: aside, send: marked, then: [{ emit: close-aside }] }
    - { if: open apposition(naming), emit: の, walk: apposition, send: marked }
    - { if: name, walk: modifier|apposition, where: a-title, send: marked as-title }

  noun:
    - first:
        - { if: spent and headword=length, omit: self, emit: 長い時間/ながいじかん }
        - { if: word.as-noun and not word.pinned, omit: self, emit: $word.as-noun, define: noun-form }
        - { if: as-title, omit: self, emit: $word.title }
        - { if: compounded and word.in-compound, omit: self, emit: $word.in-compound }
        - { if: headword=thing and dependents=0 and (generic or plural and not identified) and not word.pinned and not via possessor and not from(is verb.possession|verb.contact|verb.motion|verb.creation), omit: self, emit: 物事/ものごと }
        - { if: word.lemma=物 and via object|about and from(is verb.cognition|verb.communication or headword=do) and not has object-of(not is verb.cognition|verb.communication and headword!=do), omit: self, emit: こと }
        - { if: light-noun and (has object-of(is verb.communication|verb.cognition or word.lemma=する) or has purpose(headword=do|say|learn|ask|tell) or has agent-of(headword=happen|occur|matter)), omit: self, emit: こと }
        - { if: light-noun, omit: self, emit: もの }
        - { if: word.plural-form and plural and from(negative and finds-none) and not holder and not identified, say: word, define: -plural }
        - { if: word.plural-form and plural and not has quantity, omit: self, emit: $word.plural-form, define: -plural }
        - { say: word }
    - first:
        - { if: noun-form }
        - { if: word.pos=verb and not word.verbal-noun, emit: こと }
        - { if: word.pos=verb|i-adjective, emit: -noun }
        - { if: word.pos=na-adjective and category=noun, emit: さ }
    - { if: plural and is human and not has quantity and not generic and not predicate and not via complement and not word.collective and (identified or time=past and not indefinite or main or via addressee), emit: たち }

  # One of a kind that the source did not name: 1匹がほえた.
  unnamed:
    - first:
        - { if: has quantity(value or asked), define: -floating, call: counted, omit: self }
        - { if: has quantity, walk: quantity, send: marked, omit: self }
        - { if: dependents=0 and not main and not predicate, omit: self, define: silent }
        - { if: is human, omit: self, emit: 人/ひと }
        - { omit: self, emit: もの }
examples:
  - { input: { concept: flower, attributes: [this, plural], modifier: [small, quiet] }, text: これらの小さな静かな花 }
  - { input: { concept: child, attributes: [plural], possessor: I }, text: 私の子供たち }
  - { input: { concept: destroy, attributes: [definite], object: forest }, text: "{森|森林}の破壊" }
  - { input: { concept: woman, name: 花子, apposition: doctor }, text: 花子医師 }
  - { input: { concept: problem, modifier: economy }, text: 経済問題 }
  - { input: { concept: read, attributes: [past], agent: { empty: true }, object: newspaper }, text: 新聞を読んだ。 }
  - { input: { concept: enter, attributes: [request], object: { concept: password, possessor: you } }, text: パスワードを入力してください。 }
  - { input: { concept: chapter, apposition: 7 }, text: 第7章 }
  - { input: { concept: teacher, apposition: { name: 田中 } }, text: 先生の田中 }
  - { input: { concept: color, possessor: it }, text: その色 }
  - { input: { concept: pen, quantity: "no" }, text: ペンなし }
  - { input: { concept: thing, object-of: { concept: say, attributes: [past], agent: she } }, text: 彼女が言ったこと }
  - { input: { concept: thing, modifier: heavy }, text: 重いもの }
  - { input: { concept: person, attributes: [plural], possessor: { concept: town, attributes: [this] } }, text: この町の人々 }
  - { input: { concept: organization, apposition: { literal: WHO, attributes: [aside] } }, text: 組織（WHO） }
