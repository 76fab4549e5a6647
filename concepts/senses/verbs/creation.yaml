# The senses of verbs of creation: which is the everyday one, and what tells them apart.
concepts:
  cowrite.v.90: { parent: write.v.01, gloss: write together }
  express.v.90: { parent: produce.v.01, gloss: make the product of a gene }
  overexpress.v.90: { parent: produce.v.01, gloss: make too much of a gene's product }
  roll_out.v.90: { parent: introduce.v.02, gloss: make a new product or service available }
everyday: >-
  bring_about.v.02 co-star.v.02 concoct.v.03 consummate.v.02 cook_up.v.02 copy.v.03 debut.v.02 design.v.04
  dismantle.v.02 draw.v.06 drum.v.02 embellish.v.03 eradicate.v.02 establish.v.02 etch.v.03 fabricate.v.02 forge.v.02
  formulate.v.02 garnish.v.02 make.v.03 make_over.v.02 model.v.05 plough.v.02 produce.v.02 program.v.02 reconstruct.v.02
  recreate.v.04 replicate.v.02 roll_out.v.90 root_out.v.02 simulate.v.02 star.v.02 strike_up.v.02 visualise.v.03
  weave.v.02 write_up.v.02
fillers:
  act.v.03: { agent: actor.n.01 }
  alter.v.03: { object: clothing.n.01 }
  appear.v.06: { agent: actor.n.01 }
  arrange.v.06: { object: music.n.01 song.n.01 }
  bear.v.05: { object: fruit.n.01 }
  brew.v.01: { object: beer.n.01 }
  bring.v.03: { object: change.n.01 peace.n.01 happiness.n.01 }
  bring.v.07: { object: lawsuit.n.01 }
  build.v.03: { object: relationship.n.01 trust.n.03 reputation.n.01 career.n.01 }
  burn.v.13: { object: compact_disk.n.01 }
  capture.v.01: { object: atmosphere.n.01 moment.n.01 }
  cast.v.01: { object: shadow.n.01 light.n.01 doubt.n.01 }
  cast.v.03: { object: actor.n.01 }
  cast.v.07: { object: bronze.n.01 statue.n.01 }
  compose.v.03: { object: poem.n.01 letter.n.01 }
  conduct.v.02: { object: orchestra.n.01 }
  cook.v.02: { object: dish.n.02 }
  cultivate.v.02: { object: land.n.02 field.n.01 soil.n.02 }
  cut.v.07: { object: fabric.n.01 }
  design.v.03: { object: clothing.n.01 logo.n.01 poster.n.01 }
  design.v.04: { object: building.n.01 machine.n.01 bridge.n.01 }
  develop.v.01: { object: product.n.01 software.n.01 drug.n.01 technology.n.01 }
  direct.v.03: { object: movie.n.01 play.n.01 }
  direct.v.08: { object: orchestra.n.01 }
  do.v.05: { object: damage.n.01 harm.n.02 }
  do.v.08: { object: hair.n.01 }
  draft.v.01: { object: bill.n.01 letter.n.01 constitution.n.01 }
  draw.v.06: { object: picture.n.01 map.n.01 portrait.n.02 }
  establish.v.02: { object: system.n.02 relationship.n.01 }
  execute.v.03: { object: plan.n.01 }
  extract.v.03: { object: information.n.01 meaning.n.01 }
  fix.v.04: { object: meal.n.01 }
  forge.v.01: { object: sword.n.01 iron.n.01 }
  forge.v.02: { object: signature.n.01 document.n.01 passport.n.01 passport.n.02 }
  forge.v.03: { object: alliance.n.01 relationship.n.01 }
  fulfill.v.01: { object: promise.n.01 duty.n.02 }
  generate.v.02: { object: income.n.01 profit.n.01 }
  generate.v.03: { object: electricity.n.01 electricity.n.02 heat.n.01 }
  give.v.06: { object: party.n.04 concert.n.01 }
  give_birth.v.02: { object: idea.n.01 }
  grind.v.07: { object: knife.n.01 }
  grow.v.07: { object: crop.n.02 vegetable.n.01 plant.n.02 }
  hatch.v.02: { object: plot.n.01 }
  have.v.08: { object: party.n.04 meeting.n.01 }
  hold.v.03: { object: meeting.n.01 party.n.04 election.n.01 ceremony.n.01 conference.n.01 concert.n.01 }
  illustrate.v.03: { object: book.n.01 }
  inspire.v.02: { object: artist.n.01 }
  introduce.v.02: { object: system.n.01 technology.n.01 }
  invent.v.02: { object: excuse.n.01 story.n.01 }
  lay.v.03: { object: carpet.n.01 cable.n.02 foundation.n.03 }
  lead.v.10: { object: orchestra.n.01 }
  level.v.02: { object: building.n.01 }
  make.v.05: { object: noise.n.01 trouble.n.01 }
  make.v.06: { object: car.n.01 product.n.01 }
  make.v.09: { object: movie.n.01 }
  make_up.v.05: { object: story.n.01 excuse.n.01 }
  mount.v.04: { object: campaign.n.02 attack.n.01 }
  pacify.v.02: { object: region.n.03 }
  paint.v.03: { object: landscape.n.01 }
  perform.v.03: { object: play.n.01 play.n.02 music.n.01 song.n.01 }
  pick.v.04: { object: fight.n.01 }
  plan.v.04: { object: building.n.01 }
  play.v.03: { object: music.n.01 }
  play.v.04: { object: character.n.04, agent: actor.n.01 }
  play.v.06: { object: tune.n.01 }
  play.v.07: { object: musical_instrument.n.01 }
  play.v.13: { agent: radio.n.02 }
  play.v.18: { object: video.n.02 recording.n.03 }
  portray.v.03: { agent: actor.n.01 }
  prepare.v.02: { object: meal.n.01 food.n.02 dish.n.02 }
  prepare.v.03: { object: report.n.01 document.n.01 }
  present.v.03: { object: play.n.01 }
  produce.v.03: { object: effect.n.01 result.n.03 }
  produce.v.05: { object: crop.n.02 rice.n.01 wheat.n.01 wheat.n.02 }
  publish.v.01: { object: article.n.01 photograph.n.01 }
  put_on.v.03: { object: kettle.n.01 }
  put_on.v.04: { object: play.n.01 }
  raise.v.05: { object: crop.n.02 livestock.n.01 }
  raise.v.09: { object: building.n.01 }
  realize.v.03: { object: dream.n.02 plan.n.01 }
  reconstruct.v.02: { object: building.n.01 }
  release.v.09: { object: energy.n.01 heat.n.01 gas.n.02 }
  run.v.20: { object: advertisement.n.01 article.n.01 }
  run.v.21: { object: errand.n.01 experiment.n.01 }
  set_off.v.01: { object: alarm.n.02 riot.n.01 }
  show.v.05: { agent: picture.n.01 }
  spin.v.05: { agent: spider.n.01 }
  start.v.05: { object: business.n.01 company.n.01 }
  summon.v.03: { object: courage.n.01 }
  tailor.v.02: { object: clothing.n.01 }
  think_of.v.05: { object: idea.n.01 }
  weave.v.02: { object: fabric.n.01 }
  write.v.01: { object: novel.n.01 poem.n.01 book.n.01 }
  write.v.04: { object: music.n.01 symphony.n.01 }
cues:
  back_up.v.04: { object: =data =file }
  breed.v.01: { object: intangible }
  build.v.01: { object: =model =machine =car =robot =team =factory =dam =plant =bridge =ship =community }
  build.v.03: { object: attribute.n.02 =town =city =life =empire =future }
  carry_out.v.01: { object: =experiment =research =study =survey =test =investigation =attack =operation =inspection =duty =promise }
  cause.v.01: { object: =damage =pain =trouble =inconvenience }
  compile.v.03: { near: computing }
  compose.v.02: { object: music.n.01 }
  conduct.v.02: { object: =orchestra }
  cook.v.01: { object: =rice }
  cultivate.v.01: { object: intangible }
  destroy.v.01: { object: =pest }
  develop.v.01:
    object: >-
      =relationship =interest =feeling =resistance =immunity artifact.n.01 =weapon =technology =vaccine =software
      =product =method
    sole: =child =brain =storm
  draft.v.01: { object: =player }
  draw.v.06: { object: =distinction =comparison =criticism }
  establish.v.02: { object: =contact =tie =record =government }
  establish.v.07: { object: =relation =relationship }
  express.v.90: { near: biology }
  follow.v.11: { object: =example }
  forge.v.02: { object: =alliance =relationship =tie =partnership }
  fulfill.v.01: { object: =dream =wish }
  generate.v.01: { object: =profit =revenue =income =code =image =data =voucher =ticket }
  generate.v.03: { object: =heat }
  give.v.06: { object: =presentation =lecture }
  give.v.09: { object: =result }
  grow.v.07: { object: plant.n.02 vegetable.n.01 }
  hold.v.03: { object: =party =concert =exhibition =summit =festival =class }
  induce.v.01: { object: =expression =apoptosis =differentiation =activation }
  introduce.v.02:
    object: >-
      instrumentality.n.03 =system =technology =policy =tax =measure =method =reform =mutation =rule =law =regulation
      =program
  lay.v.03: { object: =cable =pipe =carpet =track }
  make.v.03: { object: =coffee =contract =agreement =deal =sound =movie =picture =recovery }
  make_up.v.05: { object: =story =excuse }
  paint.v.01: { object: =picture =portrait }
  perform.v.01: { object: music.n.01 =function =duty =role =play =opera }
  play.v.06: { object: =record }
  play.v.18: { object: =video }
  prepare.v.02: { object: =meal =dinner }
  prepare.v.03: { object: =report =document }
  produce.v.02: { object: =protein =antibody =hormone =cytokine =enzyme =profit =sound =report }
  put_on.v.04: { object: =play =show }
  put_up.v.03: { object: =building =wall =fence }
  raise.v.05: { object: =crop }
  renew.v.01: { object: =effort }
  run.v.10: { object: =water }
  run.v.20: { object: =story =advertisement =article }
  set_off.v.01: { object: =reaction =panic =debate =alarm }
  set_up.v.03: { object: artifact.n.01 =committee }
  shape.v.02: { object: intangible }
  sing.v.01: { sole: bird.n.01 }
  spark.v.01: { object: intangible }
  spin.v.05: { object: =web }
  stage.v.01: { object: =coup }
  stage.v.02: { object: =protest =strike =demonstration =attack }
  stir.v.06: { object: =memory =controversy }
  wipe_out.v.03: { object: =debt }
  work.v.13: { object: =land =soil }
  write.v.04: { object: music.n.01 }
