import { type Marks, mark } from "./marks.ts";
import type { Link } from "./plan-node.ts";

export type Value = string | number | boolean | Link | Messages[];

const keys = new Map<string, number>();
const names: string[] = [];

/** The number that stands for a name. Only grammars and the vocabulary make names, so there are never many. */
export function keyOf(name: string): number {
  let key = keys.get(name);
  if (key === undefined) {
    key = names.push(name) - 1;
    keys.set(name, key);
  }
  return key;
}

/** Named values, in the order in which they were first set: a basket, a node's facts, or replies. */
export class Messages {
  /** The node that they belong to, if conditions can see them. */
  private readonly marks: Marks | undefined;
  /** Keys and values by turns. */
  private readonly entries: (Value | undefined)[] = [];

  constructor(marks?: Marks) {
    this.marks = marks;
  }

  static from(entries: Iterable<readonly [string, Value]>): Messages {
    const messages = new Messages();
    for (const [name, value] of entries) messages.set(name, value);
    return messages;
  }

  read(key: number): Value | undefined {
    const { entries } = this;
    for (let at = 0; at < entries.length; at += 2) if (entries[at] === key) return entries[at + 1];
    return undefined;
  }

  /** Returns the value that the key had. No value removes the message. */
  write(key: number, value: Value | undefined): Value | undefined {
    const { entries } = this;
    if (!this.marks || mark(this.marks, key)) {
      for (let at = 0; at < entries.length; at += 2) {
        if (entries[at] !== key) continue;
        const before = entries[at + 1];
        entries[at + 1] = value;
        return before;
      }
    }
    entries.push(key, value);
    return undefined;
  }

  isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get(name: string): Value | undefined {
    const { entries } = this;
    for (let at = 0; at < entries.length; at += 2) if (names[entries[at] as number] === name) return entries[at + 1];
    return undefined;
  }

  set(name: string, value: Value): this {
    this.write(keyOf(name), value);
    return this;
  }

  delete(name: string): void {
    this.write(keyOf(name), undefined);
  }

  /** Calls `visit` with each message's key and value. */
  each(visit: (key: number, value: Value) => void): void {
    const { entries } = this;
    for (let at = 0; at < entries.length; at += 2) {
      const value = entries[at + 1];
      if (value !== undefined) visit(entries[at] as number, value);
    }
  }

  names(): string[] {
    const { entries } = this;
    const found: string[] = [];
    for (let at = 0; at < entries.length; at += 2) {
      if (entries[at + 1] !== undefined) found.push(names[entries[at] as number] as string);
    }
    return found;
  }

  [Symbol.iterator](): Iterator<[string, Value]> {
    return this.names()
      .map((name): [string, Value] => [name, this.get(name) as Value])
      .values();
  }
}
