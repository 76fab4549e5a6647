import { isLink, readName } from "./paths.ts";

/**
 * JavaScript in the making. Conditions run thousands of times for each sentence, and as one function they run several
 * times faster than as a tree of closures. No text of a grammar goes into the code: it comes in through `constant`.
 */
export class Source {
  private readonly constants: unknown[] = [];

  /** The expression by which the code reaches a value. */
  constant(value: unknown): string {
    const known = this.constants.indexOf(value);
    return `c${known >= 0 ? known : this.constants.push(value) - 1}`;
  }

  /** The function with this body. It gets the tested node as `n`, the environment as `e`, and a position as `at`. */
  link<T>(body: string): T {
    const parameters = this.constants.map((_, index) => `c${index}`);
    // As `const`, the optimiser takes each for the value that it is, and can inline what it calls.
    const declarations = parameters.map((name, index) => `const ${name} = values[${index}];`).join(" ");
    const code = `"use strict"; const { readName, isLink } = helpers; ${declarations} return function (n, e, at) { let v; ${body} };`;
    return new Function("helpers", "values", code)({ readName, isLink }, this.constants);
  }
}
