# An English verb that holds what falls in Japanese. Its manner is the noun's modifier (TR 2 of Nishida and Takamatsu).
transfers:
  - name: rain
    en: { concept: rain.v.01, unless: has object|agent }
    ja: { concept: fall.v, unless: has agent, object: { concept: rain.n, carry: { modifier: manner } } }
  - name: snow
    en: { concept: snow.v.01, unless: has object|agent }
    ja: { concept: fall.v, unless: has agent, object: { concept: snow.n, carry: { modifier: manner } } }
examples:
  - { input: { concept: fall, attributes: [past], object: { concept: snow, modifier: heavy } }, en: It snowed heavily. }
  - { input: { concept: rain, attributes: [past], manner: heavy }, ja: 激しい雨が降った。 }
