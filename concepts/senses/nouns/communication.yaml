# The senses of nouns for communication: which is the everyday one, and what tells them apart.
concepts:
  arms_embargo.n.90: { parent: embargo.n.01 }
  backend.n.90: { parent: software.n.01, gloss: the part of a system that runs on the server }
  background_music.n.90: { parent: music.n.01 }
  bad_news.n.90: { parent: news.n.01 }
  biomarker.n.90: { parent: indicator.n.01, gloss: a measurable sign of a bodily state }
  blog_post.n.90: { parent: post.n.90 }
  carbon_footprint.n.90: { parent: footprint.n.01 }
  ceasefire_agreement.n.90: { parent: agreement.n.01 }
  cover_story.n.90: { parent: story.n.05 }
  debut_album.n.90: { parent: album.n.01 }
  electricity_bill.n.90: { parent: bill.n.02 }
  foreign_language.n.90: { parent: language.n.01 }
  front_page.n.90: { parent: page.n.01 }
  frontend.n.90: { parent: software.n.01, gloss: the part of a system that the user sees }
  future.n.90: { parent: contract.n.01, gloss: a contract to trade at a later date }
  gas_bill.n.90: { parent: bill.n.02 }
  ghost_story.n.90: { parent: story.n.01 }
  good_news.n.90: { parent: news.n.01 }
  guest_list.n.90: { parent: list.n.01 }
  hate_speech.n.90: { parent: speech.n.01 }
  interview.n.90: { parent: interview.n.01, gloss: a meeting in which a candidate is judged }
  job_offer.n.90: { parent: offer.n.02 }
  job_title.n.90: { parent: title.n.02 }
  key_point.n.90: { parent: point.n.03 }
  live_broadcast.n.90: { parent: broadcast.n.01 }
  living_standard.n.90: { parent: standard.n.01 }
  lottery_ticket.n.90: { parent: ticket.n.01 }
  media_report.n.90: { parent: report.n.03 }
  monetary_policy.n.90: { parent: policy.n.02 }
  nuclear_deal.n.90: { parent: deal.n.02 }
  nuclear_talk.n.90: { parent: talk.n.02 }
  nuclear_test.n.90: { parent: test.n.03 }
  official_language.n.90: { parent: language.n.06 }
  peace_agreement.n.90: { parent: agreement.n.01 }
  peace_talk.n.90: { parent: talk.n.01 }
  personal_information.n.90: { parent: information.n.01 }
  plugin.n.90: { parent: program.n.07, gloss: a program that adds to another }
  pop_song.n.90: { parent: song.n.01 }
  privacy_policy.n.90: { parent: policy.n.02 }
  profit_warning.n.90: { parent: warning.n.01 }
  protocol.n.90: { parent: treaty.n.01, gloss: an addition to a treaty }
  research_paper.n.90: { parent: paper.n.05 }
  resignation_letter.n.90: { parent: letter.n.01 }
  road_sign.n.90: { parent: sign.n.02 }
  rule.n.90: { parent: rule.n.03, gloss: a rule of a game }
  runtime.n.90: { parent: software.n.01, gloss: the software on which a program runs }
  safety_standard.n.90: { parent: standard.n.01 }
  serial_number.n.90: { parent: number.n.04 }
  state_media.n.90: { parent: media.n.90 }
  success_story.n.90: { parent: story.n.01 }
  text_message.n.90: { parent: message.n.01 }
  timestamp.n.90: { parent: information.n.01, gloss: a record of when something happened }
  trade_agreement.n.90: { parent: agreement.n.01 }
  train_schedule.n.90: { parent: schedule.n.02 }
  true_story.n.90: { parent: story.n.01 }
  verification_code.n.90: { parent: password.n.01, gloss: a code sent to prove who one is }
  water_bill.n.90: { parent: bill.n.02 }
  weather_report.n.90: { parent: report.n.01 }
  working_condition.n.90: { parent: condition.n.02 }
everyday: >-
  abstract.n.02 accession.n.04 accompaniment.n.02 accord.n.03 account.n.90 acknowledgement.n.02 acknowledgment.n.03
  agenda.n.02 alarm.n.03 alert.n.03 allegation.n.02 almanac.n.02 application.n.02 appreciation.n.03 argument.n.03
  assurance.n.02 autograph.n.02 award.n.02 axiom.n.02 beat.n.03 bid.n.03 bill.n.02 bluff.n.02 build.n.90 caption.n.03
  catalogue.n.02 chord.n.02 citation.n.03 claim.n.02 clause.n.02 clue.n.02 commitment.n.04 complaint.n.03
  compromise.n.02 conceit.n.02 concession.n.02 confrontation.n.03 conjunction.n.03 content.n.02 coverage.n.03 curse.n.02
  denial.n.02 disclaimer.n.02 discussion.n.02 dismissal.n.02 draft.n.05 email_address.n.90 endorsement.n.03
  engagement.n.03 episode.n.02 error_message.n.90 exponent.n.03 fanfare.n.02 feedback.n.02 gossip.n.02 grumbling.n.02
  hearing.n.05 humour.n.02 idiom.n.04 indentation.n.03 injunction.n.02 interface.n.02 interrogation.n.03 italic.n.03
  jazz.n.02 journal.n.02 label.n.04 leaflet.n.03 lease.n.02 liaison.n.02 licence.n.03 line.n.02 margin.n.05 mark.n.02
  mass_media.n.90 oath.n.02 octave.n.02 open_source.n.90 oracle.n.02 ordinance.n.02 output.n.03 pass.n.06 patch.n.05
  pledge.n.04 plot.n.03 policy.n.02 pop.n.04 portfolio.n.03 precursor.n.03 prescription.n.04 press.n.02 profile.n.03
  program.n.07 prohibition.n.02 proposition.n.02 punctuation.n.02 quotation.n.02 quote.n.02 rap.n.05 receipt.n.02
  recital.n.02 request.n.02 resignation.n.02 resume.n.02 review.n.02 scenario.n.03 scoop.n.03 sequel.n.02 setting.n.90
  settlement.n.03 sheet.n.02 shouting.n.02 sign.n.02 siren.n.03 social_media.n.90 solo.n.02 spell.n.04 stamp.n.04
  sticker.n.02 stigma.n.02 stoplight.n.02 test.n.03 thesis.n.02 title.n.02 trace.n.02 trademark.n.02 vernacular.n.02
  voucher.n.03 watermark.n.02 welcome.n.02 wink.n.02
cues:
  account.n.01: { possessor: =event =battle }
  account.n.04: { modifier: =detailed =brief =full =eyewitness, object-of: =give }
  act.n.01: { object-of: =pass =amend =repeal =enact }
  act.n.03: { modifier: =final }
  address.n.03: { modifier: =inaugural =opening =keynote, object-of: =deliver }
  application.n.02: { possessor: =law =rule =principle }
  application.n.04: { near: computing, modifier: =mobile =web }
  argument.n.01: { modifier: =strong =weak =convincing }
  argument.n.02: { modifier: =heated, near: =wife =husband }
  argument.n.05: { near: computing =function =method =exception =parameter }
  article.n.03: { modifier: =constitution =treaty }
  bill.n.01:
    near: politics =law
    object-of: =pass =veto =introduce =approve =propose =sign =draft
    modifier: =reform =spending =budget =immigration =crime
  body.n.08: { modifier: =email =message }
  bow.n.06: { modifier: =deep =polite }
  call.n.04: { object-of: =reject }
  case.n.08: { near: law, modifier: =murder =criminal, object-of: =investigate =solve }
  challenge.n.02: { object-of: =accept }
  challenge.n.03: { modifier: =legal }
  channel.n.05: { modifier: =diplomatic =distribution }
  character.n.08: { near: computing =string =letter =alphabet =font, quantity: any, modifier: =chinese =special }
  charge.n.02: { modifier: =criminal =murder =fraud =corruption, object-of: =deny =face, near: law }
  claim.n.01: { modifier: =insurance =compensation =damage }
  code.n.02: { object-of: =crack =break =decipher, modifier: =secret }
  code.n.03: { modifier: =moral =ethical }
  column.n.05: { object-of: =write =read, modifier: =newspaper =weekly }
  command.n.07: { near: computing }
  composition.n.04: { near: music }
  composition.n.08: { near: =student }
  condition.n.02:
    modifier: =necessary =strict =experimental =certain =same =favorable
    object-of: =meet =satisfy =impose =accept =fulfill =set
    possessor: =contract =agreement
  control.n.11: { modifier: =export =price =strict }
  convention.n.03: { modifier: =international, object-of: =ratify =sign }
  deal.n.02: { modifier: =peace =nuclear =budget =climate, object-of: =reach }
  degree.n.03: { modifier: =university =college =master =bachelor =law =doctoral =academic, object-of: =earn =get =receive =obtain =hold }
  direction.n.04: { object-of: =follow =give =obey }
  division.n.05: { modifier: =deep =political, near: biology }
  entry.n.01: { modifier: =dictionary }
  episode.n.03: { near: =television =series }
  estimate.n.03: { object-of: =submit }
  expression.n.03:
    modifier: =artistic =idiomatic =free
    object-of: =use
    near: =word =language =freedom
    possessor: =opinion =idea =love =emotion =feeling
  extension.n.06: { modifier: =file }
  figure.n.01: { agent-of: =illustrate }
  form.n.08: { object-of: =fill =sign =submit =complete, modifier: =tax =order =registration }
  future.n.90: { modifier: =stock =oil }
  horn.n.03: { near: =car =driver, object-of: =honk }
  inquiry.n.02: { near: =customer =answer }
  interview.n.90: { near: =job =applicant =candidate }
  introduction.n.02: { modifier: =book }
  introduction.n.03: { near: =friend =letter, possessor: person.n.01 }
  issue.n.02: { modifier: =latest =magazine =journal, near: =magazine =comic }
  lesson.n.03: { object-of: =learn, modifier: =valuable =important =moral }
  letter.n.01: { possessor: =law }
  letter.n.02: { modifier: =capital, near: =alphabet }
  line.n.02: { modifier: =coast =border =story }
  line.n.05: { modifier: =code =text =poem, near: computing }
  margin.n.05: { modifier: =narrow =wide }
  mark.n.04: { object-of: =leave, modifier: =bite =burn =tire }
  motion.n.05: { object-of: =table =pass =reject =file =second }
  note.n.03: { near: music }
  number.n.08: { modifier: =room =account =page =seat =flight =ticket =identification =license =wrong, object-of: =dial }
  order.n.01: { agent-of: =change }
  order.n.13: { object-of: =place =cancel =ship, near: =customer =waiter =restaurant }
  paper.n.03: { modifier: =morning =evening =local =daily, object-of: =read }
  paper.n.05: { modifier: =scientific =academic, object-of: =publish =write =submit =cite }
  passage.n.02: { object-of: =read =quote, modifier: =bible =book, near: =text =book =author }
  path.n.90: { near: computing }
  performance.n.01: { near: fiction =dance =ballet =opera =audience =ticket }
  piece.n.04: { modifier: =piano =musical, object-of: =play =compose =perform }
  plot.n.03: { possessor: =story =novel =film }
  point.n.03: { modifier: =main, object-of: =miss =understand =get, possessor: =story =argument =speech }
  post.n.90: { modifier: =blog, object-of: =write =delete, near: computing =comment }
  program.n.03: { modifier: =radio =news, object-of: =watch =broadcast =air }
  protocol.n.90: { near: =treaty =sign =ratify }
  question.n.02: { modifier: =exam =test =math }
  reception.n.01: { modifier: =mixed =warm }
  reference.n.05: { near: =employer }
  release.n.90: { near: computing =version =performance }
  report.n.03: { modifier: =press =newspaper }
  response.n.03: { modifier: =official =written, object-of: =submit =receive }
  rule.n.90: { near: =game sport }
  scale.n.06: { near: music }
  scene.n.04: { near: fiction }
  screening.n.01: { near: fiction }
  script.n.03: { near: =alphabet }
  seal.n.05: { modifier: =official }
  section.n.01: { modifier: =chapter =paper =report }
  sense.n.02: { modifier: =literal =broad =narrow =strict =word }
  sign.n.01:
    modifier: =early =clear =recovery =improvement =life =disease =sure
    object-of: =show
    possessor: attribute.n.02 event.n.01
  sign.n.10: { modifier: =plus =minus }
  site.n.03: { near: computing }
  song.n.04: { possessor: bird.n.01 }
  source.n.02: { modifier: =reliable =anonymous, object-of: =cite, near: =historian =scholar }
  statement.n.05: { modifier: =controversial =false }
  statement.n.07: { modifier: =bank }
  story.n.02: { modifier: =epic =fantasy =adventure }
  story.n.05: { near: =newspaper =reporter =journalist }
  subject.n.01: { near: =conversation =talk =change =discuss }
  talk.n.02: { attribute: plural, object-of: =hold =resume, modifier: =nuclear =trade =bilateral }
  term.n.01: { modifier-of: =exam }
  term.n.03: { object-of: =accept =negotiate, modifier: =favorable =contract, possessor: =contract =agreement =deal }
  test.n.03: { modifier: =missile =bomb =weapon }
  ticket.n.03: { modifier: =parking =speeding }
  tip.n.03: { object-of: =leave =give, modifier: =generous, near: =waiter }
  title.n.02: { possessor: =book =song =film =poem, object-of: =strip =win =defend }
  title.n.06: { modifier: =job }
  title.n.09: { modifier: =royal =honorary =noble, near: royalty }
  track.n.05: { near: =album music }
  will.n.03: { object-of: =write =leave, near: =lawyer =inherit }
