# Members and shares of a set: "nine of the twenty soldiers".
rewrites:
  parts-of-sets:
    - { match: (p :subset-of w), put: (p :ARG1-of (i / include-91 :ARG2 w)) }
    - { match: (w :subset p), put: (w :ARG2-of (i / include-91 :ARG1 p)) }
    - { match: (i / include-91 :ARG1 p :ARG2 w), if: not hung and not has ARG3 and (p(is personal) or p((this or that or name or has poss) and not coordination and not has quant) and w(has any-of and not this and not that and not is group.n.01)) and w(not name), put: (i / 1 :domain p :poss (w :is plural :is definite)) }
    # The share is what the sentence asserts.
    - { match: (i / include-91 :ARG1 (p :ARG0-of v) :ARG2 w :ARG3 q), if: not hung and p(concept=$w and dependents=1), put: (v :ARG0 (p :ARG1-of (j / include-91 :ARG2 w :ARG3 q))) }
    - { match: (i / include-91 :ARG1 (p :ARG1-of v) :ARG2 w :ARG3 q), if: not hung and p(concept=$w and dependents=1), put: (v :ARG1 (p :ARG1-of (j / include-91 :ARG2 w :ARG3 q))) }
    - { match: (i / include-91 :ARG1 p :ARG2 w :ARG3 q), if: not hung, put: (i / account_for.v :agent p :object (q :poss (w :is plural :is definite))) }
    - { match: (p :quant n :ARG1-of (i / include-91 :ARG3 q)), put: (p :quant (n :apposition (q :is aside)) :ARG1-of i) }
    - { match: (p :ARG1-of (i / include-91 :ARG2 w :ARG3 q)), put: (p :quant q :ARG1-of (i :ARG2 w)) }
    - { match: (p :quant q :ARG1-of (i / include-91 :ARG2 w)), if: p(dependents=2 and concept=thing) and w(concept=it|this|that or word.mass), put: (q :poss w) }
    - { match: (p / thing|person|one :ARG1-of (i / include-91 :ARG2 w)), if: has ord and dependents=2, put: (p / one :ARG1-of (i :ARG2 w) :is definite) }
    - { match: (p :quant q :ARG1-of (i / include-91 :ARG2 w)), if: p((dependents=2 or dependents=3 and has any-of(self!=$i and concept=include-91)) and (concept=$w or concept=thing|person or w(concept=they|we|you))), put: (q :poss (w :is plural :is definite)) }
    - { match: (p :ARG1-of (i / include-91 :ARG2 w)), if: p(dependents=1 and concept=$w and not name), put: (p / 1 :poss (w :is plural :is definite)) }
    - { match: (q / each|both|some|many|most|none|few|several|all|any|either|neither :ARG1-of (i / include-91 :ARG2 w)), put: (q :poss (w :is plural :is definite)) }
    - { match: (p :ARG1-of (i / include-91 :ARG2 w)), if: name and w(name), put: (p :apposition (i / member.n :poss w :is indefinite)) }
    - { match: (p :ARG1-of (i / include-91 :ARG2 w)), put: (p :circumstance (i / among.p :op1 (w :is plural))) }
    - { match: (w :ARG2-of (i / include-91|include-01 :ARG1 p)), put: (w :is plural :circumstance (i / including.p :op1 p)) }
    - { match: (w :example p), if: not frame and not is indefinite-pronoun, put: (w :is plural :example p) }
    - { match: (w :example p), put: (w :circumstance (i / such_as.p :op1 p)) }
