import { closest, distance } from "fastest-levenshtein";

/** Where in the input, or in a data file, a fault lies. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
  /** A JSON pointer into the document. */
  pointer?: string;
}

/** The text may be wrong or incomplete. */
export interface Warning {
  code: string;
  message: string;
  /** The id of the node concerned. */
  node?: string;
}

/** A fault in the input, the options or a data file. The message starts with the place. */
export class MadoError extends Error {
  override readonly name = "MadoError";
  readonly code: string;
  /** The message without the place. */
  readonly reason: string;
  readonly place: Place;

  constructor(code: string, reason: string, place: Place = {}) {
    const position = [place.file, place.line, place.column].filter((part) => part !== undefined).join(":");
    const where = [place.file === undefined && position ? `line ${position}` : position, place.pointer];
    super([where.filter(Boolean).join(" "), reason].filter(Boolean).join(": "));
    this.code = code;
    this.reason = reason;
    this.place = place;
  }

  /** The same fault, with what an outer reader knows of its place. */
  at(place: Place): MadoError {
    return new MadoError(this.code, this.reason, { ...place, ...this.place });
  }
}

/** Runs `work`, and adds `place` to a fault that it reports. */
export function located<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof MadoError ? error.at(place) : error;
  }
}

/** The end of a message about an unknown name: the nearest valid one. */
export function suggest(name: string, valid: readonly string[]): string {
  if (valid.length === 0) return "";
  const given = name.slice(0, 60).toLowerCase();
  const nearest = closest(given, valid);
  return distance(given, nearest) <= Math.max(2, given.length / 2)
    ? `; did you mean "${nearest}"?`
    : `; the nearest is "${nearest}"`;
}
