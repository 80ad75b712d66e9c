import type { Messages } from "../../messages";
import type { Table } from "../../recognize";
import { type Optimum, type Remainder, type Route, criterionGrid, planGrid, productOf, sumOf } from "../../solver";
import { difference } from "../page/formulas";
import {
  CLOSED,
  type Input,
  capacityInput,
  demandInput,
  minimumInput,
  pinned,
  priceInput,
  supplyInput,
} from "./inputs";
import type { Entry, Live } from "../page/page";
import { type Derivation, type Solved, derivePotentials } from "./potentials";
import { proofCell } from "./proof";

/** Past this many routes a report holds values, because so many formulas would slow the workbook down. */
export const MOST_LIVE_ROUTES = 10_000;
/** Past this many, the shipments come first, and the pane writes the grids only on request. */
export const MOST_GRID_ROUTES = 40_000;

/** What every result sheet opens with, and how far it follows the user's cells. */
export interface Summary {
  mode: "live" | "pinned" | "values";
  total: number;
  proof: Entry;
}

/** The totals along the sources or along the destinations. */
export interface Side {
  moved: Entry[];
  limit: Entry[];
  /** Present on the side that has more than can be shipped. */
  left?: Entry[];
}

/** Every number of a plan report, as a formula where the report is live. Formulas call patches by these names. */
export interface Figures extends Summary {
  plan: number[][];
  sources: Side;
  destinations: Side;
  criterion: Entry[][];
  u: Entry[];
  v: Entry[];
  shipments: (Route & { amount: Entry; price: Entry; cost: Entry })[];
  prices?: Entry[][];
  capacities?: Entry[][];
  minimums?: Entry[][];
}

export type Calculated = (value: number | string, formula: Live["formula"]) => Entry;

/** Keeps the formula only where the report is live. */
export function calculator(live: boolean): Calculated {
  return (value, formula) => (live ? { value, formula } : value);
}

const copyOf = ({ formula, value }: Input): Live => ({ formula: () => formula, value });

function sides({ table, optimum, plan }: Solved, calculated: Calculated): Pick<Figures, "sources" | "destinations"> {
  const { supply, demand } = table.problem;
  const copy = ({ formula, value }: Input): Entry => calculated(value, () => formula);
  const left = (limits: number[], remainders: Remainder[], formula: (k: number) => Live["formula"]): Side["left"] => {
    const amounts = new Map(remainders.map(({ index, amount }) => [index, amount]));
    return amounts.size > 0 ? limits.map((_, k) => calculated(amounts.get(k) ?? 0, formula(k))) : undefined;
  };
  const total = (amounts: number[]): number => sumOf(amounts.filter((amount) => amount > 0));
  return {
    sources: {
      moved: plan.map((line, i) => calculated(total(line), (at) => `SUM(${at("plan", i)})`)),
      limit: supply.map((_, i) => copy(supplyInput(table, i))),
      left: left(supply, optimum.kept, (i) => (at) => difference(at("supply", i, 0), at("shipped", i, 0))),
    },
    destinations: {
      moved: demand.map((_, j) =>
        calculated(total(plan.map((line) => line[j])), (at) => `SUM(${at("plan", undefined, j)})`),
      ),
      limit: demand.map((_, j) => copy(demandInput(table, j))),
      left: left(demand, optimum.short, (j) => (at) => difference(at("demand", 0, j), at("received", 0, j))),
    },
  };
}

function duals({ optimum, criterion }: Solved, derivation?: Derivation): Pick<Figures, "criterion" | "u" | "v"> {
  const { u, v } = optimum;
  if (!derivation) return { u, v, criterion: criterion.map((line) => line.map((s) => s ?? CLOSED)) };
  const potential = (value: number, node: number): Entry => {
    const route = derivation.through.get(node);
    if (!route) return value;
    const { from, to } = route;
    return {
      value,
      formula: (at) => difference(at("prices", from, to), node < u.length ? at("v", 0, to) : at("u", from, 0)),
    };
  };
  const cell = (s: number | null, i: number, j: number): Live => ({
    value: s ?? CLOSED,
    formula: (at) => {
      const price = at("prices", i, j);
      const formula = difference(price, at("u", i, 0), at("v", 0, j));
      return s === null ? `IF(ISNUMBER(${price}),${formula},${price})` : formula;
    },
  });
  return {
    u: u.map(potential),
    v: v.map((value, j) => potential(value, u.length + j)),
    criterion: criterion.map((line, i) => line.map((s, j) => cell(s, i, j))),
  };
}

export function figuresOf(table: Table, optimum: Optimum, messages: Messages): Figures {
  const { problem } = table;
  const solved = { table, optimum, plan: planGrid(problem, optimum), criterion: criterionGrid(problem, optimum) };
  const live = problem.costs.length <= MOST_LIVE_ROUTES;
  const derivation = live ? derivePotentials(solved) : undefined;
  const calculated = calculator(live);
  const copies = (input: (table: Table, route: Route) => Input): Entry[][] | undefined =>
    live ? solved.plan.map((line, from) => line.map((_, to) => copyOf(input(table, { from, to })))) : undefined;

  const shipments = optimum.shipments.map(({ from, to, amount }, k) => {
    const price = problem.costs[from * problem.demand.length + to];
    return {
      from,
      to,
      amount: calculated(amount, (at) => at("plan", from, to)),
      price: calculated(price, (at) => at("prices", from, to)),
      cost: calculated(productOf(amount, price), (at) => `${at("listedAmount", k, 0)}*${at("listedPrice", k, 0)}`),
    };
  });
  return {
    mode: derivation ? "live" : live ? "pinned" : "values",
    total: optimum.total,
    proof: live ? proofCell(solved, derivation, messages) : messages.report.provenWhenWritten,
    plan: solved.plan,
    ...sides(solved, calculated),
    ...duals(solved, derivation),
    shipments,
    prices: copies(derivation ? priceInput : (...route) => pinned(priceInput(...route))),
    capacities: problem.capacities && copies(capacityInput),
    minimums: problem.minimums && copies(minimumInput),
  };
}
