import { append, tokens } from "../../collections.ts";
import type { ConceptFile } from "../../compile/concept-schema.ts";
import { compileConceptData, cueOf } from "../../compile/concepts.ts";
import type { DataFile } from "../../compile/data-file.ts";
import { WORDNET_TRAITS } from "../../compile/wordnet.ts";
import { type Place, suggest } from "../../errors.ts";
import { type ConceptRecords, parseHeadword } from "../../lexicon/concept-records.ts";
import { Concepts } from "../../lexicon/concepts.ts";
import type { Table } from "../../lexicon/table.ts";
import type { Findings } from "./findings.ts";

type File = DataFile<ConceptFile>;

/** The one key under `aspect` that is a trait and no class. */
const ONGOING = "ongoing";

/** The concepts as far as they are sound, for checking the files that name them. */
export interface ConceptScope {
  concepts: Concepts;
  /** The groups and traits that `is` can test. */
  kinds: string[];
  /** A concept's id. An unknown name is reported. */
  idOf(name: string, place: Place): string | undefined;
}

/** The names that the files declare, without the facts about them, any of which may be faulty. */
function declared(files: File[], wordnet: Table<ConceptRecords>, findings: Findings): Concepts {
  const bare = files.flatMap((file) => {
    const groups = Object.fromEntries(Object.keys(file.data.categories ?? {}).map((group) => [group, []]));
    const entries = Object.entries(file.data.concepts ?? {})
      .map(([name, { category }]): File => ({ ...file, data: { concepts: { [name]: { category } } } }))
      .filter((entry) => findings.attempt(entry.place(), () => compileConceptData([entry], [wordnet])));
    return [...entries, { ...file, data: { categories: groups } }];
  });
  return new Concepts([compileConceptData(bare, [wordnet]), wordnet]);
}

function checkHierarchy(files: File[], { concepts, idOf }: ConceptScope, findings: Findings): void {
  const added = new Map<string, string[]>();
  /** The chain of parents from one concept up to another, if there is one. */
  function chain(from: string, to: string): string[] | undefined {
    const chains = new Map([[from, [from]]]);
    for (const [id, below] of chains) {
      for (const parent of [...(added.get(id) ?? []), ...(concepts.get(id)?.parents ?? [])])
        if (!chains.has(parent)) chains.set(parent, [...below, parent]);
    }
    return chains.get(to);
  }
  function link(name: string, parents: string | string[] | undefined, place: Place): void {
    const child = idOf(name, place);
    for (const parent of tokens(parents).flatMap((each) => idOf(each, place) ?? [])) {
      if (child === undefined) continue;
      const circle = chain(parent, child);
      if (circle)
        findings.error("concept-cycle", `the hierarchy has a cycle: ${[child, ...circle].join(" > ")}`, place);
      else append(added, child, parent);
    }
  }
  for (const { data, place } of files) {
    for (const [name, { parent }] of Object.entries(data.concepts ?? {}))
      if (concepts.idOf(name)) link(name, parent, place("concepts", name));
    for (const [name, parents] of Object.entries(data.parents ?? {})) link(name, parents, place("parents", name));
  }
}

export function checkConcepts(files: File[], wordnet: Table<ConceptRecords>, findings: Findings): ConceptScope {
  const concepts = declared(files, wordnet, findings);
  const kinds = files.flatMap(({ data }) => [
    ...Object.keys(data.categories ?? {}),
    ...Object.values(data.concepts ?? {}).flatMap(({ traits }) => tokens(traits)),
  ]);
  function idOf(name: string, place: Place): string | undefined {
    const id = concepts.idOf(name);
    if (id !== undefined) return id;
    const senses = concepts.everySense(parseHeadword(name).lemma).map((sense) => sense.name);
    findings.error("unknown-concept", `unknown concept "${name}"${suggest(name, senses)}`, place);
    return undefined;
  }
  const scope = { concepts, kinds: [...new Set([ONGOING, ...WORDNET_TRAITS, ...kinds])], idOf };
  checkHierarchy(files, scope, findings);

  const latent = files.findLast(({ data }) => data.calculus)?.data.calculus?.latent;
  for (const { data, place } of files) {
    const expectAll = (names: string | string[] | undefined, ...path: string[]): void => {
      for (const name of tokens(names)) idOf(name, place(...path));
    };
    expectAll(data.everyday, "everyday");
    for (const [name, relations] of Object.entries(data.fillers ?? {}))
      expectAll([name, ...Object.values(relations).flat()], "fillers", name);
    for (const [name, relations] of Object.entries(data.cues ?? {})) {
      expectAll(name, "cues", name);
      for (const [relation, cues] of Object.entries(relations))
        for (const cue of tokens(cues)) findings.attempt(place("cues", name), () => cueOf(cue, relation, concepts));
    }
    for (const [group, members] of Object.entries(data.categories ?? {})) expectAll(members, "categories", group);
    for (const [verbClass, members] of Object.entries(data.aspect ?? {})) {
      if (latent)
        findings.expect("aspect class", verbClass, [...Object.keys(latent), ONGOING], place("aspect", verbClass));
      expectAll(members, "aspect", verbClass);
    }
  }
  return scope;
}
