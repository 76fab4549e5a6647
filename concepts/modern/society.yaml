# Law, politics, religion and the news: added senses and everyday readings.
concepts:
  bailout.n.90: {parent: aid.n.03, gloss: money given to save a business or country from collapse}
  outsourcing.n.90: {parent: commerce.n.01, gloss: having work done by an outside supplier}
  influencer.n.90: {parent: person.n.01, gloss: a person whose posts online sway many followers}
  media.n.90: {parent: medium.n.01, gloss: the press and broadcasters taken together}
  ceasefire.n.90: {parent: peace.n.01, gloss: an agreed halt to fighting}
  landmine.n.90: {parent: explosive_device.n.01, gloss: a bomb hidden in the ground}
  mass_media.n.90: {parent: medium.n.01, gloss: newspapers and broadcasters as a whole}
  fake_news.n.90: {parent: misinformation.n.01, gloss: false stories presented as news}
  renewable_energy.n.90: {parent: energy.n.01, gloss: energy from sources that do not run out}
everyday:
  - dictator.n.02
  - protester.n.02
  - assassination.n.02
  - censorship.n.02
  - harassment.n.02
  - infrastructure.n.02
  - nationality.n.02
  - islam.n.02
  - judaism.n.02
  - deport.v.03
  - impeach.v.02
  - famine.n.02
  - curfew.n.03
  - amnesty.n.03
  - parole.n.03
  - forgery.n.02
  - plagiarism.n.02
  - feminism.n.02
