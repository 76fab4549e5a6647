# States and feelings that AMR writes with a verb's frame, or with no predicate at all.
rewrites:
  state-phrases:
    # An illness does not attack: one has an attack of it.
    - { match: (a / attack-01 :ARG0 x :ARG1 p), if: x(is ill_health.n.01|disorder.n.01|symptom.n.01) and p(mentions>1), put: (a :ARG0 x) (p) }
    - { match: (a / attack-01 :ARG0 x), if: x(is ill_health.n.01|disorder.n.01|symptom.n.01) and not has ARG1 and not top, put: (a / attack.n.07 :poss (x :is uncounted) :is indefinite) }
    - { match: (h / hopeful-03 :ARG1 e), if: negative and not has ARG0 and not hung and e(event), put: (h / hope.n.03 :poss e :is indefinite :is hoped) }
    - { match: (h :is hoped :is negative), put: (x / exist :object (h :is presented) :is negative :is hoped-for) }
    - { match: (x :object (h :time t) :is hoped-for), put: (x :object h :time t) }
    - { match: (v / leave-14 :ARG1 (s / peace :domain p)), put: (v :ARG1 p :ARG2 (s / alone.a)) }
    - { match: (v / leave-14 :ARG1 p :ARG2 (s / alone.a)), if: not has ARG0, put: (v / leave_alone.v :object p :is passive), rest: v }
    - { match: (v / leave-14 :ARG1 (s / alone :domain x)), if: has ARG0 and s(dependents=1) and not x(person or is animate), put: (v :ARG1 x :ARG2 (s / alone.a)) }
    - { match: (v / satisfy-01 :ARG0 e :ARG1 p), if: e(frame and has ARG0(self=$p)), put: (v / satisfied.a :domain p :object e) }
    # "Show how glad one is."
    - { match: (v / show-01|know-01|see-01|realize-01|imagine-01|understand-01|forget-01 :ARG1 (a :degree (s / so))), if: s(bare) and a(derives.adjective and has ARG1|domain and not negative), put: (v :ARG1 (a :degree (s / way.n :is asked) :is question)) }
    # What is like itself in another state looks as if it were in it.
    - { match: (r / resemble-01 :ARG1 x :ARG2 (y :ARG1-of e)), if: x(is personal) and y(concept=$x and dependents=1), put: (r / look-02 :ARG0 x :circumstance (l / as_if.p :op1 (e :ARG1 x))), rest: x }
    - { match: (l / as_if.p :op1 (e / die-01 :ARG1 x)), if: via circumstance(concept=look-02) and e(dependents=1) and x(fills ARG0(concept=look-02)), put: (l :op1 (e / dead.a :domain x)) }
    - { match: (f / flame-01 :ARG1 x), if: x(person) and not has ARG0, put: (f / flame.n.01 :domain x) }
    - { match: (v / look-01 :ARG0 p :ARG1 y :ARG2 a), if: a(derives.adjective and not frame) and p(mentions>1), put: (v / look-02 :ARG0 y :ARG1 a) (p) }
    - { match: (v / light-04 :ARG1 x), if: not has ARG0|ARG2 and not hung and x(is celestial_body.n.01 and concept!=planet|earth), put: (v / shine.v.02 :agent x) }
    - { match: (e / equal-01 :ARG1 n :ARG2 x), if: n(value) and x(concept=that|this|it|sum-of|product-of), put: (e :ARG1 x :ARG2 n) }
    - { match: (n / peace|danger|fame|luck|health :domain x), if: x(person or is location.n.01|social_group.n.01) and not has mod|ARG1-of|poss|quant, put: (n / n>having :domain x) }
    - { match: (v / keep-02 :ARG0 p :ARG1 (a :domain p)), if: a(not frame and derives.adjective), put: (v / remain-01 :ARG1 p :ARG3 (a :domain p)) }
    - { match: (v / remain-01|stay-01 :ARG3|manner (m / move-01 :is negative)), if: m(not has any(mentions=1)), put: (v :ARG3 (m / motionless.a :is still)) }
    - { match: (m :ARG0|ARG1 p :is still), put: (m) (p) }
    - { match: (v / tear-01 :ARG1 (h / heart)), if: not has ARG0, put: (v / break-01 :ARG1 h) }
    # Use and worth.
    - { match: (c / cause-01 :ARG0 e :ARG1 (u / use-01 :beneficiary b)), if: not u(has ARG0|ARG1), put: (u / useful.a :domain e :beneficiary b) }
    - { match: (u / useful.a :degree (s / some)), put: (u :degree (s / somewhat.r)) }
    - { match: (x :ARG1-of (u / use-01 :degree (d / at-all) :is negative)), if: u(dependents=1), put: (x :mod (u / useless.a :degree (d / completely.r))) }
    - { match: (x :ARG1-of (a / account-01 :degree (d / at-all) :is negative)), if: a(dependents=1), put: (x :mod (a / insignificant.a :degree (d / completely.r))) }
    - { match: (m / matter-01 :ARG1-of (a / important-01)), if: hung, put: (m / important-01), rest: m }
    - { match: (x :ARG1-of (r / ruin-01)), if: r(bare) and is structure.n.01|location.n.01|partition.n.01, put: (x :mod (r / ruined.a.01)) }
    - { match: (x :mod (a :degree (s / such))), if: not frame and a(derives.adjective), put: (x :mod (a :degree (s / so))) }
    # One pities what is one's own, or little.
    - { match: (x :mod (a / poor)), if: (person or is animate) and (has poss(is personal) or has mod(concept=little)), put: (x :mod (a / poor.a.01)) }
    # A top noun that holds what is said of it.
    - { match: (t / that|this :mod (a / all)), if: a(bare) and (top or fills ARG1(concept=say-01)) and not has any-of, put: (a :domain t :is lifted-from) }
    - { match: (a :domain (t :time w) :is lifted-from), put: (a :domain t :time w) }
    - { match: (o / one :mod a :time t), if: dependents=2 and a(bare and derives.adjective), put: (a :domain o :time t) }
    - { match: (p :quant (n / 1) :ARG1-of (i / include-91 :ARG2 w)), if: top and (has poss or this or that), put: (p :ARG1-of (i :ARG2 w)) }
    - { match: (p :ARG1-of (i / include-91 :ARG2 w)), if: top and not frame and not has domain|quant|ord and (has poss or this or that) and not has any-of(self!=$i) and w(concept=$p) and not i(has ARG3), put: (i / 1 :domain (p :is singular) :poss (w :is plural :is definite) :is lifted-from) }
    - { match: (i :mod (j / just) :is lifted-from), put: (i :degree (j / just.r) :is lifted-from) }
    - { match: (i :domain (p :beneficiary b) :is lifted-from), put: (v / be.v :agent p :object (i :is lifted-from) :beneficiary b) }
    # "The third time, it was a storm that stopped us."
    - { match: (v :domain (u :ord n)), if: frame and u(concept=$v and dependents=1), put: (v :time (u / time.n.01 :ord n :is definite)) }
