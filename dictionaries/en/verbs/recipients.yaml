# Verbs that take a recipient without a preposition, or with one other than "to".
classes:
  dative: >
    accord.v afford.v.02 allocate.v allot.v allow.v ask.v assign.v award.v bake.v bequeath.v bid.v book.v
    bring.v build.v buy.v charge.v cook.v cost.v deal.v deny.v e-mail.v email.v fax.v feed.v fetch.v find.v
    fix.v fling.v forward.v get.v give.v grant.v hand.v issue.v kick.v knit.v lease.v leave.v.10 lend.v loan.v
    mail.v make.v offer.v order.v owe.v pass.v pay.v pitch.v post.v pour.v promise.v quote.v read.v refund.v
    refuse.v rent.v repay.v reserve.v save.v sell.v send.v serve.v sew.v ship.v show.v sing.v slip.v spare.v
    take.v.07 teach.v tell.v throw.v toss.v wire.v wish.v write.v
  recipient=bare: >
    address.v admonish.v advise.v alert.v answer.v apprise.v ask.v assure.v beg.v beseech.v bill.v blame.v
    bribe.v brief.v cable.v call.v caution.v charge.v command.v compensate.v compliment.v congratulate.v
    consult.v contact.v convince.v cost.v counsel.v deny.v e-mail.v email.v encourage.v entreat.v envy.v
    fine.v forbid.v forgive.v greet.v implore.v inform.v instruct.v interrogate.v interview.v invite.v
    lecture.v notify.v order.v page.v pay.v persuade.v petition.v phone.v praise.v promise.v question.v
    reassure.v refuse.v reimburse.v remind.v reward.v ring.v.04 scold.v supply.v.02 teach.v telephone.v tell.v
    thank.v tip.v urge.v warn.v
  recipient=for: >
    bake.v book.v build.v buy.v choose.v cook.v design.v fetch.v find.v fix.v get.v knit.v make.v play.v
    pour.v prepare.v provide.v purchase.v reserve.v save.v select.v sew.v
  recipient=on: >
    bestow.v confer.v.02 foist.v force.v.04 impose.v inflict.v lavish.v wish.v.06
  recipient=at: >
    bark.v bellow.v frown.v glare.v grin.v growl.v holler.v roar.v scream.v shout.v smile.v snap.v snarl.v
    swear.v.01 wave.v.01 wink.v yell.v
  recipient=with: >
    discuss.v entrust.v.02 plead.v share.v
  recipient=from: >
    borrow.v conceal.v demand.v exact.v extort.v hide.v request.v require.v solicit.v withhold.v
