# A clause: what is fronted, the subject, the verbs, their complements, then the circumstances.
terms:
  understood-subject: >-
    not dummy=it|there and (not subject or subject=$controller or (subject=$outer and not reflexive-causee) or subject(blank or (clausal and mentioned)))
  # Inside a subordinate clause these follow the subject: "because it nevertheless works".
  sentence-link: headword=nevertheless|nonetheless|therefore|thus|consequently|perhaps|indeed and dependents=0
  # "It is fair, I guess."
  afterthought: aside or (category=verb and has agent(is i|you) and dependents=1)
  plain-copula: category=adjective and mood=finite and not (negative or modal or aspects or question or has causer or future)
modules:
  clause:
    - { define: predicate outer=$subject -subject }
    - { if: denied, define: negative }
    - if: via member and from(also or only or even)
      first:
        - { if: from(also) and ((first and not negative) or (last and negative)), define: also }
        - { if: first and from(only), define: only }
        - { if: first and from(even), define: even }
    - { if: addressed and form=finite, define: form=imperative }
    - { define: mood=$form, call: voice tense }
    # "He did not call, nor did he write."
    - if: coordinator=nor and form=finite
      first: [{ if: first and not last, define: negative }, { define: inverted -negative -previous }]
    - { if: via member and subject and subject=$previous and not (question and root), define: shared-subject }
    - { if: via member, call: joint }
    - { name: and-then, if: via member and not first and open time|comment, walk: time|comment, where: headword=then or (word.position=front and $shared-subject) }
    - { if: form=finite|imperative and not shared-subject and not gap and (root or not question), call: lead-in }
    - { call: fronting agreement }
    - { if: root and form=finite and not question, call: leading-quotation }
    - { if: not inverted and not subject-follows, call: subject }
    - { call: verb-group }
    - { if: subject-follows, call: subject }
    - { call: complements circumstances heavy-complements }
    - { if: either, emit: either }
    - { call: late-circumstances }
    - { if: plain-copula, define: copula=$time }
    - { reply: spoken-subject=$subject spoken-modal=$modal-word spoken-copula=$copula spoken-chain=$chain spoken-time=$time spoken-must=$had-to }

  lead-in:
    - { walk: comment, where: category=interjection, send: set-off }
    - { if: category!=interjection, walk: addressee, send: marked set-off }
    - { if: root and category!=interjection, walk: comment|time|manner, where: word.position=front and not word.comma and not only }
    - { if: category!=interjection, walk: comment, where: not mid-adverb and (not sentence-link or $root) and not afterthought, send: set-off }
    - { if: root, walk: time|manner, where: word.position=front and not only, send: set-off }
    # A time would part the verb from a long object, or seem to belong to its infinitive.
    - name: time-before-chain
      if: root and category=verb and open time and open object(not quoted and heavy and (not clausal or $word.clause=infinitive|gerund)) and not question and not addressed and not has condition|concession
      walk: time
      where: category=noun and not word.adverbial and not holds(asked)
      send: set-off
    - { name: source-first, if: root and open circumstance, walk: circumstance, where: (headword=according_to and not aside) or (headword=as and has object(passive and dependents=0)), send: set-off }
    # After an object, it would seem to describe that.
    - name: state-first
      if: root and open circumstance and open object|purpose|complement(not quoted) and not question
      walk: circumstance
      where: (category=adjective or passive) and has theme|object(self=$subject) and not free-standing and not has any(clausal)
      send: set-off
    - { name: place-before-relative, if: root and category=verb and open place and open object(not quoted and has any-of(clausal)) and not question and not addressed and not has condition|concession, walk: place, where: category=noun and not heavy and not holds(asked), send: set-off }
    - { name: scene-first, if: root, walk: concession|condition, where: not only and not holds(asked), send: set-off, alternative: true }
    # At the end it would seem to belong to the other clause.
    - name: time-first
      if: >-
        root and has time|after|before|while(clausal) and has object|complement|purpose|cause|result(clausal and not quoted) and not question and
        not (subject(not personal-pronoun) and has after|before|while(reducible and has object(has possessor)))
      walk: time|after|before|while
      where: clausal and not holds(asked)
      send: set-off
    - walk: time|time-from|time-to|duration|place|source|goal|path|about|instrument|means|cause|purpose|after|before|while|circumstance|beneficiary|partner
      where: topic and not holds(asked)
      send: set-off

  leading-quotation:
    - if: not open any(not quoted and size>6 and not fills circumstance) and not via member and not negative and not has comment|concession|condition|time(mentioned)
      walk: object
      where: quoted and (clausal or $word.quotes)
      send: leading
      then:
        - if: >-
            subject(not personal-pronoun and not mentioned) and not (modal or aspects or future or passive or has causer) and
            not open any(self!=$subject) and not open recipient and not word.particle
          define: subject-follows

  subject:
    - first:
        - { if: mood=imperative and invitation, emit: "let's", then: [{ omit: $subject, where: is we|you|i or blank }] }
        - { if: mood=imperative and (not subject or subject(is you or blank)), then: [{ omit: $subject }] }
        - { if: shared-subject or (mood!=finite|imperative and understood-subject), then: [{ omit: $subject }] }
        - { if: specifying, call: predicate-phrase, define: predicate-said }
        - { if: mood=finite and dummy, emit: $dummy }
        # "The day came when we had to leave."
        - name: tail-later
          if: root and mood=finite and not inverted and headword=come|arrive|arise|spread and not open any(self!=$subject) and subject(category=noun and not mentioned and has time-of|content|object(clausal))
          define: tail-waits
          walk: $subject
          send: marked case=subject tail-later
        - { if: mood=finite, then: [{ walk: $subject, send: marked case=subject singular-they=$singular-they }] }
        - { if: mood=imperative, emit: let }
        - { if: mood=infinitive and not raised and (open $subject or dummy), emit: for }
    - { if: mood!=finite and dummy=it|there, emit: $dummy }
    - { if: not dummy and mood=gerund and via agent|theme|causer, walk: $subject, where: genitive-possessor, send: marked case=genitive }
    - { if: not dummy and not tail-waits, walk: $subject, send: marked case=causee }
    - { if: via-prevention, emit: from }
examples:
  - input: { concept: leave, attributes: [past], agent: we, comment: unfortunately, time: { concept: noon, attributes: [topic] } }
    text: Unfortunately, at noon, we left.
  - { input: { concept: wait, attributes: [imperative], addressee: { name: Ken } }, text: "Ken, wait." }
  - { input: { concept: dance, attributes: [invitation] }, text: Let's dance. }
  - { input: { concept: speak, attributes: [imperative], agent: he }, text: Let him speak. }
  - { input: { concept: forget, attributes: [past], agent: I, comment: oh, time: then.r }, text: "Oh, then I forgot." }
  - { input: { concept: leave, attributes: [past], agent: we, time: afterward.r }, text: "Afterward, we left." }
  - { input: { concept: sing, attributes: [invitation], agent: we }, text: Let's sing. }
  - { input: { concept: listen, attributes: [imperative], agent: you }, text: Listen. }
  - { input: { concept: important, theme: { concept: rest.v, agent: you } }, text: It is important for you to rest. }
  - { input: { concept: want, agent: we, object: snow.v }, text: We want it to snow. }
  - input: { concept: annoy, attributes: [past], agent: { concept: snore.v, agent: he }, object: I }
    text: His snoring annoyed me.
