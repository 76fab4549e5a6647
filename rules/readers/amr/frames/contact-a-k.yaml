# Touching, joining and putting. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abduct-01: abduct.v.01
  absorb-01: absorb.v; agent object goal source
  adhere-01: adhere.v; agent agent/object goal
  anchor-01: anchor.v; agent object goal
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
  boot-04: boot.v
  bore-01: bore.v.02; agent object place instrument
  break-off-04: break_off.v.03; agent object source
  breed-01: breed.v.03, breed.v.04
  browse-01: browse.v.03; agent object purpose
  bruise-01: bruise.v
  brush-01: brush.v.03, brush.v.01
  bump-01: bump.v.01; agent object instrument
  bump-up-03: run_into.v.02; - agent object
  bundle-01: bundle.v.01
  bury-01: bury.v.03, bury.v.02; agent object place
  bust-02: arrest.v.01; agent object cause
  capture-01: capture.v
  carry-01: carry.v, carry.v.04 if has ARG1(is communication.n.02); agent object instrument partner beneficiary
  carve-01: carve.v.01; agent object source instrument
  carve-02: carve.v.01; agent object material
  catch-01: catch.v; agent object source
  catch-03: catch.v; agent object instrument
  chain-01: chain.v; agent object goal
  chop-01: chop.v.01; agent object instrument
  clean-01: clean.v, clean.v.04 if not has ARG1(is structure.n.01|area.n.05); agent object beneficiary
  cling-01: cling.v.03
  close-01: close.v; agent object beneficiary
  come-off-33: come_off.v.01; - agent source
  come-on-08: go_on.v.05; - agent
  compress-01: compress.v; agent object goal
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
  cut-up-08: cut_up.v
  deliver-01: deliver.v; agent object recipient
  detach-01: detach.v.01, detach.v.03; agent object source
  devour-01: devour.v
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
  eject-01: eject.v; agent object source
  embed-01: embed.v.01; agent object goal
  embrace-02: embrace.v.02
  erase-01: erase.v.02, erase.v.03; agent object source instrument
  evict-01: evict.v; agent object source
  exterminate-01: exterminate.v; agent object instrument
  fall-apart-09: fall_apart.v.02; - agent
  fasten-01: fasten.v.01; agent object goal instrument
  feel-03: feel.v.09; agent object instrument
  fetch-01: fetch.v.01; agent object beneficiary complement source
  filter-02: filter.v, filter.v.90 if has ARG1(is communication.n.02|information.n.02); agent object source
  fix-03: fix.v.02, fix.v.03; agent object goal
  flip-01: flip.v.08; agent object goal
  fold-03: fold.v.01; agent object material
  freeze-02: freeze.v.05
  function-01: function.v.01; agent complement
  gather-01: gather.v, gathering.n.01; agent object goal beneficiary
  glue-01: glue.v.01; agent object goal
  grab-01: grab.v.01
  grasp-01: grasp.v.01, grasp.v.02 if has ARG1(is abstraction.n.06)
  graze-01: graze.v.01; - agent place
  grip-01: grip.v.01
  grope-01: grope.v
  handcuff-01: handcuff.v; agent object goal
  hang-01: hang.v; agent object goal
  hang-02: hang.v.01; - agent place
  hang-on-05: cling.v.03
  hang-up-03: hang_up.v.01; agent object recipient
  harness-01: harness.v
  harvest-01: harvest.v.01
  haul-01: haul.v.02; agent object instrument
  hijack-01: hijack.v.01; agent object source
  hit-01: hit.v; agent object instrument
  hoist-01: hoist.v.01, hoist.v.03; agent object goal
  hold-01: hold.v; agent object beneficiary complement
  hold-on-06: hold_on.v.01; agent goal
  hook-01: hook.v.01; agent object goal
  hook-up-02: connect.v.01; agent object goal
  hug-01: hug.v.01
  hurl-01: hurl.v; agent object goal
  immerse-01: immerse.v; agent object goal
  implant-01: implant.v.01; agent object goal
  insert-01: insert.v.01; agent object goal
  install-01: install.v; agent object place
  intercept-01: intercept.v.01, intercept.v.02
  join-01: join.v.02, join.v.01 if not has ARG0; agent agent/object partner instrument
  kick-01: kick.v.01; agent object instrument
  kidnap-01: kidnap.v.01
  kill-01: kill.v; agent object instrument
  kill-off-02: kill_off.v; agent object instrument
  kiss-01: kiss.v.01
  kneel-01: kneel.v.01; agent place
  knock-01: knock.v.02; agent object instrument
  knock-down-02: knock_down.v.01
  knock-out-03: knock_out.v.02, knock_out.v.03 if not has ARG1(is animate); agent object instrument
