# Words that English nouns for acts, ideas and states take with certain partners.
cooccurrence:
  modifier:
    口座@account: bank.n.02 savings.n.01
    アドレス@address: email.n.01 server.n.03 memory.n.04 web_site.n.01
    演説@address: inaugural.n.01*2 inaugural.a.01*2 opening.n.01*2 opening.a.01*2 keynote.n.01*2
    政権@administration: new.a.01 previous.a.01 current.a.01 former.a.01 former.a.02
    全額@amount: full.a.01*2
    金額@amount: full.a.01 total.a.01
    家畜@animal: domestic.a.04
    野生動物@animal: wild.a.02
    当局@authority: local.a.01 local.a.02 federal.a.01 federal.a.02 tax.n.01 health.n.01
    バランス@balance: good.a.01 delicate.a.01 perfect.a.01
    深呼吸@breath: deep.a.01
    中小企業@business: small.a.01
    セル@cell: table.n.01 spreadsheet.n.01
    主人公@character: main.a.01*2
    容疑@charge: criminal.a.01 criminal.a.02 criminal.a.03 crime.n.01 fraud.n.01 murder.n.01
    検査@check: security.n.01*2 health.n.01*2
    授業@class: math.n.01*2 history.n.01*2 science.n.01*2 english.n.01*2 english.a.01*2
    規範@code: moral.n.01*2 moral.a.01*2 ethical.a.01*2
    講座@course: online.a.02*2 training.n.01*2 introductory.a.02*2
    現代@day: present.a.01
    需要@demand: global.a.01 domestic.a.01 consumer.n.01 energy.n.01 market.n.01
    鉱床@deposit: gold.n.03*2 gold.a.02*2 mineral.n.01*2 mineral.a.01*2 oil.n.01*2 ore.n.01*2 coal.n.01*2
    発達@development: child.n.01*2 brain.n.01*2 physical.a.03*2 mental.a.01*2 language.n.01*2 cognitive.a.01*2
    自然災害@disaster: natural.a.01
    慢性疾患@disease: chronic.a.01
    総選挙@election: general.a.01
    再生可能エネルギー@energy: renewable.a.02
    不全@failure: organ.n.01*2 liver.n.01*2 liver.a.01*2 respiratory.a.01*2
    故障@failure: device.n.01 engine.n.01*2 equipment.n.01*2
    障害@failure: system.n.01*2 network.n.01*2
    機能@feature: new.a.01*2 safety.n.01*2 security.n.01*2 useful.a.01*2
    特徴@feature: >-
      common.a.03 distinctive.a.01*2 main.n.01*2 main.a.01*2 common.n.01*2 common.a.02*2 characteristic.n.01*2
      characteristic.a.01*2 striking.n.01*2 striking.a.01*2 unique.a.01*2 important.a.01*2 key.n.01*2 key.a.01*2
      physical.a.03*2
    高熱@fever: high.a.01
    飛行@flight: space.n.01 test.n.03
    ファストフード@food: fast.a.01
    形式@form: written.a.01*2 digital.a.03*2 electronic.a.01*2
    接戦@game: close.a.01
    勢力@group: rebel.n.02*2 opposition.n.01*2
    団体@group: >-
      advocacy.n.01*2 right.n.01*2 right.a.02*2 aid.n.02*2 religious.n.01*2 religious.a.01*2 environmental.a.01*2
      civic.a.01*2
    増殖@growth: tumor.n.01*2 bacterial.a.01*2
    経済成長@growth: economic.a.01
    メンタルヘルス@health: mental.a.01
    中火@heat: medium.a.01
    弱火@heat: low.a.01
    強火@heat: high.a.01 high.a.02
    履歴@history: browser.n.02 search.n.01 order.n.13 purchase.n.01
    個人情報@information: personal.a.01
    損傷@injury: brain.n.01*2 spinal.n.01*2 spinal.a.01*2 tissue.n.01*2 nerve.n.01*2
    交流@interaction: social.n.01*2 social.a.01*2 human.n.01*2 human.a.01*2
    外国語@language: foreign.a.02
    母語@language: native.a.01
    発売@launch: product.n.01
    レッスン@lesson: music.n.01*2 piano.n.01*2 piano.a.01*2 dance.n.01*2
    値@level: sugar.n.01*2 cholesterol.n.01*2
    濃度@level: glucose.n.01*2 cholesterol.n.01*2 hormone.n.01*2 oxygen.n.01*2
    日常生活@life: daily.a.01
    生活@life: >-
      everyday.a.01 everyday.a.03 daily.a.01 private.a.01 modern.a.01 urban.a.01 school.n.01 city.n.01 family.n.01
      student.n.01
    私生活@life: private.a.01
    差@margin: narrow.n.01*2 narrow.a.01*2 wide.a.01*2
    世界市場@market: global.a.01
    量@measure: small.n.01*2 small.a.01*2
    金メダル@medal: gold.a.01
    銀メダル@medal: silver.a.01 silver.n.01
    思い出@memory: happy.a.01*2 fond.a.01*2 childhood.n.01*2 sweet.n.01*2 sweet.a.01*2
    頭@mind: sharp.n.01*2 sharp.a.02*2
    早朝@morning: early.a.01
    本名@name: real.a.01
    深夜@night: late.a.01
    偶数@number: even.a.01
    奇数@number: odd.a.04
    番号@number: >-
      telephone.n.01 room.n.01 order.n.01 account.n.90 card.n.01 credit_card.n.01 serial.a.01 seat.n.01 flight.n.09
      passport.n.02 version.n.02 port.n.01 line.n.01 page.n.01
    作戦@operation: military.a.01 military.a.02 military.a.03 rescue.n.01 police.n.01
    操作@operation: file.n.90 computer.n.01 database.n.01 manual.a.01
    世論@opinion: public.a.01
    順@order: alphabetical.a.02 chronological.a.01
    第三者@party: third.a.01
    業績@performance: financial.a.01 economic.a.01 organizational.a.01*2 corporate.a.01*2
    時代@period: colonial.n.01*2 colonial.a.01*2 medieval.a.01*2 edo.n.01*2
    案@plan: peace.n.01*2 reform.n.01*2 budget.n.01*2
    職@position: vacant.a.02*2 senior.n.02*2 senior.a.01*2
    投稿@post: blog.n.01 social_media.n.90
    権力@power: political.a.01*2 absolute.n.01*2 absolute.a.01*2 political.a.02 royal.a.01
    発電@power: hydroelectric.a.01*2 geothermal.a.01*2
    電力@power: electric.a.01 electrical.a.01 electrical.a.02 solar.a.01 nuclear.a.01 nuclear.a.02
    株価@price: stock.a.01 stock.n.01
    大雨@rain: heavy.a.02
    小雨@rain: light.a.04
    レート@rate: exchange.n.01
    率@rate: unemployment.n.01*2 intangible
    釈放@release: prisoner.n.01*2 hostage.n.01*2
    年次報告書@report: annual.a.02
    天然資源@resource: natural.a.02
    対応@response: government.n.01*2 emergency.n.01*2 police.n.01*2
    審査@review: judicial.a.01*2
    公民権@right: civil.a.01
    支配@rule: >-
      colonial.n.01*2 colonial.a.01*2 military.n.01*2 military.a.02*2 british.n.01*2 british.a.01*2 authoritarian.n.01*2
      authoritarian.a.01*2 absolute.n.01*2 absolute.a.01*2
    乾季@season: dry.a.01
    雨季@season: wet.a.01
    節@section: next.a.01 previous.a.01 following.a.01
    安全保障@security: regional.a.01*2 international.n.01*2 international.a.01*2 collective.n.01*2 collective.a.01*2
    常識@sense: common.a.02
    刑@sentence: suspended.a.01*2 maximum.n.01*2 maximum.a.01*2 harsh.a.01*2
    大雪@snow: heavy.a.02
    言論の自由@speech: free.a.01
    高速@speed: high.a.01
    杭@stake: wooden.a.01*2
    地位@status: social.a.01 high.a.01 legal.a.01
    停止@stop: emergency.n.01 sudden.a.01 complete.a.01
    短編小説@story: short.a.02
    定期購読@subscription: magazine.n.01 newspaper.n.01
    金額@sum: large.n.01*2 large.a.01*2 small.n.01*2 small.a.01*2 huge.a.01*2
    サポート@support: customer.n.01 technical.a.01 technical.a.02
    任期@term: first.n.01*2 first.a.01*2 second.n.01*2 second.a.01*2 presidential.a.01*2
    実験@test: missile.n.01*2 bomb.n.01*2 weapon.n.01*2
    プレーンテキスト@text: plain.a.02
    療法@therapy: abstraction.n.06 substance.n.01 drug.n.01*2 hormone.n.01*2 combination.n.01*2 physical.a.03*2
    時代@time: ancient.n.01*2 ancient.a.01*2 medieval.a.01*2 modern.n.01*2 modern.a.01*2 roman.n.02*2 roman.a.01*2
    現地時間@time: local.a.02
    処理@treatment: sewage.n.01*2 waste.n.01*2 waste.a.01*2 heat.n.01*2 chemical.n.01*2 chemical.a.01*2
    治験@trial: drug.n.01*2 vaccine.n.01*2
    無料体験@trial: free.a.01 free.a.03
    急カーブ@turn: sharp.a.07
    価値@value: >-
      great.a.01 great.a.02 cultural.a.01 historical.a.01 true.a.01 real.a.01 economic.a.01 market.n.01 nutritional.a.01
    見解@view: official.n.01*2 official.a.01*2
    家庭内暴力@violence: domestic.a.03
    内戦@war: civil.a.01
    悪天候@weather: bad.a.01
  object:
    設置@installation: device.n.01 equipment.n.01
    販売@sale: artifact.n.01
  place:
    口座@account: bank.n.02
  possessor:
    欠如@absence: abstraction.n.06
    アドレス@address: email.n.01 server.n.03 web_site.n.01
    適用@application: law.n.01*2 rule.n.01*2 principle.n.01*2
    バランス@balance: power.n.01 nature.n.03 color.n.01
    性格@character: person.n.01
    倒壊@collapse: structure.n.01
    破綻@collapse: bank.n.02*2 company.n.01*2
    過程@course: event.n.01
    鳴き声@cry: animal.n.01
    死去@death: leader.n.01
    低下@decline: quality.n.02*2 rate.n.01*2 level.n.02*2
    奥底@depth: heart.n.01*2 soul.n.01*2
    発症@development: disease.n.01
    発達@development: child.n.01*2 brain.n.01*2 embryo.n.02*2 language.n.01*2
    崩壊@fall: government.n.01*2 regime.n.01*2 empire.n.01*2 wall.n.01*2 communism.n.01*2
    落下@fall: physical_entity.n.01
    特徴@feature: organism.n.01 location.n.01 language.n.01
    飛行@flight: bird.n.01 insect.n.01
    増殖@growth: cell.n.02*2 bacteria.n.01*2 tumor.n.01*2 virus.n.01*2
    病歴@history: patient.n.01*2
    上昇@increase: price.n.02*2 temperature.n.01*2 rate.n.01*2 level.n.02*2
    設置@installation: device.n.01 equipment.n.01
    打ち上げ@launch: satellite.n.01 satellite.n.03*2 rocket.n.01*2
    発売@launch: product.n.01*2
    文言@letter: law.n.01*2
    量@level: protein.n.01*2 expression.n.01*2
    生涯@life: sovereign.n.01 creator.n.02 scientist.n.01
    数@number: entity.n.01
    発症@onset: disease.n.01*2 symptom.n.01*2
    業務@operation: company.n.01 firm.n.01 organization.n.01
    運営@operation: organization.n.01
    注文@order: you customer.n.01
    勃発@outbreak: war.n.01*2 violence.n.01*2
    平安@peace: mind.n.01*2
    性能@performance: machine.n.01 software.n.01 system.n.01 computer.n.01 engine.n.01
    成績@performance: student.n.01*2 team.n.01*2 athlete.n.01*2
    業績@performance: company.n.01*2 firm.n.01*2
    筋@plot: story.n.01*2 novel.n.01*2 film.n.01*2
    権限@power: court.n.01*2 president.n.03*2 parliament.n.01*2
    制作@production: film.n.01*2 movie.n.01*2
    産生@production: protein.n.01*2 antibody.n.01*2 cytokine.n.01*2 hormone.n.01*2
    公開@release: film.n.01*2 movie.n.01*2
    発売@release: album.n.01*2 product.n.01*2
    釈放@release: prisoner.n.01*2 hostage.n.01*2
    対応@response: social_group.n.01
    上昇@rise: price.n.02*2 temperature.n.01*2
    台頭@rise: nationalism.n.01*2 empire.n.01*2 power.n.01*2 populism.n.01*2
    統治@rule: sovereign.n.01 king.n.01*2 emperor.n.01*2 empire.n.01*2 dictator.n.02*2
    販売@sale: artifact.n.01
    掌握@seizure: power.n.01*2
    感覚@sense: feeling.n.01
    さえずり@song: bird.n.01
    拡大@spread: disease.n.01 virus.n.01*2
    普及@spread: technology.n.01*2
    対象@subject: study.n.01*2 research.n.01*2 investigation.n.02*2 debate.n.01*2
    任期@term: president.n.03 politician.n.01 head_of_state.n.01 official.n.01
    条件@term: service.n.01 use.n.01 contract.n.01 agreement.n.01 payment.n.01
    題名@title: book.n.01*2 song.n.01*2 film.n.01*2 poem.n.01*2
    価値@value: artifact.n.01 life.n.01 money.n.01 currency.n.01 person.n.01 education.n.01 friendship.n.01 property.n.01
    値@value: variable.n.02*2 parameter.n.03*2 function.n.02*2
    鳴き声@voice: bird.n.01
    あり方@way: life.n.03*2
    体重@weight: person.n.01
  quantity:
    注文@order: monetary_unit.n.01
    当事者@party: either both
  theme:
    アクション@action: film.n.01*2 movie.n.01*2
    銀行@banking: crisis.n.01*2 system.n.01*2 system.n.04*2 sector.n.02*2
    ビジネス@business: partner.n.02*2 opportunity.n.01*2 school.n.01*2 class.n.02*2 world.n.04*2
    経営@business: plan.n.01*2 strategy.n.01*2
    細胞@cell: abstraction.n.06
    債務@debt: crisis.n.01*2 relief.n.01*2 relief.n.03*2
    国防@defense: official.n.01*2 budget.n.01*2 spending.n.01*2 secretary.n.02*2 policy.n.02*2 department.n.01*2
    選挙@election: result.n.01*2
    緊急@emergency: abstraction.n.06 service.n.01*2 meeting.n.01*2
    火災@fire: damage.n.01*2 risk.n.01*2 safety.n.01*2
    食品@food: >-
      production.n.01*2 industry.n.01*2 safety.n.01*2 company.n.01*2 product.n.01*2 label.n.04*2 additive.n.01*2
      processing.n.01*2
    食料@food: price.n.02*2 price.n.01*2 security.n.01*2 aid.n.02*2 crisis.n.01*2
    保健@health: official.n.01*2 authority.n.01*2 authority.n.02*2 ministry.n.03*2
    健康@health: risk.n.01*2 benefit.n.02*2
    ホラー@horror: film.n.01*2 movie.n.01*2 novel.n.01*2
    利子@interest: rate.n.01
    雇用@job: growth.n.01*2 security.n.01*2 opportunity.n.01*2
    法務@justice: minister.n.02*2 ministry.n.03*2
    党@party: official.n.01*2 congress.n.01*2 chairman.n.01*2
    和平@peace: plan.n.01*2 deal.n.01*2 deal.n.02*2 negotiation.n.01*2 effort.n.01*2 conference.n.01*2
    権力@power: transition.n.01*2 struggle.n.01*2 structure.n.02*2
    不動産@property: market.n.01*2 price.n.02*2 developer.n.90*2
    修復@repair: pathway.n.90*2 mechanism.n.02*2
    営業@sale: team.n.01*2 manager.n.01*2 department.n.01*2 staff.n.01*2
    安全保障@security: policy.n.02*2 threat.n.01*2 treaty.n.01*2 expert.n.01*2 issue.n.01*2 analyst.n.01*2 adviser.n.01*2
    シグナル@signal: pathway.n.90*2 molecule.n.01*2
    税制@tax: reform.n.01*2
    学期@term: exam.n.01*2
    時間@time: abstraction.n.06
    観光@tourism: industry.n.01*2 sector.n.02*2
    戦争@war: abstraction.n.06
    気象@weather: condition.n.01*2 data.n.01*2 satellite.n.03*2
