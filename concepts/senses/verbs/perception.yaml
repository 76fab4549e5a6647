# The senses of verbs of perception: which is the everyday one, and what tells them apart.
concepts:
  pay_attention.v.90: { parent: listen.v.02, gloss: watch or listen with care }
everyday: >-
  blur.v.02 consider.v.02 dream.v.02 echo.v.02 itch.v.02 listen_in.v.02 look_at.v.02 muffle.v.02 observe.v.04 pop.v.03
  reek.v.02 scratch.v.03 show.v.04 stink.v.02 stun.v.03 taste.v.02 thumb.v.02 track.v.02 unearth.v.02 unveil.v.02
  view.v.03
fillers:
  admire.v.02: { object: view.n.02 }
  beat.v.07: { agent: sun.n.01 }
  blow.v.12: { object: wind_instrument.n.01 whistle.n.03 }
  buzz.v.01: { agent: bee.n.01 }
  chatter.v.01: { agent: tooth.n.01 }
  chime.v.01: { agent: bell.n.01 clock.n.01 }
  crackle.v.01: { agent: fire.n.01 }
  creak.v.01: { agent: door.n.01 floor.n.01 }
  develop.v.15: { object: film.n.03 }
  enjoy.v.04: { object: health.n.01 }
  flip.v.03: { object: page.n.01 }
  focus.v.02: { object: light.n.01 }
  glow.v.02: { agent: cheek.n.01 }
  hide.v.02: { agent: person.n.01 animal.n.01 }
  hum.v.03: { agent: machine.n.01 }
  hurt.v.01: { agent: body_part.n.01 }
  intercept.v.02: { object: message.n.01 signal.n.01 }
  look.v.02: { complement: any }
  pick_up.v.09: { object: signal.n.01 }
  pose.v.02: { agent: model.n.03 }
  produce.v.04: { object: evidence.n.01 passport.n.01 passport.n.02 }
  produce.v.06: { object: movie.n.01 play.n.02 }
  project.v.04: { object: picture.n.01 movie.n.01 }
  purr.v.01: { agent: engine.n.01 }
  reflect.v.03: { object: light.n.01 }
  reflect.v.05: { agent: mirror.n.01 }
  ring.v.01: { agent: bell.n.01 telephone.n.01 }
  ring.v.03: { object: bell.n.01 }
  roll.v.05: { agent: thunder.n.02 }
  rumble.v.01: { agent: thunder.n.02 }
  rustle.v.01: { agent: leaf.n.01 }
  scan.v.02: { object: newspaper.n.01 }
  screech.v.01: { agent: brake.n.01 tire.n.01 }
  screen.v.04: { object: movie.n.01 }
  search.v.02: { object: internet.n.01 database.n.01 }
  sense.v.02: { agent: sensor.n.01 }
  show.v.04: { agent: table.n.01 }
  smell.v.02: { agent: flower.n.01 food.n.01 }
  sound.v.02: { agent: bell.n.01 alarm.n.02 }
  sound.v.04: { object: alarm.n.02 }
  stir.v.03: { object: emotion.n.01 }
  strum.v.01: { object: guitar.n.01 }
  suffer.v.01: { object: damage.n.01 loss.n.01 defeat.n.01 }
  take.v.15: { object: examination.n.02 }
  tap.v.05: { object: telephone.n.01 }
  taste.v.01: { agent: food.n.01 food.n.02 }
  tick.v.01: { agent: clock.n.01 }
  tweet.v.01: { agent: bird.n.01 }
  twinkle.v.01: { agent: star.n.01 }
  wink.v.02: { agent: star.n.01 light.n.02 }
cues:
  bite.v.02: { agent: =mosquito }
  close.v.09: { object: =book =file =mouth, sole: =eye =flower }
  demonstrate.v.01: { object: =product =technique }
  exhibit.v.02: { object: artifact.n.01 }
  go_through.v.01: { object: =document =bag =list =door =tunnel =forest =process =stage =procedure }
  hear.v.01: { object: communication.n.02 }
  hold_up.v.02: { object: =sign =picture =hand }
  hurt.v.01: { sole: body_part.n.01 }
  observe.v.04: { object: celestial_body.n.01 }
  pick_up.v.09: { object: =signal }
  pop.v.05: { object: =balloon }
  recognize.v.03: { object: person.n.01 =face =voice =place }
  ring.v.02: { sole: =voice =laughter =shot }
  scratch.v.03: { object: =surface =car }
  see.v.01: { object: =patient }
  soften.v.01: { object: intangible }
  suffer.v.01: { object: =damage =blow =defeat }
  touch.v.02: { object: =subject =issue =topic =ground }
  trace.v.05: { object: =origin =source }
  undergo.v.01: { object: =change =transformation }
  unearth.v.02: { object: artifact.n.01 =fossil }
  watch.v.05: { object: =weight =step =language =diet }
