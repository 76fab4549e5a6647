version: 1
words:
  ねむねこ: snorkit
