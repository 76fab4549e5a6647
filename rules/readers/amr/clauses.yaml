# The last changes of shape: adjectives become modifiers, small clauses complements, and nouns in a clause's place exist.
sets:
  linking-verbs: become-01 turn-02 get-03 grow-02 look-02 sound-01 feel-01 seem-01 appear-02 remain-01 stay-01 go-08
  judging-verbs: keep-01 keep-04 leave-14 find-02 consider-01 call-01 fancy-01 regard-01 describe-01 render-01
  knowing: know-01 know-02 understand-01 see-01 show-01 tell-01 ask-01 wonder-01 learn-01 explain-01 remember-01 forget-01 guess-01 decide-01 determine-01 find-out-03 teach-01 get-01 care-01 matter-01
  portions: lock piece sheet pile heap drop ridge layer strip block bundle coil lump slice mass cloud stream column patch
terms:
  # It stands where only a clause can.
  lone-thing: (common or concept=nothing|something|nobody|no-one) and not has theme and not asked and not hung
rewrites:
  modifiers:
    # AMR repeats a participant wherever it applies; a sentence says it once.
    - { match: (a :cause y), if: adjective and concept=interested.a|satisfied.a|pleased.a|disappointed.a|fascinated.a|impressed.a|bored.a and y(noun and not asked) and not has object, put: (a :object y) }
    - { match: (a :theme x :cause x), put: (a :theme x) }
    - { match: (v :goal x :manner (m :goal x)), put: (v :goal x :manner m) }
    - { match: (a :theme x :object|purpose (n :object x)), if: n(nominal), put: (a :theme x :purpose (n :is uncounted)) }
    - { match: (e :agent p :agent-of v), if: verb and v(verb and plain and (is verb.perception or not has object and is verb.communication|verb.body or concept=find-01|find-02|think-01|wonder-01|hope-01)), put: (e :agent p :circumstance (v :agent p)) }
    - { match: (e :agent-of v), if: e(verb or adjective or coordination and clause) and v(verb and plain), put: (e :result (v :agent e)) }
    - { match: (x :theme-of a), if: x(verb or adjective) and a(adjective), put: (x :manner a) }
    - { match: (n :modifier (a / exact|right-06|correct-02 :is negative)), if: common and has theme and not negative, put: (n :modifier a :is negative :is definite) }
    - { match: (a :is negative), if: adjective and (via theme-of|modifier|manner or via object(concept=make-02) or has degree(concept=so|very)) and derives.opposite, put: (a / a>opposite) }
    - match: (x :theme-of a)
      if: >-
        a(adjective and plain and not has time|cause|any-of|degree(not adjective and concept!=very|quite|rather|more|most and not measure) and not has any(clause and self!=$x)
        and not (felt and dependents>0)) and not x(concept=i|you|he|she|it|we|they) and not (x(name) and a(has basis|ordinal|object))
      put: (x :modifier a)
    - { match: (s / feel-01 :complement x), if: x(common and has any-of(verb)), put: (s :object x) }
    - { match: (s / see-01|hear-01|watch-01|feel-01 :object (x :agent-of v)), if: v(verb and plain and not has object) and x(mentions=1), put: (s :object (v :agent x :is progress)) }
    - { match: (x :agent-of v), if: v(verb and plain and bare and not word.particle and (is intransitive or x(nominal or is social_group.n.01)) and not is verb.cognition|verb.stative) and x(common and not (person and has modifier)), put: (x :modifier v) }
    - { match: (x :agent-of (h / have-03 :object y)), if: x(common) and h(plain and dependents=1) and y(common and mentions=1 and not has any-of and not negative), put: (x :possessor-of (y :is presented)) }
    - { match: (x :modifier a), if: x(noun) and a(adjective and has time|duration|comment|modifier(verb or frame)), put: (x :theme-of a) }
    - { match: (a :degree|manner|modifier (g / great :is superlative)), if: adjective, put: (a :is superlative) }
    - { match: (a :degree|manner|modifier (g / great)), if: adjective and not comparative and g(bare), put: (a :degree (g / very.r)) }
    - { match: (a :modifier q), if: adjective and q(concept=much), put: (a :degree q) }
    - { match: (n :modifier (j / just)), if: common and j(bare) and via purpose|cause|time, put: (n :degree (j / just.r)) }
    - { match: (n :duration (q / a_little.r)), if: noun, put: (n :modifier (q / short.a) :is indefinite) }
    - { match: (n :theme (x :is negative)), if: common and not negative and x(common and bare), put: (n :theme x :is negative) }
    - { match: (v :object (x :result y)), if: x(common and has quantity), put: (v :object x :result y) }
    - { match: (a :degree (m / much :degree d)), if: adjective and not comparative and m(dependents=1) and d(concept=very|so|too), put: (a :degree d), rest: d }
    - { match: (n :modifier (a :is negative)), if: common and has theme and not negative and a(adjective and (has degree|modifier(concept=so|such|very) or concept=same-01)), put: (n :modifier a :is negative) }
    - { match: (n :modifier (a :degree|modifier (s / so|such))), if: common and a(adjective and negative), put: (n :theme-of (a :degree (s / so.r))) }
    - { match: (x :modifier (a :basis w) :modifier (b :basis w)), put: (x :modifier a :modifier (b :basis w)) }
    - { match: (x :time a), if: x(noun) and a(adjective and bare), put: (x :modifier a) }
    - { match: (x :modifier a), if: x(verb) and a(adjective or category=adverb), put: (x :manner a) }
    - { match: (x :modifier (a :degree|modifier (s / so|such))), if: x(common) and s(bare), put: (x :modifier (s / such.a) :modifier a) }
    - { match: (x :quantity q), if: x(verb or adjective) and q(not value), put: (x :degree q) }
    - { match: (v :degree (m / more)), if: verb and has basis and m(bare), put: (v :is comparative) }
    - { match: (v :degree (m / more :basis y)), if: verb and m(dependents=1), put: (v :basis y :is comparative) }
    - { match: (v :object (x / nothing|everything|nobody|everyone) :degree (a / almost|nearly)), put: (v :object (x :degree a)) }
    - { match: (v :degree (m :result y)), if: verb, put: (v :degree m :result y) }
    - { match: (x :quantity (b / both) :quantity (n / 2)), put: (x :quantity b), rest: b }
    - { match: (x :theme (t / this)), if: common and via agent|object|recipient and not from(takes-clause) and t(bare), put: (x :is this) }
    # A pronoun takes no relative clause: "he said, smiling".
    - { match: (v :agent (p :agent-of c)), if: not hung and p(is personal) and c(verb and plain and not has any-of), put: (v :agent p :circumstance (c :agent p)) }
    - { match: (v :agent (p :theme-of c)), if: not hung and p(is personal) and c(adjective and plain and concept!=alone), put: (v :agent p :circumstance (c :theme p)) }
    - { match: (v :theme (p :theme-of c)), if: not hung and p(is personal) and c(adjective and plain and concept!=alone), put: (v :theme p :circumstance (c :theme p)) }
    - { match: (v :agent (p :circumstance c)), if: p(is personal), put: (v :agent p :circumstance c) }
    - { match: (v :theme (p :circumstance c)), if: p(is personal), put: (v :theme p :circumstance c) }
    - { match: (x :modifier a), if: a(constant) and x(noun), put: (x :apposition a) }
    - { match: (x / man|woman|boy|girl|person :modifier n), if: n(common and is person.n.01 and concept!=child|baby|male|female and not derives.adjective), put: (x :theme-of n) }
    - { match: (x :modifier k), if: k(concept=kind|sort|type and not has possessor) and x(noun), put: (k :possessor (x :is kind)) }
    - { match: (k :possessor (x :theme y :is kind)), put: (k :possessor (x :is kind) :theme y) }
    - { match: (k :possessor (x :is might)), if: x(kind), put: (k :possessor x :is might) }
    - { match: (k :possessor (x :is negative)), if: x(kind) and has theme, put: (k :possessor x :is negative) }
    - { match: (x :material m), if: x(concept=$portions) and m(word.mass or is substance.n.01|body_substance.n.01|covering.n.01), put: (x :possessor (m :is uncounted)) }
    - { match: (x :material m), if: x(is group.n.01 or concept=$portions) or m(is animate or concept=$usually-plural), put: (x :possessor (m :is plural :is indefinite)) }
    - { match: (x :manner (m / this|that)), put: (x :manner (l / like.p :object m)) }
    - { match: (x :manner|complement (m / so)), if: m(bare) and (has object or is verb.motion) and size<8, put: (x :manner (l / like.p :object (m / that))) }
    - { match: (x :modifier (a / all)), if: x(verb) and a(bare), put: (x :is only) }
    - { match: (x :manner m), if: m(noun and is conveyance.n.03), put: (x :means (m :is unmarked)) }
    - { match: (x :manner (m :is negative)), if: m((verb or noun) and via manner), put: (x :circumstance (w / without.p :object m)) }
    - { match: (x :manner m), if: m(verb and has object and not negative and (has agent or not has object(mentions>1 or is body_part.n.01))), put: (x :means m) }
    - { match: (x :recipient|object|instrument|source y), if: y(category=relator and not quoted and not has theme) and x(verb), put: (x :circumstance y) }
    - { match: (x :place (y :is negative)), if: x(clause and not negative) and y(category=adverb), put: (x :is negative :place y) }
    - { match: (x :object (y :quantity (q :is negative))), if: x(verb and not negative), put: (x :is negative :object (y :quantity q)) }
  clauses:
    - { match: (v / $linking-verbs :agent x :object|complement (a :theme x)), put: (v :agent x :complement a) }
    - { match: (c / and :member (a :theme x)), if: via object|complement(concept=$linking-verbs and has agent(self=$x)) and not has member(not adjective), put: (c :member a :is qualities) (x) }
    - { match: (v :object (c :is qualities)), put: (v :complement c) }
    - { match: (v / $linking-verbs :agent x :object|complement (c / and :member a)), if: a(adjective and not has theme) and c(has member(clause)), put: (v :agent x :object (c :member (a :theme x))) }
    - { match: (v / look-02|sound-01|smell-02|taste-02 :complement n), if: n(noun or category=pronoun), put: (v :manner (l / like.p :object n)) }
    - { match: (v / look-02|sound-01|smell-02|taste-02 :manner (l / like.p) :degree d), put: (v :manner (l :degree d)) }
    - { match: (x :is plural), if: word.mass and via possessor(measure or category=quantifier), put: (x) }
    - { match: (v :goal (d / down.r)), if: word.particle=down and d(bare), put: (v) }
    - { match: (v :goal (d / up.r)), if: word.particle=up and d(bare), put: (v) }
    - { match: (v :agent (x :is also)), if: x(mentions>1), put: (v :agent x :is also) }
    - { match: (v / $judging-verbs :object (a :theme x)), if: not has complement, put: (v :object x :complement a) }
    - { match: (v :object x :complement (a :theme x)), put: (v :object x :complement a) }
    - { match: (m / make-02 :agent c :object a), if: not hung and not negative and not c(person or clause) and a(verb and has agent and modal), put: (a :cause c) }
    # "What she wants is to leave."
    - { match: (t / thing :theme x), if: has any-of(verb) and x(clause), put: (b / be.v :agent (t :is definite) :object x) }
    - { match: (m / make-02 :agent c :object a), if: a((has theme or verb and has agent) and plain and not has causer) and not hung, put: (a :causer c) }
    - { match: (l / like.p :object c), if: c(verb and (has agent or has object and from(has theme)) or has theme) and not has theme(concept!=it) and not from(noun), put: (l / as_if.p :object c) }
    - { match: (v :circumstance|manner (l / as_if.p :object c)), if: c(concept=$v and not has agent(fills agent(self=$v))), put: (v :circumstance (l / as.p :object c)) }
    - { match: (v / make-01|make-02 :object (a :theme x)), put: (v :object x :complement a) }
    - { match: (v :object (o / or :is question)), if: not o(clause) and concept!=$speech-verbs, put: (v :object o :is question) }
    - { match: (t / that|this|it :cause y), if: sentence and not has theme, put: (s / so.r :theme t :cause y :is made) }
    - match: (x)
      if: >-
        lone-thing and (
          (sentence and (negative or (has place|time and not nominal)) and not via member(not sentence))
          or (via member(sentence and has member(clause and has agent|theme|object)) and (negative or nominal or has place|quantity))
          or (via condition|cause|concession|result and negative) or (sentence and (only and has any-of or concept=nothing|nobody and has any-of))
          or (via object(word.clause=that and not is verb.perception and concept!=know-01|find-01|show-01) and (has place(concept=somewhere|here|there) or nominal and has time|place and not has possessor|object)))
      put: (e / exist.v :object (x :is presented) :is made)
    - { match: (x), if: sentence and (category=pronoun and has place or name and has place(category=adverb)) and not has theme and not via member(not sentence), put: (e / exist.v :object x :is made) }
    - { match: (e :object (x :is negative)), if: made, put: (e :object x :is negative) }
    - { match: (e :object (x :is question)), if: made, put: (e :object x :is question) }
    - { match: (e :object (x :is quoted)), if: made, put: (e :object x :is quoted) }
    - { match: (e :theme (x :is quoted)), if: made, put: (e :theme x :is quoted) }
    - { match: (e :object (x :place p)), if: made, put: (e :object x :place p) }
    - { match: (e :object (x :time p)), if: made, put: (e :object x :time p) }
    - { match: (e :object (x :cause p)), if: made, put: (e :object x :cause p) }
    - { match: (e :object (x :comment p)), if: made, put: (e :object x :comment p) }
    - { match: (x), if: lone-thing and common and via member(sentence and has member(clause and has agent|theme|object)) and not has comment and not has any-of(not adjective), put: (x :theme (i / it)) }
    - match: (x)
      if: adjective and not has theme|agent and not hung and (sentence and (dependents>1 or negative) or via condition|cause|concession or via member(sentence and has member(clause)))
      put: (x :theme (i / it))
    - { match: (v :object x), if: verb and not has agent|causer and x(not clause) and not (hung and x(concept=nothing|something|anything)) and is intransitive and not word.object and (not is transitive or x(person) and word.particle=up|down|back|off and is verb.motion|verb.body), put: (v :agent x) }
    - { match: (v / $knowing :object (t / way.n|manner|way :manner-of x)), if: t(dependents=1), put: (v :object (x :manner (t / way.n :is asked) :is question)) }
    - { match: (v / $knowing :object (t / place.n|location :place-of x)), if: t(dependents=1) and x(clause), put: (v :object (x :place (t / place.n :is asked) :is question)) }
    - { match: (v / $knowing :object (t / reason.n :cause-of x)), if: t(dependents=1), put: (v :object (x :cause (t :is asked) :is question)) }
    - { match: (v / $knowing :object (t / time.n :time-of x)), if: t(dependents=1), put: (v :object (x :time (t :is asked) :is question)) }
    - { match: (v / $knowing :object (t / person :object-of x)), if: t(dependents=1) and x(has agent), put: (v :object (x :object (t :is asked) :is question)) }
    - { match: (v / $knowing :object (t / temporal-quantity :duration-of x)), if: t(dependents=1), put: (v :object (x :duration (t / amount.n :is asked) :is question)) }
    - { match: (v / $knowing :object (x :object-of w)), if: x(asked and dependents=1) and w(has agent), put: (v :object (w :object x :is question)) }
    - { match: (t / thing :degree-of a), if: dependents=1 and a(adjective and has theme), put: (a :degree (t / way.n :is asked) :is question) }
    - { match: (t / thing :degree-of v), if: dependents=1 and v(verb), put: (v :degree (t / amount.n :is asked) :is question) }
    - { match: (v / think-01 :object x), if: x(not clause and not quoted and not asked and concept!=that|it|so|thing) and not has about, put: (v :about x) }
    - { match: (v / opine-01), put: (v / think.v) }
