// A network's plan as plain data, by the names of its places, products and periods.
import {
  arrivalOf,
  type Costs,
  type Decisions,
  type Network,
  type NetworkNames,
  type PlaceAmount,
  type Requirement,
  type Result,
  sitesInUse,
  subjectsOf,
  totalOfMeasure,
} from "../network";
import type { LimitRow, Parts } from "./networks";

const RARE_COSTS = ["partLoads", "minimumCharges", "measures", "substitutes"] as const;
type RareCost = (typeof RARE_COSTS)[number];

export interface NetworkPlan {
  status: "optimal" | "feasible";
  total: number;
  /** The kinds that only some rules have are left out where they are 0. */
  costs: Omit<Costs, RareCost> & Partial<Costs>;
  /** The longest time on a route in use, for the quickest plan. */
  longest?: number;
  /** It passed the exact proof that every flow gets. */
  proven: boolean;
  /** For a feasible plan, the total that no plan can beat, if one is known. */
  bound?: number;
  open: string[];
  shipments: (Parts & {
    from: string;
    to: string;
    mode?: string;
    amount: number;
    trucks?: number;
    price?: number;
    arrives?: string;
  })[];
  stock: (Parts & { place: string; amount: number })[];
  short: (Parts & { place: string; amount: number })[];
  /** The size of each open site that comes in several. */
  sizes?: Record<string, string>;
  /** What is made from components, and the demand that is met `using` a substitute. */
  conversions?: (Parts & { place: string; amount: number; using?: string })[];
  /** The total of each measure. */
  measures?: Record<string, number>;
}

export interface NamedRequirement extends LimitRow {
  rule: string;
}

export type NetworkSolution =
  | NetworkPlan
  | { status: "infeasible"; cause: "open"; least: number; most: number }
  | { status: "infeasible"; cause: "minimums"; places: string[]; products: string[]; periods: string[] }
  | { status: "infeasible"; cause: "rules"; clash: NamedRequirement[] }
  | { status: "unbounded" }
  | { status: "unfinished"; why: "time" | "scale" };

export function namedRequirement({ products, periods }: NetworkNames, { rule, limit }: Requirement): NamedRequirement {
  if (!limit) return { rule };
  const { bound, value, isShare: share, group, measure, within, product = -1, period = -1 } = limit;
  const row = {
    mode: group?.name,
    measure,
    within,
    product: products[product],
    period: periods[period],
    [bound === "least" ? "atLeast" : "atMost"]: value,
    share: share || undefined,
  };
  return { rule, ...Object.fromEntries(Object.entries(row).filter(([, field]) => field !== undefined)) };
}

export function measuresOf({ measures }: Network, plan: Decisions): NetworkPlan["measures"] {
  const totals = measures?.map((measure) => [measure.name, totalOfMeasure(measure, plan)]);
  return totals && Object.fromEntries(totals.filter(([, total]) => total !== undefined));
}

export function namedSolution(network: Network, names: NetworkNames, result: Result): NetworkSolution {
  const named = (list: keyof NetworkNames, indexes: number[]): string[] =>
    indexes.flatMap((index) => names[list][index] ?? []);
  if (result.status === "infeasible") {
    const { status } = result;
    if (result.cause === "open") return { status, cause: "open", least: result.least, most: result.most };
    if (result.cause === "rules")
      return { status, cause: "rules", clash: result.clash.map((one) => namedRequirement(names, one)) };
    const { places, products, periods } =
      result.cause === "flow" ? { ...result.cut, products: [0], periods: [0] } : result;
    return {
      status,
      cause: "minimums",
      places: named("places", places),
      products: named("products", products),
      periods: named("periods", periods),
    };
  }
  if (!("total" in result)) return result;
  const parts = (product: number, period: number): Parts => ({
    ...(names.products.length > 0 && { product: names.products[product] }),
    ...(names.periods.length > 0 && { period: names.periods[period] }),
  });
  const atPlace = ({ index, product, period, amount }: PlaceAmount): NetworkPlan["stock"][number] => ({
    place: names.places[index],
    ...parts(product, period),
    amount,
  });
  const { status, total, costs, longest, bound } = result;
  // Sites that cost nothing to open are no rule, but they are named all the same.
  const open =
    result.open.length > 0
      ? result.open
      : sitesInUse(network, result.shipments, [...subjectsOf(network.places.openingCost)]);
  return {
    status,
    total,
    proven: result.isProven,
    ...(status === "feasible" && Number.isFinite(bound) && { bound }),
    ...(longest !== undefined && { longest }),
    costs: Object.fromEntries(
      Object.entries(costs).filter(([kind, cost]) => cost !== 0 || !RARE_COSTS.includes(kind as RareCost)),
    ) as NetworkPlan["costs"],
    open: named("places", open),
    shipments: result.shipments.map(({ route, from, to, product, period, ...load }) => ({
      from: names.places[from],
      to: names.places[to],
      ...(names.modes[route] !== undefined && { mode: names.modes[route] }),
      ...parts(product, period),
      ...load,
      ...(network.routes.leadTime && { arrives: names.periods[arrivalOf(network, { route, product, period })] }),
    })),
    stock: result.stock.map(atPlace),
    short: result.short.map(atPlace),
    ...(result.built && {
      sizes: Object.fromEntries(result.built.map(({ place, name }) => [names.places[place], name])),
    }),
    ...(result.conversions && {
      conversions: result.conversions.map(({ using, ...one }) => ({
        ...atPlace(one),
        ...(using !== undefined && { using: names.products[using] }),
      })),
    }),
    ...(network.measures && { measures: measuresOf(network, result) }),
  };
}
