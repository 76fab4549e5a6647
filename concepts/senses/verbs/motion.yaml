# The senses of verbs of motion: which is the everyday one, and what tells them apart.
concepts:
  get_back.v.90: { parent: return.v.01, gloss: come or go back }
  launch.v.90: { parent: start.v.08, gloss: start a program }
everyday: >-
  accompany.v.02 angle.v.02 break_loose.v.02 bristle.v.02 circulate.v.04 come_near.v.02 commute.v.02 corner.v.02
  crowd.v.03 cruise.v.02 cycle.v.02 deflect.v.02 depart.v.03 derail.v.02 disperse.v.02 dissipate.v.02 dive.v.02
  divert.v.02 fall_back.v.03 fall_behind.v.02 fan.v.03 flick.v.03 float.v.02 flop.v.02 flow.v.02 frequent.v.02
  gallop.v.02 get_back.v.90 get_into.v.02 get_on.v.02 go_out.v.02 guide.v.02 hover.v.03 infringe.v.02 jar.v.02
  journey.v.02 jump_off.v.02 manoeuver.v.02 miss.v.05 move.v.03 move_around.v.02 move_out.v.02 navigate.v.03
  oscillate.v.02 overtake.v.02 overturn.v.02 parade.v.02 park.v.02 plunge.v.03 pour_out.v.02 proceed.v.02 pull_out.v.02
  pump.v.03 ride.v.02 route.v.02 run_down.v.02 scale.v.05 scan.v.05 set_off.v.02 set_out.v.03 shift.v.02 shoot_down.v.02
  sink.v.04 sit_up.v.02 slip.v.03 soar.v.03 stalk.v.02 stall.v.02 stay.v.02 stray.v.02 stretch.v.03 stumble.v.02
  surge.v.02 swarm.v.02 top_out.v.03 topple.v.02 transmit.v.02 travel.v.02 trip_up.v.02 turn_over.v.02 unfold.v.03
  vacate.v.02 walk_off.v.02 walk_out.v.02 wheel.v.02
fillers:
  abandon.v.03: { object: ship.n.01 house.n.01 }
  approach.v.04: { agent: season.n.02 deadline.n.01 holiday.n.01 holiday.n.02 }
  beat.v.04: { agent: heart.n.02 }
  break.v.20: { agent: wave.n.01 }
  break_out.v.03: { agent: prisoner.n.01 }
  carry.v.03: { object: sound.n.01 signal.n.01 disease.n.01 }
  catch.v.09: { object: train.n.01 bus.n.01 }
  change.v.08: { object: train.n.01 bus.n.01 }
  charge.v.04: { agent: bull.n.01 }
  circulate.v.03: { object: document.n.01 }
  circulate.v.04: { agent: blood.n.01 air.n.01 }
  clear.v.09: { object: fence.n.01 hurdle.n.01 }
  collapse.v.01: { agent: building.n.01 bridge.n.01 economy.n.01 government.n.01 }
  conduct.v.05: { object: electricity.n.01 heat.n.01 }
  crash.v.01: { agent: aircraft.n.01 }
  crawl.v.01: { agent: baby.n.01 insect.n.01 snake.n.01 }
  cross.v.01: { object: street.n.01 river.n.01 bridge.n.01 }
  cross.v.04: { object: leg.n.01 arm.n.01 }
  decline.v.06: { agent: price.n.02 stock.n.01 }
  depress.v.02: { object: price.n.02 }
  dissolve.v.04: { object: parliament.n.01 organization.n.01 }
  dock.v.01: { agent: ship.n.01 }
  draw.v.05: { object: sword.n.01 gun.n.01 }
  draw.v.07: { object: water.n.01 }
  drip.v.01: { agent: water.n.01 }
  drive.v.01: { object: motor_vehicle.n.01 }
  drive.v.03: { object: person.n.01 }
  fall.v.02: { agent: price.n.02 temperature.n.01 rate.n.01 rate.n.02 }
  flap.v.01: { agent: flag.n.01 }
  flap.v.03: { object: wing.n.01 }
  flip.v.01: { object: coin.n.01 }
  flow.v.02: { agent: liquid.n.01 river.n.01 }
  flutter.v.01: { agent: butterfly.n.01 }
  flutter.v.02: { agent: flag.n.01 }
  fly.v.01: { agent: bird.n.01 aircraft.n.01 insect.n.01 }
  fly.v.03: { object: aircraft.n.01 }
  fly.v.05: { object: kite.n.03 flag.n.01 }
  fly.v.08: { agent: time.n.05 }
  fly.v.09: { agent: person.n.01 }
  follow.v.04: { object: road.n.01 path.n.02 route.n.01 }
  freeze.v.01: { agent: person.n.01 }
  gallop.v.02: { agent: horse.n.01 }
  get.v.05: { goal: any }
  go_down.v.02: { agent: sun.n.01 ship.n.01 }
  hit.v.04: { object: level.n.01 peak.n.01 }
  hop.v.01: { agent: rabbit.n.01 frog.n.01 kangaroo.n.01 }
  hover.v.03: { agent: helicopter.n.01 hummingbird.n.01 }
  hunt.v.02: { object: criminal.n.01 }
  inspect.v.02: { object: factory.n.01 }
  invade.v.02: { object: privacy.n.01 }
  land.v.01: { agent: aircraft.n.01 }
  land.v.02: { object: aircraft.n.01 }
  land.v.06: { agent: troops.n.01 }
  lead.v.01: { object: person.n.01 life.n.01 }
  leave.v.05: { object: room.n.01 building.n.01 location.n.01 country.n.02 structure.n.02 school.n.01 }
  march.v.01: { agent: soldier.n.01 army.n.01 }
  migrate.v.01: { agent: person.n.01 }
  migrate.v.02: { agent: bird.n.01 }
  miss.v.05: { object: point.n.03 train.n.01 bus.n.01 opportunity.n.01 }
  mount.v.05: { object: horse.n.01 bicycle.n.01 }
  move.v.01: { goal: location.n.01 structure.n.02 }
  move.v.02: { object: file.n.90 directory.n.02 data.n.01 furniture.n.01 object.n.01 }
  move.v.04: { agent: family.n.01 }
  orbit.v.01: { agent: satellite.n.01 planet.n.01 }
  park.v.02: { object: motor_vehicle.n.01 bicycle.n.01 }
  pass.v.01: { object: way.n.06 }
  pass.v.04: { agent: time.n.05 time_period.n.01 time_unit.n.01 }
  pass.v.07: { object: car.n.01 truck.n.01 }
  pick_up.v.03: { object: person.n.01 }
  pound.v.04: { agent: heart.n.02 }
  pour_out.v.02: { object: liquid.n.01 beverage.n.01 }
  raise.v.02: { object: hand.n.01 arm.n.01 flag.n.01 }
  reach.v.02: { object: number.n.01 limit.n.01 maximum.n.01 quota.n.01 capacity.n.01 conclusion.n.01 agreement.n.01 level.n.01 age.n.01 }
  refer.v.04: { object: patient.n.01 }
  restart.v.01: { object: application.n.04 app.n.90 computer.n.01 }
  ride.v.01: { object: horse.n.01 camel.n.01 }
  ride.v.02: { object: vehicle.n.01 }
  rise.v.03: { agent: person.n.01 }
  roll.v.01: { agent: ball.n.01 stone.n.01 }
  row.v.01: { object: boat.n.01 }
  run.v.06: { agent: liquid.n.01 river.n.01 tear.n.01 }
  run_over.v.02: { agent: liquid.n.01 }
  sail.v.01: { agent: ship.n.01 boat.n.01 }
  sail.v.03: { agent: ship.n.01 boat.n.01 }
  set.v.10: { agent: sun.n.01 moon.n.01 }
  settle.v.01: { agent: dust.n.01 }
  shake.v.03: { agent: building.n.01 land.n.04 }
  ship.v.01: { object: order.n.13 commodity.n.01 package.n.02 }
  slither.v.01: { agent: snake.n.01 }
  soar.v.01: { agent: price.n.02 }
  soar.v.03: { agent: bird.n.01 aircraft.n.01 }
  start.v.03: { agent: animal.n.01, goal: any }
  start.v.08: { object: engine.n.01 car.n.01 machine.n.01 }
  stir.v.01: { object: soup.n.01 coffee.n.01 }
  stop.v.05: { object: vehicle.n.01 machine.n.01 }
  subside.v.02: { agent: land.n.02 }
  sweep.v.01: { agent: wind.n.01 }
  swim.v.01: { agent: fish.n.01 person.n.01 }
  take.v.03: { object: person.n.01 }
  take.v.09: { object: public_transport.n.01 taxi.n.01 airplane.n.01 ferry.n.01 elevator.n.01 subway.n.01 }
  take_off.v.03: { agent: aircraft.n.01 }
  throb.v.02: { agent: heart.n.02 }
  travel.v.01: { agent: radiation.n.01 light.n.01 sound.n.01 wave.n.01 signal.n.01 news.n.01 }
  trot.v.02: { agent: horse.n.01 }
  turn.v.04: { object: key.n.01 knob.n.01 knob.n.02 wheel.n.01 }
  turn.v.06: { object: corner.n.04 }
  turn.v.09: { agent: wheel.n.01 earth.n.01 }
  turn.v.10: { object: page.n.01 }
  unfold.v.03: { object: map.n.01 newspaper.n.03 }
  visit.v.02: { object: country.n.02 city.n.01 }
  wag.v.01: { agent: dog.n.01, object: tail.n.01 }
  wave.v.03: { agent: flag.n.01 }
  whistle.v.02: { agent: wind.n.01 }
  withdraw.v.01: { agent: troops.n.01 army.n.01 }
cues:
  advance.v.01: { object: =career =cause }
  boost.v.01: { object: =morale =confidence =image =immunity }
  break.v.20: { sole: =wave }
  break_down.v.05: { sole: =talk =negotiation }
  break_up.v.01: { object: =crowd =protest =demonstration }
  bring.v.01: { object: =news }
  bring_back.v.01: { object: =tradition =penalty person.n.01 }
  bring_down.v.01: { object: =plane }
  bring_in.v.01: { object: =money =revenue =profit person.n.01 }
  carry.v.03: { object: =message }
  change.v.08: { object: =train =bus }
  clear.v.09: { object: =hurdle }
  collapse.v.01: { sole: =talk =negotiation =bank =company }
  come_up.v.03: { sole: plant.n.02 =problem =issue =question person.n.01 }
  come_up.v.10: { sole: =sun }
  conduct.v.05: { object: =heat =electricity }
  cross.v.01: { object: =line =threshold =boundary =mind }
  cross.v.04: { object: =leg =arm }
  derail.v.02: { object: intangible }
  drive.v.01: { object: =change =innovation =demand =economy =proliferation =machine =turbine }
  drop.v.01: { object: artifact.n.01 =plan =idea =bomb =subject =anchor }
  escape.v.01: { sole: =gas =water }
  evacuate.v.03: { object: person.n.01 =people =resident }
  face.v.05: { object: direction.n.02 =south =north =east =west }
  fall.v.01: { sole: =leaf =petal =blossom =night =darkness =silence =market =share =stock }
  fall.v.02: { sole: =price =temperature =rate =level }
  fall.v.23: { sole: =child }
  fly.v.01: { object: =kite =flag }
  fly.v.03: { object: =plane =helicopter }
  follow.v.01: { object: person.n.01 animal.n.01 }
  follow.v.04: { object: =path =route =trail =river =track =trace =footprint =coast }
  go_down.v.01: { sole: =server =system }
  go_down.v.02: { sole: =sun =ship }
  hit.v.04: { object: =bottom =peak =high }
  jump.v.90: { object: =fence =hurdle =wall }
  land.v.01: { object: =job =contract =role =fish }
  launch.v.90: { near: computing }
  lead.v.01: { object: =effort =investigation =campaign =discussion }
  leave.v.01: { object: =tip =country =city =town }
  leave.v.05: { object: structure.n.01 =home }
  lower.v.01: { object: =flag =anchor }
  meet.v.01: { object: =challenge =death =end =president =minister }
  migrate.v.01: { sole: =cell animal.n.01 }
  miss.v.05: { object: =point =sign }
  mount.v.05: { object: =horse =bicycle }
  move.v.02: { object: artifact.n.01 body_part.n.01 }
  navigate.v.03: { object: intangible }
  part.v.01: { object: =hair }
  pass.v.01: { object: =judgment =resolution }
  pass.v.02: { object: structure.n.01 }
  pass.v.04: { sole: time_period.n.01 =time =storm }
  pass.v.07: { object: =car }
  pick_up.v.01: { object: =language =skill =habit =phone =receiver, sole: =wind }
  pick_up.v.03: { object: person.n.01 }
  pull_out.v.02: { object: =troop =tooth }
  push.v.01: { object: =price =plan =idea }
  reach.v.02: { object: measure.n.02 attribute.n.02 }
  ride.v.02: { object: =wave }
  rise.v.01: { sole: =smoke =number =sale =population }
  rise.v.03: { sole: person.n.01 }
  rise.v.16: { sole: =sun =moon }
  rock.v.01: { object: intangible =country =city }
  roll.v.01: { object: =dice, sole: =thunder =tear }
  run.v.01: { object: =errand institution.n.01 =website =horse =marathon =race =fever =bath =finger, sole: =bus =train }
  run.v.06: { sole: =water =river =tear =blood }
  sail.v.01: { object: =boat =ship }
  set.v.10: { sole: =sun =moon }
  sink.v.04: { object: =money }
  soar.v.01: { sole: =price =cost =rate =share =stock }
  stall.v.02: { object: intangible }
  stamp.v.01: { object: =foot }
  stop.v.01: { sole: =rain =snow =wind }
  stretch.v.03: { object: =rope =rule =definition }
  take.v.03: { object: animal.n.01 }
  take_down.v.01: { object: =post =video =website }
  take_off.v.03: { sole: aircraft.n.01 =flight }
  take_off.v.07: { sole: =business =career }
  tip.v.01: { object: container.n.01 }
  turn.v.01: { object: =age, sole: =tide }
  turn.v.09: { sole: =wheel =planet =earth }
  turn_over.v.06: { object: =page }
  withdraw.v.01: { object: =troop =force =application =complaint }
