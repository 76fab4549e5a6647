# AMR concepts that are not the interlingua's headword as they stand.
concepts:
  i: I
  no-one: no one
  good_morning: good morning
  good_evening: good evening
  good_night: good night
  thank_you: thank you
  hum: hmm
  ok: okay
  no-answer: no-answer
  exist.v: exist
  each_other: each other
  date-entity: date.n
  temporal-quantity: time.n
  monetary-quantity: money.n
  distance-quantity: distance.n
  mass-quantity: weight.n
  volume-quantity: volume.n
  area-quantity: area.n
  temperature-quantity: temperature.n
  concentration-quantity: concentration.n
  percentage-entity: percentage.n
  truth-value: truth.n
  location: place.n
  kind: kind.n
  so: so.r
  here: here.r
  there: there.r
  yonder: yonder.r
  sort: sort.n
  more-than: more_than.r
  less-than: less_than.r
  up-to: up_to.r
  nothing-but: only.r
  by-oneself: alone.r
  time-to-time: from_time_to_time.r
  # Classes of names.
  government-organization: government.n
  criminal-organization: organization.n
  research-institute: institute.n
  political-movement: movement.n
  religious-group: religion.n
  regional-group: group.n
  city-district: district.n
  local-region: region.n
  country-region: region.n
  world-region: region.n
  country: country.n
  worship-place: place_of_worship.n
  sports-facility: stadium.n
  natural-disaster: disaster.n
  aircraft-type: aircraft.n
  car-make: car.n
  broadcast-program: program.n
  food-dish: dish.n
  small-molecule: molecule.n
  molecular-physical-entity: molecule.n
  protein-family: protein.n
  protein-segment: segment.n
  macro-molecular-complex: complex.n
  dna-sequence: sequence.n
  medical-condition: condition.n
