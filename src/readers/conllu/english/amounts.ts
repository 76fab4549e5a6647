// English numbers, dates and times of day, which may take several tokens.

import { own } from "../../../collections.ts";
import { isoDate, isYear, valueOfParts } from "../../numbers.ts";
import { byPosition, children, join, labelled, type Token } from "../tree.ts";
import { isCapitalised, type Joining } from "./span.ts";

const DAY = /^\d\d?(\p{L}{2})?$/u;
const CLOCK = /^(\d\d?)(?:[:.](\d\d))?$/;
const NOON = 12;

export function joinDate(word: Token, { mapping, words }: Joining): void {
  const month = isCapitalised(word) ? own(mapping.table.months, word.lemma.replace(/\.$/, "")) : undefined;
  if (month === undefined) return;
  const at = words.indexOf(word);
  const day = [words[at + 1], words[at - 1]].find((each) => each && !each.joinedTo && DAY.test(each.form));
  const rest = words.slice(day === words[at + 1] ? at + 2 : at + 1, at + 4);
  const next = day && rest[0]?.form === "," ? rest[1] : rest[0];
  const year = next && isYear(next.form) ? next : undefined;
  const date = isoDate({ year: year && Number(year.form), month, day: day && Number.parseInt(day.form, 10) });
  if (!date || !(day || year)) return;
  join([word, day ?? [], year ?? []].flat().sort(byPosition), { upos: "NOUN", content: { date } });
}

/** "10:30", "3 pm", "five o'clock". */
export function joinTime(word: Token, { mapping, words }: Joining): void {
  if (word.upos !== "NUM") return;
  const next = words[words.indexOf(word) + 1];
  const half = next && next.upos !== "AUX" && next.upos !== "VERB" && mapping.find("clock", next.form.toLowerCase());
  const [, hours = own(mapping.table.numbers, word.lemma), minutes = 0] = CLOCK.exec(word.form) ?? [];
  if (hours === undefined || (!half && !word.form.includes(":"))) return;
  const hour = half && half.value !== undefined ? (Number(hours) % NOON) + half.value : Number(hours);
  const date = isoDate({ hour, minute: Number(minutes) });
  if (date) join(half ? [word, next] : [word], { upos: "NOUN", content: { date } });
}

export function joinNumber(word: Token, { mapping }: Joining): void {
  const { head } = word;
  if (word.upos !== "NUM" || (head?.upos === "NUM" && labelled(word, "compound", "flat"))) return;
  const parts = children(word, "compound", "nummod", "flat").filter(({ upos }) => upos === "NUM");
  const span = [word, ...parts].sort(byPosition);
  const pieces = span.flatMap(({ form }) => (/\d/.test(form) ? form.split(/(?<=\d)(?=\p{L})/u) : form.split("-")));
  const value = valueOfParts(pieces, mapping.table.numbers);
  const counts = labelled(word, "nummod") && (head?.features.has("Number=Plur") || head?.upos === "SYM");
  if (span.length === 1 && isYear(word.form) && !counts) word.content = { date: word.form };
  else if (value !== undefined) join(span, { content: { value } });
}
