// A network as Graphviz takes it: captions, boxes for scopes, and styles.

import type { Graph } from "@viz-js/viz";
import { asList } from "../collections.ts";
import type { NetworkDocument, NetworkNode } from "../network/document.ts";
import { scopeLevels } from "./scope-levels.ts";
import { xmlCharacters } from "./xml.ts";

const ROUGH_LAYOUT = { nslimit: 0.2, nslimit1: 1, mclimit: 0.05, splines: "line" };
const LONGEST_LINE = 48;
const INCHES = { margins: 0.3, narrow: 0.095, wide: 0.185, narrowestBox: 0.6 };
/** Where the East Asian blocks of Unicode begin. */
const FIRST_WIDE = "\u2e80";
const MAIN_BORDER = 2.2;
const FONT = { fontname: "Helvetica,Arial,sans-serif" };
const COLOURS = { ink: "#22303c", line: "#7b8794", paper: "#ffffff", scope: "#f1f4f8" };

function captionOf(node: NetworkNode): string[] {
  const { concept, name, word, value, date, literal, scope, empty, temporary, attributes } = node;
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

/** Graphviz has no font metrics here, and takes a wide character for a narrow one. */
function widthOf(line: string): number {
  const widths = [...line].map((character) => (character > FIRST_WIDE ? INCHES.wide : INCHES.narrow));
  return INCHES.margins + widths.reduce((sum, width) => sum + width, 0);
}

/** A `rough` layout is quicker. */
export function graphOf(document: NetworkDocument, rough: boolean): Graph {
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
    const width = Math.max(...lines.map(widthOf), INCHES.narrowestBox);
    const penwidth = asList(main).includes(node.id) ? MAIN_BORDER : 1;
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
      ...(rough && ROUGH_LAYOUT),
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
