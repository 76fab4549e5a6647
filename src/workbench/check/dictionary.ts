import { asList, tokens } from "../../collections.ts";
import type { DataFile } from "../../compile/data-file.ts";
import { readPartner } from "../../compile/dictionary.ts";
import type { DictionaryFile } from "../../compile/dictionary-schema.ts";
import type { Place } from "../../errors.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import { type Features, parseEntry, parseFeatures } from "../../lexicon/word-records.ts";
import type { ConceptScope } from "./concepts.ts";
import type { Findings } from "./findings.ts";

export type DictionaryFiles = readonly DataFile<DictionaryFile>[];

type Section = "groups" | "numerals" | "paradigms" | "morphemes" | "cooccurrence";

/** The names that a language defines in one section of its files. */
export function namesUnder(files: DictionaryFiles, section: Section): string[] {
  return files.flatMap(({ data }) => Object.keys(data[section] ?? {}));
}

export interface FeatureSet {
  features: Features;
  place: Place;
}

/** Every set of features that a language's files give to any word. */
export function featureSets(files: DictionaryFiles): FeatureSet[] {
  const listed = (line: string | undefined): Features => parseFeatures(tokens(line));
  return files.flatMap(({ data, place }) => [
    ...(["words", "morphemes"] as const).flatMap((section) =>
      Object.entries(data[section] ?? {}).flatMap(([name, lines]) =>
        asList(lines).map((line) => ({ features: parseEntry(line).features, place: place(section, name) })),
      ),
    ),
    ...Object.entries(data.lemmas ?? {}).map(([name, line]) => ({
      features: listed(line),
      place: place("lemmas", name),
    })),
    ...Object.keys(data.classes ?? {}).map((line) => ({ features: listed(line), place: place("classes", line) })),
    ...(data.shapes ?? []).map(({ set }, index) => ({ features: listed(set), place: place("shapes", index) })),
    ...Object.entries(data.numerals ?? {}).map(([name, { features }]) => ({
      features: listed(features),
      place: place("numerals", name),
    })),
  ]);
}

function checkCooccurrence(files: DictionaryFiles, { concepts, idOf }: ConceptScope, findings: Findings): void {
  const groups = namesUnder(files, "groups");
  for (const { data, place } of files) {
    for (const [relation, rows] of Object.entries(data.cooccurrence ?? {})) {
      for (const [word, partners] of Object.entries(rows)) {
        const here = place("cooccurrence", relation, word);
        if (word.startsWith("#")) findings.expect("word group", word.slice(1), groups, here);
        for (const item of tokens(partners)) {
          const { partner } = findings.attempt(here, () => readPartner(item)) ?? {};
          if (partner === undefined) continue;
          if (partner.startsWith("#")) findings.expect("word group", partner.slice(1), groups, here);
          else if (!partner.startsWith("=") && !concepts.isGroup(partner)) idOf(partner, here);
        }
      }
    }
  }
}

function checkNumerals(files: DictionaryFiles, findings: Findings): void {
  const formats = namesUnder(files, "numerals");
  for (const { data, place } of files) {
    for (const [name, { rules, reading }] of Object.entries(data.numerals ?? {})) {
      if (reading) findings.expect("numeral format", reading, formats, place("numerals", name, "reading"));
      for (const [base, template] of Object.entries(rules)) {
        for (const [, format = ""] of template.matchAll(/\{\w+:([\w-]+)\}/g))
          findings.expect("numeral format", format, formats, place("numerals", name, "rules", base));
      }
    }
  }
}

/** Checks the concepts, groups and formats that one language's dictionary files name. */
export function checkDictionary(files: DictionaryFiles, scope: ConceptScope, findings: Findings): void {
  for (const { data, place } of files) {
    const expectSense = (name: string, ...path: string[]): void => {
      if (parseHeadword(name).sense) scope.idOf(name, place(...path));
    };
    for (const sense of Object.keys(data.words ?? {})) scope.idOf(sense, place("words", sense));
    for (const name of Object.keys(data.lemmas ?? {})) expectSense(name, "lemmas", name);
    for (const [line, names] of Object.entries(data.classes ?? {}))
      for (const name of tokens(names)) expectSense(name, "classes", line);
  }
  checkCooccurrence(files, scope, findings);
  checkNumerals(files, findings);
}
