# How neighbours settle what a headword means.
- { name: a compound with a word of its own, input: { concept: rate, modifier: interest.n }, en: an interest rate, ja: 金利 }
- { name: the same with a relational adjective, input: { concept: cell, modifier: solar }, en: a solar cell, ja: 太陽電池 }
- { name: a description is no compound, input: { concept: dog, modifier: hot }, ja: "{熱い|暑い}犬" }
- { name: a named sense is kept near a literal, input: { concept: open, attributes: [past], agent: { literal: R2 }, object: window.n.01 }, ja: R2は窓を開けた。 }
- name: a relative clause survives a rewrite that moves its noun
  input: { concept: cat, attributes: [definite], object-of: { concept: weigh, attributes: [past], agent: he } }
  en: the cat that he weighed
  ja: 彼が重さを量った猫
- name: a relative clause survives a rewrite that gives it a new top
  input: { concept: boy, agent-of: { concept: run, attributes: [past], result: { concept: break, attributes: [past], object: window } } }
  ja: "走り、その結果窓が{割れた|壊れた}{男の子|少年}"
- { name: a lone word is a noun, input: { concept: ferry }, en: a ferry, ja: フェリー }
- { name: an instrument is tuned by pitch, input: { concept: tune, attributes: [past], agent: she, object: violin }, ja: 彼女はバイオリンを調律した。 }
- { name: any animal is taken in, input: { concept: adopt, attributes: [past], agent: we, object: puppy }, ja: 私たちは子犬を引き取った。 }
