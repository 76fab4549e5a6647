# The English of talk, e-mail and reviews.
languages:
  en:
    roles:
      # `lemma` keeps the writer's own word for English.
      interjection:
        - { word: "yes", concept: "yes", facts: interjection }
        - { word: yeah yep yup, concept: "yes", lemma: yeah, facts: interjection }
        - { word: sure, concept: "yes", lemma: sure, facts: interjection }
        - { word: ok okay, concept: okay, facts: interjection }
        - { word: no nope, concept: no-answer, facts: interjection }
        - { word: oh, concept: oh, facts: interjection }
        - { word: ah, concept: ah, facts: interjection }
        - { word: hey, concept: hey, facts: interjection }
        - { word: wow, concept: wow, facts: interjection }
        - { word: oops, concept: oops, facts: interjection }
        - { word: ouch, concept: ouch, facts: interjection }
        - { word: hmm um uh er, concept: hmm, facts: interjection }
        - { word: well, concept: hmm, lemma: well, facts: interjection }
        - { word: like, concept: hmm, lemma: like, facts: interjection }
        - { word: hello, concept: hello, facts: interjection }
        - { word: hi, concept: hello, lemma: hi, facts: interjection }
        - { word: goodbye bye, concept: goodbye, facts: interjection }
        - { word: thank_you, concept: thank you, facts: interjection }
        - { word: thanks thx, concept: thank you, lemma: thanks, facts: interjection }
      discourse:
        - { word: please, under: request }
        - { word: please, concept: please.r, relation: comment }
        - { relation: comment }
      emphatic: [{ under: clause, concept: personally.r, relation: manner }, {}]
      final-mark:
        - { word: "?", attributes: question }
        - { word: "!", attributes: exclamation }
      entreating: [{ word: please kindly }]
      exclaiming: [{ word: what }]
      inviting: [{ word: "let_'s let_s" }]
      inquiring: [{ word: ask wonder decide check see doubt }]
      negation: [{ word: not }]
      resumptive: [{ word: he she it they him her them }]
      causing: [{ word: have get }]
      # `lemma` is the word that is meant.
      pro-verb: [{ lemma: do }]
      perfect-as-present: [{ word: got, lemma: have }]
      modal-adverb: [{ word: better, lemma: should }]
      trailing: [{ word: too either, lemma: also }]
      inverted-condition: [{ word: had should were, lemma: if }]
      unsaid-subject: [{ concept: it }]
