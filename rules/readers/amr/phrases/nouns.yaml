# Nouns and pronouns that AMR writes as a frame or in several parts.
rewrites:
  noun-phrases:
    - { match: (x / food|meal :ARG1-of (v / breakfast-01|lunch-01 :ARG0 p)), put: (x / v>itself :poss p) }
    - { match: (c / concern-01 :ARG0 x), if: not has ARG1 and fills ARG0(concept=cause-01), put: (c / concern.n :topic x :is plural) }
    - { match: (p / prison|jail|imprison-01 :duration q), if: dependents=1 and q(concept=$measure), put: (q :location (p / prison.n :is uncounted)) }
    - { match: (p / person :ARG1-of (i / imprison-01)), if: i(bare), put: (p / prisoner.n) }
    - { match: (p / penalize-01 :ARG1 x :ARG2 (d / die-01 :ARG1 x)), if: not has ARG0 and x(mentions>2), put: (p / death_penalty.n :is definite) (x) }
    - { match: (s / secretary :mod (g / general)), put: (s / secretary_general.n) }
    - { match: (v / source-01 :ARG1 x :ARG2 y), if: not has ARG0 and not hung, put: (v / source.n :poss x :domain y :is definite) }
    - { match: (v / effort-01 :ARG0 p), if: not has ARG1 and (fills ARG0|ARG1|manner|instrument or fills op1|op2|op3(fills ARG0|source)), put: (v / effort.n :poss p) }
    - { match: (r / reason :ARG0-of (c / cause-01 :ARG1 x)), if: x(frame and has ARG0(mentions>1)), put: (r :purpose x) }
    - { match: (r / reason :ARG0-of (c / cause-01 :ARG1 x)), if: x(full-event), put: (r :cause-of x) }
    - { match: (r / room), if: has purpose|beneficiary or fills ARG1(concept=take-up-13|have-quant-91), put: (r / room.n.02 :is uncounted) }
    - { match: (s / study :poss p), if: fills location and p(person), put: (s / study.n.05 :poss p) }
    - { match: (a / air :domain q), if: q(bare and is attribute.n.02|feeling.n.01), put: (a / air.n.03 :poss (q :is uncounted) :is indefinite) }
    - { match: (f / fashion :mod (o / old)), if: dependents=1 and fills ARG2|mod, put: (f / old-fashioned.a), rest: f }
    - { match: (p / pity :domain e), if: e(event), put: (p / pity.n.02 :domain e :is indefinite) }
    - { match: (w / wood), if: fills location|path|destination|ARG4 or has part(concept=edge|middle|depth|heart), put: (w / woods.n.01 :is definite) }
    - { match: (x :mod (s / safe-01)), if: s(bare) and is communication.n.02|cognition.n.01|act.n.02|standard.n.01, put: (x :mod (s / safety.n)) }
    - { match: (f / foot :part-of x), if: x(is structure.n.01|stairway.n.01|woody_plant.n.01|page.n.01), put: (f / foot.n.03 :part-of x :is singular) }
    - { match: (a / air), if: bare and fills destination|direction|location|ARG2|ARG4(concept=leap-03|jump-03|jump-01|throw-01|toss-01|rise-01|fly-01|float-01|hang-01|lift-01), put: (a / air.n.02 :is definite) }
    - { match: (d / day :mod (o / old)), if: dependents=1 and o(bare), put: (d :mod o :is plural :is definite) }
    - { match: (m / minister|ministry :topic x), if: x(bare and not frame and not name and concept!=amr-unknown), put: (m :mod x) }
    # A colour named after a thing.
    - { match: (c / color :mod y), if: y(bare and not frame and is food.n.01|food.n.02|material.n.01 and not is color.n.01), put: (c :poss (y :is uncounted) :is definite) }
    # The season is always part of a date.
    - { match: (s / spring), if: has source-of|location, put: (s / spring.n.03) }
    - { match: (x :mod (c / color :mod y)), if: c(dependents=1) and y(bare and derives.adjective), put: (x :mod y), rest: y }
    - { match: (h / have-name-91 :ARG1 x :ARG2 (u / amr-unknown)), put: (u :domain (h / name.n :poss x)) }
    - { match: (h / have-name-91 :ARG1 x :ARG2 n), put: (h / name.n :poss x :apposition n :is naming) }
    - { match: (h :apposition n :is naming), put: (n :domain h) }
    # "Talks".
    - { match: (t / talk-01), if: not has ARG0(is personal or mentions>1) and (fills ARG0|ARG1(concept=fail-01|hold-04|resume-01|stall-01|attend-01|host-01|break-down-12) or has ARG1-of(concept=fail-01) or has mod(concept=peace|nucleus|bilateral|trade)), put: (t :is negotiation) }
    - { match: (t :ARG0 p :is negotiation), put: (t :poss p :is negotiation) }
    - { match: (t :ARG1 x :is negotiation), put: (t :topic x :is negotiation) }
    - { match: (t :ARG2 p :is negotiation), put: (t :accompanier p :is negotiation) }
    - { match: (t :is negotiation), put: (t / talks.n :is definite) }
    - { match: (q / question-01 :ARG1 (t / this)), if: t(bare) and not has ARG0 and fills ARG1(concept=answer-01|ask-01|repeat-01), put: (q / question.n :is this) }
    - { match: (t / thing :ARG1-of (v / recall-02|remember-01)), if: has poss|source and v(bare), put: (t / recollection.n.03 :is plural) }
    # The substance or device that does it has the verb's own name.
    - { match: (t / thing :ARG0-of (v / poison-01|glue-01|dye-01|fuel-01|filter-02|cure-01)), if: not v(has ARG1 or negative), put: (t / v>itself) }
    - { match: (v / puff-up-04|puff-01|gust-01 :ARG1 (w / wind|air|smoke|steam)), if: not has ARG0 and not top, put: (v / puff.n.01 :poss (w :is uncounted) :is indefinite) }
    # Men at large are mankind.
    - { match: (m / man), if: not this and not that and (dependents=1 and has mod|quant(concept=all) or bare and fills op1(concept=among) or bare and fills ARG0(concept=occupy-01|inhabit-01)), put: (m / man.n.03 :is plural :is generic) }
    # Pronouns.
    - { match: (q / some|many|few :ARG0-of v), if: dependents=1 and fills ARG0|ARG1|ARG2|beneficiary and v(is somebody-subject), put: (p / person :quant q :ARG0-of v) }
    - { match: (p :ARG0-of v :is also), if: is personal and fills op1|op2(coordination), put: (p :ARG0-of (v :is also)) }
    - { match: (o / one :mod (a / any)), if: dependents=1, put: (o / anyone) }
    - { match: (o / one :mod (a / some)), if: dependents=1, put: (o / someone) }
    - { match: (u / amr-unknown :ARG1-of (i / include-91 :ARG2 w)), if: w(person), put: (u / person.n :poss (w :is plural :is definite) :is asked) }
    - { match: (u / amr-unknown :ARG1-of (i / include-91 :ARG2 w)), put: (u / thing.n :poss (w :is plural :is definite) :is asked) }
    - { match: (u / amr-unknown :ARG1-of v), if: v(concept=know-01|understand-01) and fills ARG0(concept=cause-01), put: (u / reason.n :ARG1-of v :is indefinite) }
    - { match: (x / anyone|anybody|someone|somebody :is negative), put: (x / nobody) }
    - { match: (x / anything|something :is negative), put: (x / nothing) }
    - { match: (o / one :ARG1-of (i / include-91 :ARG2 w) :is negative), put: (o / none :poss (w :is plural :is definite)) }
    - { match: (t / thing :mod|quant (a / any)), if: has any-of, put: (t / anything) }
    - { match: (o / other :mod (e / each)), if: fills ARG1|ARG2|ARG3|accompanier|beneficiary, put: (o / each_other) }
    - { match: (t / thing :poss p), if: dependents=1 and p(is personal), put: (t / one :poss p) }
    # A term that the dictionary lacks is a noun before another.
    - { match: (x :mod m), if: m(bare and not constant and not frame and not name and not known and derives.term and concept!=amr-unknown|these|those|no-longer|as-well|more-than|less-than|at-all|nothing-but|by-oneself), put: (x :mod (m / m>term)) }
    - { match: (m), if: not known and not constant and not frame and bare and concept!=no-longer|at-all|by-oneself|as-well|so-far|time-to-time|nothing-but and (via time|manner|frequency or via mod(frame)) and derives.phrase, put: (m / m>phrase) }
