# The speaker's attitude and feelings.
attributes:
  interrogative, interrogation, speculation, dubitative: { attributes: question }
  confirmation: [{ if: classic|@interrogation, attributes: question }, { add: { comment: "yes" } }]
  imperative, command, order: { attributes: imperative }
  request: { attributes: request }
  invitation, exhortation: { attributes: invitation }
  exclamation, admire, admiration: { attributes: exclamation }
  polite, respect, reverential, humility, formal: { attributes: polite }
  prohibition: [{ if: has:agt, attributes: [must, negative] }, { attributes: [imperative, negative] }]

  ability, capability: { attributes: can }
  grant, permission, permissive: { attributes: may }
  grant_not: { attributes: [may, negative] }
  obligation, inevitable, unavoidable, duty, deduction: { attributes: must }
  obligation_not: { attributes: [must, negative] }
  need, necessity: { attributes: need }
  should, advice, recommendation, decision, warning: { attributes: should }
  want, desire: { attributes: want }
  wish: [{ if: "@ability|@past|@unreal", under: { concept: wish.v, agent: I } }, { attributes: want }]
  may, possible, possibility, hypothesis: { attributes: might }
  unreal, conditional, subjective, subjunctive: { attributes: would }
  will, intention, determination, promise, prediction, threat:
    - { if: "@past", under: { concept: intend.v.01, shares: true } }
    - { attributes: future }
  try: { under: { concept: try.v.01, shares: true } }
  insistence: { add: { comment: by all means } }

  sure, conviction: { add: { comment: certainly } }
  probable, probability, expectation, assumption, presumption: { add: { comment: probably } }
  suggestion, maybe: { add: { comment: perhaps } }
  rare: { add: { frequency: rarely } }
  so: [{ if: "gradable", add: { degree: so.r } }, { add: { comment: therefore } }]
  conclusion, consequence, therefore: { add: { comment: therefore } }
  belief: { under: { concept: believe.v.01, agent: I } }
  opinion, thought, judgement: { under: { concept: think.v.01, agent: I } }
  doubt: { under: { concept: doubt.v.01, agent: I } }
  hope: { under: { concept: hope.v.01, agent: I } }
  fear: { under: { concept: fear.v.01, agent: I } }
  regret, discontented, discontentment, troublesome, blame, dissent, contempt: { add: { comment: unfortunately } }
  surprised, surprise: { add: { comment: surprisingly } }
  get_benefit, relief, contentment: { add: { comment: fortunately } }
  give_benefit: { add: { manner: kindly.r } }
  anger, disagreement: { attributes: exclamation }
  attention: { add: { comment: hey } }
  consent, agreement, yes: { add: { comment: "yes" } }
  hesitation: { add: { comment: hmm } }
  pain, weariness: { add: { comment: alas } }
