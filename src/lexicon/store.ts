// A compiled table as bytes: a header, an index entry for each hash bucket, then the buckets as JSON.
// A look-up reads one entry and at most one bucket, so opening a store costs the same whatever its size.

import { checksum, hashText } from "../hash.ts";
import type { MemoryTable, Table } from "./table.ts";

const MAGIC = 0x3244414d;
const HEADER_BYTES = 8;
const KEYS_PER_BUCKET = 2;
/** An index entry is five numbers: the bucket's offset, length and checksum, a filter of its keys, and a checksum of these. */
const ENTRY_BYTES = 20;
const ENTRIES_PER_PAGE = 64;

/** Reads bytes from a store; fewer than asked for if it ends early. */
export type ByteSource = (offset: number, length: number) => Uint8Array;

export class DamagedStore extends Error {}

/** The file that names the shipped stores, for a runtime that cannot list a folder. */
export const STORE_MANIFEST = "manifest.json";

export interface StoreManifest {
  languages: readonly string[];
  files: Record<string, string>;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Two bits for a key. Most look-ups are for keys that are not there, and the filter answers them from the index. */
const filterOf = (hash: number): number => ((1 << (hash >>> 27)) | (1 << (hash >>> 22))) >>> 0;

export function encodeStore<Records>({ entries }: MemoryTable<Records>): Uint8Array {
  const count = Math.ceil(entries.size / KEYS_PER_BUCKET) || 1;
  const buckets: [string, unknown][][] = Array.from({ length: count }, () => []);
  for (const entry of entries) buckets[hashText(entry[0]) % count]?.push(entry);
  const bodies = buckets.map((bucket) => encoder.encode(JSON.stringify(bucket)));
  let offset = HEADER_BYTES + ENTRY_BYTES * count;
  const bytes = new Uint8Array(bodies.reduce((total, body) => total + body.length, offset));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(4, count, true);
  bodies.forEach((body, index) => {
    const filter = (buckets[index] ?? []).reduce((bits, [key]) => (bits | filterOf(hashText(key))) >>> 0, 0);
    const fields = [offset, body.length, checksum(body), filter];
    // The entry's place and the count are in its checksum, so that a damaged header cannot lead to another sound entry.
    for (const [at, field] of [...fields, checksum([...fields, index, count])].entries()) {
      view.setUint32(HEADER_BYTES + ENTRY_BYTES * index + 4 * at, field, true);
    }
    bytes.set(body, offset);
    offset += body.length;
  });
  return bytes;
}

/** Opens a store. This and each look-up throw `DamagedStore` if the bytes are not as they were written. */
export function openStore<Records>(read: ByteSource): Table<Records> {
  function exactly(offset: number, length: number): Uint8Array {
    const bytes = read(offset, length);
    if (bytes.length !== length) throw new DamagedStore();
    return bytes;
  }
  const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = viewOf(exactly(0, HEADER_BYTES));
  const count = header.getUint32(4, true);
  if (header.getUint32(0, true) !== MAGIC || count === 0) throw new DamagedStore();
  const pages = new Map<number, DataView>();

  function entryAt(index: number): number[] {
    const first = index - (index % ENTRIES_PER_PAGE);
    const page =
      pages.get(first) ??
      viewOf(exactly(HEADER_BYTES + ENTRY_BYTES * first, ENTRY_BYTES * Math.min(ENTRIES_PER_PAGE, count - first)));
    pages.set(first, page);
    const field = (at: number): number => page.getUint32(ENTRY_BYTES * (index - first) + 4 * at, true);
    const fields = [field(0), field(1), field(2), field(3), index, count];
    if (checksum(fields) !== field(4)) throw new DamagedStore();
    return fields;
  }

  return {
    get(kind, name) {
      const key = `${kind}:${name}`;
      const hash = hashText(key);
      const [offset = 0, length = 0, sum, filter = 0] = entryAt(hash % count);
      if ((filter & filterOf(hash)) >>> 0 !== filterOf(hash)) return undefined;
      const body = exactly(offset, length);
      if (checksum(body) !== sum) throw new DamagedStore();
      const entries: [string, Records[typeof kind]][] = JSON.parse(decoder.decode(body));
      return entries.find(([each]) => each === key)?.[1];
    },
  };
}
