# The home, daily life and clothing: added senses and everyday readings.
concepts:
  pajamas.n.90: {parent: nightwear.n.01, gloss: a loose top and trousers for sleeping}
  hoodie.n.90: {parent: sweatshirt.n.01, gloss: a sweatshirt with a hood}
  yukata.n.90: {parent: kimono.n.01, gloss: a light cotton kimono}
  tatami.n.90: {parent: floor_cover.n.01, gloss: a thick straw mat that floors a Japanese room}
  kotatsu.n.90: {parent: table.n.02, gloss: a low heated table covered with a quilt}
  rice_cooker.n.90: {parent: kitchen_appliance.n.01, gloss: an appliance that cooks rice}
  lunch_box.n.90: {parent: box.n.01, gloss: a box for carrying a meal}
  plastic_bottle.n.90: {parent: bottle.n.01, gloss: a drink bottle made of plastic}
  tweezers.n.90: {parent: hand_tool.n.01, gloss: small pincers for picking up tiny things}
everyday:
  - balcony.n.02
  - cushion.n.03
  - microwave.n.02
  - toaster.n.02
  - air_conditioner.n.02
  - mug.n.04
  - teacup.n.02
  - saucer.n.02
  - dustpan.n.02
  - stroller.n.02
  - hanger.n.02
  - lighter.n.02
  - kite.n.03
  - cloak.n.02
  - pajama.n.02
  - helmet.n.02
  - hood.n.08
  - mask.n.04
  - bracelet.n.02
  - nylon.n.02
  - denim.n.02
  - yarn.n.02
  - haircut.n.02
  - recycling.n.02
  - calendar.n.03
  - recycle.v.02
  - jog.v.03
  - doormat.n.02
  - hammock.n.02
  - christmas_tree.n.05
  - bikini.n.02
  - footwear.n.02
  - salty.a.02
  - thirsty.a.02
  - itchy.a.02
  - cloudy.a.02
  - disposable.a.02
