import { areaOf, type Cell, keyOf, sheetNamed, type Snapshot, valueAt } from "../../workbook";
import { dependsOnPlan, difference, Follower, formulaCellsOf, type Linear, Unfollowable } from "../formulas";
import { says, senseIn, signIn } from "../words";
import { captionsOf } from "./captions";
import { type Constraint, isPlanList, MIRRORED, type Model, MOST_PLAN_CELLS } from "./model";
import { planGroupsOf } from "./planCells";
import { switchedAmong } from "./switches";

interface Result {
  cell: Cell;
  expression: Linear;
}

/** Right, down, left and up. */
const WAYS = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

function stepFrom(cell: Cell, [down, across]: number[], steps: number): Cell {
  return { ...cell, row: cell.row + down * steps, column: cell.column + across * steps };
}

function numberAt(follower: Follower, cell: Cell): Linear | undefined {
  try {
    const [[scalar]] = cell.row < 0 || cell.column < 0 ? [[]] : follower.contentOf(areaOf(cell));
    return scalar && "terms" in scalar ? scalar : undefined;
  } catch (error) {
    if (error instanceof Unfollowable) return undefined;
    throw error;
  }
}

/** The cells among these that depend on the plan. */
function resultsAmong(follower: Follower, cells: Cell[]): Result[] {
  return cells.flatMap((cell) => {
    const expression = numberAt(follower, cell);
    return expression && dependsOnPlan(expression) ? [{ cell, expression }] : [];
  });
}

function signedAmong(snapshot: Snapshot, cells: Cell[]): Cell[] {
  return cells.filter((cell) => WAYS.some((way) => signIn(valueAt(snapshot, stepFrom(cell, way, 1)))));
}

/** The constraints that the sheet draws as total, sign, limit, in any direction. */
function signedConstraints(snapshot: Snapshot, follower: Follower, totals: Result[]): Constraint[] {
  const planKeys = new Set(isPlanList(follower) ? [] : follower.plan.map(keyOf));
  return [...totals, ...resultsAmong(follower, signedAmong(snapshot, follower.plan))].flatMap(({ cell, expression }) =>
    WAYS.flatMap((way, index) => {
      const sign = signIn(valueAt(snapshot, stepFrom(cell, way, 1)));
      const limit = stepFrom(cell, way, 2);
      const other = sign && numberAt(follower, limit);
      const backwards = index > 1;
      if (!sign || !other || (backwards && dependsOnPlan(other))) return [];
      // In a list, a number beside a plan cell is that route's limit. Beside a grid it belongs to the whole row.
      if (planKeys.has(keyOf(cell)) && !dependsOnPlan(other)) return [];
      return [{ expression: difference(expression, other), relation: backwards ? MIRRORED[sign] : sign, cell, limit }];
    }),
  );
}

/** The constraints that a sheet draws on a model's plan cells, whatever Solver has been told. */
export function drawnConstraintsOf(snapshot: Snapshot, { plan }: Model): Constraint[] {
  const sheet = sheetNamed(snapshot, plan[0].sheet);
  const follower = new Follower(snapshot, plan);
  const totals = signedAmong(snapshot, sheet ? formulaCellsOf(sheet) : []);
  return signedConstraints(snapshot, follower, resultsAmong(follower, totals));
}

/** With no signs drawn, a total's limit is the one number that stands next to it. */
function impliedConstraints(follower: Follower, totals: Result[]): Constraint[] {
  return totals.flatMap(({ cell, expression }) => {
    const beside = WAYS.map((way) => stepFrom(cell, way, 1))
      .map((limit) => ({ limit, other: numberAt(follower, limit) }))
      .flatMap(({ limit, other }) => (other && !dependsOnPlan(other) ? [{ limit, other }] : []));
    return beside.length === 1
      ? [{ expression: difference(expression, beside[0].other), relation: "=", cell, limit: beside[0].limit }]
      : [];
  });
}

function isPriced({ expression }: Result): boolean {
  return [...expression.terms.values()].some(({ value }) => Math.abs(value) !== 1 && value !== 0);
}

/** Of several cost formulas on one plan, the one that takes in all the others and is called a total. */
function objectiveAmong(snapshot: Snapshot, rivals: Result[]): Result | undefined {
  const valuesOf = ({ expression }: Result): string =>
    [...expression.terms]
      .sort(([a], [b]) => a - b)
      .map(([, { value }]) => value)
      .join();
  if (new Set(rivals.map(valuesOf)).size === 1) return rivals[rivals.length - 1];
  const inputsOf = ({ expression }: Result): Set<string> =>
    new Set([...expression.terms.values()].flatMap(({ cells }) => cells.map(keyOf)));
  const called = rivals.filter((one) => !captionsOf(snapshot, one.cell).some((text) => says(text, "average")));
  const inputs = called.map(inputsOf);
  const whole = called.filter((_, index) =>
    inputs.every((others) => [...others].every((key) => inputs[index].has(key))),
  );
  const named = whole.filter(({ cell }) =>
    captionsOf(snapshot, cell).some((text) => says(text, "total", "objective", "cost", "gain")),
  );
  return called.length === 1 ? called[0] : new Set(named.map(valuesOf)).size === 1 ? named[0] : undefined;
}

/** The models that a sheet holds as plan cells, totals and a cost formula, without any help from Solver. */
export function drawnModels(snapshot: Snapshot, sheet: string): Model[] {
  const own = sheetNamed(snapshot, sheet);
  const formulas = own ? formulaCellsOf(own) : [];
  const groups = planGroupsOf(snapshot, formulas);
  const all = groups.flat();
  if (all.length === 0 || all.length > MOST_PLAN_CELLS) return [];
  const follower = new Follower(snapshot, all);
  const groupOf = groups.flatMap((cells) => cells.map(() => cells));
  const results = resultsAmong(follower, formulas);
  const limited = new Set(signedConstraints(snapshot, follower, results).map(({ cell }) => keyOf(cell)));
  const costs = results.filter((one) => isPriced(one) && !limited.has(keyOf(one.cell)));
  costs.sort((a, b) => b.expression.terms.size - a.expression.terms.size);

  const taken = new Set<Cell[]>();
  const models: Model[] = [];
  for (const { expression } of costs) {
    const used = [...new Set([...expression.terms.keys()].map((variable) => groupOf[variable]))];
    // A list's totals may take in whole columns, so its plan is only what the cost formula prices.
    const isList = used.length === 1 && isPlanList({ plan: used[0] });
    const plan = isList ? [...expression.terms.keys()].map((variable) => all[variable]) : used.flat();
    if (used.some((group) => taken.has(group)) || 2 * expression.terms.size <= plan.length) continue;
    for (const group of used) taken.add(group);
    const rivals = costs.filter(
      ({ expression: { terms } }) =>
        terms.size === expression.terms.size && [...terms.keys()].every((variable) => expression.terms.has(variable)),
    );
    // Each model is followed afresh, and a sheet holds only a few that anyone would choose between.
    if (models.length < 8) models.push(modelOf(snapshot, plan, formulas, objectiveAmong(snapshot, rivals)?.cell));
  }
  return models;
}

function modelOf(snapshot: Snapshot, cells: Cell[], formulas: Cell[], objectiveCell: Cell | undefined): Model {
  const plan = [...cells].sort((a, b) => a.row - b.row || a.column - b.column);
  const follower = new Follower(snapshot, plan);
  const results = resultsAmong(follower, formulas);
  const objective = results.find(({ cell }) => cell === objectiveCell);
  const totals = results.filter((one) => one !== objective);
  const signed = signedConstraints(snapshot, follower, totals);
  const planKeys = new Set(plan.map(keyOf));
  const priced = new Set([...(objective?.expression.terms.values() ?? [])].flatMap(({ cells }) => cells.map(keyOf)));
  const switched =
    objective &&
    switchedAmong(snapshot, formulas, objective.cell, (cell) => priced.has(keyOf(cell)) || planKeys.has(keyOf(cell)));
  return {
    switched,
    source: signed.length > 0 || switched ? "drawn" : "implied",
    plan,
    objective,
    sense: (objective && senseIn(captionsOf(snapshot, objective.cell))) ?? "min",
    constraints:
      signed.length > 0
        ? signed
        : impliedConstraints(
            follower,
            totals.filter((one) => !isPriced(one)),
          ),
    whole: new Set(),
    binary: new Set(),
    gaps: objective ? [] : [{ part: "objective", obstacle: "missing" }],
  };
}
