# Pronouns with their cases, and the built-in concepts whose English differs from their id.
words:
  I: I accusative=me genitive=my independent=mine reflexive=myself
  you: you genitive=your independent=yours reflexive=yourself
  he: he accusative=him genitive=his independent=his reflexive=himself
  she: she accusative=her genitive=her independent=hers reflexive=herself
  it: it genitive=its independent=its reflexive=itself
  we: we accusative=us genitive=our independent=ours reflexive=ourselves
  they: they accusative=them genitive=their independent=theirs reflexive=themselves
  this: this plural=these
  that: that plural=those
  one: one genitive=one's reflexive=oneself plural=ones
  few: a_few with-mass=a_little
  many: many with-mass=a_lot_of negated-with-mass=much
  much: much with-count=many
  less: less with-count=fewer
  "no": no alone=none
  every: every alone=every_one
  no-answer: "no"
  sorry-apology: sorry
  ago.p.01: ago postposed
  after.p.01: after conjunction
  before.p.01: before conjunction
  as_if.p.01: as_if conjunction
  as_long_as.p.01: as_long_as conjunction
  as_soon_as.p.01: as_soon_as conjunction
  even_if.p.01: even_if conjunction
  in_case.p.01: in_case conjunction
  unless.p.01: unless conjunction
  whenever.p.01: whenever conjunction
  whereas.p.01: whereas conjunction comma
  including.p.01: including comma
  as.p.01: as conjunction
  like.p.01: like conjunction
