import type { Route, Sense, Shipment } from "../problem";

/** These improve a start plan loop by loop, and differ in how they find the cell to bring in. */
export const LOOP_METHODS = ["contour", "stepping-stone", "modi"] as const;
export const METHODS = [...LOOP_METHODS, "hungarian"] as const;
export const STARTS = ["north-west", "least-cost", "vogel"] as const;
export const RULES = ["dearest-first", "most-negative"] as const;

export type LoopMethod = (typeof LOOP_METHODS)[number];
export type Method = (typeof METHODS)[number];
export type Start = (typeof STARTS)[number];
export type Rule = (typeof RULES)[number];

export const USUAL_RULE: Record<LoopMethod, Rule> = {
  contour: "dearest-first",
  "stepping-stone": "most-negative",
  modi: "most-negative",
};

/** m × M + rest, where M is the price of a closed route: larger than any number. Maximising, that price is −M. */
export interface Figure {
  m: number;
  rest: number;
}

/** The problem as the method sees it, made to balance by a dummy last row or column whose prices are 0. */
export interface BalancedTable {
  supply: number[];
  demand: number[];
  prices: Figure[][];
  dummy?: "source" | "destination";
  sense: Sense;
  fixedCost?: number;
}

/** One cell of the start plan. Its step number is its place in the list, from 1. */
export interface Fill extends Shipment {
  /** The amount is the smaller of these two. */
  supplyLeft: number;
  demandLeft: number;
  /** An explicit zero, added at the end to bring the basic cells to m + n − 1. */
  completes?: true;
  /** Cells with the same price, and what decided against them. */
  tie?: { rivals: Route[]; by: "amount" | "order" };
  /** Vogel's penalties: null for a line that is closed or has one open cell. */
  penalties?: { rows: (Figure | null)[]; columns: (Figure | null)[] };
  /** The line that Vogel chose and, when others had the same penalty, what decided for it. */
  line?: { side: "row" | "column"; index: number; tie?: "price" | "order" };
}

export interface Corner extends Shipment {
  sign: 1 | -1;
  price: Figure;
}

/** The closed path of an empty cell through basic ones, and what using it would do. */
export interface Contour {
  /** The first is the empty cell. The path leaves it along its row. */
  corners: Corner[];
  /** S_ij: the signed sum of the prices. */
  criterion: Figure;
  /** Whether each unit sent round makes the plan better, the same or worse. */
  effect: "better" | "same" | "worse";
  /** The smallest amount on a minus corner. */
  shift: number;
  /** criterion × shift. */
  change: Figure;
  /** The minus corners that the shift empties, dearest first. */
  emptied: Route[];
}

/** A basic plan, with all that the extended table shows of it. */
export interface Tableau {
  /** The m + n − 1 basic cells in reading order, explicit zeros included. */
  basis: Shipment[];
  cost: Figure;
  /** From the contours; null on basic cells. */
  criteria: (Figure | null)[][];
  /** U is 0 on the first row for MODI, and otherwise on the row that has the most basic cells. */
  u: Figure[];
  v: Figure[];
  /** For MODI, in the order in which they are solved. */
  equations?: Equation[];
}

/** u + v = price on a basic cell. One of the two is known by then, and it gives the other. */
export interface Equation extends Route {
  gives: "u" | "v";
}

/** One improvement. `pivots[k]` leads from `tableaus[k]` to `tableaus[k + 1]`. */
export interface Pivot {
  entering: Route;
  leaving: Route;
  contour: Contour;
  /**
   * "full-scan": dearest-first found nothing, so all cells were searched.
   * "no-cycling": the rule was about to repeat a basis, so the first helpful cell is taken until the cost moves.
   * "chosen": the user's own choice.
   */
  reason: Rule | "full-scan" | "no-cycling" | "chosen";
  /** The dear basic cell whose row and column dearest-first searched. */
  dear?: Route;
  /** Other cells that the rule liked just as much. Reading order decided. */
  rivals: Route[];
  /** The cost after 1, 2, 3… units: all the way for a small shift, and the first three otherwise. */
  byUnit: Figure[];
  /** The cost afterwards; infinite while a closed route is in use. */
  total: number;
  /** The earlier tableau that has the same basis as the one this leads to. */
  returnsTo?: number;
}

/** A loop of used cells in a user's plan, broken by a shift in the direction that does no harm. */
export interface Unwinding {
  /** The used cells before the shift. */
  cells: Shipment[];
  corners: Corner[];
  criterion: Figure;
  shift: number;
  /** The cost afterwards. */
  cost: Figure;
}

export interface Trace {
  /** "infeasible": the best plan still uses a closed route. */
  status: "optimal" | "infeasible";
  method: LoopMethod;
  /** Absent when the steps start from a plan of the user's. */
  start?: Start;
  rule: Rule;
  table: BalancedTable;
  /** How the start was built. From a user's plan, only the explicit zeros that it lacked. */
  fills: Fill[];
  unwindings: Unwinding[];
  tableaus: Tableau[];
  pivots: Pivot[];
  /** Both are infinite while a closed route is in use. */
  startTotal: number;
  total: number;
}

export interface NotCovered {
  status: "not-covered";
  reason: "too-large" | "route-limits";
}

export interface TraceOptions {
  /** "contour" unless given. */
  method?: LoopMethod;
  /** "least-cost" unless given. */
  start?: Start;
  /** Unless given, "dearest-first" for the contour method and "most-negative" for the others. */
  rule?: Rule;
  /** A plan that meets the limits, as rows without a dummy, to start from instead. */
  plan?: number[][];
  /** The cells of that plan that ship nothing, but count as used. One that closes a loop is passed over. */
  zeros?: Route[];
  /** The user's own pivots, by step. The rule takes the steps that are left out. */
  choices?: ({ entering: Route; leaving?: Route } | undefined)[];
}
