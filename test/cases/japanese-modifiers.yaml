# Japanese: adjectives, adverbs and relators.
- input: { concept: guarantee.n, modifier: { concept: as_long_as.p, object: { concept: live.v.02, agent: I } } }
  ja: 私が暮らしている限りの保証
- { input: { concept: heavy, attributes: [comparative], theme: gold, basis: silver }, ja: 金は銀より重い。 }
- { input: { concept: cat.n, attributes: [negative] }, ja: 猫以外 }
- { input: { concept: think, agent: I, object: it, complement: strange }, ja: 私はそれを奇妙だと思う。 }
- { input: { concept: like, agent: I, object: red.a }, ja: 私は赤いのが好きだ。 }
- { input: { concept: person, quantity: { value: 100, degree: about } }, ja: 約100人 }
- { input: { concept: come, attributes: [past], agent: he, time: suddenly }, ja: 彼は突然来た。 }
- input: { concept: walk, attributes: [past], agent: he, manner: { concept: slowly, attributes: [negative] } }
  ja: 彼はゆっくりではなく歩いた。
- { input: { concept: speak, attributes: [past], agent: he, manner: { concept: quiet, attributes: [only] } }, ja: 彼は静かにだけ話した。 }
- { input: { concept: speak, attributes: [past], agent: he, manner: { concept: quiet, attributes: [also] } }, ja: 彼は静かにも話した。 }
- { input: { concept: bag, modifier: { concept: heavy, degree: too } }, ja: 重すぎるかばん }
- { input: { concept: mountain, attributes: [definite], modifier: { concept: high, attributes: [superlative] } }, ja: 最も高い山 }
- { input: { concept: box, modifier: { concept: heavy, attributes: [equative] } }, ja: 同じくらい重い箱 }
- { input: { concept: difficult, theme: it, degree: less }, ja: それはそれほど難しくない。 }
- { input: { concept: go, attributes: [past], agent: he, circumstance: without.p }, ja: 彼はそれなしで行った。 }
- input:
    concept: know
    agent: I
    object: everything
    circumstance: { concept: except.p, object: { concept: come, attributes: [past], agent: he } }
  ja: 私は彼が来たことを除いてすべてを知っている。
- { input: { concept: like.p, theme: it, object: { concept: dream, attributes: [progress], agent: I } }, ja: それは私が夢を見ているかのようだ。 }
- input: { concept: against.p, theme: { concept: plan, attributes: [definite] }, object: { concept: law, attributes: [definite] } }
  ja: 計画は法律に対するものだ。
- { input: { concept: against.p, theme: he, object: { concept: move, agent: we } }, ja: 彼は私たちが動くことに対するものだ。 }
