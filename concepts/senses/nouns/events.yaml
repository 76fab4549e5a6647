# The senses of nouns for events: which is the everyday one, and what tells them apart.
concepts:
  acetylation.n.90: { parent: chemical_process.n.01, gloss: the adding of an acetyl group }
  autophagy.n.90: { parent: organic_process.n.01, gloss: a cell's breakdown of its own parts }
  degradation.n.90: { parent: chemical_process.n.01, gloss: the breaking down of a molecule }
  dimerization.n.90: { parent: chemical_process.n.01, gloss: the joining of two molecules into a dimer }
  downregulation.n.90: { parent: decrease.n.01, gloss: a fall in a gene's expression }
  methylation.n.90: { parent: chemical_process.n.01, gloss: the adding of a methyl group }
  phosphorylation.n.90: { parent: chemical_process.n.01, gloss: the adding of a phosphate group to a molecule }
  signaling.n.90: { parent: organic_process.n.01, gloss: the passing of signals in or between cells }
  tumorigenesis.n.90: { parent: organic_process.n.01, gloss: the forming of a tumor }
  ubiquitination.n.90: { parent: chemical_process.n.01, gloss: the adding of ubiquitin to a protein }
  upregulation.n.90: { parent: increase.n.03, gloss: a rise in a gene's expression }
everyday: >-
  adaptation.n.02 advance.n.02 affinity.n.05 bang.n.02 beam.n.04 birth.n.02 blackout.n.03 blast.n.04 breakdown.n.04
  circulation.n.02 cleavage.n.02 collapse.n.02 condensation.n.02 consumption.n.03 crash.n.02 daylight.n.02 debacle.n.03
  decay.n.03 decomposition.n.03 deformation.n.02 deterioration.n.02 differentiation.n.03 digestion.n.02 disaster.n.02
  draw.n.03 ending.n.04 evolution.n.02 fermentation.n.02 fire.n.03 fission.n.02 flare.n.02 fluctuation.n.02 flux.n.02
  harm.n.02 howl.n.02 impact.n.02 induction.n.02 inertia.n.02 infection.n.03 lysis.n.02 match.n.02 metabolism.n.02
  meteor.n.02 milestone.n.02 mutation.n.02 oscillation.n.02 outage.n.02 party.n.04 performance.n.05 plunge.n.02
  progression.n.02 propagation.n.03 pulse.n.02 purification.n.02 race.n.02 reaction.n.05 rebirth.n.02 recombination.n.02
  reflection.n.02 rift.n.03 rustling.n.02 scene.n.02 shift.n.02 signaling.n.90 spike.n.05 thunder.n.02 torrent.n.02
  transcription.n.02 uptake.n.02 watershed.n.03
cues:
  case.n.01: { near: =study =example }
  degradation.n.90: { near: biology }
  deletion.n.02: { near: biology }
  release.n.03: { near: biology =gas =energy }
