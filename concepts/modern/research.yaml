# Terms of research papers.
concepts:
  p-value.n.90: { parent: probability.n.01, gloss: the probability of a result at least as extreme under the null hypothesis }
  cell_line.n.90: { parent: cell.n.02, gloss: a culture of cells that descend from one }
