# Words that English adjectives of society take with certain partners.
cooccurrence:
  theme:
    海外@foreign: market.n.01*2 travel.n.01*2 investment.n.01*2
    人為的@human: error.n.01*2
    合法的@legal: immigrant.n.01*2 drug.n.01*2
    法的@legal: right.n.01 system.n.01 requirement.n.01
    やせる@poor: soil.n.03*2
    下手@poor: driver.n.01*2 singer.n.01*2 swimmer.n.01*2
    悪い@poor: condition.n.01
    専用@private: room.n.01 bathroom.n.01 beach.n.01
    民間@private: company.n.01*2 investment.n.01*2
    私立@private: university.n.02*2
    専門的@professional: advice.n.01
    豊か@rich: history.n.01 culture.n.01 experience.n.01
