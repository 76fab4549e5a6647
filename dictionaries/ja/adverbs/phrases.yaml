# Adverbs of several words.
words:
  at_worst.r.01: 最悪でも/さいあくでも
  in_the_air.r.01: 空中に/くうちゅうに
