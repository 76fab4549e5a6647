# Formulas 8 and 9 of Nishida and Takamatsu, with their forbidding conditions, in both directions.
- name: a thing has parts
  input: { concept: have, agent: { concept: bicycle, attributes: [this] }, object: { concept: wheel, quantity: 3 } }
  en: This bicycle has three wheels.
  ja: この自転車には車輪が3個ある。
- name: a place has people
  input: { concept: have, attributes: [negative], agent: { concept: village, attributes: [definite] }, object: doctor }
  en: The village does not have a doctor.
  ja: 村には医者がいない。
- name: a person has kin
  input: { concept: have, agent: she, object: { concept: son, quantity: 2 } }
  en: She has two sons.
  ja: 彼女には息子が2人いる。
- { name: what one owns is held, input: { concept: have, agent: she, object: piano }, en: She has a piano., ja: 彼女はピアノを持っている。 }
- name: what is in the hand is held
  input: { concept: have, agent: { id: h, concept: he }, object: stone, place: { concept: hand, possessor: { ref: h } } }
  en: He has a stone in his hand.
  ja: 彼は手に石を持っている。
- name: a meal is eaten
  input: { concept: have, attributes: [past], agent: they, object: breakfast }
  en: They had breakfast.
  ja: 彼らは朝食を食べた。
- name: a property
  input: { concept: have, agent: { concept: liquid, attributes: [this] }, object: { concept: density, modifier: high } }
  en: This liquid has a high density.
  ja: この液体は密度が高い。
- name: a body part
  input:
    concept: have
    agent: { concept: rabbit, attributes: [definite] }
    object: { concept: ear, attributes: [plural], modifier: long }
  en: The rabbit has long ears.
  ja: ウサギは耳が長い。
- name: a counted body part exists
  input: { concept: have, agent: { concept: insect, attributes: [definite] }, object: { concept: leg, quantity: 6 } }
  en: The insect has six legs.
  ja: 昆虫には脚が6本ある。
- name: existence at a person is having
  input: { concept: exist, place: he, object: { concept: daughter, quantity: 3 } }
  en: He has three daughters.
  ja: 彼には娘が3人いる。
- name: existence near a person is not
  input: { concept: exist, place: { concept: he, attributes: [near] }, object: dog }
  en: There is a dog near him.
  ja: 彼の近くに犬がいる。
- name: existence at a place is not
  input: { concept: exist, place: { concept: park, attributes: [definite] }, object: pond }
  en: There is a pond in the park.
  ja: 公園に池がある。
- name: a property of a part is having
  input: { concept: long, agent: { concept: giraffe, attributes: [definite] }, theme: neck }
  en: The giraffe has a long neck.
  ja: キリンは首が長い。
- name: the same in the past
  input: { concept: long, attributes: [past], agent: she, theme: hair }
  en: She had long hair.
  ja: 彼女は髪が長かった。
- name: a weight
  input: { concept: weigh, agent: { concept: baby, attributes: [definite] }, object: { concept: kilogram, quantity: 3 } }
  en: The baby weighs three kilograms.
  ja: 赤ちゃんは重さが3キログラムある。
