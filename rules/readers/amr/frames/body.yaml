# The body, eating and using up. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abstain-01: abstain.v, abstain.v.01 if not has ARG1
  alleviate-01: alleviate.v.01
  apply-02: apply.v.01, apply.v.02 if not has ARG0, apply.v.08, application.n.01; agent object goal
  bathe-01: bathe.v.01; agent agent/object place
  beam-02: smile.v.01; agent
  bear-02: bear.v.02
  behave-01: behave.v.01; agent manner
  bleed-01: bleed.v.01; agent/cause agent
  blink-01: blink.v.01
  blush-01: blush.v.01; agent cause
  bounce-back-02: recover.v.02; - agent
  breakfast-01: breakfast.v.01
  breathe-01: breathe.v.01; agent object goal
  breathe-02: breathe.v; agent object recipient
  cater-01: cater.v; agent object recipient
  chew-01: chew.v.01
  chill-02: relax.v.01; agent
  choke-01: choke.v.05, choke.v.03 if has ARG0; agent object cause
  chuckle-01: chuckle.v; agent
  cleanse-01: cleanse.v; agent source object
  clothe-01: clothe.v; agent object place
  coat-01: coat.v.02; agent object instrument
  come-down-22: come_down.v.04; - agent object
  come-to-27: come_to.v.04; - agent
  conceive-02: conceive.v.03
  conduct-02: behave.v.01; agent manner
  consume-01: consume.v.05, consume.v.02
  contract-04: contract.v.04; - agent object source
  cough-01: cough.v.01; agent
  crave-01: crave.v.01
  cry-02: cry.v.02; agent cause
  cure-01: cure.v.01; agent object about instrument
  deplete-01: deplete.v.01; agent object about
  digest-01: digest.v.01
  dine-01: dine.v.01
  doze-01: doze.v; agent
  dress-01: dress.v, dress.v.02 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent object place
  dress-up-02: dress_up.v.01; agent agent/object complement
  drink-01: drink.v, drinking.n.02; agent object source
  ease-02: ease.v
  eat-01: eat.v.01
  emit-01: emit.v.01, emit.v.02
  employ-02: employ.v.01; agent object purpose
  exercise-01: exercise.v.01
  exercise-02: exercise.v, exercise.v.03 if has ARG1
  exert-01: exert.v.01, exert.v.02; agent object goal
  exhaust-01: exhaust.v.01, exhaust.v.02 if not has ARG1(is animate)
  exploit-01: exploit.v.02, exploit.v.01, exploitation.n.02; agent object purpose
  faint-01: faint.v.01; agent
  fall-over-11: fall_over.v.01; - agent
  fast-01: fast.v; agent
  feast-01: feast.v
  feed-01: feed.v.01, feed.v.02 if not has ARG1 => agent - object; agent object recipient
  fill-06: fill.v.05
  flush-03: flush.v.01, blush.n.02; agent/cause agent
  frown-01: frown.v.01; agent
  gasp-01: gasp.v.01
  get-up-26: get_up.v.02; causer agent time
  giggle-01: giggle.v.01; agent
  glare-01: glare.v.01
  grin-01: grin.v.01; agent
  harm-01: harm.v.01; agent object instrument
  hatch-01: hatch.v.01, hatch.v.02
  have-05: have.v.18
  have-instrument-91: use.v; - agent object
  heal-01: heal.v.03, heal.v.01; agent object about
  host-01: host.v.01
  infect-01: infect.v.01; agent object instrument
  ingest-01: ingest.v
  inhale-01: inhale.v.01
  inject-01: inject.v.01, inject.v.02 if not has ARG1(is drug.n.01); agent object goal
  injure-01: injure.v.01; agent object instrument
  laugh-01: laugh.v.01; agent - object
  leverage-01: use.v.01
  meet-01: meet.v.04
  mine-01: mine.v.01, mining.n.01
  nap-01: nap.v; agent
  need-01: need.v.02; agent object purpose
  nourish-01: nourish.v.01; agent object instrument
  nurse-01: nurse.v.01
  operate-02: operate.v.06
  over-02: recover.v.02; - agent source
  overdose-01: overdose.v.01; agent instrument
  pant-01: pant.v.01; agent
  pass-out-11: pass_out.v.01; agent
  power-01: power.v.01; agent object instrument
  prey-01: prey.v
  put-on-08: put_on.v.01, put_on.v.04
  recover-01: recover.v, recovery.n.01; - agent source
  recycle-01: recycle.v.02; agent object goal
  relax-01: relax.v.01, relax.v.02 if has ARG0 and has ARG1 and not has ARG1(person), relax.v.04 if has ARG0 and has ARG1(person); agent agent/object
  relieve-01: relieve.v.01; agent object beneficiary
  run-over-12: run_over.v.01; agent object instrument
  sample-01: sample.v; agent object source
  serve-02: serve.v.06; agent object recipient
  shave-01: shave.v.01; agent object source instrument
  shiver-01: shiver.v.02; - agent
  shrug-01: shrug.v.01; agent object cause
  shudder-01: shudder.v; - agent cause
  sigh-02: sigh.v.01; agent
  sip-01: sip.v.01; agent object source
  sleep-01: sleep.v.01; agent - time-to
  sleep-02: sleep.v.01; agent partner
  smile-01: smile.v.01; agent - object
  smoke-02: smoke.v, smoking.n.01
  sneeze-01: sneeze.v.01; agent
  sob-01: sob.v.01; agent cause
  spit-01: spit.v.01; agent object goal
  starve-01: starve.v.01, starve.v.03 if has ARG0 and has ARG1; agent agent/object
  stream-02: stream.v.02, stream.n.02; - agent path
  suck-01: suck.v.01; agent object source
  suffocate-01: suffocate.v.07; - agent
  sustain-02: sustain.v.02
  swallow-01: swallow.v.01
  sweat-01: sweat.v.01; agent
  take-off-07: take_off.v.06, take_off.v.02; agent object source
  tap-03: tap.v.04
  throw-up-05: throw_up.v.01
  tipple-01: tipple.v.01
  torture-01: torture.v.02
  traumatize-01: traumatize.v; agent object instrument
  treat-03: treat.v.03; agent object object/cause instrument
  use-01: use.v; agent object complement|purpose
  use-up-04: use_up.v.01; agent object purpose
  utilize-01: utilize.v.01
  vomit-01: vomit.v
  wake-01: wake.v.02, wake.v.05 if has ARG0 and has ARG1; agent agent/object source
  wake-up-02: wake_up.v.02, wake_up.v.01 if has ARG0 and has ARG1; agent agent/object source
  wear-01: wear.v.01, wear.v.03
  weep-01: weep.v.01; agent cause
  wink-01: wink.v; agent - object
  work-out-03: work_out.v.04; agent
  wound-01: wound.v.01, wound.n.01; agent object instrument
  yawn-01: yawn.v.01; agent
