export interface Token {
  type: "open" | "close" | "slash" | "role" | "string" | "unclosed-string" | "symbol" | "comment" | "end";
  /** Without alignment marks, a role's colon, or a string's quotes and escapes. */
  text: string;
  line: number;
  column: number;
  /** A blank line, or the start of the text, comes before it. */
  afterBlank: boolean;
}

const PUNCTUATION: Record<string, Token["type"]> = { "(": "open", ")": "close", "/": "slash" };
const ALIGNMENT = /~(?:[a-zA-Z]\.?)?\d+(?:,\d+)*$/;
// A colon inside a symbol belongs to it only between digits, as in 16:30.
const TOKEN = /[#;].*|[()/]|"(?:[^"\\]|\\.)*(?:"(?:~[^\s():]*)?|\\?$)|:?(?:[^\s()/:"]|(?<=\d):(?=\d))+|:/g;
const CLOSED_STRING = /^"((?:[^"\\]|\\.)*)"/;

function classify(raw: string): Pick<Token, "type" | "text"> {
  const [first = ""] = raw;
  if (first === "#" || first === ";") return { type: "comment", text: raw };
  const punctuation = PUNCTUATION[first];
  if (punctuation) return { type: punctuation, text: raw };
  if (first === '"') {
    const content = CLOSED_STRING.exec(raw)?.[1];
    if (content === undefined) return { type: "unclosed-string", text: raw };
    return { type: "string", text: content.replace(/\\(.)/g, "$1") };
  }
  const text = raw.replace(ALIGNMENT, "");
  return first === ":" ? { type: "role", text: text.slice(1) } : { type: "symbol", text: text || raw };
}

/** The tokens of PENMAN notation, closed by an `end` token. No token runs over a line. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let afterBlank = true;
  let end = { line: 1, column: 1 };
  text.split(/\r\n|[\n\r\u2028\u2029]/).forEach((content, index) => {
    if (content.trim() === "") afterBlank = true;
    for (const { 0: raw, index: offset } of content.matchAll(TOKEN)) {
      tokens.push({ ...classify(raw), line: index + 1, column: offset + 1, afterBlank });
      end = { line: index + 1, column: offset + raw.length + 1 };
      afterBlank = false;
    }
  });
  return [...tokens, { type: "end", text: "", ...end, afterBlank }];
}
