# AMR writes "investor", "proposal" and "attractive" with the frames of their verbs. These rules find such words again.
derivations:
  # The category, with a kind that the word must be; then facts of the English word, and spellings.
  doer: n:person.n.01 doer e?$>er e?$>or y$>ier ([^aeiou][aeiou])([bdgmnpt])$>$1$2$2er e?$>ant
  device: n:artifact.n.01 doer e?$>er e?$>or y$>ier
  act: n noun
  noun: n noun ^> e?$>ion e?$>ation $>ment e?$>ing
  quality: n noun $>ness y$>iness
  itself: n ^>
  adjective: a ^>
  adverb: r $>ly y$>ily le$>ly $>ally ^>
  active: a e?$>ing e?$>ive
  passive: a participle past e?$>ed y$>ied
  able: a e?$>able e?$>ible
  opposite: a ^>un ^>in ^(?=[mp])>im ^(?=r)>ir ^(?=l)>il ^>dis
terms:
  plain: not (negative or modal or speech-act)
  # The governor takes a clause in this place.
  takes-clause: >-
    word.clause or is takes-clause|takes-that|takes-infinitive|takes-gerund or concept=$speech-verbs|$clause-takers or adjective
  noun-place: >-
    (via member and from(noun-place)) or via possessor|recipient|partner|instrument|material|place|source|about|beneficiary or
    (via agent|theme and not from(adjective and concept=$judgements)) or (via object and not from(takes-clause or category=relator))
  noun-marks: has possessor|quantity|ordinal or this or that or asked or plural
  subjectless: not has agent|theme|object|complement|recipient
sets:
  # "What he said" is no "saying".
  plain-verbs: say-01 do-02 see-01 know-01 want-01 have-03 make-01 tell-01 hear-01 need-01 mean-01 get-01 give-01 eat-01 look-01 find-01 like-01 love-01
  clause-takers: cause-01 make-02 let-01 seem-01 appear-02 mean-01 do-02 serve.v
  judgements: possible-01 easy-05 hard-02 difficult true-01 important-01 likely-01 necessary clear-06 obvious-01 good-02 bad-07
rewrites:
  participles:
    - { match: (v :object x), if: verb and not has agent and is verb.emotion and derives.passive and not word.object and x(person or is animate), put: (v / v>passive :theme x) }
    - { match: (v :agent x), if: verb and not has object and is verb.emotion and is transitive and derives.active and (has degree or not x(person) or hung), put: (v / v>active :theme x) }
    - { match: (v :object x :is can), if: verb and hung and dependents=0 and derives.able, put: (v / v>able :theme x) }
    - { match: (v), if: verb and via manner|modifier|degree and subjectless and derives.adjective, put: (v / v>adjective) }
  agent-nouns:
    - { match: (p / person :agent-of v), if: v(verb and plain and derives.doer and not has any(self!=$p and not (via modifier or via object and common and bare))), put: (p / v>doer :is doer) }
    - { match: (p / company|organization :agent-of (v :object o)), if: v(concept=make-01|produce-01|manufacture-01|supply-01|provide-01|operate-01) and o(common and bare), put: (p / v>doer :modifier o) }
    - { match: (p :object o), if: doer and o(common and bare), put: (p :modifier o) }
    - { match: (t / thing :object-of v), if: v(verb and plain and derives.act and concept!=$plain-verbs and not has any(clause) and not has time|frequency|place), put: (t / v>act :is nominal) }
    - { match: (t / thing :object-of v), if: v(verb and plain and dependents=0 and derives.noun and concept!=$plain-verbs), put: (t / v>noun :is nominal) }
    - { match: (t / thing :complement-of|instrument-of|result-of|goal-of v), if: v(verb and plain and derives.noun), put: (t / v>noun :is nominal) }
  nominalisation:
    - { match: (v :is nominal), if: verb and derives.noun, put: (v / v>noun :is nominal) }
    - { match: (v :is nominal), if: verb, put: (v :is definite) }
    - { match: (a :is nominal :theme x), if: adjective and derives.quality, put: (a / a>quality :possessor x :is nominal) }
    - { match: (a :is nominal), if: adjective and derives.quality, put: (a / a>quality :is nominal) }
    - { match: (n :agent x), if: nominal and noun and (x(person or name or is animate) or not has object) and not has possessor, put: (n :possessor x) }
    - { match: (n :manner|degree x), if: nominal and noun and x(adjective), put: (n :modifier x) }
  modifiers:
    - { match: (a :is negative), if: adjective and (via theme-of|modifier|manner) and derives.opposite, put: (a / a>opposite) }
    - { match: (x :theme-of a), if: x(verb or adjective) and a(adjective), put: (x :manner a) }
    - { match: (x :theme-of a), if: a(adjective and plain and not has time|any-of and not has any(clause and self!=$x)) and not x(is personal), put: (x :modifier a) }
    - { match: (x :modifier a), if: x(verb) and a(adjective or category=adverb), put: (x :manner a) }
    - { match: (x :modifier a), if: x(noun) and a(name and is country.n.02|region.n.03 and derives.nationality), put: (x :modifier (a / a>nationality)) }
    - { match: (x :modifier a), if: a(constant) and x(noun), put: (x :apposition a) }
    - { match: (x :modifier k), if: k(concept=kind|sort|type and not has possessor), put: (k :possessor (x :is kind)) }
    - { match: (x :material m), if: x(is group.n.01) or m(is animate), put: (x :possessor (m :is plural :is indefinite)) }
    - { match: (x :manner m), if: m(noun and is conveyance.n.03), put: (x :means (m :is unmarked)) }
    - { match: (x :manner m), if: m(verb and has object), put: (x :means m) }
    - { match: (x :recipient|object y), if: y(category=relator), put: (x :circumstance y) }
  clauses:
    # A noun where a clause must stand says that there is such a thing.
    - match: (x)
      if: >-
        (common or concept=nothing|something|nobody) and not has theme and not asked and (
          (sentence and (negative or (has place|time and not nominal)) and not via member(not sentence))
          or (via member(has member(clause and has agent|theme|object)) and not hung and (negative or has place|quantity))
          or (via condition|cause|concession|result and negative))
      put: (e / exist.v :object (x :is presented) :is made)
    - { match: (e :object (x :is negative)), if: made, put: (e :object x :is negative) }
    - { match: (e :object (x :is question)), if: made, put: (e :object x :is question) }
    - { match: (e :object (x :is quoted)), if: made, put: (e :object x :is quoted) }
    - { match: (e :object (x :place p)), if: made, put: (e :object x :place p) }
    - { match: (e :object (x :time p)), if: made, put: (e :object x :time p) }
    - { match: (e :object (x :cause p)), if: made, put: (e :object x :cause p) }
    - { match: (x), if: adjective and not has theme|agent and not hung and (sentence and (dependents>1 or negative) or via condition|cause|concession), put: (x :theme (i / it)) }
choices:
  nominal:
    - { if: not (verb or adjective and frame) or hung or modal or speech-act or quoted or has theme(not person) and not noun-place, is: "" }
    - { if: verb and has theme, is: nominal }
    - { if: verb and noun-marks and not has agent and not sentence, is: nominal }
    - { if: verb and (noun-marks or bare) and top and not is impersonal and not (has agent and has object), is: nominal }
    - { if: negative and not subjectless, is: "" }
    - { if: noun-place and not has object|complement(clause and has agent) and (derives.noun or derives.quality) and (verb or not via modifier), is: nominal }
    - { if: verb and subjectless and derives.noun and not is impersonal and via object|modifier|goal|cause|time|after|before|while|time-from|time-to|complement|manner|purpose|basis and not (via object|complement and from(word.clause=infinitive|gerund)), is: nominal }
    - { if: verb and not has agent and derives.act and via object|cause|after|before|while|time|goal and not has object(mentions>1 or deictic) and not from(word.clause=infinitive or concept=$speech-verbs|$clause-takers or is verb.perception), is: nominal }
