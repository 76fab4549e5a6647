// The frame of a UNL document: [D], [P] and [S] tags, {org} and translation sections, and comments.

export interface SentenceText {
  label?: string;
  /** The line on which `text` starts. */
  line: number;
  /** The sentence's part of the file, with all but its graph blanked out, so that every place stays as it was. */
  text: string;
  /** The words are declared first, and the relations follow under [R]. */
  listed: boolean;
}

const SENTENCE_TAG = /^[ \t]*\[S(?::([^\]\n]*))?\]|\[\/S\]|\{\/unl\}/gim;
const FRAME_TAG = /\[\/?(?:[DPT](?:[:\s][^[\]]*)?|[WR](?::\w*)?)\]|\{unl\b[^{}\n]*\}/gi;
/** A section in a natural language. One that is not closed ends at the next section or with the sentence. */
const SECTION = /\{(?!unl\b)[a-z]{2,3}(?:[:=][^{}\n]*)?\}[\s\S]*?(?:\{\/[a-z]{2,3}\}|(?=\{unl\b)|$)/gi;
const COMMENT_LINE = /^[ \t]*(?:;|\/\/).*/gm;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** A semicolon starts a comment, except where it stands for the comma in `agt(run;dog)`. */
function withoutComment(line: string): string {
  let depth = 0;
  let parted = false;
  let kept = "";
  for (const [piece] of line.matchAll(/"[^"]*"|[^"(),;]+|./gs)) {
    if (piece === ";" && (depth !== 1 || parted)) return kept.padEnd(line.length);
    if (piece === "(" && depth++ === 0) parted = false;
    if (piece === ")") depth -= 1;
    if (depth === 1 && (piece === "," || piece === ";")) parted = true;
    kept += piece === ";" ? "," : piece;
  }
  return kept;
}

function graphOnly(text: string): string {
  return text.replace(COMMENT_LINE, blank).replace(SECTION, blank).replace(/.+/g, withoutComment);
}

/** Any of the tags ends a sentence, so that one which is missing costs nothing. */
export function splitSentences(text: string): SentenceText[] {
  const sentences: SentenceText[] = [];
  let [start, line, column] = [0, 1, 0];
  let opened: { label?: string } | undefined;
  const close = (end: number): void => {
    const tagged = " ".repeat(column) + graphOnly(text.slice(start, end));
    const graph = tagged.replace(FRAME_TAG, blank);
    if (opened || graph.trim())
      sentences.push({ label: opened?.label, line, text: graph, listed: /\[R\]/i.test(tagged) });
  };
  for (const tag of text.matchAll(SENTENCE_TAG)) {
    close(tag.index);
    const end = tag.index + tag[0].length;
    const lines = text.slice(start, end).split("\n");
    line += lines.length - 1;
    // Only a sentence that goes on in the same line needs its column.
    column = text[end] === "\n" ? 0 : (lines.length > 1 ? 0 : column) + (lines.at(-1)?.length ?? 0);
    opened = /^\s*\[S/i.test(tag[0]) ? { label: tag[1]?.trim() } : undefined;
    start = end;
  }
  close(text.length);
  return sentences;
}
