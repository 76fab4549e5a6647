# Continuations (formulas 12 to 15 of Nishida and Takamatsu), and aggregation.
- name: a long relative clause continues
  input:
    concept: buy
    attributes: [past]
    agent: I
    object:
      concept: clock
      object-of:
        concept: make
        attributes: [past]
        agent: { concept: uncle, possessor: I }
        material: wood
        place: { concept: village, attributes: [definite] }
        time: { date: "1990" }
  en: I bought a clock that my uncle made from wood in the village in 1990.
  ja: 私は時計を買ったが、それはおじが1990年に村で木材で作ったものだ。
- name: a short one stays
  input:
    concept: buy
    attributes: [past]
    agent: I
    object: { concept: clock, object-of: { concept: make, attributes: [past], agent: { concept: uncle, possessor: I } } }
  en: I bought a clock that my uncle made.
  ja: 私はおじが作った時計を買った。
- name: one that identifies its noun stays
  input:
    concept: buy
    attributes: [past]
    agent: I
    object:
      concept: clock
      attributes: [definite]
      object-of:
        concept: make
        attributes: [past]
        agent: { concept: uncle, possessor: I }
        material: wood
        place: { concept: village, attributes: [definite] }
        time: { date: "1990" }
  en: I bought the clock that my uncle made from wood in the village in 1990.
  ja: 私はおじが1990年に村で木材で作った時計を買った。
- name: one on the subject stays
  input:
    concept: come
    attributes: [past]
    agent:
      concept: man
      agent-of:
        concept: sell
        attributes: [past]
        object: fish
        recipient: we
        place: { concept: market, attributes: [definite] }
        time: yesterday
  en: A man who sold us a fish at the market yesterday came.
  ja: 昨日市場で私たちに魚を売った男が来た。
- name: a long purpose continues
  input:
    concept: buy
    attributes: [past]
    agent: { id: s, concept: she }
    object: truck
    purpose:
      concept: carry
      agent: { ref: s }
      object: { concept: vegetable, attributes: [plural], modifier: fresh }
      source: { concept: farm, attributes: [definite] }
      goal: { concept: market, attributes: [definite], modifier: new }
  en: She bought a truck to carry fresh vegetables from the farm to the new market.
  ja: 彼女はトラックを買ったが、それは新鮮な野菜を農場から新しい市場に運ぶためだ。
- name: a short purpose stays
  input: { concept: run, attributes: [past], agent: { id: s, concept: she }, purpose: { concept: win, agent: { ref: s } } }
  en: She ran to win.
  ja: 彼女は勝つために走った。
- name: a result continues
  input:
    concept: fall
    attributes: [past]
    object: { concept: price, attributes: [definite] }
    result: { concept: buy, attributes: [past], agent: we, object: house }
  en: "The price fell, so we bought a house."
  ja: 値段は下がり、その結果私たちは家を買った。
- name: shared subject and verb
  input:
    concept: and
    member:
      - { concept: buy, attributes: [past], agent: { id: h, concept: he }, object: bread }
      - { concept: buy, attributes: [past], agent: { ref: h }, object: milk }
  en: He bought bread and milk.
  ja: 彼はパンと牛乳を買った。
- name: shared subject
  input:
    concept: and
    member:
      - { concept: open, attributes: [past], agent: { id: h, concept: he }, object: { concept: box, attributes: [definite] } }
      - { concept: laugh, attributes: [past], agent: { ref: h } }
  en: He opened the box and laughed.
  ja: 彼は箱を開け、笑った。
- name: different subjects repeat the verb
  input:
    concept: and
    member:
      - { concept: drink, attributes: [past], agent: he, object: tea }
      - { concept: drink, attributes: [past], agent: she, object: coffee }
  en: "He drank tea, and she drank coffee."
  ja: 彼はお茶を飲み、彼女はコーヒーを飲んだ。
- name: a shared time is said once
  input:
    concept: and
    member:
      - { concept: sing, attributes: [past], agent: he, time: { id: y, concept: yesterday } }
      - { concept: dance, attributes: [past], agent: she, time: { ref: y } }
  en: "Yesterday, he sang, and she danced."
  ja: 昨日彼は歌い、彼女は踊った。
- name: different polarity is not merged
  input:
    concept: and
    member:
      - { concept: eat, attributes: [past], agent: { id: h, concept: he }, object: rice }
      - { concept: eat, attributes: [past, negative], agent: { ref: h }, object: meat }
  en: He ate rice and did not eat meat.
  ja: 彼は米を食べ、肉を食べなかった。
