// The limits that a sheet sets on its totals: by a sign, or by a number beside a total.
import type { Relation } from "../../../problem";
import { type Cell, keyOf, sheetNamed, valueAt } from "../../../workbook";
import { says, signIn } from "../../words";
import { captionOf } from "../captions";
import { MIRRORED } from "../model";
import type { Web } from "./web";

export interface Limit {
  cell: Cell;
  relation: Relation;
  limit: Cell;
}

/** A sign with the figures on either side of it. Before it there may be none, or only a label. */
export interface Sign {
  at: Cell;
  relation: Relation;
  before?: Cell;
  after: Cell;
}

/** Whether a cell rests on the changing cells. */
type Moves = (cell: Cell) => boolean;

const FAR = 30;
/** Right, down, left and up. */
const WAYS = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

function stepFrom(cell: Cell, [down, across]: number[], steps = 1): Cell {
  return { ...cell, row: cell.row + down * steps, column: cell.column + across * steps };
}

function numberAt({ snapshot }: Web, cell: Cell): number | undefined {
  const value = valueAt(snapshot, cell);
  return typeof value === "number" ? value : undefined;
}

/** A sign reads along its row, unless it stands in a row of signs. */
export function signsOn(web: Web): Sign[] {
  const { snapshot, sheet } = web;
  const isFigure = (cell: Cell): boolean =>
    numberAt(web, cell) !== undefined ||
    web.inputs.has(keyOf(cell)) ||
    (web.isFormula(cell) && valueAt(snapshot, cell) === undefined);
  const past = (at: Cell, way: number[]): Cell | undefined => {
    const [near, far] = [1, 2].map((steps) => stepFrom(at, way, steps));
    return isFigure(near) ? near : valueAt(snapshot, near) === undefined && isFigure(far) ? far : undefined;
  };
  const relationAt = (cell: Cell): Relation | undefined =>
    signIn(String(valueAt(snapshot, cell)).replace(/[\d.]+$/, ""));
  return (sheetNamed(snapshot, sheet)?.values ?? []).flatMap((line, row) =>
    (line ?? []).flatMap((value, column): Sign[] => {
      const at = { sheet, row, column };
      const relation = typeof value === "string" && relationAt(at);
      if (!relation) return [];
      const isOfRow = [WAYS[0], WAYS[2]].some((way) => relationAt(stepFrom(at, way)));
      const pairs = (isOfRow ? [1, 0] : [0, 1]).map((way) => [past(at, WAYS[way + 2]), past(at, WAYS[way])]);
      const [before, after] = pairs.find(([a, b]) => a && b) ?? pairs[0];
      return after ? [{ at, relation, before, after }] : [];
    }),
  );
}

/** A sign after coefficients is about the total of its row, and one after a label about the changing cell of that name. */
export function signedLimits(web: Web, signs: Sign[], totals: Cell[], plan: Cell[], moves: Moves): Limit[] {
  const { snapshot } = web;
  const nameOf = (text: unknown): string =>
    String(text ?? "")
      .replace(/[\s=]/g, "")
      .toLowerCase();
  const named = new Map(plan.map((cell) => [nameOf(captionOf(snapshot, cell, "left", 1)), cell]));
  named.delete("");
  return signs.flatMap(({ at, relation, before, after }): Limit[] => {
    if (before && moves(before)) return [{ cell: before, relation, limit: after }];
    if (before && moves(after)) return [{ cell: after, relation: MIRRORED[relation], limit: before }];
    const [total, other] = totals.filter(({ row }) => row === at.row && row === after.row);
    const cell = named.get(nameOf(valueAt(snapshot, stepFrom(at, WAYS[2])))) ?? (before && !other ? total : undefined);
    return cell ? [{ cell, relation, limit: after }] : [];
  });
}

function relationIn(label: string | undefined, isOfTotal = true): Relation | undefined {
  if (/<=|≤/.test(label ?? "") || says(label, "atMost")) return "<=";
  if (/>=|≥/.test(label ?? "") || says(label, "atLeast")) return ">=";
  const isMost = says(label, "capacity") || (isOfTotal && says(label, "supply", "budget"));
  const isLeast = isOfTotal && says(label, "demand");
  return isMost === isLeast ? undefined : isMost ? "<=" : ">=";
}

/** How a total stands to a number now. Nothing while there is no plan in the cells. */
function standingOf(web: Web, { cell, limit }: Omit<Limit, "relation">): Relation | undefined {
  const [total = 0, number = 0] = [cell, limit].map((one) => numberAt(web, one));
  return Math.abs(total - number) <= 1e-6 * Math.abs(number) + 1e-6 ? "=" : total < number ? "<=" : ">=";
}

/**
 * A number beside a total is its limit. Its header says which way, unless the plan in the cells says otherwise. With no such
 * header it takes a run of totals, and goes by that plan or else the `usual` way.
 */
export function impliedLimits(web: Web, totals: Cell[], isFree: Moves, isSolved: boolean, usual: Relation): Limit[] {
  const { snapshot } = web;
  const beside = (cell: Cell, way: number[]): Cell[] => {
    const start = valueAt(snapshot, stepFrom(cell, way)) === undefined ? 2 : 1;
    const cells = [start, start + 1].map((steps) => stepFrom(cell, way, steps));
    const end = cells.findIndex(
      (one) => numberAt(web, one) === undefined || !isFree(one) || web.inputsOf(cell).has(keyOf(one)),
    );
    return end < 0 ? cells : cells.slice(0, end);
  };
  // A number at the end of a line of changing cells is not about the last of them alone.
  const plan = new Set(totals.filter((cell) => !web.isFormula(cell)).map(keyOf));
  const endsLine = (cell: Cell, way: number[]): boolean =>
    [0, -1].every((steps) => plan.has(keyOf(stepFrom(cell, way, steps))));
  const pairs = WAYS.flatMap((way, index) =>
    totals
      .filter((cell) => !endsLine(cell, way))
      .flatMap((cell) =>
        beside(cell, way).map((limit, far) => {
          const header = captionOf(snapshot, limit, index % 2 === 0 ? "above" : "left", FAR);
          const run = index % 2 === 0 ? `${index} ${cell.column} ${limit.column}` : `${index} ${cell.row} ${limit.row}`;
          const isBare = far === 0 && index < 2 && web.isFormula(cell) && !web.inputs.has(keyOf(limit));
          return {
            cell,
            limit,
            run,
            isBare,
            isAfter: index < 2,
            header,
            said: relationIn(header, web.isFormula(cell)),
          };
        }),
      ),
  ).filter(({ header }) => !says(header, "cost", "gain", "per"));
  const labelled = new Set(pairs.flatMap(({ cell, said }) => (said ? keyOf(cell) : [])));
  const taken = new Set(pairs.flatMap(({ limit, said, isAfter }) => (said && isAfter ? keyOf(limit) : [])));
  return pairs.flatMap(({ cell, limit, run, isBare, isAfter, said }): Limit[] => {
    const standing = isSolved ? standingOf(web, { cell, limit }) : undefined;
    const others = pairs.filter((other) => other.run === run);
    if (!isAfter && taken.has(keyOf(limit))) return [];
    if (said) {
      const standings = isSolved ? others.map((other) => standingOf(web, other)) : [];
      const isTurned = standings.includes(MIRRORED[said]) && !standings.includes(said);
      return [{ cell, limit, relation: isTurned ? MIRRORED[said] : said }];
    }
    if (!isBare || labelled.has(keyOf(cell)) || (others.length < 2 && standing !== "=")) return [];
    const [way = "=", rival] = new Set(others.map((other) => standingOf(web, other)).filter((one) => one !== "="));
    return [{ cell, limit, relation: !standing ? usual : rival ? standing : way }];
  });
}

/** A total with no number beside it is limited by the supply or demand of the same name in another table. */
export function namesakeLimits(web: Web, totals: Cell[], isFree: Moves): Limit[] {
  const { snapshot, sheet } = web;
  const typed = (sheetNamed(snapshot, sheet)?.values ?? [])
    .flatMap((line, row) => (line ?? []).map((_, column) => ({ sheet, row, column })))
    .filter((cell) => numberAt(web, cell) !== undefined && isFree(cell) && !web.isFormula(cell));
  return (["left", "above"] as const).flatMap((side) => {
    const named = new Map<string | undefined, Omit<Limit, "cell">>();
    for (const limit of totals.length > 0 ? typed : []) {
      const relation = relationIn(captionOf(snapshot, limit, side === "left" ? "above" : "left", FAR));
      if (relation) named.set(captionOf(snapshot, limit, side, FAR), { limit, relation });
    }
    named.delete(undefined);
    return totals.flatMap((cell) => {
      const namesake = named.get(captionOf(snapshot, cell, side, FAR));
      // The total runs along the line that bears the name.
      const line = side === "left" ? "row" : "column";
      const isOfLine = (key: string): boolean => web.inputs.get(key)?.cell[line] === cell[line];
      return namesake && [...web.inputsOf(cell)].every(isOfLine) && !web.inputsOf(cell).has(keyOf(namesake.limit))
        ? { cell, ...namesake }
        : [];
    });
  });
}
