# Cities, states and regions.
words:
  far_east.n.01: 極東/きょくとう
  west.n.01: 西洋/せいよう
