import { analysisTableSchema } from "../analysis/table-schema.ts";
import { interlinguaSchema, type Schema } from "../network/schema.ts";
import { patternFileSchema, patternTableSchema } from "../patterns/schemas.ts";
import { amrTableSchema } from "../readers/amr/table-schema.ts";
import { conlluTableSchema } from "../readers/conllu/table-schema.ts";
import { unlTableSchema } from "../readers/unl/table-schema.ts";
import { caseFileSchema } from "./case-schema.ts";
import { conceptSchema } from "./concept-schema.ts";
import { dictionarySchema } from "./dictionary-schema.ts";
import { glossarySchema } from "./glossary-schema.ts";
import { ruleSchema } from "./rule-schema.ts";

/** The schema of each input format's mapping tables. */
export const READER_TABLE_SCHEMAS: Record<string, Schema> = {
  amr: amrTableSchema,
  unl: unlTableSchema,
  conllu: conlluTableSchema,
  ja: analysisTableSchema,
  patterns: patternTableSchema,
};

/** Every schema that `schemas/` publishes, by its file's name. */
export const SCHEMAS: Record<string, Schema> = {
  interlingua: interlinguaSchema(),
  concepts: conceptSchema,
  dictionary: dictionarySchema,
  rules: ruleSchema,
  cases: caseFileSchema,
  glossary: glossarySchema,
  patterns: patternFileSchema,
  ...Object.fromEntries(Object.entries(READER_TABLE_SCHEMAS).map(([format, schema]) => [`reader-${format}`, schema])),
};
