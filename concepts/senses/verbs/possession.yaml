# The senses of verbs of possession: which is the everyday one, and what tells them apart.
concepts:
  hand_in.v.90: { parent: give.v.03, gloss: give to the person in charge }
everyday: >-
  amass.v.02 assign.v.02 bank.v.06 capitalise.v.02 charge.v.03 charter.v.03 compensate.v.02 conquer.v.02 conserve.v.02
  consign.v.02 deposit.v.02 discount.v.02 dispose.v.02 encounter.v.02 flourish.v.02 foreclose.v.02 fund.v.03
  furnish.v.02 give.v.03 give_out.v.02 hijack.v.02 hold_over.v.02 impose.v.03 index.v.02 interchange.v.02 knock_off.v.02
  lend.v.02 liquidate.v.02 load.v.03 pass_on.v.02 pay_off.v.02 possess.v.02 preserve.v.03 share.v.02 spare.v.03
  spend.v.02 subscribe.v.05 subsidise.v.02 take_back.v.02 thrive.v.02 throw_out.v.02 tip.v.03 transfer.v.02 turn_in.v.02
  value.v.02
fillers:
  absorb.v.03: { object: cost.n.01 }
  accept.v.02: { object: term.n.03 gift.n.01 money.n.01 }
  accept.v.06: { object: responsibility.n.01 }
  adopt.v.01: { object: policy.n.01 policy.n.02 method.n.01 plan.n.01 }
  apply.v.06: { object: pressure.n.01 }
  assume.v.04: { object: responsibility.n.01 debt.n.01 }
  assume.v.06: { object: power.n.01 }
  bear.v.06: { object: cost.n.01 responsibility.n.01 }
  blow.v.09: { object: money.n.01 }
  cash.v.01: { object: check.n.01 }
  cast.v.02: { object: vote.n.01 }
  charge.v.03: { object: fee.n.01 money.n.01 }
  check.v.12: { object: baggage.n.01 }
  collect.v.02: { object: tax.n.01 rent.n.01 fee.n.01 }
  collect.v.05: { object: garbage.n.01 }
  communicate.v.03: { object: disease.n.01 }
  confer.v.02: { object: award.n.02 }
  conquer.v.02: { object: country.n.02 }
  deal.v.05: { object: playing_card.n.01 }
  decline.v.02: { object: invitation.n.01 offer.n.02 }
  deny.v.03: { object: request.n.01 }
  deposit.v.02: { object: money.n.01 cash.n.01 check.n.01 }
  draw.v.13: { object: money.n.01 }
  earn.v.02: { object: degree.n.03 }
  fail.v.09: { agent: bank.n.02 company.n.01 }
  fall.v.09: { agent: fortress.n.01 city.n.01 }
  furnish.v.01: { object: evidence.n.01 information.n.01 proof.n.01 }
  gain.v.02: { object: support.n.01 trust.n.03 independence.n.01 }
  get.v.09: { object: score.n.03 }
  give.v.01: { object: chance.n.01 opportunity.n.01 permission.n.01 right.n.01 }
  give.v.04: { object: information.n.01 answer.n.01 advice.n.01 }
  give.v.08: { object: present.n.02 gift.n.01 }
  give.v.17: { object: key.n.01 }
  give.v.19: { object: injection.n.03 }
  heat.v.02: { object: room.n.01 house.n.01 }
  hold.v.09: { object: title.n.04 office.n.03 position.n.06 }
  impose.v.03: { object: tax.n.01 fine.n.01 sanction.n.02 }
  keep.v.03: { object: receipt.n.02 change.n.08 money.n.01 }
  keep.v.17: { object: food.n.01 food.n.02 medicine.n.02 }
  leave.v.10: { object: fortune.n.02 }
  lose.v.04: { object: key.n.01 wallet.n.01 ticket.n.01 passport.n.01 passport.n.02 umbrella.n.01 }
  maintain.v.02: { object: machine.n.01 road.n.01 building.n.01 }
  make.v.10: { object: money.n.01 profit.n.01 }
  offer.v.05: { object: apology.n.01 advice.n.01 }
  offer.v.07: { object: price.n.02 }
  pass.v.05: { object: book.n.01 message.n.01 plate.n.04 bread.n.01 salt.n.02 sugar.n.01 }
  pass.v.20: { object: ball.n.01 }
  pay.v.01: { object: amount.n.01 }
  pay.v.03: { object: debt.n.02 loan.n.01 }
  pick_up.v.06: { object: speed.n.01 }
  present.v.06: { object: award.n.02 }
  present.v.07: { object: gift.n.01 }
  push.v.90: { object: commit.n.90 branch.n.90 }
  raise.v.04: { object: money.n.01 fund.n.01 }
  realize.v.04: { object: profit.n.01 }
  reap.v.02: { object: benefit.n.02 profit.n.01 reward.n.01 reward.n.02 }
  recover.v.01: { object: money.n.01 property.n.01 data.n.01 }
  refund.v.01: { object: amount.n.01 }
  refuse.v.02: { object: offer.n.02 invitation.n.01 }
  return.v.02: { object: book.n.01 money.n.01 }
  return.v.90: { agent: function.n.90 method.n.90, object: string.n.90 }
  save.v.05: { object: money.n.01 }
  save.v.09: { object: energy.n.01 water.n.01 electricity.n.02 }
  seize.v.03: { object: territory.n.01 power.n.01 }
  seize.v.04: { object: drug.n.01 property.n.01 asset.n.01 }
  spend.v.02: { object: money.n.01 }
  strike.v.12: { object: oil.n.01 gold.n.03 }
  subscribe.v.05: { object: magazine.n.01 newspaper.n.01 }
  support.v.02: { object: family.n.01 }
  take.v.02: { object: time_period.n.01 time_unit.n.01 time.n.02 }
  take.v.21: { object: fortress.n.01 city.n.01 }
  take_over.v.05: { object: company.n.01 }
  transmit.v.01: { object: disease.n.01 virus.n.01 }
  turn_down.v.01: { object: offer.n.02 invitation.n.01 }
  wield.v.01: { object: power.n.01 influence.n.01 influence.n.02 }
  win.v.02: { object: prize.n.01 award.n.02 }
  withdraw.v.04: { object: product.n.01 }
cues:
  abandon.v.01: { object: =hope =idea }
  accept.v.02: { object: =gift =money =bribe }
  accept.v.06: { object: =job }
  acquire.v.05: { object: =resistance =mutation }
  adopt.v.01: { object: =resolution =declaration =attitude =approach =stance }
  adopt.v.02: { object: =alphabet =custom =style =technology }
  apply.v.06: { object: =brake =heat =force }
  assume.v.04: { object: =responsibility =role }
  change.v.07: { object: =tire =oil }
  check.v.12: { object: =baggage =luggage }
  collect.v.01: { object: =sample =blood =data }
  collect.v.05: { object: =garbage }
  distribute.v.04: { object: =food =leaflet =copy }
  draw.v.02: { object: =money =lesson =inspiration }
  earn.v.01: { object: =degree =living }
  earn.v.02: { object: =respect =reputation =trust }
  exchange.v.01: { object: =word =glance =greeting }
  fail.v.09: { sole: =bank }
  fall.v.09: { sole: =city }
  find.v.01: { agent: =study =survey =research }
  find.v.10: { object: =meaning =hope }
  fuel.v.01: { object: conveyance.n.03 }
  gain.v.01: { object: =experience }
  gain.v.02: { object: =independence }
  get.v.09: { object: =degree =license }
  give.v.01: { object: attribute.n.02 cognition.n.01 feeling.n.01 =power =chance =opportunity =right =impression =food }
  give.v.03: { object: =permission =signal =instruction =verdict }
  give_up.v.01: { object: =right =claim }
  give_up.v.05: { object: =seat }
  grant.v.01: { object: =visa }
  hold_up.v.04: { object: =bank }
  impose.v.03: { object: =sanction =fine =penalty =tax =restriction }
  keep.v.03: { object: =flower }
  load.v.03: { near: computing =page =file =data }
  locate.v.01: { object: =source }
  lose.v.01: { object: relative.n.01 =balance }
  lose.v.04: { object: =key =wallet =passport =ticket =umbrella =bag }
  maintain.v.02: { object: =machine =car =road =equipment }
  maintain.v.05: { object: =balance =contact =silence =distance =temperature }
  net.v.01: { object: =profit }
  obtain.v.01: { object: =license =visa =permit =degree }
  offer.v.01: { object: =prayer =sacrifice }
  possess.v.02: { object: attribute.n.02 person.n.01 }
  pour.v.05: { object: =money }
  present.v.07: { object: =award =gift =prize }
  preserve.v.02: { object: =environment =forest =nature }
  recover.v.01: { object: =money =consciousness }
  recover.v.05: { object: =body =debt }
  recruit.v.02: { object: =volunteer =participant }
  render.v.02: { object: =service =assistance }
  return.v.02: { object: artifact.n.01 =money =favor }
  rob.v.01: { object: =bank =store =train }
  sacrifice.v.01: { object: animal.n.01 }
  save.v.04: { object: =water =electricity =cost =space }
  secure.v.01: { object: =border =agreement =support =approval }
  seek.v.01: { object: =election }
  seize.v.03: { object: =city =building }
  seize.v.04: { object: =drug =weapon =asset =document }
  seize.v.05: { object: =power =control }
  share.v.03: { object: feeling.n.01 }
  share.v.04: { object: food.n.01 food.n.02 }
  spare.v.03: { object: =life =effort =expense }
  spend.v.02: { object: possession.n.02 =money =dollar }
  strike.v.12: { object: =oil =gold }
  strip.v.01: { object: =title =citizenship =right }
  support.v.02: { object: =family =project =effort =development =research }
  surrender.v.02: { object: =weapon =territory }
  take.v.02: { object: =effort }
  take.v.21: { object: =life }
  take.v.23: { object: =advice }
  take_out.v.04: { object: =patent }
  take_out.v.08: { object: =money }
  take_over.v.05: { object: =company =firm =bank }
  tip.v.03: { object: =balance }
  trade.v.01: { object: =insult =blow }
  turn_in.v.02: { object: =report =homework =paper }
  turn_over.v.01: { object: =suspect =document }
  wield.v.01: { object: =influence }
  win.v.02: { object: =money }
  withdraw.v.09: { object: =money =cash }
  yield.v.04: { object: =seat }
  yield.v.10: { object: =profit }
