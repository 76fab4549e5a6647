import { tokens } from "../collections.ts";
import type { TestCase, TestDictionary } from "../compile/case-schema.ts";
import { compileDictionary } from "../compile/dictionary.ts";
import { realiseOptions } from "../engine/generator.ts";
import { type Language, Languages } from "../engine/language.ts";
import { type RealiseOptions, realise } from "../engine/realise.ts";
import { MadoError, suggest, type Warning } from "../errors.ts";
import type { WordLayer } from "../lexicon/lexicon.ts";
import type { Value } from "../network/messages.ts";
import { buildNetwork } from "../network/network.ts";
import type { Plan } from "../network/plan.ts";
import { ENTRY_MODULE } from "../window/rules.ts";
import { describeMessages } from "./describe.ts";

export type Setup = Pick<TestCase, "input" | "module" | "messages" | "dictionary" | "style" | "tense">;

export interface ModuleResult {
  text: string;
  /** What the main node replied, as a rule would write it: `plural`, `person=3`. */
  replies: string[];
  /** The rules backtracked until no choice was left, so there is no text. */
  backtracked: boolean;
  warnings: Warning[];
}

/** A language with a test's own entries over its dictionary. */
export function languageWith(languages: Languages, name: string, dictionary: TestDictionary | undefined): Language {
  if (!dictionary) return languages.get(name);
  const { data, concepts } = languages;
  const entries = compileDictionary([[{ name: "dictionary", text: JSON.stringify(dictionary) }]], concepts, () => "");
  // The test gives words only: how they inflect and join stays the language's own.
  const layer: WordLayer = {
    table: { get: (kind, key) => (kind === "morphology" ? undefined : entries.get(kind, key)) },
    origin: "dictionary",
  };
  return new Languages({
    languages: data.languages,
    concepts: () => data.concepts(),
    grammar: (language) => data.grammar(language),
    words: (language) => [...(language === name ? [layer] : []), ...data.words(language)],
  }).get(name);
}

/** Reads `flag`, `-flag`, `key=value`, or `key=@id`, which names a node. */
function readMessage(item: string, plan: Plan): [string, Value] {
  if (item.startsWith("-")) return [item.slice(1), false];
  const [, name = item, value] = /^(.*?)=(.*)$/.exec(item) ?? [];
  if (value === undefined) return [name, true];
  if (!value.startsWith("@")) return [name, /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value.replaceAll("_", " ")];
  const nodes = [...plan.nodes];
  const node = nodes.find(({ id }) => id === value.slice(1));
  if (node) return [name, { node }];
  const ids = nodes.map(({ id }) => id);
  throw new MadoError("invalid-case", `the message "${item}" names no node${suggest(value.slice(1), ids)}`);
}

/** Runs one module, or else the whole grammar, on a document's main node. */
export function runSetup(setup: Setup, language: Language, watch?: RealiseOptions): ModuleResult {
  const { module } = setup;
  const options = realiseOptions({ style: setup.style, tense: setup.tense });
  const messages = [...(options.messages ?? [])];
  if (module !== undefined && module !== ENTRY_MODULE) messages.push(["main", false]);
  let replies: string[] = [];
  try {
    const { text, warnings } = realise(buildNetwork(setup.input), language, {
      ...options,
      ...watch,
      module,
      messages,
      prepared: (plan) => messages.push(...tokens(setup.messages).map((item) => readMessage(item, plan))),
      replied: (sent) => {
        replies = describeMessages(sent);
      },
    });
    return { text, replies, backtracked: false, warnings };
  } catch (error) {
    if (!(error instanceof MadoError) || error.code !== "no-choice-left") throw error;
    return { text: "", replies: [], backtracked: true, warnings: [{ code: error.code, message: error.message }] };
  }
}
