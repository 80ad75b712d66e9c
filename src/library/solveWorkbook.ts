import { addressOf, type ModelSpec, NO_MODEL, sameSheet, specOn, withSpec } from "../workbook";

export interface WorkbookOptions {
  /** The sheet of the model. Without one it is the active sheet, or else the first that has a model. */
  sheet?: string;
  /** It stands in for whatever is saved on that sheet. By default it minimises, and no changing cell goes below 0. */
  spec?: Partial<ModelSpec>;
  /** In seconds; 60 when absent. */
  timeLimit?: number;
}

export type WorkbookSolution =
  | {
      status: "optimal" | "feasible";
      total: number;
      /** No plan is better than this. It is infinite for the best found of a model that is not linear. */
      bound: number;
      variables: { cell: string; name: string; value: number }[];
    }
  | { status: "infeasible" | "unbounded" | "unfinished" };

/**
 * Solves the model of an .xlsx, .xls or .ods file, exactly as it is written. It rejects with a RangeError when the file or
 * the model cannot be read.
 *
 * @example
 * await solveWorkbook(bytes, {
 *   spec: { objective: "B10", goal: "max", changing: ["B2:D2"], constraints: [{ left: "E6:E8", sign: "<=", right: "G6:G8" }] },
 * });
 */
export async function solveWorkbook(
  bytes: Uint8Array,
  { sheet, spec, timeLimit }: WorkbookOptions = {},
): Promise<WorkbookSolution> {
  const [{ readWorkbook }, { loadFunctionsFor }, { answerToModel }, { en }, { describeNotice }] = await Promise.all([
    import("../files/read.js"),
    import("../recognize/index.js"),
    import("../analysis/models/written.js"),
    import("../messages/index.js"),
    import("../report/notice.js"),
  ]);
  const file = await readWorkbook(bytes, "workbook.xlsx");
  if (file.status === "invalid") throw new RangeError(en.files[file.fault]({ file: "The workbook" }));
  const names = file.snapshot.sheets.map(({ name }) => name);
  const home = [file.activeSheet ?? names[0], ...names].find((name) =>
    sheet === undefined ? spec || specOn(file.snapshot, name)?.changing.length : sameSheet(name, sheet),
  );
  if (home === undefined) throw new RangeError("There is no such sheet, or no sheet has a model.");
  const snapshot = spec ? withSpec(file.snapshot, home, { ...NO_MODEL, ...spec }) : file.snapshot;
  await loadFunctionsFor(snapshot);
  const answer = await answerToModel(snapshot, home, timeLimit);
  if (!("found" in answer)) throw new RangeError(describeNotice(answer, en, ""));
  const { found, result } = answer;
  if (result.status === "unclear") throw new RangeError(describeNotice(result.question, en, ""));
  if (!("amounts" in result)) return { status: result.status };
  const variables = found.plan.map((cell, k) => ({
    cell: addressOf(cell),
    name: found.names[k],
    value: result.amounts[k],
  }));
  return { status: result.status, total: result.total, bound: result.bound, variables };
}
