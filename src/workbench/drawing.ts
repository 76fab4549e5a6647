import type { Graph, RenderResult, Viz } from "@viz-js/viz";
import { asList } from "../collections.ts";
import { MadoError } from "../errors.ts";
import type { NetworkDocument, NetworkNode } from "../network/document.ts";
import { scopeLevels } from "./scope-levels.ts";
import { xmlCharacters } from "./xml.ts";

/** Draws a network as one line of SVG. The group of the node at index 3 has the id `node3`. */
export type Drawer = (document: NetworkDocument) => string;

/** Layout takes more than linear time, and a larger picture could not be read anyway. */
const MOST_PARTS = 600;
/** Arcs beyond those of a tree are what makes layout slow. Past a few, it is done roughly; past many, not at all. */
const EXTRA_ARCS = { tidy: 8, most: 60 };
const ROUGH_LAYOUT = { nslimit: 0.2, nslimit1: 1, mclimit: 0.05, splines: "line" };
const LONGEST_LINE = 48;
const FONT = { fontname: "Helvetica,Arial,sans-serif" };
const COLOURS = { ink: "#22303c", line: "#7b8794", paper: "#ffffff", scope: "#f1f4f8" };

function captionOf({
  concept,
  name,
  word,
  value,
  date,
  literal,
  scope,
  empty,
  temporary,
  attributes,
}: NetworkNode): string[] {
  const names = typeof name === "object" ? Object.values(name) : asList(name);
  const words = Object.values(word ?? {}).map((each) => (typeof each === "string" ? each : each.lemma));
  const kind = scope !== undefined ? "scope" : empty ? "empty" : temporary && "temporary";
  const lines = [
    names.join(" / "),
    concept ?? (kind ? `(${kind})` : String(value ?? date ?? literal ?? "")),
    words.join(" / "),
    (attributes ?? []).map((attribute) => `@${attribute}`).join(" "),
  ];
  return lines.filter(Boolean).map((line) => {
    const characters = [...xmlCharacters(line).replace(/\s+/g, " ")];
    return characters.length > LONGEST_LINE
      ? `${characters.slice(0, LONGEST_LINE - 1).join("")}…`
      : characters.join("");
  });
}

/** In inches. Graphviz has no font metrics here, and takes a wide character for a narrow one. */
function widthOf(line: string): number {
  return 0.3 + [...line].reduce((sum, character) => sum + (character > "\u2e80" ? 0.185 : 0.095), 0);
}

function extraArcs({ nodes, arcs = [] }: NetworkDocument): number {
  const links = [...arcs, ...nodes.flatMap(({ id, scope }) => asList(scope).map((to) => ({ from: id, to })))];
  const joinedTo = new Map<string, string>();
  const rootOf = (id: string): string => (joinedTo.has(id) ? rootOf(joinedTo.get(id) as string) : id);
  for (const { from, to } of links) if (rootOf(from) !== rootOf(to)) joinedTo.set(rootOf(from), rootOf(to));
  return links.length - joinedTo.size;
}

function graphOf(document: NetworkDocument): Graph {
  const { nodes, arcs = [], main } = document;
  // Graphviz sees only these names, never the user's ids.
  const names = new Map(nodes.map(({ id }, index) => [id, `node${index}`]));
  const nameOf = (id: string): string => names.get(id) ?? "";
  const levels = scopeLevels(document);

  function drawn(node: NetworkNode): NonNullable<Graph["nodes"]>[number] {
    const lines = captionOf(node);
    // Graphviz would read a backslash as an escape and an ampersand as an entity.
    const label = lines.map((line) => line.replaceAll("\\", "\\\\").replaceAll("&", "&amp;")).join("\\n");
    const style = `rounded,filled${node.empty || node.temporary || node.scope !== undefined ? ",dashed" : ""}`;
    const [width, penwidth] = [Math.max(...lines.map(widthOf), 0.6), asList(main).includes(node.id) ? 2.2 : 1];
    return { name: nameOf(node.id), attributes: { id: nameOf(node.id), label, style, width, penwidth } };
  }

  function level(scope: string | undefined): Required<Pick<Graph, "nodes" | "subgraphs">> {
    const members = nodes.filter(({ id }) => levels.get(id) === scope);
    const subgraphs = members
      .filter((node) => node.scope !== undefined)
      .map((node) => {
        const inner = level(node.id);
        const graphAttributes = { style: "rounded,filled", color: COLOURS.line, fillcolor: COLOURS.scope, margin: 12 };
        return { name: `cluster-${nameOf(node.id)}`, graphAttributes, ...inner, nodes: [drawn(node), ...inner.nodes] };
      });
    return { nodes: members.filter((node) => node.scope === undefined).map(drawn), subgraphs };
  }

  return {
    name: "network",
    graphAttributes: {
      ...FONT,
      bgcolor: "transparent",
      ranksep: 0.4,
      nodesep: 0.35,
      pad: 0.15,
      // The older ranking aborts on some cycles that pass through a cluster.
      newrank: true,
      ...(extraArcs(document) > EXTRA_ARCS.tidy && ROUGH_LAYOUT),
    },
    nodeAttributes: {
      ...FONT,
      shape: "box",
      fontsize: 13,
      color: COLOURS.ink,
      fontcolor: COLOURS.ink,
      fillcolor: COLOURS.paper,
    },
    edgeAttributes: { ...FONT, fontsize: 11, arrowsize: 0.7, color: COLOURS.line, fontcolor: COLOURS.ink },
    ...level(undefined),
    edges: [
      ...arcs.map(({ from, relation, to }) => ({
        tail: nameOf(from),
        head: nameOf(to),
        attributes: { label: ` ${relation} ` },
      })),
      ...nodes.flatMap(({ id, scope }) =>
        asList(scope).map((inner) => ({ tail: nameOf(id), head: nameOf(inner), attributes: { style: "dashed" } })),
      ),
    ],
  };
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
    if (extraArcs(document) > EXTRA_ARCS.most)
      throw new MadoError(
        "too-large",
        `a drawing holds at most ${EXTRA_ARCS.most} arcs that lead to a node a second time`,
      );
    const { output, errors } = render(viz, graphOf(document));
    if (output === undefined) throw new MadoError("no-layout", `the network cannot be laid out: ${errors[0]?.message}`);
    return output
      .slice(output.indexOf("<svg"))
      .replace(/<!--.*?-->|<title>.*?<\/title>/gs, "")
      .replaceAll(">\n", ">")
      .replaceAll("\n", " ")
      .trim();
  };
}
