# The senses of nouns for qualities and shapes: which is the everyday one, and what tells them apart.
concepts:
  enrichment.n.90: { parent: process.n.06, gloss: the raising of the share of one part in a mixture }
  knockdown.n.90: { parent: process.n.06, gloss: the lowering of a gene's expression }
  lysate.n.90: { parent: substance.n.01, gloss: the contents of broken cells }
  transfection.n.90: { parent: process.n.06, gloss: the putting of foreign nucleic acid into a cell }
  wild-type.n.90: { parent: organism.n.01, gloss: the form of a gene or organism that is found in nature }
everyday: >-
  access.n.02 act.n.02 adhesion.n.03 alignment.n.02 ambiguity.n.02 ambition.n.02 amount.n.03 arc.n.02 arrangement.n.04
  attraction.n.03 aura.n.03 benefit.n.02 boil.n.02 breadth.n.02 brink.n.03 buoyancy.n.03 cavity.n.02 cell.n.02
  character.n.03 circumference.n.03 colour.n.04 compatibility.n.02 composition.n.02 cone.n.02 consistency.n.02
  contour.n.02 convenience.n.02 courtesy.n.03 curvature.n.02 deed.n.02 dent.n.03 determination.n.02 enrichment.n.90
  entropy.n.02 fidelity.n.02 firmness.n.03 form.n.04 function.n.02 gender.n.02 globe.n.02 glow.n.02 good.n.02
  goodwill.n.03 grace.n.02 heritage.n.02 hypocrisy.n.02 immediacy.n.03 inability.n.02 injustice.n.02 insufficiency.n.03
  integrity.n.02 irregularity.n.02 lethargy.n.02 lightness.n.02 longevity.n.02 odour.n.02 persistence.n.02 plant.n.02
  pose.n.02 potency.n.02 quality.n.02 radiance.n.02 reach.n.02 redness.n.02 regularity.n.02 reluctance.n.02
  restraint.n.02 rigor.n.02 setup.n.02 sharpness.n.02 slowness.n.02 specificity.n.02 spirituality.n.02 stature.n.02
  streak.n.03 structure.n.02 thrift.n.02 tolerance.n.02 transparency.n.02 turnover.n.03 utility.n.02 valence.n.02
  verge.n.02 viability.n.02 vigilance.n.02 volume.n.02 wart.n.03 white.n.02 worth.n.02
cues:
  viability.n.01: { near: biology }
  volume.n.06: { near: =turn =radio =speaker =sound =television =music }
