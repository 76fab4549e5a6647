# The topic: what takes は and goes first, and what is left unsaid because it has not changed.
terms:
  # Where the words come from a Japanese front end, so do the topics.
  topics-marked: word.pinned and subject(word.pinned and not mentioned) and not copular
  # A comma keeps the topic out of a long clause that follows it.
  far-from-its-verb: not word.pinned and not open time and (has object|purpose(clausal and not quoted and size>=6 and own-subject) or has object(category=coordinator and clausal and not quoted and not has member(has agent)))
modules:
  topic:
    - { if: subject-too and subject and (root or not understood-subject), walk: $subject, send: particle=$subject-particle|が too, define: has-topic, then: [{ if: has cause|condition|time|concession(clausal), emit: comma }] }
    - if: root
      then:
        - { if: previous and subject(clausal), define: sentence-topic=$previous }
        - { if: subject(identified and self!=$presented and not clausal), define: sentence-topic=$subject }
        # Two は in a row would contrast: a setting that shares the place with the subject only goes first.
        - if: subject(topic and not word.pinned)
          walk: time|place|circumstance|condition|after|before|while|time-from|time-to|duration|means|cause
          where: topic and not holds-question and not holder and not adjectival
          send: -topic set-off
        - if: subject(topic) and subject!=$previous and subject!=$previous-topic
          walk: $subject
          send: particle=$subject-particle|が as-topic
          define: spoken-topic=$subject has-topic
        - walk: any
          where: (topic or holder and $presented and not focus) and self!=$subject and not holds-question and not adjectival
          send: as-topic
          define: has-topic
        - { pick: place, type: any, where: holder, as: sentence-topic }
        - { name: day-as-topic, if: not subject and not has-topic and copular, walk: time, where: bare-time, send: as-topic }
        - name: place-of-absence
          if: is exist and negative and not has-topic and presented and not word.pinned
          walk: place
          where: not holds-question and not also and not adverbial and not clausal
          send: as-topic
        - { if: not subject and not has-topic and negative and not addressed and word.object=が and not word.pinned, walk: object, where: identified and not clausal, send: as-topic }
        - first:
            - { if: subject=$previous and via member, omit: $subject }
            - name: unchanged-topic
              if: >-
                subject=$previous-topic and subject(not also and not only and not focus) and not subject(recent(salient and
                living) and living)
              omit: $subject
              define: spoken-topic=$subject
            - if: (addressed or question and polite) and subject((is you or (is we and $invitation) or empty) and not also and not only and not topic)
              omit: $subject
            - name: subject-as-topic
              if: subject(topic) or (not has-topic and not presented and topic-worthy and not topics-marked)
              walk: $subject
              send: particle=$subject-particle|が as-topic
              define: spoken-topic=$subject
              then: [{ if: far-from-its-verb, emit: comma }]
      else:
        - { if: not understood-subject and (word.pinned or not via condition|time|while|after|before), walk: $subject, where: topic and not mentioned and self!=$gap, send: particle=が as-topic }
        - { walk: any, where: topic and not mentioned and not clausal and self!=$subject and not adjectival, send: as-topic }
examples:
  - input:
      text:
        - { concept: sit, attributes: [past], agent: { id: h, concept: he } }
        - { concept: read, attributes: [past], agent: { ref: h }, object: book }
    text: 彼は座った。本を読んだ。
