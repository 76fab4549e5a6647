# Saying, asking and showing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  ignore-01: ignore.v
  illustrate-01: illustrate.v.01; agent object recipient
  impeach-01: impeach.v.02; agent object cause
  imply-01: imply.v.02, imply.v.01 if has ARG0(person); agent object recipient
  incite-01: incite.v.02
  indicate-01: indicate.v.01; agent object recipient
  inflict-01: inflict.v.01; agent object goal
  inform-01: inform.v.01; agent recipient object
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
  make-fun-04: make_fun.v.01; agent object cause
  make-up-09: make_up.v.08; agent partner
  mandate-01: mandate.v.02
  mark-01: mark.v, mark.n.02
  mean-01: mean.v.01, mean.v.03 if not has ARG0; agent agent/object object recipient
  mention-01: mention.v.01; agent object recipient complement
  mind-01: mind.v.01
  mislead-01: mislead.v.02; agent object about
  moan-01: moan.v.01; agent about
  mock-01: mock.v.01; agent object cause
  murmur-01: murmur.v.01; agent object recipient
  mutter-01: mutter.v.01; agent object recipient
  name-01: name.v; agent object complement
  negotiate-01: negotiate.v.01; agent partner object
  nod-01: nod.v.02
  note-01: note.v.01; agent object recipient about
  note-02: note.v.04, note.v.03 if has ARG2; agent object cause
  notify-01: notify.v.01; agent recipient object
  object-01: object.v.01
  obligate-01: oblige.v.02; agent object complement
  observe-02: observe.v.02; agent object recipient about
  opine-01: opine.v; agent object recipient
  oppose-01: oppose.v.01
  order-01: order.v; agent recipient object
  order-02: order.v.02, order.n.13; agent object beneficiary source
  outline-01: outline.v.01
  pardon-01: pardon.v.01, pardon.v.02; agent object cause
  permit-01: permit.v.01; agent object recipient
  persuade-01: persuade.v.02; agent object about|complement
  phone-01: phone.v.01
  photograph-01: photograph.v.01
  plead-01: plead.v.01; agent recipient purpose|object
  plead-02: plead.v.03; agent complement about
  pledge-01: pledge.v.01; agent recipient object
  point-01: point.v.01; agent object goal
  point-out-02: point_out.v.02; agent object recipient
  portray-01: portray.v.01; agent object complement
  pose-01: pose.v.03; agent complement
  praise-01: praise.v.01; agent object cause
  pray-01: pray.v.01; agent object recipient
  preach-01: preach.v.02, preach.v.01 if not has ARG1
  predict-01: predict.v.01
  prescribe-01: prescribe.v.01
  prescribe-02: prescribe.v.02; agent object recipient
  present-01: present.v; agent object recipient complement
  pretend-01: pretend.v.01
  probe-01: probe.v.01; agent object purpose
  proclaim-01: proclaim.v.01
  prohibit-01: prohibit.v.01; agent object complement
  project-02: predict.v.01
  promise-01: promise.v.01; agent recipient object
  prompt-01: prompt.v.02
  pronounce-01: pronounce.v.01, pronounce.v.02; agent object complement
  propose-01: propose.v.01; agent object beneficiary recipient
  protest-02: protest.v.03; agent object recipient
  publish-01: publish.v.02, publish.v.01, publication.n.02
  push-02: push.v.02; agent object complement
  put-02: put.v.03
  put-out-10: put_out.v.09
  quarrel-01: quarrel.v.01; agent partner about
  question-01: question.v.03, question.v.02; agent about recipient
  question-03: question.v.01
  quote-01: quote.v.01; agent object source about
  reach-02: reach.v.04
  reaffirm-01: reaffirm.v.01
  recite-01: recite.v.02; agent object recipient
  recommend-01: recommend.v.01; agent object recipient complement about
  reconcile-01: reconcile.v.03, reconcile.v.02 if has ARG0 and has ARG1; agent agent/object partner
  record-01: record.v.01, record.v.02
  recount-01: recount.v.01; agent object recipient
  refer-01: refer.v.07, refer.v.01 if not has ARG2; agent object complement
  refer-03: refer.v.05, reference.n.07; agent object about
  refuse-01: refuse.v.01, refuse.v.02; agent object recipient
  refute-01: refute.v.01
  reinforce-01: reinforce.v.02, reinforcement.n.03; agent object instrument
  reiterate-01: reiterate.v.01; agent object recipient
  relate-02: relate.v.03; agent object recipient
  remark-01: remark.v.01; agent object recipient
  renounce-01: renounce.v.04
  repeal-01: repeal.v.01
  repeat-01: repeat.v.01; agent object recipient frequency
  reply-01: reply.v.01; agent recipient/object|object object
  report-01: report.v; agent object recipient
  repose-01: rest.v.02; agent agent/object place
  reproach-01: reproach.v.01; agent object cause
  request-01: request.v.01; agent object recipient
  research-01: research.v.01, research.n.01
  reserve-01: reserve.v.03, reserve.v.01, reserve.v.02; agent object beneficiary
  respond-01: respond.v.02, respond.v.01 if has ARG1 and not has ARG1(is communication.n.02|human|speech_act.n.01) and not has ARG1(concept=question-01), response.n.01; agent recipient/object|object object
  rest-01: rest.v.02, rest.v.03 if has ARG0 and has ARG1 and not has ARG1(mentions>1 and person), rest.n.02; agent agent/object place
  retort-01: retort.v.01; agent recipient/object|object object
  reveal-01: reveal.v.02; agent object recipient complement
  revise-01: revise.v.01; agent object goal source
  revoke-01: revoke.v.02
  ridicule-01: ridicule.v.01; agent object cause
  ring-04: ring.v.04
  roar-01: roar.v.05, roar.v.01, roar.v.02; agent object recipient
  rule-01: rule.v.04, rule.n.01 if not has ARG0 => - about, ruling.n.01
  salute-01: salute.v.06, salute.v.02; agent object complement
  sanction-01: sanction.v.01
  say-01: say.v.01, say.v.04; agent object recipient about
  scold-01: scold.v.01; agent object cause
  scream-01: scream.v.01, scream.v.02 if has ARG1; agent object recipient cause
  sentence-01: sentence.v.01; agent object goal cause
  shoot-03: shoot.v.04, shoot.v.09; agent object instrument
  shout-01: shout.v.01; agent object recipient
  shut-up-06: shut_up.v.01, shut_up.v.03 if has ARG0 and has ARG1; agent agent/object
  sigh-01: sigh.v.02; agent object recipient
  sign-01: sign.v, signature.n.01; agent object instrument
  signal-07: signal.v.02, signal.v.01 if not has ARG1, signaling.n.90; agent object recipient about
  signify-01: signify.v.01
  speak-01: speak.v.01, speak.v.03 if has ARG3, speech.n.01; agent about recipient object
  speak-out-03: speak_out.v.01; agent about
  specify-01: specify.v.02
  spell-01: spell.v.01, spelling.n.01; agent object complement
  spread-03: spread.v.05, spread.v.06, spread.v.02; agent object goal
  spy-01: spy.v.02, spying.n.02
  stand-08: stand_for.v.01
  state-01: state.v.01; agent object recipient about
  stipulate-01: stipulate.v.01
  stress-01: stress.v.01; agent object recipient
  submit-01: submit.v; agent object recipient purpose
  suggest-01: suggest.v, suggest.v.03 if not has ARG0(is animate) and has ARG0; agent object recipient
  summarize-01: summarize.v.01
  summon-01: summon.v.02; agent object goal|complement
  swear-01: swear.v.03
  swear-02: swear.v.01; agent
  symbolize-01: symbolize.v.01; - agent object
  take-into-account-04: consider.v.04
  talk-01: talk.v.01; agent about recipient
  talk-02: persuade.v.02; agent object complement
  teach-01: teach.v.01; agent object recipient
  tell-01: tell.v; agent object recipient
  tempt-01: tempt.v.01; agent object instrument complement
  testify-01: testify.v.01; agent object against.p
  thank-01: thank.v.01; agent object cause
  threaten-01: threaten.v.02, threaten.v.01 if has ARG0 and not has ARG0(is actor); agent object object/recipient
  title-01: title.v.01; agent object complement
  translate-01: translate.v.01; agent object goal source
  turn-in-06: submit.v.01; agent object recipient
  type-01: type.v.01
  uncover-01: uncover.v.03
  uphold-01: uphold.v.03
  urge-01: urge.v.01; agent recipient object
  utter-01: utter.v.01, utter.v.02; agent object recipient
  vow-01: vow.v.01; agent object recipient
  warn-01: warn.v.01; agent object recipient about
  wave-02: wave.v; agent recipient object|complement
  weigh-04: weigh.v.02; agent object against.p
  whisper-01: whisper.v.01; agent object recipient
  wonder-02: wonder.v.03; agent cause
  write-01: write.v, writing.n.01; agent object recipient
  write-down-03: write_down.v.01
  yell-01: yell.v.02; agent object recipient
