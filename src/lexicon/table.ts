/** Compiled data, read by key. `Records` gives the type of the value under each key prefix. */
export interface Table<Records> {
  get<Kind extends keyof Records & string>(kind: Kind, key: string): Records[Kind] | undefined;
}

/** A table in memory: what a compiler fills, and what a glossary stays. */
export class MemoryTable<Records> implements Table<Records> {
  readonly entries = new Map<string, unknown>();

  get<Kind extends keyof Records & string>(kind: Kind, key: string): Records[Kind] | undefined {
    return this.entries.get(`${kind}:${key}`) as Records[Kind] | undefined;
  }

  set<Kind extends keyof Records & string>(kind: Kind, key: string, value: Records[Kind]): Records[Kind] {
    this.entries.set(`${kind}:${key}`, value);
    return value;
  }

  /** The value under a key, which starts as `initial`. */
  ensure<Kind extends keyof Records & string>(kind: Kind, key: string, initial: Records[Kind]): Records[Kind] {
    return this.get(kind, key) ?? this.set(kind, key, initial);
  }
}

/** The value in the first layer that has one. */
export function firstOf<Records, Kind extends keyof Records & string>(
  layers: readonly Table<Records>[],
  kind: Kind,
  key: string,
): Records[Kind] | undefined {
  for (const layer of layers) {
    const value = layer.get(kind, key);
    if (value !== undefined) return value;
  }
  return undefined;
}
