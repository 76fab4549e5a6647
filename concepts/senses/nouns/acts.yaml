# The senses of nouns for acts: which is the everyday one, and what tells them apart.
concepts:
  airstrike.n.90: { parent: attack.n.01, gloss: an attack by aircraft }
  bad_habit.n.90: { parent: habit.n.02 }
  business_trip.n.90: { parent: trip.n.01 }
  cancer_treatment.n.90: { parent: treatment.n.01 }
  carbon_emission.n.90: { parent: emission.n.01 }
  cell_culture.n.90: { parent: culture.n.04 }
  cell_migration.n.90: { parent: migration.n.01 }
  consumer_spending.n.90: { parent: spending.n.01 }
  course.n.90: { parent: course.n.01, gloss: a series of lessons on one subject }
  court_case.n.90: { parent: case.n.03 }
  customer_service.n.90: { parent: service.n.01 }
  data_breach.n.90: { parent: breach.n.01 }
  day_trip.n.90: { parent: trip.n.01 }
  death_sentence.n.90: { parent: sentence.n.02 }
  deep_breath.n.90: { parent: breath.n.01 }
  economic_sanction.n.90: { parent: sanction.n.02 }
  emerging_market.n.90: { parent: market.n.01 }
  environmental_protection.n.90: { parent: protection.n.01 }
  field_study.n.90: { parent: study.n.01 }
  financial_market.n.90: { parent: market.n.01 }
  fish_market.n.90: { parent: market.n.01 }
  food_supply.n.90: { parent: supply.n.03 }
  foreign_investment.n.90: { parent: investment.n.01 }
  gene_therapy.n.90: { parent: therapy.n.01 }
  government_spending.n.90: { parent: spending.n.01 }
  gun_violence.n.90: { parent: violence.n.01 }
  hard_work.n.90: { parent: work.n.01 }
  hate_crime.n.90: { parent: crime.n.01 }
  heat_treatment.n.90: { parent: treatment.n.01 }
  heavy_industry.n.90: { parent: industry.n.02 }
  human_error.n.90: { parent: error.n.01 }
  job_creation.n.90: { parent: creation.n.01 }
  job_market.n.90: { parent: market.n.01 }
  lunch_break.n.90: { parent: break.n.05 }
  mass_destruction.n.90: { parent: destruction.n.01 }
  mass_shooting.n.90: { parent: shooting.n.01 }
  medical_treatment.n.90: { parent: treatment.n.01 }
  military_exercise.n.90: { parent: exercise.n.03 }
  nuclear_war.n.90: { parent: war.n.01 }
  odd_job.n.90: { parent: job.n.02 }
  oil_spill.n.90: { parent: spill.n.03 }
  olympic_game.n.90: { parent: game.n.01 }
  online_shopping.n.90: { parent: shopping.n.01 }
  peer_review.n.90: { parent: review.n.10 }
  penalty_kick.n.90: { parent: kick.n.01 }
  performance.n.90: { parent: performance.n.02, gloss: an actor's playing of a role }
  pilot_study.n.90: { parent: study.n.01 }
  power_struggle.n.90: { parent: struggle.n.02 }
  presidential_election.n.90: { parent: election.n.01 }
  previous_study.n.90: { parent: study.n.01 }
  price_rise.n.90: { parent: rise.n.10 }
  prison_sentence.n.90: { parent: sentence.n.02 }
  public_spending.n.90: { parent: spending.n.01 }
  quiz_show.n.90: { parent: show.n.01 }
  rehab.n.90: { parent: rehabilitation.n.01, gloss: treatment that restores health }
  school_trip.n.90: { parent: trip.n.01 }
  small_business.n.90: { parent: business.n.02 }
  soft_landing.n.90: { parent: landing.n.03 }
  state_visit.n.90: { parent: visit.n.01 }
  storm_surge.n.90: { parent: surge.n.02 }
  tech.n.90: { parent: technology.n.01, gloss: technology as an industry }
  terror_attack.n.90: { parent: attack.n.01 }
  trade_deal.n.90: { parent: deal.n.01 }
  trade_war.n.90: { parent: war.n.01 }
  trafficking.n.90: { parent: trade.n.01, gloss: illegal trade }
  water_treatment.n.90: { parent: treatment.n.01 }
  western_blot.n.90: { parent: assay.n.04 }
  workflow.n.90: { parent: procedure.n.01, gloss: the sequence of steps in a piece of work }
everyday: >-
  abstinence.n.02 acceptance.n.02 addition.n.02 adjustment.n.03 advancement.n.03 aggregation.n.02 aggression.n.04
  agriculture.n.02 aid.n.02 allocation.n.02 amplification.n.03 animation.n.05 annexation.n.02 arrival.n.02 ascent.n.03
  assault.n.02 assay.n.04 assignment.n.05 atrocity.n.02 audition.n.02 backlash.n.02 bath.n.02 behaviour.n.04 bet.n.02
  bombardment.n.02 booking.n.02 borrowing.n.02 break.n.05 breakthrough.n.02 breeding.n.04 business.n.02 campaign.n.02
  capitalisation.n.02 capitulation.n.03 capture.n.04 charity.n.03 check.n.06 circus.n.02 cleanup.n.03 clearance.n.03
  closure.n.07 comeback.n.02 coming.n.02 compilation.n.02 completion.n.02 concealment.n.03 confinement.n.02
  conservation.n.02 consolidation.n.02 containment.n.03 coordination.n.02 cricket.n.02 cultivation.n.02 custody.n.02
  cutting.n.03 dash.n.02 deceit.n.03 deception.n.02 defence.n.09 deletion.n.04 delinquency.n.03 demolition.n.02
  demonstration.n.03 deportation.n.02 deprivation.n.03 designation.n.03 devotion.n.02 dilution.n.02 discharge.n.02
  disguise.n.03 dispatch.n.02 disposal.n.03 disruption.n.04 dissolution.n.05 dive.n.02 divestiture.n.02 drill.n.03
  drinking.n.02 drive.n.08 duplication.n.02 electric_shock.n.03 encounter.n.03 encouragement.n.02 entry.n.06
  evacuation.n.02 evasion.n.04 exchange.n.03 execution.n.02 exhibit.n.02 expedition.n.03 exploitation.n.02 exposure.n.02
  extortion.n.03 fight.n.02 fix.n.03 fixation.n.03 flight.n.09 foothold.n.03 forgiveness.n.02 formation.n.03 gait.n.03
  governance.n.02 health_care.n.02 holocaust.n.02 hunt.n.07 imaging.n.02 imitation.n.03 inauguration.n.02 incision.n.02
  influence.n.02 infusion.n.03 inhibition.n.04 initiation.n.02 initiative.n.02 injection.n.03 inquiry.n.03
  insertion.n.02 integration.n.02 intercourse.n.02 inversion.n.08 investigation.n.02 ironing.n.02 journalism.n.02
  labor.n.02 labour.n.04 landing.n.03 launch.n.02 loading.n.05 manufacture.n.02 marketing.n.02 mechanism.n.02
  mission.n.03 mitigation.n.03 mobilisation.n.02 modeling.n.03 modelling.n.02 modulation.n.05 motion.n.03 nod.n.02
  observance.n.04 observation.n.02 offence.n.05 offense.n.03 onslaught.n.02 operation.n.06 oversight.n.02 packing.n.02
  passing.n.06 patrol.n.02 penance.n.03 perturbation.n.05 politics.n.03 post.n.03 postponement.n.02 practice.n.02
  prank.n.02 presentation.n.02 presidency.n.02 pretence.n.05 printing.n.02 procession.n.02 profession.n.02
  prognosis.n.02 promotion.n.02 protest.n.02 psychotherapy.n.02 quest.n.02 rape.n.03 rebellion.n.02 reconstruction.n.02
  referral.n.03 release.n.02 relocation.n.02 renewal.n.02 rental.n.02 reservation.n.04 respiration.n.03 restoration.n.02
  resurrection.n.02 return.n.02 reunion.n.02 revolution.n.02 run.n.07 running.n.02 sailing.n.02 sale.n.02 sanction.n.02
  screening.n.04 secession.n.03 simplification.n.03 sin.n.02 slavery.n.02 slip.n.02 spare_time.n.02 specialisation.n.02
  specialty.n.03 spill.n.03 split.n.11 stabilisation.n.02 steering.n.03 step.n.03 sterilisation.n.02 sterilization.n.02
  stipulation.n.03 stretching.n.02 subjugation.n.03 substitution.n.02 supply.n.03 suppression.n.04 surge.n.02
  surgery.n.04 surrender.n.04 tackle.n.05 tally.n.03 tasting.n.03 taxation.n.03 tech.n.90 torture.n.05 track_record.n.02
  transplant.n.02 trial.n.04 trickery.n.02 turn.n.03 twist.n.13 upbringing.n.02 walk.n.04 wash.n.02 withdrawal.n.03
  workflow.n.90
cues:
  abuse.n.03: { possessor: =power =authority =drug =alcohol }
  action.n.01: { modifier-of: =film =movie }
  action.n.09: { modifier: =disciplinary =appropriate }
  activation.n.03: { near: computing }
  administration.n.03: { near: =dose =drug biology }
  appeal.n.03: { object-of: =file =reject =dismiss, near: law }
  appearance.n.03: { modifier: =court }
  appearance.n.05: { modifier: =first =television }
  application.n.01: { modifier: =practical =clinical =industrial =potential, possessor: =technology =theory =method =science }
  assembly.n.02: { modifier-of: =plant }
  business.n.02: { modifier-of: =plan =strategy =partner =opportunity =school =class =world }
  campaign.n.03: { near: military =pharaoh =emperor =invade }
  care.n.06: { modifier: =skin =hair }
  case.n.03: { modifier: =civil =legal, object-of: =win =lose =file =dismiss =settle =hear }
  cause.n.03: { modifier: =noble =just }
  change.n.03: { modifier: =schedule =plan =name =rule =address =minor }
  charge.n.01: { modifier: =cavalry }
  check.n.06: { modifier: =security =health }
  class.n.04: { modifier: =math =history =science =english }
  control.n.05: { modifier: =border =pest =traffic }
  course.n.01: { possessor: event.n.01 }
  course.n.90: { modifier: =online =training =introductory, object-of: =take =attend =offer }
  credit.n.04: { object-of: =deserve =take =claim }
  credit.n.06: { near: =student =course }
  culture.n.04: { near: biology }
  cut.n.19: { modifier: =spending =job =cost =emission =deep }
  damage.n.03: { near: biology, modifier: =liver =nerve =tissue }
  defense.n.01: { modifier-of: =official =budget =spending =secretary =policy =department }
  defense.n.02: { near: biology }
  demonstration.n.01: { modifier: =cooking =product }
  design.n.01: { modifier: =engine =system =circuit =experimental =bridge =building =study }
  development.n.01: { possessor: disease.n.01 }
  diet.n.04: { object-of: =start, modifier: =strict }
  distribution.n.04: { modifier-of: =network =system =channel }
  draft.n.09: { near: military }
  engagement.n.07: { modifier: =political =civic }
  entry.n.02: { modifier: =market }
  error.n.04: { near: computing =message }
  execution.n.01: { near: =prisoner law, possessor: person.n.01 }
  exercise.n.03: { modifier: =joint =naval }
  exercise.n.04: { modifier: =grammar =math }
  fall.n.08: { modifier: =city =wall =capital, possessor: =city location.n.01 }
  fishing.n.02: { modifier-of: =right =quota }
  function.n.03: { object-of: =serve =fulfill }
  game.n.02: { modifier: =football =baseball =basketball =soccer =home =final =championship, object-of: =win =lose =watch, near: sport }
  hearing.n.01: { near: law }
  installation.n.90: { near: computing }
  intelligence.n.05: { modifier-of: =officer =service =operation }
  lesson.n.01: { modifier: =music =piano =dance }
  look.n.02: { modifier: =angry =quick, object-of: =exchange }
  loss.n.03: { modifier: =identity =function, possessor: attribute.n.02 cognition.n.01 =memory =identity }
  mass.n.04: { object-of: =attend =celebrate }
  occupation.n.02: { near: military }
  office.n.07: { object-of: =take =hold }
  opening.n.05: { modifier: =store =office }
  operation.n.02: { modifier: =business =overseas, object-of: =expand }
  operation.n.05: { near: military, modifier: =rescue =police }
  operation.n.06: { possessor: organization.n.01 }
  operation.n.11: { near: computing }
  part.n.06: { object-of: =play }
  passage.n.01: { modifier: =safe }
  path.n.01: { modifier: =career =right }
  performance.n.02: { near: music }
  performance.n.04:
    near: =company =economic =financial =firm
    possessor: =student =team =athlete =company =firm
    modifier: =organizational =corporate
  performance.n.90: { near: =actor =actress =role, possessor: =actor =actress }
  play.n.03: { near: sport }
  position.n.06: { modifier: =vacant =senior, object-of: =apply =fill =offer =resign }
  practice.n.01: { modifier: =common =standard =business =traditional =religious }
  radiation.n.02: { near: =light =star }
  record.n.04: { modifier: =proven =track }
  reference.n.07: { near: computing }
  release.n.02:
    near: =prisoner =hostage =prison
    modifier: =prisoner =hostage
    possessor: =prisoner =hostage =film =movie =album =product
  relief.n.05: { modifier: =disaster, modifier-of: =effort =worker =supply }
  relief.n.09: { modifier: =pain }
  resolution.n.04: { modifier: =conflict =dispute =peaceful, possessor: =conflict =problem =dispute }
  rest.n.02: { object-of: =need =take =get, modifier: =good, near: =relaxation =sleep }
  return.n.05: { modifier: =triumphant }
  review.n.10: { modifier: =judicial }
  road.n.02: { modifier: =mountain =country }
  runoff.n.02: { near: politics }
  sale.n.01: { attribute: plural }
  sale.n.02: { modifier-of: =team =manager =department =staff }
  seizure.n.02: { modifier: =drug =asset }
  sentence.n.02: { near: law, modifier: =suspended =maximum =harsh }
  service.n.03: { modifier: =church =religious =sunday }
  share.n.03: { modifier: =fair =equal }
  shock.n.02: { object-of: =absorb }
  shock.n.03: { modifier: =electric }
  shot.n.03: { near: sport }
  shot.n.07: { modifier: =flu }
  step.n.01: { modifier: =necessary =further =drastic =concrete }
  step.n.11: { near: =dance }
  strike.n.02: { near: military, modifier: =missile =drone =preemptive }
  support.n.02: { modifier: =public =popular =political, object-of: =win =gain =lose, near: politics }
  talk.n.03: { object-of: =give }
  terror.n.04: { modifier-of: =plot =suspect =group, near: =attack =bomb }
  test.n.02: { modifier: =urine =dna =genetic =medical =drug =pregnancy =diagnostic =laboratory =screening =eye }
  test.n.04: { modifier: =driving =field }
  treatment.n.02: { modifier: =fair =unfair =equal =special =harsh, possessor: =woman =prisoner =animal =worker =minority }
  treatment.n.90: { possessor: =waste =water }
  trial.n.01: { near: medicine }
  trial.n.04: { modifier: =drug =vaccine }
  trouble.n.04: { object-of: =save }
  violation.n.03: { possessor: =right =privacy =sovereignty }
  waste.n.02: { modifier: =time =money =effort }
  withdrawal.n.02: { modifier: =cash }
