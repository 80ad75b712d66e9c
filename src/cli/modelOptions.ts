// A model on the command line: --objective, --changing and --constraint.
import type { Messages } from "../messages";
import { reviewOf, senseIn } from "../recognize";
import {
  type ConstraintSpec,
  constraintText,
  type ModelSpec,
  NO_MODEL,
  rangesIn,
  type Snapshot,
  specOn,
  withSpec,
} from "../workbook";
import { type Outcome, refusal } from "./outcome";

export interface ModelOptions {
  objective?: string;
  changing?: string[];
  constraint?: ConstraintSpec[];
}

export function saysModel({ objective, changing, constraint }: ModelOptions): boolean {
  return (objective ?? changing ?? constraint) !== undefined;
}

/** An objective and changing cells stand in for the saved ones, and constraints join them. */
export function withModelOf(
  snapshot: Snapshot,
  sheet: string,
  options: ModelOptions,
  { editor }: Messages,
): Snapshot | Outcome {
  const saved = specOn(snapshot, sheet);
  const base = saved ?? NO_MODEL;
  const { objective = base.objective, constraint: added = [] } = options;
  const changing = options.changing?.flatMap(rangesIn) ?? base.changing;
  const review = reviewOf(snapshot, sheet, { ...base, objective, changing, constraints: added });
  const typed = [
    { text: options.changing && `--changing ${changing.join(",")}`, ...review.changing },
    { text: options.objective && `--objective ${objective}`, ...review.objective },
    ...review.constraints.map((line, k) => ({ text: `--constraint "${constraintText(added[k])}"`, ...line })),
  ];
  // What is not linear is told better when the model is read, with the function at fault.
  for (const { text, trouble } of changing.length > 0 ? typed : [])
    if (text && trouble && trouble !== "unfollowed") return refusal("invalid", `${text}: ${editor.troubles[trouble]}`);
  const goal = saved?.goal ?? senseIn([review.objective.label]) ?? base.goal;
  return withSpec(snapshot, sheet, {
    ...base,
    objective,
    goal,
    changing,
    constraints: [...base.constraints, ...added],
  });
}

export function flagsOfModel({ objective, goal, changing, constraints }: ModelSpec, sheet: string): string[] {
  return [
    ...["--sheet", sheet, goal === "max" ? "--maximize" : "--minimize"],
    ...(objective ? ["--objective", objective] : []),
    ...changing.flatMap((range) => ["--changing", range]),
    ...constraints.flatMap((one) => ["--constraint", constraintText(one)]),
  ];
}
