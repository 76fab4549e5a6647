# Numbers with their counters, quantifiers, measures and dates.
terms:
  from-now: >-
    ((dependents=0 or dependents=1 and has time(date)) and this and word.this and not plural) or (dependents=1 and (word.last and has modifier(headword=last) and not
    definite or word.next and has modifier(headword=next) or word.every and has quantity(is every|each) or
    word.any and has quantity(is any) and via time or word.whole and not plural and has quantity(is all)))
  untold: plural and headword=hundred|thousand|million|billion and dependents=0 and fills quantity
  multiple: headword=time and fills degree(category=adjective|adverb|noun) and has quantity(value)
  floatable: (value or asked or is some and fills quantity(is noun.substance|noun.food and not has modifier) or is or and has member(value) or (is-measure and not has modifier)) and not has ordinal
modules:
  quantity-before-noun:
    - { call: more-of }
    - first:
        - { if: has quantity(asked) and is noun.substance|noun.time|money.n.01 and not word.unit, omit: quantity, emit: どれくらいの }
        - { if: has quantity(value or asked or (category=coordinator and has member(value))), call: counted, emit: の }
        - { if: has quantity(untold), walk: quantity, where: untold, send: marked, emit: も の }
        - { if: has quantity(is no) and (main or from(finds-none)), omit: quantity }
        - { if: has quantity(is any) and from(doubtful and not negative), omit: quantity }
        - { if: has quantity(is any) and via object|agent and from(category=verb and not root and not negative and not modal and not via any-of|purpose|basis), omit: quantity, emit: 何らかの/なんらかの, define: unspecified }
        - { if: has quantity(is any) and adnominal and from(from(doubtful)), omit: quantity, emit: いずれかの }
        - { if: has quantity(is any) and not open-negative and (adnominal or from(category=relator)), omit: quantity, emit: あらゆる }
        - { if: has quantity(is either) and from(negative), omit: quantity, emit: どちらの }
        - { if: has quantity(is any) and even, omit: quantity }
        - { if: has quantity(is more and dependents=0) and from(negative), omit: quantity, where: is more, emit: これ以上の/これいじょうの }
        - { if: has quantity(is much and dependents=0) and from(negative) and particle=が|を, omit: quantity, emit: あまり }
        - { if: has quantity(is some) and not plural and (is period and via time or is location.n.01 or has modifier), omit: quantity, emit: ある }
        - { if: headword=kind|sort|type and not from(negative), omit: quantity, where: is all|every and dependents=0 and not negative, emit: あらゆる }
        - { if: word.weekday or has modifier(word.weekday), omit: quantity, where: is every|each, emit: 毎週/まいしゅう }
        - { walk: quantity, where: category=quantifier, send: marked before-noun }
    - { walk: quantity, where: not (is all and fills quantity(has quantity(value))), send: adnominal form=attributive }

  more-of:
    - { if: has quantity(not is more), omit: quantity, where: is more, emit: さらに }

  floating-quantity:
    - { call: more-of }
    - first:
        - { if: not-one, numeral: "1", format: digits, then: [{ emit: counter, by: group, cooccur: counter }, { emit: も }] }
        - { if: open quantity(asked) and is noun.substance|noun.time|money.n.01, omit: quantity, emit: どれくらい }
        - { if: open quantity(value=1) and from(negative and not scarce), call: counted, emit: も }
        - { if: open quantity(value or asked or is or), call: counted }
        - { walk: quantity, send: marked }

  # The noun chooses the counter, so the window looks at the number, comes back for the counter, and goes on.
  counted:
    - { pick: quantity, as: number }
    - { walk: $number, send: marked awaiting-counter }
    - first:
        - { if: via frequency and headword=time, omit: self, emit: 回 }
        - { if: age and headword=year, omit: self, emit: 歳 }
        - { if: is-measure and word.lemma=国, omit: self, emit: か国 }
        - { if: is-measure and word.lemma=人, omit: self, emit: 人 }
        - { if: is-measure, omit: self, emit: $word.as-measure|$word.unit|$word.spelling }
        - { if: things, emit: つ }
        - { if: living and not headword or has member(is human), emit: 人 }
        - { emit: counter, by: group, cooccur: counter }
    - { walk: $number }

  measure:
    - { if: via frequency|time and has quantity(value), omit: quantity, where: is every|each }
    - { call: more-of }
    - { if: word.before-count, emit: $word.spelling }
    - { call: counted }
    - { if: via duration and word.lemma=日|年|分|秒, emit: 間/かん }

  quantity-phrase:
    - { if: not within, walk: any-of }
    - walk: any
      where: not fills degree|modifier|theme|undefined-near|undefined-far and not (value and fills goal(value))
      send: adnominal form=attributive
    - { if: value and has possessor(has quantity(value)), emit: うち }
    - { if: is much|many and (via degree or form=adverbial), omit: degree|modifier, where: word.lemma=とても }
    - { if: is more, omit: degree, where: is few or headword=a_little }
    - { if: is much and via degree and has degree(headword=so) and from(question or negative), omit: self, emit: そんなに, define: said }
    - { walk: degree|modifier, where: not word.after-number, send: marked form=adverbial before-number }
    - { if: only and via quantity, emit: ほんの }
    - first:
        - { if: said }
        - { if: awaiting-counter and is several|few, omit: self, emit: some-number }
        - { if: value=1 and via ordinal and form=adverbial, omit: self, emit: 最初/さいしょ に }
        - { if: value=1 and via ordinal, omit: self, emit: 最初/さいしょ の }
        - { if: value and via ordinal and not label, numeral: $value, format: digits, emit: 番目 の }
        - { if: value and (via frequency or via quantity and form=adverbial and from(category=verb)), numeral: $value, format: digits, emit: 回 }
        - { if: value and (via time or value>1000 and via time-to|time-from), numeral: $value, format: plain, emit: 年 }
        - { if: value and has possessor(is human) and not awaiting-counter, numeral: $value, format: digits, emit: 人 }
        - { if: value and has possessor(is animal.n.01) and not awaiting-counter, numeral: $value, format: digits, emit: 匹 }
        - { if: value<100000 and has possessor and not awaiting-counter, numeral: $value, format: digits, emit: つ }
        - { if: value and label, numeral: $value, format: plain }
        - { if: value>=100000 or value>=10000 and awaiting-counter, numeral: $value, format: myriads }
        - { if: value, numeral: $value, format: plain }
        - { if: before-noun and word.people and from(is human), omit: self, emit: $word.people }
        - if: before-noun and word.mass and from(uncounted or is noun.substance|noun.time|food.n.01|noun.attribute|noun.feeling|noun.state|money.n.01)
          omit: self
          emit: $word.mass
        - { if: before-noun and is more and from(from(from(has basis) or has basis)), omit: self, emit: 多くの/おおくの }
        - { if: before-noun or adnominal and via modifier, say: word, define: silent }
        - { if: word.with-comparative and from(comparative), omit: self, emit: $word.with-comparative }
        - { if: is some|many|several|few and has agent-of(is somebody-subject and not is thing-subject or headword=travel|work|study|vote|live), omit: self, emit: $word.people|$word.lemma 人/ひと }
        - { if: is some|many|several|few and has any-of, omit: self, emit: もの の $word.alone }
        - { if: via quantity and is all and from(is human and not things), omit: self, emit: 全員/ぜんいん }
        - { if: via quantity and is both and from(is human and not things), omit: self, emit: 2人/ふたり, then: [{ if: from(summed), emit: とも }] }
        - { if: is some and has possessor(not plural and not is they|we and not is human), omit: self, emit: 一部/いちぶ }
        - { if: is much and via degree and from(negative and category=verb and not negating-part and not scarce), omit: self, emit: あまり }
        - { if: is more and via object and dependents=0 and from(not negative), omit: self, emit: もっと 多く/おおく }
        - { if: is much and via object and from(headword=do|learn|say|know|teach|achieve), omit: self, emit: 多く/おおく の こと }
        - { if: is much and via degree and from(is verb.motion|verb.consumption|verb.communication|verb.contact|verb.creation|verb.body and not negative), omit: self, emit: たくさん }
        - { if: is some and via quantity and from(is noun.substance|noun.food), omit: self, emit: 少し/すこし }
        - { if: is more and has degree(is few or headword=a_little), omit: self, emit: もう少し/もうすこし }
        - { if: word.degree and (via degree|manner or via quantity and from(category!=noun|pronoun)), omit: self, emit: $word.degree }
        - { omit: self, emit: $word.alone|$word.lemma }
    - { if: value and open goal(value), emit: 〜, walk: goal, send: marked }
    - { if: awaiting-counter, return: true }
    - { walk: degree|modifier, send: marked }

  # A period counted from the present is one word: 来週, 毎朝.
  relative-period:
    - { omit: self }
    - first:
        - { if: word.last, omit: modifier, where: headword=last, emit: $word.last }
        - { if: word.next, omit: modifier, where: headword=next, emit: $word.next }
        - { if: word.every, omit: quantity, where: is every|each, emit: $word.every }
        - { if: word.any and has quantity(is any), omit: quantity, emit: $word.any }
        - { if: word.whole, omit: quantity, where: is all, emit: $word.whole }
        - { emit: $word.this }

  date:
    - { if: year, numeral: $year, format: plain, emit: 年 }
    - { if: month, numeral: $month, format: plain, emit: 月 }
    - { if: day, numeral: $day, format: plain, emit: day-of-month }
    - { if: hour, numeral: $hour, format: plain, emit: 時 }
    - { if: minute>0 or second>0, numeral: $minute, format: plain, emit: 分 }
    - { if: second>0, numeral: $second, format: plain, emit: 秒 }
examples:
  - { input: { concept: buy, attributes: [past], agent: I, object: { concept: pencil, quantity: 6 } }, text: 私は鉛筆を6本買った。 }
  - { input: { concept: student, attributes: [definite], quantity: 3 }, text: 3人の学生 }
  - { input: { concept: car, quantity: { value: 100, degree: more than } }, text: 100台以上の車 }
  - input: { concept: stay, attributes: [past], agent: we, duration: { concept: day, quantity: 3 } }
    text: "私たちは3日間{滞在した|とどまった|泊まった}。"
  - input: { concept: drink, agent: he, object: { concept: water, quantity: { concept: liter, quantity: 2 } } }
    text: 彼は水を2リットル飲む。
  - { input: { concept: walk, agent: she, frequency: { concept: day, quantity: every } }, text: 彼女は毎日歩く。 }
  - { input: { concept: door, ordinal: 2 }, text: 2番目のドア }
  - { input: { concept: teacher, quantity: some }, text: 何人かの先生 }
  - { input: { concept: have, agent: I, object: { concept: money, quantity: "no" } }, text: "私{は|には}お金{を持っていない|がない}。" }
  - { input: { concept: go, attributes: [past], agent: I, time: { concept: year, modifier: last } }, text: 私は昨年行った。 }
  - { input: { concept: meet, attributes: [future], agent: we, time: { concept: week, modifier: next } }, text: 私たちは来週会う。 }
  - { input: { concept: rain, attributes: [past], time: { concept: morning, attributes: [this] } }, text: 今朝雨が降った。 }
  - { input: { concept: page, ordinal: 1 }, text: 最初のページ }
  - { input: { concept: yen, quantity: 120000000 }, text: "1億2000万円" }
  - { input: { concept: swim, agent: she, frequency: { concept: Monday, quantity: every } }, text: 彼女は毎週月曜日に泳ぐ。 }
  - input: { concept: sleep, attributes: [past], agent: he, duration: { concept: day, quantity: all } }
    text: "彼は一日中{寝た|眠った}。"
  - input: { concept: visit, attributes: [past], agent: he, object: we, frequency: { concept: time, quantity: 3 } }
    text: 彼は3回私たちを訪ねた。
  - { input: { concept: leave, attributes: [past], agent: he, time: { concept: day, ordinal: 5 } }, text: "彼は5日目に出ていった。" }
  - input: { concept: have, attributes: [question, polite], agent: you, object: { concept: question, quantity: any } }
    text: あなたには質問がありますか。
  - input: { concept: buy, attributes: [past], agent: I, object: { concept: ticket, quantity: [2, more] } }
    text: "私は{チケット|切符}をさらに2枚買った。"
  - { input: { concept: like, agent: I, object: it, degree: { concept: much, degree: very } }, text: 私はそれがとても好きだ。 }
  - input:
      concept: come
      attributes: [past]
      agent: { value: 1, possessor: { concept: student, attributes: [definite, plural] } }
    text: 学生たちの1人が来た。
  - input:
      concept: choose
      attributes: [past]
      agent: he
      object: { value: 2, possessor: { concept: color, attributes: [definite, plural] } }
    text: 彼は色の2つを選んだ。
