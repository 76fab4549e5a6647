# The senses of adjectives of perception: which is the everyday one, and what tells them apart.
concepts:
  crunchy.a.90: { gloss: firm and making a crisp sound when bitten }
  freezing.a.90: { gloss: extremely cold }
everyday: >-
  aromatic.a.02 bitter.a.06 breezy.a.02 chilly.a.02 clouded.a.02 cloudy.a.02 colourful.a.02 crisp.a.02 dazzling.a.02
  delicious.a.02 foggy.a.03 frigid.a.02 fuzzy.a.02 gold.a.02 homely.a.02 husky.a.02 icy.a.02 monotone.a.02 pastel.a.02
  salty.a.03 scented.a.02 sour.a.02 unfriendly.a.02
fillers:
  angry.a.02: { theme: sea.n.01 sky.n.01 }
  bitter.a.01: { theme: person.n.01 }
  bitter.a.06: { theme: food.n.01 food.n.02 medicine.n.02 taste.n.01 }
  bright.a.02: { theme: color.n.01 clothing.n.01 flower.n.02 }
  clear.a.04: { theme: water.n.01 glass.n.01 liquid.n.01 }
  clear.a.09: { theme: photograph.n.01 image.n.03 }
  cloudy.a.03: { theme: liquid.n.01 water.n.01 }
  cold.a.02: { theme: attitude.n.01 smile.n.01 }
  cool.a.04: { theme: attitude.n.01 }
  dark.a.01: { theme: room.n.01 night.n.01 sky.n.01 road.n.01 }
  dark.a.02: { theme: color.n.01 clothing.n.01 }
  dark.a.03: { theme: hair.n.01 eye.n.01 }
  deep.a.07: { theme: color.n.01 }
  dim.a.02: { theme: memory.n.01 }
  diplomatic.a.02: { theme: person.n.01 }
  dull.a.03: { theme: sound.n.01 }
  dull.a.12: { theme: sky.n.01 weather.n.01 }
  fair.a.10: { theme: skin.n.01 }
  green.a.02: { theme: energy.n.01 technology.n.01 }
  heated.a.01: { theme: room.n.01 water.n.01 }
  high.a.04: { theme: voice.n.01 voice.n.02 sound.n.01 tone.n.02 }
  hollow.a.02: { theme: sound.n.01 voice.n.02 }
  hot.a.09: { theme: curry.n.01 sauce.n.01 chili.n.02 }
  icy.a.01: { theme: stare.n.01 smile.n.01 }
  light.a.02: { theme: color.n.01 }
  little.a.05: { theme: voice.n.02 voice.n.01 }
  low.a.03: { theme: voice.n.02 sound.n.01 }
  lukewarm.a.02: { theme: attitude.n.01 response.n.01 }
  muddy.a.01: { theme: road.n.01 land.n.04 }
  murky.a.01: { theme: liquid.n.01 water.n.01 }
  nasal.a.02: { theme: voice.n.01 voice.n.02 }
  pale.a.01: { theme: color.n.01 }
  rich.a.10: { theme: taste.n.01 }
  rough.a.05: { theme: sea.n.01 wave.n.01 }
  rough.a.09: { theme: road.n.01 }
  sharp.a.01: { theme: photograph.n.01 image.n.03 }
  silent.a.02: { theme: person.n.01 }
  silver.a.02: { theme: car.n.01 hair.n.01 }
  small.a.07: { theme: voice.n.02 voice.n.01 }
  soft.a.03: { theme: voice.n.01 voice.n.02 music.n.01 sound.n.01 }
  sparkling.a.02: { theme: wine.n.01 water.n.01 }
  sticky.a.03: { theme: weather.n.01 }
  still.a.02: { theme: night.n.01 }
  streamlined.a.02: { theme: vehicle.n.01 }
  stuffy.a.02: { theme: person.n.01 }
  sultry.a.02: { theme: weather.n.01 day.n.01 night.n.01 }
  sweet.a.03: { theme: sound.n.01 voice.n.02 music.n.01 }
  sweet.a.07: { theme: wine.n.01 }
  tender.a.05: { theme: meat.n.01 vegetable.n.01 }
  threatening.a.02: { theme: sky.n.01 }
  warm.a.02: { theme: person.n.01 smile.n.01 welcome.n.02 }
  watery.a.02: { theme: eye.n.01 }
  wild.a.13: { theme: sea.n.01 }
cues:
  bitter.a.06: { theme: =enemy =rival }
  black.a.02: { theme: person.n.01 }
  bright.a.01: { theme: =idea }
  bright.a.02: { theme: color.n.01 }
  brilliant.a.04: { theme: color.n.01 }
  clear.a.04: { theme: =glass =liquid =plastic }
  cold.a.01: { theme: =attitude =response =manner }
  cool.a.01: { theme: =water =drink }
  cool.a.04: { theme: =reception =response }
  dark.a.01: { theme: =skin =age }
  dark.a.02: { theme: color.n.01 }
  dark.a.03: { theme: =hair =eye }
  deep.a.07: { theme: color.n.01 }
  dim.a.01: { theme: =memory =hope }
  dull.a.12: { theme: =sky =weather }
  fair.a.10: { theme: =skin }
  green.a.01: { theme: =light }
  green.a.03: { theme: =banana =apple =tomato }
  green.a.05: { theme: =recruit }
  hollow.a.02: { theme: =eye =laugh =voice }
  hot.a.09: { theme: =sauce =curry =spice }
  icy.a.01: { theme: =stare =look }
  icy.a.02: { theme: =road =surface }
  light.a.02: { theme: color.n.01 }
  muddy.a.04: { theme: =water =river }
  rich.a.10: { theme: =flavor =sauce =taste }
  rough.a.09: { theme: =road }
  sharp.a.01: { theme: =image =contrast =picture }
  silent.a.01: { theme: =prayer =protest }
  smooth.a.01: { theme: =transition =operation act.n.02 process.n.06 }
  soft.a.01: { theme: =light }
  sweet.a.01: { theme: =voice =melody =dream =memory }
  tender.a.05: { theme: =meat =leaf }
  warm.a.02: { theme: food.n.01 =heart =hand =smile feeling.n.01 message.n.02 =relationship }
  wet.a.01: { theme: =climate =soil }
  white.a.02: { theme: person.n.01 }
  wild.a.13: { theme: =sea =weather }
