# Saying, asking and showing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abuse-03: abuse.v.03
  acclaim-01: acclaim.v.01; agent object cause
  account-01: account.v.03, account.v.01 if has ARG0 and not has ARG0(is human); agent object instrument
  accuse-01: accuse.v.02; agent object about
  acknowledge-01: acknowledge.v.01; agent object recipient complement
  acquaint-01: acquaint.v.01, acquainted.a.01 if not has ARG0 => - theme object; agent object partner
  acquit-01: acquit.v.01; agent object about
  add-01: add.v.02; agent object recipient
  add-up-04: add_up.v.02; agent object result
  address-01: address.v.01, address.v.02, address.n.03; agent object recipient complement
  address-02: address.v; agent object means
  address-03: address.v.01, address.n.03; agent about object
  admit-01: admit.v.01; agent object recipient
  admonish-02: admonish.v; agent object cause
  advertise-01: advertise.v.02
  advise-01: advise.v.01, advise.v.03; agent recipient object
  advocate-01: advocate.v.01; agent object recipient
  affirm-01: affirm.v.02; agent object recipient
  agree-01: agree.v.02, agree.v.01 if has ARG2 and not has ARG1, agree.v.01 if not has ARG1; agent about|object partner
  air-01: air.v.03; agent object recipient
  alert-01: alert.v.01; agent object about
  allege-01: allege.v.01; agent object recipient against.p
  allow-01: allow.v.02, allow.v.05 if not has ARG0(is actor)
  allude-01: allude.v.01
  amend-01: amend.v.01; agent object complement
  announce-01: announce.v.01; agent object recipient complement
  answer-01: answer.v.01; agent recipient/object|object object
  apologize-01: apologize.v.01; agent cause recipient object
  appeal-02: appeal.v.02; agent recipient purpose|object
  applaud-01: applaud.v.01, applaud.v.02 if not has ARG1(person) and has ARG1; agent object cause
  apply-01: apply.v.03; agent object recipient
  approve-01: approve.v.01; agent object complement
  argue-01: argue.v.01; agent object recipient
  argue-02: argue.v.02; agent partner about
  arrange-01: arrange.v.02, arrange.v.01 if has ARG1(is artifact.n.01|natural_object.n.01|plant.n.02); agent object material beneficiary
  ascertain-01: ascertain.v
  ask-01: ask.v.04; agent object recipient about
  ask-02: ask.v.01; agent object recipient
  assure-01: assure.v.02; agent recipient object
  attest-01: attest.v
  authorize-01: authorize.v.01; agent object recipient purpose
  avoid-01: avoid.v
  ban-01: ban.v.02; agent object beneficiary
  bar-01: bar.v.01, ban.n.01; agent object source|complement
  bark-01: bark.v.04, bark.v.01; agent object recipient
  bash-01: criticize.v.01
  be-like-04: say.v.01
  beg-01: beg.v.01, beg.v.03 if not has ARG1|ARG2; agent recipient purpose|object
  bicker-01: bicker.v; agent about partner
  bitch-01: complain.v.01; agent about recipient
  blame-01: blame.v.01, blame.n.02; agent object cause
  blast-02: criticize.v.01; agent object cause
  bless-01: bless.v.01; agent object instrument
  boast-01: boast.v.01; agent object recipient
  boo-01: boo.v; agent object cause
  bow-01: bow.v.01, bow.n.06; agent recipient object
  brag-01: brag.v.01
  brainwash-01: brainwash.v.01; agent object complement
  brand-01: label.v.03; agent object complement
  break-in-17: break_in.v.02
  brief-01: brief.v.01; agent recipient about
  bring-up-02: bring_up.v.06
  broadcast-01: broadcast.v.01; agent object recipient source
  burden-01: burden.v.02; agent object instrument
  bypass-01: bypass.v.01
  call-01: call.v.01; agent object complement
  call-02: call.v.03, call.v.05 if has ARG1(is police.n.01|doctor.n.01|car.n.01); agent object beneficiary
  call-03: call_for.v.01; agent object recipient
  call-07: call.v.04, call_out.v if has ARG1; agent object recipient
  call-in-04: call_in.v.02
  call-on-05: call_on.v.01; agent object complement
  call-upon-12: call_on.v.01; agent object complement
  caution-01: caution.v.01; agent object recipient
  censure-01: censure.v; agent object cause
  challenge-01: challenge.v.02, challenge.v.01 if has ARG1 and not has ARG1(is actor) and not has ARG2; agent object goal|complement
  chant-01: chant.v; agent object recipient
  charge-05: charge.v.06, charge.v.05 if has ARG2(is artifact.n.01|work.n.01|duty.n.02) => agent object about; agent object about
  charge-06: claim.v.01
  chat-01: chat.v.01; agent about partner
  check-in-02: check_in.v.01; agent agent/object place
  check-out-09: check_out.v.02; agent agent/object source
  cheer-01: cheer.v.03; agent object instrument
  cheer-02: cheer.v.02, cheer.v.05 if has ARG1; agent object cause
  cheer-up-03: cheer_up.v.01, cheer_up.v.02; agent object instrument
  circulate-01: circulate.v.01, circulate.v.02, circulate.v.04
  circumvent-01: circumvent.v.03
  cite-01: cite.v.04, cite.v.01, citation.n.03; agent object complement
  claim-01: claim.v; agent object recipient
  clap-01: clap.v.03; agent object goal
  clarify-10: clarify.v.01; agent object recipient
  clash-01: clash.v.03; agent partner about
  clear-02: clear.v.04
  clear-up-04: clear_up.v.01, clear_up.v.04
  close-03: close.v.06
  coach-01: coach.v.01; agent object about
  coax-01: coax.v; agent object complement
  command-02: command.v.02, command.v.01 if not has ARG2 and has ARG1(is unit.n.03|ship.n.01); agent recipient object
  commend-01: commend.v; agent object cause
  comment-01: comment.v.01; agent object recipient about
  commit-01: commit.v.02, commit.v.05 if has ARG1(is possession.n.02|money.n.01), committed.a.01 if not has ARG0 => - theme object; agent object goal
  communicate-01: communicate.v.01, communicate.v.05 if not has ARG1; agent object recipient
  complain-01: complain.v.01; agent about recipient
  compliment-01: compliment.v.01; agent object about
  compromise-01: compromise.v.01; agent about partner
  concede-01: concede.v.01; agent object recipient
  concur-01: concur.v
  condemn-01: condemn.v, condemn.v.05 if has ARG3; agent object cause|complement cause|complement
  condone-01: condone.v
  confer-01: confer.v.01; agent partner
  confess-01: confess.v.02, confess.v.01; agent object recipient
  confide-01: confide.v.01; agent object recipient
  confront-01: confront.v.02, confront.v.01; agent object instrument
  congratulate-01: congratulate.v.01; agent object about
  consent-01: consent.v.01
  consult-01: consult.v.01, consult.v.02; agent object about
  contact-01: contact.v.01
  contend-01: contend.v.01; agent object recipient
  contest-01: contest.v.01
  continue-02: continue.v.02; agent object recipient
  contract-02: contract.v.01; agent purpose partner
  convene-01: convene.v.02, convene.v.01
  converse-01: converse.v.01; agent about partner
  convey-01: convey.v.01; agent object recipient
  convict-01: convict.v.01; agent object about
  convince-01: convince.v.01; agent object about|complement
  correspond-01: correspond.v.03; agent partner about
  counsel-01: counsel.v.01, counsel.n.02; agent recipient object
  count-01: count.v.01; agent object result
  cover-03: cover.v.08, cover.v.05, coverage.n.03
  criticize-01: criticize.v.01; agent object cause
  critique-01: critique.v
  crossexamine-01: question.v.02; agent object about
  cry-01: cry.v.03, cry.v.02 if not has ARG1, cry.n.01; agent object recipient
  cry-out-03: cry_out.v.01; agent object recipient
  curse-01: curse.v.01; agent object recipient
  curse-02: curse.v.03; agent instrument object
  damn-01: damn.v.01
  deceive-01: deceive.v.02; agent object about
  declare-01: declare.v.04; agent object complement
  declare-02: declare.v; agent object recipient about
  decree-01: decree.v; agent object recipient
  dedicate-01: dedicate.v.01; agent object goal
  defer-02: defer.v.02
  define-01: define.v.02; agent object complement
  delete-01: delete.v.02; agent object source
  deliberate-01: deliberate.v
  demand-01: demand.v.01, demand.v.02 if not has ARG0(is actor) and has ARG0; agent object recipient
  demonstrate-01: demonstrate.v.03, demonstrate.v.04 if not has ARG1, demonstrate.v.02; agent object recipient
  denote-01: denote.v
  denounce-01: denounce.v.01; agent object cause
  deny-01: deny.v, deny.v.04 if has ARG2; agent object recipient
  deplore-01: deplore.v
  describe-01: describe.v.01; agent object complement
  designate-01: designate.v.01, designate.v.02; agent object complement
  destine-01: destine.v.01; agent object goal
  detail-01: detail.v.01
  deter-01: deter.v.02, deter.v.01 if not has ARG1(is actor); agent object source|complement instrument
  dial-01: dial.v
  dictate-01: dictate.v.01; agent object recipient
  differ-01: differ.v.02; agent partner about
  disagree-01: disagree.v.01; agent partner about
  disclose-01: disclose.v.01; agent object recipient about
  discount-02: discount.v.01; agent object complement
  discuss-01: discuss.v.02; agent object partner
  dismiss-02: dismiss.v; agent object complement
  dispute-01: dispute.v.02; agent partner about
  disregard-01: disregard.v.01
  disseminate-01: disseminate.v
  dissent-01: dissent.v
  dissuade-01: dissuade.v; agent object complement
  distort-01: distort.v.01
  document-01: document.v.01, documentation.n.03
  doom-01: doom.v.01; agent object goal
  downplay-01: downplay.v
  dub-01: dub.v.01; agent object complement
  dupe-01: dupe.v; agent object complement
