# The senses of adjectives of people: which is the everyday one, and what tells them apart.
everyday: >-
  absurd.a.02 active.a.05 aggressive.a.03 antagonistic.a.02 anxious.a.02 apathetic.a.02 audacious.a.03 avid.a.02
  awkward.a.02 bald.a.02 blue-eyed.a.02 bored.a.02 cerebral.a.02 clever.a.02 colorless.a.02 colourless.a.02
  conscious.a.02 consumptive.a.02 contagious.a.02 cooperative.a.02 cranky.a.02 cross.a.02 curious.a.02 depressed.a.03
  desperate.a.02 distressed.a.03 disturbed.a.02 driving.a.02 embarrassing.a.02 feverish.a.02 fit.a.03 fluent.a.02
  forced.a.02 furious.a.02 gay.a.06 gentle.a.02 gracious.a.02 gullible.a.02 heroic.a.03 hospitable.a.02 hysterical.a.02
  incompetent.a.02 inept.a.02 insensitive.a.02 ironic.a.02 itchy.a.02 jaunty.a.02 jealous.a.02 jolted.a.02
  knowledgeable.a.03 lame.a.02 lazy.a.02 lonely.a.02 lonesome.a.02 ludicrous.a.02 masculine.a.02 muscular.a.02
  nervous.a.02 oppressive.a.02 outgoing.a.03 overbearing.a.02 painless.a.02 perceptive.a.02 physical.a.03 placid.a.02
  platonic.a.02 poised.a.02 possessive.a.02 predatory.a.02 proactive.a.02 reserved.a.02 ridiculous.a.02 romantic.a.02
  shady.a.03 sickly.a.02 skeptical.a.02 smitten.a.02 spiritual.a.02 sterile.a.02 stout.a.02 studious.a.02
  sympathetic.a.02 tenacious.a.02 thirsty.a.02 traumatic.a.02 traveled.a.02
fillers:
  active.a.13: { theme: volcano.n.02 }
  acute.a.01: { theme: disease.n.01 }
  acute.a.02: { theme: pain.n.01 }
  aggressive.a.01: { theme: strategy.n.01 investment.n.01 }
  aggressive.a.02: { theme: cancer.n.01 }
  alcoholic.a.02: { theme: person.n.01 }
  animated.a.02: { theme: movie.n.01 }
  athletic.a.02: { theme: person.n.01 }
  awkward.a.02: { theme: movement.n.01 smile.n.01 }
  bitter.a.05: { theme: dispute.n.01 battle.n.01 }
  bitter.a.07: { theme: cold.n.02 wind.n.01 }
  blank.a.02: { theme: stare.n.01 face.n.01 }
  bleak.a.01: { theme: future.n.01 }
  blind.a.03: { theme: faith.n.01 love.n.01 }
  bright.a.03: { theme: person.n.01 }
  brilliant.a.02: { theme: person.n.01 }
  calm.a.02: { theme: weather.n.01 sea.n.01 day.n.01 }
  capable.a.05: { theme: person.n.01 }
  cheap.a.04: { theme: person.n.01 }
  competitive.a.03: { theme: person.n.01 }
  curious.a.02: { theme: person.n.01 animal.n.01 }
  dead.a.13: { theme: telephone.n.01 }
  dead.a.16: { theme: battery.n.02 }
  desperate.a.01: { theme: situation.n.01 }
  effective.a.02: { theme: person.n.01 }
  efficient.a.02: { theme: person.n.01 }
  exhausted.a.02: { theme: resource.n.01 supply.n.01 }
  familiar.a.03: { theme: person.n.01 }
  fit.a.03: { theme: person.n.01 }
  friendly.a.02: { theme: country.n.01 relation.n.06 relationship.n.03 }
  full.a.04: { theme: person.n.01 stomach.n.01 }
  furious.a.01: { theme: speed.n.01 storm.n.01 }
  furious.a.02: { theme: person.n.01 }
  gentle.a.02: { theme: person.n.01 }
  genuine.a.02: { theme: feeling.n.01 }
  good.a.08: { theme: cook.n.01 singer.n.01 player.n.01 driver.n.01 swimmer.n.01 dancer.n.01 }
  healthy.a.01: { theme: organism.n.01 }
  healthy.a.03: { theme: food.n.01 food.n.02 diet.n.01 }
  honest.a.02: { theme: opinion.n.01 answer.n.01 }
  hot.a.02: { theme: debate.n.02 }
  modest.a.03: { theme: house.n.01 }
  nervous.a.03: { theme: system.n.06 }
  organic.a.04: { theme: food.n.01 food.n.02 }
  out.a.02: { theme: fire.n.01 light.n.02 }
  outgoing.a.02: { theme: president.n.02 president.n.03 minister.n.02 }
  painful.a.01: { theme: body_part.n.01 injury.n.01 }
  painful.a.02: { theme: memory.n.01 experience.n.03 decision.n.01 }
  pale.a.04: { theme: person.n.01 face.n.01 skin.n.01 }
  quick.a.03: { theme: movement.n.01 }
  reserved.a.01: { theme: seat.n.01 table.n.02 room.n.01 }
  rich.a.09: { theme: food.n.01 food.n.02 }
  rough.a.02: { theme: person.n.01 }
  sensitive.a.02: { theme: person.n.01 }
  sharp.a.03: { theme: eye.n.02 mind.n.01 }
  sharp.a.05: { theme: criticism.n.01 }
  sharp.a.08: { theme: pain.n.01 }
  shortsighted.a.02: { theme: person.n.01 }
  silly.a.02: { theme: person.n.01 }
  smooth.a.08: { theme: sea.n.01 }
  still.a.03: { theme: body_of_water.n.01 }
  stormy.a.02: { theme: life.n.01 relationship.n.03 }
  stout.a.02: { theme: person.n.01 }
  thin.a.02: { theme: person.n.01 animal.n.01 }
  thirsty.a.02: { theme: person.n.01 animal.n.01 }
  tough.a.07: { theme: meat.n.01 }
  unhealthy.a.02: { theme: food.n.01 food.n.02 }
  unsure.a.01: { theme: person.n.01 }
  up.a.02: { theme: person.n.01 }
  upset.a.04: { theme: stomach.n.01 }
  vain.a.01: { theme: person.n.01 }
  wild.a.01: { theme: person.n.01 behavior.n.01 }
  wise.a.02: { theme: decision.n.01 choice.n.02 }
  worn.a.02: { theme: face.n.01 }
cues:
  active.a.03: { theme: =role =participation =support }
  active.a.05: { theme: =enzyme =protein }
  acute.a.02: { theme: =pain }
  acute.a.03: { theme: =sense }
  aggressive.a.01: { theme: =strategy =policy =campaign =treatment }
  aggressive.a.03: { theme: =tumor =cancer }
  angry.a.01: { theme: =protest }
  awkward.a.02: { theme: =question }
  bare.a.03: { theme: =wall =floor =arm }
  bare.a.05: { theme: =necessity }
  bitter.a.05: { theme: =dispute =argument =fight =battle }
  blank.a.02: { theme: =face =look =expression }
  blind.a.03: { theme: feeling.n.01 cognition.n.01 }
  brilliant.a.02: { theme: person.n.01 }
  calm.a.02: { theme: =sea =weather =day =voice body_of_water.n.01 }
  clever.a.03: { theme: =trick =plan =idea }
  coarse.a.02: { theme: =language =joke }
  cool.a.02: { theme: =head }
  critical.a.01: { theme: person.n.01 =comment =remark =thinking }
  dead.a.01: { theme: plant.n.02 =leaf =branch }
  distant.a.03: { theme: =manner }
  dynamic.a.02: { theme: =analysis =type }
  firm.a.01: { theme: =stance =action =evidence =belief =commitment =conviction }
  friendly.a.02: { theme: =relation =country =atmosphere }
  full.a.04: { theme: =stomach }
  funny.a.01: { theme: =smell =feeling =noise }
  generous.a.02: { theme: =offer }
  good.a.08: { theme: =singer =driver =swimmer =cook =dancer }
  healthy.a.01: { theme: =appetite }
  healthy.a.03: { theme: =diet =food =lifestyle }
  honest.a.01: { theme: =mistake }
  honest.a.02: { theme: =opinion =answer }
  hot.a.02: { theme: =debate =competition }
  intimate.a.08: { theme: =knowledge }
  mad.a.02: { theme: animal.n.01 }
  modest.a.01: { theme: =increase =growth =improvement =gain }
  modest.a.03: { theme: artifact.n.01 }
  nervous.a.03: { theme: =tissue =disorder }
  pale.a.04: { theme: =face =skin }
  physical.a.01: { theme: =activity =health =abuse =contact =pain }
  physical.a.03: { theme: =examination =ability }
  proud.a.01: { theme: =smile =look }
  quick.a.03: { theme: =response =action =movement =glance }
  sensitive.a.01: { theme: =issue =subject =question =cell }
  sharp.a.05: { theme: =criticism }
  smart.a.01: { theme: clothing.n.01 =move =choice =decision }
  sour.a.06: { theme: =face =mood =expression }
  stale.a.02: { theme: =joke =idea }
  thin.a.02: { theme: person.n.01 }
  tough.a.07: { theme: =meat }
  unhappy.a.02: { theme: =customer }
  vain.a.01: { theme: person.n.01 }
  violent.a.01: { theme: =crime }
  wild.a.03: { theme: =applause =cheer }
  wise.a.02: { theme: intangible }
