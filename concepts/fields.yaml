# Fields of talk, for cues: a word near one of these takes the sense that it has in the field.
categories:
  biology: >-
    cell.n.02 gene.n.01 protein.n.01 enzyme.n.01 nucleic_acid.n.01 macromolecule.n.01 molecule.n.01 chromosome.n.01
    tumor.n.01 cancer.n.01 receptor.n.01 antibody.n.01 antigen.n.01 microorganism.n.01 mutation.n.02 mutant.n.01
    tissue.n.01 organelle.n.01 hormone.n.01 genome.n.01 inhibitor.n.01 phosphorylation.n.90 apoptosis.n.01 assay.n.04
  medicine: >-
    ill_health.n.01 symptom.n.01 patient.n.01 medical_practitioner.n.01 nurse.n.01 hospital.n.01 clinic.n.01
    medicine.n.02 medical_care.n.01 vaccine.n.01 diagnosis.n.01
  law: >-
    court.n.01 judge.n.01 lawyer.n.01 jury.n.01 defendant.n.01 plaintiff.n.01 lawsuit.n.01 verdict.n.01 crime.n.01
    police.n.01 lawman.n.01 prison.n.01 convict.v.01 sue.v.01 prosecute.v.02 guilty.a.01
  politics: >-
    government.n.01 legislature.n.01 legislator.n.01 politician.n.02 election.n.01 voter.n.01 candidate.n.01 head_of_state.n.01
    political.a.01 elect.v.01 vote.v.01 democracy.n.02 treaty.n.01
  finance: >-
    money.n.01 monetary_unit.n.01 price.n.02 income.n.01 debt.n.02 loan.n.01 tax.n.01 investor.n.01 investment.n.02
    stock_market.n.01 economy.n.01 budget.n.01 financial.a.01 invest.v.01 pay.v.01
  military: serviceman.n.01 military_unit.n.01 military_service.n.01 war.n.01 battle.n.01 weapon.n.01 military.a.01
  music: music.n.01 musical_instrument.n.01 musician.n.01 musical_organization.n.01 concert.n.01 sing.v.02
  sport: sport.n.01 athletic_game.n.01 athlete.n.01 player.n.01 team.n.01 tournament.n.01 league.n.01 stadium.n.01
  fiction: fiction.n.01 story.n.02 movie.n.01 play.n.01 actor.n.01 theater.n.01
  royalty: sovereign.n.01 prince.n.01 princess.n.01 queen.n.02 throne.n.01 reign.v.01 palace.n.01
  astronomy: celestial_body.n.01 galaxy.n.03 universe.n.01 astronomer.n.01 spacecraft.n.01
  # Not a field: what gives a word for physical things its figurative sense.
  intangible: >-
    cognition.n.01 feeling.n.01 state.n.02 trait.n.01 quality.n.01 act.n.02 message.n.02 process.n.06 change.n.01
    possession.n.02 economy.n.01 social_relation.n.01
