// A model that is not linear gets the first method that applies: a rewriting, one descent if it is convex, or a search.
import {
  cellsIn,
  type ModelPlan,
  type ModelResult,
  MOST_SEARCHED,
  type SheetModel,
  type SheetResult,
  signOf,
  withoutCrumbs,
} from "../../problem";
import { loadEngine } from "../highs/engine";
import { type Extras, type SearchOptions, solveModel, TIME_LIMIT } from "../highs/solve";
import { isConvexQuadratic } from "./convex";
import { worthsAt } from "./descend";
import { solveExactly } from "./exact";
import { Landscape } from "./landscape";
import { betterOf, planAt, sizeOf } from "./plan";
import { rewritten } from "./rewrite";
import { Search } from "./search";
import { objectiveOf, rowOf } from "./sums";

/** The switches of a rewriting can make a proof take far longer than a search, so it gets only a share of the time. */
const PROOF_SHARE = 0.25;

/** A bound further off than this share says more about the rewriting than about the plan. */
const WIDEST_GAP = 0.1;

function isSearchable(model: SheetModel): boolean {
  return cellsIn(model) <= MOST_SEARCHED.cells && model.operations.length + model.rows.length <= MOST_SEARCHED.formulas;
}

/** With the worths of its limits, where it is smooth and at rest. `share` is what a further step may gain, of the total. */
function withGradients(landscape: Landscape, plan: ModelPlan, share = 1e-7): ModelPlan {
  const { model, isSmooth } = landscape;
  const point = landscape.pointAt(plan.amounts);
  const step = isSmooth ? worthsAt(landscape, point, share) : undefined;
  if (!step) return plan;
  const steepest = Math.max(
    ...step.reduced.map(Math.abs),
    ...landscape.derivatives.gradientOf(landscape.objective).map(Math.abs),
  );
  const tidy = (worth: number): number =>
    Math.abs(worth) < 1e-7 * steepest ? 0 : Number((signOf(model) * worth).toPrecision(7));
  const isInside = (cell: number): boolean => point[cell] > model.variables[cell].least;
  const variables = step.reduced.map((worth, cell) => (isInside(cell) ? 0 : tidy(worth)));
  const rows = step.multipliers
    .slice(0, model.rows.length)
    .map((worth) => Number((signOf(model) * worth).toPrecision(7)) || 0);
  return { ...plan, gradients: { variables, rows } };
}

function asOptimal(plan: ModelPlan): ModelPlan {
  return { ...plan, status: "optimal", bound: plan.total, starts: undefined };
}

/** The clash of the limits that are linear, if those alone rule out every plan. */
async function linearClash(model: SheetModel, timeLimit: number): Promise<ModelResult | undefined> {
  const cells = cellsIn(model);
  const places = [...model.rows.keys()].filter((place) => model.rows[place].variables.every((one) => one < cells));
  const variables = model.variables.slice(0, cells).map((variable) => ({ ...variable, cost: 0 }));
  const result = await solveModel(
    { variables, rows: places.map((place) => model.rows[place]), sense: "min" },
    { timeLimit },
  );
  return result.status === "infeasible" ? { ...result, clash: result.clash.map((row) => places[row]) } : undefined;
}

export async function solveNonlinear(model: SheetModel, options: SearchOptions & Extras): Promise<SheetResult> {
  const { timeLimit = TIME_LIMIT, start = model.variables.map(() => 0) } = options;
  const plain = rewritten(model);
  if (plain?.isPlain) return solveModel(plain.linear, { ...options, start: undefined });

  const highs = await loadEngine();
  const deadline = Date.now() + 1000 * timeLimit;
  const canSearch = isSearchable(model);
  let posted = options.onPlan && planAt(model, start);
  const onPlan =
    options.onPlan &&
    ((plan: ModelPlan): void =>
      options.onPlan?.({ ...((posted = betterOf(model, plan, posted)) as ModelPlan), bound: plan.bound }));
  const proofTime = (): number => Math.min(deadline, Date.now() + 1000 * timeLimit * (canSearch ? PROOF_SHARE : 1));
  const exact = await solveExactly(highs, model, { onPlan, deadline: proofTime() });
  if (exact && !("amounts" in exact)) return exact;
  if (!canSearch) return exact ?? { status: "unfinished", why: plain ? "time" : "size" };
  const landscape = new Landscape(highs, model, deadline);
  const finished = (plan: ModelPlan): ModelPlan =>
    options.withSensitivity === false ? plan : withGradients(landscape, plan);
  if (exact?.status === "optimal") return finished(exact);
  const clash = exact ? undefined : await linearClash(model, timeLimit * PROOF_SHARE);
  if (clash) return clash;

  const search = new Search(landscape, start.slice(0, landscape.cells), onPlan);
  search.from(start);
  const first = search.runaway === undefined && isConvexQuadratic(model, landscape.used) && search.plan();
  const convex = first && withGradients(landscape, first, 1e-10);
  if (convex && convex.gradients) return asOptimal(convex);
  if (exact) search.from(exact.amounts);
  await search.run();
  if (search.runaway !== undefined) return { status: "unbounded", variable: search.runaway };
  const found = search.plan();
  if (!found) return exact ?? { status: "unfinished", why: Date.now() < deadline ? "search" : "time" };
  if (landscape.isLevel) return asOptimal(found);
  if (exact && Math.abs(found.total - exact.bound) <= WIDEST_GAP * Math.abs(found.total))
    return { ...found, bound: exact.bound, starts: undefined };

  // An amount that no constraint bounds is often bounded by having to do as well as this plan.
  const most = signOf(model) * found.total + 1e-7 * sizeOf(model, found);
  const cut = { ...model, rows: [...model.rows, rowOf(objectiveOf(model), -Infinity, withoutCrumbs(most))] };
  const proven = plain ? undefined : await solveExactly(highs, cut, { deadline: proofTime() });
  return finished(proven?.status === "optimal" ? proven : found);
}

/** Solver stops once a step gains less than this share of the total. */
const CONVERGENCE = 1e-4;

export async function isAtRest(model: SheetModel, amounts: number[]): Promise<boolean> {
  if (!isSearchable(model)) return false;
  const landscape = new Landscape(await loadEngine(), model, Date.now() + 1000 * TIME_LIMIT);
  const point = landscape.pointAt(amounts);
  const gain = landscape.totalAt(point) - landscape.totalAt(new Search(landscape, amounts).polished(point));
  return gain <= CONVERGENCE * landscape.sizeAt(point);
}
