import type { Command } from "commander";

export function addTranslationCommands(_program: Command): void {}
