# Senses that go together in set phrases.
fillers:
  break.v.05: { object: heart.n.01 }
  cancel.v.03: { object: order.n.13 }
  cash.v.01: { object: check.n.01 }
  claim.v.05: { object: life.n.08 }
  complete.v.01: { object: work.n.01 form.n.08 }
  complete.v.05: { object: form.n.08 }
  earn.v.02: { object: degree.n.03 }
  face.v.01: { object: charge.n.02 }
  go_down.v.02: { agent: sun.n.01 ship.n.01 }
  lead.v.01: { object: person.n.01 life.n.01 }
  miss.v.05: { object: point.n.03 }
  pass.v.05: { object: book.n.01 message.n.01 plate.n.04 bread.n.01 }
  restore.v.01: { object: artifact.n.01 order.n.03 }
  restore.v.05: { object: order.n.03 }
  save.v.03: { object: life.n.08 }
  strike.v.01: { object: match.n.01 balance.n.01 }
  turn_up.v.01: { object: volume.n.06 }
  win.v.01: { object: case.n.03 }
  work_out.v.06: { object: cost.n.01 price.n.02 total.n.02 }
  work_out.v.07: { object: problem.n.01 puzzle.n.02 }
  write.v.02: { object: check.n.01 }
