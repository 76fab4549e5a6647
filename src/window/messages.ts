import type { Environment } from "../conditions/environment.ts";
import { compileValue, type Reader } from "../conditions/paths.ts";
import type { Value } from "../network/plan.ts";

export type MessageList = (environment: Environment) => [string, Value][];

/** Reads `flag`, `key=value`, `key=$path` and `-flag`, which clears a message or hides an attribute. */
export function compileMessages(items: string[]): MessageList {
  const readers = items.map((item): [string, Reader] => {
    if (item.startsWith("-")) return [item.slice(1), () => false];
    const at = item.indexOf("=");
    return at < 0 ? [item, () => true] : [item.slice(0, at), compileValue(item.slice(at + 1))];
  });
  return (environment) => readers.map(([name, read]) => [name, read(environment.window, environment) ?? false]);
}

/** The name that an item of a message list sets. */
export function messageName(item: string): string {
  return item.replace(/^-|=.*/g, "");
}
