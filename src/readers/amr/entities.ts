import { parseDate } from "../../network/dates.ts";
import { type AmrGraph, type AmrNode, numbered, targetOf } from "./graph.ts";
import type { Step } from "./mapping-context.ts";
import { SOURCE_LANGUAGE, type Vocabulary } from "./vocabulary.ts";

/** The name in each language that has a word for the individual of that name and class. */
function translated(name: string, node: AmrNode, vocabulary: Vocabulary): string | Record<string, string> {
  const { concepts, languages } = vocabulary;
  if (vocabulary.isKind(vocabulary.usual(node), "noun.person")) return name;
  const senses = concepts
    .senses(`${name}.n`)
    .filter((sense) => vocabulary.isKind(sense, "individual") && !vocabulary.isKind(sense, "noun.person"));
  const others = languages.data.languages.flatMap((language) => {
    const lexicon = language === SOURCE_LANGUAGE || senses.length === 0 ? undefined : languages.lexicon(language);
    const sense = senses.find((each) => lexicon?.lists(each));
    const word = sense && lexicon?.wordsFor(sense.concept, sense.lemma)[0];
    return word ? [[language, word.lemma]] : [];
  });
  return others.length > 0 ? { [SOURCE_LANGUAGE]: name, ...Object.fromEntries(others) } : name;
}

/** Joins the parts of each name, and puts it on what it names. A wiki link is no part of the sentence. */
export const readNames: Step = (graph, { vocabulary }) => {
  for (const node of [...graph.nodes]) {
    for (const edge of node.out.filter(({ role }) => role === "wiki")) {
      if (edge.target.constant) graph.remove(edge.target);
    }
    const parts = node.concept === "name" ? numbered(node, "op").filter(({ target }) => target.constant) : [];
    const name = parts
      .map(({ target }) => target.concept)
      .join(" ")
      .trim();
    if (name === "") continue;
    for (const { target } of parts) graph.remove(target);
    const bearer = node.in.find(({ role, source }) => role === "name" && !source.content)?.source;
    if (bearer) {
      graph.merge(node, bearer);
      bearer.content = { concept: vocabulary.headword(bearer), name: translated(name, bearer, vocabulary) };
      bearer.category = "noun";
    } else node.content = { name };
  }
};

function takeDate(node: AmrNode, graph: AmrGraph): string | undefined {
  const part = (role: string, width: number): string | undefined => {
    const target = targetOf(node, role);
    return target?.constant && target.concept.padStart(width, "0");
  };
  const [year, month, day, time] = [part("year", 4), part("month", 2), part("day", 2), part("time", 5)];
  const readings: [string, string | undefined][] = [
    ["year month day time", `${year}-${month}-${day}T${time}`],
    ["month day time", `--${month}-${day}T${time}`],
    ["year month day", `${year}-${month}-${day}`],
    ["year month", `${year}-${month}`],
    ["month day", `--${month}-${day}`],
    ["year", year],
    ["month", `--${month}`],
    ["time", time],
  ];
  const [roles = "", date] = readings.find(([, text]) => text && parseDate(text)) ?? [];
  for (const role of date ? roles.split(" ") : []) graph.remove(targetOf(node, role) as AmrNode);
  return date;
}

/** Gathers as much of each `date-entity` as ISO 8601 can say, as its `:date`. The rules place the other parts. */
export const readDates: Step = (graph) => {
  for (const node of [...graph.nodes].filter(({ concept }) => concept === "date-entity")) {
    const date = takeDate(node, graph);
    if (date === undefined) continue;
    const part = graph.add(node.id, "date");
    part.content = { date };
    part.category = "noun";
    graph.connect(node, "date", part);
  }
};
