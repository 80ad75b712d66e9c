import { flowOf, type Plan } from "../../network";
import {
  amountsOf,
  criteriaOf,
  endsOf,
  type Flow,
  type Optimum,
  outflowBoundsOf,
  roundedPotentials,
  type Route,
  throughputsOf,
} from "../../problem";
import type { Found } from "../../recognize";
import { differenceOf } from "../page/formulas";
import { ceilingOf, forestOf, type SheetAndExact } from "./forest";
import type { Planned } from "./planned";

/** Past this many routes a report holds values, because so many formulas would slow the workbook down. */
export const MOST_LIVE_ROUTES = 10_000;
/** Past this many, the pane writes every route only on request. */
export const MOST_GRID_ROUTES = 40_000;

export function isLarge({ problem }: Found): boolean {
  return problem.count.routes > MOST_GRID_ROUTES;
}

/** The optimum of a network that is its own flow, with every number that a report's working shows. */
export interface Solved<Subject extends Found = Found> extends Planned {
  found: Subject;
  flow: Flow;
  /** By route. */
  amounts: number[];
  criteria: (number | null)[];
  /** By place. `net` is what it sends less what it receives, and lies between `least` and `most`. */
  potentials: number[];
  sent: number[];
  received: number[];
  net: number[];
  least: Float64Array;
  most: Float64Array;
  /** Present where the report is wholly live. */
  derivation?: Derivation;
}

/** How a sheet can work each potential out from a neighbour's, through one route. The others stand as numbers. */
export interface Derivation {
  through: Map<number, Route & { route: number }>;
  /** Past this size a potential would drown the smallest price, and S_ij could no longer be trusted. */
  ceiling: number;
}

export function solvedOf<Subject extends Found>(found: Subject, plan: Plan & Optimum): Solved<Subject> {
  const flow = flowOf(found.problem);
  const solved: Solved<Subject> = {
    found,
    plan,
    flow,
    amounts: amountsOf(flow, plan),
    criteria: criteriaOf(flow, plan.certificate),
    potentials: roundedPotentials(plan.certificate),
    ...throughputsOf(flow, plan.shipments),
    ...outflowBoundsOf(flow),
    mode: "values",
    cellOf: ({ route, from, to }) => (flow.grid ? [from, to - flow.grid.sources] : [route, 0]),
  };
  if (flow.costs.length > MOST_LIVE_ROUTES) return solved;
  const derivation = derivationOf(solved);
  return { ...solved, derivation, mode: derivation ? "live" : "pinned" };
}

/** Undefined when a spreadsheet's 15 digits are too few for these prices. */
function derivationOf({ flow, amounts, criteria, potentials, net, least, most }: Solved): Derivation | undefined {
  const { costs, capacities, minimums } = flow;
  const anchors = [...potentials.keys()].filter(
    (place) => least[place] < net[place] && net[place] < most[place] && potentials[place] === 0,
  );
  // Routes whose S has to stay 0 come first.
  const atLimit = (route: number): number =>
    Number([0, capacities?.[route], minimums?.[route]].includes(amounts[route]));
  const tight = criteria.flatMap((s, route) => (s === 0 ? [{ ...endsOf(flow, route), route }] : []));
  const through = forestOf(
    potentials,
    anchors,
    tight.sort((a, b) => atLimit(a.route) - atLimit(b.route)),
  );

  const onSheet = [...potentials];
  for (const [place, { from, to, route }] of through)
    onSheet[place] =
      place === to ? differenceOf(onSheet[from], -costs[route]) : differenceOf(onSheet[to], costs[route]);
  const compared = criteria.flatMap((exact, route): SheetAndExact[] => {
    const { from, to } = endsOf(flow, route);
    return exact === null ? [] : [[differenceOf(costs[route], -onSheet[from], onSheet[to]), exact]];
  });
  const ceiling = ceilingOf(
    costs,
    potentials.map((exact, place) => [onSheet[place], exact]),
    compared,
  );
  return ceiling === undefined ? undefined : { through, ceiling };
}
