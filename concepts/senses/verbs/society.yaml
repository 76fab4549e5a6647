# The senses of verbs of society: which is the everyday one, and what tells them apart.
concepts:
  deal_with.v.90: { parent: manage.v.02, gloss: take action on }
  retry.v.90: { parent: try.v.01, gloss: attempt again after a failure }
  roll_back.v.90: { parent: restore.v.90, gloss: return a system to an earlier state }
  unsubscribe.v.90: { parent: cancel.v.01, gloss: end a subscription }
everyday: >-
  act_on.v.02 affiliate.v.02 apply.v.08 appoint.v.02 back_down.v.02 betray.v.02 block.v.03 book.v.02 brand.v.02
  break_up.v.02 bring_up.v.02 buck.v.02 canvass.v.02 celebrate.v.02 chance.v.02 commission.v.02 contribute.v.03
  counteract.v.03 dabble.v.03 dare.v.02 date.v.04 deal.v.03 discriminate.v.02 divorce.v.02 drop_out.v.03 employ.v.02
  fail.v.02 falsify.v.02 favour.v.03 foil.v.02 follow.v.05 forego.v.02 get_along.v.02 get_together.v.02 govern.v.03
  handle.v.02 hold_in.v.02 idle.v.02 infiltrate.v.02 inhibit.v.02 invite.v.02 labor.v.02 lay_off.v.02 lease.v.02
  liberalise.v.02 liberate.v.02 make_it.v.02 manage.v.02 neglect.v.02 nominate.v.02 organise.v.02 overwork.v.02
  partner.v.02 patronize.v.02 process.v.02 prosecute.v.02 rear.v.02 regulate.v.02 rein_in.v.02 release.v.02
  relegate.v.02 rent.v.04 retry.v.90 rise_up.v.02 sack.v.02 screw_up.v.02 separate.v.04 serve.v.10 set_back.v.02
  shake_up.v.02 take_care.v.02 take_on.v.02 take_over.v.02 try.v.02 violate.v.02 volunteer.v.03 woo.v.02
fillers:
  admit.v.03: { object: student.n.01 member.n.01 }
  appear.v.07: { place: court.n.02 }
  apply.v.08: { object: change.n.03 update.n.01 setting.n.90 filter.n.01 patch.n.90 law.n.01 rule.n.01 }
  approach.v.03: { object: problem.n.01 problem.n.02 }
  assume.v.02: { object: presidency.n.01 }
  authorize.v.02: { object: person.n.01 }
  avoid.v.02: { object: war.n.01 crisis.n.01 }
  block.v.03: { object: bill.n.01 plan.n.01 }
  book.v.02: { object: room.n.01 ticket.n.01 table.n.03 }
  book.v.03: { agent: police.n.01 }
  break.v.06: { object: law.n.01 law.n.02 promise.n.01 rule.n.01 contract.n.01 }
  bring_up.v.02: { object: child.n.01 }
  bury.v.02: { object: corpse.n.01 person.n.01 }
  call.v.07: { object: meeting.n.01 }
  call.v.90: { object: function.n.90 method.n.90 function.n.02 function.n.01 }
  can.v.02: { object: employee.n.01 }
  cancel.v.03: { object: order.n.13 contract.n.01 order.n.07 }
  care.v.02: { object: child.n.01 patient.n.01 }
  catch.v.90: { object: exception.n.90 error.n.06 }
  close.v.03: { object: factory.n.01 store.n.01 }
  close.v.04: { object: meeting.n.01 }
  conduct.v.01: { object: research.n.01 survey.n.01 experiment.n.01 }
  contain.v.03: { object: fire.n.01 anger.n.01 inflation.n.01 }
  control.v.02: { object: emotion.n.01 inflation.n.01 }
  crack.v.08: { object: password.n.01 }
  deal.v.03: { object: problem.n.01 }
  defeat.v.02: { object: bill.n.01 }
  defend.v.06: { agent: lawyer.n.01 }
  demonstrate.v.04: { agent: crowd.n.01 protester.n.02 }
  desert.v.02: { agent: soldier.n.01 }
  designate.v.02: { object: person.n.01 }
  discriminate.v.02: { object: person.n.01 }
  dismiss.v.04: { object: employee.n.01 }
  do.v.06: { object: job.n.01 occupation.n.01 }
  employ.v.02: { object: person.n.01 }
  establish.v.01: { object: organization.n.01 }
  examine.v.05: { object: student.n.01 }
  execute.v.01: { object: prisoner.n.01 criminal.n.01 }
  fail.v.07: { object: examination.n.02 test.n.03 }
  fall.v.06: { agent: government.n.01 }
  fill.v.04: { object: role.n.01 }
  fill.v.06: { object: vacancy.n.01 }
  fire.v.04: { object: employee.n.01 person.n.01 }
  fold.v.03: { agent: company.n.01 }
  follow.v.05: { object: rule.n.01 order.n.01 instruction.n.01 advice.n.01 }
  follow.v.13: { object: news.n.01 }
  forgive.v.02: { object: debt.n.01 }
  give.v.15: { object: cry.n.01 sigh.n.01 }
  have.v.07: { object: relative.n.01 friend.n.01 }
  head.v.02: { object: organization.n.01 committee.n.01 team.n.01 }
  hear.v.03: { agent: court.n.01 }
  hire.v.02: { object: car.n.01 boat.n.01 }
  invite.v.02: { object: person.n.01 }
  judge.v.05: { object: defendant.n.01 }
  keep.v.05: { object: promise.n.01 rule.n.01 law.n.02 }
  lead.v.07: { object: team.n.01 organization.n.01 army.n.01 }
  leave.v.08: { object: job.n.01 company.n.01 }
  listen.v.03: { object: advice.n.01 }
  make.v.01: { object: effort.n.01 call.n.01 telephone_call.n.01 speech.n.01 promise.n.01 trip.n.01 attempt.n.01 }
  make.v.24: { object: mistake.n.01 }
  march.v.04: { agent: demonstrator.n.03 }
  meet.v.05: { agent: committee.n.01 parliament.n.01 }
  mind.v.03: { object: child.n.01 }
  neglect.v.02: { object: duty.n.01 }
  observe.v.05: { object: rite.n.01 custom.n.01 rule.n.01 law.n.01 }
  observe.v.06: { object: holiday.n.02 }
  offend.v.02: { object: law.n.01 }
  open.v.02: { object: account.n.03 store.n.01 restaurant.n.01 factory.n.01 }
  open.v.04: { object: meeting.n.01 ceremony.n.01 }
  operate.v.01: { object: company.n.01 business.n.01 business.n.02 }
  pass.v.03: { object: bill.n.01 law.n.02 }
  pass.v.09: { agent: bill.n.01 }
  pass.v.14: { object: examination.n.02 test.n.03 }
  pay.v.08: { object: visit.n.01 }
  perform.v.02: { agent: machine.n.01 }
  play.v.05: { agent: child.n.01 }
  post.v.06: { object: message.n.01 comment.n.01 photograph.n.01 video.n.02 }
  practice.v.01: { object: medicine.n.03 law.n.06 }
  practice.v.04: { object: religion.n.01 }
  process.v.02: { object: application.n.02 }
  promote.v.02: { object: employee.n.01 }
  raise.v.06: { object: child.n.01 child.n.02 }
  reach.v.05: { object: agreement.n.01 goal.n.01 }
  release.v.02: { object: prisoner.n.01 hostage.n.01 }
  release.v.07: { object: information.n.01 report.n.01 statement.n.01 }
  remand.v.02: { object: suspect.n.01 }
  remove.v.02: { object: official.n.01 leader.n.01 }
  represent.v.04: { agent: lawyer.n.01 delegate.n.01 }
  reserve.v.04: { object: seat.n.01 room.n.01 table.n.02 ticket.n.01 }
  respect.v.02: { object: right.n.01 law.n.01 opinion.n.01 }
  restore.v.01: { object: artifact.n.01 order.n.03 }
  restore.v.05: { object: order.n.03 }
  run.v.04: { object: company.n.01 business.n.01 business.n.02 organization.n.01 hotel.n.01 restaurant.n.01 shop.n.01 }
  run.v.19: { object: command.n.07 script.n.90 query.n.90 server.n.03 }
  save.v.03: { object: life.n.08 person.n.01 }
  screen.v.03: { object: applicant.n.01 }
  see.v.11: { object: doctor.n.01 }
  serve.v.07: { object: country.n.01 }
  serve.v.10: { object: king.n.01 master.n.02 }
  sign.v.02: { object: treaty.n.01 }
  spoil.v.04: { object: child.n.01 }
  strike.v.07: { agent: worker.n.01 union.n.01 }
  support.v.03: { object: policy.n.01 policy.n.02 plan.n.01 candidate.n.01 }
  suppress.v.02: { object: people.n.01 }
  suppress.v.03: { object: feeling.n.01 }
  suspend.v.03: { object: employee.n.01 student.n.01 }
  take.v.01: { object: action.n.01 measure.n.01 step.n.01 step.n.03 walk.n.01 trip.n.01 }
  take.v.12: { object: position.n.06 office.n.03 }
  take_off.v.04: { object: day.n.01 week.n.01 }
  take_on.v.02: { object: job.n.02 responsibility.n.01 }
  train.v.03: { object: dog.n.01 }
  try.v.03: { object: defendant.n.01 }
  violate.v.02: { object: term.n.03 }
  visit.v.03: { object: person.n.01 }
  work.v.03: { agent: plan.n.01 method.n.01 medicine.n.02 }
  work.v.09: { object: any }
cues:
  abstain.v.01: { object: =vote }
  administer.v.01: { object: organization.n.01 possession.n.02 =system }
  attain.v.01: { object: intangible }
  betray.v.02: { object: =secret feeling.n.01 }
  block.v.03: { object: =signal =light =pathway }
  break_up.v.02: { object: =company, sole: =band =group }
  bring_down.v.02: { object: =government =regime }
  bury.v.02: { object: person.n.01 }
  call.v.07: { object: =meeting }
  cancel.v.01: { object: =debt }
  check.v.02: { object: =dictionary }
  check.v.04: { object: =growth =spread }
  close.v.04: { object: =meeting =case }
  commit.v.01: { object: =crime =error }
  control.v.01: { object: =quality }
  control.v.02: { object: feeling.n.01 =inflation =cost }
  counter.v.02: { object: =threat =attack =terrorism =influence }
  court.v.01: { object: =disaster =controversy }
  curb.v.01: { object: feeling.n.01 }
  deal.v.03: { object: =blow }
  defend.v.06: { object: =client }
  direct.v.04: { object: =orchestra =operation }
  discharge.v.01: { object: =duty }
  dismiss.v.04: { object: worker.n.01 }
  enforce.v.01: { object: =law =rule }
  establish.v.01: { object: organization.n.01 =park =factory }
  execute.v.01: { object: person.n.01 }
  fail.v.02: { sole: =talk =negotiation }
  fall.v.06: { sole: =tree =government person.n.01 }
  fight.v.04: { object: =disease =cancer =corruption =poverty =crime =terrorism }
  fire.v.04: { object: worker.n.01 }
  follow.v.05: { object: =pattern }
  force.v.01: { object: =door =lock =smile }
  form.v.01: { object: organization.n.01 =line =circle =habit }
  found.v.01: { object: =city =colony }
  frame.v.03: { object: person.n.01 }
  get_on.v.01: { object: person.n.01 }
  govern.v.03: { object: act.n.02 process.n.06 }
  handle.v.01: { object: =data =request =error }
  hang.v.03: { object: person.n.01 }
  hear.v.03: { object: =case =appeal }
  honor.v.01: { object: =commitment =obligation }
  invite.v.02: { object: =application =comment }
  join.v.01: { object: =club =company =union =alliance }
  judge.v.05: { object: =criminal =defendant =case }
  launch.v.01: { object: =missile =product =website =project =company }
  lead.v.07: { object: social_group.n.01 }
  leave.v.08: { object: =school =company }
  make.v.01:
    object: >-
      =journey =trip =appointment =arrangement =comparison =assumption =observation =request =purchase =payment
      =investment =donation =prediction =announcement =remark =apology =calculation =measurement
  make.v.24: { object: =error }
  manage.v.02: { object: =company =hotel =restaurant =shop }
  name.v.03: { object: =successor }
  nurture.v.02: { object: person.n.01 }
  observe.v.05: { object: =rule =law =custom =silence }
  observe.v.06: { object: =feast =holiday =festival =anniversary }
  offer.v.03: { object: =help =assistance }
  offer.v.10: { object: =explanation =solution }
  operate.v.01: { object: organization.n.01 }
  poison.v.01: { object: =mind }
  post.v.06: { object: =message =photo =comment =video }
  practice.v.01: { object: =medicine =law }
  practice.v.04: { object: =religion }
  promote.v.02: { object: person.n.01 }
  push.v.07: { object: =reform =agenda =policy }
  redeem.v.01: { object: =coupon }
  register.v.01: { object: =complaint }
  release.v.02: { object: =prisoner =suspect =report =statement =result =figure =film =video =photo =document }
  remove.v.02: { object: =president =official }
  represent.v.03: { object: social_group.n.01 =country }
  restore.v.01: { object: =power =service }
  restore.v.05: { object: =order =peace =confidence =trust =health }
  risk.v.01: { object: =life }
  run.v.04: { object: =shop =restaurant =hotel =farm =factory }
  save.v.01: { object: =life =face }
  set_up.v.01: { object: =account =software =meeting =tent }
  spoil.v.04: { object: =child }
  stake.v.01: { object: =claim }
  steer.v.03: { object: intangible social_group.n.01 }
  stop.v.03: { object: =game }
  support.v.03: { object: =candidate =idea =proposal =policy =view =party =plan =government }
  take_on.v.02: { object: =worker =staff }
  take_over.v.02: { object: =city =building }
  take_up.v.05: { object: =post =position =job }
  test.v.01: { object: =hypothesis =theory }
  test.v.02: { object: =blood =sample =patient }
  throw_out.v.01: { object: person.n.01 }
  treat.v.01: { object: =guest }
  try.v.02: { object: =method }
  try.v.03: { object: =case }
  violate.v.02: { object: =airspace }
  visit.v.01: { object: =patient }
  waive.v.01: { object: =fee }
  watch.v.02: { object: =child =situation }
  work.v.01: { sole: drug.n.01 =phone, object: =miracle =wonder machine.n.01 }
  work.v.03: { sole: =plan =method =idea =strategy }
