import type { Languages } from "../engine/language.ts";
import type { MadoError, Warning } from "../errors.ts";

/** One record of an input: a document, or the reason why it could not be read. */
export interface InputRecord {
  /** An interlingua document in either spelling, still to be validated. */
  document?: unknown;
  error?: MadoError;
  /** What the reader had to guess or could not interpret. */
  warnings?: Warning[];
  label?: string;
  /** The line on which the record starts. */
  line?: number;
  /** Where the document stands in a file that holds a list of them. */
  pointer?: string;
  /** The line of a part of the document, by its JSON pointer. */
  lineOf?(pointer: string): number | undefined;
}

/** An input format. A bad record becomes a record with an error, and reading goes on. */
export interface Reader<Context = ReaderContext> {
  name: string;
  /** File name endings, with their dots. */
  extensions: readonly string[];
  /** Whether a text with no telling file name looks like this format. */
  detect?(text: string): boolean;
  read(text: string, context: Context): Iterable<InputRecord>;
}

/** What the built-in readers need to map another formalism onto the interlingua. */
export interface ReaderContext {
  languages: Languages;
  /** The variety of the format that the user named, if any. */
  dialect?: string;
  /** The mapping table of a format, from `rules/readers/<format>/`, with each pack's laid over it. */
  table<T>(format: string): T;
}
