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
