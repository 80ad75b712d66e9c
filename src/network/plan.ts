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
import type { Link } from "./links";
import type { Carriage } from "./network";

export interface Consignment extends Load, Carriage {
  /** Trucks that several products share are counted with the first of them. */
  trucks?: number;
  /** For each unit, where a quantity break sets it. */
  price?: number;
}

export type PlaceAmount = Remainder & Required<Scope>;

/** An amount of a product that is made from its components, or whose demand is met `using` another. */
export type Conversion = PlaceAmount & { using?: number };

/** One of the sizes that a site comes in. */
export interface Size {
  place: number;
  name: string;
  /** The most that it sends in a period. */
  capacity: number;
  cost: number;
}

/** Without a `group` or a distance to be `within`, it is on all the routes. */
export interface Limit extends Scope {
  bound: "least" | "most";
  /** A share is from 0 to 1. */
  value: number;
  isShare?: boolean;
  /** Its routes, and those that a share is taken of. */
  group?: { name: string; routes: number[]; among: number[] };
  /** It is on the routes of at most this distance, among those that lead to a demand. */
  within?: number;
  /** The name of a measure. */
  measure?: string;
  link?: Link;
}

/** Something that a rule demands: all of it, or one of the limits. */
export interface Requirement {
  rule: string;
  limit?: Limit;
}

export interface Decisions {
  shipments: Consignment[];
  /** What is kept at the end of a period, for the next. */
  stock: PlaceAmount[];
  /** Demand that is not met. */
  short: PlaceAmount[];
  /** Of the sites. */
  open: number[];
  conversions?: Conversion[];
}

export const COST_KINDS = [
  "shipping",
  "trucks",
  "partLoads",
  "minimumCharges",
  "fixed",
  "measures",
  "handling",
  "substitutes",
  "opening",
  "holding",
  "shortage",
] as const;
export type Costs = Record<(typeof COST_KINDS)[number], number>;
export const NO_COSTS = Object.fromEntries(COST_KINDS.map((kind) => [kind, 0])) as Costs;

export interface Priced extends Decisions {
  total: number;
  costs: Costs;
  /** The longest time on a route in use, when the quickest plan is wanted. */
  longest?: number;
  built?: Size[];
}

/** It delivers as much of the demand as can be delivered, and then has the best total. */
export interface Plan extends Priced, Pick<FlowPlan, "kept"> {
  status: "optimal" | "feasible";
  /** No plan is better than this. */
  bound: number;
  /** The search ended of its own accord, as the bound is so near. */
  why?: "near";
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
 * - "rules": these cannot all be kept, though any one fewer can.
 * - "minimums": the minimums on the routes of these places cannot all be carried.
 */
export type NoPlan =
  | { status: "infeasible"; cause: "flow"; cut: Cut }
  | { status: "infeasible"; cause: "open"; wanted: number; least: number; most: number }
  | { status: "infeasible"; cause: "minimums"; places: number[]; products: number[]; periods: number[] }
  | { status: "infeasible"; cause: "rules"; clash: Requirement[] }
  | { status: "unbounded" }
  | { status: "unfinished"; why: "time" | "scale" };

export type Result = Plan | NoPlan;

/** A limit that a plan breaks. For a hub, "passes" has what it sends less what it receives. */
export type Breach = Scope & { amount: number; limit: number } & (
    | { kind: "sends" | "receives" | "passes" | "handles" | "split" | "forced" | "safetyStock"; place: number }
    | {
        kind: "negative" | "closed" | "capacity" | "minimum" | "minimumLoad" | "maxDistance" | "maxTime" | "leadTimes";
        route: number;
      }
    | { kind: "limit"; index: number }
    | { kind: "sites" }
  );

/** The demand that a plan does not meet. */
export function unmetOf({ short }: { short: { amount: number }[] }): number {
  return withoutCrumbs(sumOf(short.map(({ amount }) => amount)));
}
