import { describe, expect, test } from "vitest";
import { conllu, factsOf, nameOf, networkOf, say } from "./support/trees.ts";

const read = (words: string): ReturnType<typeof networkOf> => networkOf(conllu(words));

describe("Universal Dependencies trees", () => {
  test.each<[string, string, string[]]>([
    [
      "a passive with its agent",
      "The the DET DT 2 det; gate gate NOUN NN 4 nsubj:pass; was be AUX VBD 4 aux:pass; painted paint VERB VBN 0 root; by by ADP IN 6 case; children child NOUN NNS 4 obl",
      ["paint +passive", "paint +past", "paint object gate", "paint agent child", "gate +definite", "child +plural"],
    ],
    [
      "auxiliaries",
      "We we PRON PRP 5 nsubj; have have AUX VBP 5 aux; not not PART RB 5 advmod; been be AUX VBN 5 aux; running run VERB VBG 0 root",
      ["run +progress", "run +result", "run +present", "run +negative"],
    ],
    [
      "a semi-modal",
      "She she PRON PRP 2 nsubj; had have VERB VBD 0 root; to to PART TO 4 mark; wait wait VERB VB 2 xcomp",
      ["wait +must", "wait +past", "wait agent she"],
    ],
    [
      "a preposition by its noun, and a date",
      "He he PRON PRP 2 nsubj; sang sing VERB VBD 0 root; in in ADP IN 4 case; Oslo Oslo PROPN NNP 2 obl; on on ADP IN 6 case; May May PROPN NNP 2 obl; 3 3 NUM CD 6 nummod; , , PUNCT , 6 punct; 2031 2031 NUM CD 6 nummod",
      ["sing place Oslo", "sing time 2031-05-03"],
    ],
    [
      "a preposition that the verb governs",
      "They they PRON PRP 2 nsubj; waited wait VERB VBD 0 root; for for ADP IN 5 case; the the DET DT 5 det; bus bus NOUN NN 2 obl",
      ["wait object bus"],
    ],
    [
      "a relator",
      "He he PRON PRP 2 nsubj; left leave VERB VBD 0 root; without without ADP IN 4 case; money money NOUN NN 2 obl",
      ["leave circumstance without", "without object money", "money +uncounted"],
    ],
    [
      "a number in several words, and a name",
      "Ann Ann PROPN NNP 3 nsubj; Vexley Vexley PROPN NNP 1 flat; sold sell VERB VBD 0 root; two two NUM CD 5 compound; hundred hundred NUM CD 6 nummod; eggs egg NOUN NNS 3 obj",
      ["sell agent Ann Vexley", "egg quantity 200"],
    ],
    [
      "existence",
      "There there PRON EX 2 expl; is be VERB VBZ 0 root; a a DET DT 4 det; cat cat NOUN NN 2 nsubj; under under ADP IN 7 case; the the DET DT 7 det; bed bed NOUN NN 2 obl",
      ["exist object cat", "exist place bed", "bed +under"],
    ],
    [
      "an embedded question",
      "I I PRON PRP 2 nsubj; know know VERB VBP 0 root; why why ADV WRB 5 advmod; he he PRON PRP 5 nsubj; cried cry VERB VBD 2 ccomp",
      ["know object cry", "cry +question", "cry cause reason", "reason +asked"],
    ],
    [
      "a gapped clause with no empty node",
      "I I PRON PRP 2 nsubj; ate eat VERB VBD 0 root; rice rice NOUN NN 2 obj; and and CCONJ CC 5 cc; she she PRON PRP 2 conj; bread bread NOUN NN 5 orphan",
      ["and member (temporary)", "(temporary) agent she", "(temporary) object bread"],
    ],
    [
      "a dependency with no interpretation",
      "She she PRON PRP 2 nsubj; slept sleep VERB VBD 0 root; lamp lamp NOUN NN 2 dep",
      ["sleep undefined-far lamp"],
    ],
  ])("%s", async (_name, words, facts) => {
    expect(factsOf(await read(words))).toEqual(expect.arrayContaining(facts));
  });

  test("control and a relative clause share nodes, and function words have none", async () => {
    const network = await read(
      "The the DET DT 2 det; girl girl NOUN NN 5 nsubj; who who PRON WP 4 nsubj; smiled smile VERB VBD 2 acl:relcl; decided decide VERB VBD 0 root; to to PART TO 7 mark; swim swim VERB VB 5 xcomp; . . PUNCT . 5 punct",
    );
    expect(network.nodes.map(nameOf).sort()).toEqual(["decide", "girl", "smile", "swim"]);
    expect(factsOf(network)).toEqual(
      expect.arrayContaining(["smile agent girl", "decide agent girl", "swim agent girl"]),
    );
    expect(await say(network, "en")).toBe("The girl who smiled decided to swim.");
  });

  test("a lemma with no concept is a pinned word, and is inflected", async () => {
    const network = await read("She she PRON PRP 2 nsubj; glorped glorp VERB VBD 0 root");
    expect(network.nodes[0]?.word).toEqual({ en: { lemma: "glorp", pos: "verb" } });
    expect(await say(network, "en")).toBe("She glorped.");
  });

  test("a tree comes out in Japanese", async () => {
    const network = await read(
      "The the DET DT 2 det; student student NOUN NN 3 nsubj; read read VERB VBD 0 root; three three NUM CD 5 nummod; books book NOUN NNS 3 obj",
    );
    expect(await say(network, "ja")).toBe("学生は本を3冊読んだ。");
  });
});

describe("spaCy's labels give the network that the universal ones give", () => {
  test.each([
    [
      "prep, pobj, dobj",
      "She -PRON- PRON PRP 2 nsubj; cut cut VERB VBD 0 ROOT; bread bread NOUN NN 2 dobj; with with ADP IN 2 prep; a a DET DT 6 det; knife knife NOUN NN 4 pobj",
      "She she PRON PRP 2 nsubj; cut cut VERB VBD 0 root; bread bread NOUN NN 2 obj; with with ADP IN 6 case; a a DET DT 6 det; knife knife NOUN NN 2 obl",
    ],
    [
      "attr, neg, poss",
      "He he PRON PRP 2 nsubj; is be AUX VBZ 0 ROOT; not not PART RB 2 neg; my my PRON PRP$ 5 poss; doctor doctor NOUN NN 2 attr",
      "He he PRON PRP 5 nsubj; is be AUX VBZ 5 cop; not not PART RB 5 advmod; my my PRON PRP$ 5 nmod:poss; doctor doctor NOUN NN 0 root",
    ],
    [
      "nsubjpass, agent, chained conjuncts",
      "It it PRON PRP 3 nsubjpass; was be AUX VBD 3 auxpass; seen see VERB VBN 0 ROOT; by by ADP IN 3 agent; cats cat NOUN NNS 4 pobj; , , PUNCT , 5 punct; dogs dog NOUN NNS 5 conj; or or CCONJ CC 7 cc; birds bird NOUN NNS 7 conj",
      "It it PRON PRP 3 nsubj:pass; was be AUX VBD 3 aux:pass; seen see VERB VBN 0 root; by by ADP IN 5 case; cats cat NOUN NNS 3 obl; , , PUNCT , 7 punct; dogs dog NOUN NNS 5 conj; or or CCONJ CC 9 cc; birds bird NOUN NNS 5 conj",
    ],
    [
      "pcomp, and an infinitive's aux",
      "I I PRON PRP 2 nsubj; hope hope VERB VBP 0 ROOT; to to PART TO 4 aux; win win VERB VB 2 xcomp; by by ADP IN 4 prep; training train VERB VBG 5 pcomp",
      "I I PRON PRP 2 nsubj; hope hope VERB VBP 0 root; to to PART TO 4 mark; win win VERB VB 2 xcomp; by by SCONJ IN 6 mark; training train VERB VBG 4 advcl",
    ],
    [
      "be with a place",
      "Keys key NOUN NNS 2 nsubj; are be AUX VBP 0 ROOT; in in ADP IN 2 prep; the the DET DT 5 det; box box NOUN NN 3 pobj",
      "Keys key NOUN NNS 5 nsubj; are be AUX VBP 5 cop; in in ADP IN 5 case; the the DET DT 5 det; box box NOUN NN 0 root",
    ],
    [
      "be with a relator",
      "We we PRON PRP 2 nsubj; are be AUX VBP 0 ROOT; against against ADP IN 2 prep; war war NOUN NN 3 pobj",
      "We we PRON PRP 4 nsubj; are be AUX VBP 4 cop; against against ADP IN 4 case; war war NOUN NN 0 root",
    ],
    [
      "there, with attr",
      "There there PRON EX 2 expl; was be VERB VBD 0 ROOT; a a DET DT 4 det; fire fire NOUN NN 2 attr",
      "There there PRON EX 2 expl; was be VERB VBD 0 root; a a DET DT 4 det; fire fire NOUN NN 2 nsubj",
    ],
    [
      "a preposition of two words",
      "We we PRON PRP 2 nsubj; stayed stay VERB VBD 0 ROOT; because because SCONJ IN 2 prep; of of ADP IN 3 pcomp; rain rain NOUN NN 3 pobj",
      "We we PRON PRP 2 nsubj; stayed stay VERB VBD 0 root; because because ADP IN 5 case; of of ADP IN 3 fixed; rain rain NOUN NN 2 obl",
    ],
    [
      "one preposition under another",
      "He he PRON PRP 2 nsubj; ran run VERB VBD 0 ROOT; out out ADP IN 2 prep; of of ADP IN 3 prep; town town NOUN NN 4 pobj",
      "He he PRON PRP 2 nsubj; ran run VERB VBD 0 root; out out ADP IN 5 case; of of ADP IN 5 case; town town NOUN NN 2 obl",
    ],
    [
      "an object with an infinitive",
      "I I PRON PRP 2 nsubj; told tell VERB VBD 0 ROOT; him he PRON PRP 2 dobj; to to PART TO 5 aux; go go VERB VB 2 xcomp",
      "I I PRON PRP 2 nsubj; told tell VERB VBD 0 root; him he PRON PRP 2 obj; to to PART TO 5 mark; go go VERB VB 2 xcomp",
    ],
    [
      "a sum of money",
      "It it PRON PRP 2 nsubj; cost cost VERB VBD 0 ROOT; $ $ SYM $ 5 quantmod; 3 3 NUM CD 5 compound; million million NUM CD 2 dobj",
      "It it PRON PRP 2 nsubj; cost cost VERB VBD 0 root; $ $ SYM $ 2 obj; 3 3 NUM CD 5 compound; million million NUM CD 3 nummod",
    ],
    [
      "an infinitive as relcl",
      "I I PRON PRP 2 nsubj; need need VERB VBP 0 ROOT; time time NOUN NN 2 dobj; to to PART TO 5 aux; think think VERB VB 3 relcl",
      "I I PRON PRP 2 nsubj; need need VERB VBP 0 root; time time NOUN NN 2 obj; to to PART TO 5 mark; think think VERB VB 3 acl",
    ],
    [
      "be with a clause",
      "Her her PRON PRP$ 2 poss; plan plan NOUN NN 3 nsubj; was be AUX VBD 0 ROOT; to to PART TO 5 aux; hide hide VERB VB 3 xcomp",
      "Her her PRON PRP$ 2 nmod:poss; plan plan NOUN NN 5 nsubj:outer; was be AUX VBD 5 cop; to to PART TO 5 mark; hide hide VERB VB 0 root",
    ],
  ])("%s", async (_name, spacy, universal) => {
    expect(factsOf(await read(spacy)).sort()).toEqual(factsOf(await read(universal)).sort());
  });
});
