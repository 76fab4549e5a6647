import { MadoError, type Place } from "../../errors.ts";
import type { SentenceText } from "./sentences.ts";

/** One mention of a universal word: `headword(constraints):id.@mark`. With only an id it may name a scope. */
export interface Mention {
  headword: string;
  quoted: boolean;
  constraints: string;
  id: string;
  /** In the list form a scope has a second id, by which relations name it: `:01:05`. */
  listId?: string;
  /** The UNL attributes. They are called marks here, to tell them from the interlingua's. */
  marks: string[];
  place: Place;
}

/** `label:scope(head, tail)`, or a word that stands alone. */
export interface Statement {
  label: string;
  scope: string;
  head: Mention;
  tail?: Mention;
}

const RELATION = /([a-z]{2,3})[ \t]*(?::[ \t]*(\w+))?[ \t]*\(/iy;
/** What follows the bracket when `sea(` starts a word and not a relation. */
const CONSTRAINT = /\s*[a-z]{2,3}[<>]/y;
const QUOTED = /"((?:[^"\\\n]|\\.)*)"|“([^”\n]*)”/y;
const HEADWORD = /(?:\d+(?:,\d{3})+(?=[^()\n]*,)|\d\d?:\d\d(?!\w)|[^(),:"@.\n[\]{}]|\.(?!\s*@))*/y;
const ID = /:\s*(\w+)/y;
const MARK = /\.?\s*@([\w-]+)/y;

class Parser {
  private readonly text: string;
  private at = 0;
  private line: number;
  private lineStart = 0;

  constructor({ text, line }: SentenceText) {
    this.text = text;
    this.line = line;
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    const start = this.place();
    while (this.next() !== undefined) statements.push(this.statement());
    if (statements.length === 0) throw new MadoError("syntax", "the sentence has no relation and no word", start);
    return statements;
  }

  private statement(): Statement {
    const start = this.at;
    const opening = this.match(RELATION);
    if (!opening || this.sees(CONSTRAINT)) {
      this.at = start;
      const head = this.mention();
      const ended = this.at === this.text.length || this.line > (head.place.line ?? 0);
      if (this.at === start || !ended) throw this.fault("expected a relation such as agt(…, …)", head.place);
      return { label: "", scope: "", head };
    }
    const [, label = "", scope = ""] = opening;
    const head = this.mention();
    this.expect(",", `between the two words of ${label}`);
    const tail = this.mention();
    this.expect(")", `to close ${label}`);
    // Scope 00 is the sentence itself.
    return { label: label.toLowerCase(), scope: /^0+$/.test(scope) ? "" : scope, head, tail };
  }

  private mention(): Mention {
    this.next();
    const place = this.place();
    const quoted = this.match(QUOTED);
    if (!quoted && this.text[this.at] === '"') throw this.fault("the quotation mark is not closed");
    const headword = quoted ? (quoted[1] ?? quoted[2] ?? "").replace(/\\(.)/g, "$1") : this.match(HEADWORD)?.[0];
    const constraints = this.text[this.at] === "(" ? this.constraints() : "";
    const mention: Mention = {
      headword: headword?.trim() ?? "",
      quoted: !!quoted,
      constraints,
      id: "",
      marks: [],
      place,
    };
    while (this.next() !== undefined) {
      // What starts a new line is the next word's.
      const id = mention.id && this.line > (place.line ?? 0) ? undefined : this.match(ID)?.[1];
      const mark = id ? undefined : this.match(MARK)?.[1];
      if (id) mention[mention.id ? "listId" : "id"] = id;
      else if (mark) mention.marks.push(mark.toLowerCase().replaceAll("-", "_"));
      else break;
    }
    return mention;
  }

  private constraints(): string {
    const [start, place] = [this.at, this.place()];
    for (let depth = 0; this.at < this.text.length; ) {
      const character = this.step();
      if (character === "(") depth += 1;
      if (character === ")" && --depth === 0) return this.text.slice(start + 1, this.at - 1).replace(/\s+/g, " ");
    }
    throw this.fault("the bracket of the constraint list is not closed", place);
  }

  private expect(character: string, purpose: string): void {
    const found = this.next();
    if (found !== character) {
      throw this.fault(
        `expected "${character}" ${purpose}, but found ${found ? `"${found}"` : "the end of the sentence"}`,
      );
    }
    this.step();
  }

  private step(): string | undefined {
    const character = this.text[this.at++];
    if (character === "\n") [this.line, this.lineStart] = [this.line + 1, this.at];
    return character;
  }

  /** The next character that is not white space. */
  private next(): string | undefined {
    while (/\s/.test(this.text[this.at] ?? "")) this.step();
    return this.text[this.at];
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) for (const end = this.at + found[0].length; this.at < end; ) this.step();
    return found;
  }

  private place(): Place {
    return { line: this.line, column: this.at - this.lineStart + 1 };
  }

  private fault(cause: string, place = this.place()): MadoError {
    return new MadoError("syntax", cause, place);
  }
}

export function parseSentence(sentence: SentenceText): Statement[] {
  return new Parser(sentence).statements();
}
