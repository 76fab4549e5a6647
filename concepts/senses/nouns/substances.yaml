# The senses of nouns for substances: which is the everyday one, and what tells them apart.
everyday: >-
  arsenic.n.02 buckskin.n.02 cement.n.02 compound.n.02 enamel.n.02 gas.n.02 gem.n.02 gold.n.03 insulation.n.02
  litter.n.02 parchment.n.02 shell.n.02 soil.n.02 vinyl.n.02
