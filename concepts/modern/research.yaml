# Terms of research papers.
concepts:
  p-value.n.90: { parent: probability.n.01, gloss: the probability of a result at least as extreme under the null hypothesis }
  cell_line.n.90: { parent: cell.n.02, gloss: a culture of cells that descend from one }
  millimolar.n.90: { parent: unit_of_measurement.n.01, gloss: a concentration of a thousandth of a mole per litre }
  micromolar.n.90: { parent: unit_of_measurement.n.01, gloss: a concentration of a millionth of a mole per litre }
  nanomolar.n.90: { parent: unit_of_measurement.n.01, gloss: a concentration of a billionth of a mole per litre }
