# Which verb is said, which participant is the subject, and the endings that agree with it.
modules:
  choose-verb:
    - if: not reworded
      first:
        - { if: word.with-noun and has object(category=noun and not clausal and not asked or is human), reword: $word.with-noun category=verb, send: reworded }
        - { if: word.without-object and not has object, reword: $word.without-object category=verb, send: reworded }
        - { if: word.feminine and has theme(is female), reword: $word.feminine category=noun gender=f occupation, send: reworded }
        - { if: is exist and has object(not unmarked and not has quantity and not asked), reword: sein category=verb vi, send: reworded }

  voice:
    - { define: predicate -subject }
    - first:
        - { pick: causer, as: subject, type: any, define: subject-role=causer }
        - { pick: theme, as: subject, type: any, define: subject-role=theme }
        - { if: not (passive and has object), pick: agent, as: subject, type: any, define: subject-role=agent }
        - { if: addressed or (order=infinitive and not has object(self=$controller)) }
        - { name: es-gibt, if: word.lemma=geben and is exist, define: dummy }
        - { name: impersonal-passive, if: has object and word.object, define: dummy in-passive }
        - pick: object
          as: subject
          type: any
          define: subject-role=object
          first:
            - { if: word.reflexive-alone and not passive, define: reflexive }
            - { if: passive or not (word.vi or word.ergative), define: in-passive }
        - { define: dummy }
    - { if: word.reflexive or (word.reflexive-alone and has agent and not has object), define: reflexive }

  agreement:
    - { define: reflexive-pronoun=sich }
    - first:
        - { if: invitation or subject(first-plural), define: person=-plural past-person=-past-plural reflexive-pronoun=uns }
        - { if: polite and (addressed or subject(is you)), define: person=-plural past-person=-past-plural }
        - { if: subject(second-plural), define: person=-second-plural past-person=-past-second-plural reflexive-pronoun=euch }
        - { if: addressed, define: person=-imperative reflexive-pronoun=dich }
        - { if: subject(is I), define: person=-first past-person=-past reflexive-pronoun=mich }
        - { if: subject(is you), define: person=-second past-person=-past-second reflexive-pronoun=dich }
        - { if: subject(plural-phrase), define: person=-plural past-person=-past-plural }
        - { define: person=-third past-person=-past }
terms:
  first-plural: is we or (is and and has member(is I|we))
  second-plural: (is you and plural) or (is and and has member(is you))
examples:
  - input: { concept: praise, attributes: [past, passive], agent: { concept: teacher, attributes: [definite] }, object: I }
    text: Ich wurde vom Lehrer gelobt.
  - { input: { concept: open, attributes: [past], object: { concept: door, attributes: [definite] } }, text: Die Tür öffnete sich. }
  - { input: { concept: help, attributes: [past], object: we }, text: Es wurde uns geholfen. }
  - { input: { concept: exist, object: river, place: here }, text: Hier gibt es einen Fluss. }
  - { input: { concept: exist, object: { concept: key, attributes: [definite] }, place: here }, text: Der Schlüssel ist hier. }
  - { input: { concept: remember, agent: I, object: you }, text: Ich erinnere mich an dich. }
  - { input: { concept: leave, attributes: [result], agent: you }, text: Du bist gegangen. }
  - { input: { concept: find, attributes: [past], agent: { concept: you, attributes: [plural] }, object: it }, text: Ihr fandet es. }
  - { input: { concept: work, agent: { concept: and, member: [you, I] } }, text: Du und ich arbeiten. }
  - { input: { concept: sing, attributes: [question, polite], agent: you }, text: Singen Sie? }
  - { input: { concept: move, agent: we }, text: Wir bewegen uns. }
  - { input: { concept: rise, attributes: [result], object: { concept: sun, attributes: [definite] } }, text: Die Sonne ist aufgegangen. }
