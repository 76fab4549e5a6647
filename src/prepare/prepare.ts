import type { ConditionCompiler } from "../conditions/compile.ts";
import type { Environment } from "../conditions/environment.ts";
import type { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Word } from "../lexicon/word.ts";
import type { Plan } from "../network/plan.ts";
import type { PlanNode } from "../network/plan-node.ts";
import { SCOPE } from "../network/relations.ts";
import { ATTRIBUTE_GROUPS } from "../network/vocabulary.ts";
import { aggregate, isFixedEntity, unifyMentions } from "./aggregate.ts";
import { planAspect } from "./aspect.ts";
import { AspectMachine } from "./aspect-machine.ts";
import { attach } from "./attach.ts";
import { joinCompounds } from "./compounds.ts";
import { distribute, fillGaps } from "./coordination.ts";
import { inferEmpties } from "./empties.ts";
import { Restructurer } from "./restructure.ts";
import type { Rewrite } from "./rewrite-rules.ts";
import { dissolveScopes } from "./scopes.ts";
import { SenseChooser } from "./senses.ts";
import { resolveUndefinedArcs } from "./undefined-arcs.ts";
import { WordChooser } from "./words.ts";

export interface PreparerParts {
  language: string;
  lexicon: Lexicon;
  cooccurrence: Cooccurrence;
  conditions: ConditionCompiler;
  rewrites(key: string): Rewrite[] | undefined;
  /** Another language's dictionary, for a word that is pinned only in that language. */
  lexiconOf(language: string): Lexicon | undefined;
}

/** Readies a plan for the window: repairs it, settles its senses, and restructures it for one language. */
export class Preparer {
  readonly words: WordChooser;
  private readonly parts: PreparerParts;
  private readonly senses: SenseChooser;
  private readonly restructurer: Restructurer;
  private readonly aspects: AspectMachine;

  constructor(parts: PreparerParts) {
    const { lexicon } = parts;
    this.parts = parts;
    this.words = new WordChooser(lexicon, parts.cooccurrence);
    this.senses = new SenseChooser(lexicon, parts.lexiconOf);
    this.restructurer = new Restructurer(parts.rewrites, parts.conditions, this.senses);
    this.aspects = new AspectMachine(lexicon.concepts.calculus);
  }

  readonly wordsOf = (node: PlanNode): Word[] => {
    node.words ??= this.words.candidates(node, this.parts.language);
    return node.words;
  };

  prepare(plan: Plan, tense: string, rewritten?: (rule: Rewrite) => void): void {
    const { lexicon } = this.parts;
    const { concepts } = lexicon;
    const coordinates = plan.mayHave("member");
    if (plan.mayHave(SCOPE)) dissolveScopes(plan);
    if (coordinates) distribute(plan, concepts);
    if (plan.hasGaps) fillGaps(plan);
    this.senses.chooseAll(plan);
    attach(plan);
    // A language that has WordNet's lemmas for its words writes a compound as its parts anyway.
    if (!lexicon.morphology.settings.wordnet && plan.mayHave("modifier")) joinCompounds(plan, lexicon);
    if (plan.some(isFixedEntity)) unifyMentions(plan);
    if (plan.mayHave("undefined-near") || plan.mayHave("undefined-far")) resolveUndefinedArcs(plan, concepts);
    if (plan.hasGaps) inferEmpties(plan, concepts);
    if (coordinates) aggregate(plan, this.senses);
    setDefaultTense(plan.mains, tense);
    const environment: Environment = {
      concepts,
      window: plan.mains[0] as PlanNode,
      wordOf: (node) => this.wordsOf(node)[0],
      recent: () => [],
    };
    this.restructurer.run(plan, environment, rewritten);
    for (const node of plan.nodes) {
      node.useWord(this.wordsOf(node)[0]);
      planAspect(plan, node, this.aspects, concepts);
    }
  }
}

const tenseOf = (node: PlanNode): string | undefined => ATTRIBUTE_GROUPS.tense.find((tense) => node.has(tense));

/** A main clause with no tense takes that of a sister, or else the default. */
function setDefaultTense(clauses: PlanNode[], fallback: string, seen?: Set<PlanNode>): void {
  for (const clause of clauses) {
    if (seen?.has(clause)) continue;
    const members = clause.out
      .filter(({ relation }) => relation === "member" || relation === SCOPE)
      .map(({ to }) => to);
    let tense = tenseOf(clause);
    if (!tense) {
      const addressed = clause.has("imperative") || clause.has("request") || clause.has("invitation");
      tense = members.map(tenseOf).find(Boolean) ?? (addressed ? "present" : fallback);
      clause.facts.set(tense, true).set("default-tense", true);
    }
    if (members.length > 0) setDefaultTense(members, tense, (seen ?? new Set<PlanNode>()).add(clause));
  }
}
