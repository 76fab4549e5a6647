# The top of a graph is its focus, which need not be what the sentence asserts. These rules find the main clause.
sets:
  # They judge a deed, and do not say how it is done.
  verdicts: >
    wrong-02 right-02 difficult hard-02 sweet-04 nice-01 good-02 bad-07 important-01 pleasant foolish silly wise absurd contrary-01
    wonderful-03 useless rude-01 polite-01 fun-01 lonely fair-01 natural-02 normal-02 essential vital ridiculous-02 sad-02 funny stupid
    reasonable-02 legal-02
terms:
  lone-top: top and not frame and not coordination and not has domain
rewrites:
  # While the graph has AMR's roles.
  main-events:
    - { match: (x :ARG1-of (v / wonder-01|know-01|think-01|hope-01|suppose-01|believe-01 :ARG0 p)), if: top and full-event, put: (v :ARG0 p :ARG1 x) }
    - { match: (t / time|day|night|morning|evening :time-of v), if: top and (this or that) and dependents=1, put: (v :time t) }
    - { match: (x :ARG1-of v :time t), if: lone-top and not is period and v(has ARG0 and not has time) and not has any-of(self!=$v), put: (v :ARG1 x :time t) }
    - { match: (x / none :ARG0-of v), if: top, put: (v :ARG0 x) }
    - { match: (d / have-degree-91 :ARG1 (x :ARG1-of (h / have-03)) :ARG2 (q / little|much|many|few)), if: not hung, put: (d / have-quant-91 :ARG1 (x :ARG1-of h) :ARG2 q) }
    - { match: (d / have-quant-91 :ARG1 (x :ARG1-of (h / have-03))), if: not hung and (top or via op1|op2|ARG1|ARG2(coordination or concept=contrast-01)), put: (h :ARG1 (x :ARG1-of d)) }
    - { match: (x :ARG1-of r), if: lone-top and r(concept=resemble-01 and has ARG2) and has any-of(self!=$r), put: (r :ARG1 x) }
    - { match: (x :ARG0-of v), if: lone-top and v(has ARG1 and concept!=have-org-role-91|have-rel-role-91|cause-01) and has any-of(self!=$v and has ARG0(self!=$x)), put: (v :ARG0 x) }
    - { match: (x :mod n), if: lone-top and dependents=1 and is animate and n(is animate and has mod), put: (n :domain x) }
    - { match: (x :ARG1-of v :ARG0-of (e / exemplify-01)), if: lone-top and v(has ARG0), put: (v :ARG1 x :ARG0-of e) }
    # A pronoun takes no relative clause, so that clause is what is thought or said.
    - { match: (x / this|that|it :ARG1-of v), if: x(dependents=1 and mentions=1 and fills ARG1(takes-clause)), put: (v :ARG1 x) }
    - { match: (v :ARG1-of (a / $verdicts)), if: not hung and frame and (not has ARG0 and (top or has condition) and is verb.perception or a(concept=wrong-02|right-02)) and not speech-act, put: (a :ARG1 (v :is judged)) }
    - { match: (a :ARG1 (v :condition c :is judged)), put: (a :ARG1 v :condition c) }
    - { match: (g / go-on-25|go-23|continue-02 :ARG0 p :ARG1 (s / $speech-verbs :ARG0 p)), if: s(has ARG1), put: (s :ARG0 p :is continue) }
    - { match: (g / go-on-25 :ARG0 p :ARG1 (e :ARG0 p)), if: e(dependents=1 and not negative and not modal and not is verb.cognition|verb.emotion), put: (e :ARG0 p :is continue) }
    - { match: (r / right-05 :ARG1 p), if: (top or fills ARG1(takes-clause)) and has ARG2, put: (h / have-03 :ARG0 p :ARG1 (r :is definite :is had)) }
    - { match: (h :ARG1 (r :ARG1-of c :is had)), if: c(concept=cause-01), put: (h :ARG1 r :ARG1-of c) }
    - { match: (h :ARG1 (r :is had :is negative)), put: (h :ARG1 r :is negative) }
    - { match: (x :poss p :is negative), if: lone-top and not name, put: (h / have-03 :ARG0 p :ARG1 x :is negative) }
    - { match: (e / event), if: not name and has mod and not (this or that or has quant|ord|mod(concept!=extraordinary|strange|odd|terrible|wonderful|else|unusual)) and (top or fills ARG1(takes-clause)), put: (h / happen-01 :ARG1 (e / something)) }
    - { match: (x :domain y), if: not frame and has mod|quant(concept=all|every|each) and not y(is personal or concept=this|that or has mod|quant(concept=all|every|each) or event) and derives.itself and not derives.quality, put: (y :domain x) }
    - { match: (v :ARG1|ARG2 (x / you|he|she|they :mod (u / amr-unknown))), if: concept=$speech-verbs, put: (v :ARG1 (u :domain x)) }
    - { match: (x / you|he|she|they :mod (u / amr-unknown)), if: top, put: (u :domain x) }
    - { match: (x :ARG0-of (c / cause-01 :ARG1 (t / thing))), if: top and event and t(bare), put: (c :ARG0 x), rest: c }
    - { match: (s / same-01 :ARG1 a :ARG2 b), if: a(full-event) and b(full-event), put: (s :ARG1 (o / or :op1 a :op2 b :is question)) }
    - { match: (c / and :op1 a :op2 b), if: top and dependents=2 and a(value) and b(event), put: (c / multi-sentence :snt1 a :snt2 b) }
    # A question does not share a sentence with a statement.
    - { match: (c / and :op1 a :op2 b), if: top and dependents=2 and a(event and not holds(concept=amr-unknown or question)) and b(event and (question or holds(concept=amr-unknown)) and concept!=$speech-verbs), put: (c / multi-sentence :snt1 a :snt2 b) }
  # Once it has the interlingua's relations.
  side-clauses:
    - { match: (v :agent p :manner a), if: verb and a(adjective and has object and not has theme and concept!=close-10|near-02), put: (v :agent p :circumstance (a :theme p)) }
    - { match: (x :purpose-of y), if: verb and hung and y(verb and has agent), put: (x :means y) }
    - { match: (x :purpose-of y), if: verb and sentence and has agent and y(verb and has agent), put: (y :purpose x) }
    # A quotation cannot stand in a relative clause.
    - { match: (v :agent (p :agent-of s)), if: not hung and sentence and s(has object(quoted)) and not has object(quoted), put: (c / and :member (v :agent p) :member (s :agent p)) }
    - { match: (x :object-of v), if: clause and not coordination and not nominal and v(verb and has agent(common and mentions>1)), put: (c / and :member x :member (v :object x)) }
    # What a speaker does while speaking does not tell which speaker it is.
    - { match: (v :agent (p :agent-of c)), if: has object(quoted) and c(verb and plain and not has any-of and not is verb.cognition|verb.stative|verb.emotion and size<8), put: (v :agent p :circumstance (c :agent p)) }
    - { match: (v :agent (p :theme-of c)), if: not hung and p(is human and (name or has modifier)) and c(felt and plain), put: (v :agent p :circumstance (c :theme p)) }
    - { match: (v :agent (p :modifier c)), if: not hung and p(is personal) and c(adjective and concept!=alone|own|other|only.a), put: (v :agent p :circumstance (c :theme p)) }
    - { match: (v :agent (p :place q)), if: not hung and p(is personal), put: (v :agent p :place q) }
    - { match: (v :agent (p :comment c)), if: p(not clause), put: (v :agent p :comment c) }
    - { match: (v :theme (p :comment c)), if: p(not clause), put: (v :theme p :comment c) }
    - { match: (c / and|but :member (x :comment i)), if: dependents=1 and i(category=interjection), put: (c :member x :comment i) }
    - { match: (c / and :member a :member b), if: dependents=2 and not via member and a(common and negative and has theme) and b(common and not negative and has theme(mentions>1)) and a(has theme(fills theme(self=$b))), put: (c / but :member a :member b) }
  # Two long halves are easier to follow as two sentences.
  long-sentences:
    - { match: (c / and :op1 a :op2 b), if: top and dependents=2 and not speech-act and size>18 and a(event and size>7) and b(event and size>7), put: (c / multi-sentence :snt1 a :snt2 b) }
    - { match: (c / contrast-01 :ARG1 a :ARG2 b), if: top and dependents=2 and not speech-act and size>18 and a(event and size>7) and b(event and size>7), put: (m / multi-sentence :snt1 a :snt2 (c :ARG2 b)) }
