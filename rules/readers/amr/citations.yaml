# How papers and news reports point to their sources, figures and statistics. Most of it is said as an aside.
sets:
  foretelling: expect-01 predict-01 describe-01 show-01 indicate-01 report-01 note-01 mention-01 anticipate-01 illustrate-01 discuss-01 plan-01
rewrites:
  citations:
    - { match: (f / figure :mod|value n), if: n(constant), put: (f / figure.n.01 :apposition n :is unmarked :is exhibit) }
    - { match: (f / table :mod|value n), if: n(constant), put: (f / table.n.01 :apposition n :is unmarked :is exhibit) }
    - { match: (p / publication :ARG1-of (c / cite-01 :ARG2 n)), if: n(constant), put: (p / reference.n.02 :apposition n :is unmarked) }
    - { match: (p / publication :ARG1-of (c / cite-01 :ARG2 n)), put: (p / reference.n.02 :apposition n :is unmarked :is plural) }
    - { match: (a / and :op1 p :op2 (o / person :mod (x / other))), if: not has op3 and p(name) and fills ARG0(concept=publication-91), put: (p :is among-others) }
    - { match: (p / publication-91 :ARG0 a :time t), if: dependents=2, put: (a :time t) }
    - { match: (p / publication-91 :ARG0 a), if: dependents=1, put: (a) }
    - { match: (p / publication-91 :ARG1 w), put: (w :is published) }
    - { match: (w :ARG0 a :is published), put: (w :ARG1-of (v / write-01 :ARG0 a) :is published) }
    - { match: (w :ARG4 j :is published), put: (w :location j :is published) }
    - { match: (d / data :ARG1-of (s / show-01 :is negative)), put: (d :ARG1-of (s :is negative :is passive) :is uncounted) }
    - { match: (x :ARG1-of (d / describe-01 :ARG0 y)), if: d(dependents=1) and (not y(person) or y(among-others or has time)), put: (x :circumstance (d / according_to.p :op1 y :is aside)) }
    - { match: (x :ARG1-of (v / $foretelling)), if: x(event and not hung and has ARG0|ARG1) and v(not negative and not has ARG0|ARG2), put: (x :circumstance (a / as.p :op1 (v :is passive :is cited))) }
    - { match: (x :ARG1-of (t / take-01 :mod|manner (g / together))), if: x(event), put: (x :comment (t / all_in_all.r)) }
    - { match: (t / statistical-test-91 :ARG2 (n / less-than :op1 m)), put: (t :ARG2 (m :degree n :is approximate)) }
    - { match: (x :ARG1-of (t / statistical-test-91 :ARG2 n)), put: (x :circumstance (t / p-value.n :poss n :is indefinite :is tested)) }
    - { match: (t :ARG4 k :is tested), put: (t :location k :is tested) }
    - { match: (t / statistical-test-91), put: (t / test.n :mod (s / statistical.a)) }
    - { match: (h / hyperlink-91 :ARG1 x :ARG3 u), put: (x :apposition (u :is aside)) }
    - { match: (p :ARG0-of (r / report-01)), if: name and r(bare), put: (p :mod (r / reporter.n :is title)) }
    - { match: (b / byline-91 :ARG0 x), put: (b :op1 x) }
    - { match: (b / byline-91 :ARG1 x), put: (b :op2 x) }
    - { match: (b / byline-91 :ARG2 x), put: (b :op3 x) }
    - { match: (b / byline-91 :location x), put: (b :op4 x) }
    - { match: (b / byline-91 :time x), put: (b :op5 x) }
    - { match: (b / byline-91), put: (b / juxtapose) }
    - { match: (x :mod (e / emoticon :value v)), put: (x :comment (v :is aside)) }
