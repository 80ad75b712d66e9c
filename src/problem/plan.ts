// What follows from the amounts on a flow's routes, whoever chose them.
import { decimalPlaces, fromUnits, minus, mostDecimals, plus, sumOf, times, toWhole, type Whole } from "./decimal";
import { endsOf, netSupplyOf, type Flow, usesAll } from "./flow";
import type { Cut, Load, FlowPlan, Remainder } from "./result";

/** The amount on every route. */
export function amountsOf({ costs }: Flow, { shipments }: Pick<FlowPlan, "shipments">): number[] {
  const amounts = new Array<number>(costs.length).fill(0);
  for (const { route, amount } of shipments) amounts[route] = amount;
  return amounts;
}

/** The routes whose amount is not 0. */
export function loadsOf(flow: Flow, amounts: readonly number[]): Load[] {
  const loads: Load[] = [];
  amounts.forEach((amount, route) => amount !== 0 && loads.push({ route, ...endsOf(flow, route), amount }));
  return loads;
}

/** Exactly, and rounded once at the end. Closed routes count for nothing. */
export function totalOf({ costs, fixedCost = 0 }: Flow, loads: Load[]): number {
  let [amountDecimals, costDecimals] = [0, 0];
  for (const { route, amount } of loads) {
    if (costs[route] === Infinity) continue;
    amountDecimals = Math.max(amountDecimals, decimalPlaces(amount));
    costDecimals = Math.max(costDecimals, decimalPlaces(costs[route]));
  }
  let units: Whole = 0;
  for (const { route, amount } of loads)
    if (costs[route] < Infinity)
      units = plus(units, times(toWhole(amount, amountDecimals), toWhole(costs[route], costDecimals)));
  const total = fromUnits(units, amountDecimals + costDecimals);
  if (!Number.isFinite(total)) throw new RangeError("The total is beyond the largest number. Use larger units.");
  return sumOf([total, fixedCost]);
}

/** For each place. `net` is what it sends less what it receives. */
export function throughputsOf({ places }: Flow, loads: Load[]): Record<"sent" | "received" | "net", number[]> {
  const decimals = mostDecimals(loads.map(({ amount }) => amount));
  const sent = places.map((): Whole => 0);
  const received = sent.slice();
  for (const { from, to, amount } of loads) {
    const units = toWhole(amount, decimals);
    sent[from] = plus(sent[from], units);
    received[to] = plus(received[to], units);
  }
  return {
    sent: sent.map((units) => fromUnits(units, decimals)),
    received: received.map((units) => fromUnits(units, decimals)),
    net: sent.map((units, place) => fromUnits(minus(units, received[place]), decimals)),
  };
}

/** What each place keeps (above 0) or lacks (below), without the crumbs that rounded input leaves. */
export function unusedOf(flow: Flow, loads: Load[]): number[] {
  const { net } = throughputsOf(flow, loads);
  return flow.places.map((place, index) => {
    const given = netSupplyOf(place);
    const rest = given === net[index] ? 0 : sumOf([given, -net[index]]);
    return Math.abs(rest) >= 1e-6 || Math.abs(rest) > 1e-14 * Math.abs(given) ? rest : 0;
  });
}

export function remaindersOf(flow: Flow, loads: Load[]): Pick<FlowPlan, "kept" | "short"> {
  const kept: Remainder[] = [];
  const short: Remainder[] = [];
  unusedOf(flow, loads).forEach((rest, index) => {
    const { supply, demand } = flow.places[index];
    if (rest > 0 && supply) kept.push({ index, amount: rest });
    if (rest < 0 && demand) short.push({ index, amount: -rest });
  });
  return { kept, short };
}

/** The plan of these loads, which meet the flow's limits. */
export function planOf(flow: Flow, shipments: Load[]): FlowPlan {
  const remainders = usesAll(flow) ? { kept: [], short: [] } : remaindersOf(flow, shipments);
  return { total: totalOf(flow, shipments), shipments, ...remainders };
}

/** The places of a cut that have something to send, and those that ask for something. */
export function partiesTo(flow: Flow, { kind, places }: Cut): Record<"sources" | "destinations", number[]> {
  if (kind === "route") return { sources: [places[0]], destinations: [places[1]] };
  const having = (own: "supply" | "demand", other: "supply" | "demand"): number[] =>
    places.filter((index) => {
      const place = flow.places[index];
      return place[own] || (place[own] === 0 && place[other] === undefined);
    });
  return { sources: having("supply", "demand"), destinations: having("demand", "supply") };
}
