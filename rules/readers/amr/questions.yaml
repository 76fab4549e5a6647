# What a question asks for, by the role that `amr-unknown` fills.
rewrites:
  questions:
    - { match: (t / truth-value :polarity-of x), put: (x :is question) }
    # AMR writes an embedded question as a relative clause.
    - { match: (o / or), if: has op1(full-event) and fills ARG1(concept=$wondering|care-01|matter-01 or concept=know-01 and negative), put: (o :is question) }
    - { match: (t / thing :ARG1-of a), if: dependents=1 and a(bare and derives.adjective) and fills ARG1(concept=$wondering|know-01|tell-01|find-out-03), put: (a :ARG1 (t / thing.n :is asked) :is question) }
    - { match: (p / person :ARG0-of x), if: dependents=1 and x(has ARG1|ARG2 and concept!=have-org-role-91|have-rel-role-91) and fills ARG1(concept=$wondering|know-01|find-out-03|clear-06), put: (x :ARG0 (p / person.n :is asked) :is question) }
    - { match: (t / thing :quant-of (m :ARG0-of v)), if: dependents=1, put: (v :ARG0 (m :quant (t / amount.n :is asked)) :is question) }
    - { match: (t / thing :quant-of (m :ARG1-of v)), if: dependents=1, put: (v :ARG1 (m :quant (t / amount.n :is asked)) :is question) }
    - { match: (t / thing :quant-of (m :ARG3-of v)), if: dependents=1, put: (v :ARG3 (m :quant (t / amount.n :is asked)) :is question) }
    - { match: (x :ARG1-of (r / request-confirmation-91)), put: (x :is question) }
    - { match: (x :mod (r / request-confirmation-91)), put: (x :is question) }
    - { match: (r / request-confirmation-91 :ARG1 x), put: (x :is question) }
    - { match: (r / request-confirmation-91), if: bare, put: (r / really.r :is question) }
    - { match: (e / event :mod (u / amr-unknown)), if: fills ARG1(concept=$wondering|know-01), put: (e / happen-01 :ARG1 (u / thing.n :is asked) :is question), rest: e }
    - { match: (x :mod (u / amr-unknown)), put: (x :is asked) }
    - { match: (u / amr-unknown :domain x), if: x(not is personal) and u(fills any and not fills op1|op2 and not from(concept=$speech-verbs|contrast-01)), put: (x :is asked) }
    - { match: (x :domain (u / amr-unknown)), if: x(not is personal and fills any and not fills op1|op2 and not from(concept=$speech-verbs|contrast-01)), put: (x :is asked) }
    - { match: (x :domain (u / amr-unknown)), if: x(concept=that|this|it|he|she|they|you or name or has poss|mod), put: (u :domain x) }
    - { match: (u / amr-unknown), if: fills location|destination|direction|source|path or fills ARG2(concept=be-located-at-91|be-from-91), put: (u / place.n :is asked) }
    - { match: (u / amr-unknown), if: fills ARG3|ARG4(concept=go-02|go-01|come-01|return-01|arrive-01), put: (u / place.n :is asked) }
    - { match: (u / amr-unknown), if: fills time or fills ARG2(concept=be-temporally-at-91), put: (u / time.n :is asked) }
    - { match: (u / amr-unknown), if: fills manner|degree|instrument|age or fills ARG3(concept=have-degree-91), put: (u / way.n :is asked) }
    - { match: (u / amr-unknown), if: fills purpose|cause or fills ARG0(concept=cause-01), put: (u / reason.n :is asked) }
    - { match: (u / amr-unknown), if: fills quant|duration|frequency|extent, put: (u / amount.n :is asked) }
    - match: (u / amr-unknown)
      if: >-
        fills poss|accompanier|beneficiary or fills ARG1(concept=belong-01) or fills ARG0(not is thing-subject or is verb.communication|verb.cognition) or has
        domain(concept=i|you|he|she|we|they or (name and is human)) or fills ARG2(concept=$speech-verbs|give-01) and not fills
        ARG2(concept=answer-01|reply-01)
      put: (u / person.n :is asked)
    - { match: (u / amr-unknown), put: (u / thing.n :is asked) }
choices:
  embedded-questions:
    - { if: clause and not top and not quoted and holds(asked) and not holds(question) and via object(concept=$wondering or concept=know-01|understand-01|remember-01|say-01|tell-01 and negative), is: question }
  asking:
    # Only the part that asks is a question.
    - { if: speech-act or coordination and has member(holds(asked)) and has member(clause and not holds(asked)), is: "" }
    - { if: clause and holds(asked) and not holds(question) and not has object(quoted) and (via member(sentence and not question) or via object(imperative or request)), is: question }
    - { if: (top or quoted) and holds(asked) and not holds(question or quoted and not top), is: question }
    - { if: quoted and holds(asked) and not holds(question), is: question }
sets:
  wondering: wonder-01 ask-01 inquire-01 question-01
