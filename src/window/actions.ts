import type { ConditionCompiler } from "../conditions/compile.ts";
import { deferred, type Source } from "../conditions/source.ts";
import { arcsPossible, compileOmit, compilePick, compileWalk, pickPossible } from "./arc-actions.ts";
import type { Step } from "./machine.ts";
import { messagesCode } from "./messages.ts";
import { compileEmit, compileNumeral, compileSay } from "./morpheme-actions.ts";
import { compileReword, rewordPossible } from "./reword.ts";
import type { Action } from "./rules.ts";

export interface ActionCode {
  code: string;
  /** The code is an expression that gives a `Signal` or nothing. Otherwise it is a statement. */
  signals: boolean;
}

const MESSAGE_TARGETS = { define: "visit.basket", reply: "visit.replies", remember: "n.facts" };

export function actionCode(
  action: Exclude<Action, { kind: "call" }>,
  source: Source,
  conditions: ConditionCompiler,
): ActionCode {
  const step = (compile: () => Step): ActionCode => ({
    code: `${source.constant(deferred(compile))}.run(e, visit)`,
    signals: true,
  });
  switch (action.kind) {
    case "define":
    case "reply":
    case "remember":
      return { code: messagesCode(action.messages, MESSAGE_TARGETS[action.kind], source), signals: false };
    case "walk":
      return step(() => compileWalk(action, conditions));
    case "pick":
      return step(() => compilePick(action, conditions));
    case "omit":
      return step(() => compileOmit(action, conditions));
    case "say":
      return step(() => compileSay(action));
    case "emit":
      return step(() => compileEmit(action));
    case "numeral":
      return step(() => compileNumeral(action));
    case "reword":
      return step(() => compileReword(action));
    case "warn":
      return step(
        () =>
          ({ output }, { node }) =>
            void output.warn(node, action.code, action.because, action.degrade),
      );
    case "return":
    case "backtrack":
      return { code: source.constant(action.kind), signals: true };
  }
}

/** The expression for whether an action has anything to act on. A rule whose first action has not does not apply. */
export function possibleCode(action: Action, source: Source, conditions: ConditionCompiler): string | undefined {
  switch (action.kind) {
    case "walk":
    case "omit":
      return action.pattern && arcsPossible(action.pattern, source, conditions);
    case "pick":
      return pickPossible(action, source, conditions);
    case "reword":
      return rewordPossible(action, source);
    default:
      return undefined;
  }
}
