import { type GlossaryEntry, type PlacedEntry, withGlossary } from "../compile/glossary.ts";
import { Languages } from "../engine/language.ts";
import { located } from "../errors.ts";
import { readGlossary } from "../readers/glossary.ts";
import { FileData } from "./file-data.ts";
import { readBytes } from "./files.ts";
import { decodeUserFile, type FileOptions } from "./user-files.ts";

export interface DataOptions extends FileOptions {
  /** Folders of rules, dictionaries and concepts to lay over the shipped ones; a later one over an earlier. */
  packs?: string[];
  /** The user's own terms: the path of a YAML or CSV file, or the entries themselves. */
  glossary?: string | GlossaryEntry[];
}

export function loadLanguages(options: DataOptions, data = new FileData(options.packs)): Languages {
  const { glossary } = options;
  if (glossary === undefined) return new Languages(data);
  const entries: PlacedEntry[] =
    typeof glossary === "string"
      ? located({ file: glossary }, () =>
          readGlossary(decodeUserFile(readBytes(glossary), glossary, options), glossary, data.languages),
        )
      : glossary.map((entry, index) => ({ entry, place: { pointer: `/glossary/${index}` } }));
  return new Languages(withGlossary(data, entries));
}
