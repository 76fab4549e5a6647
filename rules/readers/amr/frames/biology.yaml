# Cell biology and the laboratory. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abrogate-01: abrogate.v.90; agent object instrument
  acetylate-01: acetylate.v.90; agent object instrument result
  assay-01: assay.v.01; agent object instrument
  attenuate-01: attenuate.v.90
  catalyze-01: catalyze.v.01
  cleave-01: cleave.v.90, cleavage.n.02; agent object goal
  coimmunoprecipitate-01: coimmunoprecipitate.v.90; agent object partner instrument source
  colocalize-01: colocalize.v.90; - agent place
  culture-01: culture.v.01, culture.n.04; agent object place
  deactivate-01: deactivate.v.90; agent object instrument
  dephosphorylate-01: dephosphorylate.v.90; agent object instrument result
  differentiate-101: differentiate.v.01; agent object source
  dimerize-01: dimerize.v.90; agent agent/object partner result
  dissociate-01: dissociate.v.90, dissociation.n.02; agent agent/object source
  downregulate-01: downregulate.v.90; agent object instrument
  elute-01: elute.v.90; agent object source instrument
  express-03: express.v.90, expression.n.07; agent object object place
  hydrolyze-01: hydrolyze.v.01; agent object instrument result
  immunize-01: immunize.v.01; agent object against.p
  immunoblot-01: immunoblot.v.90; agent object place instrument
  immunoprecipitate-01: immunoprecipitate.v.90; agent object source instrument
  incubate-01: incubate.v.01; agent object instrument
  knock-out-12: knock_out.v.90; agent place object
  localize-01: localize.v.90, localization.n.02; agent agent/object place
  lyse-01: lyse.v.90; agent object instrument result
  metastasize-101: metastasize.v.01; - agent goal
  methylate-01: methylate.v.90; agent object instrument result
  modulate-01: modulate.v.90, modulation.n.05; agent object source goal
  mutate-01: mutate.v.01, mutation.n.02; agent object goal source
  potentiate-01: potentiate.v.90; agent object instrument
  proliferate-01: proliferate.v.01, proliferation.n.01; agent
  purify-01: purify.v.90, purification.n.02; agent object source
  quantify-01: quantify.v.02; agent object complement
  replicate-01: replicate.v.02, replicate.v.03 if has ARG1(is act.n.02|cognition.n.01)
  secrete-01: secrete.v.01
  sequence-01: sequence.v.90
  synthesize-01: synthesize.v.02; agent object source
  transcribe-01: transcribe.v.02, transcribe.v.01 if not has ARG1(is gene.n.01|substance.n.07|molecule.n.01), transcription.n.02; agent object source goal
  transfect-01: transfect.v.90; agent object instrument
  translate-02: translate.v.01; agent object goal
  translocate-01: translocate.v.01; agent agent/object goal source
  ubiquitinate-01: ubiquitinate.v.90; agent object instrument result
  upregulate-01: upregulate.v.90; agent object instrument
  vaccinate-01: vaccinate.v.01; agent object against.p
