# An English adjective that holds the part which Japanese describes. Only Japanese-shaped input is changed, since the
# dictionary has the phrases.
transfers:
  - name: tall
    only: en
    en: { concept: tall.a, theme: $x }
    ja: { concept: high.a, agent: $x, theme: { concept: height.n|stature.n|back.n } }
  - name: short
    only: en
    en: { concept: short.a, theme: $x }
    ja: { concept: low.a, agent: $x, theme: { concept: height.n|stature.n } }
  - name: hungry
    only: en
    en: { concept: hungry.a, theme: $x }
    ja: { concept: empty.a, agent: $x, theme: { concept: stomach.n|belly.n } }
  - name: full
    only: en
    en: { concept: full.a, theme: $x }
    ja: { concept: full.a, agent: $x, theme: { concept: stomach.n|belly.n } }
  - name: thirsty
    only: en
    en: { concept: thirsty.a, theme: $x }
    ja: { concept: dry.a, agent: $x, theme: { concept: throat.n } }
  - name: clever
    only: en
    en: { concept: clever.a, theme: $x }
    ja: { concept: good.a, agent: $x, theme: { concept: head.n } }
  - name: stupid
    only: en
    en: { concept: stupid.a, theme: $x }
    ja: { concept: bad.a, agent: $x, theme: { concept: head.n } }
  - { name: lucky, only: en, en: { concept: lucky.a, theme: $x }, ja: { concept: good.a, agent: $x, theme: { concept: luck.n } } }
  - name: unlucky
    only: en
    en: { concept: unlucky.a, theme: $x }
    ja: { concept: bad.a, agent: $x, theme: { concept: luck.n } }
  - name: strong
    only: en
    en: { concept: strong.a, theme: $x }
    ja: { concept: strong.a, agent: $x, theme: { concept: power.n } }
  - name: impatient
    only: en
    en: { concept: impatient.a, theme: $x }
    ja: { concept: short.a, agent: $x, theme: { concept: spirit.n } }
  - name: timid
    only: en
    en: { concept: timid.a, theme: $x }
    ja: { concept: small.a, agent: $x, theme: { concept: spirit.n } }
  - name: talkative
    only: en
    en: { concept: talkative.a, theme: $x }
    ja: { concept: light.a, agent: $x, theme: { concept: mouth.n } }
  - name: discreet
    only: en
    en: { concept: discreet.a, theme: $x }
    ja: { concept: hard.a, agent: $x, theme: { concept: mouth.n } }
  - name: expensive
    only: en
    en: { concept: expensive.a, theme: $x }
    ja: { concept: high.a, agent: $x, theme: { concept: price.n } }
  - name: cheap
    only: en
    en: { concept: cheap.a, theme: $x }
    ja: { concept: low.a|cheap.a, agent: $x, theme: { concept: price.n } }
examples:
  - { input: { concept: high, agent: she, theme: height }, en: She is tall. }
  - { input: { concept: low, agent: she, theme: height }, en: She is short. }
  - { input: { concept: empty, agent: she, theme: stomach }, en: She is hungry. }
  - { input: { concept: full, agent: she, theme: stomach }, en: She is full. }
  - { input: { concept: dry, agent: she, theme: throat }, en: She is thirsty. }
  - { input: { concept: good, agent: she, theme: head }, en: She is clever. }
  - { input: { concept: bad, agent: she, theme: head }, en: She is stupid. }
  - { input: { concept: good, agent: she, theme: luck }, en: She is lucky. }
  - { input: { concept: bad, agent: she, theme: luck }, en: She is unlucky. }
  - { input: { concept: strong, agent: she, theme: power }, en: She is strong. }
  - { input: { concept: short, agent: she, theme: spirit }, en: She is impatient. }
  - { input: { concept: small, agent: she, theme: spirit }, en: She is timid. }
  - { input: { concept: light, agent: she, theme: mouth }, en: She is talkative. }
  - { input: { concept: hard, agent: she, theme: mouth }, en: She is discreet. }
  - { input: { concept: high, agent: { concept: ticket, attributes: [this] }, theme: price }, en: This ticket is expensive. }
  - { input: { concept: low, agent: { concept: ticket, attributes: [this] }, theme: price }, en: This ticket is cheap. }
