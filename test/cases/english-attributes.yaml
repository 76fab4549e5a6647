# English: attributes in places where they are easily lost.
- input: { concept: baby, modifier: { concept: cry.v, attributes: [past] } }
  en: a baby who cried
- input: { concept: form.n, modifier: { concept: sign.v, attributes: [passive] } }
  en: a signed form
- input: { concept: want, agent: I, object: { concept: sign, attributes: [future], agent: you, object: it } }
  en: I want you to sign it.
- input:
    concept: want
    agent: { concept: I, id: i }
    object: { concept: sign, attributes: [passive], agent: { ref: i }, object: it }
  en: I want it to be signed by me.
- input: { concept: see, attributes: [past], agent: I, object: { concept: sign, attributes: [result], agent: she, object: it } }
  en: I saw that she had signed it.
- input: { concept: form.n, object-of: { concept: sign, attributes: [need] } }
  en: a form that needs to be signed
- input: { concept: and, attributes: [also], agent: she, member: [sing, dance.v] }
  en: She also sings and dances.
- input: { concept: see, attributes: [past], agent: I, object: { concept: he, attributes: [negative] } }
  en: I did not see him.
- input: { concept: go, attributes: [future], agent: I, time: { concept: today, attributes: [negative] } }
  en: I will not go today.
- input: { concept: go, attributes: [past], agent: { name: Tom, attributes: [negative] } }
  en: It was not Tom that went.
- input: { concept: go, attributes: [past], agent: { concept: he, attributes: [plural] } }
  en: They went.
- input: { concept: agree, attributes: [past], agent: { concept: man, name: Tom, attributes: [among-others] } }
  en: Tom and others agreed.
- input: { concept: snow.v, time: { concept: winter, attributes: [only] } }
  en: It snows only in winter.
- input: { concept: work.v, agent: it, place: { concept: here, attributes: [also] } }
  en: It works here too.
- input:
    concept: invite
    attributes: [past]
    agent: I
    object: { concept: and, attributes: [also], member: [{ name: Tom }, { name: Ann }] }
  en: I invited Tom and Ann too.
- input: { concept: dog, theme-of: { concept: big, attributes: [superlative] } }
  en: the biggest dog
- input: { concept: dog, modifier: { concept: big, attributes: [equative] } }
  en: an equally big dog
- input:
    concept: show
    attributes: [past]
    agent: he
    recipient: I
    object: { concept: live, attributes: [question], agent: he, place: { concept: place, attributes: [asked] } }
  en: He showed me where he lived.
- input: { concept: allow, attributes: [past], agent: { concept: she, id: s }, object: { concept: cry, agent: { ref: s } } }
  en: She allowed herself to cry.
- input:
    concept: speak
    agent: she
    object: { concept: but, member: [{ concept: French, attributes: [negative, only] }, { concept: German, attributes: [also] }] }
  en: She speaks not only French but also German.
- input: { concept: ask, attributes: [past], agent: she, recipient: I, object: { concept: help.n, attributes: [uncounted] } }
  en: She asked me for help.
- input:
    concept: take
    attributes: [past]
    agent: { concept: trip, attributes: [definite] }
    recipient: we
    object: { concept: day, quantity: 2 }
  en: The trip took us two days.
- input:
    concept: recommend
    attributes: [passive]
    object: { concept: update.v, object: { concept: driver, attributes: [definite] } }
  en: It is recommended to update the driver.
- input:
    concept: long
    attributes: [must]
    theme: it
    degree: { concept: character, quantity: { concept: and, attributes: [between], member: [8, 20] } }
  en: It must be between 8 and 20 characters long.
- input: { concept: have, agent: you, object: { concept: day, quantity: 3, object-of: leave } }
  en: You have three days left.
- input: { concept: page, apposition: 2, possessor: 10 }
  en: page 2 of 10
- input: { concept: schedule.v, attributes: [passive], object: maintenance, time: Sunday }
  en: Maintenance is scheduled for Sunday.
- input: { literal: "API", attributes: [definite], modifier: new }
  en: the new API
- input:
    concept: time.n
    attributes: [definite]
    ordinal: 1
    time-of: { concept: visit, attributes: [result], agent: I, object: { name: Rome } }
  en: the first time that I have visited Rome
- input:
    concept: say
    attributes: [past]
    agent: { concept: man, name: Tom }
    object: { concept: and, attributes: [quoted], member: [{ concept: late, theme: I }, { concept: wait, attributes: [imperative, negative] }] }
  en: "\"I am late, and do not wait,\" said Tom."
- input: { concept: good, theme: it, manner: { concept: but, member: [{ concept: quick, attributes: [negative, only] }, cheap] } }
  en: It is good not only quickly but cheaply.
- input: { concept: elect, attributes: [past], agent: they, object: she, complement: president }
  en: They elected her president.
- input: { concept: see, attributes: [past, negative], agent: I, object: someone }
  en: I did not see anyone.
- input: { concept: happen, attributes: [past, negative], agent: anything }
  en: Nothing happened.
- input: { concept: and, attributes: [only, past], agent: she, member: [smile, nod] }
  en: She only smiled and nodded.
- input: { concept: and, attributes: [even, past], agent: she, member: [cook, clean.v] }
  en: She even cooked and cleaned.
- input: { concept: open.v, attributes: [past], agent: he, object: it, means: key }
  en: He opened it with a key.
- input: { concept: work.v, agent: it, condition: { concept: online, attributes: [only], theme: you } }
  en: It works only if you are online.
- input: { concept: work.v, agent: it, time: { concept: winter, attributes: [even] } }
  en: It works even in winter.
- input: { concept: work.v, agent: it, circumstance: { concept: without, attributes: [also], object: battery } }
  en: It works without a battery too.
- input: { concept: run, agent: she, manner: { concept: quick, attributes: [comparative], degree: less } }
  en: She runs less quickly.
- input:
    concept: take
    attributes: [past]
    agent: he
    object: { concept: and, attributes: [definite], member: [knife, fork.n], modifier: silver }
  en: He took the silver knife and fork.
- input: { concept: have, agent: we, object: { concept: water, quantity: { concept: few, degree: very } } }
  en: We have very little water.
- input: { concept: blame, attributes: [past], agent: { concept: you, attributes: [plural], id: "y" }, object: { ref: "y" } }
  en: You blamed yourselves.
- input: { concept: or, attributes: [negative, past], agent: he, member: [eat, drink] }
  en: "He did not eat, nor did he drink."
- input:
    concept: want
    agent: { concept: I, id: i }
    object: { concept: or, attributes: [negative], member: [{ concept: eat, agent: { ref: i } }, { concept: drink, agent: { ref: i } }] }
  en: I want not to eat and not to drink.
- input:
    concept: leave
    attributes: [past]
    agent: { concept: I, id: i }
    after: { concept: wait, attributes: [progress], agent: { ref: i } }
  en: I left after waiting.
- input:
    concept: leave
    attributes: [past]
    agent: he
    circumstance: { concept: whereas, object: { concept: stay, attributes: [past], agent: she } }
  en: "He left, whereas she stayed."
- input: { concept: arrive, attributes: [past], agent: we, goal: { concept: region, attributes: [definite] } }
  en: We arrived in the region.
- input: { concept: arrive, attributes: [past], agent: we, goal: { concept: moon, attributes: [definite] } }
  en: We arrived on the moon.
- input: { concept: thank you, cause: { concept: wait, agent: you } }
  en: Thank you for waiting.
- input: { concept: machine, instrument-of: { concept: dry.v, object: { concept: hair, attributes: [generic] } } }
  en: a hair-drying machine
- input: { concept: sleep, attributes: [past], causer: { concept: drug, attributes: [definite] } }
  en: The drug made someone sleep.
- input: { concept: and, attributes: [should, progress], agent: you, member: [sing, dance.v] }
  en: You should be singing and dancing.
- input: { concept: book, quantity: much }
  en: many books
- input: { concept: present.v, attributes: [past], agent: we, object: it, complement: gift.n }
  en: We presented it as a gift.
- input: { concept: table, attributes: ["on"], theme: it }
  en: It is on a table.
- input: { concept: go, attributes: [past], agent: we, time: { concept: signal.n, attributes: [definite] } }
  en: We went at the signal.
