# Words that English verbs of contact take with certain partners.
cooccurrence:
  object:
    ふさぐ@block: way.n.06 view.n.01*2 view.n.02*2 entrance.n.01*2
    積む@load: conveyance.n.03 cargo.n.01*2 box.n.01*2 luggage.n.01*2
    置く@set: artifact.n.01
    縛る@tie: person.n.01 hand.n.01*2
