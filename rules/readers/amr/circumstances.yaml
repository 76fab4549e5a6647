# Adverbs that AMR leaves as `:mod`, and prepositions that it keeps as concepts.
sets:
  time-adverbs: again still already yet now then soon once today tomorrow yesterday always often sometimes forever anymore no-longer at-last ever
  comments: >
    however therefore thus perhaps maybe indeed of-course in-fact anyway moreover furthermore nevertheless also first-of-all
    after-all to-be-sure by-the-way meanwhile otherwise instead
  directions: >
    back up down out off away around about along by over home forward backward ahead aside apart together abroad inside outside
    north south east west northeast northwest southeast southwest upstream downstream here there far round
  relators: >
    according-to across against along among around as below besides beyond down except like off opposite outside over past
    per throughout toward towards unlike up versus within without as-if as-long-as as-soon-as even-if in-case unless whenever
rewrites:
  adverbs:
    - { match: (a / $directions), if: not has op1|poss|mod and (fills direction|destination|location|ARG2|ARG3|ARG4|ARG5 or fills op1|op2(coordination and fills direction)), put: (a / a>same-adverb :is direction) }
    - { match: (a / today|tomorrow|yesterday|tonight), if: via time|mod, put: (a / a>same-adverb) }
    - { match: (a / now|then :mod (r / right|just)), put: (a / a>same-adverb :degree (r / r>same-adverb)) }
    - { match: (b / before|after :mod|quant (s / short|short-07)), if: s(bare), put: (b :degree (s / shortly.r)) }
    - { match: (x :degree (p / part)), put: (x :degree (p / partly.r)) }
    - { match: (x :mod (a / again :mod (o / once))), put: (x :time (a / once_again.r)) }
    - { match: (c / and|or :time (e / ever) :op1 a :op2 b), if: a(negative) and b(negative), put: (c / and :op1 (a :time e) :op2 (b :time (f / ever))) }
    - { match: (x :degree (s / such)), if: frame and derives.adjective, put: (x :degree (s / so)) }
    - { match: (x :degree (s / such)), if: not frame, put: (x :mod s) }
    - { match: (x :medium m), if: m(name and concept!=language|journal|newspaper|magazine|book|publication or concept=television|radio|internet|website|telephone), put: (x :location (m :is on)) }
    - { match: (x :mod (a / $time-adverbs)), if: event, put: (x :time a) }
    - { match: (x :mod|manner (a / exact)), if: a(bare) and (has op1 or fills time and not frame), put: (x :degree (a / exactly.r)) }
    - { match: (x :time (a / previous|recent|current|immediate|initial|subsequent|eventual|former|final)), if: a(bare) and not frame, put: (x :mod (a / a>adjective)) }
    - { match: (x :time (a / previous|recent|current|immediate|initial|subsequent|eventual|former|final)), if: a(bare), put: (x :time (a / a>adverb)) }
    - { match: (x :mod (a / $comments)), put: (x :comment a) }
    - { match: (x :mod (a / at-all|enough|very|quite|rather|so|almost|nearly|somewhat|altogether|extreme|slight)), if: event or derives.adjective and not derives.itself, put: (x :degree a) }
    - { match: (x :ARG1-of (a / real-04|actual-02)), if: event and a(bare), put: (x :comment (a / a>adverb)) }
    - { match: (x :ARG1-of (a / complete-02)), if: event and a(bare), put: (x :degree (a / completely.r)) }
    - { match: (x :ARG1-of (a / long-03)), if: event and a(bare), put: (x :duration (t / time.n.05 :mod (a / long.a) :is indefinite)) }
    - { match: (x :mod|time (e / ever) :is negative), if: e(bare), put: (x :frequency e :is negative) }
    - { match: (x :ord (n / 1)), if: frame and (hung and has time or has ARG0 and has ARG1 or has ARG0|ARG1(person) and has location|direction), put: (x :time (n / first.r)) }
    - { match: (x :ord n), if: frame and has ARG0 and has ARG1, put: (x :duration (t / time.n.01 :ord n :is definite)) }
    - { match: (l / little|bit), if: fills degree|duration|extent or fills quant|mod(frame or derives.adjective and not derives.itself), put: (l / a_little.r) }
    - { match: (x :quant q), if: frame and q(concept=a_little.r), put: (x :degree q) }
    - { match: (x :quant (q / whole|entire|single)), put: (x :mod q) }
    - { match: (x / world|universe|earth|life|planet|country|city|heart|body :quant (q / all)), if: concept=world|universe|earth|life or has poss|part-of, put: (x :mod (q / whole.a)) }
    - { match: (x :duration (t / time)), if: t(bare), put: (x :duration (t / while.n :is indefinite)) }
    - { match: (x :frequency (n / 1)), put: (x :frequency (n / once.r)) }
    - { match: (m / morning :ARG1-of (g / good-02)), if: not fills time|duration, put: (m / good_morning) }
    - { match: (m / evening :ARG1-of (g / good-02)), if: not fills time|duration, put: (m / good_evening) }
    - { match: (m / night :ARG1-of (g / good-02)), if: not fills time|duration, put: (m / good_night) }
    - { match: (t / thank-01 :ARG0 (i / i) :ARG1 (y / you)), if: dependents=2 and i(mentions=1) and y(mentions=1), put: (t / thank_you) }
    - { match: (o / other), if: not fills mod and not has op1 and (not has domain or fills ARG0), put: (o / one :mod (a / other.a) :is plural) }
    - { match: (n / no), if: not fills quant|mod|degree, put: (n / no-answer) }
  prepositions:
    - { match: (p / toward|towards|into|through|past|beyond :destination|direction y), if: not has op1, put: (p :op1 y) }
    - { match: (b / before :op1 (n / now) :quant q), put: (b / ago.p :op1 q) }
    - { match: (b / before :op1 (n / now) :duration q), put: (q :mod (b / past.a) :is definite) }
    - { match: (b / before :op1 (n / now)), put: (b / earlier.r) }
    - { match: (b / after :op1 (n / now) :quant|duration q), put: (q :is ahead) }
    - { match: (b / after|before :quant (q / instant|moment|while)), put: (b :quant (q / q>itself :is measure)) }
    - { match: (b / after :quant q), if: not has op1, put: (b / later.r :degree q) }
    - { match: (b / before :quant q), if: not has op1, put: (b / earlier.r :degree q) }
    - { match: (b / after), if: not has op1, put: (b / afterward.r) }
    - { match: (x :time (b / after :op1 y)), if: b(dependents=1), put: (x :after y) }
    - { match: (x :time (b / before :op1 y)), if: b(dependents=1), put: (x :before y) }
    - { match: (x :time|duration (b / since :op1 y)), if: frame and has ARG0|ARG1, put: (x :time-from y :is result), rest: y }
    - { match: (x :time|duration (b / since|from :op1 y)), put: (x :time-from y), rest: y }
    - { match: (x :time|duration (b / until|till|by|up-to :op1 y)), put: (x :time-to y), rest: y }
    - { match: (x :time|duration (b / during|while :op1 y)), put: (x :while y), rest: y }
    - { match: (x :direction|location|source|path|ARG1|ARG2|ARG3 (b / from :op1 y)), put: (x :source y), rest: y }
    - { match: (x :direction|location|source|path|ARG2|ARG3 (b / out|out-of :op1 y)), put: (x :source (y :is inside)), rest: y }
    - { match: (x :direction|location|path|ARG2|ARG4 (b / through|via :op1 y)), put: (x :path y), rest: y }
    - { match: (x :direction|destination|extent|ARG2|ARG4 (b / to|up-to :op1 y)), put: (x :goal y), rest: y }
    - { match: (x :direction|destination|location|ARG2|ARG4 (b / into :op1 y)), put: (x :goal (y :is inside)), rest: y }
    - { match: (p / relative-position :op1 y :direction d :quant q), put: (d :degree q :source y) }
    - { match: (p / relative-position :op1 y :direction d), put: (d :source y) }
    - { match: (p / relative-position :op1 y :quant q), put: (p / away.r :degree q :source y) }
    - { match: (p / relative-position :op1 y), put: (y :is near) }
    - { match: (p / relative-position :quant q), put: (p / away.r :degree q) }
    - { match: (p / between :op1 a :op2 b), put: (p / and :op1 a :op2 b :is between) }
    - { match: (p / between :op1 y), put: (y :is between :is plural) }
    - { match: (p / on|upon|atop|on-top :op1 y), if: dependents=1, put: (y :is on) }
    - { match: (p / under|underneath|beneath :op1 y), if: dependents=1, put: (y :is under) }
    - { match: (p / above :op1 y), if: dependents=1, put: (y :is above) }
    - { match: (p / inside|in|into :op1 y), if: dependents=1, put: (y :is inside) }
    - { match: (p / near|close :op1 y), if: dependents=1, put: (y :is near) }
    - { match: (p / near-02|near-01|close-10 :ARG2 y), if: dependents=1 and fills location, put: (y :is near) }
    - { match: (p / beside|by|next-to|alongside :op1 y), if: dependents=1, put: (y :is beside) }
    - { match: (p / behind :op1 y), if: dependents=1, put: (y :is behind) }
    - { match: (p / in-front|in-front-of|front :op1 y), if: dependents=1, put: (y :is in-front) }
    - { match: (p / before :op1 y), if: dependents=1 and fills location, put: (y :is in-front) }
    - { match: (p / away|far|back|away.r|far.r :op1 y), put: (p :source y) }
    - { match: (p / at :op1 y), put: (y) }
    - { match: (p / all-over :op1 y), put: (p / throughout.p :op1 y) }
    - { match: (p / towards), put: (p / toward) }
    - { match: (p), if: has op1 and not coordination and not frame and (concept=$relators or not derives.itself or concept=above|inside|behind|under), put: (p / p>relator) }
