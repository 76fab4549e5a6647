# Japanese: constructions of news and debate.
- { input: { concept: begin, attributes: [past], agent: fight.v }, ja: 戦いが始まった。 }
- input:
    concept: prefer
    agent: { id: i, concept: I }
    object: { concept: walk, agent: { ref: i } }
    basis: { concept: wait, agent: { ref: i } }
  ja: 私は待つより歩くほうを好む。
- { input: { concept: work.v, attributes: [past, negative], agent: { concept: method, quantity: either } }, ja: どちらの方法もうまくいかなかった。 }
- input:
    concept: forbid
    agent: { concept: law, attributes: [definite] }
    object: { concept: smoke.v, agent: { id: visitor, concept: visitor, attributes: [plural] } }
    complement: { ref: visitor }
  ja: 法律は訪問者がたばこを吸うことを禁じる。
- input:
    concept: trust.v
    agent: { id: child, concept: child, attributes: [plural] }
    object: { concept: adult, agent-of: { concept: praise.v, object: { ref: child } } }
  ja: 子供は自分を褒める大人を信頼している。
- input:
    concept: eat
    agent: { id: goat, concept: goat, attributes: [definite] }
    object: { concept: anything, object-of: { concept: find, agent: { ref: goat } } }
  ja: ヤギは見つけるものなら何でも食べる。
- input:
    concept: money
    attributes: [definite]
    object-of: { concept: need, attributes: [passive], purpose: { concept: repair.v, object: { concept: roof, attributes: [definite] } } }
  ja: 屋根を修理するのに必要なお金
- input: { concept: buy, attributes: [past], agent: she, object: { concept: book, quantity: more }, basis: I }
  ja: 彼女は私より多くの本を買った。
- input: { concept: afford, attributes: [can, negative], agent: { id: we, concept: we }, object: { concept: wait, agent: { ref: we } } }
  ja: 私たちは待つ余裕がない。
- input:
    concept: sentence.v
    attributes: [past]
    agent: { concept: judge.n, attributes: [definite] }
    object: { id: thief, concept: thief, attributes: [definite] }
    goal: { concept: imprison, object: { ref: thief }, duration: { concept: year, quantity: 2 } }
  ja: 裁判官は泥棒に2年間の禁錮刑を言い渡した。
- { input: { concept: end.v, attributes: [past], object: { concept: dance.v, attributes: [definite] } }, ja: 踊りが終わった。 }
- { input: { concept: say, attributes: [past], agent: he, object: { concept: nothing, attributes: [quoted] } }, ja: 彼は「何も」と言った。 }
- { input: { concept: refuse, attributes: [past], agent: she, manner: firm.a }, ja: 彼女はきっぱりと拒否した。 }
- { input: { concept: rest.n, attributes: [definite], possessor: { concept: week, attributes: [definite] } }, ja: 週の残り }
- input:
    concept: fault.n
    theme: it
    possessor: you
    condition: { concept: and, member: [rain.v, { concept: leak.v, agent: { concept: roof, attributes: [definite] } }] }
  ja: 雨が降り、屋根が雨漏りするなら、それはあなたの責任だ。
