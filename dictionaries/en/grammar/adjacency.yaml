# What may follow what: for each left edge, the right edges that it joins, best first.
adjacency:
  word: final before-consonant can comma opening quoted-stop start stop quoted-comma
  vowel: final before-vowel can comma opening quoted-stop start stop quoted-comma
  end: final stop quoted-stop quoted-last no-comma opening start can
  displaced: final stop quoted-stop any
  sentence: start stop quoted-stop quoted-last final comma no-comma opening

  # An ending has no text: it picks the form of the word before it.
  third: third final
  first-person: first-person final
  present-plural: present-plural final
  past: past final
  past-plural: past-plural past final
  participle: participle past final
  gerund: gerund final
  plural: plural final
  comparative: comparative final
  superlative: superlative final
  adverb: adverb final
  accusative: accusative final
  genitive: genitive final
  independent: independent final
  reflexive: reflexive accusative final

  not: final comma opening start
  after-can: can

  # A comma falls silent before another mark, and at the start.
  mark: final no-comma can opening quoted-stop quoted-last*9
  comma: final no-comma can
  silent-comma: final no-comma can quoted-comma
  at-opening: opening start
  after-quoted-stop: quoted-stop quoted-last
  quote-after-stop: stop quoted-stop quoted-last
  quote: final comma no-comma quoted-comma
