# Touching, joining and putting. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  lay-01: lay.v; agent object goal
  lick-01: lick.v.02
  lie-07: lie.v, lie.v.01 if has ARG1 and not has ARG1(is animate); - agent place
  link-01: link.v.02, link.v.01 if not has ARG1(is artifact.n.01|location.n.01); agent object goal instrument
  load-01: load.v.01, load.v.02, load.v.03 if has ARG1(is computing), loading.n.05; agent object instrument
  lock-01: lock.v.01, lock.v.07 if has ARG1(is animate); agent object place instrument
  lock-up-03: lock_up.v.02; agent object place
  mail-01: mail.v.01; agent object recipient
  malfunction-01: malfunction.v; agent
  mop-01: mop.v; agent object instrument
  neighbor-01: adjoin.v.01; - agent object
  open-01: open.v; agent object instrument beneficiary
  order-03: arrange.v.01, tidy.v.01 if has ARG1(is location.n.01|structure.n.01|celestial_body.n.01), order.n.04; agent object place
  pack-01: pack.v, packing.n.02; agent object object/instrument
  paint-01: paint.v.02; agent object instrument
  pat-01: pat.v.02
  pave-01: pave.v.01; agent object instrument
  peel-01: peel.v.01
  penetrate-01: penetrate.v.01
  perch-01: perch.v.01; agent agent/object place
  pile-01: pile.v.01; agent object goal
  pile-up-02: pile_up.v.02, pile_up.v.01
  pin-01: pin.v.02; agent object goal instrument
  pinch-01: pinch.v.01
  pitch-01: pitch.v; agent object goal
  place-01: place.v; agent object goal
  plant-01: plant.v, plant.v.02 if not has ARG1(is plant.n.02|seed.n.01), planting.n.01; agent object place
  pluck-01: pluck.v.01; agent object source
  plunge-02: plunge.v.01; agent agent/object goal
  poison-01: poison.v.02, poison.v.03 if not has ARG1(is animate), poisoning.n.01; agent object instrument
  polish-01: polish.v.01; agent object instrument
  press-01: press.v, press.v.02 if has ARG2, pressure.n.01; agent object complement
  pull-01: pull.v; agent object goal degree
  punch-01: punch.v.01
  pursue-01: pursue.v, pursue.v.02 if has ARG1(is animate|vehicle.n.01)
  put-01: put.v.01; agent object goal
  put-03: put.v.01; agent object goal
  rally-01: rally.v.01; agent object purpose
  reach-03: reach.v.03; agent instrument purpose
  reopen-01: reopen.v
  repel-01: repel.v.01; agent object instrument
  restrain-01: restrain.v.01, restrain.v.02; agent object source
  rip-01: rip.v.01; agent object source
  round-up-02: round_up.v
  rub-01: rub.v.01; agent object goal instrument
  ruin-01: ruin.v.01, ruin.v.02 if has ARG1(person)
  scatter-01: scatter.v.03, scatter.v.02; agent object goal
  scratch-02: scratch.v.02, scratch.v.03; agent object source instrument
  seal-01: seal.v.01, seal.v.02, seal.v.03
  search-01: search.v.01, search.v.02, search.v.01 if not has ARG1 => agent - object; agent object purpose
  seat-01: seat.v.01, seated.a.01 if not has ARG0 => - theme place; agent object place
  seduce-01: seduce.v.01; agent object complement
  seize-01: seize.v.02, seize.v.03, seize.v.04, seize.v.01, seizure.n.02; agent object source
  send-01: send.v, send.v.05 if has ARG1(is social_group.n.01|serviceman.n.01|official.n.01|expert.n.01|representative.n.01); agent object recipient
  set-01: set.v.01; agent object goal
  set-out-06: set_out.v.02
  sever-01: sever.v
  sew-01: sew.v.01; agent object instrument
  sharpen-01: sharpen.v; agent object instrument
  shed-01: shed.v
  shed-03: shed.v.02; agent object goal
  shove-01: shove.v.02; agent object goal
  shut-01: shut.v
  sit-01: sit.v.01; - agent place
  slam-02: slam.v.01; agent object instrument
  slap-01: slap.v.01; agent object instrument
  slice-01: slice.v.03; agent object source
  snap-05: snap.v.02, snap.v.03; agent object instrument
  snatch-01: snatch.v.01; agent object source
  soak-01: soak.v.01, soak.v.03
  soften-01: soften.v.04, soften.v.06 if has ARG1(is physical_entity.n.01)
  sow-01: sow.v.01
  spill-01: spill.v.01, spill.v.02; agent object goal
  splash-01: splash.v; agent object goal
  spray-01: spray.v.02; agent object goal
  spread-01: spread.v.04, spread.v.01; agent object goal instrument
  spread-02: spread.v.02; - agent goal
  sprinkle-01: sprinkle.v.01; agent object goal
  squeeze-01: squeeze.v.02, squeeze.v.09
  stab-01: stab.v.01; agent object instrument place
  stack-01: stack.v.02; agent object goal
  stand-01: stand.v, stand.v.10 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object place
  stick-01: stick.v.03, stick.v.01 if has ARG0 and has ARG1; agent object goal
  stifle-01: stifle.v
  sting-01: sting.v.02; agent object instrument
  storm-02: storm.v.02
  strangle-01: strangle.v.01
  strike-01: strike.v, strike.n.02; agent object instrument
  stroke-01: stroke.v.01; agent object - instrument
  stuff-01: stuff.v.01; agent goal object
  surround-01: surround.v.01, surround.v.03 if has ARG1(is social_group.n.01); agent agent/instrument object
  suspend-02: suspend.v.01; agent object source
  sweep-01: sweep.v.03; agent object object/source instrument
  taint-01: taint.v; agent object instrument
  take-01: take.v, take.v.03 if has ARG1(is animate) and has ARG3|destination, take.v.07 if has ARG3|destination; agent object source goal
  take-away-05: take_away.v.01, take_away.v.04 if has ARG2, take_away.v.02 if has ARG1(is abstraction.n.06); agent object source
  tamper-01: tamper.v
  tap-01: tap.v.03; agent object instrument
  tear-01: tear.v.01, tear.v.02, tear.n.02; agent object source
  tear-up-04: tear_up.v.01
  text-01: send.v.02; agent object recipient about
  throw-01: throw.v; agent object goal
  tie-01: tie.v.01, tie.v.04 if has ARG2, tie.v.05, tie.n.02; agent object goal instrument
  toss-01: toss.v; agent object recipient
  touch-01: touch.v; agent object instrument
  tow-01: tow.v; agent object goal
  transmit-01: transmit.v.04, transmit.v.01, transmit.v.02; agent object recipient
  trim-01: trim.v.01; agent object source instrument
  turn-off-07: turn_off.v.01
  turn-on-13: turn_on.v.01
  twine-01: twine.v.02; agent object around.p
  twist-01: twist.v.02, twist.v.10
  undo-01: undo.v.01, undo.v.04
  unify-01: unify.v.02; agent object partner
  unleash-01: unleash.v.01
  unload-02: unload.v.01; agent source object instrument
  unlock-01: unlock.v.01
  unplug-01: unplug.v
  unscrew-01: unscrew.v.02; agent object source
  vandalize-01: vandalize.v; agent object instrument
  wash-01: wash.v.03, wash.v.04 if has ARG3|ARG4; agent object instrument source goal
  wave-01: wave.v.02, wave.v.01 if not has ARG1, wave.v.03 if not has ARG0; agent object recipient
  wind-01: wind.v.03; agent object around.p
  wipe-01: wipe.v.01; agent object source instrument
  wrap-01: wrap.v.01, wrap.v.02; agent object instrument
  wreck-01: wreck.v.01; agent object instrument
