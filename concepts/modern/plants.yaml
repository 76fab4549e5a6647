# Trees, flowers and the parts of plants: added senses and everyday readings.
concepts:
  cherry_blossom.n.90: {parent: flower.n.02, gloss: the flower of the ornamental cherry}
  sakura.n.90: {parent: flowering_cherry.n.01, gloss: the Japanese ornamental cherry}
everyday:
  - cypress.n.02
  - fir.n.02
  - birch.n.02
  - poplar.n.02
  - bamboo.n.02
  - eucalyptus.n.02
  - magnolia.n.02
  - hyacinth.n.02
  - hemp.n.02
  - thorn.n.02
