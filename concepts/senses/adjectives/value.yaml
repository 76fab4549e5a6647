# The senses of adjectives of value: which is the everyday one, and what tells them apart.
concepts:
  fun.a.90: { gloss: giving enjoyment }
everyday: >-
  abject.a.02 abusive.a.02 advanced.a.03 aesthetic.a.02 catchy.a.02 compelling.a.02 creepy.a.02 critical.a.05
  devastating.a.02 devious.a.02 disgraceful.a.02 dramatic.a.02 dreadful.a.02 dull.a.04 exquisite.a.02 fantastic.a.02
  favorite.a.02 favourite.a.02 fertile.a.04 grave.a.02 great.a.04 homeless.a.02 honorable.a.02 horrific.a.02
  inferior.a.02 insignificant.a.02 intriguing.a.02 lavish.a.02 leading.a.02 loathsome.a.02 lucky.a.02 mean.a.02
  minor.a.02 monstrous.a.03 monumental.a.02 naughty.a.02 offensive.a.03 petty.a.02 phenomenal.a.02 pitiful.a.03
  pointless.a.02 predominant.a.02 prominent.a.02 required.a.02 riotous.a.02 rotten.a.03 serious.a.02 splendid.a.02
  supreme.a.02 telling.a.02 terrible.a.02 terrific.a.02 tough.a.02 tricky.a.02 unacceptable.a.02 uncomfortable.a.02
  uncontrollable.a.02 uninvited.a.02 unworthy.a.02 vain.a.02 valued.a.02 venerable.a.02 virtual.a.02
fillers:
  acute.a.06: { theme: shortage.n.01 problem.n.01 }
  advanced.a.04: { theme: course.n.01 student.n.01 }
  advanced.a.05: { theme: technology.n.01 }
  ambitious.a.02: { theme: plan.n.01 project.n.02 }
  bad.a.07: { theme: cook.n.01 singer.n.01 player.n.01 driver.n.01 swimmer.n.01 dancer.n.01 }
  beautiful.a.02: { theme: weather.n.01 day.n.01 }
  bitter.a.02: { theme: experience.n.03 memory.n.01 }
  blunt.a.02: { theme: knife.n.01 }
  bright.a.10: { theme: future.n.01 }
  central.a.01: { theme: role.n.01 issue.n.01 idea.n.01 }
  clear.a.11: { theme: sky.n.01 weather.n.01 day.n.01 }
  close.a.02: { theme: friend.n.01 relationship.n.01 relationship.n.03 relative.n.01 }
  cool.a.07: { theme: clothing.n.01 car.n.01 person.n.01 }
  critical.a.05: { theme: moment.n.01 problem.n.01 }
  critical.a.06: { theme: situation.n.01 condition.n.01 }
  crude.a.03: { theme: oil.n.01 }
  difficult.a.02: { theme: person.n.01 }
  dull.a.02: { theme: light.n.01 }
  dull.a.04: { theme: book.n.01 story.n.01 movie.n.01 job.n.01 }
  dull.a.05: { theme: color.n.01 }
  dull.a.06: { theme: pain.n.01 }
  dull.a.09: { theme: knife.n.01 }
  easy.a.03: { theme: life.n.01 }
  empty.a.02: { theme: promise.n.01 word.n.01 }
  fair.a.09: { theme: weather.n.01 }
  favorable.a.02: { theme: condition.n.01 wind.n.01 }
  fertile.a.02: { theme: imagination.n.01 }
  fertile.a.04: { theme: soil.n.02 land.n.02 }
  fine.a.04: { theme: wine.n.01 cloth.n.01 }
  fundamental.a.03: { theme: reform.n.01 }
  glaring.a.02: { theme: mistake.n.01 }
  good.a.06: { theme: time.n.02 time.n.05 }
  great.a.02: { theme: leader.n.01 scientist.n.01 artist.n.01 writer.n.01 king.n.01 }
  great.a.03:
    theme: >-
      success.n.01 change.n.01 pain.n.01 effort.n.01 difference.n.01 influence.n.01 danger.n.01 risk.n.01 risk.n.02
      value.n.02 importance.n.01 interest.n.01 need.n.01 loss.n.01 power.n.01
  hard.a.01: { theme: question.n.03 problem.n.02 problem.n.01 examination.n.02 decision.n.01 language.n.01 }
  hard.a.05: { theme: work.n.01 job.n.01 task.n.01 }
  hard.a.11: { theme: life.n.01 time.n.02 experience.n.03 }
  heavy.a.04: { theme: responsibility.n.01 feeling.n.01 }
  high.a.01:
    theme: >-
      price.n.02 cost.n.01 temperature.n.01 rate.n.01 speed.n.01 pressure.n.01 quality.n.02 level.n.01 tax.n.01
      income.n.01 fever.n.01 risk.n.01 wind.n.01
  high.a.03: { theme: rank.n.02 status.n.01 }
  higher.a.02: { theme: education.n.01 }
  ill.a.02: { theme: effect.n.01 }
  inconvenient.a.02: { theme: time.n.02 day.n.01 }
  innocent.a.02: { theme: child.n.01 smile.n.01 }
  live.a.10: { theme: wire.n.02 }
  loud.a.02: { theme: clothing.n.01 color.n.01 }
  lovely.a.02: { theme: child.n.01 baby.n.01 }
  major.a.02: { theme: change.n.01 problem.n.01 effect.n.01 }
  major.a.06: { theme: accident.n.01 injury.n.01 }
  mean.a.02: { theme: person.n.01 }
  minor.a.06: { theme: injury.n.01 illness.n.01 crime.n.01 }
  moving.a.02: { theme: story.n.01 speech.n.01 movie.n.01 music.n.01 }
  negative.a.03: { theme: effect.n.01 influence.n.01 }
  negative.a.06: { theme: number.n.02 }
  pleasant.a.02: { theme: person.n.01 }
  positive.a.03: { theme: effect.n.01 influence.n.01 }
  positive.a.09: { theme: number.n.02 number.n.01 value.n.01 integer.n.01 }
  practical.a.02: { theme: person.n.01 }
  precious.a.02: { theme: stone.n.01 metal.n.01 time.n.02 resource.n.01 }
  prominent.a.01: { theme: feature.n.01 position.n.01 }
  prominent.a.02: { theme: person.n.01 }
  real.a.02: { theme: gold.n.03 diamond.n.01 leather.n.01 }
  refined.a.02: { theme: sugar.n.01 oil.n.01 }
  rich.a.04: { theme: soil.n.02 land.n.02 }
  rough.a.04: { theme: day.n.01 time.n.02 }
  serious.a.01: { theme: person.n.01 discussion.n.01 face.n.01 }
  serious.a.02: { theme: problem.n.01 situation.n.01 damage.n.01 crisis.n.01 }
  serious.a.03: { theme: illness.n.01 injury.n.01 }
  severe.a.05: { theme: illness.n.01 injury.n.01 }
  smart.a.02: { theme: clothing.n.01 }
  solid.a.01: { theme: foundation.n.01 }
  solid.a.07: { theme: structure.n.01 furniture.n.01 }
  solid.a.12: { theme: evidence.n.01 }
  sophisticated.a.02: { theme: device.n.01 technology.n.01 system.n.01 }
  sound.a.02: { theme: advice.n.01 argument.n.01 }
  steep.a.02: { theme: price.n.02 }
  strong.a.06: { theme: rope.n.01 cloth.n.01 furniture.n.01 }
  sweet.a.02: { theme: person.n.01 }
  tough.a.01: { theme: person.n.01 }
  tough.a.04: { theme: material.n.01 cloth.n.01 }
  tough.a.09: { theme: question.n.03 problem.n.02 decision.n.01 }
  vain.a.02: { theme: effort.n.01 attempt.n.01 }
  valuable.a.02: { theme: advice.n.01 }
cues:
  acute.a.06: { theme: =shortage =crisis }
  advanced.a.04: { theme: =course =student }
  advanced.a.05: { theme: =technology =skill }
  awkward.a.05: { theme: =silence =moment =situation }
  bad.a.04: { theme: =egg =meat }
  bad.a.07: { theme: =driver =singer }
  bitter.a.02: { theme: =memory =experience event.n.01 }
  brilliant.a.01: { theme: =light =sunshine =career =victory }
  central.a.01: { theme: =role =figure =issue =theme =idea }
  cheap.a.02: { theme: =trick =imitation }
  clear.a.11: { theme: =sky =day =weather }
  close.a.02: { theme: =relationship =tie =link =connection }
  critical.a.05: { theme: =role =factor }
  crude.a.01: { theme: =estimate =method }
  crude.a.02: { theme: =joke =language }
  decent.a.06: { theme: =salary =income }
  dirty.a.03: { theme: =trick =tactic }
  dull.a.02: { theme: =pain =sound person.n.01 }
  dull.a.05: { theme: color.n.01 }
  empty.a.02: { theme: feeling.n.01 message.n.02 =life }
  essential.a.02: { theme: =difference =nature =feature }
  extreme.a.02: { theme: =poverty =pain =fatigue =caution }
  fair.a.01: { theme: =amount =number }
  fair.a.08: { theme: =election =price =competition }
  fair.a.09: { theme: =weather }
  fine.a.01: { theme: person.n.01 =house =building =example =view =performance =irony }
  fine.a.04: { theme: =wine =silk }
  generous.a.01: { theme: =portion =amount =helping =benefit =support }
  good.a.01: { theme: food.n.01 food.n.02 }
  grand.a.03: { theme: structure.n.01 }
  grave.a.01: { theme: =face =voice }
  grave.a.02: { theme: =crime =sin =mistake =error }
  great.a.02: { theme: person.n.01 =nation }
  great.a.04: { theme: =idea =job =time =day =news =book =film =movie =place =view =game =work }
  hard.a.01: { theme: =evidence }
  hard.a.02: { theme: =winter }
  hard.a.11: { theme: =life =time }
  high.a.01: { theme: =wind }
  hollow.a.03: { theme: =promise =victory }
  innocent.a.02: { theme: =child =smile =question }
  lucky.a.01: { theme: =number =charm }
  major.a.01: { theme: =company =bank =earthquake =operation }
  major.a.02: { theme: =problem =change =impact =difference }
  minor.a.02: { theme: =problem =detail =league }
  minor.a.06: { theme: =injury =illness }
  negative.a.03: { theme: =effect =impact =influence }
  negative.a.04: { theme: =test }
  negative.a.06: { theme: =correlation =charge =number }
  outstanding.a.01: { theme: =issue }
  poor.a.01: { theme: =child =thing =creature =boy =girl =fellow animal.n.01 }
  popular.a.01: { theme: =belief =opinion =misconception }
  popular.a.02: { theme: =uprising }
  positive.a.01: { theme: =attitude =response =step }
  positive.a.04: { theme: =test }
  positive.a.09: { theme: =correlation =charge =number }
  precious.a.02: { theme: =time =resource =water }
  prominent.a.01: { theme: artifact.n.01 body_part.n.01 =feature }
  prominent.a.02: { theme: =role }
  proud.a.02: { theme: animal.n.01 =people =nation }
  real.a.02: { theme: =diamond =gold =leather }
  reasonable.a.01: { theme: person.n.01 }
  rich.a.03: { theme: =history =culture =tradition =experience =nature }
  serious.a.01: { theme: =discussion =effort =face =look =expression }
  serious.a.02: { theme: person.n.01 }
  serious.a.03: { theme: =crime =mistake =accident disease.n.01 }
  severe.a.05: { theme: disease.n.01 =injury }
  significant.a.01: { theme: =amount =number }
  significant.a.03: { theme: =difference =correlation }
  solid.a.01: { theme: =foundation }
  solid.a.07: { theme: =wall =building }
  solid.a.12: { theme: intangible }
  strong.a.06: { theme: =rope =material =fabric }
  sweet.a.02: { theme: person.n.01 =smile feeling.n.01 }
  terrible.a.01: { theme: =weapon =monster =accident =war =crime =disease =dream }
  terrible.a.02: { theme: food.n.01 =weather =mistake =job =pain }
  tough.a.02: { theme: =opponent =stance }
  tough.a.09: { theme: =decision =choice =problem }
  vivid.a.01: { theme: =description =account }
