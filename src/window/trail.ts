import type { Messages, Value } from "../network/messages.ts";

const PUSHED = -1;

/** Records every change to the walk's state, so that backtracking can undo it. */
export class Trail {
  /** Three items for each change: what was changed, its key, and the value before. */
  private readonly changes: unknown[] = [];

  get mark(): number {
    return this.changes.length;
  }

  undoTo(mark: number): void {
    const { changes } = this;
    while (changes.length > mark) {
      const [before, key, target] = [changes.pop(), changes.pop(), changes.pop()];
      if (key === PUSHED) (target as unknown[]).pop();
      else if (typeof key === "number") (target as Messages).write(key, before as Value | undefined);
      else (target as Record<string, unknown>)[key as string] = before;
    }
  }

  /** Call before changing a field. The caller makes the change, since a shared assignment would be slow for all. */
  keep<T extends object, K extends keyof T & string>(target: T, key: K, before: T[K]): void {
    this.changes.push(target, key, before);
  }

  write(messages: Messages, key: number, value: Value): void {
    this.changes.push(messages, key, messages.write(key, value));
  }

  writeAll(target: Messages, messages: Messages): void {
    if (!messages.isEmpty()) messages.each((key, value) => this.write(target, key, value));
  }

  push<T>(list: T[], item: T): void {
    this.changes.push(list, PUSHED, undefined);
    list.push(item);
  }
}
