# What kind of phrase a node makes. Every other file tests these.
inherited: subject sentence-topic time polite gap
terms:
  tensed: (past or present or future) and not default-tense
  modal: can or may or must or should or might or would or need or want
  addressed: imperative or request or invitation
  nominalised: >-
    category=verb and (definite or indefinite or plural or this or that or has possessor|ordinal or named-event) and not (tensed
    or addressed or question) and not wants-a-clause
  # An event that fills a role and has a clause of its own upon it: 昨年始まった交渉.
  named-event: word.verbal-noun and not default-tense and has object-of|agent-of(category=verb and word.clause!=と) and fills agent|object|goal|about|cause and not modal and not negative
  # A verb with no noun of its own cannot take の phrases, so it keeps its case particles before こと.
  wants-a-clause: word.pos=verb and not word.verbal-noun and has agent|object|goal|manner and not has possessor|modifier|quantity
  predication: >-
    (category=verb and not nominalised) or has theme or ambient or (category=adjective and (has agent|causer or quoted and has object)) or (not fills any and
    ((category=adjective and (word.pinned or has time|object|cause)) or (category=noun|adjective|pronoun and (tensed or addressed))))
  clausal: predication or has scope(clausal) or (category=coordinator and has member(clausal) and not mixed)
  # A participant that joins a deed and a thing is a list of nouns: 食べることとコーヒー.
  mixed: not quoted and not root and fills agent|theme|object|about and has member(category=noun|pronoun and not predication and not word.pinned)
  adjectival: (category=adjective and not predication) or (category=coordinator and has member(adjectival))
  adverbial: (category=adverb|relator|interjection and not word.nominal) or (category=coordinator and has member(adverbial))
  positioned: on or under or above or inside or near or beside or behind or in-front or between
  # The hearer can tell which one is meant.
  identified: >-
    definite or this or that or generic or name or literal or date or mentioned or is personal|this|that or is one and dependents=0 or has
    possessor|ordinal or has modifier(superlative) or (category=coordinator and has member(identified))
  living: is animate or (name and not headword) or has member(living)
  holds-question: asked or has quantity|possessor|modifier|degree(holds-question)
