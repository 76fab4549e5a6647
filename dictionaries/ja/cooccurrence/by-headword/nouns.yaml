# Words that English nouns take with certain partners.
cooccurrence:
  modifier:
    釈放@release: prisoner.n.01*2 hostage.n.01*2
  possessor:
    釈放@release: prisoner.n.01*2 hostage.n.01*2
