# Saying, asking and showing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  echo-01: echo.v.01, echo.v.02 if not has ARG1
  elaborate-01: elaborate.v.01
  elucidate-01: elucidate.v; agent object recipient
  email-01: email.v.01; agent object recipient
  emphasize-01: emphasize.v.01; agent object recipient
  encode-01: encode.v.01
  encourage-01: encourage.v.03, encourage.v.02 if not has ARG2; agent object complement
  endanger-01: endanger.v.02
  enlighten-01: enlighten.v; agent object about
  ensure-01: ensure.v.01; agent object beneficiary
  enter-02: enter.v.05; agent object goal
  entice-01: entice.v; agent object goal
  entitle-02: entitle.v.02; agent object complement
  evidence-01: evidence.v.01, evidence.n.01
  exaggerate-01: exaggerate.v.01
  exclaim-01: exclaim.v.01; agent object recipient
  excuse-01: excuse.v.01; agent object cause
  exonerate-01: exonerate.v; agent object about
  explain-01: explain.v.01; agent object recipient
  express-01: express.v, expression.n.03; agent object recipient
  face-01: face.v.01, face.v.03, face.v.02
  fall-out-03: fall_out.v.01; - agent
  falsify-01: falsify.v
  fault-01: fault.v.01; agent object cause
  file-01: file.v, file.v.05 if has ARG1(is file.n.01|paper.n.01), filing.n.01; agent object recipient against.p purpose
  fill-in-05: fill_in.v.04; agent object instrument
  fill-out-03: fill_out.v.01
  film-01: film.v.01, filming.n.01
  flatter-01: flatter.v.01
  flirt-01: flirt.v.01
  forbid-01: forbid.v.01; agent object recipient
  force-02: force.v.04; agent object goal
  forgive-01: forgive.v.01; agent object cause
  frame-06: frame.v.04, frame.n.07; agent object complement
  gather-02: gather.v.04; agent object source
  gesture-01: gesture.v.01; agent object recipient
  get-04: get.v.10
  get-around-31: get_around.v.02
  get-back-25: reply.v.01; agent recipient about
  get-off-23: get_off.v.05; causer agent object
  get-through-12: get_through.v.04; agent goal
  give-away-15: give_away.v.02; agent object recipient
  give-in-09: give_in.v.01; agent recipient
  glorify-01: glorify.v; agent object complement
  go-06: proceed.v.01; agent object goal
  go-23: go_on.v.04; agent object recipient
  go-back-19: go_back.v.02; - agent goal
  go-on-25: go_on.v.04; agent object recipient
  gossip-01: gossip.v
  greet-01: greet.v.01; agent object complement instrument
  grill-02: question.v.02; agent object about
  groan-01: groan.v.01; agent object recipient
  growl-01: growl.v.01
  grumble-01: grumble.v.02; agent object recipient
  guarantee-01: guarantee.v.01; agent object beneficiary
  hail-02: hail.v.01; agent object complement
  hang-on-04: hang_on.v.03; - agent purpose
  hint-01: hint.v.01; agent object recipient
  hit-on-04: flirt.v.01
  howl-01: howl.v.02, howl.v.01; agent object recipient
  hum-02: hum.v.01, hum.v.03
  hype-01: hype.v.01
  ignore-01: ignore.v
  illustrate-01: illustrate.v.01; agent object recipient
  impeach-01: impeach.v.02; agent object cause
  implore-01: implore.v; agent object recipient
  imply-01: imply.v.02, imply.v.01 if has ARG0(person); agent object recipient
  incite-01: incite.v.02
  indicate-01: indicate.v.01; agent object recipient
  inflict-01: inflict.v.01; agent object goal
  inform-01: inform.v.01; agent recipient object
  inoculate-01: inoculate.v; agent object against.p instrument
  inquire-01: inquire.v.01, inquiry.n.03; agent object recipient
  insist-01: insist.v.01
  inspire-01: inspire.v.03, inspire.v.02, inspire.v.01; agent object complement
  instruct-01: instruct.v.02, instruct.v.01 if not has ARG2, instruction.n.01; agent recipient object about
  insult-01: insult.v.01
  insure-01: ensure.v.01; agent object beneficiary
  insure-02: insure.v.03; agent object in_exchange_for.p beneficiary against.p
  interrogate-01: interrogate.v.02, interrogation.n.03; agent about object
  interrupt-01: interrupt.v.01, interrupt.v.03 if has ARG1(person); agent object object
  interview-01: interview.v.01; agent object about
  introduce-01: introduce.v, introduction.n.03; agent object recipient
  investigate-01: investigate.v.01, investigate.v.02; agent object purpose
  invoke-01: invoke.v.02
  issue-01: issue.v, issue.n.04; agent object recipient complement
  joke-01: joke.v.01; agent partner about
  justify-01: justify.v.01, justification.n.03; agent object instrument complement recipient
  kid-01: joke.v.01; agent recipient about
  label-01: label.v.03, label.v.02 if not has ARG2; agent object complement
  lash-out-02: lash_out.v.01
  leave-10: allow.v.02; agent object complement
  lecture-01: lecture.v.01, lecture.v.02 if has ARG1; agent recipient about
  let-01: let.v.02
  let-know-07: inform.v.01; agent recipient object
  lie-08: lie.v.05; agent object recipient about
  lift-02: lift.v.06; agent object source
  list-01: list.v.01, list.v.02 if has ARG2; agent object place
  lodge-03: lodge.v.03; agent object against.p
  log-01: log.v.01
  look-into-11: look_into.v.01
  look-up-05: look_up.v.01; agent object place
  lure-01: lure.v; agent object goal instrument
  make-fun-04: make_fun.v.01; agent object cause
  make-up-09: make_up.v.08; agent partner
  mandate-01: mandate.v.02
  mark-01: mark.v, mark.n.02
  marvel-01: marvel.v
  mean-01: mean.v.01, mean.v.03 if not has ARG0; agent agent/object object recipient
  mention-01: mention.v.01; agent object recipient complement
  mind-01: mind.v.01
  mislead-01: mislead.v.02; agent object about
  moan-01: moan.v.01; agent about
  mock-01: mock.v.01; agent object cause
  mumble-01: mumble.v; agent object recipient
  murmur-01: murmur.v.01; agent object recipient
  mutter-01: mutter.v.01; agent object recipient
  nag-01: nag.v; agent object complement
  name-01: name.v; agent object complement
  narrate-01: narrate.v; agent object recipient
  negotiate-01: negotiate.v.01; agent partner object
  nickname-01: nickname.v; agent object complement
  nod-01: nod.v.02
  note-01: note.v.01; agent object recipient about
  note-02: note.v.04, note.v.03 if has ARG2; agent object cause
  notify-01: notify.v.01; agent recipient object
  nurture-01: nurture.v
  object-01: object.v.01
  obligate-01: oblige.v.02; agent object complement
  observe-02: observe.v.02; agent object recipient about
  opine-01: opine.v; agent object recipient
  oppose-01: oppose.v.01
  order-01: order.v, order.v.03 if has ARG2(asked or concept=it|that|this|thing), order.n.01; agent recipient object
  order-02: order.v.02, order.v.01 if has ARG1(event), order.n.13; agent object beneficiary source
  outline-01: outline.v.01
