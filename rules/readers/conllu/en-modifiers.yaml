# English auxiliaries, determiners, adjectives and adverbs. A row with attributes alone makes no node.
languages:
  en:
    roles:
      auxiliary:
        - { word: be, attributes: progress }
        - { word: have, under: state, attributes: experience, facts: perfect }
        - { word: have, attributes: result, facts: perfect }
        - { word: shall, under: question, attributes: should, facts: modal }
        - { word: will shall, attributes: future, facts: modal }
        - { word: would, attributes: would, facts: modal }
        - { word: can, attributes: [can, present], facts: modal }
        - { word: could, under: question addresses-us, attributes: [can, polite], facts: modal }
        - { word: could, attributes: [can, past], facts: modal }
        - { word: may, under: addresses-us, attributes: may, facts: modal }
        - { word: may might, attributes: might, facts: modal }
        - { word: must, attributes: [must, present], facts: modal }
        - { word: should ought, attributes: should, facts: modal }
        - { word: need, attributes: need }
      # By their forms, before an infinitive.
      semi-modal:
        - { word: have has had, attributes: must }
        - { word: able, attributes: can }
        - { word: unable, attributes: [can, negative] }
        - { word: going gon, attributes: future }
        - { word: about, attributes: about-to }
        - { word: used, attributes: habit }
        - { word: ought, attributes: should, facts: modal }
        - { word: supposed, attributes: should, facts: passive }
      determiner:
        - { word: the, attributes: definite }
        - { word: a, under: -has:quantity, attributes: indefinite }
        - { word: a }
        - { word: this these, attributes: this }
        - { word: that those, attributes: that }
        - { word: which what, attributes: asked }
        - { word: whatever whichever, concept: any, relation: quantity }
        - { word: whose, relation: possessor }
        - { if: quantifier|=half, relation: quantity }
        - { relation: modifier }
      modifier:
        - { if: ordinal, relation: ordinal }
        - { if: quantifier -value, relation: quantity }
        - { if: value, under: measure|is:unit, relation: quantity }
        - { under: adjective|adverb, relation: degree }
        - { relation: modifier }
      number:
        - { if: date|literal|after-head, under: -measure, relation: modifier }
        - { relation: quantity }
      adverb:
        - { word: not, attributes: negative }
        - { word: also as_well, attributes: also }
        - { word: only, under: -value, attributes: only }
        - { word: even, attributes: even }
        - { word: more, under: adjective|adverb, attributes: comparative }
        - { word: most, under: adjective|adverb, attributes: superlative }
        - { word: as, under: adjective|adverb, attributes: equative }
        - { word: over, under: value|measure, concept: more_than.r.90, relation: degree }
        - { word: under, under: value|measure, concept: less_than.r.90, relation: degree }
        - { word: where, relation: place }
        - { word: when, relation: time }
        - { word: why, relation: cause }
        - { word: how, under: verb, relation: manner }
        - { word: how, under: adjective|adverb, concept: amount, relation: degree, attributes: asked }
        - { word: long, under: verb, relation: duration }
        - { word: a_lot a_bit a_little, relation: degree }
        - { word: here there, under: =go|=come|=get|=move|=return|=travel|=bring|=send, relation: goal }
        - word: >-
            however therefore thus hence moreover furthermore nevertheless nonetheless meanwhile instead indeed perhaps maybe
            probably apparently unfortunately fortunately of_course for_example for_instance in_fact on_the_other_hand
            otherwise consequently additionally by_the_way after_all at_best at_worst
          under: clause
          relation: comment
        - word: always never often sometimes usually rarely seldom frequently occasionally again once twice ever daily annually
          under: clause
          relation: frequency
        - word: >-
            now then today yesterday tomorrow tonight soon already still yet recently later earlier early late currently
            previously formerly eventually finally immediately initially originally afterwards subsequently no_longer so_far
            at_first at_last
          under: clause
          relation: time
          facts: setting
        - { word: here there abroad everywhere somewhere anywhere nowhere elsewhere nearby, relation: place, facts: setting }
        - { word: home back away, under: is:verb.motion, relation: goal }
        - { if: fronted, relation: comment }
        - { under: verb, if: quantifier, relation: degree }
        - { under: verb, relation: manner }
        - { under: noun -clause, if: after-head, relation: modifier }
        - { relation: degree }
