# Landscape, weather, the sky and materials: added senses and everyday readings.
everyday:
  - volcano.n.02
  - puddle.n.02
  - jungle.n.03
  - fossil.n.02
  - landslide.n.02
  - aurora.n.02
  - extinction.n.02
  - galaxy.n.03
  - constellation.n.02
  - nebula.n.03
  - uranus.n.02
  - neptune.n.02
  - pluto.n.03
  - ammonia.n.02
  - quartz.n.02
