import { MultiDirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";
import { asList, isRecord } from "../collections.ts";
import { MadoError, suggest } from "../errors.ts";
import { newerVersion } from "../versions.ts";
import type { Document, NetworkDocument, NetworkNode } from "./document.ts";
import { flatten, nodePointers } from "./flatten.ts";
import { checkShape, MAX_ARCS, MAX_BRANCHES, MAX_DEPTH, MAX_NODES, tooDeep, tooLarge, tooMany } from "./limits.ts";
import { faultIn, nodeOf } from "./node.ts";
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

/** A fault in the node at an index, or in one of its keys. */
type NodeFault = (error: MadoError, index: number, key?: string) => MadoError;

function dangling(id: string, network: Network): MadoError {
  return new MadoError("dangling-reference", `no node has the id "${id}"${suggest(id, network.nodes())}`);
}

function addNodes(nodes: NetworkNode[], network: Network, fault: NodeFault): void {
  nodes.forEach((node, index) => {
    if (network.hasNode(node.id))
      throw fault(new MadoError("duplicate-id", `the id "${node.id}" is used twice`), index, "id");
    const found = faultIn(node);
    if (found) throw fault(found.error, index, found.key);
    network.addNode(node.id, node);
  });
}

function checkScopes(nodes: NetworkNode[], network: Network, fault: NodeFault): void {
  nodes.forEach(({ scope }, index) => {
    if (scope !== undefined && !network.hasNode(scope)) throw fault(dangling(scope, network), index, "scope");
  });
  nodes.forEach((node, index) => {
    if (node.scope === undefined || !holdsOnlyScopes(network, node)) return;
    const cause = `the scope "${node.id}" leads only to scopes, in a circle`;
    throw fault(new MadoError("circular-scope", cause), index, "scope");
  });
}

function build({ nodes, arcs = [], main, label }: NetworkDocument, network: Network, fault: NodeFault): Network {
  if (nodes.length > MAX_NODES || arcs.length > MAX_ARCS || asList(main).length > MAX_NODES) throw tooMany();
  addNodes(nodes, network, fault);
  if (nodes.some(({ scope }) => scope !== undefined)) checkScopes(nodes, network, fault);
  arcs.forEach(({ from, relation, to }, index) => {
    if (!network.hasNode(from)) throw dangling(from, network).at({ pointer: `/arcs/${index}/from` });
    if (!network.hasNode(to)) throw dangling(to, network).at({ pointer: `/arcs/${index}/to` });
    network.addDirectedEdgeWithKey(index, from, to, { relation });
  });
  const crowded = arcs.length > MAX_BRANCHES ? nodes.findIndex(({ id }) => network.outDegree(id) > MAX_BRANCHES) : -1;
  if (crowded >= 0) throw fault(tooLarge(`a node may have at most ${MAX_BRANCHES} arcs out`), crowded);
  for (const id of asList(main)) if (!network.hasNode(id)) throw dangling(id, network).at({ pointer: "/main" });
  network.replaceAttributes({ main, label });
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

/** Checks a document of either spelling, or a graphology graph, and builds its network. The input is not changed. */
export function buildNetwork(input: unknown, network: Network = new MultiDirectedGraph()): Network {
  const document = validated(isGraph(input) ? toDocument(input) : input);
  const fault: NodeFault = (error, index, key) => {
    const pointer = "nodes" in document ? `/nodes/${index}` : nodePointers(document)[index];
    return error.at({ pointer: key ? `${pointer}/${key}` : pointer });
  };
  const flat =
    "nodes" in document
      ? { ...document, nodes: document.nodes.map((node) => nodeOf(node.id, node, node.scope)) }
      : flatten(document);
  return build(flat, network, fault);
}

/** A cleared `Map` keeps its successor alive, so a graph that is used for ever feeds the old generation of the heap. */
const USES_OF_A_GRAPH = 200;

/** As `buildNetwork`, but each network lasts only until the next, since making a graph costs more than filling one. */
export function networkBuilder(): (input: unknown) => Network {
  let network: Network | undefined;
  let uses = 0;
  return (input) => {
    if (!network || ++uses % USES_OF_A_GRAPH === 0) network = new MultiDirectedGraph();
    else network.clear();
    return buildNetwork(input, network);
  };
}
