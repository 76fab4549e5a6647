# Japanese: lacking, knowing how, and having things done.
- input: { concept: have, attributes: [negative], agent: we, object: { concept: and, member: [bread, water] } }
  ja: 私たちはパンも水も持っていない。
- input: { concept: change, attributes: [past, negative], agent: town, degree: much }
  ja: 町はあまり変わらなかった。
- input: { concept: eat, attributes: [want], agent: I, object: more }
  ja: 私はもっと多くを食べたい。
- input: { concept: go, attributes: [question], agent: you, goal: { concept: thing, attributes: [asked] } }
  ja: あなたはどこに行くのか。
- input: { concept: need, agent: { id: w, concept: we }, object: { concept: show, object: map, recipient: { ref: w } } }
  ja: 私たちは地図を見せてもらう必要がある。
- input: { concept: want, agent: { id: w, concept: I }, object: { concept: send, object: photograph, recipient: { ref: w } } }
  ja: 私は写真を送ってもらいたい。
- input: { concept: know.v.02, agent: { id: s, concept: she }, object: { concept: bake, agent: { ref: s }, object: bread } }
  ja: 彼女はパンを焼く方法を知っている。
- input: { concept: keep, attributes: [past], agent: she, object: { concept: sleep, agent: I } }
  ja: 彼女は私が寝るのを妨げた。
- input: { concept: come, attributes: [past], agent: { concept: idea, modifier: good } }
  ja: 良い考えが浮かんだ。
- input: { concept: remain, attributes: [past], agent: she, circumstance: { concept: without.p, object: eat } }
  ja: 彼女は食べずにいた。
- input: { concept: neglect, attributes: [past], agent: they, object: garden }
  ja: 彼らは庭を放置した。
- input: { concept: need, agent: it, object: electricity }
  ja: それには電気が必要だ。
- input: { concept: and, attributes: [past], member: [{ concept: break, object: { id: s, concept: some } }, { concept: repair, agent: we, object: { ref: s } }] }
  ja: いくつかが壊れ、私たちはそれらを修理した。
- input: { concept: but, attributes: [past], member: [{ concept: run, agent: { id: s, concept: she }, concession: { concept: tired, theme: { ref: s } } }, { concept: leave, agent: bus }] }
  ja: 彼女は疲れていたものの、走ったが、バスが出発した。
- input: { concept: finish, attributes: [past], object: { concept: eat, agent: child } }
  ja: 子供が食べ終わった。
- input: { concept: continue, agent: { id: w, concept: water }, object: { concept: important, theme: { ref: w } } }
  ja: 水は重要であり続ける。
- input: { concept: true.a, attributes: [can, negative], theme: story }
  ja: 話は本当ではありえない。
- input: { concept: prepare, attributes: [past], agent: { id: w, concept: we }, object: { concept: depart, agent: { ref: w } } }
  ja: 私たちは出発する準備をした。
- input: { concept: prepare, attributes: [past], agent: { id: w, concept: she }, object: { concept: famous, theme: { ref: w } } }
  ja: 彼女は有名になる準備をした。
- input: { concept: hopeful, attributes: [negative], theme: recovery }
  ja: 回復には見込みがない。
- input: { concept: determine, agent: { concept: come, attributes: [question], agent: he }, object: result }
  ja: 彼が来るかどうかが結果を左右する。
- input: { concept: draw, attributes: [request], agent: { id: y, concept: you }, object: { concept: town, source-of: { concept: come, agent: { ref: y } } } }
  ja: 自分が来た町を描いてください。
- input: { concept: stain, object-of: { concept: remove, attributes: [can], agent: soap } }
  ja: せっけんで落とせる染み
- input: { concept: useless, theme: it, degree: completely }
  ja: それは全く役に立たない。
- input: { concept: tool, theme: they }
  ja: それらは道具だ。
- input: { concept: run, attributes: [past], agent: he, goal: station, manner: so.r }
  ja: 彼はそのように駅に走った。
- input: { concept: sell, attributes: [past], agent: he, object: { concept: and, member: [watch.n, { concept: book.n, object-of: { concept: write, attributes: [past], agent: father } }] } }
  ja: 彼は腕時計と、父が書いた本を売った。
