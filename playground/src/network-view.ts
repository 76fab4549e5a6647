import type { Conversion } from "../../src/server/operations.ts";
import { byId, fill } from "./dom.ts";

export interface NodeEvents {
  point(node: string | undefined): void;
  choose(node: string): void;
}

/** A network with more nodes scrolls, since it could not be read if it were shrunk to fit. */
const MOST_FITTED_NODES = 16;

export function showNetwork(conversion: Conversion | undefined, events: NodeEvents): void {
  if (!conversion?.svg) {
    fill(byId("network"), []);
    return;
  }
  const { nodes } = conversion.document;
  const picture = new DOMParser().parseFromString(conversion.svg, "image/svg+xml").documentElement;
  picture.classList.toggle("large", nodes.length > MOST_FITTED_NODES);
  fill(byId("network"), [picture]);
  nodes.forEach(({ id }, index) => {
    const shape = picture.querySelector(`#node${index}`);
    shape?.setAttribute("data-node", id);
    shape?.addEventListener("pointerenter", () => events.point(id));
    shape?.addEventListener("pointerleave", () => events.point(undefined));
    shape?.addEventListener("click", () => events.choose(id));
  });
}

/** Gives a class to the shape and the words of one node, and takes it from all others. */
export function markNode(className: "lit" | "current", node: string | undefined): void {
  for (const each of document.querySelectorAll("[data-node]"))
    each.classList.toggle(className, each.getAttribute("data-node") === node);
}
