# Japanese: clauses inside clauses, and voice.
- { input: { concept: word, content: { concept: go, attributes: [imperative, quoted] } }, ja: 「行きなさい」という言葉 }
- input: { concept: come, attributes: [past], agent: he, cause: { concept: call, attributes: [past], agent: I, object: he } }
  ja: 私が彼に電話したので、彼は来た。
- input: { concept: go, attributes: [past], agent: he, concession: { concept: sick, attributes: [past], theme: she } }
  ja: 彼女が病気だったが、彼は行った。
- input: { concept: warm, theme: { concept: water, attributes: [definite] }, degree: enough, purpose: swim.v }
  ja: 水は泳げるほど温かい。
- input:
    concept: whisper
    attributes: [past]
    agent: he
    purpose: { concept: wake, attributes: [negative], agent: { concept: baby, attributes: [definite] } }
  ja: 彼は赤ちゃんが目を覚まさないようにささやいた。
- input:
    concept: wash
    attributes: [past]
    agent: { id: h, concept: he }
    object: { concept: hand, attributes: [plural] }
    before: { concept: eat, agent: { ref: h } }
  ja: 彼は食べる前に手を洗った。
- { input: { concept: cook, attributes: [past], agent: he, while: { concept: sleep, agent: she } }, ja: 彼女が寝ている間に、彼は料理した。 }
- input: { concept: live, agent: { id: h, concept: he }, place: here, time-from: { concept: marry, agent: { ref: h } } }
  ja: 彼は結婚してからここに住んでいる。
- input:
    concept: sit
    attributes: [past]
    agent: { id: h, concept: he }
    place: { concept: see, attributes: [can], agent: { ref: h }, object: sea }
  ja: 彼は海が見えるところに座った。
- input: { concept: fast.a, attributes: [comparative, past], theme: it, basis: { concept: expect, attributes: [past], agent: I } }
  ja: それは私が予想したより速かった。
- input:
    concept: tired
    attributes: [past]
    theme: { id: h, concept: he }
    degree: { concept: stand, attributes: [can, negative], agent: { ref: h } }
  ja: 彼は立てないほど疲れていた。
- input:
    concept: win
    attributes: [past]
    agent: { id: h, concept: he }
    means: { concept: fight, attributes: [negative], agent: { ref: h } }
  ja: 彼は戦わないで勝った。
- input: { concept: come, attributes: [past], agent: { id: h, concept: he }, manner: { concept: run, agent: { ref: h } } }
  ja: 彼は走って来た。
- input: { concept: do, attributes: [past], agent: I, object: it, manner: { concept: say, attributes: [past], agent: you } }
  ja: 私はあなたが言ったようにそれをした。
- { input: { concept: important, theme: { concept: come, attributes: [question], agent: he } }, ja: 彼が来るかどうかは重要だ。 }
- { input: { concept: damage.n, cause: { concept: overflow, agent: river } }, ja: 川があふれることによる被害 }
- { input: { concept: fatigue, after: { concept: run, agent: he } }, ja: 彼が走った後の疲労 }
- { input: { concept: silence, before: { concept: begin, object: concert } }, ja: コンサートが始まる前の沈黙 }
- input:
    concept: want
    agent: I
    object: { concept: win, attributes: [future], agent: { concept: team, attributes: [definite] } }
  ja: 私はチームが勝つことを望む。
- { input: { concept: open, attributes: [past, passive], object: { concept: door, attributes: [definite] } }, ja: ドアは開けられた。 }
- input: { concept: give, attributes: [past, passive], recipient: { concept: she, attributes: [topic] }, object: prize }
  ja: 彼女は賞を贈られた。
- { input: { concept: thank, attributes: [past, passive], recipient: he }, ja: 彼は感謝された。 }
- input:
    concept: buy
    attributes: [past, polite]
    agent: { id: s, concept: she }
    object: truck
    purpose:
      concept: carry
      agent: { ref: s }
      object: { concept: vegetable, attributes: [plural], modifier: fresh }
      source: { concept: farm, attributes: [definite] }
      goal: { concept: market, attributes: [definite], modifier: new }
  ja: 彼女はトラックを買いましたが、それは新鮮な野菜を農場から新しい市場に運ぶためです。
