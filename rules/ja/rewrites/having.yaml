# Having against existing, and against having a property (formulas 8 and 9 of Nishida and Takamatsu).
terms:
  inalienable: is property|body_part.n.01|body_covering.n.01|noun.attribute|noun.body|color.n.01|voice.n.01|taste.n.01|smell.n.01|ceiling.n.01|wall.n.01|roof.n.01
  # The forbidding conditions: what one holds in the hand, owns or eats is not said with ある.
  belongings: is artifact.n.01|food.n.01|food.n.02|noun.food|noun.artifact|money.n.01|land.n.01 or literal or has member(belongings)
rewrites:
  - name: have-none
    match: { concept: have|exist, unless: negative, object: { id: $x, if: category=noun and not has quantity, attributes: [negative] } }
    replace: { attributes: [negative], object: $x }
  - name: have-a-meal
    match: { concept: have, object: { id: $x, if: is meal.n.01 }, unless: has place(is container.n.01|body_part.n.01) }
    replace: { concept: eat.v.01, object: $x }
  - name: have-a-property
    match:
      id: $have
      concept: have
      unless: has place|instrument or addressed or want or can
      agent: $owner
      object:
        id: $part
        if: inalienable and not has quantity|about
        modifier: { id: $quality, if: category=adjective and word.pos!=prefix|fixed }
    replace: { id: $quality, agent: $owner, theme: $part }
  - name: exist-with-someone
    match: { concept: exist, place: { id: $owner, if: is human and not positioned and not holder } }
    replace: { place: { id: $owner, attributes: [holder] } }
  - name: keep-an-animal
    match: { concept: have, agent: { id: $owner, if: is human }, object: { id: $x, if: is animal.n.01 and not is human } }
    replace: { concept: keep.v.15, agent: $owner, object: $x }
  # It names no concept, so that the idioms with "have" are tried first.
  - name: have-as-existence
    match:
      if: is have and not word.pinned
      unless: >-
        has place|instrument or (has agent(is actor or name) and has object(belongings or category=pronoun and not is
        indefinite-pronoun)) or addressed or want or passive or has agent(is actor) and has object(is physical_entity.n.01 and not living and has object-of(self=$self))
      agent: $owner
      object: $x
    replace: { concept: exist, place: { id: $owner, attributes: [holder] }, object: $x }
examples:
  - { input: { concept: have, agent: { concept: house, attributes: [this] }, object: garden }, text: この家には庭がある。 }
  - { input: { concept: have, attributes: [negative], agent: I, object: time }, text: "私には時間{が|は}ない。" }
  - input: { concept: have, agent: { concept: elephant, attributes: [generic] }, object: { concept: nose, modifier: long } }
    text: "{ゾウ|象}は鼻が長い。"
  - { input: { concept: have, agent: she, object: key, place: { concept: hand } }, text: 彼女は手に鍵を持っている。 }
  - { input: { concept: have, attributes: [past], agent: we, object: lunch }, text: 私たちは昼食を食べた。 }
  - { input: { concept: have, agent: I, object: { concept: cat, quantity: 2 } }, text: 私は猫を2匹飼っている。 }
  - { input: { concept: exist, place: she, object: { concept: brother, quantity: 2 } }, text: "彼女には{兄弟|兄|弟}が2人いる。" }
