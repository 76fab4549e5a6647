import { MadoError } from "../../errors.ts";
import type { Reader } from "../reader.ts";

export const readConllu: Reader["read"] = () => [
  { error: new MadoError("invalid-option", "this format is not read yet") },
];
