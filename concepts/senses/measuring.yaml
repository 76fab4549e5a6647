# Verbs that either measure a thing or state its measure.
everyday: weigh.v.03 convert.v.02
fillers:
  weigh.v.01: { object: unit_of_measurement.n.01 }
