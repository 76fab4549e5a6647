# Degree and comparison. `have-degree-91` has the thing, its property, the degree, the standard, the set and the outcome.
rewrites:
  comparison:
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n), if: not has ARG3, put: (x :quant n) }
    - { match: (d / have-quant-91 :ARG2 n :ARG3 (e / equal)), if: not has ARG1|ARG4, put: (n) }
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n :ARG3 (e / equal)), put: (x :quant n) }
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n :ARG3 (e / too|so|enough)), put: (x :quant (n :degree e)) }
    - { match: (d / have-quant-91 :ARG4|ARG5 y), put: (d :basis y) }
    - { match: (d / have-quant-91 :ARG6 y), put: (d :purpose y) }
    - { match: (d / have-quant-91 :ARG1 x :ARG3 (e / equal)), put: (x :quant (e / many :is equative) :is equative) }
    - { match: (d / have-quant-91 :ARG1 x :ARG3 (e / too|so)), put: (x :quant (m / many :degree e)) }
    - { match: (d / have-quant-91 :ARG1 x :ARG3 e), put: (x :quant e) }
    - { match: (d / have-quant-91 :ARG2|ARG3 n), put: (n) }
    - { match: (d / have-degree-91 :ARG2 a :ARG3 e), put: (d :ARG2 (a :degree e)) }
    - { match: (d / have-degree-91 :ARG4 y), put: (d :basis y) }
    - { match: (d / have-degree-91 :ARG6 y), if: has ARG2(has degree(concept=too|enough)), put: (d :purpose y) }
    - { match: (d / have-degree-91 :ARG6 y), put: (d :result y) }
    # "She is the tallest girl on the team."
    - match: (d / have-degree-91 :ARG1 x :ARG2 a :ARG5 s)
      if: not hung and s(not coordination and concept!=all|they|we|you|world and not has quant and concept!=$x and not name)
      put: (s :domain x :mod a)
    - { match: (d / have-degree-91 :ARG5 y), if: y(name or concept=world|universe|history), put: (d :basis y) }
    - { match: (d / have-degree-91 :ARG5 y), put: (d :basis (y :is plural)) }
    # A deed is not long or often; it is done so.
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a / long-03 :ARG1 x)), if: not hung and x(frame and has ARG0), put: (x :duration (a / long.r)) }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), if: a(has any(self=$x)) or x(has any(self=$a)), put: (a) (x), rest: a }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), if: hung and x(event and not (has domain and not frame)), put: (x :manner a), rest: a }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), put: (a :domain x) }
    - { match: (d / have-degree-91 :ARG2 a), if: hung, put: (a) }
    - { match: (d / have-degree-91 :ARG2 a), if: top or from(concept=$speech-verbs), put: (a :domain (i / it)) }
    - { match: (d / have-degree-91 :ARG2 a), put: (a) }
    - { match: (d / have-degree-91 :ARG1 x :ARG3 e), put: (x :degree e) }
    - { match: (a :degree (m / more :degree|quant|mod e)), put: (a :degree e :degree m) }
    - { match: (a :degree (m / more)), put: (a :is comparative) }
    - { match: (a :degree (m / most)), put: (a :is superlative) }
    - { match: (a :degree (m / equal)), put: (a :is equative) }
    - { match: (a :degree (m / times :quant n)), put: (a :is equative :degree (m / time.n.01 :quant n :is measure)) }
    - { match: (a :compared-to y), put: (a :basis y) }
