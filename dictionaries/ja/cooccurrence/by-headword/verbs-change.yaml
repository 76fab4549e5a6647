# Words that English verbs of change take with certain partners.
cooccurrence:
  agent:
    飛ぶ@blow: fuse.n.01*2
    下がる@break: fever.n.01
    伝わる@break: news.n.01
    張り裂ける@break: heart.n.01*2
    明ける@break: day.n.01*2 dawn.n.01*2
    勃発する@break_out: war.n.01
    ともる@burn: lamp.n.01*2 candle.n.01*2
    つく@come_on: light.n.01
    咲く@come_out: flower.n.01*2
    発売される@come_out: book.n.01*2 album.n.01*2 product.n.01*2
    冷める@cool: soup.n.01 tea.n.01 coffee.n.01
    勃発する@erupt: violence.n.01*2 war.n.01*2 fighting.n.01*2 conflict.n.01*2
    しおれる@fade: flower.n.01*2
    氾濫する@flood: river.n.01
    起こる@go_on: thing.n.04*2
    上達する@improve: skill.n.01
    良くなる@improve: weather.n.01 health.n.01
    雨漏りする@leak: roof.n.01
    残る@remain: problem.n.01 question.n.01 doubt.n.01 difficulty.n.03 money.n.01 food.n.02 time.n.02 trace.n.02
    照る@shine: sun.n.01*2
    かかる@start: engine.n.01
    出発する@start: animal.n.01
    始まる@start: school.n.01 class.n.02
    発生する@start: fire.n.03
    起動する@start: software.n.01 computer.n.01
    降り出す@start: rain.n.01 snow.n.01
  object:
    整える@adjust: hair.n.01*2 clothes.n.01*2 dress.n.01*2 tie.n.01*2 petal.n.01*2
    吹き消す@blow: candle.n.01
    逃す@blow: chance.n.01*2 opportunity.n.01*2
    やめる@break: habit.n.01
    中断する@break: journey.n.01*2
    伝える@break: news.n.01
    傷つける@break: heart.n.01
    切る@break: rope.n.01 string.n.01 thread.n.01 wire.n.01 chain.n.03 cord.n.01
    壊す@break: device.n.01 computer.n.01
    打開する@break: deadlock.n.01*2
    折る@break: >-
      stick.n.01 stick.n.02 branch.n.02 bone.n.01 pencil.n.01 rib.n.02 tooth.n.01 finger.n.01 neck.n.01 nose.n.01
      chopstick.n.01 leg.n.01*2 arm.n.01*2
    断つ@break: tie.n.01*2
    裏切る@break: trust.n.02*2
    解読する@break: code.n.03
    折る@break_off: branch.n.02*2
    断つ@break_off: relation.n.01*2
    やけどする@burn: finger.n.01*2 hand.n.01*2 tongue.n.01 skin.n.01
    消費する@burn: calorie.n.01
    焦がす@burn: toast.n.01*2
    両替する@change: money.n.01*2
    替える@change: diaper.n.01 bulb.n.02 battery.n.02 tire.n.01 sheet.n.02
    取り除く@clear: obstacle.n.01*2 snow.n.01*2 mine.n.01*2
    完済する@clear: debt.n.01*2
    晴らす@clear: name.n.01*2
    消去する@clear: cache.n.03 screen.n.03 memory.n.04 data.n.01 history.n.01 log.n.90
    鈍らせる@cloud: judgment.n.01*2
    修了する@complete: course.n.01*2
    記入する@complete: form.n.04 form.n.08 questionnaire.n.01
    傷つける@damage: reputation.n.01*2
    損なう@damage: intangible
    そぐ@dampen: intangible
    弱める@dilute: intangible
    抜く@drain: water.n.01*2
    枯渇させる@drain: resource.n.01*2
    終わらせる@end: war.n.01*2 conflict.n.01*2 violence.n.01*2 crisis.n.01*2
    損なう@erode: intangible
    両替する@exchange: money.n.01*2 currency.n.01*2
    埋める@fill: vacancy.n.01*2 hole.n.01*2
    記入する@fill: form.n.04 form.n.08 questionnaire.n.01
    調剤する@fill: prescription.n.04*2
    卒業する@finish: school.n.01 college.n.02
    修正する@fix: bug.n.02 error.n.06 mistake.n.01
    据える@fix: gaze.n.01*2 eye.n.01*2
    解決する@fix: problem.n.01 issue.n.01
    持つ@form: opinion.n.01*2
    築く@form: relationship.n.01*2
    発する@give_out: light.n.01*2 heat.n.01*2
    浮き彫りにする@highlight: problem.n.01*2 need.n.01*2 issue.n.01*2
    引き起こす@ignite: intangible
    向上させる@improve: skill.n.01*2 performance.n.05*2 quality.n.02*2 efficiency.n.01*2
    単離する@isolate: protein.n.01*2 cell.n.02*2 compound.n.02*2 dna.n.01*2 rna.n.01*2
    かき立てる@kindle: feeling.n.01
    つける@light: fire.n.03*2
    抑える@limit: damage.n.01*2 impact.n.02*2
    緩和する@loosen: restriction.n.01*2 regulation.n.01*2
    落とす@lower: voice.n.01*2
    修復する@mend: relation.n.01*2 relationship.n.01*2
    調製する@prepare: sample.n.01*2 solution.n.03*2
    費やす@put_in: effort.n.01*2 hour.n.01*2 time.n.02*2
    削除する@remove: file.n.90*2 computer_file.n.01 user.n.90 data.n.01 link.n.06 account.n.90 comment.n.01
    外す@remove: >-
      spectacles.n.01 sunglasses.n.01 goggles.n.01 jewelry.n.01 watch.n.01 necktie.n.01 belt.n.02 seat_belt.n.01
      mask.n.01 mask.n.04 contact_lens.n.01 glove.n.02 scarf.n.01 bandage.n.01 lid.n.02
    抜く@remove: tooth.n.01 weed.n.01 plug.n.05 cork.n.04 nail.n.02
    摘出する@remove: tumor.n.01*2 organ.n.01*2
    脱ぐ@remove: clothing.n.01
    落とす@remove: makeup.n.01 stain.n.01 dirt.n.02
    解任する@remove: president.n.03 official.n.01
    下す@render: verdict.n.01*2 judgment.n.01*2
    修復する@repair: relationship.n.01*2 damage.n.01*2 dna.n.01*2
    交換する@replace: battery.n.02*2 part.n.01*2 part.n.02*2 tire.n.01*2 bulb.n.02*2
    かける@start: engine.n.01*2
    持つ@start: family.n.01
    起こす@start: fire.n.03*2 war.n.01*2 company.n.01*2
    起動する@start: program.n.07 software.n.01 computer.n.01 app.n.90
    中断する@suspend: talk.n.01*2 negotiation.n.01*2
    停止する@suspend: agreement.n.01*2
    外す@take_off: >-
      spectacles.n.01 sunglasses.n.01 goggles.n.01 jewelry.n.01 watch.n.01 necktie.n.01 belt.n.02 seat_belt.n.01
      mask.n.01 mask.n.04 contact_lens.n.01 glove.n.02 scarf.n.01 bandage.n.01 lid.n.02
    出す@take_out: trash.n.01*2 garbage.n.01*2
    受ける@take_out: loan.n.01
    組む@take_out: loan.n.01*2 mortgage.n.01*2
    取り上げる@take_up: issue.n.01*2 case.n.02*2 matter.n.01*2
    強化する@tighten: security.n.01*2 security.n.06*2 control.n.01*2 rule.n.01*2 restriction.n.01*2 sanction.n.02*2
    上げる@turn_up: volume.n.02*2 volume.n.06*2 heat.n.01*2
