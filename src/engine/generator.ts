import type { AbstractGraph } from "graphology-types";
import { MadoError, suggest, type Warning } from "../errors.ts";
import type { Document } from "../network/document.ts";
import { networkBuilder } from "../network/network.ts";
import type { OutputWord } from "../surface/join.ts";
import { alternatives } from "./alternatives.ts";
import type { Language } from "./language.ts";
import { type RealiseOptions, realise } from "./realise.ts";

export const STYLES = ["plain", "polite"] as const;
export const TENSES = ["past", "present"] as const;

export interface GenerateOptions {
  /** `polite` is です・ます. The default is `plain`. */
  style?: (typeof STYLES)[number];
  /** The tense of a main clause that has none. The default is `present`. */
  tense?: (typeof TENSES)[number];
  /** Makes a warning an error. */
  strict?: boolean;
  /** How many other wordings to give. */
  alternatives?: number;
}

export interface GenerateResult {
  /** The document's label, if it has one. */
  label?: string;
  text: string;
  warnings: Warning[];
  words: OutputWord[];
  /** Other wordings, best first, if any were asked for. */
  alternatives?: string[];
}

export interface Generator {
  readonly language: string;
  /** Throws a `MadoError` if the input is not a valid document. Options given here override the generator's. */
  generate(input: Document | AbstractGraph, options?: GenerateOptions): GenerateResult;
}

function checkChoice(name: string, value: string | undefined, valid: readonly string[]): void {
  if (value === undefined || valid.includes(value)) return;
  throw new MadoError("invalid-option", `unknown ${name} "${value}"${suggest(String(value), valid)}`);
}

export function realiseOptions({ style, tense, alternatives: count = 0 }: GenerateOptions): RealiseOptions {
  checkChoice("style", style, STYLES);
  checkChoice("tense", tense, TENSES);
  if (!Number.isInteger(count) || count < 0) {
    throw new MadoError("invalid-option", `alternatives must be a whole number, not ${count}`);
  }
  return { tense, messages: style === "polite" ? [["polite", true]] : [] };
}

export function generatorFor(language: Language, defaults: GenerateOptions): Generator {
  const usual = realiseOptions(defaults);
  const buildNetwork = networkBuilder();
  return {
    language: language.name,
    generate(input, overrides) {
      const options = overrides ? { ...defaults, ...overrides } : defaults;
      const settings = overrides ? realiseOptions(options) : usual;
      const network = buildNetwork(input);
      const best = realise(network, language, settings);
      const [warning] = best.warnings;
      if (options.strict && warning) {
        throw new MadoError(warning.code, best.warnings.map(({ message }) => message).join("; "));
      }
      const label = network.getAttribute("label");
      const result: GenerateResult = label === undefined ? best : { label, ...best };
      if (options.alternatives)
        result.alternatives = alternatives(network, language, settings, best, options.alternatives);
      return result;
    },
  };
}
