import { join } from "node:path";
import type { AnalysisTable } from "../../analysis/table.ts";
import { analysisTableSchema } from "../../analysis/table-schema.ts";
import { type ConceptFile, conceptSchema } from "../../compile/concept-schema.ts";
import { type DictionaryFile, dictionarySchema } from "../../compile/dictionary-schema.ts";
import { type RuleFile, ruleSchema } from "../../compile/rule-schema.ts";
import { READER_TABLE_SCHEMAS } from "../../compile/schemas.ts";
import { Languages } from "../../engine/language.ts";
import type { Place } from "../../errors.ts";
import type { ConceptRecords } from "../../lexicon/concept-records.ts";
import type { Table } from "../../lexicon/table.ts";
import { buildNetwork } from "../../network/network.ts";
import type { Schema } from "../../network/schema.ts";
import { type FileData, TRANSFER_FOLDER } from "../../platform/file-data.ts";
import { filesBelow, isFolder, namesIn, readBytes } from "../../platform/files.ts";
import { READERS_FOLDER } from "../../platform/reader-context.ts";
import { ENTRY_MODULE } from "../../window/rules.ts";
import { checkAnalysis } from "./analysis.ts";
import { type ConceptScope, checkConcepts } from "./concepts.ts";
import { checkDeadRules } from "./dead-rules.ts";
import { checkDictionary, featureSets } from "./dictionary.ts";
import { type Finding, Findings } from "./findings.ts";
import { readGrammarParts } from "./grammar-parts.ts";
import { type LenientFile, LenientReader } from "./lenient-files.ts";
import { gatherMentions } from "./mentions.ts";
import { checkMessages } from "./messages.ts";
import { checkMorphemes } from "./morphemes.ts";
import { checkCalls, checkDictionaryUse, checkDuplicates, checkVocabulary } from "./references.ts";
import { TermUse } from "./term-use.ts";

/** The files of some folders: a list for the package, then one for each pack. */
type Read = <T>(schema: Schema, ...folders: string[]) => LenientFile<T>[][];

const allParsed = (files: LenientFile<unknown>[]): boolean => files.every(({ parsed }) => parsed);

function checkLanguage(language: string, read: Read, scope: ConceptScope, termUse: TermUse, findings: Findings): void {
  const dictionary = read<DictionaryFile>(dictionarySchema, join("dictionaries", language)).flat();
  const layers = read<RuleFile>(ruleSchema, join("rules", language), join("rules", TRANSFER_FOLDER));
  const grammar = readGrammarParts(language, layers, scope.concepts, findings);
  const mentions = gatherMentions(allParsed(layers.flat()) ? termUse.narrow(grammar) : grammar);
  const features = featureSets(dictionary);
  const layerOf = ({ file }: Place): number => layers.findIndex((files) => files.some(({ name }) => name === file));

  checkVocabulary(mentions, scope, findings);
  checkDuplicates(grammar, layerOf, findings);
  for (const { rules, place } of grammar.modules) {
    // A rule whose misspelt `if` was left out would seem to hide all after it.
    if (layers.flat().some(({ name, whole }) => name === place.file && whole)) checkDeadRules(rules, findings);
  }
  for (const { data, place } of layers.flat()) {
    data.examples?.forEach(({ input }, index) => {
      findings.attempt(place("examples", index), () => buildNetwork(input));
    });
  }
  // A file that is not even YAML may define anything, so nothing can be said to be missing.
  if (!allParsed(dictionary)) return;
  checkDictionary(dictionary, scope, findings);
  checkMorphemes(dictionary, features, findings);
  checkDictionaryUse(mentions, dictionary, scope, findings);
  if (!allParsed(layers.flat())) return;
  checkCalls(grammar, mentions, findings);
  checkMessages(
    grammar,
    mentions,
    features.flatMap((each) => Object.keys(each.features)),
    findings,
  );
  if (!grammar.modules.some(({ name }) => name === ENTRY_MODULE)) {
    const place = grammar.modules[0]?.place ?? dictionary[0]?.place() ?? {};
    findings.error("unknown-module", `no file under rules/${language} defines the module "${ENTRY_MODULE}"`, place);
  }
}

/** Rules in a folder that names no language would never be loaded. */
function checkRuleFolders(data: FileData, findings: Findings): void {
  for (const root of data.roots) {
    for (const name of namesIn(join(root, "rules"))) {
      if ([...data.languages, TRANSFER_FOLDER, READERS_FOLDER].includes(name)) continue;
      const path = join(root, "rules", name);
      const file = (isFolder(path) ? filesBelow(path) : [path]).find(
        (each) => /\.ya?ml$/.test(each) && /^(modules|rewrites|transfers|terms):/m.test(readBytes(each).toString()),
      );
      const cause = `these rules are never loaded: they are not in rules/${TRANSFER_FOLDER}, or the folder of a language that has a dictionary`;
      if (file) findings.error("unloaded-rules", cause, { file });
    }
  }
}

/** Everything that is wrong or doubtful in the data, leaving out the languages for which `roots` have no files. */
export function checkData(data: FileData, roots = data.roots): Finding[] {
  const languages = data.languages.filter((name) =>
    [join("dictionaries", name), join("rules", name), join("rules", TRANSFER_FOLDER)].some((folder) =>
      roots.some((root) => isFolder(join(root, folder))),
    ),
  );
  const findings = new Findings();
  const reader = new LenientReader(findings);
  const read: Read = <T>(schema: Schema, ...folders: string[]) =>
    data
      .sources(folders, "")
      .layers()
      .map((sources) => sources.map((source) => reader.read<T>(source, schema)));
  const conceptFiles = read<ConceptFile>(conceptSchema, "concepts").flat();
  const scope = checkConcepts(conceptFiles, data.concepts().at(-1) as Table<ConceptRecords>, findings);
  const termUse = new TermUse();
  for (const language of languages) checkLanguage(language, read, scope, termUse, findings);
  termUse.report(findings);
  for (const [format, schema] of Object.entries(READER_TABLE_SCHEMAS)) {
    const files = read<AnalysisTable>(schema, join("rules", READERS_FOLDER, format)).flat();
    if (schema !== analysisTableSchema) continue;
    // What is left of a rule that did not fit the schema may lack a key that the compiler needs.
    checkAnalysis(
      files.filter(({ whole }) => whole),
      scope.concepts,
      findings,
    );
  }
  checkRuleFolders(data, findings);
  // The compilers have the last word: data that passes the check must load.
  if (!findings.list().some(({ level }) => level === "error"))
    for (const language of languages) findings.attempt({}, () => new Languages(data).get(language));
  return findings.list().filter(({ code }) => code !== "unknown-concept" || allParsed(conceptFiles));
}
