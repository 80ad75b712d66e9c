import { isPositive, subjectsOf } from "../network";
import { type Notice, notice } from "../notices";
import { routesWhere } from "../problem";
import { at, type Cell, sheetNamed, type Snapshot } from "../workbook";
import type { Found } from "./reading";
import { says } from "./words";

/** Only so many rows at each end of a sheet, and so many cells at each end of a row, are searched. */
const EDGE = 50;
const MOST_PLACES = 500;
const SHORTEST_SENTENCE = 15;

/** Says that a note such as "Derby cannot ship to Bath" was not obeyed, while their route is open. */
export function noteWarnings(snapshot: Snapshot, { origin, names, problem, written }: Found): Notice[] {
  if (written || names.length > MOST_PLACES) return [];
  const sheets = new Set([origin.costs, ...(origin.joined ?? [])].map(({ sheet }) => sheet));
  for (const { cell, text } of [...sheets].flatMap((sheet) => notesOn(snapshot, sheet))) {
    const named = names.flatMap((name, place) => (name && spaced(text).includes(spaced(name)) ? place : []));
    if (named.length !== 2) continue;
    const { cost, minimum, capacity } = problem.routes;
    const open = subjectsOf(cost, Number.isFinite);
    const limited = new Set([...subjectsOf(minimum, isPositive), ...subjectsOf(capacity, Number.isFinite)]);
    const routes = routesWhere(problem, ({ from, to }) => named.includes(from) && named.includes(to));
    if (routes.some((route) => open.has(route) && !limited.has(route)))
      return [notice("unreadNote", at(cell), { names: named.map((place) => names[place]) })];
  }
  return [];
}

function spaced(text: string): string {
  return ` ${text.replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
}

function notesOn(snapshot: Snapshot, sheet: string): { cell: Cell; text: string }[] {
  const values = sheetNamed(snapshot, sheet)?.values ?? [];
  const ends = (length = 0): number[] =>
    Array.from({ length: Math.min(length, 2 * EDGE) }, (_, k) => (k < EDGE ? k : length - 1 - (k - EDGE)));
  return ends(values.length).flatMap((row) =>
    ends(values[row]?.length).flatMap((column) => {
      const text = values[row]?.[column];
      const isNote = typeof text === "string" && text.length >= SHORTEST_SENTENCE && says(text, "restriction");
      return isNote ? { cell: { sheet, row, column }, text } : [];
    }),
  );
}
