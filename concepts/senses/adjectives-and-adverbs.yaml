# The everyday senses of adjectives and adverbs, the nouns that tell senses apart, and senses that WordNet lacks.
everyday:
  - abject.a.02
  - above.r.02
  - abrupt.a.02
  - absurd.a.02
  - accidentally.r.03
  - active.a.05
  - adequate.a.02
  - advanced.a.03
  - aesthetic.a.02
  - aflame.a.02
  - aflare.a.02
  - aggressive.a.03
  - all_at_once.r.02
  - all_right.r.03
  - allergic.a.02
  - allied.a.02
  - allowable.a.02
  - alone.r.02
  - alright.r.03
  - analytic.a.02
  - angular.a.02
  - annual.a.02
  - annually.r.02
  - antagonistic.a.02
  - anxious.a.02
  - at_first_glance.r.02
  - at_home.r.02
  - authentic.a.02
  - automatically.r.02
  - baked.a.02
  - bald.a.02
  - bent.a.02
  - bilateral.a.02
  - bitter.a.06
  - blue-eyed.a.02
  - bored.a.02
  - breezy.a.02
  - brilliantly.r.02
  - brushed.a.02
  - canned.a.02
  - central.a.02
  - cheaply.r.03
  - chilly.a.02
  - classic.a.02
  - classified.a.02
  - clearly.r.02
  - clever.a.02
  - clouded.a.02
  - cloudy.a.02
  - cohesive.a.02
  - comfortably.r.02
  - common.a.02
  - comparative.a.02
  - complimentary.a.02
  - confidential.a.02
  - confirmed.a.02
  - conscious.a.02
  - constantly.r.02
  - constitutional.a.02
  - consumptive.a.02
  - contagious.a.02
  - cooperative.a.02
  - costly.a.02
  - creamy.a.02
  - criminal.a.03
  - crisp.a.02
  - cross.a.02
  - curious.a.02
  - dazzling.a.02
  - deep.a.03
  - delicious.a.02
  - densely.r.02
  - depressed.a.03
  - desperate.a.02
  - devastating.a.02
  - diagonal.a.02
  - digital.a.03
  - direct.a.02
  - directly.r.02
  - disturbed.a.02
  - double.a.02
  - downhill.r.02
  - dramatic.a.02
  - dreadful.a.02
  - dried.a.02
  - driving.a.02
  - dubious.a.02
  - dull.a.04
  - durable.a.02
  - early.r.02
  - earthy.a.02
  - embarrassing.a.02
  - emerging.a.02
  - entangled.a.02
  - even.a.03
  - exquisite.a.02
  - extra.a.03
  - extravagant.a.02
  - fantastic.a.02
  - far.r.02
  - favorite.a.02
  - fertile.a.04
  - feverish.a.02
  - fictional.a.02
  - finished.a.02
  - firmly.r.02
  - fit.a.03
  - fledgling.a.02
  - fluent.a.02
  - flush.r.02
  - foggy.a.03
  - forced.a.02
  - foreign.a.02
  - former.a.02
  - forth.r.02
  - frigid.a.02
  - furious.a.02
  - furiously.r.02
  - fuzzy.a.02
  - gay.a.06
  - gentle.a.02
  - gently.r.02
  - globally.r.02
  - graphic.a.03
  - grave.a.02
  - great.a.04
  - gregarious.a.02
  - gymnastic.a.02
  - hand_in_hand.r.02
  - handy.a.02
  - hardly.r.02
  - hasty.a.02
  - heated.a.02
  - heroic.a.03
  - high.a.02
  - homeless.a.02
  - homely.a.02
  - honestly.r.02
  - hopefully.r.02
  - horrific.a.02
  - hospitable.a.02
  - humble.a.02
  - husky.a.02
  - hysterical.a.02
  - icy.a.02
  - illicit.a.02
  - immediate.a.05
  - immune.a.03
  - implicitly.r.02
  - in_time.r.02
  - inactive.a.07
  - incompetent.a.02
  - incredibly.r.02
  - inept.a.02
  - inert.a.02
  - inferior.a.02
  - insignificant.a.02
  - institutionalized.a.02
  - interactive.a.02
  - intriguing.a.02
  - introductory.a.02
  - ironic.a.02
  - irregular.a.02
  - isolated.a.02
  - itchy.a.02
  - jaunty.a.02
  - jealous.a.02
  - jolted.a.02
  - last.a.02
  - last.r.02
  - lavish.a.02
  - lazy.a.02
  - leading.a.02
  - left-hand.a.02
  - legitimate.a.03
  - liberal.a.02
  - lightly.r.03
  - linear.a.02
  - loathsome.a.02
  - local.a.02
  - lonely.a.02
  - long.a.02
  - loose.a.03
  - low.a.02
  - lucky.a.02
  - manual.a.02
  - marginal.a.02
  - masculine.a.02
  - mean.a.02
  - microscopic.a.02
  - military.a.02
  - minded.a.02
  - minor.a.02
  - mobile.a.02
  - monotone.a.02
  - muscular.a.02
  - mutual.a.02
  - naughty.a.02
  - necessarily.r.02
  - nervous.a.02
  - nominal.a.02
  - northern.a.02
  - now.r.04
  - odd.a.04
  - off-line.a.02
  - offensive.a.03
  - old.a.02
  - on-line.a.02
  - online.a.02
  - operating.a.02
  - operational.a.02
  - opposite.a.03
  - originally.r.02
  - orthodox.a.02
  - out-of-bounds.a.02
  - out.r.02
  - outgoing.a.03
  - overbearing.a.02
  - painless.a.02
  - parental.a.02
  - pastel.a.02
  - peaked.a.02
  - peculiarly.r.02
  - perceptive.a.02
  - perchance.r.02
  - perennial.a.02
  - perfectly.r.02
  - pitched.a.02
  - placid.a.02
  - plain.a.02
  - platonic.a.02
  - pointless.a.02
  - poised.a.02
  - polar.a.04
  - poor.a.02
  - portentous.a.02
  - positively.r.02
  - possessive.a.02
  - premature.a.02
  - prominent.a.02
  - prompt.a.03
  - radial.a.02
  - rather.r.02
  - raw.a.03
  - registered.a.02
  - renewable.a.02
  - resistant.a.02
  - ridiculous.a.02
  - right.a.02
  - right.r.05
  - riotous.a.02
  - romantic.a.02
  - rotten.a.03
  - sadly.r.02
  - salty.a.03
  - scarcely.r.02
  - scented.a.02
  - secondhand.a.02
  - secular.a.02
  - secure.a.02
  - serious.a.02
  - sharp.a.02
  - sharply.r.03
  - short.a.02
  - shortly.r.02
  - significantly.r.02
  - skeptical.a.02
  - slashed.a.02
  - smitten.a.02
  - sold-out.a.02
  - sole.a.02
  - solid.a.02
  - solidly.r.02
  - sour.a.02
  - southern.a.02
  - spare.a.04
  - special.a.03
  - spiritual.a.02
  - splendid.a.02
  - sporting.a.02
  - standing.a.02
  - starting.a.02
  - straight.a.02
  - stray.a.02
  - stretched.a.02
  - strict.a.02
  - strictly.r.02
  - supplementary.a.02
  - supposed.a.02
  - supreme.a.02
  - suspicious.a.02
  - symbolic.a.02
  - sympathetic.a.02
  - tailored.a.02
  - tame.a.03
  - temporal.a.02
  - terrible.a.02
  - terrific.a.02
  - thankfully.r.02
  - thickly.r.02
  - thirsty.a.02
  - today.r.02
  - together.r.03
  - tortuous.a.02
  - tough.a.02
  - transient.a.02
  - traveled.a.02
  - tricky.a.02
  - unacceptable.a.02
  - unauthorized.a.02
  - uncertain.a.02
  - underground.r.02
  - undue.a.02
  - unfriendly.a.02
  - union.a.02
  - unlawful.a.02
  - unqualified.a.02
  - uphill.r.02
  - used.a.03
  - vacant.a.02
  - valued.a.02
  - venerable.a.02
  - virtual.a.02
  - virtually.r.02
  - volatile.a.04
  - weird.a.02
  - widely.r.02
  - wild.a.02
  - wildly.r.02
  - willy-nilly.r.02
  - wrongly.r.02
fillers:
  active.a.08: {theme: device.n.01}
  active.a.13: {theme: volcano.n.02}
  acute.a.01: {theme: disease.n.01}
  acute.a.02: {theme: pain.n.01}
  acute.a.06: {theme: [shortage.n.01, problem.n.01]}
  advanced.a.02: {theme: disease.n.01}
  advanced.a.04: {theme: [course.n.01, student.n.01]}
  advanced.a.05: {theme: technology.n.01}
  aged.a.04: {theme: [wine.n.01, cheese.n.01]}
  aggressive.a.01: {theme: [strategy.n.01, investment.n.01]}
  aggressive.a.02: {theme: cancer.n.01}
  alcoholic.a.02: {theme: person.n.01}
  alternative.a.03: {theme: [energy.n.01, medicine.n.01]}
  ambitious.a.02: {theme: [plan.n.01, project.n.02]}
  angry.a.02: {theme: [sea.n.01, sky.n.01]}
  animated.a.02: {theme: movie.n.01}
  annual.a.01: {theme: plant.n.02}
  artificial.a.02: {theme: smile.n.01}
  astronomical.a.02: {theme: [price.n.02, cost.n.01, number.n.01]}
  athletic.a.02: {theme: person.n.01}
  atomic.a.02: {theme: bomb.n.01}
  available.a.02: {theme: person.n.01}
  awkward.a.02: {theme: [movement.n.01, smile.n.01]}
  bad.a.02: {theme: [pain.n.01, headache.n.02, storm.n.01, cold.n.01, accident.n.01]}
  bad.a.07: {theme: [cook.n.01, singer.n.01, player.n.01, driver.n.01, swimmer.n.01, dancer.n.01]}
  beautiful.a.02: {theme: [weather.n.01, day.n.01]}
  biological.a.02: {theme: parent.n.01}
  bitter.a.01: {theme: person.n.01}
  bitter.a.02: {theme: [experience.n.03, memory.n.01]}
  bitter.a.05: {theme: [dispute.n.01, battle.n.01]}
  bitter.a.06: {theme: [food.n.01, food.n.02, medicine.n.02, taste.n.01]}
  bitter.a.07: {theme: [cold.n.02, wind.n.01]}
  blank.a.02: {theme: [stare.n.01, face.n.01]}
  bleak.a.01: {theme: future.n.01}
  blind.a.03: {theme: [faith.n.01, love.n.01]}
  blunt.a.02: {theme: knife.n.01}
  blunt.a.03: {theme: [person.n.01, answer.n.01]}
  brief.a.02: {theme: [statement.n.01, explanation.n.01, report.n.01]}
  bright.a.02: {theme: [color.n.01, clothing.n.01, flower.n.02]}
  bright.a.03: {theme: person.n.01}
  bright.a.04: {theme: room.n.01}
  bright.a.10: {theme: future.n.01}
  brilliant.a.02: {theme: person.n.01}
  broken.a.04: {theme: promise.n.01}
  broken.a.07: {theme: language.n.01}
  broken.a.11: {theme: [machine.n.01, electronic_equipment.n.01, vehicle.n.01]}
  busy.a.01: {theme: [person.n.01, day.n.01]}
  busy.a.04: {theme: [street.n.01, city.n.01, shop.n.01, station.n.01]}
  busy.a.05: {theme: telephone.n.01}
  calm.a.02: {theme: [weather.n.01, sea.n.01, day.n.01]}
  capable.a.05: {theme: person.n.01}
  casual.a.02: {theme: [remark.n.01, glance.n.01]}
  casual.a.03: {theme: clothing.n.01}
  central.a.01: {theme: [role.n.01, issue.n.01, idea.n.01]}
  certain.a.02: {theme: person.n.01}
  certain.a.03: {theme: [fact.n.01, evidence.n.01]}
  certain.a.04: {theme: [victory.n.01, death.n.01]}
  charitable.a.02: {theme: person.n.01}
  cheap.a.04: {theme: person.n.01}
  classical.a.06: {theme: music.n.01}
  clean.a.07: {theme: [energy.n.01, fuel.n.01]}
  clear.a.01: {theme: [answer.n.01, statement.n.01, rule.n.03, evidence.n.01]}
  clear.a.03: {theme: road.n.01}
  clear.a.04: {theme: [water.n.01, glass.n.01, liquid.n.01]}
  clear.a.07: {theme: [voice.n.01, voice.n.02]}
  clear.a.09: {theme: [photograph.n.01, image.n.03]}
  clear.a.11: {theme: [sky.n.01, weather.n.01, day.n.01]}
  close.a.02: {theme: [friend.n.01, relationship.n.01, relationship.n.03, relative.n.01]}
  close.a.04: {theme: [examination.n.01, inspection.n.01]}
  close.a.06: {theme: [contest.n.01, election.n.01]}
  closed.a.04: {theme: [eye.n.01, mouth.n.01]}
  closed.a.07: {theme: meeting.n.01}
  cloudy.a.03: {theme: [liquid.n.01, water.n.01]}
  cold.a.02: {theme: [attitude.n.01, smile.n.01]}
  common.a.03: {theme: [goal.n.01, interest.n.01, language.n.01]}
  common.a.04: {theme: [mistake.n.01, problem.n.01]}
  compatible.a.02: {theme: [device.n.01, software.n.01, electronic_equipment.n.01]}
  competitive.a.02: {theme: [price.n.02, product.n.01]}
  competitive.a.03: {theme: person.n.01}
  concentrated.a.02: {theme: [juice.n.01, solution.n.01]}
  connected.a.05: {theme: device.n.01}
  conscious.a.01: {theme: [effort.n.01, decision.n.01]}
  conservative.a.03: {theme: estimate.n.01}
  constant.a.01: {theme: [speed.n.01, temperature.n.01]}
  constant.a.03: {theme: [noise.n.01, pain.n.01, change.n.01]}
  conventional.a.03: {theme: weapon.n.01}
  cool.a.04: {theme: attitude.n.01}
  cool.a.07: {theme: [clothing.n.01, car.n.01, person.n.01]}
  corrupt.a.03: {theme: [file.n.01, data.n.01]}
  crazy.a.02: {theme: [idea.n.01, plan.n.01]}
  critical.a.05: {theme: [moment.n.01, problem.n.01]}
  critical.a.06: {theme: [situation.n.01, condition.n.01]}
  crude.a.03: {theme: oil.n.01}
  crushed.a.02: {theme: person.n.01}
  curious.a.01: {theme: [fact.n.01, event.n.01]}
  curious.a.02: {theme: [person.n.01, animal.n.01]}
  dark.a.01: {theme: [room.n.01, night.n.01, sky.n.01, road.n.01]}
  dark.a.02: {theme: [color.n.01, clothing.n.01]}
  dark.a.03: {theme: [hair.n.01, eye.n.01]}
  dead.a.13: {theme: telephone.n.01}
  dead.a.16: {theme: battery.n.02}
  deep.a.01: {theme: [sleep.n.01, feeling.n.01, breath.n.01]}
  deep.a.03: {theme: [body_of_water.n.01, hole.n.01, snow.n.01, wound.n.01]}
  deep.a.06: {theme: [voice.n.01, voice.n.02]}
  deep.a.07: {theme: color.n.01}
  dense.a.01: {theme: [fog.n.01, smoke.n.01]}
  dense.a.02: {theme: [forest.n.01, population.n.01]}
  dense.a.03: {theme: [metal.n.01, material.n.01]}
  desperate.a.01: {theme: situation.n.01}
  desperate.a.05: {theme: need.n.01}
  developed.a.02: {theme: country.n.01}
  differentiated.a.02: {theme: cell.n.02}
  difficult.a.02: {theme: person.n.01}
  dim.a.02: {theme: memory.n.01}
  diplomatic.a.02: {theme: person.n.01}
  direct.a.01: {theme: flight.n.09}
  direct.a.03: {theme: [person.n.01, answer.n.01]}
  dirty.a.02: {theme: [joke.n.01, word.n.01]}
  domestic.a.03: {theme: violence.n.01}
  domestic.a.04: {theme: animal.n.01}
  domestic.a.05: {theme: [car.n.01, wine.n.01]}
  dominant.a.02: {theme: gene.n.01}
  done.a.02: {theme: [food.n.01, food.n.02]}
  dry.a.06: {theme: wine.n.01}
  dull.a.02: {theme: light.n.01}
  dull.a.03: {theme: sound.n.01}
  dull.a.04: {theme: [book.n.01, story.n.01, movie.n.01, job.n.01]}
  dull.a.05: {theme: color.n.01}
  dull.a.06: {theme: pain.n.01}
  dull.a.09: {theme: knife.n.01}
  dull.a.12: {theme: [sky.n.01, weather.n.01]}
  early.a.02: {theme: [stage.n.02, phase.n.01]}
  easy.a.03: {theme: life.n.01}
  economical.a.03: {theme: person.n.01}
  effective.a.02: {theme: person.n.01}
  effective.a.04: {theme: [law.n.02, contract.n.01]}
  efficient.a.02: {theme: person.n.01}
  elementary.a.02: {theme: education.n.01}
  emotional.a.02: {theme: [speech.n.01, story.n.01]}
  empty.a.02: {theme: [promise.n.01, word.n.01]}
  english.a.02: {theme: [word.n.01, book.n.01, sentence.n.01, teacher.n.01, grammar.n.01, dictionary.n.01]}
  even.a.01: {theme: number.n.02}
  exhausted.a.02: {theme: [resource.n.01, supply.n.01]}
  extra.a.03: {theme: [cost.n.01, charge.n.03]}
  extraordinary.a.03: {theme: [meeting.n.01, session.n.01]}
  fair.a.02: {theme: price.n.02}
  fair.a.09: {theme: weather.n.01}
  fair.a.10: {theme: skin.n.01}
  false.a.04: {theme: [statement.n.01, testimony.n.01]}
  false.a.06: {theme: [name.n.01, passport.n.02]}
  familiar.a.03: {theme: person.n.01}
  fast.a.02: {theme: timepiece.n.01}
  favorable.a.02: {theme: [condition.n.01, wind.n.01]}
  fertile.a.02: {theme: imagination.n.01}
  fertile.a.04: {theme: [soil.n.02, land.n.02]}
  final.a.02: {theme: [decision.n.01, result.n.01]}
  fine.a.02: {theme: [distinction.n.01, difference.n.01]}
  fine.a.03: {theme: [thread.n.01, line.n.02, hair.n.01]}
  fine.a.04: {theme: [wine.n.01, cloth.n.01]}
  fine.a.05: {theme: [sand.n.01, powder.n.01, dust.n.01]}
  finished.a.01: {theme: product.n.01}
  firm.a.02: {theme: [bed.n.01, mattress.n.01]}
  fit.a.03: {theme: person.n.01}
  flat.a.10: {theme: beer.n.01}
  foreign.a.01: {theme: [policy.n.01, policy.n.02, relation.n.06]}
  former.a.03: {theme: person.n.01}
  free.a.01: {theme: [country.n.01, society.n.01, election.n.01, speech.n.02, trade.n.01]}
  free.a.03: {theme: [ticket.n.01, food.n.01, beverage.n.01, software.n.01, sample.n.01, meal.n.01]}
  free.a.04: {theme: [seat.n.01, room.n.01, table.n.02]}
  free.a.07: {theme: [time.n.02, day.n.01, afternoon.n.01]}
  fresh.a.01: {theme: [food.n.01, food.n.02]}
  fresh.a.02: {theme: start.n.01}
  fresh.a.03: {theme: [air.n.01, wind.n.01]}
  fresh.a.04: {theme: idea.n.01}
  fresh.a.11: {theme: [towel.n.01, shirt.n.01]}
  friendly.a.02: {theme: [country.n.01, relation.n.06, relationship.n.03]}
  frozen.a.02: {theme: person.n.01}
  frozen.a.05: {theme: [food.n.01, food.n.02]}
  frozen.a.06: {theme: assets.n.01}
  full.a.01: {theme: [container.n.01, room.n.01]}
  full.a.03: {theme: support.n.01}
  full.a.04: {theme: [person.n.01, stomach.n.01]}
  fundamental.a.03: {theme: reform.n.01}
  funny.a.02: {theme: [smell.n.01, taste.n.01, noise.n.01]}
  furious.a.01: {theme: [speed.n.01, storm.n.01]}
  furious.a.02: {theme: person.n.01}
  gentle.a.01: {theme: [wind.n.01, slope.n.01]}
  gentle.a.02: {theme: person.n.01}
  genuine.a.02: {theme: feeling.n.01}
  glaring.a.02: {theme: mistake.n.01}
  good.a.06: {theme: [time.n.02, time.n.05]}
  good.a.08: {theme: [cook.n.01, singer.n.01, player.n.01, driver.n.01, swimmer.n.01, dancer.n.01]}
  gradual.a.02: {theme: slope.n.01}
  great.a.01: {theme: [size.n.01, amount.n.03, number.n.01, distance.n.01]}
  great.a.02: {theme: [leader.n.01, scientist.n.01, artist.n.01, writer.n.01, king.n.01]}
  great.a.03: {theme: [success.n.01, change.n.01, pain.n.01, effort.n.01, difference.n.01, influence.n.01, danger.n.01]}
  green.a.02: {theme: [energy.n.01, technology.n.01]}
  guilty.a.02: {theme: [feeling.n.01, look.n.01]}
  hard.a.01: {theme: [question.n.03, problem.n.02, problem.n.01, examination.n.02, decision.n.01, language.n.01]}
  hard.a.03: {theme: [artifact.n.01, substance.n.01, food.n.02, natural_object.n.01]}
  hard.a.04: {theme: blow.n.01}
  hard.a.05: {theme: [work.n.01, job.n.01, task.n.01]}
  hard.a.11: {theme: [life.n.01, time.n.02, experience.n.03]}
  healthy.a.01: {theme: organism.n.01}
  healthy.a.02: {theme: economy.n.01}
  healthy.a.03: {theme: [food.n.01, food.n.02, diet.n.01]}
  heated.a.01: {theme: [room.n.01, water.n.01]}
  heated.a.02: {theme: [debate.n.02, discussion.n.02, argument.n.02]}
  heavy.a.01: {theme: [artifact.n.01, natural_object.n.01]}
  heavy.a.02: {theme: [rain.n.01, snow.n.01, traffic.n.01, loss.n.01, damage.n.01, tax.n.01, fight.n.02]}
  heavy.a.04: {theme: [responsibility.n.01, feeling.n.01]}
  heavy.a.08: {theme: blow.n.01}
  heavy.a.11: {theme: [fog.n.01, smoke.n.01]}
  heavy.a.13: {theme: coat.n.01}
  high.a.01: {theme: [price.n.02, cost.n.01, temperature.n.01, rate.n.01, speed.n.01, pressure.n.01, quality.n.02, level.n.01, tax.n.01, income.n.01, fever.n.01, risk.n.01, wind.n.01]}
  high.a.02: {theme: [mountain.n.01, structure.n.01, tree.n.01, sky.n.01]}
  high.a.03: {theme: [rank.n.02, status.n.01]}
  high.a.04: {theme: [voice.n.01, voice.n.02, sound.n.01, tone.n.02]}
  higher.a.02: {theme: education.n.01}
  historical.a.02: {theme: person.n.01}
  hollow.a.02: {theme: [sound.n.01, voice.n.02]}
  honest.a.02: {theme: [opinion.n.01, answer.n.01]}
  hot.a.02: {theme: debate.n.02}
  hot.a.09: {theme: [curry.n.01, sauce.n.01, chili.n.02]}
  hot.a.13: {theme: news.n.01}
  icy.a.01: {theme: [stare.n.01, smile.n.01]}
  ill.a.02: {theme: effect.n.01}
  immediate.a.04: {theme: cause.n.01}
  inconvenient.a.02: {theme: [time.n.02, day.n.01]}
  independent.a.04: {theme: candidate.n.01}
  informal.a.02: {theme: [meeting.n.01, talk.n.01]}
  innocent.a.02: {theme: [child.n.01, smile.n.01]}
  insecure.a.03: {theme: person.n.01}
  insoluble.a.02: {theme: problem.n.01}
  last.a.01: {theme: [week.n.01, month.n.01, year.n.01, night.n.01, summer.n.01, winter.n.01]}
  late.a.02: {theme: [person.n.01, public_transport.n.01]}
  late.a.06: {theme: century.n.01}
  left.a.02: {theme: [money.n.01, food.n.01]}
  legal.a.02: {theme: [problem.n.01, action.n.01, advice.n.01, responsibility.n.01]}
  light.a.01: {theme: [artifact.n.01, natural_object.n.01]}
  light.a.02: {theme: color.n.01}
  light.a.04: {theme: [rain.n.01, snow.n.01, traffic.n.01, punishment.n.01]}
  light.a.06: {theme: room.n.01}
  light.a.08: {theme: [meal.n.01, food.n.01]}
  light.a.12: {theme: [work.n.01, exercise.n.01]}
  light.a.13: {theme: wind.n.01}
  linear.a.01: {theme: equation.n.01}
  little.a.05: {theme: [voice.n.02, voice.n.01]}
  live.a.10: {theme: wire.n.02}
  loaded.a.02: {theme: gun.n.01}
  local.a.01: {theme: [government.n.01, election.n.01]}
  long-range.a.02: {theme: missile.n.01}
  long.a.01: {theme: [time_period.n.01, event.n.01]}
  long.a.02: {theme: [artifact.n.01, body_part.n.01, river.n.01, hair.n.01]}
  lost.a.02: {theme: person.n.01}
  lost.a.04: {theme: [game.n.01, battle.n.01]}
  loud.a.02: {theme: [clothing.n.01, color.n.01]}
  lovely.a.02: {theme: [child.n.01, baby.n.01]}
  low.a.01: {theme: [price.n.02, cost.n.01, temperature.n.01, rate.n.01, speed.n.01, pressure.n.01, quality.n.02, level.n.01, tax.n.01, income.n.01, risk.n.01]}
  low.a.02: {theme: [mountain.n.01, structure.n.01, tree.n.01, furniture.n.01, cloud.n.02]}
  low.a.03: {theme: [voice.n.02, sound.n.01]}
  low.a.05: {theme: tone.n.02}
  low.a.08: {theme: [battery.n.02, fuel.n.01, supply.n.01]}
  lukewarm.a.02: {theme: [attitude.n.01, response.n.01]}
  major.a.02: {theme: [change.n.01, problem.n.01, effect.n.01]}
  major.a.06: {theme: [accident.n.01, injury.n.01]}
  mean.a.01: {theme: [temperature.n.01, value.n.01]}
  mean.a.02: {theme: person.n.01}
  medium.a.02: {theme: steak.n.01}
  mild.a.02: {theme: person.n.01}
  mild.a.03: {theme: [climate.n.01, weather.n.01, winter.n.01]}
  minor.a.06: {theme: [injury.n.01, illness.n.01, crime.n.01]}
  moderate.a.02: {theme: [person.n.01, policy.n.01, policy.n.02]}
  modest.a.02: {theme: [amount.n.01, income.n.01, increase.n.02]}
  modest.a.03: {theme: house.n.01}
  moving.a.02: {theme: [story.n.01, speech.n.01, movie.n.01, music.n.01]}
  muddy.a.01: {theme: [road.n.01, land.n.04]}
  muddy.a.02: {theme: [clothing.n.01, shoe.n.01, hand.n.01]}
  murky.a.01: {theme: [liquid.n.01, water.n.01]}
  musical.a.02: {theme: person.n.01}
  nasal.a.02: {theme: [voice.n.01, voice.n.02]}
  national.a.04: {theme: [park.n.01, museum.n.01, university.n.03]}
  native.a.02: {theme: [country.n.01, town.n.01]}
  natural.a.02: {theme: [material.n.01, resource.n.01]}
  negative.a.03: {theme: [effect.n.01, influence.n.01]}
  negative.a.06: {theme: number.n.02}
  nervous.a.03: {theme: system.n.06}
  neutral.a.03: {theme: country.n.01}
  next.a.02: {theme: [room.n.01, house.n.01, door.n.01, seat.n.01]}
  nuclear.a.02: {theme: [energy.n.01, power_station.n.01, reactor.n.02]}
  occupied.a.02: {theme: [territory.n.01, country.n.02, city.n.01]}
  odd.a.01: {theme: number.n.02}
  off.a.03: {theme: [meeting.n.01, game.n.01]}
  off.a.04: {theme: food.n.01}
  off.a.05: {theme: [person.n.01, day.n.01]}
  old.a.01: {theme: [person.n.01, animal.n.01]}
  old.a.02: {theme: [artifact.n.01, location.n.01, communication.n.02, friend.n.01, tradition.n.02, food.n.01, food.n.02, organization.n.01, tree.n.01]}
  open.a.04: {theme: [meeting.n.01, letter.n.01]}
  open.a.05: {theme: [eye.n.01, mouth.n.01]}
  open.a.06: {theme: position.n.06}
  open.a.07: {theme: society.n.01}
  open.a.12: {theme: question.n.02}
  opposite.a.01: {theme: [house.n.01, building.n.01, seat.n.01]}
  organic.a.04: {theme: [food.n.01, food.n.02]}
  original.a.03: {theme: [idea.n.01, design.n.01]}
  out.a.02: {theme: [fire.n.01, light.n.02]}
  outgoing.a.02: {theme: [president.n.02, president.n.03, minister.n.02]}
  outstanding.a.03: {theme: debt.n.02}
  overdone.a.02: {theme: meat.n.01}
  painful.a.01: {theme: [body_part.n.01, injury.n.01]}
  painful.a.02: {theme: [memory.n.01, experience.n.03, decision.n.01]}
  pale.a.01: {theme: color.n.01}
  pale.a.02: {theme: light.n.01}
  pale.a.04: {theme: [person.n.01, face.n.01, skin.n.01]}
  peaceful.a.02: {theme: [protest.n.01, demonstration.n.03, solution.n.02]}
  perennial.a.01: {theme: plant.n.02}
  plain.a.01: {theme: [fact.n.01, truth.n.01]}
  plain.a.03: {theme: [cloth.n.01, clothing.n.01]}
  pleasant.a.02: {theme: person.n.01}
  poor.a.02: {theme: [person.n.01, family.n.01, country.n.01]}
  poor.a.04: {theme: [quality.n.02, health.n.02, performance.n.03, result.n.01, eyesight.n.01]}
  positive.a.03: {theme: [effect.n.01, influence.n.01]}
  positive.a.09: {theme: number.n.02}
  powerful.a.03: {theme: person.n.01}
  practical.a.02: {theme: person.n.01}
  precious.a.02: {theme: [stone.n.01, metal.n.01, time.n.02, resource.n.01]}
  premature.a.01: {theme: baby.n.01}
  prepared.a.02: {theme: person.n.01}
  present.a.02: {theme: person.n.01}
  progressive.a.03: {theme: tax.n.01}
  progressive.a.06: {theme: disease.n.01}
  prominent.a.01: {theme: [feature.n.01, position.n.01]}
  prominent.a.02: {theme: person.n.01}
  quick.a.03: {theme: movement.n.01}
  quick.a.05: {theme: [answer.n.01, decision.n.01]}
  radical.a.02: {theme: [change.n.01, reform.n.01]}
  rapid.a.02: {theme: [river.n.01, movement.n.01]}
  rare.a.06: {theme: steak.n.01}
  raw.a.01: {theme: material.n.01}
  raw.a.03: {theme: [food.n.01, food.n.02]}
  raw.a.07: {theme: data.n.01}
  real.a.02: {theme: [gold.n.03, diamond.n.01, leather.n.01]}
  realistic.a.02: {theme: [painting.n.01, art.n.01]}
  reasonable.a.02: {theme: [price.n.02, cost.n.01]}
  reduced.a.02: {theme: price.n.02}
  refined.a.02: {theme: [sugar.n.01, oil.n.01]}
  regular.a.04: {theme: [meeting.n.01, exercise.n.01]}
  regular.a.07: {theme: customer.n.01}
  related.a.02: {theme: person.n.01}
  religious.a.02: {theme: person.n.01}
  remote.a.02: {theme: [possibility.n.01, chance.n.01]}
  remote.a.04: {theme: [village.n.02, village.n.01]}
  renewable.a.01: {theme: contract.n.01}
  reserved.a.01: {theme: [seat.n.01, table.n.02, room.n.01]}
  reversible.a.02: {theme: clothing.n.01}
  rich.a.01: {theme: [person.n.01, family.n.01, country.n.01]}
  rich.a.04: {theme: [soil.n.02, land.n.02]}
  rich.a.09: {theme: [food.n.01, food.n.02]}
  rich.a.10: {theme: taste.n.01}
  right.a.01: {theme: [body_part.n.01, side.n.01]}
  right.a.02: {theme: [answer.n.01, decision.n.01]}
  right.a.05: {theme: person.n.01}
  rigid.a.02: {theme: [rule.n.01, rule.n.03]}
  rough.a.02: {theme: person.n.01}
  rough.a.03: {theme: [estimate.n.01, idea.n.01, plan.n.01]}
  rough.a.04: {theme: [day.n.01, time.n.02]}
  rough.a.05: {theme: [sea.n.01, wave.n.01]}
  rough.a.09: {theme: road.n.01}
  round.a.03: {theme: number.n.02}
  roundabout.a.02: {theme: route.n.01}
  secure.a.01: {theme: person.n.01}
  secure.a.05: {theme: job.n.01}
  sensitive.a.02: {theme: person.n.01}
  sensitive.a.05: {theme: [information.n.01, document.n.01]}
  serious.a.01: {theme: [person.n.01, discussion.n.01, face.n.01]}
  serious.a.02: {theme: [problem.n.01, situation.n.01, damage.n.01, crisis.n.01]}
  serious.a.03: {theme: [illness.n.01, injury.n.01]}
  severe.a.04: {theme: [punishment.n.01, criticism.n.01, teacher.n.01]}
  severe.a.05: {theme: [illness.n.01, injury.n.01]}
  shallow.a.02: {theme: [person.n.01, idea.n.01]}
  sharp.a.01: {theme: [photograph.n.01, image.n.03]}
  sharp.a.03: {theme: [eye.n.02, mind.n.01]}
  sharp.a.05: {theme: criticism.n.01}
  sharp.a.07: {theme: [turn.n.01, slope.n.01]}
  sharp.a.08: {theme: pain.n.01}
  sharp.a.09: {theme: knife.n.01}
  sharp.a.11: {theme: [increase.n.02, decline.n.01, change.n.01]}
  sheer.a.03: {theme: cliff.n.01}
  short.a.01: {theme: [time_period.n.01, event.n.01]}
  short.a.02: {theme: [artifact.n.01, body_part.n.01, hair.n.01, road.n.01, distance.n.01]}
  short.a.03: {theme: person.n.01}
  short.a.04: {theme: supply.n.01}
  shortsighted.a.02: {theme: person.n.01}
  shut.a.02: {theme: [eye.n.01, mouth.n.01]}
  significant.a.02: {theme: [increase.n.02, decline.n.01, change.n.01]}
  silent.a.02: {theme: person.n.01}
  silly.a.02: {theme: person.n.01}
  silver.a.02: {theme: [car.n.01, hair.n.01]}
  simple.a.02: {theme: [question.n.03, task.n.01, problem.n.02, method.n.01]}
  single.a.04: {theme: person.n.01}
  single.a.05: {theme: [bed.n.01, room.n.01]}
  slim.a.02: {theme: [chance.n.01, possibility.n.01, majority.n.02]}
  slow.a.02: {theme: music.n.01}
  sluggish.a.02: {theme: [economy.n.01, market.n.01]}
  small.a.07: {theme: [voice.n.02, voice.n.01]}
  smart.a.02: {theme: clothing.n.01}
  smart.a.07: {theme: device.n.01}
  smooth.a.07: {theme: [progress.n.01, transition.n.01]}
  smooth.a.08: {theme: sea.n.01}
  snowy.a.02: {theme: [mountain.n.01, road.n.01]}
  social.a.02: {theme: animal.n.01}
  soft.a.03: {theme: [voice.n.01, voice.n.02, music.n.01, sound.n.01]}
  solid.a.01: {theme: foundation.n.01}
  solid.a.07: {theme: [structure.n.01, furniture.n.01]}
  solid.a.12: {theme: evidence.n.01}
  sophisticated.a.02: {theme: [device.n.01, technology.n.01, system.n.01]}
  sound.a.02: {theme: [advice.n.01, argument.n.01]}
  spare.a.03: {theme: time.n.02}
  spare.a.04: {theme: [key.n.01, tire.n.01]}
  sparkling.a.02: {theme: [wine.n.01, water.n.01]}
  specific.a.02: {theme: [example.n.01, plan.n.01, instruction.n.01]}
  stagnant.a.01: {theme: [water.n.01, air.n.01]}
  stagnant.a.02: {theme: economy.n.01}
  steady.a.01: {theme: [progress.n.01, growth.n.02, increase.n.02]}
  steady.a.02: {theme: [job.n.01, income.n.01]}
  steep.a.02: {theme: price.n.02}
  sticky.a.03: {theme: weather.n.01}
  still.a.02: {theme: night.n.01}
  still.a.03: {theme: body_of_water.n.01}
  stormy.a.02: {theme: [life.n.01, relationship.n.03]}
  stout.a.02: {theme: person.n.01}
  straight.a.01: {theme: [day.n.01, victory.n.01]}
  straightforward.a.02: {theme: person.n.01}
  stray.a.02: {theme: [dog.n.01, cat.n.01]}
  streamlined.a.02: {theme: vehicle.n.01}
  strong.a.02: {theme: [smell.n.01, light.n.01]}
  strong.a.03: {theme: [government.n.01, leader.n.01]}
  strong.a.04: {theme: [coffee.n.01, tea.n.01, drug.n.01]}
  strong.a.06: {theme: [rope.n.01, cloth.n.01, furniture.n.01]}
  strong.a.08: {theme: alcohol.n.01}
  stuffy.a.02: {theme: person.n.01}
  stuffy.a.03: {theme: nose.n.01}
  sultry.a.02: {theme: [weather.n.01, day.n.01, night.n.01]}
  sweet.a.02: {theme: person.n.01}
  sweet.a.03: {theme: [sound.n.01, voice.n.02, music.n.01]}
  sweet.a.07: {theme: wine.n.01}
  tangible.a.02: {theme: [result.n.01, evidence.n.01]}
  technical.a.02: {theme: [term.n.01, knowledge.n.01]}
  tender.a.05: {theme: [meat.n.01, vegetable.n.01]}
  thick.a.01: {theme: [book.n.01, paper.n.01, wall.n.01, cloth.n.01, ice.n.01, cord.n.01]}
  thick.a.02: {theme: [hair.n.01, beard.n.01]}
  thick.a.03: {theme: [soup.n.01, sauce.n.01, fog.n.01, smoke.n.01]}
  thick.a.06: {theme: [forest.n.01, forest.n.02]}
  thin.a.01: {theme: [book.n.01, paper.n.01, wall.n.01, cloth.n.01, ice.n.01]}
  thin.a.02: {theme: [person.n.01, animal.n.01]}
  thin.a.03: {theme: [cord.n.01, wire.n.01, line.n.02]}
  thin.a.04: {theme: [hair.n.01, air.n.01]}
  thin.a.05: {theme: [soup.n.01, sauce.n.01]}
  thirsty.a.01: {theme: land.n.02}
  thirsty.a.02: {theme: [person.n.01, animal.n.01]}
  threatening.a.02: {theme: sky.n.01}
  tight.a.02: {theme: [cord.n.01, rope.n.01]}
  tight.a.06: {theme: budget.n.01}
  tight.a.13: {theme: security.n.01}
  total.a.02: {theme: [failure.n.01, darkness.n.01, silence.n.01]}
  tough.a.01: {theme: person.n.01}
  tough.a.04: {theme: [material.n.01, cloth.n.01]}
  tough.a.07: {theme: meat.n.01}
  tough.a.09: {theme: [question.n.03, problem.n.02, decision.n.01]}
  uncertain.a.01: {theme: person.n.01}
  undeveloped.a.02: {theme: land.n.01}
  unhealthy.a.02: {theme: [food.n.01, food.n.02]}
  unknown.a.02: {theme: [cause.n.01, origin.n.01]}
  unpaid.a.02: {theme: [work.n.01, job.n.01, leave.n.01]}
  unsure.a.01: {theme: person.n.01}
  up.a.02: {theme: person.n.01}
  upset.a.04: {theme: stomach.n.01}
  used.a.03: {theme: [car.n.01, book.n.02, clothing.n.01]}
  vacant.a.01: {theme: [eye.n.01, stare.n.01]}
  vain.a.01: {theme: person.n.01}
  vain.a.02: {theme: [effort.n.01, attempt.n.01]}
  valuable.a.02: {theme: advice.n.01}
  vivid.a.02: {theme: memory.n.01}
  vocal.a.03: {theme: [critic.n.01, opponent.n.01]}
  volatile.a.01: {theme: [liquid.n.01, chemical.n.01]}
  volatile.a.02: {theme: situation.n.01}
  volatile.a.04: {theme: [market.n.01, price.n.02]}
  warm.a.02: {theme: [person.n.01, smile.n.01, welcome.n.02]}
  watery.a.02: {theme: eye.n.01}
  weak.a.02: {theme: [coffee.n.01, tea.n.01, soup.n.01]}
  weak.a.05: {theme: market.n.01}
  weak.a.10: {theme: [light.n.01, sound.n.01]}
  western.a.03: {theme: [side.n.01, coast.n.01, region.n.01]}
  wet.a.02: {theme: paint.n.01}
  wide.a.02: {theme: [knowledge.n.01, experience.n.01, range.n.01]}
  wide.a.03: {theme: eye.n.01}
  wild.a.01: {theme: [person.n.01, behavior.n.01]}
  wild.a.02: {theme: [animal.n.01, plant.n.02]}
  wild.a.06: {theme: idea.n.01}
  wild.a.13: {theme: sea.n.01}
  wise.a.02: {theme: [decision.n.01, choice.n.02]}
  working.a.04: {theme: device.n.01}
  worn.a.02: {theme: face.n.01}
  wrong.a.04: {theme: machine.n.01}
concepts:
  offline.a.90: {gloss: not connected to a computer network}
  locked.a.90: {gloss: fastened with a lock}
  stolen.a.90: {gloss: taken by theft}
  vegetarian.a.90: {gloss: eating or containing no meat}
  fun.a.90: {gloss: giving enjoyment}
  crunchy.a.90: {gloss: firm and making a crisp sound when bitten}
  freezing.a.90: {gloss: extremely cold}
  default.a.90: {gloss: used when nothing else is chosen}
  encrypted.a.90: {gloss: converted into a cipher}
  read-only.a.90: {gloss: able to be read but not changed}
  arab.a.90: {gloss: of the Arabs or their countries}
  lower.a.90: {gloss: situated below another part}
  printed.a.90: {gloss: produced by printing}
  mainstream.a.90: {gloss: belonging to the prevailing trend}
  online.r.90: {gloss: over a computer network}
  on_foot.r.90: {gloss: by walking}
  by_mistake.r.90: {gloss: through an error}
  at_first.r.90: {gloss: at the beginning}
  right_now.r.90: {gloss: at this very moment}
  every_day.r.90: {gloss: on each day}
  these_days.r.90: {gloss: at the present period}
  from_now_on.r.90: {gloss: starting at the present time}
  sooner_or_later.r.90: {gloss: at some certain but unknown future time}
  as_a_result.r.90: {gloss: because of what was just said}
  in_addition.r.90: {gloss: as a further point}
  in_contrast.r.90: {gloss: as a marked difference from what was just said}
  overall.r.90: {gloss: taking everything into account}
  worldwide.r.90: {gloss: throughout the world}
  not_at_all.r.90: {gloss: in no degree}
