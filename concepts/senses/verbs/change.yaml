# The senses of verbs of change: which is the everyday one, and what tells them apart.
concepts:
  dephosphorylate.v.90: { parent: change.v.01, gloss: take a phosphate group from }
  methylate.v.90: { parent: change.v.01, gloss: add a methyl group to }
  phosphorylate.v.90: { parent: change.v.01, gloss: add a phosphate group to }
  transfect.v.90: { parent: change.v.01, gloss: put foreign nucleic acid into }
  ubiquitinate.v.90: { parent: change.v.01, gloss: add ubiquitin to }
everyday: >-
  abbreviate.v.02 activate.v.02 animate.v.03 appear.v.02 blow.v.02 blow_out.v.02 boil.v.03 branch.v.02 break.v.05
  char.v.02 chill.v.02 civilise.v.02 civilize.v.02 coincide.v.02 colour.v.05 constrain.v.03 convert.v.02 cultivate.v.04
  dampen.v.02 deactivate.v.02 degrade.v.03 denature.v.02 destabilise.v.02 destabilize.v.02 dim.v.03 disrupt.v.03
  disturb.v.04 domesticate.v.03 drain.v.03 elevate.v.03 emit.v.02 erode.v.02 extinguish.v.02 ferment.v.03 fertilise.v.02
  flicker.v.02 flood.v.02 flush.v.05 form.v.04 foul.v.02 fracture.v.03 give_off.v.02 hang_on.v.02 hang_up.v.03
  heat_up.v.02 impact.v.02 inactivate.v.02 infuse.v.02 inundate.v.02 invert.v.02 irradiate.v.03 kindle.v.02 launch.v.04
  leak.v.03 light.v.04 lower.v.02 magnetise.v.02 marshal.v.03 mechanise.v.03 mechanize.v.03 mess.v.02 modify.v.03
  modulate.v.03 nail_down.v.03 nationalise.v.02 naturalise.v.03 neutralise.v.03 neutralize.v.02 overhaul.v.02
  overload.v.02 patch.v.03 polarise.v.02 polarize.v.02 popularise.v.02 popularize.v.02 put_out.v.05 quantify.v.02
  ready.v.02 recharge.v.02 regenerate.v.05 rerun.v.04 restart.v.02 revive.v.04 revolutionise.v.02 scald.v.04
  sensitise.v.04 sequester.v.05 service.v.02 shine.v.02 smash.v.02 soften.v.06 stain.v.02 standardise.v.02 steep.v.02
  stick_to.v.02 suspend.v.04 synchronise.v.06 take_out.v.03 tame.v.04 temper.v.04 tinge.v.02 transform.v.02 turn_to.v.02
  upgrade.v.02 warm.v.02 wash_up.v.04 wipe_out.v.02 wrap_up.v.02
fillers:
  abuse.v.02: { object: power.n.01 authority.n.01 }
  abuse.v.04: { object: drug.n.01 alcohol.n.01 }
  adopt.v.05: { object: child.n.01 baby.n.01 }
  appear.v.03: { agent: article.n.01 }
  attack.v.05: { object: problem.n.01 }
  beam.v.02: { agent: sun.n.01 }
  blow.v.02: { agent: wind.n.01 }
  blow_out.v.02: { object: candle.n.01 }
  blow_up.v.05: { agent: bomb.n.01 }
  bluster.v.01: { agent: wind.n.01 }
  boil.v.03: { object: water.n.01 }
  break.v.03: { object: machine.n.01 device.n.01 }
  break.v.05: { object: heart.n.01 glass.n.02 window.n.01 dish.n.01 stick.n.01 bone.n.01 }
  break_off.v.02: { object: negotiation.n.01 }
  break_out.v.02: { agent: war.n.01 }
  brew.v.02: { object: tea.n.01 coffee.n.01 }
  brush.v.05: { object: dust.n.01 crumb.n.03 }
  can.v.01: { object: food.n.02 }
  change.v.01: { object: term.n.03 }
  change.v.06: { object: money.n.01 currency.n.01 }
  change.v.10: { object: diaper.n.01 }
  charge.v.24: { object: battery.n.02 }
  clear.v.02: { object: path.n.02 land.n.02 }
  clear.v.03: { agent: sky.n.01 weather.n.01 fog.n.01 }
  clear_up.v.04: { agent: weather.n.01 sky.n.01 }
  cloud_over.v.01: { agent: sky.n.01 }
  come_out.v.02: { agent: book.n.01 magazine.n.01 }
  complete.v.01: { object: work.n.01 form.n.08 }
  conquer.v.01: { object: fear.n.01 }
  convert.v.04: { object: currency.n.01 }
  convert.v.05: { object: person.n.01 }
  crack.v.11: { object: nut.n.01 egg.n.02 }
  cure.v.02: { object: meat.n.01 }
  cut_off.v.02: { object: supply.n.01 electricity.n.01 }
  cut_out.v.06: { agent: engine.n.01 }
  devastate.v.02: { object: person.n.01 }
  develop.v.06: { object: land.n.02 }
  develop.v.09: { agent: situation.n.01 story.n.01 }
  dress.v.06: { object: fish.n.02 }
  drop.v.07: { object: charge.n.02 lawsuit.n.01 plan.n.01 }
  drown.v.02: { object: sorrow.n.01 }
  emerge.v.03: { agent: fact.n.01 truth.n.01 }
  emit.v.02: { object: light.n.01 }
  erase.v.01: { object: memory.n.01 }
  erode.v.02: { object: soil.n.02 rock.n.01 }
  erupt.v.01: { agent: violence.n.01 war.n.01 }
  extinguish.v.02: { object: fire.n.01 candle.n.01 }
  extract.v.04: { object: oil.n.01 essence.n.02 }
  fade.v.02: { agent: flower.n.01 }
  fall.v.05: { agent: precipitation.n.03 }
  fill.v.01: { object: form.n.08 glass.n.02 container.n.01 }
  fix.v.01: { object: machine.n.01 car.n.01 device.n.01 }
  flare_up.v.01: { agent: fire.n.01 }
  flush.v.05: { object: toilet.n.02 }
  focus.v.05: { object: camera.n.01 }
  fog_up.v.01: { agent: window.n.01 }
  freeze.v.04: { object: food.n.01 food.n.02 }
  give_out.v.01: { object: light.n.01 heat.n.01 }
  glare.v.02: { agent: sun.n.01 }
  go_out.v.04: { agent: light.n.02 fire.n.03 candle.n.01 }
  hurt.v.04: { object: economy.n.01 reputation.n.01 }
  inflate.v.03: { object: price.n.02 }
  interrupt.v.03: { object: person.n.01 conversation.n.01 }
  kill.v.90: { object: process.n.90 thread.n.90 software.n.01 session.n.90 }
  launch.v.04: { object: attack.n.01 campaign.n.02 }
  light.v.04: { object: candle.n.01 stove.n.01 }
  make.v.02: { complement: any }
  make.v.27: { object: bed.n.01 }
  milk.v.01: { object: cow.n.01 }
  organize.v.04: { object: file.n.01 desk.n.01 idea.n.01 }
  pass.v.13: { agent: pain.n.01 storm.n.01 }
  patch.v.90: { object: software.n.01 server.n.03 vulnerability.n.90 }
  pick.v.05: { object: nose.n.01 }
  polarize.v.01: { object: light.n.01 }
  preserve.v.04: { object: food.n.01 food.n.02 }
  process.v.01: { object: food.n.01 material.n.01 }
  purify.v.01: { object: water.n.01 air.n.01 }
  purify.v.02: { object: soul.n.01 }
  purse.v.01: { object: lip.n.01 }
  put_out.v.05: { object: fire.n.01 fire.n.03 candle.n.01 cigarette.n.01 light.n.02 }
  quell.v.01: { object: riot.n.01 rebellion.n.02 }
  quench.v.02: { object: fire.n.01 }
  recharge.v.02: { object: battery.n.02 }
  refine.v.03: { object: petroleum.n.01 sugar.n.01 }
  reform.v.02: { object: criminal.n.01 }
  refresh.v.02: { object: person.n.01 }
  regulate.v.01: { object: temperature.n.01 pressure.n.01 }
  relax.v.02: { object: muscle.n.01 }
  remain.v.01: { complement: any }
  run_out.v.06: { agent: person.n.01 organization.n.01 }
  run_up.v.01: { object: debt.n.01 }
  save.v.06: { object: time.n.02 trouble.n.01 }
  set.v.07: { object: table.n.02 table.n.03 }
  set.v.08: { object: alarm.n.04 clock.n.01 timer.n.01 }
  settle.v.04: { agent: immigrant.n.01 settler.n.01 }
  shake.v.05: { object: confidence.n.01 belief.n.01 }
  shatter.v.02: { object: hope.n.01 dream.n.02 }
  shine.v.02: { agent: sun.n.01 star.n.01 moon.n.01 }
  shine.v.07: { object: flashlight.n.01 }
  slaughter.v.02: { object: people.n.01 civilian.n.01 }
  smoke.v.02: { agent: chimney.n.01 volcano.n.01 }
  stay.v.01: { complement: any }
  suspend.v.04: { object: operation.n.03 service.n.01 payment.n.01 }
  take_up.v.01: { object: hobby.n.01 sport.n.01 }
  tame.v.04: { object: animal.n.01 }
  tan.v.01: { object: hide.n.01 }
  tie.v.05: { object: necktie.n.01 knot.n.02 shoelace.n.01 }
  tighten.v.03: { object: rule.n.01 restriction.n.01 }
  toast.v.01: { object: bread.n.01 }
  treat.v.02: { object: sewage.n.01 waste.n.01 }
  tune.v.02: { object: musical_instrument.n.01 }
  turn_up.v.01: { object: volume.n.06 }
  upset.v.01: { object: balance.n.01 }
  vent.v.02: { object: room.n.01 }
  water.v.01: { object: plant.n.02 garden.n.01 }
  work_out.v.01: { object: plan.n.01 solution.n.02 }
cues:
  adhere.v.02: { object: =rule =principle =standard }
  adjust.v.01: { object: =hair =clothes =dress =tie =petal }
  blow.v.02: { sole: =fuse, object: =chance =opportunity }
  break.v.01: { object: =journey =tie }
  break.v.05: { object: device.n.01 =deadlock =trust, sole: =day =dawn =heart }
  break_off.v.01: { object: =relation =branch }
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
  crack.v.11: { object: =egg =nut }
  cut_off.v.02: { object: =electricity =water =power =gas }
  damage.v.01: { object: intangible =reputation }
  dampen.v.02: { object: intangible }
  dilute.v.01: { object: intangible }
  drain.v.03: { object: =water =resource }
  emerge.v.03: { sole: =evidence =detail =fact =truth }
  end.v.02: { object: =war =conflict =violence =crisis }
  erase.v.01: { object: =memory }
  erode.v.02: { object: intangible }
  erupt.v.01: { sole: =violence =war =fighting =conflict }
  exchange.v.02: { object: =money =currency }
  extract.v.04: { object: =dna =rna =protein =data }
  fade.v.02: { sole: =flower }
  fall.v.05: { sole: =rain =snow }
  fill.v.01: { object: =prescription =vacancy =hole }
  fix.v.01: { object: =gaze =eye }
  form.v.04: { object: =relationship =opinion }
  give_out.v.01: { object: =light =heat }
  go_on.v.02: { sole: =thing }
  go_out.v.04: { sole: =light =fire =candle =cigarette =lamp }
  highlight.v.01: { object: =problem =need =issue }
  hurt.v.04: { object: =economy =business intangible }
  ignite.v.01: { object: intangible }
  improve.v.01: { object: =skill =performance =quality =efficiency }
  interrupt.v.03: { object: =speech =conversation person.n.01 }
  isolate.v.01: { object: =protein =cell =compound =dna =rna }
  isolate.v.02: { object: =virus =bacteria =gene }
  isolate.v.03: { object: =country }
  kindle.v.02: { object: feeling.n.01 }
  knock_out.v.90: { object: =gene }
  launder.v.02: { object: =money }
  lift.v.10: { object: =spirit =mood }
  light.v.04: { object: =fire }
  limit.v.01: { object: =damage =impact }
  loosen.v.01: { object: =restriction =regulation }
  lower.v.02: { object: =voice }
  mend.v.01: { object: =relation =relationship }
  prepare.v.01: { object: =sample =solution }
  put_in.v.01: { object: =effort =hour =time }
  regulate.v.01: { object: process.n.06 =temperature =expression =gene =activity biology }
  relax.v.02: { object: =muscle =grip }
  remove.v.01: { object: clothing.n.01 =tumor =organ =file }
  render.v.01: { object: =verdict =judgment }
  repair.v.01: { object: =relationship =damage =dna }
  replace.v.01: { object: =battery =part =tire =bulb }
  run.v.15: { object: =machine =engine }
  shake.v.05: { object: intangible =world =country }
  shatter.v.02: { object: intangible }
  shine.v.02: { sole: =sun }
  start.v.01: { object: =engine =fire =war =company }
  suspend.v.04: { object: =talk =negotiation =agreement }
  take_in.v.03: { object: =oxygen =water =air }
  take_off.v.02: { object: =glasses =ring =watch =mask }
  take_out.v.03: { object: =loan =mortgage =trash =garbage }
  take_up.v.01: { object: =issue =case =matter }
  tighten.v.01: { object: =security =control =rule =restriction =sanction }
  treat.v.02: { object: =cell =water =waste =sample }
  turn_up.v.01: { object: =volume =heat }
  work_out.v.03: { object: =plan =detail =strategy }
