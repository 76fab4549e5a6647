# Words that English verbs of possession take with certain partners.
cooccurrence:
  object:
    与える@give: >-
      attribute.n.02 cognition.n.01 feeling.n.01 power.n.01*2 chance.n.01*2 opportunity.n.01*2 right.n.01*2
      impression.n.01*2 permission.n.01*2
    保護する@preserve: environment.n.01*2 forest.n.01*2 nature.n.03*2
