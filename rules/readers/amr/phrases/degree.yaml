# Phrases of degree and quantity, and the scope of "only" and "just".
rewrites:
  degree-phrases:
    # "Only" goes to the number or reason that it limits.
    - { match: (f / have-frequency-91 :ARG2 n :is only), put: (f :ARG2 (n :is only)) }
    - { match: (v / last-01|cost-01 :ARG2 q :is only), put: (v :ARG2 (q :is only)) }
    - { match: (v :duration q :is only), if: q(concept=$measure), put: (v :duration (q :is only)) }
    - { match: (v :frequency n :is only), put: (v :frequency (n :is only)) }
    - { match: (c / cause-01 :ARG0 y :mod (j / just|simple|mere)), put: (c :ARG0 (y :is sole)), rest: y }
    - { match: (c / cause-01 :ARG0 y :is only), put: (c :ARG0 (y :is sole)) }
    - { match: (t / thing :mod (a / all)), if: has domain and has any-of, put: (t :mod (a / only.a) :is definite) }
    - { match: (x :mod (b / nothing-but)), if: not frame, put: (x :is only) }
    - { match: (x :domain (p :mod (m / more :is negative))), put: (x :domain p :is only) }

    - { match: (x :mod (j / just :is negative)), if: fills mod(has domain), put: (x :is denied-only) }
    - { match: (n :mod (x :is denied-only)), put: (n :mod x :is negative :is only) }
    - { match: (x :mod (j / just)), if: not frame and not has domain|op1 and j(bare) and not fills degree|quant|mod|ARG3, put: (x :degree (j / just.r)) }
    - { match: (x :mod (a / any :is even)), put: (x :mod a :is even) }
    - { match: (x :mod|degree (s / some)), if: frame and has ARG0 and s(bare) and (has ARG1 or has ARG0(mentions>1)), put: (x :degree (s / somewhat.r)) }
    - { match: (x :mod|quant (a / any)), if: frame and negative and (has ARG0 or top or fills manner), put: (x :degree (a / at-all)) }
    - { match: (x :degree (a / at-all) :mod (b / at-all)), put: (x :degree a), rest: a }
    - { match: (x :mod|degree (a / all)), if: a(bare) and (frame and has ARG1 and not has ARG0 or fills manner), put: (x :degree (a / completely.r)) }
    - { match: (x :mod (k / kind|sort)), if: frame and has ARG0(mentions>1) and k(bare), put: (x :degree (k / somewhat.r)) }
    - { match: (x :degree (h / high-02)), if: h(bare), put: (x :degree (h / highly.r)) }
    - { match: (a :mod (q / $measure)), if: frame and derives.adjective and not has ARG0|ARG2, put: (a :degree q) }
    # Quantities.
    - { match: (v :quant (m / much)), if: frame and has ARG0|ARG1(is personal) and not fills ARG1, put: (v :degree m) }
    - { match: (x :ARG1-of (a / amount-01 :ARG2 q)), if: q(bare and derives.adjective), put: (x :quant (a / amount.n :mod q :is indefinite)) }
    - { match: (t / thing :ARG1-of (v :quant n)), if: v(dependents=1 and derives.itself) and n(value), put: (t :ARG1-of v :quant n) }
    - { match: (w / whole|all|entire :op1 n), if: n(value), put: (n :is entire) }
    - { match: (x :quant (n :is entire)), put: (x :quant n :quant (a / all)) }
    - { match: (c / couple :op1 (u :quant (n / 1))), put: (u :quant (c / couple.n :is indefinite)), rest: c }
    - { match: (q / mass-quantity|temporal-quantity :quant (u / amr-unknown)), if: dependents=1, put: (u / amount.n :is asked) }
    - { match: (q / distance-quantity :quant (u / amr-unknown)), if: dependents=1, put: (q / far.r :degree u) }
    - { match: (p / population|total|majority|score|capacity :quant n), if: n(value or has op1(value)), put: (p :poss n :is indefinite) }
    - { match: (d / deal :mod (g / great|good)), if: fills quant|degree, put: (d / much) }
    - { match: (x :quant (g / great)), if: g(bare), put: (x :quant (g / many)) }
    - { match: (x :extent (w / whole|entire)), if: not frame, put: (x :mod w) }
    - { match: (x :mod (t / this :mod (a / all))), put: (x :mod a :is this) }
    - { match: (x :mod (t / that :mod (a / all))), put: (x :mod a :is that) }
    - { match: (p / person :ARG0-of (v :ord n)), if: v(dependents=1), put: (p :ARG0-of v :ord n) }
    # "She reads as many books as he does": the standard is the other doer.
    - { match: (x :ARG1-of (d / have-quant-91 :ARG4 (y :ARG1-of (v :ARG0 p)))), if: y(concept=$x and dependents=1) and v(dependents=1) and fills ARG1(concept=$v), put: (x :ARG1-of (d :ARG4 p)), rest: p }
    # "The more it rains, the more it grows": one comparison goes along with the other.
    - { match: (m / more|less :ARG3-of (d / have-degree-91|have-quant-91)), if: fills ARG1|ARG2(concept=correlate-91), put: (d :ARG3 m) }
    - { match: (d / have-quant-91 :ARG1 (t / thing :ARG1-of v) :ARG3 (m / more|less)), if: fills ARG1|ARG2(concept=correlate-91), put: (v :ARG1 m), rest: m }
    - { match: (d / have-quant-91 :ARG1 (t :ARG1-of v) :ARG3 (m / more|less)), if: fills ARG1|ARG2(concept=correlate-91) and v(has ARG0), put: (v :ARG1 (t :quant m)) }
    - { match: (d / have-quant-91 :ARG1 x :ARG3 (m / more|less)), if: x(frame and has ARG0|ARG1) and fills ARG1|ARG2(concept=correlate-91), put: (x :degree (m / m>same-adverb)) }
