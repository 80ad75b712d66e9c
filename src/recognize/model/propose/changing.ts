// Which of a sheet's inputs are the ones to be decided.
import { areaOf, type Cell, cellsOf, keyOf, valueAt } from "../../../workbook";
import { Follower, Unfollowable } from "../../formulas";
import { says } from "../../words";
import { captionOf } from "../captions";
import type { Sign } from "./limits";
import type { Web } from "./web";

const FAR = 30;
/** Each group that is tried has all the formulas followed anew. */
const MOST_TRIED = 150;

/** The inputs that some range names together. */
function groupsOf(web: Web): Cell[][] {
  const groups = new Map([...web.inputs].map(([key, { cell }]) => [key, [cell]]));
  for (const range of web.ranges) {
    const own = new Set(
      cellsOf(range).flatMap((cell) => (groups.has(keyOf(cell)) ? [groups.get(keyOf(cell)) as Cell[]] : [])),
    );
    const joined = own.size > 1 ? [...own].flat() : [];
    for (const cell of joined) groups.set(keyOf(cell), joined);
  }
  return [...new Set(groups.values())];
}

/** A cell to be decided counts in several results, and is blank or is called so. A price or a demand is called that. */
function likelihoodOf(web: Web, group: Cell[], results: Cell[], objective: Cell, signed: Sign[]): number {
  const { snapshot } = web;
  const share = (test: (cell: Cell) => unknown): number => group.filter(test).length / group.length;
  const labels = (["left", "above"] as const).map((side) => captionOf(snapshot, group[0], side, FAR) ?? "");
  const titles = [1, 2].flatMap((up) =>
    [0, 1].map((left) => valueAt(snapshot, { ...group[0], row: group[0].row - up, column: group[0].column - left })),
  );
  const counts = (cell: Cell): number => results.filter((result) => web.inputsOf(result).has(keyOf(cell))).length;
  const isSide = (side: "before" | "after") => (cell: Cell) =>
    signed.some((one) => one[side] && keyOf(one[side]) === keyOf(cell));
  const isData = (label: string): boolean =>
    says(label, "cost", "gain", "per", "demand", "capacity", "initial", "datum") && !says(label, "decision");
  return (
    2 * share((cell) => counts(cell) > 1) +
    share((cell) => (web.inputs.get(keyOf(cell))?.uses ?? 0) > 1) +
    share((cell) => web.inputsOf(objective).has(keyOf(cell))) +
    Number(group.every((cell) => !valueAt(snapshot, cell))) +
    (share(isSide("before")) === 1 ? 2 : 0) -
    2 * share(isSide("after")) +
    2 * Number([...labels, ...titles].some((label) => says(label, "decision"))) -
    2 * Number(labels.some(isData))
  );
}

/** How many of these cells are not linear in the plan. */
function nonlinearAmong(web: Web, plan: Cell[], cells: Cell[]): number {
  const follower = new Follower(web.snapshot, plan, { saved: true });
  try {
    const scalars = cells.map((cell) => follower.contentOf(areaOf(cell))[0][0]);
    return scalars.filter((one) => one instanceof Unfollowable || follower.graph.isBent(one)).length;
  } catch (error) {
    if (error instanceof Unfollowable) return Infinity;
    throw error;
  }
}

/** The likeliest groups, as long as none is multiplied by another. `results` are the formulas that the model may be made of. */
export function changingGroups(web: Web, objective: Cell, results: Cell[], signed: Sign[]): Cell[][] {
  const ranked = groupsOf(web)
    .map((group) => ({ group, likelihood: likelihoodOf(web, group, results, objective, signed) }))
    .sort((a, b) => b.likelihood - a.likelihood || b.group.length - a.group.length)
    .slice(0, MOST_TRIED);
  const taken: Cell[][] = [];
  let nonlinear = Infinity;
  for (const { group, likelihood } of ranked) {
    if (likelihood < Math.max(2, Math.min(3, ranked[0].likelihood - 1))) break;
    const plan = [...taken.flat(), ...group];
    const count = nonlinearAmong(web, plan, results);
    if (count > nonlinear || nonlinearAmong(web, plan, [objective]) > 0) continue;
    taken.push(group);
    nonlinear = count;
  }
  return linkedTo(web, taken, objective, results);
}

/** A sheet may hold several models. Those groups count that share a result with the objective's, or with those in turn. */
function linkedTo(web: Web, groups: Cell[][], objective: Cell, results: Cell[]): Cell[][] {
  const within = (result: Cell): Cell[][] =>
    groups.filter((group) => group.some((cell) => web.inputsOf(result).has(keyOf(cell))));
  const all = results.map(within);
  const linked = new Set(within(objective));
  for (const group of linked)
    for (const some of all) if (some.includes(group)) some.forEach((other) => linked.add(other));
  return [...linked];
}
