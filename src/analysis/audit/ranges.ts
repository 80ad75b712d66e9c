// Ranges in a model's formulas that stop short, or have slipped by a line. Each needs evidence on the sheet.
import { type Notice, notice } from "../../notices";
import { captionsOf, type FoundModel, formulaCellsOf } from "../../recognize";
import {
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  cellsOf,
  formulaAt,
  holds,
  intersection,
  keyOf,
  sizeOf,
  type Snapshot,
  valueAt,
} from "../../workbook";
import { type Argument, type Call, type Formula, formulaIn, isFilledAlike, reads, rewritten } from "./calls";
import { beyond, edgeOf, isLevel, lengthOf, moved, opposite, type Way, WAYS } from "./edges";

/** The ranges that a formula should have. */
export interface Rewriting {
  formula: Formula;
  changes: Argument[];
  /** The cells that a range stopped short of. Absent when it has slipped instead. */
  missed?: Area;
}

/** More formulas than these were not typed one by one, and the first of them stand for the rest. */
const MOST_FORMULAS = 2000;

/** What the cells round a model's ranges hold. */
class Scene {
  private readonly changing: Map<string, number>;
  private readonly rows: Map<string, number>;
  private readonly sides: Set<string>;

  constructor(
    readonly snapshot: Snapshot,
    readonly model: FoundModel,
  ) {
    this.changing = new Map(model.plan.map((cell, variable) => [keyOf(cell), variable]));
    this.rows = new Map(model.constraints.map(({ cell }, row) => [keyOf(cell), row]));
    this.sides = new Set(model.constraints.flatMap(({ cell, limit = cell }) => [keyOf(cell), keyOf(limit)]));
  }

  /** Whether the area is made of changing cells that were chosen as one range. */
  isPlan(area: Area): boolean {
    return this.model.blocks.some((block) => holds(block.area, area));
  }

  isObjective(cell: Cell): boolean {
    return this.model.objective !== undefined && keyOf(cell) === keyOf(this.model.objective.cell);
  }

  isRead(cell: Cell): boolean {
    const { formulas } = this.model;
    return this.changing.has(keyOf(cell)) || (valueAt(formulas, cell) ?? formulaAt(formulas, cell)) !== undefined;
  }

  /** Numbers that nothing in the model reads. Labels such as 1, 2, 3, and a dummy's one price all along, do not count. */
  areSpareNumbers(line: Area): boolean {
    const cells = cellsOf(line);
    const values = cells.map((cell) => valueAt(this.snapshot, cell) ?? 0);
    if (!values.every((value) => typeof value === "number") || cells.some((cell) => this.isRead(cell))) return false;
    const stepsBy = (step: number): boolean => values.every((value, k) => value === values[0] + k * step);
    return values.length > 1 ? !stepsBy(0) && !(values[0] === 1 && stepsBy(1)) : values[0] !== 0;
  }

  /** The names beside a SUMIF's amounts. */
  areNames(line: Area): boolean {
    return cellsOf(line).every((cell) => typeof valueAt(this.snapshot, cell) === "string");
  }

  /** Leaving out a blank coefficient, or a changing cell that is held at 0, changes nothing. */
  isIdle(line: Area): boolean {
    return cellsOf(line).every((cell) => {
      const variable = this.changing.get(keyOf(cell));
      return variable === undefined
        ? !valueAt(this.snapshot, cell) && !formulaAt(this.snapshot, cell)
        : this.model.problem.variables[variable].most === 0;
    });
  }

  /** Whether the constraint in this cell, or else the objective, counts any of these changing cells by another way. */
  counts(cell: Cell, line: Area): boolean {
    const { problem } = this.model;
    const row = problem.rows[this.rows.get(keyOf(cell)) ?? -1];
    return cellsOf(line).some((one) => {
      const variable = this.changing.get(keyOf(one)) ?? -1;
      return row ? row.variables.includes(variable) : problem.variables[variable].cost !== 0;
    });
  }

  /** Labels, blanks, or the two sides of constraints: what stands at the end of a line of coefficients. */
  isMargin(line: Area): boolean {
    return cellsOf(line).every((cell) => {
      const isNumber = typeof valueAt(this.snapshot, cell) === "number" || formulaAt(this.snapshot, cell) !== undefined;
      return !this.changing.has(keyOf(cell)) && (!isNumber || this.sides.has(keyOf(cell)));
    });
  }

  /** Whether the line beyond an area goes on with its formulas, though nothing in the model reads it. */
  goesOnUnread(area: Area, way: Way): boolean {
    return cellsOf(beyond(area, way)).every((cell) => {
      const last = moved(cell, opposite(way));
      return !this.isRead(cell) && formulaAt(this.model.formulas, last) && isFilledAlike(this.snapshot, last, cell);
    });
  }
}

/** A sum at the end of a line of changing cells misses just one of them, and the sums beside it do not do the same. */
function isAutoSum(scene: Scene, cell: Cell, area: Area, way: Way): boolean {
  const line = boundsOf([area, beyond(area, way)]);
  const ends = [way, opposite(way)].map((end) => beyond(line, end));
  return (
    sizeOf(area) > 1 &&
    ends.some((end) => isSame(end, areaOf(cell))) &&
    !ends.some((end) => scene.isPlan(end)) &&
    !scene.isIdle(beyond(area, way)) &&
    !reads(scene.snapshot, cell, beyond(area, way)) &&
    !WAYS.some((side) => isFilledAlike(scene.snapshot, cell, moved(cell, side)))
  );
}

/** Whether the changing cells go on past a call, with their coefficients or names, or the formulas go on past a SUM. */
function goesOn(scene: Scene, cell: Cell, areas: Area[], way: Way): boolean {
  const plans = areas.filter((area) => scene.isPlan(boundsOf([area, beyond(area, way)])));
  const others = areas.filter((area) => !plans.includes(area));
  // One line of a grid is a usual thing to add up, but for the objective.
  const isSideways = lengthOf(areas[0], way) === 1 && sizeOf(areas[0]) > 1;
  if (isSideways && !scene.isObjective(cell)) return false;
  if (others.length === 0) return areas.length === 1 && isAutoSum(scene, cell, areas[0], way);
  if (plans.length === 0) return others.every((area) => scene.goesOnUnread(area, way));
  return scene.areNames(others[0])
    ? scene.areNames(beyond(others[0], way))
    : others.every((area) => scene.areSpareNumbers(beyond(area, way))) && !scene.counts(cell, beyond(plans[0], way));
}

function lengthened(scene: Scene, formula: Formula, call: Call): Rewriting | undefined {
  let areas = call.map(({ area }) => area);
  const lead = Math.max(
    0,
    areas.findIndex((area) => scene.isPlan(area)),
  );
  const missed: Area[] = [];
  for (const way of WAYS) {
    const lines: Area[] = [];
    while (goesOn(scene, formula.cell, areas, way)) {
      lines.push(beyond(areas[lead], way));
      areas = areas.map((area) => boundsOf([area, beyond(area, way)]));
    }
    if (lines.length > 0) missed.push(boundsOf(lines));
  }
  const changes = call.map(({ token }, k) => ({ token, area: areas[k] }));
  return missed[0] && { formula, changes, missed: missed[0] };
}

/** A range that starts in its margin, and would hold just the changing cells, or their coefficients, a line further on. */
function shiftedBack(scene: Scene, formula: Formula, call: Call): Rewriting | undefined {
  for (const { token, area } of call) {
    const plan = call.find((other) => other.token !== token && scene.isPlan(other.area))?.area;
    const way = WAYS.find((one) => {
      if (lengthOf(area, one) < 2 || !scene.isMargin(edgeOf(area, opposite(one)))) return false;
      // A window that is filled along its line may well start in the margin.
      if (isFilledAlike(scene.snapshot, formula.cell, moved(formula.cell, one))) return false;
      if (!plan) return scene.isPlan(moved(area, one));
      const isBlank = cellsOf(edgeOf(area, opposite(one))).every((cell) => valueAt(scene.snapshot, cell) === undefined);
      return (
        scene.areSpareNumbers(beyond(area, one)) &&
        (isLevel(moved(area, one), plan, one) || (!isBlank && !isLevel(area, plan, one)))
      );
    });
    if (way) return { formula, changes: [{ token, area: moved(area, way) }] };
  }
  return undefined;
}

function isSame(a: Area, b: Area): boolean {
  return keyOf(a) === keyOf(b) && a.rows === b.rows && a.columns === b.columns;
}

/** What a range of one formula would be in another cell, if it stays where it is or moves along. */
function carried(from: Formula, { area }: Argument, to: Cell): Area[] {
  return [area, moved(area, { down: to.row - from.cell.row, across: to.column - from.cell.column })];
}

/**
 * Constraints in a line are usually one formula. This finds the one whose range breaks the pattern that all the others
 * share, and overlaps what it should be or lies right beside it.
 */
function oddOneOut(scene: Scene, line: Formula[]): Rewriting | undefined {
  const shapeOf = ({ parts, ranges }: Formula): string =>
    parts.filter((_, token) => !ranges.some((range) => range.token === token)).join("");
  if (line.length < 3 || new Set(line.map(shapeOf)).size > 1) return undefined;
  for (const place of line[0].ranges.keys()) {
    for (const pattern of line.slice(0, 2)) {
      for (const kind of [0, 1]) {
        const expected = (one: Formula): Area => carried(pattern, pattern.ranges[place], one.cell)[kind];
        const [odd, ...more] = line.filter((one) => !isSame(one.ranges[place].area, expected(one)));
        if (!odd || more.length > 0 || sizeOf(expected(odd)) < 2) continue;
        const { area } = odd.ranges[place];
        const way = WAYS.find((one) => intersection(beyond(area, one), expected(odd)));
        if (!way || !(intersection(area, expected(odd)) || isSame(moved(area, way), expected(odd)))) continue;
        const changes = odd.ranges.map(({ token }, k) => {
          const own = carried(pattern, pattern.ranges[k], odd.cell);
          const other = line.find((one) => one !== odd && one !== pattern) as Formula;
          return { token, area: own[Number(!isSame(other.ranges[k].area, pattern.ranges[k].area))] };
        });
        const missed = sizeOf(area) < sizeOf(expected(odd)) ? beyond(area, way) : undefined;
        const lines = odd.ranges.map((own, k) => [beyond(own.area, way), edgeOf(changes[k].area, way)]);
        if (missed && lines.some((own) => scene.isIdle(boundsOf(own)))) continue;
        return { formula: odd, changes, missed };
      }
    }
  }
  return undefined;
}

/** Filled without $ signs, a SUMPRODUCT leaves the changing cells behind, and a SUMIF runs past their end. */
function unanchored(scene: Scene, [first, ...others]: Formula[]): Rewriting[] {
  const calls = first.calls.filter((call) => call.length > 1 && call.some(({ area }) => scene.isPlan(area)));
  const fixed = calls.flat().filter(({ area }) => scene.isPlan(area) || scene.areNames(area));
  return others.flatMap((formula) => {
    if (!isFilledAlike(scene.snapshot, first.cell, formula.cell)) return [];
    const isLost = ({ token, area }: Argument): boolean => {
      const own = formula.ranges.find((range) => range.token === token)?.area ?? area;
      const hasLeft = !scene.model.blocks.some((block) => intersection(block.area, own));
      return scene.isPlan(area) && (hasLeft || (fixed.length > calls.length && !scene.isPlan(own)));
    };
    return fixed.some(isLost) ? [{ formula, changes: fixed.map((range) => ({ ...range, isAnchored: true })) }] : [];
  });
}

/** An objective that is named after a part of the plan is for that part on purpose. */
function isMeantInPart({ snapshot, model }: Scene, cell: Cell): boolean {
  const caption = captionsOf(snapshot, cell).join(" ").toLowerCase();
  const labels = model.blocks.flatMap(({ rows, columns }) => [rows, columns].filter(({ length }) => length > 1).flat());
  return labels.some((label) => label.length > 2 && caption.includes(label.toLowerCase()));
}

/** `lines` are the ranges on the left of Solver's constraints. */
export function rewritingsOf(snapshot: Snapshot, model: FoundModel, lines: Area[]): Rewriting[] {
  const scene = new Scene(snapshot, model);
  const inLines = lines
    .filter((area) => Math.min(area.rows, area.columns) === 1 && sizeOf(area) <= MOST_FORMULAS && !scene.isPlan(area))
    .map((area) => cellsOf(area).map((cell) => formulaIn(snapshot, cell)))
    .flatMap((line) => [oddOneOut(scene, line) ?? [], unanchored(scene, line)].flat());
  const alone = model.formulas.sheets
    .flatMap(formulaCellsOf)
    .slice(0, MOST_FORMULAS)
    .flatMap((cell) => {
      const formula = formulaIn(snapshot, cell);
      const isWhole = !scene.isObjective(cell) || !isMeantInPart(scene, cell);
      const found = formula.calls.flatMap(
        (call) => shiftedBack(scene, formula, call) ?? (isWhole ? lengthened(scene, formula, call) : undefined) ?? [],
      );
      return found.slice(0, 1).map((first) => ({ ...first, changes: found.flatMap(({ changes }) => changes) }));
    });
  return [...new Map([...inLines, ...alone].map((one) => [keyOf(one.formula.cell), one])).values()];
}

/** One notice for the ranges that stop short, and one for those that have slipped. */
export function noticesOf(rewritings: Rewriting[]): Notice[] {
  return (["rangeShort", "rangeShifted"] as const).flatMap((kind) => {
    const [first, ...others] = rewritings.filter(({ missed }) => (missed !== undefined) === (kind === "rangeShort"));
    if (!first) return [];
    const { formula, changes, missed } = first;
    // Ranges read the same in every language of Excel, which a whole formula does not.
    const pairs = rewritten(formula, changes).flatMap((part, k) =>
      part === formula.parts[k] ? [] : `${formula.parts[k]} → ${part}`,
    );
    const cells = [areaOf(formula.cell), ...(missed ? [missed] : [])];
    return [notice(kind, cells, { changes: [...new Set(pairs)], more: others.length })];
  });
}
