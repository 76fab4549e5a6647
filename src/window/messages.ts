import type { Environment } from "../conditions/environment.ts";
import { compileValue, constantOf, type Reader } from "../conditions/paths.ts";
import type { Source } from "../conditions/source.ts";
import { keyOf, type Messages, type Value } from "../network/messages.ts";
import type { Trail } from "./trail.ts";

/** The messages of one rule: `flag`, `key=value`, `key=$path` and `-flag`, which clears a message or hides an attribute. */
export class MessageList {
  private readonly keys: number[];
  private readonly values: Value[];
  private readonly readers: [index: number, read: Reader][] = [];

  constructor(items: string[]) {
    this.keys = items.map((item) => keyOf(messageName(item)));
    this.values = items.map((item, index) => {
      const at = item.indexOf("=");
      if (at < 0) return !item.startsWith("-");
      const text = item.slice(at + 1);
      if (/[$|]/.test(text)) this.readers.push([index, compileValue(text)]);
      return constantOf(text);
    });
  }

  /** The statements that define the messages, in a module's code. */
  definition(source: Source): string {
    const readers = new Map(this.readers);
    const values = this.values.map((value, index) => {
      const read = readers.get(index);
      return `const m${index} = ${read ? `${source.constant(read)}(n, e) ?? false` : source.constant(value)};`;
    });
    return `{ ${values.join(" ")} ${this.keys.map((key, index) => `e.trail.write(visit.basket, ${key}, m${index});`).join(" ")} }`;
  }

  /** Every value is read before any is written, so `a=$b b=$a` swaps. A basket that is new needs no trail. */
  deliver(target: Messages, environment: Environment, trail?: Trail): void {
    const { keys, readers } = this;
    const values = readers.length > 0 ? this.values.slice() : this.values;
    for (const [index, read] of readers) values[index] = read(environment.window, environment) ?? false;
    for (let index = 0; index < keys.length; index++) {
      if (trail) trail.write(target, keys[index] as number, values[index] as Value);
      else target.write(keys[index] as number, values[index]);
    }
  }
}

/** The name that an item of a message list sets. */
export function messageName(item: string): string {
  return item.replace(/^-|=.*/g, "");
}
