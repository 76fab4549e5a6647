# Travel, transport and buildings: added senses and everyday readings.
concepts:
  shinkansen.n.90: {parent: bullet_train.n.01, gloss: the Japanese high-speed train}
  ryokan.n.90: {parent: hotel.n.01, gloss: a traditional Japanese inn}
  onsen.n.90: {parent: hot_spring.n.01, gloss: a Japanese hot spring for bathing}
  izakaya.n.90: {parent: restaurant.n.01, gloss: a Japanese pub that serves small dishes}
  torii.n.90: {parent: gate.n.01, gloss: the gateway of a Shinto shrine}
  ticket_gate.n.90: {parent: gate.n.01, gloss: the gate at which tickets are checked in a station}
everyday:
  - bike.n.02
  - scooter.n.03
  - van.n.05
  - tram.n.03
  - pedal.n.02
  - runway.n.04
  - canal.n.03
  - escalator.n.02
  - hostel.n.02
  - passport.n.02
  - timetable.n.02
  - itinerary.n.03
  - fare.n.02
  - airline.n.02
  - rudder.n.02
  - bumper.n.02
  - courthouse.n.02
