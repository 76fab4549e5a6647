# The preposition of a noun phrase, from its relation, its governor's word and its own.
terms:
  asked-adverb: >-
    asked and not positioned and not has modifier and (
      (headword=place and via place|goal) or (headword=time and via time) or (headword=reason and via cause|purpose)
      or (headword=amount and via duration|frequency) or (headword=way and via manner|means|degree|instrument|complement))
modules:
  preposition:
    - { define: head=$self }
    - { pick: member, as: head, type: any }
    - first:
        - { if: category=coordinator and head(positioned) }
        - if: >-
            head(adverbial or word.adverbial) and not via source|time-from|time-to|basis|possessor|about|after|before or
            head(category=relator) or asked-adverb
        - { if: head(adjectival) and not via complement|basis, define: as-adverb }
        - { if: positioned and not (via agent|theme|object|possessor and again), call: position }
        - { name: this-way, if: via path|goal and headword=way and (this or that) }
        - { if: via place|goal|source|path, call: preposition-of-space }
        - { if: via time|time-from|time-to|duration|frequency|after|before|while, call: preposition-of-time }
        - { if: via agent|causer|theme|object|recipient|complement|partner|beneficiary, call: preposition-of-participant }
        - { if: via instrument|means|manner and head(is language.n.01), define: prep=in }
        - { if: via manner|circumstance|condition and head(word.scale-point and (has quantity|modifier|possessor or this or that)), define: prep=at }
        - { if: via means and headword=foot|horseback and dependents=0, define: prep=on determined }
        - { if: via instrument and headword=mechanism|method|process|procedure, define: prep=by }
        - { if: via instrument, define: prep=with }
        - if: via means and head((is conveyance.n.03|communication.n.02 or word.channel) and not has any(not (compounding and dependents=0)) and not (definite or this or that or plural))
          define: prep=by determined
        - { if: via means and head(is artifact.n.01 and not is conveyance.n.03|way.n.06), define: prep=with }
        - { if: via means, define: prep=by }
        - { if: via material and from(category=verb), define: prep=from }
        - { if: via manner and headword=way|manner|fashion|style|voice|tone|line|row|circle|direction|order, define: prep=in }
        - { if: via manner|circumstance, define: prep=with }
        - { if: via degree and from(headword=fine|charge|cost|pay) }
        - { if: via degree|quantity and (is unit or value or headword=percent or (has quantity(value) and headword!=time)) and from(category=verb or is noun.act|noun.process|noun.event), define: prep=by }
        - { if: via basis and from(superlative or has degree(headword=least|most)) and not plural-phrase, define: prep=$head.word.place|in }
        - { if: via basis and from(superlative or has degree|quantity(headword=least|most)), define: prep=of }
        - { if: via basis and from(word.basis), define: prep=$from.word.basis }
        - { if: via basis and from(has manner|time|object|complement(equative or has modifier|quantity(equative or headword=same))), define: prep=as }
        - { if: via basis and from(has object|agent|theme|complement|time(comparative or is more|less or has modifier|quantity(comparative or is more|less))), define: prep=than }
        - { if: via basis and from(equative or headword=same), define: prep=as }
        - { if: via basis and from(word.object and not comparative and category!=noun and not has object and not has degree(is less)), define: prep=$from.word.object }
        - { if: via basis and from(category=verb and not comparative and not has degree|manner|quantity(category!=noun or has quantity(not value))), define: prep=compared_with }
        - { if: via basis and from(is noun.act|noun.event|noun.process|measure.n.02 and has degree(has quantity(value))), define: prep=compared_with }
        - { if: via basis, define: prep=than }
        - { if: via about and from(predicate and category=noun and headword=question|matter and not has agent|possessor), define: prep=of }
        - { if: via about, define: prep=$from.word.about|about }
        - { if: via cause and asked, define: prep=for }
        - { if: via cause and from(word.cause) and (not from(word.cause=with) or is noun.feeling|noun.state|noun.attribute), define: prep=$from.word.cause }
        - { if: via cause and (headword=reason or from(word.about=for or category=interjection)), define: prep=for }
        - { if: via cause, define: prep=because_of }
        - { if: via purpose, define: prep=for }
        - { if: via result, emit: comma, define: prep=resulting_in }
        - { if: via condition, define: prep=in_case_of }
        - { if: via concession, define: prep=despite }
        - { if: via content and from(word.object), define: prep=$from.word.object }
        - { if: via possessor|material|content|member|modifier, define: prep=of }

  preposition-of-participant:
    - { define: case=object }
    - first:
        - { if: via agent and from(noun-said and not has object|possessor|recipient), define: prep=of }
        - { if: via agent|causer, define: prep=by }
        - { if: via theme and not fronted, define: prep=about }
        - { if: via theme }
        - { if: via object and from(category=relator) }
        - { if: via object and from(headword=ask|beg and category=verb) and category=noun and not asked and not quoted and not is communication.n.02|attribute.n.02|measure.n.02 and headword!=question|truth|way|thing|reason|favor|opinion and not from(has source), define: prep=for }
        - { if: via object and from(headword=appeal) and headword=decision|ruling|verdict|sentence|conviction|judgment }
        - { if: via object and from(headword=agree) and headword=term|condition|proposal|request|demand|deal|change|offer, define: prep=to }
        - { if: via object and from(word.about=of and word.recipient=bare and has recipient(self!=$self)), define: prep=of }
        - { if: via object and from(category=verb and not noun-said), define: prep=$from.word.object }
        - { if: via object and from(word.object=from and has source), define: prep=of }
        - { if: via object, define: prep=$from.word.object|of }
        - { if: via recipient and (fronted or relative-pronoun) and from(word.recipient=bare and (headword=ask or not has object(not clausal))) }
        - { if: via recipient and from(word.recipient=bare), define: prep=to }
        - { if: via recipient, define: prep=$from.word.recipient|to }
        - { if: via partner, define: prep=$from.word.partner|with }
        - { if: via beneficiary, define: prep=for }
        - { if: head(adjectival) and from(headword=serve|use|present) }
        - { if: from(word.complement), define: prep=$from.word.complement }
        - { if: not head(adjectival) and not name and from(not is takes-complement), define: prep=as }
examples:
  - input: { concept: cancel, attributes: [past], object: { concept: flight, attributes: [definite] }, cause: fog }
    text: The flight was canceled because of fog.
  - input: { concept: pay, attributes: [past], agent: she, means: { concept: transfer.n, attributes: [uncounted] } }
    text: She paid by transfer.
  - input: { concept: speak, attributes: [past], agent: he, manner: { concept: voice.n, modifier: low } }
    text: He spoke in a low voice.
  - { input: { concept: drive, agent: she, manner: { concept: care.n, modifier: great } }, text: She drives with great care. }
  - input:
      concept: rise.v
      attributes: [past]
      agent: { concept: price.n, attributes: [plural] }
      degree: { concept: percent, quantity: 4 }
    text: Prices rose by four percent.
  - input: { concept: tall, attributes: [superlative], theme: he, basis: { concept: boy, attributes: [definite, plural] } }
    text: He is the tallest of the boys.
  - { input: { concept: different, theme: this, basis: that }, text: This is different from that. }
  - input:
      concept: improve
      attributes: [past]
      object: { concept: harvest.n, attributes: [definite] }
      basis: { concept: year, modifier: last.a }
    text: The harvest improved compared with last year.
  - { input: { concept: die, attributes: [past], agent: he, cause: hunger.n }, text: He died of hunger. }
  - input: { concept: leave, attributes: [past], agent: I, cause: { concept: reason.n, attributes: [this] } }
    text: I left for this reason.
  - input: { concept: resign, attributes: [past, question], agent: he, cause: { concept: offense, attributes: [asked] } }
    text: "Which offense did he resign for?"
  - { input: { concept: save, agent: we, purpose: { concept: house.n, modifier: new } }, text: We save for a new house. }
  - input: { concept: fail, attributes: [past], agent: { concept: pump.n, attributes: [definite] }, result: flood.n }
    text: "The pump failed, resulting in a flood."
  - input: { concept: run, attributes: [imperative], condition: { concept: fire.n, attributes: [uncounted] } }
    text: "In case of fire, run."
  - input: { concept: sail, attributes: [past], agent: they, concession: { concept: storm.n, attributes: [definite] } }
    text: "Despite the storm, they sailed."
  - input:
      concept: withdrawal
      attributes: [definite]
      object: { concept: troops, attributes: [definite] }
      source: { concept: city, attributes: [definite] }
    text: the withdrawal of the troops from the city
  - { input: { concept: tell, attributes: [past], agent: she, object: it, recipient: he }, text: She told it to him. }
  - { input: { concept: sing, attributes: [past], agent: I, beneficiary: she }, text: I sang for her. }
