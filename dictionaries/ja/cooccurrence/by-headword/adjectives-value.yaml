# Words that English adjectives of value take with certain partners.
cooccurrence:
  theme:
    気まずい@awkward: silence.n.01*2 moment.n.01*2 situation.n.01*2
    嫌@bad: smell.n.01
    腐る@bad: egg.n.02*2 meat.n.01*2
    まばゆい@brilliant: light.n.01*2 sunshine.n.01*2
    輝かしい@brilliant: career.n.01*2 victory.n.01*2
    中心的@central: role.n.01*2 figure.n.03*2 figure.n.05*2 issue.n.01*2 theme.n.01*2 idea.n.01*2
    安っぽい@cheap: trick.n.01*2 imitation.n.03*2
    主任@chief: person.n.01
    密接@close: relationship.n.01*2 relationship.n.03*2 tie.n.01*2 tie.n.02*2 link.n.06*2 link.n.01*2 connection.n.01*2
    極めて重要@critical: role.n.01*2 factor.n.01*2
    大ざっぱ@crude: estimate.n.01*2 method.n.01*2
    親愛なる@dear: friend.n.01*2
    切実@dire: need.n.01*2
    深刻@dire: intangible
    かなり@fair: amount.n.03*2 number.n.01*2
    派手@fancy: dress.n.01*2
    高級@fancy: restaurant.n.01*2 hotel.n.01*2 car.n.01*2
    立派@fine: person.n.01 house.n.01*2 building.n.01*2
    素晴らしい@fine: example.n.01*2 view.n.01*2 performance.n.05*2
    繊細@fine: irony.n.01*2
    たっぷり@generous: portion.n.01*2 amount.n.03*2 helping.n.01*2
    手厚い@generous: benefit.n.02*2 support.n.01*2
    おいしい@good: food.n.01 food.n.02
    もっとも@good: reason.n.01
    厳粛@grave: face.n.01*2 voice.n.01*2
    深刻@grave: intangible
    重大@grave: crime.n.01*2 sin.n.02*2 mistake.n.01*2 error.n.01*2
    素晴らしい@great: >-
      idea.n.01*2 job.n.01*2 time.n.02*2 day.n.01*2 news.n.01*2 book.n.01*2 film.n.01*2 movie.n.01*2 place.n.01*2
      view.n.01*2 game.n.01*2 work.n.01*2
    かなり@handsome: profit.n.01*2 sum.n.02*2 salary.n.01*2 reward.n.02*2
    確か@hard: evidence.n.01*2 fact.n.01
    強い@high: wind.n.01*2
    高い@high: temperature.n.01*2 rate.n.01*2 price.n.02*2
    若手@junior: staff.n.01*2 doctor.n.01*2
    主要@key: person.n.01 industry.n.01*2
    一流@leading: scientist.n.01*2 expert.n.01*2
    立派@magnificent: clothing.n.01 animal.n.01
    主要@main: road.n.01*2
    大手@major: company.n.01*2 bank.n.02*2
    大規模@major: earthquake.n.01*2 operation.n.06*2
    ささい@minor: problem.n.01*2 detail.n.01*2
    マイナー@minor: league.n.01*2
    おいしい@nice: food.n.01
    良い@nice: weather.n.01*2 day.n.01*2
    親切@nice: person.n.01
    未解決@outstanding: issue.n.01*2
    一般的@popular: belief.n.01*2 opinion.n.01*2 misconception.n.01*2
    前向き@positive: attitude.n.01*2 response.n.01*2 step.n.03*2
    主要@principal: component.n.01*2
    重大@profound: effect.n.01*2 impact.n.02*2 change.n.01*2
    重要@prominent: role.n.01*2
    分別がある@reasonable: person.n.01
    素晴らしい@remarkable: person.n.01
    真面目@serious: person.n.01
    重い@serious: disease.n.01
    重大@serious: crime.n.01*2 mistake.n.01*2 accident.n.01*2
    かなり@significant: amount.n.03*2 number.n.01*2
    厳か@solemn: ceremony.n.01*2 voice.n.01*2
    頑丈@solid: wall.n.01*2 building.n.01*2
    見事@splendid: artifact.n.01 performance.n.05*2
    よどむ@stale: air.n.01*2
    強硬@tough: stance.n.02*2
    手ごわい@tough: opponent.n.01*2
    極めて重要@vital: role.n.01*2
    重要@vital: organ.n.01*2
    生き生きする@vivid: description.n.01*2 account.n.90*2
