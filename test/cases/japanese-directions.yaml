# Japanese: directions as compound verbs, and deeds done to oneself.
- input:
    concept: blow
    attributes: [past]
    agent: { concept: wind, attributes: [definite] }
    object: { concept: hat, attributes: [definite] }
    goal: away
  ja: 風は帽子を吹き飛ばした。
- input: { concept: send, attributes: [past], agent: she, object: { concept: parcel, attributes: [definite] }, goal: back.r }
  ja: 彼女は小包を送り返した。
- { input: { concept: run, attributes: [past], agent: { concept: boy, attributes: [definite] }, goal: up.r }, ja: 男の子は駆け上がった。 }
- input: { concept: look, attributes: [past], agent: he, object: { concept: valley, attributes: [definite] }, goal: down.r }
  ja: 彼は谷を見下ろした。
- input: { concept: pull, attributes: [past], agent: he, object: { concept: sword, attributes: [definite] }, goal: out.r }
  ja: 彼は剣を抜き出した。
- { input: { concept: rush, attributes: [past], agent: they, goal: around.r }, ja: 彼らは駆け回った。 }
- input:
    concept: run
    attributes: [past]
    agent: { concept: cat, attributes: [definite] }
    goal: { concept: away.r, source: { concept: dog, attributes: [definite] } }
  ja: 猫は犬から逃げた。
- input:
    concept: crawl
    attributes: [past]
    agent: { concept: baby, attributes: [definite] }
    goal: { concept: back.r, goal: { concept: bed, attributes: [definite] } }
  ja: 赤ちゃんはベッドにはって戻った。
- input: { concept: carry, attributes: [past], agent: they, object: { concept: sofa, attributes: [definite] }, goal: away }
  ja: 彼らはソファを運び去った。
- input: { concept: drag, attributes: [past], agent: he, object: { concept: boat, attributes: [definite] }, goal: back.r }
  ja: 彼はボートを引きずり戻した。
- input: { concept: pull, attributes: [past], agent: he, object: { concept: rope, attributes: [definite] }, goal: up.r }
  ja: 彼はロープを引っ張り上げた。
- input: { concept: drag, attributes: [past], agent: he, object: { concept: sack, attributes: [definite] }, goal: down.r }
  ja: 彼は袋を引きずり下ろした。
- input: { concept: push, attributes: [past], agent: he, object: { concept: cart, attributes: [definite] }, goal: out.r }
  ja: 彼はカートを押し出した。
- input: { concept: push, attributes: [past], agent: he, object: { concept: plug, attributes: [definite] }, goal: in.r }
  ja: 彼はプラグを押し込んだ。
- input: { concept: drag, attributes: [past], agent: he, object: { concept: sack, attributes: [definite] }, goal: around.r }
  ja: 彼は袋を引きずり回した。
- { input: { concept: fly, attributes: [past], agent: { concept: crow, attributes: [definite] }, goal: away }, ja: カラスは飛び去った。 }
- { input: { concept: float, attributes: [past], agent: { concept: balloon, attributes: [definite] }, goal: up.r }, ja: 風船は浮き上がった。 }
- { input: { concept: jump, attributes: [past], agent: { concept: cat, attributes: [definite] }, goal: down.r }, ja: 猫は跳び下りた。 }
- { input: { concept: crawl, attributes: [past], agent: { concept: crab, attributes: [definite] }, goal: out.r }, ja: カニははい出た。 }
- { input: { concept: jump, attributes: [past], agent: { concept: frog, attributes: [definite] }, goal: in.r }, ja: カエルは跳び込んだ。 }
- { input: { concept: run, attributes: [past], agent: { concept: horse, attributes: [definite] }, goal: by.r }, ja: 馬は走って通り過ぎた。 }
- { input: { concept: swim, attributes: [past], agent: { concept: duck, attributes: [definite] }, goal: around.r }, ja: アヒルは泳ぎ回った。 }
- input: { concept: say, attributes: [past], agent: she, object: { concept: no-answer, attributes: [quoted] }, goal: back.r }
  ja: 彼女は「いいえ」と言い返した。
- input: { concept: come, attributes: [past], agent: { concept: letter, attributes: [definite] }, source: { concept: away.r, degree: far.r } }
  ja: 手紙は遠くから来た。
- input: { concept: show, attributes: [past], agent: { id: fox, concept: fox, attributes: [definite] }, object: { ref: fox } }
  ja: キツネは姿を現した。
- input: { concept: hide, attributes: [past], agent: { id: child, concept: child, attributes: [definite] }, object: { ref: child } }
  ja: 子供は隠れた。
- { input: { concept: defend, attributes: [past], agent: { id: he, concept: he }, object: { ref: he } }, ja: 彼は身を守った。 }
- { input: { concept: amuse, attributes: [past], agent: { id: we, concept: we }, object: { ref: we } }, ja: 私たちは楽しんだ。 }
