import { expect, it } from "vitest";
import { decodeText } from "../src/readers/encoding.ts";

it("does not take UTF-8 with a stray zero for UTF-16", () => {
  const text = "# ::snt The ferry left at noon.\0\n(l / leave-11 :ARG0 (f / ferry))\n";
  expect(decodeText(Buffer.from(text))).toBe(text);
});

it("knows Japanese UTF-16 by its one line break", () => {
  const text = "連絡船は正午に港を出て、夕方には島に着きました。\n";
  expect(decodeText(Buffer.from(text, "utf16le"))).toBe(text);
});
