# How a verb takes a length of time or an end point.
classes:
  # It goes on, or its effect does, even with an object: "until Friday", not "by Friday".
  lasting: >
    adjourn.v bake.v beat.v block.v boil.v borrow.v chill.v close.v continue.v cook.v defer.v delay.v disable.v extend.v
    freeze.v fry.v grill.v heat.v hold.v keep.v knead.v lend.v lock.v mix.v monitor.v park.v pause.v play.v postpone.v
    put_off.v refrigerate.v rent.v reserve.v retain.v roast.v run.v simmer.v soak.v stir.v store.v study.v suspend.v use.v
    wait.v watch.v wear.v whisk.v
  # It is done once, even with no object.
  one-off: >
    answer.v apply.v cancel.v check_in.v check_out.v confirm.v decide.v pay.v register.v renew.v reply.v respond.v sign_up.v
    vote.v
  # The time is what it takes: "in two hours".
  duration=in: >
    accomplish.v achieve.v assemble.v build.v complete.v double.v finish.v fix.v install.v master.v reach.v recover.v
    repair.v resolve.v solve.v triple.v
