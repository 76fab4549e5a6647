import { describe, expect, it } from "vitest";
import { toyLanguage } from "./support/toy-language.ts";

const sees = { concept: "see.v.01", agent: "dog.n.01", object: "cat.n.01" };
const say = (rules: string, input: object = sees, dictionary = "") => toyLanguage(rules, dictionary)(input).text;

/** A grammar whose main node runs `clause`, and whose other nodes run `phrase`. */
const grammar = (clause: string, phrase = "[{ say: word }]", more = "") => `
modules:
  entry: [{ if: main, call: clause, else: [{ call: phrase }] }]
  clause: ${clause}
  phrase: ${phrase}
  ${more}`;

describe("arc rules", () => {
  it("give the word order by their own order", () => {
    expect(say(grammar("[{ walk: agent }, { say: word }, { walk: object }]"))).toBe("hund vid kat");
    expect(say(grammar("[{ walk: object }, { walk: agent }, { say: word }]"))).toBe("kat hund vid");
  });

  it("send messages to the far node alone", () => {
    const rules = grammar(
      "[{ walk: agent, send: case=ga }, { walk: object }, { say: word }]",
      "[{ say: word, emit: $case }]",
    );
    expect(say(rules)).toBe("hund ga kat vid");
  });

  it("pass inherited messages on", () => {
    const rules = grammar("[{ define: mood=ya }, { walk: any }, { say: word }]", "[{ say: word, emit: $mood }]");
    expect(say(`inherited: mood${rules}`)).toBe("hund ya kat ya vid");
  });

  it.each([
    ["concept", "is feline.n.01"],
    ["headword", "headword=cat"],
    ["word", "word.lemma=kat"],
    ["grammatical attribute", "word.soft"],
  ])("test the far node's %s", (_what, test) => {
    const rules = grammar(`[{ walk: any, where: ${test} }, { say: word }, { walk: any }]`);
    expect(say(rules, sees, "words: { cat.n.01: kat soft }")).toBe("kat vid hund");
  });

  it("tell each of several arcs its place", () => {
    const rules = grammar("[{ walk: any }, { say: word }]", "[{ if: last and siblings=2, emit: und }, { say: word }]");
    expect(say(rules)).toBe("hund und kat vid");
  });

  it("pick an arc far below, and walk it from above", () => {
    const rules = grammar(
      "[{ pick: any, where: asked, through: category=noun, as: wh }, { walk: $wh }, { say: word }, { walk: any }]",
      "[{ say: word }, { walk: any }]",
    );
    const input = {
      concept: "see.v.01",
      object: { concept: "bone.n.01", possessor: { concept: "dog.n.01", attributes: ["asked"] } },
    };
    expect(say(rules, input)).toBe("hund vid ost");
  });

  it("bind the far node's word by co-occurrence, and do not apply where none goes with it", () => {
    const rules = grammar("[{ say: word }, { walk: any, cooccur: prey }, { emit: rest, walk: any }]");
    expect(say(rules, sees, "words: { cat.n.01: [kat, mis] }\ncooccurrence: { prey: { vid: =mis } }")).toBe(
      "vid mis rest hund",
    );
  });
});

describe("the six arc types", () => {
  // The dog, which has a bone, sees itself.
  const input = {
    concept: "see.v.01",
    agent: { id: "d", concept: "dog.n.01", "possessor-of": "bone.n.01" },
    object: { ref: "d" },
  };

  it("O and I are arcs out and in that have not been walked", () => {
    const rules = grammar(
      "[{ if: open agent, emit: O }, { walk: agent }, { if: open agent, emit: again }, { say: word }, { omit: object }]",
      "[{ say: word }, { if: open possessor-of, emit: I }, { walk: possessor-of }, { if: open possessor-of, emit: again }]",
    );
    expect(say(rules, input)).toBe("O hund I ost vid");
  });

  it("IE and OE are the arc by which the window entered", () => {
    const rules = grammar(
      "[{ walk: any }, { say: word }]",
      "[{ say: word }, { if: via agent, emit: IE }, { if: via possessor-of, emit: OE }, { walk: any-of }]",
    );
    expect(say(rules, input)).toBe("hund IE ost OE hund vid");
  });

  it("OV and IV lead to a node already visited", () => {
    const rules = grammar(
      "[{ if: seen object, emit: early }, { walk: agent }, { walk: object, type: visited, send: mark=OV }, { say: word }]",
      "[{ if: seen possessor-of, emit: IV }, { say: word, emit: $mark }, { walk: any-of }]",
    );
    expect(say(rules, input)).toBe("hund ost IV hund OV vid");
  });
});

describe("message rules", () => {
  it("define puts a message into the basket, and can hide an attribute", () => {
    const rules = grammar("[{ define: loud -past }, { if: loud and not past, emit: hey }, { say: word }]");
    expect(say(rules, { concept: "see.v.01", attributes: ["past"] })).toBe("hey vid");
  });

  it("reply sends a message back", () => {
    const rules = grammar(
      "[{ walk: any }, { say: word, emit: $agreement }]",
      "[{ say: word }, { if: via agent, reply: agreement=$word.lemma }]",
    );
    expect(say(rules)).toBe("hund kat vid hund");
  });

  it("reply at a main node reaches the next sentence", () => {
    const rules = grammar("[{ emit: $link }, { say: word }, { reply: link=then }]");
    expect(say(rules, { text: ["dog.n.01", "cat.n.01"] })).toBe("hund then kat");
  });

  it("remember outlasts a visit, and a basket does not", () => {
    const rules = grammar(
      "[{ walk: any }, { say: word }]",
      "[{ say: word, emit: $kept $lost }, { remember: kept=old, define: lost=old }]",
    );
    expect(say(rules, { concept: "see.v.01", agent: { id: "d", concept: "dog.n.01" }, object: { ref: "d" } })).toBe(
      "hund hund old vid",
    );
  });
});

describe("morpheme rules", () => {
  const dictionary = `
morphemes: { piece: stuk, head: kop }
groups: { counter: piece head }
cooccurrence: { counter: { head: animal.n.01 } }`;

  it.each([
    ["a headword", "{ emit: piece }", "hund stuk"],
    ["a string", "{ emit: piece, by: string }", "hund piece"],
    ["a word group", "{ emit: counter, by: group }", "hund stuk"],
    ["a word group and co-occurrence", "{ emit: counter, by: group, cooccur: counter }", "hund kop"],
    ["a concept", "{ emit: bone.n.01, by: concept }", "hund ost"],
  ])("emit by %s", (_what, rule, text) => {
    expect(say(grammar(`[{ say: word }, ${rule}]`), { concept: "dog.n.01" }, dictionary)).toBe(text);
  });

  it("say on a scope enters it at its main node, with the rule's messages", () => {
    const rules = grammar("[{ emit: non }, { say: word, send: mark=inner }]", "[{ emit: $mark, say: word }]");
    const input = { attributes: ["negative"], scope: { concept: "see.v.01", attributes: ["negative"] } };
    expect(say(rules, input)).toBe("non inner vid");
  });
});

describe("control rules", () => {
  it("return keeps the output and resumes at the next walk, after the caller has looked ahead", () => {
    const rules = grammar(
      "[{ walk: agent }, { say: word, emit: $seen }, { walk: agent, send: tail=end }, { walk: object }]",
      "[{ say: word }, { if: via agent, reply: seen=yes, return: true, emit: $tail }]",
    );
    expect(say(rules)).toBe("hund vid yes end kat");
  });

  it("call runs a module and comes back", () => {
    expect(say(grammar("[{ call: parts }, { say: word }]", undefined, "parts: [{ walk: any }]"))).toBe("hund kat vid");
  });

  it("call with each runs it for every item, in either direction", () => {
    const rules = (reverse: boolean) =>
      grammar(
        `[{ say: word }, { call: step, each: $aspects, reverse: ${reverse} }]`,
        undefined,
        "step: [{ emit: $step }]",
      );
    const input = { concept: "run.v.01", attributes: ["begin", "result"] };
    expect(say(rules(false), input, "words: { run.v.01: kur }")).toBe("kur begin result");
    expect(say(rules(true), input, "words: { run.v.01: kur }")).toBe("kur result begin");
  });

  it("backtrack undoes an alternative: its output, its messages, its arcs and its warnings", () => {
    const rules = grammar(
      `
    - { alternative: true, define: tried, emit: wrong, warn: x, because: y, walk: any, then: [{ if: trouble, backtrack: true }] }
    - { if: tried or trouble, emit: leaked }
    - { say: word, walk: any }`,
      "[{ if: again, emit: leaked }, { say: word, reply: trouble }]",
    );
    expect(toyLanguage(rules)(sees)).toMatchObject({ text: "vid hund kat", warnings: [] });
  });

  it("backtrack takes the node's next word, and runs the entry module again", () => {
    const rules = grammar(
      "[{ walk: agent, say: word }, { if: word.intransitive and has object, backtrack: true }, { walk: object }]",
    );
    expect(say(rules, sees, "words: { see.v.01: [gaz intransitive, vid] }")).toBe("hund vid kat");
  });

  it("backtrack passes to the node before when this one has no choice left", () => {
    const rules = grammar(
      "[{ walk: any, send: short, alternative: true }, { say: word, walk: any }]",
      "[{ if: short, backtrack: true }, { say: word }]",
    );
    expect(say(rules)).toBe("vid hund kat");
  });

  it("backtrack with no choice anywhere is an error that names the rule", () => {
    expect(() => say(grammar("[{ name: stuck, backtrack: true }]"))).toThrow(
      /rules.yaml:4: the rule toy\/clause#stuck backtracks/,
    );
  });

  it("reword takes the next candidate, and does not apply when there is none", () => {
    const rules = grammar("[{ emit: go }, { if: word.rare, reword: next }, { say: word, walk: any }]");
    expect(say(rules, sees, "words: { see.v.01: [gaz rare, vid] }")).toBe("go vid hund kat");
    expect(say(rules, sees, "words: { see.v.01: vid rare }")).toBe("go vid hund kat");
  });

  it("reword takes a word that a feature names", () => {
    const rules = grammar(
      "[{ reword: $word.partner, send: changed }, { if: changed, emit: now }, { say: word, walk: any }]",
    );
    expect(say(rules, sees, "words: { see.v.01: vid partner=aper }")).toBe("now aper hund kat");
  });

  it("a walk that goes round a circle of the network ends", () => {
    const rules = "modules: { entry: [{ say: word }, { walk: any, type: any }] }";
    expect(say(rules, { id: "d", concept: "dog.n.01", possessor: { ref: "d" } })).toBe("hund hund hund");
  });

  it("a grammar that loops ends in an error that names its rule", () => {
    expect(() => say(grammar("[{ name: forever, call: clause }]"))).toThrow(/toy\/clause#forever is still running/);
  });
});

describe("accounting", () => {
  it("sets off and reports what no rule spoke", () => {
    const { text, warnings } = toyLanguage(grammar("[{ walk: agent, say: word }]"))(sees);
    expect(text).toBe("*** hund vid <kat>");
    expect(warnings).toEqual([{ code: "unspoken-node", message: 'no rule spoke "cat.n.01"', node: "n3" }]);
  });

  it("accepts what a rule omits on purpose", () => {
    expect(toyLanguage(grammar("[{ walk: agent, say: word, omit: object }]"))(sees)).toMatchObject({
      text: "hund vid",
      warnings: [],
    });
  });

  it("runs the leftovers module on arcs that are still open", () => {
    expect(say(grammar("[{ say: word }]", undefined, "leftovers: [{ emit: plus, walk: any }]"))).toBe(
      "vid plus hund kat",
    );
  });
});

describe("faults in a grammar", () => {
  it.each([
    ["[{ if: past and, say: word }]", /rules.yaml:4: expected a test at its end/],
    ["[{ call: frase }]", /rules.yaml:4: unknown module "frase"; did you mean "phrase"/],
    ["[{ wakl: agent }]", /rules.yaml:4 .*unknown key "wakl"; did you mean "walk"/],
    ["[{ emit: x, where: past }]", /"where" belongs to walk or pick or omit/],
  ])("%s is reported with its line", (clause, message) => {
    expect(() => toyLanguage(grammar(clause))).toThrow(message);
  });
});
