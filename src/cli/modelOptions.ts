// A model on the command line: --objective, --changing and --constraint.
import { type ConstraintSpec, constraintText, type ModelSpec, rangesIn, type Snapshot, withParts } from "../workbook";

export interface ModelOptions {
  objective?: string;
  changing?: string[];
  constraint?: ConstraintSpec[];
}

export function saysModel({ objective, changing, constraint }: ModelOptions): boolean {
  return (objective ?? changing ?? constraint) !== undefined;
}

export function withModelOf(
  snapshot: Snapshot,
  sheet: string,
  { objective, changing, constraint }: ModelOptions,
): Snapshot {
  return withParts(snapshot, sheet, { objective, changing: changing?.flatMap(rangesIn), constraints: constraint });
}

export function flagsOfModel({ objective, goal, changing, constraints }: ModelSpec, sheet: string): string[] {
  return [
    ...["--sheet", sheet, goal === "max" ? "--maximize" : "--minimize"],
    ...(objective ? ["--objective", objective] : []),
    ...changing.flatMap((range) => ["--changing", range]),
    ...constraints.flatMap((one) => ["--constraint", constraintText(one)]),
  ];
}
