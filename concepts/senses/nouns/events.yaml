# The senses of nouns for events: which is the everyday one, and what tells them apart.
concepts:
  acetylation.n.90: { parent: chemical_process.n.01, gloss: the adding of an acetyl group }
  autophagy.n.90: { parent: organic_process.n.01, gloss: a cell's breakdown of its own parts }
  blood_flow.n.90: { parent: flow.n.01 }
  car_accident.n.90: { parent: accident.n.01 }
  car_crash.n.90: { parent: crash.n.02 }
  cell_growth.n.90: { parent: growth.n.01 }
  degradation.n.90: { parent: chemical_process.n.01, gloss: the breaking down of a molecule }
  dimerization.n.90: { parent: chemical_process.n.01, gloss: the joining of two molecules into a dimer }
  downregulation.n.90: { parent: decrease.n.01, gloss: a fall in a gene's expression }
  driver.n.90: { parent: cause.n.01, gloss: what makes something grow or change }
  economic_development.n.90: { parent: development.n.02 }
  economic_recovery.n.90: { parent: recovery.n.01 }
  election_campaign.n.90: { parent: campaign.n.01 }
  extreme_weather.n.90: { parent: weather.n.01 }
  happy_ending.n.90: { parent: ending.n.04 }
  heavy_snow.n.90: { parent: snow.n.01 }
  high_pressure.n.90: { parent: pressure.n.01 }
  low_pressure.n.90: { parent: pressure.n.01 }
  methylation.n.90: { parent: chemical_process.n.01, gloss: the adding of a methyl group }
  motocross.n.90: { parent: race.n.02, gloss: a motorcycle race over rough ground }
  overexpression.n.90: { parent: expression.n.07, gloss: the making of too much of a gene's product }
  peer_pressure.n.90: { parent: pressure.n.01 }
  phosphorylation.n.90: { parent: chemical_process.n.01, gloss: the adding of a phosphate group to a molecule }
  plane_crash.n.90: { parent: crash.n.02 }
  power_cut.n.90: { parent: outage.n.02 }
  regime_change.n.90: { parent: change.n.01 }
  risk_factor.n.90: { parent: factor.n.01 }
  root_cause.n.90: { parent: cause.n.01 }
  signal_transduction.n.90: { parent: transduction.n.01 }
  signaling.n.90: { parent: organic_process.n.01, gloss: the passing of signals in or between cells }
  strong_wind.n.90: { parent: wind.n.01 }
  time_difference.n.90: { parent: difference.n.02 }
  traffic_accident.n.90: { parent: accident.n.01 }
  tumorigenesis.n.90: { parent: organic_process.n.01, gloss: the forming of a tumor }
  ubiquitination.n.90: { parent: chemical_process.n.01, gloss: the adding of ubiquitin to a protein }
  upregulation.n.90: { parent: increase.n.03, gloss: a rise in a gene's expression }
  warning_sign.n.90: { parent: sign.n.08 }
  water_pressure.n.90: { parent: pressure.n.01 }
  weight_loss.n.90: { parent: loss.n.02 }
everyday: >-
  adaptation.n.02 advance.n.02 affinity.n.05 athletics.n.02 bang.n.02 beam.n.04 birth.n.02 blackout.n.03 blast.n.04
  breakdown.n.04 circulation.n.02 cleavage.n.02 collapse.n.02 condensation.n.02 consumption.n.03 crash.n.02
  daylight.n.02 debacle.n.03 decay.n.03 decomposition.n.03 deformation.n.02 deluge.n.03 deterioration.n.02
  differentiation.n.03 digestion.n.02 disaster.n.02 draw.n.03 ending.n.04 evolution.n.02 fermentation.n.02 fire.n.03
  fission.n.02 flare.n.02 fluctuation.n.02 flux.n.02 harm.n.02 howl.n.02 impact.n.02 induction.n.02 inertia.n.02
  infection.n.03 lysis.n.02 match.n.02 metabolism.n.02 meteor.n.02 milestone.n.02 mutation.n.02 oscillation.n.02
  outage.n.02 party.n.04 performance.n.05 plunge.n.02 polarisation.n.02 progression.n.02 propagation.n.03 pulse.n.02
  purification.n.02 race.n.02 ramification.n.03 reaction.n.05 rebirth.n.02 recombination.n.02 reflection.n.02 rift.n.03
  rustling.n.02 scene.n.02 shift.n.02 signaling.n.90 spike.n.05 tempest.n.02 thunder.n.02 torrent.n.02
  transcription.n.02 uptake.n.02 watershed.n.03 windfall.n.02
cues:
  action.n.04: { near: biology =drug }
  advance.n.01: { near: military }
  appearance.n.02: { possessor: =symptom =species }
  blow.n.03: { modifier: =severe =major =serious =fatal, object-of: =deal }
  bond.n.01: { modifier: =chemical =covalent =hydrogen =double }
  campaign.n.01: { near: politics }
  case.n.01: { near: =study =example }
  cause.n.01: { possessor: event.n.01 }
  charge.n.04: { modifier: =positive =negative =electric }
  crash.n.03: { modifier: =market =stock }
  damage.n.02: { modifier: =economic =financial }
  decline.n.01: { possessor: =quality =rate =level }
  degradation.n.90: { near: biology }
  deletion.n.02: { near: biology }
  delivery.n.02: { near: =baby =pregnant }
  demand.n.02: { modifier: =sluggish =strong =weak =high =global =domestic =consumer =growing, object-of: =meet, near: =supply finance }
  development.n.02:
    modifier: =social =industrial =rapid =cultural =institutional =historical
    possessor: social_group.n.01 =country =economy =city =science =culture =industry
  development.n.03: { modifier: =child =brain =physical =mental =language =cognitive, possessor: =child =brain =embryo =language }
  development.n.04: { modifier: =recent =latest }
  difference.n.02: { modifier: =significant =price =age =temperature =statistical }
  draft.n.02: { modifier: =cold, near: =window =wind =cold =door =chill =plant =flower =candle, object-of: =feel }
  driver.n.90: { modifier: intangible =growth =key =main }
  expression.n.07: { near: biology, modifier-of: =level =pattern =vector }
  fall.n.06: { modifier: =empire =dynasty =regime }
  fault.n.05: { modifier: =technical =electrical =mechanical }
  field.n.05: { modifier: =gravitational }
  fire.n.01: { agent-of: =break_out =destroy =spread, modifier: =house, near: =firefighter }
  fire.n.03: { modifier-of: =damage =risk =safety, agent-of: =burn }
  growth.n.01: { modifier: =tumor =bacterial, possessor: =cell =bacteria =tumor =virus }
  growth.n.03: { modifier: =sale =traffic }
  life.n.11: { near: astronomy =origin }
  loss.n.02: { modifier: =population =habitat, possessor: =habitat }
  migration.n.04: { near: bird.n.01 }
  party.n.04: { modifier-of: =official =congress =chairman }
  power.n.09:
    modifier: =electric =electrical
    object-of: =generate =consume =supply
    modifier-of: =consumption =demand =shortage =loss =market =sector
  pressure.n.07: { modifier: =atmospheric =air }
  race.n.01: { modifier: =space =presidential }
  race.n.02: { near: =horse =car }
  radiation.n.01: { near: =dose }
  release.n.03: { near: biology =gas =energy }
  resolution.n.02: { modifier: =high =low =screen }
  response.n.01: { modifier: =government =emergency =police, possessor: social_group.n.01 }
  search.n.03: { near: computing }
  step.n.07: { object-of: =hear, near: =sound =hear }
  transmission.n.04: { near: medicine =virus }
  transport.n.02: { modifier-of: =system =cost =network }
  turn.n.04: { modifier: =unexpected }
