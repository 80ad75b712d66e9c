// Planners often keep each month's list on a sheet of its own.
import { periodIn } from "../calendar";
import type { Field } from "./field";

/** A bare year is none: last year's sheet is no part of this year's plan. */
function periodOfSheet({ line }: Field): string | undefined {
  const words = line.frame.sheet.name.split(/[\s_]+/);
  const endings = words.map((_, start) => words.slice(start).join(" "));
  return endings.find((ending) => !/^(fy ?)?\d+$/i.test(ending) && periodIn(ending));
}

/** Changes the fields of lists of places, where all the lists of an amount are on sheets that are named for periods. */
export function addSheetPeriods(lists: Field[][]): void {
  for (const amount of ["supply", "demand"]) {
    const having = lists.filter((fields) => fields.some(({ role }) => role === amount));
    const isDated = having.flat().some(({ role, part }) => role === "period" || part?.period);
    const amounts = having.flat().filter(({ role }) => role === amount);
    const periods = amounts.map(periodOfSheet);
    if (isDated || periods.includes(undefined) || new Set(periods).size < 2) continue;
    amounts.forEach((field, k) => (field.part = { ...field.part, period: periods[k] }));
  }
}
