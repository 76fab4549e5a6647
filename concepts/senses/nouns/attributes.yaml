# The senses of nouns for qualities and shapes: which is the everyday one, and what tells them apart.
concepts:
  adverse_event.n.90: { parent: event.n.01 }
  antibiotic_resistance.n.90: { parent: resistance.n.08 }
  armed_group.n.90: { parent: group.n.01 }
  baby_food.n.90: { parent: food.n.01 }
  base_station.n.90: { parent: station.n.05 }
  control_group.n.90: { parent: group.n.01 }
  cultural_heritage.n.90: { parent: heritage.n.02 }
  diplomatic_relation.n.90: { parent: relation.n.01 }
  drug_resistance.n.90: { parent: resistance.n.08 }
  enrichment.n.90: { parent: process.n.06, gloss: the raising of the share of one part in a mixture }
  food_shortage.n.90: { parent: shortage.n.01 }
  free_speech.n.90: { parent: civil_right.n.01 }
  gender_equality.n.90: { parent: equality.n.01 }
  gender_gap.n.90: { parent: gap.n.01 }
  gross_weight.n.90: { parent: weight.n.01 }
  house_price.n.90: { parent: price.n.01 }
  immune_cell.n.90: { parent: cell.n.02 }
  income_gap.n.90: { parent: gap.n.01 }
  knockdown.n.90: { parent: process.n.06, gloss: the lowering of a gene's expression }
  labor_shortage.n.90: { parent: shortage.n.01 }
  liver_cell.n.90: { parent: cell.n.02 }
  loud_voice.n.90: { parent: voice.n.01 }
  low_voice.n.90: { parent: voice.n.01 }
  lysate.n.90: { parent: substance.n.01, gloss: the contents of broken cells }
  mixed_feeling.n.90: { parent: feeling.n.01 }
  national_interest.n.90: { parent: interest.n.02 }
  oil_price.n.90: { parent: price.n.01 }
  parenting.n.90: { parent: rearing.n.01, gloss: the raising of a child }
  pay_raise.n.90: { parent: raise.n.01 }
  pay_rise.n.90: { parent: rise.n.05 }
  population_density.n.90: { parent: density.n.01 }
  purchasing_power.n.90: { parent: power.n.01 }
  reset.n.90: { parent: act.n.02, gloss: a setting back to the first state }
  retirement_age.n.90: { parent: age.n.01 }
  sample_size.n.90: { parent: size.n.02 }
  trade_surplus.n.90: { parent: surplus.n.01 }
  transfection.n.90: { parent: process.n.06, gloss: the putting of foreign nucleic acid into a cell }
  uranium_enrichment.n.90: { parent: enrichment.n.90 }
  vast_majority.n.90: { parent: majority.n.01 }
  wage_gap.n.90: { parent: gap.n.01 }
  water_shortage.n.90: { parent: shortage.n.01 }
  weight.n.90: { parent: body_weight.n.01, gloss: how heavy a person is }
  wild-type.n.90: { parent: organism.n.01, gloss: the form of a gene or organism that is found in nature }
  wild_animal.n.90: { parent: animal.n.01 }
  wild_beast.n.90: { parent: beast.n.01 }
  world_heritage.n.90: { parent: heritage.n.02 }
everyday: >-
  access.n.02 act.n.02 adhesion.n.03 alignment.n.02 ambiguity.n.02 ambition.n.02 amount.n.03 arc.n.02 arrangement.n.04
  attraction.n.03 aura.n.03 benefit.n.02 boil.n.02 breadth.n.02 brink.n.03 buoyancy.n.03 cavity.n.02 cell.n.02
  cell_line.n.90 character.n.03 circumference.n.03 closeness.n.06 coherence.n.02 colour.n.05 compatibility.n.02
  composition.n.02 cone.n.02 consistency.n.02 contour.n.02 convenience.n.02 courtesy.n.03 curvature.n.02 deed.n.02
  dent.n.03 determination.n.02 distrust.n.02 enrichment.n.90 entropy.n.02 equivalence.n.02 facial_expression.n.02
  fidelity.n.02 firmness.n.03 form.n.04 function.n.02 gender.n.02 globe.n.02 glow.n.02 good.n.02 goodwill.n.03
  grace.n.02 grey.n.05 heritage.n.02 hypocrisy.n.02 immediacy.n.03 inability.n.02 injustice.n.02 insufficiency.n.03
  integrity.n.02 irregularity.n.02 lethargy.n.02 leverage.n.02 lightness.n.02 longevity.n.02 lustre.n.02 odour.n.02
  openness.n.02 parity.n.05 persistence.n.02 plant.n.02 pose.n.02 potency.n.02 quality.n.02 radiance.n.02 reach.n.02
  redness.n.02 regularity.n.02 reluctance.n.02 reset.n.90 restraint.n.02 rigor.n.02 setup.n.02 sharpness.n.02
  slowness.n.02 sophistication.n.04 specificity.n.02 spirituality.n.02 stature.n.02 streak.n.03 structure.n.02
  thoughtfulness.n.02 thrift.n.02 tolerance.n.02 tranquillity.n.03 transparency.n.02 turnover.n.03 utility.n.02
  valence.n.02 verge.n.02 viability.n.02 vigilance.n.02 volume.n.02 wart.n.03 white.n.02 worth.n.02
cues:
  air.n.03: { modifier: =authority =mystery =confidence =importance }
  appeal.n.02: { modifier: =broad =wide =popular, object-of: =lose }
  area.n.06: { modifier: =total, object-of: =calculate }
  balance.n.04: { possessor: =power }
  cell.n.02: { modifier-of: abstraction.n.06 }
  chance.n.04: { modifier: =slim =high =survival =success =war =conflict =rain, object-of: =increase =reduce }
  character.n.03: { possessor: person.n.01 }
  cold.n.02: { modifier: =bitter =extreme =winter, near: =shiver }
  degree.n.01: { possessor: attribute.n.02 }
  drop.n.03: { modifier: =sharp =price }
  fall.n.12: { modifier: =sharp =price =dollar =pound =sterling =value =share =rate, possessor: =price =dollar any }
  fashion.n.01: { modifier: =this =same =similar =usual =orderly }
  fault.n.06: { possessor: any }
  figure.n.08: { modifier: =dark =shadowy }
  form.n.11: { modifier: =government =energy =life }
  function.n.02: { near: biology }
  gain.n.02: { modifier: =financial =personal }
  gap.n.01: { modifier: =wealth =economic, object-of: =narrow =widen =close =bridge }
  heat.n.02: { modifier: =summer, near: =weather }
  height.n.03: { possessor: person.n.01, near: =weight }
  interest.n.02: { modifier: =national =public =common =own =best, object-of: =protect =serve, possessor: social_group.n.01 =country }
  key.n.03: { object-of: =press, near: computing }
  level.n.01: { modifier: =high =low =income, possessor: =education =income }
  life.n.10: { modifier: =marine =intelligent }
  measure.n.02: { modifier: =small }
  nature.n.01: { possessor: any, modifier: =complex =true =exact }
  number.n.01: { possessor: entity.n.01 }
  origin.n.02: { modifier: =humble =noble }
  position.n.04: { modifier: =sitting =upright =comfortable }
  power.n.01: { possessor: =court =president =parliament, modifier: =hydroelectric =geothermal }
  price.n.01: { modifier: =retail =average =consumer =energy =food =commodity =gas =gold, near: finance =market }
  price.n.03: { modifier: =heavy =terrible }
  priority.n.02: { object-of: =give }
  property.n.02: { modifier: =chemical =physical =magnetic =electrical =optical, near: biology }
  range.n.01: { possessor: =value }
  reflection.n.04: { near: =mirror }
  resistance.n.08: { near: biology medicine }
  response.n.07: { near: biology }
  ring.n.02: { modifier: =smoke, near: =petal }
  seat.n.07: { near: politics }
  shade.n.02: { modifier: color.n.01 }
  space.n.02: { modifier: =storage =office =empty }
  spot.n.04: { near: =shirt =dress }
  spot.n.05: { modifier: =black =white =red =brown }
  state.n.02:
    modifier: >-
      =mental =physical =emotional =current =solid =liquid =natural =original =poor =good =bad =active =inactive =steady
      =normal =health =mind =actual =present =sorry =sad =terrible
    near: biology
    object-of: =reach =enter
    possessor: abstraction.n.06 artifact.n.01 =art =economy =affair
  strength.n.04: { modifier: =main =greatest }
  tone.n.03: { near: music }
  turn.n.01: { modifier: =sharp }
  value.n.02:
    modifier: =great =real =cultural =economic =nutritional =historical =commercial =artistic =practical
    object-of: =add =create =demonstrate =recognize
    possessor: social_group.n.01 abstraction.n.06 artifact.n.01 =life =education
  viability.n.01: { near: biology }
  volume.n.06: { near: =turn =radio =speaker =sound =television =music }
  way.n.01: { possessor: =life }
  weight.n.90: { object-of: =watch =control, possessor: person.n.01 }
