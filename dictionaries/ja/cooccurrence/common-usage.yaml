# Pairs of everyday and technical writing, each for one English headword.
cooccurrence:
  modifier:
    口座@account: bank.n.02 savings.n.01
    登場人物@character: main.a.01 chief.a.01 fictional.a.01 fictional.a.02 favorite.a.01 favorite.a.02 minor.a.01
    弦@string: stringed_instrument.n.01
    定期購読@subscription: magazine.n.01 newspaper.n.01
    サポート@support: customer.n.01 technical.a.01 technical.a.02
    特徴@feature: distinctive.a.01 characteristic.a.01 common.a.02 common.a.03
    畑@field: grain.n.02 cereal.n.01 vegetable.n.01 wheat.n.01 corn.n.01
    番号@number: telephone.n.01 room.n.01 order.n.01 account.n.90 card.n.01 credit_card.n.01 serial.a.01 seat.n.01 flight.n.09 passport.n.02 version.n.02 port.n.01 line.n.01 page.n.01
    レート@rate: exchange.n.01
    金額@amount: full.a.01 total.a.01
    停止@stop: emergency.n.01 sudden.a.01 complete.a.01
    飛行@flight: space.n.01 test.n.03
    価値@value: great.a.01 great.a.02 cultural.a.01 historical.a.01 true.a.01 real.a.01 economic.a.01 market.n.01 nutritional.a.01
    発売@launch: product.n.01
    節@section: next.a.01 previous.a.01 following.a.01
    かけら@piece: small.a.01 large.a.01
    弱火@heat: low.a.01
    強火@heat: high.a.01 high.a.02
    中火@heat: medium.a.01
    第三者@party: third.a.01
    金利@rate: interest.n.01
    中央銀行@bank: central.a.02
    金メダル@medal: gold.a.01
    銀メダル@medal: silver.a.01 silver.n.01
    クレジットカード@card: credit.n.02
    全額@amount: full.a.01*2 full.a.01*2
    高等裁判所@court: high.a.02
    街灯@lamp: street.n.01
    主人公@character: main.a.01*2
    バランス@balance: good.a.01 delicate.a.01 perfect.a.01
    高校@school: high.a.02
    地位@status: social.a.01 high.a.01 legal.a.01
    個人情報@information: personal.a.01
    無料体験@trial: free.a.01 free.a.03
    営業チーム@team: sale.n.01
    株価@price: stock.a.01 stock.n.01
  place:
    口座@account: bank.n.02
    服役する@serve: prison.n.01
  possessor:
    登場人物@character: novel.n.01 story.n.02 story.n.01 movie.n.01 play.n.01
    性格@character: person.n.01
    銃口@muzzle: gun.n.01
    弦@string: stringed_instrument.n.01
    特徴@feature: organism.n.01 location.n.01 language.n.01
    販売@sale: artifact.n.01
    飛行@flight: bird.n.01 insect.n.01
    価値@value: artifact.n.01 life.n.01 money.n.01 currency.n.01 person.n.01 education.n.01 friendship.n.01 property.n.01
    設置@installation: device.n.01 equipment.n.01
    打ち上げ@launch: rocket.n.01 satellite.n.01
    発売@launch: product.n.01
    バランス@balance: power.n.01 nature.n.03 color.n.01
    注文@order: you customer.n.01
    こめかみ@temple: person.n.01
    条件@term: service.n.01 use.n.01 contract.n.01 agreement.n.01 payment.n.01
    落下@fall: physical_entity.n.01
  theme:
    利子@interest: rate.n.01
    ダブル@double: room.n.01 bed.n.01
    無料@free: shipping.n.01 delivery.n.01 admission.n.01 parking.n.02 trial.n.02
    外出中@out: person.n.01
    独特@unique: style.n.01 taste.n.01 culture.n.01 design.n.01
    中央@central: bank.n.02 government.n.01
    添付@attached: computer_file.n.01 document.n.01 photograph.n.01 invoice.n.01 report.n.01
    停止する@down: computer.n.01 service.n.01 system.n.01 web_site.n.01 network.n.01 database.n.01
    混み合う@busy: computer.n.01 line.n.01
    道に迷う@lost: person.n.01
  object:
    販売@sale: artifact.n.01
    抑える@restrain: feeling.n.01
    気の毒@sorry: person.n.01
    設置@installation: device.n.01 equipment.n.01
    起動する@start: software.n.01 computer.n.01
    進出する@reach: final.n.01 semifinal.n.01
    参加する@join: meeting.n.01 event.n.01 channel.n.07 project.n.01
    解約する@cancel: subscription.n.01 contract.n.01 account.n.90 membership.n.01
    発生させる@raise: error.n.06
    占める@account_for: percent.n.01 half.n.01 majority.n.01
    留保する@reserve: right.n.01
    必要@need: entity.n.01*99
    表示する@show: item.n.01 message.n.01 list.n.01 error.n.06 warning.n.01 menu.n.01 notification.n.02
    垂れる@hang: head.n.01
    書き込む@write: entity.n.01*99
    オンにする@turn_on: notification.n.02 setting.n.90 feature.n.01 option.n.02
    オフにする@turn_off: notification.n.02 setting.n.90 feature.n.01 option.n.02
    差し込む@plug: cable.n.02 device.n.01 cord.n.04
    返信する@reply: message.n.01 email.n.01
    節約する@save: percent.n.01 monetary_unit.n.01
    返品する@return: product.n.01 merchandise.n.01 item.n.01
    面接する@interview: candidate.n.01 applicant.n.01
    設定する@set_up: meeting.n.01
    検証する@test: hypothesis.n.01 theory.n.01
    発表する@publish: paper.n.05 result.n.01 report.n.01
  quantity:
    注文@order: monetary_unit.n.01
    当事者@party: either both
  agent:
    分裂する@divide: cell.n.02
    膨張する@expand: substance.n.01 universe.n.01
    起動する@start: software.n.01 computer.n.01
    依存する@depend: person.n.01 country.n.02 economy.n.01 organization.n.01
    補償する@cover: insurance.n.01 warranty.n.01
    動く@run: job.n.01 process.n.01 software.n.01 task.n.01
  cause:
    起訴する@charge: crime.n.01 fraud.n.01
  source:
    落ちる@fall: artifact.n.01*30 tree.n.01*9 geological_formation.n.01*9 horse.n.01*9
  means:
    並べ替える@sort: date.n.01 name.n.01 size.n.01 price.n.02 time.n.02
  goal:
    同意する@agree: term.n.01 term.n.03 contract.n.01 policy.n.01
    返信する@reply: message.n.01 email.n.01
