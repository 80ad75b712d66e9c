import { keyOf } from "../../workbook";
import { ONE, type SourcedNumber, ZERO } from "../formulas";
import { type Balance, balancesOf, isMixed, reversed } from "./balances";
import type { Constraint, Model } from "./model";

/** A plan cell as a route, or with no variable the passage through a hub that has a limit. */
export interface Arc {
  variable?: number;
  tail?: number;
  head?: number;
  low?: SourcedNumber;
  high?: SourcedNumber;
}

/** The network in a model. A node's balance is what it sends less what it receives. */
export interface Graph {
  nodes: Balance[];
  arcs: Arc[];
  /** Constraints that weigh plan cells differently, which no network can. */
  weighted: Constraint[];
  /** A balance that counts a cell as sent, or as received, although another does so too. */
  twisted?: Constraint;
  /** Some constraint, such as one on a grand total, is in neither a node nor an arc. */
  isPartial: boolean;
}

/** Above 0 when a balance looks like a source's, below when it looks like a destination's. */
export type Leaning = (balance: Balance) => number;

/** The limits on each plan cell by itself. */
export function boundsOf({ plan, binary, constraints }: Model): Arc[] {
  const arcs = plan.map((_, variable): Arc => ({ variable, high: binary.has(variable) ? ONE : undefined }));
  for (const balance of balancesOf(constraints).balances) if (isBound(balance)) tighten(arcs, balance);
  return arcs;
}

/** A balance of one cell, or one that closes all of its cells. */
function isBound(balance: Balance): boolean {
  return balance.signs.size === 1 || (!isMixed(balance) && balance.high?.value === 0);
}

function tighten(arcs: Arc[], { signs, low, high }: Balance): void {
  for (const arc of [...signs.keys()].flatMap((variable) => arcs[variable] ?? [])) {
    // A minimum of 0 is kept if it is in a cell, which the user may change.
    if (low && (low.value > (arc.low?.value ?? 0) || (!arc.low && low.value === 0 && low.cell))) arc.low = low;
    if (high && high.value < (arc.high?.value ?? Infinity)) arc.high = high;
  }
}

/**
 * In a network each plan cell counts in two balances, once as sent and once as received. This picks balances that fit
 * that pattern. Any that it leaves out must be checked against the answer.
 */
export function graphOf(model: Model, leaning: Leaning): Graph {
  const planKeys = new Set(model.plan.map(keyOf));
  // A total is a place's balance even when the place has one route, so limits on the plan cells themselves stay apart.
  const isDirect = ({ cell, expression }: Constraint): boolean =>
    planKeys.has(keyOf(cell)) && expression.terms.size === 1;
  const totals = model.constraints.filter((one) => !isDirect(one));
  const { weighted } = balancesOf(totals);
  const single = ({ expression }: Constraint): boolean =>
    [...expression.terms.values()].filter(({ value }) => value !== 0).length === 1;
  const balances = [
    ...balancesOf(totals.filter((one) => !single(one))).balances,
    ...totals.filter(single).flatMap((one) => balancesOf([one]).balances),
  ];
  const arcs = boundsOf({ ...model, constraints: model.constraints.filter(isDirect) });

  const nodes: Balance[] = [];
  const ends = model.plan.map((): number[] => []);
  const fits = ({ signs }: Balance): boolean => [...signs.keys()].every((variable) => ends[variable].length < 2);
  const place = (balance: Balance): void => {
    for (const variable of balance.signs.keys()) ends[variable].push(nodes.length);
    nodes.push(balance);
  };
  const isPart = ({ signs }: Balance): boolean => {
    const variables = [...signs.keys()];
    return (
      variables.length === model.plan.length ||
      ends[variables[0]].some((node) => variables.every((variable) => nodes[node].signs.has(variable)))
    );
  };
  const later: Balance[] = [];
  for (const balance of balances.sort(
    (a, b) => Number(isMixed(b)) - Number(isMixed(a)) || b.signs.size - a.signs.size,
  )) {
    if (fits(balance) && (isMixed(balance) || !isPart(balance))) place(balance);
    else later.push(balance);
  }
  const parts: Balance[] = [];
  for (const balance of later) {
    if (fits(balance)) place(balance);
    else if (isBound(balance)) tighten(arcs, balance);
    else parts.push(balance);
  }

  const graph: Graph = { nodes: orient(nodes, ends, leaning).sort(inSheetOrder), arcs, weighted, isPartial: false };
  graph.nodes.forEach(({ signs, constraints }, node) =>
    signs.forEach((sign, variable) => {
      const end = sign > 0 ? "tail" : "head";
      if (arcs[variable][end] !== undefined) graph.twisted ??= constraints[0];
      arcs[variable][end] = node;
    }),
  );
  for (const part of parts) if (isMixed(part) || !splitOff(graph, part)) graph.isPartial = true;
  if (nodes.some(isMixed)) closeLoops(graph, model);
  return graph;
}

/** A square matrix has a route from each place to itself. It cancels out of the net flows, and gains nothing. */
function closeLoops({ arcs }: Graph, { plan, objective, sense }: Model): void {
  const loops = arcs.filter(({ tail, head }) => tail === undefined && head === undefined);
  const linesOf = (side: "row" | "column"): number =>
    new Set(loops.map(({ variable = 0 }) => plan[variable][side])).size;
  if (loops.length < 2 || linesOf("row") < loops.length || linesOf("column") < loops.length) return;
  for (const loop of loops) {
    const price = objective?.expression.terms.get(loop.variable ?? 0)?.value ?? 0;
    if (!loop.low && (sense === "min" ? price >= 0 : price <= 0)) loop.high = ZERO;
  }
}

function inSheetOrder({ constraints: [a] }: Balance, { constraints: [b] }: Balance): number {
  return a.cell.row - b.cell.row || a.cell.column - b.cell.column;
}

/** Turns balances round until the two of each cell disagree in sign, with sources sending. */
function orient(nodes: Balance[], ends: number[][], leaning: Leaning): Balance[] {
  const turns = nodes.map(() => 0);
  for (const start of nodes.keys()) {
    if (turns[start] !== 0) continue;
    turns[start] = 1;
    const group = [start];
    for (const node of group) {
      for (const [variable, sign] of nodes[node].signs) {
        for (const other of ends[variable].filter((one) => turns[one] === 0)) {
          turns[other] = -turns[node] * sign * (nodes[other].signs.get(variable) ?? 0);
          group.push(other);
        }
      }
    }
    const vote = group.reduce((sum, node) => sum + turns[node] * leaning(nodes[node]), 0);
    if (vote < 0) for (const node of group) turns[node] = -turns[node];
  }
  return nodes.map((balance, node) => (turns[node] > 0 ? balance : reversed(balance)));
}

/** A limit on some of the routes into or out of one place becomes a node of its own, joined to that place. */
function splitOff({ nodes, arcs }: Graph, part: Balance): boolean {
  const own = [...part.signs.keys()].map((variable) => arcs[variable]);
  const end = (["head", "tail"] as const).find((side) =>
    own.every((arc) => arc[side] !== undefined && arc[side] === own[0][side]),
  );
  if (!end) return false;
  const place = own[0][end];
  const gate = nodes.length;
  nodes.push({ signs: new Map(), low: ZERO, high: ZERO, constraints: part.constraints });
  for (const arc of own) arc[end] = gate;
  arcs.push({
    low: part.low,
    high: part.high,
    ...(end === "head" ? { tail: gate, head: place } : { tail: place, head: gate }),
  });
  return true;
}
