# What a node's attributes and arcs say about its category. The scores are added to half the logarithm of the
# headword's count in each category, so 1 outweighs a sevenfold difference in frequency.
evidence:
  attribute:
    past: &tensed { verb: 5, adjective: 2 }
    present: *tensed
    future: *tensed
    about-to: &verbal { verb: 5 }
    begin: *verbal
    progress: *verbal
    continue: *verbal
    finish: *verbal
    result: *verbal
    experience: *verbal
    habit: *verbal
    imperative: &ordered { verb: 5, adjective: 4.5 }
    request: *ordered
    invitation: *verbal
    passive: *verbal
    can: &modal { verb: 3 }
    may: *modal
    must: *modal
    should: *modal
    want: *modal
    might: *modal
    need: *modal
    would: *modal
    negative: { verb: 2.5, adjective: 2.5 }
    question: { verb: 1 }
    definite: &nominal { noun: 7 }
    indefinite: *nominal
    generic: *nominal
    uncounted: *nominal
    plural: *nominal
    this: *nominal
    that: *nominal
    asked: *nominal
    comparative: &graded { adjective: 5, adverb: 4.5 }
    superlative: *graded
    equative: *graded
  has:
    agent: { verb: 7, adjective: 1 }
    object: { verb: 5, adjective: 2, relator: 4 }
    theme: { adjective: 7, noun: 6, relator: 4, adverb: 2, verb: -4 }
    causer: &participant { verb: 4 }
    recipient: *participant
    complement: { verb: 11 }
    instrument: &circumstance { verb: 2 }
    manner: *circumstance
    goal: *circumstance
    path: *circumstance
    time: { verb: 1 }
    degree: { adjective: 3, adverb: 3, verb: 1 }
    basis: { adjective: 3, adverb: 2 }
    modifier: { noun: 3 }
    possessor: *nominal
    quantity: *nominal
    ordinal: *nominal
    apposition: *nominal
    content: *nominal
  fills:
    agent: &thing { noun: 4 }
    causer: *thing
    theme: *thing
    recipient: *thing
    partner: *thing
    beneficiary: *thing
    instrument: *thing
    material: *thing
    means: *thing
    possessor: *thing
    basis: *thing
    about: *thing
    apposition: *thing
    addressee: *thing
    duration: { noun: 4, adverb: 3.5, relator: 3 }
    quantity: { noun: 3, adjective: 2 }
    ordinal: { adjective: 5 }
    object: { noun: 3.5 }
    complement: { adjective: 3.5, noun: 2.5 }
    modifier: { adjective: 4.5, noun: 2, adverb: 1, relator: 3 }
    manner: { adverb: 4.5, adjective: 4.5, noun: 1, relator: 4 }
    degree: { adverb: 5, adjective: 2 }
    comment: { adverb: 5, adjective: 2 }
    frequency: { adverb: 4, noun: 2, relator: 3 }
    circumstance: { relator: 7, adverb: 3 }
    place: &setting { noun: 4, adverb: 3.5, relator: 4 }
    source: *setting
    goal: *setting
    path: *setting
    time: *setting
    time-from: *setting
    time-to: *setting
    cause: &event { noun: 1 }
    purpose: { verb: 1 }
    condition: *event
    concession: *event
    after: *event
    before: *event
    while: *event
