# Shapes that AMR gives to the phrases of news, forums and research papers.
rewrites:
  news-phrases:
    - { match: (x :condition (a / anonymous :domain p)), if: p(mentions>1), put: (x :manner (a / anonymously.r)) (p) }
    - { match: (x :condition (a / absent-01 :ARG1 y)), if: not y(person), put: (x :location (a / absence.n :poss y :is definite)) }
    - { match: (x :condition (a / present-02 :ARG1 y)), if: not y(person), put: (x :location (a / presence.n :poss y :is definite)) }
    - { match: (x :condition (y / you :domain (i / i))), put: (x :condition (y :domain i) :is would) }
    - { match: (s / sense-02 :ARG1 x), if: not has ARG0 and not fills ARG1(concept=make-01|make-02), put: (m / make-01 :ARG0 x :ARG1 (s / sense.n.03 :is uncounted :is made-of-verb)) }
    - { match: (m / make-01|make-02 :ARG0 x :ARG1 (s / sense-02 :ARG1 x)), put: (m / make-01 :ARG0 x :ARG1 (s / sense.n.03 :is uncounted)) }
    - { match: (m :ARG1 (s :is negative)), if: s(made-of-verb), put: (m :ARG1 s :is negative) }
    - { match: (b / be-with-10 :ARG0 p :ARG1 q), put: (b / exist :object (p :is located) :accompanier q) }
    - { match: (c / concern-01 :ARG0 x), if: not has ARG1 and fills ARG0(concept=cause-01), put: (c / concern.n :topic x :is plural) }
    - { match: (t / talk-01), if: not has ARG0(is personal or mentions>1) and (fills ARG0|ARG1(concept=fail-01|hold-04|resume-01|stall-01|attend-01|host-01|break-down-12) or has ARG1-of(concept=fail-01) or has mod(concept=peace|nucleus|bilateral|trade)), put: (t :is negotiation) }
    - { match: (t :ARG0 p :is negotiation), put: (t :poss p :is negotiation) }
    - { match: (t :ARG1 x :is negotiation), put: (t :topic x :is negotiation) }
    - { match: (t :ARG2 p :is negotiation), put: (t :accompanier p :is negotiation) }
    - { match: (t :is negotiation), put: (t / talks.n :is definite) }
    - { match: (p / prison|jail|imprison-01 :duration q), if: dependents=1 and q(concept=$measure), put: (q :location (p / prison.n :is uncounted)) }
    - { match: (p / person :ARG1-of (i / imprison-01)), if: i(bare), put: (p / prisoner.n) }
    - { match: (e / early :op1 y), put: (e / beginning.n :poss y :is definite) }
    - { match: (e / late :op1 y), put: (e / end.n :poss y :is definite) }
    - { match: (e / mid|middle :op1 y), put: (e / middle.n :poss y :is definite) }
    - { match: (c / and|or :op2|op3|op4|op5|op6 (e / et-cetera)), put: (c :is among-others) }
    - { match: (s / street-address-91 :ARG1 n :ARG2 r), put: (s / number.n :apposition n :location (r :is on) :is unmarked :is address) }
    - { match: (s :location r :ARG4 c :is address), put: (s :location (r :location c)) }
    - { match: (x :manner (d / depend-01 :ARG0 x :ARG1 y)), put: (x :manner (d :ARG1 y)) }
    - { match: (m / mutate-01 :value v), put: (m :mod (v :is title) :is nominal) }
    - { match: (c / macro-molecular-complex :part a :part b), if: not name and dependents=2, put: (c :poss (d / and :op1 a :op2 b)) }
    - { match: (x :degree (h / high-02)), if: h(bare), put: (x :degree (h / highly.r)) }
    - { match: (p / penalize-01 :ARG1 x :ARG2 (d / die-01 :ARG1 x)), if: not has ARG0 and x(mentions>2), put: (p / death_penalty.n :is definite) (x) }
    - { match: (s / secretary :mod (g / general)), put: (s / secretary_general.n) }
    - { match: (d / down-01), put: (d / fall-01) }
    - { match: (u / up-02), put: (u / rise-01) }
    - { match: (x :ARG1-of (m / mean-01 :ARG2 y)), if: name and y(name and bare), put: (x :apposition (y :is aside :is unmarked)) }
    - { match: (x / cell|cell-line|tumor|patient|mouse :ARG2-of (m / mutate-01 :ARG1 g)), if: m(dependents=1), put: (x :poss-of (g :mod (m / mutant.a))) }
    - { match: (d / differ-02 :ARG1 x), if: fills ARG1(concept=$thing-takers|find-01|see-01|show-01) and not has ARG2, put: (d / difference.n :location (x :is between :is plural :is definite) :is indefinite :is contrasted) }
    - { match: (d :ARG3 y :is contrasted), put: (d :topic (y :is uncounted)) }
    # A term that the dictionary lacks is a noun before another.
    - { match: (x :mod m), if: m(bare and not constant and not frame and not name and not known and derives.term and concept!=amr-unknown|these|those|no-longer|as-well|more-than|less-than|at-all|nothing-but|by-oneself), put: (x :mod (m / m>term)) }
    - { match: (m), if: not known and not constant and not frame and bare and concept!=no-longer|at-all|by-oneself|as-well|so-far|time-to-time|nothing-but and (via time|manner|frequency or via mod(frame)) and derives.phrase, put: (m / m>phrase) }
