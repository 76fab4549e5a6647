# Japanese: noun phrases, second mentions, questions and continuations.
- input:
    concept: find
    attributes: [past]
    agent: we
    object:
      concept: cave
      place-of:
        concept: sleep
        attributes: [past]
        agent: { concept: bear, modifier: big }
        partner: dog
        time: winter
        duration: { concept: month, quantity: 3 }
  ja: 私たちは洞窟を見つけたが、そこで大きなクマが冬に犬と3か月寝た。
- input:
    concept: find
    attributes: [past]
    agent: we
    object:
      concept: river
      source-of:
        concept: carry
        attributes: [past]
        agent: { concept: farmer, attributes: [plural] }
        object: water
        goal: field
        time: summer
  ja: 私たちは川を見つけたが、そこから農家たちが夏に水を野原に運んだ。
- { input: { concept: voice.n, manner: { concept: cry, agent: child } }, ja: 子供が泣くような声 }
- { input: { concept: student, attributes: [negative], quantity: all }, ja: すべての学生ではない }
- { input: { concept: swim, attributes: [definite], possessor: he }, ja: 彼の水泳 }
- { input: { concept: book, attributes: [that, plural] }, ja: それらの本 }
- { input: { concept: house, attributes: [that] }, ja: その家 }
- { input: { concept: swim, attributes: [past], agent: { empty: true, quantity: 2 } }, ja: "2人が泳いだ。" }
- { input: { concept: bark, attributes: [past], agent: { empty: true, quantity: 2 } }, ja: "2匹がほえた。" }
- { input: { concept: come, attributes: [past], agent: { empty: true, quantity: many } }, ja: 多くが来た。 }
- { input: { concept: eat, attributes: [past], agent: I, object: { empty: true, modifier: red } }, ja: 私は赤いものを食べた。 }
- { input: { concept: buy, attributes: [past], agent: I, object: { concept: something, modifier: cold } }, ja: 私は冷たいものを買った。 }
- { input: { concept: want, agent: I, object: { concept: this, attributes: [plural] } }, ja: 私はこれらが欲しい。 }
- { input: { concept: blame, attributes: [past], agent: { id: s, concept: she }, object: { ref: s } }, ja: 彼女は自分を責めた。 }
- input:
    text:
      - { concept: buy, attributes: [past], agent: I, object: { id: b, concept: book } }
      - { concept: read, attributes: [past], agent: I, object: { ref: b } }
      - { concept: like, agent: I, object: { concept: cover, possessor: { ref: b } } }
  ja: 私は本を買った。それを読んだ。その表紙が好きだ。
- input: { text: [{ id: g, concept: leave, attributes: [past], agent: he }, { concept: know, agent: I, object: { ref: g } }] }
  ja: 彼は出ていった。私はそれを知っている。
- input:
    text:
      - { concept: come, attributes: [past], agent: { id: g, concept: and, member: [boy, girl] } }
      - { concept: meet, attributes: [past], agent: I, object: { ref: g } }
  ja: 男の子と女の子が来た。私は彼らに会った。
- input:
    text:
      - { concept: buy, attributes: [past], agent: I, object: { id: g, concept: and, member: [pen, book] } }
      - { concept: lose, attributes: [past], agent: he, object: { ref: g } }
  ja: 私はペンと本を買った。彼はそれらをなくした。
- input:
    text:
      - concept: see
        attributes: [past]
        agent: I
        object: { concept: and, member: [{ id: c, concept: car, modifier: red }, { concept: car, modifier: blue }] }
      - { concept: buy, attributes: [past], agent: he, object: { ref: c } }
  ja: 私は赤い車と青い車を見た。彼はその赤い車を買った。
- input:
    text:
      - concept: see
        attributes: [past]
        agent: I
        object: { concept: and, member: [{ id: c, concept: car, ordinal: 2 }, { concept: car, ordinal: 3 }] }
      - { concept: buy, attributes: [past], agent: he, object: { ref: c } }
  ja: 私は2番目の車と3番目の車を見た。彼はその2番目の車を買った。
- input:
    text:
      - { concept: break, attributes: [past], agent: he, object: { id: i, concept: it } }
      - { concept: hear, attributes: [past], agent: I, object: { concept: sound, possessor: { ref: i } } }
  ja: 彼はそれを壊した。私はその音を聞いた。
- input:
    text:
      - { concept: come, attributes: [past], agent: { empty: true } }
      - { concept: sleep, attributes: [past], agent: { empty: true } }
  ja: 来た。寝た。
- input:
    text: [{ concept: come, attributes: [past], agent: dog }, { concept: bark, attributes: [past], agent: { empty: true } }]
  ja: 犬が来た。ほえた。
- input: { concept: come, attributes: [question, past, polite], agent: { concept: person, attributes: [asked] } }
  ja: 誰が来ましたか。
- input: { concept: live, attributes: [question, polite], agent: he, place: { concept: place, attributes: [asked] } }
  ja: 彼はどこに住んでいますか。
- input: { concept: come, attributes: [question, polite], agent: he, time: { concept: time, attributes: [asked] } }
  ja: 彼はいつ来ますか。
- input:
    concept: buy
    attributes: [question, past, polite]
    agent: he
    object: { concept: egg, quantity: { concept: amount, attributes: [asked] } }
  ja: 彼は卵を何個買いましたか。
- input: { concept: pay, attributes: [question, past, polite], agent: he, object: { concept: amount, attributes: [asked] } }
  ja: 彼はいくら払いましたか。
- input:
    concept: far
    attributes: [question, polite]
    theme: { concept: station, attributes: [definite] }
    degree: { concept: amount, attributes: [asked] }
  ja: 駅はどれくらい遠いですか。
- input: { concept: come, attributes: [question, past, polite], agent: he, means: { concept: way, attributes: [asked] } }
  ja: 彼はどうやって来ましたか。
- input: { concept: way, attributes: [asked, question, polite], theme: { concept: weather, attributes: [definite] } }
  ja: 天気はどうですか。
- input:
    concept: cook
    attributes: [question, past, polite]
    agent: he
    object: it
    manner: { concept: way, attributes: [asked] }
  ja: 彼はそれをどのように調理しましたか。
- input: { concept: eat, attributes: [question, past, polite], agent: he, object: { concept: thing, attributes: [asked] } }
  ja: 彼は何を食べましたか。
- { input: { concept: leave, attributes: [past], agent: he, time: { concept: morning, quantity: some } }, ja: 彼はある朝出ていった。 }
- { input: { concept: apple, quantity: basket }, ja: かご一杯のリンゴ }
- { input: { name: ケン, quantity: 2 }, ja: "2人のケン" }
- { input: { concept: visit, attributes: [past], agent: he, object: we, frequency: 2 }, ja: 彼は2回私たちを訪ねた。 }
- { input: { concept: die, attributes: [past], object: he, time: 1999 }, ja: 彼は1999年に死んだ。 }
- { input: { concept: water, quantity: some }, ja: いくらかの水 }
- { input: { concept: big, attributes: [comparative], theme: it, degree: much }, ja: それはずっと大きい。 }
- input:
    concept: eat
    attributes: [past]
    agent: he
    object: { concept: some, possessor: { concept: cake, attributes: [definite] } }
  ja: 彼はケーキを少し食べた。
- { input: { concept: meet, agent: we, time: { date: "2031-04-09" } }, ja: 私たちは2031年4月9日に会う。 }
- { input: { concept: start, attributes: [past], object: it, time: { date: "10:15:30" } }, ja: "10時15分30秒にそれが始まった。" }
- { input: { concept: man, theme-of: tall }, ja: 背が高い男 }
- input:
    concept: meet
    attributes: [past]
    agent: I
    object:
      concept: man
      partner-of:
        concept: play
        attributes: [past]
        agent: { concept: father, possessor: I }
        object: chess
        place: park
        time: yesterday
  ja: 私は男に会ったが、その男と父が昨日公園でチェスを指した。
- input:
    concept: see
    attributes: [past]
    agent: I
    object:
      concept: film
      about-of: { concept: talk, attributes: [past], agent: she, partner: he, place: school, time: yesterday }
  ja: 私は映画を見たが、それについては彼女が昨日学校で彼と話した。
- input:
    concept: find
    attributes: [past]
    agent: I
    object: { concept: town, goal-of: { concept: go, attributes: [past], agent: she, partner: he, means: train, time: yesterday } }
  ja: 私は町を見つけたが、そこに彼女が昨日電車で彼と行った。
- input:
    concept: buy
    attributes: [past, polite]
    agent: I
    object:
      concept: clock
      object-of:
        concept: make
        attributes: [past]
        agent: { concept: uncle, possessor: I }
        material: wood
        place: { concept: village, attributes: [definite] }
        time: { date: "1990" }
  ja: 私は時計を買いましたが、それはおじが1990年に村で木材で作ったものです。
