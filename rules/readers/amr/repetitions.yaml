# AMR repeats a participant wherever it applies. A sentence says it once.
sets:
  # What one does to oneself with these is said with no object.
  self-moving: prepare-02 prepare-01 hurry-01 ready-01 turn-01 move-01 change-01 shut-up-06 dress-01 hide-01 adapt-01 stretch-01 bend-01
  object-control: obligate-01 oblige-02 force-01 order-01 encourage-01 invite-01 persuade-01 urge-01 beg-01 advise-01 compel-01
rewrites:
  # While the graph has AMR's roles.
  repeated-arguments:
    - { match: (a :ARG2-of (d / have-degree-91 :ARG1 x)), if: via ARG1-of(frame and self!=$x) and x(mentions>1), put: (a :ARG2-of d) (x) }
    # "Half of the voters" are voters too.
    - { match: (p :ARG0-of v :ARG1-of (i / include-91 :ARG2 (w :ARG0-of u))), if: v(bare and concept=$u), put: (p :ARG1-of (i :ARG2 (w :ARG0-of u))), rest: u }
    - { match: (p :ARG1-of v :ARG1-of (i / include-91 :ARG2 (w :ARG1-of u))), if: v(bare and concept=$u), put: (p :ARG1-of (i :ARG2 (w :ARG1-of u))), rest: u }
    - { match: (p :mod m :ARG1-of (i / include-91 :ARG2 (w :mod n))), if: m(bare and concept=$n and not name), put: (p :ARG1-of (i :ARG2 (w :mod n))), rest: n }
    - { match: (v :ARG1 (q / question-01|request-01|order-01 :ARG1 (t / thing))), if: t(mentions>1), put: (v :ARG1 (t :ARG1-of q)) }
    - { match: (c / and|or :time (a / already|still|soon) :op1 x), if: x(event), put: (c :op1 (x :time a)) }
    - { match: (v / $self-moving :ARG0 p :ARG1 p), if: concept!=ready-01|change-01, put: (v :ARG0 p) }
    - { match: (v / ready-01|change-01 :ARG0 p :ARG1 p), put: (v :ARG1 p) }
    - { match: (v / $object-control :ARG1 p :ARG2 e), if: has ARG0 and p(person) and e(frame and bare), put: (v :ARG1 p :ARG2 (e :ARG0 p)) }
    # "A good teacher" is good at teaching.
    - { match: (p :ARG0-of e :ARG1-of (a :ARG2 e)), if: a(derives.adjective), put: (p :ARG0-of e :ARG1-of a) }
    - { match: (r / resemble-01 :ARG1 x :ARG2 y), if: fills manner and x(mentions>1), put: (r :ARG2 y) (x) }
    - { match: (r / near-02|close-10|far :ARG1 x), if: fills location|destination|ARG4 and x(mentions>1), put: (r) (x) }
    - { match: (d / have-degree-91 :ARG5 s), if: hung and s(fills ARG5(self!=$d)), put: (d) (s) }
    - { match: (x :time (e / ever|now|then|still|already)), if: e(bare and mentions>1), put: (x :time (f / e>same-adverb)) (e) }
    # One is where one is.
    - { match: (v :location p), if: frame and p(person) and has ARG0|ARG1(self=$p), put: (v :location (b / be.v :agent p)) }
    - { match: (p :location v), if: v(frame and has ARG0|ARG1(self=$p)), put: (p) (v :location (b / be.v :agent p)) }
  # Once it has the interlingua's relations.
  repeated-participants:
    - { match: (a :theme x :purpose (v :instrument x)), if: v(has object), put: (a :theme x :purpose v) }
    - { match: (a :object|beneficiary|basis|cause|partner x), if: adjective and via manner and x(spare and person) and concept!=close-10|near-02, put: (a) (x) }
    - { match: (h / have-03 :agent p :object (x :object-of (v :agent p))), if: x(is indefinite-pronoun) and v(plain and dependents=1), put: (h :agent p :object (x :object-of v)) }
    - { match: (h / have-03 :agent p :object (x / thing :object-of (v :agent p))), if: negative and v(plain and dependents=1), put: (h :agent p :object (x / anything :object-of v)) }
    # "She sings like a bird", not "as a bird sings".
    - { match: (v :circumstance|manner (l / like.p|unlike.p :object (c :agent x))), if: c(concept=$v and dependents=1 and not negative) and not x(is personal), put: (v :circumstance (l :object x)), rest: x }
    - { match: (v :object y :circumstance|manner (l / like.p|unlike.p :object (c :agent x :object y))), if: c(concept=$v and dependents=2 and not negative), put: (v :object y :circumstance (l :object x)), rest: x }
    - { match: (n :agent x), if: nominal and noun and (this or that) and x(spare), put: (n) (x) }
    - { match: (h / have-03|want-01|need-01 :agent p :object (x :possessor p)), if: x(role or has quantity), put: (h :agent p :object (x :is new)) }
    - { match: (v :agent (e :agent p) :object p), if: e(verb and not nominal and mentions=1 and via agent(self=$v)), put: (v :agent e :object p) }
