import { createAnalyser } from "../../src/analysis/analyser.ts";
import { Languages } from "../../src/engine/language.ts";
import { FileData } from "../../src/platform/file-data.ts";
import { readerContext } from "../../src/platform/reader-context.ts";
import { loadTokenizer } from "../../src/platform/tokenizer.ts";

const data = new FileData();

export const languages = new Languages(data);
export const context = readerContext(data, languages);
export const tokenize = await loadTokenizer();
export const analyser = createAnalyser(tokenize, context);
