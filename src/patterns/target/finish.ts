import type { Kit } from "../kit.ts";
import { setOf } from "../table.ts";
import { Agreement } from "./agreement.ts";
import type { Word } from "./word-classes.ts";

/** Makes a sentence of the chosen words. */
export class Finisher {
  private readonly kit: Kit;
  private readonly agreement: Agreement;
  private readonly stops: Set<string>;
  private readonly articles: Set<string>;

  constructor(kit: Kit) {
    const { target } = kit.table;
    this.kit = kit;
    this.agreement = new Agreement(target, kit.forms);
    this.stops = setOf(target.stops);
    this.articles = setOf(target.articles);
  }

  /** A pattern and what fills it may each have brought an article, and if it is `nested` in another, a stop. */
  text(chosen: readonly Word[], nested: boolean): string {
    const { stops, articles } = this;
    const { spelling, table } = this.kit;
    const doubled = (word: string, next = ""): boolean =>
      (articles.has(word) && articles.has(next)) || (nested && stops.has(word) && stops.has(next));
    const words = this.agreement.apply(chosen).filter((word, at, all) => !doubled(word, all[at + 1]));
    const last = words.at(-1) ?? "";
    if (!stops.has(last) && last !== table.target.quote) words.push(table.target.marks[table.stop] ?? "");
    return spelling.join(words);
  }
}
