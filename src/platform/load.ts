import { type GlossaryEntry, type PlacedEntry, withGlossary } from "../compile/glossary.ts";
import { Languages } from "../engine/language.ts";
import { located } from "../errors.ts";
import { decodeText } from "../readers/encoding.ts";
import { readGlossary } from "../readers/glossary.ts";
import { FileData } from "./file-data.ts";
import { readBytes } from "./files.ts";

export interface DataOptions {
  /** Folders of rules, dictionaries and concepts to lay over the shipped ones; a later one over an earlier. */
  packs?: string[];
  /** The user's own terms: the path of a YAML or CSV file, or the entries themselves. */
  glossary?: string | GlossaryEntry[];
  /** The glossary file's encoding, where it cannot be told from the bytes. */
  encoding?: string;
}

export function loadLanguages({ packs, glossary, encoding }: DataOptions, data = new FileData(packs)): Languages {
  if (glossary === undefined) return new Languages(data);
  const entries: PlacedEntry[] =
    typeof glossary === "string"
      ? located({ file: glossary }, () =>
          readGlossary(decodeText(readBytes(glossary), encoding), glossary, data.languages),
        )
      : glossary.map((entry, index) => ({ entry, place: { pointer: `/glossary/${index}` } }));
  return new Languages(withGlossary(data, entries));
}
