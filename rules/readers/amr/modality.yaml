# Modal frames become attributes. A negation outside the modal differs from one inside it.
rewrites:
  modality:
    - { match: (m / possible-01 :ARG1 (x :is negative) :is negative), if: x(event), put: (x :is must) }
    - { match: (m / possible-01 :ARG1 x), if: x(event and negative), put: (x :is might) }
    - { match: (m / possible-01 :ARG1 (x / or|and :op1 a :op2 b) :is negative), if: x(event and not has op3), put: (x / and :op1 (a :is can :is negative) :op2 (b :is can :is negative)) }
    - match: (m / possible-01 :ARG1 x)
      if: not negative and not question and x(event and not has any(asked) and (has domain or is impersonal or derives.adjective and not has ARG0))
      put: (x :is might)
    - { match: (m / possible-01 :ARG1 x), if: x(event), put: (x :is can) }
    - { match: (m / obligate-01 :ARG1 y :ARG2 x), if: not has ARG0 and x(has any|op1(self=$y or has any(self=$y))), put: (m :ARG2 x) (y) }
    - { match: (m / obligate-01 :ARG1 y :ARG2 x), if: not has ARG0 and x(frame and not has ARG0), put: (m :ARG2 (x :ARG0 y)) }
    - { match: (m / obligate-01 :ARG1|ARG2 x :is negative), if: not has ARG0 and x(event and not negative), put: (x :is need :is negative) }
    - { match: (m / obligate-01 :ARG1|ARG2 x), if: not has ARG0 and not negative and x(event), put: (x :is must) }
    - { match: (m / recommend-01 :ARG1 x :ARG2 y), if: not has ARG0 and x(has any(self=$y)), put: (m :ARG1 x) (y) }
    - { match: (m / recommend-01 :ARG1 x), if: not has ARG0|ARG2 and x(event) and not (negative and x(negative)), put: (x :is should) }
    - { match: (m / better-01 :ARG1 x), if: not has ARG0|ARG2 and x(full-event), put: (x :is should) }
    - { match: (m / permit-01 :ARG1 x), if: not has ARG0|ARG2 and x(event and (has ARG0|ARG1 or has location|time and is intransitive) and not negative), put: (x :is may) }
    - { match: (m / likely-01 :ARG1 x), if: x(event and not negative) and not has degree and not negative and hung, put: (x :comment (p / probably.r)) }
    - { match: (m / use-03 :ARG1 x), if: x(event), put: (x :is habit :is past) }
    - { match: (m / like-02 :ARG0 p :ARG1 (x :ARG0 p)), if: not modal and not negative and not hung and p(concept=i) and fills op1|op2(has op1|op2(imperative or request)), put: (m / want-01 :ARG0 p :ARG1 (x :ARG0 p)) }
    - { match: (m / likely-01 :ARG1 x), if: has domain, put: (m :object x) }
    - { match: (m / seem-01|appear-02 :ARG1 (x :domain y)), if: not has ARG2, put: (m :agent y :complement x) }
    - { match: (m / seem-01|appear-02|tend-02 :ARG1 (x :ARG0 y)), if: not has ARG2, put: (m :agent y :object (x :ARG0 y)) }
    - { match: (m / seem-01|appear-02|likely-01 :ARG1 (x :ARG1 y)), if: not has ARG2|agent and not x(has ARG0), put: (m :agent y :object (x :ARG1 y)) }
    - { match: (m / likely-01 :ARG1 (x :ARG0 y)), put: (m :theme y :object (x :ARG0 y)) }
    - { match: (x :ARG1-of (b / begin-01|start-01)), if: full-event and b(bare and not negative), put: (x :is begin) }
    - { match: (x :ARG1-of (b / continue-01|keep-02)), if: full-event and b(bare and not negative), put: (x :is continue) }
    - { match: (m / begin-01|start-01|continue-01|keep-02 :ARG1 (x :ARG1 y)), if: not has ARG0 and not x(has ARG0) and (y(person) or x(derives.adjective)), put: (m :ARG0 y :ARG1 (x :ARG1 y)) }
    - { match: (m / begin-01|start-01|continue-01|keep-02 :ARG1 (x :ARG0 y)), if: not has ARG0, put: (m :ARG0 y :ARG1 (x :ARG0 y)) }
    - { match: (x :time (e / no-longer|never) :is negative), put: (x :time e) }
