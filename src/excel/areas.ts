import type { Area } from "../workbook";

/** The same cells in fewer rectangles. */
export function runsOf(areas: Area[]): Area[] {
  const joined = joinedAlong("row", "rows", rowRunsOf(areas));
  return joined.length < areas.length ? runsOf(joined) : joined;
}

/** Joins only the areas that lie side by side. */
export function rowRunsOf(areas: Area[]): Area[] {
  return joinedAlong("column", "columns", areas);
}

function joinedAlong(start: "row" | "column", length: "rows" | "columns", areas: Area[]): Area[] {
  const runs: Area[] = [];
  const byEnd = new Map<string, Area>();
  for (const area of [...areas].sort((a, b) => a[start] - b[start])) {
    const lane = `${area.sheet}!${start === "row" ? `${area.column} ${area.columns}` : `${area.row} ${area.rows}`}`;
    let run = byEnd.get(`${lane} ${area[start]}`);
    if (run) run[length] += area[length];
    else runs.push((run = { ...area }));
    byEnd.set(`${lane} ${run[start] + run[length]}`, run);
  }
  return runs;
}
