import type { Messages } from "../../messages";
import {
  type BalancedTable,
  type CellBreach,
  type Contour,
  type Figure,
  MOST_LINES,
  type NotCovered,
  type PlanCheck,
  type Tableau,
} from "../../method";
import type { Route, Sense } from "../../problem";
import { sideNamesOf, type Table } from "../../recognize";
import { pathText, sumText, termText } from "./arithmetic";
import { cellName, figureText, type Labels } from "./labels";

const MOST_BREACHES = 8;

export interface ContourText {
  /** The corners by name, each with its sign. */
  path: string;
  /** "22 − 36 + 18 − 16 = −12". */
  arithmetic: string;
  /** Whether the cell helps, and by how much. */
  verdict: string;
}

function verdictOf(contour: Contour, cell: string, sense: Sense, messages: Messages): string {
  const { effect, criterion, shift, change } = contour;
  const { verdicts } = messages.steps;
  const isNegative = ({ m, rest }: Figure): boolean => (m || rest) < 0;
  const size = (figure: Figure): string =>
    figureText(isNegative(figure) ? { m: -figure.m, rest: -figure.rest } : figure, messages);
  const sentences = {
    same: shift > 0 ? verdicts.tie : verdicts.blockedTie,
    better: shift > 0 ? verdicts.better : verdicts.blockedBetter,
    worse: verdicts.worse,
  };
  const lowers = isNegative(criterion);
  return sentences[effect]({ cell, sense, shift, lowers, criterion: size(criterion), change: size(change) });
}

export function describeContour(contour: Contour, labels: Labels, sense: Sense, messages: Messages): ContourText {
  return {
    path: pathText(contour, labels, messages),
    arithmetic: sumText(contour, messages),
    verdict: verdictOf(contour, cellName(contour.corners[0], labels, messages), sense, messages),
  };
}

/** How the potentials give an empty cell's S, or a basic cell's price. */
export function describePotentials(
  { prices }: BalancedTable,
  { u, v, criteria }: Tableau,
  { from, to }: Route,
  messages: Messages,
): string {
  const { potentials, basicPotentials } = messages.steps;
  const criterion = criteria[from][to];
  const values = { price: figureText(prices[from][to], messages), v: termText(v[to], messages) };
  return criterion
    ? potentials({ ...values, u: termText(u[from], messages), s: figureText(criterion, messages) })
    : basicPotentials({ ...values, u: figureText(u[from], messages) });
}

export function describePlanCheck(check: PlanCheck, found: Table, messages: Messages): string[] {
  const table = sideNamesOf(found);
  const { steps } = messages;
  // The dummy comes after the last of the user's labels.
  const labels = { sources: [...table.sources, steps.dummy], destinations: [...table.destinations, steps.dummy] };
  const namesOf = (cells: Route[]): string[] => cells.map((cell) => cellName(cell, labels, messages));
  if (check.status === "breaks-limits") {
    const placeOf = (breach: CellBreach): string =>
      "index" in breach
        ? (breach.kind === "supply" ? table.sources : table.destinations)[breach.index]
        : breach.kind === "leftOver"
          ? table.sources[breach.from]
          : breach.kind === "short"
            ? table.destinations[breach.to]
            : cellName(breach, table, messages);
    const { length } = check.breaches;
    return [
      steps.breaksLimits({ limits: length }),
      ...check.breaches
        .slice(0, MOST_BREACHES)
        .map((breach) =>
          steps.breaches[breach.kind]({ ...breach, place: placeOf(breach), over: breach.amount > breach.limit }),
        ),
      ...(length > MOST_BREACHES ? [steps.moreBreaches({ limits: length - MOST_BREACHES })] : []),
    ];
  }
  const { shape, used, needed, zeros, loop = [], total, optimum, gap } = check;
  const form = {
    basic: steps.basic({ used }),
    degenerate: steps.degenerate({ used, needed, zeros: needed - used }),
    loop: steps.loop({ cells: namesOf(loop) }),
  }[shape];
  const distance = gap === 0 ? steps.atOptimum : steps.distance;
  return [
    steps.meetsLimits,
    ...(zeros ? [steps.ownZeros({ cells: namesOf(zeros), count: zeros.length })] : []),
    form,
    distance({ total, optimum, gap, sense: found.problem.sense }),
  ];
}

export function describeNotCovered({ reason }: NotCovered, { steps }: Messages): string {
  return reason === "too-large" ? steps.tooLarge({ most: MOST_LINES }) : steps.hasLimits;
}
