// What --json says of a problem and its plan, in the released shapes: those of a table, a route list, a network and a model.
import { type ExplainedPlan, type Journey, journeysIn, wagonOrdersOf } from "../analysis";
import { releasedBottleneck, releasedPlan, routeOptimum, tableOptimum } from "../library/answers";
import { measuresOf, namedRequirement, namedSolution, type NetworkPlan } from "../library/networkPlans";
import type { Messages } from "../messages";
import { flowOf, hasCertificate, hasHubs, isPlain, type Plan, type Result, unmetOf } from "../network";
import { amountsOf, criteriaOf, type Cut, rowsOf } from "../problem";
import { type Found, isTable, namesOf, sideNamesOf } from "../recognize";
import { placeNames, shippedIn } from "../report";
import { addressOf } from "../workbook";
import type { Chosen } from "./find";
import { rangesOf } from "./ranges";
import { townJson, townsJson } from "./towns";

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
    : { ...read, places: placeNames({ ...found, titles: undefined }, messages) };
}

/** Only its amounts. */
export function planJson(found: Found, plan: Plan): object {
  if (!goesByName(found)) return releasedPlan(flowOf(found.problem), plan);
  const { shipments, stock, short } = namedSolution(found.problem, namesOf(found), plan) as NetworkPlan;
  return { shipments, stock, short };
}

/** Its measures, what its rules cost, and its shipments and wagons from end to end. */
export function explanationJson(found: Found, plan: ExplainedPlan): object {
  const { problem, names, products = [], periods = [] } = found;
  const wayOf = ({ start, end, legs }: Journey): object => ({
    from: names[start.index],
    to: names[end.index],
    via: legs.slice(1).map(({ from }) => names[from]),
    product: products[start.product],
    leaves: periods[legs[0]?.period],
  });
  const journeys =
    goesByName(found) && hasHubs(problem) ? journeysIn(problem, plan).filter(({ legs }) => legs.length > 0) : undefined;
  return {
    measures: measuresOf(problem, plan),
    towns: townsJson(found.towns),
    newSites: found.placed?.sites.map((site, k, { length }) => ({
      ...townJson(site),
      name: names[names.length - length + k],
    })),
    estimate: found.fit && { ...found.fit, routes: found.fit.routes.length },
    ...(found.placed && { bound: undefined }),
    rules: plan.ruleCosts?.length
      ? plan.ruleCosts.map(({ cost, more, ...one }) => ({ ...namedRequirement(namesOf(found), one), cost, more }))
      : undefined,
    journeys: journeys?.map((one) => ({ ...wayOf(one), amount: one.amount })),
    wagons:
      found.wagons &&
      wagonOrdersOf(found, plan).map(({ wagon, order, journey }) => ({
        wagon: wagon.name,
        order,
        ...(journey && wayOf(journey)),
      })),
  };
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
