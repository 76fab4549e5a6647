# Phrases of time and age that AMR takes apart.
rewrites:
  time-phrases:
    # "Whenever", "all the time", "at the same time".
    - { match: (x :time (y :mod (a / any))), if: y(full-event), put: (x :circumstance (a / whenever.p :op1 y)) }
    - { match: (x :time (y :mod|frequency (t / time :mod (e / every|each)))), if: y(full-event), put: (x :circumstance (t / whenever.p :op1 y)), rest: t }
    - { match: (x :time|duration (w / while-away-01|while :duration|mod (a / all))), put: (x :time (w / all_the_time.r)) }
    - { match: (x :time (t / time :mod (a / all))), if: t(dependents=1), put: (x :time (t / all_the_time.r)) }
    - { match: (x :time (a / same-01 :ARG1 t)), if: t(not event), put: (x :time (t :ARG1-of a)) }

    # "Two years ago, when it fell": the clause is a second time of the same event.
    - { match: (v / be-temporally-at-91 :ARG2 (b / before :time-of e)), if: b(has op1(concept=now)) and e(full-event), put: (v :ARG2 b :time e) }
    - { match: (s / since :op1 (l / long|long-03)), if: l(bare), put: (s / long_ago.r) }
    - { match: (x :ord (o / ordinal-entity :value (v / -1))), if: frame and has ARG0 and has ARG1, put: (x :frequency (o / for_the_last_time.r)), rest: o }
    - { match: (x :time (b / by :op1 y)), if: not y(full-event), put: (x :time (b / by.p :op1 y)) }
    - { match: (x :time (b / by :op1 y)), if: y(full-event), put: (x :before y) }
    - { match: (x :time (w / while)), if: w(bare), put: (x :duration (w / while.n :is indefinite)) }
    - { match: (x :time (a / any)), if: not a(has op1), put: (x :time (a / time.n :quant (q / any))) }
    - { match: (x :time (o / one)), if: o(bare), put: (x :time (o / once.r)) }
    - { match: (x :time (o / once :op1 y)), put: (x :after y) }
    - { match: (x :time (t / in-time :op1 y)), put: (x :time (t / in_time.r) :purpose y) }
    - { match: (x :time (e / ever :duration d)), put: (x :time e :duration d) }
    - { match: (x :time (u / use-03)), if: u(bare), put: (x :is habit) }
    - { match: (d / date-entity :dayperiod p :mod (t / tomorrow|yesterday)), put: (p :mod (t / t>itself :is unmarked) :is unmarked) }
    - { match: (x :mod (m / more :mod (a / any))), if: frame, put: (x :time (m / anymore.r)), rest: m }
    - { match: (x :ARG1-of (m / long-03 :mod (a / any))), if: frame, put: (x :time (m / anymore.r)), rest: m }
    - { match: (x :mod (m / more :quant (n / 1))), if: frame, put: (x :time (m / once_more.r)), rest: m }
    - { match: (x :quant (n / 1) :mod (m / more)), if: frame and has ARG0, put: (x :time (m / once_more.r)), rest: m }
    # "In my life".
    - { match: (x :time (l / live-01)), if: l(dependents<2 and not has any(not via ARG0 and mentions<2)) and not l(negative), put: (x :location (l / life.n :is lifetime)) }
    - { match: (l :ARG0 p :is lifetime), put: (l :poss p) }

    - { match: (t / time :purpose y), if: not negative and dependents=1 and (top or fills ARG1(concept=think-01|say-01|know-01|decide-01|realize-01)), put: (t :purpose y :domain (i / it) :is uncounted) }
    - { match: (t / time :duration-of v), if: fills ARG1(concept=have-03|need-01|find-01), put: (t :purpose v :is uncounted) }
    - { match: (x :time (f / follow-01 :ARG2 y)), if: f(dependents=1), put: (x :after y) }
    - { match: (x :ARG1-of (f / follow-01 :ARG2 y)), if: full-event and f(dependents=1) or coordination or concept=contrast-01, put: (x :after y) }
    - { match: (e / early :op1 y), put: (e / beginning.n :poss y :is definite) }
    - { match: (e / late :op1 y), put: (e / end.n :poss y :is definite) }
    - { match: (e / mid|middle :op1 y), put: (e / middle.n :poss y :is definite) }
    - { match: (x :time (e / each|every)), if: e(bare), put: (x :frequency (t / time.n.01 :quant e)) }
    - { match: (x :frequency (q / several|many|few)), if: q(not has op1), put: (x :frequency (t / time.n.01 :quant q :is measure)) }
    - { match: (v / take-10 :ARG1 (l / long-03)), put: (v :ARG1 (t / time :ARG1-of l)) }
    # Age.
    - { match: (a / age-01 :ARG1 x :ARG2 y), if: not hung, put: (a / old.a :domain x :degree y) }
    - { match: (p / person :age y :domain x), if: dependents=2, put: (p / old.a :domain x :degree y) }
    - { match: (a / age :quant q), if: q(concept=temporal-quantity), put: (a :poss q :is definite) }
