# Change. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abuse-02: abuse.v.02, abuse.v.04, abuse.n.03
  accelerate-01: accelerate.v.02, accelerate.v.01; agent object degree source goal
  adapt-01: adapt.v.02, adapt.v.01 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object goal source
  add-02: add.v.01, add.v.04; agent object goal result
  add-03: rise.v.02; - agent degree - goal
  add-on-05: add_on.v.01; agent object goal
  adhere-02: adhere.v.02
  adjust-01: adjust.v.01, adjust.v.03 if not has ARG0, adjustment.n.03; agent agent/object goal source purpose
  affect-01: affect.v.01, effect.n.01; agent object instrument
  aggravate-01: aggravate.v.01, aggravate.v.02; agent object instrument
  aim-02: aim.v.90, aim.n.03; agent object goal
  align-01: align.v.01; agent object partner
  alter-01: alter.v.01, alter.v.02, alteration.n.02; agent object goal source
  alternate-01: alternate.v; agent agent/object partner
  amplify-01: amplify.v.01; agent object instrument
  appear-01: appear.v.02, appear.v.03, appear.v.06, appear.v.07, appearance.n.02; agent agent/object place
  appreciate-01: appreciate.v.04, appreciation.n.05; - agent degree source goal
  assimilate-01: assimilate.v.02; - agent goal
  back-up-04: back_up.v.03, back_up.v.01 if has ARG1(person)
  bake-01: bake.v.01; agent object material beneficiary
  become-01: become.v.01; - agent complement
  begin-01: begin.v.01, begin.v.02, beginning.n.01; agent object object/means
  better-01: improve.v.01
  blaze-01: burn.v.03; - agent
  bloom-01: bloom.v.01; agent agent/object
  blossom-01: blossom.v.01; agent agent/object
  blow-up-06: blow_up.v.01, blow_up.v.05; agent object instrument
  boil-01: boil.v.03, boil.v.01, boil.v.02
  bolster-01: bolster.v.01; agent object degree
  boom-02: boom.v.05; agent
  break-01: break.v, break.n.06; agent object instrument goal source
  break-down-12: break_down.v.04, break_down.v.07 if has ARG0
  break-off-03: break_off.v.02
  break-out-06: break_out.v.02, break_out.v.01; agent agent/object
  break-out-30: break_out.v.02, break_out.v.01; - agent
  break-through-22: break_through.v.01
  brighten-01: brighten.v; agent agent/object
  broaden-01: broaden.v.01, broaden.v.04; agent object degree source goal
  burn-01: burn.v, burn.v.15 if has ARG1(is food.n.02); agent object instrument
  burst-02: burst.v.01
  carry-out-03: carry_out.v.02, carry_out.v.01
  catch-on-05: catch_on.v.02; - agent partner
  change-01: change.v; agent object complement source
  charge-03: charge.v.24; agent object instrument
  clean-out-03: clean_out.v.01
  clean-up-02: clean_up.v.01
  clear-01: clear.v, clear.v.03 if not has ARG0 and has ARG1(is sky.n.01|weather.n.01|atmospheric_phenomenon.n.01); agent object about
  click-01: click.v.90, click.v.02 if not has ARG0
  climb-02: climb.v.03; - agent degree source goal
  coexpress-01: express.v.90; agent object object place
  coincide-01: coincide.v.02; - agent partner
  color-01: color.v.01; agent object complement
  combine-01: combine.v.02; agent object partner result
  come-04: come.v.04; - agent goal
  come-about-06: come_about.v.01; - agent
  come-along-19: come_along.v.01; - agent
  come-down-23: come_down.v.02; - agent goal
  come-out-09: come_out.v.01, come_out.v.02, come_out.v.10; agent/source agent complement
  come-up-13: come_up.v.02, come_up.v.10 if has ARG1(is celestial_body.n.01); - agent
  commence-01: commence.v
  commute-02: commute.v.04; agent object goal
  complement-01: complement.v.01; - agent object
  complete-01: complete.v, complete.v.02 if has ARG1(is artifact.n.01|creation.n.02)
  complicate-01: complicate.v.01, complicated.a.01 if not has ARG0 => - theme
  concentrate-02: concentrate.v.01, concentration.n.01
  confine-01: confine.v.01, confine.v.02; agent object goal
  consolidate-01: consolidate.v.02; agent object goal
  constrain-01: limit.v.01; agent object complement
  contaminate-01: contaminate.v.01; agent object instrument
  contract-01: contract.v.05; - agent degree source goal
  convert-01: convert.v.02, convert.v.03; agent object goal source
  cool-01: cool.v.01, cool.v.02
  cool-down-02: cool_down.v.01, cool_down.v.03
  coordinate-01: coordinate.v.01; agent object partner
  correct-01: correct.v.01
  crack-02: crack.v.11, crack.v.01, crack.v.08; agent object instrument
  crack-down-06: crack_down.v.01
  cripple-01: cripple.v.01; agent object instrument
  culminate-01: culminate.v.01; - agent object
  curl-01: curl.v.01
  curtail-01: curtail.v
  cut-02: cut.v.02, cut.n.19; agent object degree source goal
  cut-back-05: cut_back.v.02; agent object degree source goal
  cut-down-11: cut_down.v.01, cut_down.v.02; agent object degree source goal
  damage-01: damage.v.01; agent object instrument
  darken-01: darken.v.01; agent agent/object
  dawn-02: dawn.v.03; - agent
  decay-01: decay.v.03; agent
  decline-01: decline.v.04, decline.v.01, decline.v.06; - agent degree source goal
  decrease-01: decrease.v.02, decrease.v.01; agent object degree source goal
  deepen-01: deepen.v.01, deepen.v.02
  degrade-01: degrade.v; agent object instrument
  delay-01: delay.v.01, delay.n.01; agent object duration
  deteriorate-01: deteriorate.v.01; agent/cause agent goal
  detonate-01: detonate.v.01, detonate.v.02
  devastate-01: devastate.v.01, devastate.v.02; agent object instrument
  develop-01: develop.v.10, develop.v.04 if has ARG2, development.n.02; - agent object
  die-01: die.v; - agent
  die-down-02: die_down.v.02; - agent
  die-off-04: die_off.v; - agent
  die-out-03: die_out.v.01; - agent
  dilute-01: dilute.v.01; agent object degree source goal instrument
  diminish-01: diminish.v.01, diminish.v.02 if has ARG0; agent object degree source goal
  dip-01: dip.v.03; - agent degree source goal
  disable-01: disable.v.01, disabled.a.01 if not has ARG0 and has ARG1(person) => - theme
  disappear-01: disappear.v.01, disappearance.n.02; agent/cause agent
  disintegrate-01: disintegrate.v; agent/cause agent
  disqualify-01: disqualify.v; agent object source
  disrupt-01: disrupt.v.02, disrupt.v.03
  dissolve-01: dissolve.v.02, dissolve.v.04; agent object place goal
  disturb-01: disturb.v.04, disturb.v.01 if has ARG0 and not has ARG0(is animate or is personal or frame or concept=attack.n.07 or is sound.n.04|noise.n.01|ill_health.n.01), disturbance.n.01; agent object instrument
  diversify-01: diversify.v; agent agent/object goal source
  do-away-05: do_away_with.v.01
  double-01: double.v.01; agent object complement source goal
  drain-01: drain.v.03; agent object about
  drop-05: drop.v.07, drop.v.05; agent object source
  drown-01: drown.v.03, drown.v.04 if has ARG0
  drown-02: drown.v.03, drown.v.04 if has ARG0
  dry-02: dry.v.01, dry.v.02
  dry-up-01: dry_up.v.01; agent/cause agent
  dwindle-01: dwindle.v; - agent degree source goal
  dye-01: dye.v; agent object complement
  edit-01: edit.v.01
  elevate-01: elevate.v.03, elevate.v.01, elevate.v.02, elevation.n.01; agent object goal
  eliminate-01: eliminate.v.01, eliminate.v.04; agent object source
  emanate-01: emanate.v; agent agent/object source
  embark-01: embark.v.02
  emerge-01: emerge.v.02, emerge.v.01 if not has ARG0 => - agent, emergence.n.01; agent source
  emerge-02: emerge.v.01, emerge.v.03, emergence.n.01; agent complement
  emigrate-01: emigrate.v.01; agent source goal
  empty-01: empty.v.01, empty.v.02; agent object about
  enable-01: enable.v.01; agent object beneficiary
  end-01: end.v.02, end.v.01, end.n.02; agent object instrument
  end-up-03: end_up.v.01; - agent place|complement
  enhance-01: enhance.v.01; agent object instrument degree
  enlarge-01: enlarge.v.01, enlarge.v.03; agent object degree source goal
  enrich-01: enrich.v.01, enrich.v.90 if has ARG1(is chemical_element.n.01|substance.n.07), enrichment.n.90; agent object instrument
  erode-01: erode.v.02
  erupt-01: erupt.v; - agent object
  escalate-01: escalate.v.01
  evaporate-01: evaporate.v.01, evaporate.v.02
  evolve-01: evolve.v.02, evolution.n.02; - agent goal source
  exacerbate-01: exacerbate.v.01
  expand-01: expand.v.03, expand.v.02; agent object degree source goal
  explode-01: explode.v.02, explode.v.01 if has ARG0; agent object goal
  extend-01: extend.v, extend.v.01 if has ARG1(is scope.n.01|range.n.01|area.n.01), extend.v.02 if not has ARG0; agent object degree source goal
  extract-01: extract.v.04, extract.v.01 if has ARG1(is artifact.n.01), extraction.n.01; agent object source
  facilitate-01: facilitate.v.01
  fade-01: fade.v.01, fade.v.02, fade.v.02 if has ARG1(is plant.n.02|plant_part.n.01); agent agent/object degree source goal
  fall-07: fall.v.03; - agent complement|complement
  fall-off-02: fall_off.v.03; - agent degree
  feel-06: feel_like.v.90
  fill-01: fill.v; agent object instrument
  fill-up-02: fill_up.v.01, fill_up.v.02; agent object instrument
  finalize-01: finalize.v.01
  finish-01: finish.v.01, finish.v.03, finish.v.05; agent object instrument
  finish-07: finish.v.02; agent object complement partner
  fit-01: fit.v.03; agent object goal
  fix-02: fix.v.01; agent object beneficiary
  flame-01: burn.v.03; - agent
  flatten-01: flatten.v.01, flatten.v.02
  flood-01: flood.v.02; agent object instrument
  fluctuate-01: fluctuate.v.03; - agent degree source goal
  flush-01: flush.v.05; agent object source
  follow-up-03: follow_up.v.01
  form-01: form.v, form.v.01 if has ARG1(is social_group.n.01), form.v.03 if not has ARG0; agent object material beneficiary
  fortify-01: fortify.v; agent object - instrument
  fracture-01: fracture.v
  freeze-01: freeze.v, freeze.v.04 if has ARG0, freeze.v.01 if has ARG1(person)
  fry-01: fry.v.02
  fuse-01: fuse.v.01; agent object partner result
  gain-01: gain.v.06; - agent degree source goal
  get-03: get.v.02; - agent complement
  go-08: go.v.04; - agent complement
  go-09: go.v.09; - agent
  go-down-27: happen.v.01; - agent
  go-off-16: go_off.v.02, go_off.v.03 if has ARG1(is weapon.n.01|explosive_device.n.01|explosive.n.01); - agent
  go-out-18: go_out.v.04; - agent
  grind-01: grind.v.05; agent object goal
  grow-01: grow.v.02, grow.v.03 if has ARG1(is organism.n.01) and not has ARG0, grow.v.07 if has ARG0, growth.n.01; agent object degree source goal
  grow-02: grow.v.01; - agent complement source
