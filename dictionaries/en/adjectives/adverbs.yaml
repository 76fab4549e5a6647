# Adverbs that are not the adjective plus -ly, and adjectives that have none.
lemmas:
  abroad.a: adverb=abroad
  alone.a: adverb=alone
  backward.a: adverb=backward
  barefoot.a: adverb=barefoot
  best.a: adverb=best
  better.a: adverb=better
  clockwise.a: adverb=clockwise
  coy.a: adverb=coyly
  daily.a: adverb=daily
  downstairs.a: adverb=downstairs
  downward.a: adverb=downward
  droll.a: adverb=drolly
  dry.a: adverb=dryly
  due.a: adverb=duly
  dull.a: adverb=dully
  early.a: adverb=early
  eerie.a: adverb=eerily
  enough.a: adverb=enough
  far.a: adverb=far
  fast.a: adverb=fast
  first.a: adverb=first
  firsthand.a: adverb=firsthand
  forward.a: adverb=forward
  full-time.a: adverb=full-time
  full.a: adverb=fully
  gay.a: adverb=gaily
  good.a: adverb=well
  halfway.a: adverb=halfway
  hard.a: adverb=hard
  high.a: adverb=high
  hourly.a: adverb=hourly
  indoor.a: adverb=indoors
  kindly.a: adverb=kindly
  last.a: adverb=last
  late.a: adverb=late
  leisurely.a: adverb=leisurely
  likely.a: adverb=probably
  long.a: adverb=long
  low.a: adverb=low
  monthly.a: adverb=monthly
  much.a: adverb=much
  nationwide.a: adverb=nationwide
  near.a: adverb=near
  nearby.a: adverb=nearby
  next.a: adverb=next
  nightly.a: adverb=nightly
  online.a: adverb=online
  outdoor.a: adverb=outdoors
  overnight.a: adverb=overnight
  overseas.a: adverb=overseas
  part-time.a: adverb=part-time
  public.a: adverb=publicly
  quarterly.a: adverb=quarterly
  secondhand.a: adverb=secondhand
  shrill.a: adverb=shrilly
  shy.a: adverb=shyly
  sideways.a: adverb=sideways
  sly.a: adverb=slyly
  sole.a: adverb=solely
  straight.a: adverb=straight
  true.a: adverb=truly
  underground.a: adverb=underground
  underwater.a: adverb=underwater
  undue.a: adverb=unduly
  upright.a: adverb=upright
  upstairs.a: adverb=upstairs
  upward.a: adverb=upward
  weekly.a: adverb=weekly
  well.a: adverb=well
  whole.a: adverb=wholly
  worldwide.a: adverb=worldwide
  worse.a: adverb=worse
  worst.a: adverb=worst
  wry.a: adverb=wryly
  yearly.a: adverb=yearly
classes:
  no-adverb: >
    able.a adult.a advanced.a afraid.a african.a alike.a alive.a all_right.a american.a armed.a asian.a
    asleep.a available.a average.a awake.a aware.a back.a baked.a big.a black.a blond.a blonde.a blue.a
    boiled.a bored.a born.a bottom.a british.a broken.a brotherly.a brown.a bubbly.a burly.a chief.a.01
    chilly.a chinese.a closed.a cloudy.a comely.a complicated.a content.a cooked.a costly.a cowardly.a
    crowded.a curly.a dead.a deadly.a developed.a difficult.a disabled.a disorderly.a dried.a drunk.a dusty.a
    earthly.a eastern.a educated.a elderly.a english.a european.a everyday.a experienced.a extra.a fat.a
    fatherly.a favorite.a female.a few.a foggy.a foreign.a french.a fried.a friendly.a front.a frozen.a fun.a
    furry.a future.a german.a ghastly.a ghostly.a giant.a golden.a gone.a good-looking.a gray.a green.a grey.a
    hairy.a heavenly.a hilly.a holy.a homely.a huge.a hurt.a ill.a indian.a injured.a inner.a interested.a
    italian.a japanese.a jolly.a juicy.a junior.a key.a known.a korean.a large.a left.a likely.a.02 little.a
    lively.a lonely.a long-term.a lost.a lovely.a lowly.a major.a male.a manly.a many.a married.a
    medium.a middle-aged.a middle.a minor.a modern.a motherly.a muddy.a northern.a oily.a ok.a okay.a
    old-fashioned.a old.a orange.a orderly.a other.a outer.a oval.a own.a pink.a plastic.a pleased.a portly.a
    pregnant.a prickly.a princely.a purple.a qualified.a rainy.a red.a retired.a rocky.a round.a russian.a
    saintly.a salty.a same.a sandy.a satisfied.a scared.a scholarly.a senior.a several.a short-term.a short.a
    shut.a sick.a sickly.a silly.a sisterly.a skilled.a small.a smelly.a snowy.a sorry.a southern.a spanish.a
    spare.a spicy.a stately.a such.a sunny.a surly.a surprised.a talented.a tall.a tasty.a teenage.a timely.a
    tiny.a top.a torn.a ugly.a unable.a unavailable.a unaware.a unemployed.a unfriendly.a ungainly.a unknown.a
    unlikely.a unmarried.a unruly.a unsightly.a untimely.a unused.a upper.a upset.a used.a well-known.a
    western.a wet.a white.a wily.a windy.a womanly.a wooden.a woolen.a woolly.a worldly.a worn.a worth.a
    wounded.a wrinkly.a yellow.a young.a
