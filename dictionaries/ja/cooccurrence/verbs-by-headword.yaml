# Pairs that hold for one English verb alone.
cooccurrence:
  object:
    入れる@add: sugar.n.01 salt.n.02 milk.n.01 money.n.01 water.n.01 gasoline.n.01 ice.n.01 flavorer.n.01
    追加する@add: user.n.90 item.n.01 computer_file.n.01 file.n.90 feature.n.01 comment.n.01
    足す@add: number.n.02 number.n.01
    対処する@address: problem.n.01 issue.n.01
    入院させる@admit: patient.n.01
    かける@apply: pressure.n.02 pressure.n.01 brake.n.01
    塗る@apply: cream.n.01 cream.n.03 lotion.n.01 sunscreen.n.01
    適用する@apply: patch.n.03 change.n.03 update.n.01 filter.n.01 discount.n.01
    生ける@arrange: flower.n.01 flower.n.02
    する@ask: question.n.01 question.n.03
    質問する@ask: person.n.01
    つける@bear: fruit.n.01 flower.n.02
    殴る@beat: dog.n.01 animal.n.01
    ブロックする@block: user.n.90 account.n.90 access.n.01 access.n.02 access.n.04 request.n.90 web_site.n.01
    折る@break: stick.n.01 stick.n.02 branch.n.02 bone.n.01 pencil.n.01 leg.n.01 arm.n.01 rib.n.02 tooth.n.01 finger.n.01 neck.n.01 nose.n.01 chopstick.n.01 leg.n.01*2 arm.n.01*2
    切る@break: rope.n.01 string.n.01 thread.n.01 wire.n.01 chain.n.03 cord.n.01
    壊す@break: computer.n.01
    やけどする@burn: finger.n.01 hand.n.01 tongue.n.01 skin.n.01
    呼び出す@call: function.n.02 method.n.90
    キャンセルする@cancel: order.n.01 order.n.13 reservation.n.04 ticket.n.01
    欠航にする@cancel: flight.n.02 flight.n.09
    捕捉する@catch: error.n.06 exception.n.90
    消去する@clear: cache.n.03 screen.n.03 memory.n.04 data.n.01 history.n.01 log.n.90
    解約する@close: account.n.03*2
    する@commit: suicide.n.01
    コミットする@commit: change.n.01 change.n.03
    記入する@complete: form.n.04 form.n.08 questionnaire.n.01
    焼く@cook: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    炊く@cook: rice.n.01
    写す@copy: answer.n.01 note.n.01
    落とす@decrease: speed.n.01
    拒否する@deny: access.n.01 access.n.02 access.n.04 request.n.01 request.n.90 permission.n.01
    割る@divide: number.n.02 number.n.01
    整える@do: hair.n.01
    する@don: scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    かける@don: spectacles.n.01 sunglasses.n.01 goggles.n.01
    つける@don: jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01 lipstick.n.01 brassiere.n.01 hearing_aid.n.01
    出す@draw: conclusion.n.01 conclusion.n.02
    下げる@drop: price.n.02
    得る@earn: trust.n.01 trust.n.02 trust.n.03 trust.n.05 respect.n.01 respect.n.02 respect.n.03 reputation.n.01
    確立する@establish: connection.n.01 connection.n.90 relationship.n.01 method.n.01 system.n.02
    かける@exert: pressure.n.02 pressure.n.01
    けんかする@fight: sibling.n.01 brother.n.01 sister.n.01 spouse.n.01
    申し立てる@file: complaint.n.03
    記入する@fill: form.n.04 form.n.08 questionnaire.n.01
    解決する@fix: problem.n.01 issue.n.01
    修正する@fix: bug.n.02 error.n.06 mistake.n.01
    折る@fold: paper.n.01
    焼く@fry: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    生成する@generate: report.n.01 code.n.01 code.n.03 computer_file.n.01 file.n.90 text.n.01 image.n.03 data.n.01 key.n.01 password.n.01
    受け取る@get: error.n.06 email.n.01 notification.n.02 response.n.01
    見つける@get: job.n.01*2
    する@give: lecture.n.01 explanation.n.01 advice.n.01 answer.n.01 kiss.n.01 hug.n.01 talk.n.01 talk.n.04 injection.n.03 massage.n.01 warning.n.01*2 lesson.n.01 speech.n.01*2
    かける@give: call.n.01 telephone_call.n.01
    出す@give: statement.n.01 exception.n.01 exception.n.02 order.n.01 instruction.n.01 hint.n.01 signal.n.01 homework.n.01*2
    開く@give: party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02 seminar.n.01
    挙げる@give: example.n.01 reason.n.01
    やめる@give_up: smoke.n.07 smoking.n.01 alcohol.n.01
    認める@grant: request.n.01 permission.n.01 right.n.01 asylum.n.01
    焼く@grill: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    処理する@handle: error.n.06 exception.n.90 request.n.01
    対処する@handle: problem.n.01
    する@have: walk.n.01 walk.n.04 nap.n.04 nap.n.01 trip.n.01 journey.n.01 tour.n.01 stroll.n.01 guess.n.01 promise.n.01 speech.n.01 effort.n.01 effort.n.02 choice.n.02 choice.n.01 suggestion.n.01 suggestion.n.02 proposal.n.01 reservation.n.05 reservation.n.06 appointment.n.02 excuse.n.01 request.n.01 comment.n.01 remark.n.01 discovery.n.01 announcement.n.01 presentation.n.01 presentation.n.02 prediction.n.01 preparation.n.01 contribution.n.01 investment.n.01 payment.n.01 purchase.n.01 apology.n.01 attempt.n.01 offer.n.01 offer.n.02 mess.n.01 homework.n.01 conversation.n.01 discussion.n.02 fight.n.02 quarrel.n.01 argument.n.02 picnic.n.03
    開く@have: party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02 seminar.n.01
    いる@have: person.n.01
    する@have_on: scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    かける@have_on: spectacles.n.01 sunglasses.n.01 goggles.n.01
    つける@have_on: jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01 lipstick.n.01 brassiere.n.01 hearing_aid.n.01
    打つ@hit: ball.n.01 home_run.n.01 nail.n.02
    開く@hold: party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02 seminar.n.01
    止める@hold: breath.n.01 breath.n.02
    握る@hold: power.n.01 control.n.01 initiative.n.01 steering_wheel.n.01 rope.n.01
    行う@hold: election.n.01*2
    保持する@hold: record.n.01 record.n.03 record.n.04 title.n.02
    保有する@hold: share.n.01 share.n.02 stock.n.01
    上げる@increase: profit.n.01 net_income.n.01 price.n.01 price.n.02 cost.n.01 pressure.n.01 temperature.n.01 rate.n.01 rate.n.02 tax.n.01 wage.n.01 speed.n.01 level.n.01 efficiency.n.01 productivity.n.01 rent.n.01 fare.n.02 fee.n.01 interest_rate.n.01 blood_pressure.n.01 volume.n.06
    出す@issue: statement.n.01 exception.n.01 exception.n.02 order.n.01 instruction.n.01
    つける@keep: diary.n.01 record.n.01 journal.n.01 journal.n.02
    つぶす@kill: time.n.02 time.n.03 time.n.05
    強制終了する@kill: process.n.01 software.n.01 program.n.07 job.n.01
    送る@lead: life.n.01 life.n.03
    学ぶ@learn: lesson.n.01*2
    置いていく@leave: book.n.01 bag.n.01 baggage.n.01 coat.n.01
    別れる@leave: spouse.n.01 lover.n.01
    去る@leave: country.n.02 country.n.01
    上げる@lift: head.n.01 face.n.01 hand.n.01 arm.n.01 eye.n.01
    読み込む@load: page.n.01 image.n.03
    ロックする@lock: file.n.90 computer_file.n.01 screen.n.03 account.n.90 account.n.03
    失う@lose: entity.n.01*0.2
    保守する@maintain: software.n.01 code.n.03 server.n.03 system.n.01
    整備する@maintain: vehicle.n.01 machine.n.01 road.n.01
    する@make: guess.n.01 promise.n.01 speech.n.01 effort.n.01 effort.n.02 choice.n.02 choice.n.01 suggestion.n.01 suggestion.n.02 proposal.n.01 reservation.n.05 reservation.n.06 appointment.n.02 excuse.n.01 request.n.01 comment.n.01 remark.n.01 discovery.n.01 announcement.n.01 presentation.n.01 presentation.n.02 prediction.n.01 preparation.n.01 contribution.n.01 investment.n.01 payment.n.01 purchase.n.01 apology.n.01 attempt.n.01 offer.n.01 offer.n.02 mess.n.01 visit.n.01
    かける@make: call.n.01 telephone_call.n.01
    入れる@make: tea.n.01 coffee.n.01 cocoa.n.01
    立てる@make: noise.n.01 sound.n.04 sound.n.01
    上げる@make: profit.n.01 net_income.n.01
    整える@make: bed.n.01 hair.n.01
    出す@make: statement.n.01 exception.n.01 exception.n.02 order.n.01 instruction.n.01
    結ぶ@make: contract.n.01 agreement.n.01 treaty.n.01 deal.n.01 bargain.n.01 bargain.n.02
    焼く@make: bread.n.01 pancake.n.01 cookie.n.01 steak.n.01 egg.n.02
    制定する@make: law.n.02 law.n.01
    達成する@meet: target.n.05 goal.n.01 quota.n.02
    外す@miss: target.n.01
    間に合わない@miss: deadline.n.01
    移動する@move: computer_file.n.01 file.n.90 folder.n.90 data.n.01 cursor.n.01
    申し出る@offer: help.n.01 assistance.n.01 resignation.n.02
    勧める@offer: tea.n.01 beverage.n.01 seat.n.01 seat.n.03 chair.n.01
    開く@open: party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02 seminar.n.01 book.n.01 account.n.07 account.n.03 store.n.01 file.n.01 computer_file.n.01 dictionary.n.01 notebook.n.01 magazine.n.01 restaurant.n.01 bank_account.n.01 laptop.n.01
    開封する@open: letter.n.01 envelope.n.01
    注文する@order: book.n.01 artifact.n.01 beverage.n.01*2
    企画する@organize: event.n.01 party.n.04 meeting.n.01 tour.n.01 concert.n.01
    する@pay: visit.n.01
    支払う@pay: bill.n.02 invoice.n.01 fee.n.01
    演奏する@perform: song.n.01 music.n.01
    する@play: game.n.01 game.n.03 sport.n.01 card_game.n.01 board_game.n.01 computer_game.n.01
    かける@play: music.n.01 phonograph_record.n.01 compact_disk.n.01
    打つ@play: go.n.04
    再生する@play: video.n.02 recording.n.03 computer_file.n.01
    かける@pour: sauce.n.01 blanket.n.01 syrup.n.01
    入れる@pour: tea.n.01
    公開する@publish: web_page.n.01 package.n.03 data.n.01 code.n.03
    抜く@pull: tooth.n.01 weed.n.01 plug.n.05 cork.n.04 nail.n.02
    プッシュする@push: commit.n.90 branch.n.90 code.n.03
    かける@put: pressure.n.02 pressure.n.01 sauce.n.01 blanket.n.01 syrup.n.01
    入れる@put: sugar.n.01 salt.n.02 milk.n.01 money.n.01 water.n.01 gasoline.n.01 ice.n.01 flavorer.n.01
    する@put_on: scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    かける@put_on: music.n.01 spectacles.n.01 sunglasses.n.01 goggles.n.01 phonograph_record.n.01 compact_disk.n.01 brake.n.01
    つける@put_on: jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01 lipstick.n.01 brassiere.n.01 hearing_aid.n.01 light.n.02 light.n.01
    挙げる@put_up: hand.n.01
    飼育する@raise: cattle.n.01 livestock.n.01 poultry.n.01
    上げる@raise: head.n.01*2
    達成する@reach: goal.n.01 target.n.05
    記録する@record: data.n.01*2
    復元する@recover: data.n.01 file.n.90 computer_file.n.01 password.n.01
    落とす@reduce: speed.n.01
    リリースする@release: version.n.01 version.n.02 software.n.01 update.n.01
    発表する@release: statement.n.01 figure.n.03 plan.n.01
    抜く@remove: tooth.n.01 weed.n.01 plug.n.05 cork.n.04 nail.n.02
    外す@remove: spectacles.n.01 sunglasses.n.01 goggles.n.01 jewelry.n.01 watch.n.01 necktie.n.01 belt.n.02 seat_belt.n.01 mask.n.01 mask.n.04 contact_lens.n.01 glove.n.02 scarf.n.01 bandage.n.01 lid.n.02
    落とす@remove: makeup.n.01 stain.n.01 dirt.n.02
    削除する@remove: file.n.90 computer_file.n.01 user.n.90 data.n.01 link.n.06 account.n.90 comment.n.01
    返す@return: value.n.01 value.n.02
    レビューする@review: code.n.01 code.n.03 pull_request.n.90
    いる@roast: nut.n.01 bean.n.01 sesame_seed.n.01
    走る@run: marathon.n.02 race.n.02
    実行する@run: command.n.01 command.n.07 query.n.90 script.n.01 test.n.03*2
    動かす@run: server.n.03
    救う@save: life.n.03
    決める@score: goal.n.04 goal.n.01 goal.n.02 goal.n.03
    捜索する@search: room.n.01 house.n.01
    理解する@see: point.n.01 point.n.03 problem.n.01 difference.n.01 reason.n.01
    会う@see: professional.n.01 relative.n.01
    出す@send: postcard.n.01
    整える@set: table.n.02 table.n.03
    つける@set: fire.n.01 fire.n.03
    決める@set: date.n.01 price.n.02 rule.n.01 time.n.04 deadline.n.01
    設定する@set: value.n.01 value.n.02 alarm.n.03 variable.n.02 option.n.02 timer.n.01
    設定する@set_up: computer.n.01 software.n.01 account.n.03 account.n.90 server.n.03 network.n.01 device.n.01
    張る@set_up: tent.n.01
    抜く@skip: meal.n.01 breakfast.n.01 lunch.n.01
    切る@snap: rope.n.01 string.n.01 thread.n.01 wire.n.01 chain.n.03 cord.n.01
    並べ替える@sort: list.n.01 data.n.01 array.n.01 array.n.90
    かける@start: engine.n.01
    起動する@start: program.n.07 software.n.01 computer.n.01 app.n.90
    貼る@stick: stamp.n.01 stamp.n.04 stamp.n.06 poster.n.01 label.n.04
    止める@stop: war.n.01*2 fight.n.02
    保存する@store: data.n.01 information.n.01 computer_file.n.01 file.n.90 password.n.01 food.n.01 food.n.02
    結ぶ@strike: contract.n.01 agreement.n.01 treaty.n.01 deal.n.01 bargain.n.01 bargain.n.02
    被る@suffer: loss.n.01*2 loss.n.02*2 damage.n.01*2
    苦しむ@suffer: pain.n.01 pain.n.02
    対応する@support: format.n.01 language.n.01 protocol.n.01
    養う@support: family.n.01
    変える@switch: job.n.01 channel.n.07
    する@take: walk.n.01 walk.n.04 nap.n.04 nap.n.01 trip.n.01 journey.n.01 tour.n.01 stroll.n.01
    飲む@take: medicine.n.02 pill.n.02 drug.n.01 vitamin.n.01 aspirin.n.01 tablet.n.04
    握る@take: power.n.01 control.n.01 initiative.n.01 steering_wheel.n.01 rope.n.01
    受ける@take: class.n.02 lesson.n.01
    見る@take: look.n.01 look.n.02 glance.n.01
    下す@take: decision.n.01
    外す@take_off: spectacles.n.01 sunglasses.n.01 goggles.n.01 jewelry.n.01 watch.n.01 necktie.n.01 belt.n.02 seat_belt.n.01 mask.n.01 mask.n.04 contact_lens.n.01 glove.n.02 scarf.n.01 bandage.n.01 lid.n.02
    落とす@take_off: makeup.n.01 stain.n.01 dirt.n.02
    テストする@test: program.n.07 software.n.01 code.n.03
    開く@throw: party.n.04 concert.n.01 press_conference.n.01 meeting.n.01 conference.n.01 exhibition.n.02 festival.n.02 seminar.n.01
    結ぶ@tie: necktie.n.01 shoelace.n.01 knot.n.02 ribbon.n.01 ribbon.n.04 hair.n.01 string.n.01 rope.n.01
    学習させる@train: model.n.01 language_model.n.90
    転送する@transfer: file.n.90 data.n.01 call.n.01 computer_file.n.01
    送金する@transfer: money.n.01
    めくる@turn: page.n.01
    止める@turn_off: water.n.01 engine.n.01 gas.n.06 alarm_clock.n.01
    切る@turn_off: switch.n.01 cellular_telephone.n.01 computer.n.01
    かける@turn_on: engine.n.01 music.n.01
    出す@turn_on: water.n.01
    散歩させる@walk: dog.n.01
    する@wear: scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    かける@wear: spectacles.n.01 sunglasses.n.01 goggles.n.01
    つける@wear: jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01 lipstick.n.01 brassiere.n.01 hearing_aid.n.01
  goal:
    応募する@apply: job.n.01
    出発する@leave: location.n.01 structure.n.02
  about:
    考える@think: entity.n.01
  agent:
    クラッシュする@crash: app.n.90
    フリーズする@freeze: screen.n.03 computer.n.01 software.n.01
    集まる@gather: people.n.01 crowd.n.01 person.n.01
    消える@go_out: cigarette.n.01 fire.n.03 light.n.01
    隠れる@hide: person.n.01 animal.n.01
    負ける@lose: team.n.01*0.001 player.n.01*0.001 contestant.n.01*0.001
    残る@remain: problem.n.01 question.n.01 doubt.n.01 difficulty.n.03 money.n.01 food.n.02 time.n.02 trace.n.02
    揺らす@shake: ground.n.01 building.n.01 earth.n.01 house.n.01 tree.n.01
    建つ@stand: building.n.01 house.n.01
    降り出す@start: rain.n.01 snow.n.01
    出発する@start: animal.n.01
    効く@work: medicine.n.02 drug.n.01 treatment.n.01
  place:
    いる@stay: home.n.01 house.n.01
