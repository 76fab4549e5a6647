# Everyday senses and typical participants of verbs of the body, change, mind, speech and contest.
everyday:
  - abbreviate.v.02
  - accept.v.04
  - accuse.v.02
  - adapt.v.02
  - advertise.v.02
  - affirm.v.02
  - afford.v.03
  - age.v.02
  - apologise.v.02
  - appear.v.02
  - apply.v.03
  - apprehend.v.02
  - argue.v.02
  - ask.v.04
  - ask_for.v.02
  - assure.v.02
  - bark.v.04
  - bask.v.02
  - bet.v.02
  - betray.v.02
  - black_out.v.02
  - blast.v.03
  - bleat.v.02
  - blockade.v.04
  - blow.v.02
  - blow_out.v.02
  - blur.v.02
  - boil.v.03
  - bombard.v.02
  - book.v.02
  - break.v.05
  - break_down.v.04
  - break_loose.v.02
  - bring_out.v.02
  - browse.v.03
  - buffer.v.02
  - bury.v.03
  - cackle.v.03
  - call.v.05
  - call_up.v.02
  - care_for.v.03
  - catch.v.04
  - catch_on.v.02
  - censor.v.02
  - challenge.v.02
  - charge.v.03
  - chatter.v.03
  - cheer.v.02
  - cheer_up.v.02
  - chill.v.02
  - circulate.v.04
  - command.v.02
  - commute.v.02
  - concentrate.v.02
  - confess.v.02
  - confuse.v.02
  - congratulate.v.02
  - conquer.v.02
  - consider.v.02
  - consume.v.05
  - contemplate.v.04
  - coo.v.02
  - cool_down.v.03
  - croak.v.02
  - crow.v.03
  - cry.v.02
  - crystallize.v.03
  - curse.v.03
  - cut_off.v.03
  - cut_out.v.02
  - dampen.v.02
  - dawn.v.03
  - deactivate.v.02
  - deal.v.03
  - decay.v.03
  - decline.v.04
  - defend.v.03
  - deform.v.02
  - deliver.v.02
  - derive.v.02
  - determine.v.03
  - devour.v.04
  - direct.v.04
  - discount.v.02
  - discourage.v.02
  - discriminate.v.02
  - discuss.v.02
  - dissolve.v.02
  - distress.v.02
  - disturb.v.04
  - drool.v.02
  - drop_out.v.03
  - drum.v.02
  - dwell.v.03
  - echo.v.02
  - ejaculate.v.02
  - emit.v.02
  - emphasise.v.02
  - employ.v.02
  - engulf.v.02
  - eradicate.v.02
  - erase.v.02
  - erode.v.02
  - erupt.v.05
  - except.v.02
  - exercise.v.04
  - explode.v.02
  - explore.v.02
  - extinguish.v.02
  - fall_apart.v.02
  - fall_behind.v.02
  - falsify.v.02
  - feed.v.02
  - ferment.v.03
  - fill_in.v.04
  - find_out.v.02
  - fire.v.02
  - flick.v.03
  - flourish.v.02
  - fluctuate.v.03
  - formulate.v.02
  - fracture.v.03
  - gargle.v.02
  - get_around.v.02
  - give_out.v.02
  - go_bad.v.02
  - go_over.v.03
  - grow.v.03
  - guess.v.02
  - heat_up.v.02
  - heave.v.04
  - heighten.v.02
  - hold_over.v.02
  - honk.v.02
  - hoot.v.02
  - howl.v.02
  - hurt.v.03
  - immunize.v.02
  - impress.v.02
  - increase.v.02
  - inflate.v.02
  - inspire.v.03
  - instruct.v.02
  - insure.v.03
  - interrogate.v.02
  - invite.v.02
  - itch.v.02
  - judge.v.02
  - keynote.v.02
  - knock_out.v.02
  - label.v.02
  - level.v.03
  - light.v.04
  - light_up.v.02
  - lighten.v.02
  - like.v.02
  - link.v.02
  - look_at.v.02
  - masquerade.v.02
  - medicate.v.02
  - meditate.v.02
  - mince.v.03
  - miss.v.05
  - mitigate.v.02
  - modify.v.03
  - narrate.v.02
  - neglect.v.02
  - nod.v.02
  - nominate.v.02
  - obliterate.v.03
  - observe.v.04
  - outweigh.v.02
  - overcome.v.02
  - overestimate.v.02
  - overtake.v.02
  - plague.v.02
  - plan.v.02
  - plunk.v.02
  - polarize.v.02
  - postulate.v.02
  - pour_out.v.02
  - prescribe.v.02
  - present.v.02
  - proceed.v.02
  - process.v.02
  - program.v.02
  - project.v.04
  - promulgate.v.02
  - purr.v.02
  - put_through.v.02
  - quantify.v.02
  - question.v.03
  - rank.v.02
  - realise.v.05
  - recharge.v.02
  - recite.v.02
  - recognise.v.06
  - recognize.v.02
  - reconcile.v.03
  - reconstruct.v.02
  - recreate.v.04
  - recuperate.v.04
  - recycle.v.02
  - reek.v.02
  - regulate.v.02
  - remember.v.02
  - reprimand.v.02
  - repudiate.v.02
  - restart.v.02
  - reveal.v.02
  - revere.v.02
  - revive.v.04
  - revoke.v.02
  - ripen.v.02
  - roar.v.05
  - salute.v.06
  - scan.v.05
  - set_out.v.03
  - shift.v.02
  - shine.v.02
  - show.v.04
  - shrink.v.04
  - sit_up.v.02
  - snap.v.03
  - snarl.v.02
  - soften.v.06
  - solidify.v.02
  - sort.v.02
  - specify.v.02
  - spy.v.02
  - squint.v.03
  - stain.v.02
  - stay.v.02
  - steep.v.02
  - stew.v.03
  - sting.v.02
  - strike_out.v.02
  - study.v.04
  - stun.v.03
  - suffer.v.03
  - summarise.v.02
  - summon.v.02
  - suppose.v.02
  - survey.v.05
  - suspect.v.02
  - swear.v.03
  - swell.v.03
  - take_on.v.02
  - tame.v.04
  - tan.v.02
  - taste.v.02
  - tell.v.02
  - thrive.v.02
  - throttle.v.02
  - tire.v.02
  - torture.v.02
  - transform.v.02
  - trumpet.v.03
  - turn_to.v.02
  - uncover.v.03
  - underline.v.02
  - unfold.v.03
  - unify.v.02
  - unveil.v.02
  - upgrade.v.02
  - upset.v.02
  - urinate.v.02
  - value.v.02
  - vaporize.v.02
  - view.v.03
  - volunteer.v.03
  - wake.v.02
  - wake_up.v.02
  - warm.v.02
  - warp.v.02
  - wilt.v.02
  - wipe_out.v.02
  - work_out.v.04
  - worship.v.02
fillers:
  accept.v.02: {object: [gift.n.01, money.n.01]}
  accept.v.03: {object: [invitation.n.01, offer.n.02]}
  accept.v.06: {object: responsibility.n.01}
  add.v.04: {object: number.n.02}
  address.v.02: {object: audience.n.01}
  address.v.03: {object: envelope.n.01}
  address.v.08: {object: [problem.n.01, issue.n.01]}
  admire.v.02: {object: view.n.02}
  admit.v.03: {object: [student.n.01, member.n.01]}
  affect.v.02: {agent: drug.n.01}
  aggravate.v.02: {object: person.n.01}
  agree.v.03: {agent: [result.n.01, data.n.01]}
  aim.v.01: {object: [gun.n.01, camera.n.01]}
  alter.v.03: {object: clothing.n.01}
  answer.v.02: {object: telephone.n.01}
  appear.v.03: {agent: article.n.01}
  appear.v.06: {agent: actor.n.01}
  appear.v.07: {place: court.n.02}
  apply.v.01: {object: [method.n.01, theory.n.01]}
  apply.v.03: {object: [job.n.01, passport.n.02]}
  apply.v.04: {object: [paint.n.01, ointment.n.01, cosmetic.n.01]}
  apply.v.06: {object: pressure.n.01}
  apply.v.08: {object: [law.n.01, rule.n.01]}
  appreciate.v.04: {agent: currency.n.01}
  apprehend.v.02: {object: criminal.n.01}
  appropriate.v.01: {object: fund.n.01}
  ask_for.v.01: {object: trouble.n.01}
  assume.v.02: {object: presidency.n.01}
  assume.v.04: {object: [responsibility.n.01, debt.n.01]}
  assume.v.06: {object: power.n.01}
  attack.v.04: {agent: animal.n.01}
  attack.v.05: {object: problem.n.01}
  authorize.v.02: {object: person.n.01}
  avoid.v.02: {object: [war.n.01, crisis.n.01]}
  avoid.v.04: {object: alcohol.n.01}
  babble.v.01: {agent: baby.n.01}
  bake.v.01: {object: [bread.n.01, cake.n.03]}
  bar.v.02: {object: road.n.01}
  bar.v.04: {object: door.n.01}
  bark.v.01: {agent: person.n.01}
  bark.v.04: {agent: dog.n.01}
  beam.v.02: {agent: sun.n.01}
  beam.v.04: {object: signal.n.01}
  beat.v.01: {object: [team.n.01, opponent.n.01]}
  beat.v.03: {object: drum.n.01}
  beat.v.04: {agent: heart.n.02}
  beat.v.07: {agent: sun.n.01}
  beat.v.10: {object: [egg.n.02, cream.n.02]}
  belch.v.02: {agent: volcano.n.01}
  bellow.v.02: {agent: animal.n.01}
  betray.v.01: {object: feeling.n.01}
  black_out.v.04: {agent: person.n.01}
  bleat.v.02: {agent: [sheep.n.01, goat.n.01]}
  bloom.v.01: {agent: flower.n.01}
  blossom.v.01: {agent: [flower.n.01, tree.n.01]}
  blossom.v.02: {agent: talent.n.01}
  blow.v.01: {agent: person.n.01}
  blow.v.02: {agent: wind.n.01}
  blow.v.03: {object: nose.n.01}
  blow.v.09: {object: money.n.01}
  blow.v.12: {object: [wind_instrument.n.01, whistle.n.03]}
  blow_out.v.02: {object: candle.n.01}
  blow_up.v.01: {object: [bridge.n.01, building.n.01]}
  blow_up.v.02: {object: photograph.n.01}
  blow_up.v.05: {agent: bomb.n.01}
  blow_up.v.07: {object: balloon.n.02}
  bluster.v.01: {agent: wind.n.01}
  boil.v.01: {agent: water.n.01}
  boil.v.02: {object: [egg.n.02, vegetable.n.01, pasta.n.02]}
  boil.v.03: {object: water.n.01}
  book.v.02: {object: [room.n.01, ticket.n.01, table.n.03]}
  book.v.03: {agent: police.n.01}
  bore.v.01: {object: person.n.01}
  bore.v.02: {object: [hole.n.01, tunnel.n.01]}
  bray.v.01: {agent: donkey.n.02}
  break.v.02: {agent: [glass.n.02, window.n.01, rope.n.01, branch.n.02]}
  break.v.03: {object: [machine.n.01, device.n.01]}
  break.v.05: {object: [glass.n.02, window.n.01, dish.n.01, stick.n.01, bone.n.01]}
  break.v.06: {object: [law.n.01, law.n.02, promise.n.01, rule.n.01, contract.n.01]}
  break.v.14: {object: record.n.04}
  break.v.17: {agent: machine.n.01}
  break.v.20: {agent: wave.n.01}
  break_down.v.03: {agent: person.n.01}
  break_down.v.04: {agent: [car.n.01, machine.n.01]}
  break_off.v.02: {object: negotiation.n.01}
  break_off.v.03: {object: branch.n.02}
  break_out.v.02: {agent: war.n.01}
  break_out.v.03: {agent: prisoner.n.01}
  breastfeed.v.01: {object: baby.n.01}
  brew.v.01: {object: beer.n.01}
  brew.v.02: {object: [tea.n.01, coffee.n.01]}
  bring_out.v.03: {object: book.n.01}
  broadcast.v.02: {object: seed.n.01}
  bud.v.01: {agent: plant.n.02}
  burn.v.03: {agent: [fire.n.01, wood.n.01, candle.n.01]}
  burn.v.13: {object: compact_disk.n.01}
  burn.v.14: {object: calorie.n.02}
  bury.v.02: {object: [corpse.n.01, person.n.01]}
  buzz.v.01: {agent: bee.n.01}
  cackle.v.02: {agent: hen.n.02}
  call.v.07: {object: meeting.n.01}
  call.v.10: {agent: bird.n.01}
  can.v.01: {object: food.n.02}
  can.v.02: {object: employee.n.01}
  care.v.02: {object: [child.n.01, patient.n.01]}
  catch.v.05: {object: [criminal.n.01, animal.n.01]}
  catch.v.07: {object: attention.n.01}
  catch.v.09: {object: [train.n.01, bus.n.01]}
  catch.v.19: {object: [disease.n.01, cold.n.01]}
  caw.v.01: {agent: crow.n.01}
  challenge.v.01: {object: [decision.n.02, claim.n.02]}
  challenge.v.02: {object: person.n.01}
  change.v.05: {object: clothing.n.01}
  change.v.06: {object: [money.n.01, currency.n.01]}
  change.v.08: {object: [train.n.01, bus.n.01]}
  change.v.10: {object: diaper.n.01}
  charge.v.01: {agent: army.n.01}
  charge.v.03: {object: [fee.n.01, money.n.01]}
  charge.v.04: {agent: bull.n.01}
  charge.v.06: {object: suspect.n.01}
  charge.v.24: {object: battery.n.02}
  chatter.v.01: {agent: tooth.n.01}
  chatter.v.03: {agent: person.n.01}
  check.v.12: {object: baggage.n.01}
  check_out.v.02: {place: hotel.n.01}
  cheep.v.01: {agent: chick.n.01}
  cheer.v.05: {object: team.n.01}
  chime.v.01: {agent: [bell.n.01, clock.n.01]}
  chirp.v.01: {agent: [bird.n.01, cricket.n.01]}
  circulate.v.01: {agent: rumor.n.01}
  circulate.v.03: {object: document.n.01}
  circulate.v.04: {agent: [blood.n.01, air.n.01]}
  claim.v.03: {object: compensation.n.01}
  claim.v.05: {object: life.n.01}
  clear.v.02: {object: [path.n.02, land.n.02]}
  clear.v.03: {agent: [sky.n.01, weather.n.01, fog.n.01]}
  clear.v.09: {object: [fence.n.01, hurdle.n.01]}
  clear_up.v.04: {agent: [weather.n.01, sky.n.01]}
  cloud_over.v.01: {agent: sky.n.01}
  cluck.v.01: {agent: hen.n.02}
  come_out.v.02: {agent: [book.n.01, magazine.n.01]}
  come_out.v.10: {agent: [truth.n.01, secret.n.01]}
  command.v.01: {object: army.n.01}
  command.v.03: {object: respect.n.03}
  communicate.v.03: {object: disease.n.01}
  complete.v.05: {object: [form.n.08, questionnaire.n.01]}
  concentrate.v.01: {object: liquid.n.01}
  conclude.v.02: {object: [speech.n.01, meeting.n.01]}
  condemn.v.05: {object: criminal.n.01}
  condense.v.02: {object: text.n.01}
  confer.v.02: {object: award.n.02}
  confess.v.01: {object: crime.n.01}
  confine.v.02: {object: [person.n.01, animal.n.01]}
  confront.v.02: {object: problem.n.01}
  confuse.v.02: {object: person.n.01}
  conquer.v.01: {object: fear.n.01}
  conquer.v.02: {object: country.n.02}
  consult.v.02: {object: [dictionary.n.01, map.n.01]}
  consume.v.02: {object: food.n.01}
  consume.v.04: {agent: fire.n.01}
  consume.v.05: {object: [energy.n.01, fuel.n.01]}
  contract.v.03: {agent: muscle.n.01}
  contract.v.04: {object: disease.n.01}
  convert.v.03: {agent: person.n.01}
  convert.v.04: {object: currency.n.01}
  convert.v.05: {object: person.n.01}
  coo.v.02: {agent: pigeon.n.01}
  crack.v.08: {object: password.n.01}
  crack.v.11: {object: [nut.n.01, egg.n.02]}
  crackle.v.01: {agent: fire.n.01}
  crane.v.01: {object: neck.n.01}
  creak.v.01: {agent: [door.n.01, floor.n.01]}
  croak.v.02: {agent: frog.n.01}
  crow.v.03: {agent: rooster.n.01}
  cure.v.01: {object: [disease.n.01, patient.n.01]}
  cure.v.02: {object: meat.n.01}
  curl.v.04: {object: hair.n.01}
  cut_down.v.02: {object: tree.n.01}
  cut_off.v.02: {object: [supply.n.01, electricity.n.01]}
  cut_out.v.02: {object: [picture.n.01, paper.n.01]}
  cut_out.v.06: {agent: engine.n.01}
  deal.v.01: {agent: book.n.01}
  deal.v.03: {object: problem.n.01}
  deal.v.05: {object: playing_card.n.01}
  decay.v.02: {agent: building.n.01}
  decline.v.01: {agent: health.n.01}
  decline.v.02: {object: [invitation.n.01, offer.n.02]}
  decline.v.04: {agent: [number.n.01, population.n.01]}
  decline.v.06: {agent: [price.n.02, stock.n.01]}
  defeat.v.02: {object: bill.n.01}
  defend.v.06: {agent: lawyer.n.01}
  deliver.v.01: {object: [speech.n.01, lecture.n.01]}
  deliver.v.02: {object: [letter.n.01, package.n.02, mail.n.01]}
  deliver.v.06: {object: verdict.n.01}
  deliver.v.12: {object: baby.n.01}
  demand.v.03: {object: payment.n.01}
  demonstrate.v.04: {agent: [crowd.n.01, protester.n.02]}
  denounce.v.03: {object: treaty.n.01}
  deny.v.03: {object: request.n.01}
  deploy.v.01: {object: [troops.n.01, weapon.n.01]}
  depress.v.01: {object: person.n.01}
  depress.v.02: {object: price.n.02}
  describe.v.03: {object: circle.n.01}
  desert.v.02: {agent: soldier.n.01}
  designate.v.02: {object: person.n.01}
  determine.v.01: {object: cause.n.01}
  detonate.v.01: {object: bomb.n.01}
  devastate.v.02: {object: person.n.01}
  devour.v.01: {agent: fire.n.01}
  devour.v.02: {object: book.n.01}
  dictate.v.02: {object: letter.n.01}
  die.v.04: {agent: [engine.n.01, machine.n.01, battery.n.02]}
  differentiate.v.03: {object: function.n.01}
  differentiate.v.04: {agent: cell.n.02}
  digest.v.01: {object: food.n.01}
  digest.v.02: {object: information.n.01}
  direct.v.02: {object: attention.n.01}
  direct.v.03: {object: [movie.n.01, play.n.01]}
  direct.v.08: {object: orchestra.n.01}
  discriminate.v.02: {object: person.n.01}
  dismiss.v.02: {agent: court.n.01, object: lawsuit.n.01}
  dismiss.v.04: {object: employee.n.01}
  dissolve.v.02: {object: [sugar.n.01, salt.n.02]}
  dissolve.v.04: {object: [parliament.n.01, organization.n.01]}
  down.v.01: {object: beverage.n.01}
  dress.v.02: {object: child.n.01}
  dress.v.06: {object: fish.n.02}
  dress.v.10: {object: salad.n.01}
  dress.v.14: {object: wound.n.01}
  drizzle.v.02: {object: oil.n.01}
  drop_off.v.02: {agent: person.n.01}
  dub.v.02: {object: movie.n.01}
  echo.v.01: {agent: person.n.01}
  emerge.v.03: {agent: [fact.n.01, truth.n.01]}
  emit.v.01: {object: gas.n.02}
  emit.v.02: {object: light.n.01}
  emit.v.03: {object: sound.n.04}
  employ.v.01: {object: method.n.01}
  employ.v.02: {object: person.n.01}
  enjoy.v.02: {object: [freedom.n.01, privilege.n.01]}
  enjoy.v.04: {object: health.n.01}
  erase.v.01: {object: memory.n.01}
  erode.v.02: {object: [soil.n.02, rock.n.01]}
  erupt.v.01: {agent: [violence.n.01, war.n.01]}
  erupt.v.05: {agent: volcano.n.01}
  examine.v.04: {object: witness.n.01}
  examine.v.05: {object: student.n.01}
  exercise.v.01: {object: [right.n.01, power.n.01]}
  exercise.v.03: {object: muscle.n.01}
  exhaust.v.01: {object: person.n.01}
  exhaust.v.02: {object: [resource.n.01, money.n.01]}
  experience.v.04: {object: feeling.n.01}
  explode.v.01: {object: bomb.n.01}
  explode.v.02: {agent: bomb.n.01}
  explode.v.03: {agent: person.n.01}
  exploit.v.01: {object: worker.n.01}
  exploit.v.02: {object: resource.n.01}
  explore.v.01: {object: possibility.n.04}
  explore.v.02: {object: [cave.n.01, island.n.01, forest.n.01]}
  expose.v.02: {object: [secret.n.01, scandal.n.01]}
  express.v.02: {object: opinion.n.01}
  extend.v.02: {agent: road.n.01}
  extend.v.05: {object: [arm.n.01, hand.n.01, leg.n.01]}
  extend.v.10: {object: [deadline.n.01, time_period.n.01, contract.n.01]}
  extinguish.v.02: {object: [fire.n.01, candle.n.01]}
  face.v.01: {object: [problem.n.01, difficulty.n.03, crisis.n.01]}
  face.v.02: {object: [team.n.01, opponent.n.01]}
  face.v.03: {agent: [building.n.01, window.n.01, room.n.01]}
  fade.v.02: {agent: flower.n.01}
  fall_apart.v.01: {agent: person.n.01}
  feed.v.01: {object: food.n.02}
  feed.v.02: {object: [animal.n.01, person.n.01]}
  feed.v.06: {agent: animal.n.01}
  feed_on.v.01: {agent: animal.n.01}
  feel.v.10: {agent: doctor.n.01}
  file.v.01: {object: [application.n.02, lawsuit.n.01]}
  file.v.02: {object: nail.n.01}
  fill.v.01: {object: container.n.01}
  fill.v.04: {object: role.n.01}
  fill.v.05: {object: [need.n.01, requirement.n.01]}
  fill.v.06: {object: vacancy.n.01}
  fill_in.v.04: {object: form.n.08}
  finish.v.05: {object: [meal.n.01, food.n.02]}
  fire.v.02: {object: [gun.n.01, missile.n.01]}
  fire.v.03: {object: pottery.n.01}
  fire.v.04: {object: [employee.n.01, person.n.01]}
  fix.v.01: {object: [machine.n.01, car.n.01, device.n.01]}
  fix.v.03: {object: [date.n.01, price.n.02]}
  fix.v.04: {object: meal.n.01}
  flare_up.v.01: {agent: fire.n.01}
  flare_up.v.02: {agent: conflict.n.01}
  flourish.v.01: {agent: plant.n.02}
  flush.v.01: {agent: face.n.01}
  flush.v.05: {object: toilet.n.02}
  focus.v.02: {object: light.n.01}
  focus.v.05: {object: camera.n.01}
  fog_up.v.01: {agent: window.n.01}
  forecast.v.01: {object: weather.n.01}
  forgive.v.02: {object: debt.n.01}
  fracture.v.04: {agent: bone.n.01}
  germinate.v.01: {agent: seed.n.01}
  get_around.v.01: {agent: news.n.01}
  give_birth.v.02: {object: idea.n.01}
  give_out.v.01: {object: [light.n.01, heat.n.01]}
  glare.v.02: {agent: sun.n.01}
  glow.v.02: {agent: cheek.n.01}
  gnash.v.01: {object: tooth.n.01}
  go_through.v.02: {object: document.n.01}
  gobble.v.02: {agent: turkey.n.01}
  grill.v.01: {object: [meat.n.01, fish.n.02]}
  grill.v.02: {object: person.n.01}
  grow.v.02: {agent: [economy.n.01, company.n.01, population.n.01]}
  grow.v.03: {agent: [plant.n.02, animal.n.01, child.n.01]}
  grow.v.07: {object: [crop.n.02, vegetable.n.01, plant.n.02]}
  grow.v.08: {object: [beard.n.01, hair.n.01]}
  growl.v.01: {agent: dog.n.01}
  guess.v.04: {object: answer.n.02}
  hail.v.03: {object: taxi.n.01}
  harbor.v.01: {object: feeling.n.01}
  harbor.v.02: {object: criminal.n.01}
  hatch.v.01: {agent: [egg.n.01, chick.n.01]}
  hatch.v.02: {object: plot.n.01}
  hatch.v.05: {object: egg.n.01}
  heal.v.01: {agent: wound.n.01}
  hear.v.02: {object: [news.n.01, rumor.n.01]}
  hear.v.03: {agent: court.n.01}
  heat.v.02: {object: [room.n.01, house.n.01]}
  heave.v.01: {object: sigh.n.01}
  hibernate.v.01: {agent: bear.n.01}
  hiss.v.01: {agent: snake.n.01}
  hold_out.v.01: {object: hand.n.01}
  honk.v.03: {agent: goose.n.01}
  hoot.v.02: {agent: owl.n.01}
  howl.v.01: {agent: person.n.01}
  howl.v.02: {agent: [wolf.n.01, dog.n.01]}
  hum.v.03: {agent: machine.n.01}
  hunt.v.01: {object: animal.n.01}
  hunt.v.02: {object: criminal.n.01}
  hurt.v.01: {agent: body_part.n.01}
  hurt.v.03: {object: person.n.01}
  hurt.v.04: {object: [economy.n.01, reputation.n.01]}
  ignite.v.03: {object: feeling.n.01}
  illustrate.v.03: {object: book.n.01}
  incubate.v.02: {object: egg.n.01, agent: bird.n.01}
  inflate.v.02: {object: [balloon.n.02, tire.n.01]}
  inflate.v.03: {object: price.n.02}
  inspect.v.02: {object: factory.n.01}
  inspire.v.01: {object: feeling.n.01}
  inspire.v.02: {object: artist.n.01}
  interrupt.v.03: {object: [person.n.01, conversation.n.01]}
  interview.v.01: {agent: journalist.n.01}
  interview.v.02: {object: applicant.n.01}
  introduce.v.01: {object: person.n.01}
  introduce.v.02: {object: [system.n.01, technology.n.01]}
  introduce.v.07: {object: merchandise.n.01}
  introduce.v.08: {object: bill.n.01}
  invade.v.01: {object: country.n.02}
  invade.v.02: {object: privacy.n.01}
  investigate.v.02: {agent: police.n.01, object: crime.n.01}
  invite.v.01: {object: [criticism.n.01, trouble.n.01]}
  invite.v.02: {object: person.n.01}
  irrigate.v.02: {object: wound.n.01}
  irritate.v.01: {object: person.n.01}
  irritate.v.02: {object: [skin.n.01, eye.n.01]}
  issue.v.03: {object: [statement.n.01, warrant.n.01, warning.n.01]}
  judge.v.01: {object: contest.n.01}
  judge.v.05: {object: defendant.n.01}
  knock_out.v.02: {object: person.n.01}
  learn.v.02: {object: [news.n.01, truth.n.01]}
  learn.v.03: {object: poem.n.01}
  let_out.v.01: {object: cry.n.01}
  let_out.v.02: {object: secret.n.01}
  level.v.02: {object: building.n.01}
  light.v.01: {object: [room.n.01, street.n.01]}
  light.v.02: {object: [cigarette.n.01, cigar.n.01]}
  light.v.04: {object: [candle.n.01, stove.n.01]}
  listen.v.03: {object: advice.n.01}
  log.v.02: {object: [tree.n.01, forest.n.01]}
  love.v.01: {object: person.n.01}
  love.v.02: {object: [activity.n.01, food.n.01, music.n.01]}
  melt.v.02: {agent: [ice.n.01, snow.n.01]}
  meow.v.01: {agent: cat.n.01}
  mew.v.01: {agent: cat.n.01}
  mew.v.02: {agent: seagull.n.01}
  milk.v.01: {object: cow.n.01}
  mince.v.03: {object: [vegetable.n.01, meat.n.01]}
  mind.v.03: {object: child.n.01}
  mine.v.01: {object: [coal.n.01, ore.n.01]}
  miss.v.02: {object: [person.n.01, home.n.01]}
  miss.v.03: {object: [class.n.04, meeting.n.01]}
  miss.v.05: {object: [train.n.01, bus.n.01, opportunity.n.01]}
  miss.v.07: {object: target.n.01}
  moderate.v.01: {object: discussion.n.02}
  modify.v.02: {object: [noun.n.01, verb.n.01]}
  moo.v.01: {agent: cow.n.01}
  multiply.v.01: {object: number.n.02}
  multiply.v.03: {agent: [animal.n.01, bacteria.n.01]}
  neglect.v.02: {object: duty.n.01}
  neigh.v.01: {agent: horse.n.01}
  nurse.v.01: {object: patient.n.01}
  nurse.v.02: {object: grudge.n.01}
  nurse.v.05: {object: baby.n.01}
  observe.v.05: {object: [law.n.01, rule.n.01]}
  observe.v.06: {object: holiday.n.02}
  occur.v.02: {agent: idea.n.01}
  offend.v.02: {object: law.n.01}
  oink.v.01: {agent: hog.n.03}
  operate_on.v.01: {agent: surgeon.n.01}
  order.v.02: {object: [food.n.01, food.n.02, meal.n.01, commodity.n.01]}
  overlook.v.02: {agent: [window.n.01, room.n.01, hill.n.01]}
  pacify.v.02: {object: region.n.03}
  pardon.v.02: {object: prisoner.n.01}
  peep.v.03: {agent: chick.n.01}
  pick.v.02: {object: [flower.n.01, edible_fruit.n.01]}
  pick.v.04: {object: fight.n.01}
  pick.v.05: {object: nose.n.01}
  plan.v.04: {object: building.n.01}
  play.v.01: {object: [game.n.01, sport.n.01]}
  play.v.03: {object: music.n.01}
  play.v.04: {object: character.n.04, agent: actor.n.01}
  play.v.05: {agent: child.n.01}
  play.v.06: {object: tune.n.01}
  play.v.07: {object: musical_instrument.n.01}
  play.v.13: {agent: radio.n.02}
  play.v.15: {object: playing_card.n.01}
  play.v.18: {object: [video.n.02, recording.n.03]}
  play.v.31: {object: ball.n.01}
  play.v.32: {object: chessman.n.01}
  play.v.34: {object: [team.n.01, opponent.n.01]}
  poach.v.01: {object: animal.n.01}
  poach.v.02: {object: egg.n.02}
  point.v.03: {object: [gun.n.01, camera.n.01]}
  polarize.v.01: {object: light.n.01}
  portray.v.03: {agent: actor.n.01}
  pour_out.v.01: {object: feeling.n.01}
  pour_out.v.02: {object: [liquid.n.01, beverage.n.01]}
  prepare.v.02: {object: [meal.n.01, food.n.02, dish.n.02]}
  prepare.v.03: {object: [report.n.01, document.n.01]}
  prescribe.v.02: {agent: doctor.n.01, object: medicine.n.02}
  present.v.03: {object: play.n.01}
  present.v.06: {object: award.n.02}
  present.v.07: {object: gift.n.01}
  process.v.01: {object: [food.n.01, material.n.01]}
  process.v.02: {object: application.n.02}
  process.v.03: {object: data.n.01}
  project.v.04: {object: [picture.n.01, movie.n.01]}
  pronounce.v.02: {agent: judge.n.01}
  provoke.v.04: {object: person.n.01}
  puff.v.01: {object: cigar.n.01}
  pupate.v.01: {agent: larva.n.01}
  purify.v.01: {object: [water.n.01, air.n.01]}
  purify.v.02: {object: soul.n.01}
  purr.v.01: {agent: engine.n.01}
  purr.v.02: {agent: cat.n.01}
  purse.v.01: {object: lip.n.01}
  put_on.v.01: {object: clothing.n.01}
  put_on.v.03: {object: kettle.n.01}
  put_on.v.04: {object: play.n.01}
  put_on.v.07: {object: [cosmetic.n.01, ointment.n.01]}
  quack.v.01: {agent: duck.n.01}
  quell.v.01: {object: [riot.n.01, rebellion.n.02]}
  quell.v.02: {object: fear.n.01}
  quench.v.01: {object: thirst.n.01}
  quench.v.02: {object: fire.n.01}
  question.v.02: {object: [suspect.n.01, witness.n.01]}
  quote.v.02: {object: price.n.02}
  raise.v.01: {object: [price.n.02, tax.n.01, temperature.n.01, wage.n.01]}
  raise.v.02: {object: [hand.n.01, arm.n.01, flag.n.01]}
  raise.v.03: {object: cry.n.01}
  raise.v.04: {object: [money.n.01, fund.n.01]}
  raise.v.05: {object: [crop.n.02, livestock.n.01]}
  raise.v.06: {object: [child.n.01, child.n.02]}
  raise.v.09: {object: building.n.01}
  raise.v.10: {object: [doubt.n.01, question.n.02, issue.n.01]}
  read.v.02: {agent: sign.n.02}
  read.v.04: {agent: computer.n.01}
  read.v.08: {agent: measuring_instrument.n.01}
  realize.v.03: {object: [dream.n.02, plan.n.01]}
  realize.v.04: {object: profit.n.01}
  recall.v.04: {object: ambassador.n.01}
  recharge.v.02: {object: battery.n.02}
  recognize.v.04: {object: [face.n.01, voice.n.01]}
  recommend.v.02: {object: [candidate.n.01, book.n.01]}
  reconsider.v.02: {object: bill.n.01}
  reconstruct.v.02: {object: building.n.01}
  record.v.02: {object: [music.n.01, song.n.01, voice.n.02, video.n.02]}
  recount.v.02: {object: vote.n.01}
  refer.v.04: {object: patient.n.01}
  refer.v.05: {object: dictionary.n.01}
  refer.v.06: {agent: word.n.01}
  refine.v.03: {object: [petroleum.n.01, sugar.n.01]}
  reflect.v.02: {agent: person.n.01}
  reflect.v.03: {object: light.n.01}
  reflect.v.05: {agent: mirror.n.01}
  reform.v.02: {object: criminal.n.01}
  refuse.v.02: {object: [offer.n.02, invitation.n.01]}
  regulate.v.01: {object: [temperature.n.01, pressure.n.01]}
  relate.v.03: {object: story.n.02}
  relax.v.02: {object: muscle.n.01}
  remand.v.02: {object: suspect.n.01}
  remove.v.02: {object: [official.n.01, leader.n.01]}
  report.v.04: {object: [crime.n.01, accident.n.01], goal: police.n.01}
  report.v.05: {agent: [newspaper.n.01, journalist.n.01]}
  resolve.v.02: {agent: legislature.n.01}
  respect.v.01: {object: person.n.01}
  respect.v.02: {object: [right.n.01, law.n.01, opinion.n.01]}
  respond.v.02: {object: question.n.03}
  restart.v.01: {object: computer.n.01}
  reverse.v.03: {object: [decision.n.02, verdict.n.01]}
  review.v.02: {object: [book.n.01, movie.n.01]}
  review.v.04: {object: lesson.n.01}
  revive.v.01: {object: patient.n.01}
  ring.v.01: {agent: [bell.n.01, telephone.n.01]}
  ring.v.03: {object: bell.n.01}
  ring.v.04: {object: person.n.01}
  ripen.v.02: {agent: edible_fruit.n.01}
  roar.v.01: {agent: [engine.n.01, thunder.n.02]}
  roar.v.02: {agent: person.n.01}
  roar.v.05: {agent: [lion.n.01, tiger.n.02]}
  rumble.v.01: {agent: thunder.n.02}
  run_out.v.04: {agent: [contract.n.01, license.n.01]}
  run_over.v.01: {agent: car.n.01}
  run_over.v.02: {agent: liquid.n.01}
  run_up.v.01: {object: debt.n.01}
  run_up.v.02: {object: flag.n.01}
  rust.v.01: {agent: metal.n.01}
  rustle.v.01: {agent: leaf.n.01}
  salute.v.06: {agent: soldier.n.01}
  scan.v.02: {object: newspaper.n.01}
  scan.v.03: {object: horizon.n.01}
  screech.v.01: {agent: [brake.n.01, tire.n.01]}
  see.v.02: {object: reason.n.01}
  see.v.11: {object: doctor.n.01}
  sense.v.02: {agent: sensor.n.01}
  sentence.v.01: {agent: [judge.n.01, court.n.01]}
  shatter.v.02: {object: [hope.n.01, dream.n.02]}
  shine.v.02: {agent: [sun.n.01, star.n.01, moon.n.01]}
  shine.v.07: {object: flashlight.n.01}
  shoot.v.01: {object: gun.n.01}
  shoot.v.04: {object: movie.n.01}
  shoot.v.08: {object: ball.n.01}
  shoot.v.09: {object: photograph.n.01}
  show.v.02: {agent: [evidence.n.01, data.n.01, study.n.01]}
  show.v.05: {agent: picture.n.01}
  show.v.06: {object: feeling.n.01}
  show.v.09: {agent: measuring_instrument.n.01}
  shrink.v.05: {agent: [economy.n.01, market.n.01]}
  sign.v.02: {object: treaty.n.01}
  sink_in.v.02: {agent: liquid.n.01}
  skip.v.02: {object: [class.n.04, school.n.01]}
  smell.v.02: {agent: [flower.n.01, food.n.01]}
  smoke.v.01: {agent: person.n.01, object: cigarette.n.01}
  smoke.v.02: {agent: [chimney.n.01, volcano.n.01]}
  snap.v.10: {object: finger.n.01}
  snap.v.13: {object: photograph.n.01}
  snarl.v.02: {agent: dog.n.01}
  solve.v.02: {object: equation.n.01}
  soothe.v.01: {object: person.n.01}
  soothe.v.02: {object: pain.n.01}
  sort_out.v.02: {object: problem.n.01}
  sound.v.02: {agent: [bell.n.01, alarm.n.02]}
  sound.v.04: {object: alarm.n.02}
  sprain.v.01: {object: [ankle.n.01, wrist.n.01]}
  sprout.v.01: {agent: [plant.n.02, seed.n.01]}
  square.v.02: {object: number.n.02}
  squawk.v.01: {agent: bird.n.01}
  squeal.v.01: {agent: hog.n.03}
  start.v.05: {object: [business.n.01, company.n.01]}
  start.v.08: {object: [engine.n.01, car.n.01, machine.n.01]}
  stay.v.03: {place: hotel.n.01}
  sterilize.v.02: {object: animal.n.01}
  sting.v.02: {agent: [bee.n.01, insect.n.01]}
  strain.v.04: {object: liquid.n.01}
  stress.v.02: {object: syllable.n.01}
  strum.v.01: {object: guitar.n.01}
  study.v.01: {agent: scientist.n.01}
  subside.v.01: {agent: [storm.n.01, pain.n.01]}
  subside.v.02: {agent: land.n.02}
  succumb.v.02: {object: disease.n.01}
  suffer.v.01: {object: [damage.n.01, loss.n.01, defeat.n.01]}
  suffer.v.02: {object: injury.n.01}
  suggest.v.03: {agent: [evidence.n.01, data.n.01]}
  summon.v.01: {agent: court.n.01}
  summon.v.03: {object: courage.n.01}
  suppress.v.02: {object: people.n.01}
  suppress.v.03: {object: feeling.n.01}
  survey.v.06: {object: land.n.02}
  swell.v.03: {agent: body_part.n.01}
  swell.v.04: {agent: feeling.n.01}
  synthesize.v.02: {object: compound.n.02}
  tailor.v.02: {object: clothing.n.01}
  take_off.v.06: {object: clothing.n.01}
  take_on.v.02: {object: [job.n.02, responsibility.n.01]}
  take_up.v.01: {object: [hobby.n.01, sport.n.01]}
  take_up.v.04: {object: [space.n.01, time.n.02]}
  take_up.v.10: {object: offer.n.02}
  tame.v.04: {object: animal.n.01}
  tan.v.01: {object: hide.n.01}
  taste.v.01: {agent: [food.n.01, food.n.02]}
  tell.v.03: {object: [story.n.02, narrative.n.01]}
  think_of.v.05: {object: idea.n.01}
  thrive.v.01: {agent: plant.n.02}
  throb.v.02: {agent: heart.n.02}
  tick.v.01: {agent: clock.n.01}
  tighten.v.03: {object: [rule.n.01, restriction.n.01]}
  toast.v.01: {object: bread.n.01}
  toast.v.02: {object: person.n.01}
  torture.v.02: {object: prisoner.n.01}
  train.v.03: {object: dog.n.01}
  train.v.06: {object: gun.n.01}
  trumpet.v.03: {agent: elephant.n.01}
  try_on.v.01: {object: clothing.n.01}
  tweet.v.01: {agent: bird.n.01}
  twinkle.v.01: {agent: star.n.01}
  twitter.v.01: {agent: bird.n.01}
  underestimate.v.02: {object: cost.n.01}
  underline.v.02: {object: word.n.01}
  unfold.v.01: {agent: [story.n.02, event.n.01]}
  unfold.v.03: {object: [map.n.01, newspaper.n.03]}
  unveil.v.03: {object: statue.n.01}
  update.v.02: {object: person.n.01}
  upset.v.01: {object: balance.n.01}
  upset.v.02: {object: person.n.01}
  use.v.02: {object: drug.n.01}
  vent.v.01: {object: anger.n.01}
  vent.v.02: {object: room.n.01}
  want.v.03: {agent: police.n.01}
  warp.v.02: {agent: wood.n.01}
  water.v.01: {object: [plant.n.02, garden.n.01]}
  water.v.03: {agent: eye.n.01}
  wave.v.02: {object: [flag.n.01, hand.n.01]}
  wave.v.03: {agent: flag.n.01}
  wear.v.03: {object: [smile.n.01, facial_expression.n.01]}
  wear_out.v.01: {object: person.n.01}
  wear_out.v.03: {agent: [shoe.n.01, tire.n.01]}
  whinny.v.01: {agent: horse.n.01}
  whistle.v.02: {agent: wind.n.01}
  whistle.v.03: {object: tune.n.01}
  wilt.v.02: {agent: plant.n.02}
  win.v.01: {object: [contest.n.01, game.n.01, war.n.01, election.n.01]}
  win.v.02: {object: [prize.n.01, award.n.02]}
  wink.v.02: {agent: [star.n.01, light.n.02]}
  wither.v.01: {agent: plant.n.02}
  work_out.v.01: {object: [plan.n.01, solution.n.02]}
  wound.v.02: {object: pride.n.01}
  yelp.v.01: {agent: dog.n.01}
