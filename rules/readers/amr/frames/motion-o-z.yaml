# Motion. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  orbit-01: orbit.v.01
  overflow-01: overflow.v; - agent instrument
  overhaul-01: overhaul.v
  overtake-01: overtake.v.02, overtake.v.01
  park-01: park.v.02, parking.n.02; agent object place
  pass-02: pass.v, pass.v.02 if has ARG1 and not has ARG1(is way.n.06), pass.v.07 if has ARG1(is vehicle.n.01)
  pass-03: pass.v.04; - agent
  pass-by-17: pass_by.v.01
  peak-01: peak.v.01, peak.n.01; - agent goal
  pick-up-04: pick_up.v.01, pick_up.v.03, pick_up.v.05, pick_up.v.09; agent object source
  pilot-01: pilot.v
  plummet-01: plummet.v.01; - agent degree source goal
  plunge-01: plunge.v.02; - agent degree source goal
  position-01: position.v.01; agent object place
  pour-01: pour.v; agent object source goal
  proceed-01: proceed.v.02, proceed.v.01 if has ARG0 and has ARG1; agent agent/object
  progress-01: progress.v.02, progress.v.01, progress.n.01; - agent - source goal
  pull-09: pull.v.06; agent object source
  pull-out-02: pull_out.v.01, pull_out.v.02 if has ARG0 and has ARG1 and not has ARG1(is actor); agent agent/object source
  pull-over-05: pull_over.v.01; agent agent/object
  pump-01: pump.v.03; agent goal object
  push-01: push.v; agent object goal
  queue-01: queue.v; agent agent/object
  race-01: race.v.01; agent path goal
  reach-01: reach.v, reach.v.06 if not has ARG0(is animate) and not has ARG1(measure or constant=number)
  recede-01: recede.v; agent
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
  send-03: send.v; agent object degree source goal goal
  set-11: set.v.10; - agent
  set-off-04: set_off.v.02; agent goal
  set-out-07: set_out.v.03, set_out.v.01 if has ARG1(event); agent goal|object
  shake-01: shake.v.01, shake.v.02 if not has ARG0 and has ARG1(is animate|body_part.n.01), shake.v.03 if not has ARG0, shake.v.05 if has ARG1(is abstraction.n.06)
  shake-off-02: shake_off.v
  shift-01: shift.v.02, shift.v.03, shift.n.02; agent object goal source
  ship-01: ship.v.01; agent object goal source
  shoot-down-05: shoot_down.v.02; agent object instrument
  sink-01: sink.v.04, sink.v.02 if has ARG0, sinking.n.01; agent object degree source goal
  sit-down-02: sit_down.v.01; - agent place
  skyrocket-01: skyrocket.v; - agent degree source goal
  slide-01: slide.v.01, slide.n.06; agent agent/object goal
  slip-01: slip.v.03, slip.v.04 if has ARG2|ARG4; - agent degree source goal
  slump-01: slump.v; agent/cause agent degree source goal
  sneak-01: sneak.v.01; agent goal source
  soar-01: soar.v.01; - agent degree source goal
  soar-02: soar.v; - agent
  speed-01: speed.v.01, speed.v.02 if has ARG0 and has ARG1, speed.n.01; agent agent/object
  spin-01: spin.v.01, spin.v.03 if has ARG0 and has ARG1; agent agent/object
  spring-01: spring.v.01; - agent source goal
  stagger-01: stagger.v.01; - agent
  stalk-02: stalk.v.02
  stall-01: stall.v.02, stall.v.03 if has ARG0 and has ARG1; agent agent/object
  stand-up-07: stand_up.v.01; - agent
  stay-01: stay.v.02, stay.v.03, stay.v.01 if has ARG3; agent agent/object place place|complement
  steer-01: steer.v.01, steer.v.03 if has ARG2; agent object goal
  step-01: step.v.01, step.n.01 if has ARG4 => - possessor purpose - content, step.n.03; agent agent/object goal source
  stick-around-03: stay.v.02; agent
  stir-01: stir.v.01, stir.v.02 if not has ARG0 and has ARG1(is animate); agent object instrument
  stray-01: stray.v.02; agent source
  stretch-01: stretch.v; agent object degree source goal
  stretch-out-02: stretch_out.v.01, stretch_out.v.03, stretch_out.v.02 if not has ARG1
  stride-01: stride.v.01; agent goal
  stroll-01: stroll.v.01; agent path
  stumble-01: stumble.v.02; agent over.p
  submerge-01: submerge.v; agent object goal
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
  trail-01: follow.v.01
  transplant-01: transplant.v.01; agent object goal source
  transport-01: transport.v.01, transportation.n.02; agent object source goal path
  travel-01: travel.v.02, travel.v.01 if has ARG0(not is animate and not person and concept!=some|many|one|all|few|most); agent agent/path source - goal
  tremble-01: tremble.v.01; - agent
  trip-04: trip.v.01; agent over.p
  trudge-01: trudge.v.01; agent path
  tumble-01: tumble.v.01; agent/cause agent degree source goal
  turn-01: turn.v, turn.v.04 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person), turn.v.09 if not has direction|destination and not has ARG0(is animate) and not has ARG1(is animate), turn.v.90 if not has direction, turn.n.03; agent agent/object goal
  turn-away-04: turn_away.v.01, turn_away.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person); agent agent/object source
  unfold-01: unfold.v.03
  walk-01: walk.v.01, walk.v.05 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) and has ARG1(is animate); agent agent/object path source goal
  wander-01: wander.v.01; agent agent/place path source goal
  whine-01: whine.v; agent object recipient about
  withdraw-01: withdraw.v, withdraw.v.09 if has ARG1(is possession.n.02|money.n.01), withdraw.v.05 if has ARG1(is communication.n.02), withdraw.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person) and not has ARG1(is actor); agent agent/object source
