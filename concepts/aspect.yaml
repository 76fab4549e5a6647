# The aspectual class of verb senses; any sense not listed is an activity.
aspect:
  state: >
    abhor.v.01 abound.v.01 ache.v.01 adjoin.v.01 admire.v.01 adore.v.01 afford.v.03 agree.v.01 agree.v.03 agree.v.04
    agree.v.05 agree.v.06 amount.v.01 amount.v.02 appear.v.01 appear.v.04 apply.v.02 appreciate.v.01 appreciate.v.02
    appreciate.v.03 approve.v.02 assume.v.01 be.v.01 be.v.02 be.v.03 be.v.04 be.v.05 be.v.06 be.v.07 be.v.08 bear.v.01
    bear.v.07 believe.v.01 believe.v.02 believe.v.03 believe.v.04 believe.v.05 believe_in.v.01 belong.v.01 belong.v.02
    belong.v.03 belong.v.04 belong.v.05 belong.v.06 belong_to.v.01 boast.v.02 border.v.02 care.v.01 care.v.03 care.v.05
    characterize.v.02 cherish.v.01 coincide.v.03 comprehend.v.01 comprise.v.01 comprise.v.02 comprise.v.03 concern.v.01
    concern.v.02 consider.v.01 consider.v.06 consist.v.01 consist.v.02 consist.v.03 consist.v.04 constitute.v.01
    constitute.v.03 contain.v.01 contain.v.02 contain.v.04 contain.v.05 correspond.v.01 correspond.v.02 cost.v.01 cost.v.02
    count.v.02 cover.v.02 cover.v.03 deem.v.01 denote.v.01 denote.v.02 depend.v.01 depend.v.02 depend_on.v.01 deserve.v.01
    desire.v.01 despise.v.01 detest.v.01 differ.v.01 differ.v.02 disagree.v.01 disagree.v.02 disapprove.v.01 dislike.v.01
    distrust.v.01 doubt.v.01 doubt.v.02 embody.v.01 encompass.v.01 entail.v.01 entail.v.02 envy.v.01 envy.v.02 equal.v.01
    equal.v.02 esteem.v.01 exceed.v.01 exemplify.v.01 exist.v.01 expect.v.01 expect.v.02 expect.v.04 face.v.03 face.v.04
    fall.v.04 favor.v.02 fear.v.01 fear.v.02 fear.v.03 fear.v.04 feature.v.01 feel.v.01 feel.v.02 feel.v.04 feel.v.05
    feel.v.07 fit.v.01 fit.v.02 fit.v.05 fit.v.06 fit.v.08 guess.v.01 hate.v.01 have.v.01 have.v.02 have.v.04 have.v.07
    have_got.v.01 hold.v.04 hold.v.05 hope.v.01 hope.v.02 hope.v.03 hurt.v.01 imagine.v.02 imply.v.02 imply.v.03 include.v.01
    include.v.02 indicate.v.01 indicate.v.04 intend.v.01 involve.v.03 involve.v.04 involve.v.05 lack.v.01 last.v.01 lie.v.01
    lie.v.03 lie.v.04 lie.v.06 like.v.01 like.v.02 like.v.03 like.v.04 like.v.05 loathe.v.01 long.v.01 look.v.02 look.v.03
    look.v.05 look_like.v.01 match.v.01 matter.v.01 mean.v.01 mean.v.02 mean.v.03 mean.v.04 mean.v.05 mean.v.06 mean.v.07
    measure.v.03 merit.v.01 mind.v.01 mind.v.02 miss.v.02 mistrust.v.01 necessitate.v.01 need.v.01 need.v.02 need.v.03
    originate_in.v.01 outnumber.v.01 outweigh.v.01 owe.v.01 owe.v.02 owe.v.03 own.v.01 pertain.v.01 pity.v.01 possess.v.01
    possess.v.02 prefer.v.01 prefer.v.02 presume.v.01 presuppose.v.01 presuppose.v.02 range.v.01 range.v.03 range.v.04
    rank.v.01 rank.v.03 realize.v.01 realize.v.02 reckon.v.01 recognize.v.01 recognize.v.02 reek.v.01 reek.v.02 regard.v.01
    regret.v.01 rely.v.01 remain.v.01 remain.v.02 remain.v.03 represent.v.01 represent.v.02 represent.v.03 represent.v.05
    represent.v.06 represent.v.07 require.v.01 require.v.02 require.v.04 resemble.v.01 resent.v.01 respect.v.01 satisfy.v.01
    see.v.02 see.v.05 seem.v.01 seem.v.02 seem.v.03 seem.v.04 serve.v.01 signify.v.01 signify.v.02 sit.v.07 smell.v.02
    smell.v.03 smell.v.04 sound.v.01 span.v.01 stand.v.02 stand.v.03 stand.v.06 stand.v.08 stand_for.v.01 stem.v.01 stink.v.02
    suffice.v.01 suggest.v.03 suggest.v.04 suit.v.01 suit.v.02 suit.v.03 suit.v.04 suppose.v.02 suppose.v.03 suppose.v.04
    suppose.v.05 surround.v.01 suspect.v.01 suspect.v.02 suspect.v.03 symbolize.v.01 taste.v.01 taste.v.04 tend.v.01
    think.v.01 think.v.02 think.v.07 total.v.01 trust.v.01 trust.v.03 trust.v.04 typify.v.01 underlie.v.01 understand.v.01
    understand.v.02 understand.v.03 understand.v.04 understand.v.05 value.v.02 value.v.03 vary.v.02 vary.v.03 want.v.01
    want.v.02 want.v.03 want.v.04 want.v.05 weigh.v.01 weigh.v.04 wish.v.01 wish.v.02 wish.v.04 wish.v.05 wonder.v.01
    wonder.v.02 yearn.v.01
  result: >
    crouch.v.01 dwell.v.03 forget.v.02 hang.v.01 have_on.v.01 hold.v.02 inhabit.v.01 keep.v.01 kneel.v.01 know.v.01 know.v.02
    know.v.03 know.v.04 know.v.07 lean.v.01 lie.v.02 live.v.01 live.v.02 live.v.05 love.v.01 love.v.02 love.v.03 occupy.v.02
    recall.v.01 recollect.v.01 remember.v.01 remember.v.02 remember.v.07 reside.v.01 reside.v.02 retain.v.02 sit.v.01
    squat.v.01 stand.v.01 wear.v.01 wear.v.02
  transition: >
    accelerate.v.01 accumulate.v.01 accumulate.v.02 adapt.v.02 age.v.01 age.v.02 appear.v.02 ascend.v.01 become.v.01
    become.v.02 bend.v.01 bend.v.02 blacken.v.01 bloom.v.01 blossom.v.01 boil.v.01 break.v.02 break.v.03 brighten.v.01
    broaden.v.01 burn.v.01 burn.v.03 calm_down.v.01 change.v.01 change.v.02 change.v.03 clear.v.03 close.v.01 close.v.02
    cloud.v.01 collapse.v.01 condense.v.01 congeal.v.01 convert.v.01 cool.v.01 cool.v.02 cool.v.03 cool_down.v.01 corrode.v.01
    crumble.v.01 crystallize.v.01 darken.v.01 darken.v.02 decay.v.01 decay.v.02 decay.v.03 decline.v.01 decline.v.04
    decompose.v.01 decrease.v.01 decrease.v.02 deepen.v.01 deepen.v.02 deflate.v.01 descend.v.01 deteriorate.v.01
    deteriorate.v.02 develop.v.04 diminish.v.01 disappear.v.01 disintegrate.v.01 disperse.v.02 dissolve.v.01 dissolve.v.02
    double.v.01 drain.v.01 drop.v.02 drop.v.03 drown.v.03 dry.v.01 dry.v.02 dry_up.v.01 dwindle.v.01 emerge.v.01 empty.v.01
    empty.v.02 enlarge.v.01 erode.v.01 escalate.v.01 evaporate.v.01 evolve.v.02 expand.v.01 expand.v.02 expand.v.03 fade.v.01
    fade.v.02 fade.v.03 fade.v.04 fall.v.01 fall.v.02 fatten.v.01 fill.v.01 fill.v.02 fill_up.v.01 flatten.v.01 flatten.v.02
    flood.v.01 freeze.v.02 freeze.v.04 gather.v.02 get.v.02 grow.v.01 grow.v.02 grow.v.03 grow_up.v.01 harden.v.01 harden.v.02
    heal.v.01 heal.v.02 heat.v.01 heat.v.04 improve.v.01 improve.v.02 increase.v.01 increase.v.02 inflate.v.01 intensify.v.01
    intensify.v.02 lengthen.v.01 lengthen.v.02 lessen.v.01 lighten.v.01 loosen.v.01 mature.v.01 melt.v.01 melt.v.02 melt.v.03
    melt.v.04 merge.v.01 multiply.v.02 narrow.v.01 narrow.v.04 open.v.01 open.v.03 recede.v.01 recover.v.02 recover.v.03
    redden.v.01 reduce.v.01 ripen.v.01 ripen.v.02 rise.v.01 rise.v.02 rot.v.01 rust.v.01 scatter.v.02 separate.v.02
    settle.v.01 settle.v.04 shorten.v.01 shrink.v.01 shrink.v.03 shrink.v.04 shut.v.01 shut.v.02 sink.v.01 sink.v.02 sink.v.04
    slow.v.01 slow.v.02 slow_down.v.01 slow_down.v.02 soften.v.01 solidify.v.01 solidify.v.02 speed_up.v.01 spoil.v.02
    spread.v.01 spread.v.02 sprout.v.01 stabilize.v.01 starve.v.02 stiffen.v.01 straighten.v.01 strengthen.v.01
    strengthen.v.02 subside.v.01 swell.v.01 swell.v.03 thaw.v.01 thicken.v.01 thicken.v.02 thin.v.01 tighten.v.01 tighten.v.02
    tire.v.01 transform.v.02 transform.v.03 turn.v.02 turn.v.03 unfold.v.01 vanish.v.01 wane.v.01 warm.v.01 warm.v.02
    warm_up.v.01 weaken.v.01 weaken.v.02 wear_out.v.01 whiten.v.01 widen.v.01 widen.v.02 wilt.v.01 wither.v.01 worsen.v.01
    worsen.v.02
  terminal: >
    achieve.v.01 arrive.v.01 arrive.v.02 attain.v.01 be_born.v.01 begin.v.01 begin.v.02 burst.v.01 cease.v.01 complete.v.01
    decide.v.01 depart.v.01 detect.v.01 die.v.01 die.v.04 discover.v.01 discover.v.02 discover.v.03 discover.v.04 divorce.v.02
    end.v.01 end.v.02 expire.v.01 explode.v.01 explode.v.02 fail.v.02 fall_asleep.v.01 find.v.01 find.v.02 find.v.03 find.v.04
    find_out.v.01 find_out.v.02 finish.v.01 finish.v.02 finish.v.03 forget.v.01 forget.v.03 forget.v.04 get_married.v.01
    graduate.v.01 halt.v.02 kill.v.01 land.v.01 leave.v.01 lose.v.01 lose.v.02 lose.v.03 lose.v.04 marry.v.01 notice.v.01
    notice.v.02 perish.v.01 quit.v.01 quit.v.02 reach.v.01 reach.v.02 recognize.v.03 recognize.v.04 resign.v.01 retire.v.01
    shatter.v.01 spot.v.01 start.v.01 start.v.04 stop.v.01 stop.v.02 succeed.v.01 wake.v.02 wake_up.v.02 win.v.01 win.v.02
  ongoing: >
    ache.v.01 achieve.v.01 admire.v.01 arrive.v.01 assume.v.01 begin.v.01 begin.v.02 burst.v.01 complete.v.01 cover.v.02
    crouch.v.01 decide.v.01 depart.v.01 depend.v.02 die.v.01 die.v.04 discover.v.02 discover.v.03 discover.v.04 divorce.v.02
    dwell.v.03 end.v.01 end.v.02 expect.v.01 expire.v.01 explode.v.01 explode.v.02 face.v.03 face.v.04 fail.v.02
    fall_asleep.v.01 feel.v.01 feel.v.04 feel.v.05 find_out.v.01 find_out.v.02 finish.v.01 finish.v.03 forget.v.01 forget.v.03
    get_married.v.01 graduate.v.01 guess.v.01 hang.v.01 hold.v.02 hope.v.01 hope.v.02 hope.v.03 hurt.v.01 keep.v.01 kill.v.01
    kneel.v.01 land.v.01 lean.v.01 leave.v.01 lie.v.02 live.v.01 live.v.02 long.v.01 look.v.02 look.v.03 lose.v.01 lose.v.02
    marry.v.01 miss.v.02 occupy.v.02 perish.v.01 quit.v.01 quit.v.02 reach.v.01 reach.v.02 regret.v.01 rely.v.01 remain.v.01
    reside.v.01 resign.v.01 retire.v.01 serve.v.01 sit.v.01 squat.v.01 stand.v.01 start.v.01 start.v.04 stop.v.01 stop.v.02
    succeed.v.01 surround.v.01 wake.v.02 wake_up.v.02 wear.v.01 wear.v.02 win.v.01 win.v.02 wish.v.01 wonder.v.01 wonder.v.02
    yearn.v.01
