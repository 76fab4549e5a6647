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

/** Which field of a `Messages` holds a key's bit, and that bit. */
export function bitOf(key: number): { field: string; bit: number } {
  return { field: `bits${(key >> 5) & 7}`, bit: 1 << (key & 31) };
}

/**
 * Named values, in the order in which they were first set: a basket, or a node's facts. Most tests ask for a name that
 * is not there, so each key also sets a bit, and compiled conditions look at the bit before they search.
 */
export class Messages {
  bits0 = 0;
  bits1 = 0;
  bits2 = 0;
  bits3 = 0;
  bits4 = 0;
  bits5 = 0;
  bits6 = 0;
  bits7 = 0;
  /** Keys and values by turns. */
  private readonly entries: (Value | undefined)[] = [];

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
    if (this.mark(key)) {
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

  /** Sets a key's bit, and says whether it was set before. */
  private mark(key: number): boolean {
    const bit = 1 << (key & 31);
    let before: number;
    // biome-ignore format: one case a line shows that they differ only in the field
    switch ((key >> 5) & 7) {
      case 0: before = this.bits0; this.bits0 |= bit; break;
      case 1: before = this.bits1; this.bits1 |= bit; break;
      case 2: before = this.bits2; this.bits2 |= bit; break;
      case 3: before = this.bits3; this.bits3 |= bit; break;
      case 4: before = this.bits4; this.bits4 |= bit; break;
      case 5: before = this.bits5; this.bits5 |= bit; break;
      case 6: before = this.bits6; this.bits6 |= bit; break;
      default: before = this.bits7; this.bits7 |= bit;
    }
    return (before & bit) !== 0;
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
