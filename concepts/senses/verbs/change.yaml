# The senses of verbs of change: which is the everyday one, and what tells them apart.
concepts:
  degrade.v.90: { parent: decompose.v.01, gloss: break a molecule down }
  dephosphorylate.v.90: { parent: change.v.01, gloss: take a phosphate group from }
  dimerize.v.90: { parent: change.v.02, gloss: join into a dimer }
  downregulate.v.90: { parent: decrease.v.02, gloss: lower the expression of }
  methylate.v.90: { parent: change.v.01, gloss: add a methyl group to }
  phosphorylate.v.90: { parent: change.v.01, gloss: add a phosphate group to }
  refresh.v.90: { parent: update.v.03, gloss: load or show anew }
  transfect.v.90: { parent: change.v.01, gloss: put foreign nucleic acid into }
  ubiquitinate.v.90: { parent: change.v.01, gloss: add ubiquitin to }
  upregulate.v.90: { parent: increase.v.02, gloss: raise the expression of }
everyday: >-
  abate.v.02 abbreviate.v.02 activate.v.02 adapt.v.02 age.v.02 animate.v.03 appear.v.02 black_out.v.02 blow.v.02
  blow_out.v.02 boil.v.03 boom.v.05 branch.v.02 break.v.05 break_down.v.04 cap.v.02 catch_on.v.02 char.v.02 chill.v.02
  circumscribe.v.02 civilise.v.02 civilize.v.02 coincide.v.02 colour.v.05 combine.v.02 constrain.v.03 convert.v.02
  cool_down.v.03 crystallise.v.02 crystallize.v.03 cultivate.v.04 cut_back.v.02 dampen.v.02 dawn.v.03 deactivate.v.02
  decay.v.03 decline.v.04 degrade.v.03 denature.v.02 derive.v.03 destabilise.v.02 destabilize.v.02 die_down.v.02
  dim.v.03 disrupt.v.03 dissolve.v.02 disturb.v.04 domesticate.v.03 drain.v.03 drown.v.03 ease_up.v.02 elevate.v.03
  emit.v.02 erode.v.02 erupt.v.05 evolve.v.02 expand.v.02 explode.v.02 extend.v.10 extinguish.v.02 ferment.v.03
  fertilise.v.02 flicker.v.02 flood.v.02 fluctuate.v.03 flush.v.05 form.v.04 foul.v.02 fracture.v.03 freeze.v.02
  fry.v.02 give_off.v.02 go_bad.v.02 go_off.v.02 grind.v.05 grow.v.03 hang_on.v.02 hang_up.v.03 heat_up.v.02
  heighten.v.02 hold_down.v.02 impact.v.02 inactivate.v.02 increase.v.02 inflate.v.02 infuse.v.02 inundate.v.02
  invert.v.02 irradiate.v.03 kindle.v.02 launch.v.04 leak.v.03 light.v.04 light_up.v.02 lower.v.02 magnetise.v.02
  marshal.v.03 maximise.v.02 mechanise.v.03 mechanize.v.03 mess.v.02 mill.v.02 minimise.v.02 mitigate.v.02 modify.v.03
  modulate.v.03 nail_down.v.03 nationalise.v.02 naturalise.v.03 neutralise.v.03 neutralize.v.02 obliterate.v.03
  overhaul.v.02 overload.v.02 oxidise.v.02 patch.v.03 polarise.v.02 polarize.v.02 popularise.v.02 popularize.v.02
  pulverise.v.03 put_out.v.05 quantify.v.02 ready.v.02 recharge.v.02 rectify.v.04 refresh.v.90 regenerate.v.05
  rerun.v.04 restart.v.02 revive.v.04 revolutionise.v.02 ripen.v.02 scald.v.04 sensitise.v.04 sequester.v.05
  service.v.02 settle_down.v.02 shine.v.02 shrink.v.04 slump.v.03 smash.v.02 snap.v.03 soften.v.06 solidify.v.02
  splinter.v.03 stain.v.02 standardise.v.02 steam.v.06 steep.v.02 stew.v.03 stick_to.v.02 subdivide.v.02 suppress.v.05
  suspend.v.04 swell.v.03 synchronise.v.06 take_out.v.03 tame.v.04 taper_off.v.02 temper.v.04 tinge.v.02 transform.v.02
  truncate.v.03 turn_to.v.02 upgrade.v.02 vaporise.v.03 vaporize.v.02 warm.v.02 warm_up.v.03 warp.v.02 wash_up.v.04
  wilt.v.02 wipe_out.v.02 wrap_up.v.02
fillers:
  abuse.v.02: { object: power.n.01 authority.n.01 }
  abuse.v.04: { object: drug.n.01 alcohol.n.01 }
  adopt.v.05: { object: child.n.01 baby.n.01 }
  appear.v.03: { agent: article.n.01 }
  appreciate.v.04: { agent: currency.n.01 }
  attack.v.05: { object: problem.n.01 }
  bake.v.01: { object: bread.n.01 cake.n.03 }
  beam.v.02: { agent: sun.n.01 }
  belch.v.02: { agent: volcano.n.01 }
  bloom.v.01: { agent: flower.n.01 }
  blossom.v.01: { agent: flower.n.01 tree.n.01 }
  blossom.v.02: { agent: talent.n.01 }
  blow.v.02: { agent: wind.n.01 }
  blow_out.v.02: { object: candle.n.01 }
  blow_up.v.01: { object: bridge.n.01 building.n.01 }
  blow_up.v.02: { object: photograph.n.01 }
  blow_up.v.05: { agent: bomb.n.01 }
  blow_up.v.07: { object: balloon.n.02 }
  bluster.v.01: { agent: wind.n.01 }
  boil.v.01: { agent: water.n.01 }
  boil.v.02: { object: egg.n.02 vegetable.n.01 pasta.n.02 }
  boil.v.03: { object: water.n.01 }
  break.v.02: { agent: glass.n.02 window.n.01 rope.n.01 branch.n.02 }
  break.v.03: { object: machine.n.01 device.n.01 }
  break.v.05: { object: heart.n.01 glass.n.02 window.n.01 dish.n.01 stick.n.01 bone.n.01 }
  break.v.17: { agent: machine.n.01 }
  break_down.v.04: { agent: car.n.01 machine.n.01 }
  break_off.v.02: { object: negotiation.n.01 }
  break_out.v.02: { agent: war.n.01 }
  brew.v.02: { object: tea.n.01 coffee.n.01 }
  brush.v.05: { object: dust.n.01 crumb.n.03 }
  bud.v.01: { agent: plant.n.02 }
  build.v.02: { agent: tension.n.01 pressure.n.02 }
  burn.v.03: { agent: fire.n.01 wood.n.01 candle.n.01 }
  can.v.01: { object: food.n.02 }
  change.v.01: { object: term.n.03 }
  change.v.05: { object: clothing.n.01 }
  change.v.06: { object: money.n.01 currency.n.01 }
  change.v.10: { object: diaper.n.01 }
  charge.v.24: { object: battery.n.02 }
  clear.v.02: { object: path.n.02 land.n.02 }
  clear.v.03: { agent: sky.n.01 weather.n.01 fog.n.01 }
  clear_up.v.04: { agent: weather.n.01 sky.n.01 }
  climb.v.03: { agent: price.n.02 temperature.n.01 }
  cloud_over.v.01: { agent: sky.n.01 }
  come_out.v.02: { agent: book.n.01 magazine.n.01 }
  complete.v.01: { object: work.n.01 form.n.08 }
  concentrate.v.01: { object: liquid.n.01 }
  condense.v.02: { object: text.n.01 }
  conquer.v.01: { object: fear.n.01 }
  convert.v.03: { agent: person.n.01 }
  convert.v.04: { object: currency.n.01 }
  convert.v.05: { object: person.n.01 }
  crack.v.11: { object: nut.n.01 egg.n.02 }
  crash.v.11: { agent: market.n.01 stock_market.n.01 price.n.02 }
  cure.v.02: { object: meat.n.01 }
  cut.v.02: { object: cost.n.01 budget.n.01 tax.n.01 price.n.02 spending.n.01 }
  cut_off.v.02: { object: supply.n.01 electricity.n.01 }
  cut_out.v.06: { agent: engine.n.01 }
  decay.v.02: { agent: building.n.01 }
  decline.v.01: { agent: health.n.01 }
  decline.v.04: { agent: number.n.01 population.n.01 }
  detonate.v.01: { object: bomb.n.01 }
  devastate.v.02: { object: person.n.01 }
  develop.v.03: { object: skill.n.01 habit.n.02 }
  develop.v.06: { object: land.n.02 }
  develop.v.09: { agent: situation.n.01 story.n.01 }
  develop.v.10: { agent: economy.n.01 country.n.01 city.n.01 }
  die.v.04: { agent: engine.n.01 machine.n.01 battery.n.02 }
  differentiate.v.04: { agent: cell.n.02 }
  dissolve.v.02: { object: sugar.n.01 salt.n.02 }
  dress.v.06: { object: fish.n.02 }
  drop.v.03: { agent: price.n.02 temperature.n.01 rate.n.02 }
  drop.v.07: { object: charge.n.02 lawsuit.n.01 plan.n.01 }
  drown.v.02: { object: sorrow.n.01 }
  emerge.v.03: { agent: fact.n.01 truth.n.01 }
  emit.v.02: { object: light.n.01 }
  erase.v.01: { object: memory.n.01 }
  erode.v.02: { object: soil.n.02 rock.n.01 }
  erupt.v.01: { agent: violence.n.01 war.n.01 }
  erupt.v.05: { agent: volcano.n.01 }
  explode.v.01: { object: bomb.n.01 }
  explode.v.02: { agent: bomb.n.01 }
  extend.v.10: { object: deadline.n.01 time_period.n.01 contract.n.01 }
  extinguish.v.02: { object: fire.n.01 candle.n.01 }
  extract.v.04: { object: oil.n.01 essence.n.02 }
  fade.v.02: { agent: flower.n.01 }
  fail.v.04: { agent: machine.n.01 engine.n.01 }
  fall.v.05: { agent: precipitation.n.03 }
  fan.v.02: { object: fear.n.01 anger.n.01 }
  fill.v.01: { object: form.n.08 glass.n.02 container.n.01 }
  fire.v.03: { object: pottery.n.01 }
  fix.v.01: { object: machine.n.01 car.n.01 device.n.01 }
  flare_up.v.01: { agent: fire.n.01 }
  flare_up.v.02: { agent: conflict.n.01 }
  flourish.v.01: { agent: plant.n.02 }
  flush.v.05: { object: toilet.n.02 }
  focus.v.05: { object: camera.n.01 }
  fog_up.v.01: { agent: window.n.01 }
  freeze.v.02: { agent: water.n.01 lake.n.01 river.n.01 }
  freeze.v.04: { object: food.n.01 food.n.02 }
  gain.v.07: { object: speed.n.01 }
  germinate.v.01: { agent: seed.n.01 }
  get.v.02: { complement: any }
  get.v.04: { object: treatment.n.01 education.n.01 }
  give_out.v.01: { object: light.n.01 heat.n.01 }
  glare.v.02: { agent: sun.n.01 }
  go_off.v.02: { agent: alarm_clock.n.01 alarm.n.02 }
  go_out.v.04: { agent: light.n.02 fire.n.03 candle.n.01 }
  grill.v.01: { object: meat.n.01 fish.n.02 }
  grind.v.05: { object: coffee_bean.n.01 grain.n.02 pepper.n.03 meat.n.01 }
  grow.v.01: { complement: any }
  grow.v.02: { agent: market.n.01 company.n.01 business.n.01 economy.n.01 population.n.01 }
  grow.v.03: { agent: plant.n.02 animal.n.01 child.n.01 }
  have.v.11: { object: operation.n.06 accident.n.01 }
  heal.v.01: { agent: wound.n.01 }
  hurt.v.04: { object: economy.n.01 reputation.n.01 }
  inflate.v.02: { object: balloon.n.02 tire.n.01 }
  inflate.v.03: { object: price.n.02 }
  interrupt.v.03: { object: person.n.01 conversation.n.01 }
  kill.v.90: { object: process.n.90 thread.n.90 software.n.01 session.n.90 }
  launch.v.04: { object: attack.n.01 campaign.n.02 }
  light.v.01: { object: room.n.01 street.n.01 }
  light.v.04: { object: candle.n.01 stove.n.01 }
  make.v.02: { complement: any }
  make.v.27: { object: bed.n.01 }
  melt.v.02: { agent: ice.n.01 snow.n.01 }
  milk.v.01: { object: cow.n.01 }
  modify.v.02: { object: noun.n.01 verb.n.01 }
  mount.v.02: { agent: tension.n.01 pressure.n.02 debt.n.02 }
  organize.v.04: { object: file.n.01 desk.n.01 idea.n.01 }
  pass.v.13: { agent: pain.n.01 storm.n.01 }
  patch.v.90: { object: software.n.01 server.n.03 vulnerability.n.90 }
  pick.v.05: { object: nose.n.01 }
  pick_up.v.13: { agent: economy.n.01 business.n.02 }
  poach.v.02: { object: egg.n.02 }
  polarize.v.01: { object: light.n.01 }
  preserve.v.04: { object: food.n.01 food.n.02 }
  process.v.01: { object: food.n.01 material.n.01 }
  purify.v.01: { object: water.n.01 air.n.01 }
  purify.v.02: { object: soul.n.01 }
  purse.v.01: { object: lip.n.01 }
  put_out.v.05: { object: fire.n.01 fire.n.03 candle.n.01 cigarette.n.01 light.n.02 }
  quell.v.01: { object: riot.n.01 rebellion.n.02 }
  quench.v.02: { object: fire.n.01 }
  raise.v.01: { object: price.n.02 tax.n.01 temperature.n.01 wage.n.01 }
  recharge.v.02: { object: battery.n.02 }
  recover.v.03: { agent: economy.n.01 market.n.01 }
  refine.v.03: { object: petroleum.n.01 sugar.n.01 }
  reform.v.02: { object: criminal.n.01 }
  refresh.v.02: { object: person.n.01 }
  regulate.v.01: { object: temperature.n.01 pressure.n.01 }
  relax.v.02: { object: muscle.n.01 }
  remain.v.01: { complement: any }
  ripen.v.02: { agent: edible_fruit.n.01 }
  rise.v.02: { agent: price.n.02 temperature.n.01 rate.n.01 rate.n.02 cost.n.01 }
  rise.v.09: { agent: tension.n.01 }
  run_out.v.06: { agent: person.n.01 organization.n.01 }
  run_up.v.01: { object: debt.n.01 }
  rust.v.01: { agent: metal.n.01 }
  save.v.06: { object: time.n.02 trouble.n.01 }
  set.v.07: { object: table.n.02 table.n.03 }
  set.v.08: { object: alarm.n.04 clock.n.01 timer.n.01 }
  set.v.14: { agent: concrete.n.01 jelly.n.01 }
  set_off.v.04: { object: bomb.n.01 }
  settle.v.04: { agent: immigrant.n.01 settler.n.01 }
  shake.v.05: { object: confidence.n.01 belief.n.01 }
  shatter.v.02: { object: hope.n.01 dream.n.02 }
  shine.v.02: { agent: sun.n.01 star.n.01 moon.n.01 }
  shine.v.07: { object: flashlight.n.01 }
  shrink.v.05: { agent: economy.n.01 market.n.01 }
  slash.v.04: { object: price.n.02 cost.n.01 budget.n.01 }
  slaughter.v.02: { object: people.n.01 civilian.n.01 }
  smoke.v.02: { agent: chimney.n.01 volcano.n.01 }
  spoil.v.02: { agent: food.n.01 food.n.02 milk.n.01 }
  sprout.v.01: { agent: plant.n.02 seed.n.01 }
  stay.v.01: { complement: any }
  steam.v.06: { object: food.n.02 }
  stretch.v.04: { agent: rubber.n.01 fabric.n.01 }
  subside.v.01: { agent: storm.n.01 pain.n.01 }
  suspend.v.04: { object: operation.n.03 service.n.01 payment.n.01 }
  swell.v.03: { agent: body_part.n.01 }
  take.v.24: { object: temperature.n.01 pulse.n.03 blood_pressure.n.01 }
  take_up.v.01: { object: hobby.n.01 sport.n.01 }
  tame.v.04: { object: animal.n.01 }
  tan.v.01: { object: hide.n.01 }
  thrive.v.01: { agent: plant.n.02 }
  tie.v.05: { object: necktie.n.01 knot.n.02 shoelace.n.01 }
  tighten.v.03: { object: rule.n.01 restriction.n.01 }
  toast.v.01: { object: bread.n.01 }
  treat.v.02: { object: sewage.n.01 waste.n.01 }
  trim.v.03: { object: budget.n.01 cost.n.01 }
  tune.v.02: { object: musical_instrument.n.01 }
  turn.v.02: { complement: any }
  turn.v.14: { agent: leaf.n.01 }
  turn_down.v.05: { object: volume.n.06 radio.n.02 music.n.01 }
  turn_up.v.01: { object: volume.n.06 }
  unfold.v.01: { agent: story.n.02 event.n.01 }
  upset.v.01: { object: balance.n.01 }
  vent.v.02: { object: room.n.01 }
  warp.v.02: { agent: wood.n.01 }
  water.v.01: { object: plant.n.02 garden.n.01 }
  wear_out.v.03: { agent: shoe.n.01 tire.n.01 }
  wilt.v.02: { agent: plant.n.02 }
  wither.v.01: { agent: plant.n.02 }
  work_out.v.01: { object: plan.n.01 solution.n.02 }
cues:
  accelerate.v.01: { object: intangible }
  adhere.v.02: { object: =rule =principle =standard }
  adjust.v.01: { object: =hair =clothes =dress =tie =petal }
  blow.v.02: { sole: =fuse }
  blow_up.v.07: { object: =balloon }
  break.v.01: { object: =journey =tie }
  break.v.02: { sole: device.n.01 }
  break.v.05: { object: device.n.01 =deadlock =trust, sole: =day =dawn =heart }
  break_down.v.04: { object: =door =wall =barrier }
  break_down.v.07: { object: substance.n.01 }
  break_off.v.01: { object: =relation =branch }
  bring_down.v.06: { object: =price =cost =rate }
  build_up.v.01: { object: =strength =reserve =force =army }
  build_up.v.02: { sole: =stress =dust =pressure }
  burn.v.01: { object: =finger =hand, sole: =lamp =candle }
  burn.v.15: { object: =toast }
  change.v.06: { object: =money }
  clear.v.01: { object: =name =debt =obstacle =snow =mine }
  clear.v.02: { object: =land =forest }
  clear.v.03: { sole: =sky =fog }
  clear_up.v.04: { sole: =weather =sky }
  cloud.v.01: { object: =judgment }
  come_down.v.03: { sole: =rain =snow }
  come_out.v.01: { sole: =book =album =product =flower }
  come_out.v.02: { sole: =sun =moon =star }
  complete.v.01: { object: =course }
  complete.v.02: { object: =building =work =novel }
  crack.v.01: { object: =code =joke }
  crack.v.11: { object: =egg =nut }
  cut.v.02: { object: possession.n.02 =emission =staff }
  cut_off.v.02: { object: =electricity =water =power =gas }
  damage.v.01: { object: intangible =reputation }
  dampen.v.02: { object: intangible }
  decline.v.04: { sole: =rate =quality =level =industry =empire }
  degrade.v.90: { near: biology }
  develop.v.10: { sole: =country =economy =city =relationship =industry }
  die.v.01: { sole: plant.n.02 =battery =fire }
  die.v.04: { sole: =engine }
  dilute.v.01: { object: intangible }
  drain.v.03: { object: =water =resource }
  drop.v.03: { sole: =price =temperature =rate =level }
  emerge.v.03: { sole: =evidence =detail =fact =truth }
  end.v.02: { object: =war =conflict =violence =crisis }
  enhance.v.01: { object: =image }
  erase.v.01: { object: =memory }
  erode.v.02: { object: intangible }
  erupt.v.01: { sole: =violence =war =fighting =conflict }
  exchange.v.02: { object: =money =currency }
  extend.v.10: { object: =influence =deadline =contract =invitation =thanks }
  extract.v.04: { object: =dna =rna =protein =data }
  fade.v.01: { sole: =voice =sound =color }
  fade.v.02: { sole: =flower }
  fail.v.04: { sole: device.n.01 }
  fall.v.05: { sole: =rain =snow }
  fall.v.11: { sole: =number =sale =population =profit }
  fill.v.01: { object: =prescription =vacancy =hole }
  form.v.04: { object: =relationship =opinion }
  freeze.v.02: { object: =asset =price =wage =account =program food.n.02 food.n.01 }
  gain.v.07: { object: =speed =momentum =popularity =strength }
  gather.v.09: { object: =speed }
  get.v.04: { object: =treatment =education }
  give_out.v.01: { object: =light =heat }
  go.v.17: { sole: =pain }
  go_down.v.03: { sole: =price =temperature =rate }
  go_on.v.02: { sole: =thing }
  go_out.v.04: { sole: =light =fire =candle =cigarette =lamp }
  grow.v.02: { sole: =economy =company =market }
  grow.v.03:
    object: =cell =bacteria =hair
    sole: =number =population =demand =concern =interest =tension =fear =pressure =hair =sale =cell =bacteria =tumor
  harden.v.01: { object: =attitude =stance =position }
  highlight.v.01: { object: =problem =need =issue }
  hold_up.v.03: { object: =traffic =process }
  hurt.v.04: { object: =economy =business intangible }
  ignite.v.01: { object: intangible }
  improve.v.01: { object: =skill =performance =quality =efficiency }
  improve.v.02: { sole: =health =weather =quality =skill }
  increase.v.01: { sole: =price =temperature =rate =level =tension =risk }
  increase.v.02:
    object: >-
      =risk =efficiency =productivity =ability =awareness =possibility =activity =price =speed =temperature =level =rate
      =power =size
  incur.v.02: { object: =loss }
  isolate.v.01: { object: =protein =cell =compound =dna =rna }
  isolate.v.02: { object: =virus =bacteria =gene }
  isolate.v.03: { object: =country }
  kindle.v.02: { object: feeling.n.01 }
  knock_out.v.90: { object: =gene }
  launder.v.02: { object: =money }
  lift.v.10: { object: =spirit =mood }
  light.v.01: { object: =room =street =way }
  limit.v.01: { object: =damage =impact }
  loosen.v.01: { object: =restriction =regulation }
  lower.v.02: { object: =voice }
  mend.v.01: { object: =relation =relationship }
  mount.v.02: { sole: =pressure =tension =concern }
  pick_up.v.13: { sole: =economy =sale =business }
  prepare.v.01: { object: =sample =solution }
  put_in.v.01: { object: =effort =hour =time }
  raise.v.01: { object: =cattle =rate =wage =salary =fee =suspicion =doubt animal.n.01 }
  receive.v.02: { object: act.n.02 =attention =damage =criticism =injury =call =distinction }
  reduce.v.01: { object: =price =risk =temperature =level =rate =pressure =pain =stress =speed =cost =emission =size =weight =burden }
  regulate.v.01: { object: process.n.06 =temperature =expression =gene =activity biology }
  relax.v.02: { object: =muscle =grip }
  remove.v.01: { object: clothing.n.01 =tumor =organ =file }
  render.v.01: { object: =verdict =judgment }
  repair.v.01: { object: =relationship =damage =dna }
  replace.v.01: { object: =battery =part =tire =bulb }
  rise.v.02: { sole: =market =share =stock }
  rise.v.09: { sole: =tension }
  run.v.15: { object: =machine =engine }
  set_off.v.04: { object: =bomb }
  shake.v.05: { object: intangible =world =country }
  shatter.v.01: { object: =record }
  shatter.v.02: { object: intangible }
  shine.v.02: { sole: =sun }
  shrink.v.04: { sole: =population }
  start.v.01: { object: =engine =fire =war =company }
  suspend.v.04: { object: =talk =negotiation =agreement }
  take_in.v.03: { object: =oxygen =water =air }
  take_off.v.02: { object: =glasses =ring =watch =mask }
  take_on.v.01: { object: =meaning =significance =color }
  take_out.v.03: { object: =loan =mortgage =trash =garbage }
  take_up.v.01: { object: =issue =case =matter }
  tighten.v.01: { object: =security =control =rule =restriction =sanction }
  treat.v.02: { object: =cell =water =waste =sample }
  trim.v.03: { object: possession.n.02 =workforce }
  turn_down.v.05: { object: =volume =heat }
  turn_up.v.01: { object: =volume =heat }
  work_out.v.03: { object: =plan =detail =strategy }
