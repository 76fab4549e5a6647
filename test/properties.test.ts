import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Languages } from "../src/engine/language.ts";
import { realise } from "../src/engine/realise.ts";
import { createGenerator } from "../src/index.ts";
import { buildNetwork } from "../src/network/network.ts";
import type { Plan } from "../src/network/plan.ts";
import { FileData } from "../src/platform/file-data.ts";
import { fuzzRuns } from "./support/fuzz.ts";
import { networks, reordered } from "./support/random-networks.ts";

const settings = { seed: 20, numRuns: fuzzRuns(1500) };

describe.each(["en", "ja"])("any valid network in %s", async (language) => {
  const generator = await createGenerator({ language });

  it("ends, gives the same result twice, and leaves its input unchanged", () => {
    fc.assert(
      fc.property(networks, (network) => {
        const before = JSON.stringify(network);
        expect(generator.generate(network)).toEqual(generator.generate(network));
        expect(JSON.stringify(network)).toBe(before);
      }),
      settings,
    );
  });

  it("gives the same text under other ids and another order of nodes and arcs", () => {
    fc.assert(
      fc.property(networks, (network) => {
        expect(generator.generate(reordered(network)).text).toBe(generator.generate(network).text);
      }),
      settings,
    );
  });

  it("accounts for every node: it is said, left out or merged by a step that says so, or reported", () => {
    const grammar = new Languages(new FileData()).get(language);
    fc.assert(
      fc.property(networks, (network) => {
        const merged = new Set();
        let plan: Plan | undefined;
        const prepared = (ready: Plan): void => {
          plan = ready;
        };
        const { text, warnings } = realise(buildNetwork(network), grammar, {
          prepared,
          note: (node, step) => /^merged/.test(step) && merged.add(node.id),
        });
        const reported = new Set(warnings.map(({ node }) => node));
        const accounted = new Set([...(plan?.nodes ?? [])].filter((node) => node.accounted).map(({ id }) => id));
        expect(network.nodes.filter(({ id }) => !accounted.has(id) && !merged.has(id) && !reported.has(id))).toEqual(
          [],
        );
        // A name or a literal has one spelling, so its presence can be seen from outside.
        for (const { name, literal } of network.nodes) if (name ?? literal) expect(text).toContain(name ?? literal);
      }),
      settings,
    );
  });
});
