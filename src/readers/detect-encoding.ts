import { MadoError } from "../errors.ts";

const LEGACY_ENCODINGS = ["shift_jis", "euc-jp"];
/** How many bytes are searched for the zeros of UTF-16. */
const SAMPLE_BYTES = 4096;
/** Zeros rarer than this in sound UTF-8 are padding, as fixed-width exports leave. */
const BYTES_PER_STRAY_ZERO = 20;
/** Bytes read in the wrong encoding often make kanji and seldom kana, so a kanji counts for less. */
const KANJI_WEIGHT = 0.8;
/** By how much one reading must be more plausible than the other. */
const CLEAR_LEAD = 0.1;
/** Damaged UTF-8 has at least this many characters outside ASCII for each broken one. */
const SOUND_PER_BROKEN = 4;
/** ISO-2022-JP is all ASCII bytes, and switches character sets with this one. */
const ESCAPE = 0x1b;

/** The text, if the bytes are valid in the encoding. */
export function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) throw new MadoError("invalid-option", `unknown encoding "${encoding}"`);
    return undefined;
  }
}

/** UTF-16 shows itself by its byte-order mark, or by the zero bytes of its ASCII. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 1].map((side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length);
  const [even = 0, odd = 0] = zeros;
  if (even + odd === 0 || Math.min(even, odd) * 2 > Math.max(even, odd)) return undefined;
  // The sample may end inside a character.
  const isUtf8 = !new TextDecoder().decode(sample, { stream: true }).includes(REPLACEMENT);
  if (isUtf8 && (even + odd) * BYTES_PER_STRAY_ZERO < sample.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function isUnicode(bytes: Uint8Array): boolean {
  return utf16Of(bytes) !== undefined || (!bytes.includes(ESCAPE) && attempt(bytes, "utf-8") !== undefined);
}

/** The share of the non-ASCII characters that are full-width kana, punctuation or kanji. */
function plausibility(text: string): number {
  const wide = text.replace(/[\0-\x7f]/g, "");
  const kana = wide.match(/[\u3000-\u30ff\uff01-\uff5e]/g)?.length ?? 0;
  const kanji = wide.match(/[\u4e00-\u9fff]/g)?.length ?? 0;
  return (kana + KANJI_WEIGHT * kanji) / (wide.length || 1);
}

/** What stands for bytes that could not be decoded. */
export const REPLACEMENT = "\ufffd";

/** UTF-8 with a few bad bytes still has more sound sequences than broken ones, which no other encoding gives by chance. */
function isMostlyUtf8(text: string): boolean {
  const broken = text.split(REPLACEMENT).length - 1;
  return text.replace(/[\0-\x7f]/g, "").length > SOUND_PER_BROKEN * broken;
}

/** The encoding of bytes that have no byte-order mark and are not all ASCII. */
export function detect(bytes: Uint8Array): string {
  const asUtf8 = new TextDecoder().decode(bytes);
  if (!asUtf8.includes(REPLACEMENT) || isMostlyUtf8(asUtf8) || attempt(bytes, "utf-8") !== undefined) return "utf-8";
  const readings = LEGACY_ENCODINGS.flatMap((encoding) => {
    const text = attempt(bytes, encoding);
    return text === undefined ? [] : [{ encoding, text, score: plausibility(text) }];
  });
  const [best, second] = readings.sort((a, b) => b.score - a.score);
  // Accented Latin letters can pass for stray kanji, but then each stands next to an ASCII letter.
  if (!best || !/[^\0-\x7f]{2}|(?<![A-Za-z])[^\0-\x7f](?![A-Za-z])/.test(best.text)) {
    const cause = "the text is not UTF-8, UTF-16, Shift_JIS or EUC-JP; name its encoding with --encoding";
    throw new MadoError("unknown-encoding", cause, { line: lineOfDamage(asUtf8) });
  }
  if (second && second.text !== best.text && best.score - second.score < CLEAR_LEAD) {
    throw new MadoError("unknown-encoding", "the text could be Shift_JIS or EUC-JP; name its encoding with --encoding");
  }
  return best.encoding;
}

export function lineOfDamage(text: string): number {
  return text.slice(0, text.indexOf(REPLACEMENT)).split("\n").length;
}
