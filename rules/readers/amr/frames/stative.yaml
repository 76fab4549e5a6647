# States and relations. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abound-01: abound.v.01; - agent place
  accommodate-01: accommodate.v.04, accommodation.n.04
  accord-02: conform.v.01; - agent object
  afford-01: afford.v.03
  amount-01: amount.v.02, amount.n.02; - agent object
  amount-02: amount.v.01; - agent object
  arise-02: arise.v.01; agent/source agent
  attend-01: attend.v.01
  balance-01: balance.v.01; agent object partner
  base-01: base.v.02, located.a.01 if not has ARG0 => - theme place; agent object place
  be-01: be.v; agent agent/object complement
  border-01: border.v.02; - agent object
  camp-02: camp.v.01; agent place
  carry-on-02: carry_on.v.02
  cease-01: cease.v.01, cease.v.02
  center-01: center.v.01; agent agent/object goal
  characterize-01: characterize.v.02, characterize.v.01 if has ARG0(person); agent object complement
  coexist-01: coexist.v; - agent partner
  collide-01: collide.v.01; agent partner about
  compose-01: compose.v, consist.v.04 if not has ARG0 and has ARG2 => - agent object, composition.n.02; agent object material
  comprise-01: comprise.v.01; - agent object
  compromise-02: jeopardize.v.01
  concern-01: concern.v.02, concerned.a.01 if not has ARG0 => - theme about; agent object about
  concern-02: concern.v.01
  conflict-01: conflict.v.01, conflict.n.01; agent partner about
  conform-01: conform.v.01; agent agent/object object
  consist-01: consist.v.04; - agent object
  constitute-01: constitute.v.01, constitution.n.04
  contain-01: contain.v.01, contain.v.02
  continue-01: continue.v.01
  contradict-01: contradict.v.01, contradict.v.02 if has ARG0(person)
  converge-01: converge.v; agent partner goal
  correlate-01: correlate.v.01, correlate.v.02 if has ARG0; agent agent/object partner
  correspond-02: correspond.v.02; - agent object
  cost-01: cost.v.01, cost.n.01; - agent object recipient
  count-04: count.v.02, importance.n.01; - agent
  cover-01: cover.v.04, coverage.n.01; agent object instrument against.p
  crowd-01: crowd.v.02, crowded.a.01 if not has ARG0 => - theme instrument; agent object instrument
  dangle-01: dangle.v.01, dangle.v.02
  defer-01: defer.v.01; agent object duration
  defy-01: defy.v.01
  depend-01: depend.v.01, depend.v.02 if has ARG0(person)
  deserve-01: deserve.v.01; agent object in_exchange_for.p
  discontinue-01: discontinue.v
  dominate-01: dominate.v.02
  drag-on-02: drag_on.v; agent agent/object
  dwell-01: dwell.v.03; agent place
  eclipse-01: eclipse.v
  encompass-01: encompass.v
  ensue-01: ensue.v; - agent source
  entail-01: entail.v.01
  equal-01: equal.v.01; - agent object about
  exceed-01: exceed.v.01; agent object degree
  excel-01: excel.v.01; agent about
  exhibit-01: exhibit.v, exhibit.v.02 if has ARG0(person) and has ARG1(is artifact.n.01), exhibition.n.01; agent object recipient
  exist-01: exist.v.01; - agent place
  expire-01: expire.v.01; - agent
  falter-01: falter.v; - agent
  fare-01: fare.v; agent
  fascinate-01: fascinate.v.01; agent object instrument
  feature-01: feature.v.01; agent object place
  feel-05: feel.v.07; - agent complement
  fit-06: fit.v.02; - agent object
  fit-in-02: fit_in.v.01; - agent partner
  foil-01: foil.v; agent object about
  follow-01: follow.v.02, follow.v.01 if has ARG0(is animate); agent agent/object object
  form-02: form.v.02, formation.n.03
  get-through-13: survive.v.02
  go-10: go.v.05; - agent goal
  go-22: go.v.24; - agent partner
  go-on-15: go_on.v.01, go_on.v.02 if has ARG1(concept=amr-unknown|something|thing|nothing|anything), pass.v.04 if has ARG1(is period), pass.v.04 if has ARG1(concept=temporal-quantity); - agent
  harbor-01: harbor.v.02, harbor.v.01
  have-to-do-with-04: concern.v.01
  help-02: help.v.04
  hesitate-01: hesitate.v.01
  hinge-01: depend_on.v.01; - agent object
  hold-03: keep.v.01; agent object complement
  hold-13: contain.v.01
  hold-off-08: hold_off.v.02
  hold-up-11: hold_up.v.05; - agent
  house-01: house.v.01; agent object place
  implicate-01: involve.v.02; agent object goal
  include-01: include.v.01, include.v.02 if has ARG0 and has ARG2; agent object agent/goal
  include-91: include.v; - object agent
  incur-01: incur.v.01; agent object cause
  infringe-01: violate.v
  inhabit-01: inhabit.v.01, inhabited.a.01 if not has ARG0 => - theme
  intrigue-01: intrigue.v.01; agent object instrument
  involve-01: involve.v.02, involve.v.03 if not has ARG0 and has ARG2 and not has ARG1(is actor) => - object agent, involved.a.01 if not has ARG0 => - theme object; agent object goal
  jeopardize-01: jeopardize.v.01
  keep-02: keep.v.02
  keep-04: keep.v.01, keep.v.04 if has ARG2; agent object source|complement
  kick-in-02: kick_in.v.01; - agent
  lack-01: lack.v.01, lacking.a.01 if not has ARG0 and has ARG1 => - theme
  last-01: last.v.01; - agent duration
  last-03: last.v.02; - agent duration beneficiary
  last-04: last.v.02; - agent duration
  lead-03: lead.v.03, lead.v.05 if has ARG1 and has ARG2; agent object goal|goal
  leave-13: leave.v.03; agent object complement
  leave-16: postpone.v.01; agent object time-to
  linger-01: linger.v.01, linger.v.02 if has ARG1(person); - agent place
  litter-01: litter.v; agent object instrument
  live-01: live.v.05, live.v.01 if has location|place|accompanier, live.v.01 if fills location|place, live.v.02 if has manner|ARG1, life.n.02; agent object/place
  live-on-03: live_on.v.01; - agent
  live-up-04: live_up_to.v.01
  loaf-01: loaf.v.01; agent
  loom-01: loom.v.03; - agent
  lurk-01: lurk.v; agent
  maintain-01: maintain.v, maintain.v.04 if has ARG1(full-event); agent object complement
  make-06: make.v.12; - agent complement
  make-up-07: make_up.v.01
  make-up-08: make_up.v.01, make_up.v.05 if has ARG0 and not has ARG0(is group.n.01)
  match-01: match.v.01, match.v.05 if has ARG0 and has ARG2 => agent object partner; agent agent/object object
  matter-01: matter.v.01, matter.n.01; - agent recipient
  menace-01: menace.v; agent object instrument
  merit-01: merit.v
  necessitate-01: necessitate.v
  number-01: number.v.01; - agent object
  occupy-01: occupy.v.03, occupy.v.05 if has ARG0(is social_group.n.01|country.n.02), occupy.v.02, occupy.v.06, busy.a.01 if not has ARG0 and has ARG1(person) => - theme object, occupation.n.02; agent object instrument
  offset-01: offset.v.01; agent object instrument
  originate-01: originate.v.01, originate.v.02 if has ARG0 and has ARG1, origin.n.01; agent agent/object source
  outnumber-01: outnumber.v; - agent object degree
  outweigh-01: outweigh.v.02
  overlap-01: overlap.v.01
  overlook-02: overlook.v.02
  parallel-01: parallel.v.01
  pause-01: pause.v.01; agent
  pay-04: pay.v.07; - agent
  people-01: inhabit.v.01; - object agent
  perpetuate-01: perpetuate.v
  persist-01: persist.v.01, persist.v.02 if has ARG0 and has ARG1, persistence.n.01; agent agent/object
  pertain-01: pertain.v
  populate-01: populate.v.01; - object agent
  pose-02: pose.v; agent object recipient
  postpone-01: postpone.v.01; agent object duration source time-to
  precede-01: precede.v.01; - agent object
  predate-01: predate.v; - agent object
  prevail-02: prevail.v.01; - agent
  protrude-01: protrude.v; - agent source
  pull-through-04: survive.v.02
  put-off-06: put_off.v.01; agent object duration
  qualify-02: qualify.v.01; - agent goal
  range-01: range.v.01; - agent degree source goal
  refrain-01: refrain.v.01
  remain-01: remain.v.02, remain.v.01 if has ARG3; agent agent/object complement complement
  require-01: require.v.01, require.v.02 if has ARG0(is actor|law.n.01|rule.n.01); agent object source
  resemble-01: resemble.v.01; - agent object
  reside-01: reside.v.01; agent place
  rest-02: depend.v.01; - agent object
  result-01: result.v.02; - agent object
  retain-01: retain.v.01
  rival-01: rival.v
  root-02: root.v.02; - agent object
  rule-out-02: rule_out.v.01
  run-04: run.v.03; agent agent/object degree source goal
  run-07: run_into.v.01
  sense-02: make_sense.v; - agent recipient
  serve-04: serve.v.09; agent object cause
  shelter-01: shelter.v.01; agent object place source
  shelve-01: shelve.v
  shut-off-04: shut_off.v
  span-01: span.v
  spend-02: spend.v.01; agent object purpose|circumstance
  spring-up-02: spring_up.v; - agent
  stagnate-01: stagnate.v; - agent
  stand-by-05: stand_by.v; - agent
  stand-out-06: stand_out.v.01; - agent
  stem-01: stem.v.01; - agent source
  stick-out-02: stick_out.v.01; agent agent/object
  suck-03: suck.v.04; agent about
  suffice-01: suffice.v; agent beneficiary
  suit-01: suit.v.01, suit.v.03; agent agent/object object
  survive-01: survive.v.02, survive.v.01 if not has ARG1
  sustain-01: sustain.v.01
  take-32: take_after.v.01; - agent object
  take-in-06: take_in.v.01
  take-up-13: take_up.v.04, take_up.v.04 if not has ARG0 => - object agent
  tend-02: tend.v.01; - agent object
  top-02: top.v.01
  total-01: total.v.01; - agent object
  turn-out-11: turn_out.v.01; - agent complement
  underlie-01: underlie.v.01
  vacation-01: vacation.v; agent place
  vary-01: vary.v.02, vary.v.04 if has ARG0 and has ARG1, variation.n.01; agent agent/object degree source goal
  verge-01: verge.v.01; - agent object
  wait-01: wait.v.01; agent agent/object object duration
  weigh-01: weigh.v, weigh.v.01 if not has ARG0 and has ARG3 => - agent - object; agent object instrument degree
  while-away-01: while_away.v.01; agent object purpose|means
  withstand-01: withstand.v.01
