import type { Notices } from "../messages";
import type { Problem, Sense } from "../solver";
import type { Area } from "../workbook";
import type { Links } from "./links";

/** What the user has typed or picked. Ranges are addresses; one that is absent or empty is looked for. */
export interface Choices {
  costs?: string;
  supply?: string;
  demand?: string;
  capacities?: string;
  minimums?: string;
  sense?: Sense;
}

export interface Request {
  /** The sheet to look at, and the one that addresses without a sheet name mean. */
  sheet: string;
  selection?: Area;
  choices?: Choices;
}

/** Where the numbers stand. Supply and demand are each one row or one column. */
export interface Origin {
  costs: Area;
  supply: Area;
  demand: Area;
  capacities?: Area;
  minimums?: Area;
  /** The sheet has its sources in columns, so the price from i to j is in row j and column i. */
  transposed: boolean;
}

/** A problem as it stands on a sheet. */
export interface Table {
  /** Its matrices are row-major Float64Arrays with a row for each source. */
  problem: Problem & { supply: number[]; demand: number[]; costs: Float64Array; sense: Sense };
  /** The user's labels, or A1, A2… and B1, B2… where there are none. */
  sources: string[];
  destinations: string[];
  origin: Origin;
  links: Links;
  /** The number formats of the input, where they are not General. */
  formats: { price?: string; amount?: string };
  /** What stands in the cells that hold no plain number (text, a mark or nothing), by their full address. */
  typed: Map<string, string>;
}

/** Something to tell the user, as data. `src/messages` has the sentence for each kind. */
export type Notice = {
  [Kind in keyof Notices]: { kind: Kind; cells: Area[]; facts: Omit<Parameters<Notices[Kind]>[0], "cells"> };
}[keyof Notices];

export type Reading =
  | { status: "found"; table: Table; warnings: Notice[] }
  | { status: "unclear"; candidates: Origin[]; notice: Notice }
  | { status: "invalid"; notice: Notice; origin?: Origin };

/** Thrown while reading to give up with a notice. `recognize` turns it into a value. */
export class Refusal extends Error {
  constructor(readonly notice: Notice) {
    super(notice.kind);
  }
}

export function notice<Kind extends keyof Notices>(
  kind: Kind,
  cells: Area[],
  facts: Omit<Parameters<Notices[Kind]>[0], "cells">,
): Notice {
  return { kind, cells, facts } as Notice;
}
