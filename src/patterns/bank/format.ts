// A bank as bytes, before compression: a line of JSON, then columns of little-endian 32-bit integers.

import { isRecord } from "../../collections.ts";
import { MadoError } from "../../errors.ts";
import { newerVersion, VERSIONS } from "../../versions.ts";
import { type Bank, COLUMNS, type TableName, tablesOf } from "./bank.ts";
import { Trie, Vocabulary } from "./trie.ts";

const FORMAT = "mado-patterns";
const VERSION = VERSIONS["pattern bank"];
const WIDTH = Int32Array.BYTES_PER_ELEMENT;
const NEWLINE = 0x0a;

interface Header {
  format: string;
  version: number;
  pairs: number;
  symbols: string[];
  words: string[];
  /** The name and length of each column, in the order in which they follow. */
  columns: [string, number][];
}

export const damagedBank = (): MadoError =>
  new MadoError("invalid-patterns", "this is not a pattern bank, or it is damaged; make it again with mado learn");

export function encodeBank(bank: Bank): Uint8Array {
  const columns: [string, Int32Array][] = [];
  for (const name of ["sources", "targets"] as const) {
    const { parents, labels, size } = bank[name];
    columns.push([`${name}.parent`, parents.head(size)], [`${name}.label`, labels.head(size)]);
  }
  for (const table of Object.keys(COLUMNS) as TableName[]) {
    for (const [name, values] of Object.entries(bank[table])) columns.push([`${table}.${name}`, values]);
  }
  const header: Header = {
    format: FORMAT,
    version: VERSION,
    pairs: bank.pairs,
    symbols: bank.symbols.texts,
    words: bank.words.texts,
    columns: columns.map(([name, values]) => [name, values.length]),
  };
  const line = new TextEncoder().encode(`${JSON.stringify(header)}\n`);
  const bytes = new Uint8Array(columns.reduce((total, [, values]) => total + values.byteLength, line.length));
  bytes.set(line);
  const view = new DataView(bytes.buffer);
  let offset = line.length;
  for (const [, values] of columns) {
    for (let index = 0; index < values.length; index++, offset += WIDTH) {
      view.setInt32(offset, values[index] as number, true);
    }
  }
  return bytes;
}

function readHeader(line: Uint8Array): Header {
  let header: unknown;
  try {
    header = JSON.parse(new TextDecoder().decode(line));
  } catch {
    throw damagedBank();
  }
  if (!isRecord(header) || header.format !== FORMAT) throw damagedBank();
  if (header.version !== VERSION) throw newerVersion("pattern bank", header) ?? damagedBank();
  const listOf = (list: unknown, fits: (item: unknown) => boolean): boolean => Array.isArray(list) && list.every(fits);
  const sound =
    Number.isInteger(header.pairs) &&
    [header.symbols, header.words].every((list) => listOf(list, (item) => typeof item === "string")) &&
    listOf(header.columns, (item) => Array.isArray(item) && Number.isInteger(item[1]) && item[1] >= 0);
  if (!sound) throw damagedBank();
  return header as unknown as Header;
}

export function decodeBank(bytes: Uint8Array): Bank {
  let offset = bytes.indexOf(NEWLINE) + 1;
  const header = readHeader(bytes.subarray(0, offset));
  if (header.columns.reduce((end, [, length]) => end + length * WIDTH, offset) !== bytes.length) throw damagedBank();
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const columns = new Map<string, Int32Array>();
  for (const [name, length] of header.columns) {
    const values = new Int32Array(length);
    for (let index = 0; index < length; index++, offset += WIDTH) values[index] = view.getInt32(offset, true);
    columns.set(name, values);
  }
  function column(table: string, name: string): Int32Array {
    const values = columns.get(`${table}.${name}`);
    // A parent that came after its child would make a path endless.
    if (!values || (name === "parent" && values.some((parent, node) => node > 0 && parent >= node)))
      throw damagedBank();
    return values;
  }
  const trie = (name: string): Trie => new Trie(column(name, "parent"), column(name, "label"));
  return {
    ...tablesOf(column),
    pairs: header.pairs,
    symbols: new Vocabulary(header.symbols),
    words: new Vocabulary(header.words),
    sources: trie("sources"),
    targets: trie("targets"),
  };
}
