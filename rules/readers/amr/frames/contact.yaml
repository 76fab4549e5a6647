# Touching, joining and putting. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abduct-01: abduct.v.01
  absorb-01: absorb.v; agent object goal source
  adhere-01: adhere.v; agent agent/object goal
  apply-03: apply.v.04; agent object goal instrument
  apprehend-01: apprehend.v.02; agent object cause
  arrest-01: arrest.v.01; agent object cause
  attach-01: attach.v.01, attach.v.90; agent object goal instrument
  attract-01: attract.v; agent object goal instrument
  beat-01: beat.v.02, beat.v.03, beat.v.04 if not has ARG0, beating.n.02; agent object instrument
  beat-up-05: beat_up.v.01; agent object instrument
  bend-01: bend.v.03, bend.v.01, bend.v.04 if has ARG1(person) and not has ARG0, bend.n.02
  bind-01: bind.v, bind.v.03 if has ARG0(person) and has ARG1(person); agent agent/object goal instrument
  bite-01: bite.v.01, bite.n.02
  blend-01: blend.v.01; agent object partner
  bore-01: bore.v.02; agent object place instrument
  break-off-04: break_off.v.03; agent object source
  breed-01: breed.v.03, breed.v.04
  browse-01: browse.v.03; agent object purpose
  brush-01: brush.v.03, brush.v.01
  bump-01: bump.v.01; agent object instrument
  bundle-01: bundle.v.01
  bury-01: bury.v.03, bury.v.02; agent object place
  bust-02: arrest.v.01; agent object cause
  capture-01: capture.v.03, capture.v.01, capture.v.05
  carry-01: carry.v, carry.v.04 if has ARG1(is communication.n.02); agent object instrument partner beneficiary
  carve-01: carve.v.01; agent object source instrument
  carve-02: carve.v.01; agent object material
  catch-01: catch.v; agent object source
  catch-03: catch.v; agent object instrument
  chop-01: chop.v.01; agent object instrument
  clean-01: clean.v, clean.v.04 if not has ARG1(is structure.n.01|area.n.05); agent object beneficiary
  cling-01: cling.v.03
  close-01: close.v; agent object beneficiary
  come-off-33: come_off.v.01; - agent source
  come-on-08: go_on.v.05; - agent
  connect-01: connect.v.01, connect.v.03, connection.n.01; agent object goal instrument
  couple-01: couple.v.02; agent object partner
  cover-02: cover.v; agent object instrument
  cram-01: cram.v.01; agent object goal
  crash-01: crash.v.03, crash.v.01, crash.v.11, crash.v.12, crash.v.09 if has ARG0 and has ARG1
  crouch-01: crouch.v.02; agent place
  crush-01: crush.v.02, crush.v.01; agent object instrument
  cut-01: cut.v; agent object source instrument beneficiary
  cut-off-04: cut_off.v.03, cut_off.v.02, cut_off.v.01 if has ARG1(is abstraction.n.06); agent object source instrument
  cut-out-06: cut_out.v.02, cut_out.v.01; agent object source
  deliver-01: deliver.v; agent object recipient
  detach-01: detach.v.01, detach.v.03; agent object source
  dig-01: dig.v.02, dig.v.01; agent object place purpose
  dig-up-02: dig_up.v.01
  dip-02: dip.v.01; agent object goal
  discharge-01: discharge.v.02, discharge.v.03
  disconnect-01: disconnect.v.02; agent object source
  drag-01: drag.v.01; agent object goal
  draw-02: draw.v.01, draw.v.02, draw.v.04, draw.v.05, draw.v.07, draw.v.10; agent object source
  drill-01: drill.v.01; agent object instrument purpose
  drive-02: drive.v.04, drive.v.05 if not has ARG2; agent object goal|complement
  drop-off-03: drop.v.08, drop_off.v.02 if has ARG2(concept=sleep-01) => agent agent/object purpose, drop_off.v.02 if not has ARG0 => - agent goal; agent object goal
  embed-01: embed.v.01; agent object goal
  embrace-02: embrace.v.02
  erase-01: erase.v.02, erase.v.03; agent object source instrument
  fall-apart-09: fall_apart.v.02; - agent
  fasten-01: fasten.v.01; agent object goal instrument
  feel-03: feel.v.09; agent object instrument
  fetch-01: fetch.v.01; agent object beneficiary complement source
  filter-02: filter.v, filter.v.90 if has ARG1(is communication.n.02|information.n.02); agent object source
  fix-03: fix.v.02, fix.v.03; agent object goal
  flip-01: flip.v.08; agent object goal
  fold-03: fold.v.01; agent object material
  freeze-02: suspend.v
  function-01: function.v.01; agent complement
  gather-01: gather.v, gathering.n.01; agent object goal beneficiary
  grab-01: grab.v.01
  grasp-01: grasp.v.01, grasp.v.02 if has ARG1(is abstraction.n.06)
  graze-01: graze.v.01; - agent place
  grip-01: grip.v.01
  hang-01: hang.v; agent object goal
  hang-02: hang.v.01; - agent place
  hang-on-05: cling.v.03
  hang-up-03: hang_up.v.01; agent object recipient
  harvest-01: harvest.v.01
  haul-01: haul.v.02; agent object instrument
  hijack-01: hijack.v.01; agent object source
  hit-01: hit.v; agent object instrument
  hoist-01: hoist.v.01, hoist.v.03; agent object goal
  hold-01: hold.v; agent object beneficiary complement
  hold-on-06: hold_on.v.01; agent goal
  hook-01: hook.v.01; agent object goal
  hug-01: hug.v.01
  implant-01: implant.v.01; agent object goal
  insert-01: insert.v.01; agent object goal
  install-01: install.v; agent object place
  intercept-01: intercept.v.01, intercept.v.02
  join-01: join.v.02, join.v.01 if not has ARG0; agent agent/object partner instrument
  kick-01: kick.v.01; agent object instrument
  kidnap-01: kidnap.v.01
  kill-01: kill.v; agent object instrument
  kiss-01: kiss.v.01
  kneel-01: kneel.v.01; agent place
  knock-01: knock.v.02; agent object instrument
  knock-down-02: knock_down.v.01
  knock-out-03: knock_out.v.02, knock_out.v.03 if not has ARG1(is animate); agent object instrument
  lay-01: lay.v; agent object goal
  lick-01: lick.v.02
  lie-07: lie.v, lie.v.01 if has ARG1 and not has ARG1(is animate); - agent place
  link-01: link.v.02, link.v.01 if not has ARG1(is artifact.n.01|location.n.01); agent object goal instrument
  load-01: load.v.01, load.v.02, load.v.03 if has ARG1(is computing), loading.n.05; agent object instrument
  lock-01: lock.v.01, lock.v.07 if has ARG1(is animate); agent object place instrument
  lock-up-03: lock_up.v.02; agent object place
  mail-01: mail.v.01; agent object recipient
  mop-01: mop.v; agent object instrument
  open-01: open.v; agent object instrument beneficiary
  order-03: arrange.v.01, order.n.04; agent object place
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
  repel-01: repel.v.01; agent object instrument
  restrain-01: restrain.v.01, restrain.v.02; agent object source
  rip-01: rip.v.01; agent object source
  rub-01: rub.v.01; agent object goal instrument
  ruin-01: ruin.v.01, ruin.v.02 if has ARG1(person)
  scatter-01: scatter.v.03, scatter.v.02; agent object goal
  scratch-02: scratch.v.02, scratch.v.03; agent object source instrument
  seal-01: seal.v.01, seal.v.02, seal.v.03
  search-01: search.v.01, search.v.02, search.v.01 if not has ARG1 => agent - object; agent object purpose
  seat-01: seat.v.01, seated.a.01 if not has ARG0 => - theme place; agent object place
  seduce-01: seduce.v.01; agent object complement
  seize-01: seize.v.02, seize.v.03, seize.v.04, seize.v.01, seizure.n.02; agent object source
  send-01: send.v, send.v.05 if has ARG1(is actor); agent object recipient
  set-01: set.v.01; agent object goal
  set-out-06: set_out.v.02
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
  spray-01: spray.v.02; agent object goal
  spread-01: spread.v.04, spread.v.01; agent object goal instrument
  spread-02: spread.v.02; - agent goal
  sprinkle-01: sprinkle.v.01; agent object goal
  squeeze-01: squeeze.v.02, squeeze.v.09
  stab-01: stab.v.01; agent object instrument place
  stand-01: stand.v, stand.v.10 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object place
  stick-01: stick.v.03, stick.v.01 if has ARG0 and has ARG1; agent object goal
  sting-01: sting.v.02; agent object instrument
  storm-02: storm.v.02
  strangle-01: strangle.v.01
  strike-01: strike.v, strike.n.02; agent object instrument
  stroke-01: stroke.v.01; agent object - instrument
  stuff-01: stuff.v.01; agent goal object
  surround-01: surround.v.01, surround.v.03 if has ARG1(is social_group.n.01); agent agent/instrument object
  suspend-02: suspend.v.01; agent object source
  sweep-01: sweep.v.03; agent object object/source instrument
  take-01: take.v, take.v.03 if has ARG1(is animate) and has ARG3|destination, take.v.07 if has ARG3|destination; agent object source goal
  take-away-05: take_away.v.01, take_away.v.04 if has ARG2, take_away.v.02 if has ARG1(is abstraction.n.06); agent object source
  tap-01: tap.v.03; agent object instrument
  tear-01: tear.v.01, tear.v.02, tear.n.02; agent object source
  tear-up-04: tear_up.v.01
  throw-01: throw.v; agent object goal
  tie-01: tie.v.01, tie.v.04 if has ARG2, tie.v.05, tie.n.02; agent object goal instrument
  toss-01: toss.v.01; agent object recipient
  touch-01: touch.v; agent object instrument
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
  unscrew-01: unscrew.v.02; agent object source
  wash-01: wash.v.03, wash.v.04 if has ARG3|ARG4; agent object instrument source goal
  wave-01: wave.v.02, wave.v.01 if not has ARG1, wave.v.03 if not has ARG0; agent object recipient
  wind-01: wind.v.03; agent object around.p
  wipe-01: wipe.v.01; agent object source instrument
  wrap-01: wrap.v.01, wrap.v.02; agent object instrument
  wreck-01: wreck.v.01; agent object instrument
