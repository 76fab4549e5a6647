// A compiled table as bytes: a header, the offsets of its hash buckets, then each bucket as a checksum and JSON.
// A look-up reads two offsets and one bucket, so opening a store costs the same whatever its size.

import type { MemoryTable, Table } from "./table.ts";

const MAGIC = 0x4f44414d;
const HEADER_BYTES = 8;
const OFFSET_BYTES = 4;
const ENTRIES_PER_BUCKET = 2;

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

/** FNV-1a. */
function hash(bytes: Uint8Array, seed = 0): number {
  let value = 0x811c9dc5 ^ seed;
  for (let index = 0; index < bytes.length; index++) value = Math.imul(value ^ (bytes[index] as number), 0x01000193);
  return value >>> 0;
}

export function encodeStore<Records>({ entries }: MemoryTable<Records>): Uint8Array {
  const buckets: [string, unknown][][] = Array.from(
    { length: Math.ceil(entries.size / ENTRIES_PER_BUCKET) || 1 },
    () => [],
  );
  for (const entry of entries) buckets[hash(encoder.encode(entry[0])) % buckets.length]?.push(entry);
  const bodies = buckets.map((bucket) => encoder.encode(JSON.stringify(bucket)));
  let offset = HEADER_BYTES + OFFSET_BYTES * (bodies.length + 1);
  const bytes = new Uint8Array(bodies.reduce((total, body) => total + OFFSET_BYTES + body.length, offset));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(4, bodies.length, true);
  bodies.forEach((body, index) => {
    view.setUint32(HEADER_BYTES + OFFSET_BYTES * index, offset, true);
    // Seeded with the bucket's place, so that a damaged header or offset cannot lead to another sound bucket.
    view.setUint32(offset, hash(body, index + bodies.length), true);
    bytes.set(body, offset + OFFSET_BYTES);
    offset += OFFSET_BYTES + body.length;
  });
  view.setUint32(HEADER_BYTES + OFFSET_BYTES * bodies.length, offset, true);
  return bytes;
}

const MOST_BUCKET_BYTES = 1 << 26;

/** Opens a store. This and each look-up throw `DamagedStore` if the bytes are not as they were written. */
export function openStore<Records>(read: ByteSource): Table<Records> {
  const exactly = (offset: number, length: number): Uint8Array => {
    const bytes = length >= OFFSET_BYTES && length <= MOST_BUCKET_BYTES ? read(offset, length) : undefined;
    if (bytes?.length !== length) throw new DamagedStore();
    return bytes;
  };
  const numberAt = (bytes: Uint8Array, at: number): number =>
    new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
  const header = exactly(0, HEADER_BYTES);
  const count = numberAt(header, 4);
  if (numberAt(header, 0) !== MAGIC || count === 0) throw new DamagedStore();
  return {
    get(kind, name) {
      const key = `${kind}:${name}`;
      const index = hash(encoder.encode(key)) % count;
      const offsets = exactly(HEADER_BYTES + OFFSET_BYTES * index, 2 * OFFSET_BYTES);
      const bucket = exactly(numberAt(offsets, 0), numberAt(offsets, OFFSET_BYTES) - numberAt(offsets, 0));
      const body = bucket.subarray(OFFSET_BYTES);
      if (hash(body, index + count) !== numberAt(bucket, 0)) throw new DamagedStore();
      const entries: [string, Records[typeof kind]][] = JSON.parse(decoder.decode(body));
      return entries.find(([each]) => each === key)?.[1];
    },
  };
}
