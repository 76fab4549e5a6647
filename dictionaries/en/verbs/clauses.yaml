# The form that a clause takes as the object of a verb.
classes:
  clause=infinitive: >
    advise.v afford.v agree.v aim.v allow.v appear.v apply.v.03 appoint.v arrange.v ask.v aspire.v assign.v
    assist.v attempt.v authorize.v beckon.v beg.v begin.v beseech.v bother.v bribe.v care.v cause.v cease.v
    challenge.v choose.v clamor.v coax.v come.v command.v commission.v compel.v condescend.v condition.v
    consent.v conspire.v continue.v contrive.v convince.v crave.v dare.v decide.v decline.v deign.v
    demand.v.01 deserve.v desire.v destine.v determine.v.04 determine.v.05 direct.v doom.v drive.v elect.v
    employ.v empower.v enable.v encourage.v endeavor.v entice.v entitle.v entreat.v exhort.v expect.v fail.v
    forbid.v force.v forget.v.03 get.v goad.v grow.v happen.v hasten.v hate.v help.v hesitate.v hire.v hope.v
    hurry.v impel.v implore.v incite.v induce.v inspire.v instruct.v intend.v invite.v itch.v lead.v learn.v
    like.v long.v love.v manage.v mean.v.04 motivate.v need.v neglect.v obligate.v oblige.v offer.v omit.v
    opt.v order.v permit.v persuade.v plan.v pledge.v plot.v prefer.v prepare.v pressure.v presume.v.02
    pretend.v proceed.v profess.v promise.v prompt.v propose.v.03 provoke.v purport.v refuse.v remember.v.02
    remind.v request.v require.v resolve.v scheme.v seek.v seem.v sentence.v serve.v spur.v start.v strive.v
    struggle.v suffice.v summon.v swear.v.03 teach.v tell.v.04 tempt.v tend.v threaten.v train.v trust.v try.v
    undertake.v urge.v venture.v volunteer.v vow.v wait.v want.v warn.v.02 warn.v.03 wish.v yearn.v
  raising: >
    admonish.v advise.v allow.v appoint.v ask.v assign.v assist.v authorize.v beckon.v beg.v beseech.v bribe.v
    cause.v caution.v challenge.v choose.v coax.v command.v commission.v compel.v condition.v convince.v
    counsel.v dare.v desire.v destine.v direct.v doom.v drive.v elect.v employ.v empower.v enable.v
    encourage.v enjoin.v entice.v entitle.v entreat.v equip.v exhort.v expect.v forbid.v force.v get.v goad.v
    hate.v help.v hire.v impel.v implore.v incite.v induce.v influence.v inspire.v instruct.v intend.v
    invite.v lead.v license.v like.v love.v mean.v.04 motivate.v need.v obligate.v oblige.v order.v pay.v
    permit.v persuade.v prefer.v press.v pressure.v program.v prompt.v provoke.v push.v qualify.v remind.v
    request.v require.v select.v sentence.v spur.v stimulate.v summon.v teach.v tell.v tempt.v train.v trust.v
    urge.v want.v warn.v wish.v
  clause=gerund: >
    abandon.v abhor.v abstain.v advocate.v anticipate.v apologise.v apologize.v appreciate.v approve.v avoid.v
    ban.v carry_on.v celebrate.v complete.v concentrate.v consider.v.02 consider.v.05 contemplate.v cope.v
    defer.v delay.v deny.v.01 depend.v describe.v desist.v detest.v disapprove.v discontinue.v discuss.v
    dislike.v dread.v dream.v end_up.v endure.v engage.v.01 enjoy.v entail.v envisage.v escape.v evade.v
    facilitate.v fancy.v favor.v feel_like.v finish.v focus.v forgo.v give_up.v go_on.v include.v indulge.v
    involve.v justify.v keep.v keep_on.v loathe.v look_forward.v mention.v mind.v miss.v necessitate.v
    object.v oppose.v participate.v persist.v postpone.v practice.v practise.v prevent.v prohibit.v put_off.v
    quit.v recall.v recollect.v recommend.v refrain.v regret.v relish.v rely.v reminisce.v repent.v resent.v
    resist.v resort.v resume.v risk.v shun.v specialize.v stand.v.05 stop.v succeed.v.01 suggest.v.01 talk.v
    think.v.03 tolerate.v welcome.v wind_up.v
  clause=bare: >
    behold.v bid.v.03 bid.v.06 feel.v.03 have.v.05 hear.v.01 let.v make.v observe.v.04 observe.v.07 overhear.v
    see.v.01 see.v.03 see.v.07 watch.v witness.v
  clause=that: >
    accept.v acknowledge.v add.v admit.v affirm.v agree.v.01 allege.v announce.v answer.v argue.v ascertain.v
    assert.v assume.v assure.v believe.v bet.v boast.v brag.v calculate.v certify.v check.v claim.v comment.v
    complain.v concede.v conclude.v confess.v confide.v confirm.v consider.v contend.v declare.v decree.v deduce.v
    demonstrate.v deny.v determine.v disclose.v discover.v doubt.v dream.v.02 emphasize.v ensure.v establish.v
    estimate.v explain.v fear.v feel.v figure.v find.v find_out.v forecast.v foresee.v forget.v gather.v
    guarantee.v guess.v hear.v hint.v hold.v.05 hypothesize.v imagine.v imply.v indicate.v infer.v inform.v
    insist.v insure.v judge.v know.v learn.v.02 maintain.v make_sure.v mean.v note.v notice.v notify.v
    observe.v perceive.v point_out.v postulate.v pray.v predict.v presume.v proclaim.v propose.v protest.v
    prove.v read.v realise.v realize.v reassure.v reckon.v recognize.v reiterate.v remark.v remember.v
    repeat.v reply.v report.v respond.v reveal.v rule.v say.v see.v sense.v shout.v show.v signal.v specify.v
    speculate.v state.v stipulate.v stress.v suggest.v suppose.v surmise.v suspect.v swear.v tell.v testify.v
    exclaim.v murmur.v mutter.v reflect.v retort.v sigh.v theorize.v think.v trust.v.03 trust.v.04 turn_out.v understand.v verify.v warn.v whisper.v wish.v.01
    wish.v.03 wonder.v worry.v write.v
  prevents: >
    ban.v bar.v block.v debar.v deter.v discourage.v disqualify.v dissuade.v distract.v excuse.v exempt.v
    hinder.v hold_back.v impede.v inhibit.v keep.v.04 preclude.v prevent.v prohibit.v protect.v restrain.v
    save.v stop.v.03
lemmas:
  let.v: raising
  risk.v: clause=gerund
