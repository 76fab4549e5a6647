# The senses of adjectives of measure: which is the everyday one, and what tells them apart.
everyday: >-
  adequate.a.02 angular.a.02 bent.a.02 creamy.a.02 deep.a.03 diagonal.a.02 double.a.02 elevated.a.03 even.a.03
  extra.a.03 generic.a.03 hefty.a.03 high.a.02 lesser.a.02 linear.a.02 long.a.02 loose.a.03 luxuriant.a.03 marginal.a.02
  nominal.a.02 one-sided.a.03 peaked.a.02 perpendicular.a.02 pitched.a.02 radial.a.02 sharp.a.02 short.a.02
  small-scale.a.02 spare.a.04 straight.a.02 superfluous.a.02 supplementary.a.02 tortuous.a.02 undue.a.02
fillers:
  astronomical.a.02: { theme: price.n.02 cost.n.01 number.n.01 }
  bad.a.02: { theme: pain.n.01 headache.n.02 storm.n.01 cold.n.01 accident.n.01 }
  close.a.06: { theme: contest.n.01 election.n.01 }
  conservative.a.03: { theme: estimate.n.01 }
  deep.a.01: { theme: sleep.n.01 feeling.n.01 breath.n.01 }
  deep.a.03: { theme: body_of_water.n.01 hole.n.01 snow.n.01 wound.n.01 }
  deep.a.06: { theme: voice.n.01 voice.n.02 }
  dense.a.01: { theme: fog.n.01 smoke.n.01 }
  dense.a.02: { theme: forest.n.01 population.n.01 }
  dense.a.03: { theme: metal.n.01 material.n.01 }
  even.a.01: { theme: number.n.02 }
  extra.a.03: { theme: cost.n.01 charge.n.03 }
  fair.a.02: { theme: price.n.02 }
  fine.a.03: { theme: thread.n.01 line.n.02 hair.n.01 }
  flat.a.10: { theme: beer.n.01 }
  full.a.03: { theme: support.n.01 }
  gentle.a.01: { theme: wind.n.01 slope.n.01 }
  great.a.01: { theme: size.n.01 amount.n.03 number.n.01 distance.n.01 }
  hard.a.04: { theme: blow.n.01 }
  heavy.a.01: { theme: artifact.n.01 natural_object.n.01 }
  heavy.a.02: { theme: rain.n.01 snow.n.01 traffic.n.01 loss.n.01 damage.n.01 tax.n.01 fight.n.02 }
  heavy.a.08: { theme: blow.n.01 }
  heavy.a.11: { theme: fog.n.01 smoke.n.01 }
  heavy.a.13: { theme: coat.n.01 }
  high.a.02: { theme: mountain.n.01 structure.n.01 tree.n.01 sky.n.01 }
  left.a.02: { theme: money.n.01 food.n.01 }
  light.a.01: { theme: artifact.n.01 natural_object.n.01 }
  light.a.04: { theme: rain.n.01 snow.n.01 traffic.n.01 punishment.n.01 }
  light.a.08: { theme: meal.n.01 food.n.01 }
  light.a.12: { theme: work.n.01 exercise.n.01 }
  light.a.13: { theme: wind.n.01 }
  linear.a.01: { theme: equation.n.01 }
  long-range.a.02: { theme: missile.n.01 }
  long.a.02: { theme: artifact.n.01 body_part.n.01 river.n.01 hair.n.01 }
  low.a.01:
    theme: >-
      price.n.02 cost.n.01 temperature.n.01 rate.n.01 speed.n.01 pressure.n.01 quality.n.02 level.n.01 tax.n.01
      income.n.01 risk.n.01
  low.a.05: { theme: tone.n.02 }
  low.a.08: { theme: battery.n.02 fuel.n.01 supply.n.01 }
  mild.a.03: { theme: climate.n.01 weather.n.01 winter.n.01 }
  moderate.a.02: { theme: person.n.01 policy.n.01 policy.n.02 }
  modest.a.02: { theme: amount.n.01 income.n.01 increase.n.02 }
  powerful.a.03: { theme: person.n.01 }
  reasonable.a.02: { theme: price.n.02 cost.n.01 }
  reduced.a.02: { theme: price.n.02 }
  rough.a.03: { theme: estimate.n.01 idea.n.01 plan.n.01 }
  round.a.03: { theme: number.n.02 }
  severe.a.04: { theme: punishment.n.01 criticism.n.01 teacher.n.01 }
  shallow.a.02: { theme: person.n.01 idea.n.01 }
  sharp.a.07: { theme: turn.n.01 slope.n.01 }
  sharp.a.09: { theme: knife.n.01 }
  sheer.a.03: { theme: cliff.n.01 }
  short.a.02: { theme: artifact.n.01 body_part.n.01 hair.n.01 road.n.01 distance.n.01 }
  short.a.03: { theme: person.n.01 }
  short.a.04: { theme: supply.n.01 }
  significant.a.02: { theme: increase.n.02 decline.n.01 change.n.01 }
  slim.a.02: { theme: chance.n.01 possibility.n.01 majority.n.02 }
  spare.a.04: { theme: key.n.01 tire.n.01 }
  strong.a.02: { theme: smell.n.01 light.n.01 }
  strong.a.03: { theme: government.n.01 leader.n.01 }
  strong.a.04: { theme: coffee.n.01 tea.n.01 drug.n.01 }
  strong.a.08: { theme: alcohol.n.01 }
  thick.a.01: { theme: book.n.01 paper.n.01 wall.n.01 cloth.n.01 ice.n.01 cord.n.01 }
  thick.a.03: { theme: soup.n.01 sauce.n.01 fog.n.01 smoke.n.01 }
  thick.a.06: { theme: forest.n.01 forest.n.02 }
  thin.a.01: { theme: book.n.01 paper.n.01 wall.n.01 cloth.n.01 ice.n.01 }
  thin.a.03: { theme: cord.n.01 wire.n.01 line.n.02 }
  thin.a.05: { theme: soup.n.01 sauce.n.01 }
  tight.a.02: { theme: cord.n.01 rope.n.01 }
  tight.a.13: { theme: security.n.01 }
  total.a.02: { theme: failure.n.01 darkness.n.01 silence.n.01 }
  weak.a.02: { theme: coffee.n.01 tea.n.01 soup.n.01 }
  wide.a.02: { theme: knowledge.n.01 experience.n.01 range.n.01 }
cues:
  bad.a.02: { theme: =cold =headache =accident =pain }
  broad.a.02: { theme: =support =range =experience intangible }
  complete.a.01: { theme: =work }
  complete.a.04: { theme: =stranger =surprise }
  deep.a.05: { theme: =recession =crisis }
  deep.a.06: { theme: =voice }
  dense.a.01: { theme: =population }
  dense.a.02: { theme: =forest =jungle }
  even.a.02: { theme: =distribution }
  fine.a.03: { theme: =thread =line =hair }
  flat.a.02: { theme: =stone }
  flat.a.15: { theme: =sale =growth }
  full.a.02: { theme: =control =recovery }
  full.a.03: { theme: =support =cooperation }
  gentle.a.01: { theme: =slope =curve =breeze =wind phenomenon.n.01 }
  good.a.09: { theme: =reason }
  great.a.01:
    theme: >-
      attribute.n.02 feeling.n.01 measure.n.02 change.n.01 =number =amount =difference =importance =influence =effort
      intangible =part =majority
  hard.a.04: { theme: =drink =liquor }
  healthy.a.05: { theme: =profit }
  heavy.a.01: { theme: =sleep =coat =cloud =bleeding =responsibility =penalty =tax }
  heavy.a.02: { theme: =traffic =fighting =competition =loss =damage =burden group_action.n.01 }
  high.a.02: { theme: =demand }
  light.a.01: { theme: =sleep }
  light.a.04: { theme: =traffic }
  light.a.13: { theme: =rain =wind }
  little.a.02: { theme: =hope =chance =evidence =information =difference =effect }
  long.a.02: { theme: time_period.n.01 }
  loose.a.05: { theme: =translation =definition }
  low.a.01: { theme: =income }
  mild.a.01: { theme: disease.n.01 =symptom =flavor =taste person.n.01 =criticism }
  poor.a.05: { theme: =resource }
  powerful.a.01: { theme: =voice =speech }
  powerful.a.03: { theme: =politician }
  pure.a.02: { theme: =chance =luck =nonsense =coincidence }
  reasonable.a.02: { theme: =price =cost =explanation =assumption =amount }
  rough.a.03: { theme: =estimate =idea =sketch cognition.n.01 }
  round.a.01: { theme: =face }
  severe.a.02: { theme: =pain =storm =headache }
  severe.a.04: { theme: =punishment =criticism =winter }
  shallow.a.02: { theme: person.n.01 =idea }
  sharp.a.07: { theme: =turn =curve }
  significant.a.02: { theme: =increase =decrease =reduction =improvement }
  small.a.01: { theme: =number =amount =quantity =population }
  soft.a.13: { theme: =breeze }
  steep.a.01: { theme: =rise =decline =increase change.n.01 change.n.03 }
  stiff.a.02: { theme: =drink =wind =breeze }
  strong.a.01: { theme: =evidence =candidate =economy =sale =demand }
  strong.a.10: { theme: =growth =voice }
  thick.a.01: { theme: =rope =line =finger =neck =branch =trunk =arm =leg =pipe =forest =accent }
  thin.a.03: { theme: =rope =line =finger =neck =branch =arm =leg =wire =thread =voice }
  tight.a.13: { theme: =security }
  total.a.02: { theme: intangible }
  violent.a.04: { theme: =storm =pain =clash }
  wide.a.01: { theme: =gap =difference }
  wide.a.02: { theme: =support =variety }
