// A dependency tree, and the edits that bring a parser's tree into the shape that the readers expect.

import type { NodeContent } from "../../network/document.ts";

export interface Token {
  /** The place in the sentence. An empty node's lies between those of two words. */
  position: number;
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  /** Each as `Name=Value`. */
  features: Set<string>;
  misc: Map<string, string>;
  label: string;
  head?: Token;
  /** In the order of the sentence. */
  children: Token[];
  spaceAfter: boolean;
  /** An empty node: a word that the sentence leaves out. */
  elided?: boolean;
  /** Set where words have been joined into a name, number or date. */
  content?: NodeContent;
  /** The word that this one has become a part of. */
  joinedTo?: Token;
}

export interface Sentence {
  /** In their order, without the empty nodes. */
  words: Token[];
  /** A token that stands for no word, whose children are the roots. */
  top: Token;
}

export function newToken(position: number, given: Partial<Token> = {}): Token {
  const blank = { form: "", lemma: "", upos: "", xpos: "", label: "", spaceAfter: true };
  return { position, ...blank, features: new Set(), misc: new Map(), children: [], ...given };
}

/** Whether the token has one of these labels. `nmod` covers its subtypes, such as `nmod:poss`. */
export function labelled(token: Token, ...labels: string[]): boolean {
  return labels.some((label) => token.label === label || token.label.startsWith(`${label}:`));
}

export function children(token: Token, ...labels: string[]): Token[] {
  return token.children.filter((each) => labelled(each, ...labels));
}

export function child(token: Token, ...labels: string[]): Token | undefined {
  return token.children.find((each) => labelled(each, ...labels));
}

/** The token and all below it, each before its dependents. */
export function subtree(token: Token): Token[] {
  const found = [token];
  for (const each of found) for (const below of each.children) found.push(below);
  return found;
}

export function ancestors(token: Token): Token[] {
  const found: Token[] = [];
  for (let above = token.head; above; above = above.head) found.push(above);
  return found;
}

export const byPosition = (a: Token, b: Token): number => a.position - b.position;

export function detach(token: Token): void {
  if (token.head) token.head.children = token.head.children.filter((each) => each !== token);
  token.head = undefined;
}

export function attach(token: Token, head: Token, label = token.label): void {
  detach(token);
  token.head = head;
  token.label = label;
  head.children.splice(head.children.findLastIndex((each) => each.position < token.position) + 1, 0, token);
}

/** Lets a dependent take its head's place. The old head hangs on it by `label`, and keeps the children that `stays`. */
export function promote(token: Token, label: string, stays: (child: Token) => boolean = () => false): void {
  const old = token.head;
  if (!old?.head) return;
  attach(token, old.head, old.label);
  for (const each of old.children) if (!stays(each)) attach(each, token);
  attach(old, token, label);
}

/** The words as they were written. */
export function spelled(span: Token[]): string {
  return span
    .map(({ form, spaceAfter }, index) => (spaceAfter && index < span.length - 1 ? `${form} ` : form))
    .join("");
}

/** Makes one word of several. The highest stands for them all, and takes over their dependents. */
export function join(span: Token[], given: Partial<Token> = {}): Token {
  const whole = span.reduce((a, b) => (ancestors(b).length < ancestors(a).length ? b : a));
  Object.assign(whole, { form: spelled(span), spaceAfter: span.at(-1)?.spaceAfter }, given);
  for (const part of span.filter((each) => each !== whole)) {
    for (const each of part.children) attach(each, whole);
    detach(part);
    part.joinedTo = whole;
  }
  return whole;
}
