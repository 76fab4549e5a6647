import type { Condition } from "../../conditions/syntax.ts";
import type { Rule } from "../../window/rules.ts";
import { isWritten } from "../coverage.ts";
import type { Findings } from "./findings.ts";
import { type Claim, satisfiable } from "./logic.ts";

/** What must hold for a rule to apply: its condition, and that its first action has something to act on. */
function requirement({ condition, actions: [action] }: Rule): Condition {
  const parts = condition ? [condition] : [];
  const pattern = action && "pattern" in action ? action.pattern : undefined;
  if (pattern && !pattern.cooccur && !(action?.kind === "pick" && action.through))
    parts.push({ type: "arc", test: pattern.test, arcs: pattern.arcs, far: pattern.where });
  else if (pattern || action?.kind === "reword") parts.push({ type: "path", path: JSON.stringify(action) });
  return { type: "and", parts };
}

const backtracks = ({ actions }: Rule): boolean => actions.some(({ kind }) => kind === "backtrack");

/** Finds rules that can never fire, whatever the input. */
export function checkDeadRules(module: Rule[], findings: Findings): void {
  function report(rule: Rule, cause: string): void {
    const { place } = isWritten(rule) ? rule : (rule.rules?.[0] ?? rule);
    findings.error("dead-rule", `this rule can never fire: ${cause}`, place);
  }

  /** `known` is what holds when the rule is tried, and `rivals` are the rules of its list that go before it. */
  function visit(rule: Rule, known: Claim[], rivals: Rule[]): void {
    const own: Claim = [requirement(rule), true];
    const passed = rivals.map((rival): Claim => [requirement(rival), false]);
    const claims = [own, ...known, ...passed];
    if (!satisfiable([own])) report(rule, "its condition contradicts itself");
    else if (!satisfiable([own, ...known])) report(rule, "its condition contradicts what it takes to get here");
    else if (!satisfiable(claims)) {
      const rival = rivals.find((_, index) => !satisfiable([own, ...known, passed[index] as Claim]));
      report(rule, `${rival ? `the rule at line ${rival.place.line}` : "an earlier rule"} applies whenever it would`);
    } else if (backtracks(rule)) {
      const inner = rule.rules?.[0] ?? rule.first?.[0];
      if (inner) report(inner, "the rule around it backtracks first");
    } else {
      // Any action may change what conditions see, so nothing is known after one.
      const still = rule.actions.length === 0 ? claims : [];
      sequence(rule.rules ?? [], still);
      rule.first?.forEach((option, index, options) => {
        // Backtracking goes on past an alternative, which therefore hides nothing.
        visit(
          option,
          rule.rules ? [] : still,
          options.slice(0, index).filter(({ alternative }) => !alternative),
        );
      });
    }
  }

  function sequence(rules: Rule[], known: Claim[]): void {
    const end = rules.findIndex(
      (rule) => backtracks(rule) && !rule.alternative && !satisfiable([[requirement(rule), false]]),
    );
    rules.forEach((rule, index) => {
      if (end < 0 || index <= end) visit(rule, index === 0 ? known : [], []);
      else report(rule, `the rule at line ${rules[end]?.place.line} always backtracks`);
    });
  }

  sequence(module, []);
}
