# Japanese: manners that suit their verb, and participants that need no second mention.
- input: { concept: realize, attributes: [past], agent: she, object: mistake, manner: quick }
  ja: 彼女はすぐに間違いに気づいた。
- input: { concept: say, attributes: [past], agent: she, object: hello, manner: soft }
  ja: 彼女は「こんにちは」と小声で言った。
- input: { concept: flow, attributes: [past], agent: river, manner: gentle }
  ja: 川が静かに流れた。
- input: { concept: speak, attributes: [past], agent: he, manner: grave.a }
  ja: 彼は真剣に話した。
- input: { concept: breathe, attributes: [can], agent: she, manner: easy }
  ja: 彼女は楽に呼吸できる。
- input: { concept: tired, attributes: [past], theme: we, degree: complete.a }
  ja: 私たちはすっかり疲れていた。
- input: { concept: dangerous, theme: it, degree: extreme }
  ja: それは非常に危険だ。
- input: { concept: try, attributes: [past], agent: we, manner: { concept: good, attributes: [superlative] } }
  ja: 私たちは最善を尽くした。
- input: { concept: sleep, attributes: [may], agent: { id: y, concept: you }, manner: { concept: long.a, attributes: [equative], basis: { concept: want, agent: { ref: y } } } }
  ja: あなたは好きなだけ長く寝てもいい。
- input: { concept: swim, attributes: [past], agent: { id: s, concept: she }, manner: { concept: fast.a, attributes: [equative], basis: { concept: swim, attributes: [can], agent: { ref: s } } } }
  ja: 彼女はできるだけ速く泳いだ。
- input: { concept: sweet, theme: { concept: walk, agent: one, place: forest } }
  ja: 森を歩くのは心地よい。
- input: { concept: inhabit, agent: bear.n, object: { concept: forest, attributes: [this] } }
  ja: この森にはクマが住んでいる。
- input: { concept: laugh, attributes: [past], agent: { id: i, concept: I }, cause: { concept: reason, object-of: { concept: know, attributes: [negative], agent: { ref: i } } } }
  ja: なぜか、私は笑った。
- input: { concept: beg, attributes: [past], agent: { id: s, concept: she }, recipient: { id: h, concept: he }, object: { concept: help, agent: { ref: h }, object: { ref: s } } }
  ja: 彼女は彼に助けてくれるように懇願した。
- input: { concept: seem, attributes: [past], recipient: I, object: { concept: dream.v, agent: I } }
  ja: 私は夢を見ているようだった。
- input: { concept: horse, modifier: die.v }
  ja: 死にかけている馬
- input: { concept: sell, agent: they, object: { concept: kind.n, quantity: all, possessor: fruit } }
  ja: 彼らはあらゆる種類の果物を売る。
