import { tokens } from "../collections.ts";
import { INVERSE, RELATIONS } from "../network/vocabulary.ts";
import { compileValue } from "./conditions.ts";
import { applyAll, type Grammar, type Rule } from "./grammar.ts";
import type { Candidate, Phrase } from "./phrase.ts";
import { type Affinity, rank } from "./senses.ts";
import type { RelationData } from "./table.ts";

/** The relations for which a word's case frame may name a particle, in the order in which they are tried. */
const FRAMED = ["object", "recipient", "partner", "complement", "goal", "place", "source", "about"];
/** A predicate has each of these once. */
const SINGLE = ["causer", "agent", "theme", "object", "recipient", "complement"];
/** What a word that generation uses only in collocations loses outside them. */
const STRAY_COLLOCATE = 6;

type Assignment = Map<Phrase, Rule<RelationData>>;

const isOpen = ({ features }: Phrase): boolean => !features.has("implied") && !features.has("undefined");
/** A phrase with a case particle has first claim to a relation; a topic takes what is left. */
const claim = (phrase: Phrase): number => Number(phrase.get("claim") ?? 0);

/** Chooses each phrase's sense together with the relations of its dependents, by the case frames of the dictionary. */
export class Interpreter {
  private readonly grammar: Grammar;
  private readonly affinity: Affinity;
  private readonly rules: (Rule<RelationData> & { read: ReturnType<typeof compileValue> })[];

  constructor(grammar: Grammar, affinity: Affinity) {
    this.grammar = grammar;
    this.affinity = affinity;
    this.rules = grammar.rules.relations.map((rule) => ({ ...rule, read: compileValue(rule.relation) }));
  }

  interpret(phrase: Phrase): void {
    const dependents = phrase.dependents
      .filter(isOpen)
      .reverse()
      .sort((a, b) => claim(b) - claim(a));
    for (const dependent of phrase.dependents) if (!dependent.features.has("implied")) this.interpret(dependent);
    applyAll(this.grammar.rules.clauses, phrase);
    const rivals = rank(phrase, this.grammar);
    let best = Number.NEGATIVE_INFINITY;
    let chosen = rivals[0]?.candidate ?? phrase.choice;
    for (const { candidate, score } of rivals.length > 1 ? rivals : []) {
      phrase.choice = candidate;
      const total = score + this.scoreOf(phrase, candidate, this.assign(phrase, dependents));
      if (total > best) [best, chosen] = [total, candidate];
    }
    phrase.choice = chosen;
    const assignment = this.assign(phrase, dependents);
    for (const [dependent, rule] of assignment) {
      rule.apply(dependent);
      this.reconsider(dependent, phrase);
    }
    for (const [dependent, { onto }] of assignment) if (onto) moveUnderSister(dependent, tokens(onto));
  }

  /** Gives each dependent the relation of the first rule that fits it under the head's present sense. */
  private assign(head: Phrase, dependents: Phrase[]): Assignment {
    head.features.delete("role");
    this.grammar.rules.roles.find(({ test }) => test(head))?.apply(head);
    for (const dependent of dependents) dependent.relation = undefined;
    const isFree = (relation: string): boolean =>
      !SINGLE.includes(relation) || !head.dependents.some((each) => each.relation === relation);
    const assignment: Assignment = new Map();
    for (const dependent of dependents) {
      const particle = dependent.get("case");
      const frame =
        particle && FRAMED.find((relation) => head.choice?.features[relation] === particle && isFree(relation));
      if (frame) dependent.features.set("frame", frame);
      else dependent.features.delete("frame");
      const rule = this.rules.find(({ test, read, inverse }) => {
        if (!test(dependent)) return false;
        const relation = String(read(dependent));
        return RELATIONS.some((each) => each === relation) && (inverse || isFree(relation));
      });
      dependent.relation = rule ? `${rule.read(dependent)}${rule.inverse ? INVERSE : ""}` : "circumstance";
      if (rule) assignment.set(dependent, rule);
    }
    return assignment;
  }

  private scoreOf(phrase: Phrase, candidate: Candidate, assignment: Assignment): number {
    const partners: [string, Phrase][] = [...assignment.keys()].map((each) => [each.relation ?? "", each]);
    if (phrase.head && phrase.get("adnominal")) partners.push([String(phrase.get("role")), phrase.head]);
    let score = 0;
    let collocation = 0;
    for (const rule of assignment.values()) score += rule.score ?? 0;
    for (const [relation, { choice }] of partners) {
      if (!choice) continue;
      score += this.affinity.fit(candidate, relation, choice);
      collocation += this.affinity.collocation(candidate, relation, choice);
    }
    return score + (candidate.features.collocate && collocation === 0 ? -STRAY_COLLOCATE : collocation);
  }

  /** A noun's sense is chosen again once its relation is known. */
  private reconsider(dependent: Phrase, { choice }: Phrase): void {
    if (dependent.candidates.length < 2 || dependent.get("predicate") || dependent.same) return;
    const ranked = rank(dependent, this.grammar).map(({ candidate, score }) => {
      const fit = choice ? this.affinity.fit(choice, dependent.relation ?? "", candidate) : 0;
      return { candidate, score: score + fit - (candidate.features.collocate ? STRAY_COLLOCATE : 0) };
    });
    dependent.choice = ranked.reduce((a, b) => (b.score > a.score ? b : a)).candidate;
  }
}

/** The nearest sister before the phrase is taken, else the first after it. */
function moveUnderSister(phrase: Phrase, relations: string[]): void {
  const all = phrase.head?.dependents ?? [];
  const place = all.indexOf(phrase);
  const sisters = [...all.slice(0, place).reverse(), ...all.slice(place + 1)];
  sisters.find(({ relation }) => relations.includes(relation ?? ""))?.govern(phrase);
}
