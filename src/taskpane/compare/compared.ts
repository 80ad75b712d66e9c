import type { Comparison } from "../../analysis";
import { withIds } from "../../excel";
import { signIn } from "../../recognize";
import { parseArea, type Sheet, sheetNamed } from "../../workbook";
import { type Dated, type Grounds, problemIn } from "../state/grounds";
import { anchorIn, type Input, isSolvable } from "../state/input";
import type { InputTracker } from "../state/InputTracker";
import { type Runner, unlessAborted } from "../worker/runner";

export interface DatedComparison extends Dated {
  comparison: Comparison;
}

/** The search may be long, so it has the caller's worker, and the pane goes on following the workbook. */
export async function compare(tracker: InputTracker, runner: Runner, signal: AbortSignal): Promise<DatedComparison> {
  const input = await tracker.readFresh({ signal, plans: ["today", "planCells"], alsoInto: runner });
  const request = { sheet: input.sheet, selection: anchorIn(input.reading), choices: input.choices };
  const compared = runner.run<Comparison>((jobs) => jobs.compare(request));
  return { input, comparison: await unlessAborted(compared, signal) };
}

/** A comparison names cells, so their places count too. */
export const comparedIn: Grounds = (input) => [
  problemIn(input),
  anchorIn(input.reading),
  !isSolvable(input.reading) && input.reading?.notice,
  input.plans?.today,
  input.plans?.planCells,
  auditedIn(input),
];

/** The audit of a Solver model looks at its settings, and at every formula, number and sign beside it. */
function auditedIn({ sheet, choices, snapshot, tabs }: Input): unknown {
  const settings = snapshot?.names.filter((name) => name.sheet === sheet && /^solver_/i.test(name.name)) ?? [];
  if (!snapshot || settings.length === 0) return undefined;
  const figuresOn = ({ values, formulas }: Sheet): string[] => [
    ...formulas.flatMap((line, row) => line.flatMap((text, column) => `${row},${column}${withIds(text ?? "", tabs)}`)),
    ...values.flatMap((line, row) =>
      line.flatMap((value, column) =>
        (typeof value === "number" || signIn(value)) && !formulas[row]?.[column] ? `${row},${column} ${value}` : [],
      ),
    ),
  ];
  const plan = parseArea(choices.plan ?? "", sheet);
  const sheets = [...new Set([sheet, plan?.sheet ?? sheet])].flatMap((name) => sheetNamed(snapshot, name) ?? []);
  return [plan, settings.map(({ name, formula }) => name + withIds(formula, tabs)), sheets.map(figuresOn)];
}
