# Terms of research papers.
words:
  p-value.n.90: p値/ぴーち
  cell_line.n.90: 細胞株/さいぼうかぶ
  millimolar.n.90: ミリモーラー unit
  micromolar.n.90: マイクロモーラー unit
  nanomolar.n.90: ナノモーラー unit
