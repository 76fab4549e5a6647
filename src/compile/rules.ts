import { tokens } from "../collections.ts";
import { type Condition, parseCondition } from "../conditions/syntax.ts";
import { located, MadoError, type Place } from "../errors.ts";
import type { Path } from "../readers/yaml-source.ts";
import type { Action, ArcPattern, Rule } from "../window/rules.ts";
import type { WrittenRule } from "./rule-schema.ts";

const ARC_TYPES = { open: "open", visited: "seen", any: "has" } as const;

/** The actions that each modifying key can belong to. */
const MODIFIERS: Partial<Record<keyof WrittenRule, (keyof WrittenRule)[]>> = {
  type: ["walk", "pick", "omit"],
  where: ["walk", "pick", "omit"],
  through: ["pick"],
  as: ["pick"],
  once: ["walk"],
  send: ["walk", "say", "reword"],
  cooccur: ["walk", "pick", "emit"],
  by: ["emit"],
  format: ["numeral"],
  each: ["call"],
  reverse: ["call"],
  because: ["warn"],
  degrade: ["warn"],
};

export function optionalCondition(text: string | undefined): Condition | undefined {
  return text === undefined ? undefined : parseCondition(text);
}

function required<T>(value: T | undefined, key: string, action: string): T {
  if (value === undefined) throw new MadoError("invalid-rule", `"${action}" needs "${key}"`);
  return value;
}

function actionsOf(key: string, rule: WrittenRule): Action[] {
  const { cooccur } = rule;
  const send = tokens(rule.send);
  const pattern = (arcs: string): ArcPattern => ({
    arcs,
    test: ARC_TYPES[rule.type ?? "open"],
    where: optionalCondition(rule.where),
    cooccur,
  });
  switch (key) {
    case "define":
    case "reply":
    case "remember":
      return [{ kind: key, messages: tokens(rule[key]) }];
    case "walk":
      return [{ kind: key, pattern: pattern(String(rule.walk)), send, once: rule.once === true }];
    case "pick":
      return [
        {
          kind: key,
          pattern: pattern(String(rule.pick)),
          as: required(rule.as, "as", key),
          through: optionalCondition(rule.through),
        },
      ];
    case "omit":
      return [{ kind: key, pattern: rule.omit === "self" ? undefined : pattern(String(rule.omit)) }];
    case "say":
      return [{ kind: key, send }];
    case "emit": {
      const by = rule.by ?? "headword";
      const items = by === "string" && typeof rule.emit === "string" ? [rule.emit] : tokens(rule.emit);
      return [{ kind: key, items, by, cooccur }];
    }
    case "numeral":
      return [{ kind: key, value: String(rule.numeral), format: required(rule.format, "format", key) }];
    case "call":
      return tokens(rule.call).map((module) => ({
        kind: key,
        module,
        each: rule.each,
        reverse: rule.reverse === true,
      }));
    case "reword":
      return [{ kind: key, line: rule.reword === "next" ? undefined : tokens(rule.reword), send }];
    case "warn":
      return [
        {
          kind: key,
          code: String(rule.warn),
          because: required(rule.because, "because", key),
          degrade: rule.degrade === true,
        },
      ];
    case "return":
    case "backtrack":
      return [{ kind: key }];
    default:
      return [];
  }
}

function checkModifiers(rule: WrittenRule): void {
  for (const [modifier, actions] of Object.entries(MODIFIERS)) {
    if (modifier in rule && !actions.some((action) => action in rule)) {
      throw new MadoError("invalid-rule", `"${modifier}" belongs to ${actions.join(" or ")}, which this rule lacks`);
    }
  }
}

/** Reads a module's rules. `module` is `language/name`, and `path` leads to the list in its file. */
export function readRules(
  written: WrittenRule[],
  module: string,
  placeOf: (...path: Path) => Place,
  path: Path,
): Rule[] {
  function read(list: WrittenRule[], prefix: string, listPath: Path): Rule[] {
    return list.map((rule, index) => {
      const here = [...listPath, index];
      const place = placeOf(...here);
      const id = rule.name === undefined ? `${prefix}${index + 1}` : `${module}#${rule.name}`;
      const inner = (key: "then" | "first" | "else", mark: string): Rule[] | undefined =>
        rule[key] && read(rule[key], `${id}.${mark}`, [...here, key]);
      const compiled = located(place, (): Rule => {
        checkModifiers(rule);
        const actions = Object.keys(rule).flatMap((key) => actionsOf(key, rule));
        const [rules, first] = [inner("then", ""), inner("first", rule.then ? "first" : "")];
        return {
          id,
          place,
          condition: optionalCondition(rule.if),
          alternative: rule.alternative,
          actions,
          rules,
          first,
        };
      });
      const otherwise = inner("else", "else");
      if (!otherwise) return compiled;
      return {
        id: `${id}.either`,
        place,
        actions: [],
        first: [compiled, { id: `${id}.else`, place, actions: [], rules: otherwise }],
      };
    });
  }
  return read(written, `${module}#`, path);
}

/** A list of rules, with all the rules inside them. */
export function everyRule(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [rule, ...everyRule([...(rule.rules ?? []), ...(rule.first ?? [])])]);
}
