# The senses of nouns for qualities and shapes: which is the everyday one, and what tells them apart.
everyday: >-
  access.n.02 act.n.02 alignment.n.02 ambiguity.n.02 ambition.n.02 amount.n.03 arc.n.02 attraction.n.03 aura.n.03
  benefit.n.02 boil.n.02 breadth.n.02 brink.n.03 cavity.n.02 cell.n.02 circumference.n.03 colour.n.04 compatibility.n.02
  composition.n.02 cone.n.02 consistency.n.02 contour.n.02 convenience.n.02 courtesy.n.03 curvature.n.02 deed.n.02
  dent.n.03 determination.n.02 elevation.n.05 fidelity.n.02 firmness.n.02 form.n.04 function.n.02 gender.n.02 glow.n.02
  goodwill.n.03 grace.n.02 heritage.n.02 hypocrisy.n.02 immediacy.n.03 injustice.n.02 integrity.n.02 lethargy.n.02
  lightness.n.02 longevity.n.02 odour.n.02 persistence.n.02 plant.n.02 pose.n.02 potency.n.02 quality.n.02 radiance.n.02
  reach.n.02 regularity.n.02 reluctance.n.02 rigor.n.02 setup.n.02 slowness.n.02 spirituality.n.02 structure.n.02
  thrift.n.02 tolerance.n.02 transparency.n.02 turnover.n.03 variety.n.02 verge.n.02 viability.n.02 vigilance.n.02
  wart.n.03 white.n.02 worth.n.02
