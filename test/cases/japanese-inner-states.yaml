# Japanese: verbs that fold into the clause below, and small phrases of time and manner.
- input: { concept: feel, attributes: [past], agent: { id: she, concept: she }, object: { concept: disappoint, object: { ref: she } } }
  ja: 彼女はがっかりした。
- input: { concept: sense.v, attributes: [past], agent: { id: he, concept: he }, object: { concept: grieve, agent: { ref: he } } }
  ja: 彼は悲しんだ。
- input:
    concept: feel
    attributes: [past, negative]
    agent: { id: i, concept: I }
    object: { concept: need.v, agent: { ref: i }, object: { concept: hurry.v, agent: { ref: i } } }
  ja: 私は急ぐ必要を感じなかった。
- input: { concept: let, attributes: [past], agent: { id: she, concept: she }, object: { concept: rest.v, agent: { ref: she } } }
  ja: 彼女は休んだ。
- input: { concept: let, attributes: [past], agent: { id: he, concept: he }, object: { concept: deceive, object: { ref: he } } }
  ja: 彼はだまされた。
- input: { concept: begin, attributes: [past], agent: { id: he, concept: he }, object: { concept: irritate, object: { ref: he } } }
  ja: 彼はいら立ち始めた。
- { input: { concept: want, agent: { id: i, concept: I }, object: { concept: praise.v, object: { ref: i } } }, ja: 私は褒められたい。 }
- input: { concept: seem, attributes: [past], agent: { id: she, concept: she }, object: { concept: surprise.v, object: { ref: she } } }
  ja: 彼女は驚いているようだった。
- input: { concept: remain, attributes: [past], agent: { id: he, concept: he }, complement: { concept: sit, agent: { ref: he } } }
  ja: 彼は座ったままだった。
- input: { concept: oblige, attributes: [past], object: { id: we, concept: we }, complement: { concept: wait, agent: { ref: we } } }
  ja: 私たちは待たなければならなかった。
- { input: { concept: hungry, attributes: [past], theme: I, causer: { concept: walk.n, attributes: [definite] } }, ja: 私は散歩でおなかがすいた。 }
- input:
    concept: learn
    attributes: [past]
    agent: { id: she, concept: she }
    object: { concept: love.v, agent: { ref: she }, object: { concept: city, attributes: [definite] } }
  ja: 彼女は都市を愛するようになった。
- input: { concept: order.v, attributes: [past], object: { concept: close.v, agent: we, object: { concept: gate, attributes: [definite] } } }
  ja: 私たちは門を閉めるように命じられた。
- { input: { concept: swim, agent: he, circumstance: { concept: as.p, object: { concept: do, agent: fish } } }, ja: 彼は魚のように泳ぐ。 }
- { input: { concept: want, agent: she, object: you }, ja: 彼女はあなたを求めている。 }
- { input: { concept: help.v, attributes: [can, negative], agent: I, object: it }, ja: 私はどうしようもない。 }
- input: { concept: cook.v, attributes: [past], agent: { id: he, concept: he }, circumstance: { concept: busy, theme: { ref: he } } }
  ja: 彼は忙しく料理していた。
- input:
    concept: pack
    attributes: [past]
    agent: she
    object: { concept: vase, attributes: [definite] }
    manner: { concept: care.n, modifier: { concept: great, attributes: [superlative] } }
  ja: 彼女は花瓶を細心の注意を払って詰めた。
- input:
    concept: cry
    attributes: [past]
    agent: { id: i, concept: I }
    time: { concept: see, agent: { ref: i }, object: { concept: sea, attributes: [definite] }, time: first.r }
  ja: 私は初めて海を見たとき、泣いた。
- { input: { concept: meet, attributes: [can], agent: we, time: { concept: day, quantity: some } }, ja: 私たちはいつか会える。 }
- { input: { concept: return, attributes: [past], agent: he, time: { concept: later.r, degree: moment } }, ja: 彼は少しして戻った。 }
- { input: { concept: arrive, attributes: [past], agent: they, time: { concept: same, theme: time.n } }, ja: 彼らは同時に着いた。 }
- { input: { concept: wait, attributes: [past], agent: we, duration: { concept: time.n, modifier: long } }, ja: 私たちは長い間待った。 }
- { input: { concept: vanish, attributes: [past], agent: it, time: { concept: moment, quantity: 1 } }, ja: それは一瞬で消えた。 }
- { input: { concept: agree, attributes: [past], agent: she, after: { concept: thought, quantity: some } }, ja: 彼女は少し考えてから賛成した。 }
- input: { concept: come, attributes: [can], agent: { id: you, concept: you }, time: { concept: want, agent: { ref: you }, degree: any } }
  ja: あなたは好きなとき来られる。
- input:
    concept: cold
    attributes: [comparative]
    theme: { concept: air, attributes: [definite] }
    circumstance: { concept: as.p, object: { concept: climb, agent: we } }
  ja: 空気は私たちが登るにつれてより冷たくなる。
- { input: { concept: cold, theme: it, place: { concept: mountain, attributes: [definite] } }, ja: 山は寒い。 }
- input: { concept: try, attributes: [imperative], agent: { id: you, concept: you }, object: { concept: calm.a, theme: { ref: you } } }
  ja: 落ち着くようにしなさい。
