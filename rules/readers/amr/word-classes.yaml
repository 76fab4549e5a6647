# AMR writes "investor", "proposal" and "attractive" with the frames of their verbs. These rules find such words again.
terms:
  plain: not (negative or modal or speech-act)
  subjectless: not has agent|theme|object|complement|recipient
  loose-noun: common and bare and mentions=1 and not (this or that)
  quality: (is attribute.n.02|feeling.n.01 or is abstraction.n.06 and not is group.n.01 and from(person) and derives.having-ed) and not is color.n.01|shape.n.02|illness.n.01|time.n.05 and derives.having
sets:
  # "What he said" is no "saying".
  plain-verbs: >
    say-01 do-02 see-01 know-01 want-01 have-03 make-01 tell-01 hear-01 need-01 mean-01 get-01 give-01 eat-01 look-01 find-01
    like-01 like-02 love-01 take-01 go-02 come-01 let-01 make-02 exist seem-01 put-01 keep-01 become-01 happen-01 cause-01
    talk-01 recall-02 remember-01 receive-01 understand-01 learn-01
  # The dictionary has these as adverbs too, but as degrees they take "-ly".
  flat-adverbs: large scarce full deep wide firm fair strong awful sharp bad plain clear
  # These say something of the whole event, and not how it is done.
  stance: >
    mere certain obvious-01 sudden apparent probable sure-02 final eventual usual general-02 clear-06 evident-01 definite
    fortunate-01 unfortunate ultimate essential basic supposed simple honest-01 frank-02 hopeful-03
  # Before a noun these say what it is about, and not what it is like: "a security reason".
  classifiers: kind sort type security safety power energy quality health interest wealth value risk speed age life poverty privacy identity efficiency stress anxiety pain weight
  # Their passive names a feeling.
  feelings: >
    embarrass-01 abash-01 annoy-01 vex-01 peeve-01 frighten-01 scare-01 discourage-01 bore-02 puzzle-01 perplex-01 bewilder-01 confuse-01
    surprise-01 astonish-01 amaze-01 excite-01 disappoint-01 depress-01 shock-01 delight-01 upset-01 frustrate-01 exhaust-01
rewrites:
  participles:
    - { match: (v / fear-01 :agent x), if: not has object, put: (v / afraid.a :theme x) }
    - { match: (x :manner|modifier (a / $stance)), if: clause and a(derives.adverb and bare and not negative), put: (x :comment (a / a>adverb)) }
    - { match: (x :theme-of (a / $stance)), if: x(verb or adjective or concept=so.r) and a(derives.adverb and bare and not negative), put: (x :comment (a / a>adverb)) }
    - { match: (x :theme-of (a / fortunate-01 :is negative)), if: x(clause), put: (x :comment (a / unfortunately.r)) }
    - { match: (v :object (y / you)), if: (imperative or request) and not has agent, put: (v :agent y) }
    - match: (v :object x)
      if: >-
        verb and not has agent and not via purpose|theme and derives.passive and concept!=$plain-verbs and (concept=$feelings or
        is verb.emotion and x(person or is animate) and (word.object=about or is somebody-object and is thing-subject))
      put: (v / v>passive :theme x :is felt)
    - match: (v :agent x)
      if: >-
        verb and not has object and not via object(not word.clause=that) and is transitive and derives.active and concept!=$plain-verbs and (
        (not x(person) and (is verb.emotion or has degree or comparative or superlative or x(concept=it|this|that) and (is somebody-object or not is intransitive))) or
        (has degree(concept=so|very|too|quite) and is somebody-object and not is intransitive) or (concept=entertain-01|attract-01|charm-01|amuse-01|interest-01|bore-02|impress-01|annoy-01))
      put: (v / v>active :theme x)
    - { match: (v :object x :is negative), if: verb and (hung and dependents=0 or via complement and not has agent) and not modal and derives.undone, put: (v / v>undone :theme x) }
    - { match: (v / depend-01 :is negative), if: hung and dependents=0, put: (v / independent.a :is was-verb) }
    - { match: (a :agent x :is was-verb), put: (a :theme x) }
    # A bare verb on an event says how it happens: "a marked decrease".
    - { match: (x :object-of v), if: verb and v(verb and plain and bare and derives.passive and concept!=$plain-verbs|$foretelling|observe-01|question-01), put: (x :manner (v / v>passive)) }
    - { match: (n), if: common and has theme and share<20 and derives.adjective and not has quantity|possessor|any-of and not has modifier(category!=adverb), put: (n / n>adjective) }
    - { match: (v :object x :is can), if: verb and hung and dependents=0 and derives.able, put: (v / v>able :theme x) }
    - { match: (v), if: verb and via manner|modifier|degree and subjectless and derives.adjective, put: (v / v>adjective) }
    - { match: (v :agent x), if: verb and via manner and dependents=1 and x(mentions>1) and derives.manner, put: (v / v>manner) (x) }
    - { match: (n), if: common and (quality and via modifier and bare and not compound and concept!=$classifiers or (quality or has theme and derives.having) and has degree and not has modifier|possessor), put: (n / n>having) }
    - { match: (a), if: (via degree or via modifier(category=quantifier)) and category=adverb|adjective and concept=$flat-adverbs, put: (a / a>adverb) }
    - { match: (n), if: common and not frame and share<8 and not has theme and not via modifier|theme|complement and not is physical_entity.n.01|color.n.01 and derives.adjective and derives.quality, put: (n / n>quality :is uncounted) }
    - { match: (r), if: role and not noun and derives.itself, put: (r / r>itself) }
    - { match: (a :agent-of (h / have-03)), if: adjective and not frame and derives.itself, put: (a / a>itself :agent-of h) }
    - { match: (n), if: common and via manner and bare and not is physical_entity.n.01 and derives.manner-of-noun, put: (n / n>manner-of-noun) }
    - { match: (n), if: not name and via modifier and bare and derives.pertaining and not via modifier(concept=minister|ministry), put: (n / n>pertaining) }
    - { match: (n), if: name and (via modifier(noun and not is human or common) or concept=country and via modifier(name)) and bare and is region.n.03|land.n.04|country.n.01 and derives.nationality, put: (n / n>nationality) }
    - { match: (a :theme x), if: adjective and via manner and x(mentions>1) and derives.adverb and not felt, put: (a) (x) }
  agent-nouns:
    - { match: (p / person :object-of v), if: v(verb and plain and bare and derives.undergoer), put: (p / v>undergoer) }
    - { match: (t / thing :possessor|about|object|agent-of n), if: n(frame and noun), put: (n) }
    - { match: (p / person :theme-of a), if: a(concept=expert-01|native-01|criminal-03|innocent-01 and plain), put: (p / a>same-person) }
    - { match: (t / thing :object-of (v / find-01)), if: v(plain and not has any(self!=$t and not via agent)) and (this or that or has modifier|quantity), put: (t / finding.n :is nominal) }
    - { match: (v / affect-01 :agent x :object y), if: plain and noun-place and not hung, put: (v / effect.n :possessor x :about y :is definite) }
    - { match: (t / thing :agent-of v), if: v(verb and plain and bare and not is transitive and derives.act), put: (t / v>act :is nominal) }
    - { match: (p / person :agent-of (v :object o)), if: v(verb and plain and dependents=1 and derives.compound-doer) and o(loose-noun), put: (p :agent-of (v :object o :is compound)) }
    - { match: (p / person :agent-of (v :is compound)), put: (p / v>compound-doer :is compound) }
    - { match: (p :object o :is compound), put: (p) }
    - match: (p / person :agent-of v)
      if: v(verb and plain and derives.doer and concept!=$plain-verbs and not has any(self!=$p and not (via modifier or via object|goal and loose-noun)))
      put: (p / v>doer :is doer)
    - { match: (p / person :agent-of (v :object o)), if: v(verb and plain and dependents<2 and (word.doer or concept=lead-02)) and o(not clause or bare), put: (p / v>doer :possessor o) }
    - { match: (p / company|organization :agent-of (v / make-01|produce-01|manufacture-01|supply-01|provide-01|operate-01 :object o)), if: o(loose-noun), put: (p / v>agent :modifier o) }
    - { match: (p / molecular-physical-entity|small-molecule :agent-of v), if: v(verb and plain and derives.agent), put: (p / v>agent :is doer) }
    - { match: (p :object|goal o), if: doer and o(bare), put: (p :modifier o) }
    - { match: (t / thing :object|complement-of v), if: has any-of(self!=$v) and v(verb and plain and bare and derives.noun and concept!=$plain-verbs), put: (t / v>noun :is nominal) }
    - { match: (t / thing :object-of v), if: not (via about|object(takes-clause or concept=care-01) and v(concept=think-01|believe-01|feel-01|decide-01 and has agent)) and v(verb and plain and derives.act and concept!=$plain-verbs and not has any(clause) and not has time|frequency|place), put: (t / v>act :is nominal) }
    - { match: (t / thing :object-of v), if: v(verb and plain and derives.noun and concept!=$plain-verbs|think-01|believe-01|feel-01 and not has any(self!=$t and not adjective and not (via agent and t(has theme or fills theme)))), put: (t / v>noun :is nominal) }
    - { match: (t / thing :complement|instrument|result|goal|source|about-of v), if: v(verb and plain and derives.noun and concept!=$plain-verbs), put: (t / v>noun :is nominal) }
    - { match: (x :instrument-of v), if: v(verb and plain and bare and derives.noun), put: (x :modifier (v / v>noun)) }
