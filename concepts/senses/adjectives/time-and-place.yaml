# The senses of adjectives of time and place: which is the everyday one, and what tells them apart.
concepts:
  lower.a.90: { gloss: situated below another part }
everyday: >-
  abrupt.a.02 annual.a.02 central.a.02 connected.a.02 contiguous.a.03 emerging.a.02 express.a.02 fledgling.a.02
  former.a.02 forthcoming.a.02 hasty.a.02 immediate.a.05 incumbent.a.03 introductory.a.02 irregular.a.02 left-hand.a.02
  local.a.02 low.a.02 microscopic.a.02 mobile.a.02 northern.a.02 out-of-bounds.a.02 pastoral.a.03 polar.a.04
  premature.a.02 prompt.a.03 rare.a.02 reverse.a.03 southeast.a.02 southern.a.02 southwest.a.02 standing.a.02
  starting.a.02 stretched.a.02 temporal.a.02 transient.a.02
fillers:
  advanced.a.02: { theme: disease.n.01 }
  annual.a.01: { theme: plant.n.02 }
  closed.a.07: { theme: meeting.n.01 }
  constant.a.03: { theme: noise.n.01 pain.n.01 change.n.01 }
  desperate.a.05: { theme: need.n.01 }
  early.a.02: { theme: stage.n.02 phase.n.01 }
  fast.a.02: { theme: timepiece.n.01 }
  final.a.02: { theme: decision.n.01 result.n.01 }
  foreign.a.01: { theme: policy.n.01 policy.n.02 relation.n.06 }
  former.a.03: { theme: person.n.01 }
  gradual.a.02: { theme: slope.n.01 }
  last.a.01: { theme: week.n.01 month.n.01 year.n.01 night.n.01 summer.n.01 winter.n.01 }
  late.a.02: { theme: person.n.01 public_transport.n.01 }
  late.a.06: { theme: century.n.01 }
  local.a.01: { theme: government.n.01 election.n.01 }
  long.a.01: { theme: time_period.n.01 event.n.01 }
  low.a.02: { theme: mountain.n.01 structure.n.01 tree.n.01 furniture.n.01 cloud.n.02 }
  next.a.02: { theme: room.n.01 house.n.01 door.n.01 seat.n.01 }
  old.a.01: { theme: person.n.01 animal.n.01 man.n.01 woman.n.01 }
  perennial.a.01: { theme: plant.n.02 }
  premature.a.01: { theme: baby.n.01 }
  present.a.02: { theme: person.n.01 }
  quick.a.05: { theme: answer.n.01 decision.n.01 }
  rapid.a.02: { theme: river.n.01 movement.n.01 }
  regular.a.07: { theme: customer.n.01 }
  remote.a.02: { theme: possibility.n.01 chance.n.01 }
  remote.a.04: { theme: village.n.02 village.n.01 }
  right.a.01: { theme: body_part.n.01 side.n.01 }
  sharp.a.11: { theme: increase.n.02 decline.n.01 change.n.01 increase.n.01 increase.n.03 rise.n.01 drop.n.03 fall.n.07 }
  short.a.01: { theme: time_period.n.01 event.n.01 }
  slow.a.02: { theme: music.n.01 }
  straight.a.01: { theme: day.n.01 victory.n.01 }
  western.a.03: { theme: side.n.01 coast.n.01 region.n.01 }
cues:
  annual.a.02: { theme: =budget =income =revenue =salary =sale =report =meeting }
  close.a.01: { theme: =cooperation =contact =race =game =election }
  constant.a.03: { theme: feeling.n.01 =threat =pressure =noise =change }
  domestic.a.01: { theme: =market =demand =production =politics =industry }
  early.a.01: { theme: =detection =diagnosis =treatment =retirement }
  early.a.02: { theme: =work =material =version =invention }
  fair.a.05: { theme: =condition =chance }
  fast.a.01: { theme: conveyance.n.03 }
  final.a.02: { theme: =decision =stage =report =result }
  foreign.a.03: { theme: =concept }
  gradual.a.02: { theme: =slope =increase =decline }
  immediate.a.01: { theme: =goal =problem =future }
  immediate.a.05: { theme: =danger =threat =action =response =attention }
  late.a.01: { theme: =news =age =year =period =generation }
  late.a.06: { theme: =stage =century }
  lazy.a.01: { theme: =day =afternoon }
  local.a.01: { theme: =election }
  local.a.02: { theme: =anesthesia =time =currency }
  old.a.01: { theme: animal.n.01 }
  old.a.05: { theme: =day =time }
  original.a.01: { theme: =technique =method =purpose =meaning =plan }
  present.a.02: { theme: =member }
  quick.a.01: { theme: =question =meal =mind =wit }
  rapid.a.02: { theme: =pulse =breathing }
  regular.a.01: { theme: =size =price =employee }
  regular.a.07: { theme: =customer }
  remote.a.01: { theme: =village =area =access }
  remote.a.02: { theme: =chance =possibility }
  sharp.a.11: { theme: =increase =rise =drop =decline =fall =change change.n.01 change.n.03 }
  slow.a.01: { theme: =growth =recovery =learner =student }
  small.a.03: { theme: =child }
  straight.a.01: { theme: =win =year =day }
  western.a.01: { theme: =country =government }
  western.a.03: { theme: =part =portion =coast =side =region }
