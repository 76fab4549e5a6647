# The entry module: a node is a sentence, or a dependent that brings its own preposition or conjunction.
modules:
  entry:
    - first:
        - { if: main, call: sentence }
        - { if: displaced, call: displaced-part }
        - { call: dependent }

  dependent:
    - first:
        - { if: via any-of and not marked, call: relative }
        - if: relative-pronoun and within and (via time or (via place and not positioned) or (via cause and headword=reason))
          call: relative-adverb
        - { name: parenthesis, if: aside and via apposition|comment and (literal or has quantity(value) or (name and from(name))), emit: open-parenthesis, call: phrase, then: [{ emit: close-parenthesis }] }
        - name: there-again
          if: again and via place|goal and category=noun and not within and not positioned and since=0 and is location.n.01|structure.n.01|geological_formation.n.01|land.n.04|plot.n.02|garden.n.01 and (via place or from(word.goal))
          emit: there
        - { if: quoted and not again and not via member|scope, call: quoted-part }
        - { if: clausal and not again, call: subordinate-clause }
        - then:
            - { if: via member, call: joint }
            - { if: set-off, emit: comma }
            - { if: not marked and not via member, call: preposition }
            - { if: via member and positioned, call: position }
            - { if: prep and (only or even) and prep!=bare and not fronted and not has quantity and not via agent|object, call: leading-particle }
            - { name: just-for, if: prep and has degree and not has quantity and category=noun, walk: degree, where: headword=just|exactly|precisely|right }
            - { if: prep=bare, define: -prep }
            - first:
                # The phrase goes in front, and the window comes back for the preposition: "What did she cut it with?"
                - { name: stranded, if: fronted and prep and stranding, call: phrase, return: true, emit: $prep }
                - { emit: $prep, call: phrase }
            - { if: set-off, emit: comma }

  # "Only in winter", not "in only winter".
  leading-particle:
    - { if: only, emit: only, else: [{ emit: even }] }
    - { define: -only -even }

  phrase:
    - first:
        # "A pen to write with": the noun that the purpose belongs to is not said again.
        - { name: purpose-gap, if: again and from(purposed=$self and subject!=$self) and (category=noun or via object) }
        - { if: relative-pronoun and within, call: relative-pronoun }
        - { if: again and (category!=adjective|adverb|quantifier|relator or has theme|possessor or (category=quantifier and not fills quantity|modifier|degree)) and not value and not date, call: second-mention }
        - { if: has scope, call: denial }
        - { if: category=coordinator, call: coordination }
        - { if: predication, call: clause }
        - { if: category=relator and aside and headword=according_to, call: citation }
        - { if: category=relator, call: relator-phrase }
        - { if: category=adjective|adverb|interjection, call: modifier-phrase }
        - { if: category=quantifier, call: quantity-phrase }
        - { call: noun-phrase }
examples:
  - { input: { concept: sleep, agent: { concept: cat, attributes: [definite] } }, text: The cat sleeps. }
  - { input: { concept: lamp, modifier: green }, text: a green lamp }
