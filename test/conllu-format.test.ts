import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, MadoError } from "../src/index.ts";
import { fuzzRuns } from "./support/fuzz.ts";
import { conllu, conlluJa, factsOf, networkOf, say } from "./support/trees.ts";

const GOOD = conllu("Dogs dog NOUN NNS 2 nsubj; bark bark VERB VBP 0 root");
const lines = (...rows: string[]): string => `${rows.join("\n").replaceAll(" ", "\t")}\n\n`;

test.each([
  ["too few columns", "1\tDogs\tdog\n\n", /^line 1:1: .*10 columns/],
  ["a head out of range", conllu("Dogs dog NOUN NNS 7 nsubj; bark bark VERB VBP 0 root"), /^line 1:23: .*out of range/],
  ["a head that is no number", conllu("Dogs dog NOUN NNS _ _"), /^line 1:23: the head "_"/],
  ["a cycle", conllu("Dogs dog NOUN NNS 2 nsubj; bark bark VERB VBP 1 acl"), /^line 1:23: .*cycle/],
  ["a missing blank line", GOOD.trimEnd() + GOOD.replace(/^/, "\n"), /^line 3:1: .*blank line/],
  ["a range past the end", `1-5${"\t_".repeat(9)}\n${GOOD}`, /^line 1:1: .*multi-word token/],
  ["another language", conllu("собака собака NOUN _ 0 root"), /^line 1: .*none of the languages/],
])("%s is a located error, and the next sentence is read", async (_name, bad, message) => {
  const [first, second] = await convert(bad + GOOD, { from: "conllu" });
  expect(first?.error?.message).toMatch(message);
  expect(second?.document?.nodes).toHaveLength(2);
});

test("the format and each sentence's language are detected, and sent_id is the label", async () => {
  const results = await convert(`# sent_id = a\n${GOOD}# sent_id = b\n${conlluJa("犬 犬 NOUN 名詞 0 root")}`);
  expect(results.map(({ document }) => document?.label)).toEqual(["a", "b"]);
  expect(results[1]?.document?.nodes[0]?.word).toEqual({ ja: "犬" });
});

test("the dialect overrides the detection, and an unknown one is refused", async () => {
  const tree = conllu("OK OK NOUN _ 0 root");
  expect((await networkOf(tree, "ja")).nodes[0]?.word).toHaveProperty("ja");
  await expect(networkOf(tree, "jp")).rejects.toThrow(/did you mean "ja"/);
});

test("a multi-word token is read by its words", async () => {
  const text = lines(
    "1 I I PRON PRP _ 4 nsubj _ _",
    "2-3 can't _ _ _ _ _ _ _ _",
    "2 ca can AUX MD _ 4 aux _ _",
    "3 n't not PART RB _ 4 advmod _ _",
    "4 swim swim VERB VB _ 0 root _ _",
  );
  expect(await say(await networkOf(text), "en")).toBe("I cannot swim.");
});

test("an empty node becomes a temporary one", async () => {
  const text = lines(
    "1 I I PRON PRP _ 2 nsubj 2:nsubj _",
    "2 ate eat VERB VBD _ 0 root 0:root _",
    "3 rice rice NOUN NN _ 2 obj 2:obj _",
    "4 but but CCONJ CC _ 5 cc 5.1:cc _",
    "5 she she PRON PRP _ 2 conj 5.1:nsubj _",
    "5.1 ate eat VERB VBD _ _ _ 2:conj:but _",
    "6 bread bread NOUN NN _ 5 orphan 5.1:obj _",
  );
  expect(factsOf(await networkOf(text))).toEqual(
    expect.arrayContaining(["but member (temporary)", "(temporary) agent she", "(temporary) object bread"]),
  );
});

const SEEDS = [
  conllu(
    "The the DET DT 2 det; girl girl NOUN NN 7 nsubj; who who PRON WP 4 nsubj; left leave VERB VBD 2 acl:relcl; New New PROPN NNP 6 compound; York York PROPN NNP 4 obj; has have VERB VBZ 0 root; to to PART TO 9 mark; sell sell VERB VB 7 xcomp; some some DET DT 9 obj; of of ADP IN 13 case; her her PRON PRP$ 13 nmod:poss; books book NOUN NNS 10 nmod; - - PUNCT HYPH 13 punct SpaceAfter=No; and and CCONJ CC 17 cc; is be AUX VBZ 17 cop; sad sad ADJ JJ 7 conj; in in ADP IN 19 case; May May PROPN NNP 17 obl; 2031 2031 NUM CD 19 nummod",
  ),
  conlluJa(
    "母 母 NOUN 名詞 3 nsubj; が が ADP 助詞 1 case; 買っ 買う VERB 動詞 5 acl; た た AUX 助動詞 3 aux; 本 本 NOUN 名詞 7 nmod; や や ADP 助詞 5 case; 雑誌 雑誌 NOUN 名詞 11 obj; を を ADP 助詞 7 case; 3 3 NUM 名詞-数詞 10 nummod; 冊 冊 NOUN 接尾辞 11 obl; 読む 読む VERB 動詞 12 acl; こと 事 NOUN 名詞 14 nsubj; は は ADP 助詞 12 case; 楽しい 楽しい ADJ 形容詞 0 root; 。 。 PUNCT 補助記号 14 punct",
  ),
];
const LABELS =
  "root conj cc fixed flat compound case mark cop aux orphan appos pobj pcomp prep attr parataxis nsubj:outer";
const mutation = fc.oneof(
  fc.tuple(fc.nat(), fc.constant(6), fc.nat(15).map(String)),
  fc.tuple(
    fc.nat(),
    fc.constant(7),
    fc.constantFrom(...`${LABELS} nmod:desc acl:relcl xcomp ccomp punct dep`.split(" ")),
  ),
  fc.tuple(fc.nat(), fc.constant(3), fc.constantFrom("VERB", "NOUN", "PROPN", "NUM", "ADJ", "PUNCT", "SPACE", "_")),
  fc.tuple(
    fc.nat(),
    fc.constantFrom(1, 2),
    fc.constantFrom("", "_", "-", "be", "what", "constructor", "5", "こと", "\u3000"),
  ),
  fc.tuple(fc.nat(), fc.nat(9), fc.constantFrom("", "\t", "\n", "1-2", "2.1", "3:conj", "-1", "1e9")),
);

test("a mutated tree gives a located error or a network that can be said", async () => {
  const samples = fc.sample(fc.tuple(fc.constantFrom(...SEEDS), fc.array(mutation, { minLength: 1, maxLength: 6 })), {
    seed: 5,
    numRuns: fuzzRuns(300),
  });
  const mutants = samples.map(([seed, mutations]) => {
    const rows = seed
      .trimEnd()
      .split("\n")
      .map((row) => row.split("\t"));
    for (const [row, column, value] of mutations) rows[row % rows.length]?.splice(column, 1, value);
    return rows.map((row) => row.join("\t")).join("\n");
  });
  const results = await convert(mutants.join("\n\n"), { from: "conllu" });
  expect(results.filter(({ document }) => document).length).toBeGreaterThan(mutants.length / 3);
  for (const { document, error } of results) {
    if (document) expect(await say(document, "en"), JSON.stringify(document)).not.toBe("");
    else {
      expect(error).toBeInstanceOf(MadoError);
      expect(error).toMatchObject({ code: "invalid-conllu", place: { line: expect.any(Number) } });
    }
  }
}, 120_000);
