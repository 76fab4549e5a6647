# Where the graph's own shape would give a pile of gerunds, a repeated word or an invented subject, a plainer one is taken.
terms:
  full-clause: verb and has agent and not nominal
  spare: mentions>1 and not hung
rewrites:
  # Before frames become nouns.
  plain-clauses:
    # "She was surprised because he left", not "his leaving surprised her".
    - match: (v :agent e :object p)
      if: verb and not hung and not has cause and e(full-clause and has object|complement and not this and not that and mentions=1) and p(person or mentions>1) and is verb.emotion|verb.cognition|verb.change
      put: (v :object p :cause e :is passive)
    - match: (v / cause-01|make-02 :agent e :object x)
      if: not hung and not negative and not has cause and e(full-clause and has object|complement and mentions=1) and x(has agent|theme and not has cause)
      put: (x :cause e)
    - { match: (v / cause-01 :agent e :object x), if: not hung and e(clause and has agent|theme) and x(concept=it|this|that), put: (v / so.r :theme x :cause e) }
    # "She was a proud flower", not "it was proud for her to be a flower".
    - { match: (a :theme (n :theme p)), if: adjective and concept!=$judgements and not hung and n(common) and p(is personal) and not has object|basis, put: (n :theme p :modifier (a :is lifted)) }
    - { match: (n :modifier (a :is lifted :is negative)), put: (n :modifier a :is negative) }
    - { match: (n :theme x), if: common and (via object(concept=have-03) or via cause and has possessor) and x(common and bare and not is animate), put: (n :about (x :is uncounted)) }
    - { match: (n :theme x), if: (noun or concept=one) and (via agent|recipient|possessor or via object(verb and not takes-clause and not word.clause and concept!=$judging-verbs) and x(common)) and not from(concept=$clause-takers) and not quoted and not has any-of and x(not clause and not is personal and concept!=this|that) and plain, put: (n :apposition x) }
    # A clause with no participant at all describes its noun.
    - { match: (x :about|recipient|complement|result-of v), if: x(common or name) and v(verb and plain and bare), put: (x :object-of v) }
    - { match: (x / thing :object-of (v / do-02|say-01|eat-01|drink-01)), if: v(plain and bare), put: (x :purpose (v :object x)) }
    - { match: (x :source|goal|cause|instrument|purpose-of v), if: x(common) and v(verb and plain and bare and not derives.act), put: (x :modifier v) }
    - { match: (x :source|goal|place-of v), if: x(common or name) and v(verb and plain and bare and not is intransitive), put: (x :object-of v) }
    # What is done to a thing is not done by it.
    - match: (x :object-of v)
      if: v(verb and not has agent|causer and is transitive and not is verb.motion|verb.body and not (is verb.stative and is intransitive and concept!=inhabit-01) and concept!=$happenings and not word.particle) and not is indefinite-pronoun
      put: (x :object-of (v :is passive))
    - { match: (x :object-of (v :agent y)), if: v(verb and plain and dependents=1 and not is verb.stative|verb.cognition and concept!=have-03) and y(not person and not is actor and mentions=1 and (common or name) and bare), put: (x :object-of (v :agent y :is passive)) }
    - { match: (v :instrument i), if: verb and is transitive and has object and not has agent|causer and not speech-act and (sentence or via object(word.clause=that)), put: (v :instrument i :is passive) }
    - { match: (v :object x), if: verb and (must or should) and not has agent|causer and is transitive and not x(clause), put: (v :object x :is passive) }
    - { match: (v :object x), if: word.ergative and not has agent|causer and via after|before|while and x(is personal and mentions=1), put: (v :agent x) }
    # "It reached 90, an increase of 5."
    - { match: (x :object|agent-of v), if: (measure or clause) and v(concept=increase-01|decrease-01|rise-01|fall-01|drop-01|decline-01 and has degree), put: (x :apposition (v :is nominal :is indefinite)) }
    - { match: (n :purpose (v :is can)), if: noun and v(not negative), put: (n :purpose v) }
    # A participant that the inner clause has as its subject is not said again.
    - { match: (v :object (e :agent x) :recipient|purpose|beneficiary|goal|complement|partner|source x), if: verb and word.raising and not word.recipient=bare, put: (v :object (e :agent x)) }
    - { match: (v :object (e :object|theme x) :recipient x), if: concept=give-01|wish-01|bring-01|offer-01 and e(dependents<3 and (verb or adjective) and not has agent), put: (v :object (e :is nominal) :recipient x) }
    - { match: (v / answer-01 :recipient p :object x), if: x(common and not has theme and not quoted), put: (v :recipient p :instrument x) }
    - { match: (v / take-01|throw-01|leap-03|jump-03|jump-01|fall-01|drop-01 :goal g), if: g(concept=arm|air|air.n.02|sea|water|river|ocean|lake|hole), put: (v :goal (g :is inside)) }
    - { match: (v :object (x :quantity q) :is only), if: q(value) and not x(only), put: (v :object (x :quantity q :is only)) }
    - { match: (v :partner (x :quantity q) :is only), if: q(value) and not x(only), put: (v :partner (x :quantity q :is only)) }
    - { match: (v / look-02|sound-01 :complement e), if: e(verb and has agent(mentions=1 or is personal and not fills agent(self=$v))), put: (v :circumstance (l / as_if.p :object e)) }
    - { match: (v / look-02|sound-01 :agent p :complement e), if: e(verb and subjectless), put: (v :agent p :circumstance (l / as_if.p :object (e :agent p :is progress))) }
    - { match: (v / $linking-verbs :agent x :source (a :theme x)), if: a(adjective and derives.itself), put: (v :agent x :source (a / a>itself :is uncounted)) }
  # After they have.
  plain-phrases:
    - { match: (n :instrument|cause|recipient|goal|partner x), if: nominal and noun and x(spare) and from(has any(self=$x)), put: (n :is definite) (x) }
    - { match: (a), if: adjective and not has theme|agent and (via after|before|while|possessor or via object(concept=permit-01|allow-01|tolerate-01)) and derives.quality, put: (a / a>quality :is uncounted) }
    # A pronoun takes no relative clause: "he stood there, puzzled by the noise".
    - { match: (v :agent (p :object-of c)), if: not hung and p(is personal) and c(verb and plain and not has any-of), put: (v :agent p :circumstance (c :object p :is passive)) }
    - { match: (v :object (p :theme-of c)), if: not hung and not has agent and p(is personal) and c(adjective and plain and concept!=alone), put: (v :object p :circumstance (c :theme p)) }
    - { match: (v :object (p :agent-of c)), if: not hung and has agent and concept!=see-01|hear-01|watch-01 and p(is personal) and c(verb), put: (v :object p :while (c :agent p)) }
    - { match: (x :place p), if: p(person and not is group.n.01 and concept!=one|patient|child|adult|woman|man|person and not on and not under and not above and not inside and not beside and not behind and not in-front and not between), put: (x :place (p :is near)) }
    - { match: (m / more|less :quantity q), if: q(not value and not measure), put: (m :degree q) }
    - { match: (x :agent-of v), if: x(common and not person and has any-of(self!=$v and verb)) and v(verb and plain and bare), put: (x :modifier v) }
    - { match: (v :manner (a / close-10|near-02)), if: a(has object), put: (v :place (a / close.r)) }
    - { match: (v :goal (a / close-10|near-02)), if: a(not has theme and not has object), put: (v :goal (a / close.r)) }
    - { match: (a / close.r :object y), put: (a :goal y) }
    - { match: (s / see-01|hear-01|watch-01 :object v), if: v(verb and plain and not has agent and has object and is transitive), put: (s :object (v :is progress)) }
    - { match: (u :object-of v), if: asked and sentence and dependents=1, put: (v :object u :is made) }
    - { match: (v :object (u :is quoted)), if: made and u(asked), put: (v :object u :is quoted) }
    - { match: (n / growth.n :object x), if: x(is physical_entity.n.01 or is body_part.n.01|illness.n.01), put: (n :possessor x) }
    - { match: (u / thing.n :quantity n :is asked :is quoted), if: n(value) and dependents=1, put: (n :possessor (u :is asked) :is quoted) }
    - { match: (u / thing.n :quantity n :is asked), if: n(measure) and dependents=1, put: (n :possessor (u :is asked)) }
    - { match: (i :quantity n), if: category=interjection and n(value), put: (i :frequency n) }
    - { match: (i :modifier a), if: category=interjection and a(category=adverb), put: (i :comment a) }
    - { match: (p :modifier n), if: is personal and n(common), put: (p :apposition (n :is definite)) }
    - { match: (v :partner (x :is negative)), put: (v :circumstance (w / without.p :object x)) }
    - { match: (n :apposition c), if: common and is communication.n.02|cognition.n.01 and c(verb and has agent or coordination and clause), put: (n :content c) }
    - { match: (n :about c), if: common and is communication.n.02|cognition.n.01|law.n.02|law.n.01|rule.n.01 and c(verb and not nominal and has agent and not question and (modal or negative or has object)) and concept!=story|book|question|question.n|talk.n|song, put: (n :content c) }
    - { match: (v :quantity n), if: verb and n(value=1), put: (v :frequency (n / once.r)) }
    - { match: (v :quantity n), if: verb and n(value) and not is verb.change, put: (v :frequency n) }
    - { match: (x :manner m), if: m(common and is animate and not is group.n.01), put: (x :manner (l / like.p :object m)) }
    - { match: (x :manner m), if: m(common and bare and is body_part.n.01), put: (x :means (m :is definite :is singular)) }
    - { match: (x :modifier n), if: x(noun or coordination) and n(common and has quantity(value and not value=1) and not measure), put: (x :apposition n) }
    - { match: (v / remain-01|exist :agent|object (t / thing) :is negative), if: t(has any-of|purpose), put: (v :agent (t / nothing)) }
    - { match: (v :is only), if: verb and via cause, put: (v :manner (o / only.r)) }
    - { match: (x :is sole), put: (x :is only) }
    - { match: (v :degree|manner a :object (e :degree|manner a)), put: (v :object (e :manner a)) }
    # "The rooms 4, 5 and 6": the class of several names is said once.
    - { match: (c / and|or :member k), if: k(class and dependents=1 and mentions=1) and has member(self!=$k) and not has member(concept!=$k or not class or dependents>1 or mentions>1), put: (c :member (k :is listed)) }
    - { match: (c :member (k :apposition x :is listed)), if: not has modifier(listed), put: (c :member x :modifier (k :is listed)) }
    - { match: (c :member (k :apposition x :is listed)), put: (c :member x) }
    - { match: (c :modifier (k :is listed)), put: (k :apposition (c :is listed) :is plural :is definite) }
    - { match: (k :apposition (c :place p :is listed)), put: (k :apposition c :place p) }
sets:
  # With ARG1 alone, these happen of themselves.
  happenings: >
    grow-01 increase-01 decrease-01 change-01 develop-01 beat-01 burn-01 boil-01 melt-01 open-01 close-01 end-01 begin-01 start-01
    continue-01 stop-01 work-09 ring-01 sound-02 blow-01 expand-01 spread-03 shake-01 pass-03 follow-01 vary-01 decline-01
