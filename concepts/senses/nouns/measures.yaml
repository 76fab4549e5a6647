# The senses of nouns for money, time and measures: which is the everyday one, and what tells them apart.
everyday: >-
  ampere.n.02 bailout.n.90 bargain.n.02 billion.n.03 bond.n.03 charge.n.03 christmas.n.02 credit.n.02 deposit.n.04
  end.n.02 endowment.n.02 equity.n.02 eve.n.02 figure.n.03 finish.n.02 fortune.n.02 holiday.n.02 inheritance.n.02
  intermission.n.02 kinship.n.02 metric.n.03 mortality.n.02 nautical_mile.n.02 newton.n.02 nineties.n.02 opposite.n.02
  orientation.n.03 ounce.n.02 partnership.n.02 payroll.n.02 peso.n.03 pinch.n.03 plenty.n.02 population.n.04
  present.n.02 price.n.02 probation.n.02 quota.n.02 reign.n.02 repayment.n.02 reserve.n.02 reward.n.02 round.n.07
  ruble.n.02 rupee.n.06 scale.n.02 score.n.03 season.n.02 session.n.90 share.n.02 south.n.03 time.n.02 today.n.02
  trillion.n.03 west.n.02 years.n.02 yen.n.02 zero.n.02
cues:
  balance.n.06: { near: =account =bank =card =pay }
  capacity.n.03: { near: computing =battery =tank =storage }
  custom.n.03: { attribute: plural }
  function.n.01: { near: =argument =return =call =variable }
  prevalence.n.02: { near: medicine }
  volume.n.01: { near: =cube =sphere =mass =liquid }
