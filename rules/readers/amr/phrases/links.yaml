# Phrases that tie an event to another, or to the talk around it.
rewrites:
  link-phrases:
    - { match: (x :ARG1-of (t / thank-01 :ARG0 y)), if: x(full-event) and t(dependents=1), put: (x :circumstance (t / thanks_to.p :op1 y)) }
    - { match: (x :ARG2-of (t / thank-01 :ARG1 y)), if: x(full-event) and t(dependents=1), put: (x :circumstance (t / thanks_to.p :op1 y)) }
    - { match: (x :ARG1-of (c / cause-01 :ARG0 (y / chance|chance-02|accident))), if: y(bare) and not c(negative), put: (x :manner (c / by_chance.r)), rest: c }
    - { match: (x :ARG1-of (a / add-02 :ARG2 y)), if: full-event and a(dependents=1), put: (x :circumstance (a / besides.p :op1 y)) }
    - { match: (x :mod (y / yet)), if: event and not negative, put: (x :comment (y / nevertheless.r)) }
    - { match: (x :ARG1-of (e / ensure-01)), if: event and e(bare), put: (x :comment (e / surely.r)) }
    - { match: (v :ARG0 (p / i :mod (a / personal))), put: (v :ARG0 p :comment (a / personally.r.05)) }
    - { match: (x :condition (a / anonymous :domain p)), if: p(mentions>1), put: (x :manner (a / anonymously.r)) (p) }
    - { match: (x :condition (y / you :domain (i / i))), put: (x :condition (y :domain i) :is would) }
    - { match: (x :condition (t / this)), if: t(bare and mentions=1), put: (x :location (t / case.n :is this)) }
    - { match: (x :condition (t / that)), if: t(bare and mentions=1), put: (x :location (t / case.n :is that)) }
    - { match: (x :example (t / this|that)), if: frame and t(bare), put: (x :manner t) }
    - { match: (x :ARG1-of (c / and)), if: frame and c(has op1(derives.adjective)), put: (x :manner c) }
    - { match: (o / or :mod (e / either)), put: (o) }
    - { match: (c / and|or :op2|op3|op4|op5|op6 (e / et-cetera)), put: (c :is among-others) }
    - { match: (c / have-concession-91 :ARG1 x :ARG2 y), if: x(has ARG0|ARG1(self=$y)), put: (c / but :op1 y :op2 x) }
    - { match: (x :purpose-of (y :ARG0 p)), if: frame and not has ARG0 and has ARG1, put: (x :ARG0 p :purpose-of (y :ARG0 p)) }
    - { match: (x :manner (c / chance)), if: c(bare), put: (x :manner (c / by_chance.r)) }
    # Interjections and answers.
    - { match: (n / no :mod (w / way)), put: (n / no_way.r) }
    - { match: (v / ah-01 :ARG1 x), put: (x :comment (v / ah)) }
    - { match: (y / yes|no :concession x), if: x(event), put: (b / but :op1 (x :comment y)) }
    - { match: (v / request-response-91 :ARG0 p), if: not has ARG1, put: (v / ask-01 :ARG0 p :ARG1 (w / well.r :is question :is quoted)) }
    - { match: (v / ask-01|demand-01|inquire-01 :ARG1 x :is question), if: top and has ARG0(not deictic), put: (v :ARG1 (x :is question :is quoted)) }
    - { match: (v / suppose-01|think-01|guess-01 :ARG1 (x :ARG1-of (r / request-confirmation-91))), put: (v :ARG1 x), rest: x }
    - { match: (x / exact|precise|absolute|certain|probable), if: bare and (top or fills ARG1|ARG2(concept=$speech-verbs)), put: (x / x>adverb) }
    # Of two events, the one that the role belongs to is the main clause.
    - { match: (x :condition-of y), if: x(full-event) and y(event), put: (y :condition x) }
    - { match: (x :time|duration-of y), if: x(full-event and concept!=time|day and not has ARG1(concept=$measure)) and y(full-event), put: (y :time x) }
    - { match: (x :time|duration-of y), if: x(full-event and concept!=time|day) and y(full-event), put: (x :while y) }
