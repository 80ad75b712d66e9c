import type { Table } from "../../recognize";
import type { Optimum, Route } from "../../solver";
import { ceilingOf, type Comparison, forestOf } from "./forest";
import { differenceOf } from "../page/formulas";

/** A solved table, with its plan and its S_ij as rows. */
export interface Solved {
  table: Table;
  optimum: Optimum;
  plan: number[][];
  criterion: (number | null)[][];
}

/**
 * How a sheet can work the potentials out from the prices. Sources come first and destinations after them. Each
 * potential follows from a neighbour's through one basic cell, or stands as a number where it has no entry.
 */
export interface Derivation {
  through: Map<number, Route>;
  /** Past this size a potential would drown the smallest price, and S_ij could no longer be trusted. */
  ceiling: number;
}

/** A spanning forest of cells with S = 0, taking first those whose S has to stay 0. Parents precede children. */
function basicCells({ table, optimum, plan, criterion }: Solved): Map<number, Route> {
  const { u, v, kept, short } = optimum;
  const m = u.length;
  const anchors = [...kept.map(({ index }) => index), ...short.map(({ index }) => m + index)];
  const limit = (name: "capacities" | "minimums", { from, to }: Route): number | undefined =>
    (table.problem[name] as Float64Array | undefined)?.[from * v.length + to];
  const rank = (route: Route): number =>
    Number([0, limit("capacities", route), limit("minimums", route)].includes(plan[route.from][route.to]));
  const tight = criterion.flatMap((line, from) => line.flatMap((s, to) => (s === 0 ? [{ from, to }] : [])));
  const between = tight.sort((a, b) => rank(a) - rank(b)).map(({ from, to }) => ({ from, to: m + to }));
  const forest = forestOf([...u, ...v], anchors, between);
  return new Map([...forest].map(([node, { from, to }]) => [node, { from, to: to - m }]));
}

/** Undefined when a spreadsheet's 15 digits are too few for this table. */
export function derivePotentials(solved: Solved): Derivation | undefined {
  const { table, optimum, criterion } = solved;
  const { costs } = table.problem;
  const [m, n] = [optimum.u.length, optimum.v.length];
  const through = basicCells(solved);
  const exact = [...optimum.u, ...optimum.v];
  const onSheet = [...exact];
  for (const [node, { from, to }] of through) {
    onSheet[node] = differenceOf(costs[from * n + to], onSheet[node < m ? m + to : from]);
  }
  const criteria = criterion.flatMap((line, from) =>
    line.flatMap((s, to): Comparison[] =>
      s === null ? [] : [[differenceOf(costs[from * n + to], onSheet[from], onSheet[m + to]), s]],
    ),
  );
  const ceiling = ceilingOf(
    costs,
    exact.map((potential, node) => [onSheet[node], potential]),
    criteria,
  );
  return ceiling === undefined ? undefined : { through, ceiling };
}
