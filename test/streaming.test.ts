import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { decodeText, StreamDecoder } from "../src/readers/encoding.ts";
import { CLI, mado } from "./support/command.ts";

const bytes = (...parts: (string | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const KYOTO = { shiftJis: [0x8b, 0x9e, 0x93, 0x73, 0x82, 0xcc], eucJp: [0xb5, 0xfe, 0xc5, 0xd4, 0xa4, 0xce] };

describe("decoding", () => {
  const text = "plain\n京都の\n";
  it.each([
    ["UTF-8", bytes(text)],
    ["UTF-8 with a BOM and CRLF", bytes("\ufeffplain\r\n京都の\r\n")],
    ["UTF-16LE with a BOM", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE without one", Buffer.from(text, "utf16le").swap16()],
    ["Shift_JIS", bytes("plain\n", KYOTO.shiftJis, "\n")],
    ["EUC-JP", bytes("plain\r", KYOTO.eucJp, "\n")],
  ])("reads %s alike whole and a byte at a time", (_name, saved) => {
    expect(decodeText(saved)).toBe(text);
    const decoder = new StreamDecoder();
    expect([...saved].map((byte) => decoder.push(Uint8Array.of(byte))).join("") + decoder.end()).toBe(text);
  });

  it("does not guess at another code page, and takes its name", () => {
    const latin = bytes("a\ncaf", [0xe9], "s\n");
    expect(() => decodeText(latin)).toThrow(/line 2: .*--encoding/);
    expect(decodeText(latin, "windows-1252")).toBe("a\ncafés\n");
  });

  it("says when EUC-JP is only a guess", () => {
    const named = (name: number[]) => mado(["generate", "--to", "ja"], bytes('{"name":"', name, '"}'));
    expect(named(KYOTO.eucJp)).toMatchObject({ stdout: "京都の\n", stderr: "" });
    expect(named(KYOTO.eucJp.slice(0, 4))).toMatchObject({
      stdout: "京都\n",
      stderr: expect.stringContaining("read as EUC-JP"),
    });
  });

  it("loses only the record that has a bad byte", () => {
    const { lines, stderr } = mado(
      ["generate", "--to", "ja"],
      bytes('{"name":"京都の北山"}\n{"name":"x', [0xff], '"}\n{"name":"奈良"}\n'),
    );
    expect(lines).toEqual(["京都の北山", "", "奈良"]);
    expect(stderr).toContain("<stdin>:2: the record has bytes that are not valid");
  });
});

describe("a large batch", () => {
  const documents = Array.from({ length: 6000 }, (_, index) =>
    index === 4321 ? { concpet: "dog" } : { concept: "dog", quantity: index + 11 },
  );
  const expected = documents.map(({ quantity }) => (quantity ? `${quantity.toLocaleString("en")} dogs` : ""));

  it.each([["1"], ["2"]])("keeps its order and its line numbers on %s threads", (jobs) => {
    const { status, lines, stderr } = mado(
      ["generate", "--to", "en", "--jobs", jobs],
      documents.map((each) => JSON.stringify(each)).join("\n"),
    );
    expect([status, lines]).toEqual([1, expected]);
    expect(stderr).toMatch(/^mado: error: <stdin>:4322 \/concpet: [^\n]*\n$/);
  });

  it("is shared out even when it is one array", () => {
    expect(mado(["generate", "--to", "en", "--jobs", "2"], JSON.stringify(documents, null, 1)).lines).toEqual(expected);
  });

  it("is cut between graphs in a block format", () => {
    const graphs = documents
      .slice(0, 3000)
      .map(({ quantity }) => `# ::id ${quantity}\n(d / dog\n\n   :quant ${quantity})\n`);
    expect(mado(["convert"], graphs.join("\n")).lines.map((line) => JSON.parse(line).label)).toEqual(
      documents.slice(0, 3000).map(({ quantity }) => `${quantity}`),
    );
  });

  it("is answered a line at a time through a pipe", async () => {
    const child = spawn(process.execPath, [CLI, "generate", "--to", "en"]);
    for (const concept of ["dog", "owl"]) {
      child.stdin.write(`{"concept":"${concept}"}\n`);
      expect(String((await once(child.stdout, "data"))[0])).toMatch(new RegExp(`^an? ${concept}\n$`));
    }
    child.stdin.end();
    expect((await once(child, "close"))[0]).toBe(0);
  });
});

describe("past the limits, under a 512 MB heap", () => {
  const aliases = [
    "a0: &a0 [x, x, x, x]",
    ...Array.from({ length: 25 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`),
  ].join("\n");
  it.each([
    ["a long line", () => `{"literal":"${"x".repeat(17e6)}"}`, /at most 16000000 characters/],
    ["a long string", () => `{"literal":"${"x".repeat(2e4)}"}`, /at most 10000 characters/],
    ["a long YAML file", () => "- concept: dog\n".repeat(1e5), /use JSON Lines/],
    ["many nodes", () => JSON.stringify({ text: Array(30_000).fill("dog") }), /at most 20000 nodes/],
    ["many tiny values", () => `{"text":[${"{},".repeat(4e6)}{}]}`, /at most 20000 nodes/],
    [
      "many arcs on one node",
      () => JSON.stringify({ concept: "and", member: Array(2000).fill("dog") }),
      /at most 1000 arcs/,
    ],
    ["deep JSON", () => `${'{"object":'.repeat(1e5)}1${"}".repeat(1e5)}`, /levels deep/],
    ["deep YAML", () => `a: ${"[".repeat(1e5)}`, /levels deep/],
    ["YAML aliases", () => aliases, /alias/],
  ])("%s is refused", (_what, input, message) => {
    const { status, stderr } = mado(["generate", "--to", "en"], input(), { NODE_OPTIONS: "--max-old-space-size=512" });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^ {4}at /m);
  });
});
