# What kind of phrase a node makes. Every other file tests these.
inherited: subject time in-quotation
terms:
  tensed: (past or present or future) and not default-tense
  modal: can or may or must or should or might or would
  addressed: imperative or request or invitation
  # A verb with the marks of a noun names its event: "the decision".
  nominalised: >-
    category=verb and (definite or indefinite or plural or this or that or has possessor|ordinal) and not (tensed
    or addressed or question)
  predication: >-
    (category=verb and not nominalised) or has theme or (category=adjective and has agent|causer) or ((tensed or addressed)
    and category=noun|adjective|pronoun and not fills any)
  clausal: predication or has scope(clausal) or (category=coordinator and has member(clausal))
  adverbial: category=adverb|relator|interjection or (category=coordinator and has member(adverbial))
  adjectival: (category=adjective and not predication) or (category=coordinator and has member(adjectival))
  personal-pronoun: is personal and not name
  blank: empty and dependents=0
  positioned: on or under or above or inside or near or beside or behind or in-front or between
  light: size<=2 and not clausal
  heavy: clausal or size>7 or (has any-of|purpose|content(clausal) and not mentioned)
