# Frames that English says with a light verb, or whose arguments it arranges in another way.
rewrites:
  verb-phrases:
    # Light verbs: "make a mistake", "have trouble", "make sense", "do good".
    - { match: (v / mistake-02 :ARG0 p), if: not has ARG2 and not (has ARG1 and hung), put: (m / make-01 :ARG0 p :ARG1 (v / mistake.n :is made-of-verb)) }
    - { match: (m :ARG1 (v :ARG1 x :is made-of-verb)), put: (m :ARG1 (v :is made-of-verb) :location (x :is nominal)) }
    - { match: (m :ARG1 (v :time t)), if: v(made-of-verb), put: (m :ARG1 v :time t) }
    - { match: (m :ARG1 (v :is negative)), if: v(made-of-verb), put: (m :ARG1 v :is negative) }
    - { match: (v / have-trouble-04 :mod|quant (s / some|much|any)), put: (v / have-03 :ARG1 (t / trouble.n :quant s :is uncounted :is troubling)) }
    - { match: (v :ARG1 t :ARG1 x), if: t(troubling), put: (v :ARG1 (t :accompanier x)) }
    - { match: (v / have-trouble-04 :ARG1 x), put: (v / have-03 :ARG1 (t / trouble.n :accompanier x :is uncounted)) }
    - { match: (s / sense-02 :ARG1 x), if: not has ARG0 and not fills ARG1(concept=make-01|make-02), put: (m / make-01 :ARG0 x :ARG1 (s / sense.n.03 :is uncounted :is made-of-verb)) }
    - { match: (m / make-01|make-02 :ARG0 x :ARG1 (s / sense-02 :ARG1 x)), put: (m / make-01 :ARG0 x :ARG1 (s / sense.n.03 :is uncounted)) }
    - { match: (m :ARG1 (s :is negative)), if: s(made-of-verb), put: (m :ARG1 s :is negative) }
    - { match: (v / do-02 :ARG0 x :ARG1 (g / good-04)), if: not g(has ARG1), put: (g :ARG1 x) }
    - { match: (v / do-02 :ARG0 x :ARG1 (g / good-04 :ARG1 x)), put: (g :ARG1 x) }
    - { match: (g / good-04 :degree (m / much)), put: (g :degree (m / very)) }
    - { match: (v / make-01 :ARG0 p :ARG1 (x :ARG0 p)), if: x(frame and is verb.communication|verb.motion), put: (x :ARG0 p) }
    - { match: (v / sound-02 :ARG0|ARG1 p), if: p(person or is animate), put: (v / make-01 :ARG0 p :ARG1 (s / sound.n)) }
    - { match: (h / have-03 :ARG0 p :ARG1 (l / look-02 :ARG0 p)), put: (l :ARG0 p) }
    - { match: (o / open-01 :ARG0 p :ARG1 (f / fire-01 :ARG0 p)), put: (f :ARG0 p :is begin) }
    - { match: (v / give-01|take-01|cast-01|have-03 :ARG0 p :ARG1 (e / look-01|smile-01|glance-01|sigh-02|push-01|kiss-01|nod-01|walk-01|rest-01|breathe-01 :ARG0 p)), put: (v :ARG0 p :ARG1 (e / e>noun :is indefinite)) }
    - { match: (v / take-01 :ARG0 p :ARG1 (e / care-04 :ARG0 p)), put: (e :ARG0 p) }
    - { match: (v / use-01 :ARG1 x :ARG2 (u / amr-unknown)), if: not has ARG0, put: (u :domain (v / use.n.03 :poss x :is definite)) }
    - { match: (v / use-01 :ARG1 x :ARG2 (a / at-all) :is negative), if: not has ARG0, put: (v / useless.a :domain x :degree (a / completely.r)) }
    - { match: (v / fall-07 :ARG1 p :ARG2 (s / sleep-01 :ARG0 p)), put: (v / fall_asleep.v :agent p) }
    - { match: (v / look-02 :ARG1 e), if: not has ARG0 and e(frame), put: (v :ARG0 (i / it) :circumstance (l / as_if.p :op1 e)) }
    - { match: (a :ARG1-of (s / seem-01|appear-02)), if: s(bare and not negative) and hung, put: (a :degree (s / seemingly.r)) }
    - { match: (v / do-02 :ARG1 (t / thing :ARG1-of (k / kind-01 :ARG0 p :ARG2 q)) :ARG2 q), put: (v :ARG1 (t / something :mod (k / kind.a)) :beneficiary q) (p) }
    # Knowing and meaning.
    - { match: (v / mean-01 :ARG1 x :degree (s / some)), if: not has ARG2, put: (v :ARG1 x :ARG2 (s / something)) }
    - { match: (v / know-01 :manner e), if: not has ARG1 and e(full-event), put: (v :ARG1 (t / thing :manner-of e)) }
    - { match: (v / know-01 :ARG0 p :ARG1 e), if: e(frame and bare and is intransitive and not derives.act or frame and bare and is verb.body), put: (v :ARG0 p :ARG1 (t / thing :manner-of (e :ARG0 p))) }
    - { match: (v / mean-01 :ARG0 p :ARG1 x), if: not has ARG2, put: (v :ARG0 p :ARG2 x) }
    - { match: (v / mean-01 :ARG1 x :ARG2 (u / amr-unknown)), if: x(bare and not frame and derives.adjective and concept!=that|this|it), put: (v :ARG1 (x / x>adjective :is quoted) :ARG2 u) }
    - { match: (v / feel-01 :ARG1 (r / resemble-01 :ARG1|ARG2 e)), if: r(dependents=1) and e(full-event), put: (v :manner (r / as_if.p :op1 e)) }
    - { match: (v / fear-01 :ARG0 p :ARG1 (e :ARG0 p)), put: (v / afraid.a :domain p :object (e :ARG0 p)) }
    - { match: (v / think-01 :ARG0 p :ARG2 p), put: (v :ARG0 p :recipient p) }
    # Arguments in other places.
    - { match: (v / threaten-01 :ARG0 p :ARG1 (e :ARG0 p) :ARG2 y), if: e(has ARG1(self=$y) or has ARG2(self=$y)), put: (v :ARG0 p :ARG1 (e :ARG0 p)) (y) }
    - { match: (v / threaten-01 :ARG0 p :ARG1 (e :ARG0 p) :ARG2 y), if: e(dependents=1 and is transitive), put: (v :ARG0 p :ARG1 (e :ARG0 p :ARG1 y)) }
    - { match: (v / succeed-01|fail-01 :ARG1 e), if: not has ARG0 and e(has ARG0 and not has ARG1 and derives.itself), put: (v :ARG0 e) }
    - { match: (v / promise-01|order-01|advise-01 :ARG1 x), if: not has ARG2 and x(concept=thing or event and not person), put: (v :ARG2 x) }
    - { match: (v / $speech-verbs :beneficiary p), if: not has ARG2 and concept!=write-01|demand-01, put: (v :recipient p) }
    - { match: (v / stop-01|begin-01|start-01|continue-01 :ARG1 (e / rain-01|snow-01)), if: not has ARG0 and e(bare), put: (v :ARG0 (e / e>itself :is definite)) }
    - { match: (v / turn-out-11 :ARG1 x), if: x(full-event) and not has ARG2, put: (v :object x) }
    - { match: (b / be-with-10 :ARG0 p :ARG1 q), put: (b / exist :object (p :is located) :accompanier q) }
    - { match: (v / sure-02|certain-01 :ARG0 p :ARG1 x), if: p(person) and not has ARG2, put: (v :ARG1 p :ARG2 x) }
    - { match: (v / tire-01 :ARG0 p :ARG1 x), if: p(person) and not x(person or is body_part.n.01), put: (v :ARG1 p :ARG2 x) }
    - { match: (v / bear-02 :ARG0 x :ARG1 y), if: not x(is organism.n.01 or person) and y(frame or not (is organism.n.01 or person)), put: (v / arise.v :agent y :source x) }
    - { match: (v / swell-01|move-01|turn-01 :ARG0 x), if: has ARG1 and fills ARG1(concept=make-02 and has ARG0(self=$x)), put: (v) (x) }
    - { match: (v / be-it-07 :ARG1 x), put: (v / it :domain x) }
    - { match: (v / complete-01 :ARG1 x), if: x(frame and has ARG0(mentions>1)), put: (v / finish-01 :ARG1 x) }
    - { match: (v / say-01 :ARG2 x), if: not has ARG1 and x(has domain), put: (v :ARG1 x) }
    - { match: (d / down-01), put: (d / fall-01) }
    - { match: (u / up-02), put: (u / rise-01) }
    # The verb's sense, and with it the preposition, shows in which arguments it has.
    - { match: (v / look-01 :ARG1 x), if: has location(concept=everywhere) or has manner(concept=random) or x(has purpose), put: (v / search.v.01 :object x) }
    - { match: (v / look-01 :ARG1 x), if: not has direction|manner|ARG2 and x((concept=$sought or is geological_formation.n.01|excavation.n.03 and from(invitation)) and not this and not that and not has poss), put: (v / look_for.v.01 :object x) }
    # People say what they are looking for, and seldom what they are looking at.
    - { match: (v / look-01 :ARG0 p :ARG1 x), if: dependents=2 and not speech-act and fills ARG1(concept=say-01|answer-01|reply-01 and has ARG0(self=$p)) and x(bare and not is personal and not this and not that), put: (v / look_for.v.01 :agent p :object (x :is indefinite) :is progress) }
    - { match: (t / thing :ARG1-of (v / look-01)), if: fills ARG1(concept=know-01|understand-01|find-01|get-01) and not v(has direction), put: (t :object-of (v / look_for.v.01 :is progress)) }
    - { match: (v / look-01 :ARG0 p :ARG1 (u / amr-unknown)), if: dependents=2, put: (v / look_for.v.01 :agent p :object u :is progress) }
    - { match: (v / look_for.v.01 :ARG0 p), put: (v :agent p) }
    - { match: (v / search.v.01 :ARG0 p), put: (v :agent p) }
    - { match: (v / worry-01 :ARG0 x :ARG1 p), if: not x(person), put: (v / worry.v.03 :agent x :object p) }
    - { match: (v / come-04|come-01 :ARG2|ARG4 (u / up-to :op1 y)), if: y(is body_part.n.01) and not has ARG1(person), put: (v / reach.v.06 :object y :is extending), rest: v }
    - { match: (v :ARG1 x :is extending), put: (v :agent x) }
    - { match: (v / do-02 :ARG1 (u / amr-unknown) :ARG2 e), if: has ARG0 and e(frame and has ARG0(mentions>1)), put: (v :ARG1 u :purpose e) }
    - { match: (v / search-01 :ARG1 x :ARG2 y), put: (v / search.v.04 :object x :purpose y) }
    - { match: (v / search.v.04 :ARG0 p), put: (v :agent p) }
    - { match: (v / point-01 :ARG0 p :ARG1 x :ARG2 y), put: (v / point.v.03 :agent p :object x :goal y) }
    - { match: (v / seem-01|appear-02 :ARG1 (x :is negative)), if: not x(event or derives.adjective), put: (v :object (e / exist :object (x :is presented) :is negative)) }
    - { match: (v / seem-01|appear-02 :ARG1 a), if: not a(event or person) and a(derives.adjective), put: (v :agent (i / it) :complement a) }
    - { match: (v / ask-02 :ARG1 x :ARG2 p), if: not x(event or concept=truth-value|amr-unknown), put: (v :purpose x :ARG2 p) }
    - { match: (v / follow-01 :ARG1 x :ARG2 y), if: not has ARG0, put: (v :ARG0 x :ARG1 y) }
    - { match: (v / warn-01 :ARG1 p :ARG2 x), if: p(person) and not x(person), put: (v :recipient p :ARG3 x) }
    - { match: (v / forgive-01 :ARG1 x :ARG2 p), if: p(person) and not x(person), put: (v :ARG1 p :ARG2 x) }
    - { match: (v / add-02 :ARG2 x), if: has ARG0 and not has ARG1 and x(is abstraction.n.06), put: (v / add_to.v.01 :object x) }
    - { match: (v / add_to.v.01 :ARG0 p), put: (v :agent p) }
    - { match: (v / ask-02 :ARG1 (f / favor-01 :ARG0 k :ARG1 p) :ARG2 k), if: p(mentions>1), put: (v :ARG1 (f / favor.n.01 :is indefinite) :ARG2 k) (p) }
    - { match: (v / believe-01 :ARG0 p :ARG1 x), if: x(bare and not frame and is spiritual_being.n.01|belief.n.01|imaginary_being.n.01|spirit.n.01), put: (v / believe_in.v.01 :agent p :object (x :is generic)) }
    - { match: (v / hold-01 :ARG0 p :ARG1 (b / breathe-01 :ARG0 p)), put: (v :ARG0 p :ARG1 (b / breath.n.01 :poss p)) }
    - { match: (v / treat-01|regard-01|see-01 :ARG1 p :ARG2 x), if: p(concept=i|he|she) and x(bare and not singular and not frame and is person.n.01), put: (v :ARG1 p :ARG2 (x :is singular)) }
    - { match: (v / do-02), if: has ARG0 and not has ARG1|ARG2|ARG3|manner and not has ARG1-of and fills op2(has op1(concept!=do-02) and fills ARG1|ARG2), put: (v :ARG1 (s / something)) }
    - { match: (v / pull-01 :ARG0 p :ARG1 x :direction (u / up)), if: u(bare) and x(is plant.n.02|plant_part.n.01 or has part-of(is plant.n.02)), put: (v / pull_up.v.04 :ARG0 p :object x), rest: v }
    - { match: (v / describe-01|explain-01 :beneficiary p), if: p(person), put: (v :recipient p) }
sets:
  # More often looked for than looked at.
  sought: job work way answer solution help-01 shelter clue evidence excuse opportunity chance reason advice replacement
