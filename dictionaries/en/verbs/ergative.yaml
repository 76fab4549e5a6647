# Verbs whose object can also be the subject of the intransitive (the door opened).
classes:
  ergative: >
    accelerate.v accumulate.v activate.v adapt.v adjourn.v adjust.v advance.v age.v align.v alter.v assemble.v
    attach.v awake.v awaken.v back_up.v bake.v balance.v begin.v bend.v benefit.v blacken.v blend.v blow.v
    blow_out.v blow_up.v blur.v boil.v boot.v bounce.v break.v break_apart.v break_off.v break_up.v breed.v
    brew.v brighten.v broaden.v broil.v brown.v bruise.v buckle.v build_up.v burn.v burn_down.v burn_out.v
    burn_up.v burst.v calm.v calm_down.v capsize.v cease.v change.v char.v charge.v.24 cheer_up.v chill.v
    chime.v chip.v choke.v circulate.v clear.v clear_up.v clog.v close.v close_down.v clot.v cloud.v cluster.v
    coagulate.v coil.v collapse.v collect.v combine.v commence.v compress.v conclude.v condense.v congeal.v
    connect.v constrict.v continue.v contract.v convene.v converge.v convert.v cook.v cool.v cool_down.v
    cool_off.v corrode.v crack.v crash.v crease.v crumble.v crumple.v crush.v crystallize.v curdle.v curl.v
    curve.v dampen.v dangle.v darken.v decay.v decelerate.v decompose.v decrease.v deepen.v deflate.v
    defrost.v derail.v destabilize.v detach.v detonate.v develop.v diffuse.v dilate.v dim.v diminish.v
    disband.v discharge.v disconnect.v disintegrate.v disperse.v dissipate.v dissolve.v diversify.v divide.v
    dock.v double.v download.v drain.v drip.v drop.v drown.v dry.v dry_out.v dry_up.v ease.v empty.v end.v
    enlarge.v enlist.v enroll.v erode.v escalate.v evaporate.v evolve.v expand.v explode.v extend.v fade.v
    fasten.v ferment.v fill.v fill_up.v finish.v flap.v flash.v flatten.v flip.v float.v flood.v flutter.v
    fly.v fold.v form.v fracture.v fragment.v fray.v freeze.v freshen.v fry.v fuse.v gather.v germinate.v
    globalize.v graduate.v grill.v grow.v halt.v halve.v hang.v harden.v hasten.v hatch.v heal.v heat.v
    heat_up.v honk.v hush.v ignite.v improve.v increase.v industrialize.v inflate.v install.v integrate.v
    intensify.v jam.v jerk.v jiggle.v join.v kindle.v land.v leak.v lean.v lengthen.v lessen.v level.v
    level_off.v light.v light_up.v lighten.v line_up.v link.v liquefy.v load.v lock.v loosen.v marry.v mass.v
    materialize.v mature.v melt.v mend.v merge.v mix.v modernize.v moisten.v move.v multiply.v narrow.v
    normalize.v open.v open_up.v operate.v originate.v overflow.v overheat.v overturn.v oxidize.v park.v
    part.v pile_up.v pivot.v play.v pop.v pour.v quadruple.v quicken.v quiet.v rattle.v reboot.v rebound.v
    recharge.v reconvene.v redden.v regenerate.v relax.v reload.v relocate.v reopen.v rest.v restart.v
    resume.v reunite.v reverse.v revive.v revolve.v ring.v rip.v ripen.v roast.v rock.v roll.v roll_over.v
    rot.v rotate.v run.v rupture.v rust.v sail.v scatter.v scorch.v sell.v.02 separate.v settle.v shake.v
    sharpen.v shatter.v shift.v shine.v.07 shorten.v shrink.v shrivel.v shut.v shut_down.v simmer.v sink.v
    slacken.v slide.v slow.v slow_down.v smash.v smudge.v snap.v soak.v sober_up.v soften.v solidify.v sound.v
    sour.v spatter.v speed.v speed_up.v spill.v spin.v splash.v splatter.v splinter.v split.v split_up.v
    spoil.v sprawl.v spray.v spread.v spread_out.v sprout.v squirt.v stabilize.v stain.v stall.v stand.v
    start.v start_up.v starve.v steady.v steam.v steep.v stiffen.v stop.v straighten.v straighten_out.v
    strengthen.v stretch.v suffocate.v sway.v sweeten.v swell.v swing.v swirl.v switch.v switch_off.v
    switch_on.v swivel.v tangle.v tarnish.v tear.v terminate.v thaw.v thicken.v thin.v thin_out.v tighten.v
    tilt.v tip.v tip_over.v tire.v toast.v topple.v toughen.v transfer.v transform.v triple.v turn.v
    turn_around.v turn_off.v turn_on.v turn_over.v twirl.v twist.v unfasten.v unfold.v unite.v unlock.v
    unravel.v unroll.v unwind.v unzip.v update.v upgrade.v vaporize.v vary.v vibrate.v wag.v wake.v wake_up.v
    waken.v warm.v warm_up.v warp.v wave.v weaken.v wear.v wear_away.v wear_down.v wear_out.v whirl.v whiten.v
    widen.v wiggle.v wilt.v wind.v withdraw.v wither.v worsen.v wrinkle.v yellow.v zip.v
