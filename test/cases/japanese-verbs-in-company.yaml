# Japanese: verbs whose word depends on their company.
- input:
    concept: take
    attributes: [past]
    agent: { id: she, concept: she }
    object: { concept: puppy, attributes: [definite] }
    goal: { concept: arm, attributes: [plural, inside], possessor: { ref: she } }
  ja: 彼女は子犬を腕の中に抱いた。
- input:
    concept: hold
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: baby, attributes: [definite] }
    place: { concept: arm, attributes: [plural], possessor: { ref: he } }
  ja: 彼は赤ちゃんを腕に抱いた。
- input:
    concept: take
    attributes: [past]
    agent: she
    object: { concept: child, attributes: [definite] }
    means: { concept: hand, attributes: [definite] }
  ja: 彼女は子供の手を取った。
- input:
    concept: put
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: arm, possessor: { ref: he } }
    goal: { concept: around.p, object: { concept: shoulder, possessor: she } }
  ja: 彼は腕を彼女の肩に回した。
- input:
    concept: put
    attributes: [past]
    agent: { id: she, concept: she }
    object: belt
    goal: { concept: around.p, object: { concept: waist, possessor: { ref: she } } }
  ja: 彼女は腰にベルトを巻いた。
- input: { concept: put, attributes: [past], agent: he, object: { concept: address.n, attributes: [definite] }, goal: down.r, instrument: pencil }
  ja: 彼は鉛筆で住所を書き留めた。
- input: { concept: come, attributes: [past], agent: { concept: name, attributes: [definite] }, goal: { concept: mind, possessor: I } }
  ja: 名前は私の心に浮かんだ。
- { input: { concept: come, attributes: [past], agent: { concept: town, attributes: [definite] }, goal: life }, ja: 町はよみがえった。 }
- input: { concept: drop off, attributes: [past], agent: { id: he, concept: he }, goal: { concept: sleep.v, agent: { ref: he } } }
  ja: 彼は眠りについた。
- input:
    concept: sentence.v
    attributes: [past]
    agent: { concept: judge.n, attributes: [definite] }
    object: { id: spy, concept: spy.n, attributes: [definite] }
    complement: { concept: die, agent: { ref: spy } }
  ja: 裁判官はスパイに死刑を宣告した。
- input: { concept: light.v, attributes: [past], agent: lamp, object: { concept: room, attributes: [definite] } }
  ja: 部屋はランプで照らされた。
- input: { concept: bring, attributes: [past], agent: { concept: storm, attributes: [definite] }, object: damage.n }
  ja: 嵐で被害がもたらされた。
- input: { concept: leave, attributes: [past, negative], agent: she, object: { concept: bed, attributes: [definite] } }
  ja: 彼女はベッドを離れなかった。
- { input: { concept: leave, attributes: [past], agent: { concept: guest, attributes: [definite] } }, ja: 客は出ていった。 }
- { input: { concept: go on, attributes: [past], agent: { concept: week, quantity: 3 } }, ja: 3週間が過ぎた。 }
- { input: { concept: pass, attributes: [past], agent: { concept: month, attributes: [definite, plural] } }, ja: 何か月も過ぎた。 }
- { input: { concept: go on, attributes: [past], agent: she, manner: alone.r }, ja: 彼女は一人で先へ進んだ。 }
- input: { concept: turn, attributes: [past], agent: { id: he, concept: he }, purpose: { concept: wave.v, agent: { ref: he } } }
  ja: 彼は手を振るために振り向いた。
- { input: { concept: seat.v, attributes: [past], object: she, place: { concept: sofa, attributes: [definite] } }, ja: 彼女はソファに座った。 }
- { input: { concept: make, attributes: [future], agent: she, object: { concept: teacher, modifier: good } }, ja: 彼女は良い先生になる。 }
- { input: { concept: mean.v, attributes: [negative], agent: { concept: gesture.n, attributes: [definite] } }, ja: 身ぶりは意味がない。 }
- input: { concept: find, attributes: [past, negative], agent: we, object: { concept: exit.n, attributes: [definite] } }
  ja: 私たちは出口を見つけられなかった。
- { input: { concept: see, attributes: [experience], agent: I, object: glacier }, ja: 私は氷河を見たことがある。 }
- { input: { concept: tell, attributes: [can, negative], agent: I }, ja: 私は言えない。 }
- input:
    concept: require
    agent: { concept: teacher, attributes: [definite] }
    object: silence.n
    source: { concept: pupil, attributes: [definite, plural] }
  ja: 先生は生徒たちに沈黙を求める。
- input: { concept: remember, attributes: [imperative], agent: you, object: { concept: number, attributes: [this] } }
  ja: この数を覚えておきなさい。
- input:
    concept: think
    attributes: [imperative]
    agent: you
    object: { concept: far.a, attributes: [question], theme: it, degree: { concept: way, attributes: [asked] } }
  ja: それがどれくらい遠いか考えてみなさい。
- input: { concept: look, attributes: [past], agent: she, circumstance: { concept: across.p, object: { concept: lake, attributes: [definite] } } }
  ja: 彼女は湖を見渡した。
- { input: { concept: drive, attributes: [past], agent: we, goal: { concept: coast, attributes: [definite] } }, ja: 私たちは車で海岸に行った。 }
- { input: { concept: reach, attributes: [past], agent: { concept: crowd.n, attributes: [definite] }, object: 5000 }, ja: 群衆は5000に達した。 }
- { input: { concept: hungry, theme: I, object: news }, ja: 私はニュースが欲しい。 }
- { input: { concept: order.v, object: this }, ja: これは命令だ。 }
- input: { concept: let, attributes: [past], agent: he, object: { concept: go, agent: { concept: rope, attributes: [definite] } } }
  ja: 彼はロープを手放した。
- input: { concept: force.v, attributes: [past], agent: { id: she, concept: she }, object: { concept: smile.v, agent: { ref: she } } }
  ja: 彼女は無理にほほ笑んだ。
- { input: { concept: sing, agent: he, circumstance: { concept: as.p, object: { concept: sing, agent: bird } } }, ja: 彼は鳥のように歌う。 }
- input:
    concept: set
    attributes: [past]
    agent: he
    object: { id: dog, concept: dog, attributes: [definite] }
    complement: { concept: run, agent: { ref: dog } }
  ja: 彼は犬を走らせた。
- input:
    concept: send
    attributes: [past]
    agent: she
    object: { id: baby, concept: baby, attributes: [definite] }
    goal: { concept: sleep.v, agent: { ref: baby } }
  ja: 彼女は赤ちゃんを寝させた。
- input:
    concept: have
    agent: { id: bull, concept: bull, attributes: [definite] }
    object: { id: horn, concept: horn, attributes: [plural] }
    purpose: { concept: protect, agent: { ref: horn }, object: { ref: bull } }
  ja: 雄牛には自分を守るための角がある。
- { input: { concept: surprise.v, attributes: [past], agent: that, object: I }, ja: 私はそれに驚いた。 }
- { input: { concept: cause, attributes: [can], agent: heat.n, object: headache }, ja: 熱は頭痛の原因になることがある。 }
- input: { concept: know, attributes: [negative], agent: { id: i, concept: I }, means: { concept: relax, agent: { ref: i } } }
  ja: 私はくつろぐ方法を知らない。
- input: { concept: use, attributes: [past], agent: he, object: { concept: box, attributes: [definite] }, complement: chair }
  ja: 彼は箱を椅子として使った。
- { input: { concept: command.v, attributes: [past], agent: { concept: king, attributes: [definite] }, object: it }, ja: 王はそれを命令した。 }
- { input: { concept: afraid, theme: { concept: child, attributes: [definite] } }, ja: 子供は怖がっている。 }
- input:
    concept: get
    attributes: [past]
    agent: { id: hiker, concept: hiker, attributes: [definite] }
    complement: { concept: lose, object: { ref: hiker } }
  ja: ハイカーは道に迷った。
- input:
    concept: spring.v
    attributes: [past]
    agent: { id: she, concept: she }
    goal: { concept: foot, attributes: [plural], possessor: { ref: she } }
  ja: 彼女は立ち上がった。
- { input: { concept: grow, agent: { concept: parent, attributes: [definite, plural] }, complement: old }, ja: 親たちは年を取る。 }
- input: { concept: take, attributes: [past], agent: he, object: { concept: warning, attributes: [definite] }, manner: serious }
  ja: 彼は警告を深刻に受け止めた。
- input:
    concept: free.v
    attributes: [past]
    agent: { id: she, concept: she }
    object: { ref: she }
    source: { concept: habit, attributes: [definite] }
  ja: 彼女は習慣を取り除いた。
- input: { concept: acquainted, attributes: [past], theme: I, object: he, time: { concept: summer, attributes: [that] } }
  ja: 私はその夏に彼と知り合った。
- input: { concept: pull, attributes: [past], agent: he, object: { concept: rope, attributes: [definite] }, manner: hard.a }
  ja: 彼はロープを強く引っ張った。
- input: { concept: sleep, agent: { concept: bat.n, attributes: [generic] }, time: { concept: day.n, attributes: [definite] } }
  ja: コウモリは昼間寝る。
- input:
    concept: buy
    attributes: [past]
    agent: { id: he, concept: he }
    object: { id: lamp, concept: lamp, attributes: [definite] }
    circumstance: { concept: without.p, object: { concept: test.v, agent: { ref: he }, object: { ref: lamp } } }
  ja: 彼はランプを試さずに買った。
- input:
    concept: work.v
    attributes: [past]
    agent: { id: she, concept: she }
    circumstance: { concept: without.p, object: { concept: have, agent: { ref: she }, object: assistant } }
  ja: 彼女は助手がいないまま働いた。
- input:
    concept: and
    member: [{ concept: knock, attributes: [past], agent: { id: someone, concept: someone } }, { concept: thank, attributes: [past], agent: I, object: { ref: someone } }]
  ja: 誰かがノックし、私はその人に感謝した。
- input:
    concept: cry
    agent: { concept: baby, attributes: [definite] }
    frequency: { concept: bark.v, agent: { concept: dog, attributes: [definite] } }
  ja: 赤ちゃんは犬がほえるたびに泣く。
- input: { concept: answer.v, attributes: [past], agent: he, manner: { concept: polite, attributes: [negative] } }
  ja: 彼は丁寧ではないやり方で答えた。
- { input: { concept: walk, attributes: [can, past], agent: he, time: at last }, ja: 彼はついに歩けるようになった。 }
- input: { id: boy, concept: boy, attributes: [definite], modifier: { concept: clever, object-of: { concept: seem, agent: { ref: boy } } } }
  ja: 賢く見える男の子
