# Japanese: common verbs and adjectives whose word or construction depends on their frame.
- input: { concept: add, attributes: [imperative], object: { concept: salt, quantity: { concept: teaspoon, quantity: 2 } } }
  ja: 塩を小さじ2杯入れなさい。
- input: { concept: bake, attributes: [request], object: { concept: cake, attributes: [definite] }, duration: { concept: minute, quantity: 30 }, manner: { concept: degree, quantity: 180 } }
  ja: 30分間ケーキを180度で焼いてください。
- input: { concept: stir, attributes: [request], object: { concept: sauce, attributes: [definite] }, time-to: { concept: thicken, object: it } }
  ja: それが濃くなるまで、ソースをかき混ぜてください。
- { input: { concept: taste, agent: { concept: soup, attributes: [this] }, complement: salty }, ja: このスープは塩辛い味がする。 }
- input: { concept: let, attributes: [imperative], object: { concept: cool, object: { concept: cake, attributes: [definite] } } }
  ja: ケーキを冷やしなさい。
- input: { concept: play, agent: I, object: tennis, frequency: { concept: twice, circumstance: { concept: per, object: week } } }
  ja: 私は1週間に2回テニスをする。
- input: { concept: boil, agent: { concept: water, attributes: [generic] }, manner: { concept: degree, quantity: 100 } }
  ja: 水は100度で沸く。
- input: { concept: take, attributes: [request], object: { concept: medicine, attributes: [this] }, after: meal, frequency: { value: 3, circumstance: { concept: per, object: day } } }
  ja: 食事の後で1日に3回この薬を飲んでください。
- input: { concept: prohibit, attributes: [passive, polite], object: smoking, place: { concept: building, attributes: [this] } }
  ja: この建物で喫煙が禁止されています。
- input: { concept: delay, attributes: [past, passive, polite], object: { concept: flight, attributes: [definite] }, duration: { concept: hour, quantity: 2 } }
  ja: 2時間フライトが遅れました。
- input: { concept: take, attributes: [past], agent: we, object: taxi, goal: { concept: airport, attributes: [definite] } }
  ja: 私たちはタクシーで空港に行った。
- input: { text: [{ concept: live, attributes: [past], agent: { id: m, concept: man, modifier: old }, place: village, time: once }, { concept: have, attributes: [past], agent: { ref: m }, object: { id: d, concept: dog } }, { concept: find, attributes: [past], agent: { ref: d }, object: gold, time: { concept: day, quantity: some } }] }
  ja: 老人がかつて村に住んでいた。その老人は犬を飼っていた。その犬はある日金を見つけた。
- { input: { concept: cold, attributes: [past], time: yesterday }, ja: 昨日は寒かった。 }
- { input: { concept: feel, agent: I, complement: sick }, ja: 私は気分が悪い。 }
- { input: { concept: able, theme: { id: h, concept: he }, object: { concept: swim, agent: { ref: h } } }, ja: 彼は泳げる。 }
- { input: { concept: likely, theme: { concept: rain, attributes: [future], time: tomorrow } }, ja: 明日雨が降る可能性が高い。 }
- { input: { concept: belong, agent: { concept: bag, attributes: [this] }, object: I }, ja: このかばんは私のものだ。 }
- input: { concept: manage, attributes: [past], agent: { id: w, concept: we }, object: { concept: finish, agent: { ref: w }, object: { concept: work, attributes: [definite] } } }
  ja: 私たちは仕事を何とか終えた。
- input: { concept: fail, attributes: [past], agent: { id: h, concept: he }, object: { concept: answer, agent: { ref: h } } }
  ja: 彼は答えられなかった。
- input: { concept: tend, agent: { id: p, concept: price, attributes: [plural] }, object: { concept: rise, agent: { ref: p } }, time: winter }
  ja: 値段は冬に上がる傾向がある。
- input: { concept: come, attributes: [past], agent: { concept: person, quantity: { concept: few, attributes: [only] } } }
  ja: ほんの数人が来た。
- { input: { concept: expensive, attributes: [equative, negative], theme: this, basis: that }, ja: これはそれほど高くない。 }
- input: { concept: use, attributes: [can], agent: anyone, object: { concept: tool, attributes: [this] } }
  ja: 誰でもこの道具を使える。
- input: { concept: bear, attributes: [past, passive], object: I, place: { name: 大阪 }, time: { date: "1990" } }
  ja: 私は1990年に大阪で生まれた。
- input: { concept: get back, attributes: [future, polite], agent: I, goal: you, time-to: tomorrow }
  ja: 私は明日までにあなたに連絡します。
- input: { concept: fall, attributes: [past], agent: { concept: profit, attributes: [plural] }, degree: sharp, time: { concept: quarter, ordinal: 3 } }
  ja: 第3四半期に利益が急激に減った。
- input: { concept: afford, attributes: [can, negative], agent: we, object: { concept: car, modifier: new } }
  ja: 私たちは新しい車を買う余裕がない。
- input: { concept: simmer, attributes: [request], object: it, instrument: { concept: heat, modifier: low }, duration: { concept: minute, quantity: 10 } }
  ja: 弱火で10分間それを煮込んでください。
- input: { concept: drink, attributes: [past], agent: he, object: { concept: coffee, quantity: { concept: cup, quantity: 3 } } }
  ja: 彼はコーヒーを3杯飲んだ。
- input: { concept: freeze, agent: { concept: water, attributes: [generic] }, place: { concept: below, object: { concept: degree, quantity: 0 } } }
  ja: 水は0度未満で凍る。
- input: { concept: far, theme: { concept: sun, attributes: [definite] }, source: { concept: earth, attributes: [definite] }, degree: { concept: kilometer, quantity: 150000000 } }
  ja: 太陽は地球から1億5000万キロメートル離れている。
- input: { concept: have, attributes: [past], agent: we, object: { concept: time, modifier: good } }
  ja: 私たちは楽しい時間を過ごした。
- input: { concept: surprise, attributes: [past, passive], object: I, agent: { concept: news, attributes: [definite] } }
  ja: 私はニュースに驚いた。
- input: { concept: help, attributes: [past], agent: { concept: medicine, attributes: [definite] }, object: { concept: sleep, agent: I } }
  ja: 薬は私が寝るのに役立った。
- { input: { concept: good, attributes: [comparative], theme: { concept: wait, agent: you } }, ja: あなたが待つほうが良い。 }
- { input: { concept: big, theme: { concept: room, attributes: [this] }, degree: twice, basis: that }, ja: この部屋はそれより二倍広い。 }
- input: { concept: know, agent: { concept: we, quantity: none }, object: { concept: answer, attributes: [definite] } }
  ja: 私たちの誰も答えを知らない。
- input: { concept: sleep, attributes: [past], agent: I, manner: well, time: { concept: night, modifier: last } }
  ja: 私は昨夜よく寝た。
- input: { concept: go, attributes: [past], agent: { id: i, concept: I }, purpose: { concept: buy, agent: { ref: i }, object: bread } }
  ja: 私はパンを買いに行った。
- input: { concept: meet, attributes: [past], agent: we, time: { concept: time, ordinal: 1 }, place: { name: Paris } }
  ja: 私たちは初めてParisで会った。
- input: { concept: say, attributes: [past], agent: { id: h, concept: he }, recipient: { ref: h }, object: { concept: tired, attributes: [quoted], theme: I } }
  ja: 彼は「私は疲れている」と独り言を言った。
- input: { concept: leave, attributes: [past], agent: { id: h, concept: he, agent-of: sigh }, object: she }
  ja: 彼はため息をつき、彼女のもとを去った。
- { input: { concept: come, attributes: [past], agent: he, goal: back }, ja: 彼は戻った。 }
- { input: { concept: see, attributes: [can, negative], object: { concept: star, attributes: [definite, plural] } }, ja: 星は見えない。 }
- { input: { concept: interest, agent: history, object: I }, ja: 私は歴史に興味がある。 }
- { input: { concept: depend, agent: it, object: { concept: rain, attributes: [question] } }, ja: それは雨による。 }
- input: { concept: go, attributes: [past], agent: { concept: and, member: [I, { concept: sister, possessor: I }] }, goal: park, time: { concept: Sunday, modifier: last } }
  ja: 私と姉妹はこの前の日曜日公園に行った。
- input: { concept: like, agent: I, object: { concept: cat, attributes: [plural] }, degree: more, basis: { concept: dog, attributes: [plural] } }
  ja: 私は犬より猫がもっと好きだ。
- input: { concept: clear, attributes: [future], theme: { concept: sky, attributes: [definite] }, time: afternoon }
  ja: 空は午後に晴れる。
- input: { concept: brush, attributes: [past], agent: { id: h, concept: he }, object: { concept: tooth, attributes: [plural], possessor: { ref: h } }, before: { concept: go, agent: { ref: h }, goal: bed } }
  ja: 彼は寝る前に歯を磨いた。
- input: { concept: stand, attributes: [progress], agent: { concept: man, agent-of: { concept: wear, object: hat } }, place: { concept: door, attributes: [definite, beside] } }
  ja: 帽子をかぶっている男がドアのそばに立っている。
- input: { concept: good, attributes: [comparative, question], theme: { concept: thing, attributes: [asked] }, basis: { concept: or, member: [this, that] } }
  ja: これとそれではどちらが良いのか。
- input: { concept: leave, attributes: [past], agent: he, circumstance: { concept: without, object: { concept: say, object: anything } } }
  ja: 彼は何も言わずに出ていった。
- input: { concept: make, attributes: [past], agent: { concept: news, attributes: [definite] }, object: she, complement: sad }
  ja: 彼女はニュースで悲しくなった。
- { input: { concept: used, theme: I, object: { concept: get up, manner: early } }, ja: 私は早く起きるのに慣れている。 }
- { input: { concept: necessary, attributes: [negative], theme: book.v }, ja: 予約する必要はない。 }
- input: { concept: call, attributes: [future, polite], agent: I, object: you, goal: back, time: later }
  ja: 私は後であなたに折り返し電話します。
- { input: { concept: transfer, attributes: [must], agent: you, place: { name: 成田 } }, ja: あなたは成田で乗り換えなければならない。 }
- input: { concept: run, agent: { concept: train, attributes: [definite, plural] }, frequency: { concept: minute, quantity: [10, every] } }
  ja: 電車は10分ごとに運行する。
