# Named conditions that the other files share.
terms:
  person: is human or kind=人名 or titled or (name and not place-name and kind!=組織 and not category) or headword=everyone
  actor: person or is actor or kind=組織
  living: person or is animate
  speaker: headword=i|we
  place-name: kind=地域
  positioned: on or under or above or inside or near or beside or behind or in-front or between
  location: >-
    place-name or positioned or word.place-word or word.nominal or is
    location.n.01|structure.n.01|facility.n.01|way.n.06|body_of_water.n.01|geological_formation.n.01|land.n.04|educational_institution.n.01|institution.n.01|celestial_body.n.01|noun.location|workplace.n.01|social_event.n.01|gathering.n.01|mercantile_establishment.n.01|furniture.n.01|forest.n.01|sky.n.01
  vehicle: is conveyance.n.03
  moment: dated or word.time or word.adverbial or (category=noun and is period|meal.n.01 and not is meal.n.01 and not span)
  # A length of time, as against a point in it.
  span: lasting or (numeric and not age and is period|unit and is noun.time and not has ordinal)
  amount: (numeric and not dated and not span and not word.as and (counter or not word.listed)) or category=quantifier
  adjectival: category=adjective or (not category and (pos=形容詞 or subpos=形容動詞語幹))
  verbal: category=verb or (not category and pos=動詞)
  adverbial: category=adverb and not word.nominal or (not category and pos=副詞)
  nominal: noun and not adjectival and not adverbial and not (verbal and predicate)
  common-noun: noun and not name and not dated and (category=noun or not category and not numeric) and not same and not is individual
  clausal: predicate or quotation=clause
  # The particle does not show the case: は, も or none at all.
  caseless: not case and (tail=noun|focus or word.phrase) and not predicate-end and not link
  modal: can or may or must or should or want or might or need or would
  addressed: imperative or request or invitation
  motion: is verb.motion|travel.v.01 or word.motion
  takes-object: >-
    (verbal or word.object) and not word.said-as=intransitive and (word.object or word.said-as=transitive or not word.vi)
  reporting: word.clause=と or is verb.communication|verb.cognition
  existing: headword=exist|have and pos!=名詞
  feeling: >-
    word.felt or
    headword=hungry|thirsty|tired|sleepy|happy|glad|sad|lonely|afraid|busy|sorry|sick|ready|angry|worried|surprised|fond|ashamed|nervous|bored|satisfied|interested|sure|late|drunk|married|exhausted|proud|grateful|disappointed
  possessed: has possessor or this or that or asked or word.the
  # 言ったこと is what was said, where the verb has no other object.
  wants-thing: lemma=言う|いう|おっしゃる|する|やる|知る|起こる|起きる|話す|聞く|考える|望む|思う|欲しい and not previous(case=を|と|に or adverb-form)
  relative: is relative.n.01|parent.n.01|spouse.n.01|family.n.01|family.n.02|boss.n.03|lover.n.01 and not headword=child|baby
  body-part: is body_part.n.01|body_covering.n.01|body.n.01
