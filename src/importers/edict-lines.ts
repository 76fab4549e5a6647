// Reads the lines of EDICT, `WORD [READING] /(tags) gloss/…/`, and of EDICT2, where a line holds several spellings.

import { MadoError } from "../errors.ts";

/** A way to write or to read a word, with the tags that hold for it alone. */
export interface Spelling {
  text: string;
  tags: string[];
}

export interface Gloss {
  /** The English, without its brackets. */
  text: string;
  /** What stood in the brackets. */
  note: string;
}

export interface EdictSense {
  /** Parts of speech, with `vi`, `vt` and `vs`. */
  parts: string[];
  /** Register, subject field and the like. */
  tags: string[];
  glosses: Gloss[];
}

export interface EdictEntry {
  spellings: Spelling[];
  /** None where the word is written in kana. A reading's tags may name the spellings to which it is limited. */
  readings: Spelling[];
  senses: EdictSense[];
  /** Marked `(P)`. */
  common: boolean;
}

const LINE = /^([^\s/]+) (?:\[([^\s\]]+)\] )?\/(.*\/)?$/;
const JAPANESE = /[\u3000-\u30ff\u3400-\u9fff\uff01-\uff9f]/;
const PART = /^(n|pn|num|adj|adv|aux|exp|int|conj|prt|pref|suf|ctr|unc|cop|v[1245][a-z]*|v[iknrstz])(-[a-z]+)?$/;
const LEADING_TAGS = /^[({]([^\s(){}]+|(?:See|ant:) [^\s]*)[)}] /;

function parseSpellings(field: string): Spelling[] {
  return (field.match(/[^;(]+(?:\([^)]*\))*/g) ?? []).map((item) => {
    const [text = "", ...tags] = item.split(/[(),;]+/).filter(Boolean);
    return { text, tags };
  });
}

function parseGloss(field: string): Gloss {
  const notes: string[] = [];
  const text = field.replace(/\(((?:[^()]|\([^()]*\))*)\)/g, (_, note: string) => {
    notes.push(note);
    return " ";
  });
  return { text: text.replace(/ +/g, " ").trim(), note: notes.join(" ") };
}

function parseSenses(fields: string[]): EdictSense[] {
  const senses: EdictSense[] = [];
  for (let field of fields) {
    const tags: string[] = [];
    for (let match = LEADING_TAGS.exec(field); match; match = LEADING_TAGS.exec(field)) {
      tags.push(...(match[1] ?? "").split(","));
      field = field.slice(match[0].length);
    }
    const parts = tags.filter((tag) => PART.test(tag));
    const last = senses.at(-1);
    if (last && parts.length === 0 && !tags.some((tag) => /^\d+$/.test(tag))) {
      last.glosses.push(parseGloss(field));
      continue;
    }
    // A numbered sense that names no part of speech has that of the sense before it.
    senses.push({ parts: parts.length > 0 ? parts : (last?.parts ?? []), tags, glosses: [parseGloss(field)] });
  }
  return senses;
}

/** The entries of a file, each with the number of its line. The first line that is no entry is an error. */
export function* readEdict(lines: readonly string[]): Generator<[entry: EdictEntry, line: number]> {
  let japanese = false;
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim();
    if (line === "") continue;
    const [, spellings, readings = "", body = ""] = LINE.exec(line) ?? [];
    if (spellings === undefined) {
      const cause = 'this is not an EDICT entry, which looks like "WORD [READING] /(part of speech) gloss/"';
      throw new MadoError("invalid-edict", cause, { line: index + 1 });
    }
    japanese ||= JAPANESE.test(spellings);
    const fields = body.split("/").filter((field) => field !== "" && !/^EntL\d+X?$/.test(field));
    const entry = {
      spellings: parseSpellings(spellings),
      readings: parseSpellings(readings),
      senses: parseSenses(fields.filter((field) => field !== "(P)")),
      common: fields.includes("(P)"),
    };
    yield [entry, index + 1];
  }
  if (!japanese) throw new MadoError("invalid-edict", "the file holds no Japanese entries", { line: 1 });
}

/** The readings that go with one of an entry's spellings. */
export function readingsOf({ readings }: EdictEntry, spelling: string): Spelling[] {
  return readings.filter(({ tags }) => tags.includes(spelling) || !tags.some((tag) => JAPANESE.test(tag)));
}
