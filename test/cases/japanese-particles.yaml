# Japanese: the particle of each relation, before a predicate and before a noun.
- { input: { concept: know, agent: { concept: child, attributes: [even] }, object: it }, ja: 子供さえそれを知っている。 }
- { input: { concept: read, agent: he, object: { concept: book, quantity: any } }, ja: 彼はどんな本でも読む。 }
- { input: { concept: fond, theme: she, object: music }, ja: 彼女は音楽が好きだ。 }
- input: { concept: reach, attributes: [past], agent: they, object: { concept: summit, attributes: [definite] } }
  ja: 彼らは頂上に着いた。
- { input: { concept: dance, attributes: [past], agent: he, partner: she }, ja: 彼は彼女と踊った。 }
- { input: { concept: important, theme: this, beneficiary: I }, ja: これは私にとって重要だ。 }
- { input: { concept: cook, attributes: [past], agent: he, beneficiary: she }, ja: 彼は彼女のために料理した。 }
- { input: { concept: go, attributes: [past], agent: I, means: bus }, ja: 私はバスで行った。 }
- { input: { concept: cry, attributes: [past], agent: she, cause: he }, ja: 彼女は彼のために泣いた。 }
- { input: { concept: come, attributes: [past], agent: he, source: school }, ja: 彼は学校から来た。 }
- { input: { concept: walk, attributes: [past], agent: he, path: { concept: kilometer, quantity: 5 } }, ja: 彼は5キロメートル歩いた。 }
- { input: { concept: walk, attributes: [past], agent: he, path: { concept: park, attributes: [definite] } }, ja: 彼は公園を歩いた。 }
- input: { concept: tall, attributes: [superlative], theme: he, basis: { concept: class, attributes: [definite] } }
  ja: 彼はクラスの中で最も背が高い。
- { input: { concept: different, theme: this, basis: that }, ja: これはそれと違う。 }
- { input: { concept: cheap, theme: this, degree: less, basis: { concept: car, attributes: [definite] } }, ja: これは車ほど安くない。 }
- { input: { concept: call, attributes: [imperative], object: I, condition: emergency }, ja: 緊急事態の場合私に電話しなさい。 }
- input: { concept: go, attributes: [past], agent: he, concession: { concept: storm, attributes: [definite] } }
  ja: 彼は嵐にもかかわらず行った。
- input: { concept: end, attributes: [past], object: { concept: game, attributes: [definite] }, result: draw.n }
  ja: 引き分けという結果でゲームが終わった。
- { input: { concept: work, agent: she, time-from: { date: "09:00" }, time-to: { date: "17:00" } }, ja: 彼女は9時から17時まで働く。 }
- { input: { concept: come, attributes: [past], agent: he, after: { concept: hour, quantity: 2 } }, ja: 彼は2時間後に来た。 }
- { input: { concept: sleep, attributes: [past], agent: he, after: lunch }, ja: 彼は昼食の後で寝た。 }
- { input: { concept: run, agent: he, before: breakfast }, ja: 彼は朝食の前に走る。 }
- input: { concept: sleep, attributes: [past], agent: he, while: { concept: meeting, attributes: [definite] } }
  ja: 彼は会議の間に寝た。
- input: { concept: wait, attributes: [past], agent: he, duration: { concept: winter, attributes: [definite] } }
  ja: 彼は冬の間待った。
- { input: { concept: pay, agent: he, frequency: visit.n }, ja: 彼は訪問ごとに払う。 }
- input: { concept: cry, attributes: [past], agent: she, time: { concept: wedding, attributes: [definite] } }
  ja: 彼女は結婚式のときに泣いた。
- { input: { concept: come, attributes: [past], agent: he, time: { word: { ja: 晩年 }, attributes: [topic] } }, ja: 晩年は彼が来た。 }
- { input: { concept: come, attributes: [past], agent: he, time: { word: { ja: 終戦後 } } }, ja: 彼は終戦後に来た。 }
- input: { concept: discover, attributes: [definite], agent: scientist, object: { concept: planet, attributes: [definite] } }
  ja: 科学者による惑星の発見
- { input: { concept: road, goal: { concept: station, attributes: [definite] } }, ja: 駅への道路 }
- { input: { concept: damage.n, cause: storm }, ja: 嵐による被害 }
- { input: { concept: book, beneficiary: { concept: child, attributes: [plural] } }, ja: 子供のための本 }
- { input: { concept: walk.n, after: dinner }, ja: 夕食の後の散歩 }
- { input: { concept: prayer, before: meal }, ja: 食事の前の祈り }
- { input: { concept: sleep.n, while: flight }, ja: フライトの間の睡眠 }
- { input: { concept: road, path: forest }, ja: 森を通る道路 }
- { input: { concept: work.n, instrument: computer }, ja: コンピューターでの仕事 }
- { input: { concept: talk.n, partner: teacher }, ja: 先生との話 }
- { input: { concept: time.n, time-to: departure }, ja: 出発までの時間 }
- { input: { concept: letter, source: friend }, ja: 友達からの手紙 }
- input: { concept: fly, agent: { concept: bird, attributes: [definite] }, place: { concept: roof, attributes: [above] } }
  ja: 鳥は屋根の上方を飛ぶ。
- { input: { concept: sit, attributes: [past], agent: he, place: { concept: I, attributes: [beside] } }, ja: 彼は私のそばに座った。 }
- { input: { concept: wait, attributes: [past], agent: he, place: { concept: station, attributes: [in-front] } }, ja: 彼は駅の前で待った。 }
- input: { concept: stand, attributes: [past], agent: he, place: { concept: tree, attributes: [plural, between] } }
  ja: 彼は木の間に立った。
