import { readFile } from "node:fs/promises";
import { runInNewContext } from "node:vm";
import { build } from "tsdown";
import { expect, it } from "vitest";

it("bundles for a browser, and generates in a runtime that has nothing of Node's", async () => {
  const [bundle] = await build({
    config: false,
    entry: "dist/browser.js",
    format: "iife",
    globalName: "Mado",
    platform: "browser",
    deps: { alwaysBundle: () => true, onlyBundle: false },
    write: false,
    clean: false,
    dts: false,
    logLevel: "silent",
  });
  const code = bundle?.chunks.map((chunk) => (chunk.type === "chunk" ? chunk.code : "")).join("");
  const program = `${code}
    Promise.all(["en", "ja"].map(async (language) => {
      const generator = await Mado.createGenerator({ language, load });
      return generator.generate({ concept: "sing", attributes: ["progress"], agent: "she" }).text;
    }));`;
  const texts = await runInNewContext(program, {
    TextEncoder,
    TextDecoder,
    load: (file: string) => readFile(`dist/data/${file}`),
  });
  expect([...texts]).toEqual(["She is singing.", "彼女は歌っている。"]);
});
