# Words that English adjectives of states take with certain partners.
cooccurrence:
  theme:
    折れる@broken: bone.n.01 leg.n.01*2 arm.n.01*2 branch.n.02*2
    混み合う@busy: computer.n.01 line.n.01
    過密@busy: schedule.n.01*2
    汚点のない@clean: record.n.01*2
    清潔@clean: towel.n.01*2 sheet.n.02*2 shirt.n.01*2
    微妙@delicate: balance.n.01*2 situation.n.01*2 issue.n.01*2
    停止する@down: computer.n.01 service.n.01 system.n.01 web_site.n.01 network.n.01 database.n.01
    乾燥する@dry: skin.n.01*2 climate.n.01*2 air.n.01*2
    人けがない@empty: street.n.01*2
    空いている@empty: seat.n.01*2 room.n.01*2
    活動を終える@extinct: volcano.n.02*2
    暇@free: afternoon.n.01*2
    無料@free: shipping.n.01 delivery.n.01 admission.n.01 parking.n.02 trial.n.02 parking.n.01 access.n.02
    完全@full: name.n.01
    満員@full: train.n.01*2 bus.n.01*2
    詳しい@full: report.n.01*2 detail.n.01*2 explanation.n.01*2
    外来@invasive: species.n.01*2 plant.n.02*2
    道に迷う@lost: person.n.01
    忙しい@occupied: person.n.01
    古い@old: friend.n.01*2 artifact.n.01 communication.n.02
    年配@old: person.n.01
    広々とする@open: space.n.01*2 field.n.01*2
    未解決@open: question.n.01 problem.n.01 issue.n.01
    率直@open: discussion.n.02*2
    外出中@out: person.n.01
    公開@public: debate.n.01*2 hearing.n.05*2
    粗い@rough: surface.n.01*2
    荒れる@rough: skin.n.01*2 hand.n.01*2
    無事@safe: return.n.02*2 arrival.n.02*2
    凝る@stiff: neck.n.01*2 shoulder.n.01*2
    厳しい@stiff: competition.n.01*2 penalty.n.01*2
    低迷する@weak: economy.n.01*2 demand.n.01*2
    当てずっぽう@wild: guess.n.01
    突拍子もない@wild: idea.n.01*2
