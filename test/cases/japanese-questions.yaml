# Japanese: questions, replies and reported speech.
- input: { concept: mean.v, attributes: [question], agent: { concept: word, attributes: [this] }, object: { concept: thing, attributes: [asked] } }
  ja: この言葉はどういう意味か。
- input: { concept: mean.v, attributes: [question], agent: migrate.v, object: { concept: thing, attributes: [asked] } }
  ja: 移住するとはどういう意味か。
- input:
    concept: know
    attributes: [negative]
    agent: I
    object: { concept: thing, attributes: [definite], object-of: { concept: want, agent: she } }
  ja: 私は彼女が何が欲しいか知らない。
- input:
    concept: know
    attributes: [negative]
    agent: { id: i, concept: I }
    object: { concept: way, attributes: [definite], manner-of: { concept: open.v, attributes: [can], agent: { ref: i }, object: { concept: safe.n, attributes: [definite] } } }
  ja: 私はどうやって金庫を開けられるか知らない。
- input:
    concept: forget
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: manner, attributes: [definite], manner-of: { concept: cook.v, agent: { ref: he }, object: rice } }
  ja: 彼は米を炊く方法を忘れた。
- input: { concept: know, attributes: [question], agent: you, object: that, manner: { concept: way, attributes: [asked] } }
  ja: あなたはどうしてそれを知っているのか。
- input: { concept: win, attributes: [can, question], agent: we, manner: { concept: way, attributes: [asked] } }
  ja: 私たちはどうやって勝てるのか。
- input: { concept: serve, attributes: [question], agent: { concept: lever, attributes: [this] }, purpose: { concept: thing, attributes: [asked] } }
  ja: このレバーは何に役立つのか。
- input: { concept: belong, attributes: [question], agent: { concept: bag, attributes: [this] }, object: { concept: thing, attributes: [asked] } }
  ja: このかばんは誰のものか。
- input: { concept: say, attributes: [past], agent: she, object: { concept: exactly.r, attributes: [quoted] } }
  ja: 彼女は「そのとおり」と言った。
- input: { concept: ask, attributes: [past], agent: he, object: { concept: well.r, attributes: [quoted, question] } }
  ja: 彼は「それで？」と尋ねた。
- { input: { concept: certainly.r }, ja: もちろん。 }
- { input: { concept: really.r, attributes: [question] }, ja: 本当？ }
- { input: { concept: never.r }, ja: とんでもない。 }
- { input: { concept: no-answer, comment: oh }, ja: ああ、違う。 }
- { input: { concept: do, agent: they, comment: certainly.r }, ja: 彼らは確かにそうする。 }
- input: { concept: speak, attributes: [past], agent: he, object: { concept: late, attributes: [quoted], theme: I } }
  ja: 彼は「私は遅れている」と言った。
- input: { concept: call, attributes: [past], agent: she, object: { concept: wait, attributes: [quoted, imperative] } }
  ja: 彼女は「待ちなさい」と叫んだ。
- input:
    concept: go on
    attributes: [past]
    agent: he
    object: { concept: explain, attributes: [quoted], agent: I, object: { concept: empty, theme: { concept: tank, attributes: [definite] } } }
  ja: 彼は「タンクは空だ」と続けた。
- { input: { concept: see, attributes: [past], agent: she, object: { concept: angry, theme: he } }, ja: 彼女は彼が怒っていることが分かった。 }
- input: { concept: mean, attributes: [question], agent: you, object: { concept: doctor, attributes: [definite] } }
  ja: あなたは医者のことを言っているか。
- { input: { concept: talk, attributes: [past], agent: I, recipient: { concept: neighbor, attributes: [definite] } }, ja: 私は隣人と話した。 }
- input: { concept: follow, attributes: [past, negative], agent: I, object: { concept: explanation, possessor: he } }
  ja: 私は彼の説明が分からなかった。
- { input: { concept: reply, attributes: [past], agent: she, object: { name: 京都, attributes: [quoted] } }, ja: 彼女は「京都」と答えた。 }
- input:
    concept: ask
    attributes: [past]
    agent: { id: i, concept: I }
    recipient: { id: he, concept: he }
    object: { concept: help.v, agent: { ref: he }, object: { ref: i } }
  ja: 私は彼に助けてくれるように頼んだ。
- input:
    concept: mutter
    attributes: [past]
    agent: { id: he, concept: he }
    recipient: { ref: he }
    object: { concept: strange, attributes: [quoted], theme: it }
  ja: 彼は自分に向かって「それは奇妙だ」とつぶやいた。
- { input: { concept: think, agent: she, object: { concept: cheap, theme: it } }, ja: 彼女はそれが安いと思っている。 }
- { input: { concept: know, attributes: [negative], agent: one, frequency: ever }, ja: 人は決して分からない。 }
- input: { concept: angry, attributes: [question], theme: you, cause: { concept: reason, attributes: [asked] }, degree: so.r }
  ja: あなたはなぜそんなに怒っているのか。
- input:
    concept: cry
    attributes: [question]
    agent: you
    cause: { concept: reason, attributes: [asked] }
    degree: { concept: much, degree: so.r }
  ja: あなたはなぜそんなに泣くのか。
- input: { concept: come, attributes: [question, future], agent: { concept: person, attributes: [asked] }, time: then.r }
  ja: それでは、誰が来るのか。
- { input: { concept: go, attributes: [imperative], agent: you, time: now }, ja: さあ、行きなさい。 }
- { input: { concept: say, attributes: [imperative], agent: you, object: it, time: again }, ja: もう一度それを言いなさい。 }
- { input: { concept: but, member: { concept: late, theme: it, comment: oh } }, ja: ああ、しかし、それは遅い。 }
