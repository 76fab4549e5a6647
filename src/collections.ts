/** Adds a value to the list that a map keeps under a key. */
export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function asList<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** The items of a space-separated string, or of a list of such strings. */
export function tokens(value: string | string[] | undefined): string[] {
  return asList(value).flatMap((text) => text.split(/[ \t\n]+/).filter(Boolean));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A property of plain data, so that "constructor" is a name like any other. */
export function own<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The one copy that V8 keeps of each property name. Two such strings compare by their address alone. */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

const CACHE_LIMIT = 20_000;

/** Remembers results by key. It starts afresh when full, so that endless new words cannot exhaust memory. */
export class Cache<V> {
  private readonly values = new Map<string, V>();

  get(key: string, compute: () => V): V {
    const known = this.values.get(key);
    if (known !== undefined || this.values.has(key)) return known as V;
    const value = compute();
    if (this.values.size >= CACHE_LIMIT) this.values.clear();
    this.values.set(key, value);
    return value;
  }
}
