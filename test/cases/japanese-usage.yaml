# Japanese: directions, speech, feelings, and small words whose sense shows in their role.
- input: { concept: wait, attributes: [past], agent: we, duration: { concept: day, attributes: [plural] } }
  ja: 私たちは何日も待った。
- { input: { concept: drink, attributes: [past], agent: he, degree: { concept: much, degree: too } }, ja: 彼は飲みすぎた。 }
- input: { concept: play, attributes: [past], agent: { concept: child, attributes: [definite, plural] }, place: { concept: park, attributes: [definite] } }
  ja: 子供たちは公園で遊んだ。
- { input: { concept: call on, attributes: [past], agent: she, object: I }, ja: 彼女は私を訪ねた。 }
- { input: { concept: make, attributes: [past], agent: they, object: calculation }, ja: 彼らは計算をした。 }
- input: { concept: look, attributes: [past], agent: he, object: { concept: sky, attributes: [definite] }, goal: up }
  ja: 彼は空を見上げた。
- { input: { concept: turn, attributes: [past], agent: she, goal: around }, ja: 彼女は振り返った。 }
- input: { concept: take, attributes: [past], agent: he, object: { concept: key, attributes: [definite] }, source: pocket }
  ja: 彼はポケットから鍵を取り出した。
- input: { concept: do, attributes: [question], agent: you, object: { concept: thing, attributes: [asked] }, partner: { concept: money, attributes: [this] } }
  ja: あなたはこのお金で何をするのか。
- { input: { concept: meet, attributes: [past], agent: I, object: he, time: { concept: day, quantity: 1 } }, ja: 私はある日彼に会った。 }
- input: { concept: drink, attributes: [past, question], agent: you, object: { concept: water, quantity: { concept: amount, attributes: [asked] } } }
  ja: あなたは水をどれくらい飲んだのか。
- { input: { concept: carry, attributes: [past], agent: she, object: it, manner: care }, ja: 彼女はそれを注意をもって運んだ。 }
- { input: { concept: stay, attributes: [past], agent: I, comment: so.r }, ja: それで、私はとどまった。 }
- { input: { concept: go, attributes: [past], agent: he, goal: away }, ja: 彼は立ち去った。 }
- { input: { concept: come, attributes: [past], agent: she, goal: down }, ja: 彼女は下りた。 }
- { input: { concept: go, attributes: [past], agent: { concept: balloon, attributes: [definite] }, goal: up }, ja: 風船は上がった。 }
- input: { concept: put, attributes: [past], agent: he, object: { concept: book, attributes: [definite] }, goal: back }
  ja: 彼は本を戻した。
- input: { concept: demand, attributes: [past], agent: he, object: { concept: come, attributes: [quoted, question], agent: { concept: person, attributes: [asked] } } }
  ja: 彼は「誰が来るのか」と尋ねた。
- input: { concept: sigh, attributes: [past], agent: she, object: { concept: late, attributes: [quoted], theme: it } }
  ja: 彼女は「それは遅い」とため息交じりに言った。
- input: { concept: reflect, attributes: [past], agent: he, object: { concept: strange, attributes: [quoted], theme: it } }
  ja: 彼は「それは奇妙だ」と考えた。
- input: { concept: respond, attributes: [past], agent: he, object: { concept: hello, attributes: [quoted] } }
  ja: 彼は「こんにちは」と答えた。
- input: { concept: interrupt, attributes: [past], agent: she, object: { concept: wait, attributes: [quoted, imperative] } }
  ja: 彼女は「待ちなさい」と口を挟んだ。
- input: { concept: add, attributes: [past], agent: he, object: { concept: cheap, attributes: [quoted], theme: it } }
  ja: 彼は「それは安い」と付け加えた。
- { input: { concept: ask, attributes: [past], agent: I, object: he, complement: wait.v }, ja: 私は彼に待つように頼んだ。 }
- { input: { concept: direct, attributes: [past], agent: he, object: we, complement: wait.v }, ja: 彼は私たちに待つように指示した。 }
- input: { concept: remember, attributes: [past], agent: I, object: { concept: name, possessor: she } }
  ja: 私は彼女の名前を思い出した。
- { input: { concept: interest, object: I, degree: very }, ja: 私はとても興味がある。 }
- { input: { concept: amuse, agent: { concept: story, attributes: [this] } }, ja: この話は面白い。 }
- { input: { concept: concern, agent: { concept: problem, attributes: [this] }, object: we }, ja: 私たちはこの問題に関わっている。 }
- { input: { concept: overcome, attributes: [past], agent: fear, object: she }, ja: 彼女は恐怖に襲われた。 }
- input: { concept: understand, attributes: [negative], agent: I, object: { concept: question, attributes: [definite] } }
  ja: 私は質問が分からない。
- input: { concept: think, attributes: [progress], agent: I, about: { concept: future, attributes: [definite] } }
  ja: 私は未来について考えている。
- { input: { concept: walk, attributes: [past], agent: we, path: { concept: way, attributes: [this] } }, ja: 私たちはこの道を歩いた。 }
- { input: { concept: exist, attributes: [negative], object: { concept: room, quantity: enough } }, ja: 十分なスペースがない。 }
- { input: { concept: feel, agent: I, object: it, instrument: heart }, ja: 私は心でそれを感じる。 }
- { input: { concept: know, agent: I, object: { concept: doctor, modifier: certain } }, ja: 私はある医者を知っている。 }
- { input: { concept: go, attributes: [invitation], comment: then }, ja: それなら、行こう。 }
- { input: { concept: joke.n, theme: it, modifier: just.a }, ja: それは単なる冗談だ。 }
- { input: { concept: send, attributes: [past], agent: I, object: it, time: just }, ja: 私はたった今それを送った。 }
- { input: { concept: leave.v, attributes: [request], object: it, goal: I }, ja: それを私に任せてください。 }
- { input: { concept: look.v, attributes: [progress], agent: he, purpose: job }, ja: 彼は仕事を探している。 }
- { input: { concept: need, attributes: [only], agent: I, object: water }, ja: 私は水だけが必要だ。 }
- input: { concept: let, attributes: [past], agent: he, object: { concept: drop.v, object: { concept: key, attributes: [definite] } } }
  ja: 彼は鍵を落とした。
- { input: { concept: let, attributes: [request], object: { concept: speak, agent: I } }, ja: 私に話させてください。 }
- { input: { concept: listen, attributes: [request], object: I }, ja: 私の話を聞いてください。 }
- input: { concept: put, attributes: [past], agent: she, object: fence, goal: { concept: around, object: { concept: garden, attributes: [definite] } } }
  ja: 彼女は柵を庭の周りに置いた。
- { input: { concept: honest, theme: he, degree: { concept: completely, attributes: [negative] } }, ja: 彼は完全には正直ではない。 }
- { input: { concept: want, agent: I, object: { concept: one, attributes: [this] } }, ja: 私はこれが欲しい。 }
- { input: { concept: want, agent: I, object: { concept: one, attributes: [that] } }, ja: 私はそれが欲しい。 }
- { input: { concept: ask, attributes: [imperative], agent: you, recipient: you }, ja: 自分に尋ねなさい。 }
- { input: { concept: eat, attributes: [can], agent: you, object: anything }, ja: あなたは何でも食べられる。 }
- input: { concept: know, attributes: [past], agent: { concept: village, modifier: whole }, object: it }
  ja: 村全体がそれを知っていた。
- { input: { concept: talk, agent: he, manner: { concept: like.p, object: child, modifier: just } }, ja: 彼はちょうど子供のように話す。 }
- input: { concept: suppose, attributes: [past], agent: I, object: { concept: come, attributes: [question], agent: he } }
  ja: 私は彼が来るかと思った。
- { input: { concept: speak, attributes: [past], agent: he, manner: confidence }, ja: 彼は自信をもって話した。 }
- { input: { concept: frighten, object: { concept: child, attributes: [definite] } }, ja: 子供は怖がっている。 }
- { input: { concept: have, agent: he, object: { concept: patience, attributes: [negative] } }, ja: 彼には忍耐がない。 }
- { input: { concept: lonely, theme: { concept: be, place: { concept: city, attributes: [definite] } } }, ja: 都市にいるのは寂しい。 }
- input: { concept: have, agent: they, object: { concept: money, quantity: { concept: deal, modifier: great } } }
  ja: 彼らは多くのお金を持っている。
- input: { concept: think, attributes: [past], agent: she, object: { concept: family, possessor: she } }
  ja: 彼女は彼女の家族について考えた。
- input: { concept: lie.v, attributes: [past], agent: he, goal: down, place: { concept: bed, attributes: [definite] } }
  ja: 彼はベッドに横たわった。
- input: { concept: arrive, attributes: [past], agent: we, time: { concept: about.p, object: { date: "15:00" } } }
  ja: 私たちは15時ごろ着いた。
- input: { concept: sleep, attributes: [past], agent: { concept: cat, attributes: [definite] }, place: { concept: under.p, object: { concept: bed, attributes: [definite] } } }
  ja: 猫はベッドの下で寝た。
- { input: { concept: about, theme: { concept: book, attributes: [this] }, object: war }, ja: この本は戦争についてのものだ。 }
- { input: { concept: child, attributes: [even] }, ja: 子供さえ }
- { input: { concept: child, attributes: [only] }, ja: 子供だけ }
- { input: { concept: child, attributes: [also] }, ja: 子供も }
- { input: { concept: house, possessor-of: garden }, ja: 庭のある家 }
- { input: { concept: satisfy, attributes: [past, negative], object: he, time: still }, ja: 彼はまだ満足していなかった。 }
- { input: { concept: leave, attributes: [past], agent: he, time: { concept: morning, quantity: 1 } }, ja: 彼はある朝出ていった。 }
- { input: { concept: make, attributes: [past], agent: they, object: computation }, ja: 彼らは計算をした。 }
- input: { concept: understand, attributes: [negative, past], agent: he, object: it, frequency: ever }
  ja: 彼は決してそれが分からなかった。
- { input: { concept: go, attributes: [past], agent: he, goal: home }, ja: 彼は家に帰った。 }
- input: { concept: do, attributes: [past], agent: { concept: walk, attributes: [definite] }, object: good, recipient: he }
  ja: 散歩は彼に役立った。
- input: { concept: know, attributes: [past], agent: we, object: it, time: { concept: point, attributes: [that] } }
  ja: 私たちはその時点でそれを知っていた。
- input: { concept: exist, object: { concept: key, attributes: [definite] }, place: { concept: here.r, modifier: right.r } }
  ja: 鍵はちょうどここにある。
- { input: { concept: live.v, agent: he, time: still }, ja: 彼はまだ生きている。 }
- input: { concept: take, attributes: [past], agent: { concept: repair, attributes: [definite] }, duration: { concept: day, quantity: 3 } }
  ja: 修理は3日間かかった。
- input: { concept: go, attributes: [past], agent: { concept: plan, attributes: [definite] }, complement: wrong }
  ja: 計画はうまくいかなかった。
- { input: { concept: add, attributes: [past], agent: he, object: { concept: cheap, theme: it } }, ja: 彼はそれが安いと付け加えた。 }
- { input: { concept: flower, modifier: { concept: red, attributes: [also] } }, ja: 同じく赤い花 }
- { input: { concept: missing, theme: { concept: file, attributes: [definite] } }, ja: ファイルは見つからない。 }
- { input: { concept: train.n, time: { concept: about.p, object: { date: "15:00" } } }, ja: 15時ごろの電車 }
- { input: { concept: know, agent: he, object: { concept: thing, quantity: many } }, ja: 彼は多くのことを知っている。 }
- input: { concept: grow.v, attributes: [past], agent: we, object: { concept: rice, modifier: Japanese } }
  ja: 私たちは日本の米を育てた。
- { input: { concept: work, attributes: [past], agent: he, time: { concept: time, quantity: any } }, ja: 彼はいつでも働いた。 }
- { input: { concept: kind.a, attributes: [imperative] }, ja: 親切にしなさい。 }
- { input: { concept: fast.a, attributes: [imperative] }, ja: 速くしなさい。 }
- input: { concept: exist, attributes: [past], object: { concept: book, quantity: 3 }, place: { concept: floor, ordinal: 2 } }
  ja: 2階に本が3冊あった。
- input: { concept: cost, attributes: [question], agent: it, object: { concept: money, quantity: { concept: amount, attributes: [asked] } } }
  ja: それはお金がどれくらいかかるのか。
- { input: { concept: use, attributes: [past], agent: I, object: { concept: it, quantity: "no" } }, ja: 私はそれのどれも使わなかった。 }
- { input: { concept: conference, modifier: international }, ja: 国際会議 }
- input: { concept: have, agent: I, object: { concept: time, quantity: { concept: amount, attributes: [asked] }, modifier: free } }
  ja: 私には自由時間がどれくらいあるのか。
- { input: { concept: dangerous, attributes: [can], theme: it }, ja: それは危険かもしれない。 }
- { input: { concept: leave, attributes: [past], agent: he, manner: tired }, ja: 彼は疲れて出ていった。 }
- { input: { concept: thing, object-of: { concept: say, attributes: [past], agent: he } }, ja: 彼が言ったこと }
- input: { concept: write, attributes: [past], agent: he, object: { concept: thing, modifier: important } }
  ja: 彼は重要なことを書いた。
