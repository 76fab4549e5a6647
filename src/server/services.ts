import { asList, Cache } from "../collections.ts";
import type { Languages } from "../engine/language.ts";
import type { Place } from "../errors.ts";
import { FileData } from "../platform/file-data.ts";
import { dataFolders, fileStamp } from "../platform/file-stamp.ts";
import { type DataOptions, loadLanguages } from "../platform/load.ts";
import { readerContext } from "../platform/reader-context.ts";
import type { ReaderContext } from "../readers/reader.ts";
import type { Translator } from "../translator.ts";
import { ruleSources } from "../workbench/rule-source.ts";

/** The only files that the server reads are those that these name, and they are fixed when it starts. */
export interface ServiceOptions extends DataOptions {
  glossary?: string;
  patterns?: string[];
}

/** The data that requests are answered from. */
export class Services {
  readonly data: FileData;
  readonly languages: Languages;
  private readonly options: ServiceOptions;
  private readonly contexts = new Cache<ReaderContext>();
  private sourceOf: ReturnType<typeof ruleSources> | undefined;
  private loadedTranslator: Promise<Translator> | undefined;

  constructor(options: ServiceOptions) {
    this.options = options;
    this.data = new FileData(options.packs);
    this.languages = loadLanguages(options, this.data);
  }

  context(dialect: string | undefined): ReaderContext {
    return this.contexts.get(dialect ?? "", () => readerContext(this.data, this.languages, dialect));
  }

  translator(): Promise<Translator> {
    this.loadedTranslator ??= import("../translator.ts").then(({ createTranslator }) =>
      createTranslator({ ...this.options, from: "ja", to: "en" }),
    );
    return this.loadedTranslator;
  }

  readonly ruleSource = (place: Place): string | undefined => {
    this.sourceOf ??= ruleSources(this.data.sources(["rules"], "").layers().flat());
    return this.sourceOf(place);
  };
}

const RECHECK_MS = 500;

/** Gives the services, opened afresh after a data file has been edited. */
export function liveServices(options: ServiceOptions): () => Services {
  let services = new Services(options);
  const watched = [...dataFolders(services.data.roots), ...asList(options.glossary), ...asList(options.patterns)];
  let [stamp, checkedAt] = [fileStamp(watched), performance.now()];
  return () => {
    if (performance.now() - checkedAt < RECHECK_MS) return services;
    const current = fileStamp(watched);
    if (current !== stamp) services = new Services(options);
    [stamp, checkedAt] = [current, performance.now()];
    return services;
  };
}
