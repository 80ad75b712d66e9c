import type { Problem } from "../src";
import { amountsTotalling, type Random } from "./random";

export interface Instance extends Problem {
  supply: number[];
  demand: number[];
  costs: Float64Array;
  capacities?: Float64Array;
}

/** `size` is the side of a square table, so that there are about size² cells. */
export type Family = (size: number, random: Random) => Instance;

const table = (m: number, n: number, price: (from: number, to: number) => number): Float64Array =>
  new Float64Array(m * n).map((_, cell) => price(Math.floor(cell / n), cell % n));

function amounts(m: number, n: number, most: number, random: Random): Pick<Instance, "supply" | "demand"> {
  const demand = Array.from({ length: n }, () => random.whole(most));
  return {
    demand,
    supply: amountsTotalling(
      demand.reduce((a, b) => a + b),
      m,
      random,
    ),
  };
}

function distances(m: number, n: number, random: Random): Instance {
  const points = (count: number): number[][] =>
    Array.from({ length: count }, () => [10_000 * random.real(), 10_000 * random.real()]);
  const [a, b] = [points(m), points(n)];
  return {
    ...amounts(m, n, 1000, random),
    costs: table(m, n, (i, j) => Math.round(Math.hypot(a[i][0] - b[j][0], a[i][1] - b[j][1]))),
  };
}

/** A square picture of a few smooth blobs and some noise, as whole amounts of about 500 a pixel. */
function picture(side: number, random: Random): number[] {
  const blobs = Array.from({ length: 4 }, () => [
    random.real() * side,
    random.real() * side,
    side * (0.08 + 0.15 * random.real()),
  ]);
  const levels = Array.from({ length: side * side }, (_, pixel) => {
    const light = ([x, y, radius]: number[]): number =>
      Math.exp(-(((pixel % side) - x) ** 2 + (Math.floor(pixel / side) - y) ** 2) / (2 * radius ** 2));
    return blobs.reduce((sum, blob) => sum + light(blob), 0.1 * random.real());
  });
  return amountsTotalling(500 * levels.length, levels.length, { ...random, real: () => levels.shift() ?? 0 });
}

export const FAMILIES: Record<string, Family> = {
  uniform: (size, random) => ({
    ...amounts(size, size, 1000, random),
    costs: table(size, size, () => random.whole(1000)),
  }),
  decimals: (size, random) => {
    const { supply, demand } = amounts(size, size, 100_000, random);
    const hundredths = (amount: number): number => amount / 100;
    return {
      supply: supply.map(hundredths),
      demand: demand.map(hundredths),
      costs: table(size, size, () => random.whole(100_000) / 100),
    };
  },
  geometric: (size, random) => distances(size, size, random),
  assignment: (size, random) => ({
    ...amounts(size, size, 1, random),
    costs: table(size, size, () => random.whole(1000)),
  }),
  ties: (size, random) => ({ ...amounts(size, size, 10, random), costs: table(size, size, () => random.whole(10)) }),
  grid: (size, random) => {
    const side = Math.round(Math.sqrt(size));
    const squared = (i: number, j: number): number =>
      ((i % side) - (j % side)) ** 2 + (Math.floor(i / side) - Math.floor(j / side)) ** 2;
    return {
      supply: picture(side, random),
      demand: picture(side, random),
      costs: table(side ** 2, side ** 2, squared),
    };
  },
  lopsided: (size, random) => distances(50, Math.round(size ** 2 / 50), random),
};
