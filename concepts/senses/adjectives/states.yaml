# The senses of adjectives of states: which is the everyday one, and what tells them apart.
concepts:
  assyrian.a.90: { gloss: of Assyria }
  balkan.a.90: { gloss: of the Balkans }
  caribbean.a.90: { gloss: of the Caribbean }
  deprecated.a.90: { gloss: marked as one to be removed }
  else.a.90: { gloss: other than the one in question }
  enabled.a.90: { gloss: switched on for use }
  encrypted.a.90: { gloss: converted into a cipher }
  failed.a.90: { gloss: having ended in failure }
  fellow.a.90: { gloss: of the same group }
  locked.a.90: { gloss: fastened with a lock }
  mitochondrial.a.90: { gloss: of the mitochondria }
  oncogenic.a.90: { gloss: causing tumors }
  populist.a.90: { gloss: appealing to ordinary people against an elite }
  printed.a.90: { gloss: produced by printing }
  read-only.a.90: { gloss: able to be read but not changed }
  refundable.a.90: { gloss: that can be paid back }
  retro.a.90: { gloss: in the style of the recent past }
  state-owned.a.90: { gloss: owned by the state }
  stolen.a.90: { gloss: taken by theft }
  third-party.a.90: { gloss: from someone other than the two parties }
  thread-safe.a.90: { gloss: safe to use from several threads at once }
  transgenic.a.90: { gloss: carrying a gene from another species }
  unread.a.90: { gloss: not yet read }
  unsaved.a.90: { gloss: not yet stored }
  unsupported.a.90: { gloss: not handled by a program or a product }
  used.a.90: { gloss: familiar through habit }
everyday: >-
  aflame.a.02 aflare.a.02 afloat.a.02 airtight.a.02 allergic.a.02 alphabetical.a.02 alpine.a.03 amphibious.a.02
  approachable.a.02 aquatic.a.02 baked.a.02 brushed.a.02 canned.a.02 cohesive.a.02 contaminated.a.02 cracked.a.02
  cunning.a.02 dried.a.02 durable.a.02 endogenous.a.02 entangled.a.02 finished.a.02 handy.a.02 heated.a.02 humble.a.02
  impulsive.a.02 inanimate.a.02 inert.a.02 isolated.a.02 legitimate.a.03 occupied.a.02 old.a.02 operating.a.02
  operational.a.02 prickly.a.02 raw.a.03 renewable.a.02 repetitive.a.02 resistant.a.02 responsive.a.02 retro.a.90
  sandy.a.02 scaly.a.02 sealed.a.02 secondhand.a.02 secure.a.02 slashed.a.02 solid.a.02 stray.a.02 subject.a.03
  tailored.a.02 traceable.a.02 two-way.a.03 unread.a.90 unsaved.a.90 unsteady.a.02 unsupported.a.90 used.a.03
  vacant.a.02 volatile.a.02 wild.a.02 withered.a.02
fillers:
  active.a.08: { theme: device.n.01 }
  aged.a.04: { theme: wine.n.01 cheese.n.01 }
  artificial.a.02: { theme: smile.n.01 }
  available.a.02: { theme: person.n.01 }
  bright.a.04: { theme: room.n.01 }
  broken.a.04: { theme: promise.n.01 }
  broken.a.07: { theme: language.n.01 }
  broken.a.11: { theme: machine.n.01 electronic_equipment.n.01 vehicle.n.01 }
  busy.a.01: { theme: person.n.01 day.n.01 }
  busy.a.04: { theme: street.n.01 city.n.01 shop.n.01 station.n.01 }
  busy.a.05: { theme: telephone.n.01 }
  clean.a.07: { theme: energy.n.01 fuel.n.01 }
  clear.a.07: { theme: voice.n.01 voice.n.02 }
  closed.a.04: { theme: eye.n.01 mouth.n.01 }
  concentrated.a.02: { theme: juice.n.01 solution.n.01 }
  corrupt.a.03: { theme: file.n.01 data.n.01 }
  crushed.a.02: { theme: person.n.01 }
  developed.a.02: { theme: country.n.01 }
  dirty.a.02: { theme: joke.n.01 word.n.01 }
  done.a.02: { theme: food.n.01 food.n.02 }
  dry.a.06: { theme: wine.n.01 }
  effective.a.04: { theme: law.n.02 contract.n.01 }
  emotional.a.02: { theme: speech.n.01 story.n.01 }
  fine.a.05: { theme: sand.n.01 powder.n.01 dust.n.01 }
  finished.a.01: { theme: product.n.01 }
  firm.a.02: { theme: bed.n.01 mattress.n.01 }
  free.a.01: { theme: country.n.01 society.n.01 election.n.01 speech.n.02 trade.n.01 }
  free.a.04: { theme: seat.n.01 room.n.01 table.n.02 }
  free.a.07: { theme: time.n.02 day.n.01 afternoon.n.01 }
  fresh.a.01: { theme: food.n.01 food.n.02 }
  fresh.a.02: { theme: start.n.01 }
  fresh.a.03: { theme: air.n.01 wind.n.01 }
  fresh.a.11: { theme: towel.n.01 shirt.n.01 }
  frozen.a.02: { theme: person.n.01 }
  frozen.a.05: { theme: food.n.01 food.n.02 }
  frozen.a.06: { theme: assets.n.01 }
  full.a.01: { theme: container.n.01 room.n.01 }
  hard.a.03: { theme: artifact.n.01 substance.n.01 food.n.02 natural_object.n.01 }
  healthy.a.02: { theme: economy.n.01 }
  heated.a.02: { theme: debate.n.02 discussion.n.02 argument.n.02 }
  hot.a.13: { theme: news.n.01 }
  insecure.a.03: { theme: person.n.01 }
  insoluble.a.02: { theme: problem.n.01 }
  light.a.06: { theme: room.n.01 }
  loaded.a.02: { theme: gun.n.01 }
  lost.a.02: { theme: person.n.01 }
  lost.a.04: { theme: game.n.01 battle.n.01 }
  medium.a.02: { theme: steak.n.01 }
  mild.a.02: { theme: person.n.01 }
  muddy.a.02: { theme: clothing.n.01 shoe.n.01 hand.n.01 }
  national.a.04: { theme: park.n.01 museum.n.01 university.n.03 }
  occupied.a.02: { theme: territory.n.01 country.n.02 city.n.01 }
  off.a.03: { theme: meeting.n.01 game.n.01 }
  off.a.04: { theme: food.n.01 }
  off.a.05: { theme: person.n.01 day.n.01 }
  old.a.02:
    theme: >-
      artifact.n.01 location.n.01 communication.n.02 friend.n.01 tradition.n.02 food.n.01 food.n.02 organization.n.01
      tree.n.01
  open.a.04: { theme: meeting.n.01 letter.n.01 }
  open.a.05: { theme: eye.n.01 mouth.n.01 }
  open.a.06: { theme: position.n.06 }
  open.a.07: { theme: society.n.01 }
  open.a.12: { theme: question.n.02 }
  overdone.a.02: { theme: meat.n.01 }
  pale.a.02: { theme: light.n.01 }
  prepared.a.02: { theme: person.n.01 }
  radical.a.02: { theme: change.n.01 reform.n.01 }
  rare.a.06: { theme: steak.n.01 }
  raw.a.01: { theme: material.n.01 }
  raw.a.03: { theme: food.n.01 food.n.02 }
  raw.a.07: { theme: data.n.01 }
  regular.a.04: { theme: meeting.n.01 exercise.n.01 }
  renewable.a.01: { theme: contract.n.01 }
  reversible.a.02: { theme: clothing.n.01 }
  rigid.a.02: { theme: rule.n.01 rule.n.03 }
  secure.a.01: { theme: person.n.01 }
  secure.a.05: { theme: job.n.01 }
  shut.a.02: { theme: eye.n.01 mouth.n.01 }
  sluggish.a.02: { theme: economy.n.01 market.n.01 }
  snowy.a.02: { theme: mountain.n.01 road.n.01 }
  spare.a.03: { theme: time.n.02 }
  stagnant.a.01: { theme: water.n.01 air.n.01 }
  stagnant.a.02: { theme: economy.n.01 }
  steady.a.01: { theme: progress.n.01 growth.n.02 increase.n.02 }
  steady.a.02: { theme: job.n.01 income.n.01 }
  stray.a.02: { theme: dog.n.01 cat.n.01 }
  stuffy.a.03: { theme: nose.n.01 }
  thick.a.02: { theme: hair.n.01 beard.n.01 }
  thin.a.04: { theme: hair.n.01 air.n.01 }
  thirsty.a.01: { theme: land.n.02 }
  undeveloped.a.02: { theme: land.n.01 }
  used.a.03: { theme: car.n.01 book.n.02 clothing.n.01 }
  used.a.90: { object: any }
  vacant.a.01: { theme: eye.n.01 stare.n.01 }
  volatile.a.01: { theme: liquid.n.01 chemical.n.01 }
  volatile.a.02: { theme: situation.n.01 }
  volatile.a.04: { theme: market.n.01 price.n.02 }
  weak.a.05: { theme: market.n.01 }
  wet.a.02: { theme: paint.n.01 }
  wide.a.03: { theme: eye.n.01 }
  wild.a.02: { theme: animal.n.01 plant.n.02 }
  wild.a.06: { theme: idea.n.01 }
  working.a.04: { theme: device.n.01 }
cues:
  active.a.02: { theme: =player }
  broken.a.01: { theme: bone.n.01 =leg =arm =branch }
  broken.a.07: { theme: =english }
  busy.a.01: { theme: =schedule =airport =station =road =restaurant }
  clean.a.01: { theme: =record =towel =sheet =shirt =election =fight }
  clean.a.07: { theme: =energy }
  clear.a.07: { theme: =water =air =voice =eye }
  delicate.a.01: { theme: =health =child }
  delicate.a.03: { theme: artifact.n.01 }
  dry.a.01: { theme: =skin =climate =air }
  dry.a.06: { theme: =wine =humor }
  effective.a.04: { theme: =treatment =measure }
  empty.a.01: { theme: =seat =room =street }
  fine.a.05: { theme: =sand =powder =detail =dust =particle =rain }
  free.a.01: { theme: intangible }
  free.a.07: { theme: =afternoon }
  fresh.a.01: { theme: =bread }
  fresh.a.02: { theme: =start =attack =evidence =idea =approach }
  fresh.a.03: { theme: =breeze }
  full.a.01: { theme: =train =bus =report =detail =explanation =day =year =week }
  hard.a.03: { theme: artifact.n.01 substance.n.01 food.n.02 =rock }
  healthy.a.02: { theme: =economy =competition =growth }
  industrial.a.02: { theme: =product =production =area =zone =city }
  inflammatory.a.02: { theme: =post =speech =remark =rhetoric }
  lonely.a.01: { theme: =life }
  muddy.a.02: { theme: =shoe =boot }
  national.a.04: { theme: =museum =university =library }
  old.a.02: { theme: artifact.n.01 communication.n.02 }
  open.a.01: { theme: =discussion =space =field }
  open.a.07: { theme: =society }
  open.a.12: { theme: =question }
  peaceful.a.01: { theme: =sleep =death =face }
  public.a.01: { theme: =debate =hearing }
  raw.a.03: { theme: feeling.n.01 }
  regular.a.04: { theme: =meeting =check =visit =exercise }
  rigid.a.02: { theme: intangible }
  rough.a.01: { theme: =surface =skin =hand }
  secure.a.05: { theme: =job =income =future }
  sluggish.a.02: { theme: =demand =economy =sale =market }
  sound.a.01: { theme: =sleep }
  static.a.03: { theme: =analysis =type }
  steady.a.01: { theme: =wind =rain =stream }
  steady.a.02: { theme: =job =income =supply }
  thick.a.02: { theme: =hair =smoke =soup }
  tight.a.01: { theme: =relationship =race }
  used.a.03: { theme: =car =book =clothes =computer }
  volatile.a.01: { theme: substance.n.01 }
  weak.a.01: { theme: =economy =demand }
  wild.a.02: { theme: =idea feeling.n.01 =fluctuation =land =party }
