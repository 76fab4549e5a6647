version: 1
language: { separator: " " }
words:
  snorkit: miu
  sleep.v.01: [zaza, zuzu]
  bed.n.01: toko
classes: { soft: toko }
shapes:
  - { if: category=verb, set: class=verb }
paradigms:
  verb: { ending: u, forms: { past: ita } }
morphemes:
  -past: ∅ left=past
  on: ue
  in: naka
groups: { places: on in }
cooccurrence:
  agent: { zuzu: sleepers }
numerals:
  plain: { rules: { 0: "{plain}", 2: futa, 3: "{plain}" } }
adjacency: { word: start final, end: final }
