# What goes before the subject: an asked phrase, a relative pronoun, a focus, or an exclaimed predicate.
terms:
  asked-phrase: asked or has quantity|possessor|degree|modifier|ordinal(asked-phrase)
  holds-gap: self=$gap or has possessor(self=$gap)
  # A question or a relative pronoun is drawn out of these, but not out of another question or a quotation.
  transparent: not question and not quoted and category!=coordinator and not fills condition|concession
modules:
  fronting:
    - first:
        - { if: gap and not reduced, call: fronted-relative }
        - { if: question, call: fronted-question }
        - if: root and form=finite and exclamation and copular and not dummy and not negative and not has degree and (category=adjective or has modifier or indefinite)
          call: exclaimed-predicate
        - { if: root and form=finite, call: fronted-emphasis }

  fronted-question:
    - { if: root and form=finite, define: inverted }
    - first:
        - { if: copular and asked-phrase, call: predicate-phrase, define: predicate-said }
        - { if: open $subject(asked-phrase) and not dummy, define: -inverted }
        - pick: any
          where: asked-phrase
          through: transparent
          as: asked-part
          then:
            - { if: asked-part=$subject, define: subject-said }
            - { if: asked-part(fills time-to|time-from), walk: $asked-part, else: [{ walk: $asked-part, send: fronted stranding }] }
        - { if: not root and not (via member and not first), emit: whether }

  fronted-relative:
    - first:
        - { if: via any-of and not via antecedent-of, define: relative-part=$from }
        - { pick: any, where: holds-gap, through: transparent, as: relative-part }
    - first:
        - { if: shared-subject }
        - { if: relative-part=$subject, walk: $relative-part, type: any, send: relative-pronoun marked case=subject loose=$loose }
        - { if: via object-of and from(free-relative), walk: $relative-part, type: any, send: relative-pronoun marked, define: stranded=$word.object }
        - { if: via about-of and from(free-relative), walk: $relative-part, type: any, send: relative-pronoun marked, define: stranded=$word.about|about }
        - { walk: $relative-part, type: any, send: relative-pronoun loose=$loose }

  exclaimed-predicate:
    - { if: category=adjective, emit: how, else: [{ emit: what }] }
    - { call: predicate-phrase, define: predicate-said }

  fronted-emphasis:
    - first:
        - name: cleft
          if: not dummy and not via member
          pick: agent|object|theme|recipient|place|time|cause|instrument|partner|source|goal|causer
          where: focus and not clausal
          as: focused
          then:
            - { emit: it be }
            - { if: time=past, emit: -ed, else: [{ emit: -s }] }
            - { if: focused=$subject, walk: $focused, send: marked case=subject, else: [{ walk: $focused }] }
            - { if: focused=$subject and focused(is human), emit: who, else: [{ emit: that }] }
        - { name: topicalised, walk: object, where: topic and self!=$subject and not clausal, send: fronted stranding }
examples:
  - input:
      concept: cut
      attributes: [past, question]
      agent: she
      object: it
      instrument: { concept: thing, attributes: [asked] }
    text: "What did she cut it with?"
  - input:
      concept: think
      attributes: [question]
      agent: you
      object: { concept: buy, attributes: [past], agent: he, object: { concept: hat, attributes: [asked] } }
    text: Which hat do you think that he bought?
  - input: { concept: tall, attributes: [question], theme: she, degree: { concept: way, attributes: [asked] } }
    text: "How tall is she?"
  - { input: { concept: person, attributes: [asked, question], theme: they }, text: "Who are they?" }
  - input: { concept: know, attributes: [negative], agent: I, object: { concept: come, attributes: [question, future], agent: he } }
    text: I do not know whether he will come.
  - input: { concept: beautiful, attributes: [exclamation], theme: { concept: lake, attributes: [definite] } }
    text: How beautiful the lake is!
  - input: { concept: win, attributes: [past], agent: { concept: woman, name: Mia, attributes: [focus] } }
    text: It was Mia who won.
  - input: { concept: call.v, attributes: [past, question], agent: { concept: person, attributes: [asked] } }
    text: "Who called?"
  - input:
      concept: exist
      attributes: [question]
      object: { concept: hotel, quantity: { concept: amount, attributes: [asked] } }
    text: "How many hotels are there?"
  - { input: { concept: day, attributes: [exclamation], theme: it, modifier: lovely }, text: "What a lovely day it is!" }
  - input: { concept: meet, agent: we, place: { concept: station, attributes: [definite, focus] } }
    text: It is at the station that we meet.
  - { input: { concept: like.v, agent: I, object: { concept: song, attributes: [this, topic] } }, text: This song I like. }
  - input: { concept: good, theme: { concept: thing, attributes: [definite], object-of: { concept: listen, agent: we } } }
    text: What we listen to is good.
