# Japanese: rules that only an uncommon input reaches.
- { input: { concept: like.p, theme: it, object: silk, degree: almost }, ja: それはほとんど絹のようだ。 }
- input: { concept: become, attributes: [past], agent: { concept: sky, attributes: [definite] }, complement: dark, manner: sudden }
  ja: 空は突然暗くなった。
- input:
    concept: say
    attributes: [past]
    agent: he
    object: { concept: friend, attributes: [quoted, present], theme: { concept: you, attributes: [focus] } }
  ja: 彼は「あなたが友達だ」と言った。
- { input: { concept: rain.v, attributes: [also] }, ja: 雨も降る。 }
- { input: { concept: come, attributes: [past], agent: he, purpose: fun.n, manner: just.r }, ja: 彼はただ楽しみのために来た。 }
- input:
    concept: resign
    attributes: [question]
    agent: { concept: person, attributes: [asked] }
    cause: { concept: reason, attributes: [asked] }
  ja: 誰がなぜ辞任するのか。
- { input: { concept: useful, theme: { concept: map, attributes: [this] }, recipient: beginner }, ja: この地図は初心者に役に立つ。 }
- { input: { concept: come, attributes: [past], agent: he, partner: umbrella }, ja: 彼は傘を持って来た。 }
- { input: { concept: thank you, cause: { concept: letter, attributes: [definite] } }, ja: 手紙をありがとう。 }
- { input: { concept: surprise.v, attributes: [past], object: she, cause: { concept: noise, attributes: [definite] } }, ja: 彼女は音に驚いた。 }
- input: { concept: walk, agent: { id: he, concept: he }, circumstance: { concept: as if.p, object: { concept: dance.v, agent: { ref: he } } } }
  ja: 彼は踊っているかのように歩く。
- input: { concept: glad, theme: { id: i, concept: I }, cause: { concept: help.v, agent: you, object: { ref: i } } }
  ja: あなたが私を助けてくれて、私はうれしい。
- input: { concept: convenient, theme: { concept: knife, attributes: [this] }, purpose: { concept: cut.v, object: bread } }
  ja: このナイフはパンを切るのに便利だ。
- input: { concept: noisy, theme: { concept: street, attributes: [definite] }, time: { concept: rain.v, attributes: [topic] } }
  ja: 雨が降るときは、通りはうるさい。
- input: { concept: sleep, agent: { concept: cat, attributes: [definite] }, place: { concept: sofa, attributes: [definite, behind] } }
  ja: 猫はソファの後ろで寝る。
- input: { concept: exist, attributes: [negative], object: bank.n.02, place: { concept: village, attributes: [this] } }
  ja: この村には銀行がない。
- { input: { concept: give, attributes: [past], agent: music, object: courage, recipient: I }, ja: 音楽が私に勇気を与えた。 }
- input:
    concept: exist
    object: { concept: key, attributes: [definite] }
    place: { concept: somewhere, place: { concept: house, attributes: [definite] } }
  ja: 鍵は家のどこかにある。
- { input: { concept: busy, attributes: [past], theme: I, time: then.r }, ja: そのとき、私は忙しかった。 }
- { input: { concept: decision, attributes: [definite], time: then.r }, ja: そのとき、決定 }
- { input: { concept: rest.v, attributes: [past], agent: we, duration: a little.r }, ja: 私たちはしばらく休んだ。 }
- { input: { concept: silence.n, duration: a little.r }, ja: しばらくの沈黙 }
- input:
    concept: own.v
    attributes: [past]
    agent: { concept: family, attributes: [definite] }
    object: { concept: farm, attributes: [definite] }
    time: always
  ja: 家族はずっと農場を所有していた。
- { input: { concept: allow, attributes: [negative], agent: she, object: rude }, ja: 彼女は失礼なことを許可しない。 }
- { input: { concept: choose, attributes: [past], agent: I, object: red.a }, ja: 私は赤いのを選んだ。 }
- { input: { concept: price.n, modifier: { concept: under.p, object: { concept: yen, quantity: 500 } } }, ja: 500円未満の価格 }
- { input: { concept: student, attributes: [definite], circumstance: { concept: among.p, object: we } }, ja: 私たちの中の学生 }
- { input: { concept: morning, modifier: [winter, cold] }, ja: 寒い冬の朝 }
- { input: { concept: leave, attributes: [past], agent: { concept: we, quantity: each } }, ja: 私たちそれぞれは出ていった。 }
- { input: { concept: one, attributes: [definite], possessor: she }, ja: 彼女のもの }
- { input: { concept: learn, attributes: [past], agent: I, object: { concept: something, modifier: new } }, ja: 私は新しいことを学んだ。 }
- input:
    concept: have
    agent: { id: i, concept: I }
    object: { concept: key, possessor: { ref: i } }
    place: { concept: bag, attributes: [definite] }
  ja: 私はかばんに自分の鍵を持っている。
- input:
    concept: and
    member: [{ concept: come, attributes: [past, negative], agent: { id: anyone, concept: anyone } }, { concept: call, attributes: [past, negative], agent: I, object: { ref: anyone } }]
  ja: 誰も来ず、私は誰にも電話しなかった。
- input:
    concept: and
    member: [{ concept: buy, attributes: [past], agent: I, object: { id: they, concept: they } }, { concept: sell, attributes: [past], agent: she, object: { ref: they } }]
  ja: 私はそれらを買い、彼女はそれらを売った。
- { input: { concept: buy, attributes: [past], agent: I, object: { concept: they, quantity: 3 } }, ja: 私はそれらを3つ買った。 }
- input:
    concept: need
    attributes: [question]
    agent: we
    object: { concept: time.n, attributes: [topic], quantity: { concept: amount, attributes: [asked] } }
  ja: 私たちは時間がどれくらい必要か。
- { input: { concept: have, attributes: [negative], agent: I, object: { concept: anything, object-of: wear } }, ja: 私には着るものは何もない。 }
- input: { concept: stand, agent: { concept: tower, attributes: [definite] }, place: { concept: hill, attributes: [definite] } }
  ja: 塔は丘に立っている。
- input: { concept: blow, attributes: [past], agent: she, object: { concept: candle, attributes: [definite] }, goal: out.r }
  ja: 彼女はろうそくを吹き消した。
- input:
    concept: blow
    attributes: [past]
    agent: { concept: wind, attributes: [definite] }
    object: { concept: roof, attributes: [definite] }
    goal: off.r
  ja: 風は屋根を吹き飛ばした。
- input:
    concept: and
    member: [{ concept: big, attributes: [negative], theme: { id: it, concept: it } }, { concept: heavy, attributes: [negative], theme: { ref: it } }, { concept: cheap, theme: { ref: it } }]
  ja: それは大きくなく、重くなく、安い。
- { input: { concept: think, agent: I, object: { concept: snow.v, attributes: [also] } }, ja: 私は雪も降ると思う。 }
- input:
    concept: and
    attributes: [past]
    member: [{ concept: stand, agent: { id: she, concept: she } }, { concept: wave.v, agent: { ref: she } }]
    time: { concept: arrive, agent: { concept: train, attributes: [definite] } }
  ja: 電車が着いたとき、彼女は立ち、手を振った。
- { input: { concept: divide, agent: I, object: 12, instrument: 4 }, ja: 私は4で12を割る。 }
- input: { concept: add, attributes: [past], agent: he, object: { concept: late, attributes: [quoted], theme: I } }
  ja: 彼は「私は遅れている」と付け加えた。
- { input: { concept: cold, attributes: [should], theme: beer }, ja: ビールは冷たくあるべきだ。 }
- { input: { concept: talk.n, circumstance: { concept: without.p, object: note.n } }, ja: メモなしの話 }
