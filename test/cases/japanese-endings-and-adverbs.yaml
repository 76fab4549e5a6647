# Japanese: endings, amounts and adverbs in particular company.
- input: { concept: understand.v.02, attributes: [must], agent: we, object: { concept: rule.n, attributes: [definite] } }
  ja: 私たちは規則を理解しなければならない。
- input: { concept: understand.v.01, attributes: [negative], agent: I, object: { concept: rule.n, attributes: [definite] } }
  ja: 私は規則が分からない。
- { input: { concept: hot, theme: it, place: { concept: live.v.05, agent: she } }, ja: 彼女が住んでいるところは暑い。 }
- { input: { concept: roll, agent: { concept: ball, attributes: [definite] }, causer: he }, ja: 彼はボールを転がす。 }
- input:
    concept: try
    attributes: [progress, past]
    agent: { id: he, concept: he }
    object: { concept: open.v, agent: { ref: he }, object: { concept: jar, attributes: [definite] } }
  ja: 彼は瓶を開けようとしていた。
- { input: { concept: wait, attributes: [only, should], agent: we }, ja: 私たちはただ待つべきだ。 }
- { input: { concept: sign.v, attributes: [only, need], agent: you }, ja: あなたは署名するだけでいい。 }
- input:
    concept: say
    attributes: [past]
    agent: he
    object: { concept: thousand.n, attributes: [plural, quoted], possessor: { concept: ant, attributes: [plural] } }
  ja: 彼は「何千ものアリ」と言った。
- { input: { concept: exist, object: { concept: hope.n, quantity: little.a } }, ja: わずかな希望がある。 }
- { input: { concept: come, attributes: [past], agent: { concept: guest, attributes: [definite], quantity: [8, all] } }, ja: 8人の客全員は来た。 }
- input: { concept: talk, attributes: [past], agent: I, partner: { concept: person, attributes: [only], quantity: 1 } }
  ja: 私は1人としか話さなかった。
- { input: { concept: feel, attributes: [past], agent: I, complement: { concept: hand, possessor: she } }, ja: 私は彼女の手を感じた。 }
- input: { concept: beautiful, theme: { concept: garden, attributes: [definite] }, cause: { concept: pond, attributes: [definite] } }
  ja: 庭は池のために美しい。
- input: { concept: dance.v, attributes: [past], agent: they, place: { concept: moonlight, attributes: [definite] } }
  ja: 彼らは月明かりの中で踊った。
- input:
    concept: and
    member: [{ concept: take, attributes: [past], agent: I, object: { id: some, concept: some, possessor: { concept: soil, attributes: [definite] } } }, { concept: weigh, attributes: [past], agent: she, object: { ref: some } }]
  ja: 私は土壌の一部を取り、彼女はその重さを量った。
- { input: { concept: learn, attributes: [past], agent: I, object: much }, ja: 私は多くのことを学んだ。 }
- { input: { concept: eat, attributes: [past], agent: he, degree: much }, ja: 彼はたくさん食べた。 }
- input: { concept: buy, attributes: [can, negative], agent: you, object: it, place: { concept: shop.n, place: anywhere } }
  ja: あなたはどこの店でもそれを買えない。
- { input: { concept: need, agent: { concept: team, attributes: [definite] }, object: you }, ja: チームにはあなたが必要だ。 }
- { input: { concept: pond, modifier: glisten.v }, ja: きらめいている池 }
- input:
    concept: snow.v
    attributes: [past]
    time: { concept: stay, agent: we, duration: { concept: week, quantity: 2 }, place: { concept: hotel, attributes: [definite] } }
  ja: 私たちがホテルに2週間泊まったとき、雪が降った。
- input:
    concept: cross
    attributes: [past]
    agent: { id: she, concept: she }
    object: { concept: river, attributes: [definite] }
    means: { concept: swim, agent: { ref: she } }
  ja: 彼女は泳いで川を渡った。
- input:
    concept: send
    attributes: [past]
    agent: { concept: song, attributes: [definite] }
    object: { id: child, concept: child, attributes: [definite] }
    purpose: { concept: sleep.v, agent: { ref: child } }
  ja: 歌は子供を寝させた。
- { input: { concept: want, agent: { id: i, concept: I }, object: { concept: strong, theme: { ref: i } } }, ja: 私は強くなりたい。 }
- input: { concept: close.a, attributes: [past], theme: { id: she, concept: she }, object: { concept: cry.v, agent: { ref: she } } }
  ja: 彼女は泣こうとしていた。
- input:
    concept: bring
    attributes: [past]
    agent: { concept: actor, attributes: [definite] }
    object: { concept: story, attributes: [definite] }
    goal: life
  ja: 俳優は話に命を吹き込んだ。
- input:
    concept: good
    attributes: [question]
    theme: { concept: thing, attributes: [asked] }
    cause: { concept: money, attributes: [this] }
    beneficiary: I
  ja: このお金は私にとって何に役立つのか。
- input: { concept: run, attributes: [past], agent: he, manner: { concept: fast.r, attributes: [equative], basis: possible.a } }
  ja: 彼はできるだけ速く走った。
- { input: { concept: know, agent: I, object: { concept: town, attributes: [definite] }, manner: good.a }, ja: 私は町をよく知っている。 }
- input:
    concept: watch
    attributes: [past]
    agent: we
    object: { concept: fire.n, attributes: [definite] }
    manner: { concept: distance.n, degree: short }
  ja: 私たちは火を少し離れて見た。
- input:
    concept: come
    attributes: [can]
    agent: { id: you, concept: you }
    circumstance: { concept: whenever.p, object: { concept: like.v, agent: { ref: you } } }
  ja: あなたは好きなときに来られる。
- input: { concept: speak, attributes: [past], agent: they, time: { concept: time.n, attributes: [definite], modifier: same } }
  ja: 彼らは同時に話した。
- { input: { concept: time.n, theme: it, purpose: { concept: eat, agent: we } }, ja: 私たちが食べる時間だ。 }
- input:
    concept: rise
    attributes: [past]
    object: { concept: temperature, attributes: [definite] }
    circumstance: { concept: according to.p, attributes: [aside], object: { concept: table.n.01, apposition: 2 } }
  ja: 温度が上がった（表2）。
- input: { concept: girl, attributes: [definite], source: { concept: village, attributes: [definite] }, agent-of: sing }
  ja: 村の歌っている女の子
- { input: { concept: swim, agent: we, frequency: { concept: morning, modifier: Friday, quantity: every } }, ja: 私たちは毎週金曜日の朝泳ぐ。 }
- { input: { concept: weight, possessor: elephant, degree: { concept: time.n.01, quantity: 3 } }, ja: 象の重さの3倍 }
- input:
    concept: wait
    attributes: [past]
    agent: I
    duration: { concept: and, member: [{ concept: hour, quantity: 1 }, { concept: minute, quantity: 20 }] }
  ja: 私は1時間20分待った。
- { input: { concept: go, agent: we, circumstance: { concept: even if.p, object: snow.v } }, ja: 雪が降るとしても、私たちは行く。 }
- { input: { concept: snow.v, attributes: [past], ordinal: 1, time: { concept: year, quantity: 8 } }, ja: 8年ぶりに雪が降った。 }
- input: { concept: spend, attributes: [past], agent: they, object: { concept: money, quantity: { concept: amount.n, modifier: huge } } }
  ja: 彼らは多くのお金を使った。
- { input: { concept: concern.v.02, agent: { concept: detail, attributes: [definite, plural] }, object: he }, ja: 彼は詳細に関わっている。 }
- { input: { concept: late, theme: we, cause: this }, ja: 私たちはこのために遅れている。 }
- { input: { concept: complain, agent: he, manner: { concept: rare.a, degree: very } }, ja: 彼はめったに文句を言わない。 }
- input:
    concept: cry
    attributes: [past]
    agent: { concept: baby, attributes: [definite] }
    time: { concept: own.v, agent: we, object: dog, duration: { concept: year, quantity: 2 } }
  ja: 私たちが2年間犬を所有している間に、赤ちゃんは泣いた。
- { input: { concept: plan.n, possessor: she, circumstance: { concept: like.p, object: dream.n } }, ja: 夢のような彼女の計画 }
- input: { concept: tiring, theme: { concept: walk, agent: we }, degree: less, basis: { concept: run, agent: we } }
  ja: 私たちが歩くのは私たちが走るほど疲れない。
- { input: { concept: owner, attributes: [definite], apposition: lawyer }, ja: 弁護士の所有者 }
- { input: { concept: smell.n, object-of: { concept: like.v, agent: cat }, possessor: fish.n }, ja: 猫が好きな、魚のにおい }
- input: { concept: give, attributes: [past], agent: { concept: teacher, attributes: [definite] }, object: confidence, recipient: she }
  ja: 先生は彼女に自信を与えた。
- { input: { concept: easy, theme: { concept: test.n, attributes: [this] }, recipient: expert }, ja: このテストは専門家にとって簡単だ。 }
- { input: { concept: heavy, attributes: [can, negative], theme: feather }, ja: 羽は重くあることがない。 }
