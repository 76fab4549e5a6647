# The senses of nouns for substances: which is the everyday one, and what tells them apart.
concepts:
  body_fat.n.90: { parent: fat.n.01 }
  diesel.n.90: { parent: fuel.n.01, gloss: fuel for diesel engines }
  effector.n.90: { parent: molecule.n.01, gloss: a molecule that carries out a signal }
  engine_oil.n.90: { parent: oil.n.01 }
  fusion_protein.n.90: { parent: protein.n.01 }
  isoform.n.90: { parent: protein.n.01, gloss: one of several forms of a protein }
  membrane_protein.n.90: { parent: protein.n.01 }
  nuclear_waste.n.90: { parent: waste.n.01 }
  promoter.n.90: { parent: dna.n.01, gloss: the stretch of DNA where transcription begins }
  sea_ice.n.90: { parent: ice.n.01 }
  solid_gold.n.90: { parent: gold.n.03 }
  target_protein.n.90: { parent: protein.n.01 }
  transcription_factor.n.90: { parent: protein.n.01 }
  ubiquitin.n.90: { parent: protein.n.01, gloss: a small protein that marks others for breakdown }
  volcanic_ash.n.90: { parent: ash.n.01 }
  water.n.90: { parent: water.n.01, gloss: heated water }
everyday: >-
  alcohol.n.02 amber.n.02 arsenic.n.02 bleach.n.02 buckskin.n.02 cement.n.02 compound.n.02 derivative.n.02 diesel.n.90
  enamel.n.02 gas.n.02 gem.n.02 gold.n.03 insulation.n.02 litter.n.02 parchment.n.02 shell.n.02 vinyl.n.02
cues:
  agent.n.03: { modifier: =therapeutic =chemical, near: biology }
  air.n.01: { modifier-of: =traffic =safety =fare =ticket }
  base.n.10: { near: biology =acid }
  board.n.02: { modifier: =wooden }
  conductor.n.02: { near: =electricity =heat =metal }
  earth.n.02: { object-of: =dig }
  gas.n.03: { near: =car =tank, modifier-of: =price =tax }
  lead.n.02: { modifier-of: =poisoning =pipe =paint, near: =zinc =copper =mercury =metal =tin }
  medium.n.04: { near: biology }
  oil.n.03: { modifier-of: =industry =production =export =import =reserve =market =tanker =crisis =minister }
  product.n.04: { modifier: =reaction }
  solution.n.01: { modifier: =aqueous =salt =saline =acid =dilute, near: biology =dissolve, object-of: =dilute =stir =heat }
  system.n.03: { near: biology }
  water.n.90: { object-of: =boil }
