import { Cache, own, tokens } from "../../collections.ts";
import { parseHeadword } from "../../lexicon/concept-records.ts";
import type { AmrNode } from "./graph.ts";
import type { AmrTable } from "./table-schema.ts";

export interface FrameSense {
  headword: string;
  /** On the node while it has AMR's roles. If it holds, this sense is taken outright. */
  condition?: string;
  /** From ARG0 on. */
  slots: string[];
}

/** A row of the table: `SENSE, SENSE if CONDITION, SENSE if CONDITION => SLOTS; SLOTS`. */
export interface Frame {
  senses: FrameSense[];
  /** Those that need no condition, the usual one first. */
  plain: FrameSense[];
}

function parseRow(row: string): Frame {
  const [listed = "", slots] = row.split(";");
  const senses = listed.split(",").map((each): FrameSense => {
    const [sense = "", special = slots] = each.split("=>");
    const [headword = "", condition] = sense.trim().split(/\s+if\s+/);
    return { headword, condition, slots: tokens(special) };
  });
  return { senses, plain: senses.filter(({ condition }) => !condition) };
}

/** PropBank's rolesets as the table describes them. A row is read when it is first needed. */
export class Frames {
  private readonly rows: AmrTable["frames"];
  private readonly parsed = new Cache<Frame>();
  /** A rule may change the concept afterwards, and the choice then lapses. */
  private readonly choices = new WeakMap<AmrNode, FrameSense>();

  constructor(rows: AmrTable["frames"]) {
    this.rows = rows;
  }

  get(concept: string): Frame | undefined {
    const row = own(this.rows, concept);
    return row === undefined ? undefined : this.parsed.get(concept, () => parseRow(row));
  }

  /** A noun after a row's first sense names the frame's event: "charge" for `charge-05` is not the price. */
  nounOf(node: AmrNode): string | undefined {
    return this.get(node.concept)?.plain.find(
      ({ headword }, rank) => rank > 0 && parseHeadword(headword).category === "noun",
    )?.headword;
  }

  choose(node: AmrNode, sense: FrameSense): void {
    this.choices.set(node, sense);
  }

  /** The sense that was chosen for a node, else the usual one of its row. */
  senseOf(node: AmrNode): FrameSense | undefined {
    const [frame, choice] = [this.get(node.concept), this.choices.get(node)];
    return choice && frame?.senses.includes(choice) ? choice : frame?.plain[0];
  }
}
