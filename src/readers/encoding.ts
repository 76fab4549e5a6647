import { MadoError } from "../errors.ts";

const LEGACY_ENCODINGS = ["shift_jis", "euc-jp"];

function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) throw new MadoError("invalid-option", `unknown encoding "${encoding}"`);
    return undefined;
  }
}

/** UTF-16 shows itself by its byte-order mark, or by the zero bytes of its ASCII. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 1].map(
    (side) => bytes.subarray(0, 4096).filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  const [even = 0, odd = 0] = zeros;
  if (even + odd === 0 || Math.min(even, odd) * 2 > Math.max(even, odd)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The share of the non-ASCII characters that are full-width kana, punctuation or kanji. */
function plausibility(text: string): number {
  const wide = text.replace(/[\0-\x7f]/g, "");
  const kana = wide.match(/[\u3000-\u30ff\uff01-\uff5e]/g)?.length ?? 0;
  const kanji = wide.match(/[\u4e00-\u9fff]/g)?.length ?? 0;
  return (kana + 0.8 * kanji) / (wide.length || 1);
}

function guess(bytes: Uint8Array): string {
  const readings = LEGACY_ENCODINGS.flatMap((encoding) => attempt(bytes, encoding) ?? []);
  const [best, second] = readings.sort((a, b) => plausibility(b) - plausibility(a));
  // Accented Latin letters can pass for stray kanji, but then each stands next to an ASCII letter.
  const stray = best !== undefined && !/[^\0-\x7f]{2}|(?<![A-Za-z])[^\0-\x7f](?![A-Za-z])/.test(best);
  if (best === undefined || stray) {
    const line = new TextDecoder().decode(bytes).split("\ufffd")[0]?.split("\n").length;
    const cause = "the text is not UTF-8, UTF-16, Shift_JIS or EUC-JP; name its encoding with --encoding";
    throw new MadoError("unknown-encoding", cause, { line });
  }
  if (second !== undefined && second !== best && plausibility(best) - plausibility(second) < 0.1) {
    throw new MadoError("unknown-encoding", "the text could be Shift_JIS or EUC-JP; name its encoding with --encoding");
  }
  return best;
}

/** The text of a file, however it was saved, with "\n" for its line ends. Every reader's input comes through here. */
export function decodeText(bytes: Uint8Array, encoding = utf16Of(bytes)): string {
  const text = attempt(bytes, encoding ?? "utf-8") ?? (encoding ? undefined : guess(bytes));
  if (text === undefined) throw new MadoError("unknown-encoding", `the text is not valid ${encoding}`);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
