# Words that English verbs of creation take with certain partners.
cooccurrence:
  agent:
    焼ける@cook: meat.n.01
    発症する@develop: disease.n.01
    発達する@develop: child.n.01*2 brain.n.01*2 storm.n.01*2
    鳴く@sing: bird.n.01
  object:
    作る@build: model.n.01*2 machine.n.01*2 car.n.01*2 robot.n.01*2 team.n.01*2 community.n.01*2
    建設する@build: factory.n.01*2 dam.n.01*2 plant.n.02*2 plant.n.01*2
    建造する@build: ship.n.01*2
    架ける@build: bridge.n.01*2
    築く@build: trust.n.02 reputation.n.01
    果たす@carry_out: duty.n.01*2 promise.n.01*2
    行う@carry_out: >-
      experiment.n.01*2 research.n.01*2 study.n.01*2 survey.n.01*2 test.n.03*2 investigation.n.02*2 attack.n.01*2
      operation.n.06*2 inspection.n.01*2
    かける@cause: trouble.n.01*2 inconvenience.n.01*2
    与える@cause: damage.n.01*2 pain.n.01*2
    作曲する@compose: music.n.01
    炊く@cook: rice.n.01*2
    焼く@cook: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    写す@copy: answer.n.01 note.n.01
    隠滅する@destroy: evidence.n.01
    駆除する@destroy: pest.n.04*2
    抱く@develop: interest.n.01*2 feeling.n.01*2
    獲得する@develop: resistance.n.01*2 immunity.n.02*2
    立てる@develop: plan.n.01 strategy.n.01
    築く@develop: relationship.n.01*2
    開発する@develop: >-
      artifact.n.01 weapon.n.01*2 technology.n.01*2 vaccine.n.01*2 software.n.01*2 product.n.01*2 method.n.01*2
    指名する@draft: player.n.01*2
    つける@draw: distinction.n.01*2
    招く@draw: criticism.n.01*2
    行う@draw: comparison.n.01*2
    取る@establish: contact.n.01*2
    樹立する@establish: record.n.01*2 government.n.01*2
    結ぶ@establish: tie.n.01*2 tie.n.02*2
    築く@forge: relationship.n.01*2 tie.n.01*2 partnership.n.02*2
    結ぶ@forge: alliance.n.01*2
    かなえる@fulfill: dream.n.01*2 wish.n.01*2
    生む@generate: profit.n.01*2 revenue.n.01*2 income.n.01*2
    生成する@generate: >-
      code.n.03*2 image.n.03*2 data.n.01*2 report.n.01 code.n.01 computer_file.n.01 file.n.90 text.n.01 key.n.01
      password.n.01
    発行する@generate: voucher.n.03*2 ticket.n.01*2
    行う@give: presentation.n.02*2 lecture.n.01*2
    栽培する@grow: plant.n.02 vegetable.n.01
    誘導する@induce: expression.n.01*2 apoptosis.n.01*2 differentiation.n.03*2 activation.n.01*2
    撮る@make: movie.n.01*2
    マウントする@mount: disk.n.04
    描く@paint: picture.n.01*2 portrait.n.02*2
    上演する@perform: play.n.01*2 play.n.02*2 opera.n.01*2
    果たす@perform: function.n.02*2 duty.n.01*2 role.n.01*2
    演奏する@perform: music.n.01 song.n.01
    かける@play: record.n.01*2 record.n.02*2 music.n.01 phonograph_record.n.01 compact_disk.n.01
    出す@produce: sound.n.01*2 report.n.01*2
    生み出す@produce: electricity.n.01 energy.n.01
    生む@produce: profit.n.01*2
    産生する@produce: protein.n.01*2 antibody.n.01*2 hormone.n.01*2 cytokine.n.01*2 enzyme.n.01*2
    発表する@publish: paper.n.05 result.n.01 report.n.01
    建てる@put_up: building.n.01*2 wall.n.01*2 fence.n.01*2
    栽培する@raise: crop.n.02*2
    再開する@renew: effort.n.01*2
    流す@run: water.n.01*2
    作動させる@set_off: alarm.n.03*2 alarm.n.02*2
    設置する@set_up: artifact.n.01 committee.n.01*2
    引き起こす@spark: intangible
    行う@stage: protest.n.02*2 strike.n.01*2 demonstration.n.03*2 attack.n.01*2
    起こす@stage: coup.n.01*2
    呼び起こす@stir: memory.n.01*2 controversy.n.01*2
    作る@write: song.n.01
