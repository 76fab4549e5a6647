# Motion. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accompany-01: accompany.v.02, accompany.v.01 if not has ARG0(is animate) and has ARG0; agent object - source goal
  advance-01: advance.v.01, advance.v.04 if has ARG0 and has ARG1, advance.v.07 if has ARG1(is period), advance.n.02; agent object degree source goal
  approach-01: approach.v.01, approach.n.02; agent agent/object goal
  arrive-01: arrive.v.01; - agent - source goal
  ascend-01: ascend.v.01
  back-02: back.v.02, back.v.04; agent agent/object
  beat-02: beat.v.04, beat.n.02; agent agent/object
  board-01: board.v.01, boarding.n.01
  boost-01: boost.v.01, boost.n.01; agent object degree source goal
  bounce-01: bounce.v.03, bounce.v.02; agent object degree source goal
  break-away-14: break_away.v; agent source
  break-out-10: break_out.v.03; agent source
  bring-01: bring.v, bring.v.02 if has ARG0 and not has ARG0(is animate), bring.v.02 if has ARG1(is abstraction.n.06); agent object goal goal
  bring-along-04: bring.v.01; agent object goal
  budge-01: budge.v; agent agent/object source
  catch-up-04: catch_up.v.01; - agent partner
  chase-01: chase.v.01
  circle-01: circle.v.02, circle.v.01 if has ARG1
  climb-01: climb.v.01
  cluster-01: cluster.v; agent agent/object goal
  collapse-01: collapse.v; agent agent/object degree source goal
  come-01: come.v.01; - agent path|circumstance source goal
  come-03: come.v.01, come.v.05 if has ARG2; - agent source
  come-forward-31: come_forward.v; agent purpose
  commute-01: commute.v.02; agent source goal
  crawl-01: crawl.v.01; agent goal
  creep-01: creep.v.01; agent path
  cringe-01: cringe.v; agent
  cross-01: cross.v.04
  cross-02: cross.v, crossing.n.01
  crowd-02: crowd.v.03; agent goal
  crumble-01: crumble.v.01
  dash-02: dash.v.01; agent path goal
  depart-01: depart.v.03; agent source goal
  depress-02: depress.v.02, depression.n.02; agent object degree source goal
  derail-01: derail.v; agent agent/object
  descend-01: descend.v.01; agent goal
  deviate-01: deviate.v.01; agent source
  dispatch-01: dispatch.v.01; agent object goal
  disperse-01: disperse.v.02
  displace-01: displace.v.01, displacement.n.06; agent object source
  dive-01: dive.v.02; agent goal purpose
  diverge-01: diverge.v; agent source
  divert-01: divert.v.01; agent object source goal
  dodge-01: dodge.v.01
  draw-05: draw.v.05
  drift-01: drift.v.01; - agent
  drip-01: drip.v.01, drip.v.02; agent object source goal
  drive-01: drive.v, drive.v.02 if not has ARG1, driving.n.02
  drop-01: drop.v; agent object degree source goal
  elapse-01: elapse.v; - agent
  elude-01: elude.v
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
  infest-01: infest.v; agent object instrument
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
  miss-out-03: miss.v.05
  mount-01: mount.v.05, mount.v.06 if has ARG1(is geological_formation.n.01)
  move-01: move.v.01, move.v.02 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person), move.v.03 if not has ARG2|direction|destination; agent agent/object goal source
  navigate-01: navigate.v; agent object path
  near-01: near.v.01; - agent goal
