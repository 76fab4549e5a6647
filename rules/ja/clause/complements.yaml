# A clause that is said, thought or asked, and one that stands as a noun or before a noun.
terms:
  # "Tell him to wait": the hearer is the one to act.
  told-to: category=verb and not tensed and not modal and from(is verb.communication and has recipient and not forbids-or-allows) and has agent(self=$controller)
  forbids-or-allows: headword=forbid|prohibit|ban|allow|permit|promise|guarantee|assure
  tells: is noun.communication|noun.cognition|noun.feeling and headword!=reason|way|method and not word.pinned
  a-favour: has agent and not passive and has object|recipient|beneficiary(self=$asker) and from(headword=ask|beg|request|implore|plead|entreat)
  of-a-fact: headword=satisfied|content|clear|obvious|evident|apparent|proud|aware|ashamed|sorry|glad|important|necessary|essential|serious
  bare-purpose: category=pronoun or headword=time|reason|way|chance|opportunity|right|ability|courage|plan|need|place|thing|room
  # "Where to go" is どこに行ったらいいか.
  asks-for-advice: >-
    holds(asked) and not holds(asked and headword=reason) and category=verb and has agent(self=$subject) and not tensed and not modal and not negative and not aspects and
    not (recast and (is verb.perception or from(not negative and not question) and headword!=do|say)) and (verb-class!=state and not word.stative or has manner|means(asked)) and from(headword=know|decide|wonder|learn|understand|forget)
  a-deed-in-mind: willed and has agent and not tensed and not modal and not aspects and is verb.motion|verb.contact|verb.consumption|verb.creation|verb.communication and from(headword=think and not negative and has agent(is I|we))
  reports-a-belief: headword=expect|believe|think|say|consider|know|report|estimate|suppose|predict|claim|allege|find|presume|assume|show
  asks-who-did: has agent|object|goal|source|place(asked) and not (same-subject and has agent) and from(headword=know|wonder|remember|forget|understand|realize|learn|explain)
  # A single event that is reported or known in the past had happened by then.
  told-afterwards: >-
    via object and category=verb and not tensed and not modal and not negative and not aspects and not addressed and (not question or has cause(asked) or asks-who-did) and (not word.pinned or from(default-tense)) and verb-class!=state and
    not word.stative and not stowed and not has condition|frequency|purpose and not has time(headword=always|soon|tomorrow or has modifier(headword=next)) and not has agent(generic) and
    from($question or $recast or headword=say|report|state|confirm|deny|admit|know|realize|notice|learn|reveal|claim and not has recipient) and not (same-subject and has agent and from(headword=know|learn))
modules:
  complement-clause:
    - { if: time=past and told-afterwards, define: past }
    - { if: from(headword=regret|repent|confess|recall or headword=remember and not addressed and not modal and not via purpose or headword=believe and can and negative) and category=verb and not tensed and not modal and not question and verb-class!=state and not word.pinned, define: past }
    - { if: recast and not tensed and not asks-for-advice and not modal, first: [{ if: is verb.perception or has about(asked), define: lasting }, { if: time=past and verb-class!=state, define: past }] }
    - first:
        - if: question or has member(question)
          then:
            - first:
                - { if: asks-for-advice, define: form=conditional advised -question, call: phrase, emit: いい か }
                - { if: has cause|purpose(asked-reason), define: form=before-no -question, call: phrase, emit: の か }
                - { if: not holds(asked) and not from(headword=decide|know|wonder), define: form=bare whether -question, call: phrase, emit: か }
                - { define: form=bare -question, call: phrase, emit: か }
            - first: [{ if: from(word.lemma=思う), emit: と }, { if: not holds(asked) and not asked, emit: どうか }]
            - { if: via object and from(word.lemma=左右する|決定する), emit: を }
        - { if: from(headword=fear|afraid|suspect|worry|worried) and (category!=verb or not same-subject or not has agent), define: form=before-no, call: phrase, emit: のではないか と }
        - { if: from(headword=wish) and can, define: form=conditional, call: phrase, emit: と }
        - { if: from(headword=hear) and not (category=verb and not tensed and is verb.communication|verb.perception|verb.motion|verb.body|verb.creation|verb.contact|verb.weather), define: form=final, call: phrase, emit: と }
        - { if: from(headword=glad|happy|sorry|sad|pleased|surprised) and category=verb and has agent(self=$subject) and not negative and not modal, define: form=te, call: phrase }
        - { if: a-deed-in-mind, define: form=stem, call: phrase, emit: う と }
        - { if: via complement and from(headword=dissuade|discourage), define: as-deed particle=を, call: nominalised-clause }
        - { if: from(bare-be), call: nominalised-clause }
        - if: addressed or from(word.clause=よう and not forbids-or-allows) or (via complement and category=verb and not alleged and not from(reports-a-belief) and not (tensed and from(word.pinned and word.lemma!=なる|する))) or told-to
          define: form=attributive -imperative -request asker=$subject
          then: [{ if: a-favour, define: for-me }, { call: phrase, emit: ように }]
        - { if: from(word.clause=と) or via complement, define: form=final time=present, call: phrase, emit: と, then: [{ if: from(negative and word.lemma=思う), emit: は }] }
        - { if: from(word.lemma=決める) and same-subject, define: particle=に, call: nominalised-clause }
        - { call: nominalised-clause }

  nominalised-clause:
    - { if: via theme and time=past and has agent and not tensed and from(headword=wrong|right|foolish|silly|wise|stupid|kind|mistake|fault), define: past }
    - first:
        - { if: question, define: form=bare -question, call: phrase, emit: か, then: [{ if: not holds(asked) and not asked and category!=coordinator and not word.pinned, emit: どうか }] }
        - { if: word.verbal-noun and dependents=0 and not tensed and not modal and not negative and not passive and not aspects and not from(word.clause) and not word.pinned, say: word, emit: -noun }
        - { if: word.as-noun and dependents=0 and not tensed and not modal and not negative and not passive and not aspects and from(not copular and word.clause!=の) and not word.pinned, omit: self, emit: $word.as-noun }
        - { if: via object and from(headword=prefer and has basis), define: form=attributive, call: phrase, emit: ほう }
        - { if: only, define: form=before-koto -only, call: phrase, emit: こと, then: [{ define: only }] }
        - { if: as-deed or via object and from(word.clause=の) and not (copular and from(is verb.cognition)) or (via theme|object|basis and from(category=adjective and not of-a-fact)), define: form=before-no, call: phrase, emit: の }
        - { if: should, define: form=final, call: phrase, emit: という こと }
        - { define: form=before-koto, call: phrase, emit: こと }
    - { if: not particle and via object and from(passive and not subject), define: particle=が }
    - { if: not particle, call: particle }
    - { if: particle=none, define: -particle }
    - { call: particle-and-focus }

  clause-before-noun:
    - { if: via purpose, define: gap=$from }
    - first:
        - if: via content|apposition|about|object|complement|possessor and (question or addressed or should or (tensed or has agent|theme(not mentioned) and not word.pinned) and from(tells))
          then:
            - { if: holds(asked) and not question, define: question }
            - { define: form=final, call: phrase, emit: という }
        - { if: via purpose and from(bare-purpose), define: form=attributive still-to-do, call: phrase }
        - { if: via purpose, define: form=attributive still-to-do, call: phrase, emit: ための }
        - { if: via manner, define: form=attributive, call: phrase, emit: ような }
        - { if: via cause, define: form=before-koto, call: phrase, emit: こと による }
        - { if: via after, define: form=attributive forced-past, call: phrase, emit: 後の/あとの }
        - { if: via before, define: form=attributive -past, call: phrase, emit: 前の/まえの }
        - { if: via modifier and category=verb and dependents=0 and not tensed and (word.vi or is intransitive and not is transitive) and verb-class!=terminal and not word.pinned, define: form=attributive lasting, call: phrase }
        - { if: via modifier and category=verb and dependents=0 and not tensed and not aspects and word.run-up and not word.pinned, define: form=attributive nearing, call: phrase }
        - { if: via place and from(category=noun), define: form=attributive lasting, call: phrase, emit: ところ の }
        - { if: via time and from(is period|noun.time), define: form=attributive, call: phrase }
        - { if: via time|while, define: form=attributive, call: phrase, emit: ときの }
        - { define: form=attributive, call: phrase }
