# Japanese: parts that are mentioned twice, joined or chained keep their particles and their subjects.
- input: { concept: and, member: [{ id: l, concept: like.p, theme: he, object: king }, { concept: strange, theme: { ref: l } }] }
  ja: 彼は王のようで、それは奇妙だ。
- input: { concept: tower, object-of: { concept: around.p, place-of: { concept: fly, agent: bird } } }
  ja: その周りで鳥が飛んでいる塔
- input: { concept: and, member: [{ concept: night }, { concept: sleep, attributes: [can, negative], agent: I }] }
  ja: 夜で、私は寝られない。
- input: { concept: love, agent: I, object: { concept: and, member: [{ concept: swim, agent: I }, music] } }
  ja: 私は泳ぐことと音楽が大好きだ。
- input: { concept: mean, attributes: [question], agent: this, object: { concept: thing, attributes: [asked] } }
  ja: これはどういう意味か。
- input: { concept: want, agent: I, object: { concept: blame, agent: { id: s, concept: she }, object: { ref: s } } }
  ja: 私は彼女に自分を責めてほしい。
- input: { concept: want, agent: { id: i, concept: I }, object: { concept: and, member: [{ concept: read, agent: { ref: i } }, { concept: write, agent: { ref: i } }] } }
  ja: 私は読んで、書きたい。
- input: { concept: try, attributes: [past], agent: { id: h, concept: he }, object: { concept: and, member: [{ concept: run, agent: { ref: h } }, { concept: hide, agent: { ref: h } }] } }
  ja: 彼は走って、隠れようとした。
- input: { concept: read, attributes: [can], agent: you, object: { concept: title, possessor: { concept: book, quantity: any } } }
  ja: あなたはあらゆる本の題名を読める。
- input: { concept: call, attributes: [request], agent: you, condition: { concept: break, object: { concept: window, possessor: { concept: room, quantity: any } } } }
  ja: いずれかの部屋の窓が割れたら、呼んでください。
- input: { concept: big, attributes: [comparative], theme: { concept: dog, attributes: [this] }, basis: { concept: dog, quantity: any, modifier: other } }
  ja: この犬は他のどんな犬よりも大きい。
- input: { concept: meet, attributes: [past], agent: I, object: she, place: somewhere }
  ja: 私はどこかで彼女に会った。
- input: { concept: know, agent: I, object: { concept: thing, object-of: { concept: buy, attributes: [past], agent: she } } }
  ja: 私は彼女が何を買ったか知っている。
- input: { concept: know, attributes: [past], agent: I, object: { concept: thing, object-of: { concept: hide, agent: she } } }
  ja: 私は彼女が何を隠したか知っていた。
- input: { concept: know, agent: { id: h, concept: he }, object: { concept: thing, about-of: { concept: talk, agent: { ref: h } } } }
  ja: 彼は自分が何について話しているか知っている。
- input: { concept: know, agent: I, object: { concept: place, place-of: { concept: work, attributes: [progress], agent: she } } }
  ja: 私は彼女がどこで働いているか知っている。
- input: { concept: learn, attributes: [past], agent: I, object: { concept: place, source-of: { concept: come, agent: she } } }
  ja: 私は彼女がどこから来たか知った。
- input: { concept: know, attributes: [negative], agent: she, object: { concept: thing, modifier: happen } }
  ja: 彼女は何が起こったか知らない。
- input: { concept: know, agent: we, object: { concept: person, theme: she } }
  ja: 私たちは彼女が誰か知っている。
- input: { concept: imagine, attributes: [can, negative, question], agent: you, object: { concept: cold, theme: water, degree: { concept: way, attributes: [asked] } } }
  ja: あなたは水がどれくらい冷たいか想像できない。
- input: { concept: late, attributes: [past], theme: I, cause: { concept: stop, agent: train, cause: { concept: fall, agent: tree } } }
  ja: 木が倒れ、電車が止まったので、私は遅れていた。
- input: { concept: late, attributes: [past], theme: I, cause: { concept: walk, agent: I, cause: { concept: come, attributes: [negative], agent: bus } } }
  ja: 私はバスが来なかったため、歩いたので、遅れていた。
- input: { concept: rest, attributes: [past], agent: we, cause: [{ concept: dark, theme: road }, { concept: strong, theme: wind }] }
  ja: 道路が暗かったし、風が強かったので、私たちは休んだ。
- input: { concept: work, attributes: [past], agent: { id: h, concept: he }, purpose: { concept: save, agent: { ref: h }, object: money, purpose: { concept: buy, agent: { ref: h }, object: house } } }
  ja: 彼は家を買おうとお金をためるために、働いた。
- input: { concept: angry, attributes: [past], theme: she, cause: { concept: and, member: [{ concept: break, agent: { id: b, concept: boy, modifier: young, attributes: [definite] }, object: { concept: window, modifier: big, possessor: kitchen }, instrument: { concept: ball, modifier: red } }, { concept: eat, agent: { ref: b }, object: { concept: cake, modifier: [sweet, small] }, place: garden }] } }
  ja: 彼女は怒っていた。なぜなら、若い男の子が赤いボールで台所の大きな窓を割り、庭で甘い小さなケーキを食べたからだ。
- input: { concept: angry, attributes: [past], theme: { id: h, concept: he }, cause: { concept: read, agent: { ref: h }, object: letter } }
  ja: 彼は手紙を読んで、怒っていた。
- input: { concept: man, agent-of: [{ concept: open, object: door }, { concept: steal, attributes: [past], object: money }] }
  ja: ドアを開け、お金を盗んだ男
- input: { concept: attack, attributes: [past], agent: disease, object: he }
  ja: 彼は病気に攻撃された。
- input: { concept: and, attributes: [past], member: [{ concept: destroy, agent: { id: f, concept: flood }, object: bridge }, { concept: injure, agent: { ref: f }, object: { concept: person, quantity: 4 } }] }
  ja: 洪水で橋が破壊され、4人がけがをした。
- input: { concept: accuse, attributes: [past], agent: they, object: { id: s, concept: she }, about: { concept: break, agent: { ref: s }, object: promise } }
  ja: 彼らは約束を破ったことで彼女を非難した。
- input: { concept: dissuade, attributes: [past], agent: I, object: { id: s, concept: she }, complement: { concept: swim, agent: { ref: s } } }
  ja: 私は彼女に泳ぐのを思いとどまらせた。
- input: { concept: regret, agent: { id: s, concept: she }, object: { concept: sell, agent: { ref: s }, object: house } }
  ja: 彼女は家を売ったことを後悔する。
- input: { concept: tell, attributes: [past], recipient: { id: w, concept: we }, object: { concept: run, agent: { ref: w } } }
  ja: 私たちは走るように言われた。
- input: { concept: satisfy, attributes: [past, negative], agent: { concept: win, agent: { id: s, concept: she } }, object: { ref: s } }
  ja: 彼女は勝つことに満足していなかった。
- input: { concept: order.v.02, attributes: [past], agent: king, object: { concept: build, object: castle } }
  ja: 王は城を築くように命じた。
- input: { concept: bite, attributes: [past], agent: { id: h, concept: he }, while: { concept: write, agent: { ref: h }, instrument: { id: p, concept: pen } }, object: { ref: p } }
  ja: 彼は書きながらペンをかんだ。
