import { flowOf } from "../../network";
import { type Sheet, sizeOf } from "../../workbook";
import { namesToday } from "../headers";
import { attempt, type Candidate, Refusal } from "../reading";

/** Nobody works a larger table by hand. */
const MOST_CELLS = 2500;
const TITLE_ROWS = 3;

/** Keeps the first of the tables that state the very same problem, as on a sheet that works it by several methods. */
export function withoutWorkingCopies(tables: Candidate[]): Candidate[] {
  if (tables.length < 2) return tables;
  const seen = new Set<string>();
  const isFirst = (table: Candidate): boolean => {
    const found = table.doubt || sizeOf(table.prices) > MOST_CELLS ? undefined : attempt(() => table.read());
    if (!found || found instanceof Refusal) return true;
    const key = JSON.stringify([found.names, flowOf(found.problem)]);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  const fromTop = [...tables].sort((a, b) => a.prices.row - b.prices.row || a.prices.column - b.prices.column);
  const firsts = new Set(fromTop.filter(isFirst));
  return tables.filter((table) => firsts.has(table));
}

/** Beside another table, one that is titled as today's volumes is the plan for it, however like prices it looks. */
export function withoutToday({ values }: Sheet, tables: Candidate[]): Candidate[] {
  const isToday = ({ prices: { row, column } }: Candidate): boolean =>
    values
      .slice(Math.max(0, row - TITLE_ROWS), row)
      .flatMap((line) => line?.slice(Math.max(0, column - 1), column + 1))
      .some((title) => typeof title === "string" && namesToday(title));
  const others = tables.filter((table) => !isToday(table));
  return others.some(({ doubt }) => !doubt) ? others : tables;
}
