# The senses of nouns for groups: which is the everyday one, and what tells them apart.
concepts:
  pathway.n.90: { parent: series.n.01, gloss: a chain of reactions or steps that leads to a result }
everyday: >-
  academy.n.02 administration.n.02 affiliate.n.02 assembly.n.04 aviation.n.02 band.n.05 bank.n.02 batch.n.03
  bureaucracy.n.02 cabinet.n.02 carrier.n.05 cascade.n.02 caste.n.02 class.n.02 clone.n.02 club.n.02 cohort.n.03
  college.n.02 commonwealth.n.02 conglomerate.n.02 corpus.n.02 couple.n.02 defence.n.04 division.n.04 enterprise.n.02
  exhibition.n.02 faculty.n.02 fair.n.02 fleet.n.03 flock.n.02 folks.n.02 genus.n.02 judiciary.n.02 maker.n.03
  ministry.n.03 organisation.n.02 pathway.n.90 percussion.n.03 phylum.n.02 quartet.n.02 reception.n.02 repertory.n.02
  royalty.n.02 sector.n.02 segregation.n.02 seminary.n.02 squad.n.02 squadron.n.02 swarm.n.02 task_force.n.02
  treasury.n.02 young.n.09
cues:
  appointment.n.02: { near: =doctor =dentist =book =cancel }
  charity.n.01: { near: =donate =give }
  force.n.05: { attribute: plural }
  summit.n.03: { near: politics =leader =hold =attend =nation }
  variant.n.02: { near: biology }
  wood.n.02: { attribute: plural }
