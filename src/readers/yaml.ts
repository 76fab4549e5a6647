import { recordsOf } from "./json.ts";
import type { Reader } from "./reader.ts";
import { parseYaml } from "./yaml-source.ts";

/** One document, a list of documents, or a stream of them between `---` lines. */
export const yamlReader: Reader<unknown> = {
  name: "yaml",
  extensions: [".yaml", ".yml"],
  *read(text) {
    for (const { value, error, lineOf } of parseYaml(text)) {
      if (error) yield { error };
      else if (value !== null) yield* recordsOf(value, lineOf);
    }
  },
};
