# Frames that link events, and roles that have been made into frames.
reifications:
  accompany-01: accompanier ARG1 ARG0
  age-01: age ARG1 ARG2
  be-destined-for-91: destination ARG1 ARG2
  be-from-91: source ARG1 ARG2
  be-located-at-91: location ARG1 ARG2
  be-temporally-at-91: time ARG1 ARG2
  have-concession-91: concession ARG1 ARG2
  have-condition-91: condition ARG1 ARG2
  have-extent-91: extent ARG1 ARG2
  have-frequency-91: frequency ARG1 ARG2
  have-instrument-91: instrument ARG1 ARG2
  have-li-91: li ARG1 ARG2
  have-manner-91: manner ARG1 ARG2
  have-mod-91: mod ARG1 ARG2
  have-ord-91: ord ARG1 ARG2
  have-part-91: part ARG1 ARG2
  have-purpose-91: purpose ARG1 ARG2
  have-subevent-91: subevent ARG1 ARG2
  have-value-91: value ARG1 ARG2
rewrites:
  connectives:
    - { match: (x :li (n / 1)), put: (x :comment (n / first.r)) }
    - { match: (x :li (n / 2)), put: (x :comment (n / secondly.r)) }
    - { match: (x :li (n / 3)), put: (x :comment (n / thirdly.r)) }
    - { match: (x :li (n / -1)), put: (x :comment (n / lastly.r)) }
    - { match: (x :cause-of y), if: concept!=reason, put: (x :result y) }
    - { match: (x :ARG1-of (c / cause-01 :ARG0 y)), if: c(not negative), put: (x :cause y) }
    - { match: (x :ARG0-of (c / cause-01 :ARG1 y)), if: c(not negative) and x(event), put: (x :result y) }
    - { match: (x :ARG1-of (c / cause-01|infer-01)), if: c(bare), put: (x :comment (c / so.r)) }
    - { match: (x :ARG0-of (c / cause-01)), if: c(bare), put: (x) }
    - { match: (c / cause-01 :ARG0 y :ARG1 x), if: y(asked), put: (x :cause y) }
    - { match: (c / cause-01 :ARG0 y :ARG1 x), if: not hung and not negative and x(event) and (y(event) and x(has ARG0|domain or concept=obligate-01|possible-01|recommend-01|have-degree-91|be-located-at-91 or has ARG1 and derives.adjective) or y(concept=it|this|that) and x(has ARG0 or has ARG1(event)) or x(has domain or concept=resemble-01 or has ARG0|ARG1(person or concept=it|that|this)) and not y(person)), put: (x :cause y) }
    - { match: (c / cause-01|infer-01 :ARG1 x), if: not has ARG0|ARG2 and x(event) and not hung, put: (x :comment (s / so.r)) }
    - { match: (c / consequence-03 :ARG2 x), if: not has ARG1 and x(event) and not hung, put: (x :comment (s / consequently.r)) }
    - { match: (c / cause-01 :ARG0 p :ARG1 (x :ARG0 p)), if: not hung and not negative, put: (x :ARG0 p) }
    - { match: (c / infer-01 :ARG1 x :ARG2 y), if: not has ARG0, put: (x :cause y) }
    - { match: (c / cause-01 :ARG0 y), if: not has ARG1 and not hung and y(asked), put: (y) }
    - { match: (c / cause-01 :ARG0 y), if: not has ARG1 and not hung, put: (c / so.r :domain (t / that) :cause y) }
    - { match: (x :ARG1-of (c / contrast-01 :ARG2 y)), if: is indefinite-pronoun or concept=nowhere, put: (x :circumstance (c / except.p :op1 y)) }
    - { match: (x :concession y), if: is indefinite-pronoun, put: (x :circumstance (c / except.p :op1 y)) }
    - { match: (x :ARG1-of (c / contrast-01 :ARG2 y)), if: x(event), put: (c / but :op1 x :op2 y) }
    - { match: (x :ARG1-of (c / contrast-01 :ARG2 y)), put: (x :circumstance (c / unlike.p :op1 y)) }
    - { match: (x :ARG2-of (c / contrast-01|have-concession-91)), if: c(bare), put: (x :comment (c / however.r)) }
    - { match: (x :ARG1-of (c / contrast-01)), if: c(bare) and event, put: (x :comment (c / however.r)) }
    - { match: (c / contrast-01 :ARG1 x :ARG2 y), if: not has ARG0, put: (c / but :op1 x :op2 y) }
    - { match: (c / contrast-01 :ARG1|ARG2 x), if: not has ARG0, put: (c / but :op1 x) }
    - { match: (c / have-concession-91 :ARG1|ARG2 x), if: hung and dependents=0, put: (x :comment (n / nevertheless.r)) }
    - { match: (c / have-concession-91 :ARG1 x :ARG2 y), put: (x :concession y) }
    - { match: (c / have-concession-91 :ARG1|ARG2 x), put: (c / but :op1 x) }
    - { match: (x :concession-of y), if: x(event) and y(event), put: (c / but :op1 x :op2 y) }
    - { match: (c / have-condition-91 :ARG1 x :ARG2 y), put: (x :condition y) }
    - { match: (c / have-condition-91 :ARG1 x), put: (x :comment (t / then.r)) }
    - { match: (c / have-condition-91 :ARG2 x), if: top, put: (c / suppose-01 :ARG1 x :is imperative) }
    - { match: (c / have-condition-91 :ARG2 x), put: (x :comment (t / supposedly.r)) }
    - { match: (x :concession (e / even-if :op1 y)), put: (x :circumstance (e / even_if.p :op1 y)) }
    - { match: (x :concession|time (e / even-when|even-as :op1 y)), put: (x :time (y :is even)) }
    - { match: (c / instead-of-91 :ARG1 x :ARG2 y), put: (x :circumstance (i / instead_of.p :op1 y)) }
    - { match: (c / instead-of-91 :ARG1 x), put: (x :comment (i / instead.r)) }
    - { match: (c / regardless-91 :ARG1 x :ARG2 y), put: (x :circumstance (i / regardless_of.p :op1 y)) }
    - { match: (c / correlate-91 :ARG1 x :ARG2 y), put: (x :circumstance (c / as.p :op1 y)) }
    - { match: (x :ARG2-of (e / except-01 :ARG1 y)), put: (x :circumstance (e / except.p :op1 y)) }
    - { match: (e / exemplify-01 :ARG0 x), if: not has ARG1, put: (x :comment (f / for_example.r)) }
    - { match: (x :ARG1-of (e / exemplify-01 :ARG0 y)), put: (x :circumstance (e / such_as.p :op1 y)) }
    - { match: (x :ARG1-of (c / compose-01 :ARG2 y)), if: c(dependents=1) and not frame, put: (x :poss y) }
    - { match: (x :ARG1-of (k / kind-01 :ARG0 y :ARG2 z)), if: x(event) and y(mentions>1) and z(mentions>1), put: (x :manner (k / kindly.r)) (y) (z) }
    - { match: (x :ARG1-of (k / kind-01 :ARG0 y)), if: x(event) and y(mentions>1) and k(dependents=1), put: (x :manner (k / kindly.r)) (y) }
    - { match: (t / tire-01 :ARG0 x :ARG1 y), put: (t / tire.v.02 :agent x :object y) }
    # What fills or covers a thing may as well be the subject.
    - { match: (v / fill-01|cover-02 :ARG2 x), if: not has ARG0 and has ARG1 and not hung and x(is personal), put: (v :ARG0 x) }
    # A participant that the inner clause says as its subject is not said twice.
    - { match: (v / help-01|call-03|assist-01 :ARG1 (e :ARG0 x) :ARG2 x), put: (v :ARG1 (e :ARG0 x)) }
    - { match: (v / focus-01|concentrate-01|center-02 :ARG1 x), if: not has ARG0 and has ARG2 and not hung, put: (v :ARG0 x) }
    - { match: (x :ARG1-of (m / mean-01 :ARG2 y)), put: (x :apposition y) }
    - { match: (x :ARG1-of (r / resemble-01 :ARG2 y :is negative)), put: (x :circumstance (r / unlike.p :op1 y)) }
    - { match: (x :ARG1-of (r / resemble-01 :ARG2 y)), put: (x :circumstance (r / like.p :op1 y)) }
    - { match: (x :ARG1-of (r / resemble-01)), if: x(event) and r(not has ARG2), put: (x :comment (r / similarly.r)) }
    - { match: (x :ARG1-of (r / resemble-01)), if: r(bare) and not frame, put: (x :mod (r / similar.a)) }
    - { match: (r / resemble-01 :ARG1 x :ARG2 y), put: (r / like.p :domain x :op1 y) }
    - { match: (r / resemble-01 :ARG1 y), if: not has ARG2 and not hung and y(full-event), put: (r / as_if.p :domain (i / it) :op1 y) }
    - { match: (r / resemble-01 :ARG2 y), put: (r / like.p :op1 y) }
    - { match: (x :ARG1-of (c / compare-01 :ARG2 y)), if: not c(has ARG0), put: (x :circumstance (c / compared_with.p :op1 y)) }
    - { match: (x :ARG0-of (c / depend-01 :ARG1 y)), if: x(event), put: (x :circumstance (c / depending_on.p :op1 y)) }
    - { match: (x :ARG1-of (s / say-01|report-01 :ARG0 y)), if: x(event and top), put: (x :circumstance (s / according_to.p :op1 y)) }
    - { match: (h / have-polarity-91 :ARG1 x :ARG2 (n / -)), put: (x :is negative) }
    - { match: (h / have-polarity-91 :ARG2 (n / -)), put: (h / so.r :is negative) }
    - { match: (a / and :op1 (i / $interjections) :op2 x), if: not has op3 and x(concept!=$interjections), put: (x :comment i) }
    - { match: (x :mod (i / $interjections)), if: i(concept!=no), put: (x :comment i) }
  predications:
    - { match: (b / be-located-at-91 :ARG1 x :ARG2 y), put: (b / exist :object (x :is located) :location y) }
    - { match: (b / be-located-at-91 :ARG2 y), if: top or from(concept=$speech-verbs), put: (b / exist :object (i / it) :location y) }
    - { match: (b / be-located-at-91 :ARG2 y), put: (b / be.v :location y) }
    - { match: (b / be-temporally-at-91 :ARG1 x :ARG2 y), put: (b / exist :object (x :is located) :time y) }
    - { match: (b / be-from-91 :ARG1 x :ARG2 y), put: (b / come-01 :ARG1 x :source y) }
    - { match: (b / have-purpose-91 :ARG1 x :ARG2 y), put: (b / exist :object (x :is located) :purpose y) }
    - { match: (b / have-mod-91|have-value-91 :ARG1 x :ARG2 y), put: (y :domain x) }
    - { match: (b / have-manner-91|have-frequency-91|have-purpose-91|be-temporally-at-91 :ARG2 y), if: not has ARG1, put: (y) }
    - { match: (y :location-of x), if: y(concept=$place-words or asked) and not x(event), put: (e / exist :object (x :is located) :location y) }
    - { match: (y :domain x), if: y(concept=here|there), put: (e / exist :object (x :is located) :location y) }
    - { match: (x / exist-01 :ARG1 y), if: not bare and y(not name and concept!=i|you|he|she|it|we|they), put: (x / exist :object y) }
    # A pronoun takes no phrase of its own, so the phrase goes to the other noun as a clause.
    - { match: (p :source x), if: is personal and (hung or x(mentions>1)) and x(is location.n.01|celestial_body.n.01 and not name and not has poss and concept!=place|location|earth), put: (p) (x :poss p) }
    - { match: (p :source x), if: is personal and (hung or x(mentions>1)), put: (p) (x :source-of (c / come-01 :ARG1 p)) }
    - { match: (p :location x), if: is personal and x(mentions>1), put: (p) (x :location-of (e / exist :object p)) }
    - { match: (f / fault-01 :ARG1 p :ARG2 x), if: not has ARG0, put: (f / fault.n :poss p :domain x) }
    - { match: (f / fault-01 :ARG1 p), if: not has ARG0 and not hung, put: (f / fault.n :poss p :domain (i / it)) }
    - { match: (b / belong-01 :ARG1 p), if: not has ARG0, put: (b :ARG0 (i / it) :ARG1 p) }
    - { match: (v :ARG1 (q / question-01 :ARG0 p)), if: concept=answer-01|reply-01|respond-01 and q(not has ARG1), put: (v :ARG1 (q / question.n :poss p)) }
    - { match: (v :ARG1 (q / question-01)), if: concept=answer-01|reply-01|respond-01 and q(not has ARG0|ARG1), put: (v :ARG1 (q / question.n)) }
    - { match: (y :part-of x), put: (y :poss x :is part) }
    - { match: (x :part y), if: y(mentions>1 and not name), put: (x) (y :poss x :is part) }
    - { match: (x :part y), put: (x :possessor-of (y :is part)) }
    - { match: (y :subevent-of x), put: (y :while x) }
    - { match: (x :age y), put: (x :mod (o / old.a :degree y)) }
    - { match: (t / location|neighborhood|site|position|land|home|center :location-of x), if: not x(event or is personal), put: (t :poss x :is definite) }
    - { match: (t / thing :manner-of x), put: (t / way.n :manner-of x) }
    - { match: (t / thing :location-of x), put: (t / place.n :location-of x) }
    - { match: (t / thing :time-of x), put: (t / time.n :time-of x) }
    - { match: (t / thing :ARG0-of (c / cause-01 :ARG1 x)), if: x(event), put: (t / reason.n :cause-of x) }
    - { match: (t / reason.n :cause-of x), if: top and not has domain, put: (t :cause-of x :domain (d / that)) }
sets:
  interjections: oh ah ah-01 hey wow alas hmm hum eh phew oops ouch lol yes no okay ok hello goodbye
  place-words: home here there away somewhere anywhere everywhere nowhere inside outside near far behind under above
