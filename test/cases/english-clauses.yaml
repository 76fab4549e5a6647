# English: moods, negation, shared verbs and complements.
- input: { concept: come, attributes: [would, past], agent: I, condition: { concept: know, attributes: [past], agent: I } }
  en: "If I had known, I would have come."
- input: { concept: buy, attributes: [would], agent: I, object: it, condition: { concept: have, agent: I, object: money } }
  en: "If I had money, I would buy it."
- input: { concept: buy, attributes: [would], agent: I, object: house, condition: { concept: rich, theme: I } }
  en: "If I were rich, I would buy a house."
- input: { concept: see, attributes: [experience, negative], agent: I, object: whale }
  en: I have never seen a whale.
- input: { concept: wish.v, agent: I, object: { concept: fly, attributes: [can], agent: I } }
  en: I wish that I could fly.
- input:
    concept: nor
    attributes: [past]
    member: [{ concept: call.v, agent: { concept: he, id: h } }, { concept: write, agent: { ref: h } }]
  en: "He did not call, nor did he write."
- input: { concept: go, attributes: [future], agent: we, concession: { concept: rain.v, attributes: [even] } }
  en: "Even though it rains, we will go."
- input: { concept: tell, attributes: [past, question], agent: you, recipient: { concept: person, attributes: [asked] } }
  en: "Who did you tell?"
- input: { concept: person, attributes: [definite], recipient-of: { concept: tell, attributes: [past], agent: I } }
  en: the person that I told
- input: { concept: question.n, attributes: [definite], content: { concept: safe.a, attributes: [question], theme: it } }
  en: the question of whether it is safe
- input: { concept: reason, attributes: [definite], content: { concept: delay.n, attributes: [definite] } }
  en: the reason for the delay
- input: { concept: increase.n, degree: { concept: percent, quantity: 5 }, object: { concept: price.n, attributes: [plural] } }
  en: an increase of five percent in prices
- input: { concept: goal, possessor: we, theme: { concept: reduce, object: { concept: cost.n, attributes: [plural] } } }
  en: Our goal is to reduce costs.
- input:
    concept: problem
    attributes: [definite]
    theme: { concept: have, attributes: [negative], agent: we, object: { concept: time.n, attributes: [uncounted] } }
  en: The problem is that we do not have time.
- input: { concept: take, agent: { concept: install, object: it }, duration: { concept: minute, quantity: 10 } }
  en: Installing it takes ten minutes.
- input: { concept: glad, theme: I, cause: { concept: come, attributes: [past], agent: you } }
  en: I am glad that you came.
- input: { concept: sorry, theme: I, cause: { concept: delay.n, attributes: [definite] } }
  en: I am sorry for the delay.
- input: { concept: happy, attributes: [past], theme: { concept: she, id: s }, object: { concept: help.v, agent: { ref: s } } }
  en: She was happy to help.
- input: { concept: responsible, theme: you, object: { concept: pay, object: { concept: tax, attributes: [plural] } } }
  en: You are responsible for paying taxes.
- input: { concept: come, attributes: [negative, also], agent: I }
  en: I do not come either.
- input: { concept: like.v, attributes: [negative], agent: I, object: { concept: tea, attributes: [also] } }
  en: I do not like tea either.
- input: { concept: work.v, attributes: [negative], agent: it, frequency: sometimes }
  en: It sometimes does not work.
- input:
    concept: have
    attributes: [result]
    agent: he
    object: { concept: car, attributes: [definite] }
    duration: { concept: year, quantity: 3 }
  en: He has had the car for three years.
- input:
    concept: double.v
    attributes: [result]
    agent: { concept: number.n, attributes: [definite], possessor: { concept: user, attributes: [plural] } }
    time-from: { date: "2020" }
  en: The number of users has doubled since 2020.
- input:
    concept: agree
    agent: { concept: majority, attributes: [definite], possessor: { concept: voter, attributes: [plural] } }
  en: The majority of voters agree.
- input: { concept: exist, object: { concept: and, member: [bed, desk] }, place: { concept: room, attributes: [definite] } }
  en: There is a bed and a desk in the room.
- input: { concept: exist, attributes: [result], object: accident }
  en: There has been an accident.
- input: { concept: enjoy, attributes: [imperative], agent: { concept: you, attributes: [plural], id: "y" }, object: { ref: "y" } }
  en: Enjoy yourself.
- input: { concept: have, agent: she, object: { concept: book, quantity: more }, basis: I }
  en: She has more books than me.
- input: { concept: run, agent: she, manner: { concept: fast, attributes: [equative, negative] }, basis: he }
  en: She does not run as fast as him.
- input: { concept: reply, attributes: [request], time: { concept: soon, attributes: [equative], basis: possible } }
  en: Please reply as soon as possible.
- input: { concept: prefer, agent: I, object: tea, basis: coffee }
  en: I prefer tea to coffee.
- input: { concept: expensive, attributes: [equative], theme: it, degree: 2, basis: that }
  en: It is twice as expensive as that.
- input: { concept: error, quantity: { concept: few, degree: very } }
  en: very few errors
- input: { concept: hour, quantity: half }
  en: half an hour
- input: { concept: page, attributes: [plural], apposition: { concept: and, member: [3, 4] } }
  en: pages 3 and 4
- input:
    concept: say
    attributes: [past]
    agent: he
    object: { concept: and, member: [{ concept: tired, theme: I }, { concept: leave, attributes: [future], agent: I }] }
  en: He said that I was tired and would leave.
- input: { concept: and, attributes: [negative, past], agent: he, member: [eat, drink] }
  en: He did not eat and did not drink.
- input:
    concept: and
    attributes: [past, passive]
    object: { concept: thief, attributes: [definite] }
    member: [arrest, charge.v]
  en: The thief was arrested and charged.
- input: { concept: and, attributes: [result], agent: we, member: [{ concept: check.v, object: it }, { concept: fix, object: it }] }
  en: We have checked it and fixed it.
- input: { concept: and, attributes: [progress], agent: they, member: [sing, dance.v] }
  en: They are singing and dancing.
- input:
    concept: fail
    attributes: [past]
    agent: { concept: payment, possessor: you }
    cause: { concept: and, member: [{ concept: expire, attributes: [result], agent: { concept: card, attributes: [definite] } }, { concept: low, theme: { concept: balance, attributes: [definite] }, degree: too }] }
  en: Your payment failed because the card had expired and the balance was too low.
- input: { concept: find, attributes: [past], agent: I, object: { concept: use, object: it }, complement: difficult }
  en: I found it difficult to use it.
- input:
    concept: agree
    agent: you
    object: { concept: term, attributes: [definite, plural] }
    means: { concept: click, object: { literal: "Accept" } }
  en: You agree to the terms by clicking Accept.
- input: { concept: congratulate, agent: we, object: you, cause: { concept: success, possessor: you } }
  en: We congratulate you on your success.
- input: { concept: win, attributes: [past], agent: they, degree: { concept: point, quantity: 3 } }
  en: They won by three points.
- input: { concept: thank you, cause: { concept: order.n, possessor: you } }
  en: Thank you for your order.
- input: { concept: thank you, cause: wait }
  en: Thank you for waiting.
- input: { concept: hello, addressee: { name: Ann } }
  en: "Hello, Ann."
- input:
    concept: associate
    attributes: [passive]
    object: smoking
    partner: { concept: risk.n, modifier: { concept: high, attributes: [comparative] }, possessor: cancer }
  en: Smoking is associated with a higher risk of cancer.
- input:
    concept: survive
    attributes: [past]
    agent: { concept: patient, attributes: [definite], quantity: { value: 3, degree: only } }
  en: Only three of the patients survived.
- input:
    concept: prohibit
    agent: { concept: law, attributes: [definite] }
    object: { concept: sell, agent: { concept: shop, attributes: [generic] }, object: alcohol, recipient: { concept: minor.n, attributes: [generic] } }
  en: The law prohibits shops from selling alcohol to minors.
- input: { concept: appeal.v, attributes: [future], agent: she, object: { concept: decision, attributes: [definite] } }
  en: She will appeal the decision.
- input:
    concept: fine.v
    attributes: [past, passive]
    object: { concept: company, attributes: [definite] }
    degree: { concept: dollar, quantity: 2000000 }
  en: "The company was fined $2 million."
- input: { concept: serve, attributes: [imperative], object: it, complement: hot, partner: rice }
  en: Serve it hot with rice.
- input: { concept: sprinkle, attributes: [imperative], object: cheese, goal: { concept: top.n, attributes: [definite] } }
  en: Sprinkle cheese on the top.
- input:
    concept: regret
    agent: { concept: we, id: w }
    object: { concept: inform, agent: { ref: w }, recipient: you, object: { concept: cancel, attributes: [result, passive], object: { concept: event, attributes: [definite] } } }
  en: We regret to inform you that the event has been canceled.
- input: { concept: exist, object: I, place: { concept: office, attributes: [definite, negative] } }
  en: I am not at the office.
- input: { concept: go, attributes: [would], agent: I, circumstance: { concept: even if, object: rain.v } }
  en: I would go even if it rained.
- input: { concept: fail, attributes: [would, past], agent: it, condition: { concept: help.v, attributes: [negative], agent: you } }
  en: "If you had not helped, it would have failed."
