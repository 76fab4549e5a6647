# Continents, regions, cities and famous places: added senses and everyday readings.
concepts:
  nara.n.90: {parent: city.n.01, gloss: an ancient capital of Japan south of Kyoto}
  sendai.n.90: {parent: city.n.01, gloss: a city in northeastern Honshu}
  south_sudan.n.90: {parent: african_country.n.01, gloss: a landlocked republic in east-central Africa}
  north_macedonia.n.90: {parent: balkan_country.n.01, gloss: a landlocked republic in the Balkans}
  kyiv.n.90: {parent: national_capital.n.01, gloss: the capital of Ukraine}
everyday:
  - fuji.n.02
  - amazon.n.03
  - rhine.n.02
  - white_house.n.02
  - hollywood.n.03
  - manila.n.02
  - cairo.n.02
  - vancouver.n.03
  - melbourne.n.02
  - nara.n.90
