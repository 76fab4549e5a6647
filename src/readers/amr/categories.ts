import { own } from "../../collections.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import type { Sense } from "../../lexicon/concepts.ts";
import { ATTRIBUTE_GROUPS, type Category } from "../../network/vocabulary.ts";
import { type AmrGraph, type AmrNode, isFrame, targetOf } from "./graph.ts";
import type { MappingContext, Step } from "./mapping-context.ts";

/** Half the logarithm of a headword's count in each category, the scale of the concept dictionary's evidence. */
function frequencies(senses: Sense[]): Map<Category, number> {
  const counts = new Map<Category, number>();
  for (const { concept, count } of senses) {
    if (concept.category) counts.set(concept.category, (counts.get(concept.category) ?? 1) + count + 0.1);
  }
  return new Map([...counts].map(([category, count]) => [category, Math.log(count) / 2]));
}

/** How much commoner an adjective must be than the verb of the same spelling, for a frame that has an agent. */
const AGENT_EVIDENCE = 1.5;
/** The score of a category that the tagged texts never show. */
const RARE = 0.3;

function frameCategory(node: AmrNode, scores: Map<Category, number>): Category {
  const [verb, adjective] = [scores.get("verb"), scores.get("adjective")];
  if (verb === undefined) return adjective === undefined ? ([...scores.keys()][0] ?? "verb") : "adjective";
  const transitive = (targetOf(node, "ARG0") ?? targetOf(node, "manner")) && targetOf(node, "ARG1");
  // PropBank numbered its verbs first.
  const late = !node.concept.endsWith("-01");
  const margin = transitive ? AGENT_EVIDENCE : late ? 0 : 0.3;
  return adjective !== undefined && adjective > verb + margin ? "adjective" : "verb";
}

function roleCategory(
  node: AmrNode,
  scores: Map<Category, number>,
  graph: AmrGraph,
  context: MappingContext,
): Category {
  const { has, fills } = context.vocabulary.concepts.evidence;
  let whole = node;
  while (graph.entry(whole)?.role === "member" && graph.entry(whole)?.target === whole)
    whole = graph.parent(whole) as AmrNode;
  const entry = graph.entry(whole);
  const said = entry?.target === whole && !targetOf(node, "theme") ? entry : undefined;
  const governor = said?.source.category;
  const role =
    said?.role === "modifier" && governor !== "noun" && governor !== "pronoun" && governor !== "coordinator"
      ? "manner"
      : said?.role;
  const clues = [
    own(fills, role ?? ""),
    ...[...new Set([...node.out, ...whole.out].map((edge) => edge.role))].map((each) => own(has, each)),
  ];
  const score = ([category, prior]: [Category, number]): number =>
    clues.reduce((sum, clue) => sum + (clue?.[category] ?? 0), prior);
  // An adjective would serve as well, but "just" and "hard" differ from "justly" and "hardly".
  if (role === "manner") clues.push({ adverb: 1 });
  // A word that is more often a noun, such as "rose", is no adjective just for being a predicate.
  if (targetOf(node, "theme") && (scores.get("noun") ?? 0) > (scores.get("adjective") ?? 0)) clues.push({ noun: 1 });
  // AMR writes every verb as a frame.
  const options = [...scores].filter(([category]) => category !== "verb" || scores.size === 1);
  // "Scarce" is an adverb too, but a rare one: the grammar makes "scarcely" of the adjective.
  if ((scores.get("adverb") ?? 1) < RARE && scores.has("adjective") && context.vocabulary.derive(node, "adverb"))
    clues.push({ adverb: -4 });
  // Only a thing has a position, or a clause that describes it.
  const described = node.in.some(
    (edge) => edge.role !== "theme" && edge.source.category === "verb" && graph.hangs(edge),
  );
  if (
    (described && (scores.get("noun") ?? 0) > RARE) ||
    ATTRIBUTE_GROUPS.position.some((each) => node.attributes.has(each))
  )
    clues.push({ noun: 3 });
  if (options.length === 0) options.push(["noun", 1], ["adjective", 0], ["adverb", 0]);
  return options.reduce((best, each) => (score(each) > score(best) ? each : best))[0];
}

/** Settles whether each frame is a verb or an adjective, and takes the category of a built-in concept. */
export const categoriseFrames: Step = (graph, { vocabulary }) => {
  for (const node of graph.nodes) {
    if (node.constant) node.category = node.constant === "number" ? "quantifier" : "noun";
    node.category ??= node.content ? "noun" : parseHeadword(vocabulary.headword(node)).category;
    if (node.category) continue;
    const senses = vocabulary.senses(node);
    if (isFrame(node)) node.category = frameCategory(node, frequencies(senses));
    else if (senses.length === 1) node.category = senses[0]?.concept.category;
  }
};

/** Settles the category of the other nodes by their relations, from the tops down. */
export const categoriseRest: Step = (graph, context) => {
  for (const node of [...graph.tops.flatMap((top) => [...graph.below(top)]), ...graph.nodes]) {
    node.category ??= roleCategory(node, frequencies(context.vocabulary.senses(node)), graph, context);
  }
};
