# Phrases of research papers.
rewrites:
  science-phrases:
    # Conditions of an experiment.
    - { match: (x :condition (a / absent-01 :ARG1 y)), if: not y(person), put: (x :location (a / absence.n :poss y :is definite)) }
    - { match: (x :condition (a / present-02 :ARG1 y)), if: not y(person), put: (x :location (a / presence.n :poss y :is definite)) }
    - { match: (x :manner (d / depend-01 :ARG0 x :ARG1 y)), put: (x :manner (d :ARG1 y)) }
    - { match: (x :manner (d / depend-01 :ARG1 y)), if: d(dependents=1), put: (x :circumstance (d / depending_on.p :op1 y)) }
    - { match: (x :ARG2-of (r / respond-01 :ARG1 y)), if: x(event) and r(dependents=1), put: (x :circumstance (r / in_response_to.p :op1 y)) }
    - { match: (x :ARG0-of (c / counter-01 :ARG1 y)), if: not person and c(dependents=1), put: (x :circumstance (c / against.p :op1 y)) }
    # Mutations and complexes.
    - { match: (x :ARG1|ARG2-of (m / mutate-01 :value v)), if: m(dependents=1), put: (x :mod (m / mutant.a) :apposition v) }
    - { match: (m / mutate-01 :value v), put: (m :mod (v :is title) :is nominal) }
    - { match: (x / cell|cell-line|tumor|patient|mouse :ARG2-of (m / mutate-01 :ARG1 g)), if: m(dependents=1), put: (x :poss-of (g :mod (m / mutant.a))) }
    - { match: (x :ARG1|ARG2-of (m / mutate-01)), if: m(bare), put: (x :mod (m / mutant.a)) }
    - { match: (c / macro-molecular-complex :part a :part b), if: not name and dependents=2, put: (c :poss (d / and :op1 a :op2 b)) }
    # "A difference in weight between the groups".
    - { match: (d / differ-02 :ARG1 x), if: fills ARG1(concept=$thing-takers|find-01|see-01|show-01) and not has ARG2, put: (d / difference.n :location (x :is between :is plural :is definite) :is indefinite :is contrasted) }
    - { match: (d :ARG3 y :is contrasted), put: (d :topic (y :is uncounted)) }

    - { match: (v / play-08 :ARG1 x), put: (v / play.v :object (r / role.n :location (x :is nominal) :is indefinite :is played)) }
    - { match: (v :object (r :is played) :ARG1-of a), if: a(bare and derives.adjective), put: (v :object (r :ARG1-of a)) }
    - { match: (v :object (r :is played) :mod|manner a), if: a(bare and derives.adjective and not derives.same-adverb), put: (v :object (r :mod a)) }
    - { match: (v / have-03 :ARG0 p :ARG1 (x / affect-01 :ARG0 p)), put: (x :ARG0 p) }
    - { match: (x :ARG0|ARG2-of (i / interest-01|surprise-01|intrigue-01|strike-04)), if: x(full-event and top) and i(bare and not negative and derives.manner), put: (x :comment (i / i>manner)) }
    - { match: (x :ARG1-of (m / mean-01 :ARG2 y)), if: name and y(name and bare), put: (x :apposition (y :is aside :is unmarked)) }
