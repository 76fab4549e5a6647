# The senses of nouns for thought and feeling: which is the everyday one, and what tells them apart.
concepts:
  animal_model.n.90: { parent: model.n.01 }
  approval_rating.n.90: { parent: rating.n.01 }
  blood_sample.n.90: { parent: sample.n.01 }
  boolean.n.90: { parent: value.n.01, gloss: a value that is true or false }
  business_model.n.90: { parent: model.n.01 }
  cell_type.n.90: { parent: type.n.01 }
  colonial_rule.n.90: { parent: rule.n.01 }
  confidence_interval.n.90: { parent: interval.n.02 }
  current_affair.n.90: { parent: affair.n.01 }
  daily_life.n.90: { parent: life.n.02 }
  everyday_life.n.90: { parent: life.n.02 }
  first_impression.n.90: { parent: impression.n.01 }
  first_love.n.90: { parent: love.n.04 }
  foreign_affair.n.90: { parent: affair.n.01 }
  leading_role.n.90: { parent: role.n.02 }
  main_character.n.90: { parent: character.n.04 }
  meeting_point.n.90: { parent: point.n.01 }
  mental_arithmetic.n.90: { parent: arithmetic.n.01 }
  mouse_model.n.90: { parent: model.n.01 }
  nuclear_program.n.90: { parent: program.n.01 }
  oral_tradition.n.90: { parent: tradition.n.01 }
  private_life.n.90: { parent: life.n.02 }
  ripple_effect.n.90: { parent: effect.n.03 }
  strategem.n.90: { parent: stratagem.n.02, gloss: a scheme for outwitting someone }
  supporting_role.n.90: { parent: role.n.02 }
  test_score.n.90: { parent: score.n.01 }
everyday: >-
  accounting.n.02 aggressiveness.n.02 alchemy.n.02 anxiety.n.02 aroma.n.02 aspiration.n.02 background.n.02 bail.n.02
  bitterness.n.03 botany.n.02 chivalry.n.02 cleverness.n.02 concern.n.02 connotation.n.02 conspiracy.n.02
  contemplation.n.02 convergence.n.02 cosmology.n.02 cruelty.n.02 design.n.02 discipline.n.02 distraction.n.02
  divination.n.03 double.n.04 ego.n.02 egotism.n.02 engineering.n.02 estimation.n.03 exception.n.02 fashion.n.03
  favor.n.04 favourite.n.03 fervour.n.02 flavor.n.02 flavour.n.03 generalisation.n.03 grade.n.06 guideline.n.03
  guilt.n.02 imagination.n.02 individualism.n.02 intolerance.n.02 judgement.n.02 logic.n.02 machine_learning.n.90
  major.n.04 maneuver.n.02 meditation.n.02 meteorology.n.02 methodology.n.02 nightmare.n.02 obsession.n.02 omission.n.04
  option.n.02 outlook.n.02 paradigm.n.04 perception.n.02 philosophy.n.02 precept.n.02 programme.n.05 quantum.n.02
  rationalisation.n.02 realisation.n.02 recognition.n.02 regard.n.07 regression.n.03 relaxation.n.03 reminiscence.n.02
  respect.n.03 romanticism.n.02 schooling.n.02 section.n.06 sensibility.n.02 sentiment.n.02 skepticism.n.02
  solution.n.03 stance.n.02 stratagem.n.02 subject.n.04 sum.n.02 supposition.n.02 symbol.n.02 sympathy.n.02 tactics.n.02
  target.n.05 temper.n.02 threshold.n.02 total.n.02 touch.n.10 trust.n.02 utopia.n.04 variable.n.02 variance.n.03
  variant.n.04 variety.n.05 version.n.02 vocabulary.n.02 worry.n.02 zoology.n.02
cues:
  area.n.02: { modifier: =research =study =policy =expertise, near: =investment }
  arrangement.n.01: { modifier: =financial =special =security, object-of: =make =negotiate }
  breakdown.n.05: { modifier: =cost =detailed }
  care.n.02: { modifier: =great =utmost =extreme }
  care.n.03: { near: =worry }
  character.n.02: { modifier: =distinctive =unique, possessor: artifact.n.01 location.n.01 }
  complex.n.01: { near: biology }
  complex.n.03: { modifier: =inferiority }
  concentration.n.05: { near: =lose =require =student }
  concern.n.01: { modifier: =main =primary }
  confidence.n.02: { modifier: =public =consumer =investor, object-of: =restore }
  control.n.04: { modifier: =negative =healthy }
  convention.n.02: { modifier: =social }
  dimension.n.02: { modifier: =social =political =moral }
  dimension.n.03: { modifier: =third =fourth }
  discipline.n.01: { modifier: =academic =scientific }
  effect.n.03:
    modifier: >-
      =positive =beneficial =desired =therapeutic =protective =special =sound =economic =placebo =multiplier =domino
      =network =cooling
  faith.n.02: { object-of: =lose =restore }
  field.n.04: { modifier: =research =study =science =medicine =scientific =academic, possessor: discipline.n.01 }
  form.n.02: { modifier: =written =digital =electronic }
  frame.n.07: { modifier: =time }
  ground.n.02: { attribute: plural }
  hearing.n.06: { object-of: =lose, modifier: =poor }
  heart.n.01:
    modifier: =kind =warm =broken =pure =gentle =cold =tender =good
    object-of: =break =win =touch =open =move
    instrument-of: =see =feel =know =look =listen =understand =search
    near: =love =sad =joy
    possessor: person.n.01
  heart.n.05: { possessor: =problem =matter =issue =debate }
  identity.n.02: { object-of: =reveal =hide =conceal =verify =confirm }
  image.n.01: { modifier: =public =corporate =brand =positive =negative, object-of: =improve =damage =enhance }
  institution.n.03: { modifier: =marriage =slavery =social }
  law.n.04: { modifier: =physical =natural =physics =nature =gravity =motion }
  lead.n.03: { object-of: =follow }
  load.n.06: { modifier: =work =heavy }
  mark.n.01: { modifier: =high =full =top, object-of: =get }
  object.n.04: { modifier: =study =desire, possessor: =love =desire }
  plot.n.01: { modifier: =terrorist =assassination, object-of: =foil =uncover }
  policy.n.01: { modifier: =company =school =editorial }
  position.n.03:
    modifier: =difficult =official =neutral =strong =weak =awkward
    object-of: =defend =clarify
    possessor: social_group.n.01 person.n.01
  program.n.01: { modifier: =space =weapon =missile =development }
  program.n.02: { modifier: =welfare =pension }
  pursuit.n.02: { modifier: =happiness =knowledge =truth =profit }
  reading.n.03: { modifier: =meter =temperature }
  reason.n.03: { modifier: =human =pure }
  reflection.n.01: { modifier: =careful =quiet =deep }
  review.n.01: { modifier: =policy }
  rule.n.01: { possessor: sovereign.n.01 =king =emperor =empire =dictator }
  sense.n.01: { possessor: feeling.n.01 }
  sense.n.05: { modifier: =humor =fashion }
  settlement.n.05: { possessor: =dispute }
  sight.n.03: { object-of: =lose =regain =restore }
  speech.n.08: { modifier-of: =therapy =disorder }
  stand.n.07: { modifier: =firm =strong, object-of: =take }
  string.n.90: { near: computing =list =return =parse =character }
  study.n.02: { object-of: =finish =neglect }
  subject.n.03: { near: =school =student =teach =teacher }
  subject.n.04: { possessor: =study =research =investigation =debate }
  system.n.04:
    modifier: >-
      =education =educational =legal =tax =political =welfare =pension =electoral =health =school =justice =social
      =voting =banking
  taste.n.02: { object-of: =suit, modifier: =personal }
  track.n.02: { near: =animal =snow =sand =foot =mud }
  value.n.01: { possessor: =variable =parameter =function }
  value.n.06: { attribute: plural, modifier: =traditional =moral =family =shared =democratic }
  view.n.02: { modifier: =beautiful =magnificent =wonderful =spectacular =panoramic =ocean =sea, object-of: =enjoy }
  view.n.05: { modifier: =official, object-of: =express =share }
  vision.n.02: { modifier: =poor =blurred =normal }
