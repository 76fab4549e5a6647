# The senses of nouns for money, time and measures: which is the everyday one, and what tells them apart.
concepts:
  birth_date.n.90: { parent: date.n.01 }
  blood_donation.n.90: { parent: donation.n.01 }
  business_hour.n.90: { parent: hour.n.01 }
  cell_cycle.n.90: { parent: cycle.n.01 }
  consumer_price.n.90: { parent: price.n.02 }
  consumption_tax.n.90: { parent: tax.n.01 }
  corporate_tax.n.90: { parent: tax.n.01 }
  domain.n.90: { parent: part.n.01, gloss: "a distinct region of a protein, or a named part of a network" }
  early_morning.n.90: { parent: morning.n.01 }
  error_rate.n.90: { parent: rate.n.01 }
  expiration_date.n.90: { parent: date.n.01 }
  flat_rate.n.90: { parent: rate.n.01 }
  foreign_currency.n.90: { parent: currency.n.01 }
  hair_loss.n.90: { parent: loss.n.01 }
  high_speed.n.90: { parent: speed.n.01 }
  household_income.n.90: { parent: income.n.01 }
  human_resource.n.90: { parent: resource.n.01 }
  job_loss.n.90: { parent: loss.n.01 }
  labor_cost.n.90: { parent: cost.n.01 }
  land_price.n.90: { parent: price.n.02 }
  large_scale.n.90: { parent: scale.n.02 }
  late_night.n.90: { parent: night.n.01 }
  literacy_rate.n.90: { parent: rate.n.01 }
  living_cost.n.90: { parent: cost.n.01 }
  long_term.n.90: { parent: term.n.02 }
  lunch_hour.n.90: { parent: hour.n.01 }
  market_share.n.90: { parent: share.n.01 }
  maternity_leave.n.90: { parent: leave.n.01 }
  membership_fee.n.90: { parent: fee.n.01 }
  money.n.90: { parent: money.n.01, gloss: money for a purpose }
  national_security.n.90: { parent: security.n.02 }
  offering.n.90: { parent: contribution.n.02, gloss: something offered to a god }
  office_hour.n.90: { parent: hour.n.01 }
  power_supply.n.90: { parent: supply.n.01 }
  previous_year.n.90: { parent: year.n.01 }
  registration_fee.n.90: { parent: fee.n.01 }
  regular_season.n.90: { parent: season.n.01 }
  residue.n.90: { parent: part.n.01, gloss: one unit in a chain molecule }
  sanctuary.n.90: { parent: reserve.n.04, gloss: an area where wildlife is protected }
  school_fee.n.90: { parent: fee.n.01 }
  sexual_orientation.n.90: { parent: orientation.n.03 }
  share_price.n.90: { parent: price.n.02 }
  short_term.n.90: { parent: term.n.02 }
  stationery.n.90: { parent: supply.n.01, gloss: paper and things to write with }
  stock_price.n.90: { parent: price.n.02 }
  student_loan.n.90: { parent: loan.n.01 }
  summer_holiday.n.90: { parent: holiday.n.02 }
  survival_rate.n.90: { parent: rate.n.01 }
  term.n.90: { parent: term.n.02, gloss: the time for which an office is held }
  tie.n.90: { parent: relationship.n.01, gloss: a bond of affection }
  total_cost.n.90: { parent: cost.n.01 }
  wages.n.90: { parent: wage.n.01, gloss: pay for work }
  weight_gain.n.90: { parent: gain.n.01 }
  whole_day.n.90: { parent: day.n.01 }
  wind_speed.n.90: { parent: speed.n.01 }
  winter_vacation.n.90: { parent: vacation.n.01 }
  working_hour.n.90: { parent: hour.n.01 }
everyday: >-
  ampere.n.02 bailout.n.90 bargain.n.02 billion.n.03 bond.n.03 charge.n.03 christmas.n.02 credit.n.02 deposit.n.04
  end.n.02 endowment.n.02 equity.n.02 eve.n.02 figure.n.03 finish.n.02 fortune.n.02 holiday.n.02 inheritance.n.02
  intermission.n.02 kinship.n.02 metric.n.03 mortality.n.02 nautical_mile.n.02 newton.n.02 nineties.n.02 opposite.n.02
  orientation.n.03 ounce.n.02 partnership.n.02 payroll.n.02 peso.n.03 pinch.n.03 plenty.n.02 population.n.04
  present.n.02 price.n.02 probation.n.02 quota.n.02 reign.n.02 repayment.n.02 reserve.n.02 reward.n.02 round.n.07
  ruble.n.02 rupee.n.06 scale.n.02 score.n.03 season.n.02 session.n.90 share.n.02 south.n.03 stationery.n.90
  summer_vacation.n.90 time.n.02 today.n.02 trillion.n.03 wages.n.90 west.n.02 years.n.02 yen.n.02 zero.n.02
cues:
  admission.n.03: { object-of: =pay =charge }
  age.n.02: { modifier: =digital =modern =bronze =iron =information =later =earlier =ancient, possessor: =reason =discovery =exploration }
  association.n.06: { modifier: =significant =strong, near: medicine biology }
  bag.n.05: { modifier: =rice =flour =sugar =trash =garbage =shopping }
  balance.n.06: { near: =account =bank =card =pay }
  barrel.n.05: { quantity: any }
  bill.n.03: { modifier: =dollar }
  bond.n.02: { modifier: =corporate, object-of: =issue =buy =sell, near: finance, modifier-of: =market =yield =price }
  capacity.n.03: { near: computing =battery =tank =storage }
  capital.n.01:
    modifier: =foreign =private =venture =human
    object-of: =raise =invest
    modifier-of: =market =investment =flow =expenditure =spending =cost
  change.n.05: { object-of: =keep }
  change.n.08: { modifier: =loose =spare }
  check.n.01: { object-of: =write =cash =sign =deposit }
  content.n.03: { modifier: =fat =sugar =water =protein =alcohol =salt =high =low substance.n.01 }
  control.n.02: { near: biology computing, modifier: =automatic =temperature =weather, object-of: =lose }
  custom.n.03: { attribute: plural }
  date.n.01: { possessor: =letter }
  date.n.05: { near: =fossil }
  day.n.06: { modifier: =old =modern }
  degree.n.04: { quantity: any }
  deposit.n.04: { modifier: =gold =mineral =oil =ore =coal }
  domain.n.90: { near: biology computing }
  factor.n.03: { modifier: =prime }
  fall.n.01: { possessor: =government =regime =empire =wall =communism }
  foot.n.02: { quantity: any }
  function.n.01: { near: =argument =return =call =variable }
  interest.n.04: { object-of: =pay =charge =earn, modifier: =compound =annual, near: =loan =debt }
  land.n.01: { modifier-of: =reform =use }
  life.n.05: { modifier: =battery =shelf, object-of: =extend =prolong, possessor: sovereign.n.01 creator.n.02 scientist.n.01 }
  link.n.01: { modifier: =close =direct =strong =causal }
  majority.n.02: { near: politics }
  margin.n.04: { modifier: =gross }
  money.n.90: { object-of: =raise, modifier-of: =flow =management }
  note.n.06: { modifier: =pound =euro }
  output.n.04: { modifier: =industrial =oil =agricultural =economic =annual }
  population.n.04: { possessor: =city =country =world =town }
  prevalence.n.02: { near: medicine }
  property.n.01: { modifier-of: =market =price =developer }
  quarter.n.06: { near: finance =profit =sale =revenue }
  relief.n.03: { modifier: =debt =tax }
  residue.n.90: { near: biology }
  return.n.06: { modifier: =high =annual =investment }
  round.n.02: { near: sport }
  sanctuary.n.90: { modifier: =wildlife =bird }
  season.n.01: { near: sport, modifier: =holiday =flu =tourist =baseball =football =hunting }
  security.n.04: { object-of: =trade =buy =sell =issue }
  share.n.01: { modifier: =large }
  shift.n.03: { modifier: =night =day, object-of: =work }
  spray.n.02: { near: =fountain =sea =wave }
  store.n.02: { modifier: =iron =fat =energy =glycogen }
  sum.n.01: { modifier: =large =small =huge, object-of: =pay }
  term.n.02: { modifier: =fixed }
  term.n.90: { modifier: =first =second =presidential, object-of: =serve, near: =president =senator =mayor }
  tie.n.90: { near: =friend =love }
  unit.n.01: { modifier: =basic }
  volume.n.01: { near: =cube =sphere =mass =liquid }
  yard.n.01: { quantity: any }
  yield.n.02: { near: =bond }
