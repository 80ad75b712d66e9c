import type { Messages } from "../../messages";
import {
  type BalancedTable,
  type Contour,
  MOST_LINES,
  type NotCovered,
  type PlanCheck,
  type Tableau,
} from "../../method";
import type { Table } from "../../recognize";
import type { Breach, Route, Sense } from "../../solver";
import { cellName, type Labels } from "./labels";

const MOST_BREACHES = 8;

export interface ContourText {
  /** The corners by name, each with its sign. */
  path: string;
  /** "22 − 36 + 18 − 16 = −12". */
  arithmetic: string;
  /** Whether the cell helps, and by how much. */
  verdict: string;
}

export function describeContour(contour: Contour, labels: Labels, sense: Sense, messages: Messages): ContourText {
  const { steps } = messages;
  const corners = contour.corners.map((corner) => ({ cell: cellName(corner, labels, messages), sign: corner.sign }));
  return {
    path: steps.path(corners),
    arithmetic: steps.arithmetic(contour),
    verdict: steps.verdict(corners[0].cell, contour, sense),
  };
}

/** How the potentials give an empty cell's S, or a basic cell's price. */
export function describePotentials(
  { prices }: BalancedTable,
  { u, v, criteria }: Tableau,
  { from, to }: Route,
  { steps }: Messages,
): string {
  const [price, criterion] = [prices[from][to], criteria[from][to]];
  return criterion ? steps.potentials(price, u[from], v[to], criterion) : steps.basicPotentials(price, u[from], v[to]);
}

export function describePlanCheck(
  check: PlanCheck,
  table: Labels & Pick<Table, "problem">,
  messages: Messages,
): string[] {
  const { steps } = messages;
  if (check.status === "breaks-limits") {
    const placeOf = (breach: Breach): string =>
      "index" in breach
        ? (breach.kind === "supply" ? table.sources : table.destinations)[breach.index]
        : cellName(breach, table, messages);
    const { length } = check.breaches;
    return [
      steps.breaksLimits(length),
      ...check.breaches.slice(0, MOST_BREACHES).map((breach) => steps.breach(breach, placeOf(breach))),
      ...(length > MOST_BREACHES ? [steps.moreBreaches(length - MOST_BREACHES)] : []),
    ];
  }
  const { shape, used, needed, loop = [], total, optimum, gap } = check;
  // A loop may pass through the dummy, which comes after the last of the user's labels.
  const labels = { sources: [...table.sources, steps.dummy], destinations: [...table.destinations, steps.dummy] };
  const form = {
    basic: steps.basic(used),
    degenerate: steps.degenerate(used, needed),
    loop: steps.loop(loop.map((corner) => cellName(corner, labels, messages))),
  }[shape];
  return [steps.meetsLimits, form, steps.distance(total, optimum, gap, table.problem.sense)];
}

export function describeNotCovered({ reason }: NotCovered, { steps }: Messages): string {
  return steps.notCovered(reason, MOST_LINES);
}
