import { MadoError } from "../../errors.ts";
import { type Token, tokenize } from "./lexer.ts";

/** A node as it is written. */
export interface Tree {
  variable: Token;
  concept?: string;
  branches: { role: Token; target: Tree | Token }[];
}

export type ParsedGraph = { line: number; label?: string } & ({ tree: Tree } | { error: MadoError });

/** Real graphs nest some twenty levels. The mapping may add as many again, and must stay below the network's limit. */
export const MAX_NESTING = 100;

export function faultAt({ line, column }: Token, code: string, cause: string): MadoError {
  return new MadoError(code, cause, { line, column });
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  *graphs(): Generator<ParsedGraph> {
    for (;;) {
      const label = this.readLabel();
      const start = this.position;
      const { type, line } = this.current;
      if (type === "end") return;
      try {
        if (type !== "open") throw this.unexpected('"(" to start a graph');
        const tree = this.node(1);
        this.expectEnd();
        yield { line, label, tree };
      } catch (error) {
        if (!(error instanceof MadoError)) throw error;
        this.position = Math.max(this.position, start + 1);
        while (this.current.type !== "end" && !this.atNextGraph()) this.position += 1;
        yield { line, label, error };
      }
    }
  }

  private get current(): Token {
    return this.tokens[this.position] as Token;
  }

  private readLabel(): string | undefined {
    let label: string | undefined;
    for (; this.current.type === "comment"; this.position += 1) {
      label = /::id\s+(?!::)(\S+)/.exec(this.current.text)?.[1] ?? label;
    }
    return label;
  }

  /** A graph's metadata, or a bracket at the start of a line where no role calls for one. */
  private atNextGraph(): boolean {
    const { type, text, column, afterBlank } = this.current;
    if (type === "comment") return column === 1 && (afterBlank || text.includes("::"));
    return type === "open" && (afterBlank || (column === 1 && this.tokens[this.position - 1]?.type !== "role"));
  }

  /** The next token inside a graph. */
  private peek(): Token {
    while (this.current.type === "comment" && !this.atNextGraph()) this.position += 1;
    return this.current;
  }

  private take(): Token {
    this.position += 1;
    return this.tokens[this.position - 1] as Token;
  }

  private unexpected(wanted: string): MadoError {
    const token = this.current;
    if (token.type === "unclosed-string") return faultAt(token, "syntax", "the string is not closed on its line");
    const written = `"${token.type === "role" ? ":" : ""}${token.text.slice(0, 40)}"`;
    const found = token.type === "end" || token.type === "comment" ? "the end of the graph" : written;
    return faultAt(token, "syntax", `expected ${wanted} but found ${found}`);
  }

  /** A bracket too many closes a graph early, and what follows would be lost. */
  private expectEnd(): void {
    const { type } = this.current;
    if (type === "role" || type === "close") throw this.unexpected("nothing after the graph's last bracket");
  }

  private node(depth: number): Tree {
    const open = this.take();
    if (depth > MAX_NESTING) throw faultAt(open, "too-deep", `the graph nests more than ${MAX_NESTING} levels deep`);
    if (this.peek().type !== "symbol") throw this.unexpected("a variable");
    const tree: Tree = { variable: this.take(), branches: [] };
    if (this.peek().type === "slash") {
      this.take();
      if (!this.atAtom() || this.current.text.trim() === "") throw this.unexpected("a concept");
      tree.concept = this.take().text;
    }
    while (this.peek().type === "role") {
      if (this.current.text === "") throw this.unexpected("a role's name");
      const role = this.take();
      if (this.atAtom()) tree.branches.push({ role, target: this.take() });
      else if (this.current.type === "open" && !this.atNextGraph()) {
        tree.branches.push({ role, target: this.node(depth + 1) });
      } else throw this.unexpected(`a value for ":${role.text}"`);
    }
    if (this.current.type === "end" || this.atNextGraph()) throw faultAt(open, "syntax", "this bracket is not closed");
    if (this.current.type !== "close") throw this.unexpected('a role or ")"');
    this.take();
    return tree;
  }

  private atAtom(): boolean {
    const { type } = this.peek();
    return type === "symbol" || type === "string";
  }
}

/** Each graph of a text as a tree, or as the fault that it has. After a fault, reading goes on at the next graph. */
export function parsePenman(text: string): Iterable<ParsedGraph> {
  return new Parser(text).graphs();
}
