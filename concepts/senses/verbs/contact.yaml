# The senses of verbs of contact: which is the everyday one, and what tells them apart.
concepts:
  bring_together.v.90: { parent: gather.v.01, gloss: cause to meet or join }
everyday: >-
  absorb.v.04 adhere.v.03 aerosolise.v.02 aggregate.v.02 anchor.v.02 apprehend.v.02 bag.v.05 bask.v.02 batter.v.02
  bend.v.03 block_out.v.02 bottle.v.02 breed.v.03 bring_out.v.02 browse.v.03 brush.v.03 buffer.v.02 bunch.v.02 bury.v.03
  butt.v.02 button.v.02 capture.v.03 cast.v.04 catch.v.05 chain.v.02 cling.v.03 close_off.v.03 collide.v.03
  contract.v.03 crash.v.03 crumple.v.03 crush.v.02 cuddle.v.02 cut_away.v.02 cut_off.v.03 cut_out.v.02 deform.v.02
  deliver.v.02 discharge.v.02 disconnect.v.02 disentangle.v.02 dredge.v.03 enclose.v.03 engulf.v.02 entangle.v.02
  erase.v.02 fall_apart.v.02 flip.v.08 gouge.v.03 hang.v.02 heap.v.02 heave.v.04 hit.v.03 hold.v.02 immobilise.v.02
  immobilize.v.02 interconnect.v.02 jam.v.06 knock.v.02 knock_out.v.02 knot.v.02 label.v.02 lap.v.02 level.v.03
  lick.v.02 lie.v.02 lighten.v.02 link.v.02 litter.v.02 lock_in.v.02 mince.v.03 nab.v.02 operate.v.02 pair.v.02 pat.v.02
  pin.v.02 plunk.v.02 poison.v.02 propagate.v.03 pursue.v.03 put_through.v.02 rake.v.05 ransack.v.02 repose.v.04
  run_into.v.02 scatter.v.03 scavenge.v.02 screw.v.04 seed.v.04 send.v.02 sever.v.02 shove.v.02 sift.v.02 skim.v.02
  skin.v.04 slice.v.03 smear.v.03 smother.v.02 spray.v.02 squeeze.v.02 squeeze_out.v.03 stack.v.02 stamp.v.02
  stand_back.v.02 stick.v.03 sting.v.02 storm.v.02 straighten.v.02 strike_out.v.02 strip.v.03 sweep.v.03 take.v.04
  tangle.v.04 tap.v.03 thread.v.02 throttle.v.02 thump.v.03 tie.v.04 trail.v.04 twist.v.02 uncork.v.02 unify.v.02
  unravel.v.02 untangle.v.02 wash.v.03 wash_out.v.02 wear_off.v.02 whisk.v.04 wind.v.03
fillers:
  absorb.v.04: { object: water.n.01 light.n.01 heat.n.01 }
  apply.v.04: { object: paint.n.01 ointment.n.01 cosmetic.n.01 }
  apprehend.v.02: { object: criminal.n.01 }
  bar.v.02: { object: road.n.01 }
  bar.v.04: { object: door.n.01 }
  beat.v.03: { object: drum.n.01 }
  beat.v.10: { object: egg.n.02 cream.n.02 }
  block.v.01: { object: road.n.01 entrance.n.01 }
  bore.v.02: { object: hole.n.01 tunnel.n.01 }
  break_off.v.03: { object: branch.n.02 }
  breed.v.03: { object: animal.n.01 }
  bring.v.06: { object: person.n.01 }
  broadcast.v.02: { object: seed.n.01 }
  brush.v.01: { object: hair.n.01 coat.n.01 }
  brush.v.03: { object: tooth.n.01 }
  catch.v.05: { object: criminal.n.01 animal.n.01 }
  catch.v.07: { object: attention.n.01 }
  clench.v.01: { object: fist.n.01 }
  clench.v.02: { object: tooth.n.01 }
  close.v.01: { object: door.n.01 window.n.01 }
  close.v.02: { agent: door.n.01 window.n.01 }
  confine.v.02: { object: person.n.01 animal.n.01 }
  consume.v.04: { agent: fire.n.01 }
  contract.v.03: { agent: muscle.n.01 }
  control.v.03: { object: machine.n.01 }
  cover.v.02: { agent: snow.n.01 cloud.n.02 fog.n.01 }
  crash.v.03: { agent: motor_vehicle.n.01 train.n.01 }
  curl.v.04: { object: hair.n.01 }
  cut.v.01: { object: string.n.01 }
  cut_down.v.02: { object: tree.n.01 }
  cut_out.v.02: { object: picture.n.01 paper.n.01 }
  deliver.v.02: { object: letter.n.01 package.n.02 mail.n.01 }
  deploy.v.90: { object: application.n.04 app.n.90 }
  deposit.v.01: { object: sediment.n.01 }
  describe.v.03: { object: circle.n.01 }
  devour.v.01: { agent: fire.n.01 }
  draw.v.01: { object: cart.n.01 curtain.n.01 }
  draw.v.03: { object: line.n.02 circle.n.01 }
  dress.v.10: { object: salad.n.01 }
  drive.v.08: { object: nail.n.02 }
  drizzle.v.02: { object: oil.n.01 }
  drop.v.08: { object: passenger.n.01 }
  drown.v.01: { object: sound.n.04 voice.n.02 }
  enter.v.90: { object: address.n.02 number.n.01 number.n.04 amount.n.01 date.n.01 value.n.01 email_address.n.90 }
  feel.v.10: { agent: doctor.n.01 }
  file.v.02: { object: nail.n.01 }
  filter.v.01: { object: liquid.n.01 water.n.01 air.n.01 beverage.n.01 }
  flip.v.02: { object: switch.n.01 }
  get.v.11: { object: thief.n.01 }
  go.v.12: { agent: machine.n.01 }
  go_off.v.04: { agent: light.n.02 }
  graze.v.01: { agent: cattle.n.01 sheep.n.01 horse.n.01 goat.n.01 }
  graze.v.02: { object: knee.n.01 }
  harness.v.01: { object: horse.n.01 }
  hit.v.01: { object: ball.n.01 }
  hit.v.02: { agent: vehicle.n.01 }
  hit.v.05: { agent: earthquake.n.01 storm.n.01 typhoon.n.01 }
  hold.v.07: { object: prisoner.n.01 hostage.n.01 suspect.n.01 }
  intercept.v.01: { object: missile.n.01 aircraft.n.01 }
  kick.v.01: { goal: goal.n.03 }
  knock_out.v.02: { object: person.n.01 }
  launch.v.02: { object: rocket.n.01 missile.n.01 satellite.n.01 }
  launch.v.03: { object: ship.n.01 }
  lay.v.04: { agent: bird.n.01, object: egg.n.01 egg.n.02 }
  load.v.01: { object: vehicle.n.01 cargo.n.01 baggage.n.01 container.n.01 }
  load.v.02: { object: gun.n.01 }
  load.v.04: { object: cargo.n.01 baggage.n.01 }
  log.v.02: { object: tree.n.01 forest.n.01 }
  mince.v.03: { object: vegetable.n.01 meat.n.01 }
  miss.v.07: { object: target.n.01 }
  open.v.01: { object: door.n.01 window.n.01 box.n.01 bottle.n.01 }
  open.v.03: { agent: door.n.01 window.n.01 }
  open.v.05: { object: book.n.01 map.n.01 umbrella.n.01 newspaper.n.03 }
  operate.v.02: { agent: machine.n.01 }
  operate.v.03: { object: machine.n.01 }
  paint.v.02: { object: wall.n.01 fence.n.01 house.n.01 door.n.01 }
  perch.v.01: { agent: bird.n.01 }
  pick.v.02: { object: flower.n.01 edible_fruit.n.01 }
  press.v.01: { object: key.n.15 push_button.n.01 }
  press.v.04: { object: flower.n.02 }
  pull.v.01: { object: string.n.01 }
  put_on.v.07: { object: cosmetic.n.01 ointment.n.01 }
  roll.v.04: { object: dough.n.01 }
  run.v.13: { agent: machine.n.01 engine.n.01 }
  run_up.v.02: { object: flag.n.01 }
  scan.v.03: { object: horizon.n.01 }
  seal.v.02: { object: envelope.n.01 letter.n.01 }
  search.v.04: { object: house.n.01 suspect.n.01 bag.n.01 }
  search.v.90: { object: web.n.05 web_site.n.01 file.n.90 }
  seize.v.02: { object: hostage.n.01 }
  send.v.02: { object: form.n.08 }
  set.v.01: { object: value.n.01 }
  shed.v.02: { object: tear.n.01 blood.n.01 }
  shoot.v.08: { object: ball.n.01 }
  shuffle.v.03: { object: playing_card.n.01 }
  sink_in.v.02: { agent: liquid.n.01 }
  slaughter.v.01: { object: livestock.n.01 }
  snap.v.10: { object: finger.n.01 }
  spin.v.06: { object: wool.n.01 thread.n.01 }
  spread.v.02: { agent: disease.n.01 fire.n.01 }
  spread.v.04: { object: map.n.01 wing.n.01 }
  squeeze.v.09: { object: lemon.n.01 orange.n.01 sponge.n.01 }
  sting.v.02: { agent: bee.n.01 insect.n.01 }
  strain.v.04: { object: liquid.n.01 }
  strike.v.01: { object: match.n.01 balance.n.01 ball.n.01 }
  strike.v.06: { agent: earthquake.n.01 storm.n.01 disease.n.01 }
  support.v.04: { agent: pillar.n.05 beam.n.02 }
  sweep.v.03: { object: floor.n.01 room.n.01 }
  take_up.v.10: { object: offer.n.02 }
  throw.v.01: { object: exception.n.90 }
  tie.v.01: { object: string.n.01 }
  transmit.v.04: { object: data.n.01 signal.n.01 }
  turn_off.v.01: { object: light.n.02 }
  turn_on.v.01: { object: light.n.02 }
  undo.v.04: { object: knot.n.02 button.n.01 }
  unveil.v.03: { object: statue.n.01 }
  want.v.03: { agent: police.n.01 }
  wash.v.03: { object: clothing.n.01 dish.n.01 car.n.01 }
  wave.v.02: { object: flag.n.01 hand.n.01 }
  weave.v.01: { object: basket.n.01 }
  wield.v.02: { object: sword.n.01 }
  wind.v.03: { object: watch.n.01 }
  work.v.04: { agent: machine.n.01 device.n.01 }
cues:
  absorb.v.04: { object: substance.n.01 intangible }
  attract.v.01: { object: =attention =interest =investment =tourist =customer }
  beat.v.02: { object: =child =wife =prisoner }
  beat.v.03: { object: =drum }
  beat.v.10: { object: =egg =cream }
  bind.v.03: { object: person.n.01 =hand }
  block.v.01: { object: way.n.06 =view =entrance }
  bring.v.02: { object: attribute.n.02 feeling.n.01 phenomenon.n.01 =benefit =end =life }
  brush.v.03: { object: =hair }
  bury.v.03: { object: =past }
  capture.v.03: { object: =attention =interest }
  carry.v.01: { object: =gene =virus =mutation =meaning }
  catch.v.04: { object: =ball }
  catch.v.05: { object: =glimpse }
  clean.v.01: { object: =tooth =shoe =wound =window }
  close.v.01: { object: =gap =shop }
  control.v.03: { object: device.n.01 process.n.06 =car =vehicle =robot }
  cover.v.01: { object: =cost =expense }
  crash.v.09: { object: =car =vehicle }
  crush.v.02: { object: =rebellion =revolt =protest =uprising =garlic =hope =dream feeling.n.01 }
  cut.v.01: { object: =price =rate =tie }
  cut_down.v.02: { object: =tree }
  cut_off.v.03: { object: =supply =aid =contact }
  deliver.v.02: { object: =mail =package =letter =newspaper =pizza =service =message =result }
  destroy.v.02: { object: =life =career =reputation =chance }
  dig.v.01: { object: entity.n.01 }
  discharge.v.02: { object: =patient }
  drag.v.01: { object: entity.n.01 }
  drill.v.01: { object: =hole =well }
  embrace.v.02: { object: person.n.01 }
  extract.v.01: { object: =tooth }
  gather.v.01: { object: =flower }
  grab.v.01: { object: =attention }
  grasp.v.01: { object: =opportunity }
  hang.v.02: { object: =laundry =wallpaper =poster }
  hang_up.v.02: { object: clothing.n.01 }
  hit.v.02: { object: =wall =tree =rock =car =iceberg }
  hit.v.03: { object: person.n.01 =jackpot }
  hit.v.05: { object: =city =country =region =area =coast =town, agent: =storm =earthquake =hurricane =flood }
  hold.v.02:
    object: >-
      =office =position =post =job =talk =negotiation =vote =referendum =ceremony =exercise =funeral =rally =protest
      =hearing
  hold.v.07: { object: =suspect =hostage =prisoner }
  hook.v.01: { object: =fish }
  install.v.90: { near: computing }
  join.v.02: { object: =piece =pipe }
  kick.v.01: { object: =habit }
  kill.v.01: { object: =engine =cell =bacteria plant.n.02 }
  knock_down.v.01: { object: structure.n.01 }
  launch.v.02: { object: =satellite =rocket }
  lay.v.01: { object: =table =brick }
  lay_out.v.01: { object: =plan =strategy =vision }
  load.v.01: { object: conveyance.n.03 =cargo =box =luggage }
  miss.v.07: { object: =target }
  mop.v.01: { object: =forehead =brow =face }
  mount.v.01: { object: =exhibition }
  obstruct.v.02: { object: way.n.06 =view }
  open.v.01: { object: =office =branch =website }
  operate.v.03: { object: =flight device.n.01 }
  pack.v.01: { object: =luggage =suitcase =bag }
  paint.v.02: { object: =wall =fence =door =house =room }
  pin.v.02: { object: =hope }
  place.v.01: { object: =emphasis =call }
  plant.v.01: { object: =bomb =seed =idea =doubt }
  pluck.v.01: { object: =string =guitar }
  poison.v.02: { object: =well =water =air =soil =river }
  polish.v.01: { object: =skill }
  post.v.01: { object: =profit =loss =letter =notice }
  pound.v.01: { object: =meat }
  press.v.01: { object: =grape =key =claim =point }
  press.v.12: { object: clothing.n.01 }
  pull.v.01: { object: =muscle }
  pull_off.v.01: { object: =victory =feat =deal }
  pursue.v.03: { object: person.n.01 =policy }
  put_up.v.01: { object: =tent =poster =price =hand }
  receive.v.05: { object: person.n.01 }
  release.v.01: { object: =hand =arm }
  release.v.03: { object: substance.n.01 =energy }
  repel.v.01: { object: =water }
  restrain.v.01: { object: feeling.n.01 }
  roll.v.06: { object: =cigarette =carpet }
  ruin.v.01: { object: =health }
  run.v.07: { sole: machine.n.01 =engine }
  seek.v.02: { object: =job }
  seize.v.01: { object: =opportunity =chance }
  set.v.01: { object: artifact.n.01 }
  sever.v.01: { object: intangible }
  sew.v.01: { object: =button }
  sharpen.v.01: { object: =pencil =skill }
  shed.v.01: { object: =light =job =weight }
  shed.v.02: { object: =blood }
  shoulder.v.01: { object: intangible }
  shut.v.01: { object: =eye =mouth =book }
  slash.v.01: { object: =price =rate =tax }
  split.v.02: { object: =wood =atom }
  spread.v.01: { object: =butter =jam }
  squeeze.v.09: { object: =profit =budget =margin }
  stand.v.01: { sole: building.n.01 }
  stick.v.03: { object: =needle =pin =knife }
  strain.v.04: { object: food.n.01 }
  strike.v.01: { object: =blow }
  strike.v.06: { object: =city =region =area, agent: =earthquake =storm =disaster =hurricane }
  suspend.v.01: { object: =lamp }
  sweep.v.03: { object: =country =nation =world }
  take.v.04: { object: =approach =risk_factor =job =shower =phone =blame }
  take_away.v.01: { object: =right =freedom =life }
  tear.v.01: { object: =muscle =ligament }
  throw.v.01: { object: =tantrum =switch }
  tie.v.01: { object: person.n.01 =hand }
  toss.v.01: { object: =hair =curl }
  touch.v.01: { object: =heart }
  turn_off.v.01: { object: =engine =water =gas =tap =phone =computer }
  turn_on.v.01: { object: =switch =power =tap }
  violate.v.03: { object: =right =privacy }
  wave.v.02: { object: =flag =hand }
  whip.v.05: { object: =cream =egg }
  work.v.04: { sole: device.n.01 }
