import { hasName, isLink, readName } from "./paths.ts";

/**
 * JavaScript in the making. Rules run hundreds of times for each sentence, and as code of their own they run several
 * times faster than as a tree of closures. No text of a grammar goes into the code: it comes in through `constant`.
 * In all of it `n` is the node, `e` the environment, and `v` and `w` are spare variables.
 */
export class Source {
  private readonly constants = new Map<unknown, string>();
  private readonly helpers: string[] = [];

  /** The expression by which the code reaches a value. */
  constant(value: unknown): string {
    const { constants } = this;
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value) as string;
  }

  /** The name of a function of `n` and `e` that gives this expression. */
  helper(expression: string): string {
    const name = `h${this.helpers.length}`;
    this.helpers.push(`const ${name} = (n, e) => { let v, w; return ${expression}; };`);
    return name;
  }

  /** The function with this body, which takes `n`, `e` and any further parameters. */
  link<T>(body: string, parameters = ""): T {
    const names = [...this.constants.values(), "readName", "hasName", "isLink"];
    const code = `"use strict"; ${this.helpers.join("\n")} return (function (n, e, ${parameters}) { let v, w; ${body} });`;
    return new Function(names.join(), code)(...this.constants.keys(), readName, hasName, isLink);
  }
}

/** Code that is written when it first runs, since any one document needs only a small part of a grammar. */
export interface Deferred<Code> {
  run: Code;
}

export function deferred<Arguments extends unknown[], Result>(
  write: () => (...values: Arguments) => Result,
): Deferred<(...values: Arguments) => Result> {
  const code = {
    run: (...values: Arguments): Result => {
      code.run = write();
      return code.run(...values);
    },
  };
  return code;
}
