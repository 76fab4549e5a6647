import { Cache, own } from "../collections.ts";
import { type Condition, inOrder, parseCondition } from "../conditions/syntax.ts";
import { MadoError, suggest } from "../errors.ts";
import type { Concept, Concepts } from "../lexicon/concepts.ts";
import { ATTRIBUTES } from "../network/vocabulary.ts";
import type { Phrase } from "./phrase.ts";

export type Test = (phrase: Phrase) => boolean;
type Reader = (phrase: Phrase) => string | true | undefined;

const NEIGHBOURS = ["head", "next", "previous", "subject", "same", "earlier"] as const;
const neighbourNamed = (name: string): (typeof NEIGHBOURS)[number] | undefined =>
  NEIGHBOURS.find((each) => each === name);

const COMPUTED: Record<string, Reader> = {
  category: ({ choice }) => choice?.sense.concept.category,
  headword: ({ choice }) => choice?.sense.lemma.replaceAll(" ", "_"),
  usual: ({ choice }) => choice?.sense.usual || undefined,
  "verb-class": ({ choice }) => choice?.sense.concept.aspect ?? "activity",
  aspects: ({ steps }) => steps.length > 0 || undefined,
};

/** What `Phrase.get` does, with the name looked into once, since rules spend most of their time here. */
function featureReader(name: string): Reader {
  const [, ofWord] = /^word\.(.*)/.exec(name) ?? [];
  if (ofWord) return ({ choice }) => choice?.features[ofWord];
  const attribute = ATTRIBUTES.find((each) => each === name);
  if (!attribute) return ({ features }) => features.get(name);
  const effect = `+${name}`;
  return ({ attributes, choice }) => attributes.includes(attribute) || choice?.features[effect];
}

/** Reads `case`, `word.object` or `head.role` from a phrase. */
function compilePath(path: string): Reader {
  const [first = "", ...rest] = path.split(".");
  const neighbour = rest.length > 0 && neighbourNamed(first);
  if (!neighbour) return own(COMPUTED, path) ?? featureReader(path);
  const read = compilePath(rest.join("."));
  return (phrase) => phrase[neighbour] && read(phrase[neighbour]);
}

/** A text as it stands, or after `$` what a path reads. */
export function compileValue(value: string): Reader {
  return value.startsWith("$") ? compilePath(value.slice(1)) : () => value;
}

/** Turns conditions, in the syntax of the generation rules, into tests on phrases. */
export class PhraseConditions {
  private readonly terms: Record<string, string>;
  private readonly concepts: Concepts;
  private readonly compiled = new Cache<Test>();
  private readonly expanding = new Set<string>();

  constructor(terms: Record<string, string>, concepts: Concepts) {
    this.terms = terms;
    this.concepts = concepts;
  }

  test(text: string | undefined): Test {
    return text === undefined ? () => true : this.compiled.get(text, () => this.compile(parseCondition(text)));
  }

  private compile(condition: Condition): Test {
    switch (condition.type) {
      case "and":
        return condition.parts.map((part) => this.compile(part)).reduce((a, b) => (phrase) => a(phrase) && b(phrase));
      case "or":
        return condition.parts.map((part) => this.compile(part)).reduce((a, b) => (phrase) => a(phrase) || b(phrase));
      case "not": {
        const part = this.compile(condition.part);
        return (phrase) => !part(phrase);
      }
      case "is":
        return this.kindTest(condition.kinds);
      case "arc": {
        const relations = condition.arcs.split("|");
        const far = condition.far ? this.compile(condition.far) : () => true;
        const fits = ({ relation }: Phrase): boolean => relations[0] === "any" || relations.includes(relation ?? "");
        if (condition.test === "has") return ({ dependents }) => dependents.some((each) => fits(each) && far(each));
        return (phrase) => phrase.head !== undefined && fits(phrase) && far(phrase.head);
      }
      case "search": {
        const far = this.compile(condition.far);
        const holds: Test = ({ dependents }) => dependents.some((each) => far(each) || holds(each));
        return holds;
      }
      case "compare":
        return comparison(condition);
      case "path":
        return this.pathTest(condition.path, condition.far && this.compile(condition.far));
    }
  }

  private kindTest(names: string[]): Test {
    // A sense name may be a synonym of the id. Any other name is a group, a trait or a plain id.
    const kinds = names.map((name) => (/\.\d+$/.test(name) ? this.concepts.expectId(name) : name));
    const answers = new WeakMap<Concept, boolean>();
    return ({ choice }) => {
      if (!choice) return false;
      const { concept } = choice.sense;
      const answer = answers.get(concept) ?? kinds.some((kind) => this.concepts.kinds(concept).has(kind));
      answers.set(concept, answer);
      return answer;
    };
  }

  private pathTest(path: string, far: Test | undefined): Test {
    const neighbour = neighbourNamed(path);
    if (neighbour) return (phrase) => phrase[neighbour] !== undefined && (!far || far(phrase[neighbour]));
    if (far) throw new MadoError("invalid-condition", `"${path}" is no phrase${suggest(path, NEIGHBOURS)}`);
    const term = own(this.terms, path);
    if (term === undefined) {
      const read = compilePath(path);
      return (phrase) => read(phrase) !== undefined;
    }
    if (this.expanding.has(path)) throw new MadoError("invalid-condition", `the term "${path}" is defined by itself`);
    this.expanding.add(path);
    const test = this.test(term);
    this.expanding.delete(path);
    return test;
  }
}

function comparison({ path, operator, value }: Extract<Condition, { type: "compare" }>): Test {
  const read = compilePath(path);
  if (operator !== "=" && operator !== "!=") return (phrase) => inOrder(Number(read(phrase)), operator, Number(value));
  const wanted = operator === "=";
  if (value.startsWith("$")) {
    const other = compileValue(value);
    return (phrase) => (read(phrase) !== undefined && read(phrase) === other(phrase)) === wanted;
  }
  const options = new Set<unknown>(value.split("|"));
  return (phrase) => options.has(read(phrase)) === wanted;
}
