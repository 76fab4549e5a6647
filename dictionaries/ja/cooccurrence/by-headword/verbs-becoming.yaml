# Words that English verbs of becoming take with certain partners.
cooccurrence:
  agent:
    高齢化する@age: population.n.04 society.n.01
    壊れる@break: device.n.01
    たまる@build_up: stress.n.02*2 dust.n.01*2 pressure.n.01*2
    クラッシュする@crash: app.n.90
    低下する@decline: rate.n.01*2 quality.n.02*2 level.n.02*2
    衰退する@decline: industry.n.01*2 empire.n.01*2
    切れる@die: battery.n.02*2 phone.n.01
    枯れる@die: plant.n.02
    止まる@die: engine.n.01*2
    消える@die: fire.n.03*2
    あせる@fade: color.n.01*2
    消えていく@fade: voice.n.01*2 sound.n.01*2
    フリーズする@freeze: screen.n.03 computer.n.01 software.n.01
    消える@go: pain.n.01*2
    伸びる@grow: hair.n.01*2 sale.n.02*2 sale.n.01 profit.n.01
    増える@grow: number.n.01*2 population.n.04*2 population.n.01*2 demand.n.01*2
    増殖する@grow: cell.n.02*2 bacteria.n.01*2 tumor.n.01*2
    成長する@grow: economy.n.01*2 company.n.01*2 market.n.01*2
    高まる@grow: concern.n.02*2 interest.n.01*2 tension.n.01*2 fear.n.01*2 pressure.n.01*2
    向上する@improve: quality.n.02*2 skill.n.01*2
    回復する@improve: health.n.01*2 weather.n.01*2
    上がる@increase: price.n.02*2 temperature.n.01*2 rate.n.01*2 level.n.02*2
    高まる@increase: tension.n.01*2 risk.n.01*2
    高まる@mount: pressure.n.01*2 pressure.n.02*2 tension.n.01*2 concern.n.02*2
    進行する@progress: disease.n.01
    上昇する@rise: market.n.01*2 share.n.02*2 stock.n.01*2
    減少する@shrink: population.n.04*2
    色づく@turn: leaf.n.01
  object:
    入れる@add: sugar.n.01 salt.n.02 milk.n.01 money.n.01 water.n.01 gasoline.n.01 ice.n.01 flavorer.n.01
    足す@add: number.n.02 number.n.01
    追加する@add: user.n.90 item.n.01 computer_file.n.01 file.n.90 feature.n.01 comment.n.01
    壊す@break_down: door.n.01*2 wall.n.01*2 barrier.n.01*2
    下げる@bring_down: price.n.02*2 cost.n.01*2 rate.n.01*2
    増強する@build_up: force.n.01*2 army.n.01*2
    蓄える@build_up: strength.n.01*2 reserve.n.02*2
    解読する@crack: code.n.03*2 code.n.02*2
    飛ばす@crack: joke.n.01*2
    落とす@decrease: speed.n.01
    向上させる@enhance: image.n.03*2
    伝える@extend: invitation.n.01*2 thanks.n.01*2
    延長する@extend: stay.n.01 visa.n.01 deadline.n.01*2 contract.n.01*2
    拡大する@extend: influence.n.02*2
    冷凍する@freeze: food.n.02 food.n.01
    凍結する@freeze: asset.n.01*2 price.n.02*2 wage.n.01*2 account.n.90*2 program.n.07*2
    焼く@fry: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    焼く@grill: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    伸ばす@grow: hair.n.01*2
    培養する@grow: cell.n.02*2 bacteria.n.01*2
    硬化させる@harden: attitude.n.01*2 stance.n.02*2 position.n.01*2
    上げる@increase: >-
      price.n.02*2 speed.n.01*2 temperature.n.01*2 level.n.02*2 rate.n.01*2 profit.n.01 net_income.n.01 price.n.01
      cost.n.01 pressure.n.01 rate.n.02 tax.n.01 wage.n.01 level.n.01 efficiency.n.01 productivity.n.01 rent.n.01
      fare.n.02 fee.n.01 interest_rate.n.01 blood_pressure.n.01 volume.n.06
    大きくする@increase: size.n.01*2
    強める@increase: power.n.01*2
    高める@increase: >-
      risk.n.01*2 efficiency.n.01*2 productivity.n.01*2 ability.n.01*2 awareness.n.01*2 possibility.n.01*2
      activity.n.01*2
    被る@incur: loss.n.01*2
    上げる@raise: head.n.01*2
    引き上げる@raise: rate.n.01*2 wage.n.01*2 salary.n.01*2 fee.n.01*2
    招く@raise: suspicion.n.01*2 doubt.n.01*2
    発生させる@raise: error.n.06
    示す@raise: concern.n.02
    飼育する@raise: cattle.n.01*2 livestock.n.01 poultry.n.01 animal.n.01
    下げる@reduce: price.n.02*2 risk.n.01*2 temperature.n.01*2 level.n.02*2 rate.n.01*2 pressure.n.01*2
    削減する@reduce: cost.n.01*2 emission.n.01*2
    和らげる@reduce: pain.n.01*2 stress.n.02*2
    小さくする@reduce: size.n.01*2
    落とす@reduce: speed.n.01*2
    軽くする@reduce: weight.n.01*2 burden.n.01*2
    いる@roast: nut.n.01 bean.n.01 sesame_seed.n.01
    塗り替える@shatter: record.n.01*2
    変える@switch: job.n.01 channel.n.07
    削減する@trim: possession.n.02 workforce.n.01*2
