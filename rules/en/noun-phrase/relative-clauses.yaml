# A node that hangs on another: a relative clause, a participle, or a phrase.
modules:
  relative:
    - { define: gap=$from marked }
    - first:
        - { if: compound-of-object or compound-of-instrument, call: compound-verb }
        - { if: attributive and category=adjective, call: modifier-head }
        - { if: attributive, call: attributive-participle }
        - { if: not clausal, call: relative-phrase }
        - if: >-
            from(predicate and category=verb|adjective) and via
            cause-of|purpose-of|condition-of|concession-of|after-of|before-of|while-of|time-of|result-of|manner-of|means-of
          call: continuing-clause
        - name: result-participle
          if: via agent-of and from(predicate and category=verb|adjective) and category=verb and not free-standing and not aspects
          emit: comma
          define: form=gerund reduced controller=$from
          call: phrase
        # In a story of the past, "that explained" would claim a tense that the input does not give.
        - name: present-participle
          if: >-
            via agent-of and time=past and category=verb and has object and not (free-standing or aspects or negative) and
            from(category=noun and not name and not is animate and not free-relative and not predicate) and not after-relative and not aside
          define: form=gerund reduced controller=$from
          call: phrase
        - name: way-to
          if: via manner-of and from(headword=way) and timeless and not passive and not only-intransitive
          define: form=infinitive reduced
          call: phrase
        - name: thing-to-do
          if: via object-of and from(is indefinite-pronoun) and timeless and not passive and (dependents=0 or (dependents=1 and has partner|about))
          emit: to
          say: word
          then: [{ emit: $word.particle $word.object }, { call: circumstances }]
        - name: participle
          if: >-
            via object-of and category=verb and not (free-standing or aspects or (negative and not from(cited)) or want or need) and (passive or not has
            agent|causer) and (passive or not can-stand-alone or headword=leave) and not aside and not from(predicate and category=verb or free-relative or category=quantifier)
          then:
            # After a coordination it would seem to belong to the last member.
            - { if: from(category=coordinator), emit: comma }
            - { if: not first, emit: and }
            - { define: form=participle-alone reduced passive controller=$from, call: phrase }
            - { if: from(category=coordinator), emit: comma }
        - then:
            # What is already identified is only described further, between commas.
            - if: aside or from(name or literal or is personal or (predicate and category=verb|adjective) or has scope)
              define: loose
              emit: comma
            - { if: after-relative, emit: and }
            - { define: form=finite, call: phrase, reply: after-relative }
            - { if: loose, emit: comma }

  attributive-participle:
    - { walk: any, send: as-adverb }
    - { say: word, emit: -en }

  relative-phrase:
    - first:
        - { if: via possessor-of|place-of|material-of|source-of, emit: with }
        - { emit: of }
    - { define: -gap, call: phrase }

  relative-pronoun:
    - first:
        - { if: case=genitive, emit: whose }
        - { if: free-relative, emit: what }
        - { if: is human and (prep or case=object and (loose or from(after-relative))), emit: whom }
        - { if: is human and not is one and (case=subject or loose), emit: who }
        - { if: prep or loose, emit: which }
        - { name: relative-that, emit: that }

  # "Where", "when" and "why" take the place of a preposition and "which".
  relative-adverb:
    - first:
        - { if: via place, emit: where }
        - { if: via time and headword=time and has ordinal, emit: that }
        - { if: via time, emit: when }
        - { emit: why }
examples:
  - input: { concept: knife, attributes: [definite], instrument-of: { concept: cut, attributes: [past], agent: she, object: it } }
    text: the knife with which she cut it
  - input:
      concept: man
      attributes: [definite]
      possessor-of: { concept: car, object-of: { concept: steal, attributes: [past] } }
    text: the man whose car was stolen
  - input:
      concept: book
      attributes: [definite]
      object-of: { concept: write, attributes: [past], agent: he, object-of: { concept: think, agent: I } }
    text: the book that I think that he wrote
  - input: { concept: day, attributes: [definite], time-of: { concept: meet, attributes: [past], agent: we } }
    text: the day when we met
  - { input: { concept: poem, object-of: { concept: write, time: { date: "1920" } } }, text: a poem written in 1920 }
  - { input: { concept: door, object-of: lock.v }, text: a locked door }
  - input: { concept: sing, agent: { concept: woman, name: Mia, agent-of: { concept: live, place: { name: Bergen } } } }
    text: Mia, who lives in Bergen, sings.
  - { input: { concept: door, theme-of: narrow.a }, text: a narrow door }
  - { input: { concept: box.n, place-of: { concept: key.n, attributes: [definite] } }, text: a box with the key }
  - input: { concept: key.n, attributes: [definite], about-of: { concept: story, attributes: [definite] } }
    text: the key of the story
  - input:
      concept: melt
      attributes: [past]
      object: { concept: ice.n, attributes: [definite] }
      agent-of: { concept: flood.v, object: { concept: road, attributes: [definite] } }
    text: "The ice melted, flooding the road."
  - input:
      concept: get
      attributes: [past]
      agent: I
      object: { concept: letter, agent-of: { concept: explain, object: { concept: delay.n, attributes: [definite] } } }
    text: I got a letter explaining the delay.
  - { input: { concept: have, agent: I, object: { concept: nothing, object-of: look_for.v } }, text: I have nothing to look for. }
  - { input: { concept: room, object-of: { concept: light.v, manner: bright } }, text: a brightly lit room }
  - input: { concept: woman, attributes: [definite], partner-of: { concept: dance.v, attributes: [past], agent: I } }
    text: the woman with whom I danced
  - input: { concept: town, attributes: [definite], place-of: { concept: meet, attributes: [past], agent: we } }
    text: the town where we met
  - input: { concept: reason.n, attributes: [definite], cause-of: { concept: leave, attributes: [past], agent: she } }
    text: the reason why she left
  - input:
      concept: close.v
      attributes: [past]
      object: { concept: bridge.n, attributes: [definite], agent-of: { concept: shake, attributes: [past, aside] } }
    text: "The bridge, which shook, closed."
