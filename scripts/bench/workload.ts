import type { Attribute, NestedNode } from "../../src/index.ts";

/** One sentence as Mado's meaning, and as a RosaeNLG template in which the words and their order are already chosen. */
export interface Sentence {
  meaning: NestedNode;
  template: string;
  text: string;
}

const the = (concept: string, more: NestedNode = {}, ...attributes: Attribute[]): NestedNode => ({
  concept,
  attributes: ["definite", ...attributes],
  ...more,
});
const noun = (lemma: string, options = ""): string => `#[+value('${lemma}', {det: 'DEFINITE', ${options}})]`;
const aNoun = (lemma: string, options = ""): string => `#[+value('${lemma}', {det: 'INDEFINITE', ${options}})]`;
const verb = (lemma: string, tense: string, subject = "getAnonMS()"): string =>
  `#[+verb(${subject}, {verb: '${lemma}', tense: '${tense}'})]`;

export const SENTENCES: Sentence[] = [
  {
    text: "The young nurse carries a heavy box to the station.",
    meaning: {
      concept: "carry",
      agent: the("nurse", { modifier: "young" }),
      object: { concept: "box", modifier: "heavy" },
      goal: the("station"),
    },
    template: `${noun("nurse", "adj: 'young'")} ${verb("carry", "PRESENT")} ${aNoun("box", "adj: 'heavy'")} to ${noun("station")} .`,
  },
  {
    text: "The old sailor painted the small boat in the harbor.",
    meaning: {
      concept: "paint",
      attributes: ["past"],
      agent: the("sailor", { modifier: "old" }),
      object: the("boat", { modifier: "small" }),
      place: the("harbor"),
    },
    template: `${noun("sailor", "adj: 'old'")} ${verb("paint", "PAST")} ${noun("boat", "adj: 'small'")} in ${noun("harbor")} .`,
  },
  {
    text: "The mayor will write an article about the new museum.",
    meaning: {
      concept: "write",
      attributes: ["future"],
      agent: the("mayor"),
      object: "article",
      about: the("museum", { modifier: "new" }),
    },
    template: `${noun("mayor")} ${verb("write", "FUTURE")} ${aNoun("article")} about ${noun("museum", "adj: 'new'")} .`,
  },
  {
    text: "The driver did not see the dog behind the truck.",
    meaning: {
      concept: "see",
      attributes: ["past", "negative"],
      agent: the("driver"),
      object: the("dog"),
      place: the("truck", {}, "behind"),
    },
    template: `${noun("driver")} ${verb("do", "PAST")} not see ${noun("dog")} behind ${noun("truck")} .`,
  },
  {
    text: "The long letter was translated by the patient student.",
    meaning: {
      concept: "translate",
      attributes: ["past", "passive"],
      agent: the("student", { modifier: "patient" }),
      object: the("letter", { modifier: "long" }),
    },
    template: `${noun("letter", "adj: 'long'")} ${verb("be", "PAST")} translated by ${noun("student", "adj: 'patient'")} .`,
  },
  {
    text: "The man who sold the piano needs a large room.",
    meaning: {
      concept: "need",
      agent: the("man", { "agent-of": { concept: "sell", attributes: ["past"], object: the("piano") } }),
      object: { concept: "room", modifier: "large" },
    },
    template: `${noun("man")} who ${verb("sell", "PAST")} ${noun("piano")} ${verb("need", "PRESENT")} ${aNoun("room", "adj: 'large'")} .`,
  },
  {
    text: "The baker and the tailor sing in the cold kitchen.",
    meaning: {
      concept: "sing",
      agent: { concept: "and", member: [the("baker"), the("tailor")] },
      place: the("kitchen", { modifier: "cold" }),
    },
    template: `${noun("baker")} and ${noun("tailor")} ${verb("sing", "PRESENT", "getAnonMP()")} in ${noun("kitchen", "adj: 'cold'")} .`,
  },
  {
    text: "The judge said that the lawyer lost the key.",
    meaning: {
      concept: "say",
      attributes: ["past"],
      agent: the("judge"),
      object: { concept: "lose", attributes: ["past"], agent: the("lawyer"), object: the("key") },
    },
    template: `${noun("judge")} ${verb("say", "PAST")} that ${noun("lawyer")} ${verb("lose", "PAST")} ${noun("key")} .`,
  },
  {
    text: "Did the guard open the gate with an old hammer?",
    meaning: {
      concept: "open",
      attributes: ["past", "question"],
      agent: the("guard"),
      object: the("gate"),
      instrument: { concept: "hammer", modifier: "old" },
    },
    template: `${verb("do", "PAST")} ${noun("guard")} open ${noun("gate")} with ${aNoun("hammer", "adj: 'old'")} ?`,
  },
  {
    text: "The bell rang, but the lazy cat did not move.",
    meaning: {
      concept: "but",
      member: [
        { concept: "ring", attributes: ["past"], object: the("bell") },
        { concept: "move", attributes: ["past", "negative"], agent: the("cat", { modifier: "lazy" }) },
      ],
    },
    template: `${noun("bell")} ${verb("ring", "PAST")} , but ${noun("cat", "adj: 'lazy'")} ${verb("do", "PAST")} not move .`,
  },
];
