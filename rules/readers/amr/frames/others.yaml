# Frames that are nouns, adverbs or built-in concepts. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accord-03: accord.n.02; possessor about partner
  advantage-01: advantage.n.01; - possessor beneficiary
  affair-01: affair.n.02; possessor partner
  affair-02: affair.n.01; - possessor about
  ah-01: ah
  appointment-02: appointment.n.02; possessor partner
  be-02: exist; - object
  be-located-at-91: exist
  blow-14: blow.n.01; possessor goal
  break-19: break.n.05; possessor source purpose
  break-through-26: breakthrough.n.02; possessor about
  byline-91: credit.n
  caravan-01: caravan.n.01; possessor possessor
  case-03: argument.n.01; possessor content against.p
  case-04: case.n.01; - possessor
  chance-02: chance.n.04; possessor content
  condition-01: condition.n.01; - possessor possessor
  contest-02: contest.n.01; possessor partner about
  conviction-02: conviction.n.01; possessor content about
  coup-01: coup.n.01; possessor against.p
  crime-02: crime.n.01; possessor possessor against.p
  damages-02: damages.n.01; source content recipient cause
  deal-03: deal.n.01; - possessor
  dialogue-01: dialogue.n.01; possessor about partner
  excuse-02: excuse.n.01; possessor purpose content recipient
  force-04: force.n.02; possessor goal
  get-02: have; agent object
  have-03: have; agent object
  have-degree-91: degree.n
  have-org-role-91: member.n
  have-part-91: have; - agent object
  have-quant-91: amount.n
  have-rel-role-91: relative.n
  hearing-02: hearing.n.01; possessor object about
  hyperlink-91: link.n
  impression-03: impression.n.01; possessor content
  issue-02: issue.n.01; theme beneficiary
  measure-02: measure.n.01; possessor purpose against.p
  mission-01: mission.n.02; possessor purpose
  movement-07: movement.n.04; possessor purpose
  occasion-02: occasion.n.01; - possessor
  offense-02: attack.n.01; possessor against.p
  outbreak-29: outbreak.n.01; - possessor place
  point-04: point.n.03; possessor content
  policy-01: policy.n.01; possessor content about
  position-02: position.n.03; possessor about content
  precaution-02: precaution.n.01; possessor content purpose against.p
  price-01: price.n.02; - possessor degree
  proceeding-02: proceeding.n.01; - possessor about
  process-02: process.n.01; possessor possessor
  prospect-02: prospect.n.01; possessor content
  publication-91: publication.n
  race-02: race.n.02; possessor partner purpose
  rate-entity-91: rate.n
  recession-02: recession.n.01; - possessor
  relation-03: relation.n.01; possessor modifier partner
  request-confirmation-91: really.r
  request-response-91: well.r
  revolution-03: revolution.n.02; possessor against.p
  right-05: right.n.01; - possessor purpose
  round-05: round.n; - possessor
  rumor-01: rumor.n.01; possessor content
  sanction-02: sanction.n.02; source against.p instrument
  service-05: service.n.01; possessor possessor
  show-04: show.n.03; possessor modifier
  size-01: size.n.01; - possessor degree
  stand-11: stance.n.02; possessor modifier about
  street-address-91: address.n
  take-34: view.n.01; possessor content about
  tear-03: tear.n.01; - possessor
  trend-01: trend.n; - possessor content
  trip-03: trip.n.01; possessor goal source
  type-03: type.n.01; - possessor possessor
  war-01: war.n.01; possessor partner/possessor about
  word-01: word.n.01; possessor possessor
  work-12: work.n.02; possessor possessor
