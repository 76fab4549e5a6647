# Words that English verbs of society take with certain partners.
cooccurrence:
  object:
    設立する@establish: organization.n.01
    結成する@form: organization.n.01
