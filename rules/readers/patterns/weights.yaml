# How much each kind of evidence counts when wordings compete. Probabilities are natural logarithms.
weights:
  trigram: 1
  length: 1.5
  context: 0.3
  forward: 0.7
  backward: 0.5
  forwardWords: 0.3
  backwardWords: 0.5
  rare: -0.5
  pattern: -0.3
  variables: 0
  adjacent: -0.5
  dropped: -2
  inserted: -0.5
  wrongForm: -2
  joined: -3
  inverted: -3
  dictionary: -4
  rank: -0.5
  skipped: -4
  example: 0
  kept: -1
  changed: -1
  distance: -0.3
  exampleWords: 0.3
  exampleInserted: -0.5
  exampleDropped: -0.5
# A word-level pattern is taken unless patterns of a higher level beat it by more than this.
wordLevelMargin: 1
# How many steps up the concept hierarchy a word may be from a variable's attribute.
distance: 8
