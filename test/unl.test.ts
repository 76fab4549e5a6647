import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generatorFor } from "../src/engine/generator.ts";
import { Languages } from "../src/engine/language.ts";
import { MadoError } from "../src/errors.ts";
import type { NetworkDocument } from "../src/network/document.ts";
import { FileData } from "../src/platform/file-data.ts";
import { readerContext } from "../src/platform/reader-context.ts";
import { Rows } from "../src/readers/unl/mapping.ts";
import { readUnl } from "../src/readers/unl/reader.ts";
import type { UnlTable } from "../src/readers/unl/table-schema.ts";
import { fuzzRuns } from "./support/fuzz.ts";

const data = new FileData();
const languages = new Languages(data);
const context = readerContext(data, languages);
const english = generatorFor(languages.get("en"), {});
const japanese = generatorFor(languages.get("ja"), {});

const read = (text: string, dialect?: string) => [...readUnl(text, { ...context, dialect })];

function network(text: string, dialect?: string): NetworkDocument {
  const [record] = read(text, dialect);
  if (record?.error) throw record.error;
  return record?.document as NetworkDocument;
}

const say = (text: string, dialect?: string): string => english.generate(network(text, dialect)).text;
const concepts = (text: string) => network(text).nodes.map(({ concept }) => concept);

const CLASSIC: [string, string][] = [
  [
    "agt(eat(icl>consume>do,agt>living_thing).@entry.@past, Ivo(iof>person)) obj(eat.@past, soup(icl>food).@def)",
    "Ivo ate the soup.",
  ],
  ["and(pear.@entry.@pl, apple.@pl)", "apples and pears"],
  [
    "and(sing.@entry.@past.@contrast, dance.@past.@not) agt(sing.@entry.@past.@contrast, he)",
    "He did not dance but sang.",
  ],
  ["obj(open(icl>occur).@entry.@past, door.@def) aoj(heavy(aoj>thing), door.@def)", "The heavy door opened."],
  [
    "agt(sleep.@entry.@past, cat.@def) plc(sleep.@entry.@past, under) obj(under, bed.@def)",
    "The cat slept under the bed.",
  ],
  ["aoj(tall.@entry, Ana) man(tall.@entry, more) bas(more, Tom)", "Ana is taller than Tom."],
  ["aoj(be.@entry.@past, she) obj(be.@entry.@past, nurse.@indef)", "She was a nurse."],
  ["obj(build.@entry.@past, bridge.@def.@topic) tim(build.@entry.@past, 1998)", "The bridge was built in 1998."],
  ["agt(buy.@entry.@past.@interrogative, you) obj(buy.@entry.@past.@interrogative, what)", "What did you buy?"],
  [
    "aoj(teacher.@entry.@indef, man.@def) mod(man.@def, :01) agt:01(live.@entry, who) plc:01(live.@entry, Oslo(iof>city))",
    "The man who lives in Oslo is a teacher.",
  ],
  ["icl(sparrow.@entry.@indef, bird.@indef)", "A sparrow is a bird."],
  ["agt(come.@entry.@past, guest.@pl) qua(guest.@pl, more) bas(more, 300)", "More than 300 guests came."],
  [
    "aoj(cost(icl>be).@entry, it) obj(cost, euro.@pl) qua(euro.@pl, million) qua(million, 3)",
    "It costs 3 million euros.",
  ],
  ["agt(leave.@entry.@past, we) tim(leave, 9) mod(9, June) tim(9, 2031)", "We left on June 9, 2031."],
  ["mod(road.@entry.@def, Lyon) fmt(Lyon, Turin)", "the road from Lyon to Turin"],
  ["agt(join.@entry.@past, city.@pl) iof(Lyon, city.@pl)", "Cities such as Lyon joined."],
  ["agt(walk.@entry, we) pur(walk.@entry, save(icl>do)) obj(save(icl>do), money)", "We walk to save money."],
  ['agt(leave.@entry.@past, we) tim(leave, "9 June 2031")', "We left on June 9, 2031."],
  ["obj(begin.@entry.@past, rain(icl>occur))", "It began to rain."],
  ["[W]\neat.@past.@entry:01\nIvo:02\npear.@indef:03\n[/W]\n[R]\nagt(01,02)\nobj(01,03)\n[/R]", "Ivo ate a pear."],
  [
    "[W]\nI:01\nknow.@entry:02\nbark.@entry.@past:03\ndog.@def:04\n:01:05\n[/W]\n[R]\n02aoj01\n02obj05\n03agt:0104\n[/R]",
    "I know that the dog barked.",
  ],
];

const MODERN: [string, string][] = [
  ["[W]\nlamp.@proximal.@pl\n[/W]", "these lamps"],
  ["and(apple.@pl, pear.@pl)", "apples and pears"],
  ["exp(to love.@present, .@1.@pl)\ncnt(to love.@present,\n  .@3.@female)", "We love her."],
  ["agt(to arrive.@past.@interrogative, .@3.@male) tim(to arrive.@past.@interrogative, .@wh)", "When did he arrive?"],
  ["agt(to leave.@past, .@1) man(to leave.@past, coat.@indef.@without)", "I left without a coat."],
  ["agt(to come.@hope.@future, .@2)", "I hope that you will come."],
  ["aoj(cheap.@past, hotel.@def) bas(cheap.@past, tent.@indef.@equal)", "The hotel was as cheap as a tent."],
  ["agt(to take a walk.@past, .@3.@pl)", "They took a walk."],
  ["mod(wolf.@def, :01) agt:01(to howl.@past, .@relative)", "the wolf that howled"],
  ['agt(to eat.@past;"Ivo") obj(to eat.@past;pear.@indef) ; a note', "Ivo ate a pear."],
  ["icl(mammal.@pl, whale.@pl)", "Whales are mammals."],
  ["ant(:01, :02) aoj:01(weak.@not, .@3.@male) aoj:02(old, .@3.@male)", "Although he is old, he is not weak."],
  ["aoj(box.@def.@under.@past, key.@def)", "The key was under the box."],
  ["aoj(Oslo.@from.@present, .@1)", "I am from Oslo."],
  ["aoj(red.@inchoative.@past, sky.@def)", "The sky became red."],
  ["agt(laugh.@causative.@past, .@3.@female) exp(laugh.@causative.@past, .@3.@male)", "She made him laugh."],
  ["exp(frighten.@past, hen.@def.@pl) cnt(frighten.@past, noise.@def)", "The noise frightened the hens."],
  ["agt(hurt.@past.@reflexive, .@3.@male)", "He hurt himself."],
  ["exp(see.@past, .@3.@male) cnt(see.@past, .@3.@male)", "He saw him."],
  ["agt(help.@past.@reciprocal, .@3.@pl)", "They helped each other."],
  ["exp(want.@past, mole.@def) cnt(want.@past, sleep)", "The mole wanted to sleep."],
  [
    "agt(tell.@past, heron.@def) gol(tell.@past, mole.@def) cnt(tell.@past, to wait)",
    "The heron told the mole to wait.",
  ],
  [
    "exp(know.@not, .@1) cnt(know.@not, :01) agt:01(go.@past, .@2) gol:01(go.@past, .@wh)",
    "I do not know where you went.",
  ],
  [
    "agt(eat.@past, .@1) obj(eat.@past, :01) agt:01(catch.@past, .@2) obj:01(catch.@past, fish.@def.@topic)",
    "I ate the fish that you caught.",
  ],
  ["agt(go.@future, .@1) con(go.@future, to rain.@except.@if)", "I will go unless it rains."],
  ["agt(come.@past, :01) or:01(fox.@def.@neither, crow.@def)", "Neither the fox nor the crow came."],
  ["agt(come.@past.@but, .@no.@person)", "But nobody came."],
  ['agt(swim, .@1) man(swim, "3".@times) per("3".@times, week)', "I swim three times per week."],
  ["00.@pain", "Ouch."],
];

describe("the UNL reader", () => {
  it.each([...CLASSIC, ...MODERN])("reads %s", (text, sentence) => {
    expect(say(text)).toBe(sentence);
  });

  it("lets an option override the dialect", () => {
    expect(say("and(apple.@pl, pear.@pl)", "classic")).toBe("pears and apples");
    expect(() => read("and(a, b)", "2011")).toThrow(/unknown UNL dialect "2011"; did you mean "2010"/);
  });

  it("picks the sense that a constraint names", () => {
    expect(concepts("[W] bank(icl>slope) [/W]")).toEqual(["bank.n.01"]);
    expect(concepts("[W] bank(icl>financial institution(icl>organization)) [/W]")).toEqual(["bank.n.02"]);
    expect(japanese.generate(network("[W] bank(icl>financial institution) [/W]")).text).toBe("銀行");
    expect(concepts("[W] book(icl>do) [/W]")).toEqual(["book.v"]);
  });

  it("gives a clause the subject of its governor, so that it is not taken for a passive", () => {
    const text = "exp(sleep.@past, mouse.@def) tim(sleep.@past, :01.@after) obj:01(eat, cheese.@def)";
    expect(japanese.generate(network(text)).text).toContain("チーズを食べた後で");
  });

  it("tells nodes apart by id, and knows one without its constraint", () => {
    expect(concepts("agt(bite, dog(icl>canine):1A) obj(bite, dog:2B) mod(dog:1A, old)")).toHaveLength(4);
  });

  it("makes a clause with a conjunction depend on its sister", () => {
    const { arcs } = network("and(:01, :02.@although) agt:01(to run, .@1) aoj:02(tired, .@1)");
    expect(arcs?.map(({ relation }) => relation).sort()).toEqual(["agent", "concession", "theme"]);
  });

  it("flattens nested lists, and keeps a scope that is denied", () => {
    const list = network('or("Al", :01) or:01("Bo", "Cy")');
    expect(list.arcs?.map(({ to }) => list.nodes.find(({ id }) => id === to)?.name)).toEqual(["Al", "Bo", "Cy"]);
    const denied = network("[W] :01.@not.@entry\n[/W]\nagt:01(come.@entry, guest.@all)");
    expect(denied.nodes.find(({ id }) => id === denied.main)).toMatchObject({ scope: "n2", attributes: ["negative"] });
  });

  it("skips the source text, translations and comments", () => {
    const text =
      "[D dn=x]\n[S:7]\n{org:en}\nSo; agt(a, b)\n{/org}\n{fr}Il pleut.{/fr}\n; note\n{unl}\nagt(run, I) ; why\n{/unl}\n[/S]\n[/D]";
    expect(read(text)).toMatchObject([{ label: "7", document: { arcs: [{ relation: "agent" }] } }]);
  });

  it("reports what it does not know", () => {
    const { warnings } = english.generate(network("xyz(go.@entry.@blorp, moon)"));
    expect(warnings.map(({ message }) => message).join()).toMatch(/moon.*blorp|blorp.*moon/i);
  });

  it.each([
    ["agt(run I)", 'line 2:10: expected ","'],
    ["agt(run, I", 'expected ")" to close agt'],
    ['agt(run, "Al)', "line 2:10: the quotation mark is not closed"],
    ["agt(run(icl>go, I", "line 2:8: the bracket of the constraint list is not closed"],
    ["agt(run, :04)", "line 2:10: no relation belongs to the scope :04"],
    ["agt(run, I) what) else", "line 2:13: expected a relation"],
    ["[W]\nrun:01\n[/W] [R] agt(01,07) [/R]", "line 4:17: no word under [W] has the id 07"],
    ["", "no relation and no word"],
  ])("places the fault in %j and goes on", (bad, message) => {
    const [first, second] = read(`[S:1]\n${bad}\n[S:2]\nagt(run, I)\n[/S]`);
    expect(first?.error?.message).toContain(message);
    expect(second).toMatchObject({ label: "2", document: { main: "n1" } });
  });
});

describe("the UNL table", () => {
  const rows = new Rows(context.table<UnlTable>("unl"));
  const faults = (text: string): string[] =>
    english
      .generate(network(text))
      .warnings.filter(({ code }) => code === "unknown-concept" || code === "unplaced-part")
      .map(({ message }) => `${text}: ${message}`);

  it("has every relation of the 2005 and 2010 specifications", () => {
    const labels =
      `agt and ant aoj bas ben cag cao cnt cob con coo dur equ exp fld fmt frm gol icl ins int iof lpl man mat met mod
      nam obj opl or per plc plf plt pof pos ptn pur qua rel res rsn scn seq shd src tim tmf tmt to via`.split(/\s+/);
    expect(labels.flatMap((label) => faults(`${label}(to carry, box.@def)`))).toEqual([]);
  });

  it("turns every attribute into known concepts", () => {
    const marks = [...rows.attributes.keys(), ...rows.adpositions.keys()];
    const texts = marks.flatMap((mark) => [`plc(to sit, box.@${mark})`, `con(to sit, to sing.@${mark})`]);
    expect(texts.flatMap(faults).filter((fault) => fault.includes("unknown concept"))).toEqual([]);
  });
});

it("answers mutated UNL with a sentence or a located error", () => {
  const pieces = [
    ...'(),:.@"\n;{}[]',
    "[S]",
    "[/S]",
    "{unl}",
    ":01",
    ".@entry",
    ".@not",
    ".@but",
    "and(",
    "agt:01(:01, :01)",
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...pieces));
  const sources = fc.array(fc.constantFrom(...[...CLASSIC, ...MODERN].map(([text]) => text)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(sources, fc.array(edit, { maxLength: 3 }), (texts, edits) => {
    const mutated = edits.reduce((text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, texts.join("\n"));
    for (const { document, error, line } of read(mutated)) {
      if (error) expect([error instanceof MadoError, error.place.line ?? line]).toEqual([true, expect.any(Number)]);
      else expect(english.generate(document as NetworkDocument).text).toBeTypeOf("string");
    }
  });
  fc.assert(property, { seed: 1996, numRuns: fuzzRuns(1500) });
});
