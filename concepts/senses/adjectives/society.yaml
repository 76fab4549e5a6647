# The senses of adjectives of society: which is the everyday one, and what tells them apart.
concepts:
  arab.a.90: { gloss: of the Arabs or their countries }
  default.a.90: { gloss: used when nothing else is chosen }
  mainstream.a.90: { gloss: belonging to the prevailing trend }
  offline.a.90: { gloss: not connected to a computer network }
  vegetarian.a.90: { gloss: eating or containing no meat }
everyday: >-
  acid.a.03 allied.a.02 allowable.a.02 analytic.a.02 anemic.a.02 armoured.a.02 autonomous.a.03 bronze.a.02 civil.a.04
  classified.a.02 competitive.a.02 complimentary.a.02 confidential.a.02 confirmed.a.02 constitutional.a.02 costly.a.02
  criminal.a.03 digital.a.03 editorial.a.02 extravagant.a.02 factual.a.02 fleshy.a.02 floral.a.02 foreign.a.02
  graphic.a.03 gregarious.a.02 gymnastic.a.02 haunted.a.03 humane.a.02 illicit.a.02 informal.a.02 innate.a.03
  institutionalised.a.02 institutionalized.a.02 legal.a.02 liberal.a.02 manual.a.02 military.a.02 off-line.a.02
  on-line.a.02 online.a.02 oral.a.02 orthodox.a.02 parental.a.02 paternal.a.02 poor.a.02 recognised.a.02 registered.a.02
  secular.a.02 sold-out.a.02 sporting.a.02 stellar.a.02 tame.a.03 unauthorized.a.02 union.a.02 unlawful.a.02
  unqualified.a.02 vocal.a.03 wrongful.a.02
fillers:
  atomic.a.02: { theme: bomb.n.01 }
  biological.a.02: { theme: parent.n.01 }
  casual.a.03: { theme: clothing.n.01 }
  charitable.a.02: { theme: person.n.01 }
  classical.a.06: { theme: music.n.01 }
  competitive.a.02: { theme: price.n.02 product.n.01 }
  connected.a.05: { theme: device.n.01 }
  domestic.a.03: { theme: violence.n.01 }
  domestic.a.04: { theme: animal.n.01 }
  domestic.a.05: { theme: car.n.01 wine.n.01 }
  dominant.a.02: { theme: gene.n.01 }
  economical.a.03: { theme: person.n.01 }
  english.a.02: { theme: word.n.01 book.n.01 sentence.n.01 teacher.n.01 grammar.n.01 dictionary.n.01 }
  free.a.03: { theme: ticket.n.01 food.n.01 beverage.n.01 software.n.01 sample.n.01 meal.n.01 }
  guilty.a.02: { theme: feeling.n.01 look.n.01 }
  independent.a.04: { theme: candidate.n.01 }
  informal.a.02: { theme: meeting.n.01 talk.n.01 }
  legal.a.02: { theme: problem.n.01 action.n.01 advice.n.01 responsibility.n.01 }
  musical.a.02: { theme: person.n.01 }
  native.a.02: { theme: country.n.01 town.n.01 }
  neutral.a.03: { theme: country.n.01 }
  nuclear.a.02: { theme: energy.n.01 power_station.n.01 reactor.n.02 }
  outstanding.a.03: { theme: debt.n.02 }
  peaceful.a.02: { theme: protest.n.01 demonstration.n.03 solution.n.02 }
  poor.a.02: { theme: person.n.01 family.n.01 country.n.01 }
  poor.a.04: { theme: quality.n.02 health.n.02 performance.n.03 result.n.01 eyesight.n.01 }
  progressive.a.03: { theme: tax.n.01 }
  progressive.a.06: { theme: disease.n.01 }
  related.a.02: { theme: person.n.01 }
  religious.a.02: { theme: person.n.01 }
  rich.a.01: { theme: person.n.01 family.n.01 country.n.01 }
  sensitive.a.05: { theme: information.n.01 document.n.01 }
  single.a.04: { theme: person.n.01 }
  smart.a.07: { theme: device.n.01 }
  social.a.02: { theme: animal.n.01 }
  technical.a.02: { theme: term.n.01 knowledge.n.01 }
  unpaid.a.02: { theme: work.n.01 job.n.01 leave.n.01 }
  vocal.a.03: { theme: critic.n.01 opponent.n.01 }
cues:
  diplomatic.a.01: { theme: =effort =channel =negotiation }
  domestic.a.02: { theme: =life =work =chore }
  foreign.a.02: { theme: =market =travel =investment }
  free.a.03: { theme: =ticket =sample =admission =meal =service =software =drink }
  genetic.a.02: { theme: =mutation =test =analysis }
  gold.a.01: { theme: artifact.n.01 =price }
  guilty.a.02: { theme: =feeling =look =conscience }
  independent.a.01: { theme: =investigation =analysis }
  independent.a.04: { theme: =candidate }
  innocent.a.01: { theme: =civilian =victim =people =bystander }
  legal.a.01: { theme: =immigrant =drug }
  legal.a.02: { theme: =problem }
  national.a.03: { theme: =survey }
  national.a.06: { theme: =hero }
  native.a.01: { theme: =town =village =species =plant }
  oral.a.01: { theme: =agreement =exam =report }
  outstanding.a.03: { theme: =debt }
  peaceful.a.02: { theme: =protest =solution =demonstration =transition =use =mean }
  political.a.03:
    theme: >-
      =system =leader =situation =career =activity =reform =power =crisis =issue =problem =process =movement =philosophy
      =history =organization =asylum
  poor.a.02: { theme: =driver =singer =swimmer =soil =man =woman =family =people =farmer =excuse }
  poor.a.04: { theme: =quality =performance =result =condition =prognosis =weather =memory =eyesight =visibility intangible }
  private.a.02: { theme: =conversation =matter }
  public.a.02: { theme: =fund =institution }
  religious.a.01: { theme: =group =leader =ceremony =education =organization }
  rich.a.01: { theme: =color =voice }
  rich.a.02: { theme: =resource =source substance.n.01 }
  sensitive.a.05: { theme: =information =data =document }
  single.a.04: { theme: adult.n.01 =man =woman }
  social.a.01:
    theme: >-
      =problem =system =structure =movement =life =change =policy =class =science =welfare =environment =order
      =phenomenon =reform
  technical.a.01: { theme: =support =cooperation }
  vocal.a.01: { theme: =cord =range, modifier-of: any }
