# Adverbs of several words.
words:
  in_the_air.r.01: 空中に/くうちゅうに
