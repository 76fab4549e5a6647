# The senses of nouns for substances: which is the everyday one, and what tells them apart.
concepts:
  effector.n.90: { parent: molecule.n.01, gloss: a molecule that carries out a signal }
  isoform.n.90: { parent: protein.n.01, gloss: one of several forms of a protein }
  promoter.n.90: { parent: dna.n.01, gloss: the stretch of DNA where transcription begins }
  ubiquitin.n.90: { parent: protein.n.01, gloss: a small protein that marks others for breakdown }
everyday: >-
  alcohol.n.02 amber.n.02 arsenic.n.02 bleach.n.02 buckskin.n.02 cement.n.02 compound.n.02 derivative.n.02 enamel.n.02
  gas.n.02 gem.n.02 gold.n.03 insulation.n.02 litter.n.02 parchment.n.02 shell.n.02 vinyl.n.02
