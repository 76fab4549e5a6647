# A clause has a first field, a finite verb, a middle field, the other verbs, and what is set behind them.
# `order` is main (the finite verb second), final (the finite verb last) or infinitive.
terms:
  # What must stand first: a question phrase, or the phrase that holds a relative pronoun.
  wh-phrase: not clausal and (asked or holds(asked and not clausal))
  whose-phrase: not clausal and has possessor(self=$gap)
  pronominal: not speaking and (is personal and not name or mentioned)
  unmarked: >-
    category=noun and not (definite or this or that or name or literal or asked or mentioned or superlative or word.the) and not
    has possessor|ordinal|quantity
  bare-object: category=verb and (not word.object or word.object=dative)
  known-object: category=noun|pronoun|coordinator and not unmarked and not has quantity and not clausal
modules:
  clause:
    - { call: choose-verb voice layers agreement }
    - { if: negative and subject-role!=object and has object(unmarked) and not word.object, define: kein }
    - { if: negative and unmarked and has theme, define: kein }
    - { if: order=main, call: first-field finite-verb, else: [{ call: subordinate-opening }] }
    - { call: subject middle-field last-verbs last-field }
    - { reply: spoken-subject=$subject }

  first-field:
    - { walk: comment, where: category=interjection, emit: comma }
    - { walk: addressee, emit: comma }
    - first:
        - { name: shared-subject, if: subject=$previous and not question, then: [{ omit: $subject }] }
        - { if: addressed }
        - { name: question-phrase, walk: any, where: wh-phrase, once: true }
        - { if: question }
        - { name: topic, walk: any, where: topic, once: true }
        - { walk: condition|concession|comment, once: true }
        - { if: has object and dummy, walk: place, where: not clausal, once: true }
        - { walk: $subject, where: not clausal }
        - { emit: es, define: -dummy }

  subordinate-opening:
    - first:
        - { walk: any, where: whose-phrase, once: true }
        - { name: relative-pronoun, if: gap, walk: $from, type: any }
        - { if: question, walk: any, where: wh-phrase, once: true }
        - { if: question and not via member, emit: ob }
    - { if: subject=$previous or order=infinitive, then: [{ omit: $subject }], define: -dummy }

  subject:
    - first:
        - if: addressed
          then:
            - { omit: $subject, where: is you|we or empty }
            - { if: invitation, emit: wir }
            - { if: polite and not invitation, emit: Sie }
        - { if: dummy, emit: es }
    - { walk: $subject, where: not clausal }

  middle-field:
    - { if: reflexive, emit: $reflexive-pronoun }
    - { if: has causer, walk: agent }
    - { if: bare-object, walk: object|recipient, where: pronominal and not clausal }
    - { if: request, emit: bitte }
    - { walk: comment|time|time-from|time-to|after|before|while|cause|condition|concession, where: not holds-clause }
    - { walk: recipient, where: not clausal }
    - { if: bare-object, walk: object, where: known-object }
    - { call: clause-adverbs }
    - { if: negative and not kein, emit: nicht }
    - { walk: frequency|duration|agent|beneficiary|partner|circumstance|instrument|means|purpose, where: not holds-clause }
    - { if: category=verb, walk: degree|manner|modifier, where: not holds-clause }
    - { walk: place, where: not holds-clause }
    - { if: category=verb|adjective, walk: object, where: not holds-clause }
    - { walk: material|about|source|path|goal|complement, where: not holds-clause }
    - { if: category=adjective|adverb, call: modifier-head }
    - { if: category=relator, call: relator-phrase }
    - { if: category=noun|pronoun, define: case=nom, call: noun-phrase }

  clause-adverbs:
    - { if: aside and gap, emit: übrigens }
    - { if: among-others, emit: unter anderem }
    - { if: also, emit: auch }
    - { if: habit, emit: gewöhnlich }
    - { if: only, emit: nur }
    - { if: about-to, emit: gleich }
    - { if: experience and not negative, emit: schon einmal }
    - { if: continue, emit: weiter }
    - { if: finish, emit: zu Ende }

  last-field:
    - { walk: basis|theme|agent|object|complement|content }
    - { walk: any, where: holds-clause and not fills undefined-near|undefined-far }
examples:
  - input: { concept: give, attributes: [past], agent: I, recipient: { concept: child, attributes: [definite] }, object: ball }
    text: Ich gab dem Kind einen Ball.
  - { input: { concept: give, agent: I, recipient: { concept: child, attributes: [definite] }, object: it }, text: Ich gebe es dem Kind. }
  - { input: { concept: arrive, agent: we, time: { concept: tomorrow, attributes: [topic] } }, text: Morgen kommen wir an. }
  - { input: { concept: have, attributes: [negative], agent: she, object: car }, text: Sie hat kein Auto. }
  - input: { concept: know, attributes: [negative], agent: I, object: { concept: man, attributes: [definite] } }
    text: Ich kenne den Mann nicht.
  - { input: { concept: doctor, attributes: [negative], theme: he }, text: Er ist kein Arzt. }
  - { input: { concept: against, theme: I, object: { concept: plan, attributes: [definite] } }, text: Ich bin gegen den Plan. }
  - { input: { concept: listen, attributes: [question], agent: you, object: I }, text: Hörst du mir zu? }
  - input: { concept: invite, attributes: [question, past], agent: they, object: { concept: person, attributes: [asked] } }
    text: Wen luden sie ein?
  - { input: { concept: read, attributes: [imperative], object: it, addressee: { name: Jan } }, text: "Jan, lies es!" }
  - { input: { concept: wait, attributes: [request, polite] }, text: Warten Sie bitte! }
  - { input: { concept: dance, attributes: [invitation] }, text: Tanzen wir! }
  - { input: { concept: rain.v, comment: ["yes", unfortunately] }, text: "Ja, leider regnet es." }
  - { input: { concept: sleep, attributes: [continue, also], agent: he }, text: Er schläft auch weiter. }
  - { input: { concept: read, attributes: [habit, only], agent: he }, text: Er liest gewöhnlich nur. }
  - { input: { concept: come, attributes: [about-to], agent: I }, text: Ich komme gleich. }
  - { input: { concept: read, attributes: [finish], agent: I, object: it }, text: Ich lese es zu Ende. }
  - { input: { concept: fly, attributes: [experience], agent: I }, text: Ich bin schon einmal geflogen. }
  - { input: { concept: sing, attributes: [among-others], agent: she }, text: Sie singt unter anderem. }
  - input: { concept: cat, attributes: [definite], agent-of: { concept: sleep, attributes: [aside] } }
    text: die Katze, die übrigens schläft
