// The numbers of a table's report, as formulas where it is live. Formulas call the page's patches by name.
import { type Remainder, rowsOf, sidesOf } from "../../problem";
import type { Table } from "../../recognize";
import { difference } from "../page/formulas";
import type { Entry, Locate } from "../page/page";
import { CLOSED, copyOf, placeInputs } from "../plan/inputs";
import { calculated } from "../plan/planned";
import { criterionFormula } from "../plan/proof";
import type { Solved } from "../plan/solved";

type LineName = "shipped" | "supply" | "kept" | "received" | "demand" | "short";

/** The totals beside the plan and under it. What is left over shows only on the side that has some. */
export function marginsOf(solved: Solved<Table>): Record<"right" | "below", [LineName, Entry[]][]> {
  const { found, plan } = solved;
  const { grid } = found.problem;
  const left = (
    name: LineName,
    remainders: Remainder[],
    first: number,
    count: number,
    formula: (at: Locate, line: number) => string,
  ): [LineName, Entry[]][] => {
    const amounts = new Map(remainders.map(({ index, amount }) => [index - first, amount]));
    const entries = Array.from({ length: count }, (_, k) =>
      calculated(solved, amounts.get(k) ?? 0, (at) => formula(at, k)),
    );
    return remainders.length > 0 ? [[name, entries]] : [];
  };
  const copies = (amount: "supply" | "demand"): Entry[] =>
    placeInputs(found, amount).map((input) => copyOf(solved, input));
  const { sources: sent } = sidesOf(grid, solved.sent);
  const { destinations: received } = sidesOf(grid, solved.received);
  return {
    right: [
      ["shipped", sent.map((total, i) => calculated(solved, total, (at) => `SUM(${at("plan", i)})`))],
      ["supply", sidesOf(grid, copies("supply")).sources],
      ...left("kept", plan.kept, 0, grid.sources, (at, i) => difference(at("supply", i, 0), at("shipped", i, 0))),
    ],
    below: [
      ["received", received.map((total, j) => calculated(solved, total, (at) => `SUM(${at("plan", undefined, j)})`))],
      ["demand", sidesOf(grid, copies("demand")).destinations],
      ...left("short", plan.short, grid.sources, grid.destinations, (at, j) =>
        difference(at("demand", 0, j), at("received", 0, j)),
      ),
    ],
  };
}

/** S_ij = C_ij − U_i − V_j, with the potentials that give it. */
export function dualsOf({ found, criteria, potentials, derivation }: Solved<Table>): {
  criterion: Entry[][];
  u: Entry[];
  v: Entry[];
} {
  const { grid } = found.problem;
  const entries = potentials.map((potential, place): Entry => {
    const isSource = place < grid.sources;
    const value = isSource ? 0 - potential : potential;
    const route = derivation?.through.get(place);
    if (!route) return value;
    const to = route.to - grid.sources;
    return {
      value,
      formula: (at) => difference(at("prices", route.from, to), isSource ? at("v", 0, to) : at("u", route.from, 0)),
    };
  });
  const cell = (s: number | null, i: number, j: number): Entry => {
    const formula = (at: Locate): string => criterionFormula(s, at("prices", i, j), at("u", i, 0), at("v", 0, j));
    return derivation ? { value: s ?? CLOSED, formula } : (s ?? CLOSED);
  };
  const { sources: u, destinations: v } = sidesOf(grid, entries);
  return { u, v, criterion: rowsOf(grid, criteria).map((line, i) => line.map((s, j) => cell(s, i, j))) };
}
