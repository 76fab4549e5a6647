# Words that English nouns for things, places and people take with certain partners.
cooccurrence:
  modifier:
    中央銀行@bank: central.a.02
    支店@branch: bank.n.02*2 company.n.01*2 overseas.a.01*2
    兄@brother: big.a.05
    弟@brother: little.a.01
    クレジットカード@card: credit.n.02
    文字@character: chinese.n.01*2 chinese.a.01*2 special.n.01*2 special.a.03*2 special.a.01 invalid.a.02 numeric.a.02
    登場人物@character: main.a.01 chief.a.01 fictional.a.01 favorite.a.01 favorite.a.02 minor.a.01 fictional.a.02*2
    教室@class: dance.n.01*2 cooking.n.01*2 yoga.n.02*2
    監督@coach: football.n.01*2 soccer.n.01*2 national.n.01*2 national.a.01*2
    外国@country: foreign.a.02
    高等裁判所@court: high.a.02
    大衆文化@culture: popular.a.01
    提供者@donor: organ.n.01*2 egg.n.02*2 sperm.n.01*2
    麻薬@drug: illegal.a.01*2
    科@family: plant.n.02*2
    畑@field: grain.n.02 cereal.n.01 vegetable.n.01 wheat.n.01 corn.n.01
    園@garden: rose.n.01*2 rose.a.01*2 botanical.n.01*2 botanical.a.01*2
    天然ガス@gas: natural.a.01
    グラス@glass: wine.n.01 empty.a.01 full.a.01
    街灯@lamp: street.n.01
    店長@manager: store.n.01*2 shop.n.01*2 restaurant.n.01*2
    支店長@manager: bank.n.02*2 branch.n.02*2
    支配人@manager: hotel.n.01*2 theater.n.01*2
    原材料@material: raw.a.01
    満月@moon: full.a.01
    組織@network: terror.n.01*2 terrorist.n.01*2 criminal.n.01*2 criminal.a.03*2
    職員@officer: abstraction.n.06 loan.n.01*2 immigration.n.01*2
    幹部@official: company.n.01*2 party.n.04*2 bank.n.02*2
    経営者@owner: shop.n.01*2 store.n.01*2 restaurant.n.01*2 hotel.n.01*2
    飼い主@owner: animal.n.01
    政党@party: political.a.01 political.a.02 ruling.a.01 conservative.a.01
    民族@people: indigenous.a.01*2
    スマートフォン@phone: smart.a.01
    かけら@piece: small.a.01 large.a.01
    社長@president: company.n.01 firm.n.01 corporation.n.01
    公立学校@school: public.a.01
    高校@school: high.a.02
    側面@side: positive.n.01*2 positive.a.01*2 negative.n.01*2 negative.a.01*2 dark.n.01*2 dark.a.01*2 bright.a.01*2
    妹@sister: little.a.01
    姉@sister: big.a.05
    現場@site: crash.n.02*2 accident.n.01*2 attack.n.01*2
    遺跡@site: archaeological.a.01*2
    肌@skin: >-
      smooth.n.01*2 smooth.a.01*2 soft.a.01*2 dry.n.01*2 dry.a.01*2 pale.n.01*2 pale.a.01*2 fair.n.02*2 fair.a.01*2
      dark.n.01*2 dark.a.01*2 sensitive.n.01*2 sensitive.a.01*2
    ヘビースモーカー@smoker: heavy.a.01
    市民社会@society: civil.a.01
    母語話者@speaker: native.a.01
    国家@state: >-
      independent.n.01*2 independent.a.01*2 sovereign.n.01*2 sovereign.a.01*2 islamic.a.01*2 palestinian.n.01*2
      palestinian.a.01*2 jewish.a.01*2 modern.n.01*2 modern.a.01*2 welfare.n.01*2 communist.n.02*2 communist.a.01*2
    基地@station: research.n.01*2
    弦@string: stringed_instrument.n.01
    法制度@system: legal.a.01
    営業チーム@team: sale.n.01
    絆@tie: emotional.a.01*2
    公共交通機関@transport: public.a.01
    被災者@victim: earthquake.n.01*2 flood.n.01*2 disaster.n.02*2 tsunami.n.01*2 fire.n.03*2
    お湯@water: hot.a.01
    真水@water: fresh.a.01
    現実世界@world: real.a.01
    圏@zone: euro.n.01*2
    地帯@zone: war.n.01*2 conflict.n.01*2 danger.n.01*2 safety.n.01*2 industrial.a.01*2
  possessor:
    部門@arm: organization.n.01*2 company.n.01*2
    後部@back: car.n.01*2 bus.n.01*2
    背もたれ@back: chair.n.01*2
    裏@back: building.n.01 page.n.01*2 card.n.01*2 envelope.n.01*2 paper.n.01*2
    底@bed: river.n.01*2 sea.n.01*2 lake.n.01*2
    一番下@bottom: page.n.01*2 list.n.01*2
    麓@bottom: hill.n.01*2 mountain.n.01*2
    分野@branch: science.n.01*2 mathematics.n.01*2
    部門@branch: government.n.01*2
    州都@capital: state.n.01*2
    登場人物@character: novel.n.01 story.n.02 story.n.01 movie.n.01 play.n.01
    長官@chief: agency.n.01*2
    毛並み@coat: animal.n.01
    所長@director: institute.n.01*2 center.n.01*2 laboratory.n.01*2
    館長@director: museum.n.01*2 library.n.05*2
    外れ@edge: town.n.01*2 city.n.01*2 village.n.02*2 forest.n.01*2
    穴@eye: needle.n.03*2
    文字盤@face: clock.n.01*2 watch.n.01*2
    表面@face: earth.n.01*2 moon.n.01*2
    足元@foot: bed.n.01*2
    麓@foot: natural_elevation.n.01 mountain.n.01*2 hill.n.01*2
    創設者@founder: abstraction.n.06
    トップ@head: government.n.01*2
    首長@head: tribe.n.01*2
    区間@leg: journey.n.01*2 trip.n.01*2
    一員@member: family.n.01*2
    加盟国@member: nato.n.01*2
    銃口@muzzle: gun.n.01
    執務室@office: president.n.03*2
    可決@passage: bill.n.02*2 law.n.01*2
    経過@passage: time.n.02*2 year.n.01*2
    学長@president: university.n.02 college.n.02
    社長@president: company.n.01 firm.n.01 corporation.n.01 enterprise.n.02 bank.n.02
    根源@root: problem.n.01*2 evil.n.01*2 conflict.n.01*2
    水源@source: river.n.01*2
    弦@string: stringed_instrument.n.01
    こめかみ@temple: person.n.01
    てっぺん@top: tree.n.01*2 head.n.01*2 tower.n.01*2
  theme:
    航空@air: traffic.n.01*2 safety.n.01*2 fare.n.02*2 ticket.n.01*2
    美術@art: history.n.01*2 school.n.01*2 critic.n.01*2 collection.n.01*2 market.n.01*2
    血液@blood: abstraction.n.06 supply.n.03*2
    自動車@car: >-
      industry.n.01*2 maker.n.03*2 company.n.01*2 insurance.n.01*2 manufacturer.n.01*2 factory.n.01*2 production.n.01*2
      sale.n.02*2 market.n.01*2
    児童@child: labor.n.02*2 welfare.n.01*2 protection.n.01*2 literature.n.01*2
    併用@combination: therapy.n.01*2 treatment.n.01*2
    医薬品@drug: development.n.01*2 industry.n.01*2 price.n.02*2 maker.n.03*2
    薬物@drug: problem.n.01*2 use.n.01*2 test.n.03*2 test.n.02*2 therapy.n.01*2 treatment.n.01*2
    麻薬@drug: cartel.n.01*2 trade.n.01*2 smuggler.n.01*2 trafficker.n.01*2 lord.n.02*2
    輸出@export: abstraction.n.06 market.n.01*2
    家庭@family: environment.n.01*2 education.n.01*2
    家庭@home: use.n.01*2 education.n.01*2
    住宅@house: market.n.01*2 construction.n.01*2
    輸入@import: abstraction.n.06
    オフィス@office: chair.n.01*2 space.n.01*2 space.n.02*2 furniture.n.01*2
    反政府@rebel: group.n.01*2 force.n.01*2 leader.n.01*2 army.n.01*2
    海上@sea: route.n.01*2 transport.n.01*2
    皮膚@skin: cell.n.02*2 tissue.n.01*2
    国家@state: secret.n.01*2 power.n.01*2 security.n.01*2
    鉄鋼@steel: production.n.01*2 industry.n.01*2 company.n.01*2 maker.n.03*2
