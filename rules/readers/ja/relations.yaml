# The relation of each phrase to its head. `frame` is the relation for which the head's word asks for this particle.
roles:
  - { if: causative and not passive, set: role=causer }
  - { if: causative, set: role=agent }
  - { if: word.role, set: role=$word.role }
  - { if: word.said-as=transitive and not is transitive, set: role=causer }
  - { if: not verbal, set: role=theme }
  - { if: passive or headword=exist or word.said-as=intransitive, set: role=object }
  - { if: word.ergative and not has any(case=を) and not has any(person and (case=が or caseless)) and not addressed, set: role=object }
  - { set: role=agent }

terms:
  floating: not case and amount and focus-particle!=は
  # The verb's doer is a person, so a thing that has no particle is its object.
  somebody-does: >-
    not has any(case=を or case=と and clausal) and (addressed or want or not is thing-subject or word.listed or is
    verb.cognition|verb.consumption|verb.perception|verb.possession|verb.creation|verb.communication)
relations:
  - { if: opener, relation: member, set: joint=$headword }
  - { if: heading and head(predicate), relation: undefined-far }
  - { if: joint, relation: member }
  - { if: head(interjection) and person, relation: addressee }
  - { if: interjection or word.as=comment, relation: comment }
  - { if: governed and head(word.judging and not has any(caseless and not governed or case=が)), relation: theme }
  - { if: governed and owning, relation: possessor }
  - { if: governed and means, relation: $means }
  - { if: governed and age, relation: degree }
  - { if: completing, relation: complement }
  - { if: governed, relation: object }

  # Before a noun.
  - { if: adnominal and word.pointing, relation: modifier }
  - { if: adnominal and word.owner, relation: possessor }
  - { if: adnominal and link and not relator, relation: $link }
  - { if: adnominal and relator, relation: modifier }
  - { if: adnominal and means, relation: $means }
  - { if: adnominal and ranked, relation: ordinal }
  - { if: adnominal and amount and not (numeric and compound and not counter), relation: quantity }
  - { if: adnominal and asked and headword=amount, relation: quantity }
  - { if: adnominal and predicate and not verbal and not has any(case=が) and not past and not modal and not aspects, relation: modifier }
  - { if: adnominal and predicate and category=adjective and word.pos=verb and not has any(case=が), relation: modifier }
  - { if: adnominal and predicate and verbal and head(headword=reason), relation: content }
  - { if: adnominal and predicate and head(word.content or is idea.n.01|fact.n.01|opportunity.n.01|possibility.n.01|promise.n.01|method.n.01|ability.n.02|plan.n.01|rumor.n.01|sound.n.04|courage.n.01|intention.n.01|right.n.01|habit.n.02) and not past, relation: content }
  - { if: adnominal and predicate and motion and has goal and head(headword=way|road), relation: content }
  - { if: adnominal and predicate and head(moment), relation: time, inverse: true }
  - { if: adnominal and predicate and takes-object and not has object and not passive and (has agent|causer|theme or not head(actor)) and not (head(location) and motion), relation: object, inverse: true }
  - { if: adnominal and predicate and role=agent and not has agent and (head(actor) or not has object and not head(location) or not head(location or is artifact.n.01)), relation: agent, inverse: true, set: gapped }
  - { if: adnominal and predicate and role=object and not has object, relation: object, inverse: true, set: gapped }
  - { if: adnominal and predicate and role=theme and not has theme, relation: theme, inverse: true, set: gapped }
  # 車が盗まれた男性: the noun owns the clause's subject, and the clause has no arc to it.
  - { if: adnominal and predicate and head(living) and has any(case=が and common-noun and not possessed), relation: content, set: detached }
  - { if: adnominal and predicate and head(location) and motion, relation: goal, inverse: true }
  - { if: adnominal and predicate and head(location), relation: place, inverse: true }
  - { if: adnominal and predicate and verbal and head(is artifact.n.01), relation: instrument, inverse: true }
  - { if: adnominal and predicate and verbal and head(person) and has agent, relation: recipient, inverse: true }
  - { if: adnominal and predicate, relation: content }
  - { if: adnominal and case=から, relation: source }
  - { if: adnominal and case=へ|まで, relation: goal }
  - { if: adnominal and case=と, relation: partner }
  - { if: adnominal and (case=で or positioned or within or word.nominal), relation: place }
  - { if: compound and name and head(person and not name), relation: apposition }
  - { if: adnominal and case=の and head(numeric and counter), relation: possessor }
  - { if: adnominal and (compound or adjectival or modifying or adverbial or span or asked and not person), relation: modifier }
  - { if: adnominal and common-noun and person and head(name), relation: apposition }
  - { if: adnominal and is substance.n.01|material.n.01 and not has any and head(is artifact.n.01), relation: modifier }
  - { if: adnominal and head(is noun.act or subpos=サ変接続) and not actor and not moment and not has any, relation: object }
  - { if: adnominal and location and head(not is noun.location|noun.attribute|noun.time|noun.quantity) and (place-name or is individual), relation: place }
  - { if: adnominal and not actor and not moment and not has any and not this and not that and not name and not head(is noun.attribute|noun.location|noun.relation|noun.body|noun.time) and category=noun, relation: modifier }
  - { if: adnominal, relation: possessor }

  # Clauses.
  - { if: link=and and te and head(feeling or word.felt), relation: cause }
  - { if: link=and|but|juxtapose, relation: member, set: joint=$link lends-subject }
  - { if: so-that and past, relation: manner }
  - { if: so-that and head(word.clause=よう or is verb.communication), relation: object, score: 1, set: ordered }
  - { if: link=condition and whenever and head(past), relation: time }
  # A subordinate clause that marks its subject with が keeps it to itself.
  - { if: link and subject(case=が), relation: $link }
  - { if: link, relation: $link, set: lends-subject }
  - { if: case=と and clausal and head(reporting), relation: object, score: 2 }
  - { if: case=と and clausal and head(takes-object), relation: object }
  - { if: case=と and clausal and head(reporting), relation: complement }
  - { if: case=と and clausal, relation: cause }

  # Phrases that say their own relation.
  - { if: times and not case, relation: frequency }
  - { if: means, relation: $means }
  - { if: relator, relation: circumstance }
  - { if: word.as and (not case or case=に|で) and word.as!=condition, relation: $word.as }
  - { if: freed and person and head(word.object=に|と or word.vi), relation: partner }
  - { if: freed and not adjectival, relation: object }
  - { if: (adverb-form or case=に and adjectival) and head(word.complement or lemma=なる|する|見える|感じる|思う), relation: complement, score: 2 }
  - { if: adverb-form or (adjectival and (case=に or freed or not case and not focus-particle and not nominalised)), relation: manner }
  - { if: headword=more and head(numeric), relation: quantity }
  - { if: headword=more and head(has object(category=pronoun and word.phrase) or has any(headword=anything|something)), relation: modifier, onto: object }
  - { if: headword=more and next(counter), relation: quantity, onto: object }
  - { if: headword=much and head(existing and has any(case=が and common-noun)), relation: quantity, onto: object }
  - { if: word.degree and head(not verbal), relation: degree }
  - { if: adverbial and word.time and case=から, relation: time-from }
  - { if: adverbial and word.time and case!=から|まで, relation: time }
  - { if: adverbial and word.sentence, relation: comment }
  - { if: adverbial and word.degree, relation: degree }
  - { if: adverbial and (not case or case=に|と), relation: manner }
  - { if: not case and numeric and is unit and head(headword=cost|have|need or lemma=かかる), relation: object }
  - { if: not case and span, relation: duration }
  - { if: caseless and numeric and is unit and head(motion), relation: path }
  - { if: caseless and numeric and is unit and head(has object), relation: quantity, onto: object }
  - { if: caseless and numeric and is unit and head(adjectival), relation: degree }
  - { if: floating and head(has object(nominal) or takes-object and has any(caseless and nominal and not amount and not person and not moment)), relation: quantity, onto: object }
  - { if: floating and head(has agent|theme(not person or not focus-particle)), relation: quantity, onto: agent theme }
  - { if: not case and category=quantifier and not focus-particle and (head(not takes-object) or word.degree), relation: degree }
  - { if: caseless and moment and focus-particle=は and head(copular and nominal and not has any(case=が or caseless and not moment)), relation: theme, set: subject }
  - { if: caseless and headword=time and head(existing), relation: object }
  - { if: (caseless or case=に) and moment and frame!=complement and not head(word.object=が and not has any(case=が) and is verb.emotion), relation: time }
  - { if: caseless and not focus-particle and comma and name and head(addressed or question or has any(focus-particle=は or case=が)), relation: addressee }

  # Case particles.
  - { if: case=が and not nominalised and head(headword=good and word.object=が), relation: about, score: 1 }
  - { if: case=が and head(word.object=が and not has any(case=を)) and (not person or head(not can and (word.pos!=verb or has any(caseless and person)))), relation: object, score: 1 }
  - { if: case=が and head((can or want) and takes-object and not has any(case=を)) and not actor, relation: object }
  - { if: case=に and nominalised and verbal and not past and not frame, relation: purpose }
  - { if: case=が and head(headword=have|contain), relation: object }
  - { if: case=が and head(adjectival and has any(focus-particle=は and not case and nominal and not moment)) and head(word.object), relation: object }
  - { if: case=が, relation: $head.role, set: subject }
  - { if: case=を and head(causative and not passive and (word.vi or actor and not takes-object)) or case=を and head(role=causer and not causative), relation: agent }
  - { if: case=を and head(word.source=を and not (word.listed and word.object=を)) and location, relation: source, score: 1 }
  - { if: frame=place and case=に and head(is verb.contact and takes-object), relation: goal, score: 1.2 }
  - { if: frame and case=を, relation: $frame, score: 1 }
  - { if: case=を and head(word.vi and word.said-as!=transitive and motion or word.said-as=intransitive and motion), relation: path, score: -0.5 }
  - { if: case=を and head(not takes-object), relation: object, score: -4 }
  - { if: case=を and head(word.object and word.object!=が), relation: object, score: -2 }
  - { if: case=を, relation: object }
  - { if: case=に|によって|から and head(causative and passive) and actor, relation: causer }
  - { if: case=に and head(causative) and actor, relation: agent }
  - { if: case=に and head(word.other-doer), relation: recipient }
  - { if: case=に|によって|から and head(passive) and (actor or case=によって) and not (frame=complement and head(has any(person and caseless)) and common-noun), relation: agent }
  - { if: case=に and head(headword=have|need|contain) and (person or focus-particle=は), relation: agent, set: subject }
  - { if: case=に and focus-particle=は and person and head(can or word.object=が), relation: $head.role, set: subject }
  - { if: frame=complement and case=に and head(not word.vi and not has object and headword=do|play), relation: goal, score: -1 }
  - { if: frame=complement and case=と and person and not head(has object), relation: partner }
  - { if: case=から and head(word.source=に), relation: source, score: 1.2 }
  - { if: frame and not (frame=place and person), relation: $frame, score: 1.2 }
  - { if: case=に and head(existing or adjectival and location), relation: place }
  - { if: case=に and span, relation: frequency }
  - { if: case=に and head(motion) and (subpos=サ変接続 or is noun.act) and not location, relation: purpose }
  - { if: case=に|へ and actor and not location and head(verbal and not motion), relation: recipient }
  - { if: case=に and head(adjectival), relation: beneficiary }
  - { if: case=に and head(motion or is verb.contact|verb.possession|verb.change), relation: goal }
  - { if: case=に and location, relation: place }
  - { if: case=に and head(takes-object and not has object and not passive and not has any(caseless and not person and not moment)), relation: object, score: -1 }
  - { if: case=に|へ, relation: goal, score: -0.5 }
  - { if: case=で and vehicle and head(not motion and word.vi and verb-class!=state and is verb.body), relation: place }
  - { if: case=で and vehicle and not within and not positioned, relation: means }
  - { if: case=で|から and head(word.when=made), relation: material }
  - { if: case=で and is sun.n.01|sun.n.02, relation: cause }
  - { if: case=で and (location or within), relation: place }
  - { if: case=で and (span or moment or age), relation: time }
  - { if: case=で and numeric, relation: purpose }
  - { if: case=で and (is language.n.01 or not category), relation: place }
  - { if: case=で and is ill_health.n.01|phenomenon.n.01|noun.feeling|mishap.n.02|misfortune.n.01|reason.n.01|reason.n.02, relation: cause }
  - { if: case=で and is substance.n.01|material.n.01 and head(is verb.creation), relation: material }
  - { if: case=で and is noun.act|noun.event|noun.group|noun.communication|noun.cognition, relation: place }
  - { if: case=で, relation: instrument }
  - { if: case=によって, relation: means }
  - { if: case=と and head(word.complement or reporting) and not person, relation: complement }
  - { if: case=と, relation: partner }
  - { if: case=から and moment, relation: time-from }
  - { if: case=から, relation: source }
  - { if: case=まで and moment, relation: time-to }
  - { if: case=まで, relation: goal }

  # は, も and no particle take the relation that is left.
  - { if: head(headword=cost or lemma=かかる) and not numeric and not person, relation: agent, set: subject }
  - { if: said-of and head(takes-object), relation: object }
  - { if: not person and not name and head(word.object=が and word.pos!=verb), relation: object }
  - { if: headword!=you and (focus-particle!=は or not actor) and head((imperative or request) and takes-object), relation: object }
  - { if: not actor and not word.nominal and head((imperative or request) and verbal), relation: about }
  - { if: nominalised and question and head(verbal), relation: object }
  - { if: word.nominal and head(verbal and motion), relation: goal }
  - { if: word.nominal and head(verbal), relation: place }
  - { if: not actor and head(requesting and takes-object), relation: object }
  - { if: not actor and not name and head(takes-object and role=agent and (somebody-does and not has any(governed or numeric and is unit) or has any(person and caseless))), relation: object }
  - { if: not actor and head(word.object=が), relation: object }
  - { if: location and not actor and head(motion and role=agent) and not focus-particle, relation: goal }
  - { if: focus-particle!=は and head(takes-object and role=agent and has any(person and focus-particle=は and not case) and not has object), relation: object }
  - { relation: $head.role, set: subject }
  - { if: head(takes-object and role!=object), relation: object }
  # 象は鼻が長い, and 彼は財布を盗まれた.
  - { if: head(not verbal or role=object or word.vi) and focus-particle and nominal and not location, relation: possessor, onto: theme object agent, score: -1 }
  - { if: location, relation: place }
  - { if: amount, relation: degree }
  - { relation: about, score: -2 }
