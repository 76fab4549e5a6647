# Words that English adjectives of value take with certain partners.
cooccurrence:
  theme:
    嫌@bad: smell.n.01
    腐る@bad: egg.n.02*2 meat.n.01*2
    密接@close: relationship.n.01*2 relationship.n.03*2 tie.n.01*2 tie.n.02*2 link.n.06*2 link.n.01*2 connection.n.01*2
    極めて重要@critical: role.n.01*2 factor.n.01*2
    かなり@fair: amount.n.03*2 number.n.01*2
    派手@fancy: dress.n.01*2
    高級@fancy: restaurant.n.01*2 hotel.n.01*2 car.n.01*2
    立派@fine: person.n.01 house.n.01*2 building.n.01*2
    素晴らしい@fine: example.n.01*2 view.n.01*2 performance.n.05*2
    おいしい@good: food.n.01 food.n.02
    もっとも@good: reason.n.01
    確か@hard: evidence.n.01*2 fact.n.01
    強い@high: wind.n.01*2
    高い@high: temperature.n.01*2 rate.n.01*2 price.n.02*2
    主要@main: road.n.01*2
    大手@major: company.n.01*2 bank.n.02*2
    大規模@major: earthquake.n.01*2 operation.n.06*2
    ささい@minor: problem.n.01*2 detail.n.01*2
    おいしい@nice: food.n.01
    良い@nice: weather.n.01*2 day.n.01*2
    親切@nice: person.n.01
    未解決@outstanding: issue.n.01*2
    前向き@positive: attitude.n.01*2 response.n.01*2 step.n.03*2
    主要@principal: component.n.01*2
    素晴らしい@remarkable: person.n.01
    真面目@serious: person.n.01
    重い@serious: disease.n.01
    重大@serious: crime.n.01*2 mistake.n.01*2 accident.n.01*2
    かなり@significant: amount.n.03*2 number.n.01*2
    頑丈@solid: wall.n.01*2 building.n.01*2
    強硬@tough: stance.n.02*2
    手ごわい@tough: opponent.n.01*2
    極めて重要@vital: role.n.01*2
