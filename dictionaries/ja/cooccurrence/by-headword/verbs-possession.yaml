# Words that English verbs of possession take with certain partners.
cooccurrence:
  agent:
    明らかにする@find: report.n.01 study.n.01*2 survey.n.01*2 research.n.01*2
    読み込まれる@load: page.n.01
    負ける@lose: team.n.01*0.001 player.n.01*0.001 contestant.n.01*0.001
    報われる@pay_off: effort.n.01 work.n.01
  cause:
    起訴する@charge: crime.n.01 fraud.n.01
  object:
    受け取る@accept: gift.n.01*2 money.n.01*2 bribe.n.01*2
    獲得する@acquire: resistance.n.01*2 mutation.n.02*2
    習得する@acquire: skill.n.01 language.n.01
    買収する@acquire: company.n.01 firm.n.01
    取る@adopt: attitude.n.01*2 approach.n.01*2 stance.n.02*2
    採択する@adopt: resolution.n.01*2 declaration.n.01*2
    かける@apply: brake.n.01*2 heat.n.01*2 pressure.n.02 pressure.n.01
    加える@apply: force.n.01*2
    する@cast: vote.n.01
    預ける@check: luggage.n.01 baggage.n.01
    収集する@collect: data.n.01*2
    回収する@collect: garbage.n.01*2
    採取する@collect: sample.n.01*2 blood.n.01*2
    引き出す@draw: money.n.01*2 lesson.n.01*2
    得る@draw: inspiration.n.01*2
    取得する@earn: degree.n.01*2 degree.n.03*2
    得る@earn: respect.n.03*2 reputation.n.01*2 trust.n.02*2 trust.n.01 trust.n.03 trust.n.05 respect.n.01 respect.n.02
    立てる@earn: living.n.01*2
    交わす@exchange: word.n.01*2 glance.n.01*2 greeting.n.01*2
    獲得する@gain: independence.n.01*2
    積む@gain: experience.n.01*2
    取る@get: degree.n.03
    受ける@get: treatment.n.01*2 education.n.01*2
    受け取る@get: error.n.06 email.n.01 notification.n.02 response.n.01
    得る@get: result.n.01
    見つける@get: job.n.01*2
    かける@give: call.n.01 telephone_call.n.01
    する@give: >-
      lecture.n.01 explanation.n.01 advice.n.01 answer.n.01 kiss.n.01 hug.n.01 talk.n.01 talk.n.04 injection.n.03
      massage.n.01 warning.n.01*2 lesson.n.01 speech.n.01*2 discount.n.01
    下す@give: verdict.n.01*2
    与える@give: >-
      attribute.n.02 cognition.n.01 feeling.n.01 power.n.01*2 chance.n.01*2 opportunity.n.01*2 right.n.01*2
      impression.n.01*2 permission.n.01*2 food.n.01*2
    出す@give: >-
      permission.n.01*2 signal.n.01*2 instruction.n.01*2 statement.n.01 exception.n.01 exception.n.02 order.n.01
      hint.n.01 homework.n.01*2
    挙げる@give: example.n.01 reason.n.01
    開く@give: >-
      party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02
      seminar.n.01
    放棄する@give_up: right.n.01*2 claim.n.02*2
    かなえる@grant: request.n.02 wish.n.01
    発給する@grant: visa.n.01*2
    認める@grant: request.n.01 permission.n.01 right.n.01 asylum.n.01
    いる@have: person.n.01
    する@have: >-
      walk.n.01 walk.n.04 nap.n.04 nap.n.01 trip.n.01 journey.n.01 tour.n.01 stroll.n.01 guess.n.01 promise.n.01
      speech.n.01 effort.n.01 effort.n.02 choice.n.02 choice.n.01 suggestion.n.01 suggestion.n.02 proposal.n.01
      reservation.n.05 reservation.n.06 appointment.n.02 excuse.n.01 request.n.01 comment.n.01 remark.n.01
      discovery.n.01 announcement.n.01 presentation.n.01 presentation.n.02 prediction.n.01 preparation.n.01
      contribution.n.01 investment.n.01 payment.n.01 purchase.n.01 apology.n.01 attempt.n.01 offer.n.01 offer.n.02
      mess.n.01 homework.n.01 conversation.n.01 discussion.n.02 fight.n.02 quarrel.n.01 argument.n.02 picnic.n.03
    開く@have: >-
      party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02
      seminar.n.01
    科す@impose: sanction.n.02*2 fine.n.01*2 penalty.n.01*2
    課す@impose: tax.n.01*2 restriction.n.01*2
    食器を入れる@load: dishwasher.n.01
    突き止める@locate: source.n.01*2
    亡くす@lose: relative.n.01
    失う@lose: entity.n.01*0.2
    崩す@lose: balance.n.01*2
    取得する@obtain: license.n.01*2 visa.n.01*2 permit.n.01*2 degree.n.01*2 degree.n.03*2
    ささげる@offer: prayer.n.01*2 sacrifice.n.01*2
    勧める@offer: tea.n.01 beverage.n.01 seat.n.01 seat.n.03 chair.n.01
    申し出る@offer: help.n.01 assistance.n.01 resignation.n.02
    する@pay: visit.n.01
    払う@pay: respect.n.03
    支払う@pay: bill.n.02 invoice.n.01 fee.n.01
    持つ@possess: attribute.n.02 person.n.01
    保護する@preserve: environment.n.01*2 forest.n.01*2 nature.n.03*2
    受ける@receive: act.n.02 attention.n.01*2 damage.n.01*2 criticism.n.01*2 injury.n.01*2 call.n.01*2 distinction.n.01*2
    取り戻す@recover: money.n.01*2 consciousness.n.01*2
    回収する@recover: body.n.01*2 body.n.03*2 debt.n.01*2
    復元する@recover: data.n.01 file.n.90 computer_file.n.01 password.n.01
    襲う@rob: bank.n.02*2 store.n.01*2 train.n.01*2
    ささげる@sacrifice: animal.n.01
    取り付ける@secure: agreement.n.01*2 support.n.01*2 approval.n.01*2
    守る@secure: border.n.01*2
    施錠する@secure: door.n.01
    探す@seek: job.n.01*2
    目指す@seek: election.n.01*2
    分担する@share: cost.n.01
    助ける@spare: life.n.03*2
    惜しむ@spare: effort.n.01*2 expense.n.01*2
    使う@spend: possession.n.02 money.n.01*2 dollar.n.01*2
    保存する@store: data.n.01 information.n.01 computer_file.n.01 file.n.90 password.n.01 food.n.01 food.n.02
    掘り当てる@strike: oil.n.01*2 gold.n.03*2
    剥奪する@strip: title.n.02*2 citizenship.n.01*2 right.n.01*2
    養う@support: family.n.01*2
    要する@take: effort.n.01*2
    崩す@tip: balance.n.01*2
    交わす@trade: insult.n.01*2 blow.n.01*2
    転送する@transfer: file.n.90 data.n.01 call.n.01 computer_file.n.01
    送金する@transfer: money.n.01
    提出する@turn_in: report.n.01*2 homework.n.01*2 paper.n.01*2
    引き渡す@turn_over: suspect.n.01*2 document.n.01*2
    行使する@wield: influence.n.02*2 influence.n.01*2
    譲る@yield: seat.n.01*2
