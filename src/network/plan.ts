// What is decided for a network, and what may be said of it.
import {
  type Cut,
  type ExactPotentials,
  type FlowPlan,
  type Load,
  type Remainder,
  sumOf,
  withoutCrumbs,
} from "../problem";
import type { Scope } from "./facts";
import type { Carriage } from "./network";

export interface Consignment extends Load, Carriage {
  /** Trucks that several products share are counted with the first of them. */
  trucks?: number;
}

export type PlaceAmount = Remainder & Required<Scope>;

export interface Decisions {
  shipments: Consignment[];
  /** What is kept at the end of a period, for the next. */
  stock: PlaceAmount[];
  /** Demand that is not met. */
  short: PlaceAmount[];
  /** Of the sites. */
  open: number[];
}

export const COST_KINDS = ["shipping", "trucks", "fixed", "handling", "opening", "holding", "shortage"] as const;
export type Costs = Record<(typeof COST_KINDS)[number], number>;
export const NO_COSTS = Object.fromEntries(COST_KINDS.map((kind) => [kind, 0])) as Costs;

export interface Priced extends Decisions {
  total: number;
  costs: Costs;
  /** The longest time on a route in use, when the quickest plan is wanted. */
  longest?: number;
}

/** It delivers as much of the demand as can be delivered, and then has the best total. */
export interface Plan extends Priced, Pick<FlowPlan, "kept"> {
  status: "optimal" | "feasible";
  /** No plan is better than this. */
  bound: number;
  /** An exact check has passed, as only a flow can have. */
  isProven: boolean;
  /** That check's potentials, by place, where the network is its own flow. */
  certificate?: ExactPotentials;
  /** Otherwise, the S_ij of the unused routes that come nearest to being used. */
  unused?: (Carriage & { criterion: number })[];
  /** Why a plain network cannot ship the smaller of its two totals. */
  cut?: Cut;
}

/**
 * - "flow": the bounds of a plain network cannot be met.
 * - "open": the number of sites to open is not between `least` and `most`.
 * - "minimums": the minimums on the routes of these places cannot all be carried.
 */
export type NoPlan =
  | { status: "infeasible"; cause: "flow"; cut: Cut }
  | { status: "infeasible"; cause: "open"; wanted: number; least: number; most: number }
  | { status: "infeasible"; cause: "minimums"; places: number[]; products: number[]; periods: number[] }
  | { status: "unbounded" }
  | { status: "unfinished"; why: "time" | "scale" };

export type Result = Plan | NoPlan;

/** A limit that a plan breaks. For a hub, "passes" has what it sends less what it receives. */
export type Breach = Scope & { amount: number; limit: number } & (
    | { kind: "sends" | "receives" | "passes" | "handles" | "split" | "forced"; place: number }
    | { kind: "negative" | "closed" | "capacity" | "minimum" | "minimumLoad"; route: number }
    | { kind: "sites" }
  );

/** The demand that a plan does not meet. */
export function unmetOf({ short }: { short: { amount: number }[] }): number {
  return withoutCrumbs(sumOf(short.map(({ amount }) => amount)));
}
