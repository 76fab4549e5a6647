# Words that English adjectives of measure take with certain partners.
cooccurrence:
  theme:
    豊か@abundant: harvest.n.01*2
    ひどい@bad: cold.n.01*2 headache.n.02*2 accident.n.01*2 pain.n.01*2
    大きい@big: profit.n.01*2 loss.n.01*2 artifact.n.01
    満面@broad: smile.n.01*2 grin.n.01*2
    全@complete: work.n.01*2
    うっそうとする@dense: forest.n.01*2 jungle.n.03*2
    高密度@dense: population.n.04*2 population.n.01*2
    2倍@double: amount.n.03*2
    ダブル@double: room.n.01 bed.n.01
    多大@enormous: effort.n.01*2 influence.n.02*2 damage.n.01*2 pressure.n.01*2 impact.n.02*2
    膨大@enormous: amount.n.03*2 number.n.01*2 cost.n.01*2
    平等@equal: right.n.01*2 opportunity.n.01*2 treatment.n.01*2 treatment.n.02*2 society.n.01*2
    パンクする@flat: tire.n.01
    全面的@full: support.n.01*2 cooperation.n.01*2
    大まか@general: idea.n.01*2
    後発@generic: drug.n.01*2
    穏やか@gentle: breeze.n.01*2 wind.n.01*2 phenomenon.n.01
    緩やか@gentle: slope.n.01*2 curve.n.01*2
    大きい@giant: leap.n.01*2 step.n.03*2
    重大@gross: violation.n.01*2 negligence.n.01*2
    強い@hard: drink.n.03*2 liquor.n.01*2
    かなり@healthy: profit.n.01*2
    厚い@heavy: coat.n.01*2 cloud.n.02*2
    大きい@heavy: loss.n.01*2 damage.n.01*2 burden.n.01*2
    大量@heavy: bleeding.n.01*2
    深い@heavy: sleep.n.01*2
    激しい@heavy: traffic.n.01*2 fighting.n.01*2 competition.n.01*2 group_action.n.01
    重い@heavy: responsibility.n.01*2 penalty.n.01*2 tax.n.01*2
    大きい@high: demand.n.01*2
    大きい@huge: success.n.01*2 difference.n.01*2 problem.n.01*2 impact.n.02*2 mistake.n.01*2 loss.n.01*2
    計り知れない@immense: intangible
    強い@intense: feeling.n.01 interest.n.01*2 pressure.n.01*2 light.n.01*2
    多い@large: number.n.01*2 amount.n.03*2 quantity.n.01*2 population.n.04*2
    大きい@large: number.n.02*2
    少ない@light: traffic.n.01*2
    浅い@light: sleep.n.01*2
    薄い@light: blue.n.01 green.n.01 brown.n.01
    ぐらぐらする@loose: tooth.n.01*2
    ゆったりする@loose: clothing.n.01
    緩やか@loose: social_group.n.01 rule.n.01*2
    低い@low: temperature.n.01*2 rate.n.01*2
    少ない@low: income.n.01*2
    大規模@massive: act.n.02 event.n.01
    膨大@massive: amount.n.03*2 data.n.01*2 debt.n.01*2
    まろやか@mild: flavor.n.02*2 taste.n.01*2
    穏やか@mild: person.n.01 criticism.n.01*2
    軽い@mild: disease.n.01 symptom.n.01*2
    ごくわずか@minimal: effect.n.01*2 damage.n.01*2 impact.n.02*2
    僅差@narrow: victory.n.01*2 defeat.n.01*2 majority.n.01*2
    間一髪@narrow: escape.n.01*2
    限られる@narrow: range.n.01*2 choice.n.01*2
    名目@nominal: value.n.01*2 wage.n.01*2 rate.n.01*2
    力強い@powerful: voice.n.01*2 speech.n.01*2
    妥当@reasonable: explanation.n.01*2 assumption.n.01*2 amount.n.03*2
    手頃@reasonable: price.n.02*2 cost.n.01*2
    激しい@severe: pain.n.01*2 storm.n.01*2 headache.n.02*2
    重い@severe: disease.n.01 injury.n.01*2
    かすか@slight: sound.n.01*2 smell.n.01*2 smile.n.01*2
    軽い@slight: disease.n.01 fever.n.01*2 headache.n.02*2 injury.n.01*2
    小さい@small: number.n.02*2
    少ない@small: number.n.01*2 amount.n.03*2 quantity.n.01*2 population.n.04*2
    穏やか@soft: breeze.n.01*2
    急激@steep: rise.n.01*2 decline.n.01*2 increase.n.01*2 change.n.01 change.n.03
    好調@strong: economy.n.01*2 sale.n.02*2 demand.n.01*2
    有力@strong: evidence.n.01*2 candidate.n.01*2
    かなり@substantial: amount.n.03*2 number.n.01*2
    大幅@substantial: increase.n.01*2 reduction.n.01*2 change.n.01*2 improvement.n.01*2
    太い@thick: >-
      rope.n.01*2 line.n.02*2 finger.n.01*2 neck.n.01*2 branch.n.02*2 trunk.n.01*2 arm.n.01*2 leg.n.01*2 pipe.n.02*2
    強い@thick: accent.n.01*2
    深い@thick: forest.n.01*2 forest.n.02*2
    濃い@thick: hair.n.01 beard.n.01
    わずか@tiny: amount.n.03*2 fraction.n.02*2 minority.n.01*2
    完全@total: intangible
    多大@tremendous: effort.n.01*2 impact.n.02*2
    膨大@vast: number.n.01*2 sum.n.02*2 knowledge.n.01*2
    丸ごと@whole: chicken.n.02*2
    大きい@wide: gap.n.02*2 difference.n.01*2
