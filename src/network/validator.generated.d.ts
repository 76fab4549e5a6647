import type { ValidateFunction } from "ajv";

/** The interlingua schema, compiled by ajv at build time so that no run pays for compiling it. */
export declare const validate: ValidateFunction;
