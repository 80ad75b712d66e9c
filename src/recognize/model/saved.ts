import type { Relation } from "../../problem";
import {
  type Area,
  areaOf,
  type Cell,
  cellAt,
  cellsOf,
  type DefinedName,
  GOALS,
  intersection,
  keyOf,
  referenceTo,
  sameSheet,
  sheetNamed,
  SIGNS,
  sizeOf,
  type Snapshot,
} from "../../workbook";
import {
  caught,
  constantOf,
  dependsOnPlan,
  difference,
  Follower,
  type Linear,
  linearOf,
  plain,
  References,
  type Scalar,
  Unfollowable,
} from "../formulas";
import { type Constraint, type Gap, MIRRORED, type Model, MOST_CONSTRAINTS, MOST_PLAN_CELLS } from "./model";

/** By Solver's codes. */
const RELATIONS = [undefined, ...SIGNS.slice(0, 3)] as Relation[];
const [WHOLE, BINARY, DIFFERENT] = (["int", "bin", "dif"] as const).map((sign) => SIGNS.indexOf(sign) + 1);
const [MAXIMIZE, VALUE_OF] = (["max", "valueOf"] as const).map((goal) => GOALS.indexOf(goal) + 1);

/** The hidden `solver_*` names in which Excel's Solver keeps a sheet's model. */
export class SolverNames {
  /** Where the names' formulas are taken to stand. */
  readonly home: Cell;
  private readonly references: References;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly sheet: string,
  ) {
    const own = snapshot.names.filter(
      ({ name, sheet: owner }) => !/^solver_/i.test(name) || sameSheet(owner ?? "", sheet),
    );
    this.references = new References({ ...this.snapshot, names: own });
    this.home = { sheet, row: 0, column: 0 };
  }

  formula(suffix: string): string | undefined {
    return this.references.definition(`solver_${suffix}`, this.sheet);
  }

  number(suffix: string): number | undefined {
    const value = Number(this.formula(suffix)?.slice(1).replace(",", ".") || NaN);
    return Number.isNaN(value) ? undefined : value;
  }

  /** Solver writes 1 for on and 2 for off. OpenSolver writes 0 for off, and once wrote TRUE and FALSE. */
  isOn(suffix: string): boolean | undefined {
    const formula = this.formula(suffix);
    return formula === undefined ? undefined : /^=(1|true)$/i.test(formula);
  }

  /** None when any part has been deleted. */
  areas(suffix: string): Area[] {
    const formula = this.formula(suffix) ?? "";
    return formula.includes("#REF!") ? [] : this.references.precedents(formula, this.home).areas;
  }

  /** Present when it is one range, and no formula. */
  range(suffix: string): Area | undefined {
    const [area, ...others] = this.areas(suffix);
    return others.length > 0 || /[-+*/(]/.test(this.formula(suffix)?.replace(/'[^']*'/g, "") ?? "") ? undefined : area;
  }

  /** How many constraints there are. Those with higher numbers are leftovers. */
  get count(): number {
    return Math.min(this.number("num") ?? 0, this.snapshot.names.length);
  }

  /** The workbook's names, with these ranges changed and these constraints added. */
  edited(ranges: [suffix: string, areas: Area[]][], constraints: Constraint[]): DefinedName[] {
    const formulas = new Map<string, string | number>(
      ranges.map(([suffix, areas]) => [suffix, areas.map(referenceTo).join(",")]),
    );
    let { count } = this;
    for (const { cell, relation, limit = cell } of constraints) {
      formulas.set("num", ++count).set(`rel${count}`, RELATIONS.indexOf(relation));
      formulas.set(`lhs${count}`, referenceTo(cell)).set(`rhs${count}`, referenceTo(limit));
    }
    const { sheet } = this;
    // The first of two names is the one that counts.
    const changed = [...formulas].map(([suffix, text]) => ({ name: `solver_${suffix}`, sheet, formula: `=${text}` }));
    return [...changed, ...this.snapshot.names];
  }
}

/** One cell's constraint, as Solver's dialog has it. */
interface Condition {
  cell: Cell;
  limit?: Cell;
  code: number;
  left: Linear;
  /** Which of the dialog's constraints it is a part of. */
  index: number;
  /** Absent when the cell has to be whole, binary or different from others. */
  right?: Linear;
  isTyped?: boolean;
}

/** The cells of some ranges with what they hold, but for those that a merged cell covers. */
function entriesOf(snapshot: Snapshot, areas: Area[], scalars: Scalar[] = []): { cell: Cell; scalar: Scalar }[] {
  const merges = areas.flatMap(
    (area) => sheetNamed(snapshot, area.sheet)?.merges.filter((one) => intersection(one, area)) ?? [],
  );
  const covered = new Set(merges.flatMap((merge) => cellsOf(merge).slice(1)).map(keyOf));
  return areas
    .flatMap(cellsOf)
    .map((cell, place) => ({ cell, scalar: scalars[place] }))
    .filter(({ cell }) => !covered.has(keyOf(cell)));
}

type Read = (scalar: Scalar) => Linear;

function conditionsOf(
  snapshot: Snapshot,
  follower: Follower,
  names: SolverNames,
  index: number,
  read: Read,
): Condition[] {
  const areas = names.areas(`lhs${index}`);
  const lefts = entriesOf(
    snapshot,
    areas,
    areas.flatMap((area) => follower.contentOf(area).flat()),
  );
  const code = names.number(`rel${index}`) ?? 0;
  if ([WHOLE, BINARY, DIFFERENT].includes(code))
    return lefts.map(({ cell, scalar }) => ({ cell, index, code, left: read(scalar) }));
  if (!RELATIONS[code]) throw new Unfollowable("error");
  const constant = names.number(`rhs${index}`);
  const formula = constant === undefined ? (names.formula(`rhs${index}`) ?? "") : `=${constant}`;
  const operand = follower.formula(formula, names.home);
  const rights: { cell?: Cell; scalar: Scalar }[] = operand.area
    ? entriesOf(snapshot, [operand.area], operand.flat())
    : operand.flat().map((scalar) => ({ scalar }));
  if (rights.length !== 1 && rights.length !== lefts.length) throw new Unfollowable("error");
  return lefts.map(({ cell, scalar }, place) => {
    const right = rights[place % rights.length];
    const isTyped = constant === undefined && !right.cell;
    return { cell, limit: right.cell, index, code, left: read(scalar), right: read(right.scalar), isTyped };
  });
}

/** The objective and the conditions as the follower finds them. What it cannot follow is a gap. */
function partsOf(
  snapshot: Snapshot,
  follower: Follower,
  names: SolverNames,
  read: Read = linearOf,
): Pick<Model, "objective" | "gaps"> & { conditions: Condition[] } {
  const parts: ReturnType<typeof partsOf> = { conditions: [], gaps: [] };
  const attempt = (part: Gap["part"], [area]: Area[], work: (cell: Cell) => void): void => {
    try {
      if (area) work(cellAt(area, 0));
      else parts.gaps.push({ part, obstacle: "missing" });
    } catch (error) {
      if (!(error instanceof Unfollowable)) throw error;
      // What is not linear is followed too, unless its function cannot take a changing cell.
      const obstacle = error.obstacle === "nonlinear" ? "unknown" : error.obstacle;
      parts.gaps.push({ part, obstacle, cell: error.cell ?? area, culprit: error.culprit });
    }
  };
  if (names.formula("opt") !== undefined) {
    attempt("objective", names.areas("opt"), (cell) => {
      parts.objective = { cell, expression: read(follower.contentOf(areaOf(cell))[0][0]) };
    });
  }
  const { count } = names;
  for (let index = 1; index <= count && parts.gaps[parts.gaps.length - 1]?.obstacle !== "tooLong"; index++) {
    const areas = names.formula(`rhs${index}`)?.includes("#REF!") ? [] : names.areas(`lhs${index}`);
    attempt("constraint", areas, () => {
      if (areas.reduce((cells, area) => cells + sizeOf(area), parts.conditions.length) > MOST_CONSTRAINTS)
        throw new Unfollowable("tooLong");
      for (const condition of conditionsOf(snapshot, follower, names, index, read)) parts.conditions.push(condition);
    });
  }
  return parts;
}

function constraintOf({ cell, limit, code, left, isTyped }: Condition, right: Linear): Constraint {
  return limit && !dependsOnPlan(left) && dependsOnPlan(right)
    ? {
        expression: difference(right, left),
        relation: MIRRORED[RELATIONS[code]],
        cell: limit,
        limit: cell,
        mirrored: true,
      }
    : { expression: difference(left, right), relation: RELATIONS[code], cell, limit, isTyped };
}

/** The model that Solver saved on a sheet, if it has saved one. */
export function savedModel(snapshot: Snapshot, sheet: string): Model | undefined {
  const names = new SolverNames(snapshot, sheet);
  if (names.formula("adj") === undefined) return undefined;
  const areas = names.areas("adj");
  const fits = areas.reduce((cells, area) => cells + sizeOf(area), 0) <= MOST_PLAN_CELLS;
  const plan = fits ? [...new Map(entriesOf(snapshot, areas).map(({ cell }) => [keyOf(cell), cell])).values()] : [];
  plan.sort((a, b) => a.row - b.row || a.column - b.column);
  const sense = names.number("typ") === MAXIMIZE ? "max" : "min";
  const model: Model = { source: "saved", plan, sense, constraints: [], whole: new Set(), binary: new Set(), gaps: [] };
  if (plan.length === 0)
    return { ...model, gaps: [{ part: "plan", obstacle: fits ? "missing" : "tooLong", cell: areas[0] }] };

  const follower = new Follower(snapshot, plan, { saved: true });
  const { objective, conditions, gaps } = partsOf(snapshot, follower, names);
  const variables = new Map(plan.map((cell, variable) => [keyOf(cell), variable]));
  const different: number[][] = [];
  for (const condition of conditions) {
    const { cell, index, code, left, right } = condition;
    const variable = variables.get(keyOf(cell));
    if (right) model.constraints.push(constraintOf(condition, right));
    else if (variable !== undefined && code === DIFFERENT) (different[index] ??= []).push(variable);
    else if (variable !== undefined) (code === WHOLE ? model.whole : model.binary).add(variable);
    else if (dependsOnPlan(left)) gaps.push({ part: "constraint", obstacle: "nonlinear", cell, culprit: "whole" });
  }
  // A formula that was only passed on the way does not make the model nonlinear.
  const isBent = [objective, ...model.constraints].some((part) =>
    [...(part?.expression.terms.keys() ?? [])].some((variable) => variable >= plan.length),
  );
  const saved = {
    sheet,
    areas,
    nonNegative: names.isOn("neg") ?? true,
    ignoresWhole: names.isOn("rlx") ?? false,
    target: objective && names.number("typ") === VALUE_OF ? (names.number("val") ?? 0) : undefined,
    operations: isBent ? follower.graph.operations : [],
    different: different.filter(Boolean),
    excerpt: () => follower.excerpt(),
  };
  return { ...model, objective, gaps, saved };
}

/** What a saved model's formulas come to with these amounts in its plan cells: the objective, and each constraint's two sides. An error value is NaN. */
export function recalculate(
  snapshot: Snapshot,
  sheet: string,
  plan: Cell[],
  amounts: readonly number[],
): { total: number; sides: [left: number, right: number][] } {
  const follower = new Follower(snapshot, plan, { saved: true, amounts });
  const { objective, conditions, gaps } = partsOf(snapshot, follower, new SolverNames(snapshot, sheet), (scalar) => {
    const number = caught(() => linearOf(scalar));
    return number instanceof Unfollowable ? constantOf(plain(NaN)) : number;
  });
  if (gaps.length > 0) throw new Error(`A formula that was followed fails on the plan: ${gaps[0].obstacle}.`);
  return {
    total: objective?.expression.constant.value ?? 0,
    sides: conditions.flatMap(({ left, right }) => (right ? [[left.constant.value, right.constant.value]] : [])),
  };
}

/** What some cells come to with these amounts in the plan cells. One that is no number has none. */
export function valuesWith(
  snapshot: Snapshot,
  plan: Cell[],
  amounts: readonly number[],
  cells: Cell[],
): (number | undefined)[] {
  const follower = new Follower(snapshot, plan, { saved: true, amounts });
  return cells.map((cell) => {
    const [[scalar]] = follower.contentOf(areaOf(cell));
    return "terms" in scalar ? scalar.constant.value : undefined;
  });
}
