# Social acts, work and law. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  impede-01: impede.v.01
  implement-01: implement.v.01, implement.v.02, implement.v.90, implementation.n.01; agent object instrument
  imprison-01: imprison.v.01; agent object duration cause
  incarcerate-01: incarcerate.v; agent object duration cause
  indict-01: indict.v.01, indictment.n.02; agent object cause
  indulge-01: indulge.v.01; agent object recipient
  infiltrate-01: infiltrate.v.02
  influence-01: influence.v.01, influence.n.02; agent object complement
  inhibit-01: inhibit.v.02; agent object instrument
  interact-01: interact.v.01; agent partner about
  interfere-01: interfere.v.02, interfere.v.01 if not has ARG0(is actor), interference.n.01
  intervene-01: intervene.v.01
  invalidate-01: invalidate.v
  invite-01: invite.v.02; agent object goal|complement
  jail-01: jail.v.01; agent object duration cause
  join-04: join.v
  join-in-05: join.v.01
  join-up-02: join.v.01
  keep-on-08: keep_on.v.01
  kick-out-05: kick_out.v.01; agent object source
  labor-01: work.v.01; agent about
  lay-off-02: lay_off.v.02
  lead-02: lead.v.07; agent object complement
  lease-01: lease.v.02; agent object source in_exchange_for.p duration
  lease-02: lease.v.01; agent object recipient in_exchange_for.p duration
  leave-15: leave.v.08, leave.v if has ARG1(person)
  legalize-01: legalize.v.01
  legislate-01: legislate.v.01
  liberate-01: liberate.v.02; agent object source
  license-01: license.v.01; agent object recipient
  lobby-01: lobby.v.01; agent purpose object
  lock-down-06: close.v.03
  make-02: make.v
  manage-01: manage.v
  manage-02: manage.v.01
  manipulate-01: manipulate.v.01, manipulate.v.02 if has ARG1(is artifact.n.01)
  marginalize-01: marginalize.v
  marry-01: marry.v.01, marry.v.01 if not has ARG0 => - agent partner, marry.v.02 if has ARG0 and has ARG1 and has ARG2 => agent object partner; agent partner
  meddle-01: meddle.v
  meet-03: meet.v.02, meet.v.01, meeting.n.01; agent partner
  mess-01: interfere.v.01
  mess-up-02: mess_up.v.01
  mind-02: mind.v.03
  mistreat-01: mistreat.v.01
  molest-01: molest.v
  monopolize-01: monopolize.v
  move-02: act.v.01; agent purpose|purpose
  murder-01: murder.v.01; agent object instrument
  name-03: name.v.03, nomination.n.01; agent object complement
  neglect-01: neglect.v.02, neglect.v.03 if has ARG1(is animate)
  nominate-01: nominate.v.02; agent object complement
  obey-01: obey.v.01
  oblige-02: oblige.v; agent object complement
  obstruct-01: obstruct.v.01, obstruct.v.02 if has ARG1(is physical_entity.n.01 and not is actor), obstruction.n.04
  offend-03: offend.v.02
  operate-01: operate.v.01, operate.v.02 if not has ARG1, operate.v.03 if has ARG1(is device.n.01|machine.n.01), operate.v.04 if not has ARG1 and has ARG0(is actor), operation.n.03
  oppress-01: oppress.v.01
  organize-01: organize.v.01, organize.v.03, organize.v.04, organization.n.01; agent object source beneficiary
  oust-01: oust.v.01; agent object source
  outlaw-01: outlaw.v.01
  oversee-01: oversee.v.01
  overthrow-01: overthrow.v.01
  pair-01: pair.v; agent object partner
  parole-01: parole.v; agent object source
  partner-01: partner.v.02; agent partner
  party-01: celebrate.v.02; agent partner
  pass-01: pass.v.03
  pass-07: pass.v.14; - agent object
  patrol-01: patrol.v.01
  penalize-01: penalize.v; agent object cause
  perpetrate-01: perpetrate.v.01; agent object against.p
  persecute-01: persecute.v.01
  police-01: police.v
  poll-01: poll.v.01; agent object about
  preclude-01: preclude.v; agent object complement
  preside-01: preside.v.01
  prevent-01: prevent.v.01, prevent.v.02 if has ARG2; agent object complement instrument
  process-01: process.v.02, process.v.01; agent object goal source
  promote-01: promote.v.02; agent object goal source
  promote-02: promote.v, promotion.n.03; agent object recipient
  prosecute-01: prosecute.v.02; agent object cause
  protest-01: protest.v.02
  pull-off-03: pull_off.v.03
  punish-01: punish.v.01; agent object cause instrument
  purge-01: purge.v; agent object about
  push-04: push.v.07
  quit-01: quit.v.02, quit.v.01 if has ARG1(event)
  raid-01: raid.v.01
  raise-03: raise.v.06, raise.v.05
  rape-01: rape.v.01
  ratify-01: ratify.v.01
  rear-01: rear.v.02
  rebel-01: rebel.v.01; agent against.p
  redeem-01: redeem.v; agent object in_exchange_for.p
  reelect-01: reelect.v; agent object complement
  register-02: register.v.01; agent object goal complement
  regulate-01: regulate.v, regulation.n.01
  rehabilitate-01: rehabilitate.v
  reign-01: reign.v.01
  reinstate-01: reinstate.v; agent object complement
  release-01: release.v, release.n.02; agent object source
  rent-01: rent.v.04; agent object source in_exchange_for.p duration
  rent-02: rent.v.01; agent object recipient in_exchange_for.p duration
  repatriate-01: repatriate.v; agent object goal
  represent-01: represent.v.03, represent.v.02 if has ARG0 and not has ARG0(is actor), representation.n.03; agent object about
  repress-01: repress.v.01
  rescue-01: rescue.v.01; agent object source
  resign-01: resign.v.01; agent source
  resort-01: resort.v.01
  restore-01: restore.v.05, restore.v.03 if has ARG2; agent object recipient
  restore-02: restore.v; agent object goal
  retire-01: retire.v.01, retire.v.02; agent source
  reunite-01: reunite.v; agent agent/object partner
  revolt-01: revolt.v.01; agent against.p
  reward-01: reward.v.01, reward.n.02; agent object cause
  rig-01: rig.v
  riot-01: riot.v.01; agent against.p
  rip-off-04: rip_off.v.01
  rise-up-03: rise_up.v.02; agent against.p cause
  risk-01: risk.v, risk.v.02 if not has ARG2 and has ARG1(event); agent object object
  rule-03: rule.v.01, rule.n.07
  run-01: run.v.04, run.v.19, run.v.13 if not has ARG0; agent object beneficiary partner instrument
  sabotage-01: sabotage.v; agent object instrument
  sack-01: dismiss.v.04
  salvage-01: salvage.v; agent object source
  save-02: save.v; agent object source
  scam-01: cheat.v.01; agent object about
  screen-01: screen.v.01, screen.v.03; agent object purpose
  screw-02: cheat.v.01
  screw-up-01: screw_up.v.02
  secede-01: secede.v; agent source
  segregate-01: segregate.v; agent object source
  separate-01: separate.v.04, separate.v.02; agent object source
  set-up-03: set_up.v.01, set_up.v.03, set_up.v.02; agent object complement
  shut-down-05: shut_down.v.01
  sign-02: sign.v.02, signing.n.90; agent object partner
  sin-01: sin.v; agent against.p
  slay-01: slay.v.01
  spare-01: spare.v.01, spare.v.02 if has ARG2; agent object source
  spearhead-01: spearhead.v
  split-01: split.v.01, split.v.02; agent object goal source
  spoil-01: spoil.v
  spur-01: spur.v.01
  stem-02: stop.v.03
  step-down-04: step_down.v.01; agent source
  step-in-02: step_in.v.01; - agent
  stop-01: stop.v.03, stop.v.01 if not has ARG1, stop.v.01 if not has ARG0, stop.v.02 if has ARG1(full-event) and has ARG1(has any(mentions>1)); agent object instrument
  stop-03: stop.v.03; agent object complement
  stop-by-02: drop_by.v.01; agent goal
  strike-02: strike.v.07; agent against.p
  strive-01: strive.v.01
  struggle-02: struggle.v.01
  subdue-01: subdue.v
  succeed-01: succeed.v.01
  succeed-02: succeed.v.02, succession.n.03; agent object complement
  sue-02: sue.v.01; agent object cause purpose
  supervise-01: supervise.v.01
  support-01: support.v.03, support.v.02, support.v.04, support.v.05, support.v.01 if has ARG1(is family.n.01), support.n.01
  suspension-03: suspend.v.03; agent object source cause
  tackle-01: tackle.v.01; agent object means
  take-on-09: take_on.v.02; agent object source
  take-over-12: take_over.v.02, take_over.v.01, take_over.v.05; agent object source
  tend-01: tend.v.02
  terminate-02: dismiss.v.04; agent object source
  test-01: test.v, test.v.02 if has ARG2; agent object purpose result
  thwart-01: thwart.v
  toil-01: toil.v.01; agent about
  trap-01: trap.v.01; agent object place
  treat-01: treat.v, treatment.n.02; agent object complement
  treat-04: treat.v, treat.v.02 if has ARG2, treatment.n.90; agent object instrument
  trespass-01: trespass.v
  trick-01: trick.v.01; agent object complement
  try-01: try.v.01, try.v.02 if not has ARG1(event) and has ARG1, try.v.04, try.v.09
  try-02: try.v.03, trial.n.04; agent object place cause
  try-out-05: try_out.v.01
  undermine-01: undermine.v.01
  unite-01: unite.v.01, unity.n.03; agent object partner
  vacate-01: vacate.v
  veto-01: veto.v.01
  violate-01: violate.v, violate.v.03 if has ARG1(is right.n.01|privacy.n.01|sovereignty.n.01)
  visit-01: visit.v, visit.v.03 if has ARG1(person)
  volunteer-01: volunteer.v.02, volunteer.v.03 if not has ARG1; agent object recipient
  vote-01: vote.v.01, vote.n.01; agent object degree
  wage-01: wage.v.01; agent object against.p
  waive-01: waive.v
  watch-over-03: watch_over.v.01
  wed-01: marry.v.01, wedding.n.01; agent agent/object partner
  work-01: work.v, work.v.09 if has ARG1 => agent object beneficiary partner instrument; agent about beneficiary partner instrument
  work-09: work.v.03, work.v.04 if has ARG1(is machine.n.01|device.n.01|vehicle.n.01); agent/cause agent beneficiary
  wrong-01: wrong.v.01
