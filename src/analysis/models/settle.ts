import { check, flowOf, isCell, linkAt } from "../../network";
import { type Notice, notice } from "../../notices";
import { amountsOf, countAsEqual, type FlowResult, isOutside, type Optimum } from "../../problem";
import type { Constraint, Fault, Found, Interpretation, Model } from "../../recognize";
import { solveFlow } from "../../solver";
import { at, keyOf } from "../../workbook";

export interface Sound extends Pick<Interpretation, "repriced" | "isLabelled" | "isPartial"> {
  status: "sound";
  found: Found;
  /** What is wrong with a model that only makes sense with its limits read as a table's, as `found` has them. */
  mistake?: Notice;
}

export type Verdict = Sound | Fault;

interface Solution {
  total: number;
  /** By the model's variables. */
  amounts: number[];
}

/** Solves a model's network, to tell whether it makes sense as it is written, and whether a table can show it. */
export function settle(model: Model, reading: Interpretation | Fault): Verdict {
  if (reading.status !== "network") return reading;
  const { written, usual, grid, unlimited, sideConstraints, repriced, isLabelled, isPartial } = reading;
  const checked = (found: Found, flow: Solution | undefined, constraints: Constraint[]): Verdict =>
    (flow && unmetBy(flow, constraints, model)) ?? { status: "sound", found, repriced, isLabelled, isPartial };
  const own = grid ?? written;
  const contradictory = flowOf(own.problem).places.some(({ least = 0, most = 0 }) => least > most);
  const result = contradictory ? undefined : solveFlow(flowOf(own.problem));
  const best = result && solutionOf(own, result, model);
  const expected = own === usual ? best : solutionOf(usual, solveFlow(flowOf(usual.problem)), model);
  const asTable = (kind: "modelInfeasible" | "modelShipsNothing" | "modelUnlimited"): Verdict => {
    const verdict = checked(usual, expected, sideConstraints);
    return verdict.status !== "sound" || model.source === "implied"
      ? verdict
      : { ...verdict, mistake: notice(kind, [], {}) };
  };
  if (result?.status === "unbounded") return unlimited ? asTable("modelUnlimited") : checked(written, best, []);
  if (!best) return result && !expected && model.saved ? checked(own, best, []) : asTable("modelInfeasible");
  const isIdle = (answer?: Solution): boolean => !answer?.amounts.some((amount) => amount > 0);
  if (own.problem.sense === "min" && isIdle(best) && !isIdle(expected)) return asTable("modelShipsNothing");
  const agrees = expected !== undefined && countAsEqual(expected.total, best.total);
  if (agrees && model.source === "implied") return checked(usual, expected, model.constraints);
  // The textbook methods work on a grid, and have to reach the same plans.
  const isGrid =
    agrees && grid && check(usual.problem, amountsOf(flowOf(grid.problem), result as Optimum)).breaches.length === 0;
  return checked(isGrid ? grid : written, best, model.constraints);
}

function solutionOf({ links }: Found, result: FlowResult, { plan }: Model): Solution | undefined {
  if (result.status !== "optimal") return undefined;
  const amounts = new Map<string, number>();
  for (const { route, amount } of result.shipments) {
    const link = linkAt(links.plan, route);
    if (isCell(link)) amounts.set(keyOf(link), amount);
  }
  return { total: result.total, amounts: plan.map((cell) => amounts.get(keyOf(cell)) ?? 0) };
}

/** What a constraint adds is held against what it subtracts, so that rounding is judged by their size. */
function isUnmet({ expression: { constant, terms }, relation }: Constraint, amounts: number[]): boolean {
  const parts = [constant.value, ...[...terms].map(([variable, { value }]) => value * amounts[variable])];
  const added = parts.reduce((sum, part) => sum + Math.max(part, 0), 0);
  const taken = parts.reduce((sum, part) => sum - Math.min(part, 0), 0);
  return isOutside(added, relation === "<=" ? -Infinity : taken, relation === ">=" ? Infinity : taken);
}

/** The network leaves some conditions out. Its optimum is the model's only if it meets them all the same. */
function unmetBy({ amounts }: Solution, constraints: Constraint[], { plan, whole, binary }: Model): Fault | undefined {
  const broken = constraints.find((one) => isUnmet(one, amounts));
  if (broken) return { status: "foreign", notice: notice("modelExtraConstraint", at(broken.cell), {}) };
  const split = [...whole, ...binary].find((variable) => !Number.isInteger(amounts[variable]));
  return split === undefined ? undefined : { status: "foreign", notice: notice("modelWhole", at(plan[split]), {}) };
}
