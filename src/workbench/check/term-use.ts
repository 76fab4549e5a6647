import type { Place } from "../../errors.ts";
import type { Findings } from "./findings.ts";
import type { GrammarParts } from "./grammar-parts.ts";
import { gatherMentions } from "./mentions.ts";

/** Which terms are used. A term of a transfer file belongs to every language, and one that uses it is enough. */
export class TermUse {
  private readonly terms = new Map<string, { name: string; place: Place; used: boolean }>();

  /** Notes the terms that a language's rules lead to, and gives the grammar with only those. */
  narrow(grammar: GrammarParts): GrammarParts {
    const namesIn = (part: GrammarParts): string[] =>
      gatherMentions(part).tests.flatMap(({ item }) => (item.type === "path" ? [item.path] : []));
    const used = new Set(namesIn({ ...grammar, terms: [] }));
    for (const name of used) {
      const terms = grammar.terms.filter((term) => term.name === name);
      for (const inner of namesIn({ terms, modules: [], rewrites: [], inherited: [] })) used.add(inner);
    }
    for (const { name, place } of grammar.terms) {
      const key = `${place.file} ${name}`;
      this.terms.set(key, { name, place, used: used.has(name) || this.terms.get(key)?.used === true });
    }
    return { ...grammar, terms: grammar.terms.filter(({ name }) => used.has(name)) };
  }

  report(findings: Findings): void {
    for (const { name, place, used } of this.terms.values())
      if (!used) findings.warn("unused-term", `no rule uses the term "${name}"`, place);
  }
}
