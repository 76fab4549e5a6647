# Food, dishes and drinks: added senses and everyday readings.
concepts:
  ramen.n.90: {parent: dish.n.02, gloss: wheat noodles served in broth}
  udon.n.90: {parent: noodle.n.01, gloss: thick Japanese wheat noodles}
  soba.n.90: {parent: noodle.n.01, gloss: Japanese buckwheat noodles}
  yakisoba.n.90: {parent: dish.n.02, gloss: fried noodles with sauce}
  yakitori.n.90: {parent: dish.n.02, gloss: chicken grilled on skewers}
  yakiniku.n.90: {parent: dish.n.02, gloss: slices of meat grilled at the table}
  tonkatsu.n.90: {parent: dish.n.02, gloss: a breaded and fried pork cutlet}
  okonomiyaki.n.90: {parent: dish.n.02, gloss: a savoury pancake with cabbage}
  takoyaki.n.90: {parent: dish.n.02, gloss: balls of batter with octopus inside}
  gyoza.n.90: {parent: dumpling.n.01, gloss: a thin-skinned dumpling of meat and vegetables}
  shabu-shabu.n.90: {parent: dish.n.02, gloss: thin meat swished in boiling broth}
  oden.n.90: {parent: stew.n.02, gloss: fish cakes and vegetables simmered in broth}
  onigiri.n.90: {parent: dish.n.02, gloss: cooked rice pressed into a ball}
  rice_ball.n.90: {parent: dish.n.02, gloss: cooked rice pressed into a ball}
  bento.n.90: {parent: meal.n.01, gloss: a meal packed in a box}
  miso_soup.n.90: {parent: soup.n.01, gloss: soup seasoned with miso}
  natto.n.90: {parent: foodstuff.n.02, gloss: fermented soybeans}
  nori.n.90: {parent: foodstuff.n.02, gloss: dried seaweed in sheets}
  dashi.n.90: {parent: broth.n.01, gloss: stock made from kelp and dried fish}
  mochi.n.90: {parent: foodstuff.n.02, gloss: a cake of pounded sticky rice}
  rice_cake.n.90: {parent: foodstuff.n.02, gloss: a cake of pounded sticky rice}
  rice_cracker.n.90: {parent: cracker.n.01, gloss: a crisp cracker made of rice}
  umeboshi.n.90: {parent: pickle.n.01, gloss: a salted and dried Japanese apricot}
  edamame.n.90: {parent: vegetable.n.01, gloss: young soybeans boiled in the pod}
  kimchi.n.90: {parent: pickle.n.01, gloss: spicy fermented vegetables from Korea}
  fried_chicken.n.90: {parent: dish.n.02, gloss: pieces of chicken fried in oil}
  matcha.n.90: {parent: beverage.n.01, gloss: tea made from powdered green leaves}
  shochu.n.90: {parent: liquor.n.01, gloss: a Japanese distilled liquor}
  soy_milk.n.90: {parent: beverage.n.01, gloss: a drink made from soybeans}
everyday:
  - mandarin.n.05
  - tangerine.n.02
  - banana.n.02
  - blueberry.n.02
  - raspberry.n.02
  - cherry.n.03
  - peach.n.03
  - plum.n.02
  - apricot.n.02
  - persimmon.n.02
  - fig.n.04
  - watermelon.n.02
  - pineapple.n.02
  - mango.n.02
  - papaya.n.02
  - kiwi.n.03
  - lime.n.06
  - grapefruit.n.02
  - pomegranate.n.02
  - olive.n.04
  - chestnut.n.03
  - almond.n.02
  - peanut.n.04
  - cashew.n.02
  - sweet_potato.n.02
  - taro.n.03
  - yam.n.04
  - carrot.n.03
  - onion.n.03
  - leek.n.02
  - garlic.n.02
  - ginger.n.03
  - chinese_cabbage.n.02
  - lettuce.n.03
  - spinach.n.02
  - broccoli.n.02
  - cauliflower.n.02
  - celery.n.02
  - asparagus.n.02
  - cucumber.n.02
  - pumpkin.n.02
  - zucchini.n.02
  - turnip.n.02
  - bell_pepper.n.02
  - chili_pepper.n.02
  - soybean.n.03
  - mushroom.n.05
  - parsley.n.02
  - basil.n.03
  - mint.n.04
  - wheat.n.02
  - oat.n.02
  - cream.n.02
  - burger.n.02
  - hot_dog.n.02
  - macaroni.n.02
  - stew.n.02
  - taco.n.02
  - cereal.n.03
  - wasabi.n.02
  - mustard.n.02
  - pepper.n.03
  - spice.n.02
  - cinnamon.n.03
  - vanilla.n.02
  - cake.n.03
  - tart.n.02
  - doughnut.n.02
  - crepe.n.02
  - pudding.n.03
  - chocolate.n.02
  - popcorn.n.02
  - buffet.n.02
  - feast.n.03
  - crumb.n.03
  - cola.n.02
  - soda.n.02
  - stew.v.03
  - grate.v.03
  - ferment.v.03
  - brownie.n.03
  - lollipop.n.02
  - pistachio.n.02
  - hazelnut.n.02
  - okra.n.03
  - paprika.n.02
  - chickpea.n.03
  - smoothie.n.02
