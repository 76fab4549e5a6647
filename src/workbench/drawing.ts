import type { Graph, RenderResult, Viz } from "@viz-js/viz";
import { asList } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { NetworkDocument } from "../network/document.ts";
import { graphOf } from "./drawing-graph.ts";

/** Draws a network as one line of SVG. The group of the node at index 3 has the id `node3`. */
export type Drawer = (document: NetworkDocument) => string;

/** Layout takes more than linear time, and a larger picture could not be read anyway. */
const MOST_PARTS = 600;
/** Arcs beyond those of a tree are what makes layout slow. Past a few, it is done roughly; past many, not at all. */
const EXTRA_ARCS = { tidy: 8, most: 60 };

/** How many links there are beyond those of a tree. */
function extraArcs({ nodes, arcs = [] }: NetworkDocument): number {
  const links = [...arcs, ...nodes.flatMap(({ id, scope }) => asList(scope).map((to) => ({ from: id, to })))];
  const joinedTo = new Map<string, string>();
  const rootOf = (id: string): string => (joinedTo.has(id) ? rootOf(joinedTo.get(id) as string) : id);
  for (const { from, to } of links) if (rootOf(from) !== rootOf(to)) joinedTo.set(rootOf(from), rootOf(to));
  return links.length - joinedTo.size;
}

let graphviz: Promise<Viz> | undefined;

function render(viz: Viz, graph: Graph): RenderResult {
  try {
    return viz.render(graph, { format: "svg" });
  } catch (error) {
    // Graphviz has aborted, so the next drawer gets a fresh instance.
    graphviz = undefined;
    return { status: "failure", output: undefined, errors: [{ message: (error as Error).message }] };
  }
}

export async function loadDrawer(): Promise<Drawer> {
  graphviz ??= import("@viz-js/viz").then(({ instance }) => instance());
  const viz = await graphviz;
  return (document) => {
    const parts = document.nodes.length + (document.arcs?.length ?? 0);
    if (parts > MOST_PARTS)
      throw new MadoError(
        "too-large",
        `a drawing holds at most ${MOST_PARTS} nodes and arcs, and this network has ${parts}`,
      );
    const extra = extraArcs(document);
    if (extra > EXTRA_ARCS.most)
      throw new MadoError(
        "too-large",
        `a drawing holds at most ${EXTRA_ARCS.most} arcs that lead to a node a second time`,
      );
    const { output, errors } = render(viz, graphOf(document, extra > EXTRA_ARCS.tidy));
    if (output === undefined) throw new MadoError("no-layout", `the network cannot be laid out: ${errors[0]?.message}`);
    return output
      .slice(output.indexOf("<svg"))
      .replace(/<!--.*?-->|<title>.*?<\/title>/gs, "")
      .replaceAll(">\n", ">")
      .replaceAll("\n", " ")
      .trim();
  };
}
