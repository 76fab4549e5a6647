import { MultiDirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";
import { asList, isRecord } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import { newerVersion } from "../versions.ts";
import type { Document, NetworkDocument, NetworkNode } from "./document.ts";
import { type Flattened, flatten } from "./flatten.ts";
import { checkShape, MAX_ARCS, MAX_BRANCHES, MAX_DEPTH, MAX_NODES, tooDeep, tooLarge, tooMany } from "./limits.ts";
import { checkNode, nodeOf } from "./node.ts";
import { explainSchemaError } from "./schema-errors.ts";
import { tidy } from "./tidy.ts";
import { validate } from "./validator.generated.js";
import type { Relation } from "./vocabulary.ts";

/** The hypernetwork. A scope is a node whose `scope` names its main node, so an entity is one node at every level. */
export type Network = MultiDirectedGraph<
  NetworkNode,
  { relation: Relation },
  { main: string | string[]; label?: string }
>;

function isGraph(input: unknown): input is AbstractGraph {
  return isRecord(input) && typeof input.mapNodes === "function" && typeof input.mapEdges === "function";
}

/** A graph in the network spelling. For a front end's own graph, the result is still to be validated. */
export function toDocument(graph: AbstractGraph): NetworkDocument {
  const label = graph.getAttribute("label");
  return {
    version: 1,
    ...(label !== undefined && { label }),
    main: graph.getAttribute("main"),
    nodes: graph.mapNodes(
      (id, attributes) =>
        Object.fromEntries(
          Object.entries({ id, ...attributes }).filter(([, value]) => value !== undefined),
        ) as unknown as NetworkNode,
    ),
    arcs: graph.mapEdges((_key, { relation }, from, to) => ({ from, relation, to })),
  };
}

function validated(input: unknown): Document {
  checkShape(input);
  if (validate(input)) return input as Document;
  const tidied = tidy(input);
  if (validate(tidied)) return tidied as Document;
  throw newerVersion("document", tidied, { pointer: "/version" }) ?? explainSchemaError(validate.errors);
}

function build({ document, pointers }: Flattened, network: Network): Network {
  const { length: arcCount = 0 } = document.arcs ?? {};
  if (document.nodes.length > MAX_NODES || arcCount > MAX_ARCS || asList(document.main).length > MAX_NODES)
    throw tooMany();
  const pointerOf = (index: number): string => pointers[index] ?? `/nodes/${index}`;
  const expectNode = (id: string, pointer: string): void => {
    if (network.hasNode(id)) return;
    throw new MadoError("dangling-reference", `no node has the id "${id}"${suggest(id, network.nodes())}`, { pointer });
  };
  document.nodes.forEach((given, index) => {
    const node = pointers.length > 0 ? given : nodeOf(given.id, given, given.scope);
    if (network.hasNode(node.id)) {
      throw new MadoError("duplicate-id", `the id "${node.id}" is used twice`, { pointer: `${pointerOf(index)}/id` });
    }
    checkNode(node, pointerOf(index));
    network.addNode(node.id, node);
  });
  document.nodes.forEach(({ scope }, index) => {
    if (scope !== undefined) expectNode(scope, `${pointerOf(index)}/scope`);
  });
  document.nodes.forEach((node, index) => {
    if (node.scope !== undefined && holdsOnlyScopes(network, node)) {
      const pointer = `${pointerOf(index)}/scope`;
      throw new MadoError("circular-scope", `the scope "${node.id}" leads only to scopes, in a circle`, { pointer });
    }
  });
  document.arcs?.forEach(({ from, relation, to }, index) => {
    if (!network.hasNode(from) || !network.hasNode(to)) {
      expectNode(from, `/arcs/${index}/from`);
      expectNode(to, `/arcs/${index}/to`);
    }
    network.addDirectedEdgeWithKey(index, from, to, { relation });
  });
  const crowded =
    arcCount > MAX_BRANCHES ? document.nodes.findIndex(({ id }) => network.outDegree(id) > MAX_BRANCHES) : -1;
  if (crowded >= 0)
    throw tooLarge(`a node may have at most ${MAX_BRANCHES} arcs out`).at({ pointer: pointerOf(crowded) });
  for (const id of asList(document.main)) expectNode(id, "/main");
  network.replaceAttributes({ main: document.main, label: document.label });
  return network;
}

function holdsOnlyScopes(network: Network, scope: NetworkNode): boolean {
  let inner = scope.scope;
  for (let steps = 0; inner !== undefined && steps < network.order; steps++) {
    if (steps > MAX_DEPTH) throw tooDeep();
    inner = network.getNodeAttribute(inner, "scope");
  }
  return inner !== undefined;
}

export function emptyNetwork(): Network {
  return new MultiDirectedGraph();
}

/**
 * Checks a document of either spelling, or a graphology graph, and builds its network. The input is not changed.
 * Making a graph costs more than filling one, so a caller that is done with a network can hand it in to be used again.
 */
export function buildNetwork(input: unknown, network = emptyNetwork()): Network {
  const document = validated(isGraph(input) ? toDocument(input) : input);
  network.clear();
  return build("nodes" in document ? { document, pointers: [] } : flatten(document), network);
}
