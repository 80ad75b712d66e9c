import {
  type GridFlow,
  isBalanced,
  netSupplyOf,
  type Place,
  type Relation,
  relationOf,
  sidesOf,
  sumOf,
  usesAll,
} from "../../problem";
import { literal, NOISE, nowhere } from "../page/formulas";
import type { Locate } from "../page/page";
import type { Solved } from "../plan/solved";

/** The names that a side's patches have on the page, and what divides an array's entries to run along them. */
interface Side {
  moved: string;
  limit: "supply" | "demand";
  left: "kept" | "short";
  potential: string;
  separator: string;
}

const SOURCES: Side = { moved: "shipped", limit: "supply", left: "kept", potential: "u", separator: ";" };
const DESTINATIONS: Side = { moved: "received", limit: "demand", left: "short", potential: "v", separator: "," };

/** Totals that differ only by rounding count as equal, so a line may miss its limit by that much. */
function roundingGap({ flow }: Solved): number {
  if (!isBalanced(flow)) return 0;
  return Number((1.1 * Math.abs(sumOf(flow.places.map(netSupplyOf)))).toPrecision(2));
}

/** A line keeps to its limit. Its potential has the sign that the relation allows, and is 0 where the limit has slack. */
function faultsOf(solved: Solved, at: Locate, side: Side, relation: Relation): string[][] {
  const [moved, limit, potential] = [at(side.moved), at(side.limit), at(side.potential)];
  const gap = roundingGap(solved);
  const margin = `${literal(NOISE)}*${moved}${gap ? `+${literal(gap)}` : ""}`;
  if (relation === "=") return [[`ABS(${moved}-${limit})>${margin}`]];
  const [over, under] = [`${moved}-${limit}>${margin}`, `${limit}-${moved}>${margin}`];
  const [broken, slack] = relation === "<=" ? [over, under] : [under, over];
  const wrongSign = (relation === "<=") === (solved.flow.sense === "max") ? "<" : ">";
  return [[broken], [`${potential}${wrongSign}0`], [slack, `${potential}<>0`]];
}

/** Each line stands in a model's own relation to its limit, or else in the one that the totals imply. */
function sideConditions(solved: Solved, at: Locate, side: Side, places: Place[]): string[] {
  const isForced = usesAll(solved.flow);
  const usual = solved.plan[side.left].length > 0 ? "<=" : "=";
  const relations = places.map((place) => (!isForced && relationOf(place, side.limit)) || usual);
  const kinds = [...new Set(relations)];
  return kinds.flatMap((kind) => {
    const among = kinds.length > 1 ? [`{${relations.map((one) => Number(one === kind)).join(side.separator)}}`] : [];
    return faultsOf(solved, at, side, kind).map((fault) => nowhere(...fault, ...among));
  });
}

/** The conditions on a table's sources and destinations. */
export function lineConditions(solved: Solved, at: Locate): string[] {
  const { grid, places } = solved.flow as GridFlow;
  const { sources, destinations } = sidesOf(grid, places);
  return [...sideConditions(solved, at, SOURCES, sources), ...sideConditions(solved, at, DESTINATIONS, destinations)];
}
