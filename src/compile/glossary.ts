import type { Data } from "../engine/data.ts";
import { Languages } from "../engine/language.ts";
import { located, MadoError, type Place, suggest } from "../errors.ts";
import { type ConceptRecords, parseHeadword } from "../lexicon/concept-records.ts";
import type { Sense } from "../lexicon/concepts.ts";
import { MemoryTable } from "../lexicon/table.ts";
import type { WordRecords } from "../lexicon/word-records.ts";
import { CATEGORIES, type Category } from "../network/vocabulary.ts";
import { compileConceptData } from "./concepts.ts";
import { addWord } from "./dictionary.ts";

/** One of the user's own terms. Other keys name languages, and give the term in each. */
export interface GlossaryEntry {
  concept: string;
  /** The concept that this is a kind of, from which its counter and much else is inferred. */
  parent?: string;
  /** `noun`, `verb`, `adjective` or `adverb`, where neither the concept nor the words show it. */
  pos?: string;
  /** The reading, in a language that has readings. */
  reading?: string;
  [language: string]: string | undefined;
}

export interface PlacedEntry {
  entry: GlossaryEntry;
  place: Place;
}

export const GLOSSARY_KEYS = ["concept", "parent", "pos", "reading"];

/** The senses of a known headword that a term is for; none if it is a new concept. */
function sensesMeant(entry: GlossaryEntry, category: Category | undefined, base: Languages): Sense[] {
  const senses = base.concepts.senses(entry.concept);
  if (parseHeadword(entry.concept).category) return senses;
  if (entry.parent !== undefined) return [];
  const wanted = category ?? senses.toSorted((a, b) => b.count - a.count)[0]?.concept.category;
  return senses.filter(({ concept }) => concept.category === wanted);
}

/** The category that the entry states, or that the spelling of one of its words shows. */
function categoryOf(entry: GlossaryEntry, base: Languages): Category | undefined {
  const stated = CATEGORIES.find((category) => category === entry.pos?.trim().toLowerCase());
  if (entry.pos !== undefined && !stated)
    throw new MadoError("invalid-glossary", `unknown pos "${entry.pos}"${suggest(entry.pos, CATEGORIES)}`);
  const shown = base.data.languages.map((language) => {
    const lemma = entry[language];
    return lemma && base.lexicon(language).make({ lemma, features: {} }, "glossary").features["looks-like"];
  });
  return (
    stated ??
    parseHeadword(entry.concept).category ??
    (entry.parent ? undefined : CATEGORIES.find((category) => shown.includes(category)))
  );
}

function parentOf(name: string, known: Set<string>, base: Languages): string {
  const { lemma } = parseHeadword(name);
  if (known.has(lemma)) return lemma.replaceAll(" ", "_");
  const senses = base.concepts.senses(name).toSorted((a, b) => Number(b.usual) - Number(a.usual));
  const sense = senses.find(({ concept }) => concept.category === "noun") ?? senses[0];
  if (!sense) throw new MadoError("invalid-glossary", `unknown parent "${name}"`);
  return sense.name.replaceAll(" ", "_");
}

/** Lays the user's terms over the data. */
export function withGlossary(data: Data, entries: PlacedEntry[]): Data {
  const base = new Languages(data);
  const words = new Map(data.languages.map((language) => [language, new MemoryTable<WordRecords>()]));
  const terms = entries.map(({ entry, place }) =>
    located(place, () => {
      checkEntry(entry, data.languages);
      const category = categoryOf(entry, base);
      const senses = sensesMeant(entry, category, base);
      const { lemma, sense } = parseHeadword(entry.concept);
      if (sense && senses.length === 0) throw new MadoError("invalid-glossary", `unknown concept "${entry.concept}"`);
      return { entry, place, category, senses, lemma };
    }),
  );
  const added = terms.filter(({ senses }) => senses.length === 0);
  const known = new Set(added.map(({ lemma }) => lemma));
  const files = added.map(({ entry, place, category, lemma }) => {
    const { parent: name } = entry;
    known.delete(lemma);
    const parent = name === undefined ? undefined : located(place, () => parentOf(name, known, base));
    known.add(lemma);
    const written = entry.concept.trim().replace(/\.[nvar]$/, "");
    return { name: place.file ?? "", data: { concepts: { [written]: { category, parent } } }, place: () => place };
  });
  const concepts: MemoryTable<ConceptRecords> = compileConceptData(files, data.concepts());

  for (const { entry, senses, lemma } of terms) {
    const targets =
      senses.length > 0 ? senses.map(({ name, concept }) => [name, concept.id] as const) : [[lemma, lemma] as const];
    for (const [language, table] of words) {
      const term = entry[language]?.normalize("NFC").trim();
      if (!term) continue;
      const lexicon = base.lexicon(language);
      // A term that the dictionary knows keeps its reading, class and case frame.
      const known = lexicon.uses(term).find((use) => use.entry)?.entry;
      const reading = lexicon.morphology.settings.readings ? (entry.reading ?? known?.reading) : undefined;
      const { collocate: _, ...features } = known?.features ?? {};
      for (const [name, id] of targets) addWord(table, name, id, { lemma: term, reading, features }, true);
    }
  }
  return {
    languages: data.languages,
    concepts: () => [concepts, ...data.concepts()],
    words: (language) => [
      { table: words.get(language) ?? new MemoryTable<WordRecords>(), origin: "glossary" },
      ...data.words(language),
    ],
    grammar: (language) => data.grammar(language),
  };
}

function checkEntry(entry: GlossaryEntry, languages: readonly string[]): void {
  const valid = [...GLOSSARY_KEYS, ...languages];
  for (const [key, value] of Object.entries(entry)) {
    if (!valid.includes(key)) throw new MadoError("invalid-glossary", `unknown key "${key}"${suggest(key, valid)}`);
    if (value !== undefined && typeof value !== "string")
      throw new MadoError("invalid-glossary", `"${key}" must be text`);
  }
  if (!entry.concept?.trim()) throw new MadoError("invalid-glossary", "the term has no concept");
}
