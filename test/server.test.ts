import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { afterAll, describe, expect, it } from "vitest";
import { createApp } from "../src/server/app.ts";
import { startServer } from "../src/server/server.ts";
import { Services } from "../src/server/services.ts";
import { folderWith, mado, startMado } from "./support/command.ts";
import { sendMix } from "./support/request-mix.ts";
import { TOY_LANGUAGE } from "./support/toy-pack.ts";

const MAX_BODY = 16_384;
const pack = folderWith(TOY_LANGUAGE);
const logged: Error[] = [];
const server = await startServer({
  host: "127.0.0.1",
  port: 0,
  maxBody: MAX_BODY,
  packs: [pack],
  log: (error) => logged.push(error),
});
afterAll(server.close);

const openApi = JSON.parse(await (await fetch(`${server.url}/api/openapi.json`)).text());
const ajv = new Ajv({ strict: false });
const headers = { "Content-Type": "application/json" };
const reading = { concept: "read", attributes: ["past"], agent: "he", object: "book" };

/** Asks the server, and holds every answer against what the OpenAPI document says of it. */
async function ask(name: string, request?: object) {
  const response = await fetch(
    `${server.url}/api/${name}`,
    request && { method: "POST", headers, body: JSON.stringify(request) },
  );
  const body = JSON.parse(await response.text());
  const { responses } = openApi.paths[`/api/${name.split("?")[0]}`][request ? "post" : "get"];
  const { schema } = (responses[response.status] ?? responses.default).content["application/json"];
  expect(ajv.validate({ ...schema, components: openApi.components }, body), ajv.errorsText()).toBe(true);
  return { status: response.status, ...body };
}

describe("the HTTP API", () => {
  it("generates from a document, with options", async () => {
    expect((await ask("generate", { to: "en", input: reading })).results[0].text).toBe("He read a book.");
    expect((await ask("generate", { to: "ja", style: "polite", input: reading })).results[0].text).toBe(
      "彼は本を読みました。",
    );
    expect(await ask("generate", { to: "en", strict: true, input: { concept: "blorf" } })).toMatchObject({
      status: 422,
    });
  });

  it("keeps a bad record in its place, with its line", async () => {
    const input = ['{"concept":"cat"}', '{"label":"b","concept":"cat","agnet":"he"}', '{"concept":"dog"}'].join("\r\n");
    expect(await ask("generate", { to: "en", input })).toMatchObject({
      status: 200,
      results: [
        { text: "a cat" },
        { label: "b", error: { code: "unknown-key", line: 2, pointer: "/agnet" } },
        { text: "a dog" },
      ],
    });
  });

  it("converts and draws", async () => {
    const [{ document, svg }] = (await ask("convert", { input: "(s / sleep-01 :ARG0 (c / cat))", as: "svg" })).results;
    expect(document.arcs).toMatchObject([{ relation: "agent" }]);
    expect(svg).toMatch(/^<svg.*>cat/);
  });

  it("translates a line for a line", async () => {
    const { results } = await ask("translate", { text: "彼は本を読んだ。\n\n彼女は歌った。\n" });
    expect(results).toMatchObject([
      { text: expect.stringMatching(/He read.*book/) },
      { text: "" },
      { text: expect.stringMatching(/She s[ai]ng/) },
    ]);
  });

  it("looks words up, and says what it reads and writes", async () => {
    expect((await ask("lookup?word=猫")).senses).toContainEqual(expect.objectContaining({ sense: "cat.n.01" }));
    expect((await ask("lookup?word=zzzq")).senses).toEqual([]);
    expect(await ask("info")).toMatchObject({
      languages: ["en", "ja", "toy"],
      formats: expect.arrayContaining(["amr"]),
    });
  });

  it("traces each word to its step, its rule and its rivals", async () => {
    const [{ words, steps, rules, choices }] = (
      await ask("trace", { to: "ja", input: { concept: "wear", agent: "he", object: "hat" } })
    ).results;
    for (const { text, node, rule, step } of words) expect(steps[step]).toMatchObject({ node, rule, item: { text } });
    const verb = steps[words.find(({ text }: { text: string }) => text.startsWith("かぶ")).step];
    expect(rules[verb.rule].source).toContain("say: word");
    expect(choices[verb.choice].candidates).toMatchObject({
      0: { chosen: true, reason: expect.stringContaining("the object “hat”") },
    });
  });

  it.each([
    [{ to: "xx", input: reading }, 400, "unknown-language"],
    [{ to: "en", input: "a: b", from: "xml" }, 400, "invalid-option"],
    [{ to: "en", input: reading, alternatives: -1 }, 400, "invalid-value"],
    [{ to: "en", input: "" }, 400, "no-input"],
    [{ to: "en", input: Array(1001).fill({}) }, 413, "too-many-records"],
    [{ to: "en", input: "x".repeat(MAX_BODY) }, 413, "body-too-large"],
  ])("refuses bad request %# as JSON", async (request, status, code) => {
    expect(await ask("generate", request)).toMatchObject({ status, error: { code } });
  });

  it("limits a body that does not state its length", async () => {
    const body = new Blob([" ".repeat(MAX_BODY + 1)]).stream();
    expect((await fetch(`${server.url}/api/generate`, { method: "POST", headers, body, duplex: "half" })).status).toBe(
      413,
    );
  });

  it("reads no file that a request names", async () => {
    const file = join(folderWith({ "own.yaml": "concept: cat\n" }), "own.yaml");
    for (const key of ["glossary", "packs", "patterns"])
      expect(await ask("generate", { to: "en", input: reading, [key]: file })).toMatchObject({
        error: { code: "unknown-key" },
      });
    expect(await ask("generate", { to: "en", input: file })).toMatchObject({ status: 422 });
    expect((await fetch(server.url + file)).status).toBe(404);
  });

  it("takes up an edited dictionary, and reports a broken one without ending", async () => {
    const words = join(pack, "dictionaries/toy/words.yaml");
    const sees = (answer: object) =>
      expect
        .poll(() => ask("generate", { to: "toy", input: { concept: "cat" } }), { timeout: 60_000 })
        .toMatchObject(answer);
    await sees({ results: [{ text: "miu" }] });
    writeFileSync(words, "words: [");
    await sees({ status: 500, error: { code: "syntax-error", file: words } });
    writeFileSync(words, TOY_LANGUAGE["dictionaries/toy/words.yaml"].replace("miu", "nyan"));
    await sees({ results: [{ text: "nyan" }] });
  });

  it("answers a mix of good and bad requests rightly", async () => {
    expect(await sendMix(server.url, MAX_BODY, 300)).toEqual([]);
    expect(logged).toEqual([]);
  });
});

describe("the app, called in process", () => {
  it("on loopback refuses a request under another host's name", async () => {
    const statusWhen = async (localOnly: boolean) =>
      (
        await createApp({ services: () => new Services({}), maxBody: MAX_BODY, localOnly, log: () => {} }).request(
          "http://other.test/api/info",
        )
      ).status;
    expect([await statusWhen(true), await statusWhen(false)]).toEqual([403, 200]);
  });

  it("logs a fault of its own, and gives the client no detail", async () => {
    const errors: Error[] = [];
    const services = (): never => {
      throw new TypeError("inner detail");
    };
    const response = await createApp({
      services,
      maxBody: MAX_BODY,
      localOnly: true,
      log: (error) => errors.push(error),
    }).request("/api/info");
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain("inner detail");
    expect(errors).toMatchObject([{ message: "inner detail" }]);
  });
});

describe("mado serve", () => {
  it("listens on loopback, and ends cleanly", async () => {
    const { process: child, output } = startMado(["serve", "--port", "0"]);
    await expect.poll(output, { timeout: 60_000 }).toMatch(/Playground: http:\/\/127\.0\.0\.1:\d+/);
    expect(await (await fetch(/http:\S+/.exec(output())?.[0] ?? "")).text()).toContain("<title>Mado playground");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it("says when the port is taken", () => {
    expect(mado(["serve", "--port", new URL(server.url).port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("the port is in use"),
    });
  });
});
