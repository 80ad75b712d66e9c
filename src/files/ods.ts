import type { DefinedName } from "../workbook";

/** Quoted text, which stays as it is, or a range that SheetJS leaves in OpenDocument's form: `[$Data.$A3:.$A$11]`. */
const RANGE = /"[^"]*"|\[\$?('(?:[^']|'')+'|[^.[\]'"]*)\.([$A-Z\d]+)(?::\$?\1?\.([$A-Z\d]+))?\]/g;

export function withPlainRanges(formula: string): string {
  return formula.replace(RANGE, (whole, sheet: string, first?: string, last?: string) =>
    first ? `${sheet && `${sheet}!`}${first}${last ? `:${last}` : ""}` : whole,
  );
}

/** SheetJS reads only the names that are ranges, and half a Solver model would mislead. */
export function withoutSolverModel(names: DefinedName[]): DefinedName[] {
  return names.filter(({ name }) => !name.startsWith("solver_"));
}
