# Everyday senses and typical participants of verbs of action, motion, possession and society.
everyday:
  - abide.v.02
  - absorb.v.04
  - accommodate.v.04
  - accompany.v.02
  - act_on.v.02
  - add_up.v.02
  - adhere.v.02
  - agitate.v.02
  - allow.v.02
  - amass.v.02
  - amount.v.02
  - anchor.v.02
  - angle.v.02
  - appeal.v.02
  - appoint.v.02
  - articulate.v.02
  - assign.v.02
  - back_down.v.02
  - back_out.v.02
  - ban.v.02
  - bank.v.06
  - batter.v.02
  - bear.v.03
  - beguile.v.02
  - bend.v.03
  - bind.v.03
  - blaze_away.v.02
  - border.v.02
  - bother.v.02
  - break_up.v.02
  - breed.v.03
  - bring_forward.v.02
  - bring_up.v.02
  - bristle.v.02
  - brush.v.03
  - buck.v.02
  - bunch.v.02
  - butt.v.02
  - button.v.02
  - call_back.v.03
  - canvass.v.02
  - cap.v.02
  - capture.v.03
  - carry_on.v.02
  - celebrate.v.02
  - chain.v.02
  - chalk_up.v.02
  - chance.v.02
  - circumscribe.v.02
  - clap.v.03
  - cling.v.03
  - coincide.v.02
  - collide.v.03
  - combine.v.02
  - come_close.v.02
  - come_near.v.02
  - come_up.v.03
  - commission.v.02
  - compensate.v.02
  - compose.v.02
  - consign.v.02
  - consist.v.02
  - consummate.v.02
  - contribute.v.03
  - convene.v.02
  - copy.v.03
  - counteract.v.03
  - crash.v.03
  - crowd.v.03
  - cruise.v.02
  - crumple.v.03
  - crush.v.02
  - cuddle.v.02
  - cut_back.v.02
  - cycle.v.04
  - dare.v.02
  - debut.v.02
  - deceive.v.02
  - define.v.02
  - depart.v.03
  - deposit.v.02
  - derail.v.02
  - design.v.04
  - discharge.v.02
  - disconnect.v.02
  - disentangle.v.02
  - dismantle.v.02
  - disperse.v.02
  - dispose.v.02
  - dissipate.v.02
  - dive.v.02
  - divert.v.02
  - divorce.v.02
  - dominate.v.02
  - drain.v.03
  - draw.v.06
  - dream.v.02
  - drown.v.03
  - ease.v.02
  - ease_up.v.02
  - elevate.v.02
  - embrace.v.02
  - enclose.v.03
  - encounter.v.02
  - encourage.v.02
  - evolve.v.02
  - exhibit.v.02
  - fabricate.v.02
  - fail.v.02
  - fall_back.v.03
  - fan.v.03
  - fancy.v.02
  - fish.v.02
  - fit.v.02
  - flicker.v.02
  - flip.v.08
  - float.v.02
  - flood.v.02
  - flop.v.02
  - flow.v.02
  - foil.v.02
  - foreclose.v.02
  - forego.v.02
  - forge.v.02
  - frame.v.02
  - freeze.v.02
  - frequent.v.02
  - frustrate.v.02
  - fry.v.02
  - fund.v.03
  - furnish.v.02
  - gallop.v.02
  - gamble.v.02
  - garnish.v.02
  - get_along.v.02
  - get_into.v.02
  - get_on.v.02
  - get_over.v.04
  - get_together.v.02
  - get_up.v.02
  - give.v.03
  - give_off.v.02
  - give_up.v.03
  - go_around.v.02
  - go_back.v.02
  - go_for.v.03
  - go_off.v.02
  - go_out.v.02
  - go_with.v.02
  - gouge.v.03
  - govern.v.03
  - grind.v.05
  - groom.v.02
  - ground.v.02
  - guard.v.02
  - guide.v.02
  - handle.v.02
  - hang.v.02
  - hang_on.v.02
  - hang_up.v.03
  - harness.v.02
  - heap.v.02
  - hijack.v.02
  - hit.v.03
  - hold.v.02
  - hold_in.v.02
  - hover.v.03
  - idle.v.02
  - impose.v.03
  - incite.v.02
  - infiltrate.v.02
  - involve.v.03
  - jam.v.06
  - jar.v.02
  - knock.v.02
  - knock_off.v.02
  - knot.v.02
  - labor.v.02
  - lap.v.02
  - lay_off.v.02
  - leak.v.03
  - lease.v.02
  - lend.v.02
  - let_down.v.02
  - liberate.v.02
  - lick.v.02
  - lie.v.02
  - liquidate.v.02
  - litter.v.02
  - lock_in.v.02
  - lower.v.02
  - make.v.03
  - make_it.v.02
  - make_over.v.02
  - manage.v.02
  - mark.v.05
  - marshal.v.03
  - mill.v.02
  - mislead.v.02
  - model.v.05
  - mount.v.05
  - move.v.03
  - move_out.v.02
  - muffle.v.02
  - nab.v.02
  - neutralize.v.02
  - number.v.02
  - occupy.v.03
  - operate.v.03
  - organise.v.02
  - orient.v.03
  - overhaul.v.02
  - overload.v.02
  - overturn.v.02
  - overwork.v.02
  - pair.v.02
  - parade.v.02
  - park.v.02
  - participate.v.02
  - pass_on.v.02
  - pat.v.02
  - patch.v.03
  - patronize.v.02
  - pay_off.v.02
  - persuade.v.02
  - pin.v.02
  - plunge.v.03
  - poise.v.02
  - poison.v.02
  - pop.v.03
  - possess.v.02
  - practice.v.02
  - practise.v.03
  - preserve.v.02
  - produce.v.02
  - prosecute.v.02
  - prove.v.02
  - publish.v.02
  - pull_out.v.02
  - pump.v.03
  - purl.v.02
  - pursue.v.03
  - put_out.v.05
  - race.v.02
  - rack.v.02
  - rage.v.02
  - rake.v.05
  - ransack.v.02
  - ready.v.02
  - rear.v.02
  - recover.v.02
  - recruit.v.02
  - rein_in.v.02
  - release.v.02
  - relegate.v.02
  - rent.v.04
  - replicate.v.02
  - represent.v.02
  - reserve.v.03
  - resist.v.02
  - rest.v.02
  - ride.v.02
  - rise_up.v.02
  - run_down.v.02
  - run_into.v.02
  - sack.v.02
  - satisfy.v.02
  - scale.v.05
  - scatter.v.03
  - scratch.v.03
  - screw.v.04
  - seal_off.v.02
  - send.v.02
  - separate.v.04
  - serve.v.06
  - service.v.02
  - set_back.v.02
  - set_off.v.02
  - settle.v.02
  - settle_down.v.02
  - sever.v.02
  - share.v.02
  - shiver.v.02
  - shoot_down.v.02
  - shove.v.02
  - shower.v.03
  - sift.v.02
  - sign_up.v.02
  - simulate.v.02
  - sink.v.04
  - skim.v.02
  - slice.v.03
  - slip.v.03
  - slump.v.03
  - smash.v.02
  - smear.v.03
  - smother.v.02
  - spare.v.03
  - spend.v.02
  - splinter.v.03
  - spray.v.02
  - squeeze.v.02
  - squeeze_out.v.03
  - stack.v.02
  - stalk.v.02
  - stall.v.02
  - stamp.v.02
  - stand_back.v.02
  - stand_by.v.02
  - star.v.02
  - steam.v.06
  - stick.v.03
  - stick_to.v.02
  - stink.v.02
  - stir_up.v.02
  - storm.v.02
  - straighten.v.02
  - stray.v.02
  - stream.v.02
  - stretch.v.03
  - strike_up.v.02
  - strip.v.03
  - stumble.v.02
  - subscribe.v.05
  - surge.v.02
  - surpass.v.02
  - suspend.v.04
  - swarm.v.02
  - sweep.v.03
  - take.v.04
  - take_back.v.02
  - take_care.v.02
  - take_off.v.06
  - take_out.v.03
  - take_over.v.02
  - take_the_floor.v.02
  - tap.v.03
  - thread.v.02
  - threaten.v.02
  - throw_out.v.02
  - thumb.v.02
  - thump.v.03
  - tip.v.03
  - topple.v.02
  - track.v.02
  - transfer.v.02
  - transmit.v.04
  - travel.v.02
  - try.v.02
  - turn_in.v.02
  - turn_over.v.02
  - twist.v.02
  - unearth.v.02
  - vacate.v.02
  - validate.v.02
  - violate.v.02
  - walk_out.v.02
  - warm_up.v.03
  - wash.v.03
  - wash_out.v.02
  - wash_up.v.03
  - weave.v.02
  - wheel.v.02
  - whine.v.02
  - whisk.v.04
  - wince.v.02
  - wind.v.03
  - woo.v.02
  - write.v.02
fillers:
  abandon.v.03: {object: [ship.n.01, house.n.01]}
  abandon.v.04: {object: [plan.n.01, idea.n.01, hope.n.01]}
  abandon.v.05: {object: [child.n.01, family.n.01]}
  absorb.v.02: {object: [knowledge.n.01, information.n.01]}
  absorb.v.03: {object: cost.n.01}
  absorb.v.04: {object: [water.n.01, light.n.01, heat.n.01]}
  abuse.v.02: {object: [power.n.01, authority.n.01]}
  abuse.v.04: {object: [drug.n.01, alcohol.n.01]}
  act.v.03: {agent: actor.n.01}
  administer.v.04: {object: [medicine.n.02, drug.n.01]}
  adopt.v.01: {object: [policy.n.01, policy.n.02, method.n.01, plan.n.01]}
  adopt.v.05: {object: [child.n.01, baby.n.01]}
  approach.v.03: {object: [problem.n.01, problem.n.02]}
  approach.v.04: {agent: [season.n.02, deadline.n.01, holiday.n.01, holiday.n.02]}
  arrange.v.02: {object: [meeting.n.01, trip.n.01]}
  arrange.v.05: {object: [flower.n.01, flower.n.02]}
  arrange.v.06: {object: [music.n.01, song.n.01]}
  bear.v.02: {object: child.n.01}
  bear.v.03: {object: pain.n.01}
  bear.v.05: {object: fruit.n.01}
  bear.v.06: {object: [cost.n.01, responsibility.n.01]}
  block.v.01: {object: [road.n.01, entrance.n.01]}
  block.v.03: {object: [bill.n.01, plan.n.01]}
  block.v.04: {object: [signal.n.01, light.n.01, view.n.02]}
  breed.v.03: {object: animal.n.01}
  breed.v.04: {agent: animal.n.01}
  bring.v.03: {object: [change.n.01, peace.n.01, happiness.n.01]}
  bring.v.06: {object: person.n.01}
  bring.v.07: {object: lawsuit.n.01}
  bring_up.v.02: {object: child.n.01}
  bring_up.v.06: {object: [topic.n.01, topic.n.02, issue.n.01]}
  brush.v.01: {object: [hair.n.01, coat.n.01]}
  brush.v.03: {object: tooth.n.01}
  brush.v.05: {object: [dust.n.01, crumb.n.03]}
  build.v.02: {agent: [tension.n.01, pressure.n.02]}
  build.v.03: {object: [relationship.n.01, trust.n.03, reputation.n.01, career.n.01]}
  cancel.v.03: {object: [contract.n.01, order.n.07]}
  capture.v.01: {object: [atmosphere.n.01, moment.n.01]}
  capture.v.02: {object: [heart.n.01, imagination.n.01, imagination.n.02]}
  carry.v.02: {object: [gun.n.01, wallet.n.01, passport.n.01, passport.n.02]}
  carry.v.03: {object: [sound.n.01, signal.n.01, disease.n.01]}
  carry.v.10: {object: [risk.n.01, penalty.n.01]}
  cast.v.01: {object: [shadow.n.01, light.n.01, doubt.n.01]}
  cast.v.02: {object: vote.n.01}
  cast.v.03: {object: actor.n.01}
  cast.v.07: {object: [bronze.n.01, statue.n.01]}
  clap.v.04: {object: hand.n.01}
  clench.v.01: {object: fist.n.01}
  clench.v.02: {object: tooth.n.01}
  climb.v.03: {agent: [price.n.02, temperature.n.01]}
  close.v.01: {object: [door.n.01, window.n.01]}
  close.v.02: {agent: [door.n.01, window.n.01]}
  close.v.03: {object: [factory.n.01, store.n.01]}
  close.v.04: {object: meeting.n.01}
  close.v.06: {object: deal.n.01}
  collapse.v.01: {agent: [building.n.01, bridge.n.01, economy.n.01, government.n.01]}
  collapse.v.02: {agent: person.n.01}
  collect.v.02: {object: [tax.n.01, rent.n.01, fee.n.01]}
  collect.v.05: {object: garbage.n.01}
  compose.v.03: {object: [poem.n.01, letter.n.01]}
  conduct.v.01: {object: [research.n.01, survey.n.01, experiment.n.01]}
  conduct.v.02: {object: orchestra.n.01}
  conduct.v.05: {object: [electricity.n.01, heat.n.01]}
  contain.v.02: {agent: container.n.01}
  contain.v.03: {object: [fire.n.01, anger.n.01, inflation.n.01]}
  control.v.02: {object: [emotion.n.01, inflation.n.01]}
  control.v.03: {object: machine.n.01}
  cover.v.02: {agent: [snow.n.01, cloud.n.02, fog.n.01]}
  cover.v.03: {object: [distance.n.01, period.n.01]}
  cover.v.04: {object: [cost.n.01, expense.n.01]}
  cover.v.05: {object: [topic.n.01, topic.n.02]}
  cover.v.08: {agent: [reporter.n.01, journalist.n.01]}
  crash.v.01: {agent: aircraft.n.01}
  crash.v.03: {agent: [motor_vehicle.n.01, train.n.01]}
  crash.v.11: {agent: [market.n.01, stock_market.n.01, price.n.02]}
  crawl.v.01: {agent: [baby.n.01, insect.n.01, snake.n.01]}
  cross.v.01: {object: [street.n.01, river.n.01, bridge.n.01]}
  cross.v.04: {object: [leg.n.01, arm.n.01]}
  cultivate.v.02: {object: [land.n.02, field.n.01, soil.n.02]}
  cut.v.02: {object: [cost.n.01, budget.n.01, tax.n.01, price.n.02, spending.n.01]}
  cut.v.07: {object: fabric.n.01}
  deposit.v.01: {object: sediment.n.01}
  deposit.v.02: {object: [money.n.01, cash.n.01, check.n.01]}
  design.v.03: {object: [clothing.n.01, logo.n.01, poster.n.01]}
  design.v.04: {object: [building.n.01, machine.n.01, bridge.n.01]}
  develop.v.01: {object: [product.n.01, software.n.01, drug.n.01, technology.n.01]}
  develop.v.03: {object: [skill.n.01, habit.n.02]}
  develop.v.04: {object: [disease.n.01, symptom.n.01]}
  develop.v.06: {object: land.n.02}
  develop.v.07: {object: theory.n.01}
  develop.v.09: {agent: [situation.n.01, story.n.01]}
  develop.v.10: {agent: [economy.n.01, country.n.01, city.n.01]}
  develop.v.15: {object: film.n.03}
  do.v.05: {object: [damage.n.01, harm.n.02]}
  do.v.06: {object: [job.n.01, occupation.n.01]}
  do.v.08: {object: hair.n.01}
  dock.v.01: {agent: ship.n.01}
  draft.v.01: {object: [bill.n.01, letter.n.01, constitution.n.01]}
  draft.v.02: {object: man.n.01}
  draw.v.01: {object: [cart.n.01, curtain.n.01]}
  draw.v.03: {object: [line.n.02, circle.n.01]}
  draw.v.04: {object: conclusion.n.01}
  draw.v.05: {object: [sword.n.01, gun.n.01]}
  draw.v.06: {object: [picture.n.01, map.n.01, portrait.n.02]}
  draw.v.07: {object: water.n.01}
  draw.v.10: {object: [attention.n.01, criticism.n.01, crowd.n.01]}
  draw.v.13: {object: money.n.01}
  draw.v.14: {object: lot.n.05}
  drip.v.01: {agent: water.n.01}
  drive.v.01: {object: motor_vehicle.n.01}
  drive.v.03: {object: person.n.01}
  drive.v.08: {object: nail.n.02}
  drop.v.03: {agent: [price.n.02, temperature.n.01, rate.n.02]}
  drop.v.07: {object: [charge.n.02, lawsuit.n.01, plan.n.01]}
  drop.v.08: {object: passenger.n.01}
  drown.v.01: {object: [sound.n.04, voice.n.02]}
  drown.v.02: {object: sorrow.n.01}
  embrace.v.03: {object: [idea.n.01, religion.n.01, change.n.01]}
  enter.v.02: {object: [contest.n.01, race.n.02]}
  enter.v.05: {object: [data.n.01, password.n.01]}
  escape.v.02: {object: [death.n.01, injury.n.01]}
  escape.v.03: {object: punishment.n.01}
  establish.v.01: {object: organization.n.01}
  establish.v.02: {object: [system.n.02, relationship.n.01]}
  establish.v.03: {object: fact.n.01}
  establish.v.04: {object: [rule.n.01, law.n.02]}
  execute.v.01: {object: [prisoner.n.01, criminal.n.01]}
  execute.v.03: {object: plan.n.01}
  expire.v.01: {agent: [contract.n.01, passport.n.01, passport.n.02, license.n.01]}
  extract.v.03: {object: [information.n.01, meaning.n.01]}
  extract.v.04: {object: [oil.n.01, essence.n.02]}
  fail.v.04: {agent: [machine.n.01, engine.n.01]}
  fail.v.07: {object: [examination.n.02, test.n.03]}
  fail.v.09: {agent: [bank.n.02, company.n.01]}
  fall.v.02: {agent: [price.n.02, temperature.n.01, rate.n.01, rate.n.02]}
  fall.v.05: {agent: precipitation.n.03}
  fall.v.06: {agent: government.n.01}
  fall.v.09: {agent: [fortress.n.01, city.n.01]}
  fan.v.02: {object: [fear.n.01, anger.n.01]}
  flap.v.01: {agent: flag.n.01}
  flap.v.03: {object: wing.n.01}
  flip.v.01: {object: coin.n.01}
  flip.v.02: {object: switch.n.01}
  flip.v.03: {object: page.n.01}
  flow.v.02: {agent: [liquid.n.01, river.n.01]}
  flutter.v.01: {agent: butterfly.n.01}
  flutter.v.02: {agent: flag.n.01}
  fly.v.01: {agent: [bird.n.01, aircraft.n.01, insect.n.01]}
  fly.v.03: {object: aircraft.n.01}
  fly.v.05: {object: [kite.n.03, flag.n.01]}
  fly.v.08: {agent: time.n.05}
  fly.v.09: {agent: person.n.01}
  fold.v.03: {agent: company.n.01}
  follow.v.04: {object: [road.n.01, path.n.02, route.n.01]}
  follow.v.05: {object: [rule.n.01, order.n.01, instruction.n.01, advice.n.01]}
  follow.v.13: {object: news.n.01}
  forge.v.01: {object: [sword.n.01, iron.n.01]}
  forge.v.02: {object: [signature.n.01, document.n.01, passport.n.01, passport.n.02]}
  forge.v.03: {object: [alliance.n.01, relationship.n.01]}
  freeze.v.01: {agent: person.n.01}
  freeze.v.02: {agent: [water.n.01, lake.n.01, river.n.01]}
  freeze.v.04: {object: [food.n.01, food.n.02]}
  fulfill.v.01: {object: [promise.n.01, duty.n.02]}
  fulfill.v.03: {object: [requirement.n.01, need.n.02, condition.n.02]}
  gain.v.02: {object: [support.n.01, trust.n.03, independence.n.01]}
  gain.v.07: {object: speed.n.01}
  gain.v.09: {object: weight.n.01}
  gallop.v.02: {agent: horse.n.01}
  generate.v.02: {object: [income.n.01, profit.n.01]}
  generate.v.03: {object: [electricity.n.01, electricity.n.02, heat.n.01]}
  get.v.04: {object: [treatment.n.01, education.n.01]}
  get.v.09: {object: score.n.03}
  get.v.11: {object: thief.n.01}
  get.v.13: {object: [disease.n.01, cold.n.01]}
  get.v.17: {object: [joke.n.01, point.n.03]}
  give.v.01: {object: [chance.n.01, opportunity.n.01, permission.n.01, right.n.01]}
  give.v.04: {object: [information.n.01, answer.n.01, advice.n.01]}
  give.v.06: {object: [party.n.04, concert.n.01]}
  give.v.07: {object: [smile.n.01, look.n.02]}
  give.v.08: {object: [present.n.02, gift.n.01]}
  give.v.15: {object: [cry.n.01, sigh.n.01]}
  give.v.17: {object: key.n.01}
  give.v.19: {object: injection.n.03}
  go.v.07: {agent: road.n.01}
  go.v.12: {agent: machine.n.01}
  go_off.v.02: {agent: [alarm_clock.n.01, alarm.n.02]}
  go_off.v.03: {agent: [bomb.n.01, gun.n.01]}
  go_off.v.04: {agent: light.n.02}
  go_out.v.04: {agent: [light.n.02, fire.n.03, candle.n.01]}
  grasp.v.02: {object: [meaning.n.01, concept.n.01, situation.n.01]}
  graze.v.01: {agent: [cattle.n.01, sheep.n.01, horse.n.01, goat.n.01]}
  graze.v.02: {object: knee.n.01}
  grind.v.05: {object: [coffee_bean.n.01, grain.n.02, pepper.n.03, meat.n.01]}
  grind.v.07: {object: knife.n.01}
  harness.v.01: {object: horse.n.01}
  harness.v.02: {object: energy.n.01}
  have.v.02: {object: [window.n.01, room.n.01]}
  have.v.06: {object: [meal.n.01, food.n.02, beverage.n.01]}
  have.v.07: {object: [relative.n.01, friend.n.01]}
  have.v.08: {object: [party.n.04, meeting.n.01]}
  have.v.11: {object: [operation.n.06, accident.n.01]}
  have.v.12: {object: disease.n.01}
  have.v.16: {object: injury.n.01}
  head.v.02: {object: [organization.n.01, committee.n.01, team.n.01]}
  hire.v.02: {object: [car.n.01, boat.n.01]}
  hit.v.01: {object: ball.n.01}
  hit.v.02: {agent: vehicle.n.01}
  hit.v.04: {object: [level.n.01, peak.n.01]}
  hit.v.05: {agent: [earthquake.n.01, storm.n.01, typhoon.n.01]}
  hit.v.06: {agent: [bullet.n.01, missile.n.01]}
  hold.v.03: {object: [meeting.n.01, party.n.04, election.n.01, ceremony.n.01, conference.n.01, concert.n.01]}
  hold.v.05: {object: [opinion.n.01, belief.n.01]}
  hold.v.06: {object: grudge.n.01}
  hold.v.07: {object: [prisoner.n.01, hostage.n.01, suspect.n.01]}
  hold.v.09: {object: [title.n.04, office.n.03, position.n.06]}
  hold.v.12: {agent: [hall.n.03, stadium.n.01, room.n.01]}
  hold.v.18: {agent: container.n.01}
  hop.v.01: {agent: [rabbit.n.01, frog.n.01, kangaroo.n.01]}
  hover.v.03: {agent: [helicopter.n.01, hummingbird.n.01]}
  impose.v.03: {object: [tax.n.01, fine.n.01, sanction.n.02]}
  intercept.v.01: {object: [missile.n.01, aircraft.n.01]}
  intercept.v.02: {object: [message.n.01, signal.n.01]}
  invent.v.02: {object: [excuse.n.01, story.n.01]}
  keep.v.03: {object: [receipt.n.02, change.n.08, money.n.01]}
  keep.v.05: {object: [promise.n.01, rule.n.01, law.n.02]}
  keep.v.08: {object: [diary.n.01, record.n.01]}
  keep.v.11: {object: family.n.01}
  keep.v.15: {object: animal.n.01}
  land.v.01: {agent: aircraft.n.01}
  land.v.02: {object: aircraft.n.01}
  land.v.06: {agent: troops.n.01}
  launch.v.02: {object: [rocket.n.01, missile.n.01, satellite.n.01]}
  launch.v.03: {object: ship.n.01}
  launch.v.04: {object: [attack.n.01, campaign.n.02]}
  lay.v.03: {object: [carpet.n.01, cable.n.02, foundation.n.03]}
  lay.v.04: {agent: bird.n.01, object: [egg.n.01, egg.n.02]}
  lead.v.06: {agent: [road.n.01, path.n.02, door.n.01]}
  lead.v.07: {object: [team.n.01, organization.n.01, army.n.01]}
  lead.v.10: {object: orchestra.n.01}
  leave.v.02: {object: [message.n.01, note.n.02]}
  leave.v.08: {object: [job.n.01, company.n.01]}
  leave.v.10: {object: fortune.n.02}
  leave.v.14: {object: [umbrella.n.01, key.n.01, wallet.n.01]}
  lie.v.01: {agent: [city.n.01, village.n.01, village.n.02, island.n.01, country.n.02]}
  lie.v.03: {agent: problem.n.01}
  lift.v.06: {object: [ban.n.04, sanction.n.02, restriction.n.02]}
  load.v.02: {object: gun.n.01}
  load.v.04: {object: [cargo.n.01, baggage.n.01]}
  lodge.v.03: {object: [complaint.n.03, protest.n.01, protest.n.02]}
  lose.v.02: {object: [game.n.02, match.n.02, war.n.01, battle.n.01, election.n.01]}
  lose.v.03: {object: relative.n.01}
  lose.v.04: {object: [key.n.01, wallet.n.01, ticket.n.01, passport.n.01, passport.n.02, umbrella.n.01]}
  maintain.v.02: {object: [machine.n.01, road.n.01, building.n.01]}
  maintain.v.04: {object: innocence.n.03}
  make.v.01: {object: [effort.n.01, call.n.01, telephone_call.n.01, speech.n.01, promise.n.01, trip.n.01, attempt.n.01]}
  make.v.05: {object: [noise.n.01, trouble.n.01]}
  make.v.06: {object: [car.n.01, product.n.01]}
  make.v.07: {object: [decision.n.01, decision.n.02, plan.n.01, estimate.n.01, choice.n.02]}
  make.v.09: {object: movie.n.01}
  make.v.10: {object: [money.n.01, profit.n.01]}
  make.v.23: {object: law.n.02}
  make.v.24: {object: mistake.n.01}
  make.v.27: {object: bed.n.01}
  make_up.v.05: {object: [story.n.01, excuse.n.01]}
  march.v.01: {agent: [soldier.n.01, army.n.01]}
  march.v.04: {agent: demonstrator.n.03}
  mark.v.04: {object: anniversary.n.01}
  meet.v.03: {agent: [line.n.04, river.n.01, road.n.01]}
  meet.v.04: {object: [requirement.n.01, standard.n.01, need.n.02, demand.n.02]}
  meet.v.05: {agent: [committee.n.01, parliament.n.01]}
  meet.v.09: {object: resistance.n.01}
  migrate.v.01: {agent: person.n.01}
  migrate.v.02: {agent: bird.n.01}
  mount.v.02: {agent: [tension.n.01, pressure.n.02, debt.n.02]}
  mount.v.04: {object: [campaign.n.02, attack.n.01]}
  mount.v.05: {object: [horse.n.01, bicycle.n.01]}
  move.v.02: {object: [furniture.n.01, object.n.01]}
  move.v.09: {object: audience.n.01}
  nest.v.01: {agent: bird.n.01}
  occupy.v.02: {object: [house.n.01, apartment.n.01]}
  occupy.v.05: {agent: [army.n.01, troops.n.01]}
  offer.v.05: {object: [apology.n.01, advice.n.01]}
  offer.v.07: {object: price.n.02}
  open.v.01: {object: [door.n.01, window.n.01, box.n.01, bottle.n.01]}
  open.v.02: {object: [store.n.01, restaurant.n.01, factory.n.01]}
  open.v.03: {agent: [door.n.01, window.n.01]}
  open.v.04: {object: [meeting.n.01, ceremony.n.01]}
  open.v.05: {object: [book.n.01, map.n.01, umbrella.n.01, newspaper.n.03]}
  operate.v.01: {object: [company.n.01, business.n.01, business.n.02]}
  operate.v.02: {agent: machine.n.01}
  operate.v.03: {object: machine.n.01}
  operate.v.06: {agent: [surgeon.n.01, doctor.n.01]}
  orbit.v.01: {agent: [satellite.n.01, planet.n.01]}
  organize.v.03: {object: [party.n.04, meeting.n.01, conference.n.01]}
  organize.v.04: {object: [file.n.01, desk.n.01, idea.n.01]}
  overturn.v.03: {object: [decision.n.01, verdict.n.01]}
  paint.v.02: {object: [wall.n.01, fence.n.01, house.n.01, door.n.01]}
  paint.v.03: {object: landscape.n.01}
  park.v.02: {object: [motor_vehicle.n.01, bicycle.n.01]}
  pass.v.03: {object: [bill.n.01, law.n.02]}
  pass.v.04: {agent: [time.n.05, time_period.n.01, time_unit.n.01]}
  pass.v.05: {object: [salt.n.02, sugar.n.01]}
  pass.v.07: {object: [car.n.01, truck.n.01]}
  pass.v.09: {agent: bill.n.01}
  pass.v.10: {object: time.n.02}
  pass.v.13: {agent: [pain.n.01, storm.n.01]}
  pass.v.14: {object: [examination.n.02, test.n.03]}
  pass.v.20: {object: ball.n.01}
  pay.v.02: {object: compliment.n.01}
  pay.v.03: {object: [debt.n.02, loan.n.01]}
  pay.v.06: {object: attention.n.01}
  pay.v.08: {object: visit.n.01}
  peck.v.02: {agent: bird.n.01}
  perch.v.01: {agent: bird.n.01}
  perform.v.02: {agent: machine.n.01}
  perform.v.03: {object: [play.n.01, play.n.02, music.n.01, song.n.01]}
  pick_up.v.03: {object: person.n.01}
  pick_up.v.05: {object: [language.n.01, skill.n.01]}
  pick_up.v.06: {object: speed.n.01}
  pick_up.v.09: {object: signal.n.01}
  pick_up.v.13: {agent: [economy.n.01, business.n.02]}
  pose.v.01: {object: [threat.n.01, problem.n.01, risk.n.01]}
  pose.v.02: {agent: model.n.03}
  post.v.05: {object: [profit.n.01, loss.n.01]}
  post.v.06: {object: [message.n.01, comment.n.01, photograph.n.01, video.n.02]}
  post.v.11: {object: letter.n.01}
  pound.v.04: {agent: heart.n.02}
  practice.v.01: {object: [medicine.n.03, law.n.06]}
  practice.v.04: {object: religion.n.01}
  preserve.v.04: {object: [food.n.01, food.n.02]}
  press.v.01: {object: push_button.n.01}
  press.v.04: {object: flower.n.02}
  produce.v.03: {object: [effect.n.01, result.n.03]}
  produce.v.04: {object: [evidence.n.01, passport.n.01, passport.n.02]}
  produce.v.05: {object: [crop.n.02, rice.n.01, wheat.n.01, wheat.n.02]}
  produce.v.06: {object: [movie.n.01, play.n.02]}
  promote.v.02: {object: employee.n.01}
  promote.v.03: {object: product.n.01}
  publish.v.01: {object: [article.n.01, photograph.n.01]}
  put_out.v.05: {object: [fire.n.01, fire.n.03, candle.n.01, cigarette.n.01, light.n.02]}
  rage.v.02: {agent: [storm.n.01, fire.n.01, war.n.01]}
  reach.v.02: {object: [level.n.01, age.n.01, limit.n.01]}
  reach.v.04: {object: person.n.01}
  reach.v.05: {object: [agreement.n.01, goal.n.01]}
  reap.v.02: {object: [benefit.n.02, profit.n.01, reward.n.01, reward.n.02]}
  recover.v.01: {object: [money.n.01, property.n.01, data.n.01]}
  recover.v.02: {agent: patient.n.01}
  recover.v.03: {agent: [economy.n.01, market.n.01]}
  release.v.02: {object: [prisoner.n.01, hostage.n.01]}
  release.v.04: {object: [album.n.01, movie.n.01, product.n.01]}
  release.v.06: {object: hormone.n.01}
  release.v.07: {object: [information.n.01, report.n.01, statement.n.01]}
  release.v.09: {object: [energy.n.01, heat.n.01, gas.n.02]}
  represent.v.02: {agent: [symbol.n.01, symbol.n.02]}
  represent.v.04: {agent: [lawyer.n.01, delegate.n.01]}
  reserve.v.04: {object: [seat.n.01, room.n.01, table.n.02, ticket.n.01]}
  return.v.02: {object: [book.n.01, money.n.01]}
  ride.v.01: {object: [horse.n.01, camel.n.01]}
  ride.v.02: {object: vehicle.n.01}
  rise.v.02: {agent: [price.n.02, temperature.n.01, rate.n.01, rate.n.02, cost.n.01]}
  rise.v.03: {agent: person.n.01}
  rise.v.04: {agent: [mountain.n.01, tower.n.01]}
  rise.v.09: {agent: tension.n.01}
  roll.v.01: {agent: [ball.n.01, stone.n.01]}
  roll.v.04: {object: dough.n.01}
  roll.v.05: {agent: thunder.n.02}
  row.v.01: {object: boat.n.01}
  rule.v.04: {agent: [court.n.01, judge.n.01]}
  run.v.03: {agent: [road.n.01, railway.n.01]}
  run.v.04: {object: [company.n.01, business.n.01, business.n.02, organization.n.01, hotel.n.01, restaurant.n.01, shop.n.01]}
  run.v.06: {agent: [liquid.n.01, river.n.01, tear.n.01]}
  run.v.09: {agent: [candidate.n.01, politician.n.01]}
  run.v.13: {agent: [machine.n.01, engine.n.01]}
  run.v.20: {object: [advertisement.n.01, article.n.01]}
  run.v.21: {object: [errand.n.01, experiment.n.01]}
  run.v.30: {agent: play.n.02}
  sail.v.01: {agent: [ship.n.01, boat.n.01]}
  sail.v.03: {agent: [ship.n.01, boat.n.01]}
  satisfy.v.03: {object: [requirement.n.01, condition.n.02, need.n.02]}
  save.v.03: {object: person.n.01}
  save.v.05: {object: money.n.01}
  save.v.06: {object: [time.n.02, trouble.n.01]}
  save.v.09: {object: [energy.n.01, water.n.01, electricity.n.02]}
  screen.v.03: {object: applicant.n.01}
  screen.v.04: {object: movie.n.01}
  seal.v.02: {object: [envelope.n.01, letter.n.01]}
  seal.v.03: {object: [deal.n.01, fate.n.01]}
  search.v.02: {object: [internet.n.01, database.n.01]}
  search.v.04: {object: [house.n.01, suspect.n.01, bag.n.01]}
  seize.v.02: {object: hostage.n.01}
  seize.v.03: {object: [territory.n.01, power.n.01]}
  seize.v.04: {object: [drug.n.01, property.n.01, asset.n.01]}
  serve.v.06: {object: [food.n.01, food.n.02, beverage.n.01]}
  serve.v.07: {object: country.n.01}
  serve.v.09: {object: prison_term.n.01}
  serve.v.10: {object: [king.n.01, master.n.02]}
  serve.v.15: {object: ball.n.01}
  set.v.03: {object: [date.n.01, price.n.02, goal.n.01, limit.n.01]}
  set.v.04: {object: record.n.04}
  set.v.07: {object: [table.n.02, table.n.03]}
  set.v.08: {object: [clock.n.01, timer.n.01]}
  set.v.10: {agent: [sun.n.01, moon.n.01]}
  set.v.14: {agent: [concrete.n.01, jelly.n.01]}
  set_off.v.01: {object: [alarm.n.02, riot.n.01]}
  set_off.v.04: {object: bomb.n.01}
  settle.v.01: {agent: dust.n.01}
  settle.v.02: {object: [dispute.n.01, problem.n.01]}
  settle.v.03: {object: lawsuit.n.01}
  settle.v.04: {agent: [immigrant.n.01, settler.n.01]}
  shake.v.02: {agent: [hand.n.01, voice.n.02]}
  shake.v.03: {agent: [building.n.01, land.n.04]}
  shake.v.05: {object: [confidence.n.01, belief.n.01]}
  shed.v.02: {object: [tear.n.01, blood.n.01]}
  shed.v.04: {object: skin.n.01}
  shuffle.v.03: {object: playing_card.n.01}
  sing.v.03: {agent: bird.n.01}
  slash.v.04: {object: [price.n.02, cost.n.01, budget.n.01]}
  slaughter.v.01: {object: livestock.n.01}
  slaughter.v.02: {object: [people.n.01, civilian.n.01]}
  slither.v.01: {agent: snake.n.01}
  soar.v.01: {agent: price.n.02}
  soar.v.03: {agent: [bird.n.01, aircraft.n.01]}
  spend.v.01: {object: [time_period.n.01, time_unit.n.01, time.n.02]}
  spend.v.02: {object: money.n.01}
  spin.v.05: {agent: spider.n.01}
  spin.v.06: {object: [wool.n.01, thread.n.01]}
  spoil.v.02: {agent: [food.n.01, food.n.02, milk.n.01]}
  spoil.v.04: {object: child.n.01}
  spread.v.02: {agent: [disease.n.01, fire.n.01]}
  spread.v.04: {object: [map.n.01, wing.n.01]}
  spread.v.05: {object: [rumor.n.01, news.n.01]}
  spread.v.06: {agent: [rumor.n.01, news.n.01]}
  squeeze.v.09: {object: [lemon.n.01, orange.n.01, sponge.n.01]}
  steam.v.06: {object: food.n.02}
  stir.v.01: {object: [soup.n.01, coffee.n.01]}
  stir.v.03: {object: emotion.n.01}
  stop.v.02: {object: activity.n.01}
  stop.v.05: {object: [vehicle.n.01, machine.n.01]}
  stretch.v.01: {agent: [desert.n.01, field.n.01, road.n.01]}
  stretch.v.02: {object: limb.n.01}
  stretch.v.04: {agent: [rubber.n.01, fabric.n.01]}
  strike.v.04: {agent: army.n.01}
  strike.v.05: {agent: clock.n.01}
  strike.v.06: {agent: [earthquake.n.01, storm.n.01, disease.n.01]}
  strike.v.07: {agent: [worker.n.01, union.n.01]}
  strike.v.12: {object: [oil.n.01, gold.n.03]}
  subscribe.v.05: {object: [magazine.n.01, newspaper.n.01]}
  support.v.02: {object: family.n.01}
  support.v.03: {object: [policy.n.01, policy.n.02, plan.n.01, candidate.n.01]}
  support.v.04: {agent: [pillar.n.05, beam.n.02]}
  support.v.05: {object: [theory.n.01, hypothesis.n.02]}
  suspend.v.03: {object: [employee.n.01, student.n.01]}
  suspend.v.04: {object: [operation.n.03, service.n.01, payment.n.01]}
  sustain.v.02: {object: [injury.n.01, damage.n.01]}
  sweep.v.01: {agent: wind.n.01}
  sweep.v.03: {object: [floor.n.01, room.n.01]}
  swim.v.01: {agent: [fish.n.01, person.n.01]}
  take.v.01: {object: [action.n.01, measure.n.01, step.n.01, step.n.03, walk.n.01, trip.n.01]}
  take.v.02: {object: [time_period.n.01, time_unit.n.01, time.n.02]}
  take.v.03: {object: person.n.01}
  take.v.09: {object: [public_transport.n.01, taxi.n.01, airplane.n.01, ferry.n.01, elevator.n.01, subway.n.01]}
  take.v.12: {object: [position.n.06, office.n.03]}
  take.v.15: {object: examination.n.02}
  take.v.16: {object: [photograph.n.01, picture.n.01, video.n.02, snapshot.n.01]}
  take.v.18: {object: [medicine.n.02, pill.n.02, drug.n.01, vitamin.n.01]}
  take.v.19: {object: [risk.n.01, criticism.n.01]}
  take.v.21: {object: [fortress.n.01, city.n.01]}
  take.v.24: {object: [temperature.n.01, pulse.n.03, blood_pressure.n.01]}
  take.v.25: {object: [course.n.01, lesson.n.01]}
  take_off.v.03: {agent: aircraft.n.01}
  take_off.v.04: {object: [day.n.01, week.n.01]}
  take_over.v.05: {object: company.n.01}
  tap.v.04: {object: resource.n.01}
  tap.v.05: {object: telephone.n.01}
  tie.v.02: {agent: team.n.01}
  tie.v.05: {object: [necktie.n.01, knot.n.02, shoelace.n.01]}
  transmit.v.01: {object: [disease.n.01, virus.n.01]}
  transmit.v.03: {object: broadcast.n.02}
  transmit.v.04: {object: [data.n.01, signal.n.01]}
  treat.v.02: {object: [sewage.n.01, waste.n.01]}
  treat.v.03: {agent: doctor.n.01, object: [patient.n.01, disease.n.01, injury.n.01]}
  trim.v.03: {object: [budget.n.01, cost.n.01]}
  trot.v.02: {agent: horse.n.01}
  try.v.03: {object: defendant.n.01}
  try.v.04: {object: [food.n.02, beverage.n.01]}
  try.v.09: {object: clothing.n.01}
  turn.v.04: {object: [key.n.01, knob.n.01, knob.n.02, wheel.n.01]}
  turn.v.06: {object: corner.n.04}
  turn.v.09: {agent: [wheel.n.01, earth.n.01]}
  turn.v.10: {object: page.n.01}
  turn.v.14: {agent: leaf.n.01}
  turn_down.v.01: {object: [offer.n.02, invitation.n.01]}
  turn_down.v.05: {object: [volume.n.06, radio.n.02, music.n.01]}
  twist.v.10: {object: [ankle.n.01, wrist.n.01]}
  undo.v.04: {object: [knot.n.02, button.n.01]}
  visit.v.02: {object: [country.n.02, city.n.01]}
  visit.v.03: {object: person.n.01}
  wag.v.01: {agent: dog.n.01, object: tail.n.01}
  wash.v.02: {object: body_part.n.01}
  wash.v.03: {object: [clothing.n.01, dish.n.01, car.n.01]}
  weave.v.01: {object: basket.n.01}
  weave.v.02: {object: fabric.n.01}
  wield.v.01: {object: [power.n.01, influence.n.01, influence.n.02]}
  wield.v.02: {object: sword.n.01}
  withdraw.v.01: {agent: [troops.n.01, army.n.01]}
  withdraw.v.04: {object: product.n.01}
  withdraw.v.05: {object: [statement.n.01, remark.n.01]}
  work.v.03: {agent: [plan.n.01, method.n.01, medicine.n.02]}
  work.v.04: {agent: [machine.n.01, device.n.01]}
  write.v.01: {object: [novel.n.01, poem.n.01, book.n.01]}
  write.v.04: {object: [music.n.01, symphony.n.01]}
