// Whether conditions can hold together. Each test is taken as an independent fact, so "cannot" is always right.

import type { Condition } from "../../conditions/syntax.ts";

/** A condition, and whether it is to hold or to fail. */
export type Claim = readonly [Condition, boolean];

/** Past this much search a set of claims gets the benefit of the doubt. */
const MOST_STEPS = 5000;

/** `a=x|y` as `a=x or a=y`, and `a!=x` as `not a=x`. */
function simplified(test: Condition): Condition {
  if (test.type !== "compare") return test;
  if (test.operator === "!=") return { type: "not", part: { ...test, operator: "=" } };
  if (test.operator !== "=" || !test.value.includes("|")) return test;
  return { type: "or", parts: test.value.split("|").map((value) => ({ ...test, value })) };
}

function contradict([a, aHolds]: Claim, [b, bHolds]: Claim): boolean {
  if (aHolds !== bHolds) return JSON.stringify(a) === JSON.stringify(b);
  if (!aHolds || a.type !== "compare" || b.type !== "compare" || a.path !== b.path) return false;
  // A name has one value at a time.
  return a.value !== b.value && [a, b].every(({ operator, value }) => operator === "=" && /^\p{L}/u.test(value));
}

export function satisfiable(claims: readonly Claim[]): boolean {
  let steps = 0;
  function search([claim, ...rest]: readonly Claim[], facts: readonly Claim[]): boolean {
    if (!claim || ++steps > MOST_STEPS) return true;
    const [test, holds] = [simplified(claim[0]), claim[1]];
    if (test.type === "not") return search([[test.part, !holds], ...rest], facts);
    if (test.type === "and" || test.type === "or") {
      const parts = test.parts.map((part): Claim => [part, holds]);
      if ((test.type === "and") === holds) return search([...parts, ...rest], facts);
      return parts.some((part) => search([part, ...rest], facts));
    }
    return !facts.some((fact) => contradict(fact, [test, holds])) && search(rest, [...facts, [test, holds]]);
  }
  return search(claims, []);
}
