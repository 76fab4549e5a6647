# The senses of verbs of being: which is the everyday one, and what tells them apart.
concepts:
  immunoprecipitate.v.90: { parent: separate.v.01, gloss: isolate with an antibody }
everyday: >-
  accommodate.v.04 afford.v.03 amount.v.02 border.v.02 carry_on.v.02 characterize.v.02 come_close.v.02 come_up.v.07
  consist.v.02 dominate.v.02 dwell.v.03 fit.v.02 frame.v.02 go_with.v.02 involve.v.03 localise.v.02 localize.v.02
  neighbour.v.02 occupy.v.03 orient.v.03 outweigh.v.02 rage.v.02 rhyme.v.02 stand_by.v.02 undulate.v.02 weigh.v.03
fillers:
  agree.v.03: { agent: result.n.01 data.n.01 }
  apply.v.02: { agent: law.n.01 law.n.02 rule.n.01 discount.n.01 condition.n.01 restriction.n.01 }
  carry.v.02: { object: gun.n.01 wallet.n.01 passport.n.01 passport.n.02 }
  carry.v.10: { object: risk.n.01 penalty.n.01 }
  contain.v.02: { agent: container.n.01 }
  cover.v.03: { object: distance.n.01 period.n.01 }
  cover.v.04: { object: cost.n.01 expense.n.01 }
  expire.v.01: { agent: contract.n.01 passport.n.01 passport.n.02 license.n.01 }
  extend.v.02: { agent: road.n.01 }
  face.v.03: { agent: building.n.01 window.n.01 room.n.01 }
  go.v.07: { agent: road.n.01 }
  harbor.v.02: { object: criminal.n.01 }
  have.v.02: { object: window.n.01 room.n.01 }
  hold.v.12: { agent: hall.n.03 stadium.n.01 room.n.01 }
  hold.v.18: { agent: container.n.01 }
  keep.v.15: { object: animal.n.01 }
  lead.v.03: { goal: state.n.02 event.n.01 result.n.01 result.n.03 problem.n.01 change.n.01 }
  lead.v.06: { agent: road.n.01 path.n.02 door.n.01 }
  leave.v.03: { complement: any }
  lie.v.01: { agent: town.n.01 city.n.01 village.n.02 island.n.01 village.n.01 country.n.02 }
  lie.v.03: { agent: problem.n.01 }
  meet.v.03: { agent: line.n.04 river.n.01 road.n.01 }
  meet.v.09: { object: resistance.n.01 }
  miss.v.03: { object: class.n.04 meeting.n.01 }
  nest.v.01: { agent: bird.n.01 }
  occupy.v.02: { object: house.n.01 apartment.n.01 }
  overlook.v.02: { agent: window.n.01 room.n.01 hill.n.01 }
  pass.v.10: { object: time.n.02 }
  pose.v.01: { object: threat.n.01 problem.n.01 risk.n.01 }
  rage.v.02: { agent: storm.n.01 fire.n.01 war.n.01 }
  read.v.02: { agent: sign.n.02 }
  rise.v.04: { agent: mountain.n.01 tower.n.01 }
  run.v.03: { agent: road.n.01 railway.n.01 }
  run.v.30: { agent: play.n.02 }
  run_out.v.04: { agent: contract.n.01 license.n.01 }
  serve.v.09: { object: prison_term.n.01 }
  skip.v.02: { object: class.n.04 school.n.01 }
  spend.v.01: { object: time_period.n.01 time_unit.n.01 time.n.02 }
  stay.v.03: { place: hotel.n.01 }
  stop.v.02: { object: activity.n.01 }
  stretch.v.01: { agent: desert.n.01 field.n.01 road.n.01 }
  succumb.v.02: { object: disease.n.01 }
  swell.v.04: { agent: feeling.n.01 }
  take_up.v.04: { object: space.n.01 time.n.02 }
  wear.v.03: { object: smile.n.01 facial_expression.n.01 }
  weigh.v.01: { object: unit_of_measurement.n.01 }
cues:
  allow.v.05: { agent: instrumentality.n.03 =technology =method }
  balance.v.01: { object: =work =career =budget }
  bear.v.01: { object: =name =resemblance }
  boast.v.02: { object: entity.n.01 intangible artifact.n.01 }
  carry.v.10: { object: =risk state.n.02 }
  contain.v.01: { object: =outbreak =epidemic =fire =spread }
  defy.v.02: { object: =description =explanation }
  feature.v.01: { object: person.n.01 }
  frame.v.02: { object: =question =argument }
  fulfill.v.02: { object: =requirement =condition =need }
  give_up.v.04: { object: =smoking =job =habit =drinking }
  harbor.v.02: { object: person.n.01 }
  hold_back.v.02: { object: =tear =laughter =anger }
  house.v.01: { object: =collection }
  incur.v.01: { object: =debt =cost }
  keep_up.v.02: { object: =work =effort =pressure }
  lead.v.02: { sole: abstraction.n.06 }
  lie.v.03: { sole: =problem =answer =cause =difference location.n.01 structure.n.01 }
  lodge.v.01: { object: =appeal =application }
  make_up.v.01: { object: =percent =majority =half }
  match.v.01: { object: =color =record }
  miss.v.03: { object: =class =meeting =party =lecture =lesson }
  occupy.v.03: { object: structure.n.01 =square }
  owe.v.02: { object: =duty }
  pose.v.01: { object: =question =challenge }
  present.v.05: { object: =problem =challenge =risk =opportunity }
  reach.v.06: { object: =shelf =ceiling, sole: =letter =news }
  run_out.v.04: { sole: =time =battery =contract }
  satisfy.v.01: { object: =curiosity =need =demand =desire }
  start.v.04: { sole: event.n.01 time_period.n.01 =meeting =class =school }
  stem.v.01: { object: =flow =tide =loss }
  stop.v.02: { object: activity.n.01 }
  survive.v.01: { object: =winter }
  survive.v.02: { object: =crash =attack =accident =disaster }
  sustain.v.01: { object: =damage =loss }
  table.v.01: { object: =motion =bill }
  take_in.v.01: { object: =information =view }
  take_up.v.04: { object: =space =room =time }
  threaten.v.01: { object: abstraction.n.06 =peace =security =life =stability }
  wear.v.03: { object: =expression =look }
  weather.v.01: { object: =storm =crisis =recession }
  weigh.v.03: { object: =option =risk cognition.n.01 }
  work_out.v.02: { sole: =plan =thing }
