import { type GridFlow, type GridSize, type Route, rowsOf, sumOf } from "../../problem";
import { whyNotCovered } from "../board";
import { canDoWithout, coverOf, linesThrough } from "./cover";
import { smallestOf, Square } from "./square";
import type { Cover, HungarianNotCovered, HungarianTrace, Matrix, NoAssignment, Reduction, Round } from "./steps";

/** Every step of the Hungarian method, for a table whose supplies and demands are all 1. */
export function hungarian(problem: GridFlow): HungarianTrace | HungarianNotCovered {
  const notCovered = whyNoSteps(problem);
  if (notCovered) return notCovered;

  const { grid, sense, fixedCost } = problem;
  const prices = squared(problem);
  const square = new Square(prices);
  const dummies = { rows: square.size - grid.sources, columns: square.size - grid.destinations };
  const regrets = sense === "max" ? toRegrets(square) : undefined;
  const rowReduction = reduce(square, "from");
  const columnReduction = reduce(square, "to");
  const rounds = coverAndAdjust(square);
  const working = { sense, fixedCost, prices, dummies, regrets, rowReduction, columnReduction, rounds };

  const { cover } = rounds[rounds.length - 1];
  if (cover.zeros.length < square.size) {
    const total = sense === "max" ? -Infinity : Infinity;
    return { status: "infeasible", total, bottleneck: bottleneckOf(square, cover, grid), ...working };
  }
  const pairs = cover.zeros
    .filter(({ from, to }) => from < grid.sources && to < grid.destinations)
    .map(({ from, to }) => ({ from, to, price: prices[from][to] as number }));
  const total = sumOf([...pairs.map(({ price }) => price), fixedCost ?? 0]);
  const unique = !pairs.some((pair) => canDoWithout(square.zeros(), pair));
  return { status: "optimal", total, pairs, unique, ...working };
}

/** In an assignment, a capacity of 0 forbids a pair, and one of 1 or more limits nothing. */
function whyNoSteps(problem: GridFlow): HungarianNotCovered | undefined {
  const { places, capacities } = problem;
  if (places.some(({ supply, demand }) => (supply ?? demand) !== 1))
    return whyNotCovered(problem) ?? { status: "not-covered", reason: "not-assignment" };
  const splitsPairs = capacities?.some((capacity) => capacity > 0 && capacity < 1);
  return whyNotCovered(splitsPairs ? problem : { ...problem, capacities: undefined });
}

function squared({ grid, costs, capacities }: GridFlow): Matrix {
  const allowed = Array.from(costs, (price, route) => (price === Infinity || capacities?.[route] === 0 ? null : price));
  const rows = rowsOf(grid, allowed);
  const length = Math.max(grid.sources, grid.destinations);
  return Array.from({ length }, (_, from) =>
    Array.from({ length }, (__, to) => (from < grid.sources && to < grid.destinations ? rows[from][to] : 0)),
  );
}

function toRegrets(square: Square): HungarianTrace["regrets"] {
  for (const entry of square.entries) entry.units = -entry.units;
  const greatest = -(smallestOf(square.entries)?.units ?? 0n);
  for (const entry of square.entries) entry.units += greatest;
  return { greatest: square.number(greatest), matrix: square.matrix() };
}

/** Subtracts from each row, or from each column, its smallest entry. */
function reduce(square: Square, side: keyof Route): Reduction {
  const subtracted = Array.from({ length: square.size }, (_, index) => {
    const entries = square.entries.filter((entry) => entry[side] === index);
    const least = smallestOf(entries)?.units ?? 0n;
    for (const entry of entries) entry.units -= least;
    return square.number(least);
  });
  return { subtracted, matrix: square.matrix() };
}

/** It ends when nothing is left uncovered but M: either the lines cover the whole table, or there is no assignment. */
function coverAndAdjust(square: Square): Round[] {
  const rounds: Round[] = [];
  for (;;) {
    const matrix = square.matrix();
    const cover = coverOf(square.zeros());
    const smallest = smallestOf(square.entries.filter((entry) => linesThrough(cover, entry) === 0));
    if (!smallest) return [...rounds, { matrix, cover }];

    const { from, to, units } = smallest;
    rounds.push({ matrix, cover, adjustment: { from, to, amount: square.number(units) } });
    // Uncovered entries lose it, entries on one line stay, and those on two gain it.
    for (const entry of square.entries) entry.units += BigInt(linesThrough(cover, entry) - 1) * units;
  }
}

/** Told of the shorter side, which has to be paired in full: its uncovered members outnumber their partners. */
function bottleneckOf(square: Square, cover: Cover, { sources, destinations }: GridSize): NoAssignment["bottleneck"] {
  const [side, own, other] =
    sources <= destinations ? (["row", "from", "to"] as const) : (["column", "to", "from"] as const);
  const uncovered = (index: number): boolean => !cover[`${side}s`].includes(index);
  const members = [...Array(Math.min(sources, destinations)).keys()].filter(uncovered);
  const partners = square.entries.filter((entry) => members.includes(entry[own])).map((entry) => entry[other]);
  return { side, members, partners: [...new Set(partners)].sort((a, b) => a - b) };
}
