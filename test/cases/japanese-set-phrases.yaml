# Japanese: adverbs, participles and phrases that are not said word for word.
- input: { concept: walk, attributes: [past], agent: we, degree: { concept: far, attributes: [equative], basis: station } }
  ja: 私たちは駅まで歩いた。
- input: { concept: fall, attributes: [past], agent: stone, goal: { concept: near.a, object: house, degree: very } }
  ja: 石が家の近くに落ちた。
- input: { concept: machine, purpose: { concept: wash, object: dish }, object-of: { concept: invent, attributes: [passive] } }
  ja: 皿を洗うために発明された機械
- input: { concept: buy, attributes: [past], agent: I, object: { concept: picture, object-of: { concept: hang, attributes: [passive], goal: wall } } }
  ja: 私は壁に掛ける絵を買った。
- input: { concept: summon, attributes: [past], agent: she, object: courage, manner: up.r }
  ja: 彼女は勇気を奮い起こした。
- input: { concept: see.v.02, attributes: [want], agent: I, object: sea }
  ja: 私は海を見たい。
- input: { concept: see, attributes: [can, negative], agent: we, object: air, instrument: eye }
  ja: 私たちには空気が目には見えない。
- input: { concept: open, attributes: [can, only], agent: you, object: door, instrument: { concept: key, attributes: [this] } }
  ja: あなたはこの鍵でしかドアを開けられない。
- input: { concept: white, attributes: [past], theme: she, cause: fear }
  ja: 彼女は恐怖で真っ青だった。
- input: { concept: belong, agent: they, object: she }
  ja: それらは彼女のものだ。
- input: { concept: endanger, object: whale, cause: extinction }
  ja: クジラが絶滅の危機にさらされている。
- input: { concept: read, attributes: [past], agent: { id: h, concept: he }, manner: { concept: leisure, possessor: { ref: h } } }
  ja: 彼はのんびり読んだ。
- input: { concept: live, agent: { id: h, concept: he }, manner: { concept: like.v, agent: { ref: h } } }
  ja: 彼は好きなように生きている。
- input: { concept: that, quantity: all }
  ja: それがすべてだ。
- input: { concept: scare, attributes: [past], agent: it, object: we }
  ja: 私たちはそれが怖かった。
- input: { concept: queen, modifier: proud }
  ja: 誇り高い女王
- input: { concept: true.a, theme: she }
  ja: 彼女は誠実だ。
- input: { concept: tired, theme: I, object: game }
  ja: 私はゲームに飽きている。
- input: { concept: end up, attributes: [past], agent: { id: w, concept: we }, complement: { concept: walk, agent: { ref: w } } }
  ja: 結局、私たちは歩いた。
- input: { concept: look, agent: she, degree: a_little.r, circumstance: { concept: as_if.p, object: { concept: cry.v.02, attributes: [progress], agent: child } } }
  ja: 彼女は少し子供が泣いているかのように見える。
- input: { concept: eat, attributes: [past], agent: he, object: cake, manner: { concept: mouthful, quantity: 1 } }
  ja: 彼はケーキを一口で食べた。
- input: { concept: exist, attributes: [negative], agent: { concept: person, attributes: [plural] }, place: island }
  ja: 島には人がいない。
- input: { concept: turn, attributes: [past], agent: car, manner: left.n.01 }
  ja: 車が左に曲がった。
- input: { concept: speak, attributes: [past], agent: she, manner: { concept: quiet, manner: strange } }
  ja: 彼女は奇妙なほど静かに話した。
- input: { concept: write, attributes: [past], agent: she, manner: [accurate, beautiful] }
  ja: 彼女は正確に、美しく書いた。
- input: { concept: come, agent: he, frequency: { concept: often, degree: too } }
  ja: 彼はあまりに頻繁に来る。
- input: { concept: rich, attributes: [past], theme: she, time: now }
  ja: 彼女は今や裕福だった。
- input: { concept: rise, attributes: [past], agent: price, comment: so.r }
  ja: そのため、値段が上がった。
- input: { concept: busy, theme: I, comment: so.r }
  ja: だから、私は忙しい。
- input: { concept: help, attributes: [past], agent: I, object: { concept: some, agent-of: travel } }
  ja: 私は旅行している何人かの人を手伝った。
- input: { concept: neglect, object: { concept: wash, object: hand } }
  ja: 手を洗うのを怠る。
