# Dates, measures, and the other entities that AMR spells in parts.
sets:
  measure: >
    temporal-quantity distance-quantity monetary-quantity area-quantity volume-quantity mass-quantity speed-quantity
    frequency-quantity acceleration-quantity force-quantity pressure-quantity energy-quantity power-quantity
    voltage-quantity charge-quantity potential-quantity resistance-quantity inductance-quantity magnetic-field-quantity
    magnetic-flux-quantity radiation-quantity fuel-consumption-quantity numerical-quantity information-quantity
    concentration-quantity catalytic-activity-quantity acidity-quantity seismic-quantity temperature-quantity data-quantity
    angle-quantity
  approximation: >
    about around approximately roughly nearly almost more-than less-than at-least at-most up-to over under above below exact
    just only some close
rewrites:
  dates:
    - { match: (d / date-entity :date x :calendar (y / year)), put: (y :apposition x :is definite) }
    - { match: (d / date-entity :timezone z), put: (d :timezone (z :is unmarked)) }
    - { match: (d / date-entity :date x :year2 y :season s), put: (s :poss (x :time-to y) :is calendar) }
    - { match: (d / date-entity :date x :year2 y), put: (x :time-to y) }
    - { match: (d / date-entity :dayperiod (n / night) :mod (t / today)), put: (d / tonight.r) }
    - { match: (d / date-entity :dayperiod p :mod (t / today)), put: (p :is this) }
    - { match: (d / date-entity :dayperiod p :weekday w), put: (p :mod w) }
    - { match: (d / date-entity :weekday w :date x), put: (w :apposition x) }
    - { match: (d / date-entity :dayperiod p :date x), put: (p :poss x) }
    - { match: (d / date-entity :season s :date x), put: (s :poss x) }
    - { match: (d / date-entity :quarter q :date x), put: (d / quarter.n :ordinal q :poss x) }
    - { match: (d / date-entity :date x), put: (x) }
    - { match: (d / date-entity :weekday|dayperiod|season x), put: (x :is calendar) }
    - { match: (d / date-entity :quarter q), put: (d / quarter.n :ordinal q) }
    - { match: (d / date-entity :century q), put: (d / century.n :ordinal q) }
    - { match: (d / date-entity :decade q), put: (d / decade.n :apposition q) }
    - { match: (d / date-entity :day q), put: (d / day.n :ordinal q) }
    - { match: (d / date-entity :year q), put: (d / year.n :apposition q) }
    - { match: (d / date-entity :time q), put: (q) }
    - { match: (x :time|duration (d / date-interval :op1 a :op2 b)), put: (x :time-from a :time-to b) }
    - { match: (x :time|duration (d / date-interval :op1 a)), put: (x :time-from a) }
    - { match: (x :time|duration (d / date-interval :op2 b)), put: (x :time-to b) }
    - { match: (d / date-interval :op1 a :op2 b), put: (a :time-to b) }
    - { match: (d / date-interval :op1|op2 a), put: (a) }
  quantities:
    - { match: (v / value-interval :op1 a :op2 b), put: (v / between :op1 a :op2 b) }
    - { match: (x :mod|manner|location (q / temperature-quantity)), if: frame, put: (x :circumstance q) }
    - { match: (x :quant (q / concentration-quantity)), if: q(has unit), put: (x :mod q) }
    - { match: (x :quant (q / seismic-quantity :quant n)), put: (x :poss (q / magnitude.n :apposition n :is unmarked)) }
    - { match: (q / temperature-quantity :scale (s / celsius)), put: (q / degree_celsius.n :is measure) }
    - { match: (q / temperature-quantity :scale (s / fahrenheit)), put: (q / degree_fahrenheit.n :is measure) }
    - { match: (s / score-on-scale-91 :ARG1 n :ARG3 m), put: (n :source m) }
    - { match: (v :quant (s / score-entity)), if: frame, put: (v :degree s) }
    - { match: (x :ord (o / ordinal-entity :value (v / 1) :range r)), if: frame and has ARG0 and has ARG1|ARG4|location, put: (x :frequency (o / for_the_first_time.r :time r)), rest: o }
    - { match: (q / $measure :unit u :scale s), put: (u :mod s :is measure) }
    - { match: (q / $measure :unit u), put: (u :is measure) }
    - { match: (q / temperature-quantity :scale s), put: (q / degree.n :apposition s :is measure) }
    - { match: (q / $measure :quant n :scale s), put: (n :location (q / scale.n :mod s :is on :is definite)) }
    - { match: (p / percentage-entity :value v), put: (p / percent.n :quant v :is measure) }
    - { match: (o / ordinal-entity :value (v / -1)), put: (o / last.a) }
    - { match: (x :ord (o / ordinal-entity :value v :range r)), put: (x :ord v :time r) }
    - { match: (x :ord (o / ordinal-entity :value v)), put: (x :ord v), rest: v }
    - { match: (o / ordinal-entity :value v), put: (o / one :ord v :is definite) }
    - { match: (x :ord (o / last.a)), put: (x :mod o) }
    - { match: (e / url-entity|email-address-entity|phone-number-entity|string-entity|score-entity :value v), put: (v) }
    - { match: (e / score-entity|ratio-of :op1 a :op2 b), put: (a :goal b) }
    - { match: (m / multiple :op1 (u :quant (n / 1))), put: (u :is plural :is indefinite), rest: u }
    - { match: (m / multiple :op1 (u :quant n)), put: (u :quant (m :op1 n)) }
    - { match: (m / several|few|many :op1 (u :quant (n / 1))), put: (u :quant m) }
    - { match: (m / several|few|many :op1 (u :quant n)), put: (u :quant (m :op1 n)) }
    - { match: (m / multiple|several|few|many :op1 (n / 12)), put: (n / dozen.n :quant m :is measure) }
    - { match: (m / multiple|several|few|many :op1 (n / 10)), put: (n / ten.n :quant m :is measure) }
    - { match: (m / multiple|several|few|many :op1 (n / 100)), put: (n / hundred.n :quant m :is measure) }
    - { match: (m / multiple|several|few|many :op1 (n / 1000)), put: (n / thousand.n :quant m :is measure) }
    - { match: (m / multiple|several|few|many :op1 (n / 1000000)), put: (n / million.n :quant m :is measure) }
    - { match: (m / multiple|several|few|many :op1 (n / 1000000000)), put: (n / billion.n :quant m :is measure) }
    - { match: (n :quant (m / multiple)), if: measure, put: (n :is plural :is indefinite) }
    - { match: (m / multiple|several|few|many :op1 n), put: (n :quant m) }
    - { match: (a / $approximation :op1 n), if: n(constant=number), put: (n :degree a :is approximate) }
    - { match: (a / $approximation :op1 (u :quant n)), if: u(measure), put: (u :quant (n :degree a :is approximate)) }
    - { match: (n :degree (a / over|above)), if: approximate, put: (n :degree (a / more-than)) }
    - { match: (n :degree (a / under|below)), if: approximate, put: (n :degree (a / less-than)) }
    - { match: (n :degree (a / around|some|close)), if: approximate, put: (n :degree (a / about)) }
    - { match: (o / or|between :op1 (u :quant m) :op2 (w :quant n)), if: u(measure and concept=$w and dependents=1) and w(dependents=1) and not has op3, put: (u :quant (o :op1 m :op2 n)), rest: u }
    - { match: (s / sum-of), put: (s / and) }
    - { match: (p / product-of :op1 n :op2 x), put: (x :degree (p / time.n.01 :quant n :is measure)) }
    - { match: (p / product-of :op1 n), put: (p / time.n.01 :quant n :is measure) }
    - { match: (x :frequency (r / rate-entity-91 :ARG3 (u :quant (n / 1)))), if: r(dependents=1), put: (x :frequency (u :quant (n / every))) }
    - { match: (r / rate-entity-91 :ARG1 n :ARG2|ARG3 (u :quant (o / 1))), if: n(constant=number), put: (r / time.n.01 :quant n :circumstance (o / per.p :op1 u) :is measure) }
    - { match: (r / rate-entity-91 :ARG1 n :ARG2|ARG3 (u :quant (o / 1))), put: (n :circumstance (o / per.p :op1 u)) }
    - { match: (r / rate-entity-91 :ARG1 n :ARG2|ARG3 u), put: (n :circumstance (o / per.p :op1 u)) }
    - { match: (r / rate-entity-91 :ARG2|ARG3 (u :quant (n / 1))), put: (u :quant (n / every)) }
    - { match: (r / rate-entity-91 :ARG2|ARG3|ARG4 u), put: (u :quant (e / every)) }
    - { match: (x :quant (q :circumstance (p / per.p))), if: q(measure), put: (x :quant q :circumstance p) }
    - { match: (x :mod (o / other :mod|quant (q / any|some|no|every|many|all))), put: (x :mod o :quant q) }
    - { match: (x :mod (q / all|some|any|each|every|both|no|many|much|several|few|more|most|another|enough|less|either|neither)), if: (not frame or q(concept=any|no|some|each|every|many|another)) and not (q(concept=more) and is indefinite-pronoun) and concept!=all|any|every, put: (x :quant q) }
    - { match: (x :extent (q / all)), if: not frame, put: (x :quant q) }
    - { match: (q / many :mod (g / great|good)), put: (q :degree (g / very)) }
    - { match: (x :frequency (o / or|between)), if: o(has op1(value)), put: (x :frequency (t / time.n.01 :quant o :is measure)) }
    - { match: (x :mod (q / one)), put: (x :quant (q / 1)) }
    - { match: (x :quant (q / lot|plenty)), if: q(bare), put: (x :quant (q / many)) }
    - { match: (x :quant (q / little|bit)), if: not frame, put: (x :quant (q / few)) }
    - { match: (p / person :quant (a / all|every)), if: dependents=1 and not name and not a(negative), put: (p / everyone) }
    - { match: (p / person :quant (a / all|every :is negative)), if: dependents=1, put: (p / everyone :is negative) }
    - { match: (n :quant-of x), if: n(not constant and concept!=thing) and x(frame and not n(concept=number) or has poss or name or this or that or word.mass), put: (n :poss x) }
    - { match: (n :quant-of x), if: n(not constant and concept!=thing), put: (n :poss (x :is plural :is indefinite)) }
