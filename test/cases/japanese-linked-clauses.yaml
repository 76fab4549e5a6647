# Japanese: what two clauses share, and how the lower one is tied.
- input:
    concept: and
    member: [{ concept: wash, attributes: [past], agent: { id: she, concept: she }, object: { id: cup, concept: cup, attributes: [definite] } }, { concept: dry.v, attributes: [past], agent: { ref: she }, object: { ref: cup } }]
  ja: 彼女はカップを洗い、乾かした。
- input:
    concept: and
    attributes: [past]
    member: [{ concept: sit, agent: { id: he, concept: he } }, { concept: eat, agent: { ref: he } }]
    after: { concept: wash, agent: { ref: he }, object: { concept: hand, attributes: [plural], possessor: { ref: he } } }
  ja: 彼は手を洗った後で、座り、食べた。
- input: { concept: and, attributes: [must], member: [{ concept: stop, agent: { id: you, concept: you } }, { concept: wait, agent: { ref: you } }] }
  ja: あなたは止まって、待たなければならない。
- input:
    concept: but
    member: [{ concept: doctor, attributes: [negative], theme: { id: he, concept: he } }, { concept: nurse.n, theme: { ref: he } }]
  ja: 彼は医者ではなく、看護師だ。
- input:
    concept: and
    member: [{ concept: stop, attributes: [past], agent: he }, { concept: go, attributes: [question], agent: we, goal: { concept: place, attributes: [asked] } }]
  ja: 彼は止まった。私たちはどこに行ったのか。
- input:
    concept: and
    member: [{ concept: arrive, attributes: [negative], agent: { concept: letter, attributes: [definite] }, time: yet }, { concept: worried, theme: I }]
  ja: 手紙はまだ届いておらず、私は心配している。
- { input: { concept: glad, theme: I, cause: { concept: come, agent: you } }, ja: あなたが来て、私はうれしい。 }
- input:
    concept: thank
    attributes: [past]
    agent: { id: i, concept: I }
    object: { id: he, concept: he }
    cause: { concept: help.v, agent: { ref: he }, object: { ref: i } }
  ja: 彼が私を助けたことについて、私は彼に感謝した。
- input:
    concept: open
    attributes: [imperative]
    agent: you
    object: { concept: curtain, attributes: [definite] }
    purpose: { concept: read, agent: I }
  ja: 私が読めるようにカーテンを開けなさい。
- input:
    concept: need
    agent: { id: you, concept: you }
    object: key
    purpose: { concept: open, agent: { ref: you }, object: { concept: door, attributes: [this] } }
  ja: あなたはこのドアを開けるには鍵が必要だ。
- input:
    concept: heavy
    theme: { id: box, concept: box, attributes: [definite] }
    degree: too
    purpose: { concept: lift.v, agent: I, object: { ref: box } }
  ja: 箱は私が持ち上げるには重すぎる。
- { input: { concept: expensive, theme: it, degree: too, purpose: present.n }, ja: それはプレゼントには高すぎる。 }
- { input: { concept: ready, theme: { concept: ship, attributes: [definite] }, purpose: departure }, ja: 船は出発の準備ができている。 }
- input:
    concept: laugh
    attributes: [past]
    agent: { id: he, concept: he }
    time: { concept: say, agent: { ref: he }, object: { concept: easy, attributes: [quoted], theme: it } }
  ja: 彼は「それは簡単だ」と言って、笑った。
- input: { concept: enter, attributes: [past], agent: { id: she, concept: she }, circumstance: { concept: sing, agent: { ref: she } } }
  ja: 彼女は歌いながら入った。
- input: { concept: forbid, attributes: [past], agent: she, recipient: { id: i, concept: I }, object: { concept: smoke.v, agent: { ref: i } } }
  ja: 彼女は私にたばこを吸うことを禁じた。
- input:
    concept: know
    attributes: [negative]
    agent: { id: i, concept: I }
    object: { concept: go, attributes: [question], agent: { ref: i }, goal: { concept: place, attributes: [asked] } }
  ja: 私はどこに行ったらいいか知らない。
- { input: { concept: think, agent: { id: i, concept: I }, object: { concept: walk, agent: { ref: i } } }, ja: 私は歩こうと思う。 }
- input: { concept: fear.v, agent: she, object: { concept: late, theme: { concept: train, attributes: [definite] } } }
  ja: 彼女は電車が遅れているのではないかと恐れている。
- { input: { concept: wrong, attributes: [past], theme: { concept: lie.v.05, agent: I } }, ja: 私がうそをついたのは間違っていた。 }
- input: { concept: learn, agent: { id: we, concept: we }, means: { concept: practice.v, attributes: [only], agent: { ref: we } } }
  ja: 私たちは練習することだけによって学ぶ。
- input: { concept: same, theme: { concept: wait, agent: { id: we, concept: we } }, basis: { concept: lose, agent: { ref: we } } }
  ja: 私たちが待つのは私たちが失うのと同じだ。
- { input: { concept: news, object: { concept: win, agent: { concept: team, attributes: [definite] } } }, ja: チームが勝つというニュース }
- input: { concept: think, attributes: [past], agent: { id: i, concept: I }, object: { concept: dream.v, agent: { ref: i } } }
  ja: 私は夢を見ていると思った。
- input:
    concept: say
    attributes: [past]
    agent: they
    object: { concept: hide, object: gold, place: { concept: cave, attributes: [definite] } }
  ja: 彼らは洞窟に金が隠れていると言った。
- input:
    concept: say
    attributes: [past]
    agent: he
    object: { concept: begin, attributes: [quoted, present], agent: { id: i, concept: I }, object: { concept: understand, agent: { ref: i } } }
  ja: 彼は「私は理解し始めている」と言った。
- input:
    concept: ask
    attributes: [past]
    agent: she
    object: { concept: come, attributes: [quoted, question, present], agent: you, source: { concept: place, attributes: [asked] } }
  ja: 彼女は「あなたはどこから来たのか」と尋ねた。
- { input: { concept: sick, attributes: [negative], theme: he, frequency: ever }, ja: 彼は決して病気ではない。 }
- input: { concept: hungry, attributes: [negative], theme: { concept: cat, attributes: [definite] }, frequency: ever }
  ja: 猫は一度もおなかがすいたことがない。
- input:
    concept: see
    attributes: [past]
    agent: I
    object: { concept: come, attributes: [progress], agent: { concept: bus, attributes: [definite] } }
  ja: 私はバスが来るのを見た。
- { input: { concept: work.v, agent: he, time: still.r }, ja: 彼はまだ働いている。 }
- input:
    concept: visit
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: village, attributes: [definite], source-of: { concept: come, agent: { ref: he } } }
  ja: 彼は自分が来た村を訪れた。
- { input: { concept: pond, attributes: [definite], place-of: frog }, ja: カエルがいる池 }
- { input: { concept: shelf, attributes: [definite], place-of: clock }, ja: 時計がある棚 }
- { input: { concept: woman, attributes: [definite], theme-of: lawyer }, ja: 弁護士である女性 }
- input: { concept: dog, attributes: [definite], agent-of: [bark.v, { concept: bite.v, object: { concept: postman, attributes: [definite] } }] }
  ja: 郵便配達員をかむほえる犬
- { input: { concept: book, attributes: [definite], object-of: { concept: read, attributes: [negative, passive] } }, ja: 読まれていない本 }
- { input: { concept: accident, possessor: I, place: { concept: mountain, attributes: [definite] } }, ja: 山での私の事故 }
- { input: { concept: wall, material: brick, modifier: high }, ja: 高いれんがの壁 }
- input: { concept: arrive, attributes: [past], agent: she, time: { concept: morning, attributes: [this], time: { date: "09:15" } } }
  ja: 彼女は今朝の9時15分に着いた。
- { input: { concept: town, attributes: [definite], apposition: { name: 小樽 } }, ja: 小樽という町 }
- { input: { concept: speak, attributes: [past], agent: { name: 佐藤, modifier: professor } }, ja: 佐藤教授は話した。 }
- { input: { concept: captain, theme: you, causer: I, possessor: we }, ja: 私はあなたを私たちの船長にする。 }
- { input: { concept: live.v, agent: rabbit, place: it }, ja: ウサギがそこに住んでいる。 }
- input:
    concept: fast
    attributes: [superlative]
    theme: she
    circumstance: { concept: among.p, object: { concept: runner, attributes: [definite, plural] } }
  ja: 彼女はランナーたちの中で最も速い。
- { input: { concept: tree, attributes: [plural], place: { concept: live.v, agent: I } }, ja: 私が住んでいるところの木 }
- { input: { concept: hear, attributes: [past], agent: I, object: she }, ja: 私は彼女の声を聞いた。 }
- input: { concept: meet, attributes: [past, negative], agent: I, object: { concept: anyone, modifier: else } }
  ja: 私はほかに誰にも会わなかった。
- input: { concept: kind.a, attributes: [negative], theme: { concept: rule.n, attributes: [definite] }, recipient: we }
  ja: 規則は私たちに親切ではない。
- { input: { concept: answer.v, attributes: [past], agent: he, object: 12 }, ja: 彼は12と答えた。 }
- input:
    concept: go
    attributes: [past]
    agent: { id: she, concept: she }
    goal: { concept: market, attributes: [definite] }
    purpose: { concept: buy, agent: { ref: she }, object: fish }
  ja: 彼女は市場に魚を買いに行った。
- { input: { concept: go, agent: I, condition: { concept: sunny, attributes: [only], theme: it } }, ja: それが晴れた場合にだけ、私は行く。 }
- { input: { concept: and, quantity: both, member: [fox.n, crow.n] }, ja: キツネとカラスの両方 }
- { input: { concept: visit, attributes: [past], agent: she, object: { concept: country, quantity: 12 } }, ja: 彼女は12か国を訪れた。 }
- { input: { concept: be, agent: he, source: { name: 仙台 } }, ja: 彼は仙台の出身だ。 }
- { input: { concept: sleep, attributes: [past], agent: I, place: { concept: bus, attributes: [definite, on] } }, ja: 私はバスで寝た。 }
- input:
    concept: finish
    attributes: [past]
    agent: we
    object: { concept: race.n, attributes: [definite] }
    circumstance: { concept: without.p, object: { concept: exist, object: accident } }
  ja: 私たちは事故がなくレースを終えた。
- input:
    concept: hear
    attributes: [past, negative]
    agent: he
    object: { concept: anything, circumstance: { concept: except.p, object: noise } }
    frequency: ever
  ja: 彼はいつも音しか聞かなかった。
