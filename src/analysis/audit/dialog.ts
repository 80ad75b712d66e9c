// Ranges in Solver's dialog that stop short, or have slipped by a line.
import { type Notice, notice } from "../../notices";
import { countAsEqual } from "../../problem";
import { type FoundModel, type Model, SolverNames } from "../../recognize";
import { type Area, boundsOf, cellsOf, formulaAt, holds, keyOf, sizeOf, type Snapshot, valueAt } from "../../workbook";
import { formulaIn, isFilledAlike } from "./calls";
import { beyond, edgeOf, isLevel, lengthOf, moved, opposite, WAYS } from "./edges";

/** What is wrong, and the ranges that Solver's names should hold, by their suffixes. */
export interface Renaming {
  notice: Notice;
  names: Record<string, Area[]>;
}

/** The two sides of each of Solver's constraints, where they are single ranges. */
export function sidesIn(names: SolverNames): { index: number; left: Area; right?: Area }[] {
  return Array.from({ length: names.count }, (_, k) => k + 1).flatMap((index) => {
    const [left, right] = ["lhs", "rhs"].map((side) => names.range(`${side}${index}`));
    return left ? [{ index, left, right }] : [];
  });
}

/** The objective prices empty cells right after the changing cells, as if they were changing cells too. */
function shortPlan(snapshot: Snapshot, { objective, blocks, plan }: FoundModel): Renaming[] {
  const changing = new Set(plan.map(keyOf));
  const calls = objective ? formulaIn(snapshot, objective.cell).calls.filter((call) => call.length > 1) : [];
  const isEmpty = (area: Area): boolean =>
    cellsOf(area).every((cell) => !changing.has(keyOf(cell)) && !formulaAt(snapshot, cell) && !valueAt(snapshot, cell));
  const isPriced = (area: Area): boolean => cellsOf(area).every((cell) => Number(valueAt(snapshot, cell)));
  return blocks.flatMap(({ area }) =>
    calls.flatMap((call) =>
      WAYS.flatMap((way): Renaming[] => {
        const missed = beyond(area, way);
        const grown = boundsOf([area, missed]);
        const whole = call.find((one) => holds(one.area, grown) && sizeOf(edgeOf(one.area, way)) === sizeOf(missed));
        if (!whole) return [];
        const rest = boundsOf([missed, edgeOf(whole.area, way)]);
        const prices = call.filter((one) => one !== whole).map((one) => edgeOf(one.area, way));
        if (!isEmpty(rest) || !prices.every(isPriced)) return [];
        return [{ notice: notice("planMisses", [rest], {}), names: { adj: [...blocks.map((one) => one.area), rest] } }];
      }),
    ),
  );
}

/** `drawn` are the cells that are known to lack their constraint already. */
function slippedConstraints(snapshot: Snapshot, model: Model, names: SolverNames, drawn: Set<string>): Renaming[] {
  const sides = model.constraints.flatMap(({ cell, limit = cell }) => [cell, limit]);
  const taken = new Set([...sides, ...model.plan, ...(model.objective ? [model.objective.cell] : [])].map(keyOf));
  const isSpareNumber = (area: Area): boolean => typeof valueAt(snapshot, area) === "number" && !taken.has(keyOf(area));
  return sidesIn(names).flatMap(({ index, left, right }) =>
    WAYS.flatMap((way): Renaming[] => {
      const length = sizeOf(left);
      if (!right || length < 2 || [left, right].some((area) => lengthOf(area, way) !== length)) return [];
      const start = valueAt(snapshot, edgeOf(right, opposite(way)));
      if (typeof start !== "number" && isLevel(moved(right, way), left, way) && isSpareNumber(beyond(right, way))) {
        const should = moved(right, way);
        return [{ notice: notice("limitsShifted", [left, right, should], {}), names: { [`rhs${index}`]: [should] } }];
      }
      const next = beyond(left, way);
      const goesOn = isFilledAlike(snapshot, edgeOf(left, way), next) && isSpareNumber(beyond(right, way));
      const sum = cellsOf(right).reduce((all, cell) => all + Number(valueAt(snapshot, cell)), 0);
      const isGrandTotal = countAsEqual(sum, Number(valueAt(snapshot, beyond(right, way))));
      if (!goesOn || isGrandTotal || taken.has(keyOf(next)) || drawn.has(keyOf(next))) return [];
      const [lhs, rhs] = [left, right].map((area) => [boundsOf([area, beyond(area, way)])]);
      return [
        { notice: notice("constraintShort", [left, next], {}), names: { [`lhs${index}`]: lhs, [`rhs${index}`]: rhs } },
      ];
    }),
  );
}

export function renamingsOf(snapshot: Snapshot, model: Model, written: FoundModel, drawn: Set<string>): Renaming[] {
  const names = new SolverNames(snapshot, written.sheet);
  return [...shortPlan(snapshot, written).slice(0, 1), ...slippedConstraints(snapshot, model, names, drawn)];
}
