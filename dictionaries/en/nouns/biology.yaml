# Processes of cell biology, which are not counted.
classes:
  mass: >
    phosphorylation.n.90 dephosphorylation.n.90 methylation.n.90 acetylation.n.90 ubiquitination.n.90 transfection.n.90
    upregulation.n.90 downregulation.n.90 expression.n.90 overexpression.n.90 immunoprecipitation.n.90
    coimmunoprecipitation.n.90 dimerization.n.90 modulation.n.90 localization.n.90 colocalization.n.90 cleavage.n.90
    purification.n.90 dissociation.n.90
