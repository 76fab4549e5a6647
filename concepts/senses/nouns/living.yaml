# The senses of nouns for living things and food: which is the everyday one, and what tells them apart.
concepts:
  bare_foot.n.90: { parent: foot.n.01 }
  black_coffee.n.90: { parent: coffee.n.01 }
  fruit.n.90: { parent: fruit.n.01, gloss: what a plant bears after flowering }
  lean_meat.n.90: { parent: meat.n.01 }
  piece.n.90: { parent: piece.n.08, gloss: a cut portion of food }
  raw_fish.n.90: { parent: fish.n.01 }
  school_lunch.n.90: { parent: lunch.n.01 }
  sea_salt.n.90: { parent: salt.n.02 }
  tumor_suppressor.n.90: { parent: gene.n.01 }
  xenograft.n.90: { parent: graft.n.01, gloss: tissue grafted from another species }
everyday: >-
  airway.n.03 backbone.n.03 beef.n.02 biscuit.n.02 bite.n.02 bloom.n.02 boa.n.02 bosom.n.02 bourbon.n.02 branch.n.02
  butt.n.04 cervix.n.02 chamaeleon.n.02 chili.n.02 cock.n.04 coconut.n.02 concentrate.n.02 crop.n.02 curl.n.03
  diaphragm.n.02 diet.n.03 drink.n.03 egg.n.02 embryo.n.02 fawn.n.02 fig.n.04 fodder.n.02 germ.n.03 gourd.n.02
  grain.n.02 heel.n.02 hog.n.03 horn.n.02 humanity.n.03 hybrid.n.03 kernel.n.02 lichen.n.02 malt.n.03 maple.n.02
  mead.n.03 membrane.n.02 mite.n.02 mold.n.05 mould.n.04 oak.n.02 ovary.n.02 pastry.n.02 peacock.n.02 peel.n.02
  pest.n.04 phlegm.n.02 placenta.n.02 pollack.n.02 pony.n.05 pore.n.02 prey.n.02 pus.n.02 pussy.n.02 ram.n.05
  remains.n.03 rib.n.02 salt.n.02 seal.n.09 sinus.n.02 slice.n.02 slug.n.07 sole.n.03 soy.n.04 spit.n.02 stalk.n.02
  starter.n.05 stem.n.02 swallow.n.03 thorax.n.02 tick.n.02 ventricle.n.02 vermin.n.02 wafer.n.02 wildcat.n.03
cues:
  alcohol.n.01: { near: =drink }
  area.n.03: { modifier: =affected =injured }
  arm.n.01: { possessor: =organization =company }
  back.n.01: { possessor: =car =bus =chair }
  bill.n.10: { near: bird.n.01 }
  body.n.03: { object-of: =bury =recover =identify =find, possessor: =victim }
  branch.n.02: { modifier: =bank =company =overseas, possessor: =government =science =mathematics }
  bug.n.01: { near: plant.n.02 =crawl animal.n.01 }
  course.n.07: { modifier: =main }
  crane.n.05: { near: bird.n.01 =fly =wing }
  dish.n.02: { object-of: =cook =prepare =serve =eat, modifier: =traditional =local =favorite }
  factor.n.07: { near: biology }
  figure.n.02: { modifier: =slim =slender }
  foot.n.01: { possessor: natural_elevation.n.01 =mountain =hill =bed, object-of: =have =wash =stamp =lift }
  fruit.n.90: { object-of: =bear }
  head.n.01: { possessor: =tribe =government }
  heart.n.02:
    near: >-
      medicine =blood =beat body_part.n.01 biology =pump =lung =liver =kidney =artery =muscle =pound =stop =transplant
    modifier: =artificial =healthy =weak
    modifier-of: =surgery =muscle =valve
  host.n.03: { near: biology =parasite }
  lock.n.02: { near: =hair =curl }
  palm.n.03: { modifier-of: =tree =oil =leaf }
  pupil.n.02: { near: =eye =tear }
  sake.n.02: { near: =drink =rice =bottle =cup }
  scale.n.10: { near: =fish =snake =dragon }
  shell.n.03: { near: =turtle =tortoise =crab }
  shell.n.10: { near: =beach =sea }
  skin.n.01: { modifier-of: =cell =tissue }
  skin.n.03: { modifier: edible_fruit.n.01 =potato =onion =animal, possessor: animal.n.01 edible_fruit.n.01 }
  stock.n.08: { modifier: =chicken =beef =vegetable =fish }
  trunk.n.05: { near: =elephant }
  vessel.n.01: { near: =blood }
