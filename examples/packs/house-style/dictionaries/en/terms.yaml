# The words that this house prefers.
words:
  letter.n.01: note
