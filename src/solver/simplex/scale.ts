import { type FlowGraph, slackNodeOf } from "../graph";
import type { Engine } from "./engine";
import { surveyOf } from "./survey";

/** How to turn a graph's prices, or its amounts, into whole numbers that doubles add without rounding. */
export interface Scale {
  factor: number;
  /** The factor as a power of ten, when no digit is lost by it. */
  places?: number;
  /** The largest size that is kept, before scaling. A larger price is cut to it, and a larger capacity is no limit. */
  ceiling: number;
}

/** Whole numbers up to this leave doubles three spare bits. */
const SAFE = 2 ** 50;

function scaleWithin(limit: number, size: number, places: number, ceiling: number): Scale {
  const factor = Number(`1e${places}`);
  if (size * factor <= limit) return { factor, places, ceiling };
  return { factor: 2 ** Math.min(1000, Math.floor(Math.log2(limit / size))), places: undefined, ceiling };
}

export function priceScaleOf(engine: Engine, graph: FlowGraph): Scale {
  // A reduced cost adds up two potentials, each of them a penalty and a path through every node.
  const limit = SAFE / (5 * (slackNodeOf(graph) + 1));
  const { largest, places } = surveyOf(engine, graph.costs, undefined, true);
  const scale = scaleWithin(limit, largest, places, largest);
  if (scale.places !== undefined) return scale;
  // A few huge prices must not round all the others to nothing.
  const ceiling = Math.min(largest, 1e7 * typicalLowPrice(graph));
  return scaleWithin(limit, ceiling, Infinity, ceiling);
}

/** The median, over the nodes, of the smallest price other than 0 on a route out. */
function typicalLowPrice({ first, costs }: FlowGraph): number {
  const lows = Float64Array.from(first.subarray(1), (end, tail) =>
    costs
      .subarray(first[tail], end)
      .reduce((low, cost) => (cost === 0 ? low : Math.min(low, Math.abs(cost))), Infinity),
  );
  const sorted = lows.filter(Number.isFinite).sort();
  return sorted[sorted.length >> 1];
}

export function amountScaleOf(engine: Engine, graph: FlowGraph): Scale {
  const { least, most, dense, minimums = new Float64Array(), capacities = new Float64Array() } = graph;
  const fixed = total(least) + total(most) + 2 * total(minimums);
  // No route of a table can carry more than there is. Elsewhere goods can go round, so any capacity may bind.
  const ceiling = dense ? fixed : Math.max(fixed, SAFE);
  const dropsDigits = !dense && surveyOf(engine, capacities).largest > ceiling;
  const surveys = [
    surveyOf(engine, least),
    surveyOf(engine, most),
    surveyOf(engine, minimums),
    surveyOf(engine, capacities, ceiling),
  ];
  const places = dropsDigits ? Infinity : Math.max(...surveys.map((one) => one.places));
  return scaleWithin(SAFE, fixed + (dense ? 0 : total(capacities, ceiling)), places, ceiling);
}

function total(values: Float64Array, ceiling: number = Number.MAX_VALUE): number {
  let sum = 0;
  for (let index = 0, { length } = values; index < length; index++)
    if (Math.abs(values[index]) <= ceiling) sum += Math.abs(values[index]);
  return sum;
}
