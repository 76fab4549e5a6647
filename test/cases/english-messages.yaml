# English: the messages of software and business.
- input: { concept: expire, attributes: [future], agent: { concept: password, possessor: you }, time: { concept: day, quantity: 5 } }
  en: Your password will expire in five days.
- input: { concept: select, attributes: [past, passive], object: { concept: item, quantity: 0 } }
  en: No items were selected.
- input:
    concept: sure
    attributes: [question]
    theme: { concept: you, id: "y" }
    object: { concept: delete, attributes: [want], agent: { ref: "y" }, object: { concept: account, attributes: [this] } }
  en: "Are you sure that you want to delete this account?"
- input: { concept: deliver, attributes: [future], object: { concept: package, attributes: [definite] }, time-to: Friday }
  en: The package will be delivered by Friday.
- input: { concept: thank, agent: we, object: you, cause: { concept: patience, possessor: you } }
  en: We thank you for your patience.
- input:
    concept: increase
    attributes: [past]
    object: revenue
    degree: { concept: percent, quantity: 12.5 }
    time: { concept: quarter, attributes: [definite], ordinal: 3 }
    basis: { concept: year, modifier: last.a }
  en: Revenue increased by 12.5 percent compared with last year in the third quarter.
- input:
    concept: send
    attributes: [can, question]
    agent: you
    recipient: I
    object: { concept: report.n, attributes: [definite] }
    time-to: tomorrow
  en: "Can you send me the report by tomorrow?"
- input:
    concept: stir
    attributes: [imperative]
    object: { concept: sauce, attributes: [definite] }
    manner: constantly
    purpose: { concept: burn, attributes: [negative], object: it }
  en: Constantly stir the sauce so as not to burn it.
- input:
    concept: score.v
    attributes: [past]
    agent: { concept: man, name: Kane }
    object: { concept: goal, quantity: 2 }
    time: { concept: half.n, ordinal: 2 }
  en: Kane scored two goals in the second half.
- input:
    concept: run
    attributes: [past]
    agent: she
    path: { concept: meter, quantity: 100 }
    duration: { concept: second.n, quantity: 11 }
  en: She ran 100 meters in 11 seconds.
- input: { concept: orbit.v, agent: { concept: moon, quantity: 2 }, object: { concept: planet, name: Mars } }
  en: Two moons orbit Mars.
- input:
    concept: book.v
    attributes: [want, would]
    agent: I
    object: { concept: room, beneficiary: { concept: person, quantity: 2 } }
    duration: { concept: night, quantity: 3 }
  en: I would like to book a room for two people for three nights.
- input:
    concept: know
    attributes: [negative]
    agent: { concept: I, id: i }
    object: { concept: do, attributes: [question], agent: { ref: i }, object: { concept: thing, attributes: [asked] } }
  en: I do not know what to do.
- input:
    concept: know
    attributes: [negative]
    agent: { concept: I, id: i }
    object: { concept: install, attributes: [question], agent: { ref: i }, object: it, means: { concept: way, attributes: [asked] } }
  en: I do not know how to install it.
- input: { concept: recommend, agent: we, object: { concept: update, agent: you, object: { concept: browser, possessor: you } } }
  en: We recommend that you update your browser.
- input: { concept: hope, agent: I, object: { concept: enjoy, agent: you, object: { concept: stay.n, possessor: you } } }
  en: I hope that you enjoy your stay.
- input:
    concept: large
    theme: { concept: file.n, attributes: [definite], id: f }
    degree: too
    result: { concept: upload, object: { ref: f } }
  en: The file is too large to upload.
- input: { concept: easy, theme: { concept: app, attributes: [definite], id: x }, object: { concept: use, object: { ref: x } } }
  en: The app is easy to use.
- input: { concept: know, attributes: [negative], agent: anyone, object: it }
  en: Nobody knows it.
- input: { concept: see, attributes: [negative, past], agent: I, object: something }
  en: I did not see anything.
- input: { concept: have, attributes: [negative], agent: we, object: { concept: milk, quantity: some } }
  en: We do not have any milk.
- input:
    concept: use
    attributes: [progress, passive]
    object: { concept: disk, attributes: [definite], quantity: { concept: percent, quantity: 90 } }
  en: "90 percent of the disk is being used."
- input: { concept: agree, attributes: [past], agent: { concept: member, attributes: [definite], quantity: half } }
  en: Half of the members agreed.
- input: { concept: fail, attributes: [past], agent: { concept: test.n, quantity: 3, source: 10 } }
  en: Three tests out of ten failed.
- input:
    concept: back up
    attributes: [passive]
    object: { concept: data, attributes: [definite] }
    frequency: { concept: hour, quantity: [6, every] }
  en: The data is backed up every six hours.
- input:
    concept: meet
    attributes: [future]
    agent: we
    time: [Monday, { date: "15:00" }]
    place: { concept: room, apposition: { literal: "B" } }
  en: "We will meet in room B on Monday at 15:00."
- input:
    concept: avoid
    attributes: [imperative]
    object: { concept: use, object: { concept: password, attributes: [definite], modifier: same }, frequency: 2 }
  en: Avoid using the same password twice.
- input:
    concept: promise
    attributes: [past]
    agent: { concept: he, id: h }
    recipient: she
    object: { concept: pay, agent: { ref: h } }
  en: He promised her that he would pay.
- input:
    concept: thank
    attributes: [past]
    agent: she
    object: { concept: he, id: h }
    cause: { concept: help.v, agent: { ref: h } }
  en: She thanked him for helping.
- input:
    concept: spend
    attributes: [past]
    agent: { concept: we, id: w }
    object: { concept: hour, quantity: 3 }
    purpose: { concept: fix, agent: { ref: w }, object: it }
  en: We spent three hours fixing it.
- input: { concept: inform, attributes: [past], agent: we, recipient: they, object: { concept: delay.n, attributes: [definite] } }
  en: We informed them of the delay.
- input: { concept: set, attributes: [imperative], object: { literal: "timeout" }, goal: 30 }
  en: Set timeout to 30.
- input: { concept: write, attributes: [past], agent: she, object: letter, instrument: Japanese }
  en: She wrote a letter in Japanese.
- input: { concept: go, attributes: [past], agent: we, means: foot }
  en: We went on foot.
- input: { concept: pay, attributes: [can], agent: you, means: { concept: or, member: [cash, credit card] } }
  en: You can pay by cash or credit card.
- input: { concept: exist, object: { concept: file.n, attributes: [definite] }, time: already }
  en: The file already exists.
- input: { concept: work.v, agent: it, condition: { concept: online, attributes: [only], theme: you } }
  en: It works only if you are online.
- input:
    concept: give
    attributes: [past, question]
    agent: you
    object: { concept: key, attributes: [definite] }
    recipient: { concept: person, attributes: [asked] }
  en: "Who did you give the key to?"
- input: { concept: wait, attributes: [question, future], agent: you, time-to: { concept: time, attributes: [asked] } }
  en: "Until when will you wait?"
- input:
    concept: like.v
    attributes: [question]
    agent: you
    object: { concept: music, modifier: { concept: kind.n, attributes: [asked] } }
  en: "What kind of music do you like?"
- input: { concept: become, attributes: [past], agent: they, complement: doctor }
  en: They became doctors.
- input:
    concept: one
    theme: this
    source: { concept: city, attributes: [definite, plural], modifier: { concept: old, attributes: [superlative] } }
  en: This is one of the oldest cities.
- input:
    concept: city
    attributes: [definite, plural]
    quantity: 1
    modifier: { concept: old, attributes: [superlative] }
    place: { name: Europe }
  en: one of the oldest cities in Europe
- input: { concept: car, modifier: { concept: expensive, attributes: [comparative], degree: less } }
  en: a less expensive car
- input: { concept: salary, possessor: { concept: month, quantity: 2 } }
  en: two months' salary
- input: { concept: and, member: [knife, fork.n], modifier: silver }
  en: a silver knife and fork
- input: { concept: information, attributes: [plural] }
  en: information
- input: { concept: child, attributes: [plural], quantity: each }
  en: each child
- input: { concept: percent, quantity: 5, possessor: { concept: voter, attributes: [plural] } }
  en: five percent of voters
- input: { concept: rain.v, attributes: [past], time: { concept: morning, modifier: yesterday } }
  en: It rained yesterday morning.
- input: { concept: leave, attributes: [future], agent: we, time: { concept: morning, modifier: Monday } }
  en: We will leave on Monday morning.
- input:
    concept: arrive
    attributes: [past]
    agent: he
    before: { concept: meeting, attributes: [definite], degree: { concept: minute, quantity: 10 } }
  en: He arrived ten minutes before the meeting.
