# Which participant is the subject.
terms:
  copular: category!=verb
  # The verb has no use with an object of its own, so its one participant is its subject.
  only-intransitive: >-
    word.base=be or is intransitive and not is transitive and (verb-class=transition|terminal or is verb.motion or not (word.object or is
    takes-clause))
  can-stand-alone: >-
    only-intransitive or word.ergative or (is thing-subject and not word.object and not is somebody-object and
    verb-class=transition)
  takes-passive: category=verb and not word.no-passive and not word.auxiliary and not only-intransitive and verb-class!=state
  # "It is a pity that he left."
  judging-noun: headword=fault|pity|shame|pleasure|mistake|miracle|wonder|coincidence|surprise|honor|relief|fact|waste
  presented: >-
    not (definite or this or that or name or mentioned or topic or is personal|this|that or has possessor or literal or word.the) or has
    quantity(asked)
modules:
  voice:
    - first:
        - { if: has causer and not (passive and has agent), pick: causer, type: any, as: subject }
        - { if: has causer, pick: agent, type: any, as: subject }
        - { if: copular, call: copular-subject }
        - { if: is exist and has object|agent|theme, call: existential-subject }
        - { if: passive, call: passive-subject }
        - { name: it-takes, if: headword=take|cost and form=finite and has agent(clausal and not mentioned) and has object(not clausal), define: dummy=it }
        - name: topic-passive
          if: has agent(not topic) and takes-passive and not addressed and not want
          pick: object
          where: topic and not clausal and not has possessor(mentioned and not personal-pronoun)
          as: subject
          define: passive
        - { pick: agent|theme, type: any, as: subject }
        - { if: is impersonal and not has object, define: dummy=it }
        - { if: purposed and form=infinitive and has object(self=$purposed) }
        - { if: form=imperative }
        - if: >-
            form!=finite and not only-intransitive and not has object(self=$outer or self=$controller or self=$gap) and not
            (raised and has object)
        - { if: has object(not clausal) and can-stand-alone and not has recipient, pick: object, type: any, as: subject }
        - { if: has object(clausal) and (is intransitive and verb-class=state or only-intransitive or headword=seem|appear|follow|turn_out), define: dummy=it }
        - { name: agentless-passive, if: has object|recipient, define: passive, call: passive-subject }
        - { if: is intransitive and has complement, define: dummy=it }
        - { if: modal, define: dummy=one }
        - { define: dummy=someone }

  passive-subject:
    - first:
        - { pick: recipient, type: any, where: topic or self=$outer or self=$previous or self=$gap, as: subject }
        - { pick: object, type: any, where: not clausal or mentioned, as: subject }
        - { if: word.recipient=bare or word.dative, pick: recipient, type: any, as: subject }
        - { if: form=finite or has object, define: dummy=it }

  copular-subject:
    - { define: -passive }
    - first:
        # "Our goal is to cut costs."
        - name: specifying
          if: category=noun and form=finite and specific and not judging-noun and not has any-of|content and not has theme(not clausal or mentioned or speaking) and has theme
          define: dummy=it specifying
        # "It is hard to sleep": a clause as the subject goes to the end.
        - { name: extraposed, if: (category=adjective or judging-noun) and has theme(clausal and not mentioned and not speaking), define: dummy=it }
        - { pick: theme|agent, type: any, as: subject }
        - { if: form=finite, define: dummy=it }

  existential-subject:
    - { define: -passive }
    - { pick: object|agent|theme, type: any, as: subject }
    - first:
        - { name: there, if: (subject(presented and not asked) or negative and subject(indefinite and not asked)) and not addressed, define: dummy=there be-verb }
        - { if: has place|circumstance|partner|goal or has purpose(not clausal) or has time(not mid-adverb and headword!=yet|anymore) or subject(asked), define: be-verb }
    - { if: dummy=there and negative and subject(category=noun and not has quantity), define: -negative no-subject }
examples:
  - { input: { concept: melt, attributes: [past], object: { concept: ice, attributes: [definite] } }, text: The ice melted. }
  - { input: { concept: steal, attributes: [past], object: { concept: bicycle, possessor: I } }, text: My bicycle was stolen. }
  - input: { concept: design, attributes: [past], agent: architect, object: { concept: tower, attributes: [that, topic] } }
    text: That tower was designed by an architect.
  - input: { concept: give, attributes: [past, passive], recipient: { concept: she, attributes: [topic] }, object: prize }
    text: She was given a prize.
  - input: { concept: exist, object: { concept: key, attributes: [definite] }, place: { concept: drawer, attributes: [definite] } }
    text: The key is in the drawer.
  - input: { concept: exist, attributes: [question], object: { concept: ghost, attributes: [plural] } }
    text: "Are there ghosts?"
  - { input: { concept: difficult, theme: { concept: learn, object: Chinese } }, text: It is difficult to learn Chinese. }
  - { input: { concept: say, object: { concept: rich, theme: he } }, text: It is said that he is rich. }
  - input:
      concept: tell
      attributes: [past, passive]
      recipient: we
      object: { concept: close.v, attributes: [past], object: { concept: road, attributes: [definite] } }
    text: We were told that the road closed.
  - { input: { concept: cold, attributes: [present] }, text: It is cold. }
  - input: { concept: exist, attributes: [negative], object: { concept: bus, attributes: [plural] }, time: today.r }
    text: There are no buses today.
