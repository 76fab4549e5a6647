# Words that English adjectives of states take with certain partners.
cooccurrence:
  theme:
    不在@absent: father.n.01*2 parent.n.01*2 owner.n.02*2
    折れる@broken: bone.n.01 leg.n.01*2 arm.n.01*2 branch.n.02*2
    混み合う@busy: computer.n.01 line.n.01
    混雑する@busy: airport.n.01*2 station.n.01*2 road.n.01*2 restaurant.n.01*2
    過密@busy: schedule.n.01*2
    公正@clean: election.n.01*2 fight.n.02*2
    汚点のない@clean: record.n.01*2
    清潔@clean: towel.n.01*2 sheet.n.02*2 shirt.n.01*2
    壊れやすい@delicate: artifact.n.01
    微妙@delicate: balance.n.01*2 situation.n.01*2 issue.n.01*2
    虚弱@delicate: health.n.01*2 child.n.01*2
    停止する@down: computer.n.01 service.n.01 system.n.01 web_site.n.01 network.n.01 database.n.01
    乾燥する@dry: skin.n.01*2 climate.n.01*2 air.n.01*2
    人けがない@empty: street.n.01*2
    空いている@empty: seat.n.01*2 room.n.01*2
    活動を終える@extinct: volcano.n.02*2
    脆弱@fragile: intangible social_group.n.01
    暇@free: afternoon.n.01*2
    無料@free: shipping.n.01 delivery.n.01 admission.n.01 parking.n.02 trial.n.02 parking.n.01 access.n.02
    自由@free: intangible
    爽やか@fresh: breeze.n.01*2
    丸@full: day.n.01*2 year.n.01*2 week.n.01*2
    完全@full: name.n.01
    満員@full: train.n.01*2 bus.n.01*2
    詳しい@full: report.n.01*2 detail.n.01*2 explanation.n.01*2
    貧しい@humble: origin.n.01*2 background.n.02*2
    質素@humble: artifact.n.01 meal.n.01*2
    外来@invasive: species.n.01*2 plant.n.02*2
    流動@liquid: asset.n.01*2
    道に迷う@lost: person.n.01
    うまい@neat: idea.n.01*2 trick.n.01*2 solution.n.03*2
    忙しい@occupied: person.n.01
    古い@old: friend.n.01*2 artifact.n.01 communication.n.02
    年配@old: person.n.01
    広々とする@open: space.n.01*2 field.n.01*2
    未解決@open: question.n.01 problem.n.01 issue.n.01
    率直@open: discussion.n.02*2
    外出中@out: person.n.01
    一部@partial: payment.n.01*2
    安らか@peaceful: sleep.n.01*2 sleep.n.02*2 death.n.01*2 face.n.01*2
    公開@public: debate.n.01*2 hearing.n.05*2
    生々しい@raw: feeling.n.01
    即座@ready: answer.n.01*2
    近年@recent: decade.n.01*2
    熟成する@ripe: cheese.n.01*2
    力強い@robust: growth.n.01*2 economy.n.01*2 recovery.n.01*2 demand.n.01*2
    堅固@robust: intangible system.n.01*2
    粗い@rough: surface.n.01*2
    荒れる@rough: skin.n.01*2 hand.n.01*2
    安全@safe: entity.n.01
    無事@safe: return.n.02*2 arrival.n.02*2
    危うい@shaky: intangible
    ぐっすりする@sound: sleep.n.01*2 sleep.n.02*2
    絶え間ない@steady: wind.n.01*2 rain.n.01*2 stream.n.01*2
    凝る@stiff: neck.n.01*2 shoulder.n.01*2
    厳しい@stiff: competition.n.01*2 penalty.n.01*2
    接戦@tight: race.n.02*2
    緊密@tight: relationship.n.01*2
    低迷する@weak: economy.n.01*2 demand.n.01*2
    にぎやか@wild: party.n.04*2
    当てずっぽう@wild: guess.n.01
    未開@wild: land.n.01*2
    激しい@wild: feeling.n.01 fluctuation.n.02*2
    突拍子もない@wild: idea.n.01*2
