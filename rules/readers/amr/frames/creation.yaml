# Making and performing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accomplish-01: accomplish.v.01
  act-01: act.v.03, act.v.04 if has ARG1(is human|occupation.n.01) => agent complement, acting.n.01
  activate-01: activate.v.01, activate.v.02 if has ARG1(is substance.n.07|molecule.n.01|gene.n.01|cell.n.02|protein.n.01|body_part.n.01), activate.v.02 if has ARG1(concept=enzyme|pathway|receptor|small-molecule); agent object instrument
  adorn-01: adorn.v; agent object instrument
  assemble-01: assemble.v.01, assembly.n.02; agent object material
  author-01: write.v.01
  back-up-09: back_up.v.04; agent object goal
  brew-01: brew.v; agent object material
  bring-about-05: bring_about.v.02
  bring-on-06: cause.v.01
  build-01: build.v, building.n.01; agent object material beneficiary
  cast-01: cast.v.01, cast.v.02, cast.v.04; agent object goal
  cast-02: cast.v.03; agent object complement
  cause-01: cause.v
  clone-01: clone.v.01
  come-up-11: come_up.v.01
  compose-02: compose.v.02, compose.v.03, composition.n.05; agent object beneficiary
  conceive-01: conceive.v.01; agent object complement
  construct-01: construct.v.01; agent object material
  cook-01: cook.v.02, cook.v.01; agent object beneficiary
  copy-01: copy.v.03, copy.v.02 if has ARG1(is human|act.n.02); agent object goal
  counterfeit-01: counterfeit.v.01
  create-01: create.v.01, create.v.02 if has ARG0(is spiritual_being.n.01); agent object material beneficiary complement
  cultivate-01: cultivate.v.01, cultivate.v.02 if has ARG1(is object.n.01|plant.n.02|location.n.01)
  customize-01: customize.v; agent object purpose
  dance-01: dance.v.02, dance.v.01; agent object partner
  decorate-01: decorate.v.01; agent object instrument
  demolish-01: demolish.v.01; agent object instrument
  depict-01: depict.v.01; agent object complement
  design-01: design.v.04, design.v.03; agent object beneficiary purpose
  destroy-01: destroy.v; agent object instrument
  develop-02: develop.v, develop.v.10 if not has ARG0 and has ARG1(is economy.n.01|country.n.02|region.n.03|society.n.01); agent object source beneficiary
  devise-01: devise.v.01
  dismantle-01: dismantle.v.02
  draft-01: draft.v.01; agent object beneficiary partner
  draw-01: draw.v, drawing.n.02; agent object beneficiary
  effect-03: effect.v.01, effect.n.01
  envision-01: envision.v
  eradicate-01: eradicate.v.02
  erect-01: erect.v.01
  execute-02: execute.v.03, execute.v.05, execution.n.02; agent object beneficiary instrument
  fabricate-01: fabricate.v.02; agent object material
  fake-01: fake.v.01
  fancy-01: fancy.v.01; agent object complement
  fantasize-01: fantasize.v.01
  farm-01: farm.v.03, farm.v.01 if not has ARG1|ARG2; agent object object
  fix-01: fix.v.04; agent object - beneficiary
  forge-01: forge.v.02
  forge-02: forge.v.03; agent object material
  formulate-01: formulate.v.02; agent object material
  fulfill-01: fulfill.v.01, fulfill.v.03
  generate-01: generate.v.01, generate.v.03, generation.n.05; agent object source beneficiary
  give-rise-to-10: cause.v.01; agent - object
  grow-03: grow.v.07, grow.v.08, cultivation.n.02; agent object source
  hold-04: hold.v.03; agent object partner
  illustrate-02: illustrate.v.03; agent object beneficiary
  imagine-01: imagine.v.01; agent object complement
  imitate-01: imitate.v.01
  incentivize-01: motivate.v.01; agent object complement
  induce-01: induce.v.01, induce.v.02 if has ARG2 and has ARG1(person); agent object object/complement
  initiate-01: initiate.v.01; agent object instrument
  innovate-01: innovate.v.01
  institute-01: institute.v.01
  introduce-02: introduce.v.02, introduce.v.08, introduction.n.01; agent object goal
  invent-01: invent.v.01, invent.v.02, invention.n.02
  knit-01: knit.v.01; agent object material
  make-01: make.v; agent object material beneficiary
  make-up-10: make_up.v.05; agent object material
  manufacture-01: manufacture.v.01, manufacture.n.02; agent object material beneficiary
  map-01: map.v.01
  mimic-01: mimic.v.01
  mix-up-02: mix_up.v.01; agent object partner
  motivate-01: motivate.v.01; agent object complement
  move-03: move.v.10; agent object complement
  paint-02: paint.v, painting.n.01; agent object beneficiary
  perform-01: perform.v.03; agent object instrument
  perform-02: perform.v, perform.v.02 if not has ARG1, performance.n.05; agent object manner
  phase-out-01: phase_out.v
  picture-01: picture.v.01
  pioneer-01: pioneer.v
  play-02: play.v.04
  play-11: play.v.06, play.v.18 if has ARG1(is artifact.n.01) and not has ARG1(is musical_instrument.n.01); agent object object/instrument
  prepare-01: prepare.v.02, prepare.v.03; agent object material beneficiary
  print-01: print.v.01, printing.n.02; agent object beneficiary
  produce-01: produce.v; agent object material beneficiary
  program-01: program.v.02; agent object complement
  prompt-02: prompt.v.01; agent object complement
  put-up-13: put_up.v.03, put_up.v.01
  realize-02: realize.v.03; agent object source
  rebuild-01: rebuild.v.01
  renew-01: renew.v
  reproduce-01: reproduce.v.01, reproduce.v.02 if not has ARG1, reproduction.n.04
  rhyme-01: rhyme.v; agent agent/object partner
  set-off-05: set_off.v.01, set_off.v.04
  shape-01: shape.v.02, shape.v.01 if has ARG1(is abstraction.n.06), shape.n.01; agent object goal
  simulate-01: simulate.v.02; agent object instrument
  sing-01: sing.v; agent object recipient
  sketch-01: sketch.v.01; agent object beneficiary
  spark-01: spark.v.01
  stage-01: stage.v, stage.v.02 if not has ARG1(is dramatic_composition.n.01|show.n.03)
  star-01: star.v.02; - agent place complement
  streamline-01: streamline.v
  take-out-27: destroy.v.01
  tear-down-05: tear_down.v.01
  trigger-01: trigger.v.01
  undertake-01: undertake.v.01, undertake.v.02
  weave-01: weave.v.02; agent object goal
  wreak-01: wreak.v.01; agent object goal
