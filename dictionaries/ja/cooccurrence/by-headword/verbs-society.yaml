# Words that English verbs of society take with certain partners.
cooccurrence:
  agent:
    解散する@break_up: band.n.05*2 group.n.01*2
    さかのぼる@date: >-
      letter.n.01*2 building.n.01*2 tradition.n.01*2 church.n.02*2 custom.n.01*2 document.n.01*2 painting.n.01*2
    分裂する@divide: cell.n.02
    不作になる@fail: crop.n.02
    故障する@fail: device.n.01
    決裂する@fail: talk.n.01*2 negotiation.n.01*2
    できる@form: ice.n.01 cloud.n.02 crystal.n.01
    総辞職する@resign: government.n.01*2 cabinet.n.02*2
    うまくいく@work: plan.n.01*2 method.n.01*2 idea.n.01*2 strategy.n.01*2
    使える@work: phone.n.01*2
    効く@work: drug.n.01 medicine.n.02 treatment.n.01
  object:
    上げる@achieve: result.n.01
    収める@achieve: success.n.01*2 victory.n.01*2
    実現する@achieve: balance.n.01*2 peace.n.01*2
    果たす@achieve: independence.n.01*2
    得る@attain: intangible
    漏らす@betray: secret.n.01*2
    表す@betray: feeling.n.01
    遮断する@block: signal.n.01*2 light.n.01*2 pathway.n.90*2
    分割する@break_up: company.n.01*2
    キャンセルする@cancel: order.n.01 order.n.13 reservation.n.04 ticket.n.01
    帳消しにする@cancel: debt.n.01*2
    欠航にする@cancel: flight.n.02 flight.n.09
    解約する@cancel: subscription.n.01 contract.n.01 account.n.90 membership.n.01
    抑える@check: growth.n.01*2 spread.n.01*2
    する@commit: suicide.n.01
    コミットする@commit: change.n.01 change.n.03
    犯す@commit: crime.n.01*2 error.n.01*2
    抑える@control: feeling.n.01 inflation.n.01*2 cost.n.01*2 disease.n.01 anger.n.01 pain.n.01
    管理する@control: quality.n.02*2 cost.n.01 weight.n.01 budget.n.01 access.n.02
    規制する@control: traffic.n.01
    調節する@control: temperature.n.01 volume.n.01 speed.n.01
    招く@court: disaster.n.02*2 controversy.n.01*2
    抑える@curb: feeling.n.01
    与える@deal: blow.n.01*2 blow.n.03*2
    配る@deal: card.n.01
    割る@divide: number.n.02 number.n.01
    整える@do: hair.n.01
    守らせる@enforce: rule.n.01*2
    施行する@enforce: law.n.01*2
    確立する@establish: connection.n.01 connection.n.90 relationship.n.01 method.n.01 system.n.02
    築く@establish: relationship.n.01
    設立する@establish: organization.n.01 park.n.02*2 factory.n.01*2
    こじ開ける@force: door.n.01*2 lock.n.01*2
    作る@force: smile.n.01*2
    まとめる@form: opinion.n.01
    作る@form: line.n.02*2 line.n.01*2 circle.n.01*2
    樹立する@form: government.n.01
    結成する@form: organization.n.01
    身につける@form: habit.n.01*2
    建設する@found: city.n.01*2 colony.n.01*2
    規定する@govern: act.n.02 process.n.06
    処理する@handle: data.n.01*2 request.n.02*2 error.n.01*2 error.n.06 exception.n.90 request.n.01
    守る@honor: promise.n.01 contract.n.01 agreement.n.01
    果たす@honor: commitment.n.04*2 obligation.n.01*2
    募る@invite: application.n.02*2 comment.n.01*2
    入る@join: club.n.02*2 company.n.01*2
    加盟する@join: union.n.01*2 alliance.n.01*2
    参加する@join: meeting.n.01 event.n.01 channel.n.07 project.n.01
    発売する@launch: product.n.01*2
    発射する@launch: missile.n.01*2
    立ち上げる@launch: website.n.01*2 project.n.01*2 company.n.01*2
    かける@make: call.n.01 telephone_call.n.01
    する@make: >-
      journey.n.01*2 trip.n.01*2 appointment.n.01*2 appointment.n.02*2 arrangement.n.04*2 arrangement.n.01*2
      comparison.n.01*2 assumption.n.01*2 observation.n.02*2 request.n.02*2 purchase.n.01*2 payment.n.01*2
      investment.n.01*2 donation.n.01*2 prediction.n.01*2 announcement.n.01*2 remark.n.01*2 apology.n.01*2
      calculation.n.01*2 measurement.n.01*2 guess.n.01 promise.n.01 speech.n.01 effort.n.01 effort.n.02 choice.n.02
      choice.n.01 suggestion.n.01 suggestion.n.02 proposal.n.01 reservation.n.05 reservation.n.06 excuse.n.01
      request.n.01 comment.n.01 discovery.n.01 presentation.n.01 presentation.n.02 preparation.n.01 contribution.n.01
      attempt.n.01 offer.n.01 offer.n.02 mess.n.01 visit.n.01
    上げる@make: profit.n.01 net_income.n.01
    入れる@make: coffee.n.01*2 tea.n.01 cocoa.n.01
    出す@make: sound.n.01*2 statement.n.01 exception.n.01 exception.n.02 order.n.01 instruction.n.01
    制定する@make: law.n.02 law.n.01
    描く@make: picture.n.01*2
    整える@make: bed.n.01 hair.n.01
    焼く@make: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    立てる@make: noise.n.01 sound.n.04 sound.n.01
    結ぶ@make: contract.n.01*2 agreement.n.01*2 deal.n.01*2 treaty.n.01 bargain.n.01 bargain.n.02
    遂げる@make: recovery.n.01*2
    経営する@manage: company.n.01*2 hotel.n.01*2 restaurant.n.01*2 shop.n.01*2
    守る@observe: rule.n.01*2 law.n.01*2 custom.n.01*2 silence.n.01*2
    運営する@operate: organization.n.01
    企画する@organize: event.n.01 party.n.04 meeting.n.01 tour.n.01 concert.n.01
    営む@practice: medicine.n.02*2 medicine.n.03*2 law.n.01*2
    推し進める@push: reform.n.01*2 agenda.n.02*2 policy.n.02*2
    達成する@reach: goal.n.01 target.n.05
    引き換える@redeem: coupon.n.01*2
    申し立てる@register: complaint.n.03*2
    リリースする@release: version.n.01 version.n.02 software.n.01 update.n.01
    公開する@release: film.n.01*2 video.n.02*2 photo.n.01*2 document.n.01*2
    発表する@release: report.n.01*2 statement.n.01*2 result.n.01*2 figure.n.03*2 plan.n.01
    釈放する@release: prisoner.n.01*2 suspect.n.01*2
    回復する@restore: order.n.03 confidence.n.01 peace.n.01 trust.n.02
    復旧する@restore: power.n.01*2 service.n.01*2
    かける@risk: life.n.03*2 life.n.04*2
    保つ@save: face.n.01*2
    取っておく@save: seat.n.01 table.n.02
    救う@save: life.n.03*2 life.n.04*2 life.n.08*2
    節約する@save: percent.n.01 monetary_unit.n.01
    張る@set_up: tent.n.01*2
    設定する@set_up: >-
      computer.n.01 account.n.03 server.n.03 network.n.01 device.n.01 account.n.90*2 software.n.01*2 meeting.n.01*2
    停止する@shut_down: reactor.n.02*2 system.n.01*2 machine.n.01*2 computer.n.01*2
    する@stake: claim.n.02*2
    対応する@support: format.n.01 language.n.01 protocol.n.01
    応援する@support: team.n.01
    支援する@support: project.n.01*2 effort.n.01*2 development.n.01*2 research.n.01*2
    停学にする@suspend: student.n.01
    する@take: walk.n.01 walk.n.04 nap.n.04 nap.n.01 trip.n.01 journey.n.01 tour.n.01 stroll.n.01
    下す@take: decision.n.01
    取る@take: approach.n.01*2
    受ける@take: class.n.02 lesson.n.01
    引き受ける@take: risk_factor.n.90*2 job.n.01*2
    握る@take: power.n.01 control.n.01 initiative.n.01 steering_wheel.n.01 rope.n.01
    浴びる@take: shower.n.01*2
    連れていく@take: animal.n.01
    飲む@take: medicine.n.02 pill.n.02 drug.n.01 vitamin.n.01 aspirin.n.01 tablet.n.04
    雇う@take_on: worker.n.01*2 staff.n.01*2
    占拠する@take_over: city.n.01*2 building.n.01*2
    テストする@test: program.n.07 software.n.01 code.n.03
    検査する@test: blood.n.01 water.n.01
    検証する@test: hypothesis.n.01*2 theory.n.01*2
    もてなす@treat: guest.n.01*2
    審理する@try: case.n.03
    試す@try: method.n.01*2
    試着する@try: shoe.n.01 dress.n.01 shirt.n.01
    侵犯する@violate: airspace.n.02*2
    見舞う@visit: patient.n.01*2
    免除する@waive: fee.n.01*2
    動かす@work: machine.n.01
    起こす@work: miracle.n.01*2 wonder.n.01*2
