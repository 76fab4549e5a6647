import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { FileData } from "../src/platform/file-data.ts";
import { checkData } from "../src/workbench/check/check.ts";
import { folderWith, mado } from "./support/command.ts";
import { TOY_LANGUAGE } from "./support/toy-pack.ts";

// Each faulty line ends in a comment with the codes that it must get. Every other line must get none.
const FAULTY: Record<string, string> = {
  "concepts/own.yaml": `concepts:
  hen-first: { category: noun, parent: egg-first }
  egg-first: { category: noun, parent: hen-first } # concept-cycle
  orphan-thing: { category: noun, parent: nosuchthing.n.01 } # unknown-concept
  cat.n.01: { gloss: taken } # invalid-data
  odd-thing: { category: nown } # unknown-value
parents:
  animal.n.01: dog.n.01 # concept-cycle
categories:
  pets: dog.n.01 dog.n.77 # unknown-concept
cues:
  dog.n.01: { near: =xyzzy } # unknown-concept
aspect:
  stat: want.v.01 # unknown-aspect-class
`,
  "dictionaries/toy/more.yaml": `words:
  dog.n.01: wan class=strong # unknown-paradigm
  dog.n.88: wan # unknown-concept
  bird.n.01: 3 # invalid-value
morphemes:
  -stuck: ta right=nowhere # dead-end-morpheme
  -lost: te left=nothing # unreachable-morpheme
  -stem: ru right=stem
  -tail: mo left=stem
paradigms:
  weak: { like: missing, forms: {} } # invalid-data
shapes:
  - { lemma: "(", set: odd } # invalid-data
cooccurrence:
  object:
    zuzu: pets "#beds" # unknown-concept
    zaza: "#beds" # unknown-word-group
numerals:
  plain: { rules: { 0: "{same:fancy}" } } # unknown-numeral-format
`,
  "rules/toy/more.yaml": `terms:
  idle: plural # unused-term
  broken: plural and # invalid-condition unused-term
  tiny: size<2
modules:
  leftovers:
    - { call: nown } # unknown-module
    - { if: tpoic, say: word } # never-sent
    - { emit: $particle } # never-sent
    - { if: $tiny, say: word } # never-sent
    - { if: word.mas, say: word } # unknown-feature
    - { if: case=subjct, say: word } # value-never-sent
    - { if: category=nown, say: word } # unknown-category
    - { walk: agnet } # unknown-relation
    - { if: is animl, say: word } # unknown-concept
    - { numeral: $value, format: roman } # unknown-numeral-format
    - { emit: -mny } # unknown-morpheme
    - { pick: agent, define: picked } # invalid-rule
    - { name: twice, if: picked and tiny and is pets|animal.n.01|noun.animal, say: word }
    - { name: twice, say: word } # duplicate-name
    - { if: past and not past, say: word } # dead-rule
    - { if: category=noun and category=verb, say: word } # dead-rule
    - first:
        - { if: past or future, say: word }
        - { if: past and plural, say: word } # dead-rule
        - { walk: agent }
        - { walk: agent, send: plural } # dead-rule
        - { walk: object }
        - { alternative: true, say: word }
        - { say: word }
        - { emit: ga } # dead-rule
    - if: plural
      then:
        - { if: not plural, say: word } # dead-rule
        - { define: -plural }
        - { if: not plural, say: word }
    - { backtrack: true }
    - { say: word } # dead-rule
  lonely: # unused-module
    - { call: lonely }
rewrites:
  - { name: odd, match: { concept: nonesuchverb }, replace: sleep } # unknown-concept
examples:
  - { input: { concept: cat, attributes: [plurl] }, text: miu } # unknown-attribute
`,
  "rules/toy/schema.yaml": `modules:
  noun: # duplicate-module
    - first:
        - { iff: past, say: word } # unknown-key
        - { sai: word } # unknown-key
        - { call: nown } # unknown-module
`,
  "rules/readers/ja/own.yaml": `marks:
  - { if: predicate and, set: +past } # invalid-condition
  - { if: predicate, set: +pats } # invalid-data
  - { if: predicate, set: +past }
`,
  "dictionaries/torn/words.yaml": "words:\n  cat.n.01: miu\n  cat.n.01: mau # syntax-error\n",
  "rules/stray/entry.yaml": "modules: # unloaded-rules\n  entry: []\n",
};

describe("mado check", () => {
  it("finds every fault in one run, each at its line, and nothing else", () => {
    const pack = folderWith({ ...TOY_LANGUAGE, ...FAULTY });
    const marked = Object.entries(FAULTY).flatMap(([file, text]) =>
      text
        .split("\n")
        .flatMap((line, index) =>
          (/ # (.*)/.exec(line)?.[1]?.split(" ") ?? []).map((code) => `${join(pack, file)}:${index + 1} ${code}`),
        ),
    );
    const found = checkData(new FileData([pack]), [pack]).filter(({ file }) => file.startsWith(pack));
    expect(found.map(({ file, line, code }) => `${file}:${line} ${code}`).sort()).toEqual(marked.sort());
  });

  it("finds no error in the shipped data", () => {
    expect(checkData(new FileData()).filter(({ level }) => level === "error")).toEqual([]);
  });

  it("passes a sound pack, which may call a module that it replaces, and share a term that one language uses", () => {
    const pack = folderWith({
      ...TOY_LANGUAGE,
      "rules/en/own.yaml": "modules:\n  entry:\n    - { call: entry.base }\n",
      "rules/transfer/own.yaml": "terms:\n  toy-only: many\n",
      "rules/toy/own.yaml": "modules:\n  leftovers:\n    - { if: toy-only, emit: ga }\n",
    });
    expect(mado(["check", pack, "--strict"])).toMatchObject({ status: 0, stdout: "0 errors, 0 warnings\n" });
  });

  it("fails on a warning only when strict, and takes a folder inside a pack", () => {
    const pack = folderWith({ ...TOY_LANGUAGE, "rules/toy/terms.yaml": "terms:\n  idle: plural\n" });
    const { status, stdout } = mado(["check", join(pack, "rules")]);
    expect(stdout).toContain('terms.yaml:2: warning: no rule uses the term "idle" [unused-term]');
    expect(status).toBe(0);
    const strict = mado(["check", pack, "--strict", "--json"]);
    expect(JSON.parse(strict.stdout)).toMatchObject({ level: "warning", code: "unused-term", line: 2 });
    expect(strict.status).toBe(1);
  });

  it("refuses a folder that is no pack", () => {
    expect(mado(["check", folderWith({})])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("a pack needs"),
    });
  });
});
