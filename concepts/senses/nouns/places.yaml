# The senses of nouns for places: which is the everyday one, and what tells them apart.
concepts:
  microbiome.n.90: { parent: community.n.06, gloss: the microbes that live in one place }
everyday: >-
  address.n.02 airspace.n.02 capital.n.03 cavern.n.02 centre.n.02 cloud.n.02 core.n.02 county.n.02 crevice.n.02
  dump.n.02 falls.n.02 gap.n.02 hub.n.02 kingdom.n.02 locus.n.02 meridian.n.03 mound.n.02 mount.n.03 nature.n.03
  north.n.04 park.n.02 rear.n.02 satellite.n.03 scenery.n.02 soil.n.03 stop.n.05 summit.n.02 village.n.02
  wilderness.n.03 world.n.04
