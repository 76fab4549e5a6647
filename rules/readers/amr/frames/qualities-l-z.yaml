# Frames that are adjectives. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  late-02: late.a.02; - theme object degree
  late-03: late.a.04; - theme
  laughable-03: laughable.a; - theme recipient
  lax-01: lax.a; - theme theme/about
  left-19: left-wing.a.01; - theme
  left-20: left.a.01; - theme object
  legal-02: legal.a.01; - theme
  legitimate-02: legitimate.a.03; theme/cause theme
  liable-01: liable.a.02; - theme cause
  liberal-02: liberal.a.02; - theme
  light-06: light.a.01; - theme
  light-07: light.a.06, light.a.02; - theme
  likely-01: likely.a.01; - theme
  livable-07: livable.a; - theme
  local-02: local.a; - theme object
  long-03: long.a.02, long.a.01; - theme degree
  loose-04: loose.a.03; theme/cause theme
  low-02: depressed.a; theme/cause theme
  low-04: low.a.01; - theme
  loyal-01: loyal.a.01; theme theme object
  mad-02: mad.a.02; - theme
  mad-04: mad.a.01; about theme cause
  major-02: major.a.01; - theme
  mature-02: mature.a.01; - theme
  mean-04: mean.a.02; theme recipient
  meaningful-05: meaningful.a.01; theme
  minimal-02: minimal.a.01; theme/cause theme
  minor-01: minor.a; - theme
  mobile-02: mobile.a; - theme
  moderate-03: moderate.a.02, moderate.a.01 if not has ARG1(is actor); - theme
  modern-02: modern.a.02; - theme
  moral-02: moral.a.01; - theme
  narrow-02: narrow.a.01; - theme
  natural-02: natural.a.07; - theme beneficiary
  natural-03: natural.a.01, natural.a.02; - theme
  near-02: near.a.01; - theme object
  negative-01: negative.a.04; - theme theme/purpose
  negative-02: negative.a.03; theme beneficiary
  negative-03: negative.a.01; theme theme/about
  nervous-01: nervous.a.02; - theme theme/about
  neutral-02: neutral.a.01; theme theme/about
  new-01: new.a.01; - theme
  new-02: new.a.01; - theme recipient
  nice-01: nice.a.01, kind.a.01 if has ARG2; - theme recipient
  normal-02: normal.a, normal.a.02 if not has ARG1(person); - theme
  notable-04: notable.a.02; - theme cause
  notorious-01: notorious.a; - theme cause
  objectionable-02: objectionable.a; recipient theme
  obsess-01: obsessed.a.01; theme theme/object
  obvious-01: obvious.a.01; - theme recipient
  okay-04: fine.a.01; - theme
  open-04: frank.a.01; theme theme/about recipient
  open-05: open.a.15; - theme object
  open-07: open.a.04; - theme theme/purpose recipient
  open-09: open.a.01; theme/cause theme instrument
  opposite-01: opposite.a.03; - theme object
  outrageous-02: outrageous.a.01; theme recipient
  over-01: over.a; - theme
  pale-03: pale.a.04, pale.a.01 if not has ARG1(is human|body_part.n.01); - theme
  patient-01: patient.a.01; - theme partner
  pend-01: pending.a; - theme
  perfect-02: perfect.a.01; - theme theme/purpose
  personal-02: personal.a.01; - theme recipient
  piss-03: angry.a.01; about theme theme/about
  pleasant-02: pleasant.a.01, pleasant.a.02; - theme beneficiary
  poise-01: ready.a.01; theme/cause theme object
  poisonous-03: poisonous.a; - beneficiary theme
  polite-01: polite.a.01; - theme recipient
  popular-02: popular.a; - theme among.p
  possible-01: possible.a.01; - theme
  powerful-02: powerful.a.01, powerful.a.03 if has ARG1(is leader.n.01|social_group.n.01); - theme
  practical-02: practical.a.01; - theme
  practical-03: practical.a.02; - theme beneficiary
  prejudice-01: prejudiced.a; theme/cause theme against.p
  preoccupy-01: preoccupied.a; theme/cause theme object
  present-02: present.a.02, present.a.01 if not has ARG2 and not has ARG1(is animate); - theme place
  pride-01: proud.a.01; theme theme/object object
  private-02: private.a.02; - theme
  private-03: private.a.01; - theme
  productive-03: productive.a; theme
  profitable-02: profitable.a; beneficiary theme
  progressive-02: progressive.a; - theme theme/about
  prone-01: prone.a; - theme object
  public-02: public.a; - theme recipient
  pure-02: pure.a.01; - theme
  purple-02: purple.a.01; theme/cause theme
  quick-02: quick.a; - theme
  quiet-04: quiet.a.01; - theme theme/about
  radical-02: radical.a.01, radical.a.02; - theme
  rare-02: rare.a.01; - theme
  rational-02: rational.a; - theme
  ready-02: ready.a.01; theme/cause theme object
  real-04: real.a; - theme
  realistic-03: realistic.a; - theme beneficiary
  reasonable-02: reasonable.a.01; - theme
  red-02: red.a.01; theme/cause theme
  regular-02: regular.a.04; - theme
  regular-03: regular.a.03; - theme
  related-04: related.a.02; - theme object
  relevant-01: relevant.a.01; - theme object
  relieve-02: relieved.a.01; theme/cause theme
  reluctant-01: reluctant.a.01; theme theme/object
  remarkable-02: remarkable.a; recipient theme
  renown-01: renowned.a; - theme cause
  responsible-01: responsible.a.01, responsible.a.02 if has ARG0 and not has ARG0(is actor or person) or not has ARG0 and has ARG2 and not has ARG1(is actor or person); theme theme/object object
  responsible-02: responsible.a.01; - theme
  responsible-03: responsible.a.01; theme theme/object object
  responsive-02: responsive.a; theme theme/object
  ridiculous-02: ridiculous.a.02; - theme cause
  right-02: right.a.02; - theme theme/object
  right-03: right.a.03; - theme theme/beneficiary
  right-04: right.a.01; - theme object
  right-06: right.a.02; - theme theme/about
  right-08: right-wing.a.01; - theme
  righteous-07: righteous.a; - theme
  ripe-02: ripe.a; - theme theme/purpose
  risky-02: risky.a.01; - theme
  romantic-03: romantic.a; theme recipient
  rough-04: rough.a.01, rough.a.09; - theme
  rough-05: rough.a.04; - theme
  round-06: round.a.01; - theme
  rude-01: rude.a.01; theme theme recipient
  sad-02: sad.a.01, sad.a.02 if not has ARG1(is animate); theme/cause theme instrument
  safe-01: safe.a.01; theme theme source
  same-01: same.a.01; theme/cause theme basis beneficiary
  satisfactory-03: satisfactory.a; - theme theme/about
  scary-03: scary.a.01; theme recipient
  secure-02: secure.a.02, secure.v.02 if has ARG0 => agent object instrument; - theme
  sensitive-03: sensitive.a.01, sensitive.a.05; theme theme/object
  separate-02: separate.a.01, separate.a.02; theme/cause theme source
  serious-01: serious.a.01; - theme theme/about
  serious-02: serious.a.02, serious.a.03; - theme
  set-08: ready.a.01, set.v.05 if has ARG0 => agent object complement; theme/cause theme object
  sexy-02: sexy.a; - theme
  shame-01: ashamed.a.01, shame.v.03 if has ARG0(person) and not has ARG2 => agent object; object theme object
  sharp-02: sharp.a; theme/cause theme
  short-06: short.a.04; - theme object
  short-07: short.a.02, short.a.03; - theme
  shy-02: shy.a.01; theme theme/about
  sick-02: disgusting.a; - theme
  sick-04: sick.a.04; object theme
  sick-05: sick.a.01; theme/cause theme
  significant-02: significant.a; - theme
  simple-02: simple.a; - theme
  single-02: single.a.03; - theme
  single-03: single.a.04; - theme
  situate-01: situated.a.01; theme/cause theme place
  sleepy-06: sleepy.a.01; theme/cause theme
  slow-05: slow.a.01; theme/cause theme
  smart-06: smart.a.01; - theme theme/about
  smooth-06: smooth.a; - theme
  social-03: social.a; theme
  soft-02: soft.a; theme/cause theme
  solid-02: solid.a.01, solid.a.02; theme/cause theme
  sorry-01: sorry.a.01; - theme object
  special-02: special.a.03; - theme beneficiary
  specific-02: specific.a; - theme recipient
  speedy-03: speedy.a.02, speedy.a.01; theme/cause theme
  stable-03: stable.a.01; - theme
  standard-02: standard.a; - theme beneficiary
  steady-01: steady.a, stabilize.v.01 if has ARG0 => agent object; - theme
  stiff-02: stiff.a.01; - theme
  straight-04: straight.a.02; - theme
  straight-05: heterosexual.a; - theme
  straight-06: frank.a.01; theme theme/about recipient
  strong-02: strong.a; - theme
  subject-02: subject.a; - theme object
  subjective-03: subjective.a; - theme
  suitable-04: suitable.a.01; - theme beneficiary
  superior-01: superior.a.01; - theme object
  suppose-02: supposed.a.01; - theme object
  sure-02: sure.a.01, sure.a.03 if not has ARG0 and not has ARG1(person) and has ARG1; theme/cause theme object
  suspicious-02: suspicious.a.01; theme theme/object
  suspicious-03: suspicious.a.02; - theme
  sweet-03: sweet.a.02; - theme recipient
  sweet-04: sweet.a.01, sweet.a.03, sweet.a.03 if has ARG1(event); theme/cause theme instrument
  sweet-05: sweet.a.03; - theme
  terrible-01: terrible.a; - theme recipient
  thankful-02: thankful.a.01; theme recipient cause
  thick-03: thick.a; - theme
  thin-03: thin.a; theme/cause theme
  thirst-01: thirsty.a.02; theme theme/object
  tight-05: tight.a; theme/cause theme
  timely-03: timely.a; - theme
  tire-01: tired.a.01; theme/cause theme object
  tire-03: tired.a.01; theme theme/object
  tough-02: tough.a.09, tough.a.08; - theme beneficiary
  tough-03: tough.a.02; theme recipient
  tough-04: tough.a.04; - theme
  tricky-02: tricky.a; - theme
  true-01: true.a.01; - theme theme/about
  typical-02: typical.a.01; - theme object
  uneasy-01: uneasy.a; theme/cause theme theme/about
  uniform-02: uniform.a; - theme
  unique-01: unique.a.01, unique.a.02 if has ARG2; - theme place place
  use-02: accustomed.a.90; theme theme/object
  useful-05: useful.a.01; beneficiary theme theme/purpose
  valid-02: valid.a.01; - theme theme/purpose
  voluntary-02: voluntary.a; theme theme
  vulnerable-01: vulnerable.a.02; - theme object
  warm-06: warm.a.02; theme theme recipient
  warm-07: warm.a.01; theme/cause theme
  wasteful-02: wasteful.a; theme theme/object
  weak-02: weak.a; - theme theme/about
  weary-01: weary.a; theme/cause theme cause
  well-09: well.a.01, well.a.02 if not has ARG1(is animate); - theme
  well-off-10: rich.a.01; - theme
  wet-01: wet.a.01; theme/cause theme instrument
  white-02: white.a.02; - theme
  white-03: white.a.01; - theme
  wide-02: wide.a; - theme degree
  wonderful-03: wonderful.a.01; - theme beneficiary
  worrisome-03: worrisome.a.01; theme recipient
  worth-01: worth.a.02; - theme object beneficiary
  worth-02: worth.a.01, worth.a.02; - theme object
  wrong-02: wrong.a.02, wrong.a.04; - theme theme/about
  wrong-03: wrong.a.03; - theme theme/purpose
  wrong-04: wrong.a.01; - theme theme/about
  yellow-02: yellow.a.01; theme/cause theme
