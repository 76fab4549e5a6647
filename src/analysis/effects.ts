import { Cache, own, tokens } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import type { Concepts, Sense } from "../lexicon/concepts.ts";
import { ATTRIBUTES, INVERSE, RELATIONS } from "../network/vocabulary.ts";
import { compileValue } from "./conditions.ts";
import { addGovernor, moveOver, moveUp, topOf } from "./moves.ts";
import type { Phrase } from "./phrase.ts";

export type Effect = (phrase: Phrase) => void;

const ON_HEAD = "head.";

export function expectName<T extends string>(what: string, name: string, valid: readonly T[]): T {
  const found = valid.find((each) => each === name);
  if (found) return found;
  throw new MadoError("invalid-data", `unknown ${what} "${name}"${suggest(name, valid)}`);
}

/** The sense that a headword in a table names; of several, the usual one. */
export function expectSense(concepts: Concepts, headword: string): Sense {
  const senses = concepts.senses(headword);
  const sense = senses.find(({ usual }) => usual) ?? senses[0];
  if (!sense) throw new MadoError("unknown-concept", `unknown concept "${headword}"`);
  return sense;
}

function isInside(phrase: Phrase | undefined, whole: Phrase): boolean {
  return phrase !== undefined && (phrase === whole || isInside(phrase.head, whole));
}

/** The subject of the nearest clause above, where that is not the phrase itself or a phrase that holds it. */
function subjectAbove(phrase: Phrase): Phrase | undefined {
  for (let clause = phrase.head; clause; clause = clause.head) {
    const { subject } = clause;
    if (subject && !isInside(phrase, subject)) return subject;
  }
  return undefined;
}

/** The phrases that an implied dependent may be the same as. */
const ANTECEDENTS: Record<string, (phrase: Phrase) => Phrase | undefined> = {
  above: subjectAbove,
  below: ({ dependents }) =>
    dependents.findLast((each) => (each.features.has("lends-subject") || each.relation === "result") && each.subject)
      ?.subject,
  modified: ({ head }) => head?.head,
  earlier: (phrase) => topOf(phrase).earlier?.subject,
  affected: ({ head }) => head?.dependents.find(({ relation }) => relation === "object"),
  addressed: ({ head }) => head?.dependents.find(({ relation }) => relation === "recipient"),
};

/** Compiles what a rule's `set` says: features, attributes, aspect steps and implied dependents. */
export class Effects {
  private readonly concepts: Concepts;
  private readonly compiled = new Cache<Effect>();
  private readonly carried: string[];

  constructor(concepts: Concepts, carried: string[]) {
    this.carried = carried;
    this.concepts = concepts;
  }

  of(text = ""): Effect {
    return this.compiled.get(text, () => {
      const effects = tokens(text).map((item) => this.compile(item));
      return (phrase) => {
        for (const effect of effects) effect(phrase);
      };
    });
  }

  private compile(item: string): Effect {
    if (item.startsWith(ON_HEAD)) {
      const effect = this.compile(item.slice(ON_HEAD.length));
      return ({ head }) => head && effect(head);
    }
    const [, sign, name = "", value] = /^([-+^]?)([^=]*)(?:=(.*))?$/.exec(item) ?? [];
    if (sign === "-") return (phrase) => remove(phrase, name);
    if (sign && value !== undefined) return this.implied(name, value);
    if (sign) {
      // `+` adds an attribute, and `^` turns it on or off.
      const attribute = expectName("attribute", name, ATTRIBUTES);
      return (phrase) => (sign === "^" && phrase.get(name) ? remove(phrase, name) : phrase.mark(attribute));
    }
    if (value === undefined) return (phrase) => phrase.features.set(name, true);
    if (name === "aspect") return (phrase) => phrase.steps.push(value.split("|"));
    if (name === "concept" || name === "refers") return this.meaning(value);
    if (name === "relation") {
      expectName("relation", value.replace(INVERSE, ""), RELATIONS);
      return (phrase) => Object.assign(phrase, { relation: value });
    }
    if (name === "move")
      return expectName("move", value, ["up", "over"]) === "up" ? moveUp : (phrase) => moveOver(phrase, this.carried);
    if (name === "governor") {
      const mean = this.meaning(value);
      return (phrase) => mean(addGovernor(phrase, this.carried));
    }
    const read = compileValue(value);
    return (phrase) => {
      const found = read(phrase);
      if (found !== undefined) phrase.features.set(name, found);
    };
  }

  private implied(name: string, target: string): Effect {
    if (name !== "subject") expectName("relation", name, RELATIONS);
    const antecedent = own(ANTECEDENTS, target);
    const mean = this.meaning(target);
    return (phrase) => {
      const same = antecedent?.(phrase);
      if (antecedent && !same) return;
      const dependent = phrase.imply(name === "subject" ? String(phrase.get("role") ?? "agent") : name);
      if (name === "subject") dependent.features.set("subject", true);
      if (same) Object.assign(dependent, { same, choice: same.choice });
      else mean(dependent);
    };
  }

  /** Makes a phrase stand for an antecedent, `empty`, a number, or `concept:attribute:…`. */
  private meaning(target: string): Effect {
    const antecedent = own(ANTECEDENTS, target);
    if (antecedent) return (phrase) => Object.assign(phrase, { same: antecedent(phrase) });
    if (target === "empty") {
      return (phrase) => {
        phrase.content = { empty: true };
        phrase.features.set("empty", true);
      };
    }
    if (/^[\d.]+$/.test(target)) return (phrase) => Object.assign(phrase, { content: { value: Number(target) } });
    const [headword = "", ...names] = target.split(":");
    const sense = expectSense(this.concepts, headword);
    const attributes = names.map((name) => expectName("attribute", name, ATTRIBUTES));
    return (phrase) => {
      phrase.choice = { sense, lemma: headword, features: {}, weight: 0 };
      phrase.candidates = [phrase.choice];
      phrase.content = undefined;
      for (const attribute of attributes) phrase.mark(attribute);
    };
  }
}

function remove(phrase: Phrase, name: string): void {
  phrase.features.delete(name);
  phrase.attributes = phrase.attributes.filter((attribute) => attribute !== name);
  if (name === "aspects") phrase.steps = [];
}
