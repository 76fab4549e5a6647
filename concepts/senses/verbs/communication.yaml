# The senses of verbs of communication: which is the everyday one, and what tells them apart.
concepts:
  deprecate.v.90: { parent: discourage.v.01, gloss: mark a feature as one to be removed }
  project.v.90: { parent: predict.v.01, gloss: estimate a future amount from present trends }
everyday: >-
  accuse.v.02 add_up.v.02 address.v.08 admonish.v.02 advertise.v.02 affirm.v.02 air.v.03 allow.v.02 apologise.v.02
  appeal.v.02 append.v.03 articulate.v.02 ask.v.04 ask_for.v.02 assure.v.02 authorise.v.02 back_out.v.02 ban.v.02
  bark.v.04 belittle.v.02 bleat.v.02 bluff.v.02 bring_forward.v.02 burden.v.02 call.v.05 call_back.v.03 call_up.v.02
  chalk_up.v.02 challenge.v.02 chatter.v.03 cheer.v.02 cheer_up.v.02 clamour.v.02 clap.v.03 clash.v.03 code.v.02
  command.v.02 confess.v.02 congratulate.v.02 convene.v.02 coo.v.02 croak.v.02 crow.v.03 curse.v.03 deceive.v.02
  define.v.02 deprecate.v.90 deter.v.02 discredit.v.02 discuss.v.02 disqualify.v.02 emphasise.v.02 field.v.03
  fill_in.v.04 flesh_out.v.02 get_around.v.02 go_around.v.02 go_back.v.02 guess.v.02 heckle.v.02 honk.v.02 hoot.v.02
  howl.v.02 incite.v.02 insinuate.v.02 inspire.v.03 instruct.v.02 insure.v.03 interrogate.v.02 keynote.v.02 mandate.v.02
  mark.v.02 masquerade.v.02 mean.v.03 mislead.v.02 narrate.v.02 negate.v.02 nod.v.02 number.v.02 persuade.v.02
  prescribe.v.02 present.v.02 project.v.90 promulgate.v.02 publicise.v.02 publish.v.02 pull_back.v.05 purl.v.02
  purr.v.02 question.v.03 rationalise.v.02 recite.v.02 reconcile.v.03 renounce.v.04 represent.v.02 reprimand.v.02
  reserve.v.03 rest.v.02 reveal.v.02 revoke.v.02 roar.v.05 salute.v.06 set.v.03 snarl.v.02 specify.v.02 spy.v.02
  summarise.v.02 summon.v.02 swear.v.03 symbolise.v.02 take_the_floor.v.02 tell.v.02 threaten.v.02 uncover.v.03
  underline.v.02 whine.v.02 write.v.02
fillers:
  accept.v.03: { object: invitation.n.01 offer.n.02 }
  address.v.02: { object: audience.n.01 }
  address.v.03: { object: envelope.n.01 }
  address.v.08: { object: problem.n.01 issue.n.01 }
  apply.v.03: { object: job.n.01 passport.n.02 }
  approve.v.01: { agent: board.n.01 }
  arrange.v.02: { object: meeting.n.01 trip.n.01 }
  babble.v.01: { agent: baby.n.01 }
  bark.v.01: { agent: person.n.01 }
  bark.v.04: { agent: dog.n.01 }
  beam.v.04: { object: signal.n.01 }
  bellow.v.02: { agent: animal.n.01 }
  betray.v.01: { object: feeling.n.01 }
  bleat.v.02: { agent: sheep.n.01 goat.n.01 }
  block.v.04: { object: signal.n.01 light.n.01 view.n.02 }
  bray.v.01: { agent: donkey.n.02 }
  bring_out.v.03: { object: book.n.01 }
  bring_up.v.06: { object: topic.n.01 topic.n.02 issue.n.01 }
  cackle.v.02: { agent: hen.n.02 }
  call.v.02: { complement: any }
  call.v.10: { agent: bird.n.01 }
  caw.v.01: { agent: crow.n.01 }
  challenge.v.01: { object: decision.n.02 claim.n.02 }
  challenge.v.02: { object: person.n.01 }
  charge.v.06: { object: suspect.n.01 }
  chatter.v.03: { agent: person.n.01 }
  check_out.v.02: { place: hotel.n.01 }
  cheep.v.01: { agent: chick.n.01 }
  cheer.v.05: { object: team.n.01 }
  chirp.v.01: { agent: bird.n.01 cricket.n.01 }
  circulate.v.01: { agent: rumor.n.01 }
  claim.v.03: { object: compensation.n.01 }
  claim.v.05: { object: life.n.08 life.n.01 }
  close.v.06: { object: deal.n.01 }
  cluck.v.01: { agent: hen.n.02 }
  come_out.v.10: { agent: truth.n.01 secret.n.01 }
  command.v.01: { object: army.n.01 }
  command.v.03: { object: respect.n.03 }
  complete.v.05: { object: form.n.08 questionnaire.n.01 }
  condemn.v.05: { object: criminal.n.01 }
  confess.v.01: { object: crime.n.01 }
  confront.v.02: { object: problem.n.01 }
  consult.v.02: { object: publication.n.01 reference_book.n.01 map.n.01 dictionary.n.01 }
  coo.v.02: { agent: pigeon.n.01 }
  cover.v.05: { object: topic.n.01 topic.n.02 }
  cover.v.08: { agent: reporter.n.01 journalist.n.01 }
  croak.v.02: { agent: frog.n.01 }
  crow.v.03: { agent: rooster.n.01 }
  deal.v.01: { agent: book.n.01 }
  deliver.v.01: { object: speech.n.01 lecture.n.01 }
  deliver.v.06: { object: verdict.n.01 }
  demand.v.03: { object: payment.n.01 }
  denounce.v.03: { object: treaty.n.01 }
  determine.v.01: { object: cause.n.01 }
  develop.v.07: { object: theory.n.01 }
  dismiss.v.01: { object: case.n.03 }
  dismiss.v.02: { agent: court.n.01, object: lawsuit.n.01 }
  dub.v.02: { object: movie.n.01 }
  echo.v.01: { agent: person.n.01 }
  emit.v.03: { object: sound.n.04 }
  enter.v.05: { object: data.n.01 password.n.01 }
  escape.v.02: { object: death.n.01 injury.n.01 }
  escape.v.03: { object: punishment.n.01 }
  examine.v.04: { object: witness.n.01 }
  expose.v.02: { object: secret.n.01 scandal.n.01 }
  express.v.02: { object: opinion.n.01 }
  face.v.01: { object: charge.n.02 problem.n.01 difficulty.n.03 crisis.n.01 }
  file.v.01: { object: application.n.02 lawsuit.n.01 }
  fill_in.v.04: { object: form.n.08 }
  fix.v.03: { object: date.n.01 price.n.02 }
  forecast.v.01: { object: weather.n.01 }
  get_around.v.01: { agent: news.n.01 }
  give.v.07: { object: smile.n.01 look.n.02 }
  gobble.v.02: { agent: turkey.n.01 }
  grill.v.02: { object: person.n.01 }
  growl.v.01: { agent: dog.n.01 }
  hail.v.03: { object: taxi.n.01 }
  heave.v.01: { object: sigh.n.01 }
  hiss.v.01: { agent: snake.n.01 }
  honk.v.03: { agent: goose.n.01 }
  hoot.v.02: { agent: owl.n.01 }
  howl.v.01: { agent: person.n.01 }
  howl.v.02: { agent: wolf.n.01 dog.n.01 }
  interview.v.01: { agent: journalist.n.01 }
  interview.v.02: { object: applicant.n.01 }
  introduce.v.01: { object: person.n.01 }
  introduce.v.07: { object: merchandise.n.01 }
  investigate.v.02: { agent: police.n.01, object: crime.n.01 }
  issue.v.03: { object: statement.n.01 warrant.n.01 warning.n.01 }
  keep.v.08: { object: diary.n.01 record.n.01 }
  let_out.v.01: { object: cry.n.01 }
  let_out.v.02: { object: secret.n.01 }
  lift.v.06: { object: ban.n.04 sanction.n.02 restriction.n.02 }
  list.v.01: { agent: table.n.01 }
  lodge.v.03: { object: complaint.n.03 protest.n.01 protest.n.02 }
  maintain.v.04: { object: innocence.n.03 }
  meow.v.01: { agent: cat.n.01 }
  mew.v.01: { agent: cat.n.01 }
  mew.v.02: { agent: seagull.n.01 }
  moderate.v.01: { object: discussion.n.02 }
  moo.v.01: { agent: cow.n.01 }
  neigh.v.01: { agent: horse.n.01 }
  oink.v.01: { agent: hog.n.03 }
  order.v.02: { object: food.n.01 food.n.02 meal.n.01 commodity.n.01 }
  pardon.v.02: { object: prisoner.n.01 }
  pay.v.02: { object: compliment.n.01 }
  peep.v.03: { agent: chick.n.01 }
  post.v.05: { object: profit.n.01 loss.n.01 }
  post.v.11: { object: letter.n.01 }
  pour_out.v.01: { object: feeling.n.01 }
  prescribe.v.02: { object: tablet.n.04 medicine.n.02, agent: doctor.n.01 }
  promote.v.03: { object: product.n.01 }
  pronounce.v.02: { agent: judge.n.01 }
  purr.v.02: { agent: cat.n.01 }
  quack.v.01: { agent: duck.n.01 }
  question.v.02: { object: suspect.n.01 witness.n.01 }
  quote.v.02: { object: price.n.02 }
  raise.v.03: { object: cry.n.01 }
  reach.v.04: { object: person.n.01 }
  read.v.08: { agent: measuring_instrument.n.01 }
  recall.v.04: { object: ambassador.n.01 }
  recommend.v.02: { object: candidate.n.01 book.n.01 }
  record.v.02: { object: music.n.01 song.n.01 voice.n.02 video.n.02 }
  recount.v.02: { object: vote.n.01 }
  refer.v.05: { object: dictionary.n.01 }
  refer.v.06: { agent: word.n.01 }
  relate.v.03: { object: story.n.02 }
  release.v.04: { object: album.n.01 movie.n.01 product.n.01 }
  release.v.90: { object: version.n.02 software.n.01 app.n.90 update.n.01 patch.n.90 }
  report.v.04: { object: crime.n.01 accident.n.01, goal: police.n.01 }
  report.v.05: { agent: newspaper.n.01 journalist.n.01 }
  represent.v.02: { agent: symbol.n.01 symbol.n.02 }
  resolve.v.02: { agent: legislature.n.01 }
  respond.v.02: { object: question.n.03 }
  review.v.02: { object: book.n.01 movie.n.01 }
  ring.v.04: { object: person.n.01 }
  roar.v.01: { agent: engine.n.01 thunder.n.02 }
  roar.v.02: { agent: person.n.01 }
  roar.v.05: { agent: lion.n.01 tiger.n.02 }
  rule.v.04: { agent: court.n.01 judge.n.01 }
  salute.v.06: { object: person.n.01, agent: soldier.n.01 }
  sentence.v.01: { agent: judge.n.01 court.n.01 }
  set.v.03: { object: date.n.01 price.n.02 goal.n.01 limit.n.01 }
  set.v.04: { object: record.n.04 }
  settle.v.03: { object: lawsuit.n.01 }
  shoot.v.04: { object: movie.n.01 }
  shoot.v.09: { object: photograph.n.01 }
  show.v.06: { object: feeling.n.01 }
  show.v.09: { agent: measuring_instrument.n.01 }
  sing.v.03: { agent: bird.n.01 }
  snap.v.13: { object: photograph.n.01 }
  snarl.v.02: { agent: dog.n.01 }
  spread.v.05: { object: rumor.n.01 news.n.01 }
  spread.v.06: { agent: rumor.n.01 news.n.01 }
  squawk.v.01: { agent: bird.n.01 }
  squeal.v.01: { agent: hog.n.03 }
  stress.v.02: { object: syllable.n.01 }
  strike.v.05: { agent: clock.n.01 }
  suggest.v.01: { agent: person.n.01 }
  suggest.v.03: { agent: result.n.01 evidence.n.01 data.n.01 study.n.01 research.n.01 }
  summon.v.01: { agent: court.n.01 }
  take.v.16: { object: photograph.n.01 picture.n.01 video.n.02 snapshot.n.01 }
  tell.v.03: { object: story.n.02 narrative.n.01 }
  transmit.v.03: { object: broadcast.n.02 }
  trumpet.v.03: { agent: elephant.n.01 }
  twitter.v.01: { agent: bird.n.01 }
  underline.v.02: { object: word.n.01 }
  update.v.02: { object: person.n.01 }
  vent.v.01: { object: anger.n.01 }
  whinny.v.01: { agent: horse.n.01 }
  whistle.v.03: { object: tune.n.01 }
  withdraw.v.05: { object: statement.n.01 remark.n.01 }
  write.v.02: { object: document.n.01 report.n.01 letter.n.01 email.n.01 code.n.03 program.n.07 message.n.01 name.n.01 check.n.01 }
  yelp.v.01: { agent: dog.n.01 }
cues:
  address.v.01: { object: person.n.01 }
  address.v.02: { object: =crowd =audience =nation =assembly }
  air.v.03: { object: =grievance =view =opinion }
  apply.v.03: { object: =job =visa =loan =membership }
  arrange.v.02: { object: =transport =accommodation =trip }
  ask.v.03: { object: =permission =advice =help }
  avoid.v.01: { object: =conflict }
  bring_out.v.03: { object: =product =book =album }
  bring_up.v.06: { object: =subject =issue =topic =question }
  call.v.05: { object: =strike }
  call.v.10: { sole: bird.n.01 }
  challenge.v.02: { object: =assumption =view =idea =claim }
  cite.v.04: { object: =article =paper =passage }
  claim.v.01: { object: =responsibility }
  claim.v.03: { object: =compensation =damage =benefit =expense }
  come_out.v.10: { sole: =truth =fact }
  command.v.01: { object: military_unit.n.01 =army =ship }
  command.v.03: { object: =respect =attention }
  condemn.v.01: { object: =attack =violence }
  consider.v.04: { object: =factor =feeling =circumstance =need }
  declare.v.01: { object: =war =income }
  defend.v.01: { object: =policy =decision }
  deliver.v.06: { object: =verdict }
  deny.v.01: { object: =access =entry =request =visa }
  determine.v.01: { object: =cause }
  develop.v.07: { object: =country =economy }
  dictate.v.01: { object: =term =policy }
  direct.v.01: { object: =traffic }
  dismiss.v.01: { object: =idea =claim =concern =rumor }
  dismiss.v.02: { object: =case =appeal =lawsuit }
  dodge.v.03: { object: =question =criticism =issue =tax }
  echo.v.01: { object: =view =concern =sentiment }
  encourage.v.03: { object: act.n.02 process.n.06 }
  escape.v.02: { object: =punishment =death =injury }
  expose.v.02: { object: =corruption =scandal =lie =fraud =crime }
  express.v.01: { object: =concern =regret =support =opposition }
  express.v.02: { object: =opinion =view }
  express.v.03: { object: feeling.n.01 =thanks =sympathy }
  file.v.01: { object: =lawsuit =suit =patent }
  fix.v.03: { object: =meeting =time }
  flag.v.01: { object: =problem =issue }
  give_away.v.02: { object: =secret }
  grant.v.03: { object: =request =asylum =wish =bail =access =exemption }
  handle.v.03: { object: =situation =problem =crisis }
  ignore.v.01: { object: =warning }
  impose.v.02: { object: =will =view =value =election }
  inspire.v.04: { object: =team =troop }
  issue.v.01: { object: =visa =passport }
  issue.v.03: { object: =warning =order }
  let_out.v.01: { object: animal.n.01 person.n.01 }
  lift.v.06: { object: =restriction =curfew =embargo }
  log.v.01: { object: entity.n.01 }
  mark.v.02: { object: =exam =paper }
  mirror.v.02: { object: intangible }
  name.v.01: { object: =price =date }
  name.v.06: { object: =example }
  order.v.02: { object: food.n.01 food.n.02 artifact.n.01 }
  outline.v.01: { object: intangible }
  place.v.05: { object: =advertisement }
  present.v.02: { object: =evidence =data =result =paper =finding }
  promote.v.03: { object: =product =book =film }
  put_out.v.09: { object: =statement =trash }
  question.v.01: { object: =decision =validity =value =wisdom =motive =claim }
  reject.v.03: { object: =appeal =application }
  report.v.01: { object: =theft }
  report.v.04: { object: =crime }
  represent.v.02: { object: =percent =danger =threat =risk }
  rest.v.03: { object: body_part.n.01 }
  roar.v.01: { sole: =thunder =engine =sea =wind }
  set.v.03: { object: =tone =rule =deadline =schedule =limit =standard =condition }
  sign.v.01: { object: =contract =deal }
  signal.v.02: { object: intangible }
  snap.v.13: { object: =photo =picture }
  spread.v.05: { object: communication.n.02 =disease }
  spread.v.06: { sole: =rumor =news }
  stimulate.v.02: { object: =growth }
  submit.v.01: { object: communication.n.02 }
  suggest.v.03: { agent: =study =result =data =research =analysis =evidence =finding =observation }
  take_back.v.05: { object: =word =statement }
  take_down.v.04: { object: =note =number }
  tell.v.01: { object: =joke }
  tell.v.02: { object: =lie }
  tell.v.03: { object: =story =truth }
  throw.v.05: { object: =light =shadow =doubt }
  throw_out.v.05: { object: =case }
  transmit.v.03: { object: =data =message =signal }
  twist.v.09: { object: =word =fact =truth }
  uncover.v.03: { object: =evidence }
  withdraw.v.05: { object: =statement =offer =support =proposal }
  write.v.02: { object: =check }
