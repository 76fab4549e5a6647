# Japanese: wishes, thanks, hearsay, reasons and what nearly happens.
- input: { concept: wish, agent: { id: i, concept: I }, object: { concept: fly, attributes: [can], agent: { ref: i } } }
  ja: 私は飛べたらと願う。
- { input: { concept: hear, attributes: [past], agent: I, object: { concept: sick, theme: she } }, ja: 私は彼女が病気だと聞いた。 }
- input: { concept: glad, theme: { id: i, concept: I }, object: { concept: meet, agent: { ref: i }, object: you } }
  ja: 私はあなたに会ってうれしい。
- input: { concept: sorry, theme: { id: i, concept: I }, object: { concept: hear, agent: { ref: i }, object: that } }
  ja: 私はそれを聞いて残念だ。
- input: { concept: thank, agent: I, object: { id: you, concept: you }, cause: { concept: wait, agent: { ref: you } } }
  ja: 待ってくれてありがとう。
- { input: { concept: avoid, attributes: [past], agent: we, object: argue.v }, ja: 私たちは主張するのを避けた。 }
- input:
    concept: check.v
    attributes: [past]
    agent: we
    object: { concept: sign.v, attributes: [question], object: { concept: contract.n, attributes: [definite] } }
  ja: 私たちは契約が結ばれるかどうか確認した。
- { input: { concept: include, agent: { concept: founder, attributes: [definite, plural] }, object: he }, ja: 彼は創業者たちの一人だ。 }
- input: { concept: grow, agent: mold.n, place: { concept: absence, attributes: [definite], possessor: light.n } }
  ja: 光がない状態でかびが生える。
- input: { concept: rust.v, agent: iron.n, place: { concept: presence, attributes: [definite], possessor: water } }
  ja: 水がある状態で鉄がさびる。
- input:
    concept: leave
    attributes: [past]
    agent: { id: we, concept: we }
    time: { concept: after.p, object: { concept: eat, agent: { ref: we } } }
  ja: 私たちは食べた後に出ていった。
- input: { concept: supposed.a, theme: { id: we, concept: we }, object: { concept: wait, agent: { ref: we } } }
  ja: 私たちは待つことになっている。
- { input: { concept: fall, attributes: [past], agent: he, degree: almost }, ja: 彼は倒れそうになった。 }
- input: { concept: fall, attributes: [past], agent: { id: he, concept: he }, complement: { concept: sleep.v, agent: { ref: he } } }
  ja: 彼は眠りについた。
- { input: { concept: begin, attributes: [past], agent: { concept: rain.n, attributes: [definite] } }, ja: 雨が降り始めた。 }
- { input: { concept: go, attributes: [negative], agent: I, goal: there, time: again, frequency: ever }, ja: 私は二度とそこに行かない。 }
- input:
    concept: direct.v
    attributes: [past]
    agent: { concept: guard.n, attributes: [definite] }
    object: { id: we, concept: we }
    goal: { concept: wait, agent: { ref: we } }
  ja: 警備員は私たちに待つように指示した。
- { input: { concept: make.v.03, attributes: [past], agent: they, object: she, complement: leader }, ja: 彼らは彼女を指導者にした。 }
- input: { concept: stay, attributes: [imperative], agent: { id: you, concept: you }, place: { concept: be, agent: { ref: you } } }
  ja: 自分がいるところにとどまりなさい。
- input:
    concept: succeed
    attributes: [past]
    agent: { concept: plan.n, attributes: [definite] }
    degree: { concept: beyond.p, object: expectation }
  ja: 計画は期待以上に成功した。
- input: { concept: one, attributes: [definite], theme: this, theme-of: { concept: new, attributes: [negative] } }
  ja: これは新しいものではない。
- { input: { concept: so.r, attributes: [question], theme: that, cause: { concept: reason, attributes: [asked] } }, ja: それはなぜなのか。 }
- input:
    id: shout
    concept: shout.v
    attributes: [past]
    agent: { id: he, concept: he }
    result: { concept: wake.v, agent: { ref: shout }, object: { concept: dog, possessor: { ref: he } } }
  ja: 彼は叫び、その結果彼の犬は起きた。
- input: { concept: produce, agent: { concept: vine, attributes: [definite] }, object: { concept: flower, attributes: [plural] } }
  ja: つる植物は花をつける。
- input:
    concept: close.a
    attributes: [past]
    theme: { id: he, concept: he }
    object: { concept: tear.n, attributes: [plural], possessor: { ref: he } }
  ja: 彼は泣きそうになった。
- input: { concept: contrary.a, theme: { concept: plan.n, attributes: [definite] }, object: { concept: law, attributes: [definite] } }
  ja: 計画は法律に反する。
- input: { concept: let, attributes: [past], agent: she, object: { concept: go, agent: { concept: idea, attributes: [definite] } } }
  ja: 彼女は考えを諦めた。
- { input: { concept: coat.n, modifier: { concept: cheap, modifier: { concept: seem, recipient: she } } }, ja: 彼女には安っぽく見えるコート }
- { input: { concept: so.r, theme: that, cause: { concept: weather, attributes: [definite] } }, ja: それは天気のためだ。 }
- { input: { concept: have, agent: { id: i, concept: I }, object: { concept: reason, possessor: { ref: i } } }, ja: 私には理由がある。 }
- { input: { concept: like.v, attributes: [would], agent: I, object: { concept: buy, object: ticket.n } }, ja: 私はチケットを買いたい。 }
- input: { concept: become, attributes: [past], agent: { id: i, concept: I }, complement: { concept: go, attributes: [want], agent: { ref: i } } }
  ja: 私は行きたくなった。
- { input: { concept: stay, agent: we, duration: { concept: day, quantity: { value: 2, goal: 3 } } }, ja: 私たちは2〜3日間とどまる。 }
