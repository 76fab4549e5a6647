import { type Command, InvalidArgumentError } from "commander";
import { repeatable, wholeNumber, withDataFlags } from "./options.ts";

function portNumber(text: string): number {
  if (wholeNumber(text) > 65535) throw new InvalidArgumentError("It must be at most 65535.");
  return Number(text);
}

/** Node takes an empty address for every address. */
function address(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError("It must not be empty.");
  return text;
}

export function addServeCommand(program: Command): void {
  withDataFlags(program.command("serve").description("serve the playground and the HTTP API"))
    .option("--host <address>", "the address to listen on", address, "127.0.0.1")
    .option("--port <n>", "the port; 0 takes any free one", portNumber, 4310)
    .option("--max-body <bytes>", "the largest request body", wholeNumber, 262_144)
    .option("--patterns <path>", "sentence patterns for translating (repeatable)", repeatable)
    .action(async (flags) => (await import("./serve.ts")).serve(flags));
}
