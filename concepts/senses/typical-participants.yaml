# Participants that tell apart the senses of common verbs and adjectives.
fillers:
  apply.v.08: { object: patch.n.90 }
  call.v.02: { complement: any }
  call.v.90: { object: function.n.02 function.n.01 function.n.90 }
  cancel.v.03: { object: order.n.13 }
  catch.v.90: { object: exception.n.90 error.n.06 }
  certain.a.01: { theme: time_period.n.01 time_unit.n.01 location.n.01 kind.n.01 amount.n.03 measure.n.02 way.n.01 degree.n.01 extent.n.01 }
  certain.a.02: { theme: person.n.01 }
  common.a.03: { theme: language.n.01 }
  consider.v.01: { complement: any }
  deploy.v.90: { object: application.n.04 app.n.90 }
  feel.v.01: { complement: any }
  fill.v.01: { object: form.n.08 glass.n.02 }
  get.v.02: { complement: any }
  get.v.05: { goal: any }
  great.a.03: { theme: risk.n.01 risk.n.02 value.n.02 importance.n.01 interest.n.01 need.n.01 loss.n.01 power.n.01 }
  grow.v.01: { complement: any }
  hide.v.02: { agent: person.n.01 animal.n.01 }
  kill.v.90: { object: process.n.90 thread.n.90 software.n.01 session.n.90 }
  lead.v.03: { goal: state.n.02 event.n.01 result.n.01 result.n.03 problem.n.01 change.n.01 }
  leave.v.02: { place: any, object: note.n.01 }
  leave.v.03: { complement: any }
  leave.v.05: { object: room.n.01 building.n.01 location.n.01 country.n.02 structure.n.02 school.n.01 }
  look.v.02: { complement: any }
  make.v.02: { complement: any }
  meet.v.04: { object: target.n.05 goal.n.01 need.n.01 quota.n.02 }
  move.v.01: { goal: location.n.01 structure.n.02 }
  move.v.02: { object: file.n.90 directory.n.02 data.n.01 }
  move.v.04: { agent: family.n.01 }
  old.a.01: { theme: man.n.01 woman.n.01 }
  pass.v.01: { object: way.n.06 }
  patch.v.90: { object: software.n.01 server.n.03 vulnerability.n.90 }
  push.v.90: { object: commit.n.90 branch.n.90 }
  release.v.90: { object: version.n.02 software.n.01 app.n.90 update.n.01 patch.n.90 }
  remain.v.01: { complement: any }
  run.v.19: { object: command.n.07 script.n.90 query.n.90 server.n.03 }
  score.v.01: { object: goal.n.04 point.n.10 }
  search.v.90: { object: web.n.05 web_site.n.01 file.n.90 }
  send.v.02: { object: form.n.08 }
  set.v.08: { object: alarm.n.04 }
  sharp.a.11: { theme: increase.n.01 increase.n.03 rise.n.01 drop.n.03 fall.n.07 }
  ship.v.01: { object: order.n.13 commodity.n.01 package.n.02 }
  start.v.03: { agent: animal.n.01, goal: any }
  stay.v.01: { complement: any }
  strike.v.01: { object: ball.n.01 }
  turn.v.02: { complement: any }
  wake.v.05: { object: person.n.01 }
  wind.v.03: { object: watch.n.01 }
