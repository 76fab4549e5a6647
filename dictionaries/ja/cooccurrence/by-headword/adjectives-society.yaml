# Words that English adjectives of society take with certain partners.
cooccurrence:
  theme:
    化学@chemical: >-
      substance.n.01*2 formula.n.01*2 bond.n.03*2 bond.n.01*2 industry.n.01*2 composition.n.02*2 change.n.01*2
      structure.n.02*2
    商業@commercial: facility.n.01*2 activity.n.01*2 use.n.01*2 production.n.01*2
    文化@cultural: exchange.n.03*2 activity.n.01*2 policy.n.02*2 center.n.01*2 facility.n.01*2
    十分@due: care.n.01*2 consideration.n.01*2 respect.n.03*2
    経済@economic: >-
      data.n.01*2 policy.n.02*2 system.n.01*2 situation.n.01*2 activity.n.01*2 impact.n.02*2 indicator.n.01*2
      reform.n.01*2 recovery.n.01*2 cooperation.n.01*2 condition.n.01*2 zone.n.01*2 problem.n.01*2 theory.n.01*2
      model.n.01*2 analysis.n.01*2 power.n.01*2 structure.n.02*2 aid.n.02*2 plan.n.01*2
    電動@electric: motorcycle.n.01*2 bicycle.n.01*2 toothbrush.n.01*2 wheelchair.n.01*2
    高価@expensive: artifact.n.01
    実験@experimental: result.n.01*2 data.n.01*2 condition.n.01*2 condition.n.02*2 method.n.01*2
    財務@financial: report.n.01*2 situation.n.01*2 information.n.01*2
    金銭的@financial: problem.n.01*2 support.n.01*2 loss.n.01*2
    海外@foreign: market.n.01*2 travel.n.01*2 investment.n.01*2
    遺伝@genetic: information.n.01*2
    世界@global: economy.n.01*2 market.n.01*2
    世界的@global: crisis.n.01*2 problem.n.01*2 trend.n.01*2
    人為的@human: error.n.01*2
    皇室@imperial: family.n.01*2
    独自@independent: investigation.n.02*2 analysis.n.01*2
    先住@indigenous: people.n.01*2
    無関係@innocent: bystander.n.01*2
    罪のない@innocent: civilian.n.01*2 victim.n.01*2 people.n.01*2
    合法的@legal: immigrant.n.01*2 drug.n.01*2
    法律@legal: problem.n.01*2
    法的@legal: right.n.01 system.n.01 requirement.n.01
    金属的@metallic: sound.n.01*2 taste.n.01*2
    軍事@military: >-
      power.n.01*2 spending.n.01*2 technology.n.01*2 aid.n.02*2 intervention.n.01*2 government.n.01*2 regime.n.01*2
      strategy.n.01*2 facility.n.01*2 cooperation.n.01*2 training.n.01*2 alliance.n.01*2 conflict.n.01*2 attack.n.01*2
      policy.n.02*2
    在来@native: species.n.01*2 plant.n.02*2
    生まれ故郷@native: town.n.01*2 village.n.02*2
    やせる@poor: soil.n.03*2
    下手@poor: driver.n.01*2 singer.n.01*2 swimmer.n.01*2 excuse.n.01*2
    悪い@poor: condition.n.01
    貧しい@poor: man.n.90*2 woman.n.01*2 family.n.01*2 people.n.01*2 farmer.n.01*2
    専用@private: room.n.01 bathroom.n.01 beach.n.01
    民間@private: company.n.01*2 investment.n.01*2
    私立@private: university.n.02*2
    専門的@professional: advice.n.01
    登録済み@registered: voter.n.01*2 user.n.90*2
    宗教@religious: group.n.01*2 leader.n.01*2 ceremony.n.01*2 education.n.01*2 organization.n.01*2
    責任ある@responsible: behavior.n.01*2 attitude.n.01*2
    深い@rich: color.n.01*2 voice.n.01*2
    豊か@rich: history.n.01 culture.n.01 experience.n.01
    科学@scientific: >-
      research.n.01*2 journal.n.02*2 theory.n.01*2 technology.n.01*2 experiment.n.01*2 paper.n.01*2 paper.n.05*2
    社会@social: >-
      problem.n.01*2 system.n.01*2 system.n.04*2 structure.n.02*2 movement.n.01*2 movement.n.04*2 life.n.03*2
      life.n.01*2 change.n.01*2 policy.n.02*2 class.n.02*2 science.n.01*2 welfare.n.01*2 environment.n.01*2 order.n.01*2
      order.n.03*2 phenomenon.n.01*2 reform.n.01*2
    統計@statistical: analysis.n.01*2 data.n.01*2
    戦略@strategic: weapon.n.01*2
    うまくいく@successful: act.n.02
    技術@technical: support.n.01*2 cooperation.n.01*2
    技術@technological: innovation.n.01*2 development.n.01*2
