# Endings, articles and auxiliaries.
morphemes:
  -s: ∅ left=third
  -am: ∅ left=first-person
  -are: ∅ left=present-plural
  -ed: ∅ left=past
  -were: ∅ left=past-plural
  -en: ∅ left=participle
  -ing: ∅ left=gerund
  -plural: ∅ left=plural
  -er: ∅ left=comparative
  -est: ∅ left=superlative
  -ly: ∅ left=adverb
  -accusative: ∅ left=accusative
  -genitive: ∅ left=genitive
  -independent: ∅ left=independent
  -self: ∅ left=reflexive
  "'s": "'s left=mark attach=left"
  "'": "' left=mark attach=left"
  non-: non- attach=right

  a: [a right=before-consonant, an right=before-vowel]
  not: [not left=not, not left=after-can attach=left]
  can: can right=can

  be: be class=verb third=is first-person=am present-plural=are past=was past-plural=were participle=been gerund=being
  have: have class=verb third=has past=had participle=had
  do: do class=verb past=did participle=done
  make: make class=verb past=made participle=made
  begin: begin class=doubling-verb past=began participle=begun
  continue: continue class=verb
  finish: finish class=verb
  want: want class=verb
  need: need class=verb
lemmas:
  be.v: third=is first-person=am present-plural=are past=was past-plural=were participle=been gerund=being auxiliary complement=bare
  have.v: third=has past=had participle=had no-passive
  do.v: past=did participle=done
  singe.v: gerund=singeing
