/** A language of two words, whose rules the tests can count on. */
export const TOY_LANGUAGE = {
  "dictionaries/toy/words.yaml": `language: { separator: " " }
words:
  cat.n.01: miu
  sleep.v.01: zuzu
morphemes:
  -many: ki attach=left
adjacency:
  word: start final
  end: final
`,
  "rules/toy/entry.yaml": `modules:
  entry:
    - first:
        - { if: category=verb, call: clause }
        - { call: noun }
  clause:
    - { walk: agent, send: case=subject }
    - { name: verb, say: word }
  noun:
    - { if: word.lemma=nix, backtrack: true }
    - { say: word }
    - { name: plural, if: plural, emit: -many, reply: many count=2 }
    - { name: subject, if: case=subject, emit: ga }
`,
};
