# The senses of nouns for people: which is the everyday one, and what tells them apart.
concepts:
  man.n.90: { parent: man.n.01, gloss: "an adult male, as a story speaks of him" }
everyday: >-
  acquaintance.n.03 addict.n.02 agent.n.02 aide.n.02 alien.n.03 apostle.n.03 auditor.n.03 believer.n.02 builder.n.03
  caller.n.07 capitalist.n.02 captain.n.04 casualty.n.02 chancellor.n.02 cleaner.n.03 client.n.02 climber.n.03
  collaborator.n.03 communist.n.02 commuter.n.02 constable.n.03 correspondent.n.02 craftsman.n.02 creator.n.02
  demonstrator.n.03 deputy.n.02 dreamer.n.02 drinker.n.02 drunk.n.02 entrant.n.04 envoy.n.02 fan.n.03 female.n.02
  fireman.n.04 founder.n.02 fugitive.n.02 geek.n.02 ghost.n.03 ghoul.n.02 giant.n.06 girl.n.02 god.n.02 guru.n.03
  gypsy.n.02 hijacker.n.02 holder.n.02 idol.n.02 inmate.n.03 inspector.n.02 investigator.n.02 junior.n.03
  left-hander.n.02 lord.n.02 male.n.02 man.n.90 master.n.02 mate.n.08 minister.n.02 missionary.n.02 moderator.n.03
  nationalist.n.02 native.n.02 naturalist.n.02 officer.n.03 operator.n.02 owner.n.02 partner.n.02 pilgrim.n.03
  pirate.n.02 president.n.03 prime_minister.n.02 principal.n.02 professional.n.02 prophet.n.02 queen.n.02 radical.n.03
  rascal.n.02 realist.n.02 rebel.n.02 regulator.n.02 rescuer.n.02 reviewer.n.02 roman.n.02 runner.n.02 scout.n.04
  secretary.n.02 senior.n.02 specter.n.02 stoic.n.02 stranger.n.02 stylist.n.02 subscriber.n.02 traitor.n.02
  trinity.n.02 trooper.n.04 vagabond.n.02 veteran.n.03 volunteer.n.02 yank.n.02
cues:
  authority.n.02:
    attribute: plural
    agent-of: =say =announce =arrest =confirm =report =investigate =order =ban =warn =deny =detain
    modifier: =local =federal =chinese =health =tax
  case.n.06: { near: medicine }
  character.n.01: { near: fiction }
  man.n.01: { near: =woman =female }
  man.n.03: { near: =earth =god =animal =nature =mankind =beast =snake =fox }
  officer.n.01: { near: military }
  spirit.n.04: { attribute: plural }
  subject.n.06: { near: =experiment =trial biology =healthy }
  subject.n.07: { near: royalty }
  veteran.n.02: { near: military }
