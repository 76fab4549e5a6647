// Writes schemas/*.json from the source, and the interlingua's validator as plain code.

import { writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { SCHEMAS } from "../src/compile/schemas.ts";
import { runtimeSchema } from "../src/network/schema.ts";

for (const [name, schema] of Object.entries(SCHEMAS)) {
  writeFileSync(`schemas/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`);
}

// Without `unicode`, lengths are counted by the language itself and the code needs no part of ajv at run time.
const options = { verbose: true, strict: false, strictNumbers: true, unicode: false, logger: false } as const;
const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
writeFileSync("src/network/validator.generated.js", standalone.default(ajv, ajv.compile(runtimeSchema())));
