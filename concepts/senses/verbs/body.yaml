# The senses of verbs of the body: which is the everyday one, and what tells them apart.
everyday: >-
  abstain.v.02 administer.v.04 cackle.v.03 care_for.v.03 consume.v.05 cry.v.02 devour.v.04 drool.v.02 ease.v.02
  ejaculate.v.02 energise.v.02 exercise.v.04 exploit.v.02 feed.v.02 forage.v.02 gargle.v.02 get_up.v.02 groom.v.02
  harness.v.02 immunize.v.02 inoculate.v.03 intoxicate.v.02 medicate.v.02 prey.v.02 recover.v.02 recuperate.v.04
  recycle.v.02 shiver.v.02 shower.v.03 squint.v.03 stream.v.02 taint.v.02 take_off.v.06 tan.v.02 tire.v.02 torture.v.02
  urinate.v.02 wake.v.02 wake_up.v.02 wince.v.02 work_out.v.04
fillers:
  administer.v.04: { object: medicine.n.02 drug.n.01 }
  affect.v.02: { agent: drug.n.01 }
  apply.v.01: { object: method.n.01 theory.n.01 }
  arrange.v.05: { object: flower.n.01 flower.n.02 }
  avoid.v.04: { object: alcohol.n.01 }
  bear.v.02: { object: child.n.01 }
  black_out.v.04: { agent: person.n.01 }
  blow.v.01: { agent: person.n.01 }
  blow.v.03: { object: nose.n.01 }
  breastfeed.v.01: { object: baby.n.01 }
  breed.v.04: { agent: animal.n.01 }
  burn.v.14: { object: calorie.n.02 }
  catch.v.19: { object: disease.n.01 cold.n.01 }
  clap.v.04: { object: hand.n.01 }
  collapse.v.02: { agent: person.n.01 }
  consume.v.02: { object: food.n.01 }
  consume.v.05: { object: energy.n.01 fuel.n.01 }
  contract.v.04: { object: disease.n.01 }
  crane.v.01: { object: neck.n.01 }
  cure.v.01: { object: disease.n.01 patient.n.01 }
  deliver.v.12: { object: baby.n.01 }
  develop.v.04: { object: disease.n.01 symptom.n.01 }
  digest.v.01: { object: food.n.01 }
  down.v.01: { object: beverage.n.01 }
  dress.v.02: { object: child.n.01 }
  dress.v.14: { object: wound.n.01 }
  drop_off.v.02: { agent: person.n.01 }
  emit.v.01: { object: gas.n.02 }
  employ.v.01: { object: method.n.01 }
  enjoy.v.02: { object: freedom.n.01 privilege.n.01 }
  exercise.v.01: { object: right.n.01 power.n.01 }
  exercise.v.03: { object: muscle.n.01 }
  exhaust.v.01: { object: person.n.01 }
  exhaust.v.02: { object: resource.n.01 money.n.01 }
  exploit.v.01: { object: worker.n.01 }
  exploit.v.02: { object: resource.n.01 }
  extend.v.05: { object: arm.n.01 hand.n.01 leg.n.01 }
  feed.v.01: { object: food.n.02 }
  feed.v.02: { object: animal.n.01 person.n.01 }
  feed.v.06: { agent: animal.n.01 }
  feed_on.v.01: { agent: animal.n.01 }
  fill.v.05: { object: need.n.01 requirement.n.01 }
  finish.v.05: { object: meal.n.01 food.n.02 }
  flush.v.01: { agent: face.n.01 }
  fracture.v.04: { agent: bone.n.01 }
  fulfill.v.03: { object: requirement.n.01 need.n.02 condition.n.02 }
  gain.v.09: { object: weight.n.01 }
  get.v.13: { object: disease.n.01 cold.n.01 }
  gnash.v.01: { object: tooth.n.01 }
  go_through.v.02: { object: document.n.01 }
  grow.v.08: { object: beard.n.01 hair.n.01 }
  harness.v.02: { object: energy.n.01 }
  hatch.v.01: { agent: egg.n.01 chick.n.01 }
  hatch.v.05: { object: egg.n.01 }
  have.v.06: { object: meal.n.01 food.n.02 beverage.n.01 }
  have.v.12: { object: disease.n.01 }
  have.v.16: { object: injury.n.01 }
  hibernate.v.01: { agent: bear.n.01 }
  hold_out.v.01: { object: hand.n.01 }
  incubate.v.02: { object: egg.n.01, agent: bird.n.01 }
  irrigate.v.02: { object: wound.n.01 }
  irritate.v.02: { object: skin.n.01 eye.n.01 }
  keep.v.11: { object: family.n.01 }
  light.v.02: { object: cigarette.n.01 cigar.n.01 }
  meet.v.04: { object: target.n.05 goal.n.01 need.n.01 quota.n.02 requirement.n.01 standard.n.01 need.n.02 demand.n.02 }
  mine.v.01: { object: coal.n.01 ore.n.01 }
  multiply.v.03: { agent: animal.n.01 bacteria.n.01 }
  nurse.v.01: { object: patient.n.01 }
  nurse.v.05: { object: baby.n.01 }
  operate.v.06: { agent: surgeon.n.01 doctor.n.01 }
  operate_on.v.01: { agent: surgeon.n.01 }
  peck.v.02: { agent: bird.n.01 }
  puff.v.01: { object: cigar.n.01 }
  pupate.v.01: { agent: larva.n.01 }
  put_on.v.01: { object: clothing.n.01 }
  quell.v.02: { object: fear.n.01 }
  quench.v.01: { object: thirst.n.01 }
  recover.v.02: { agent: patient.n.01 }
  release.v.06: { object: hormone.n.01 }
  revive.v.01: { object: patient.n.01 }
  run_over.v.01: { agent: car.n.01 }
  satisfy.v.03: { object: requirement.n.01 condition.n.02 need.n.02 }
  serve.v.06: { object: dish.n.02 food.n.01 food.n.02 beverage.n.01 }
  shake.v.02: { agent: hand.n.01 voice.n.02 }
  shed.v.04: { object: skin.n.01 }
  smoke.v.01: { agent: person.n.01, object: cigarette.n.01 }
  soothe.v.02: { object: pain.n.01 }
  sprain.v.01: { object: ankle.n.01 wrist.n.01 }
  sterilize.v.02: { object: animal.n.01 }
  stretch.v.02: { object: limb.n.01 }
  suffer.v.02: { object: injury.n.01 }
  sustain.v.02: { object: injury.n.01 damage.n.01 }
  swallow.v.01: { object: tablet.n.04 }
  take.v.18: { object: medicine.n.02 pill.n.02 drug.n.01 vitamin.n.01 }
  take_off.v.06: { object: clothing.n.01 }
  tap.v.04: { object: resource.n.01 }
  toast.v.02: { object: person.n.01 }
  torture.v.02: { object: prisoner.n.01 }
  treat.v.03: { agent: doctor.n.01, object: patient.n.01 disease.n.01 injury.n.01 }
  try.v.04: { object: food.n.02 beverage.n.01 }
  try.v.09: { object: clothing.n.01 }
  try_on.v.01: { object: clothing.n.01 }
  twist.v.10: { object: ankle.n.01 wrist.n.01 }
  use.v.02: { object: drug.n.01 }
  wake.v.05: { object: entity.n.01 person.n.01 }
  wash.v.02: { object: body_part.n.01 }
  water.v.03: { agent: eye.n.01 }
  wear_out.v.01: { object: person.n.01 }
cues:
  apply.v.01: { object: =theory =knowledge =technology =method }
  blow.v.03: { object: =nose }
  bring_back.v.02: { object: =memory }
  burn.v.14: { object: =calorie }
  catch.v.19: { object: disease.n.01 }
  contract.v.04: { object: disease.n.01 }
  cure.v.01: { object: disease.n.01 }
  deliver.v.12: { object: =baby }
  develop.v.04: { sole: disease.n.01 }
  drain.v.02: { object: =energy =battery }
  dress.v.14: { object: =wound }
  drink.v.01: { object: beverage.n.01 }
  ease.v.02: { object: =restriction =tension =sanction }
  employ.v.01: { object: =method =technique =strategy =technology =force }
  enjoy.v.02: { object: =freedom =right =benefit =privilege }
  exercise.v.01: { object: =right =power =authority =influence =option }
  exercise.v.04: { object: =caution =care }
  exert.v.01: { object: =pressure =effect }
  exhaust.v.02: { object: =resource =option =supply =fund }
  extend.v.05: { object: body_part.n.01 =help }
  feed.v.02: { object: =family =population =fear =speculation }
  freeze.v.03: { sole: person.n.01 }
  heal.v.03: { object: feeling.n.01 =wound }
  put_on.v.01: { object: =glasses =music =record headdress.n.01 footwear.n.02 =light =makeup }
  put_on.v.09: { object: =weight }
  put_out.v.04: { object: =hand }
  recover.v.02: { sole: =company }
  relax.v.01: { object: =rule =restriction =law }
  relieve.v.01: { object: =stress }
  serve.v.06: { object: =purpose =function =role =customer =guest =community =society =public }
  smoke.v.01: { object: =cigarette =cigar =pipe =fish =meat =salmon }
  suffer.v.02: { object: =injury =wound }
  sustain.v.02: { object: =injury }
  swallow.v.01: { object: =anger =tear =pride }
  take_off.v.06: { object: =lid }
  try.v.09: { object: clothing.n.01 }
  use.v.01: { object: artifact.n.01 }
  waste.v.06: { object: =resource }
