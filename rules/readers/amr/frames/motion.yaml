# Motion. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accompany-01: accompany.v.02, accompany.v.01 if not has ARG0(is animate) and has ARG0; agent object - source goal
  advance-01: advance.v.01, advance.v.04 if has ARG0 and has ARG1, advance.n.02; agent object degree source goal
  approach-01: approach.v.01, approach.n.02; agent agent/object goal
  arrive-01: arrive.v.01; - agent - source goal
  ascend-01: ascend.v.01
  back-02: back.v.02, back.v.04; agent agent/object
  beat-02: beat.v.04, beat.n.02; agent agent/object
  board-01: board.v.01, boarding.n.01
  boost-01: boost.v.01, boost.n.01; agent object degree source goal
  bounce-01: bounce.v.03, bounce.v.02; agent object degree source goal
  break-out-10: break_out.v.03; agent source
  bring-01: bring.v, bring.v.02 if has ARG0 and not has ARG0(is animate), bring.v.02 if has ARG1(is abstraction.n.06); agent object goal goal
  catch-up-04: catch_up.v.01; - agent partner
  chase-01: chase.v.01
  circle-01: circle.v.02, circle.v.01 if has ARG1
  climb-01: climb.v.01
  collapse-01: collapse.v; agent agent/object degree source goal
  come-01: come.v.01; - agent path|circumstance source goal
  come-03: come.v.01, come.v.05 if has ARG2; - agent source
  commute-01: commute.v.02; agent source goal
  crawl-01: crawl.v.01; agent goal
  creep-01: creep.v.01; agent path
  cross-01: cross.v.04
  cross-02: cross.v, crossing.n.01
  crowd-02: crowd.v.03; agent goal
  crumble-01: crumble.v.01
  dash-02: dash.v.01; agent path goal
  depart-01: depart.v.03; agent source goal
  depress-02: depress.v.02, depression.n.02; agent object degree source goal
  descend-01: descend.v.01; agent goal
  deviate-01: deviate.v.01; agent source
  dispatch-01: dispatch.v.01; agent object goal
  disperse-01: disperse.v.02
  displace-01: displace.v.01, displacement.n.06; agent object source
  dive-01: dive.v.02; agent goal purpose
  divert-01: divert.v.01; agent object source goal
  dodge-01: dodge.v.01
  draw-05: draw.v.05
  drift-01: drift.v.01; - agent
  drip-01: drip.v.01, drip.v.02; agent object source goal
  drive-01: drive.v, drive.v.02 if not has ARG1, driving.n.02
  drop-01: drop.v; agent object degree source goal
  enter-01: enter.v.01, enter.v.02; agent goal
  escape-01: escape.v.01, escape.v.02; agent source
  escort-01: escort.v.01; agent object - source goal
  evacuate-01: evacuate.v, evacuate.v.02 if has ARG0 and has ARG1 and not has ARG2 => agent object; agent source agent/object
  evade-01: evade.v.02
  exit-01: exit.v.01; agent source
  fall-01: fall.v, fall.n.12; - agent degree source goal
  fall-04: fall.v; - agent time
  flee-05: flee.v.01; agent source goal
  float-01: float.v.02, float.v.03 if has ARG0; agent object goal
  flock-01: flock.v.02; agent
  flock-02: flock.v.01; agent goal
  flow-01: flow.v.02; - agent
  fly-01: fly.v, fly.v.09 if has ARG0(person) and not has ARG1|ARG2; agent object agent/object
  fold-02: cross.v.04
  forward-01: forward.v.01; agent object recipient
  get-05: get.v.05, get.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object goal source
  get-away-08: get_away.v.01, get_away.v.02 if has ARG1 => agent object; agent
  get-back-10: return.v.01; - agent goal
  go-01: go.v, go.v.02 if not has ARG1(is animate|vehicle.n.01) and not has ARG3|ARG4|direction; - agent path source goal
  go-02: go.v; agent agent/goal path source goal
  go-05: go.v; agent agent/purpose purpose
  go-out-17: go_out.v.02, go_out.v.01 if has ARG1; agent source
  guide-01: guide.v.02, guide.v.03 if not has ARG0(person); agent object goal
  haunt-01: haunt.v.01
  head-02: head.v.01; agent goal
  hike-01: hike.v.02; agent path
  hike-02: hike.v.01; agent object goal
  hit-02: hit.v.04, hit.n.02
  hop-01: hop.v.01; agent - - source goal
  hover-01: hover.v.03; - agent place
  hurry-01: hurry.v.01, hurry.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object goal|purpose
  jog-01: jog.v.03; agent path
  journey-01: journey.v.01; agent agent/goal path source goal
  jump-03: jump.v.01, jump.v.90 if has ARG2; agent agent/object object
  jump-up-05: jump.v.02; agent
  lag-01: lag.v.01; agent behind.p degree
  land-01: land.v.01, land.v.02 if has ARG0 and has ARG1, land.v.06
  lead-01: lead.v, lead.v.06 if not has ARG1 and not has ARG0(is animate), lead.v.08 if not has ARG1|ARG4, lead.n.01; agent object degree source goal
  lean-01: lean.v.01; agent agent/object goal
  leap-03: leap.v.01, jump.v.90 if has ARG1
  leave-11: leave.v, depart.v.03 if not has ARG1 and has ARG2; agent source goal
  leave-behind-18: leave_behind.v.01, leave_behind.v.02 if not has ARG1(is animate)
  lie-down-09: lie_down.v.01; - agent place
  lift-01: lift.v; agent object degree source goal
  lose-01: fall.v.02; - agent degree source goal
  make-18: reach.v.01
  make-it-14: reach.v.01
  march-01: march.v.01, march.v.04; agent agent/goal path source goal
  meet-02: meet.v, meeting.n.01
  meet-up-04: meet.v.01; agent partner
  migrate-01: migrate.v.01, migrate.v.02; agent path goal
  miss-02: miss.v
  mount-01: mount.v.05, mount.v.06 if has ARG1(is geological_formation.n.01)
  move-01: move.v.01, move.v.02 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person), move.v.03 if not has ARG2|direction|destination; agent agent/object goal source
  near-01: near.v.01; - agent goal
  orbit-01: orbit.v.01
  overtake-01: overtake.v.02, overtake.v.01
  park-01: park.v.02, parking.n.02; agent object place
  pass-02: pass.v, pass.v.02 if has ARG1 and not has ARG1(is way.n.06), pass.v.07 if has ARG1(is vehicle.n.01)
  pass-03: pass.v.04; - agent
  pass-by-17: pass_by.v.01
  peak-01: peak.v.01, peak.n.01; - agent goal
  pick-up-04: pick_up.v.01, pick_up.v.03, pick_up.v.05, pick_up.v.09; agent object source
  plummet-01: plummet.v.01; - agent degree source goal
  plunge-01: plunge.v.02; - agent degree source goal
  position-01: position.v.01; agent object place
  pour-01: pour.v.01; agent object source goal
  proceed-01: proceed.v.02, proceed.v.01 if has ARG0 and has ARG1; agent agent/object
  progress-01: progress.v.02, progress.v.01, progress.n.01; - agent - source goal
  pull-09: pull.v.06; agent object source
  pull-out-02: pull_out.v.01, pull_out.v.02 if has ARG0 and has ARG1 and not has ARG1(is actor); agent agent/object source
  pull-over-05: pull_over.v.01; agent agent/object
  pump-01: pump.v.03; agent goal object
  push-01: push.v; agent object goal
  race-01: race.v.01; agent path goal
  reach-01: reach.v, reach.v.06 if not has ARG0(is animate) and not has ARG1(measure or constant=number)
  refer-02: refer.v.04; agent object recipient
  retreat-01: retreat.v.01; agent agent/object source
  return-01: return.v; - agent path source goal
  return-03: return.v.05; agent object goal
  revolve-06: revolve.v.02, revolution.n.03; - agent around.p
  ride-01: ride.v
  roam-01: roam.v.01; agent path
  rock-01: rock.v.02, rock.v.01
  roll-01: roll.v, roll.v.06 if has ARG0 and has ARG1; agent agent/object goal
  rotate-01: rotate.v.01; agent agent/object
  run-02: run.v, run.v.01 if has ARG1(is event.n.01) => agent object; agent agent/path partner source goal
  run-08: run.v; agent agent/object goal source
  run-16: run.v.02; agent source
  rush-01: rush.v.01, rush.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object goal|purpose
  sail-01: sail.v.01; agent instrument
  scan-01: scan.v.05, scan.v.02, scan.v.03; agent object purpose
  send-02: send.v.01; agent object goal|complement
  send-03: send.v; agent object degree source goal
  set-11: set.v.10; - agent
  set-off-04: set_off.v.02; agent goal
  set-out-07: set_out.v.03, set_out.v.01 if has ARG1(event); agent goal|object
  shake-01: shake.v.01, shake.v.02 if not has ARG0 and has ARG1(is animate|body_part.n.01), shake.v.03 if not has ARG0, shake.v.05 if has ARG1(is abstraction.n.06)
  shift-01: shift.v.02, shift.v.03, shift.n.02; agent object goal source
  ship-01: ship.v.01; agent object goal source
  shoot-down-05: shoot_down.v.02; agent object instrument
  sink-01: sink.v.04, sink.v.02 if has ARG0, sinking.n.01; agent object degree source goal
  sit-down-02: sit_down.v.01; - agent place
  slide-01: slide.v.01, slide.n.06; agent agent/object goal
  slip-01: slip.v.03, slip.v.04 if has ARG2|ARG4; - agent degree source goal
  sneak-01: sneak.v.01; agent goal source
  soar-01: soar.v.01; - agent degree source goal
  soar-02: soar.v; - agent
  speed-01: speed.v.01, speed.v.02 if has ARG0 and has ARG1, speed.n.01; agent agent/object
  spin-01: spin.v.01, spin.v.03 if has ARG0 and has ARG1; agent agent/object
  spring-01: spring.v.01; - agent source goal
  stalk-02: stalk.v.02
  stall-01: stall.v.02, stall.v.03 if has ARG0 and has ARG1; agent agent/object
  stand-up-07: stand_up.v.01; - agent
  stay-01: stay.v.02, stay.v.03, stay.v.01 if has ARG3; agent agent/object place place|complement
  steer-01: steer.v.01, steer.v.03 if has ARG2; agent object goal
  step-01: step.v.01, step.n.01 if has ARG4 => - possessor purpose - content, step.n.03; agent agent/object goal source
  stir-01: stir.v.01, stir.v.02 if not has ARG0 and has ARG1(is animate); agent object instrument
  stray-01: stray.v.02; agent source
  stretch-01: stretch.v; agent object degree source goal
  stretch-out-02: stretch_out.v.01, stretch_out.v.03, stretch_out.v.02 if not has ARG1
  stride-01: stride.v.01; agent goal
  stroll-01: stroll.v.01; agent path
  stumble-01: stumble.v.02; agent over.p
  surface-01: surface.v.01; - agent
  surge-01: surge.v.02; agent/cause agent degree source goal
  sway-01: sway.v.01; agent agent/object
  sweep-02: sweep.v.01; agent agent/object path goal
  swim-01: swim.v.01; agent path goal source
  swing-01: swing.v.02; - agent
  swing-02: swing.v.01
  take-03: take.v.03; agent object goal|purpose
  take-down-22: take_down.v.01
  take-off-08: take_off.v.07; - agent
  take-off-19: take_off.v.03; - agent source
  take-off-33: take_off.v.01; agent source goal
  throb-01: throb.v.02, throb.v.01; - agent
  thunder-01: thunder.v.01, thunder.v.02 if has ARG0(person); agent object recipient
  topple-01: topple.v.02
  tour-01: tour.v.01
  trace-02: trace.v.04, trace.v.05; agent object goal
  transplant-01: transplant.v.01; agent object goal source
  transport-01: transport.v.01, transportation.n.02; agent object source goal path
  travel-01: travel.v.02, travel.v.01 if not has ARG0(is animate) and has ARG0; agent agent/path source - goal
  tremble-01: tremble.v.01; - agent
  trip-04: trip.v.01; agent over.p
  trudge-01: trudge.v.01; agent path
  tumble-01: tumble.v.01; agent/cause agent degree source goal
  turn-01: turn.v, turn.v.04 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person), turn.v.09 if not has direction|destination and not has ARG0(is animate) and not has ARG1(is animate), turn.v.90 if not has direction, turn.n.03; agent agent/object goal
  turn-away-04: turn_away.v.01, turn_away.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object source
  unfold-01: unfold.v.03
  walk-01: walk.v.01, walk.v.05 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) and has ARG1(is animate); agent agent/object path source goal
  wander-01: wander.v.01; agent agent/place path source goal
  withdraw-01: withdraw.v, withdraw.v.09 if has ARG1(is possession.n.02|money.n.01), withdraw.v.05 if has ARG1(is communication.n.02), withdraw.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) and not has ARG1(is actor); agent agent/object source
