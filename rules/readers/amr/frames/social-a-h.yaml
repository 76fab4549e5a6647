# Social acts, work and law. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abide-01: comply.v.01
  abolish-01: abolish.v.01
  abuse-01: abuse.v.01
  achieve-01: achieve.v.01
  act-02: act.v.01, act.v.02 if has manner; agent about|cause
  adjourn-01: adjourn.v.02
  administer-01: administer.v.01, administer.v.04, administer.v.03; agent object recipient
  administrate-01: administer.v.01
  admit-02: admit.v.02, admit.v.03, admission.n.01; agent object goal
  affiliate-01: affiliate.v.02; agent agent/object partner
  aid-01: aid.v.01; agent object beneficiary
  ally-01: ally.v.01, alliance.n.01; agent agent/object partner against.p
  amuse-01: amuse.v.01; agent object instrument
  appeal-01: appeal.v.01, appeal.n.03; agent object goal
  appoint-01: appoint.v.02; agent object complement
  approach-02: approach.v.03; agent object manner
  arraign-01: arraign.v.01; agent object cause
  ask-out-04: invite.v.02; agent object goal
  assassinate-01: assassinate.v.01
  assemble-02: assemble.v.03, assemble.v.02; agent object goal
  assert-02: assert.v.03; agent object recipient
  assert-03: assert.v.03; agent object recipient
  assist-01: assist.v.01; agent object purpose|complement
  attain-01: attain.v.01
  attempt-01: attempt.v.01
  attend-02: attend.v.05, attend.v.02 if has ARG1(is patient.n.01|sick_person.n.01|activity.n.01|problem.n.01)
  avert-01: avert.v.01; agent object source
  babysit-01: babysit.v; agent object beneficiary
  back-01: back.v.01, backing.n.01
  back-off-11: back_off.v.02; agent source
  backfire-01: backfire.v; - agent recipient
  bail-out-02: rescue.v.01; agent object source
  banish-01: banish.v.01; agent object source
  betray-01: betray.v.02, betray.v.01
  blackmail-01: blackmail.v.01
  block-01: block.v.02, block.v.01, block.v.03, block.v.04, blockage.n.03; agent object source|complement instrument
  blow-10: blow.v.08
  blunder-01: blunder.v.01; agent goal
  blunder-02: blunder.v.01
  bond-01: bond.v.02; agent agent/object partner
  book-03: book.v.02, booking.n.02; agent object beneficiary
  boot-01: kick_out.v.01; agent object source
  botch-01: botch.v
  bother-02: bother.v.01
  boycott-01: boycott.v.01
  breach-01: breach.v.01
  break-02: break_in.v.01; agent goal
  break-18: break.v.06, breach.n.01
  break-up-08: break_up.v.02, break_up.v.01 if has ARG0; agent agent/object goal partner
  bring-down-03: bring_down.v.02, bring_down.v.01 if has ARG1(is artifact.n.01); agent object degree source goal
  bring-up-08: bring_up.v.02
  call-16: call.v.06; agent goal place
  call-off-06: call_off.v.01
  campaign-01: campaign.v.02, campaign.v.01, campaign.n.02; agent purpose
  cancel-01: cancel.v.01, cancel.v.03
  care-03: care.v.02, care.n.01
  celebrate-01: celebrate.v.03; agent object cause
  celebrate-02: celebrate.v.02
  certify-01: certify.v.03; agent object complement
  chair-01: chair.v.01
  charge-08: charge.v.05; agent recipient object
  charter-01: charter.v; agent object purpose
  cheat-01: cheat.v.01; agent about object
  cheat-02: cheat.v.03; agent place
  cheat-03: cheat.v.04; agent object partner
  check-07: check.v.04
  classify-02: classify.v.02
  close-down-04: close_down.v.01
  coerce-01: coerce.v.01; agent object complement
  collaborate-01: collaborate.v.01; agent partner about
  colonize-01: colonize.v
  commission-01: commission.v.02; agent object recipient
  commit-02: commit.v
  compel-01: compel.v.01; agent object complement
  comply-01: comply.v.01
  conduct-01: conduct.v
  contain-02: contain.v.03
  contend-02: contend.v.04
  contribute-01: contribute.v.03, contribute.v.02 if has ARG1 and has ARG1(is possession.n.02|money.n.01); agent object goal
  control-01: control.v; agent object instrument
  cooperate-01: cooperate.v.01; agent partner about
  cope-01: cope.v.01
  corrupt-01: corrupt.v.01, corrupt.a.01 if not has ARG0 => - theme; agent object instrument
  counter-01: counter.v.02; agent object means
  counteract-01: counteract.v
  court-01: court.v
  curb-01: curb.v.01; agent object degree source goal
  cut-03: make.v.01
  dare-01: dare.v.02, dare.v.03 if has ARG0 and has ARG1 and has ARG2 and not has ARG1(mentions>1 and person) => agent object complement; agent agent/object object
  date-02: date.v.01, date.v.04, date.n.03
  deal-01: deal.v.03, deal.v.06 if has ARG1 and not has ARG2; agent partner object
  defect-01: defect.v.01; agent source goal
  deflect-01: deflect.v
  defraud-01: defraud.v; agent object about degree
  delegate-01: delegate.v; agent object recipient
  delude-01: delude.v; agent object about
  demote-01: demote.v; agent object goal source
  deport-01: deport.v.03; agent object source
  depose-03: depose.v; agent object source
  detain-01: detain.v.01; agent object cause
  direct-01: direct.v.04, direct.v.01 if has ARG2(full-event) => agent object complement, direct.v.02 if has ARG2, direct.v.03; agent object goal
  discipline-01: discipline.v.02, discipline.v.01; agent object cause
  discriminate-02: discriminate.v.02; agent object beneficiary
  dismiss-01: dismiss.v.04, dismiss.v.02, dismiss.v.01 if not has ARG1(person); agent object source
  disobey-01: disobey.v.01
  divide-02: divide.v.01, divide.v.04, division.n.03; agent object goal source
  divorce-01: divorce.v.02
  do-02: do.v.01, do.v.01 if has ARG2(person) => agent object beneficiary instrument partner; agent object partner instrument partner
  drop-by-02: drop_by.v.01; - agent - source goal
  drop-in-08: drop_by.v.01; agent goal
  drop-out-04: drop_out.v.03; agent source
  educate-01: educate.v.01; agent object about
  effort-01: try.v.01
  elect-01: elect.v.01; agent object complement
  employ-01: employ.v; agent object complement
  empower-01: empower.v.01; agent object complement
  enact-01: enact.v.01
  encourage-02: encourage.v.01; agent object instrument
  endeavor-01: endeavor.v
  endorse-01: endorse.v.01; agent object purpose
  endow-01: endow.v.01; agent object recipient
  enforce-01: enforce.v
  engage-01: engage.v.01, involve.v.02 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) => agent object goal, engagement.n.07; agent agent/object object
  enroll-01: enroll.v.01; agent agent/object goal
  enslave-01: enslave.v
  entertain-01: entertain.v.01; agent object instrument
  entitle-01: entitle.v.01; agent complement object
  establish-01: establish.v.01, establish.v.02 if has ARG1 and not has ARG1(is social_group.n.01|structure.n.01), establish.v.03, establish.v.07; agent object complement beneficiary
  execute-01: execute.v.01; agent object instrument
  exempt-01: exempt.v.01; agent object source
  exile-01: exile.v.01; agent object source
  expedite-01: expedite.v
  expel-01: expel.v.01; agent object source
  experiment-01: experiment.v.01; agent object instrument
  extradite-01: extradite.v.01; agent object source goal
  fail-01: fail.v, fail.v.05 if has ARG2(full-event); agent agent/object object
  fall-10: fall_for.v.02; - agent object
  fall-through-06: fail.v.02; - agent
  favor-01: favor.v.01; agent object instrument basis
  fend-off-02: fend_off.v; agent object instrument
  fine-01: fine.v.01; agent object recipient cause
  fire-02: fire.v.04, firing.n.04; agent object source
  follow-02: follow.v; agent object beneficiary
  fool-01: fool.v.01
  force-01: force.v.01; agent object complement
  foster-01: foster.v.01
  found-01: found.v.01
  frame-02: frame.v.03; agent object cause
  free-01: free.v.01; agent object source purpose
  fuck-up-02: screw_up.v.02
  further-01: further.v
  gather-03: gather.v.02; agent purpose
  get-22: manage.v
  get-along-18: get_along.v.02; - agent partner
  get-by-17: get_by.v.01; agent instrument
  get-on-20: get_on.v.01; - agent partner
  get-together-14: get_together.v.02; agent partner
  go-out-34: go_out.v.06; agent partner
  govern-01: govern.v.03, govern.v.01 if not has ARG0(is actor) and has ARG0
  grapple-01: grapple.v
  grow-up-04: grow_up.v.01; - agent
  halt-01: halt.v.03, halt.v.02; agent object instrument
  handle-01: handle.v; agent object beneficiary instrument
  hang-out-06: hang_out.v.01; - agent partner
  hanging-07: hang.v.03; agent object source cause
  head-01: head.v.02
  head-up-04: head.v.02
  heed-01: heed.v
  help-01: help.v.01, help.v.03 if has ARG0 and not has ARG0(is animate); agent object object/beneficiary
  help-out-03: help.v.01; agent object object/beneficiary
  hinder-01: hinder.v.01; agent object complement instrument
  hire-01: hire.v.01, hire.v.02; agent object object/complement purpose
  homeschool-01: educate.v.01
  honor-01: honor.v.01; agent object cause instrument
  honor-02: honor.v.02, keep.v.05 if has ARG1(is commitment.n.04|agreement.n.01|promise.n.01)
