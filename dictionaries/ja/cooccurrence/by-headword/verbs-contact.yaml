# Words that English verbs of contact take with certain partners.
cooccurrence:
  agent:
    補償する@cover: insurance.n.01 warranty.n.01
    集まる@gather: people.n.01 crowd.n.01 person.n.01
    固まる@hang: program.n.07 computer.n.01 app.n.90
    施錠される@lock: door.n.01
    公開される@open: film.n.01
    始まる@open: meeting.n.01 conference.n.01
    建つ@stand: building.n.01 house.n.01
  object:
    呼び込む@attract: investment.n.01*2 tourist.n.01*2 customer.n.01*2
    集める@attract: attention.n.01*2 interest.n.01*2
    泡立てる@beat: egg.n.02*2 cream.n.02*2
    ふさぐ@block: way.n.06 view.n.01*2 view.n.02*2 entrance.n.01*2
    ブロックする@block: user.n.90 account.n.90 access.n.01 access.n.02 access.n.04 request.n.90 web_site.n.01
    とかす@brush: hair.n.01*2
    葬る@bury: past.n.01*2
    占領する@capture: city.n.01 town.n.01
    引く@capture: attention.n.01*2 interest.n.01*2
    撮影する@capture: image.n.03
    保有する@carry: gene.n.01*2 virus.n.01*2 mutation.n.02*2
    捕らえる@catch: glimpse.n.01*2
    捕る@catch: ball.n.01*2
    捕捉する@catch: error.n.06 exception.n.90
    拭く@clean: window.n.01*2
    洗う@clean: wound.n.01*2
    磨く@clean: tooth.n.01*2 shoe.n.01*2
    縮める@close: gap.n.02*2 gap.n.01*2
    解約する@close: account.n.03*2 account.n.90
    閉める@close: shop.n.01*2
    制御する@control: device.n.01 process.n.06 car.n.01*2 vehicle.n.01*2 robot.n.01*2
    取材する@cover: story.n.01
    賄う@cover: cost.n.01*2 expense.n.01*2
    つぶす@crush: garlic.n.02*2
    打ち砕く@crush: hope.n.01*2 dream.n.01*2 feeling.n.01
    鎮圧する@crush: rebellion.n.02*2 revolt.n.01*2 protest.n.02*2 uprising.n.01*2
    下げる@cut: price.n.02*2 rate.n.01*2
    削減する@cut: possession.n.02 emission.n.01*2 staff.n.01*2 job.n.01 budget.n.01 spending.n.01
    断つ@cut: tie.n.01*2 tie.n.02*2
    断つ@cut_off: supply.n.03*2 supply.n.01*2 aid.n.02*2 contact.n.01*2
    伝える@deliver: message.n.01*2
    出す@deliver: result.n.01*2
    提供する@deliver: service.n.01*2
    配達する@deliver: mail.n.01*2 package.n.02*2 letter.n.01*2 newspaper.n.01*2 pizza.n.01*2
    台無しにする@destroy: life.n.03*2 career.n.01*2 reputation.n.01*2 chance.n.01*2
    退院させる@discharge: patient.n.01*2
    掘る@drill: well.n.01*2
    開ける@drill: hole.n.01*2
    抜く@extract: tooth.n.01*2
    折る@fold: paper.n.01
    摘む@gather: flower.n.01*2
    引く@grab: attention.n.01*2
    つかむ@grasp: opportunity.n.01*2
    垂れる@hang: head.n.01
    干す@hang: laundry.n.01*2
    貼る@hang: wallpaper.n.01*2 poster.n.01*2
    掛ける@hang_up: coat.n.01 clothes.n.01 clothing.n.01
    ぶつける@hit: head.n.01
    当てる@hit: jackpot.n.01*2
    打つ@hit: ball.n.01 home_run.n.01 nail.n.02
    更新する@hit: record.n.01
    殴る@hit: person.n.01
    達成する@hit: target.n.05
    保持する@hold: record.n.01 record.n.03 record.n.04 title.n.02
    保有する@hold: share.n.01 share.n.02 stock.n.01
    務める@hold: office.n.07
    就く@hold: office.n.01*2 office.n.03*2 position.n.01*2 position.n.06*2 post.n.03*2 job.n.01*2
    押さえる@hold: door.n.01
    拘束する@hold: suspect.n.01*2 hostage.n.01*2 prisoner.n.01*2
    持つ@hold: view.n.05 opinion.n.01
    握る@hold: power.n.01 control.n.01 initiative.n.01 steering_wheel.n.01 rope.n.01
    止める@hold: breath.n.01 breath.n.02
    行う@hold: >-
      talk.n.01*2 talk.n.02*2 negotiation.n.01*2 vote.n.01*2 referendum.n.01*2 ceremony.n.01*2 exercise.n.01*2
      funeral.n.01*2 rally.n.01*2 protest.n.02*2 hearing.n.05*2 election.n.01*2
    開く@hold: >-
      party.n.04*2 concert.n.01*2 exhibition.n.02*2 summit.n.02*2 summit.n.03*2 festival.n.01*2 press_conference.n.01
      meeting.n.01 conference.n.01 festival.n.02 seminar.n.01 class.n.02*2
    妨げる@hold_up: traffic.n.01
    釣る@hook: fish.n.01*2
    断つ@kick: habit.n.01*2
    つぶす@kill: time.n.02 time.n.03 time.n.05
    強制終了する@kill: process.n.01 software.n.01 program.n.07 job.n.01
    枯らす@kill: plant.n.02
    止める@kill: engine.n.01*2
    死滅させる@kill: cell.n.02*2 bacteria.n.01*2
    取り壊す@knock_down: structure.n.01
    整える@lay: table.n.02*2
    敷く@lay: cable.n.02*2 pipe.n.02*2 carpet.n.01*2 track.n.03*2
    積む@lay: brick.n.01*2
    築く@lay: foundation.n.03
    説明する@lay_out: plan.n.01*2 strategy.n.01*2 vision.n.01*2
    積む@load: conveyance.n.03 cargo.n.01*2 box.n.01*2 luggage.n.01*2
    荷物を積む@load: truck.n.01 ship.n.01
    読み込む@load: page.n.01 image.n.03
    ロックする@lock: file.n.90 computer_file.n.01 screen.n.03 account.n.90 account.n.03
    拭く@mop: forehead.n.01*2 brow.n.01*2 face.n.01*2
    開催する@mount: exhibition.n.02*2
    開く@open: >-
      party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02
      seminar.n.01 book.n.01 account.n.07 account.n.03 store.n.01 file.n.01 computer_file.n.01 dictionary.n.01
      notebook.n.01 magazine.n.01 restaurant.n.01 bank_account.n.01 laptop.n.01
    開始する@open: investigation.n.02
    開封する@open: letter.n.01 envelope.n.01
    開設する@open: office.n.01*2 branch.n.02*2 website.n.01*2
    操作する@operate: device.n.01
    運航する@operate: flight.n.09*2
    まとめる@pack: luggage.n.01*2
    荷造りする@pack: suitcase.n.01*2 bag.n.01*2
    かける@pin: hope.n.01*2
    かける@place: call.n.01*2
    する@place: bet.n.02
    置く@place: emphasis.n.01*2
    まく@plant: seed.n.01*2
    仕掛ける@plant: bomb.n.01*2
    植え付ける@plant: idea.n.01*2 doubt.n.01*2
    はじく@pluck: string.n.01*2 guitar.n.01*2
    差し込む@plug: cable.n.02 device.n.01 cord.n.04
    汚染する@poison: well.n.01*2 water.n.01*2 air.n.01*2 soil.n.03*2 river.n.01*2
    投函する@post: letter.n.01*2
    掲示する@post: notice.n.01*2
    計上する@post: profit.n.01*2 loss.n.01*2
    たたく@pound: meat.n.01*2
    主張する@press: claim.n.02*2 point.n.01*2
    押す@press: key.n.01*2 key.n.03*2 key.n.15*2
    搾る@press: grape.n.01*2
    抜く@pull: tooth.n.01 weed.n.01 plug.n.05 cork.n.04 nail.n.02
    痛める@pull: muscle.n.01*2
    やり遂げる@pull_off: victory.n.01*2 feat.n.01*2 deal.n.01*2
    追う@pursue: person.n.01
    進める@pursue: policy.n.02*2
    かける@put: pressure.n.02 pressure.n.01 sauce.n.01 blanket.n.01 syrup.n.01
    する@put: question.n.01
    入れる@put: sugar.n.01 salt.n.02 milk.n.01 money.n.01 water.n.01 gasoline.n.01 ice.n.01 flavorer.n.01
    上げる@put_up: price.n.02*2 hand.n.01*2
    張る@put_up: tent.n.01*2 poster.n.01*2
    挙げる@put_up: hand.n.01
    はじく@repel: water.n.01*2
    抑える@restrain: feeling.n.01
    巻く@roll: cigarette.n.01*2 carpet.n.01*2
    損なう@ruin: health.n.01*2
    ばったり会う@run_into: friend.n.01 person.n.01
    捜索する@search: room.n.01 house.n.01
    出す@send: postcard.n.01
    つける@set: fire.n.01 fire.n.03
    整える@set: table.n.02 table.n.03
    決める@set: tone.n.01*2 rule.n.01*2 deadline.n.01*2 schedule.n.01*2 date.n.01 price.n.02 time.n.04
    置く@set: artifact.n.01
    設定する@set: value.n.01 value.n.02 alarm.n.03 variable.n.02 option.n.02 timer.n.01
    縫い付ける@sew: button.n.01*2
    削る@sharpen: pencil.n.01*2
    磨く@sharpen: skill.n.01*2
    投げかける@shed: light.n.01*2
    減らす@shed: job.n.01*2 weight.n.01*2
    負う@shoulder: intangible
    閉じる@shut: eye.n.01*2 mouth.n.01*2 book.n.01*2
    大幅に引き下げる@slash: price.n.02*2 rate.n.01*2 tax.n.01*2
    切る@snap: rope.n.01 string.n.01 thread.n.01 wire.n.01 chain.n.03 cord.n.01
    塗る@spread: butter.n.01*2 jam.n.01*2
    広める@spread: virus.n.01 disease.n.01
    圧迫する@squeeze: profit.n.01*2 budget.n.01*2 margin.n.05*2
    刺す@stick: needle.n.03*2 pin.n.09*2 knife.n.01*2
    貼る@stick: stamp.n.01 stamp.n.04 stamp.n.06 poster.n.01 label.n.04
    加える@strike: blow.n.01*2
    取る@strike: balance.n.01
    擦る@strike: match.n.01
    結ぶ@strike: contract.n.01 agreement.n.01 treaty.n.01 deal.n.01 bargain.n.01 bargain.n.02
    席巻する@sweep: country.n.01*2 nation.n.01*2 world.n.04*2
    出る@take: phone.n.01*2
    見る@take: look.n.01 look.n.02 glance.n.01
    負う@take: blame.n.01*2
    預かる@take: message.n.01
    奪う@take_away: right.n.01*2 freedom.n.01*2 life.n.03*2
    痛める@tear: muscle.n.01*2 ligament.n.01*2
    入れる@throw: switch.n.01*2
    投げかける@throw: light.n.01*2 shadow.n.01*2 doubt.n.01*2
    起こす@throw: tantrum.n.01*2
    開く@throw: >-
      party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02
      seminar.n.01
    ひもを結ぶ@tie: shoe.n.01
    結ぶ@tie: necktie.n.01 shoelace.n.01 knot.n.02 ribbon.n.01 ribbon.n.04 hair.n.01 string.n.01 rope.n.01
    縛る@tie: person.n.01 hand.n.01*2
    なびかせる@toss: hair.n.01*2 curl.n.03*2
    動かす@touch: heart.n.02*2 heart.n.01*2
    オフにする@turn_off: notification.n.02 setting.n.90 feature.n.01 option.n.02
    切る@turn_off: switch.n.01 cellular_telephone.n.01 phone.n.01*2 computer.n.01*2
    止める@turn_off: gas.n.06 alarm_clock.n.01 engine.n.01*2 water.n.01*2 gas.n.02*2 tap.n.03*2
    かける@turn_on: engine.n.01 music.n.01
    ひねる@turn_on: tap.n.03*2
    オンにする@turn_on: notification.n.02 setting.n.90 feature.n.01 option.n.02
    入れる@turn_on: switch.n.01*2 power.n.01*2
    出す@turn_on: water.n.01
    消去する@wipe: data.n.01*2
