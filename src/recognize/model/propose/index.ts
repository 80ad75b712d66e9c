// Guesses the model of a sheet that Solver has saved none on. The guess is only ever put to the user.
import {
  addressOf,
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  type ConstraintSpec,
  keyOf,
  type ModelSpec,
  sheetNamed,
  sizeOf,
  type Snapshot,
  valueAt,
} from "../../../workbook";
import { isWord, says, senseIn } from "../../words";
import { captionOf, captionsOf } from "../captions";
import { changingGroups } from "./changing";
import { impliedLimits, type Limit, namesakeLimits, type Sign, signedLimits, signsOn } from "./limits";
import { Web } from "./web";

const MOST_OBJECTIVES = 3;
const FAR = 30;

/** Joins neighbours into as few rectangles as it can, along rows and then down. Each item is a cell, or a cell with its limit. */
function joined(items: Cell[][]): Area[][] {
  const join = (some: Area[][], side: "row" | "column"): Area[][] => {
    const length = side === "row" ? "rows" : "columns";
    const open: Area[][] = [];
    for (const item of some) {
      const follows = (last: Area[]): boolean =>
        last.every(
          (area, k) =>
            item[k][side] === area[side] + area[length] &&
            sizeOf(boundsOf([area, item[k]])) === sizeOf(area) + sizeOf(item[k]),
        );
      const index = open.findIndex(follows);
      if (index < 0) open.push(item);
      else open[index] = open[index].map((area, k) => boundsOf([area, item[k]]));
    }
    return open;
  };
  const sorted = [...items].sort(([a], [b]) => a.row - b.row || a.column - b.column);
  return join(
    join(
      sorted.map((item) => item.map(areaOf)),
      "column",
    ),
    "row",
  );
}

function sidesOf(signs: Sign[]): Cell[] {
  return signs.flatMap(({ before, after }) => (before ? [before, after] : after));
}

/** The nearest first. */
function wordsBy({ snapshot }: Web, cell: Cell): string[] {
  const corners = [0, 1].flatMap((left) =>
    [1, 2].map((up) => valueAt(snapshot, { ...cell, row: cell.row - up, column: cell.column - left })),
  );
  const right = valueAt(snapshot, { ...cell, column: cell.column + 1 });
  return [...captionsOf(snapshot, cell), ...corners, captionOf(snapshot, cell, "left", FAR), right].filter(
    (text) => typeof text === "string",
  );
}

/** A formula that is called so, that stands alone, that nothing else uses, and that takes in the most. */
function objectivesOn(web: Web, signs: Sign[]): Cell[] {
  const limited = new Set(sidesOf(signs).map(keyOf));
  const free = web.formulas.filter(
    (cell) => !limited.has(keyOf(cell)) && typeof valueAt(web.snapshot, cell) !== "string",
  );
  const most = Math.max(...free.map((cell) => web.inputsOf(cell).size));
  const isBesideNumber = (cell: Cell): boolean =>
    typeof valueAt(web.snapshot, { ...cell, column: cell.column + 1 }) === "number" &&
    !web.isFormula({ ...cell, column: cell.column + 1 });
  const scoreOf = (cell: Cell): number => {
    const words = wordsBy(web, cell);
    const isCalled = (...meanings: Parameters<typeof says>[1][]): number =>
      Number(words.some((text) => says(text, ...meanings)));
    return (
      2 * isCalled("objective", "maximize", "minimize") +
      isCalled("cost", "gain") +
      isCalled("total") / 2 +
      Number([-1, 1].every((step) => !web.isFormula({ ...cell, column: cell.column + step }))) +
      Number([-1, 1].every((step) => !web.isFormula({ ...cell, row: cell.row + step }))) +
      2 * Number(!isBesideNumber(cell)) +
      Number(!web.used.has(keyOf(cell))) +
      (2 * web.inputsOf(cell).size) / most
    );
  };
  return free
    .filter((cell) => web.inputsOf(cell).size > 0)
    .map((cell) => ({ cell, score: scoreOf(cell) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_OBJECTIVES)
    .map(({ cell }) => cell);
}

/** By words on the sheet, or by a plan in the cells that keeps every limit and has only whole numbers. */
function wholenessOf(
  web: Web,
  group: Cell[],
  plan: Cell[],
  limits: Limit[],
  maySwitch: boolean,
): "int" | "bin" | undefined {
  const { snapshot } = web;
  const numberAt = (cell: Cell): number => Number(valueAt(snapshot, cell) ?? 0);
  const words = [...wordsBy(web, group[0]), ...wordsBy(web, group[group.length - 1])];
  const amounts = group.map((cell) => Number(numberAt(cell).toFixed(6)));
  const isKept = limits.every(({ cell, relation, limit }) => {
    const excess = numberAt(cell) - numberAt(limit);
    return Math.abs(excess) < 1e-5 || relation === (excess < 0 ? "<=" : ">=");
  });
  const isSwitches = plan.every((cell) => [0, 1].includes(Math.round(1e6 * numberAt(cell)) / 1e6));
  const isSolved =
    isKept && (isSwitches ? plan.some(numberAt) : amounts.some(Boolean)) && amounts.every(Number.isInteger);
  if (
    (maySwitch && words.some((text) => says(text, "binary"))) ||
    (isSolved && (isSwitches || group.length > 2) && amounts.every((amount) => amount <= 1))
  )
    return "bin";
  return isSolved || words.some((text) => says(text, "whole")) ? "int" : undefined;
}

/** What is left at the end of a period cannot be less than nothing. */
function isStock({ snapshot }: Web, cell: Cell): boolean {
  return (["left", "above"] as const)
    .map((side) => captionOf(snapshot, cell, side, FAR))
    .some((label) => says(label, "stock", "holding") && !says(label, "cost", "total"));
}

export interface Proposal {
  model: ModelSpec;
  /** The sheet says its goal in words. Otherwise that is guessed from the limits. */
  hasGoal: boolean;
}

function proposalFor(web: Web, objective: Cell, signs: Sign[]): Proposal | undefined {
  const { snapshot, sheet } = web;
  const figures = web.formulas.filter((cell) => typeof valueAt(snapshot, cell) !== "string");
  const sides = sidesOf(signs).filter((cell) => web.isFormula(cell));
  const results = sides.length > 0 ? sides : figures.filter((cell) => !web.used.has(keyOf(cell)));
  const groups = changingGroups(web, objective, [...new Set([objective, ...results])], signs);
  const plan = new Set(groups.flat().map(keyOf));
  const moves = (cell: Cell): boolean => [...web.inputsOf(cell)].some((key) => plan.has(key));
  if (!moves(objective)) return undefined;
  const titles = sheetNamed(snapshot, sheet)?.values.flat() ?? [];
  const words = wordsBy(web, objective);
  const isOrder = (text: unknown): boolean => says(text, "maximize", "minimize") || isWord(text, "atMost", "atLeast");
  const goal =
    words.filter(isOrder).map((text) => senseIn([text]) ?? (isWord(text, "atMost") ? "max" : "min"))[0] ??
    words.map((text) => senseIn([text])).find(Boolean) ??
    senseIn(titles.filter((text) => says(text, "maximize", "minimize")));
  const totals = figures.filter((cell) => cell !== objective && moves(cell));
  const drawn = signedLimits(web, signs, totals, groups.flat(), moves);
  const bound = new Set(drawn.flatMap(({ cell, limit }) => [keyOf(cell), keyOf(limit)]));
  const isFree = (cell: Cell): boolean => !bound.has(keyOf(cell));
  const isSolved = groups.flat().some((cell) => valueAt(snapshot, cell));
  const open = [...totals, ...groups.flat()].filter(isFree);
  const isFixed = (cell: Cell): boolean => isFree(cell) && !moves(cell);
  const implied = impliedLimits(web, open, isFixed, isSolved, goal === "min" ? ">=" : "<=");
  for (const { cell, limit } of implied) bound.add(keyOf(cell)).add(keyOf(limit));
  const limits = [...drawn, ...implied, ...namesakeLimits(web, totals.filter(isFree), isFixed)];
  const stocks = totals.filter((cell) => isFree(cell) && isStock(web, cell));
  if (limits.length === 0) return undefined;
  const shown = (area: Area): string => addressOf(area, web.sheet);
  const constraints = (["<=", "=", ">="] as const).flatMap((sign) =>
    joined(limits.flatMap(({ cell, relation, limit }) => (relation === sign ? [[cell, limit]] : []))).map(
      ([left, right]): ConstraintSpec => ({ left: shown(left), sign, right: shown(right) }),
    ),
  );
  const rectanglesOf = (cells: Cell[]): Area[] => joined(cells.map((cell) => [cell])).flat();
  const floors = rectanglesOf(stocks).map((area): ConstraintSpec => ({ left: shown(area), sign: ">=", right: "0" }));
  // A row of switches may lie against a row of amounts.
  const isSwitches = (group: Cell[]): boolean =>
    (["left", "above"] as const).some((side) => says(captionOf(snapshot, group[0], side, 1), "binary"));
  const switches = groups.filter(isSwitches).flat();
  const others = groups.filter((group) => !isSwitches(group)).flat();
  const wholes = rectanglesOf(others).flatMap((area) => {
    const sign = wholenessOf(
      web,
      groups.flat().filter((cell) => sizeOf(boundsOf([area, areaOf(cell)])) === sizeOf(area)),
      groups.flat(),
      limits,
      switches.length === 0,
    );
    return sign ? { left: shown(area), sign } : [];
  });
  const binaries = rectanglesOf(switches).map((area): ConstraintSpec => ({ left: shown(area), sign: "bin" }));
  const count = (way: string): number =>
    limits.filter(({ cell, relation, limit }) => relation === way && web.isFormula(cell) && valueAt(snapshot, limit))
      .length;
  const isHeldDown = count("<=") >= count(">=") && count("<=") > 0;
  const model: ModelSpec = {
    objective: shown(areaOf(objective)),
    goal: goal ?? (isHeldDown ? "max" : "min"),
    changing: rectanglesOf(groups.flat()).map(shown),
    constraints: [...constraints, ...floors, ...binaries, ...wholes],
    nonNegative: true,
  };
  return { model, hasGoal: goal !== undefined };
}

export function proposedModel(snapshot: Snapshot, sheet: string): Proposal | undefined {
  const web = new Web(snapshot, sheet);
  if (web.formulas.length < 2 || web.isTooLarge) return undefined;
  const signs = signsOn(web);
  for (const objective of objectivesOn(web, signs)) {
    const proposal = !web.isTooLarge && proposalFor(web, objective, signs);
    if (proposal) return proposal;
  }
  return undefined;
}
