import { limitsOf } from "../../problem";
import { floorsOf, type Found, type FoundModel, isBroken, type Model, SolverNames } from "../../recognize";
import { asShown, type Snapshot } from "../../workbook";
import { advice, type Case, type Finding, mistake } from "./finding";
import type { Judgement } from "../compare/judgement";
import { correctObjective } from "./objective";

/** The most changing cells that Excel's own Solver takes. */
export const SOLVER_CELLS = 200;

const SIMPLEX = 2;
const EVOLUTIONARY = 3;

/** The parts of a model that are deleted or broken. `shipping` is the problem that the sheet shows. */
export function auditParts({ objective, gaps, plan }: Model, shipping?: Found): Finding[] {
  const broken = gaps.filter(isBroken);
  const findings = (["plan", "objective", "constraint"] as const).flatMap((part) => {
    const own = broken.filter((gap) => gap.part === part);
    const cells = own.map(({ cell }) => cell);
    return own.length > 0 ? [mistake(cells.some(Boolean) ? "formulaFails" : "partMissing", [cells], { part })] : [];
  });
  // A model may do without an objective, but not one that has prices beside its plan.
  if (shipping && plan.length > 0 && !objective && !gaps.some(({ part }) => part === "objective"))
    findings.push(mistake("partMissing", [], { part: "objective" }));
  if (objective?.expression.terms.size === 0)
    findings.push(
      (shipping ? mistake : advice)(
        "objectiveConstant",
        [[objective.cell]],
        {},
        shipping && correctObjective(shipping),
      ),
    );
  return findings;
}

/** The options of Solver's dialog that suit no linear model. */
export function auditOptions(
  snapshot: Snapshot,
  sheet: string,
  { plan, objective, whole, binary, saved }: Model,
): Finding[] {
  const names = new SolverNames(snapshot, sheet);
  const engine = names.number("eng") ?? (names.isOn("lin") ? SIMPLEX : 1);
  const wholeCells = [...whole, ...binary].map((variable) => plan[variable]);
  const findings: Finding[] = [];
  const isLinear = !saved?.different.length && !saved?.operations.some(({ kind }) => kind !== "same");
  if (engine !== SIMPLEX && isLinear)
    findings.push(advice("engine", [[objective?.cell]], { evolutionary: engine === EVOLUTIONARY }));
  if (saved?.ignoresWhole && wholeCells.length > 0) findings.push(advice("ignoresWhole", [wholeCells], {}));
  if (plan.length > SOLVER_CELLS)
    findings.push(advice("tooManyCells", [plan], { count: plan.length, limit: SOLVER_CELLS }));
  return findings;
}

/** Those that do not suit a flow. */
export function auditFlowOptions({ model, flow }: Case): Finding[] {
  const { plan, objective, whole, saved } = model;
  const floors = floorsOf(model);
  const free = plan.filter((_, variable) => floors[variable] === -Infinity);
  const findings: Finding[] = [];
  if (saved?.target !== undefined) findings.push(mistake("valueOf", [[objective?.cell]], {}));
  if (free.length > 0) findings.push(mistake("negativeAllowed", [free], {}));
  if (whole.size > 0 && limitsOf(flow).every(Number.isInteger))
    findings.push(advice("needlessIntegers", [[...whole].map((variable) => plan[variable])], {}));
  return findings;
}

/** Solver's default is to stop a search for whole numbers within 1% of the best. */
export function auditTolerance(
  snapshot: Snapshot,
  { sheet, problem }: FoundModel,
  judgement: Judgement | undefined,
): Finding[] {
  const tolerance = 100 * (new SolverNames(snapshot, sheet).number("tol") ?? 0.01);
  const isWithin = judgement?.verdict === "worse" && (judgement.percent ?? Infinity) <= tolerance;
  return isWithin && problem.variables.some(({ whole }) => whole)
    ? [advice("tolerance", [], { percent: asShown(tolerance) })]
    : [];
}
