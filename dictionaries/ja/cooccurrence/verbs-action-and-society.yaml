# The objects and agents that choose among Japanese verbs of action, motion, possession and society.
cooccurrence:
  object:
    浴びる: shower.n.02 bath.n.02 shower.n.01
    撮る: photograph.n.01 picture.n.01 movie.n.01 video.n.02 snapshot.n.01 x_ray.n.02
    受ける: examination.n.02 test.n.03 quiz.n.01 lesson.n.01*2 course.n.01 class.n.04 lecture.n.01*2 interview.n.01 treatment.n.01 offer.n.01*2 offer.n.02*2 question.n.01*2 request.n.01*2 suggestion.n.02*2 proposal.n.01*2 payment.n.01*2 education.n.01 injection.n.03 shock.n.01 advice.n.01 impression.n.01 operation.n.06 call.n.01 support.n.01 surgery.n.04 training.n.01 criticism.n.01 attention.n.01 order.n.01 damage.n.01
    飲む: beverage.n.01
    乗る: bus.n.01 train.n.01 taxi.n.01 airplane.n.01 subway.n.01 boat.n.01 ferry.n.01 elevator.n.01 ship.n.01 streetcar.n.01 escalator.n.02
    取る: note.n.01 rest.n.02 break.n.05 vacation.n.01 responsibility.n.01 action.n.01 seat.n.01 seat.n.03 holiday.n.01 holiday.n.02 license.n.01 degree.n.03 grade.n.06 score.n.03 sleep.n.01 telephone.n.01
    かかる: time.n.03 time.n.02 hour.n.01 minute.n.01 day.n.01 week.n.01 month.n.01 year.n.01 disease.n.01 illness.n.01
    講じる: measure.n.01 step.n.01 step.n.03 precaution.n.01
    冒す: risk.n.01 risk.n.02
    測る: temperature.n.01 pulse.n.03 blood_pressure.n.01
    連れていく: person.n.01 animal.n.01
    吸う: breath.n.02 breath.n.01
    従う: advice.n.01*2 rule.n.01 rule.n.02 instruction.n.01 order.n.01 law.n.02 custom.n.01
    通る: road.n.01 route.n.01 path.n.02 shortcut.n.01
    利用する: opportunity.n.01 chance.n.01
    引き受ける: job.n.01 task.n.01
    握る: hand.n.01
    持っていく: umbrella.n.01
    作る: chance.n.01*2 opportunity.n.01*2 time.n.02*2 time.n.03*2 job.n.01*2 nest.n.01 machine.n.01 robot.n.01 car.n.01 model.n.04 device.n.01 furniture.n.01 toy.n.01 meal.n.01 dinner.n.01 lunch.n.01 breakfast.n.01 dish.n.02 soup.n.01
    下す: decision.n.01 decision.n.02 judgment.n.01 judgment.n.02 verdict.n.01 diagnosis.n.01
    犯す: mistake.n.01 blunder.n.01
    立てる: plan.n.01 schedule.n.01 hypothesis.n.02 budget.n.02 goal.n.01
    稼ぐ: money.n.01*2 fortune.n.02
    遂げる: progress.n.01 progress.n.02
    加える: change.n.01 change.n.03 correction.n.01 adjustment.n.02 improvement.n.02
    与える: impression.n.01 impression.n.02 chance.n.01 opportunity.n.01 permission.n.01 right.n.01 power.n.01 hope.n.01 hope.n.02 shock.n.01 effect.n.01 influence.n.01 influence.n.02 freedom.n.01 courage.n.01 time.n.02 time.n.03 damage.n.01 confidence.n.01 job.n.01 meaning.n.01 harm.n.02
    起こす: fire.n.03 trouble.n.01
    描く: drawing.n.02 sketch.n.01
    言う: joke.n.01 complaint.n.03
    制定する: law.n.02
    焼く: bacon.n.01
    炊く: rice.n.01
    教える: information.n.01 address.n.02 telephone_number.n.01 direction.n.06
    贈る: prize.n.01 award.n.02
    ささげる: life.n.01 life.n.03
    やる: food.n.01 feed.n.01
    洗う: dish.n.01*2 hand.n.01*2 wound.n.01
    解く: puzzle.n.02 puzzle.n.01 crossword_puzzle.n.01
    果たす: duty.n.01 duty.n.02 function.n.03 role.n.01
    行う: experiment.n.01 research.n.01 survey.n.01 election.n.01 ceremony.n.01 funeral.n.01 wedding.n.01 examination.n.02 talks.n.01 referendum.n.01 trial.n.04 contest.n.01 test.n.01 campaign.n.02
    もらう: present.n.02 gift.n.01 letter.n.01 message.n.01 permission.n.01 salary.n.01 wage.n.01 prize.n.01 award.n.02 answer.n.01
    ひく: cold.n.01
    得る: information.n.01 chance.n.01 opportunity.n.01 result.n.03 knowledge.n.01 experience.n.01
    就く: job.n.01
    思いつく: idea.n.01
    負う: injury.n.01 wound.n.01 responsibility.n.01
    飼う: domestic_animal.n.01 dog.n.01 cat.n.01 pet.n.01 horse.n.01 bird.n.01 rabbit.n.01 hamster.n.01 goldfish.n.01 animal.n.01
    ある: time.n.02*2 time.n.03*2 problem.n.01 problem.n.02 question.n.01*3 question.n.02 reason.n.01 chance.n.01 opportunity.n.01 appointment.n.02*2 fever.n.01 experience.n.01 meaning.n.01 effect.n.01 talent.n.01 ability.n.01 right.n.01 plan.n.01 class.n.04*2 examination.n.02*2 homework.n.01*2 window.n.01 room.n.01 door.n.01 relationship.n.01 interest.n.01 confidence.n.01 courage.n.01 idea.n.01 pain.n.01 garden.n.01 headache.n.02 nausea.n.01 answer.n.01*2 explanation.n.01*2 excuse.n.01*2 request.n.01*3 reservation.n.05*2 reservation.n.06*2 proposal.n.01*3 suggestion.n.01*2 suggestion.n.02*3 choice.n.01*2 choice.n.02*2 promise.n.01*2 offer.n.02*3
    食べる: meal.n.01 breakfast.n.01 lunch.n.01 dinner.n.01 food.n.02 dish.n.02
    患う: disease.n.01
    見る: dream.n.01
    遭う: accident.n.01
    過ごす: weekend.n.01 holiday.n.01 holiday.n.02 day.n.01 time.n.02 time.n.03 time_period.n.01 time_unit.n.01 vacation.n.01 life.n.01 life.n.03
    貼る: stamp.n.06 stamp.n.04 poster.n.01 sticker.n.02 label.n.04
    塗る: butter.n.01 jam.n.01 cream.n.03 ointment.n.01
    塗る@paint: wall.n.01 fence.n.01 house.n.01 door.n.01 ceiling.n.01 room.n.01 nail.n.01
    乗せる: passenger.n.01
    寝かせる: baby.n.01
    守る: promise.n.01 secret.n.01 rule.n.01 rule.n.02 law.n.02 tradition.n.01 deadline.n.01 silence.n.01
    取っておく: receipt.n.02 letter.n.01 ticket.n.01 seat.n.01 money.n.01 change.n.08 photograph.n.01 book.n.01
    維持する: peace.n.01 order.n.03 health.n.01 level.n.01
    抱く: baby.n.01 child.n.01 cat.n.01
    さす: umbrella.n.01
    保持する: record.n.04 title.n.04
    納める: tax.n.01 tuition.n.01
    返す: debt.n.01 debt.n.02 loan.n.01
    表する: respect.n.03 tribute.n.01
    支払う: wage.n.01 salary.n.01 compensation.n.01
    セットする: alarm_clock.n.01 timer.n.01
    合わせる: clock.n.01 watch.n.01
    設定する: temperature.n.01 password.n.01 limit.n.01 standard.n.01
    樹立する: record.n.04
    仕掛ける: trap.n.01 bomb.n.01
    示す: example.n.02 example.n.01
    広げる: newspaper.n.03 newspaper.n.01 map.n.01 wing.n.01 arm.n.01
    閉じる: eye.n.01 book.n.01 mouth.n.01 mouth.n.02 umbrella.n.01 notebook.n.01 computer_file.n.01 file.n.01 laptop.n.01
    閉鎖する: factory.n.01 school.n.01 school.n.02 border.n.01 airport.n.01 road.n.01
    解約する: bank_account.n.01 account.n.07 contract.n.01 subscription.n.01
    終える: meeting.n.01
    架ける: bridge.n.01
    造る: ship.n.01 boat.n.01 road.n.01 dam.n.01
    建設する: factory.n.01 railway.n.01 airport.n.01 highway.n.01 tunnel.n.01 city.n.01
    築く: relationship.n.01 trust.n.03 career.n.01 castle.n.02 fortune.n.02 nation.n.01 wall.n.01 reputation.n.01 society.n.01 foundation.n.01 foundation.n.03
    構築する: system.n.01 system.n.02 network.n.01 database.n.01 theory.n.01
    建てる: building.n.01 house.n.01
    投下する: bomb.n.01
    下げる: price.n.02 tax.n.01
    刈る: grass.n.01 lawn.n.01
    削減する: cost.n.01*2 budget.n.01 spending.n.01
    くむ: water.n.01*2
    引く: line.n.02 line.n.04 curtain.n.01
    引きつける: attention.n.01
    かく: picture.n.01
    ぶつかる: wall.n.01 tree.n.01 car.n.01 rock.n.01
    殴る: man.n.01 woman.n.01
    擦る: match.n.01
    振る: dice.n.01
    背負う: backpack.n.01
    持ち歩く: umbrella.n.01 gun.n.01 wallet.n.01 passport.n.01 passport.n.02 cellular_telephone.n.01
    連れてくる: person.n.01 animal.n.01
    もたらす: peace.n.01 happiness.n.01 luck.n.01 luck.n.02 change.n.01 success.n.01 joy.n.01 rain.n.01 hope.n.01 hope.n.02 result.n.01
    派遣する: troops.n.01 army.n.01 delegation.n.01 soldier.n.01 envoy.n.01
    行かせる: child.n.01
    引っ張る: hair.n.01 rope.n.01 ear.n.01
    とかす: hair.n.01
    ブラシをかける: coat.n.01 dog.n.01 horse.n.01
    洗濯する: laundry.n.01
    磨く: tooth.n.01 shoe.n.01
    拭く: table.n.02 window.n.01 spectacles.n.01
    つなぐ: dog.n.01 horse.n.01 boat.n.01
    締める: seat_belt.n.01 belt.n.02 necktie.n.01 screw.n.04
    組む: arm.n.01*2 hand.n.01 leg.n.01
    越える: border.n.01 mountain.n.01 line.n.04 boundary.n.01
    横断する: continent.n.01 desert.n.01 ocean.n.01
    横切る: room.n.01 field.n.01 square.n.03
    上る: stairs.n.01 stairway.n.01 ladder.n.01 slope.n.01
    回す: key.n.01 knob.n.01 knob.n.02 wheel.n.01 handle.n.01 steering_wheel.n.01
    めくる: page.n.01
    曲がる: corner.n.04 corner.n.01
    向ける: head.n.01 face.n.01 attention.n.01 back.n.01
    ひねる: faucet.n.01
    起動する: computer.n.01
    閉める: faucet.n.01
    迎えに行く: person.n.01
    受け取る: package.n.02 ticket.n.01
    なくす: key.n.01 wallet.n.01 ticket.n.01 passport.n.01 passport.n.02 umbrella.n.01 book.n.01 bag.n.04 bag.n.01 pen.n.01 spectacles.n.01 watch.n.01 ring.n.08 cellular_telephone.n.01
    負ける: game.n.02 match.n.02 war.n.01 battle.n.01 election.n.01 race.n.02 bet.n.02 lawsuit.n.01
    亡くす: relative.n.01 spouse.n.01
    減らす: weight.n.01
    迷う: way.n.06
    合格する: examination.n.02 test.n.03 interview.n.01
    可決する: bill.n.01 law.n.02 resolution.n.01
    渡す: salt.n.02 ball.n.01 sugar.n.01
    追い越す: car.n.01 truck.n.01
    経営する: company.n.01 business.n.01 business.n.02 hotel.n.01 restaurant.n.01 shop.n.01
    実行する: program.n.07 software.n.01
    運営する: organization.n.01 school.n.01
    去る: country.n.02 country.n.01 town.n.01 city.n.01 village.n.01 village.n.02
    辞める: job.n.01 company.n.01 school.n.01
    残す: message.n.01 note.n.02 tip.n.02 trace.n.02 trace.n.01 fortune.n.02 food.n.01
    置き忘れる: umbrella.n.01 key.n.01 bag.n.01 bag.n.04 wallet.n.01 book.n.01 cellular_telephone.n.01
    別れる: spouse.n.01
    入学する: university.n.01 university.n.03 college.n.01 college.n.02 school.n.01
    入力する: password.n.01 data.n.01 number.n.02 name.n.01
    出場する: contest.n.01 race.n.02 tournament.n.01
    参入する: market.n.01
    入る: club.n.02 team.n.01 company.n.01 army.n.01 party.n.01
    参加する: meeting.n.01 conversation.n.01 discussion.n.02 party.n.04 game.n.01 project.n.01
    合流する: person.n.01
    通う: school.n.01 school.n.02 university.n.01 university.n.03 college.n.01 college.n.02 church.n.01 church.n.02
    参列する: funeral.n.01
    たどる: road.n.01 path.n.02 route.n.01 trail.n.02 footprint.n.01
    満たす: requirement.n.01 standard.n.01 condition.n.02 need.n.01 need.n.02 demand.n.02
    応える: expectation.n.01 expectation.n.02
    間に合う: deadline.n.01
    達する: agreement.n.01 conclusion.n.01 level.n.01 goal.n.01 limit.n.01 age.n.01 peak.n.01
    届く: ceiling.n.01 shelf.n.01
    救う: life.n.01 life.n.03
    ためる: money.n.01
    節約する: time.n.02 time.n.03 water.n.01 energy.n.01 electricity.n.01 electricity.n.02 fuel.n.01 cost.n.01
    保存する: file.n.01 computer_file.n.01 data.n.01 document.n.01
    助ける: person.n.01 animal.n.01 victim.n.01 patient.n.01 refugee.n.01 poor_people.n.01
    費やす: energy.n.01 effort.n.01
    訪ねる: person.n.01
    見舞う: patient.n.01
    見学する: factory.n.01
    お参りする: shrine.n.01 grave.n.02
    作曲する: symphony.n.01 opera.n.01
    詠む: haiku.n.01
    ゆでる: pasta.n.02 noodle.n.01 spaghetti.n.02
    炒める: vegetable.n.01 rice.n.01 onion.n.03
    揚げる: potato.n.01 kite.n.03
    演奏する: music.n.01 musical_composition.n.01 song.n.01
    上演する: play.n.01 play.n.02 opera.n.01
    揺らす: tree.n.01 building.n.01 house.n.01
    流す: tear.n.01 blood.n.01
    当てる: light.n.01
    掲げる: flag.n.01
    操縦する: aircraft.n.01
    打ち込む: nail.n.02 stake.n.05
    つぐ: alcohol.n.01 tea.n.01 coffee.n.01
    広める: rumor.n.01 news.n.01 information.n.01 religion.n.01
    敷く: carpet.n.01 blanket.n.01 sheet.n.03 railway.n.01 pipe.n.02 cable.n.02
    干す: laundry.n.01
    つるす: lamp.n.01 lantern.n.01
    産む: egg.n.01 egg.n.02 child.n.01 baby.n.01
    まく: seed.n.01 seed.n.02
    発売する: album.n.01 product.n.01
    公開する: movie.n.01 video.n.02
    発表する: report.n.01 statement.n.01 result.n.03 information.n.01 data.n.01
    釈放する: prisoner.n.01 suspect.n.01
    放す: bird.n.01 fish.n.01
    放出する: gas.n.02 energy.n.01 heat.n.01
    インストールする: software.n.01 program.n.07 application.n.04
    添付する: file.n.01 computer_file.n.01 document.n.01 photograph.n.01
    打ち上げる: rocket.n.01*2 satellite.n.01 spacecraft.n.01
    発射する: missile.n.01
    開始する: attack.n.01 campaign.n.02 investigation.n.02
    キャンセルする: reservation.n.05 reservation.n.06 order.n.07 appointment.n.02 ticket.n.01
    治療する: patient.n.01 disease.n.01 illness.n.01 injury.n.01 wound.n.01
    食べてみる: food.n.02 dish.n.02
    飲んでみる: beverage.n.01
    試着する: clothing.n.01
    受賞する: prize.n.01 award.n.02
    受信する: signal.n.01
    現像する: film.n.03
    発症する: disease.n.01 symptom.n.01
    身につける: skill.n.01 habit.n.02
    発展させる: economy.n.01 relationship.n.01
    制作する: movie.n.01 broadcast.n.02
    生み出す: result.n.03 effect.n.01 idea.n.01 job.n.01*3 value.n.02 opportunity.n.01*3
    引き起こす: problem.n.01 confusion.n.01
    侵害する: right.n.01 privacy.n.01 privacy.n.02
    破る: promise.n.01
    引き出す: money.n.01 cash.n.01
    撤回する: statement.n.01 proposal.n.01 offer.n.02
    撤退させる: troops.n.01 army.n.01
    解除する: ban.n.04 sanction.n.02 restriction.n.01 restriction.n.02 embargo.n.01
    むく: skin.n.01 peel.n.02
    剥がす: sticker.n.02 label.n.04
    かじる: apple.n.01 bread.n.01
    こぐ: boat.n.01
    仕える: king.n.01 master.n.02 god.n.01
    務める: term.n.02
    接客する: customer.n.01
    分け合う: food.n.01 food.n.02 profit.n.01
    分かち合う: joy.n.01 sorrow.n.01 happiness.n.01
    落ちる: examination.n.02 test.n.03 interview.n.01
    養子にする: child.n.01 baby.n.01 orphan.n.01
    引き取る: animal.n.01 dog.n.01 cat.n.01
    採択する: resolution.n.01 declaration.n.01
    まくる: sleeve.n.01
    くじく: ankle.n.01
    張る: tent.n.01
    削る: pencil.n.01
    すりつぶす: sesame_seed.n.01
    羽ばたかせる: wing.n.01
    荷造りする: suitcase.n.01 baggage.n.01
    持つ: nut.n.01*2 bean.n.01*2 sesame_seed.n.01*2 book.n.01*2 account.n.07*2 store.n.01*2 file.n.01*2 computer_file.n.01*2 dictionary.n.01*2 notebook.n.01*2 magazine.n.01*2 restaurant.n.01*2 bank_account.n.01*2 scarf.n.01*2 watch.n.01*2 wristwatch.n.01*2 mask.n.04*2 makeup.n.01*2 bandage.n.01*2 earplug.n.02*2 diaper.n.01*2 necklace.n.01*2 water.n.01*2 engine.n.01*2 gas.n.06*2 alarm_clock.n.01*2
    あげる: scarf.n.01*2 watch.n.01*2 wristwatch.n.01*2 mask.n.04*2 makeup.n.01*2 bandage.n.01*2 earplug.n.02*2 diaper.n.01*2 necklace.n.01*2 water.n.01*2 book.n.01*2 account.n.07*2 store.n.01*2 file.n.01*2 computer_file.n.01*2 dictionary.n.01*2 notebook.n.01*2 magazine.n.01*2 restaurant.n.01*2 bank_account.n.01*2 sauce.n.01*2 blanket.n.01*2 engine.n.01*2 syrup.n.01*2 spectacles.n.01*2 sunglasses.n.01*2 goggles.n.01*2 phonograph_record.n.01*2 compact_disk.n.01*2 brake.n.01*2
    手に入れる: telephone.n.01*2 scarf.n.01*3 watch.n.01*3 wristwatch.n.01*3 mask.n.04*3 makeup.n.01*3 bandage.n.01*3 earplug.n.02*3 diaper.n.01*3 necklace.n.01*3
    保つ: fruit.n.01*2 flower.n.02*2 jewelry.n.01*2 earring.n.01*2 brooch.n.01*2 ribbon.n.04*2 perfume.n.02*2 contact_lens.n.01*2 apron.n.01*2 lipstick.n.01*2 brassiere.n.01*2 hearing_aid.n.01*2
    置く: fruit.n.01*2 flower.n.02*2 jewelry.n.01*2 earring.n.01*2 brooch.n.01*2 ribbon.n.04*2 perfume.n.02*2 contact_lens.n.01*2 apron.n.01*2 lipstick.n.01*2 brassiere.n.01*2 hearing_aid.n.01*2 bed.n.01*2
  agent:
    降る: rain.n.01 snow.n.01 precipitation.n.03 hail.n.01
    下がる: price.n.02 temperature.n.01 rate.n.01 rate.n.02 cost.n.01 level.n.01 value.n.02 demand.n.02
    倒れる: tree.n.01 government.n.01 regime.n.01
    転ぶ: person.n.01
    散る: leaf.n.01 petal.n.01 flower.n.02
    訪れる: night.n.01 darkness.n.01
    減る: population.n.01 population.n.04 number.n.01 number.n.02 sales.n.01*2 income.n.01 profit.n.01
    昇る: sun.n.01 moon.n.01
    立ち上る: smoke.n.01 steam.n.01
    増える: number.n.01 number.n.02 population.n.01 population.n.04 sales.n.01 crime.n.01
    立ち上がる: person.n.01
    増水する: river.n.01
    膨らむ: dough.n.01 bread.n.01
    解散する: band.n.02 meeting.n.01
    襲う: earthquake.n.01 storm.n.01 typhoon.n.01 hurricane.n.01 tsunami.n.01
    はねる: car.n.01 truck.n.01
    当たる: ball.n.01 bullet.n.01 arrow.n.02 stone.n.01
    落ちる: lightning.n.01
    過ぎる: time.n.05 time.n.02 time.n.03 year.n.01 hour.n.01 day.n.01 week.n.01 month.n.01 season.n.02
    流れる: water.n.01 river.n.01 tear.n.01 blood.n.01
    動く: machine.n.01 engine.n.01 program.n.07 device.n.01 computer.n.01 car.n.01
    運行する: bus.n.01 train.n.01
    やむ: rain.n.01 snow.n.01 wind.n.01 storm.n.01 music.n.01 noise.n.01
    出発する: train.n.01 bus.n.01 airplane.n.01 ship.n.01
    鳴く: bird.n.01 insect.n.01 frog.n.01
    刺す: mosquito.n.01 flea.n.01
    故障する: engine.n.01 machine.n.01 brake.n.01
    破綻する: bank.n.02 company.n.01
    広がる: field.n.01 desert.n.01 forest.n.02 sea.n.01 plain.n.01
    効く: medicine.n.02 drug.n.01
    うまくいく: plan.n.01 method.n.01 idea.n.01 strategy.n.01
    もつ: battery.n.02 food.n.01
    爆発する: bomb.n.01
    消える: light.n.02
