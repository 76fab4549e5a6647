# Words that English verbs of perception take with certain partners.
cooccurrence:
  object:
    展示する@exhibit: artifact.n.01
