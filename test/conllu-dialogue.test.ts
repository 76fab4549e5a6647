import { describe, expect, test } from "vitest";
import { conllu, factsOf, networkOf, say } from "./support/trees.ts";

const again = async (words: string): Promise<string> => say(await networkOf(conllu(words)), "en");

describe("talk, e-mail and reviews", () => {
  test.each<[string, string]>([
    ["Let let VERB VB 0 root; 's we PRON PRP 1 obj; sing sing VERB VB 1 xcomp", "Let's sing."],
    ["Please please INTJ UH 2 discourse; wait wait VERB VB 0 root", "Please wait."],
    ["did do AUX VBD 3 aux; she she PRON PRP 3 nsubj; win win VERB VB 0 root", "Did she win?"],
    [
      "You you PRON PRP 2 nsubj; swim swim VERB VBP 0 root; do do AUX VBP 2 parataxis; n't not PART RB 3 advmod; you you PRON PRP 3 nsubj",
      "Do you swim?",
    ],
    ["I I PRON PRP 2 nsubj; ca can AUX MD 0 root; n't not PART RB 2 advmod", "I cannot."],
    ["Sounds sound VERB VBZ 0 root; good good ADJ JJ 1 xcomp", "It sounds good."],
    ["Will will AUX MD 2 aux; return return VERB VB 0 root; !!! !!! PUNCT . 2 punct", "I will return!"],
    [
      "We we PRON PRP 3 nsubj; 've have AUX VBP 3 aux; got get VERB VBN 0 root; bikes bike NOUN NNS 3 obj",
      "We have bikes.",
    ],
    [
      "You you PRON PRP 4 nsubj; had have AUX VBD 4 aux; better well ADV RBR 4 advmod; leave leave VERB VB 0 root",
      "You should leave.",
    ],
    [
      "How how ADV WRB 2 advmod; old old ADJ JJ 0 root; is be AUX VBZ 2 cop; he he PRON PRP 2 nsubj; ? ? PUNCT . 2 punct",
      "How old is he?",
    ],
    [
      "My my PRON PRP$ 2 nmod:poss; cat cat NOUN NN 4 dislocated; she she PRON PRP 4 nsubj; snores snore VERB VBZ 0 root",
      "My cat snores.",
    ],
    [
      "I I PRON PRP 2 nsubj; had have VERB VBD 0 root; it it PRON PRP 2 obj; repaired repair VERB VBN 2 xcomp",
      "I had it repaired.",
    ],
    ["Thanks thanks NOUN NN 0 root; Priya Priya PROPN NNP 1 vocative", "Thanks, Priya."],
    [
      "1. 1. NUM LS 2 discourse; Add add VERB VB 0 root; water water NOUN NN 2 obj; and and CCONJ CC 5 cc; stir stir VERB VB 2 conj",
      "1. Add water and stir.",
    ],
    [
      "We we PRON PRP 2 reparandum; We we PRON PRP 3 nsubj; met meet VERB VBD 0 root; Tmo Tom PROPN NNP 3 obj CorrectForm=Tom; yester yesterday NOUN NN 3 obl:unmarked; day _ X GW 5 goeswith",
      "We met Tom yesterday.",
    ],
    [
      "Had have AUX VBD 3 aux; I I PRON PRP 3 nsubj; asked ask VERB VBN 6 advcl; he he PRON PRP 6 nsubj; would would AUX MD 6 aux; come come VERB VB 0 root",
      "If I had asked, he would come.",
    ],
    [
      "We we PRON PRP 3 nsubj:pass; are be AUX VBP 3 aux:pass; supposed suppose VERB VBN 0 root; to to PART TO 5 mark; wait wait VERB VB 3 xcomp",
      "We should wait.",
    ],
    ["---- ---- PUNCT NFP 0 root", "----"],
  ])("%s", async (words, sentence) => {
    expect(await again(words)).toBe(sentence);
  });

  test.each<[string, string[]]>([
    [
      "It it PRON PRP 3 expl; was be AUX VBD 3 cop; Ann Ann PROPN NNP 0 root; who who PRON WP 5 nsubj; sang sing VERB VBD 3 advcl:relcl",
      ["sing agent Ann", "Ann +focus"],
    ],
    ["Come come VERB VB 0 root; at at ADP IN 4 case; 3 3 NUM CD 4 nummod; pm pm NOUN NN 1 obl", ["come time 15:00"]],
    ["It it PRON PRP 3 nsubj; is be AUX VBZ 3 cop; mine my PRON PRP 0 root", ["one possessor I", "one theme it"]],
    [
      "Good good ADJ JJ 2 amod; tea tea NOUN NN 0 root; fair fair ADJ JJ 4 amod; prices price NOUN NNS 2 list",
      ["juxtapose member tea", "juxtapose member price"],
    ],
  ])("%s", async (words, facts) => {
    expect(factsOf(await networkOf(conllu(words)))).toEqual(expect.arrayContaining(facts));
  });
});

describe("what parsers write in their own way", () => {
  test.each<[string, string, string]>([
    [
      "spaCy's predicate of another verb than be",
      "She she PRON PRP 2 nsubj; became become VERB VBD 0 ROOT; a a DET DT 4 det; doctor doctor NOUN NN 2 attr",
      "She became a doctor.",
    ],
    [
      "spaCy's small clause",
      "It it PRON PRP 2 nsubj; made make VERB VBD 0 ROOT; me I PRON PRP 4 nsubj; happy happy ADJ JJ 2 ccomp",
      "It made me happy.",
    ],
    [
      "spaCy's clauses side by side",
      "I I PRON PRP 2 nsubj; knocked knock VERB VBD 5 ccomp; : : PUNCT : 5 punct; nobody nobody PRON NN 5 nsubj; came come VERB VBD 0 ROOT",
      "I knocked; nobody came.",
    ],
    ["spaCy's vocative", "Tom Tom PROPN NNP 3 npadvmod; , , PUNCT , 3 punct; wait wait VERB VB 0 ROOT", "Tom, wait."],
    [
      "a preposition of several words",
      "He he PRON PRP 2 nsubj; walked walk VERB VBD 0 ROOT; instead instead ADV RB 4 advmod; of of ADP IN 2 prep; driving drive VERB VBG 4 pcomp",
      "He walked instead of driving.",
    ],
    [
      "a qualified number",
      "More more ADJ JJR 3 amod; than than ADP IN 3 quantmod; 300 300 NUM CD 4 nummod; cats cat NOUN NNS 0 ROOT",
      "more than 300 cats",
    ],
    [
      "a contraction as its own lemma",
      "She she PRON PRP 3 nsubj; 'd 'd AUX VBD 3 aux; left leave VERB VBN 0 ROOT",
      "She had left.",
    ],
    [
      "Stanza's offsets in place of SpaceAfter",
      "sugar sugar NOUN NN 3 compound start_char=0|end_char=5; - - PUNCT HYPH 3 punct start_char=5|end_char=6; free free ADJ JJ 4 amod start_char=6|end_char=10; gum gum NOUN NN 0 root start_char=11|end_char=14",
      "sugar-free gum",
    ],
  ])("%s", async (_, words, sentence) => {
    expect(await again(words)).toBe(sentence);
  });

  test("spacy-conll's line break as a token, and its features in small letters", async () => {
    const text = [
      "1\tCats\tcat\tNOUN\tNNS\tNumber=plur\t2\tnsubj\t_\t_",
      "2\tslept\tsleep\tVERB\tVBD\tVerbForm=fin|Tense=past\t0\tROOT\t_\t_",
      "3\t\n\t\n\tSPACE\t_SP\t_\t2\t\t_\tSpaceAfter=No\n",
    ].join("\n");
    expect(await say(await networkOf(text), "en")).toBe("Cats slept.");
  });

  test("spaCy's extraposed clause is the subject", async () => {
    const words =
      "It it PRON PRP 2 nsubj; is be AUX VBZ 0 ROOT; hard hard ADJ JJ 2 acomp; to to PART TO 5 aux; sleep sleep VERB VB 2 xcomp";
    expect(factsOf(await networkOf(conllu(words)))).toContain("hard theme sleep");
  });
});
