# What a word's spelling shows. A rule never overrides a fact that the dictionary or an earlier rule has given.
shapes:
  # The first sound, for "a" and "an". Capitals are read as letters unless they can be read as a word.
  - { lemma: '^(8|1[18](,?\d{3})*(?![\d,])|1[18]\d\d(?!\d))', set: onset=vowel }
  - { lemma: '^([FHLMNRSX][AEIOU][A-Z]{2}|S[CKLMNPTW][AEIOU][A-Z]|U([A-Z0-9]|\b))', set: onset=consonant }
  - { lemma: '^([AEFHILMNORSX]([A-Z0-9]|\b)|[fhlmnrsx]([^a-z]|[^aeiouy]*$))', set: onset=vowel }
  - { lemma: '^([Uu]ni(?![nmd])|[Uu][bcfklrstv][aeiou]|[Ee]u|[Ee]we|[Oo]nce|[Oo]ne\b)', set: onset=consonant }
  - { lemma: "^([AEIOUaeiouÉéÀàÅåÖö]|[Hh](our|onest|onou?r|eir))", set: onset=vowel }
  - { if: onset=vowel, set: left=vowel }

  # An adverb or adjective of several words: "by chance", "side by side".
  - { lemma: '^\S+ \S', set: phrase }
  # Verbs. A phrasal verb is said as its first word, and the rules place the rest.
  - { if: category=verb, unless: past, lemma: '^(\S+) (.+)$', set: base=$1 particle=$2 }
  - { if: category=verb, unless: past, lemma: "^(.+-)([^-]+)$", set: before-base=$1 base=$2 }
  - if: category=verb unknown
    unless: past stress particle
    lemma: "^(counter|inter|under|fore|over|with|back|down|for|mis|dis|out|pre|sub|off|be|co|de|en|em|in|re|un|up|a(?=[^aeiou][aeiou]))([^aeiouy]*[aeiouy].+|[^aeiouy]+[oy])$"
    set: before-base=$1 base=$2
  - { if: category=verb, lemma: "ic$", set: class=verb }
  - { if: category=verb, lemma: "^([^aeiou]*|s?qu)[aeiou][^aeiouwxyh]$", set: class=doubling-verb }
  - { if: category=verb stress=final, lemma: "[^h]$", set: class=doubling-verb }
  - { if: category=verb, unless: stress, lemma: "(qu|[^aeiou])[aeiou][bgp]$", set: class=doubling-verb }
  - { if: category=verb, set: class=verb }

  # Nouns. A compound inflects its head.
  - if: category=noun
    unless: plural verbatim
    lemma: "^(.+?)([- ](?:in|of|at|by|on|de)[- ].+|(?<=er)-(?:by|up|on))$"
    set: base=$1 after-base=$2
  - { if: category=noun, unless: plural verbatim base, lemma: "^(.+[- ])([^- ]+)$", set: before-base=$1 base=$2 }
  - if: category=noun
    unless: plural
    lemma: "(man|foot|tooth|goose|[ml]ouse|child|person|fish|sheep|deer)$"
    set: plural-without-s
  - { if: category=noun plural, unless: plural~s$, set: plural-without-s }
  - { if: category=noun, unless: verbatim, lemma: "^(?!human|.*woman)[a-z].*man$", set: masculine }
  - { if: category=noun unknown, lemma: "(ation|osis|ism|ity|ness)$", set: mass }
  - { if: category=noun, lemma: "(ation|ance|ence|ism|ity|ness|th)$", set: abstract }
  - { if: after-base, set: plural-without-s }
  - { if: category=noun, unless: verbatim, lemma: '^\p{Lu}', set: capitalised }
  - { if: category=noun, unless: plural-only verbatim, set: class=noun }

  # Adjectives and adverbs: which take -er and -est.
  - if: category=adjective
    unless: periphrastic
    lemma: "^(?!.*[^e]ed$|.*ing$)[^aeiouyA-Z -]*([aeiouy]+[^aeiouy -]*e?|[aeiou]+[^aeiouy -]+y)$"
    set: graded
  - { if: comparative, set: graded }
  - { if: category=adjective, lemma: "^[^aeiou]*[aeiou][^aeiouwxy]$", set: class=doubling-adjective }
  - { if: category=adjective, set: class=adjective }
  - { if: category=adjective, unless: adverb, lemma: "(ly| .*)$", set: no-adverb }
  - { if: category=adverb comparative, set: class=adjective }
  - { if: category=pronoun, set: class=pronoun }
