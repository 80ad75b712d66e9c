import type { Table } from "../recognize";
import type { Optimum, Route } from "../solver";
import { differenceOf, noiseIn } from "./formulas";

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
  const potentials = [...u, ...v];
  const leaders = potentials.map((_, node) => node);
  const leaderOf = (node: number): number =>
    leaders[node] === node ? node : (leaders[node] = leaderOf(leaders[node]));
  const links = potentials.map((): Route[] => []);

  const anchors = [...kept.map(({ index }) => index), ...short.map(({ index }) => m + index)];
  for (const anchor of anchors) leaders[anchor] = anchors[0];
  const limit = (name: "capacities" | "minimums", { from, to }: Route): number | undefined =>
    (table.problem[name] as Float64Array | undefined)?.[from * v.length + to];
  const rank = (route: Route): number =>
    Number([0, limit("capacities", route), limit("minimums", route)].includes(plan[route.from][route.to]));
  const tight = criterion.flatMap((line, from) => line.flatMap((s, to) => (s === 0 ? [{ from, to }] : [])));
  for (const route of tight.sort((a, b) => rank(a) - rank(b))) {
    const [a, b] = [leaderOf(route.from), leaderOf(m + route.to)];
    if (a === b) continue;
    leaders[a] = b;
    links[route.from].push(route);
    links[m + route.to].push(route);
  }

  const through = new Map<number, Route>();
  const reached = new Set<number>();
  const spread = (roots: number[]): void => {
    for (const root of roots) reached.add(root);
    for (const node of roots) {
      for (const route of links[node]) {
        const next = node < m ? m + route.to : route.from;
        if (reached.has(next)) continue;
        reached.add(next);
        through.set(next, route);
        roots.push(next);
      }
    }
  };
  spread(anchors);
  const smallestFirst = [...potentials.keys()].sort((a, b) => Math.abs(potentials[a]) - Math.abs(potentials[b]));
  for (const node of smallestFirst) if (!reached.has(node)) spread([node]);
  return through;
}

/** Undefined when a spreadsheet's 15 digits are too few for this table, as with 1e32 on a basic cell beside 0.001. */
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

  const least = costs.reduce((smallest, price) => Math.min(smallest, Math.abs(price) || Infinity), Infinity);
  const smallest = least === Infinity ? 1 : least;
  const agrees = (found: number, right: number): boolean =>
    (found === 0 || Math.sign(found) === Math.sign(right)) &&
    Math.abs(found - right) <= 1e-9 * Math.max(Math.abs(right), smallest);
  const holds = (s: number | null, from: number, to: number): boolean => {
    const terms = [costs[from * n + to], onSheet[from], onSheet[m + to]];
    return s === null || agrees(differenceOf(...terms), s);
  };
  const ceiling = (1e-3 * smallest) / noiseIn([1]);
  const faithful =
    exact.every((potential, node) => Math.abs(potential) < ceiling / 2 && agrees(onSheet[node], potential)) &&
    criterion.every((line, from) => line.every((s, to) => holds(s, from, to)));
  return faithful ? { through, ceiling: Number(ceiling.toPrecision(3)) } : undefined;
}
