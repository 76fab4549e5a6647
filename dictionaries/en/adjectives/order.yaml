# Where adjectives stand among others before a noun.
classes:
  order=opinion: >
    absurd.a admirable.a adorable.a agreeable.a amazing.a amusing.a angry.a annoying.a arrogant.a
    astonishing.a attractive.a awesome.a awful.a awkward.a bad.a beautiful.a beloved.a bitter.a bizarre.a
    bold.a boring.a brave.a brilliant.a calm.a careful.a careless.a charming.a cheap.a cheerful.a clean.a
    clever.a clumsy.a comfortable.a common.a complicated.a convenient.a costly.a courageous.a cowardly.a
    cozy.a crazy.a creepy.a cruel.a curious.a cute.a dangerous.a dear.a decent.a delicious.a delightful.a
    difficult.a diligent.a dirty.a disgusting.a dishonest.a dreadful.a dull.a dumb.a easy.a elegant.a
    enjoyable.a entertaining.a evil.a excellent.a exciting.a expensive.a exquisite.a extraordinary.a
    fabulous.a faithful.a famous.a fancy.a fantastic.a fascinating.a fashionable.a favorite.a fierce.a
    filthy.a fine.a foolish.a foul.a friendly.a frightening.a funny.a generous.a gentle.a glamorous.a gloomy.a
    glorious.a good.a gorgeous.a graceful.a grand.a great.a.02 great.a.04 greedy.a handsome.a handy.a happy.a
    helpful.a hideous.a hilarious.a honest.a horrible.a horrid.a humble.a ideal.a important.a impressive.a
    incredible.a inexpensive.a inferior.a innocent.a intelligent.a interesting.a irritating.a jolly.a kind.a
    lazy.a lively.a lonely.a lousy.a lovely.a loyal.a lucky.a luxurious.a mad.a magnificent.a majestic.a
    marvelous.a mean.a mediocre.a merry.a messy.a miserable.a mysterious.a nasty.a naughty.a neat.a nice.a
    noble.a noisy.a notorious.a odd.a ordinary.a outstanding.a pathetic.a peaceful.a peculiar.a perfect.a
    picturesque.a plain.a pleasant.a polite.a poor.a popular.a practical.a precious.a pretty.a priceless.a
    proud.a quaint.a quiet.a rare.a reliable.a remarkable.a respectable.a revolting.a rich.a ridiculous.a
    romantic.a rotten.a rude.a sad.a safe.a scary.a scenic.a scruffy.a selfish.a sensible.a shabby.a shy.a
    silly.a simple.a skillful.a smart.a sour.a special.a spectacular.a splendid.a strange.a stubborn.a
    stunning.a stupid.a stylish.a superb.a superior.a sweet.a talented.a tasteless.a tasty.a tedious.a
    terrible.a terrific.a terrifying.a thrilling.a tidy.a timid.a tragic.a tricky.a typical.a ugly.a
    unattractive.a uncomfortable.a unfriendly.a unique.a unlucky.a unpleasant.a unusual.a useful.a useless.a
    valuable.a vicious.a vile.a wealthy.a weird.a wicked.a wise.a wonderful.a worthless.a wretched.a yummy.a
  order=size: >
    big.a broad.a bulky.a burly.a chubby.a colossal.a compact.a cramped.a deep.a diminutive.a enormous.a
    extensive.a fat.a full-size.a giant.a gigantic.a great.a.01 heavy.a hefty.a high.a huge.a immense.a
    jumbo.a king-size.a lanky.a large-scale.a large.a lean.a lengthy.a life-size.a light.a.01 lightweight.a
    little.a lofty.a long.a low.a mammoth.a massive.a medium-sized.a medium.a microscopic.a mini.a miniature.a
    minuscule.a minute.a monumental.a narrow.a obese.a oversized.a overweight.a petite.a plump.a pocket-size.a
    puny.a roomy.a shallow.a short.a sizable.a skinny.a slender.a slim.a small-scale.a small.a spacious.a
    stocky.a stout.a substantial.a tall.a teeny.a thick.a thin.a tiny.a towering.a tremendous.a undersized.a
    vast.a wee.a wide.a
  order=shape: >
    angular.a arched.a asymmetrical.a bell-shaped.a bent.a blunt.a bulbous.a circular.a coiled.a concave.a
    conical.a convex.a crescent.a crooked.a cubic.a cubical.a curly.a curved.a curvy.a cylindrical.a
    diagonal.a domed.a egg-shaped.a elliptical.a elongated.a flat.a forked.a heart-shaped.a helical.a
    hexagonal.a hollow.a horizontal.a jagged.a level.a oblong.a octagonal.a oval.a pear-shaped.a pentagonal.a
    pointed.a polygonal.a pyramidal.a rectangular.a round.a rounded.a shapeless.a sharp.a slanted.a sloping.a
    spherical.a spiral.a square.a star-shaped.a steep.a straight.a symmetrical.a tapered.a triangular.a
    tubular.a twisted.a u-shaped.a v-shaped.a vertical.a wavy.a wedge-shaped.a winding.a zigzag.a
  order=age: >
    adolescent.a adult.a age-old.a aged.a ancient.a antique.a archaic.a brand-new.a contemporary.a elderly.a
    fresh.a full-grown.a grown.a immature.a junior.a juvenile.a mature.a medieval.a middle-aged.a modern.a
    new.a newborn.a obsolete.a old-fashioned.a old.a outdated.a prehistoric.a primeval.a primitive.a recent.a
    secondhand.a senior.a stale.a teenage.a teenaged.a up-to-date.a used.a young.a youthful.a
  order=colour: >
    amber.a auburn.a azure.a beige.a black-and-white.a black.a blackish.a blond.a blonde.a blue.a bluish.a
    bronze.a.01 brown.a brownish.a brunette.a checkered.a chestnut.a coal-black.a colored.a colorful.a
    colorless.a creamy.a.01 crimson.a cyan.a dark-blue.a dark-brown.a dark-green.a dark.a dotted.a ginger.a
    gold.a.02 golden.a gray.a grayish.a green.a greenish.a grey.a hazel.a indigo.a jet-black.a khaki.a
    lavender.a light-blue.a light-green.a light.a.02 lilac.a magenta.a maroon.a mauve.a multicolored.a olive.a
    orange.a pale.a pastel.a pink.a pinkish.a purple.a purplish.a red.a reddish.a rosy.a ruby.a ruddy.a
    sandy.a.01 scarlet.a silver.a.02 silver.a.03 silvery.a snow-white.a speckled.a spotted.a striped.a tan.a
    teal.a transparent.a vermilion.a violet.a white.a whitish.a yellow.a yellowish.a
  order=origin: >
    afghan.a african.a alaskan.a algerian.a alpine.a american.a antarctic.a arabian.a arabic.a arctic.a
    argentine.a argentinian.a asian.a australian.a austrian.a bangladeshi.a belgian.a brazilian.a british.a
    buddhist.a bulgarian.a burmese.a byzantine.a californian.a cambodian.a canadian.a catholic.a celtic.a
    chilean.a chinese.a christian.a coastal.a colombian.a croatian.a cuban.a czech.a danish.a domestic.a
    dutch.a eastern.a egyptian.a english.a ethiopian.a european.a filipino.a finnish.a french.a
    german.a gothic.a greek.a hawaiian.a hindu.a hispanic.a hungarian.a icelandic.a indian.a indigenous.a
    indonesian.a international.a iranian.a iraqi.a irish.a islamic.a israeli.a italian.a jamaican.a japanese.a
    jewish.a kenyan.a korean.a latin-american.a latin.a lebanese.a libyan.a local.a lunar.a malaysian.a
    martian.a mediterranean.a mexican.a middle_eastern.a midwestern.a mongolian.a moroccan.a muslim.a
    national.a native.a nepalese.a nigerian.a nordic.a north_american.a northeastern.a northern.a
    northwestern.a norwegian.a oriental.a pakistani.a palestinian.a parisian.a persian.a peruvian.a
    philippine.a polar.a polish.a polynesian.a portuguese.a protestant.a regional.a roman.a romanian.a rural.a
    russian.a saudi.a scandinavian.a scottish.a serbian.a singaporean.a slavic.a solar.a south_african.a
    south_american.a southeastern.a southern.a southwestern.a soviet.a spanish.a suburban.a swedish.a swiss.a
    syrian.a taiwanese.a texan.a thai.a tibetan.a tropical.a turkish.a ukrainian.a urban.a venezuelan.a
    victorian.a vietnamese.a welsh.a western.a
  order=material: >
    brazen.a.02 bronze.a.02 cast-iron.a ceramic.a concrete.a.02 crystalline.a earthen.a feathered.a fibrous.a
    flaxen.a furry.a gilded.a gilt.a glassy.a gold.a.01 granular.a iron.a knitted.a leaden.a leathery.a
    metal.a metallic.a oaken.a papery.a paved.a plastic.a rocky.a rubbery.a sandy.a.02 silken.a silky.a
    silver.a.01 stony.a synthetic.a tiled.a velvet.a velvety.a waxen.a wooden.a woolen.a woollen.a woolly.a
    woven.a
  order=purpose: >
    academic.a acoustic.a administrative.a agricultural.a architectural.a artistic.a athletic.a atomic.a foreign.a
    biological.a ceremonial.a chemical.a commercial.a cosmetic.a culinary.a cultural.a decorative.a
    defensive.a dental.a diagnostic.a digital.a economic.a educational.a electric.a electrical.a electronic.a
    environmental.a experimental.a financial.a fiscal.a folding.a governmental.a historical.a hydraulic.a
    industrial.a judicial.a legal.a legislative.a linguistic.a literary.a magnetic.a mathematical.a
    mechanical.a medical.a military.a monetary.a municipal.a musical.a naval.a navigational.a nuclear.a
    optical.a ornamental.a pharmaceutical.a political.a postal.a professional.a promotional.a protective.a
    psychological.a recreational.a religious.a residential.a scientific.a social.a sporting.a statistical.a
    surgical.a technical.a technological.a theatrical.a therapeutic.a thermal.a vocational.a
