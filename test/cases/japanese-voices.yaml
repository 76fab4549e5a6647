# Japanese: who acts and who is acted on, where English leaves it to word order.
- input: { concept: warn, attributes: [past], recipient: { id: d, concept: driver }, object: { concept: drink, attributes: [negative], agent: { ref: d } } }
  ja: 運転手は飲まないように警告された。
- input: { concept: come, attributes: [past], agent: { id: s, concept: she }, purpose: { concept: see, agent: { ref: s }, object: I } }
  ja: 彼女は私に会いに来た。
- input: { concept: copy.v, agent: { id: v, concept: program, attributes: [this] }, object: { ref: v } }
  ja: このプログラムは自らをコピーする。
- input: { concept: rich, attributes: [past], theme: he, causer: invention }
  ja: 彼は発明で裕福になった。
- input: { concept: problem, theme: { concept: expensive, theme: land } }
  ja: 土地が高いことが問題だ。
- input: { concept: believe, attributes: [can, negative], agent: I, object: { concept: win, agent: we } }
  ja: 私は私たちが勝ったと信じられない。
- input: { concept: town, modifier: [quiet, safe] }
  ja: 静かで安全な町
- input: { concept: cut, attributes: [can], agent: you, object: it, instrument: { concept: knife, attributes: [only] } }
  ja: あなたはナイフでしかそれを切れない。
- input: { concept: grow.v.07, attributes: [past], agent: they, object: rice, duration: { concept: year, quantity: { concept: thousand, attributes: [plural] } } }
  ja: 彼らは何千年も米を育てていた。
- input: { concept: dog, object-of: { concept: toward.p, goal-of: { concept: run, attributes: [past], agent: child } } }
  ja: それに向かって子供が走った犬
- input: { concept: want, agent: I, object: { concept: write, agent: she, instrument: pen } }
  ja: 私は彼女にペンで書いてほしい。
- input: { concept: mean, attributes: [past], agent: it, object: { concept: thing, object-of: { concept: endanger, cause: collapse } } }
  ja: それは崩壊の危機にさらされているものを意味した。
- input: { concept: wind.n, place: grass }
  ja: 草の中の風
