import type { Warning } from "../errors.ts";
import { Cooccurrence } from "../lexicon/cooccurrence.ts";
import type { NetworkDocument } from "../network/document.ts";
import { AspectMachine } from "../prepare/aspect-machine.ts";
import type { ReaderContext } from "../readers/reader.ts";
import { readAspect } from "./aspect.ts";
import { parse } from "./dependencies.ts";
import { DocumentWriter } from "./document.ts";
import { applyAll, compileGrammar, inTable } from "./grammar.ts";
import { HeadFinder } from "./heads.ts";
import { joinIdioms } from "./idioms.ts";
import { bottomUp, topOf } from "./moves.ts";
import type { Phrase } from "./phrase.ts";
import { chain, toPhrases } from "./phrases.ts";
import { Quantities } from "./quantities.ts";
import { parseWithRecovery } from "./recovery.ts";
import { Interpreter } from "./relations.ts";
import { Affinity } from "./senses.ts";
import { bracketsOf, type Piece, toPieces, toSentences } from "./sentences.ts";
import type { AnalysisTable } from "./table.ts";
import { normaliseJapanese, type Tokenize } from "./tokens.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A longer sentence is cut into several, which keeps the network within the depth that generation accepts. */
const MOST_PHRASES = 80;

export interface AnalysisOptions {
  /** Whether a sentence that will not parse gets temporary nodes and undefined arcs. On by default. */
  recovery?: boolean;
}

export interface Analysis {
  /** Missing when the text holds no word, or will not parse and recovery is off. */
  document?: NetworkDocument;
  warnings: Warning[];
  /** By node, the readings of an aspect that the sentence leaves open. The document has the first. */
  aspects?: Record<string, string[][]>;
}

export interface Analyser {
  /** Takes one or more sentences, or a bare phrase. */
  analyse(text: string, options?: AnalysisOptions): Analysis;
}

/** What one call of `analyse` has met so far. */
interface Run {
  recovery: boolean;
  failed: boolean;
  warnings: Warning[];
}

export function createAnalyser(tokenize: Tokenize, context: ReaderContext): Analyser {
  const { concepts } = context.languages;
  const lexicon = context.languages.lexicon("ja");
  const grammar = compileGrammar(context.table<AnalysisTable>("ja"), concepts);
  const vocabulary = new Vocabulary(lexicon, grammar);
  const heads = new HeadFinder(grammar, vocabulary, new Quantities(grammar, vocabulary, lexicon.group("counter")));
  const interpreter = new Interpreter(grammar, new Affinity(grammar, new Cooccurrence(lexicon)));
  const brackets = bracketsOf(grammar.table);
  const machine = new AspectMachine(concepts.calculus);

  /** From the main predicate down, since a clause takes its subject and tense from the one above. */
  function mark(phrase: Phrase): void {
    for (const [key, value] of Object.entries(phrase.same ? {} : (phrase.choice?.features ?? {}))) {
      const effect = value === true ? key : `${key}=${value}`;
      if (key.startsWith("+")) inTable("words", effect, () => grammar.effects.of(effect))(phrase);
    }
    applyAll(grammar.rules.marks, phrase);
    readAspect(phrase, machine, concepts.calculus);
    for (const dependent of [...phrase.dependents]) if (!dependent.features.has("implied")) mark(dependent);
    // A word such as この has said all that it means by an attribute of its head.
    if (phrase.features.has("spent")) phrase.leave();
  }

  function analyseSentence(phrases: Phrase[], earlier: Phrase | undefined, run: Run): Phrase[] {
    const main = phrases.at(-1) as Phrase;
    chain(phrases);
    if (run.recovery) parseWithRecovery(phrases, grammar);
    const stuck = run.recovery ? undefined : parse(phrases, grammar);
    if (stuck) {
      run.failed = true;
      run.warnings.push({ code: "no-parse", message: `"${stuck.text}" depends on nothing that the rules allow` });
      return [];
    }
    joinIdioms(main, grammar, vocabulary);
    interpreter.interpret(main);
    for (const phrase of bottomUp(main)) applyAll(grammar.rules.reshapes, phrase);
    const top = topOf(main);
    top.earlier = earlier;
    mark(top);
    return [top];
  }

  function analysePieces(pieces: Piece[], run: Run): Phrase[] {
    const analyseInner = (inner: Piece[]): Phrase | undefined => {
      const sentences = analysePieces(inner, run);
      const last = sentences.pop();
      for (const sentence of sentences) last?.imply("member", sentence).features.set("joint", "juxtapose");
      return last;
    };
    const mains: Phrase[] = [];
    for (const sentence of toSentences(pieces)) {
      const phrases = toPhrases(sentence, { grammar, vocabulary, heads, analyseInner, warnings: run.warnings });
      if (phrases.length > MOST_PHRASES) {
        run.warnings.push({
          code: "long-sentence",
          message: `a sentence of over ${MOST_PHRASES} phrases is cut into several`,
        });
      }
      while (phrases.length > 0) mains.push(...analyseSentence(phrases.splice(0, MOST_PHRASES), mains.at(-1), run));
    }
    return mains;
  }

  return {
    analyse(text, { recovery = true } = {}) {
      const run: Run = { recovery, failed: false, warnings: [] };
      const sentences = analysePieces(toPieces(tokenize(normaliseJapanese(text)), brackets), run);
      if (run.failed || sentences.length === 0) return { warnings: run.warnings };
      const writer = new DocumentWriter();
      const document = writer.document(sentences);
      return { document, warnings: [...run.warnings, ...writer.warnings], aspects: writer.aspects };
    },
  };
}
