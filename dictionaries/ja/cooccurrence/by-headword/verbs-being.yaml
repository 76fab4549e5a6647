# Words that English verbs of being take with certain partners.
cooccurrence:
  agent:
    可能にする@allow: instrumentality.n.03 technology.n.01*2 method.n.01*2
    依存する@depend: person.n.01 country.n.02 economy.n.01 organization.n.01
    切れる@expire: license.n.01*2 passport.n.02*2 contract.n.01*2 visa.n.01*2
    つながる@lead: abstraction.n.06
    生存する@survive: cell.n.02*2 patient.n.01*2
    曲がりくねる@wind: path.n.02 road.n.01 river.n.01
  object:
    占める@account_for: percent.n.01 half.n.01 majority.n.01
    両立させる@balance: work.n.01*2 career.n.01*2
    均衡させる@balance: budget.n.01*2
    封じ込める@contain: outbreak.n.01*2 epidemic.n.01*2 fire.n.03*2 fire.n.01*2 spread.n.01*2
    進む@cover: distance.n.01
    取り上げる@feature: person.n.01
    組み立てる@frame: question.n.01*2 argument.n.03*2
    満たす@fulfill: requirement.n.01*2 condition.n.01*2 condition.n.02*2 need.n.01*2 need.n.02*2
    こらえる@hold_back: tear.n.01*2 laughter.n.01*2 anger.n.01*2
    収蔵する@house: collection.n.01*2
    負う@incur: debt.n.01*2 cost.n.01*2
    つける@keep: diary.n.01 record.n.01 journal.n.01 journal.n.02
    取っておく@keep: flower.n.01*2
    続ける@keep_up: work.n.01*2 effort.n.01*2 pressure.n.01*2
    提出する@lodge: appeal.n.01*2 application.n.02*2
    保つ@maintain: balance.n.01*2 contact.n.01*2 silence.n.01*2 distance.n.01*2 temperature.n.01*2
    保守する@maintain: software.n.01 code.n.03 server.n.03 system.n.01
    整備する@maintain: machine.n.01*2 car.n.01*2 road.n.01*2 equipment.n.01*2 vehicle.n.01
    占める@make_up: percent.n.01*2 majority.n.01*2 half.n.01*2
    決める@make_up: mind.n.01
    並ぶ@match: record.n.01*2
    合う@match: color.n.01*2
    必要@need: entity.n.01*99
    占拠する@occupy: structure.n.01 square.n.01*2
    占領する@occupy: city.n.01 country.n.01 territory.n.01
    投げかける@pose: question.n.01*2
    突きつける@pose: challenge.n.01*2
    もたらす@present: problem.n.01*2 challenge.n.01*2 risk.n.01*2 opportunity.n.01*2
    満たす@satisfy: curiosity.n.01*2 need.n.01*2 need.n.02*2 demand.n.01*2 desire.n.01*2
    食い止める@stem: flow.n.01*2 tide.n.01*2 loss.n.01*2
    やめる@stop: activity.n.01
    止める@stop: war.n.01*2 fight.n.02 game.n.01*2
    生き延びる@survive: crash.n.02*2 attack.n.01*2 accident.n.01*2 disaster.n.02*2
    越す@survive: winter.n.01*2
    受ける@sustain: damage.n.01*2 loss.n.01*2
    提出する@table: motion.n.03*2 bill.n.02*2
    理解する@take_in: information.n.01*2
    眺める@take_in: view.n.01*2
    乗り切る@weather: storm.n.01*2 crisis.n.01*2 recession.n.01*2
    比較検討する@weigh: option.n.02*2 risk.n.01*2 cognition.n.01
