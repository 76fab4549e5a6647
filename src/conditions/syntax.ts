import { MadoError } from "../errors.ts";

/** `has`: any such arc. `open`: not yet walked. `via`: the entry arc. `seen`: to a visited node. `fills`: any arc in. */
export const ARC_TESTS = ["has", "open", "via", "seen", "fills"] as const;
export type ArcTest = (typeof ARC_TESTS)[number];

const SEARCHES = ["holds", "recent"] as const;
const OPERATORS = ["=", "!=", "<", ">", "<=", ">="] as const;
export type Operator = (typeof OPERATORS)[number];

export type Condition =
  | { type: "and" | "or"; parts: Condition[] }
  | { type: "not"; part: Condition }
  | { type: "is"; kinds: string[] }
  | { type: "arc"; test: ArcTest; arcs: string; far?: Condition }
  | { type: "search"; among: (typeof SEARCHES)[number]; far: Condition }
  | { type: "compare"; path: string; operator: Operator; value: string }
  | { type: "path"; path: string; far?: Condition };

function among<T extends string>(options: readonly T[], token: string | undefined): T | undefined {
  return options.find((option) => option === token);
}

/** Parses a rule's condition, such as `past and not has object(is person.n.01)`. */
export function parseCondition(text: string): Condition {
  const tokens = text.match(/[()]|[!<>]?=|[<>]|[^\s()=<>!]+|\S/g) ?? [];
  let position = 0;

  function fail(expected: string): never {
    const found = tokens[position] === undefined ? "its end" : `"${tokens[position]}"`;
    throw new MadoError("invalid-condition", `expected ${expected} at ${found} in the condition "${text}"`);
  }

  function accept(token: string): boolean {
    if (tokens[position] !== token) return false;
    position += 1;
    return true;
  }

  function name(what: string): string {
    const token = tokens[position];
    if (token === undefined || /^[()=<>!]/.test(token)) fail(what);
    position += 1;
    return token;
  }

  function bracketed(): Condition | undefined {
    if (!accept("(")) return undefined;
    const inner = series("or");
    return accept(")") ? inner : fail('")"');
  }

  function series(type: "and" | "or"): Condition {
    const part = (): Condition => (type === "or" ? series("and") : single());
    const first = part();
    const parts = [first];
    while (accept(type)) parts.push(part());
    return parts.length === 1 ? first : { type, parts };
  }

  function single(): Condition {
    const inner = bracketed();
    if (inner) return inner;
    if (tokens[position] === "and" || tokens[position] === "or") fail("a test");
    const head = name("a test");
    if (head === "not") return { type: "not", part: single() };
    if (head === "is") return { type: "is", kinds: name("a concept").split("|") };
    const test = among(ARC_TESTS, head);
    if (test) return { type: "arc", test, arcs: name("a relation"), far: bracketed() };
    const search = among(SEARCHES, head);
    if (search) return { type: "search", among: search, far: bracketed() ?? fail('"("') };
    const operator = among(OPERATORS, tokens[position]);
    if (!operator) return { type: "path", path: head, far: bracketed() };
    position += 1;
    return { type: "compare", path: head, operator, value: name("a value") };
  }

  const condition = series("or");
  return position === tokens.length ? condition : fail('"and" or "or"');
}

/** A condition and every condition inside it. */
export function subconditions(condition: Condition): Condition[] {
  if ("parts" in condition) return [condition, ...condition.parts.flatMap(subconditions)];
  const inner = "part" in condition ? condition.part : "far" in condition && condition.far;
  return inner ? [condition, ...subconditions(inner)] : [condition];
}

/** Whether two numbers stand in the order that an operator names. Nothing holds of what is no number. */
export function inOrder(left: number, operator: Exclude<Operator, "=" | "!=">, right: number): boolean {
  if (left === right) return operator.endsWith("=");
  return operator.startsWith("<") ? left < right : left > right;
}
