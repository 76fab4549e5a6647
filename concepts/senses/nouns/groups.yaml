# The senses of nouns for groups: which is the everyday one, and what tells them apart.
concepts:
  armed_force.n.90: { parent: force.n.05 }
  border_guard.n.90: { parent: guard.n.06 }
  central_government.n.90: { parent: government.n.01 }
  civil_society.n.90: { parent: society.n.01 }
  defense_ministry.n.90: { parent: ministry.n.03 }
  developed_country.n.90: { parent: country.n.01 }
  district_court.n.90: { parent: court.n.01 }
  editorial_board.n.90: { parent: board.n.01 }
  fan_club.n.90: { parent: club.n.02 }
  feed.n.90: { parent: data.n.01, gloss: a stream of new posts }
  finance_ministry.n.90: { parent: ministry.n.03 }
  fishing_industry.n.90: { parent: industry.n.01 }
  foreign_ministry.n.90: { parent: ministry.n.03 }
  home_country.n.90: { parent: country.n.01 }
  interior_ministry.n.90: { parent: ministry.n.03 }
  international_community.n.90: { parent: community.n.01 }
  large_company.n.90: { parent: company.n.01 }
  medical_team.n.90: { parent: team.n.01 }
  member_country.n.90: { parent: country.n.01 }
  member_state.n.90: { parent: state.n.03 }
  national_team.n.90: { parent: team.n.01 }
  native_people.n.90: { parent: people.n.01 }
  neighboring_country.n.90: { parent: country.n.01 }
  old_people.n.90: { parent: people.n.01 }
  opposition.n.90: { parent: party.n.01, gloss: the parties that are not in government }
  opposition_party.n.90: { parent: party.n.01 }
  parent_company.n.90: { parent: company.n.01 }
  pathway.n.90: { parent: series.n.01, gloss: a chain of reactions or steps that leads to a result }
  prime_ministry.n.90: { parent: ministry.n.03 }
  private_sector.n.90: { parent: sector.n.02 }
  public_sector.n.90: { parent: sector.n.02 }
  rescue_team.n.90: { parent: team.n.01 }
  research_institute.n.90: { parent: institute.n.01 }
  ruling_party.n.90: { parent: party.n.01 }
  sequence.n.90: { parent: sequence.n.01, gloss: the order of the units in a gene or protein }
  signaling_pathway.n.90: { parent: pathway.n.90 }
  social_network.n.90: { parent: network.n.01 }
  space_agency.n.90: { parent: agency.n.01 }
  young_people.n.90: { parent: people.n.01 }
everyday: >-
  academy.n.02 administration.n.02 affiliate.n.02 assembly.n.04 aviation.n.02 band.n.05 bank.n.02 batch.n.03
  bureaucracy.n.02 cabinet.n.02 carrier.n.05 cascade.n.02 caste.n.02 civilisation.n.03 class.n.02 clone.n.02 club.n.02
  cohort.n.03 college.n.02 commonwealth.n.02 conglomerate.n.02 corpus.n.02 couple.n.02 division.n.04 enterprise.n.02
  exhibition.n.02 faculty.n.02 fair.n.02 fleet.n.03 flock.n.02 folks.n.02 genus.n.02 judiciary.n.02 legion.n.03
  maker.n.03 ministry.n.03 organisation.n.02 pathway.n.90 percussion.n.03 phylum.n.02 quartet.n.02 reception.n.02
  repertory.n.02 royal_court.n.02 royalty.n.02 sector.n.02 segregation.n.02 seminary.n.02 squad.n.02 squadron.n.02
  swarm.n.02 task_force.n.02 treasury.n.02 young.n.09
cues:
  appointment.n.02: { near: =doctor =dentist =book =cancel, object-of: =make }
  band.n.01: { modifier: =robber =thief }
  board.n.01: { agent-of: =approve =decide =meet =vote, modifier: =advisory =executive =director }
  body.n.02: { modifier: =governing =regulatory =international =public =professional =independent }
  branch.n.01: { modifier: =local =regional =party }
  business.n.01: { modifier: =local =large =big =private }
  camp.n.04: { modifier: =rival =opposition }
  chain.n.04: { modifier: =hotel =restaurant =supermarket =store =retail =coffee }
  chamber.n.04: { modifier: =upper =lower }
  charity.n.01: { near: =donate =give }
  class.n.02: { modifier: =dance =cooking =yoga }
  column.n.03: { near: =row =table }
  community.n.02: { modifier: =online =immigrant }
  couple.n.01: { modifier: =young =gay }
  course.n.02: { possessor: disease.n.01 =event =history }
  court.n.03: { modifier: =royal =imperial, near: royalty =palace =revolution, possessor: =king =emperor }
  date.n.03: { modifier: =blind =romantic }
  defense.n.03: { near: sport }
  defense.n.07: { agent-of: =argue =claim }
  division.n.01: { near: military }
  feed.n.90: { near: computing =news }
  force.n.05: { attribute: plural, near: military }
  foundation.n.02: { modifier: =charitable =private, agent-of: =fund =donate =release =announce =publish }
  giant.n.03: { modifier: =tech =oil =retail =software =industry }
  grade.n.01: { modifier: =first =second =third =fifth =sixth }
  head.n.05: { possessor: =line =procession }
  home.n.08: { modifier-of: =use =education }
  house.n.05: { modifier: =upper =lower }
  interest.n.06: { modifier: =private =special =powerful }
  line.n.01: { object-of: =form =join, modifier: =long }
  living.n.02: { near: =dead =deceased }
  membership.n.01: { modifier-of: =number }
  movement.n.04:
    modifier: >-
      =political =social =labor =independence =peace =democracy =protest =reform =feminist =environmental =resistance
    object-of: =join =lead
  network.n.01: { modifier: =terror =terrorist =criminal }
  opposition.n.90: { agent-of: =say =tell =claim =accuse =demand =win, modifier-of: =leader =lawmaker =candidate }
  order.n.04: { modifier: =alphabetical =chronological =reverse =correct =numerical =random, object-of: =change, possessor: =word =event }
  party.n.01: { near: politics =minister =leader, modifier: =conservative =liberal =socialist =major, object-of: =found =join }
  people.n.02: { possessor: =country =nation }
  population.n.01: { modifier: =local =civilian, possessor: location.n.01, object-of: =evacuate =protect }
  population.n.02: { modifier: animal.n.01 }
  power.n.08: { modifier: =major =foreign =western =colonial =world =european }
  race.n.03: { near: =gender =religion =discrimination }
  range.n.06: { modifier: =price =age }
  ring.n.05: { modifier: =drug =spy =crime }
  section.n.12: { modifier: =sale }
  security.n.06: { modifier: =airport =tight, object-of: =tighten, modifier-of: =staff =camera }
  sequence.n.90: { near: biology }
  settlement.n.01: { modifier: =jewish =israeli, agent-of: =begin }
  settlement.n.02: { modifier: =ancient =small }
  society.n.02: { modifier: =royal =medical }
  solution.n.04: { modifier: =equation }
  state.n.03: { modifier-of: =fund =subsidy =control }
  state.n.04:
    modifier: =independent =sovereign =islamic =palestinian =jewish =modern =welfare =communist
    modifier-of: =secret =power =security
  strain.n.05: { modifier: =cannabis }
  strain.n.06: { near: biology }
  summit.n.03: { near: politics =leader =hold =attend =nation }
  table.n.01: { agent-of: =show =list =summarize, near: =column =data }
  unit.n.03: { near: military, modifier: =special =police =elite }
  variant.n.02: { near: biology }
  variety.n.03: { modifier: =new =rice =grape =wheat =apple, object-of: =grow =breed }
  wood.n.02: { attribute: plural }
