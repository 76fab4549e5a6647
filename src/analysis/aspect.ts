// The aspect calculus of Nakazono, Furuse and Nomura, run from the verb outwards through its endings.

import { own } from "../collections.ts";
import type { AspectCalculus } from "../lexicon/concept-records.ts";
import type { AspectMachine } from "../prepare/aspect-machine.ts";
import type { Phrase } from "./phrase.ts";

interface Reading {
  steps: string[];
  aspect: string;
}

function classOf({ choice, features }: Phrase): string {
  if (choice && choice.sense.concept.category !== "verb") return "state";
  // 着ている is the result of its word, and the progress of its concept.
  const ofWord = features.has("shifted") ? undefined : choice?.features.aspect;
  return typeof ofWord === "string" ? ofWord : (choice?.sense.concept.aspect ?? "activity");
}

/** Sets a phrase's readings: every sequence of steps that the machine allows and no adverb rules out. */
export function readAspect(phrase: Phrase, machine: AspectMachine, calculus: AspectCalculus): void {
  if (phrase.steps.length === 0) return;
  const verbClass = classOf(phrase);
  let readings: Reading[] = [{ steps: [], aspect: own(calculus.latent, verbClass) ?? "continuing" }];
  for (const choices of phrase.steps) {
    const reached = readings.flatMap(({ steps, aspect }) =>
      choices.flatMap((step) => {
        const next = machine.next(aspect, step);
        return next === undefined || steps.includes(step) ? [] : [{ steps: [...steps, step], aspect: next }];
      }),
    );
    if (reached.length > 0) readings = reached;
    else {
      const after = readings[0]?.steps.at(-1);
      const cause = `"${choices[0]}" cannot follow ${after ? `"${after}"` : `a verb of the class "${verbClass}"`}`;
      phrase.warnings.push({
        code: "impossible-aspect",
        message: `"${phrase.text}" is no sentence: ${cause}, and is left out`,
      });
    }
  }
  const wanted = phrase.dependents.flatMap(
    ({ choice }) => own(calculus.adverbs, choice?.sense.lemma ?? "")?.step ?? [],
  );
  const agreeing = readings.filter(({ steps }) => wanted.includes(steps.at(-1) ?? ""));
  phrase.readings = (agreeing.length > 0 ? agreeing : readings).map(({ steps }) => steps);
  if (phrase.readings.length < 2 || !phrase.features.has("open-aspect")) return;
  const [first, ...others] = phrase.readings.map((steps) => `"${steps.join(" ")}"`);
  const message = `"${phrase.text}" may be ${first} or ${others.join(" or ")}; the first is taken`;
  phrase.warnings.push({ code: "ambiguous-aspect", message });
}
