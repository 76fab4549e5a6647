# How verbs mark a complement that describes their subject or object.
classes:
  complement=as: >
    accept.v acclaim.v acknowledge.v act.v adopt.v advertise.v brand.v cast.v categorize.v characterize.v
    choose.v cite.v class.v classify.v conceive.v condemn.v construe.v count.v define.v denounce.v depict.v
    describe.v designate.v diagnose.v disguise.v dismiss.v double.v emerge.v employ.v envisage.v establish.v
    express.v function.v hail.v hire.v identify.v imagine.v intend.v interpret.v introduce.v know.v list.v
    look_on.v look_upon.v mark.v market.v masquerade.v nominate.v perceive.v picture.v portray.v pose.v
    present.v qualify.v rank.v rate.v recognize.v refer.v regard.v register.v reject.v remember.v represent.v
    see.v select.v serve.v specify.v stigmatize.v strike.v.02 take.v think_of.v treat.v use.v view.v
    visualize.v work.v
  complement=to_be: >
    allege.v appear.v assume.v believe.v claim.v consider.v declare.v.01 discover.v estimate.v expect.v
    find.v.05 happen.v hold.v.05 imagine.v.02 judge.v know.v.01 presume.v pretend.v prove.v reckon.v report.v
    reveal.v show.v suppose.v suspect.v tend.v think.v turn_out.v understand.v
  complement=into: >
    break.v change.v convert.v cut.v degenerate.v develop.v divide.v evolve.v fashion.v form.v merge.v
    metamorphose.v mold.v mutate.v organize.v separate.v shape.v split.v transfigure.v transform.v translate.v
    transmute.v turn.v
  complement=bare: >
    appoint.v baptize.v become.v call.v christen.v color.v come.v crown.v declare.v deem.v drive.v dub.v dye.v
    elect.v end_up.v entitle.v fall.v.03 feel.v find.v get.v go.v grow.v keep.v label.v leave.v lie.v look.v
    make.v name.v nickname.v paint.v proclaim.v pronounce.v remain.v rename.v render.v seem.v set.v smell.v
    sound.v stand.v stay.v taste.v term.v title.v turn.v.02 vote.v wipe.v
