# The nouns that name the event and the doer of a verb.
lemmas:
  abandon.v: noun=abandonment
  abbreviate.v: noun=abbreviation
  abolish.v: noun=abolition
  absorb.v: noun=absorption
  abstain.v: noun=abstention
  abuse.v: noun=abuse
  accelerate.v: noun=acceleration
  accept.v: noun=acceptance
  accommodate.v: noun=accommodation
  accompany.v: noun=accompaniment doer=companion
  accomplish.v: noun=accomplishment
  accumulate.v: noun=accumulation
  accuse.v: noun=accusation
  achieve.v: noun=achievement
  acknowledge.v: noun=acknowledgment
  acquire.v: noun=acquisition
  act.v: noun=action doer=actor
  activate.v: noun=activation
  adapt.v: noun=adaptation
  add.v: noun=addition
  adhere.v: doer=adherent
  adjust.v: noun=adjustment
  administer.v: noun=administration doer=administrator
  admire.v: noun=admiration
  admit.v: noun=admission
  adopt.v: noun=adoption
  advance.v: noun=advance
  advertise.v: noun=advertising
  advise.v: noun=advice doer=adviser
  advocate.v: doer=advocate
  affect.v: noun=effect
  affirm.v: noun=affirmation
  agitate.v: doer=agitator
  agree.v: noun=agreement
  aid.v: noun=aid
  align.v: noun=alignment
  allege.v: noun=allegation
  allocate.v: noun=allocation
  alter.v: noun=alteration
  amend.v: noun=amendment
  amplify.v: noun=amplification
  amuse.v: noun=amusement
  analyse.v: noun=analysis
  analyze.v: noun=analysis doer=analyst
  animate.v: doer=animator
  announce.v: noun=announcement
  annoy.v: noun=annoyance
  answer.v: noun=answer
  anticipate.v: noun=anticipation
  apologize.v: noun=apology
  appeal.v: noun=appeal
  appear.v: noun=appearance
  applaud.v: noun=applause
  apply.v.03: doer=applicant
  apply.v: noun=application
  appoint.v: noun=appointment
  appraise.v: noun=appraisal
  appreciate.v: noun=appreciation
  approach.v: noun=approach
  approve.v: noun=approval
  argue.v: noun=argument
  arrange.v: noun=arrangement
  arrest.v: noun=arrest
  arrive.v: noun=arrival
  ascend.v: noun=ascent
  aspire.v: doer=aspirant
  assail.v: doer=assailant
  assassinate.v: noun=assassination doer=assassin
  assault.v: noun=assault
  assay.v: noun=assay
  assemble.v: noun=assembly
  assert.v: noun=assertion
  assess.v: noun=assessment doer=assessor
  assign.v: noun=assignment
  assimilate.v: noun=assimilation
  assist.v: noun=assistance doer=assistant
  associate.v: noun=association
  assume.v: noun=assumption
  assure.v: noun=assurance
  attach.v: noun=attachment
  attack.v: noun=attack
  attain.v: noun=attainment
  attempt.v: noun=attempt
  attend.v: noun=attendance doer=attendant
  attract.v: noun=attraction
  audit.v: doer=auditor
  author.v: doer=author
  authorize.v: noun=authorization
  automate.v: noun=automation
  avoid.v: noun=avoidance
  bail_out.v: noun=bailout
  ban.v: noun=ban
  baptize.v: noun=baptism
  beg.v: doer=beggar
  begin.v: noun=beginning
  behave.v: noun=behavior
  believe.v: noun=belief
  benefit.v: doer=beneficiary
  betray.v: noun=betrayal doer=traitor
  bind.v: noun=binding
  bite.v: noun=bite
  bless.v: noun=blessing
  bomb.v: noun=bombing
  break_down.v: noun=breakdown
  break_out.v: noun=outbreak
  break_through.v: noun=breakthrough
  break_up.v: noun=breakup
  breathe.v: noun=breathing
  build.v: noun=construction
  build_up.v: noun=buildup
  bully.v: doer=bully
  burgle.v: doer=burglar
  bury.v: noun=burial
  buy.v: noun=purchase
  calculate.v: noun=calculation doer=calculator
  calibrate.v: noun=calibration
  call.v: noun=call
  cancel.v: noun=cancellation
  captain.v: doer=captain
  capture.v: noun=capture doer=captor
  care.v: noun=care
  catalyze.v: noun=catalysis
  cease.v: noun=cessation
  celebrate.v: noun=celebration doer=celebrant
  certify.v: noun=certification
  chair.v: doer=chair
  challenge.v: noun=challenge
  change.v: noun=change
  characterize.v: noun=characterization
  chase.v: noun=chase
  cheat.v: doer=cheat
  check.v: noun=check
  choose.v: noun=choice
  circulate.v: noun=circulation
  cite.v: noun=citation
  claim.v: noun=claim doer=claimant
  clarify.v: noun=clarification
  classify.v: noun=classification
  clean.v: noun=cleaning
  clean_up.v: noun=cleanup
  cleave.v: noun=cleavage
  climb.v: noun=climb
  clone.v: noun=cloning
  close.v: noun=closure
  coach.v: doer=coach
  coincide.v: noun=coincidence
  collaborate.v: noun=collaboration doer=collaborator
  collapse.v: noun=collapse
  collect.v: noun=collection doer=collector
  collide.v: noun=collision
  colonize.v: noun=colonization doer=colonist
  combat.v: doer=combatant
  combine.v: noun=combination
  command.v: noun=command
  commemorate.v: noun=commemoration
  comment.v: noun=comment doer=commentator
  commit.v: noun=commitment
  communicate.v: noun=communication doer=communicator
  compare.v: noun=comparison
  compensate.v: noun=compensation
  compete.v: noun=competition doer=competitor
  compile.v: noun=compilation
  complain.v: noun=complaint
  complete.v: noun=completion
  complicate.v: noun=complication
  comply.v: noun=compliance
  compose.v: noun=composition
  comprehend.v: noun=comprehension
  compress.v: noun=compression doer=compressor
  compromise.v: noun=compromise
  compute.v: noun=computation
  conceal.v: noun=concealment
  concede.v: noun=concession
  conceive.v: noun=conception
  concentrate.v: noun=concentration
  conclude.v: noun=conclusion
  condemn.v: noun=condemnation
  condense.v: noun=condensation
  conduct.v: doer=conductor
  confess.v: noun=confession
  configure.v: noun=configuration
  confine.v: noun=confinement
  confirm.v: noun=confirmation
  confiscate.v: noun=confiscation
  conform.v: noun=conformity
  confront.v: noun=confrontation
  confuse.v: noun=confusion
  congratulate.v: noun=congratulation
  connect.v: noun=connection
  conquer.v: noun=conquest doer=conqueror
  consent.v: noun=consent
  conserve.v: noun=conservation
  consider.v: noun=consideration
  consolidate.v: noun=consolidation
  conspire.v: noun=conspiracy doer=conspirator
  construct.v: noun=construction doer=constructor
  consult.v: noun=consultation doer=consultant
  consume.v: noun=consumption
  contact.v: noun=contact
  contaminate.v: noun=contamination
  contemplate.v: noun=contemplation
  contest.v: doer=contestant
  continue.v: noun=continuation
  contract.v: noun=contraction
  contradict.v: noun=contradiction
  contribute.v: noun=contribution doer=contributor
  control.v: noun=control
  converge.v: noun=convergence
  converse.v: noun=conversation
  convert.v: noun=conversion
  convict.v: noun=conviction
  cook.v: noun=cooking doer=cook
  cooperate.v: noun=cooperation
  coordinate.v: noun=coordination doer=coordinator
  correct.v: noun=correction
  correlate.v: noun=correlation
  correspond.v: noun=correspondence doer=correspondent
  corrupt.v: noun=corruption
  cough.v: noun=cough
  counsel.v: doer=counselor
  cover_up.v: noun=cover-up
  crack_down.v: noun=crackdown
  crash.v: noun=crash
  create.v: noun=creation doer=creator
  criticize.v: noun=criticism doer=critic
  cry.v: noun=cry
  cultivate.v: noun=cultivation doer=cultivator
  cure.v: noun=cure
  cycle.v: doer=cyclist
  damage.v: noun=damage
  dance.v: noun=dance
  debate.v: noun=debate doer=debater
  decay.v: noun=decay
  deceive.v: noun=deception
  decide.v: noun=decision
  declare.v: noun=declaration
  decline.v: noun=decline
  decompose.v: noun=decomposition
  decorate.v: noun=decoration doer=decorator
  decrease.v: noun=decrease
  dedicate.v: noun=dedication
  deduce.v: noun=deduction
  deduct.v: noun=deduction
  defeat.v: noun=defeat
  defend.v: noun=defense
  define.v: noun=definition
  defy.v: noun=defiance
  degrade.v: noun=degradation
  delay.v: noun=delay
  delegate.v: noun=delegation doer=delegate
  delete.v: noun=deletion
  deliver.v: noun=delivery
  demand.v: noun=demand
  demolish.v: noun=demolition
  demonstrate.v: noun=demonstration doer=demonstrator
  denounce.v: noun=denunciation
  deny.v: noun=denial
  depart.v: noun=departure
  depend.v: noun=dependence doer=dependent
  depict.v: noun=depiction
  deplete.v: noun=depletion
  deploy.v: noun=deployment
  deport.v: noun=deportation
  deprive.v: noun=deprivation
  derive.v: noun=derivation
  descend.v: noun=descent doer=descendant
  describe.v: noun=description
  design.v: noun=design
  designate.v: noun=designation
  desire.v: noun=desire
  destroy.v: noun=destruction
  detain.v: noun=detention
  detect.v: noun=detection doer=detector
  deteriorate.v: noun=deterioration
  determine.v: noun=determination
  devastate.v: noun=devastation
  develop.v: noun=development
  deviate.v: noun=deviation
  devote.v: noun=devotion
  diagnose.v: noun=diagnosis
  dictate.v: noun=dictation doer=dictator
  die.v: noun=death
  differ.v: noun=difference
  differentiate.v: noun=differentiation
  digest.v: noun=digestion
  dilute.v: noun=dilution
  direct.v: noun=direction doer=director
  disagree.v: noun=disagreement
  disappear.v: noun=disappearance
  disappoint.v: noun=disappointment
  disapprove.v: noun=disapproval
  disarm.v: noun=disarmament
  discharge.v: noun=discharge
  disclose.v: noun=disclosure
  disconnect.v: noun=disconnection
  discourage.v: noun=discouragement
  discover.v: noun=discovery
  discriminate.v: noun=discrimination
  discuss.v: noun=discussion
  disintegrate.v: noun=disintegration
  dislike.v: noun=dislike
  dismiss.v: noun=dismissal
  disobey.v: noun=disobedience
  displace.v: noun=displacement
  display.v: noun=display
  dispose.v: noun=disposal
  dispute.v: noun=dispute
  disrupt.v: noun=disruption
  dissolve.v: noun=dissolution
  distinguish.v: noun=distinction
  distort.v: noun=distortion
  distract.v: noun=distraction
  distribute.v: noun=distribution doer=distributor
  disturb.v: noun=disturbance
  divert.v: noun=diversion
  divide.v: noun=division
  divorce.v: noun=divorce
  dominate.v: noun=domination
  donate.v: noun=donation doer=donor
  doubt.v: noun=doubt
  dream.v: noun=dream
  drop.v: noun=drop
  duplicate.v: noun=duplication
  edit.v: noun=editing doer=editor
  educate.v: noun=education doer=educator
  elect.v: noun=election doer=elector
  elevate.v: noun=elevation
  eliminate.v: noun=elimination
  embarrass.v: noun=embarrassment
  embrace.v: noun=embrace
  emerge.v: noun=emergence
  emigrate.v: noun=emigration doer=emigrant
  emit.v: noun=emission
  emphasize.v: noun=emphasis
  employ.v: noun=employment
  enact.v: noun=enactment
  encounter.v: noun=encounter
  encourage.v: noun=encouragement
  encrypt.v: noun=encryption
  end.v: noun=end
  endorse.v: noun=endorsement
  endure.v: noun=endurance
  enforce.v: noun=enforcement
  engage.v: noun=engagement
  engineer.v: doer=engineer
  enhance.v: noun=enhancement
  enjoy.v: noun=enjoyment
  enlarge.v: noun=enlargement
  enrich.v: noun=enrichment
  enroll.v: noun=enrollment
  enter.v: noun=entry
  entertain.v: noun=entertainment
  eradicate.v: noun=eradication
  erode.v: noun=erosion
  erupt.v: noun=eruption
  escalate.v: noun=escalation
  escape.v: noun=escape doer=escapee
  escort.v: doer=escort
  establish.v: noun=establishment
  estimate.v: noun=estimation
  evacuate.v: noun=evacuation
  evade.v: noun=evasion
  evaluate.v: noun=evaluation doer=evaluator
  evaporate.v: noun=evaporation
  evolve.v: noun=evolution
  exaggerate.v: noun=exaggeration
  examine.v: noun=examination
  excavate.v: noun=excavation
  exchange.v: noun=exchange
  excite.v: noun=excitement
  exclaim.v: noun=exclamation
  exclude.v: noun=exclusion
  execute.v: noun=execution
  exercise.v: noun=exercise
  exhaust.v: noun=exhaustion
  exhibit.v: noun=exhibition doer=exhibitor
  exist.v: noun=existence
  expand.v: noun=expansion
  expect.v: noun=expectation
  expel.v: noun=expulsion
  experience.v: noun=experience
  experiment.v: noun=experiment
  expire.v: noun=expiration
  explain.v: noun=explanation
  explode.v: noun=explosion
  exploit.v: noun=exploitation
  explore.v: noun=exploration
  export.v: noun=export
  expose.v: noun=exposure
  express.v: noun=expression
  extend.v: noun=extension
  exterminate.v: noun=extermination
  extract.v: noun=extraction
  facilitate.v: doer=facilitator
  fail.v: noun=failure
  fall.v: noun=fall
  fascinate.v: noun=fascination
  fear.v: noun=fear
  feel.v: noun=feeling
  ferment.v: noun=fermentation
  fight.v: noun=fight
  flatter.v: noun=flattery
  flee.v: noun=flight
  flirt.v: doer=flirt
  flow.v: noun=flow
  fluctuate.v: noun=fluctuation
  fly.v: noun=flight
  fold.v: noun=folding
  follow_up.v: noun=follow-up
  forbid.v: noun=prohibition
  forecast.v: noun=forecast
  forgive.v: noun=forgiveness
  form.v: noun=formation
  formulate.v: noun=formulation
  found.v: noun=founding
  frustrate.v: noun=frustration
  fulfill.v: noun=fulfillment
  fund.v: noun=funding
  fuse.v: noun=fusion
  gain.v: noun=gain
  gather.v: noun=gathering
  generalize.v: noun=generalization
  generate.v: noun=generation doer=generator
  glance.v: noun=glance
  gossip.v: doer=gossip
  govern.v: noun=government doer=governor
  graduate.v: noun=graduation doer=graduate
  greet.v: noun=greeting
  grieve.v: noun=grief
  grow.v: noun=growth
  guard.v: doer=guard
  guess.v: noun=guess
  guide.v: noun=guidance doer=guide
  hand_over.v: noun=handover
  harass.v: noun=harassment
  harvest.v: noun=harvest
  hate.v: noun=hatred
  heal.v: noun=healing
  help.v: noun=help
  hesitate.v: noun=hesitation
  hope.v: noun=hope
  host.v: doer=host
  hug.v: noun=hug
  humiliate.v: noun=humiliation
  hunt.v: noun=hunting
  hydrolyze.v: noun=hydrolysis
  hypothesize.v: noun=hypothesis
  identify.v: noun=identification
  ignite.v: noun=ignition
  illuminate.v: noun=illumination
  illustrate.v: noun=illustration doer=illustrator
  imagine.v: noun=imagination
  imitate.v: noun=imitation doer=imitator
  immerse.v: noun=immersion
  immigrate.v: noun=immigration doer=immigrant
  implement.v: noun=implementation
  imply.v: noun=implication
  import.v: noun=import
  impose.v: noun=imposition
  imprison.v: noun=imprisonment
  improve.v: noun=improvement
  improvise.v: noun=improvisation
  inaugurate.v: noun=inauguration
  include.v: noun=inclusion
  incorporate.v: noun=incorporation
  increase.v: noun=increase
  indicate.v: noun=indication doer=indicator
  indict.v: noun=indictment
  induce.v: noun=induction
  indulge.v: noun=indulgence
  infect.v: noun=infection
  infer.v: noun=inference
  inflate.v: noun=inflation
  influence.v: noun=influence
  inform.v: doer=informant
  inhabit.v: doer=inhabitant
  inherit.v: noun=inheritance doer=heir
  inhibit.v: noun=inhibition
  initiate.v: noun=initiation
  inject.v: noun=injection
  injure.v: noun=injury
  innovate.v: noun=innovation doer=innovator
  inquire.v: noun=inquiry
  insert.v: noun=insertion
  insist.v: noun=insistence
  inspect.v: noun=inspection doer=inspector
  inspire.v: noun=inspiration
  install.v: noun=installation
  instruct.v: noun=instruction doer=instructor
  insulate.v: noun=insulation
  insult.v: noun=insult
  integrate.v: noun=integration
  intend.v: noun=intention
  intensify.v: noun=intensification
  interact.v: noun=interaction
  intercept.v: noun=interception
  interfere.v: noun=interference
  interpret.v: noun=interpretation
  interrogate.v: noun=interrogation doer=interrogator
  interrupt.v: noun=interruption
  intervene.v: noun=intervention
  interview.v: noun=interview
  intimidate.v: noun=intimidation
  introduce.v: noun=introduction
  intrude.v: noun=intrusion
  invade.v: noun=invasion
  invent.v: noun=invention doer=inventor
  invest.v: noun=investment doer=investor
  investigate.v: noun=investigation doer=investigator
  invite.v: noun=invitation
  involve.v: noun=involvement
  irrigate.v: noun=irrigation
  irritate.v: noun=irritation
  isolate.v: noun=isolation
  judge.v: noun=judgment doer=judge
  jump.v: noun=jump
  justify.v: noun=justification
  kick.v: noun=kick
  kidnap.v: noun=kidnapping
  kill.v: noun=killing
  kiss.v: noun=kiss
  knock_down.v: noun=knockdown
  knock_out.v: noun=knockout
  know.v: noun=knowledge
  label.v: noun=labeling
  lack.v: noun=lack
  land.v: noun=landing
  laugh.v: noun=laughter
  launch.v: noun=launch
  launder.v: noun=laundering
  lay_off.v: noun=layoff
  lead.v: noun=leadership
  leak.v: noun=leak
  learn.v: noun=learning
  leave.v: noun=departure
  legalize.v: noun=legalization
  legislate.v: noun=legislation doer=legislator
  liberate.v: noun=liberation doer=liberator
  lie.v.05: doer=liar
  limit.v: noun=limitation
  live.v: noun=life
  localize.v: noun=localization
  locate.v: noun=location
  look.v: noun=look
  lose.v: noun=loss
  love.v: noun=love
  lyse.v: noun=lysis
  maintain.v: noun=maintenance
  manage.v: noun=management
  manipulate.v: noun=manipulation doer=manipulator
  manufacture.v: noun=manufacture
  march.v: noun=march
  marry.v: noun=marriage
  maximize.v: noun=maximization
  mean.v: noun=meaning
  measure.v: noun=measurement
  mediate.v: noun=mediation doer=mediator
  meditate.v: noun=meditation
  meet.v: noun=meeting
  memorize.v: noun=memorization
  mention.v: noun=mention
  merge.v: noun=merger
  metastasize.v: noun=metastasis
  migrate.v: noun=migration doer=migrant
  minimize.v: noun=minimization
  misunderstand.v: noun=misunderstanding
  mix.v: noun=mixing
  mobilize.v: noun=mobilization
  mock.v: noun=mockery
  moderate.v: doer=moderator
  modernize.v: noun=modernization
  modify.v: noun=modification
  monitor.v: doer=monitor
  motivate.v: noun=motivation
  mourn.v: noun=mourning
  move.v: noun=movement
  multiply.v: noun=multiplication
  murder.v: noun=murder
  mutate.v: noun=mutation
  narrate.v: noun=narration doer=narrator
  navigate.v: noun=navigation doer=navigator
  need.v: noun=need
  neglect.v: noun=neglect
  negotiate.v: noun=negotiation doer=negotiator
  nominate.v: noun=nomination
  notify.v: noun=notification
  nurse.v: doer=nurse
  obey.v: noun=obedience
  object.v: noun=objection
  observe.v: noun=observation
  obstruct.v: noun=obstruction
  occupy.v: noun=occupation doer=occupant
  occur.v: noun=occurrence
  offend.v: noun=offense
  offer.v: noun=offer
  omit.v: noun=omission
  open.v: noun=opening
  operate.v: noun=operation doer=operator
  oppose.v: noun=opposition doer=opponent
  oppress.v: noun=oppression doer=oppressor
  optimize.v: noun=optimization
  order.v: noun=order
  organize.v: noun=organization
  originate.v: noun=origin doer=originator
  overthrow.v: noun=overthrow
  own.v: noun=ownership
  oxidize.v: noun=oxidation
  paint.v: noun=painting
  paralyze.v: noun=paralysis
  participate.v: noun=participation doer=participant
  pass.v: noun=passage
  pause.v: noun=pause
  pay.v: noun=payment
  penetrate.v: noun=penetration
  perceive.v: noun=perception
  perform.v: noun=performance
  permit.v: noun=permission
  perpetrate.v: doer=perpetrator
  persecute.v: noun=persecution doer=persecutor
  persevere.v: noun=perseverance
  persist.v: noun=persistence
  persuade.v: noun=persuasion
  photograph.v: doer=photographer
  pilot.v: doer=pilot
  pioneer.v: doer=pioneer
  place.v: noun=placement
  plan.v: noun=plan
  play.v: noun=play
  plead.v: noun=plea
  pollute.v: noun=pollution doer=polluter
  portray.v: noun=portrayal
  possess.v: noun=possession doer=possessor
  postpone.v: noun=postponement
  practice.v: noun=practice
  praise.v: noun=praise
  pray.v: noun=prayer
  precede.v: doer=predecessor
  predict.v: noun=prediction
  prefer.v: noun=preference
  prepare.v: noun=preparation
  prescribe.v: noun=prescription
  present.v: noun=presentation
  preserve.v: noun=preservation
  preside.v: doer=president
  presume.v: noun=presumption
  pretend.v: noun=pretense
  prevent.v: noun=prevention
  print.v: noun=printing
  process.v: noun=processing doer=processor
  proclaim.v: noun=proclamation
  procure.v: noun=procurement
  produce.v: noun=production
  progress.v: noun=progress
  prohibit.v: noun=prohibition
  project.v: noun=projection
  promise.v: noun=promise
  promote.v: noun=promotion
  pronounce.v: noun=pronunciation
  propose.v: noun=proposal
  prosecute.v: noun=prosecution doer=prosecutor
  prosper.v: noun=prosperity
  protect.v: noun=protection doer=protector
  protest.v: noun=protest
  prove.v: noun=proof
  provide.v: noun=provision
  provoke.v: noun=provocation
  publish.v: noun=publication
  pull_out.v: noun=pullout
  punish.v: noun=punishment
  purchase.v: noun=purchase
  purify.v: noun=purification
  pursue.v: noun=pursuit
  qualify.v: noun=qualification
  quarrel.v: noun=quarrel
  quote.v: noun=quotation
  radiate.v: noun=radiation
  raid.v: noun=raid
  ratify.v: noun=ratification
  react.v: noun=reaction
  read.v: noun=reading
  realize.v: noun=realization
  reason.v: noun=reasoning
  reassure.v: noun=reassurance
  rebel.v: noun=rebellion doer=rebel
  recall.v: noun=recall
  receive.v: noun=receipt doer=recipient
  recite.v: noun=recitation
  recognize.v: noun=recognition
  recollect.v: noun=recollection
  recommend.v: noun=recommendation
  reconcile.v: noun=reconciliation
  reconstruct.v: noun=reconstruction
  record.v: noun=recording
  recover.v: noun=recovery
  recruit.v: noun=recruitment
  recur.v: noun=recurrence
  recycle.v: noun=recycling
  redeem.v: noun=redemption
  reduce.v: noun=reduction
  refer.v: noun=reference
  referee.v: doer=referee
  refine.v: noun=refinement
  reflect.v: noun=reflection
  reform.v: noun=reform
  refuse.v: noun=refusal
  refute.v: noun=refutation
  register.v: noun=registration
  regret.v: noun=regret
  regulate.v: noun=regulation doer=regulator
  rehearse.v: noun=rehearsal
  reinforce.v: noun=reinforcement
  reject.v: noun=rejection
  relax.v: noun=relaxation
  release.v: noun=release
  relieve.v: noun=relief
  relocate.v: noun=relocation
  rely.v: noun=reliance
  remark.v: noun=remark
  remember.v: noun=remembrance
  remove.v: noun=removal
  renew.v: noun=renewal
  renovate.v: noun=renovation
  reorganize.v: noun=reorganization
  repair.v: noun=repair
  repay.v: noun=repayment
  repeat.v: noun=repetition
  repent.v: noun=repentance
  replace.v: noun=replacement
  reply.v: noun=reply
  report.v: noun=report
  represent.v: noun=representation doer=representative
  repress.v: noun=repression
  reproduce.v: noun=reproduction
  request.v: noun=request
  require.v: noun=requirement
  rescue.v: noun=rescue
  research.v: noun=research
  resemble.v: noun=resemblance
  resent.v: noun=resentment
  reserve.v: noun=reservation
  reside.v: noun=residence doer=resident
  resign.v: noun=resignation
  resist.v: noun=resistance
  resolve.v: noun=resolution
  respect.v: noun=respect
  respond.v: noun=response doer=respondent
  rest.v: noun=rest
  restore.v: noun=restoration
  restrain.v: noun=restraint
  restrict.v: noun=restriction
  resume.v: noun=resumption
  retain.v: noun=retention
  retaliate.v: noun=retaliation
  retire.v: noun=retirement doer=retiree
  retreat.v: noun=retreat
  retrieve.v: noun=retrieval
  return.v: noun=return
  reunite.v: noun=reunion
  reveal.v: noun=revelation
  reverse.v: noun=reversal
  review.v: noun=review
  revise.v: noun=revision
  revive.v: noun=revival
  revolt.v: noun=revolt
  revolve.v: noun=revolution
  ride.v: noun=ride
  rise.v: noun=rise
  rival.v: doer=rival
  rob.v: noun=robbery
  rotate.v: noun=rotation
  rule.v: noun=rule
  sacrifice.v: noun=sacrifice
  sail.v: doer=sailor
  satisfy.v: noun=satisfaction
  scout.v: doer=scout
  scream.v: noun=scream
  screen.v: noun=screening
  scrutinize.v: noun=scrutiny
  sculpt.v: doer=sculptor
  search.v: noun=search
  secrete.v: noun=secretion
  seduce.v: noun=seduction
  segregate.v: noun=segregation
  seize.v: noun=seizure
  select.v: noun=selection doer=selector
  sell.v: noun=sale
  separate.v: noun=separation
  sequence.v: noun=sequencing
  serve.v: noun=service doer=servant
  settle.v: noun=settlement
  shift.v: noun=shift
  ship.v: noun=shipment
  shoot.v: noun=shooting
  shout.v: noun=shout
  shut_down.v: noun=shutdown
  sigh.v: noun=sigh
  signal.v: noun=signaling
  silence.v: noun=silencing
  simplify.v: noun=simplification
  simulate.v: noun=simulation doer=simulator
  sing.v: noun=singing
  sleep.v: noun=sleep
  slow_down.v: noun=slowdown
  smile.v: noun=smile
  smoke.v: noun=smoking
  smuggle.v: noun=smuggling
  solicit.v: doer=solicitor
  solve.v: noun=solution
  speak.v: noun=speech
  specialize.v: noun=specialization doer=specialist
  specify.v: noun=specification
  speculate.v: noun=speculation doer=speculator
  spend.v: noun=spending
  splice.v: noun=splicing
  sponsor.v: doer=sponsor
  spread.v: noun=spread
  spy.v: doer=spy
  stabilize.v: noun=stabilization
  stain.v: noun=staining
  standardize.v: noun=standardization
  start.v: noun=start
  starve.v: noun=starvation
  state.v: noun=statement
  stay.v: noun=stay
  steal.v: noun=theft doer=thief
  sterilize.v: noun=sterilization
  stimulate.v: noun=stimulation
  store.v: noun=storage
  struggle.v: noun=struggle
  study.v: noun=study doer=student
  submit.v: noun=submission
  subscribe.v: noun=subscription
  substitute.v: noun=substitution
  subtract.v: noun=subtraction
  succeed.v.02: doer=successor
  succeed.v: noun=success
  suffer.v: noun=suffering
  suggest.v: noun=suggestion
  summarize.v: noun=summary
  supervise.v: noun=supervision doer=supervisor
  supply.v: noun=supply
  support.v: noun=support
  suppose.v: noun=supposition
  suppress.v: noun=suppression
  surprise.v: noun=surprise
  surrender.v: noun=surrender
  survey.v: noun=survey doer=surveyor
  survive.v: noun=survival doer=survivor
  suspect.v: noun=suspicion
  suspend.v: noun=suspension
  swim.v: noun=swimming
  sympathize.v: noun=sympathy
  synthesize.v: noun=synthesis
  take_off.v: noun=takeoff
  take_over.v: noun=takeover
  talk.v: noun=talk
  tax.v: noun=tax
  teach.v: noun=teaching
  tempt.v: noun=temptation
  tend.v: noun=tendency
  terminate.v: noun=termination
  terrorize.v: doer=terrorist
  test.v: noun=testing
  testify.v: noun=testimony
  theorize.v: doer=theorist
  think.v: noun=thought
  threaten.v: noun=threat
  tolerate.v: noun=tolerance
  torture.v: noun=torture
  touch.v: noun=touch
  tour.v: doer=tourist
  trade.v: noun=trade
  traffic.v: noun=trafficking
  train.v: noun=training
  transcribe.v: noun=transcription
  transfer.v: noun=transfer
  transform.v: noun=transformation
  translate.v: noun=translation doer=translator
  transmit.v: noun=transmission
  transplant.v: noun=transplantation
  transport.v: noun=transportation
  travel.v: noun=travel
  treat.v: noun=treatment
  trust.v: noun=trust
  try.v: noun=attempt
  tutor.v: doer=tutor
  type.v: doer=typist
  umpire.v: doer=umpire
  understand.v: noun=understanding
  unify.v: noun=unification
  unite.v: noun=union
  update.v: noun=update
  use.v: noun=use
  usher.v: doer=usher
  utilize.v: noun=utilization
  utter.v: noun=utterance
  vaccinate.v: noun=vaccination
  validate.v: noun=validation
  vary.v: noun=variation
  vend.v: doer=vendor
  verify.v: noun=verification
  vibrate.v: noun=vibration
  violate.v: noun=violation doer=violator
  visit.v: noun=visit doer=visitor
  visualize.v: noun=visualization
  volunteer.v: doer=volunteer
  vote.v: noun=vote
  wait.v: noun=wait
  walk.v: noun=walk
  warn.v: noun=warning
  wash.v: noun=washing
  waste.v: noun=waste
  wed.v: noun=wedding
  whisper.v: noun=whisper
  win.v: noun=victory
  wish.v: noun=wish
  withdraw.v: noun=withdrawal
  witness.v: doer=witness
  work.v: noun=work
  worry.v: noun=worry
  worship.v: noun=worship
  write.v: noun=writing
