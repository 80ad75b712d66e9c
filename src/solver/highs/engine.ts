// Runs HiGHS on a linear model. It always minimises, on numbers scaled to suit its fixed tolerances.
import type loadHighs from "highs";
import type { Basis, CallbackData, InterruptCallbackEvent, Model, ModelData } from "highs";
import {
  hasWholes,
  type LinearModel,
  type ModelPlan,
  type Ranged,
  type Row,
  signOf,
  type Variable,
  withoutCrumbs,
} from "../../problem";

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

/** What a search has reached. Nothing in it has been checked. */
export interface Reached {
  amounts?: number[];
  bound: number;
}

export interface Run extends Reached {
  /** "none" is no optimum, for want of a plan or of an end to the improvement. */
  status: "optimal" | "none" | "time" | "failed";
  sensitivity?: ModelPlan["sensitivity"];
  /** By row, at the optimum of a model with no whole numbers. */
  shadowPrices?: number[];
  basis?: Basis;
}

export interface RunOptions {
  /** As `Date.now` counts. */
  deadline: number;
  /** Finer tolerances than HiGHS's own, which are slower. */
  tolerances?: keyof typeof TOLERANCES;
  onReached?: (reached: Reached) => void;
  /** Asked now and then, where there is an `onReached`. */
  isEnough?: () => boolean;
  withSensitivity?: boolean;
  /** Of an optimum of the same model with fewer variables, to go on from. */
  basis?: Basis;
  /** The amounts of a plan, for a search for whole numbers to go on from. */
  start?: number[];
  /** A search for whole numbers ends before it branches, with whatever plan it has by then. */
  hasty?: boolean;
}

/** What the model's numbers are multiplied by. Powers of 2 add no rounding. */
interface Scale {
  costs: number;
  amounts: number;
  rows: number[];
}

const FINEST = {
  mip_feasibility_tolerance: 1e-9,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
};
/** Beside a coefficient of 1e7, rounding alone exceeds the finest, and HiGHS drops plans that are good. */
const TOLERANCES = { fine: { ...FINEST, mip_feasibility_tolerance: 1e-8 }, finest: FINEST };
/** It suits a plan that new variables leave within its limits, and a long model with hardly any costs. */
const PRIMAL_SIMPLEX = 4;
const SECOND_OPINION_MS = 5000;
const LONG = 50_000;
const LARGEST_COEFFICIENT = 1e12;
/** A huge penalty is scaled down only so far that the other costs still count. */
const SMALLEST_COST = 1e-3;
/** HiGHS takes any number from here on for infinity. */
export const ENDLESS = 1e20;

let loading: Promise<Highs> | undefined;
/** These are of no more use, and the next model loads another. */
const aborted = new WeakSet<Highs>();

/** Its 3.5 MB are fetched when the first model needs them. A failed fetch is tried again by the next. */
export function loadEngine(): Promise<Highs> {
  // The package's types describe its CommonJS build alone.
  loading ??= import(/* webpackChunkName: "highs" */ "highs").then((module) =>
    (module.default as unknown as typeof loadHighs)(),
  );
  loading.catch(() => (loading = undefined));
  return loading;
}

/** Nothing where HiGHS throws, as it does when its own check fails its plan, or aborts, as it does out of memory. */
export function withSolver<T>(highs: Highs, work: (solver: Model) => T): T | undefined {
  if (aborted.has(highs)) return undefined;
  const solver = highs.createModel();
  try {
    solver.options.set({ output_flag: false, small_matrix_value: 1e-12 });
    return work(solver);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) {
      aborted.add(highs);
      loading = undefined;
    } else if (!(error instanceof highs.errors.HighsError)) throw error;
    return undefined;
  } finally {
    if (!aborted.has(highs)) solver.dispose();
  }
}

function factorFor(values: number[], ceiling = Infinity): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const wanted = largest > ceiling ? ceiling : Math.max(largest, 1);
  return largest === 0 ? 1 : 2 ** Math.round(Math.log2(wanted / largest));
}

function scaleOf(model: LinearModel): Scale {
  const { variables, rows } = model;
  const isFinite = (value: number): boolean => Math.abs(value) < ENDLESS;
  const costs = variables.map(({ cost }) => Math.abs(cost)).filter((cost) => cost > 0 && isFinite(cost));
  const spread = costs.reduce((a, b) => Math.max(a, b), 0) / costs.reduce((a, b) => Math.min(a, b), Infinity);
  const ofRows = rows.map(({ coefficients }) => factorFor(coefficients, LARGEST_COEFFICIENT));
  const limits = rows.flatMap(({ least, most }, row) => [least * ofRows[row], most * ofRows[row]]);
  return {
    costs: signOf(model) * factorFor(costs, Math.max(LARGEST_COEFFICIENT, SMALLEST_COST * spread)),
    amounts: hasWholes(model) ? 1 : factorFor(limits.filter(isFinite)),
    rows: ofRows,
  };
}

/** Whether HiGHS would refuse the model, or lose the small terms of a row beside its large ones. */
function isPastHighs({ variables, rows }: LinearModel, scale: Scale): boolean {
  const isOutOfReach = ({ least, most }: Row | Variable, factor = 1): boolean =>
    Math.max(least, -most) * factor >= ENDLESS;
  return (
    variables.some((variable) => isOutOfReach(variable)) ||
    rows.some((row, k) => {
      const sizes = row.coefficients.map(Math.abs);
      const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
      return (
        isOutOfReach(row, scale.rows[k]) || sizes.some((size) => size > 0 && largest >= ENDLESS * Math.max(1, size))
      );
    })
  );
}

function dataOf({ variables, rows }: LinearModel, scale: Scale): ModelData {
  const size = { numCols: variables.length, numRows: rows.length };
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.variables.length);
  return {
    ...size,
    colCost: variables.map(({ cost }) => cost * scale.costs),
    colLower: variables.map(({ least }) => least * scale.amounts),
    colUpper: variables.map(({ most }) => most * scale.amounts),
    rowLower: rows.map(({ least }, row) => least * scale.rows[row] * scale.amounts),
    rowUpper: rows.map(({ most }, row) => most * scale.rows[row] * scale.amounts),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: rows.flatMap((row) => row.variables),
      values: rows.flatMap(({ coefficients }, row) => coefficients.map((value) => value * scale.rows[row])),
    },
    ...(variables.some(({ whole }) => whole) && { integrality: variables.map(({ whole }) => (whole ? 1 : 0)) }),
  };
}

function distance(from: number, to: number): number {
  return from === to || Math.abs(to - from) < 1e-10 * (1 + Math.abs(from)) ? 0 : withoutCrumbs(Math.abs(to - from));
}

function sensitivityOf(highs: Highs, solver: Model, model: LinearModel, scale: Scale): ModelPlan["sensitivity"] {
  // Without a single coefficient there is no tableau to take ranges from.
  if (model.rows.every(({ variables }) => variables.length === 0)) return undefined;
  const { colDual, rowDual, rowValue } = solver.getSolution();
  const { colCostUp, colCostDown, rowBoundUp, rowBoundDown } = solver.getRanging();
  const { rowStatus } = solver.getBasis();
  const ranged = (worth: number, figure: number, ends: number[]): Ranged => ({
    worth: Math.abs(worth * scale.costs) < 1e-11 ? 0 : withoutCrumbs(worth),
    increase: distance(figure, Math.max(...ends, figure)),
    decrease: distance(figure, Math.min(...ends, figure)),
  });
  return {
    variables: model.variables.map(({ cost }, k) =>
      ranged(
        colDual[k] / scale.costs,
        cost,
        [colCostUp.value[k], colCostDown.value[k]].map((end) => end / scale.costs),
      ),
    ),
    rows: model.rows.map(({ least, most }, k) => {
      const unscaled = (value: number): number => value / scale.rows[k] / scale.amounts;
      const sum = unscaled(rowValue[k]);
      // A limit that does not bind can move away for ever, and up to the sum.
      const ends =
        rowStatus[k] === highs.constants.basisStatus.basic
          ? [least === -Infinity ? Infinity : sum, most === Infinity ? -Infinity : sum]
          : [rowBoundUp.value[k], rowBoundDown.value[k]].map(unscaled);
      return ranged((rowDual[k] * scale.rows[k]) / scale.costs, most < Infinity ? most : least, ends);
    }),
  };
}

/** HiGHS's presolve has called models with whole numbers infeasible that were not, so a search without it gets a say. */
export function run(highs: Highs, model: LinearModel, options: RunOptions): Run {
  const first = runOnce(highs, model, options, "choose");
  if (first.status !== "none" || !hasWholes(model)) return first;
  const deadline = Math.min(options.deadline, Date.now() + SECOND_OPINION_MS);
  const second = runOnce(highs, model, { ...options, deadline }, "off");
  return second.amounts && second.status !== "none" ? second : first;
}

function runOnce(highs: Highs, model: LinearModel, options: RunOptions, presolve: "choose" | "off"): Run {
  const { deadline, tolerances, onReached, isEnough, withSensitivity, basis, start, hasty } = options;
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  const scale = scaleOf(model);
  const totalAt = (objective = -Infinity): number => objective / scale.costs / scale.amounts + (model.fixedCost ?? 0);
  const amountsAt = (values: Float64Array): number[] => Array.from(values, (value) => value / scale.amounts);
  if (isPastHighs(model, scale)) return { status: "failed", bound: totalAt() };
  const hasWhole = hasWholes(model);
  const solved = withSolver(highs, (solver): Run => {
    solver.options.set({
      presolve,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      time_limit: Math.max(0.001, (deadline - Date.now()) / 1000),
      ...(tolerances && TOLERANCES[tolerances]),
      ...(hasty && { mip_max_nodes: 1 }),
    });
    solver.passModel(dataOf(model, scale));
    const isFlat =
      !hasWhole &&
      model.variables.length > LONG &&
      2 * model.variables.filter(({ cost }) => cost === 0).length > model.variables.length;
    if (basis || isFlat) solver.options.set({ simplex_strategy: PRIMAL_SIMPLEX });
    if (basis) {
      const colStatus = Int32Array.from(
        model.variables,
        (_, variable) => basis.colStatus[variable] ?? highs.constants.basisStatus.lower,
      );
      solver.setBasis({ colStatus, rowStatus: basis.rowStatus });
    }
    if (start && hasWhole) solver.setSolution({ colValue: start });
    const report = ({ data }: { data: CallbackData }): undefined => {
      onReached?.({ amounts: data.mip_solution && amountsAt(data.mip_solution), bound: totalAt(data.mip_dual_bound) });
    };
    const pause = (event: InterruptCallbackEvent): undefined => {
      report(event);
      if (isEnough?.()) event.interrupt();
    };
    const ended = solver.run(
      onReached && { [callbackType.mipImprovingSolution]: report, [callbackType.mipInterrupt]: pause },
    ).modelStatus;
    const statuses: Record<number, Run["status"]> = {
      [modelStatus.optimal]: "optimal",
      [modelStatus.infeasible]: "none",
      [modelStatus.unbounded]: "none",
      [modelStatus.unboundedOrInfeasible]: "none",
      [modelStatus.timeLimit]: "time",
      [modelStatus.interrupted]: "time",
    };
    const status = statuses[ended] ?? "failed";
    const hasPlan = status === "optimal" || solver.info.get("primal_solution_status") === solutionStatus.feasible;
    const bound =
      status === "optimal" ? solver.getObjectiveValue() : hasWhole ? solver.info.get("mip_dual_bound") : undefined;
    return {
      status,
      amounts: hasPlan ? amountsAt(solver.getSolution().colValue) : undefined,
      bound: totalAt(bound as number | undefined),
      ...(status === "optimal" &&
        !hasWhole && {
          shadowPrices: Array.from(solver.getSolution().rowDual, (dual, row) => (dual * scale.rows[row]) / scale.costs),
          basis: solver.getBasis(),
        }),
      sensitivity:
        withSensitivity && status === "optimal" && !hasWhole ? sensitivityOf(highs, solver, model, scale) : undefined,
    };
  });
  return solved ?? { status: "failed", bound: totalAt() };
}
