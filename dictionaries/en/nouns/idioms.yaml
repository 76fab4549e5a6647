# Nouns with a habit of their own in a phrase.
classes:
  # A label after it takes the place of an article: "room B".
  labelled: >
    annex.n apartment.n appendix.n article.n block.n build.n building.n chapter.n class.n clause.n column.n drive.n error.n
    exhibit.n figure.n flight.n gate.n grade.n group.n item.n level.n line.n model.n option.n order.n page.n paragraph.n
    part.n phase.n plan.n platform.n port.n room.n route.n row.n seat.n section.n size.n step.n table.n terminal.n ticket.n
    type.n version.n vitamin.n zone.n
  # A point on a scale: "at 100 degrees", "at a low price".
  scale-point: >
    age.n altitude.n cost.n degree.n depth.n discount.n distance.n expense.n frequency.n pace.n pressure.n price.n rate.n
    risk.n speed.n temperature.n velocity.n voltage.n
  # A channel, with no article: "by phone".
  channel: >
    air.n card.n cash.n check.n cheque.n courier.n credit_card.n debit_card.n fax.n hand.n land.n machine.n mail.n phone.n
    post.n radio.n rail.n road.n sea.n telephone.n
  # A share of what follows "of".
  share: >
    amount.n fraction.n half.n majority.n minority.n number.n percent.n percentage.n portion.n proportion.n quarter.n rest.n
    third.n
  # Its whole follows "of", and is never a genitive.
  of-whole: majority.n member.n part.n remainder.n rest.n
  # It has no plural in any sense.
  never-plural: >
    advice.n baggage.n clothing.n equipment.n evidence.n feedback.n furniture.n garbage.n hardware.n homework.n information.n
    knowledge.n luggage.n machinery.n music.n progress.n research.n scenery.n software.n traffic.n
  plural-only: talks.n
  mass: balderdash.n downtime.n midair.n inactivity.n uptime.n
words:
  moon.n.01: moon the place=on
  degree_celsius.n.01: degree_Celsius plural=degrees_Celsius scale-point
  degree_fahrenheit.n.01: degree_Fahrenheit plural=degrees_Fahrenheit scale-point
  millimolar.n.90: millimolar plural=millimolar scale-point
  micromolar.n.90: micromolar plural=micromolar scale-point
  nanomolar.n.90: nanomolar plural=nanomolar scale-point
