# The senses of adjectives of knowledge: which is the everyday one, and what tells them apart.
everyday: >-
  authentic.a.02 bilateral.a.02 certain.a.03 classic.a.02 common.a.02 comparative.a.02 compatible.a.02 consistent.a.02
  crazy.a.02 direct.a.02 dubious.a.02 earthy.a.02 fictional.a.02 fishy.a.02 forensic.a.02 fussy.a.03 interactive.a.02
  last.a.02 liable.a.02 minded.a.02 mutual.a.02 numeric.a.02 odd.a.04 opposite.a.03 palpable.a.03 portentous.a.02
  right.a.02 sole.a.02 special.a.03 strict.a.02 supposed.a.02 suspicious.a.02 symbolic.a.02 uncertain.a.02 unknown.a.02
  weird.a.02
fillers:
  alternative.a.03: { theme: energy.n.01 medicine.n.01 }
  blunt.a.03: { theme: person.n.01 answer.n.01 }
  brief.a.02: { theme: statement.n.01 explanation.n.01 report.n.01 }
  casual.a.02: { theme: remark.n.01 glance.n.01 }
  certain.a.01:
    theme: >-
      time_period.n.01 time_unit.n.01 location.n.01 kind.n.01 amount.n.03 measure.n.02 way.n.01 degree.n.01 extent.n.01
  certain.a.02: { theme: person.n.01 }
  certain.a.03: { theme: fact.n.01 evidence.n.01 }
  certain.a.04: { theme: victory.n.01 death.n.01 }
  clear.a.01: { theme: answer.n.01 statement.n.01 rule.n.03 evidence.n.01 }
  clear.a.03: { theme: road.n.01 }
  close.a.04: { theme: examination.n.01 inspection.n.01 }
  common.a.03: { theme: goal.n.01 interest.n.01 language.n.01 }
  common.a.04: { theme: mistake.n.01 problem.n.01 }
  compatible.a.02: { theme: device.n.01 software.n.01 electronic_equipment.n.01 }
  conscious.a.01: { theme: effort.n.01 decision.n.01 }
  constant.a.01: { theme: speed.n.01 temperature.n.01 }
  conventional.a.03: { theme: weapon.n.01 }
  crazy.a.02: { theme: idea.n.01 plan.n.01 }
  curious.a.01: { theme: fact.n.01 event.n.01 }
  differentiated.a.02: { theme: cell.n.02 }
  direct.a.01: { theme: flight.n.09 }
  direct.a.03: { theme: person.n.01 answer.n.01 }
  elementary.a.02: { theme: education.n.01 }
  extraordinary.a.03: { theme: meeting.n.01 session.n.01 }
  false.a.04: { theme: statement.n.01 testimony.n.01 }
  false.a.06: { theme: name.n.01 passport.n.02 }
  fine.a.02: { theme: distinction.n.01 difference.n.01 }
  fresh.a.04: { theme: idea.n.01 }
  funny.a.02: { theme: smell.n.01 taste.n.01 noise.n.01 }
  historical.a.02: { theme: person.n.01 }
  immediate.a.04: { theme: cause.n.01 }
  mean.a.01: { theme: temperature.n.01 value.n.01 }
  natural.a.02: { theme: material.n.01 resource.n.01 }
  odd.a.01: { theme: number.n.02 }
  opposite.a.01: { theme: house.n.01 building.n.01 seat.n.01 }
  original.a.03: { theme: idea.n.01 design.n.01 }
  plain.a.01: { theme: fact.n.01 truth.n.01 }
  plain.a.03: { theme: cloth.n.01 clothing.n.01 }
  realistic.a.02: { theme: painting.n.01 art.n.01 }
  right.a.02: { theme: answer.n.01 decision.n.01 }
  right.a.05: { theme: person.n.01 }
  roundabout.a.02: { theme: route.n.01 }
  simple.a.02: { theme: question.n.03 task.n.01 problem.n.02 method.n.01 }
  single.a.05: { theme: bed.n.01 room.n.01 }
  smooth.a.07: { theme: progress.n.01 transition.n.01 }
  specific.a.02: { theme: example.n.01 plan.n.01 instruction.n.01 }
  straightforward.a.02: { theme: person.n.01 }
  tangible.a.02: { theme: result.n.01 evidence.n.01 }
  tight.a.06: { theme: budget.n.01 }
  uncertain.a.01: { theme: person.n.01 }
  unknown.a.02: { theme: cause.n.01 origin.n.01 }
  vivid.a.02: { theme: memory.n.01 }
  weak.a.10: { theme: light.n.01 sound.n.01 }
  wrong.a.04: { theme: machine.n.01 }
cues:
  artificial.a.01: { theme: =smile }
  blunt.a.03: { theme: intangible }
  certain.a.01: { modifier-of: any }
  certain.a.03: { theme: =amount =level =degree =period =number }
  clear.a.01: { theme: =evidence =sign =difference }
  close.a.04: { theme: =examination =inspection }
  common.a.02: { theme: plant.n.02 }
  common.a.03: { theme: =goal =interest =language =feature =purpose =enemy =ancestor }
  common.a.04: { theme: =mistake =problem =question =name }
  curious.a.01: { theme: =fact =thing =coincidence =story }
  direct.a.01: { theme: =flight }
  direct.a.02: { theme: =descendant =effect =impact }
  direct.a.03: { theme: =answer =question }
  easy.a.01: { theme: =life =job }
  false.a.01: { theme: =hope =promise }
  false.a.04: { theme: =statement =report =claim }
  false.a.06: { theme: =passport =name =document }
  familiar.a.01: { theme: person.n.01 =voice =sound =name =face =sight =scene }
  general.a.02: { theme: =trend }
  genuine.a.01: { theme: feeling.n.01 }
  immediate.a.03: { theme: =cause }
  mutual.a.01: { theme: =friend =interest }
  natural.a.01: { theme: =result =reaction =talent =leader =habitat =world }
  natural.a.02: { theme: =fiber =material }
  normal.a.02: { theme: =cell =tissue =function =level }
  odd.a.04: { theme: =behavior =piece =sock }
  original.a.03: { theme: =idea }
  particular.a.03: { theme: =attention =interest =importance }
  plain.a.01: { theme: =water }
  plain.a.02: { theme: =language =english =food =dress }
  plain.a.03: { theme: =shirt =fabric }
  possible.a.02: { theme: =cause =explanation =reason =outcome }
  rare.a.01: { theme: organism.n.01 artifact.n.01 }
  rare.a.03: { theme: =species =metal }
  real.a.01: { theme: =cost =number =situation =reason =name }
  real.a.04: { theme: =world =life }
  simple.a.01: { theme: =life =meal }
  simple.a.02: { theme: =question =task =way =method =explanation =answer }
  smooth.a.07: { theme: =progress }
  specific.a.01: { theme: =antibody =inhibitor =binding }
  specific.a.02: { theme: =example =plan =detail }
  straight.a.12: { theme: =answer }
  strange.a.01: { theme: =feeling =dream }
  strange.a.02: { theme: =land }
  strict.a.01: { theme: =definition =sense }
  sure.a.02: { theme: intangible =sign =way }
  tight.a.06: { theme: =budget =control =deadline }
  ultimate.a.02: { theme: =goal =decision =responsibility }
  wrong.a.01: { theme: =answer }
