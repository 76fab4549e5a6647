/** A list of 32-bit integers that grows. Millions of patterns fit in these, and would not as objects. */
export class Column {
  values: Int32Array;

  constructor(values: Int32Array = new Int32Array(64)) {
    this.values = values;
  }

  get(index: number): number {
    return this.values[index] ?? 0;
  }

  set(index: number, value: number): void {
    if (index >= this.values.length) {
      const wider = new Int32Array(Math.ceil((index + 1) * 1.25) + 64);
      wider.set(this.values);
      this.values = wider;
    }
    this.values[index] = value;
  }

  add(index: number, amount: number): void {
    this.set(index, this.get(index) + amount);
  }

  /** Its first `length` values. */
  head(length: number): Int32Array {
    if (length > this.values.length) this.set(length - 1, 0);
    return this.values.subarray(0, length);
  }
}

export const ROOT = 0;

/** Multiplying by this (2³² over the golden ratio) spreads neighbouring numbers far apart. */
export const SCATTER = 0x9e3779b1;
/** MurmurHash3's multiplier for mixing the bits once more. */
const MIX = 0x85ebca6b;
/** The hash index has at least this many places for each node, and is made anew with a little more. */
const ROOM = { least: 1.4, fresh: 1.5 };

/** Numbers each pair of a parent and a label from 1, in the order of their coming. As a trie, its root is 0. */
export class Trie {
  readonly parents: Column;
  readonly labels: Column;
  /** Counting the root. */
  size: number;
  /** Open addressing; 0 is a free place. */
  private places = new Int32Array(0);

  constructor(parents: Int32Array = new Int32Array(1), labels: Int32Array = new Int32Array(1)) {
    this.parents = new Column(parents);
    this.labels = new Column(labels);
    this.size = parents.length;
  }

  /** The node below `parent`, or 0 if there is none. */
  child(parent: number, label: number): number {
    if (this.size * ROOM.least > this.places.length) this.index();
    return this.places[this.placeOf(parent, label)] as number;
  }

  ensure(parent: number, label: number): number {
    const known = this.child(parent, label);
    if (known) return known;
    const node = this.size++;
    this.parents.set(node, parent);
    this.labels.set(node, label);
    this.places[this.placeOf(parent, label)] = node;
    return node;
  }

  insert(path: readonly number[]): number {
    let node = ROOT;
    for (const label of path) node = this.ensure(node, label);
    return node;
  }

  path(node: number): number[] {
    const labels: number[] = [];
    for (let at = node; at > ROOT; at = this.parents.get(at)) labels.push(this.labels.get(at));
    return labels.reverse();
  }

  private placeOf(parent: number, label: number): number {
    const { places } = this;
    const parents = this.parents.values;
    const labels = this.labels.values;
    const mask = places.length - 1;
    const mixed = Math.imul(Math.imul(parent, SCATTER) ^ label, MIX);
    let place = (mixed ^ (mixed >>> 15)) & mask;
    for (let node = places[place]; node && (parents[node] !== parent || labels[node] !== label); node = places[place]) {
      place = (place + 1) & mask;
    }
    return place;
  }

  /** Frees the hash index, when no more look-ups are expected. */
  release(): void {
    this.places = new Int32Array(0);
  }

  /** Builds the hash index. It waits for the first look-up, since a trie that only gives paths needs none. */
  index(): void {
    this.places = new Int32Array(2 ** Math.ceil(Math.log2(this.size * ROOM.fresh)));
    for (let node = 1; node < this.size; node++) {
      this.places[this.placeOf(this.parents.get(node), this.labels.get(node))] = node;
    }
  }
}

/** Numbers strings from 1. The number 0 is for any string that it lacks. */
export class Vocabulary {
  readonly texts: string[];
  private readonly ids: Map<string, number>;

  constructor(texts: string[] = [""]) {
    this.texts = texts;
    this.ids = new Map(texts.map((text, id) => [text, id]));
  }

  id(text: string): number {
    return this.ids.get(text) ?? 0;
  }

  text(id: number): string {
    return this.texts[id] ?? "";
  }

  ensure(text: string): number {
    const id = this.ids.get(text) ?? this.texts.push(text) - 1;
    this.ids.set(text, id);
    return id;
  }
}
