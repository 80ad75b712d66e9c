import {
  countAsEqual,
  fromUnits,
  type GridFlow,
  mostDecimals,
  type Route,
  rowsOf,
  type Shipment,
  sidesOf,
  sumOf,
  toUnits,
} from "../problem";
import type { BalancedTable, Figure, NotCovered } from "./steps";

/** Sources or destinations, not counting a dummy. Nobody follows a larger table by eye. */
export const MOST_LINES = 30;

/** Amounts by cell number, which counts in reading order. */
export type Amounts = Map<number, bigint>;

export function whyTooLarge(sources: number, destinations: number): NotCovered | undefined {
  return Math.max(sources, destinations) > MOST_LINES ? { status: "not-covered", reason: "too-large" } : undefined;
}

export function whyNotCovered({ grid, capacities, minimums }: GridFlow): NotCovered | undefined {
  const limited = capacities?.some(Number.isFinite) || minimums?.some(Boolean);
  return (
    whyTooLarge(grid.sources, grid.destinations) ??
    (limited ? { status: "not-covered", reason: "route-limits" } : undefined)
  );
}

export function balance({ grid, places, costs, sense, fixedCost }: GridFlow): BalancedTable {
  const amounts = places.map(({ supply, demand }) => supply ?? demand ?? 0);
  const { sources: supply, destinations: demand } = sidesOf(grid, amounts);
  const figureOf = (price: number): Figure =>
    price === Infinity ? { m: sense === "min" ? 1 : -1, rest: 0 } : { m: 0, rest: price };
  const prices = rowsOf(grid, Array.from(costs, figureOf));
  if (countAsEqual(sumOf(supply), sumOf(demand))) return { supply, demand, prices, sense, fixedCost };
  const surplus = sumOf([...supply, ...demand.map((amount) => -amount)]);
  const free = { m: 0, rest: 0 };
  return surplus > 0
    ? {
        supply,
        demand: [...demand, surplus],
        prices: prices.map((row) => [...row, free]),
        sense,
        fixedCost,
        dummy: "destination",
      }
    : {
        supply: [...supply, -surplus],
        demand,
        prices: [...prices, demand.map(() => free)],
        sense,
        fixedCost,
        dummy: "source",
      };
}

/**
 * A balanced table in exact whole units, always to be minimised. M is a whole number too, so far above every sum of
 * real prices that it can be told from them again: ordinary arithmetic then handles it as a symbol.
 */
export class Board {
  readonly rows: number;
  readonly columns: number;
  readonly supply: bigint[];
  readonly demand: bigint[];
  /** By cell number. */
  readonly prices: bigint[];
  private readonly amountDecimals: number;
  private readonly costDecimals: number;
  private readonly bigM: bigint;
  private readonly fixedCost: bigint;
  private readonly sign: 1 | -1;

  /** `amounts` are any others that it must be able to hold. */
  constructor(table: BalancedTable, amounts: number[] = []) {
    const prices = table.prices.flat();
    this.rows = table.supply.length;
    this.columns = table.demand.length;
    this.sign = table.sense === "min" ? 1 : -1;
    this.amountDecimals = mostDecimals([...table.supply, ...table.demand, ...amounts]);
    this.costDecimals = mostDecimals([...prices.map(({ rest }) => rest), table.fixedCost ?? 0]);
    this.supply = table.supply.map((amount) => this.units(amount));
    this.demand = table.demand.map((amount) => this.units(amount));
    // Totals that differ only by rounding are evened out on the largest amount.
    const gap = total(this.supply) - total(this.demand);
    const larger = gap > 0n ? this.supply : this.demand;
    larger[larger.indexOf(larger.reduce((a, b) => (a > b ? a : b)))] -= size(gap);

    const real = prices.map(({ rest }) => toUnits(this.sign * rest, this.costDecimals));
    const fixed = toUnits(this.sign * (table.fixedCost ?? 0), this.costDecimals);
    this.fixedCost = fixed * this.units(1);
    this.bigM = 8n * (total([...real, fixed].map(size)) + 1n) * (total(this.supply) + this.units(1));
    this.prices = real.map((price, cell) => (prices[cell].m === 0 ? price : this.bigM));
  }

  get cells(): number[] {
    return [...this.prices.keys()];
  }

  cellOf({ from, to }: Route): number {
    return from * this.columns + to;
  }

  routeOf(cell: number): Route {
    return { from: Math.floor(cell / this.columns), to: cell % this.columns };
  }

  units(amount: number): bigint {
    return toUnits(amount, this.amountDecimals);
  }

  amount(units: bigint): number {
    return fromUnits(units, this.amountDecimals);
  }

  amountsOf(shipments: Shipment[]): Amounts {
    return new Map(shipments.map((shipment) => [this.cellOf(shipment), this.units(shipment.amount)]));
  }

  shipmentsOf(amounts: Amounts): Shipment[] {
    return [...amounts]
      .sort(([a], [b]) => a - b)
      .map(([cell, units]) => ({ ...this.routeOf(cell), amount: this.amount(units) }));
  }

  /** A sum of prices, in the user's terms. */
  price(units: bigint): Figure {
    return this.figure(units, 0);
  }

  /** The distance between two prices, which has no sign whatever the goal. */
  gap(units: bigint): Figure {
    return this.price(this.sign > 0 ? units : -units);
  }

  /** A sum of prices times amounts, in the user's terms. */
  cost(units: bigint): Figure {
    return this.figure(units, this.amountDecimals);
  }

  costOf(amounts: Amounts): bigint {
    return this.fixedCost + total([...amounts].map(([cell, units]) => units * this.prices[cell]));
  }

  /** Orders cells from the cheapest, and equal ones in reading order. */
  readonly cheaperFirst = (a: number, b: number): number => Number(this.prices[a] - this.prices[b]) || a - b;
  readonly dearerFirst = (a: number, b: number): number => Number(this.prices[b] - this.prices[a]) || a - b;

  private figure(units: bigint, places: number): Figure {
    const signed = this.sign > 0 ? units : -units;
    const m = (signed + (signed < 0n ? -this.bigM : this.bigM) / 2n) / this.bigM;
    return { m: fromUnits(m, places), rest: fromUnits(signed - m * this.bigM, this.costDecimals + places) };
  }
}

export function total(units: bigint[]): bigint {
  return units.reduce((a, b) => a + b, 0n);
}

export function least(units: bigint[]): bigint {
  return units.reduce((a, b) => (a < b ? a : b));
}

function size(units: bigint): bigint {
  return units < 0n ? -units : units;
}

/** A figure as a plain number, which is infinite if it has any M in it. */
export function numberOf({ m, rest }: Figure): number {
  return m === 0 ? rest : m * Infinity;
}
