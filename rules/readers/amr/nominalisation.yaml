# A frame in the place of a noun, or with the marks of one, names its event: "the explosion".
terms:
  takes-clause: >-
    concept!=know-02|know-04 and (word.clause=that|infinitive|bare or word.raising or (not word.clause and is takes-that) or
    concept=$speech-verbs|$clause-takers or adjective and not word.object)
  noun-place: >-
    (via member and from(noun-place)) or via possessor|recipient|partner|instrument|material|place|source|about|beneficiary or via goal(concept=result-01|lead-03|contribute-01) or
    (via agent|theme and not from(adjective and concept=$judgements) and not (from(concept=$verdicts) and not derives.act) and not question) or (via object and not from(takes-clause or category=relator))
  noun-marks: has possessor|quantity|ordinal or this or that or asked or plural or has modifier(concept=kind|sort|type)
  # Among people, an event with its own subject is better told as a clause or gerund.
  personal-event: has agent|object|theme|recipient(deictic or concept=he|she|they|it|one or mentions>1 and person)
  has-noun: verb and concept!=$plain-verbs and (derives.act or derives.noun and not has complement|recipient|manner and not (has object and (has agent or personal-event)))
sets:
  clause-takers: >
    suggest-01 indicate-01 expect-01 conclude-01 hypothesize-01 cause-01 make-02 let-01 seem-01 appear-02 mean-01
    serve.v try-01 begin-01 start-01 stop-01 keep-02 finish-01 dare-01 turn-out-11 keep-04
  more-often-nouns: question-01 order-01 request-01 report-01 demand-01 claim-01 offer-01 plan-01 promise-01 test-01 study-01
  # Their noun takes the same infinitive: "the plan to close it".
  deed-nouns: plan-01 decide-01 attempt-01 propose-01 agree-01 promise-01 refuse-01 fail-01 request-01 offer-01 intend-01 commit-01 pledge-01
  # Their object is a deed of their own subject: "launch an attack".
  undertaking: launch-01 conduct-01 perform-02 carry-out-03 hold-04 wage-01 undertake-01
  # Their object is a process more often than a statement.
  thing-takers: >
    detect-01 observe-01 measure-01 examine-01 analyze-01 assess-01 study-01 investigate-01 evaluate-01 induce-01 promote-01 block-01
    use-01 call-03 monitor-01 mediate-01 trigger-01 enhance-01 perform-02 conduct-01 support-01 condemn-01 neglect-01
  # As the object of a process these stand before it: "cell division".
  compounding: cell tumor gene protein drug weapon energy data tax price crime oil water food health
  judgements: possible-01 easy-05 hard-02 difficult true-01 important-01 consequential-01 likely-01 necessary clear-06 obvious-01 good-02 bad-07 strange
choices:
  nominal:
    - { if: verb and has theme and not hung and not modal and not speech-act and concept!=exist|be.v, is: nominal }
    - { if: not (verb or adjective and (frame or via purpose or has theme(common) and (via member|agent or via object(not takes-clause and not word.clause and concept!=$judging-verbs|$linking-verbs|make-01)))) or hung or modal or speech-act or (quoted and not bare) or concept=exist|be.v, is: "" }
    - { if: verb and via object(concept=like.p and from(nominal or common)) and not has object and derives.noun, is: nominal }
    - { if: verb and (this or that) and not sentence and derives.noun, is: nominal }
    - { if: verb and not has agent and not sentence and not negative and derives.noun and (via object(concept=explain-01|describe-01|discuss-01|justify-01) or via cause and share<35 and derives.itself and not is impersonal), is: nominal }
    - { if: verb and not has agent and not noun-marks and not derives.act and via object(adjective and felt or concept=shame-01|afraid.a|tire-01|fond-01|capable-01), is: "" }
    - { if: verb and via cause and has object(mentions>1) and dependents>2, is: "" }
    - { if: verb and via object(concept=need-01 and has agent) and has manner|theme-of and not has agent|object, is: "" }
    - { if: cited, is: "" }
    - { if: via member(via theme(common) and has member(verb and has agent and has object)) and has agent|theme, is: "" }
    - { if: has-noun and via purpose(concept=prepare-02|prepare-01) and has agent|object(mentions=1) and not (has agent and has object) and not has agent(mentions>1), is: nominal }
    - { if: concept=$more-often-nouns and not has object|complement and via object(concept=remember-01|forget-01|recall-02), is: nominal }
    - { if: concept=$deed-nouns and has object(clause) and not negative and not personal-event and noun-place, is: nominal }
    - { if: verb and not personal-event and not has agent(person) and not negative and has-noun and via object(concept=$thing-takers), is: nominal }
    - { if: via place and has agent(is personal) or via object(concept=as.p|as_if.p) and has agent|object|theme, is: "" }
    - { if: via manner and subjectless and is verb.motion, is: "" }
    - { if: verb and not has agent and has object(mentions>1) and via object(word.clause=gerund and has agent) and (word.object or not derives.itself), is: "" }
    - { if: subjectless and has-noun and not is impersonal and (via complement(word.complement=as) or has time|place and via object(word.clause=that)), is: nominal }
    - { if: verb and subjectless and sentence and negative and derives.itself and not is impersonal, is: nominal }
    - { if: verb and noun-marks and not has agent and not sentence and derives.noun, is: nominal }
    - { if: verb and (noun-marks or subjectless) and sentence and not negative and not (personal-event and has any(not value and not via agent|object)) and not is impersonal and not (has agent and has object) and has-noun, is: nominal }
    - { if: negative and not subjectless or has object|complement(clause and has agent and (personal-event or has agent(person) or not derives.act)) or via content, is: "" }
    - { if: adjective and noun-place and not via agent|theme(adjective) and not has basis|degree and (derives.quality or derives.itself), is: nominal }
    - { if: concept=$more-often-nouns and not has agent and not has object|complement(clause) and via object, is: nominal }
    - { if: adjective and subjectless and via purpose|cause and derives.itself, is: nominal }
    - { if: verb and via basis(has theme(verb) and concept!=$judgements|$verdicts) and has-noun, is: nominal }
    - { if: via time|while|after|before and size>4 and (holds(person) or dependents>2), is: "" }
    - { if: via after|before|while and not has agent and has object(mentions>1), is: "" }
    - { if: adjective and has theme(common and mentions=1) and derives.quality and not has basis|degree and via object(concept=threaten-01|seek-01|demand-01|deserve-01|risk-01), is: nominal }
    - { if: has-noun and not personal-event and via object(concept=among.p|against.p|toward.p|in_response_to.p|throughout.p|including.p|such_as.p|according_to.p), is: nominal }
    - { if: via theme(common) and has agent(mentions>1) and not noun-marks and not derives.act, is: "" }
    - { if: has-noun and via complement(concept=call-01|name-01) and not has agent(mentions>1), is: nominal }
    - { if: subjectless and derives.itself and not noun-marks and not sentence and has goal|time(category=adverb), is: "" }
    - { if: has-noun and via object(concept=$undertaking), is: nominal }
    - { if: not has-noun, is: "" }
    - { if: noun-place and not (personal-event and has agent and has object|complement) and not (has agent(mentions>1) and (has object or via object(adjective or word.clause=gerund))), is: nominal }
    - { if: via object|complement and from(word.clause=infinitive|gerund and not word.raising or concept=$speech-verbs and not word.object), is: "" }
    - { if: subjectless and not is impersonal and not via member|scope|result|condition and not via purpose(noun) and not sentence, is: nominal }
    - { if: not has agent and not personal-event and derives.act and via object|cause|after|before|while|time|goal|basis|modifier and not via object(takes-clause and (not word.raising or has agent(person)) or concept=$clause-takers), is: nominal }
    - { if: via member(has member(nominal or common)) and not via member(sentence) and not personal-event, is: nominal }
rewrites:
  nominalisation:
    - { match: (v :is nominal), if: verb and derives.noun, put: (v / v>noun :is nominal) }
    - { match: (v :is nominal), if: verb, put: (v :is definite) }
    - { match: (a :is nominal), if: adjective and (word.noun or not frame and derives.quality), put: (a / a>quality :is nominal :is of-quality) }
    - { match: (a :is nominal), if: adjective and derives.itself, put: (a / a>itself :is nominal :is of-quality) }
    - { match: (a :is nominal), if: adjective and derives.quality, put: (a / a>quality :is nominal :is of-quality) }
    - { match: (n :agent|object x), if: noun and concept!=disappearance.n.01 and lemma=disappearance and x(person), put: (n / disappearance.n.01 :possessor x :is nominal) }
    - { match: (n :theme x :is of-quality), put: (n :possessor x) }
    - { match: (n :is negative), if: nominal and noun and not sentence and (via modifier or not via object|agent and bare) and derives.opposite-noun, put: (n / n>opposite-noun) }
    - { match: (n :agent p :object (e :agent p)), if: nominal and noun and word.clause=infinitive and e(verb), put: (n :agent p :content e) }
    - { match: (n :agent x), if: nominal and noun and x(spare and not via agent(self=$n)) and via about|object|place(nominal and (has agent|possessor(self=$x) or from(has agent(self=$x))) or from(has agent(self=$x)) and concept=role.n), put: (n) (x) }
    - { match: (n :object|agent x), if: nominal and noun and x(loose-noun and not word.the and (compound or concept=$compounding)) and not has modifier(noun), put: (n :modifier x :is process) }
    - { match: (n :object|agent x), if: nominal and noun and is noun.process and x(loose-noun and derives.pertaining), put: (n :modifier (x / x>pertaining) :is process) }
    - { match: (n :time x), if: nominal and noun and x(category=adverb and bare and derives.plain-adjective), put: (n :modifier (x / x>plain-adjective)) }
    - { match: (n :agent x), if: nominal and noun and x(spare) and via object(concept=$undertaking|make-01 and has agent(self=$x)), put: (n :is indefinite) (x) }
    - { match: (n :agent x), if: nominal and noun and via about|cause(has object(self=$x)), put: (n) (x) }
    - { match: (n :agent x), if: nominal and noun and (x((person or is animate or is actor) and (size<3 or mentions>1)) or not has object) and not has possessor, put: (n :possessor x) }
    - { match: (n :object x), if: nominal and noun and x(concept=i|you|he|she|we|they or person and mentions>1) and not has possessor and not word.about=of and lemma!=thought, put: (n :possessor x) }
    - { match: (n :modifier x), if: nominal and noun and x(category=adverb and derives.adjective and not direction), put: (n :modifier (x / x>adjective)) }
    - { match: (n :modifier|degree q), if: nominal and noun and q(category=quantifier and not value), put: (n :quantity q) }
    - { match: (n :manner|degree x), if: nominal and noun and x(adjective), put: (n :modifier x) }
    - { match: (n :modifier v), if: noun and is period|feeling.n.01 and v(nominal and bare and is noun.feeling|noun.state), put: (n :possessor (v :is uncounted)) }
    - { match: (n :duration q), if: noun and not is period and not has theme and q(measure and has quantity(value)), put: (n :modifier q) }
    - { match: (n :possessor p :object (e :agent p)), if: nominal and noun and e(verb) and lemma=ability|capability|capacity|tendency|willingness|readiness, put: (n :possessor p :content e) }
    - { match: (n :comment x), if: (nominal or frame) and noun and not sentence and x(category=adverb and bare and derives.plain-adjective), put: (n :modifier (x / x>plain-adjective)) }
