import { fileSchema } from "../../compile/schema-parts.ts";
import type { Schema } from "../../network/schema.ts";

export const unlTableSchema: Schema = fileSchema("A Mado mapping table", {});
