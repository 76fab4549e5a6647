import { MadoError, type Warning } from "../errors.ts";
import { attempt, detect, lineOfDamage, REPLACEMENT, utf16Of } from "./detect-encoding.ts";

function joined(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const bytes = new Uint8Array(a.length + b.length);
  bytes.set(a);
  bytes.set(b, a.length);
  return bytes;
}

export const DOUBTFUL_ENCODING: Warning = {
  code: "doubtful-encoding",
  message: "the text was read as EUC-JP; if it is not, name its encoding with --encoding",
};

/** How many bytes may wait for a line end before their encoding is settled without one. */
const MOST_UNDECIDED = 1 << 20;

/**
 * The text of an input, however it was saved, with "\n" for its line ends. Every reader's input comes through here.
 * The encoding is settled at the first line that is not all ASCII.
 */
export class StreamDecoder {
  /** Some bytes were not valid in the encoding. */
  damaged = false;
  /** The text was taken as EUC-JP and has no kana so far. Chinese, Korean and Cyrillic code pages look the same. */
  doubtful = false;
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private undecided: Uint8Array = new Uint8Array();
  private lines = 0;
  private started = false;
  private afterReturn = false;

  constructor(encoding?: string) {
    if (encoding === undefined) return;
    attempt(this.undecided, encoding);
    this.decoder = new TextDecoder(encoding);
  }

  push(chunk: Uint8Array, last = false): string {
    const text = this.decoder
      ? this.decode(this.decoder, chunk, last)
      : this.settle(joined(this.undecided, chunk), last);
    const continued = this.afterReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text) this.afterReturn = text.endsWith("\r");
    return continued.includes("\r") ? continued.replace(/\r\n?/g, "\n") : continued;
  }

  end(): string {
    return this.push(new Uint8Array(), true);
  }

  private decode(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array, last: boolean): string {
    const text = decoder.decode(bytes, { stream: !last });
    this.damaged ||= text.includes(REPLACEMENT) && !holdsReplacement(bytes);
    this.doubtful &&= !/[ぁ-ヶ]/.test(text);
    return text;
  }

  private settle(bytes: Uint8Array, last: boolean): string {
    const end = last || bytes.length > MOST_UNDECIDED ? bytes.length : bytes.lastIndexOf(0x0a) + 1;
    const whole = bytes.subarray(0, end);
    let encoding = this.started || end === 0 ? undefined : utf16Of(bytes);
    this.started ||= end > 0;
    if (encoding === undefined) {
      const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(whole);
      if (!/[^\0-\x7f]/.test(text)) {
        this.undecided = bytes.subarray(end);
        this.lines += text.split("\n").length - 1;
        return text;
      }
      encoding = this.detect(whole);
      this.doubtful = encoding === "euc-jp";
    }
    this.decoder = new TextDecoder(encoding);
    return this.decode(this.decoder, bytes, last);
  }

  private detect(bytes: Uint8Array): string {
    try {
      return detect(bytes);
    } catch (error) {
      if (!(error instanceof MadoError)) throw error;
      throw new MadoError(error.code, error.reason, { line: this.lines + (error.place.line ?? 1) });
    }
  }
}

/** Whether UTF-8 bytes spell the replacement character out, so that it is the text's own. */
function holdsReplacement(bytes: Uint8Array): boolean {
  return bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd);
}

/** The whole text of a file. */
export function decodeText(bytes: Uint8Array, encoding?: string, warn?: (warning: Warning) => void): string {
  const decoder = new StreamDecoder(encoding);
  const text = decoder.push(bytes, true);
  if (decoder.doubtful) warn?.(DOUBTFUL_ENCODING);
  if (!decoder.damaged) return text;
  const cause = `the text is not valid ${encoding ?? "in the encoding that it starts in"}; name its encoding with --encoding`;
  throw new MadoError("unknown-encoding", cause, { line: lineOfDamage(text) });
}

/** A string from a program, as it would have come from a file: with no byte-order mark, and "\n" for its line ends. */
export function plainText(text: string): string {
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
