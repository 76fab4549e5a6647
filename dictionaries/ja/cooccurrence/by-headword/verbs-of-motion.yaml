# Words that English verbs of motion take with certain partners.
cooccurrence:
  object:
    ついていく@follow: person.n.01 animal.n.01
    出る@leave: structure.n.01 home.n.01*2
    乗る@mount: horse.n.01*2 bicycle.n.01*2
