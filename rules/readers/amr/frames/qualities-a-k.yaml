# Frames that are adjectives. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  absent-01: absent.a.01, absent.a.02 if not has ARG1(person); theme/cause theme source
  accountable-02: accountable.a.01; theme cause recipient
  accustom-01: accustomed.a.90; theme/cause theme object
  activity-06: active.a; theme theme/about
  actual-02: actual.a.01; - theme
  addict-01: addicted.a.01; theme/cause theme goal
  addictive-02: addictive.a.01; theme beneficiary
  admirable-02: admirable.a.01; - theme
  adorable-02: adorable.a.01; recipient theme
  advanced-02: advanced.a; - theme theme/about
  alert-02: alert.a.01; theme
  alien-01: alien.a.01; - theme recipient
  alike-05: alike.a.01; - theme theme/about
  allergic-01: allergic.a.02; - theme object
  appropriate-02: appropriate.a.01; - theme beneficiary
  apt-01: apt.a; - theme object
  arbitrary-02: arbitrary.a; - theme recipient
  authentic-02: authentic.a; - theme
  available-02: available.a.01, available.a.02 if has ARG2(person); - beneficiary theme
  average-01: average.a.01; - theme
  average-04: average.a.01; - theme degree
  awake-03: awake.a.01; - theme
  awesome-02: awesome.a.01; theme theme/about
  bad-02: bad.a.07; - theme object
  bad-04: bad.a.01; - theme beneficiary
  bad-05: bad.a.02; - theme
  bad-07: bad.a; theme/cause theme beneficiary
  bankrupt-01: bankrupt.a.01, ruin.v.03 if has ARG0 => agent object; - theme
  be-done-08: done.a; theme theme
  beautiful-02: beautiful.a.01; - theme
  bias-01: biased.a.01; theme/cause theme goal against.p
  bind-02: certain.a.04; - theme
  black-04: black.a.01; theme/cause theme
  black-05: black.a.02; - theme
  blind-02: blind.a.01; theme theme/object
  blunt-02: blunt.a; theme theme/about recipient
  bold-02: bold.a.01; theme theme
  brave-02: brave.a.01; theme theme
  bright-02: bright.a.01; theme theme
  bright-03: bright.a.03; - theme
  brilliant-01: brilliant.a.02; - theme theme/about
  brilliant-02: brilliant.a.04; - theme
  broad-02: broad.a; - theme
  broke-23: broke.a.01; - theme
  brutal-02: brutal.a.01; theme theme recipient
  bulky-02: bulky.a.01; - theme
  burn-out-04: exhausted.a.01; - theme cause
  busy-01: busy.a.01; - theme object
  calm-03: calm.a.01, calm.a.02; - theme
  capable-01: capable.a.01; - theme object
  care-04: careful.a.01, care.n.01 if has mod|ARG1-of => possessor about; theme theme/object
  cautious-02: cautious.a.01; theme theme/about
  cheap-02: cheap.a.01; - theme
  clad-01: clad.a.01; theme/cause theme place
  classy-02: classy.a; - theme
  clean-04: clean.a.01; - theme
  clear-06: clear.a.01; theme/cause theme recipient
  clear-07: clear.a.04, clear.a.07; - theme
  clear-08: clear.a.11, clear.a.03; - theme
  clever-01: clever.a.02; - theme theme/about
  close-10: close.a.01; - theme object
  close-11: close.a.03; - theme object
  close-12: close.a.06; - theme
  close-13: close.a.02; - theme object
  cloudy-02: cloudy.a.02; theme/cause theme
  cold-01: cold.a.01; - theme
  cold-02: cold.a.02; theme theme recipient
  comfortable-02: comfortable.a.01, comfortable.a.02 if not has ARG0; theme theme
  comparable-03: comparable.a.02; - theme basis
  competent-01: competent.a.01; - theme theme/about
  complete-02: complete.a.01; - theme
  concerning-03: worrying.a; theme recipient
  concurrent-02: concurrent.a; - theme partner
  conducive-01: conducive.a; - theme object
  confident-01: confident.a.01, confident.a.02 if has ARG2; - theme object
  consequential-01: important.a.01; - theme beneficiary
  consistent-01: consistent.a.01; - theme partner
  consistent-02: consistent.a.03; - theme
  constructive-02: constructive.a; theme
  content-01: content.a.01; theme/cause theme object
  content-02: content.a.01; object theme
  contrary-01: contrary.a.01; - theme object
  cool-04: cool.a.07; - theme
  cool-06: cool.a.01; - theme
  correct-02: correct.a.01; - theme
  crazy-02: crazy.a.03; theme theme/about
  crazy-03: crazy.a.01, crazy.a.02; - theme
  creepy-04: creepy.a; theme recipient
  criminal-03: criminal.a.03; - theme
  critical-02: critical.a.04; - theme theme/purpose beneficiary
  critical-03: critical.a.06; - theme
  curious-01: curious.a.02; about theme
  curious-02: curious.a.01; - theme
  damp-03: damp.a; - theme instrument
  dark-02: dark.a.01, dark.a.02, dark.a.03; - theme
  dark-03: dark.a.04; - theme
  deaf-02: deaf.a.01; theme theme/object
  deep-02: deep.a.03; - theme degree
  deep-03: deep.a.02; - theme
  desirable-02: desirable.a.01; recipient theme
  desperate-02: desperate.a.02; theme theme/object
  determined-02: determined.a.01; theme theme/object
  differ-02: different.a.01; - theme basis about
  direct-02: direct.a.02; - theme
  dirty-02: dirty.a.01; theme/cause theme instrument
  distant-02: distant.a.01; - theme source
  dizzy-02: dizzy.a; theme/cause theme
  dreadful-02: dreadful.a.02; - theme
  dry-08: dry.a.01; theme/cause theme
  dubious-02: dubious.a; theme theme
  due-03: scheduled.a.01; - theme object
  dull-02: dull.a; theme recipient
  eager-01: eager.a.01; theme theme/object
  easy-05: easy.a; - theme beneficiary
  effective-04: effective.a; theme theme/about
  efficient-01: efficient.a.01; - theme theme/about
  emotional-02: emotional.a.01; theme
  empty-02: empty.a.01, empty.a.02 if has ARG1(person and concept!=they); theme/cause theme theme/about
  engagement-02: engaged.a.90; - theme partner
  enthusiastic-03: enthusiastic.a.01; about theme
  excellent-02: excellent.a.01; - theme
  excessive-02: excessive.a.01; - theme
  exclusive-02: exclusive.a.01; theme beneficiary
  expert-01: expert.a.01; - theme theme/about
  extensive-03: extensive.a.01; - theme
  fair-01: fair.a; theme theme recipient
  faithful-00: faithful.a.01; theme theme object
  fake-02: fake.a.02; - theme
  fame-01: famous.a.01; - theme cause
  familiarize-01: familiar.a.03; theme/cause theme object
  fantastic-02: wonderful.a.01; - theme
  fashionable-02: fashionable.a; - theme
  fast-02: fast.a.01; - theme degree
  fat-03: fat.a.01; - theme
  fault-02: faulty.a; - theme
  feed-up-03: fed_up.a.01; - theme object
  fine-02: fine.a.05; - theme
  fine-03: fine.a.04; - theme
  fine-04: fine.a.01; - theme partner
  firm-03: firm.a.05, firm.a.01, firm.a.02; theme/cause theme
  fit-03: fit.a.01; - theme theme/purpose
  fit-05: fit.a.03; - theme
  flat-06: flat.a; - theme
  flaw-01: flawed.a; theme/cause theme
  flexible-03: flexible.a.03; - theme
  follow-04: following.a; - theme
  fortunate-01: fortunate.a.01; theme/cause theme theme/object
  free-03: free.a.03; - theme
  free-04: free.a.01; - theme source object
  frequent-02: frequent.a.01; - theme
  fresh-04: fresh.a; theme/cause theme
  friendly-01: friendly.a.02, friendly.a.01; - theme recipient
  full-09: full.a; - theme object
  fun-01: fun.a.90; recipient theme
  funny-02: funny.a.01; recipient theme
  funny-03: funny.a.02; recipient theme
  furious-02: furious.a.02; theme/cause theme
  gay-01: gay.a.06; - theme
  gay-02: gay.a.01; - theme
  general-02: general.a; - theme
  generous-01: generous.a.01; theme recipient about
  glad-02: glad.a.01; theme/cause theme object
  good-02: good.a; - theme recipient
  good-03: good.a.08; - theme object
  good-04: good.a.05; - theme beneficiary
  gray-02: gray.a.01; theme/cause theme
  green-02: green.a.01; theme/cause theme
  green-03: green.a.02; - theme
  gross-05: disgusting.a; - theme recipient
  guilty-01: guilty.a.01, guilty.a.02 if fills ARG1(concept=feel-01); - theme object
  handy-02: handy.a; - theme
  happy-01: happy.a.01; theme/cause theme object
  hard-02: hard.a.01, hard.a.05 if via manner; - theme beneficiary
  hard-04: hard.a.03; theme/cause theme
  harmful-02: harmful.a.01; theme theme/object
  harsh-02: harsh.a.01; - theme recipient
  helpful-04: helpful.a.01; theme purpose beneficiary
  high-02: high.a; - theme degree
  honest-01: honest.a.01, honest.a.02; theme theme/about recipient
  hopeful-02: hopeful.a.02; theme beneficiary
  hopeful-03: hopeful.a.01; theme theme/object
  hopeless-01: hopeless.a.01; - theme theme/about
  hot-03: hot.a.05; - theme
  hot-05: hot.a.01, hot.a.09; - theme
  humble-01: humble.a.02, humble.v.01 if has ARG0 => agent object; - theme
  hunger-01: hungry.a.01; theme theme/object
  hypothetical-02: hypothetical.a; - theme
  identical-01: identical.a.01; - theme object
  idle-01: idle.a.01; theme/cause theme
  ignorant-02: ignorant.a.01; - theme object
  ill-01: ill.a.01; - theme cause
  immune-02: immune.a.03; - theme object
  impend-01: impending.a; - theme
  important-01: important.a.01; - theme beneficiary
  in-trouble-02: troubled.a.01; theme/cause theme cause
  incline-01: inclined.a.01; theme theme/object
  indifferent-01: indifferent.a.01; - theme object
  indispensable-01: indispensable.a; - theme beneficiary
  inferior-01: inferior.a.02; - theme object about
  innocent-01: innocent.a.01, innocent.a.02 if not has ARG2 and (via member|op1|op2 or has degree or has ARG1(is child.n.01|animal.n.01|facial_expression.n.01)); - theme object
  intelligent-01: intelligent.a.01; - theme theme/about
  intense-02: intense.a.01; - theme
  internal-02: internal.a.01; - theme object
  intimate-02: intimate.a; - theme partner
  intoxicate-01: intoxicated.a.01; theme/cause theme
  jealous-02: jealous.a.02, jealous.a.01 if has ARG1|ARG2; theme theme/object object
  just-02: just.a.01; theme theme recipient
  keen-02: eager.a.01; - theme object
  key-02: key.a.01; - theme object
  kind-01: kind.a.01; theme theme recipient
