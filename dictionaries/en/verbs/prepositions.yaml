# Prepositions that verbs require of their objects and other participants.
classes:
  object=for: >
    account.v.01 account.v.04 angle.v.03 apologise.v apologize.v apply.v.03 ask.v.01 atone.v audition.v
    campaign.v care.v.02 care.v.03 cater.v.01 clamor.v compensate.v.01 compensate.v.02 compete.v contend.v.05
    crusade.v forage.v fumble.v.01 grieve.v.01 grope.v.01 grope.v.02 hanker.v hope.v hunger.v long.v look.v.04
    lust.v opt.v pine.v plead.v.01 pray.v.01 prospect.v.01 qualify.v.01 rummage.v scramble.v.01 search.v.01
    search.v.02 shop.v.01 shop.v.03 strive.v thirst.v vie.v volunteer.v.02 vouch.v wait.v wish.v.01 wish.v.03
    yearn.v yen.v
  object=to: >
    accede.v acquiesce.v adapt.v.02 adhere.v adjust.v.03 agree.v.02 allude.v amount.v appeal.v.02 appeal.v.03
    appertain.v apply.v.02 aspire.v assent.v attend.v.02 attest.v.01 attest.v.02 belong.v capitulate.v
    cleave.v.03 cling.v conduce.v conform.v consent.v contribute.v.03 correspond.v.01 correspond.v.02
    defer.v.02 face_up.v genuflect.v gravitate.v harken.v hearken.v kowtow.v lead.v.03 listen.v look_forward.v
    matter.v.01 minister.v.01 object.v occur.v.02 own_up.v pander.v pertain.v react.v.01 refer.v.01 refer.v.02
    refer.v.05 refer.v.06
    relate.v.02 relate.v.05 reply.v resort.v.01 respond.v revert.v stick.v.03 stick.v.06 stick.v.07 stick.v.14
    stoop.v.02 submit.v.03 submit.v.06 submit.v.07 submit.v.10 subscribe.v succumb.v surrender.v.01
    testify.v.02 yield.v.02 yield.v.05 yield.v.09 yield.v.12 yield.v.13
  object=at: >
    aim.v.01 balk.v bark.v.04 carp.v cavil.v chuckle.v connive.v.01 excel.v frown.v gape.v gawk.v gaze.v
    giggle.v glance.v glare.v glower.v gnaw.v.01 goggle.v grimace.v grin.v growl.v hint.v jeer.v laugh.v
    leer.v look.v.01 marvel.v nibble.v.01 peek.v peep.v peer.v point.v.01 scoff.v scowl.v smile.v.01 smirk.v
    snarl.v.01 sneer.v snicker.v squint.v stare.v wince.v wink.v.01
  object=on: >
    binge.v brood.v.01 capitalize.v.01 comment.v.01 comment.v.02 concentrate.v.02 count.v.08 default.v
    depend.v dine.v.01 dote.v dwell.v.01 eavesdrop.v economize.v.02 elaborate.v.01 embark.v.02 encroach.v
    expatiate.v experiment.v expound.v.01 feast.v.01 feed.v.06 focus.v.01 gamble.v.01 gorge.v hinge.v
    impinge.v infringe.v.02 insist.v intrude.v knock.v.02 lean.v.01 lean.v.04 meditate.v.01 muse.v
    operate.v.06 pontificate.v pounce.v prey.v reflect.v.02 rely.v renege.v ruminate.v.02 skimp.v snack.v
    speculate.v.02 spy.v.02 subsist.v theorize.v thrive.v tread.v.01 tread.v.02 trespass.v verge.v work.v.01
  object=in: >
    abound.v bask.v believe.v.03 believe.v.04 collude.v consist.v.01 consist.v.02 culminate.v.01 dabble.v
    delight.v.02 engage.v.01 enlist.v.01 exult.v glory.v inhere.v intervene.v.01 luxuriate.v major.v meddle.v
    partake.v.02 participate.v persist.v.02 reside.v.03 result.v.01 revel.v.01 specialise.v specialize.v
    succeed.v.01 wallow.v
  object=of: >
    approve.v.02 beware.v boast.v.01 conceive.v.01 consist.v.04 despair.v die.v.01 disapprove.v.01
    dispose.v.01 dispose.v.02 dream.v.01 dream.v.02 partake.v.03 reek.v repent.v.02 smack.v.02 smack.v.03
    smell.v.02 smell.v.03 smell.v.04 taste.v.01 taste.v.04 tire.v.01
  object=with: >
    agree.v.01 agree.v.03 agree.v.04 agree.v.06 associate.v.02 bicker.v clash.v coexist.v coincide.v
    collaborate.v collide.v commiserate.v commune.v comply.v compromise.v.01 concur.v.01 conflict.v
    consort.v.01 contend.v.04 contend.v.06 converse.v cooperate.v cope.v correlate.v.01 deal.v.01 deal.v.02
    deal.v.03 disagree.v empathize.v fiddle.v flirt.v fraternize.v grapple.v.01 interact.v interfere.v
    mingle.v.02 overlap.v.01 persevere.v proceed.v.01 quarrel.v side.v socialize.v.01 sympathise.v
    sympathize.v tamper.v teem.v tinker.v toy.v trifle.v
  object=from: >
    abstain.v benefit.v.01 derive.v.03 desist.v detract.v deviate.v differ.v.01 dissent.v.01 diverge.v
    emanate.v.01 flinch.v graduate.v.01 profit.v.01 recoil.v.01 recover.v.02 recuperate.v.04 refrain.v
    resign.v.01 retire.v.01 secede.v shrink.v.02 stem.v.01 suffer.v.03 suffer.v.06 suffer.v.07 suffer.v.08
    suffer.v.09
  object=about: >
    brag.v care.v.01 chat.v complain.v daydream.v enquire.v enthuse.v.02 fantasize.v fret.v.01 fuss.v.01
    gossip.v gripe.v grumble.v inquire.v.01 joke.v.01 lie.v.05 quibble.v rant.v rave.v reminisce.v talk.v.01
    think.v.03 whine.v.04 wonder.v.01 wonder.v.02 worry.v.01 worry.v.02
  object=against: >
    conspire.v discriminate.v.02 inveigh.v militate.v rail.v.01 rebel.v retaliate.v revolt.v.01 sin.v.01
  object=over: >
    agonize.v.02 drool.v.01 fawn.v.02 gloat.v haggle.v pore.v preside.v prevail.v.01 prevail.v.04 reign.v.01
    reign.v.02 tower.v triumph.v.01
  object=into: >
    barge.v.01 bump.v.01 delve.v inquire.v.03 pry.v.02
  object=through: >
    browse.v.03 leaf.v.01 riffle.v.02
  goal=in: >
    bury.v conceal.v confine.v deposit.v dip.v embed.v enclose.v enlist.v enrol.v enroll.v file.v hide.v
    house.v imbed.v immerse.v implant.v imprison.v incarcerate.v include.v instal.v install.v invest.v
    locate.v lock.v lodge.v pack.v park.v place.v.01 plant.v publish.v put.v record.v settle.v situate.v
    soak.v stash.v steep.v store.v stow.v stuff.v submerge.v tuck.v wrap.v
  goal=on: >
    alight.v base.v bestow.v cast.v center.v concentrate.v confer.v.02 daub.v engrave.v focus.v glue.v hang.v heap.v
    impose.v imprint.v inflict.v inscribe.v land.v.01 land.v.02 lavish.v lay.v lean.v levy.v load.v mount.v
    paste.v perch.v pile.v post.v print.v rest.v scatter.v set.v.01 sit.v smear.v spend.v spill.v splash.v
    spray.v spread.v sprinkle.v stack.v stamp.v step.v.01 strew.v superimpose.v waste.v write.v.02 write.v.05
  goal=at: >
    aim.v arrive.v berth.v dock.v fire.v.01 fire.v.02 gaze.v glance.v hurl.v look.v.01 point.v.01 shoot.v.01
    shoot.v.03 stare.v stop.v.01 stop.v.04
  goal=into: >
    beat.v blend.v crack.v fold.v mix.v sift.v stir.v whisk.v
    absorb.v assimilate.v barge.v break.v.02 breathe.v burrow.v burst.v convert.v cram.v crash.v delve.v
    dive.v divide.v dump.v incorporate.v infuse.v inject.v insert.v instill.v integrate.v merge.v plunge.v
    pour.v seep.v sink.v split.v squeeze.v thrust.v transcribe.v transform.v translate.v
  goal=bare: >
    approach.v attain.v attend.v board.v enter.v hit.v infiltrate.v invade.v join.v near.v overtake.v
    penetrate.v permeate.v re-enter.v reach.v revisit.v storm.v visit.v
  goal=for: >
    depart.v embark.v head.v.01 leave.v.01 leave.v.05 make_for.v qualify.v set_off.v set_out.v start.v.03
  source=bare: >
    abandon.v desert.v escape.v.02 evacuate.v.01 exit.v flee.v forsake.v leave.v quit.v vacate.v
  partner=bare: >
    accompany.v battle.v befriend.v confront.v consult.v.01 contact.v court.v date.v.01 divorce.v embrace.v
    encounter.v equal.v face.v fight.v.01 hug.v join.v kiss.v marry.v match.v meet.v oppose.v resemble.v
    rival.v wed.v
  partner=to: >
    attach.v betroth.v bind.v chain.v compare.v connect.v couple.v engage.v.05 fasten.v introduce.v join.v.02
    liken.v link.v relate.v speak.v talk.v tie.v whisper.v
  about=of: >
    absolve.v accuse.v acquit.v apprise.v assure.v beware.v conceive.v convict.v convince.v cure.v defraud.v
    deprive.v despair.v disabuse.v dispossess.v divest.v dream.v empty.v inform.v notify.v persuade.v relieve.v
    remind.v rid.v rob.v strip.v suspect.v warn.v
  about=on: >
    advise.v agree.v brief.v collaborate.v commend.v comment.v compliment.v concentrate.v congratulate.v
    decide.v dwell.v elaborate.v experiment.v expound.v focus.v insist.v lecture.v meditate.v reflect.v
    remark.v report.v rule.v speculate.v touch.v vote.v work.v
  about=bare: >
    address.v concern.v consider.v contemplate.v cover.v debate.v describe.v discuss.v examine.v explain.v
    investigate.v mention.v ponder.v review.v study.v treat.v
  about=for: >
    admire.v apologise.v apologize.v arrest.v berate.v blame.v chide.v condemn.v criticise.v criticize.v
    excuse.v fine.v forgive.v pardon.v praise.v punish.v rebuke.v reprimand.v reproach.v reward.v scold.v
    sue.v thank.v
lemmas:
  take_advantage.v: object=of
  let_go.v: object=of
  take_care.v.03: object=of
  run_out.v: object=of
  lose.v: partner=to
  inquire.v: recipient=of
  charge.v: about=with
  prefer.v: basis=to
  play.v: about=in
  cooperate.v: about=on
  cooperation.n: about=on
  effect.n: about=on
  interest.v: about=in
  interest.n: about=in
  interested.a: about=in
  engage.v: about=in
  cry.v: cause=over
  weep.v: cause=over
  sob.v: cause=over
  homesick.a: about=for
  minister.n: about=of
  secretary.n: about=of
  director.n: about=of
  professor.n: about=of
  expert.n: about=on
  result.v: goal=in
  vote.v: clause=infinitive
  call_for.v: clause=infinitive raising
