# An ending with no text (∅) only picks the form of the word before it. Its left edge is that form's name.
morphemes:
  -first: ∅ left=first
  -second: ∅ left=second
  -third: ∅ left=third
  -plural: ∅ left=plural
  -second-plural: ∅ left=second-plural
  -imperative: ∅ left=imperative
  -participle: ∅ left=participle
  -past: [∅ left=past, ∅ left=past-e, ∅ left=past-weak]
  -past-second: [st left=past attach=left, est left=past-e attach=left, st left=past-weak attach=left]
  -past-plural: [en left=past attach=left, en left=past-e attach=left, n left=past-weak attach=left]
  -past-second-plural: [t left=past attach=left, et left=past-e attach=left, t left=past-weak attach=left]

  -genitive: ∅ left=genitive
  -oblique: ∅ left=oblique
  -accusative: ∅ left=accusative
  -dative: ∅ left=dative
  -comparative: ∅ left=comparative
  -superlative: ∅ left=superlative
  -e: e left=stem attach=left
  -em: em left=stem attach=left
  -en: en left=stem attach=left
  -er: er left=stem attach=left
  -es: es left=stem attach=left
  -n: n attach=left
  -s: s attach=left
  # Joins the words on its two sides: an + rufen.
  joint: ∅ attach=both
adjacency:
  word: final comma opening start stop quote
  end: final stop no-comma opening start
  plural: plural final
  genitive: genitive final
  oblique: oblique final
  accusative: accusative final
  dative: dative final
  comparative: comparative final
  superlative: superlative final
  stem: stem final
