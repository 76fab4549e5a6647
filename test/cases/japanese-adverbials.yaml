# Japanese: phrases of manner, place and time.
- input: { concept: say, attributes: [past], agent: he, object: { concept: no-answer, attributes: [quoted] }, manner: simple.a }
  ja: 彼は「いいえ」とただ言った。
- { input: { concept: complain, agent: she, manner: rare.a }, ja: 彼女はめったに文句を言わない。 }
- input: { concept: look, attributes: [past], agent: he, object: { concept: map, attributes: [definite] }, manner: steady.a }
  ja: 彼は地図をじっと見た。
- { input: { concept: work.v, attributes: [past], agent: they, manner: hard.a }, ja: 彼らは一生懸命働いた。 }
- { input: { concept: nod.v, attributes: [past], agent: he, manner: only.r }, ja: 彼はうなずくだけだった。 }
- input:
    concept: stand
    attributes: [past]
    agent: she
    place: { concept: away.r, degree: { concept: distance, modifier: short }, source: { concept: door, attributes: [definite] } }
  ja: 彼女はドアから少し離れて立った。
- input:
    concept: land.v
    attributes: [past]
    agent: { id: plane, concept: plane, attributes: [definite] }
    goal: { concept: near.a, theme: { ref: plane }, goal: { concept: farm, attributes: [definite] }, degree: very }
  ja: 飛行機は農場の近くに着陸した。
- input:
    concept: exist
    agent: { concept: key, attributes: [definite] }
    place: { concept: here.r, place: { concept: mat, attributes: [definite, under] } }
  ja: 鍵はここ、マットの下にある。
- { input: { concept: exist, attributes: [future], agent: I, place: { concept: there.r, time: tomorrow } }, ja: 私は明日そこにいる。 }
- input: { concept: call, attributes: [request], agent: you, object: I, place: { concept: case, attributes: [that] } }
  ja: その場合には私に電話してください。
- input: { concept: judge.v, agent: we, object: { concept: person, attributes: [plural] }, means: do.v }
  ja: 私たちは行いによって人々を判断する。
- input:
    concept: worth
    attributes: [negative]
    theme: { concept: trip.n, attributes: [definite] }
    object: { concept: trouble.n, attributes: [definite] }
  ja: 旅行は苦労に値しない。
- input:
    concept: turn
    attributes: [past]
    agent: { concept: wheel, attributes: [definite] }
    goal: { concept: and, member: [round.r, round.r] }
  ja: 車輪はぐるぐる回った。
- { input: { concept: drink, attributes: [past], agent: I, object: { concept: some, possessor: it } }, ja: 私はそれを少し飲んだ。 }
- { input: { concept: buy, attributes: [past], agent: I, object: { concept: milk, quantity: some } }, ja: 私は牛乳を少し買った。 }
- { input: { concept: walk, attributes: [past], agent: we, path: { concept: rain.n, attributes: [definite] } }, ja: 私たちは雨の中を歩いた。 }
- { input: { concept: arrive, attributes: [past], agent: she, before: I }, ja: 彼女は私より先に着いた。 }
- { input: { concept: understand, attributes: [past, negative], agent: I, object: it, degree: completely }, ja: 私はそれが完全には分からなかった。 }
- { input: { concept: cold, attributes: [comparative], theme: { concept: night, attributes: [definite] }, time: still.r }, ja: 夜はさらに寒い。 }
- { input: { concept: love, attributes: [past], agent: she, object: music, time: always }, ja: 彼女はいつも音楽が大好きだった。 }
- input: { concept: arrive, attributes: [past], agent: { concept: train, attributes: [definite] }, time: { concept: noon, degree: exactly } }
  ja: 電車はちょうど正午に着いた。
- input: { concept: lock.v, attributes: [imperative], agent: you, object: { concept: door, attributes: [definite] }, comment: surely }
  ja: ドアに鍵を必ずかけなさい。
- { input: { concept: old, theme: he, time: [now, already] }, ja: 彼は今ではすでに年老いている。 }
- { input: { concept: wait, attributes: [imperative], agent: you, degree: { concept: more, degree: a little.r } }, ja: もう少し待ちなさい。 }
- input: { concept: need, attributes: [negative], agent: we, object: { concept: chair, quantity: more } }
  ja: 私たちはこれ以上の椅子が必要ではない。
- input: { concept: have, attributes: [negative, even], agent: he, object: { concept: shoe, attributes: [plural], quantity: any } }
  ja: 彼は靴さえ持っていない。
- { input: { concept: have, attributes: [negative], agent: I, object: { concept: minute, quantity: 1 } }, ja: 私には1分もない。 }
- input: { concept: eat, attributes: [past], agent: he, object: { concept: nothing, circumstance: { concept: except.p, object: bread } } }
  ja: 彼はパンしか食べなかった。
- input:
    concept: read
    attributes: [negative]
    agent: she
    object: { concept: anything, circumstance: { concept: except.p, object: { concept: novel, attributes: [plural] } } }
  ja: 彼女は小説しか読まない。
- input: { concept: difficult, attributes: [negative], theme: { concept: test.n, attributes: [definite] }, degree: too }
  ja: テストはあまり難しくない。
- input:
    concept: bad
    attributes: [negative, equative]
    theme: { concept: food, attributes: [definite] }
    basis: { concept: that, quantity: all }
  ja: 食べ物はそれほどまずくない。
- { input: { concept: nothing, theme: I }, ja: 私は何者でもない。 }
- { input: { concept: so.r, attributes: [negative], comment: surely }, ja: まさか。 }
- input:
    concept: announce
    attributes: [past]
    agent: she
    object: { concept: plan.n, attributes: [definite] }
    place: { name: ブログ, attributes: [on] }
  ja: 彼女はブログで計画を発表した。
