import { hasOwnBounds, isUnlimited, netSupplyOf, type Place, usesAll } from "../../problem";
import { type Arc, Arcs } from "./arcs";
import { MaxFlow } from "./maxFlow";
import type { ResidualGraph } from "./residual";

/** What the total changes by for each unit, and for how many units. */
export interface Slope {
  change: number;
  /** Absent on a problem too large to work it out for every place. */
  units?: number;
  /** The stretch ends where supply and demand become equal, though the slope may happen to go on. */
  untilBalanced?: true;
  /** Each unit also leaves a unit more, or less, of the demand unmet. */
  unmet?: "more" | "less";
}

/** The effect of a unit more and a unit less of one amount. `null`: there is none to take, or no plan would exist. */
export interface Marginal {
  more: Slope | null;
  less: Slope | null;
}

/** More supply at `from` together with more demand at `to` lowers the total cost. */
export interface Bargain extends Slope {
  from: number;
  to: number;
}

const MOST_BARGAINS = 5;
const NONE: Marginal = { more: null, less: null };

type Amount = "supply" | "demand";

/** What follows when one amount changes so that a unit is over at its place, or missing there. */
interface Change {
  /** Where every plan uses all the amounts: how much of the difference this place may make up. */
  roomAt(place: Place): number;
  /** For how many units the same rules hold at most. `isIdle` says that the plan need not answer the change. */
  at(node: number, amount: Amount, limit: number, path: number): { enough: number; isIdle: boolean };
}

/** Only the side with the larger total may fall short. With equal totals the change itself decides which that is. */
function inTable(residual: ResidualGraph, over: boolean): Change {
  const { surplus } = residual;
  const loose = (surplus === 0 ? over : surplus > 0) ? "supply" : "demand";
  const towardsBalance = surplus !== 0 && surplus > 0 !== over;
  return {
    roomAt: (place) => place[loose] ?? 0,
    at: (node, amount, limit, path) => ({
      enough: Math.min(limit, towardsBalance ? Math.abs(surplus) : Infinity),
      // On the side that may fall short, an amount that goes unused costs nothing either way.
      isIdle:
        amount === loose &&
        (over === (amount === "supply") ? !residual.improves(path) : Math.abs(residual.unused[node]) === limit),
    }),
  };
}

/** A model's bound that stands at the amount moves with it. That forces the change on the plan, or only allows it. */
function inModel(residual: ResidualGraph, over: boolean): Change {
  const gapAt = (place: Place, toLeast: boolean): number =>
    toLeast ? netSupplyOf(place) - (place.least ?? -Infinity) : (place.most ?? Infinity) - netSupplyOf(place);
  return {
    roomAt: (place) => gapAt(place, over),
    at: (node, _, limit, path) => {
      const place = residual.flow.places[node];
      const isForced = gapAt(place, over) === 0;
      return {
        enough: Math.min(limit, (isForced && gapAt(place, !over)) || Infinity),
        isIdle: !isForced && !residual.improves(path),
      };
    },
  };
}

/** The unit that a change leaves over, or missing, is taken or given by the slack node, along the cheapest path. */
export function marginalsOf(residual: ResidualGraph, arcs: Arcs, withUnits: boolean): Record<Amount, Marginal[]> {
  const { slackNode, flow, potentials } = residual;
  const { places } = flow;
  const rules = places.some(hasOwnBounds) ? inModel : inTable;
  const slopesFor = (over: boolean): ((node: number, amount: Amount, limit: number) => Slope | null) => {
    const change = rules(residual, over);
    // Measured from the slack node, and so against the arcs when a unit is over.
    const base = over ? arcs.reversed() : arcs;
    const open = usesAll(flow) ? [...places.keys()].filter((node) => change.roomAt(places[node]) > 0) : [];
    const heights = open.map((node) => (over ? potentials[node] : -potentials[node]));
    const lowest = heights.reduce((a, b) => (a < b ? a : b), heights[0] ?? 0n);
    const opened = open.map((node, index): Arc => ({
      from: slackNode,
      to: node,
      cost: Number(heights[index] - lowest),
      room: change.roomAt(places[node]),
      route: ~node,
      sign: 1,
    }));
    const graph = opened.length > 0 ? new Arcs(base.nodes, [...base.all, ...opened]) : base;
    const distances = graph.distancesFrom(slackNode);
    const maxFlow = withUnits ? new MaxFlow(graph.cheapest(distances).reversed()) : undefined;
    return (node, amount, limit) => {
      if (limit === 0) return null;
      const path = over
        ? residual.priceOfPath(node, slackNode, distances[node], lowest)
        : residual.priceOfPath(slackNode, node, distances[node], lowest);
      const { enough, isIdle } = change.at(node, amount, limit, path);
      const ending = (slope: Slope): Slope =>
        slope.units === enough && enough < limit ? { ...slope, untilBalanced: true } : slope;
      if (isIdle) return ending({ change: 0, units: enough });
      if (!Number.isFinite(path)) return null;
      return ending({ change: path, units: maxFlow && maxFlow.throughput(node, slackNode, enough) });
    };
  };
  const over = slopesFor(true);
  const under = slopesFor(false);
  const of = (amount: Amount, more: typeof over, less: typeof over): Marginal[] =>
    places.map((place, node) => {
      const size = place[amount];
      return size === undefined || isUnlimited(place)
        ? NONE
        : { more: more(node, amount, Infinity), less: less(node, amount, size) };
    });
  return { supply: of("supply", over, under), demand: of("demand", under, over) };
}

/** The more-for-less paradox: each source's best pair, and of those the best few. */
export function bargainsOf(residual: ResidualGraph, arcs: Arcs): Bargain[] {
  const { places } = residual.flow;
  const destinations = [...places.keys()].filter((node) => places[node].demand);
  const pairs = [...places.keys()]
    .filter((node) => places[node].supply)
    .flatMap((from) => {
      const distances = arcs.distancesFrom(from);
      const changes = destinations.map((to) => ({
        from,
        to,
        change: residual.priceOfPath(from, to, distances[to]),
        distances,
      }));
      return changes
        .filter(({ change }) => change < 0)
        .sort((a, b) => a.change - b.change)
        .slice(0, 1);
    });
  return pairs
    .sort((a, b) => a.change - b.change)
    .slice(0, MOST_BARGAINS)
    .map(({ distances, ...pair }) => ({
      ...pair,
      units: new MaxFlow(arcs.cheapest(distances)).throughput(pair.from, pair.to, Infinity),
    }));
}
