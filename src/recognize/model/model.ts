import type { ModelPart, Obstacle } from "../../notices";
import type { Operation, Relation, Sense } from "../../problem";
import type { Area, Cell, Snapshot } from "../../workbook";
import type { Linear } from "../formulas";

/** `expression` stands in `relation` to 0. */
export interface Constraint {
  expression: Linear;
  relation: Relation;
  /** The cell that depends on the plan, and the cell that it is held against. */
  cell: Cell;
  limit?: Cell;
  /** Solver's dialog has it the other way round, with the limit on the left. */
  mirrored?: boolean;
  /** Its limit is a formula that was typed into Solver's dialog. */
  isTyped?: boolean;
}

/** A part of a model that could not be followed. */
export interface Gap {
  part: ModelPart;
  obstacle: Obstacle | "missing";
  cell?: Cell;
  culprit?: string;
}

/** Whether the model itself is at fault, and not our reading of it. */
export function isBroken({ obstacle }: Gap): boolean {
  return obstacle === "missing" || obstacle === "error" || obstacle === "circular";
}

/** A model as it stands on a sheet. Its first variables are the plan cells, by their place in `plan`. */
export interface Model {
  /** "saved" in Solver's names, "drawn" with totals and signs, or only "implied" by numbers beside the totals. */
  source: "saved" | "drawn" | "implied";
  plan: Cell[];
  objective?: { cell: Cell; expression: Linear };
  sense: Sense;
  constraints: Constraint[];
  /** Variables that Solver is told to keep whole, and to keep 0 or 1. */
  whole: Set<number>;
  binary: Set<number>;
  /** A limit that a yes-or-no cell turns on and off, where no Solver model says so. */
  switched?: Cell;
  gaps: Gap[];
  saved?: Saved;
}

/** What only a model that Solver saved can say. */
export interface Saved {
  sheet: string;
  /** The changing cells, in the ranges that the user chose. */
  areas: Area[];
  /** Cells with no lower limit of their own may not go below 0. */
  nonNegative: boolean;
  /** Solver is told to ignore its integer constraints. */
  ignoresWhole: boolean;
  /** Value Of: the objective is to be this, not the best. */
  target?: number;
  /** Their results are the variables after the plan cells. */
  operations: Operation[];
  /** The variables of each AllDifferent constraint. */
  different: number[][];
  /** Enough of the workbook to calculate the model again. */
  excerpt: () => Snapshot;
}

export const MOST_PLAN_CELLS = 40_000;
export const MOST_CONSTRAINTS = 100_000;

export const MIRRORED: Record<Relation, Relation> = { "<=": ">=", "=": "=", ">=": "<=" };

/** Whether the plan cells stand in one line, as those of a route list do. */
export function isPlanList({ plan }: Pick<Model, "plan">): boolean {
  return plan.every(({ column }) => column === plan[0].column) || plan.every(({ row }) => row === plan[0].row);
}
