import { fileSchema } from "../compile/schema-parts.ts";
import type { Schema } from "../network/schema.ts";

export const analysisTableSchema: Schema = fileSchema("A Mado analysis table", {});
