import type { ConditionCompiler } from "../conditions/compile.ts";
import { deferred } from "../conditions/source.ts";
import { MadoError } from "../errors.ts";
import { Assembler } from "./assembler.ts";
import type { Code } from "./machine.ts";
import { ENTRY_MODULE, LEFTOVERS_MODULE, type Rule } from "./rules.ts";

/** A grammar's modules, each compiled when it is first called. */
export class Program {
  readonly conditions: ConditionCompiler;
  /** The code tells the window of every rule that applies. */
  readonly watched: boolean;
  readonly entry: Code;
  readonly leftovers: Code | undefined;
  private readonly rules: (module: string) => Rule[] | undefined;
  private readonly modules = new Map<string, Code>();
  private watchedCopy: Program | undefined;

  constructor(rules: (module: string) => Rule[] | undefined, conditions: ConditionCompiler, watched = false) {
    this.rules = rules;
    this.conditions = conditions;
    this.watched = watched;
    this.entry = this.module(ENTRY_MODULE);
    this.leftovers = rules(LEFTOVERS_MODULE) && this.module(LEFTOVERS_MODULE);
  }

  /** The same grammar, compiled for an observer. */
  forWatching(): Program {
    this.watchedCopy ??= new Program(this.rules, this.conditions, true);
    return this.watchedCopy;
  }

  module(name: string): Code {
    let module = this.modules.get(name);
    if (!module) {
      module = deferred(() => {
        const rules = this.rules(name);
        if (!rules) throw new MadoError("unknown-module", `the grammar has no module "${name}"`);
        return new Assembler(this).assembleRules(rules);
      });
      this.modules.set(name, module);
    }
    return module;
  }
}
