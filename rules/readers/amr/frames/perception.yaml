# Perception, light and weather. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  ache-01: ache.v.03; agent agent
  appear-02: appear.v.01, appear.v if has ARG1 and not has ARG1(event); agent object recipient recipient
  blind-01: blind.v.02
  blow-01: blow.v, blow.v.01 if has ARG0(person); agent object goal
  blow-04: blow.v; - agent
  blow-09: blow.v.12
  blow-out-07: blow_out.v.02
  blur-01: blur.v.02, blur.v.06
  come-across-15: come_across.v.02; - agent recipient
  conceal-01: conceal.v.01; agent object source
  consider-02: consider.v.02; agent object complement
  cover-up-04: cover_up.v.01
  dazzle-01: dazzle.v; agent object instrument
  detect-01: detect.v.01, detection.n.01; agent object instrument
  discover-01: discover.v.01, discover.v.02 if has ARG1(full-event); agent object beneficiary complement
  disguise-01: disguise.v.01; agent object complement
  disgust-01: disgust.v.01
  display-01: display.v.01, exhibit.v.01 if has ARG1(is attribute.n.02|feeling.n.01), display.n.02; agent object place recipient
  dream-01: dream.v.02, dream.v.01 if has ARG1(full-event)
  excavate-01: excavate.v
  experience-01: experience.v.01
  expose-01: expose.v.01, expose.v.02 if not has ARG2, exposure.n.02; agent object goal
  extinguish-01: extinguish.v.02; agent object instrument
  flash-01: flash.v.01; agent agent/object recipient
  flash-02: flash.v.01, flash.v.05 if has ARG1(is vehicle.n.01|animate); agent agent/object
  gaze-01: gaze.v.01
  give-off-04: give_off.v.02
  glance-01: glance.v.01
  gleam-01: gleam.v.01; agent
  glimpse-01: glimpse.v
  glitter-01: glitter.v.01; agent
  glow-01: glow.v.01; agent
  go-12: go_through.v.01; - agent object
  go-through-20: go_through.v.01
  have-06: have.v.03
  hear-01: hear.v, hear.v.02 if not hung and has ARG1(has domain); agent object object/source
  hide-01: hide.v.01, hide.v.02 if not has ARG1, hide.v.02 if has ARG1(mentions>1 and person), hide.v.02 if not has ARG0 and has ARG1(is animate); agent agent/object source
  hurt-02: hurt.v.01; - agent
  ignite-01: ignite.v.01, ignite.v.02, ignite.v.03
  inflame-01: inflame.v.03
  inspect-01: inspect.v.01, inspect.v.02; agent object purpose
  light-04: light.v, light.v.01 if has ARG0(is celestial_body.n.01|light.n.01|device.n.01), light.v.01 if has ARG1(is location.n.01|structure.n.01|body_part.n.01|geological_formation.n.01), light.n.01; agent object instrument
  listen-01: listen.v.01
  look-01: look.v.01, look.v.04; agent object complement
  look-02: look.v.02; agent complement recipient
  look-after-07: look_after.v.01
  look-out-08: look_out.v.01; agent purpose
  make-out-12: make_out.v.01
  mask-01: mask.v; agent object instrument
  mirror-01: mirror.v; - agent object
  monitor-01: monitor.v.01; agent object purpose
  notice-01: notice.v.01
  observe-01: observe.v
  overhear-01: overhear.v; agent object source
  overlook-01: overlook.v.01
  peer-01: peer.v.01
  perceive-01: perceive.v.01, regard.v.01 if has ARG2; agent object complement
  perfume-01: perfume.v.01; agent object instrument
  pop-up-03: pop_up.v.01; agent/cause agent
  produce-02: produce.v.04
  project-01: project.v.04; agent object goal
  put-out-09: put_out.v.05
  radiate-01: radiate.v.01
  rain-01: rain.v.01; agent object goal
  reflect-01: reflect.v.01, reflect.v.03, reflect.v.05, reflection.n.03; - agent object
  resound-01: resound.v.01; - agent place
  ring-01: ring.v
  screen-03: screen.v.04
  scrutinize-01: scrutinize.v; agent object purpose
  see-01: see.v, see.v.02 if not hung and has ARG1(has domain or frame and derives.adjective and not has ARG0 or concept=amr-unknown or is cognition.n.01); agent object complement
  seem-01: seem.v; agent object recipient recipient
  sense-01: sense.v.01, sense.v.02, sense.v.03; agent object complement
  set-on-fire-09: ignite.v.01
  shimmer-01: shimmer.v.01; - agent
  shine-01: shine.v, shine.v.07 if has ARG0 and has ARG1 => agent object goal; agent agent/object place
  show-01: show.v, show.v.02 if has ARG1(full-event), show.v.09 if not has ARG0(is animate) and has ARG0; agent object recipient
  show-off-03: show_off.v.01; agent object recipient
  sight-01: spot.v.01
  smell-01: smell.v.01
  smell-02: smell.v.02; - agent complement
  smoke-01: smoke.v.02; agent/cause agent
  sniff-01: sniff.v.01
  snow-01: snow.v.01; agent object place
  sound-01: sound.v.01; - agent complement recipient
  sound-02: sound.v.02, sound.v.06 if has ARG0 and has ARG1; agent agent/object object
  sparkle-01: sparkle.v.01; - agent
  spot-01: spot.v.01; agent object beneficiary
  sputter-01: sputter.v.01, sputter.v.04 if has ARG0(person); agent
  stare-01: stare.v.01
  stink-01: stink.v.02; - agent
  stir-02: stir.v.03, stir.v.04 if has ARG1(person); agent object goal goal
  stun-01: stun.v.03; agent object instrument
  subject-01: subject.v.01; agent object goal
  surveil-01: monitor.v.01
  take-in-23: take_in.v.03
  taste-01: taste.v.02, taste.v.03
  taste-02: taste.v.01; - agent complement
  thrill-01: thrill.v.01
  track-01: track.v.02, tracking.n.01; agent object beneficiary instrument
  unveil-01: unveil.v.02; agent object recipient
  view-01: view.v.03, view.n.01
  watch-01: watch.v
  watch-out-02: watch_out.v.01; agent purpose
  watch-out-03: watch_out.v.01
  whistle-01: whistle.v.01, whistle.v.03; agent object recipient
  witness-01: witness.v.01
