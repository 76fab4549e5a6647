# The senses of verbs of cognition: which is the everyday one, and what tells them apart.
concepts:
  come_up_with.v.90: { parent: think_of.v.04, gloss: produce an idea or an answer }
  filter.v.90: { parent: choose.v.01, gloss: keep only the items that meet a condition }
  look_forward_to.v.90: { parent: expect.v.01, gloss: await with pleasure }
everyday: >-
  abide.v.02 accept.v.04 bear.v.03 bias.v.02 censor.v.02 concentrate.v.02 confuse.v.02 contemplate.v.04 decipher.v.02
  demonstrate.v.02 determine.v.03 draw_up.v.04 elucidate.v.02 embrace.v.03 except.v.02 find_out.v.02 go_for.v.03
  go_over.v.03 grade.v.04 ground.v.12 judge.v.02 meditate.v.02 muddle.v.02 overestimate.v.02 plan.v.02 postulate.v.02
  practice.v.02 practise.v.03 prove.v.02 rank.v.02 realise.v.05 recognise.v.06 recognize.v.02 remember.v.02
  repudiate.v.02 ruminate.v.02 settle.v.02 sort.v.02 study.v.04 suppose.v.02 survey.v.05 suspect.v.02 synthesize.v.02
  validate.v.02
fillers:
  abandon.v.04: { object: plan.n.01 idea.n.01 hope.n.01 }
  abandon.v.05: { object: child.n.01 family.n.01 }
  absorb.v.02: { object: knowledge.n.01 information.n.01 }
  add.v.04: { object: number.n.02 }
  answer.v.02: { object: telephone.n.01 }
  appropriate.v.01: { object: fund.n.01 }
  bear.v.03: { object: pain.n.01 }
  conclude.v.02: { object: speech.n.01 meeting.n.01 }
  confuse.v.02: { object: person.n.01 }
  consider.v.01: { complement: any }
  decide.v.01: { agent: board.n.01 }
  dictate.v.02: { object: letter.n.01 }
  differentiate.v.03: { object: function.n.01 }
  digest.v.02: { object: information.n.01 }
  draw.v.04: { object: conclusion.n.01 }
  embrace.v.03: { object: idea.n.01 religion.n.01 change.n.01 }
  establish.v.03: { object: fact.n.01 }
  establish.v.04: { object: rule.n.01 law.n.02 }
  explode.v.03: { agent: person.n.01 }
  explore.v.01: { object: possibility.n.04 }
  explore.v.02: { object: cave.n.01 island.n.01 forest.n.01 }
  get.v.17: { object: joke.n.01 point.n.03 }
  grasp.v.02: { object: meaning.n.01 concept.n.01 situation.n.01 }
  guess.v.04: { object: answer.n.02 }
  hear.v.02: { object: news.n.01 rumor.n.01 }
  hold.v.05: { object: opinion.n.01 belief.n.01 }
  introduce.v.08: { object: bill.n.01 }
  judge.v.01: { object: contest.n.01 }
  learn.v.02: { object: news.n.01 truth.n.01 }
  learn.v.03: { object: poem.n.01 }
  leave.v.02: { place: any, object: note.n.01 message.n.01 note.n.02 }
  leave.v.14: { object: umbrella.n.01 key.n.01 wallet.n.01 }
  make.v.07: { object: decision.n.01 decision.n.02 plan.n.01 estimate.n.01 choice.n.02 }
  make.v.23: { object: law.n.02 }
  mark.v.04: { object: anniversary.n.01 }
  multiply.v.01: { object: number.n.02 }
  occur.v.02: { agent: idea.n.01 }
  organize.v.03: { object: party.n.04 meeting.n.01 conference.n.01 }
  overturn.v.03: { object: decision.n.01 verdict.n.01 }
  pay.v.06: { object: attention.n.01 }
  pick_up.v.05: { object: language.n.01 skill.n.01 }
  process.v.03: { object: data.n.01 }
  read.v.04: { agent: computer.n.01 }
  recognize.v.04: { object: face.n.01 voice.n.01 }
  reconsider.v.02: { object: bill.n.01 }
  reflect.v.02: { agent: person.n.01 }
  respect.v.01: { object: person.n.01 }
  reverse.v.03: { object: decision.n.02 verdict.n.01 }
  review.v.04: { object: lesson.n.01 }
  seal.v.03: { object: deal.n.01 fate.n.01 }
  see.v.02: { object: reason.n.01 }
  settle.v.02: { object: dispute.n.01 problem.n.01 }
  show.v.02: { agent: evidence.n.01 data.n.01 study.n.01 }
  solve.v.02: { object: equation.n.01 }
  sort_out.v.02: { object: problem.n.01 }
  square.v.02: { object: number.n.02 }
  study.v.01: { agent: scientist.n.01 }
  support.v.05: { object: theory.n.01 hypothesis.n.02 }
  survey.v.06: { object: land.n.02 }
  synthesize.v.02: { object: compound.n.02 }
  take.v.19: { object: risk.n.01 criticism.n.01 }
  take.v.25: { object: course.n.01 lesson.n.01 }
  underestimate.v.02: { object: cost.n.01 }
  work_out.v.06: { object: cost.n.01 price.n.02 total.n.02 }
  work_out.v.07: { object: problem.n.01 puzzle.n.02 }
cues:
  abandon.v.04: { object: =plan =project =attempt }
  abandon.v.05: { object: person.n.01 }
  accept.v.04: { object: =responsibility =defeat }
  assume.v.01: { object: =power =control }
  bear.v.03: { object: =responsibility =burden =grudge }
  chart.v.01: { object: =course }
  check.v.01: { object: =engine =brake }
  confirm.v.01: { object: =suspicion =hypothesis =theory }
  determine.v.03: { object: =concentration =level }
  dictate.v.02: { object: =letter }
  digest.v.02: { object: =information =news }
  eliminate.v.04: { object: =competitor =possibility }
  embrace.v.03: { object: intangible }
  entertain.v.02: { object: =idea =doubt =hope }
  examine.v.01: { object: =patient =issue =possibility =proposal }
  explore.v.02: { object: location.n.01 geological_formation.n.01 }
  filter.v.90: { near: computing =result =list }
  follow.v.12: { object: =car =ship =star }
  identify.v.05: { object: =gene =protein =mutation }
  introduce.v.08: { object: =bill =legislation }
  judge.v.01: { object: =contest =competition }
  learn.v.02: { object: =truth =news =fact }
  learn.v.03: { object: =name =word }
  leave.v.02: { object: =mark =impression =legacy =note =scar =fortune =food }
  make.v.23: { object: =law }
  master.v.01: { object: =art }
  plot.v.01: { object: =graph =curve =course }
  read.v.05: { object: =expression }
  recognize.v.01: { object: =right =importance =need }
  recognize.v.02: { object: =government =state =independence }
  reject.v.01: { object: =claim =argument }
  resolve.v.01: { object: =conflict }
  reverse.v.03: { object: =decision =ruling }
  review.v.01: { object: =application }
  review.v.04: { object: =lesson }
  settle.v.02: { object: =account =bill =case, sole: =dust =snow }
  show.v.02:
    object: =sign =result =way change.n.01 process.n.06 =data =evidence =effect =activity
    agent: =study =result =data =research =survey =analysis =evidence =report =experiment =poll =figure
  solve.v.02: { object: =puzzle =equation =riddle =mystery question.n.02 }
  sort.v.02: { object: =problem }
  study.v.01:
    object: >-
      =effect process.n.06 phenomenon.n.01 =behavior =gene =cell =map celestial_body.n.01 plant.n.02 animal.n.01
      disease.n.01 substance.n.01
  support.v.05: { object: =hypothesis =theory =claim =conclusion =finding }
  trace.v.01: { object: =history }
  understand.v.01: { object: cognition.n.01 }
  work_out.v.06: { object: =cost =answer }
  work_out.v.07: { object: =problem =puzzle }
