import { isLink, readName } from "./paths.ts";

/**
 * JavaScript in the making. Rules run hundreds of times for each sentence, and as code of their own they run several
 * times faster than as a tree of closures. No text of a grammar goes into the code: it comes in through `constant`.
 * In all of it `n` is the node, `e` the environment, and `v` a spare variable.
 */
export class Source {
  private readonly constants: unknown[] = [];
  private readonly helpers: string[] = [];

  /** The expression by which the code reaches a value. */
  constant(value: unknown): string {
    const known = this.constants.indexOf(value);
    return `c${known >= 0 ? known : this.constants.push(value) - 1}`;
  }

  /** The name of a function of `n` and `e` with this body. */
  helper(body: string): string {
    const name = `h${this.helpers.length}`;
    this.helpers.push(`function ${name}(n, e) { let v; ${body} }`);
    return name;
  }

  /** The function with this body, which takes `n`, `e` and any further parameters. */
  link<T>(body: string, parameters = ""): T {
    const constants = this.constants.map((_, index) => `const c${index} = values[${index}];`).join(" ");
    const code = `"use strict"; ${constants} ${this.helpers.join("\n")} return (function (n, e, ${parameters}) { let v; ${body} });`;
    return new Function("values", "readName", "isLink", code)(this.constants, readName, isLink);
  }
}
