import { tokens } from "../collections.ts";
import { type Entry, type Features, parseFeatures, type ShapeRule } from "./word-records.ts";

type FeatureTest = (features: Features) => boolean;

/** Reads `flag key=a|b key~pattern …` as one test for each item. */
function featureTests(text: string | undefined): FeatureTest[] {
  return Object.entries(parseFeatures(tokens(text))).map(([name, value]) => {
    const [patterned = "", pattern] = name.split("~");
    if (pattern !== undefined) {
      const expression = new RegExp(pattern, "u");
      return (features) => expression.test(String(features[patterned] ?? ""));
    }
    if (value === true) return (features) => features[name] !== undefined;
    const allowed = value.split("|");
    return (features) => allowed.includes(String(features[name]));
  });
}

/** Builds the function that fills in what an entry leaves out. `$1` in a value is a group of the lemma's pattern. */
export function compileShapes(rules: ShapeRule[]): (entry: Entry) => Entry {
  const compiled = rules.map((rule) => ({
    required: featureTests(rule.if),
    forbidden: featureTests(rule.unless),
    lemma: new RegExp(rule.lemma ?? "", "u"),
    reading: new RegExp(rule.reading ?? "", "u"),
    set: Object.entries(parseFeatures(tokens(rule.set))),
    append: rule.append ?? "",
  }));
  return (entry) => {
    let { lemma, reading } = entry;
    const features: Features = Object.assign(Object.create(null), entry.features);
    for (const rule of compiled) {
      if (!rule.required.every((test) => test(features)) || rule.forbidden.some((test) => test(features))) continue;
      const match = rule.lemma.exec(lemma);
      if (!match || !rule.reading.test(reading ?? lemma)) continue;
      for (const [name, value] of rule.set) {
        features[name] ??= value === true ? value : value.replace(/\$(\d)/g, (_, group) => match[group] ?? "");
      }
      lemma += rule.append;
      reading &&= reading + rule.append;
    }
    return { lemma, reading, features };
  };
}
