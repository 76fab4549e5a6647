# Degree and comparison. `have-degree-91` has the thing, its property, the degree, the standard, the set and the outcome.
sets:
  manners: >
    rapid quick-02 fast-02 slow-05 swift gentle soft soft-02 loud quiet-04 careful hard-04 well well-09 good-03 often frequent-02 early late
    clear-06 close-10 deep-02 high-02 strong-02 sharp-02 efficient-01 effective-04 heavy far
rewrites:
  comparison:
    # "More people walk than drive": the clause on the counted noun is the sentence.
    - { match: (d / have-quant-91 :ARG1 (x :ARG0-of v) :ARG4 y), if: top, put: (v :ARG0 (x :ARG1-of d) :basis (y :is plural :is indefinite)) }
    - { match: (d / have-quant-91 :ARG1 (x :ARG1-of v) :ARG4 y), if: top and v(not derives.adjective), put: (v :ARG1 (x :ARG1-of d) :basis (y :is plural :is indefinite)) }
    - { match: (d / have-degree-91 :ARG2 a :ord n), if: a(derives.adjective), put: (d :ARG2 (a / a>adjective :ord n)) }
    # A distance or time that stands only for its clause: "farther than a ship sails".
    - { match: (d / have-degree-91|have-quant-91 :ARG4 (q / $measure|thing :extent|duration|ARG1-of v)), if: q(dependents=1) and v(has ARG0 and (is verb.cognition|verb.emotion or not q(concept=thing))), put: (d :ARG4 v), rest: v }
    - { match: (q / temporal-quantity :ARG1-of (d / have-quant-91 :ARG3 e)), if: q(dependents=1), put: (d / have-degree-91 :ARG2 (q / long.r) :ARG3 e) }
    - { match: (d / have-degree-91 :ARG1 x :ARG4 (p / possible-01 :ARG1 y)), if: y(concept=$x), put: (d :ARG1 x :ARG4 (p / possible.a)), rest: x }
    # How a thing is done is compared, and not the deed itself.
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a / good-03 :ARG1 p :ARG2 x)), if: x(has ARG0(self=$p)), put: (d :ARG1 x :ARG2 (a / well.r)) (p) }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a / $manners|well.r :ARG1 x)), if: x(frame and has ARG0), put: (d :ARG1 x :ARG2 a) }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a / $manners|well.r)), if: not hung and x(frame and not noun-marks and (has ARG0 or has ARG1 and is verb.motion)), put: (x :manner (d :ARG2 a :is of-deed)) }
    - { match: (x :manner (d :time t)), if: d(of-deed), put: (x :manner d :time t) }
    - { match: (x :manner (d :frequency t)), if: d(of-deed), put: (x :manner d :frequency t) }
    - { match: (x :manner (d :is negative)), if: d(of-deed), put: (x :manner d :is negative) }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a :ARG1 x) :ARG5 s), if: not hung and dependents>3 and a(dependents=1) and s(concept=thing), put: (d :ARG1 x :ARG2 a :ARG5 s) }
    - { match: (d / have-quant-91 :ARG6 y), if: has ARG3(concept=so), put: (d :result y) }
    - { match: (d / have-quant-91 :ARG4|ARG5 y), put: (d :basis y) }
    - { match: (d / have-quant-91 :ARG6 y), put: (d :purpose y) }
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n), if: not has ARG3, put: (x :quant n) }
    - { match: (d / have-quant-91 :ARG2 n :ARG3 (e / equal)), if: not has ARG1|ARG4, put: (n) }
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n :ARG3 (e / equal)), put: (x :quant n) }
    - { match: (d / have-quant-91 :ARG1 x :ARG2 n :ARG3 (e / too|so|enough)), put: (x :quant (n :degree e)) }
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
      if: not hung and s(not coordination and concept!=all|they|we|you|world and not has quant and not name) and (x(name or concept=thing) or not x(concept=$s))
      put: (s :domain x :mod a)
    - { match: (d / have-degree-91 :ARG5 y), if: y(name or concept=world|universe|history or is location.n.01|celestial_body.n.01|group.n.01), put: (d :basis y) }
    - { match: (d / have-degree-91 :ARG5 y), put: (d :basis (y :is plural)) }
    # A deed is not long or often; it is done so.
    - { match: (d / have-degree-91 :ARG1 x :ARG2 (a / long-03 :ARG1 x)), if: not hung and x(frame and has ARG0), put: (x :duration (a / long.r)) }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), if: a(has any(self=$x)) or x(has any(self=$a)), put: (a) (x), rest: a }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), if: hung and x(event and not (has domain and not frame)), put: (x :manner a), rest: a }
    - { match: (d / have-degree-91 :ARG1 x :ARG2 a), put: (a :domain x) }
    - { match: (d / have-degree-91 :ARG2 a), if: hung, put: (a) }
    - { match: (d / have-degree-91 :ARG2 a), if: not of-deed and (top or from(concept=$speech-verbs) and not via manner), put: (a :domain (i / it)) }
    - { match: (d / have-degree-91 :ARG2 a), put: (a) }
    - { match: (d / have-degree-91 :ARG1 x :ARG3 e), put: (x :degree e) }
    - { match: (a :degree (m / more :degree|quant|mod e)), put: (a :degree e :degree m) }
    - { match: (a :degree (m / more)), put: (a :is comparative) }
    - { match: (a :degree (m / most)), put: (a :is superlative) }
    - { match: (a :degree (m / equal)), put: (a :is equative) }
    - { match: (a :degree (m / times :quant n)), put: (a :is equative :degree (m / time.n.01 :quant n :is measure)) }
    - { match: (a :compared-to y), put: (a :basis y) }
