# Japanese: amounts, partial denial and the place of も, さえ and しか.
- input:
    concept: come
    attributes: [past]
    agent: { concept: thousand.n, attributes: [plural], possessor: { concept: tourist, attributes: [plural] } }
  ja: 何千もの観光客が来た。
- input: { concept: read, attributes: [past], agent: she, object: { concept: lot.n, possessor: { concept: book, attributes: [plural] } } }
  ja: 彼女は多くの本を読んだ。
- input: { concept: buy, attributes: [past], agent: I, object: { concept: couple.n, possessor: { concept: egg, attributes: [plural] } } }
  ja: 私はいくつかの卵を買った。
- { input: { concept: come, attributes: [past], agent: { concept: bird, quantity: { concept: number.n, modifier: large } } }, ja: 多数の鳥が来た。 }
- input: { concept: add, attributes: [past], agent: she, object: { concept: salt, quantity: { concept: amount.n, modifier: small } } }
  ja: 彼女は少しの塩を入れた。
- { input: { concept: equal.v, agent: { concept: and, member: [4, 9] }, object: 13 }, ja: 4足す9は13だ。 }
- { input: { concept: equal.v, agent: 10, object: { concept: and, member: [6, 4] } }, ja: 6足す4は10だ。 }
- { input: { concept: equal.v, agent: 40, object: that }, ja: それは40だ。 }
- input: { concept: find, attributes: [past], agent: we, object: { concept: coin, quantity: 1, modifier: single } }
  ja: 私たちは硬貨を1枚見つけた。
- { input: { concept: have, attributes: [negative], agent: I, object: { concept: idea, modifier: single } }, ja: 私には考えが1つもない。 }
- input: { concept: find, attributes: [past, negative], agent: we, object: { concept: coin, quantity: 1 } }
  ja: 私たちは硬貨を1枚も見つけられなかった。
- { input: { concept: little, theme: { concept: water, attributes: [definite] } }, ja: 水は少ない。 }
- input:
    concept: pass
    attributes: [past]
    agent: { concept: student, attributes: [definite], quantity: { concept: all, attributes: [negative] } }
  ja: すべての学生が通ったわけではない。
- input: { concept: cheap, theme: { concept: ticket, attributes: [definite], quantity: { concept: all, attributes: [negative] } } }
  ja: すべてのチケットが安いわけではない。
- { input: { concept: agree, attributes: [past], agent: { concept: everyone, attributes: [negative] } }, ja: みんなが賛成したわけではない。 }
- input: { concept: right, attributes: [negative], theme: { concept: teacher, attributes: [definite] }, time: always }
  ja: 先生はいつも正しいわけではない。
- { input: { concept: buy, attributes: [past, also], agent: she, object: milk }, ja: 彼女は牛乳も買った。 }
- { input: { concept: laugh, attributes: [past, also], agent: I }, ja: 私も笑った。 }
- { input: { concept: tired, attributes: [also], theme: I }, ja: 私も疲れている。 }
- { input: { concept: have, attributes: [negative, even], agent: he, object: pen }, ja: 彼はペンさえ持っていない。 }
- { input: { concept: swim, attributes: [can, negative, even], agent: he }, ja: 彼は泳ぐことさえできない。 }
- { input: { concept: sleep, attributes: [past, only], agent: I, duration: { concept: hour, quantity: 3 } }, ja: 私は3時間しか寝なかった。 }
- { input: { concept: have, agent: she, object: { concept: coin, quantity: { value: 2, degree: only } } }, ja: 彼女には2枚の硬貨しかない。 }
- { input: { concept: town, theme: it, modifier: [such, quiet] }, ja: それはとても静かな町だ。 }
- { input: { concept: alone, attributes: [past], theme: she, degree: all }, ja: 彼女はひとりぼっちだった。 }
- { input: { concept: alike, theme: they, modifier: just.r }, ja: 彼らはそっくりだ。 }
- input: { concept: look, agent: { concept: cloud, attributes: [definite] }, degree: a little.r, manner: { concept: like.p, object: whale } }
  ja: 雲は少しクジラのように見える。
- input: { concept: annoy, attributes: [past], agent: he, object: we, degree: { concept: end.n, attributes: [negative] } }
  ja: 彼は私たちをいつまでもいらいらさせた。
- input:
    concept: sell
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: book, attributes: [plural], possessor: { ref: he }, quantity: all }
  ja: 彼は自分の本をすべて売った。
- input: { concept: die, attributes: [past], agent: { value: 4, possessor: { concept: sheep, attributes: [definite, plural], quantity: 9 } } }
  ja: 9頭の羊のうち4匹が死んだ。
- { input: { concept: sheep, quantity: { concept: and, attributes: [between], member: [40, 50] } }, ja: 40から50頭の羊 }
- { input: { concept: car, quantity: { concept: hundred.n, quantity: several } }, ja: 数百の車 }
- { input: { concept: count, attributes: [past], agent: she, object: they }, ja: 彼女はそれらを数えた。 }
- { input: { date: "2030-05-01", time-to: { date: "2030-06-01" } }, ja: 2030年5月1日から2030年6月1日まで }
