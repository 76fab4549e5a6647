# How much each kind of evidence counts when wordings compete. Probabilities are natural logarithms.
weights:
  # For each word
  trigram: 1
  length: 3.7 # offsets what the trigram model charges for a word
  context: 1.05 # how likely the word is, given the whole Japanese sentence
  # For each learned phrase pattern
  pattern: 0.2
  forward: 1.1 # the English given the Japanese
  backward: 0.35
  forwardWords: 0.05 # the same, word by word
  backwardWords: 0.2
  rare: -0.1 # one over its count
  variables: -0.25
  adjacent: -0.7 # two variables with nothing between them
  strayStop: -6 # an English stop with no Japanese one
  dropped: -2 # a Japanese content word with no counterpart
  inserted: -0.5 # an English one
  # For a learned word-level pattern
  example: -0.3
  kept: -2.5 # a variable that matches the word it was made from
  changed: 0.6 # one that matches another word, whose own evidence is added
  distance: -0.45 # each step in the concept hierarchy
  exampleWords: 0.1
  exampleDropped: -0.6
  exampleInserted: -1.3
  # Where patterns do not reach
  wrongForm: -2.7 # a verb where a form of it was not asked for, or the reverse
  joined: -4.2 # two pieces side by side
  inverted: -2.4 # the same, in the other order
  skipped: -4.2 # a particle or ending left unsaid
  dictionary: -3.8 # a word from the dictionaries
  rank: -0.5 # its place there
  bareNoun: -2 # a countable noun from there, with no article
# With a large memory, a learned word-level pattern is taken if the higher levels give the same words, or if it beats
# them by this much. Where they disagree it is no more often right than they are.
wordLevelLead: 4
# How many steps up the concept hierarchy a word may be from a variable's attribute.
distance: 8
