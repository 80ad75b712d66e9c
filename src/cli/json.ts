// What --json says of a problem and its plan, in the released shapes: those of a table, a route list, a network and a model.
import { releasedBottleneck, releasedPlan, routeOptimum, tableOptimum } from "../library/answers";
import { namedSolution, type NetworkPlan } from "../library/networks";
import type { Messages } from "../messages";
import { flowOf, hasCertificate, isPlain, type Plan, type Result, unmetOf } from "../network";
import { amountsOf, criteriaOf, type Cut, rowsOf } from "../problem";
import { type Found, isTable, namesOf, sideNamesOf } from "../recognize";
import { placeNames, shippedIn } from "../report";
import { addressOf } from "../workbook";
import type { Chosen } from "./find";
import { rangesOf } from "./ranges";

/** Its places go by their names, where those of a table or a route list go by their numbers. */
export function goesByName({ origin, problem, rated }: Found): boolean {
  return origin.joined !== undefined || rated !== undefined || !isPlain(problem);
}

export function whatWasRead({ found, warnings }: Chosen, messages: Messages): object {
  const { sense, fixedCost } = found.problem;
  if (found.status === "model") {
    const objective = found.objective && {
      ...found.objective,
      cell: addressOf(found.objective.cell),
      format: undefined,
    };
    return { kind: "model", warnings, sense, sheet: found.sheet, objective };
  }
  const unused = found.unused?.map(({ area, label }) => ({
    sheet: area.sheet,
    range: addressOf(area, area.sheet),
    label,
  }));
  if (goesByName(found)) return { kind: "network", warnings, unused, sense, ...namesOf(found), modes: undefined };
  const read = { warnings, unused, sense, fixedCost, ranges: Object.fromEntries(rangesOf(found.origin)) };
  return isTable(found)
    ? { ...read, transposed: found.origin.transposed, ...sideNamesOf(found) }
    : { ...read, places: placeNames(found, messages) };
}

/** Only its amounts. */
export function planJson(found: Found, plan: Plan): object {
  if (!goesByName(found)) return releasedPlan(flowOf(found.problem), plan);
  const { shipments, stock, short } = namedSolution(found.problem, namesOf(found), plan) as NetworkPlan;
  return { shipments, stock, short };
}

export function cutJson(found: Found, cut: Cut, partial: Plan | undefined): object {
  return {
    status: "infeasible",
    bottleneck: releasedBottleneck(flowOf(found.problem), cut),
    partial: partial && { ...planJson(found, partial), shipped: shippedIn(found, partial), unmet: unmetOf(partial) },
  };
}

export function resultJson(found: Found, result: Result): object {
  const { problem } = found;
  if (goesByName(found) || !("total" in result) || !hasCertificate(result))
    return namedSolution(problem, namesOf(found), result);
  const flow = flowOf(problem);
  if (!flow.grid) return routeOptimum(flow, result);
  const plan = rowsOf(flow.grid, amountsOf(flow, result));
  const criterion = rowsOf(flow.grid, criteriaOf(flow, result.certificate));
  return { ...tableOptimum(flow, result), exactPotentials: undefined, plan, criterion };
}
