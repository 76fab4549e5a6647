// The CoNLL-U file format: sentences of ten-column lines, checked and made into trees.

import { MadoError } from "../../errors.ts";
import { ancestors, attach, newToken, type Sentence, type Token } from "./tree.ts";

const COLUMNS = ["id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc"] as const;
/** Far beyond any real sentence, and well inside what the later stages can take. */
const MAX_WORDS = 2000;
const MAX_TREE_DEPTH = 100;

type Column = (typeof COLUMNS)[number];
type Row = Record<Column, string> & { line: number };

/** The lines of one sentence. */
export interface Block {
  line: number;
  label?: string;
  rows: { text: string; line: number }[];
}

/** spacy-conll writes a line break of the text as a token, whose form and lemma then break its own line. */
const BROKEN_SPACE = /^(\d+)\t[ \n]{1,40}\t[ \n]{1,40}\t(SPACE\t.*)/gm;

/** The token on one line, and a comment for each line that it took, so that later lines keep their numbers. */
function mendSpace(whole: string, id: string, rest: string): string {
  return `${id}\t \t \t${rest}${"\n#".repeat(whole.split("\n").length - 1)}`;
}

export function* blocksOf(text: string): Iterable<Block> {
  let block: Block | undefined;
  for (const [index, line] of [...text.replace(BROKEN_SPACE, mendSpace).split("\n"), ""].entries()) {
    if (line.trim() === "") {
      if (block?.rows.length) yield block;
      block = undefined;
      continue;
    }
    block ??= { line: index + 1, rows: [] };
    if (line.startsWith("#")) block.label = /^#\s*sent_id\s*=(.+)/.exec(line)?.[1]?.trim() || block.label;
    else block.rows.push({ text: line, line: index + 1 });
  }
}

function fault(row: Row, column: Column, cause: string): MadoError {
  const before = COLUMNS.slice(0, COLUMNS.indexOf(column));
  const offset = before.reduce((sum, each) => sum + row[each].length + 1, 1);
  return new MadoError("invalid-conllu", cause, { line: row.line, column: offset });
}

function rowOf({ text, line }: Block["rows"][number]): Row {
  const cells = text.split("\t");
  if (cells.length !== COLUMNS.length) {
    const cause = `a word line has ${COLUMNS.length} columns separated by tabs, and this has ${cells.length}`;
    throw new MadoError("invalid-conllu", cause, { line, column: 1 });
  }
  return { ...Object.fromEntries(COLUMNS.map((column, index) => [column, cells[index]])), line } as Row;
}

const given = (cell: string): string => (cell === "_" ? "" : cell.trim());
const items = (cell: string): string[] => given(cell).split("|").filter(Boolean);

function tokenOf(row: Row): Token {
  const misc = new Map(items(row.misc).map((item) => [item.split("=", 1)[0] ?? "", item.slice(item.indexOf("=") + 1)]));
  return newToken(Number(row.id), {
    form: row.form.trim().normalize("NFC"),
    lemma: given(row.lemma).normalize("NFC"),
    upos: row.form.trim() === "" ? "SPACE" : given(row.upos),
    xpos: given(row.xpos),
    // spaCy 2 writes the values in small letters.
    features: new Set(items(row.feats).map((item) => item.replace(/=[a-z]/, (start) => start.toUpperCase()))),
    label: given(row.deprel).toLowerCase() || "dep",
    misc,
    spaceAfter: misc.get("SpaceAfter") !== "No",
  });
}

function checkTree(rows: Row[]): void {
  for (const row of rows) {
    if (!/^\d+$/.test(row.head)) throw fault(row, "head", `the head "${row.head}" is not a word's number or 0`);
    if (Number(row.head) > rows.length) {
      throw fault(row, "head", `the head ${row.head} is out of range: the sentence has ${rows.length} words`);
    }
  }
  for (const row of rows) {
    const path = new Set<Row>();
    for (let at: Row | undefined = row; at; at = rows[Number(at.head) - 1]) {
      if (path.has(at)) throw fault(at, "head", `the heads form a cycle: word ${at.id} depends on itself`);
      if (path.size > MAX_TREE_DEPTH) throw fault(row, "head", `the tree is more than ${MAX_TREE_DEPTH} levels deep`);
      path.add(at);
    }
  }
}

/** Stanza gives each word's place in the text, and may say nothing else of spaces. */
function readOffsets(words: Token[]): void {
  for (const [index, word] of words.entries()) {
    const end = word.misc.get("end_char");
    if (end !== undefined && end === words[index + 1]?.misc.get("start_char")) word.spaceAfter = false;
  }
}

/** A multi-word token adds nothing to its words but their spacing. */
function readRange(row: Row, words: Token[]): void {
  const [first = 0, last = 0] = row.id.split("-").map(Number);
  if (first < 1 || last <= first || last > words.length) {
    throw fault(row, "id", `the multi-word token ${row.id} does not cover words of this sentence`);
  }
  for (const word of words.slice(first - 1, last)) word.spaceAfter = word.position === last && tokenOf(row).spaceAfter;
}

/** An empty node takes its place in the tree, with the words that the enhanced dependencies give it. */
function readEmptyNode(row: Row, rows: Row[], { words, top }: Sentence): void {
  const enhanced = ({ deps }: Row): string[][] => items(deps).map((item) => item.split(":"));
  const [head, label] = enhanced(row).find(([id]) => /^\d+$/.test(id ?? "")) ?? [];
  if (head === undefined) return;
  const governor = Number(head) === 0 ? top : words[Number(head) - 1];
  if (!governor) throw fault(row, "deps", `the head ${head} is out of range: the sentence has ${words.length} words`);
  const node: Token = { ...tokenOf(row), elided: true };
  const above = [governor, ...ancestors(governor)];
  for (const [index, word] of words.entries()) {
    const [, role, subtype] = enhanced(rows[index] as Row).find(([id]) => id === row.id) ?? [];
    // A word that also has a spoken head elsewhere is shared, and stays there.
    const moves = word.label === "orphan" || word.label === label || enhanced(rows[index] as Row).length === 1;
    if (role && moves && !above.includes(word)) attach(word, node, subtype === "pass" ? `${role}:pass` : role);
  }
  if (node.children.length > 0) attach(node, governor, label ?? "dep");
}

export function parseSentence(block: Block): Sentence {
  const rows = block.rows.map(rowOf);
  const wordRows: Row[] = [];
  for (const row of rows) {
    if (/^\d+[-.]\d+$/.test(row.id)) continue;
    const expected = wordRows.push(row);
    if (row.id !== String(expected)) {
      const hint = row.id === "1" ? "; sentences are separated by a blank line" : "";
      throw fault(row, "id", `word ${expected} should come here, not "${row.id}"${hint}`);
    }
    if (row.form === "" && row.upos !== "SPACE") throw fault(row, "form", "the word has no form");
    if (expected > MAX_WORDS) throw fault(row, "id", `the sentence has more than ${MAX_WORDS} words`);
  }
  checkTree(wordRows);
  const sentence: Sentence = { words: wordRows.map(tokenOf), top: newToken(0) };
  const { words, top } = sentence;
  for (const [index, word] of words.entries()) attach(word, words[Number(wordRows[index]?.head) - 1] ?? top);
  readOffsets(words);
  for (const row of rows) {
    if (row.id.includes("-")) readRange(row, words);
    else if (row.id.includes(".")) readEmptyNode(row, wordRows, sentence);
  }
  return sentence;
}
