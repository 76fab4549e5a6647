# Change. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  hack-04: hack.v.90
  hamper-01: hamper.v.01
  happen-01: happen.v.01; - agent recipient
  harden-01: harden.v.02, harden.v.01
  hasten-01: hasten.v.01, hasten.v.03 if has ARG0 and has ARG1(event); agent agent/object goal
  have-04: have.v.05
  have-extent-91: extend.v; - agent degree
  have-frequency-91: occur.v; - agent frequency
  have-manner-91: happen.v; - agent manner
  heat-01: heat.v.01, heat.v.02, heat.n.01; agent object instrument
  heighten-01: heighten.v
  highlight-01: highlight.v.01; agent object recipient
  hold-on-05: hold_on.v.02; - agent
  hold-up-10: hold_up.v.03; agent object source
  hush-01: hush.v; agent agent/object
  illuminate-01: illuminate.v.01; agent object instrument
  immigrate-01: immigrate.v.01; agent goal source
  impact-01: impact.v.02
  impair-01: impair.v.01, impairment.n.03
  improve-01: improve.v, improvement.n.01; agent object degree source goal
  improve-02: improve.v.02; - agent degree source goal
  incorporate-02: incorporate.v.01; agent object goal
  increase-01: increase.v; agent object degree source goal
  inflate-01: inflate.v.02, inflate.v.03, inflate.v.05; agent object degree source goal
  insulate-02: insulate.v.02; agent object source
  integrate-01: integrate.v.01; agent object goal
  intensify-01: intensify.v.01, intensify.v.03; agent object instrument
  irrigate-01: irrigate.v
  isolate-01: isolate.v.01, isolate.v.02 if not has ARG1(is actor), isolate.v.03 if has ARG1(is country.n.02|state.n.04); agent object source
  jump-01: jump.v.04, jump.n.01; - agent degree source goal
  kick-off-04: begin.v.01; agent object instrument
  kill-04: kill.v.03
  launch-01: launch.v, launch.v.05 if has ARG1(event)
  launder-01: launder.v.02, launder.v.01
  lead-up-05: lead_up.v.01; - agent goal
  leak-01: leak.v.03, leak.v.01 if has ARG0(person) and has ARG1 => agent object; agent/source agent
  leap-01: leap.v.02; - agent degree source goal
  leave-14: leave.v.04; agent object complement
  leave-17: remain.v; - agent source
  leave-over-08: remain.v; - agent
  lessen-01: lessen.v.02, lessen.v.01; agent object degree source goal
  light-up-08: light_up.v.02
  limit-01: limit.v.01; agent object goal
  line-up-02: line_up.v.04, line_up.v.01
  loosen-01: loosen.v.01, loosen.v.07; agent object instrument
  love-02: like.v.90
  lower-05: lower.v, lower.v.01 if has ARG1(is artifact.n.01|body_part.n.01); agent object degree source goal
  magnify-01: magnify.v
  major-01: specialize.v.01
  mark-02: mark.v.05; agent instrument object goal
  massacre-01: massacre.v; agent object instrument
  materialize-01: materialize.v; - agent
  maximize-01: maximize.v.01
  mediate-01: mediate.v.90, mediate.v.01 if has ARG0(is actor)
  melt-01: melt.v.01, melt.v.02
  mend-01: mend.v
  merge-01: merge.v.01, merge.v.02; agent agent/object partner result
  minimize-01: minimize.v.01
  misuse-01: misuse.v.02
  mitigate-01: mitigate.v.02
  mix-01: mix.v.04, mix.v.01; agent object partner result
  mobilize-01: mobilize.v.01
  modernize-01: modernize.v.01
  modify-01: modify.v.03; agent object goal source
  moisten-01: moisten.v.01; agent object instrument
  mount-02: mount.v.02; - agent degree source goal
  multiply-01: multiply.v.02, multiply.v.01; agent object degree source goal
  narrow-01: narrow.v.01; agent object degree source goal
  nationalize-01: nationalize.v
  negate-04: negate.v.04
  neutralize-01: neutralize.v.02
  normalize-01: normalize.v.02
  occur-01: occur.v.01, occur.v.02 if has ARG2, occurrence.n.02; - agent recipient
  open-up-03: open_up.v.03, open_up.v.01
  overexpress-00: overexpress.v.90; agent object object place
  overexpress-01: overexpress.v.90; agent object object place
  paralyze-01: paralyze.v.01
  pass-away-16: pass_away.v.01; - agent
  perfect-01: perfect.v.01
  perish-01: perish.v.01; agent
  phosphorylate-01: phosphorylate.v.90; agent object agent/instrument result
  pick-up-05: pick_up.v.13; - agent degree
  play-down-07: play_down.v.01
  play-out-03: unfold.v.01; agent agent/object
  pollute-01: pollute.v.01
  post-01: post.v.90, post.v.01, post.n.90; agent object goal
  prepare-02: prepare.v; agent object purpose
  pressure-01: pressure.v.90; agent object complement
  privatize-01: privatize.v
  prolong-01: prolong.v.01; agent object degree
  quarantine-01: quarantine.v; agent object source
  quell-01: quell.v
  raise-01: raise.v; agent object degree source goal
  ravage-01: ravage.v.02; agent object instrument
  ready-01: prepare.v.01; agent agent/object purpose
  reappear-01: reappear.v; - agent
  rebound-01: rebound.v.02; agent/cause agent degree source goal
  recur-01: recur.v; agent
  reduce-01: reduce.v; agent object degree source goal
  refine-01: refine.v.03, refine.v.01
  reform-01: reform.v.01; agent object goal source
  relapse-01: relapse.v; - agent goal
  relocate-01: relocate.v.01, relocate.v.02; agent agent/object goal source
  remedy-01: remedy.v; agent object instrument
  remove-01: remove.v, removal.n.01; agent object source
  render-01: render.v.01; agent object complement
  renovate-01: renovate.v
  repair-01: repair.v
  replace-01: replace.v, replace.v.02 if not has ARG0 => - object agent, replace.v.02 if has ARG0 and not has ARG2 and not has ARG0(person); agent object instrument
  restrict-01: restrict.v.01, restriction.n.01; agent object goal
  restructure-01: restructure.v; agent object source goal
  resume-01: resume.v.01
  revert-01: revert.v; agent agent/object goal
  revive-01: revive.v.04, revive.v.03, revive.v.05 if not has ARG0 and has ARG1(person)
  rid-01: remove.v.01; agent object source
  rise-01: rise.v.02, rise.v.01, rise.v.03, rise.v.09; agent/cause agent degree source goal
  roast-01: roast.v.01
  rot-01: rot.v.01; agent/cause agent
  run-out-05: run_out.v.01, run_out.v.06 if has ARG2 => - object agent, run_out.v.06 if has ARG0(is actor or person) and has ARG1 => agent object; - agent
  set-14: set.v.07; agent object beneficiary
  settle-03: settle.v.04, settle.v.01; agent agent/object degree source goal
  shatter-01: shatter.v.01, shatter.v.02; agent object instrument
  shorten-04: shorten.v.01; agent object degree source goal
  show-up-02: show_up.v.01; - agent
  shrink-01: shrink.v.05, shrink.v.04, shrink.v.03 if has ARG0; agent object degree source goal
  silence-01: silence.v.01
  simplify-01: simplify.v.01
  slash-02: slash.v.04; agent object degree source goal
  slaughter-01: slaughter.v.02, slaughter.v.01, slaughter.n.03
  slip-02: slip.v.02, slip.v.01 if not has ARG0; agent agent/object goal
  slow-01: slow.v.03, slow.v.02
  slow-down-03: slow_down.v.01, slow_down.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent object - source goal
  smash-01: smash.v.02; agent object instrument
  specialize-01: specialize.v.01
  speed-up-02: speed_up.v.01, speed_up.v.02
  sprout-01: sprout.v.01; agent/cause agent place
  stabilize-01: stabilize.v.01, stabilize.v.03; agent object goal
  stain-01: stain.v.02; agent object instrument
  stamp-out-05: stamp_out.v
  start-01: start.v; agent object instrument
  start-out-05: start.v.01; agent object complement
  step-up-03: step_up.v.01
  stimulate-01: stimulate.v.01; agent object instrument
  stream-03: stream.v.90; agent object source goal
  strengthen-01: strengthen.v.01, strengthen.v.02; agent object degree source goal
  stress-02: stress.v.90; agent object instrument about
  subside-01: subside.v.01; - agent goal
  suppress-01: suppress.v.01, suppress.v.02
  suspend-01: suspend.v
  swell-01: swell.v.03, swell.v.01, swelling.n.01; agent/cause agent degree source goal
  switch-01: switch.v.03, switch.n.02; agent agent/object goal source
  tailor-01: tailor.v; agent object goal
  take-14: take_place.v.01; - agent
  take-out-11: take_out.v.03, take_out.v.08; agent object source
  take-up-31: take_up.v.01
  tame-01: tame.v.04; agent object instrument
  terminate-01: terminate.v.01
  tighten-01: tighten.v
  traffic-01: traffic.v.90, trafficking.n.90; agent object recipient
  transform-01: transform.v.02; agent object goal source
  transition-01: transition.v.02; - agent goal source
  triple-01: triple.v.01; agent object degree source goal
  turn-02: turn.v.02, transform.v.02 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) => agent object goal source; - agent complement source
  turn-14: turn_to.v.02
  turn-out-17: turn_out.v.05; agent/cause agent
  turn-up-15: turn_up.v.01, turn_up.v.03 if has ARG0 and has ARG1; agent agent/object
  tweet-02: post.v.90; agent object recipient
  undergo-28: undergo.v.90; - agent object
  unfold-02: unfold.v.01; - agent
  up-02: rise.v.02; - agent degree source goal
  update-01: update.v.03
  upgrade-01: upgrade.v.02; agent object goal
  upgrade-02: upgrade.v.02; agent object degree source goal
  usher-in-01: usher_in.v
  vanish-01: vanish.v.01; - agent
  wane-01: wane.v; - agent
  warm-01: warm.v.02, warm.v.01
  water-01: water.v.01, watering.n.02; agent object instrument
  weaken-01: weaken.v.01, weaken.v.02; agent object degree source goal
  wear-out-03: wear_out.v.03, wear_out.v.01 if has ARG1(person)
  widen-01: widen.v.02, widen.v.01; agent object degree source goal
  wind-up-02: wind_up.v.01; - agent place|complement
  wipe-out-02: wipe_out.v.02; agent object instrument
  wither-01: wither.v.01; agent/cause agent
  work-out-02: work_out.v.01, work_out.v.02 if not has ARG0; agent object partner
  worsen-01: worsen.v.02, worsen.v.01
  wrap-up-02: finish.v.01
  yield-02: yield.v.02; agent agent/object recipient
