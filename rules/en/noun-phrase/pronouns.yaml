# Pronouns and their cases.
terms:
  reflexive: case!=subject|genitive|causee and from(predicate and subject=$self) and not positioned and not via partner or (case=causee and self=$from.outer)
modules:
  pronoun:
    - { if: guessed, warn: guessed-person, because: the input does not say who is meant }
    - first:
        - { name: of-others, if: is one and plural and has modifier(headword=other), walk: quantity, where: category=noun, send: marked, then: [{ omit: modifier, where: headword=other }, { omit: self, emit: of others }] }
        - { if: is one and plural and dependents=1, omit: modifier, where: headword=other, call: determiner, then: [{ omit: self, emit: others }] }
        - { if: is you and plural and again and reflexive, omit: self, emit: yourselves }
        - { name: mine, if: is one and (dependents=1 or dependents=2 and has theme) and has possessor(personal-pronoun and is human), omit: self, walk: possessor, send: marked }
        - if: is one and (has modifier|any-of|ordinal or this or that or definite or plural or has quantity(is each|every|any))
          then: [{ call: determiner }, { walk: ordinal|quantity, send: marked }, { call: premodifiers }, { say: word }, { if: plural, emit: -plural }]
        - then:
            - { if: negative, emit: not }
            - { walk: quantity, where: not (is more|less and from(is indefinite-pronoun)), send: marked alone, emit: of, define: case=object }
            - { say: word }
            - { if: plural and is this|that, emit: -plural }
            - { call: case-ending }

  case-ending:
    - first:
        - { if: case=genitive, emit: -genitive }
        - { if: via possessor and is human and not from(category=quantifier or word.of-whole or asked or (is one and has ordinal)), emit: -independent }
        - { if: is you and via object|recipient|beneficiary and from(mood=imperative and not invitation and not has agent(not is you)), emit: -self }
        - { if: again and reflexive, emit: -self }
        - { if: case!=subject and not root, emit: -accusative }
examples:
  - { input: { concept: introduce, attributes: [past], agent: I, object: I }, text: I introduced myself. }
  - input: { concept: want, agent: I, object: { concept: one, attributes: [definite], modifier: blue } }
    text: I want the blue one.
  - input: { concept: see, attributes: [past], agent: she, object: { concept: something, modifier: strange } }
    text: She saw something strange.
  - input: { concept: stay, attributes: [past], agent: { concept: one, attributes: [definite, plural], modifier: other } }
    text: The others stayed.
  - input: { concept: prefer, agent: I, object: { concept: one, attributes: [definite, plural], modifier: red } }
    text: I prefer the red ones.
  - input: { concept: laugh, attributes: [past], agent: { concept: everyone, attributes: [negative] } }
    text: Not everyone laughed.
  - { input: { concept: laugh, attributes: [past], agent: { concept: they, quantity: some } }, text: Some of them laughed. }
  - { input: { concept: take, attributes: [imperative], object: { concept: this, attributes: [plural] } }, text: Take these. }
