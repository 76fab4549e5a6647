# Saying, asking and showing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  pardon-01: pardon.v.01, pardon.v.02; agent object cause
  permit-01: permit.v.01; agent object recipient
  persuade-01: persuade.v.02; agent object about|complement
  petition-01: petition.v; agent purpose
  phone-01: phone.v.01
  photograph-01: photograph.v.01
  plead-01: plead.v.01; agent recipient purpose|object
  plead-02: plead.v.03; agent complement about
  pledge-01: pledge.v.01; agent recipient object
  point-01: point.v.01; agent object goal
  point-out-02: point_out.v.02; agent object recipient
  popularize-01: popularize.v
  portray-01: portray.v.01; agent object complement
  pose-01: pose.v.03; agent complement
  postulate-01: postulate.v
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
  prohibit-01: prohibit.v.01, prohibit.v.01 if has ARG1(event) and has ARG2 and not has ARG2(event) => agent object recipient; agent object complement
  project-02: predict.v.01
  promise-01: promise.v.01; agent recipient object
  prompt-01: prompt.v.02
  pronounce-01: pronounce.v.01, pronounce.v.02; agent object complement
  propose-01: propose.v.01; agent object beneficiary recipient
  protest-02: protest.v.03; agent object recipient
  publicize-01: publicize.v
  publish-01: publish.v.02, publish.v.01, publication.n.02
  push-02: push.v.02; agent object complement
  put-02: put.v.03
  put-out-10: put_out.v.09
  quarrel-01: quarrel.v.01; agent partner about
  question-01: question.v.03, question.v.02; agent about recipient
  question-03: question.v.01
  quote-01: quote.v.01; agent object source about
  rant-01: rant.v; agent object recipient about
  reach-02: reach.v.04
  reaffirm-01: reaffirm.v.01
  rebuke-01: rebuke.v; agent object cause
  recite-01: recite.v.02; agent object recipient
  recommend-01: recommend.v.01; agent object recipient complement about
  reconcile-01: reconcile.v.03, reconcile.v.02 if has ARG0 and has ARG1; agent agent/object partner
  record-01: record.v.01, record.v.02
  recount-01: recount.v.01, recount.v.02 if via op2|member(has op1|member(concept=count-01)) or has ARG1(is vote.n.01 or concept=ballot); agent object recipient
  refer-01: refer.v.07, refer.v.01 if not has ARG2; agent object complement
  refer-03: refer.v.05, reference.n.07; agent object about
  refuse-01: refuse.v.01, refuse.v.02; agent object recipient
  refute-01: refute.v.01
  reinforce-01: reinforce.v.02, reinforcement.n.03; agent object instrument
  reiterate-01: reiterate.v.01; agent object recipient
  relate-02: relate.v.03; agent object recipient
  relay-01: relay.v; agent object recipient
  remand-01: remand.v; agent object goal
  remark-01: remark.v.01; agent object recipient
  rename-01: rename.v; agent object complement
  renounce-01: renounce.v.04
  repeal-01: repeal.v.01
  repeat-01: repeat.v.01; agent object recipient frequency
  reply-01: reply.v.01; agent recipient/object|object object
  report-01: report.v; agent object recipient
  repose-01: rest.v.02; agent agent/object place
  reprimand-01: reprimand.v; agent object cause
  reproach-01: reproach.v.01; agent object cause
  request-01: request.v.01; agent object recipient
  rescind-01: rescind.v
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
  roar-01: roar.v.05, roar.v.01, roar.v.02, roar.v.01 if has ARG0(not is animate and not person); agent object recipient
  rule-01: rule.v.04, rule.n.01 if not has ARG0 => - about, ruling.n.01
  salute-01: salute.v.06, salute.v.02; agent object complement
  sanction-01: sanction.v.01
  say-01: say.v.01, say.v.04; agent object recipient about
  scoff-01: scoff.v
  scold-01: scold.v.01; agent object cause
  scream-01: scream.v.01, scream.v.02 if has ARG1; agent object recipient cause
  sentence-01: sentence.v.01; agent object goal cause
  shoot-03: shoot.v.04, shoot.v.09; agent object instrument
  shout-01: shout.v.01; agent object recipient
  shun-01: shun.v
  shut-up-06: shut_up.v.01, shut_up.v.03 if has ARG0 and has ARG1; agent agent/object
  sigh-01: sigh.v.02; agent object recipient
  sign-01: sign.v, signature.n.01; agent object instrument
  signal-07: signal.v.02, signal.v.01 if not has ARG1, signaling.n.90; agent object recipient about
  signify-01: signify.v.01
  slander-01: slander.v
  solicit-01: solicit.v; agent object source
  speak-01: speak.v.01, speak.v.03 if has ARG3, speech.n.01; agent about recipient object
  speak-out-03: speak_out.v.01; agent about
  speak-up-02: speak_up.v; agent
  specify-01: specify.v.02
  spell-01: spell.v.01, spelling.n.01; agent object complement
  spread-03: spread.v.05, spread.v.06, spread.v.02; agent object goal
  spy-01: spy.v.02, spying.n.02
  stand-08: stand_for.v.01
  state-01: state.v.01; agent object recipient about
  stipulate-01: stipulate.v.01
  stress-01: stress.v.01; agent object recipient
  submit-01: submit.v; agent object recipient purpose
  succumb-01: succumb.v
  suggest-01: suggest.v, suggest.v.03 if not has ARG0(is animate) and has ARG0; agent object recipient
  sum-up-01: sum_up.v; agent object complement
  summarize-01: summarize.v.01
  summon-01: summon.v.02; agent object goal|complement
  swear-01: swear.v.03
  swear-02: swear.v.01; agent
  swear-in-06: swear_in.v; agent object complement
  symbolize-01: symbolize.v.01; - agent object
  take-into-account-04: consider.v.04
  take-on-21: challenge.v.02
  talk-01: talk.v.01; agent about recipient
  talk-02: persuade.v.02; agent object complement
  taunt-01: taunt.v
  teach-01: teach.v.01; agent object recipient
  telephone-01: telephone.v; agent recipient object
  tell-01: tell.v; agent object recipient
  tempt-01: tempt.v.01; agent object instrument complement
  term-01: call.v.01; agent object - complement
  testify-01: testify.v.01; agent object against.p
  thank-01: thank.v.01; agent object cause
  threaten-01: threaten.v.02, threaten.v.01 if has ARG0 and not has ARG0(is actor); agent object object/recipient
  title-01: title.v.01; agent object complement
  tout-01: tout.v.01; agent object complement recipient
  translate-01: translate.v.01; agent object goal source
  trash-01: criticize.v.01
  turn-in-06: submit.v.01; agent object recipient
  tutor-01: tutor.v; agent object about
  type-01: type.v.01
  uncover-01: uncover.v.03
  underline-01: emphasize.v.01
  underscore-01: underscore.v; agent object recipient
  update-02: update.v.02; agent recipient object
  uphold-01: uphold.v.03
  urge-01: urge.v.01; agent recipient object
  utter-01: utter.v.01, utter.v.02; agent object recipient
  vent-01: vent.v
  vindicate-01: vindicate.v; agent object about
  voice-01: voice.v; agent object recipient
  vow-01: vow.v.01; agent object recipient
  warn-01: warn.v.01, warn.v.01 if has ARG1 and has ARG2 and not has ARG1(event) => agent about object; agent object recipient about
  warrant-01: warrant.v.01
  wave-02: wave.v; agent recipient object|complement
  weigh-04: weigh.v.02; agent object against.p
  weigh-in-03: comment.v.01
  whisper-01: whisper.v.01; agent object recipient
  win-over-02: persuade.v.02; agent object goal
  wonder-02: wonder.v.03; agent cause
  write-01: write.v, writing.n.01; agent object recipient
  write-down-03: write_down.v.01
  yell-01: yell.v.02; agent object recipient
