export interface Example {
  title: string;
  format: string;
  text: string;
}

const row = (fields: string): string => fields.replaceAll(" ", "\t");

export const EXAMPLES: Example[] = [
  {
    title: "A relative clause",
    format: "yaml",
    text: `# Nodes are concepts, keys are relations.
concept: wear
attributes: [progress]
agent:
  concept: girl
  attributes: [definite]
  agent-of:
    concept: write
    attributes: [past]
    object:
      concept: letter
      quantity: 3
object:
  concept: hat
  modifier: red
`,
  },
  {
    title: "A scope",
    format: "yaml",
    text: `# The denial covers the reason too.
attributes: [negative]
scope:
  concept: leave
  attributes: [past]
  agent: { id: her, concept: she }
  cause:
    concept: angry
    attributes: [past]
    theme: { ref: her }
`,
  },
  {
    title: "A change of word",
    format: "yaml",
    text: `# With no agent, Japanese goes back
# for the verb's intransitive partner.
concept: open
attributes: [past]
object: { concept: door, attributes: [definite] }
manner: slowly
`,
  },
  {
    title: "The network form",
    format: "json",
    text: `{
  "main": "buy",
  "nodes": [
    { "id": "buy", "concept": "buy",
      "attributes": ["past", "question"] },
    { "id": "you", "concept": "you" },
    { "id": "bike", "concept": "bicycle",
      "attributes": ["that"] },
    { "id": "where", "concept": "place",
      "attributes": ["asked"] }
  ],
  "arcs": [
    { "from": "buy", "relation": "agent", "to": "you" },
    { "from": "buy", "relation": "object", "to": "bike" },
    { "from": "buy", "relation": "place", "to": "where" }
  ]
}
`,
  },
  {
    title: "AMR",
    format: "amr",
    text: `(p / promise-01
   :ARG0 (d / doctor)
   :ARG2 (v / visit-01
            :ARG0 d
            :ARG1 (i / island
                     :mod (s / small))))
`,
  },
  {
    title: "UNL",
    format: "unl",
    text: `[S:1]
{unl}
agt(cut(icl>do).@entry.@past, cook(icl>person).@def)
obj(cut(icl>do).@entry.@past, onion(icl>food).@def.@pl)
ins(cut(icl>do).@entry.@past, knife(icl>tool).@indef)
{/unl}
[/S]
`,
  },
  {
    title: "CoNLL-U",
    format: "conllu",
    text: row(`1 The the DET DT Definite=Def|PronType=Art 2 det _ _
2 farmer farmer NOUN NN Number=Sing 3 nsubj _ _
3 sold sell VERB VBD Mood=Ind|Tense=Past|VerbForm=Fin 0 root _ _
4 apples apple NOUN NNS Number=Plur 3 obj _ _
5 . . PUNCT . _ 3 punct _ _
`),
  },
  { title: "Japanese text", format: "ja", text: "姉は駅で新しい傘を買った。\n" },
];
