# Relators: prepositional and connective meanings that no relation has. Each takes its noun or clause as `object`.
concepts:
  about.p.01: { gloss: on the subject of the object }
  above.p.01: { gloss: higher than the object }
  after.p.01: { gloss: later than the object }
  before.p.01: { gloss: ahead of the object in place or time }
  behind.p.01: { gloss: at the back of the object }
  under.p.01: { gloss: directly lower than the object }
  according_to.p.01: { gloss: as told by the object }
  across.p.01: { gloss: from one side of the object to the other }
  against.p.01: { gloss: in opposition to the object }
  along.p.01: { gloss: following the length of the object }
  among.p.01: { gloss: in the midst of the objects }
  around.p.01: { gloss: on all sides of the object }
  as.p.01: { gloss: in the role of the object }
  below.p.01: { gloss: lower than the object }
  besides.p.01: { gloss: in addition to the object }
  beyond.p.01: { gloss: on the far side of the object }
  by.p.01: { gloss: not later than the object }
  compared_with.p.01: { gloss: set beside the object }
  depending_on.p.01: { gloss: varying with the object }
  down.p.01: { gloss: to a lower part of the object }
  except.p.01: { gloss: leaving out the object }
  far_from.p.01: { gloss: at a great distance from the object }
  left_of.p.01: { gloss: on the left side of the object }
  right_of.p.01: { gloss: on the right side of the object }
  in_exchange_for.p.01: { gloss: as the price of the object }
  in_response_to.p.01: { gloss: as a reaction to the object }
  including.p.01: { gloss: with the object as a part }
  instead_of.p.01: { gloss: in place of the object }
  like.p.01: { gloss: in the way of the object }
  off.p.01: { gloss: away from the surface of the object }
  on_behalf_of.p.01: { gloss: as the representative of the object }
  opposite.p.01: { gloss: facing the object }
  outside.p.01: { gloss: not within the object }
  over.p.01: { gloss: covering or passing above the object }
  past.p.01: { gloss: by and beyond the object }
  per.p.01: { gloss: for each of the object }
  rather_than.p.01: { gloss: in preference to the object }
  regardless_of.p.01: { gloss: whatever the object is }
  such_as.p.01: { gloss: with the object as an example }
  thanks_to.p.01: { gloss: with the object to credit }
  throughout.p.01: { gloss: in every part of the object }
  toward.p.01: { gloss: in the direction of the object }
  unlike.p.01: { gloss: differently from the object }
  up.p.01: { gloss: to a higher part of the object }
  versus.p.01: { gloss: in contest with the object }
  within.p.01: { gloss: inside the limits of the object }
  without.p.01: { gloss: lacking the object }
  ago.p.01: { gloss: the object's length of time before now }
  as_if.p.01: { gloss: in the way that would fit the object being true }
  as_long_as.p.01: { gloss: on the lasting condition of the object }
  as_soon_as.p.01: { gloss: directly after the object }
  even_if.p.01: { gloss: whether or not the object holds }
  in_case.p.01: { gloss: against the chance of the object }
  unless.p.01: { gloss: if the object does not hold }
  whenever.p.01: { gloss: each time that the object holds }
  whereas.p.01: { gloss: in contrast with the object }
