import type { Plan } from "../network/plan.ts";
import { bySignature } from "../prepare/signature.ts";
import type { Sentence } from "../window/output.ts";
import type { Language } from "./language.ts";

/** Sees that nothing is lost in silence: what the rules neither said nor omitted is set at the end and reported. */
export function accountFor(plan: Plan, language: Language, last: Sentence): void {
  const { lexicon, inflector, preparer } = language;
  // Rules may rightly leave out every node of a document that says next to nothing, but the reader must get something.
  const [main] = plan.mains;
  if (main && plan.mains.length === 1 && !last.slots.some(({ candidates }) => candidates[0]?.text))
    main.accounted = false;
  const unspoken = plan.some((node) => !node.accounted);
  for (const node of unspoken ? new Set([...plan.outward(), ...[...plan.nodes].sort(bySignature())]) : plan.nodes) {
    const word = node.word ?? language.wordsOf(node)[0];
    if (node.lastSentence !== undefined && !node.content.empty) preparer.words.review(plan, node, word);
    if (!node.accounted) {
      plan.warn("unspoken-node", `no rule spoke "${node.describe()}"`, node);
      const mark = lexicon.verbatim(`<${word?.lemma ?? node.describe()}>`, { left: DISPLACED });
      last.slots.push({ candidates: inflector.morphs(mark), node: node.id, rule: "unspoken" });
      last.damaged = true;
    }
    for (const { done, relation, to } of node.out) {
      if (done || !node.accounted || !to.accounted) continue;
      plan.warn(
        "unspoken-arc",
        `no rule spoke the ${relation} arc from "${node.describe()}" to "${to.describe()}"`,
        node,
      );
    }
  }
}

/** The left edge of such a part. An adjacency table lets it follow anything. */
const DISPLACED = "displaced";
