import { fileSchema } from "../../compile/schema-parts.ts";
import type { Schema } from "../../network/schema.ts";

export const amrTableSchema: Schema = fileSchema("A Mado mapping table", {});
