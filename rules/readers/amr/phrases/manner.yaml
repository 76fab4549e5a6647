# How a thing is done, and what it is made for.
rewrites:
  manner-phrases:
    - { match: (v :manner (g / glance-01 :quant (n / 1))), if: g(dependents=1), put: (v :manner (g / at_a_glance.r)), rest: g }
    - { match: (v :manner (l / leisure :poss p)), if: p(mentions>1 or is personal), put: (v :manner (l / leisurely.r)) (p) }
    - { match: (v :ARG1-of (a / right-02|wrong-02)), if: frame and a(bare and not negative) and has ARG0(mentions>1) and fills ARG1(concept=succeed-01|try-01|learn-01|manage-02|want-01|fail-01), put: (v :manner (a / a>adverb)) }
    - { match: (v :ARG1-of (a / rare-02)), if: frame and has ARG0 and not a(negative), put: (v :frequency (a / rarely.r)) }
    - { match: (v :ARG1 x :subevent-of (s :instrument x)), put: (v :ARG1 x :subevent-of s) }
    - { match: (s / sense-01 :ARG1 e :mod (c / certain)), if: e(bare), put: (s :ARG1 (e :quant (c / some))) }
    - { match: (v :ARG0 (p :ARG0-of (s / sense-01 :ARG1 e))), if: not hung and e(frame and is verb.emotion and not has ARG0|ARG1 and derives.noun), put: (v :ARG0 p :circumstance (s / feel-01 :ARG0 p :object (e / e>noun :is uncounted))) }
    - { match: (v :manner (a / grave)), if: is verb.communication|verb.perception, put: (v :manner (a / gravely.r.01)) }
    - { match: (v :manner|ARG1-of (a / soft|soft-02)), if: frame and is verb.communication, put: (v :manner (a / softly.r.01)) }
    - { match: (v :manner|degree|mod (a / thorough)), if: frame and is verb.emotion, put: (v :degree (a / thoroughly.r.02)) }
    - { match: (v / become-01|begin-01|start-01|realize-01|forget-01|learn-01 :manner|ARG1-of (a / quick-02)), if: a(bare), put: (v :manner (a / quickly.r.02)) }
    - { match: (v :ARG0 (x :ARG1-of (t / thank-01))), if: t(bare) and has ARG1, put: (v :circumstance (t / thanks_to.p :op1 x)) }
    - { match: (v :manner (a / gradual)), if: frame and a(bare), put: (v :manner (a / gradually.r.01)) }
    - { match: (v / say-01|utter-02|speak-01 :ARG1 (w / word)), if: negative and w(bare), put: (v :ARG1 (w :is indefinite :is singular)) }
    # One "-ly" does not stand on another.
    - { match: (v :ARG1-of (a :mod m)), if: frame and has ARG0 and a(dependents=1 and derives.adjective and derives.quality) and m(bare and not frame and is attribute.n.02 and derives.having and not derives.adjective), put: (v :manner (a / a>quality :mod (m / m>having) :is uncounted)) }
    # "Now up, now down."
    - { match: (v :direction|ARG5 (c / and :op1 (a :time (n / now)) :op2 (b :time (m / now)))), put: (v :direction (c :op1 a :op2 b) :manner (n / alternately.r)), rest: v }
    - { match: (o / or :op1 (x :mod (s / some)) :op2 (y / other)), if: y(bare), put: (x :mod (s / certain) :is indefinite), rest: x }
    - { match: (m / possible-01 :ARG1 (v :instrument i) :is only), put: (m :ARG1 (v :instrument (i :is only))) }
    # The purpose belongs to the making: "a tool designed to cut glass".
    - { match: (x :ARG1-of (v / invent-01|design-01|make-01|build-01|create-01|develop-02) :purpose e), if: not frame and v(bare), put: (x :ARG1-of (v :purpose e)) }
    # What is yet to be done with a thing that one has or gets: "an hour to spend".
    - { match: (x :ARG1-of (e / put-01|spend-02|spend-01|hang-01|wear-01|use-01|read-01|spare-01)), if: not frame and not has purpose and e(not has ARG0|time and not negative) and fills ARG1(concept=have-03|need-01|want-01|make-01|draw-01|buy-01|give-01|bring-01), put: (x :purpose (e :ARG1 x)) }
