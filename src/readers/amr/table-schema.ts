import { described, fileSchema, listOf, mapOf, text } from "../../compile/schema-parts.ts";
import { closedObject, type Schema } from "../../network/schema.ts";

export interface RewriteRule {
  match: string;
  if?: string;
  put: string;
  rest?: string;
}

export interface Choice {
  if: string;
  is: string;
}

/** The files under `rules/readers/amr/`, merged. */
export interface AmrTable {
  steps: string;
  terms: Record<string, string>;
  sets: Record<string, string>;
  rewrites: Record<string, RewriteRule[]>;
  choices: Record<string, Choice[]>;
  reifications: Record<string, string>;
  concepts: Record<string, string>;
  frames: Record<string, string>;
  classes: Choice[];
  roles: Record<string, string>;
  derivations: Record<string, string>;
}

const choices = listOf(closedObject({ if: text, is: text }, ["if", "is"]));
const rewrite = closedObject({ match: text, if: text, put: text, rest: text }, ["match", "put"]);
/** The first sense has no condition, so that one always applies. */
const frameRow: Schema = { type: "string", pattern: "^[^\\s,;]+(,\\s+[^\\s,;]+(\\s+if\\s[^,;]+)?)*(;[^,;]+)?\\s*$" };

export const amrTableSchema: Schema = fileSchema("A Mado mapping table for AMR", {
  steps: described("The groups of rewrites and choices, and the built-in steps, in the order in which they run", text),
  terms: described("Named conditions", mapOf(text)),
  sets: described("Named lists of AMR concepts", mapOf(text)),
  rewrites: described("Groups of rules that change the graph, written in PENMAN notation", mapOf(listOf(rewrite))),
  choices: described("Groups of rules of which the first that fits a node gives it attributes", mapOf(choices)),
  reifications: described("For a frame that stands for a role: the role, its source and its target", mapOf(text)),
  concepts: described("The interlingua's concept for an AMR concept, where it is not the same word", mapOf(text)),
  frames: described(
    "For each frame: its senses, as SENSE or SENSE if CONDITION with commas between, then ; and its slots from ARG0 on",
    mapOf(frameRow),
  ),
  classes: described("The slots that the row of a frame leaves open", choices),
  roles: described("The slot of each role that has no number", mapOf(text)),
  derivations: described("Spellings to try for a related word, as PATTERN>REPLACEMENT", mapOf(text)),
});
