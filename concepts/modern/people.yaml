# Family and occupations: added senses and everyday readings.
concepts:
  coworker.n.90: {parent: colleague.n.01, gloss: a person one works with}
  taxi_driver.n.90: {parent: driver.n.01, gloss: a person who drives a taxi for a living}
  office_worker.n.90: {parent: employee.n.01, gloss: a person employed in a company's office}
  older_brother.n.90: {parent: brother.n.01, gloss: a brother born before oneself}
  younger_brother.n.90: {parent: brother.n.01, gloss: a brother born after oneself}
  older_sister.n.90: {parent: sister.n.01, gloss: a sister born before oneself}
  younger_sister.n.90: {parent: sister.n.01, gloss: a sister born after oneself}
everyday:
  - big_brother.n.02
  - girlfriend.n.02
  - cashier.n.02
  - barber.n.02
  - mechanic.n.02
  - shepherd.n.02
  - announcer.n.02
  - clown.n.02
