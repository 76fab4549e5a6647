# The senses of nouns for states: which is the everyday one, and what tells them apart.
concepts:
  adverse_effect.n.90: { parent: effect.n.06 }
  back_pain.n.90: { parent: pain.n.01 }
  bomb_threat.n.90: { parent: threat.n.01 }
  colorectal_cancer.n.90: { parent: cancer.n.01 }
  death_threat.n.90: { parent: threat.n.01 }
  deep_sleep.n.90: { parent: sleep.n.01 }
  entry_level.n.90: { parent: level.n.02 }
  financial_crisis.n.90: { parent: crisis.n.01 }
  gay_marriage.n.90: { parent: marriage.n.01 }
  head_injury.n.90: { parent: injury.n.01 }
  hostage_crisis.n.90: { parent: crisis.n.01 }
  human_life.n.90: { parent: life.n.04 }
  joint_pain.n.90: { parent: pain.n.01 }
  living_condition.n.90: { parent: condition.n.01 }
  lung_disease.n.90: { parent: disease.n.01 }
  muscle_pain.n.90: { parent: pain.n.01 }
  natural_environment.n.90: { parent: environment.n.01 }
  ovarian_cancer.n.90: { parent: cancer.n.01 }
  poor_health.n.90: { parent: health.n.01 }
  press_freedom.n.90: { parent: freedom.n.01 }
  public_health.n.90: { parent: health.n.01 }
  refugee_crisis.n.90: { parent: crisis.n.01 }
  religious_freedom.n.90: { parent: freedom.n.01 }
  security.n.90: { parent: security.n.01, gloss: the protection of computers and data }
  standoff.n.90: { parent: deadlock.n.01, gloss: a confrontation in which neither side moves }
  stomach_cancer.n.90: { parent: cancer.n.01 }
  thyroid_cancer.n.90: { parent: cancer.n.01 }
  top_priority.n.90: { parent: priority.n.01 }
everyday: >-
  anaemia.n.02 angina.n.02 blessing.n.02 boom.n.02 burn.n.03 case.n.02 ceasefire.n.90 clash.n.02 complication.n.03
  congestion.n.02 crossroads.n.02 cut.n.05 defect.n.03 depression.n.07 difficulty.n.03 dislocation.n.03 disturbance.n.03
  dominance.n.02 expectation.n.02 fertility.n.02 fit.n.02 fitness.n.02 headache.n.02 honor.n.02 illumination.n.02
  immunity.n.02 impairment.n.03 innocence.n.03 level.n.02 life.n.03 maturity.n.02 membership.n.02 ordinary.n.02
  pinnacle.n.02 plague.n.02 quiet.n.02 rank.n.02 reliance.n.02 solitude.n.02 standoff.n.90 sting.n.03 strain.n.02
  stress.n.02 stroke.n.03 suffering.n.02 suspension.n.03 syndrome.n.02 trauma.n.02
cues:
  account.n.03: { modifier: =bank =savings, object-of: =close, near: finance }
  activity.n.04: { near: biology }
  area.n.04: { modifier: =brain }
  attack.n.07: { modifier: =asthma =panic }
  bite.n.01: { near: =snake =dog =poison }
  bite.n.03: { near: =mosquito =insect }
  condition.n.06: { modifier: =chronic =medical, object-of: =treat =diagnose }
  connection.n.02: { modifier: =internet =network =wireless, near: computing }
  decline.n.02: { near: =empire =death, possessor: =empire =industry =civilization }
  depression.n.02: { modifier: =economic, near: finance }
  effect.n.06: { modifier: =inhibitory =toxic =drug }
  gas.n.01: { near: =liquid =solid }
  height.n.02: { modifier: =career =fame =power }
  level.n.02: { possessor: =protein =expression, modifier: =sugar =cholesterol }
  life.n.01:
    modifier: =daily =everyday =normal =city =rural =family =married =school =social =comfortable =simple =modern =quiet
    object-of: =lead
  life.n.04: { object-of: =save =lose =risk =take =cost =claim =sacrifice =threaten }
  opening.n.06: { modifier: =job }
  operation.n.01: { possessor: =factory =plant =reactor =machine }
  order.n.03: { modifier: =public =social =world =international, object-of: =restore =maintain }
  picture.n.04: { modifier: =overall }
  position.n.05: { modifier: =social =high =dominant }
  power.n.04:
    modifier: =political =absolute
    object-of: =seize =abuse =wield =gain =transfer =entrust =share
    modifier-of: =transition =struggle =structure
  pressure.n.06: { object-of: =feel }
  security.n.01: { modifier: =regional =international =collective, modifier-of: =policy =threat =treaty =expert =issue =analyst =adviser }
  security.n.90: { near: computing }
  seizure.n.01: { possessor: =power }
  setting.n.02: { modifier: =clinical =rural =urban =natural }
  sleep.n.02: { modifier: =peaceful =sound }
  spirit.n.05: { object-of: =lift =raise }
  step.n.05: { modifier: =next =final }
  tie.n.02: { modifier: =close =strong =economic =diplomatic =family =cultural, object-of: =cut =sever =strengthen =establish }
