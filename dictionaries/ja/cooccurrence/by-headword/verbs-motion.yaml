# Words that English verbs of motion take with certain partners.
cooccurrence:
  agent:
    進歩する@advance: technology.n.01 science.n.01
    届く@arrive: letter.n.01*2 package.n.02*2 news.n.01*2 mail.n.01*2
    決裂する@break_down: talk.n.01*2 negotiation.n.01*2
    倒れる@collapse: person.n.01
    決裂する@collapse: talk.n.01*2 negotiation.n.01*2
    破綻する@collapse: bank.n.02*2 company.n.01*2
    下がる@come_down: price.n.02*2
    持ち上がる@come_up: problem.n.01*2 issue.n.01*2 question.n.01*2
    生える@come_up: plant.n.02
    近づく@come_up: person.n.01
    やむ@drop: wind.n.01
    切れる@drop: connection.n.01 call.n.01
    漏れる@escape: gas.n.02*2 water.n.01*2
    膨張する@expand: substance.n.01 universe.n.01
    下がる@fall: price.n.02*2 temperature.n.01*2 rate.n.01*2 rate.n.02*2 level.n.02*2
    下落する@fall: market.n.01*2 share.n.02*2 stock.n.01*2
    散る@fall: leaf.n.01*2 petal.n.01*2 blossom.n.01*2
    減る@fall: number.n.01*2 sale.n.02*2 population.n.04*2 profit.n.01*2
    訪れる@fall: night.n.01*2 darkness.n.01*2 silence.n.01*2
    ダウンする@go_down: server.n.03 system.n.01 network.n.01
    下がる@go_down: price.n.02*2 temperature.n.01*2 rate.n.01*2
    停止する@go_down: server.n.03*2 system.n.01*2
    消える@go_out: cigarette.n.01 fire.n.03 light.n.01
    急上昇する@jump: price.n.02 sale.n.01 rate.n.01
    晴れる@lift: fog.n.01 mist.n.01
    移動する@migrate: cell.n.02*2 animal.n.01
    成立する@pass: law.n.01 bill.n.01
    過ぎる@pass: storm.n.01
    強まる@pick_up: wind.n.01*2
    急落する@plunge: stock.n.01 price.n.02 sale.n.01 rate.n.01
    増える@rise: number.n.01*2 sale.n.02*2 population.n.04*2
    強まる@rise: wind.n.01
    立ち上る@rise: smoke.n.01*2
    流れる@roll: tear.n.01*2
    鳴る@roll: thunder.n.02*2
    動く@run: job.n.01 process.n.01 software.n.01 task.n.01
    運行する@run: bus.n.01*2
    揺らす@shake: ground.n.01 building.n.01 earth.n.01 house.n.01 tree.n.01
    震える@shake: voice.n.01
    やむ@stop: rain.n.01*2 snow.n.01*2 wind.n.01*2
    変わる@turn: tide.n.01*2
  goal:
    出発する@leave: location.n.01 structure.n.02
  object:
    前進させる@advance: career.n.01*2 cause.n.01*2
    高める@boost: morale.n.01*2 confidence.n.01*2 image.n.03*2 immunity.n.02*2
    伝える@bring: news.n.01*2
    復活させる@bring_back: tradition.n.01*2 penalty.n.01*2
    連れ戻す@bring_back: person.n.01
    撃墜する@bring_down: plane.n.01*2
    もたらす@bring_in: money.n.01*2 revenue.n.01*2 profit.n.01*2
    呼ぶ@bring_in: person.n.01
    越える@clear: hurdle.n.01*2
    よぎる@cross: mind.n.01*2
    越える@cross: line.n.02*2 threshold.n.02*2 boundary.n.01*2
    頓挫させる@derail: intangible
    促進する@drive: change.n.01*2 innovation.n.01*2 demand.n.01*2 economy.n.01*2 proliferation.n.01*2 growth.n.01
    動かす@drive: machine.n.01*2 turbine.n.01*2
    やめる@drop: course.n.01 subject.n.04*2
    下げる@drop: price.n.02
    下ろす@drop: anchor.n.01*2
    投下する@drop: bomb.n.01*2
    断念する@drop: plan.n.01*2 idea.n.01*2
    落とす@drop: artifact.n.01
    揚げる@fly: kite.n.03*2 flag.n.01*2
    ついていく@follow: person.n.01 animal.n.01
    達する@hit: bottom.n.01*2 peak.n.01*2 high.n.01*2
    獲得する@land: job.n.01*2 contract.n.01*2 role.n.01*2
    釣り上げる@land: fish.n.01*2
    主導する@lead: effort.n.01*2 investigation.n.02*2 campaign.n.02*2
    送る@lead: life.n.01 life.n.03
    進める@lead: discussion.n.02*2
    出る@leave: structure.n.01 home.n.01*2
    別れる@leave: spouse.n.01 lover.n.01
    去る@leave: country.n.02 country.n.01
    残す@leave: >-
      mark.n.02*2 mark.n.04*2 impression.n.01*2 legacy.n.01*2 note.n.01*2 note.n.02*2 scar.n.01*2 fortune.n.02*2
      food.n.01*2
    置く@leave: tip.n.01*2 tip.n.03*2 tip.n.02
    離れる@leave: country.n.01*2 country.n.02*2 city.n.01*2 town.n.01*2
    上げる@lift: head.n.01 face.n.01 hand.n.01 arm.n.01 eye.n.01
    解除する@lift: ban.n.01 sanction.n.02
    会談する@meet: president.n.03*2 minister.n.02*2
    対処する@meet: challenge.n.01*2
    迎える@meet: death.n.01*2 end.n.02*2
    休む@miss: school.n.01 work.n.01
    外す@miss: target.n.01
    間に合わない@miss: deadline.n.01
    乗る@mount: horse.n.01*2 bicycle.n.01*2
    動かす@move: artifact.n.01 body_part.n.01
    移動する@move: computer_file.n.01 file.n.90 folder.n.90 data.n.01 cursor.n.01
    切り抜ける@navigate: intangible
    分ける@part: hair.n.01*2
    下す@pass: judgment.n.01*2
    採択する@pass: resolution.n.01*2
    通り過ぎる@pass: structure.n.01
    取る@pick_up: phone.n.01*2 receiver.n.01*2
    身につける@pick_up: language.n.01*2 skill.n.01*2 habit.n.01*2
    かける@pour: sauce.n.01 blanket.n.01 syrup.n.01
    入れる@pour: tea.n.01
    抜く@pull_out: tooth.n.01*2
    撤退させる@pull_out: troop.n.01*2
    プッシュする@push: commit.n.90 branch.n.90 code.n.03
    押し上げる@push: price.n.02*2
    推進する@push: plan.n.01*2 idea.n.01*2
    進出する@reach: final.n.01 semifinal.n.01
    折り返す@return: call.n.01
    返す@return: value.n.01 value.n.02 favor.n.01
    返品する@return: product.n.01 merchandise.n.01 item.n.01
    揺るがす@rock: intangible country.n.01*2 city.n.01*2
    振る@roll: dice.n.01*2
    出す@run: fever.n.01*2
    動かす@run: server.n.03
    実行する@run: command.n.01 command.n.07 query.n.90 script.n.01 test.n.03*2
    沸かす@run: bath.n.02*2
    済ませる@run: errand.n.01*2
    経営する@run: shop.n.01*2 restaurant.n.01*2 hotel.n.01*2 farm.n.01*2 factory.n.01*2
    走らせる@run: horse.n.01*2 finger.n.01*2
    走る@run: marathon.n.02*2 race.n.02*2
    運営する@run: institution.n.01 website.n.01*2
    走らせる@sail: boat.n.01*2 ship.n.01*2
    つぎ込む@sink: money.n.01*2
    遅らせる@stall: intangible
    張る@stretch: rope.n.01*2
    拡大解釈する@stretch: rule.n.01*2 definition.n.01*2
    削除する@take_down: post.n.03*2 video.n.02*2 website.n.01*2
    めくる@turn: page.n.01
    出す@turn: profit.n.01
    迎える@turn: age.n.01*2
    めくる@turn_over: page.n.01*2
    散歩させる@walk: dog.n.01
    取り下げる@withdraw: application.n.02*2 complaint.n.03*2
    撤退させる@withdraw: troop.n.01*2 force.n.01*2
  place:
    いる@stay: home.n.01 house.n.01
  source:
    落ちる@fall: artifact.n.01*30 tree.n.01*9 geological_formation.n.01*9 horse.n.01*9
