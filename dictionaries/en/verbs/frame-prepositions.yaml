# Prepositions of the phrasal verbs and single senses that PropBank's frames name.
classes:
  object=with: come_down.v.04 come_up.v.01 get_away.v.02
  object=on: verge.v.01 work.v.09 cheat.v.04 crack_down.v.01 follow_up.v.01 hold_off.v.02
  object=for: vote.v.01 watch_out.v.01 account.v.03 bid.v.01
  object=in: result.v.02 culminate.v.01 root.v.02 indulge.v.01 involved.a.01
  object=at: good.a.08 lash_out.v.01 bad.a.07
  object=to: overreact.v.01 accustomed.a.90 committed.a.01 key.a.01
  object=bare: near.a.01 aim.v.90
  about=at: excel.v.01
  about=to: alert.v.01
  about=with: credit.v.01
  cause=for: prosecute.v.02 try.v.03 accountable.a.01 indict.v.01 liable.a.02 jail.v.01 imprison.v.01 detain.v.01 arraign.v.01 apprehend.v.02
  goal=on: open_fire.v.01 project.v.04 bet.v.02 call.v.06 exert.v.01 exert.v.02 force.v.04 hook.v.01 shower.v.01 wreak.v.01
  goal=in: involve.v.02 implant.v.01
  goal=at: drop.v.08 drop_by.v.01
  goal=into: sneak.v.01 evolve.v.02
  partner=to: engaged.a.90
  goal=to: glue.v.01
  source=of: pull_out.v.01 check_out.v.02 drop_out.v.03 kick_out.v.01 break_out.v.03
  recipient=bare: fine.v.01 prohibit.v.01
  clause=gerund: feel_like.v.90 help.v.04
  object=of: make_fun.v.01
  object=over: jump.v.90 triumph.v.01
  cause=at: wonder.v.03
  complement=for: mistake.v.01
lemmas:
  cleave.v.90: past=cleaved participle=cleaved
  immunoblot.v: past=immunoblotted participle=immunoblotted
  rebel.v: past=rebelled participle=rebelled
