# Words that one English headword takes in a set phrase.
cooccurrence:
  object:
    取り扱う@accept: card.n.01
    上げる@achieve: result.n.01
    買収する@acquire: company.n.01 firm.n.01
    習得する@acquire: skill.n.01 language.n.01
    出る@answer: door.n.01
    鑑賞する@appreciate: art.n.01 music.n.01
    引き受ける@assume: role.n.01 responsibility.n.01
    破る@beat: record.n.01
    吹き消す@blow: candle.n.01
    伝える@break: news.n.01
    やめる@break: habit.n.01
    傷つける@break: heart.n.01
    解読する@break: code.n.03
    分析する@break_down: cost.n.01
    築く@build: trust.n.02 reputation.n.01
    作る@build: team.n.01
    消費する@burn: calorie.n.01
    撮影する@capture: image.n.03
    占領する@capture: city.n.01 town.n.01
    する@cast: vote.n.01
    替える@change: diaper.n.01 bulb.n.02 battery.n.02 tire.n.01 sheet.n.02
    預ける@check: luggage.n.01 baggage.n.01
    測る@check: temperature.n.01
    借りる@check_out: book.n.01
    奪う@claim: life.n.08
    取り除く@clear: snow.n.01
    解約する@close: account.n.90
    調節する@control: temperature.n.01 volume.n.01 speed.n.01
    管理する@control: cost.n.01 quality.n.02 weight.n.01 budget.n.01 access.n.02
    抑える@control: disease.n.01 anger.n.01 pain.n.01
    規制する@control: traffic.n.01
    取材する@cover: story.n.01
    進む@cover: distance.n.01
    削減する@cut: job.n.01 emission.n.01 budget.n.01 spending.n.01
    配る@deal: card.n.01
    防衛する@defend: title.n.02
    発揮する@demonstrate: ability.n.01 skill.n.01
    隠滅する@destroy: evidence.n.01
    立てる@develop: plan.n.01 strategy.n.01
    促進する@drive: growth.n.01 innovation.n.01
    やめる@drop: course.n.01
    取得する@earn: degree.n.03
    築く@establish: relationship.n.01
    延長する@extend: stay.n.01 contract.n.01 visa.n.01
    問われる@face: charge.n.02
    消す@fight: fire.n.03
    卒業する@finish: school.n.01 college.n.02
    まとめる@form: opinion.n.01
    樹立する@form: government.n.01
    身につける@form: habit.n.01
    作る@form: line.n.02
    取る@get: degree.n.03
    得る@get: result.n.01
    する@give: discount.n.01
    譲る@give_up: seat.n.01
    かなえる@grant: request.n.02 wish.n.01
    掛ける@hang_up: coat.n.01 clothes.n.01
    達成する@hit: target.n.05
    更新する@hit: record.n.01
    ぶつける@hit: head.n.01
    務める@hold: office.n.07
    持つ@hold: view.n.05 opinion.n.01
    押さえる@hold: door.n.01
    妨げる@hold_up: traffic.n.01
    守る@honor: promise.n.01 contract.n.01 agreement.n.01
    築く@lay: foundation.n.03
    送る@lead: life.n.01
    得る@learn: lesson.n.03
    置く@leave: tip.n.02
    解除する@lift: ban.n.01 sanction.n.02
    荷物を積む@load: truck.n.01 ship.n.01
    食器を入れる@load: dishwasher.n.01
    する@make: trip.n.01
    決める@make_up: mind.n.01
    経営する@manage: company.n.01 hotel.n.01 shop.n.01 restaurant.n.01
    迎える@mark: anniversary.n.01
    休む@miss: school.n.01 work.n.01
    見落とす@miss: point.n.03
    マウントする@mount: disk.n.04
    指名する@name: successor.n.01
    占領する@occupy: city.n.01 country.n.01 territory.n.01
    開始する@open: investigation.n.02
    荷造りする@pack: bag.n.01 suitcase.n.01
    払う@pay: respect.n.03
    こじ開ける@pick: lock.n.01
    身につける@pick_up: language.n.01 skill.n.01
    する@place: bet.n.02
    出す@play: card.n.01
    投げかける@pose: question.n.01
    もたらす@present: problem.n.01
    生み出す@produce: electricity.n.01 energy.n.01
    抜く@pull_out: tooth.n.01
    する@put: question.n.01
    示す@raise: concern.n.02
    回収する@recall: product.n.01 car.n.01
    解任する@remove: president.n.03 official.n.01
    代表する@represent: company.n.01 country.n.01 organization.n.01
    回復する@restore: order.n.03 confidence.n.01 peace.n.01 trust.n.02
    折り返す@return: call.n.01
    返す@return: favor.n.01 value.n.01
    ばったり会う@run_into: friend.n.01 person.n.01
    取っておく@save: seat.n.01 table.n.02
    救う@save: life.n.08
    取る@score: point.n.10
    施錠する@secure: door.n.01
    探す@seek: job.n.01
    果たす@serve: purpose.n.01
    応対する@serve: customer.n.01
    奉仕する@serve: community.n.01 public.n.01
    務める@serve: sentence.n.03
    清算する@settle: debt.n.01 bill.n.02
    分担する@share: cost.n.01
    示す@show: interest.n.01 respect.n.03 concern.n.02
    教える@show: way.n.06
    契約する@sign: player.n.01
    広める@spread: virus.n.01 disease.n.01
    持つ@start: family.n.01
    擦る@strike: match.n.01
    取る@strike: balance.n.01
    研究する@study: effect.n.01 cause.n.01 behavior.n.01
    喫する@suffer: defeat.n.01
    応援する@support: team.n.01
    停学にする@suspend: student.n.01
    預かる@take: message.n.01
    受ける@take_out: loan.n.01
    出す@take_out: trash.n.01 garbage.n.01
    する@teach: lesson.n.01
    見分ける@tell: difference.n.01
    検査する@test: blood.n.01 water.n.01
    ひもを結ぶ@tie: shoe.n.01
    動かす@touch: heart.n.01
    試着する@try: shoe.n.01 dress.n.01 shirt.n.01
    審理する@try: case.n.03
    出す@turn: profit.n.01
    提出する@turn_in: report.n.01 homework.n.01
    上げる@turn_up: volume.n.06
    獲得する@win: contract.n.01 seat.n.01
    切る@write: check.n.01
    作る@write: song.n.01
  agent:
    進歩する@advance: technology.n.01 science.n.01
    高齢化する@age: population.n.04 society.n.01
    下がる@break: fever.n.01
    伝わる@break: news.n.01
    勃発する@break_out: war.n.01
    決裂する@collapse: talk.n.01 negotiation.n.01
    倒れる@collapse: person.n.01
    つく@come_on: light.n.01
    焼ける@cook: meat.n.01
    冷める@cool: soup.n.01 tea.n.01 coffee.n.01
    切れる@die: phone.n.01
    消える@die: fire.n.03
    やむ@drop: wind.n.01
    切れる@drop: connection.n.01 call.n.01
    面する@face: window.n.01 room.n.01 house.n.01
    不作になる@fail: crop.n.02
    明らかにする@find: study.n.01 survey.n.01 report.n.01
    氾濫する@flood: river.n.01
    できる@form: ice.n.01 cloud.n.02 crystal.n.01
    ダウンする@go_down: server.n.03 system.n.01 network.n.01
    伸びる@grow: sale.n.01 profit.n.01
    増える@grow: number.n.01
    高まる@grow: interest.n.01 fear.n.01 tension.n.01 pressure.n.01
    固まる@hang: program.n.07 computer.n.01 app.n.90
    良くなる@improve: weather.n.01 health.n.01
    上達する@improve: skill.n.01
    急上昇する@jump: price.n.02 sale.n.01 rate.n.01
    雨漏りする@leak: roof.n.01
    晴れる@lift: fog.n.01 mist.n.01
    読み込まれる@load: page.n.01
    施錠される@lock: door.n.01
    始まる@open: meeting.n.01 conference.n.01
    公開される@open: film.n.01
    成立する@pass: law.n.01 bill.n.01
    過ぎる@pass: storm.n.01
    報われる@pay_off: effort.n.01 work.n.01
    演奏する@play: band.n.05 orchestra.n.01
    流れる@play: music.n.01 song.n.01
    急落する@plunge: stock.n.01 price.n.02 sale.n.01 rate.n.01
    強まる@rise: wind.n.01
    震える@shake: voice.n.01
    示す@show: report.n.01 study.n.01 data.n.01 survey.n.01 result.n.01
    かかる@start: engine.n.01
    発生する@start: fire.n.03
    始まる@start: school.n.01 class.n.02
    色づく@turn: leaf.n.01
    曲がりくねる@wind: path.n.02 road.n.01 river.n.01
  theme:
    アクティブ@active: user.n.90 account.n.90
    嫌@bad: smell.n.01
    重要@critical: role.n.01 factor.n.01 part.n.01
    濃い@dark: blue.n.01 green.n.01 brown.n.01 red.n.01
    無料@free: parking.n.01 access.n.02 shipping.n.01 delivery.n.01 admission.n.01
    もっとも@good: reason.n.01
    確か@hard: evidence.n.01 fact.n.01
    注目@hot: topic.n.01
    亡き@late: president.n.03 husband.n.01 wife.n.01 father.n.01 mother.n.01
    遅れる@late: payment.n.01
    法的@legal: right.n.01 system.n.01 requirement.n.01
    薄い@light: blue.n.01 green.n.01 brown.n.01
    浅い@light: sleep.n.01
    負@negative: number.n.01 value.n.01
    当初@original: plan.n.01 version.n.02 price.n.02
    物理的@physical: property.n.01
    平易@plain: language.n.01
    悪い@poor: condition.n.01
    専門的@professional: advice.n.01
    簡単@quick: question.n.01
    通常@regular: size.n.01 price.n.02
    定期的@regular: check.n.06
    豊か@rich: history.n.01 culture.n.01 experience.n.01
    適切@right: time.n.02 person.n.01
    質素@simple: life.n.03
    濃い@thick: hair.n.01 beard.n.01
    当てずっぽう@wild: guess.n.01
  modifier:
    家畜@animal: domestic.a.04
    野生動物@animal: wild.a.02
    深呼吸@breath: deep.a.01
    兄@brother: big.a.05
    弟@brother: little.a.01
    中小企業@business: small.a.01
    外国@country: foreign.a.02
    大衆文化@culture: popular.a.01
    現代@day: present.a.01
    自然災害@disaster: natural.a.01
    慢性疾患@disease: chronic.a.01
    総選挙@election: general.a.01
    再生可能エネルギー@energy: renewable.a.02
    高熱@fever: high.a.01
    ファストフード@food: fast.a.01
    接戦@game: close.a.01
    天然ガス@gas: natural.a.01
    経済成長@growth: economic.a.01
    メンタルヘルス@health: mental.a.01
    母語@language: native.a.01
    外国語@language: foreign.a.02
    私生活@life: private.a.01
    日常生活@life: daily.a.01
    世界市場@market: global.a.01
    原材料@material: raw.a.01
    満月@moon: full.a.01
    早朝@morning: early.a.01
    本名@name: real.a.01
    深夜@night: late.a.01
    奇数@number: odd.a.04
    偶数@number: even.a.01
    世論@opinion: public.a.01
    スマートフォン@phone: smart.a.01
    大雨@rain: heavy.a.02
    小雨@rain: light.a.04
    年次報告書@report: annual.a.02
    天然資源@resource: natural.a.02
    公民権@right: civil.a.01
    公立学校@school: public.a.01
    乾季@season: dry.a.01
    雨季@season: wet.a.01
    常識@sense: common.a.02
    姉@sister: big.a.05
    妹@sister: little.a.01
    ヘビースモーカー@smoker: heavy.a.01
    大雪@snow: heavy.a.02
    市民社会@society: civil.a.01
    母語話者@speaker: native.a.01
    言論の自由@speech: free.a.01
    高速@speed: high.a.01
    短編小説@story: short.a.02
    法制度@system: legal.a.01
    プレーンテキスト@text: plain.a.02
    現地時間@time: local.a.02
    公共交通機関@transport: public.a.01
    急カーブ@turn: sharp.a.07
    家庭内暴力@violence: domestic.a.03
    内戦@war: civil.a.01
    お湯@water: hot.a.01
    真水@water: fresh.a.01
    悪天候@weather: bad.a.01
    現実世界@world: real.a.01
