# Verbs that can introduce direct speech.
classes:
  quotes: >
    acknowledge.v add.v admit.v advise.v agree.v announce.v answer.v apologize.v argue.v ask.v assert.v
    assure.v bark.v beg.v begin.v bellow.v blurt_out.v boast.v brag.v breathe.v call.v call_out.v caution.v
    chant.v chuckle.v claim.v command.v comment.v complain.v concede.v conclude.v confess.v confide.v
    continue.v counter.v croak.v cry.v cry_out.v declare.v demand.v drawl.v echo.v emphasize.v enquire.v
    exclaim.v explain.v gasp.v giggle.v go_on.v groan.v growl.v grumble.v grunt.v hiss.v holler.v implore.v
    inquire.v insist.v instruct.v interject.v interrupt.v intone.v jeer.v joke.v lament.v laugh.v maintain.v
    moan.v mumble.v murmur.v muse.v mutter.v note.v object.v observe.v offer.v order.v pant.v persist.v
    plead.v point_out.v pray.v predict.v proclaim.v promise.v propose.v protest.v query.v quip.v read.v
    reason.v recall.v recite.v reflect.v rejoin.v remark.v remember.v remind.v repeat.v reply.v report.v
    respond.v retort.v roar.v say.v scoff.v scold.v scream.v screech.v shout.v shriek.v sigh.v sing.v snap.v
    snarl.v sneer.v snort.v sob.v squeal.v stammer.v state.v stress.v stutter.v suggest.v swear.v tease.v
    tell.v think.v threaten.v urge.v venture.v vow.v wail.v warn.v whimper.v whine.v whisper.v wonder.v
    write.v yell.v
