import type { Whole } from "./decimal";
import type { Route } from "./flow";

export interface Shipment extends Route {
  amount: number;
}

/** What one route of a flow carries. Its ends are places. */
export interface Load extends Shipment {
  route: number;
}

/** An amount at one place. */
export interface Remainder {
  index: number;
  amount: number;
}

export interface FlowPlan {
  total: number;
  /** The routes that carry something, in their order. */
  shipments: Load[];
  /** Places that keep stock. */
  kept: Remainder[];
  /** Places that go short. */
  short: Remainder[];
}

/** For each place, in steps of 10^-decimals. A route's S is its cost + the potential of `from` − that of `to`. */
export interface ExactPotentials {
  units: Whole[];
  decimals: number;
}

export interface Optimum extends FlowPlan {
  status: "optimal";
  /** What proves the plan. A potential is 0 where the place's outflow could go both up and down. */
  certificate: ExactPotentials;
}

/** Why no plan exists: the bounds of a group of places cannot all be met, as `need` is more than `available`. */
export interface Cut {
  /**
   * - "demand": the group needs more than can reach it.
   * - "supply": the group must send more than can leave it.
   * - "route": the minimum of `route` is more than it can carry. The group is its two ends.
   */
  kind: "demand" | "supply" | "route";
  places: number[];
  route?: number;
  need: number;
  available: number;
  /** The part of `need` that comes from route minimums. */
  minimums: number;
  /** The part of `available` that comes from full routes to or from other places. */
  capacities: number;
}

/** "unbounded": sending ever more, round a circle of routes or between unlimited places, always improves the total. */
export type NoOptimum = { status: "infeasible"; cut: Cut } | { status: "unbounded" };

export type FlowResult = Optimum | NoOptimum;

/** What one more unit of something does to the total, and how far its figure can move before that changes. */
export interface Ranged {
  worth: number;
  increase: number;
  decrease: number;
}

/** A plan that meets a linear model's limits. It is "optimal" once no gap is left between it and `bound`. */
export interface ModelPlan {
  status: "optimal" | "feasible";
  total: number;
  /** By variable. */
  amounts: number[];
  /** No plan is better than this. It is infinite until the search has found one. */
  bound: number;
  /** Present when a plan is only "feasible" because the numbers differ too much in size, and not for want of time. */
  why?: "scale";
  /** Reduced costs with the ranges of the costs, and shadow prices with those of the limits. Not with whole numbers. */
  sensitivity?: Record<"variables" | "rows", Ranged[]>;
  /** The same worths for a smooth model, which has no ranges: its reduced gradients and Lagrange multipliers. */
  gradients?: Record<"variables" | "rows", number[]>;
  /** Of a search that has no bound: from how many starts it set out, and how many of them led to this total. */
  starts?: { tried: number; agreed: number };
}

/**
 * - "infeasible": the rows of `clash` cannot all be met. With `onlyWhole`, fractions could meet them.
 * - "unbounded": `variable` can run away, and the total with it.
 * - "unfinished": time ran out before any plan was found, or the numbers differ too much in size for a sure one.
 */
export type NoModelPlan =
  | { status: "infeasible"; clash: number[]; onlyWhole: boolean }
  | { status: "unbounded"; variable: number }
  | { status: "unfinished"; why: "time" | "scale" };

export type ModelResult = ModelPlan | NoModelPlan;

/** A "search" with no bound may just find no plan, and a model may be past the "size" that it takes. */
export type SheetResult = ModelResult | { status: "unfinished"; why: "search" | "size" };
