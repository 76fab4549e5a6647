import { branch, closedObject, oneOrList, type Schema } from "../network/schema.ts";
import { INVERSE, RELATIONS } from "../network/vocabulary.ts";
import type { EmitKind } from "../window/rules.ts";
import { caseSchema, type TestCase } from "./case-schema.ts";
import { described, fileSchema, flag, listOf, mapOf, text, texts } from "./schema-parts.ts";

type Texts = string | string[];

/** A rule as it is written. Its actions run in the order of their keys. */
export interface WrittenRule {
  name?: string;
  if?: string;
  alternative?: boolean;
  define?: Texts;
  reply?: Texts;
  remember?: Texts;
  walk?: string;
  pick?: string;
  omit?: string;
  type?: "open" | "visited" | "any";
  where?: string;
  through?: string;
  as?: string;
  once?: boolean;
  send?: Texts;
  cooccur?: string;
  say?: "word";
  emit?: Texts;
  by?: EmitKind;
  numeral?: string;
  format?: string;
  call?: Texts;
  each?: string;
  reverse?: boolean;
  reword?: string;
  warn?: string;
  because?: string;
  degrade?: boolean;
  return?: true;
  backtrack?: true;
  then?: WrittenRule[];
  first?: WrittenRule[];
  else?: WrittenRule[];
}

export interface WrittenPattern {
  id?: string;
  concept?: string;
  word?: string;
  if?: string;
  unless?: string;
  attributes?: string[];
  carry?: Record<string, string>;
  [relation: string]: unknown;
}

export interface RuleFile {
  terms?: Record<string, string>;
  inherited?: Texts;
  modules?: Record<string, WrittenRule[]>;
  rewrites?: { name: string; match: WrittenPattern; replace: WrittenPattern | string }[];
  /** One meaning as each language puts it. Towards a language, every other side is rewritten to its side. */
  transfers?: ({ name: string; only?: string } & Record<string, WrittenPattern | string>)[];
  examples?: TestCase[];
}

const rules = listOf({ $ref: "#/definitions/rule" });
const pattern = { $ref: "#/definitions/pattern" };

const ruleKeys: [keyof WrittenRule, string, Schema][] = [
  ["name", "Names the rule in traces and coverage", text],
  ["if", "The condition", text],
  ["alternative", "Backtracking may undo this rule and go on without it", flag],
  ["define", "Puts messages into this node's basket", texts],
  ["reply", "Sends messages back to the node that the window came from, or on to the next sentence", texts],
  ["remember", "Keeps messages with this node for all later visits", texts],
  ["walk", "Generates the subnetwork beyond each of these arcs", text],
  ["pick", "Names the first such arc for later rules", text],
  ["omit", "Leaves what is beyond these arcs unsaid; `self` leaves this node unsaid", text],
  ["type", "Which arcs count; the default is open", { enum: ["open", "visited", "any"] }],
  ["where", "A test on the far node", text],
  ["through", "Lets `pick` search on below the nodes that pass this test", text],
  ["as", "The message in which `pick` keeps its arc", text],
  ["once", "Walks only the first such arc", flag],
  ["send", "Messages for the node that the window goes to", texts],
  ["cooccur", "The co-occurrence relation that must hold with this node's word", text],
  ["say", "Says this node's word, or enters its scope", { const: "word" }],
  ["emit", "Outputs other morphemes", texts],
  ["by", "What `emit` names; the default is headword", { enum: ["headword", "string", "group", "concept"] }],
  ["numeral", "Outputs a number", text],
  ["format", "The numeral's format", text],
  ["call", "Runs other modules", texts],
  ["each", "Calls the module once for each item of this list", text],
  ["reverse", "Goes through `each` backwards", flag],
  ["reword", "`next`, or the word line of a word to start again with", text],
  ["warn", "Reports a warning with this code", text],
  ["because", "The warning's message", text],
  ["degrade", "Marks the sentence as damaged", flag],
  ["return", "Goes back early; the next walk of this arc resumes here", { const: true }],
  ["backtrack", "Undoes to the last choice", { const: true }],
  ["then", "Rules to run if this one applies", rules],
  ["first", "Rules of which the first that applies is run", rules],
  ["else", "Rules to run if this one does not apply", rules],
];

export const ruleSchema: Schema = fileSchema(
  "A Mado rule file",
  {
    terms: described("Named conditions", mapOf(text)),
    inherited: described("Messages that every walk passes on", texts),
    modules: described("Ordered lists of rules", mapOf(rules)),
    rewrites: listOf(closedObject({ name: text, match: pattern, replace: pattern }, ["name", "match", "replace"])),
    transfers: listOf({
      type: "object",
      properties: { name: text, only: text },
      required: ["name"],
      additionalProperties: pattern,
    }),
    examples: listOf(caseSchema),
  },
  {
    rule: closedObject(
      Object.fromEntries(ruleKeys.map(([key, description, schema]) => [key, described(description, schema)])),
    ),
    pattern: branch(
      { type: "object" },
      closedObject({
        id: text,
        concept: text,
        word: text,
        if: text,
        unless: text,
        attributes: listOf(text),
        carry: mapOf(text),
        ...Object.fromEntries(
          RELATIONS.flatMap((name) => [name, name + INVERSE]).map((key) => [key, oneOrList(pattern)]),
        ),
      }),
      text,
    ),
  },
);
