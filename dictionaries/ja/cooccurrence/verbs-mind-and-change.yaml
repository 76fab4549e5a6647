# Verbs of the body, change, mind, speech and contest that Japanese chooses by their object or agent.
cooccurrence:
  object:
    着る: garment.n.01 dress.n.01 suit.n.01 uniform.n.01 coat.n.01 shirt.n.01 sweater.n.01 kimono.n.01 pajama.n.01
    履く: footwear.n.01 footwear.n.02 shoe.n.01 boot.n.01 sandal.n.01 slipper.n.01
    はく: trouser.n.01 pants.n.01 skirt.n.02 hosiery.n.01 sock.n.01 stocking.n.01 shorts.n.01 underpants.n.01 jeans.n.01 tights.n.01
    かぶる: headdress.n.01 hat.n.01 cap.n.01 helmet.n.01 helmet.n.02 wig.n.01 crown.n.04 veil.n.01 mask.n.01
    はめる: glove.n.01 glove.n.02 ring.n.08 bracelet.n.02 handcuff.n.01 mitten.n.01
    締める: necktie.n.01 belt.n.02 sash.n.02 seat_belt.n.01
    生やす: beard.n.01 mustache.n.01 facial_hair.n.01
    脱ぐ: clothing.n.01 footwear.n.02 headdress.n.01
    剥がす: label.n.04 sticker.n.02 wallpaper.n.01 poster.n.01
    弾く: stringed_instrument.n.01 keyboard_instrument.n.01 piano.n.01 organ.n.05 guitar.n.01 violin.n.01 accordion.n.01 synthesizer.n.02
    吹く: wind_instrument.n.01 harmonica.n.01 flute.n.01 trumpet.n.01 saxophone.n.01
    たたく: percussion_instrument.n.01 drum.n.01
    演奏する: music.n.01 symphony.n.01 concerto.n.01
    指す: shogi.n.01 chess.n.02 chessman.n.01
    遊ぶ: toy.n.01 doll.n.01
    果たす: role.n.01 role.n.03 role.n.04
    飲む: soup.n.01 broth.n.02 beverage.n.01 alcohol.n.01
    割る: glass.n.01 glass.n.02 window.n.01 windowpane.n.01 plate.n.04 dish.n.01 cup.n.01 bottle.n.01 egg.n.01 egg.n.02 mirror.n.01 vase.n.01 nut.n.01 crockery.n.01 ice.n.01 balloon.n.02 coconut.n.01
    破る: promise.n.01 law.n.01 law.n.02 rule.n.01 silence.n.01 silence.n.02 contract.n.01 record.n.04 oath.n.02 treaty.n.01 agreement.n.01 team.n.01
    砕く: rock.n.01 rock.n.02
    壊す: machine.n.01 device.n.01 toy.n.01 furniture.n.01
    高める: quality.n.02 value.n.02 possibility.n.02 probability.n.01 risk.n.01 risk.n.03 awareness.n.01 morale.n.01 safety.n.01 skill.n.01 tension.n.01 motivation.n.01
    伸ばす: sales.n.01
    増す: strength.n.01 intensity.n.02
    下げる: price.n.01 price.n.02 cost.n.01 pressure.n.01 temperature.n.01 rate.n.01 rate.n.02 tax.n.01 wage.n.01 level.n.01 rent.n.01 fare.n.02 fee.n.01 interest_rate.n.01 blood_pressure.n.01 fever.n.01 volume.n.06
    和らげる: pain.n.01 pain.n.02 tension.n.01 anxiety.n.02
    縮める: distance.n.01 gap.n.01
    飼う: livestock.n.01 cattle.n.01 sheep.n.01 poultry.n.01 horse.n.01 dog.n.01
    掲げる: flag.n.01 banner.n.01
    提起する: question.n.02 issue.n.01 problem.n.02
    埋める: hole.n.01 hole.n.02 gap.n.01 gap.n.02 vacancy.n.01
    改良する: machine.n.01 device.n.01 merchandise.n.01
    延長する: deadline.n.01 time_period.n.01 contract.n.01 visa.n.01
    飲み終える: beverage.n.01 soup.n.01
    完成させる: building.n.01 painting.n.01 book.n.01
    修了する: course.n.01
    焼く: meat.n.01 fish.n.02 pottery.n.01
    焦がす: toast.n.01 rice.n.01 pan.n.01
    やけどする: hand.n.01 finger.n.01 tongue.n.01 skin.n.01 arm.n.01
    調節する: temperature.n.01 volume.n.06 height.n.01
    ともす: candle.n.01 lamp.n.01
    改造する: house.n.01 room.n.01 car.n.01
    両替する: money.n.01 currency.n.01 dollar.n.01
    強化する: relationship.n.01 security.n.01 rule.n.01 defense.n.02 system.n.01 alliance.n.01
    鍛える: muscle.n.01 body.n.01 mind.n.01
    干す: laundry.n.01 futon.n.01
    拭く: hand.n.01 dish.n.01 tear.n.01 face.n.01
    添削する: essay.n.01
    冷ます: soup.n.01 tea.n.01 coffee.n.01
    沸かす: water.n.01 milk.n.01
    ゆでる: egg.n.02 potato.n.01 pasta.n.02 noodle.n.01 vegetable.n.01
    煮る: bean.n.01 fish.n.02 meat.n.01 soup.n.01
    炊く: rice.n.01
    損傷する: building.n.01 vehicle.n.01 organ.n.01
    損なう: health.n.01 reputation.n.01 trust.n.03 relationship.n.01 environment.n.01
    熱する: metal.n.01 oil.n.01 frying_pan.n.01
    暖める: room.n.01 house.n.01 air.n.01
    修復する: relationship.n.01 painting.n.01
    脚色する: novel.n.01
    染める: hair.n.01 fabric.n.01
    解除する: contract.n.01
    短縮する: time_period.n.01 time.n.02
    濃縮する: uranium.n.01
    繕う: clothing.n.01 net.n.02
    鎮圧する: riot.n.01 rebellion.n.02
    細める: eye.n.01
    解凍する: meat.n.01 fish.n.02 food.n.02
    絶縁する: wire.n.02
    焙煎する: coffee.n.01 coffee.n.03
    とろみをつける: sauce.n.01 soup.n.01
    癒やす: heart.n.01 sorrow.n.01
    簡素化する: procedure.n.01
    教える: name.n.01 address.n.02 truth.n.01 answer.n.02 phone_number.n.01
    つく: lie.n.01
    言う: joke.n.01
    話す: story.n.02 narrative.n.01 experience.n.01
    求める: advice.n.01 aid.n.02 permission.n.01 opinion.n.01
    表す: feeling.n.01 gratitude.n.01
    述べる: opinion.n.01 opinion.n.02
    表明する: support.n.02 intention.n.01 concern.n.02
    出る: telephone.n.01 phone_call.n.01
    演出する: play.n.01 opera.n.01
    布告する: war.n.01
    申告する: income.n.01
    起こす: lawsuit.n.01
    返信する: email.n.01 letter.n.01 message.n.01
    出す: warning.n.01
    配達する: mail.n.01 newspaper.n.01 newspaper.n.03 pizza.n.01
    指さす: person.n.01
    録画する: video.n.02 broadcast.n.02 television_program.n.01
    サインする: photograph.n.01 autograph.n.02
    請う: forgiveness.n.02 mercy.n.01
    策定する: plan.n.01 policy.n.01
    修正する: bill.n.01 text.n.01 contract.n.01
    改訂する: book.n.01 dictionary.n.01 textbook.n.01
    確保する: safety.n.01 security.n.01 supply.n.01
    逃れる: tax.n.01 responsibility.n.01 arrest.n.01
    分かる: answer.n.02
    期待する: success.n.01 aid.n.02 reward.n.02
    習う: musical_instrument.n.01 dancing.n.01 ballet.n.01 judo.n.01
    覚える: name.n.01 word.n.01 vocabulary.n.01
    捕る: ball.n.01
    受け止める: person.n.01
    釣る: fish.n.01
    ひく: cold.n.01
    量る: weight.n.01 mass.n.01
    計る: time.n.02 duration.n.01
    点検する: machine.n.01 vehicle.n.01 equipment.n.01 brake.n.01
    診察する: patient.n.01
    検査する: blood.n.01 baggage.n.01
    解く: puzzle.n.01 puzzle.n.02 equation.n.01 mystery.n.01 problem.n.02 riddle.n.01
    もぐ: apple.n.01 peach.n.03 orange.n.01 pear.n.01
    採る: mushroom.n.05
    尊重する: right.n.01 opinion.n.01 privacy.n.01 culture.n.01 decision.n.02 tradition.n.01
    帳消しにする: debt.n.01
    分別する: garbage.n.01 rubbish.n.01
    吸う: air.n.01 oxygen.n.01 cigarette.n.01 cigar.n.01 tobacco.n.01 marijuana.n.02
    解消する: stress.n.02 congestion.n.02
    痛める: knee.n.01 back.n.01 shoulder.n.01 ankle.n.01 leg.n.01 arm.n.01 wrist.n.01 neck.n.01
    すくめる: shoulder.n.01
    排出する: gas.n.02 carbon_dioxide.n.01 pollutant.n.01
    害する: health.n.01
    傷つける: person.n.01 reputation.n.01
    吐く: breath.n.02 smoke.n.01 air.n.01
    闘う: disease.n.01 cancer.n.01 poverty.n.01 discrimination.n.01 injustice.n.01
    けんかする: sibling.n.01 friend.n.01 spouse.n.01
    優勝する: tournament.n.01 championship.n.02 championship.n.01
    勝つ: game.n.01 game.n.02 match.n.02 war.n.01 battle.n.01 election.n.01 race.n.02 lawsuit.n.01 bet.n.02
    獲得する: medal.n.01 trophy.n.02 vote.n.01
    受賞する: award.n.02 prize.n.01 nobel_prize.n.01
    得る: trust.n.03 support.n.02 respect.n.03 approval.n.01
    当たる: lottery.n.02
    射る: arrow.n.02
    狙う: target.n.01
    発射する: missile.n.01 rocket.n.01
    泡立てる: cream.n.02 egg_white.n.01
    保護する: environment.n.01 wildlife.n.01 data.n.01 privacy.n.01 right.n.01
    取る: score.n.01
    乗り越える: crisis.n.01 difficulty.n.03 obstacle.n.01 sorrow.n.01
    こらえる: tear.n.01 laughter.n.01 anger.n.01
    応募する: job.n.01 position.n.06 contest.n.01
    申請する: passport.n.02 visa.n.01 license.n.01 patent.n.01 loan.n.01
    貼る: bandage.n.01 label.n.04
    餌をやる: animal.n.01
    ミルクをやる: baby.n.01
    養う: family.n.01
    試食する: food.n.02 dish.n.02
    試飲する: beverage.n.01 wine.n.01
    すする: soup.n.01 tea.n.01
    飲み込む: food.n.02
    しゃぶる: thumb.n.01 finger.n.01
    なめる: candy.n.01
    大好き: food.n.01 food.n.02 music.n.01 sport.n.01 activity.n.01 book.n.01 movie.n.01 animal.n.01
    尊敬する: person.n.01
    妨げる: sleep.n.01
    乱す: peace.n.01 order.n.03
    かき立てる: curiosity.n.01 imagination.n.01
    会う: friend.n.01 relative.n.01
    相談する: lawyer.n.01
    上映する: movie.n.01
    発表する: result.n.01 research.n.01 paper.n.02
    聴く: music.n.01 song.n.01
    観測する: celestial_body.n.01 earthquake.n.01 weather.n.01
    被る: damage.n.01 loss.n.01
    患う: disease.n.01
    乗り遅れる: train.n.01 bus.n.01 airplane.n.01 ferry.n.01 flight.n.09
    欠席する: class.n.04 meeting.n.01
    見逃す: movie.n.01 broadcast.n.02
    聞き逃す: word.n.01 announcement.n.01
    表示する: message.n.01 data.n.01 text.n.01
    示す: interest.n.01 courage.n.01 feeling.n.01
    においを嗅ぐ: physical_entity.n.01
    眺める: sky.n.01 star.n.01 sea.n.01 landscape.n.01 view.n.02
    察知する: danger.n.01
    隠す: feeling.n.01 fact.n.01
  agent:
    伸びる: hair.n.01 nail.n.01 grass.n.01 sales.n.01
    生える: tooth.n.01 weed.n.01 mold.n.05 moss.n.01 beard.n.01
    増える: population.n.01 number.n.01
    上がる: price.n.01 price.n.02 cost.n.01 pressure.n.01 temperature.n.01 rate.n.01 rate.n.02 tax.n.01 wage.n.01 speed.n.01 level.n.01 efficiency.n.01 productivity.n.01 rent.n.01 fare.n.02 fee.n.01 interest_rate.n.01 blood_pressure.n.01 fever.n.01
    高まる: tension.n.01 risk.n.01 risk.n.03 probability.n.01 possibility.n.02 demand.n.02 interest.n.01 anxiety.n.02 popularity.n.01 expectation.n.01
    増す: pain.n.01 strength.n.01 importance.n.01
    枯れる: plant.n.02
    切れる: battery.n.02 rope.n.01 string.n.01 thread.n.01 wire.n.01 chain.n.03 light_bulb.n.01 fuel.n.01
    下がる: price.n.01 price.n.02 cost.n.01 pressure.n.01 temperature.n.01 rate.n.01 rate.n.02 tax.n.01 wage.n.01 level.n.01 rent.n.01 interest_rate.n.01 blood_pressure.n.01 fever.n.01
    落ちる: speed.n.01 quality.n.02 efficiency.n.01 sales.n.01 stain.n.01
    弱まる: wind.n.01 rain.n.01 influence.n.01 power.n.01
    衰える: health.n.01 strength.n.01 memory.n.02 eyesight.n.01 empire.n.01
    上達する: skill.n.01 language.n.01
    向上する: quality.n.02 efficiency.n.01 productivity.n.01
    回復する: health.n.01 economy.n.01 weather.n.01
    起こる: accident.n.01 earthquake.n.01 war.n.01 revolution.n.02
    抜ける: tooth.n.01 hair.n.01
    割れる: glass.n.01 glass.n.02 window.n.01 windowpane.n.01 plate.n.04 dish.n.01 cup.n.01 bottle.n.01 egg.n.01 egg.n.02 mirror.n.01 vase.n.01 crockery.n.01 ice.n.01 balloon.n.02
    折れる: stick.n.01 stick.n.02 branch.n.02 bone.n.01 pencil.n.01 leg.n.01 arm.n.01 tooth.n.01
    破れる: bag.n.01 paper.n.01
    砕ける: rock.n.01 wave.n.01
    決壊する: dam.n.01 levee.n.03
    冷める: soup.n.01 tea.n.01 coffee.n.01 dish.n.02
    進む: work.n.01 project.n.02 disease.n.01
    膨らむ: balloon.n.02 dough.n.01 debt.n.01 bud.n.01
    あせる: color.n.01 photograph.n.01 fabric.n.01
    合流する: river.n.01 road.n.01
    発生する: fire.n.01 epidemic.n.01 riot.n.01
    弱る: person.n.01 animal.n.01
    縮小する: economy.n.01 market.n.01
    劣化する: material.n.01 battery.n.02
    積もる: snow.n.01 snow.n.02 dust.n.01
    たまる: work.n.01 debt.n.01 laundry.n.01
    熟成する: wine.n.01 cheese.n.01 whiskey.n.01
    滅びる: nation.n.01 civilization.n.01 empire.n.01
    厚くなる: ice.n.01 cloud.n.02 skin.n.01
    繁盛する: shop.n.01 restaurant.n.01 business.n.01
    欠ける: moon.n.01
    暖まる: room.n.01 air.n.01
    パンクする: tire.n.01
    廃れる: custom.n.01 tradition.n.01
    急騰する: price.n.02 cost.n.01 stock.n.01
    鳴く: animal.n.01 bird.n.01 insect.n.01 cat.n.01 frog.n.01
    泣く: person.n.01
    さえずる: songbird.n.01
    うなる: wind.n.01
    鳴る: stomach.n.01
    はためく: flag.n.01
    悲鳴を上げる: person.n.01
    クンクン鳴く: dog.n.01
    点滅する: light.n.02 lamp.n.01 cursor.n.01
    上映される: movie.n.01
    ヒューと鳴る: wind.n.01 kettle.n.01
    照る: sun.n.01
    降る: rain.n.01 snow.n.01
    燃え盛る: fire.n.01
    決裂する: negotiation.n.01
