# Words that English verbs of creation take with certain partners.
cooccurrence:
  object:
    作曲する@compose: music.n.01
