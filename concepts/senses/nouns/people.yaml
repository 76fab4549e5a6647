# The senses of nouns for people: which is the everyday one, and what tells them apart.
concepts:
  absolute_monarch.n.90: { parent: monarch.n.01 }
  asylum_seeker.n.90: { parent: seeker.n.01 }
  business_owner.n.90: { parent: owner.n.02 }
  cabinet_member.n.90: { parent: member.n.01 }
  cancer_patient.n.90: { parent: patient.n.01 }
  customs_officer.n.90: { parent: officer.n.02 }
  defense_minister.n.90: { parent: minister.n.02 }
  exchange_student.n.90: { parent: student.n.01 }
  family_member.n.90: { parent: member.n.01 }
  foreign_student.n.90: { parent: student.n.01 }
  gang_member.n.90: { parent: member.n.01 }
  government_official.n.90: { parent: official.n.01 }
  head_coach.n.90: { parent: coach.n.01 }
  health_minister.n.90: { parent: minister.n.02 }
  health_worker.n.90: { parent: worker.n.01 }
  illegal_immigrant.n.90: { parent: immigrant.n.01 }
  interior_minister.n.90: { parent: minister.n.02 }
  lead_singer.n.90: { parent: singer.n.01 }
  little_boy.n.90: { parent: boy.n.01 }
  man.n.90: { parent: man.n.01, gloss: "an adult male, as a story speaks of him" }
  only_child.n.90: { parent: child.n.01 }
  party_leader.n.90: { parent: leader.n.01 }
  party_member.n.90: { parent: member.n.01 }
  pop_star.n.90: { parent: star.n.02 }
  presidential_candidate.n.90: { parent: candidate.n.02 }
  prison_officer.n.90: { parent: officer.n.03 }
  rescue_worker.n.90: { parent: worker.n.01 }
  senior_official.n.90: { parent: official.n.01 }
  singer-songwriter.n.90: { parent: singer.n.01, gloss: a singer who writes songs }
  single_mother.n.90: { parent: mother.n.01 }
  single_parent.n.90: { parent: parent.n.01 }
  world_champion.n.90: { parent: champion.n.01 }
everyday: >-
  acquaintance.n.03 addict.n.02 agent.n.02 aide.n.02 alien.n.03 apostle.n.03 auditor.n.03 believer.n.02 builder.n.03
  caller.n.07 capitalist.n.02 captain.n.04 casualty.n.02 chancellor.n.02 chopin.n.02 cleaner.n.03 client.n.02
  climber.n.03 clinton.n.02 collaborator.n.03 columbus.n.02 communist.n.02 commuter.n.02 constable.n.03
  correspondent.n.02 counsellor.n.02 craftsman.n.02 creator.n.02 demonstrator.n.03 deputy.n.02 dickens.n.02 dreamer.n.02
  drinker.n.02 drunk.n.02 egoist.n.02 entrant.n.04 envoy.n.02 fan.n.03 female.n.02 fireman.n.04 founder.n.02
  fugitive.n.02 geek.n.02 ghost.n.03 ghoul.n.02 giant.n.06 girl.n.02 god.n.02 groom.n.03 gypsy.n.02 hijacker.n.02
  hindu.n.02 holder.n.02 idol.n.02 inmate.n.03 inspector.n.02 investigator.n.02 junior.n.03 lad.n.02 left-hander.n.02
  lord.n.02 male.n.02 man.n.90 marshall.n.05 marx.n.05 master.n.02 mate.n.08 minister.n.02 missionary.n.02
  moderator.n.03 muhammad.n.02 nationalist.n.02 native.n.02 naturalist.n.02 novice.n.02 office_worker.n.90 officer.n.03
  operator.n.02 owner.n.02 partner.n.02 pilgrim.n.03 pirate.n.02 president.n.03 prime_minister.n.02 principal.n.02
  professional.n.02 progressive.n.02 prophet.n.02 protagonist.n.02 queen.n.02 radical.n.03 rascal.n.02 realist.n.02
  rebel.n.02 regulator.n.02 rescuer.n.02 reviewer.n.02 roman.n.02 runner.n.02 scout.n.04 secretary.n.02 senior.n.02
  skipper.n.02 specter.n.02 speculator.n.02 stoic.n.02 stranger.n.02 stylist.n.02 subscriber.n.02 traitor.n.02
  trinity.n.02 trooper.n.04 vagabond.n.02 veteran.n.03 volunteer.n.02 wagner.n.02 yank.n.02
cues:
  agent.n.05: { modifier: =federal =fbi =undercover =government =secret }
  authority.n.02:
    attribute: plural
    agent-of: =say =announce =arrest =confirm =report =investigate =order =ban =warn =deny =detain
    modifier: =local =federal =chinese =health =tax
  authority.n.03: { modifier: =leading =moral, object-of: =respect =challenge =undermine }
  captain.n.01: { modifier: =army }
  captain.n.05: { near: sport }
  captain.n.06: { near: =plane =flight }
  case.n.06: { near: medicine, modifier: disease.n.01 =confirmed }
  character.n.01: { near: fiction =dress, modifier: =fictional }
  conductor.n.03: { near: =train =bus =ticket }
  director.n.01: { possessor: =institute =center =laboratory =museum =library }
  director.n.02: { modifier: =company }
  director.n.04: { near: fiction }
  engineer.n.02: { near: =locomotive =train }
  figure.n.05: { modifier: =historical =political =public =key =leading =prominent =important =central }
  head.n.04: { modifier: =department =division =company =agency }
  host.n.04: { modifier: =television =radio =show }
  man.n.01: { near: =woman =female }
  man.n.03: { near: =earth =god =animal =nature =mankind =beast }
  master.n.01: { modifier: =old =great }
  minister.n.01: { near: =church }
  officer.n.01: { near: military, modifier: =army =naval =military }
  officer.n.02: { modifier: =executive =financial =company }
  officer.n.03: { modifier: abstraction.n.06 =loan =immigration }
  operator.n.03: { modifier: =mobile =network =tour }
  owner.n.01: { modifier: =shop =store =restaurant =hotel }
  party.n.05: { modifier: =interested =involved }
  player.n.02: { near: music }
  president.n.01: { modifier: =company =firm =bank, possessor: =company }
  president.n.04: { modifier: =club =association }
  president.n.05: { modifier: =university =college }
  producer.n.02: { near: fiction music }
  representative.n.03: { near: =senator }
  seed.n.03: { near: sport }
  source.n.05: { agent-of: =say =tell, modifier: =diplomatic =government =police =military =official =industry =security }
  spirit.n.01: { possessor: =law }
  spirit.n.04: { attribute: plural, modifier: =evil }
  star.n.02: { modifier: =pop =rock =film =football =big }
  subject.n.06: { near: =experiment =trial biology =healthy }
  subject.n.07: { near: royalty =kingdom, theme: person.n.01 =man }
  target.n.02: { near: biology military, modifier: =soft =easy, object-of: =attack }
  veteran.n.02: { near: military }
  witness.n.05: { near: law }
