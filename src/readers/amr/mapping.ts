import { own, tokens } from "../../collections.ts";
import type { Languages } from "../../engine/language.ts";
import { MadoError, suggest } from "../../errors.ts";
import type { NetworkDocument } from "../../network/document.ts";
import { keepAntecedents } from "./antecedents.ts";
import { categoriseFrames, categoriseRest } from "./categories.ts";
import { Conditions } from "./conditions.ts";
import { readDates, readNames } from "./entities.ts";
import type { AmrGraph } from "./graph.ts";
import type { MappingContext, Step } from "./mapping-context.ts";
import { mapRoles } from "./relations.ts";
import { Rewrite } from "./rewrite.ts";
import { senseByCondition, senseByParticipants } from "./senses.ts";
import { shiftPersons } from "./speech.ts";
import { dereify, splitSentences } from "./structure.ts";
import type { AmrTable, Choice } from "./table-schema.ts";
import { toNetwork } from "./to-network.ts";
import { Vocabulary } from "./vocabulary.ts";

const BUILT_IN_STEPS: Record<string, Step> = {
  "split-sentences": splitSentences,
  "read-names": readNames,
  "read-dates": readDates,
  dereify,
  "sense-by-condition": senseByCondition,
  "categorise-frames": categoriseFrames,
  "map-roles": mapRoles,
  "categorise-rest": categoriseRest,
  "sense-by-participants": senseByParticipants,
  "shift-persons": shiftPersons,
  "keep-antecedents": keepAntecedents,
};

function choosing(choices: Choice[]): Step {
  return (graph, { conditions }) => {
    for (const node of graph.tops.flatMap((top) => [...graph.below(top)])) {
      const choice = choices.find((each) => conditions.holds(each.if, node, graph));
      for (const attribute of tokens(choice?.is)) node.attributes.add(attribute);
    }
  };
}

/** Turns AMR graphs into networks of the interlingua, by the steps that the table lists. */
export class Mapping {
  private readonly context: MappingContext;
  private readonly steps: Step[];

  constructor(table: AmrTable, languages: Languages) {
    const vocabulary = new Vocabulary(table, languages);
    this.context = { table, vocabulary, conditions: new Conditions(table, vocabulary) };
    this.steps = tokens(table.steps).flatMap((name) => this.stepsNamed(name));
  }

  map(graph: AmrGraph): NetworkDocument {
    for (const step of this.steps) step(graph, this.context);
    return toNetwork(graph, this.context.vocabulary);
  }

  private stepsNamed(name: string): Step[] {
    const { rewrites, choices } = this.context.table;
    const [builtIn, rules, options] = [own(BUILT_IN_STEPS, name), own(rewrites, name), own(choices, name)];
    if (builtIn) return [builtIn];
    if (options) return [choosing(options)];
    if (rules)
      return rules.map((rule) => new Rewrite(rule, this.context)).map((rewrite) => (graph) => rewrite.run(graph));
    const names = [BUILT_IN_STEPS, rewrites, choices].flatMap(Object.keys);
    throw new MadoError("invalid-data", `unknown step "${name}" in the AMR table${suggest(name, names)}`);
  }
}
