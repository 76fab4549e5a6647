# Networks from a failed analysis (Kikuchi and Kojima).
- name: a temporary node takes a later predicate
  input: { concept: and, member: [{ temporary: true, agent: I, object: tea }, { concept: drink, agent: she, object: coffee }] }
  en: "I drink tea, and she drinks coffee."
  ja: 私はお茶を飲み、彼女はコーヒーを飲む。
- name: a temporary node takes an earlier predicate with its tense
  input:
    concept: and
    member: [{ concept: sell, attributes: [past], agent: I, object: car }, { temporary: true, agent: she, object: bicycle }]
  en: "I sold a car, and she sold a bicycle."
  ja: 私は車を売り、彼女は自転車を売った。
- name: a temporary node takes the polarity
  input:
    concept: and
    member:
      - { temporary: true, agent: I, object: meat }
      - { concept: eat, attributes: [negative, past], agent: she, object: { concept: egg, attributes: [plural] } }
  en: "I did not eat meat, and she did not eat eggs."
  ja: 私は肉を食べず、彼女は卵を食べなかった。
- name: a temporary node with no sister
  input: { temporary: true, agent: he, object: { concept: homework, attributes: [definite] } }
  en: He does the homework.
  ja: 彼は宿題をする。
  warns: true
- name: a near part is bracketed in place
  input: { concept: sell, attributes: [past], agent: she, object: { concept: car, attributes: [definite], undefined-near: winter } }
  en: "*** She sold the <winter> car."
  ja: "*** 彼女は<冬>車を売った。"
  warns: true
- name: a near part on the predicate
  input:
    concept: sell
    attributes: [past]
    agent: she
    object: { concept: car, attributes: [definite] }
    undefined-near: mountain
  en: "*** She sold the car <a mountain>."
  ja: "*** 彼女は車を<山>売った。"
  warns: true
- name: a far part goes in front
  input:
    concept: sell
    attributes: [past]
    agent: she
    object: { concept: car, attributes: [definite] }
    undefined-far: { concept: and, member: [music, art] }
  en: "*** Music and art: she sold the car."
  ja: "*** 音楽と芸術：彼女は車を売った。"
  warns: true
- name: a part that fits the one vacant slot takes it
  input: { concept: destroy, attributes: [past], agent: they, undefined-near: { concept: bridge, attributes: [definite] } }
  en: They destroyed the bridge.
  ja: 彼らは橋を破壊した。
  warns: true
- name: a far part does so too
  input: { concept: destroy, attributes: [past], agent: they, undefined-far: { concept: bridge, attributes: [definite] } }
  en: They destroyed the bridge.
  ja: 彼らは橋を破壊した。
  warns: true
