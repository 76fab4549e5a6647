# Verbs of upkeep whose object tells their sense.
fillers:
  tune.v.02: { object: musical_instrument.n.01 }
