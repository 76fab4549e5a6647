# Cell biology and the laboratory.
concepts:
  phosphorylate.v.90: { parent: change.v.01, traits: transitive, gloss: "add a phosphate group to a molecule" }
  phosphorylation.n.90: { parent: organic_process.n.01, gloss: what the verb phosphorylate names }
  dephosphorylate.v.90: { parent: change.v.01, traits: transitive, gloss: "take a phosphate group from a molecule" }
  dephosphorylation.n.90: { parent: organic_process.n.01, gloss: what the verb dephosphorylate names }
  methylate.v.90: { parent: change.v.01, traits: transitive, gloss: "add a methyl group to a molecule" }
  methylation.n.90: { parent: organic_process.n.01, gloss: what the verb methylate names }
  acetylate.v.90: { parent: change.v.01, traits: transitive, gloss: "add an acetyl group to a molecule" }
  acetylation.n.90: { parent: organic_process.n.01, gloss: what the verb acetylate names }
  ubiquitinate.v.90: { parent: change.v.01, traits: transitive, gloss: "attach ubiquitin to a protein" }
  ubiquitination.n.90: { parent: organic_process.n.01, gloss: what the verb ubiquitinate names }
  transfect.v.90: { parent: change.v.01, traits: transitive, gloss: "bring foreign nucleic acid into a cell" }
  transfection.n.90: { parent: organic_process.n.01, gloss: what the verb transfect names }
  upregulate.v.90: { parent: increase.v.02, traits: transitive, gloss: "raise the activity of a gene or protein" }
  upregulation.n.90: { parent: organic_process.n.01, gloss: what the verb upregulate names }
  downregulate.v.90: { parent: decrease.v.02, traits: transitive, gloss: "lower the activity of a gene or protein" }
  downregulation.n.90: { parent: organic_process.n.01, gloss: what the verb downregulate names }
  express.v.90: { parent: produce.v.01, traits: transitive, gloss: "make the product of a gene" }
  expression.n.90: { parent: organic_process.n.01, gloss: what the verb express names }
  overexpress.v.90: { parent: produce.v.01, traits: transitive, gloss: "make too much of the product of a gene" }
  overexpression.n.90: { parent: organic_process.n.01, gloss: what the verb overexpress names }
  immunoprecipitate.v.90: { parent: separate.v.02, traits: transitive, gloss: "draw an antigen out of a solution with an antibody" }
  immunoprecipitation.n.90: { parent: organic_process.n.01, gloss: what the verb immunoprecipitate names }
  coimmunoprecipitate.v.90: { parent: separate.v.02, traits: transitive, gloss: "draw bound proteins out of a solution with one antibody" }
  coimmunoprecipitation.n.90: { parent: organic_process.n.01, gloss: what the verb coimmunoprecipitate names }
  immunoblot.v.90: { parent: detect.v.01, traits: transitive, gloss: "detect proteins on a membrane with antibodies" }
  immunoblot.n.90: { parent: organic_process.n.01, gloss: what the verb immunoblot names }
  dimerize.v.90: { parent: change.v.02, traits: transitive intransitive, gloss: "join into a pair of molecules" }
  dimerization.n.90: { parent: organic_process.n.01, gloss: what the verb dimerize names }
  lyse.v.90: { parent: destroy.v.02, traits: transitive, gloss: "break the membrane of a cell" }
  modulate.v.90: { parent: adjust.v.01, traits: transitive, gloss: "change the strength of a process" }
  modulation.n.90: { parent: organic_process.n.01, gloss: what the verb modulate names }
  abrogate.v.90: { parent: prevent.v.01, traits: transitive, gloss: "do away with an effect" }
  attenuate.v.90: { parent: weaken.v.01, traits: transitive, gloss: "lessen an effect" }
  localize.v.90: { parent: be.v.03, traits: intransitive, gloss: "be found in one part of a cell or body" }
  localization.n.90: { parent: organic_process.n.01, gloss: what the verb localize names }
  colocalize.v.90: { parent: be.v.03, traits: intransitive, gloss: "be found together in one part of a cell" }
  colocalization.n.90: { parent: organic_process.n.01, gloss: what the verb colocalize names }
  cleave.v.90: { parent: separate.v.02, traits: transitive, gloss: "split a molecule" }
  cleavage.n.90: { parent: organic_process.n.01, gloss: what the verb cleave names }
  purify.v.90: { parent: separate.v.02, traits: transitive, gloss: "free a substance from all others" }
  purification.n.90: { parent: organic_process.n.01, gloss: what the verb purify names }
  elute.v.90: { parent: separate.v.02, traits: transitive, gloss: "wash a substance out with a solvent" }
  knock_out.v.90: { parent: disable.v.01, traits: transitive, gloss: "make a gene inoperative" }
  dissociate.v.90: { parent: separate.v.02, traits: transitive intransitive, gloss: "come apart, of bound molecules" }
  dissociation.n.90: { parent: organic_process.n.01, gloss: what the verb dissociate names }
  deactivate.v.90: { parent: disable.v.01, traits: transitive, gloss: "make inactive" }
  potentiate.v.90: { parent: strengthen.v.01, traits: transitive, gloss: "increase an effect" }
  sequence.v.90: { parent: analyze.v.02, traits: transitive, gloss: "find the order of the units of a gene or protein" }
  mediate.v.90: { parent: cause.v.01, traits: transitive, gloss: "be the means by which a process happens" }
