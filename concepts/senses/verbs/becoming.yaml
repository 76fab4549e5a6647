# The senses of verbs of becoming: which is the everyday one, and what tells them apart.
concepts:
  degrade.v.90: { parent: decompose.v.01, gloss: break a molecule down }
  dimerize.v.90: { parent: change.v.02, gloss: join into a dimer }
  downregulate.v.90: { parent: decrease.v.02, gloss: lower the expression of }
  refresh.v.90: { parent: update.v.03, gloss: load or show anew }
  upregulate.v.90: { parent: increase.v.02, gloss: raise the expression of }
everyday: >-
  abate.v.02 adapt.v.02 age.v.02 black_out.v.02 boom.v.05 break_down.v.04 cap.v.02 catch_on.v.02 circumscribe.v.02
  combine.v.02 cool_down.v.03 crystallise.v.02 crystallize.v.03 cut_back.v.02 dawn.v.03 decay.v.03 decline.v.04
  derive.v.03 die_down.v.02 dissolve.v.02 drown.v.03 ease_up.v.02 erupt.v.05 evolve.v.02 expand.v.02 explode.v.02
  extend.v.10 fluctuate.v.03 freeze.v.02 fry.v.02 go_bad.v.02 go_off.v.02 grind.v.05 grow.v.03 heighten.v.02
  hold_down.v.02 increase.v.02 inflate.v.02 light_up.v.02 maximise.v.02 mill.v.02 minimise.v.02 mitigate.v.02
  obliterate.v.03 oxidise.v.02 pulverise.v.03 rectify.v.04 refresh.v.90 ripen.v.02 settle_down.v.02 shrink.v.04
  slump.v.03 snap.v.03 solidify.v.02 splinter.v.03 steam.v.06 stew.v.03 subdivide.v.02 suppress.v.05 swell.v.03
  taper_off.v.02 truncate.v.03 vaporise.v.03 vaporize.v.02 warm_up.v.03 warp.v.02 wilt.v.02
fillers:
  appreciate.v.04: { agent: currency.n.01 }
  bake.v.01: { object: bread.n.01 cake.n.03 }
  belch.v.02: { agent: volcano.n.01 }
  bloom.v.01: { agent: flower.n.01 }
  blossom.v.01: { agent: flower.n.01 tree.n.01 }
  blossom.v.02: { agent: talent.n.01 }
  blow_up.v.01: { object: bridge.n.01 building.n.01 }
  blow_up.v.02: { object: photograph.n.01 }
  blow_up.v.07: { object: balloon.n.02 }
  boil.v.01: { agent: water.n.01 }
  boil.v.02: { object: egg.n.02 vegetable.n.01 pasta.n.02 }
  break.v.02: { agent: glass.n.02 window.n.01 rope.n.01 branch.n.02 }
  break.v.17: { agent: machine.n.01 }
  break_down.v.04: { agent: car.n.01 machine.n.01 }
  bud.v.01: { agent: plant.n.02 }
  build.v.02: { agent: tension.n.01 pressure.n.02 }
  burn.v.03: { agent: fire.n.01 wood.n.01 candle.n.01 }
  change.v.05: { object: clothing.n.01 }
  climb.v.03: { agent: price.n.02 temperature.n.01 }
  concentrate.v.01: { object: liquid.n.01 }
  condense.v.02: { object: text.n.01 }
  convert.v.03: { agent: person.n.01 }
  crash.v.11: { agent: market.n.01 stock_market.n.01 price.n.02 }
  cut.v.02: { object: cost.n.01 budget.n.01 tax.n.01 price.n.02 spending.n.01 }
  decay.v.02: { agent: building.n.01 }
  decline.v.01: { agent: health.n.01 }
  decline.v.04: { agent: number.n.01 population.n.01 }
  detonate.v.01: { object: bomb.n.01 }
  develop.v.03: { object: skill.n.01 habit.n.02 }
  develop.v.10: { agent: economy.n.01 country.n.01 city.n.01 }
  die.v.04: { agent: engine.n.01 machine.n.01 battery.n.02 }
  differentiate.v.04: { agent: cell.n.02 }
  dissolve.v.02: { object: sugar.n.01 salt.n.02 }
  drop.v.03: { agent: price.n.02 temperature.n.01 rate.n.02 }
  erupt.v.05: { agent: volcano.n.01 }
  explode.v.01: { object: bomb.n.01 }
  explode.v.02: { agent: bomb.n.01 }
  extend.v.10: { object: deadline.n.01 time_period.n.01 contract.n.01 }
  fail.v.04: { agent: machine.n.01 engine.n.01 }
  fan.v.02: { object: fear.n.01 anger.n.01 }
  fire.v.03: { object: pottery.n.01 }
  flare_up.v.02: { agent: conflict.n.01 }
  flourish.v.01: { agent: plant.n.02 }
  freeze.v.02: { agent: water.n.01 lake.n.01 river.n.01 }
  gain.v.07: { object: speed.n.01 }
  germinate.v.01: { agent: seed.n.01 }
  get.v.02: { complement: any }
  get.v.04: { object: treatment.n.01 education.n.01 }
  go_off.v.02: { agent: alarm_clock.n.01 alarm.n.02 }
  grill.v.01: { object: meat.n.01 fish.n.02 }
  grind.v.05: { object: coffee_bean.n.01 grain.n.02 pepper.n.03 meat.n.01 }
  grow.v.01: { complement: any }
  grow.v.02: { agent: market.n.01 company.n.01 business.n.01 economy.n.01 population.n.01 }
  grow.v.03: { agent: plant.n.02 animal.n.01 child.n.01 }
  have.v.11: { object: operation.n.06 accident.n.01 }
  heal.v.01: { agent: wound.n.01 }
  inflate.v.02: { object: balloon.n.02 tire.n.01 }
  light.v.01: { object: room.n.01 street.n.01 }
  melt.v.02: { agent: ice.n.01 snow.n.01 }
  modify.v.02: { object: noun.n.01 verb.n.01 }
  mount.v.02: { agent: tension.n.01 pressure.n.02 debt.n.02 }
  pick_up.v.13: { agent: economy.n.01 business.n.02 }
  poach.v.02: { object: egg.n.02 }
  raise.v.01: { object: price.n.02 tax.n.01 temperature.n.01 wage.n.01 }
  recover.v.03: { agent: economy.n.01 market.n.01 }
  ripen.v.02: { agent: edible_fruit.n.01 }
  rise.v.02: { agent: price.n.02 temperature.n.01 rate.n.01 rate.n.02 cost.n.01 }
  rise.v.09: { agent: tension.n.01 }
  rust.v.01: { agent: metal.n.01 }
  set.v.14: { agent: concrete.n.01 jelly.n.01 }
  set_off.v.04: { object: bomb.n.01 }
  shrink.v.05: { agent: economy.n.01 market.n.01 }
  slash.v.04: { object: price.n.02 cost.n.01 budget.n.01 }
  spoil.v.02: { agent: food.n.01 food.n.02 milk.n.01 }
  sprout.v.01: { agent: plant.n.02 seed.n.01 }
  steam.v.06: { object: food.n.02 }
  stretch.v.04: { agent: rubber.n.01 fabric.n.01 }
  subside.v.01: { agent: storm.n.01 pain.n.01 }
  swell.v.03: { agent: body_part.n.01 }
  take.v.24: { object: temperature.n.01 pulse.n.03 blood_pressure.n.01 }
  thrive.v.01: { agent: plant.n.02 }
  trim.v.03: { object: budget.n.01 cost.n.01 }
  turn.v.02: { complement: any }
  turn.v.14: { agent: leaf.n.01 }
  turn_down.v.05: { object: volume.n.06 radio.n.02 music.n.01 }
  unfold.v.01: { agent: story.n.02 event.n.01 }
  warp.v.02: { agent: wood.n.01 }
  wear_out.v.03: { agent: shoe.n.01 tire.n.01 }
  wilt.v.02: { agent: plant.n.02 }
  wither.v.01: { agent: plant.n.02 }
cues:
  accelerate.v.01: { object: intangible }
  blow_up.v.07: { object: =balloon }
  break.v.02: { sole: device.n.01 }
  break_down.v.04: { object: =door =wall =barrier }
  break_down.v.07: { object: substance.n.01 }
  bring_down.v.06: { object: =price =cost =rate }
  build_up.v.01: { object: =strength =reserve =force =army }
  build_up.v.02: { sole: =stress =dust =pressure }
  crack.v.01: { object: =code =joke }
  cut.v.02: { object: possession.n.02 =emission =staff }
  decline.v.04: { sole: =rate =quality =level =industry =empire }
  degrade.v.90: { near: biology }
  develop.v.10: { sole: =country =economy =city =relationship =industry }
  die.v.01: { sole: plant.n.02 =battery =fire }
  die.v.04: { sole: =engine }
  drop.v.03: { sole: =price =temperature =rate =level }
  enhance.v.01: { object: =image }
  extend.v.10: { object: =influence =deadline =contract =invitation =thanks }
  fade.v.01: { sole: =voice =sound =color }
  fail.v.04: { sole: device.n.01 }
  fall.v.11: { sole: =number =sale =population =profit }
  freeze.v.02: { object: =asset =price =wage =account =program food.n.02 food.n.01 }
  gain.v.07: { object: =speed =momentum =popularity =strength }
  gather.v.09: { object: =speed }
  get.v.04: { object: =treatment =education }
  go.v.17: { sole: =pain }
  go_down.v.03: { sole: =price =temperature =rate }
  grow.v.02: { sole: =economy =company =market }
  grow.v.03:
    object: =cell =bacteria =hair
    sole: =number =population =demand =concern =interest =tension =fear =pressure =hair =sale =cell =bacteria =tumor
  harden.v.01: { object: =attitude =stance =position }
  hold_up.v.03: { object: =traffic =process }
  improve.v.02: { sole: =health =weather =quality =skill }
  increase.v.01: { sole: =price =temperature =rate =level =tension =risk }
  increase.v.02:
    object: >-
      =risk =efficiency =productivity =ability =awareness =possibility =activity =price =speed =temperature =level =rate
      =power =size
  incur.v.02: { object: =loss }
  light.v.01: { object: =room =street =way }
  mount.v.02: { sole: =pressure =tension =concern }
  pick_up.v.13: { sole: =economy =sale =business }
  raise.v.01: { object: =cattle =rate =wage =salary =fee =suspicion =doubt animal.n.01 }
  receive.v.02: { object: act.n.02 =attention =damage =criticism =injury =call =distinction }
  reduce.v.01: { object: =price =risk =temperature =level =rate =pressure =pain =stress =speed =cost =emission =size =weight =burden }
  rise.v.02: { sole: =market =share =stock }
  rise.v.09: { sole: =tension }
  set_off.v.04: { object: =bomb }
  shatter.v.01: { object: =record }
  shrink.v.04: { sole: =population }
  take_on.v.01: { object: =meaning =significance =color }
  trim.v.03: { object: possession.n.02 =workforce }
  turn_down.v.05: { object: =volume =heat }
