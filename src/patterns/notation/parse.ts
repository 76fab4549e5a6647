// The notation of the thesis's appendix A.

import { MadoError, suggest } from "../../errors.ts";

export interface Variable {
  type: "variable";
  name: string;
  number: number;
  attributes: string[];
  column: number;
}

/** An element with nothing inside it. A function's text has its `.` or `^`. */
export type Atom = Variable | { type: "literal" | "lemma" | "function" | "boundary"; text: string; column: number };

export type Element =
  | Atom
  | { type: "choice"; mark?: number; options: Element[][]; column: number }
  | { type: "optional"; mark?: number; elements: Element[] }
  | { type: "order"; parts: Element[][] }
  | { type: "completion"; fallback: Element[]; elements: Element[] }
  | { type: "movable"; mark: number; elements: Element[] }
  | { type: "place"; mark: number; column: number };

/** What one side of a pattern may hold. */
export interface Side {
  source: boolean;
  variables: readonly string[];
  functions: readonly string[];
}

const DEEPEST = 20;
const VARIABLE = /([A-Z]+)(\d{1,4})(?![\d])/y;
const SOURCE = {
  /** The letters of a discrete mark may follow a slash; the thesis does not use them. A final ! is the stop. */
  boundary: /\/[a-z]*|!(?!\s*$)/y,
  function: /([.^])\s*#?([a-z]+)/y,
  lemma: /['‘’]([^'‘’|()[\]{}<>]+)['‘’]/y,
  literal: /(?:(?![A-Z]+\d)[^\s/!.^'‘’#$|()[\]{}<>,])+|[.!]\s*$/y,
};
const TARGET = {
  function: /(\^)\s*([a-z]+)/y,
  lemma: /@([\p{L}-]+)/uy,
  literal: /[^\s^@#|()[\]{}<>]+/y,
};

export const notationError = (cause: string, column: number): MadoError =>
  new MadoError("syntax-error", cause, { column });

class Parser {
  private readonly text: string;
  private readonly side: Side;
  private at = 0;
  private depth = 0;

  constructor(text: string, side: Side) {
    this.text = text;
    this.side = side;
  }

  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Reads up to one of `ends`, or to the end of the text. */
  sequence(ends: string): Element[] {
    const elements: Element[] = [];
    for (;;) {
      this.take(/\s+/y);
      const next = this.text[this.at];
      if (next === undefined || ends.includes(next)) return elements;
      elements.push(this.mark() ?? this.atom());
    }
  }

  /** Reads the inside of a bracket that has just been opened. */
  private group(close: string, separator = ""): Element[][] {
    const column = this.at;
    if (++this.depth > DEEPEST) throw notationError(`brackets are nested more than ${DEEPEST} deep`, column);
    const parts = [this.sequence(close + separator)];
    while (this.text[this.at++] !== close) {
      if (this.at > this.text.length) throw notationError(`"${this.text[column - 1]}" has no "${close}"`, column);
      parts.push(this.sequence(close + separator));
    }
    this.depth--;
    return parts;
  }

  private mark(): Element | undefined {
    const column = this.at + 1;
    const [, digits, bracket] = this.take(/(?:#(\d{0,4}))?([([{<])/y) ?? [];
    const mark = digits ? Number(digits) : undefined;
    if (bracket === "(") return { type: "choice", mark, options: this.group(")", "|"), column };
    if (bracket === "[") return { type: "optional", mark, elements: this.group("]").flat() };
    if (bracket === "<") return this.completion(column);
    if (bracket === "{") {
      if (!this.side.source) throw notationError("free order is for the Japanese side only", column);
      return { type: "order", parts: this.group("}", ",") };
    }
    const moved = this.side.source && this.take(/\$(\d{1,4})(\^\{)?/y);
    if (!moved) return undefined;
    if (!moved[2]) return { type: "place", mark: Number(moved[1]), column };
    return { type: "movable", mark: Number(moved[1]), elements: this.group("}").flat() };
  }

  /** `<N1は>` on the source side; `<I|N1>`, or `<I N1>`, on the target side. */
  private completion(column: number): Element {
    const [first = [], second, ...more] = this.group(">", this.side.source ? "" : "|");
    const start = (second ?? first).findIndex(({ type }) => type === "variable");
    if (start < 0 || more.length > 0) {
      throw notationError(`a completion mark looks like ${this.side.source ? "<N1は>" : "<I|N1>"}`, column);
    }
    if (this.side.source) return { type: "completion", fallback: [], elements: first };
    return {
      type: "completion",
      fallback: second ? first : first.slice(0, start),
      elements: second ?? first.slice(start),
    };
  }

  private atom(): Atom {
    const column = this.at + 1;
    const { source, variables, functions } = this.side;
    const patterns = source ? SOURCE : TARGET;
    const boundary = source && this.take(SOURCE.boundary)?.[0];
    if (boundary) return { type: "boundary", text: boundary, column };
    const [, name, number] = this.take(VARIABLE) ?? [];
    if (name) {
      if (!variables.includes(name))
        throw notationError(`unknown variable "${name}"${suggest(name, variables)}`, column);
      // A bracket with a bar in it is a choice.
      const list = source ? this.take(/\(([^()|]*)\)/y)?.[1] : undefined;
      const attributes = (list ?? "").split(/[,、]/).flatMap((each) => each.trim() || []);
      return { type: "variable", name, number: Number(number), attributes, column };
    }
    const text = this.take(patterns.function)?.slice(1).join("");
    if (text) {
      if (!functions.includes(text))
        throw notationError(`unknown function "${text}"${suggest(text, functions)}`, column);
      return { type: "function", text, column };
    }
    const lemma = this.take(patterns.lemma)?.[1];
    if (lemma) return { type: "lemma", text: lemma, column };
    const literal = this.take(patterns.literal)?.[0];
    if (literal) return { type: "literal", text: literal.trim(), column };
    throw notationError(`unexpected "${this.text[this.at]}"`, column);
  }
}

/** Throws a `MadoError` with the column of the fault. */
export function parseSide(text: string, side: Side): Element[] {
  const elements = new Parser(text, side).sequence("");
  if (elements.every(({ type }) => type === "boundary")) throw notationError("the pattern is empty", 1);
  return elements;
}
