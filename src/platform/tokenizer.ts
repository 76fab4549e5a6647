import { dirname, join } from "node:path";
import type { IpadicFeatures, Tokenizer } from "kuromoji";
import type { Token, Tokenize } from "../analysis/tokens.ts";
import { MadoError } from "../errors.ts";
import { packageFile } from "./libraries.ts";

/** kuromoji's time grows faster than the length of a run of text with no punctuation, so it gets such a run in pieces. */
const PIECES = /.{1,400}(?:$|[、。])|.{1,400}/gsu;

let loading: Promise<Tokenize> | undefined;

function toToken(found: IpadicFeatures): Token {
  const given = (field: string | undefined): string | undefined => (field === "*" ? undefined : field);
  return {
    surface: found.surface_form,
    lemma: given(found.basic_form) ?? found.surface_form,
    reading: given(found.reading),
    pos: [found.pos, found.pos_detail_1, found.pos_detail_2, found.pos_detail_3],
    conjugation: given(found.conjugated_type),
    form: given(found.conjugated_form),
  };
}

async function build(): Promise<Tokenize> {
  const { default: kuromoji } = await import("kuromoji");
  const dicPath = join(dirname(packageFile("kuromoji/package.json")), "dict");
  const tokenizer = await new Promise<Tokenizer<IpadicFeatures>>((resolve, reject) => {
    kuromoji.builder({ dicPath }).build((error, built) => {
      if (error)
        reject(
          new MadoError("invalid-data", `the tokenizer's dictionary cannot be read: ${error.message}`, {
            file: dicPath,
          }),
        );
      else resolve(built);
    });
  });
  return (text) => (text.match(PIECES) ?? []).flatMap((piece) => tokenizer.tokenize(piece).map(toToken));
}

/** The Japanese tokenizer. Its dictionary is large, so it is read at the first call and then shared. */
export function loadTokenizer(): Promise<Tokenize> {
  loading ??= build();
  return loading;
}
