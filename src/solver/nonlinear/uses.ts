// Which results the objective and the constraints rest on, and which way they push them.
import { cellsIn, isExtreme, type Operation, type Part, type SheetModel } from "../../problem";
import { asSum, objectiveOf, sumOfRow } from "./sums";

export interface Use {
  /** Whether something gains when it is higher, and when it is lower. */
  up: boolean;
  down: boolean;
  /** Whatever the plan, an error value in it reaches the objective or a constraint. */
  isSure: boolean;
}

/** The parts that matter, in their places. */
export type PartsOf = (operation: Operation, variable: number) => Part[];

/** By variable, with none for one that is not used. */
export function usesOf(model: SheetModel, partsOf: PartsOf = ({ parts }) => parts): (Use | undefined)[] {
  const uses: (Use | undefined)[] = model.variables.map(() => undefined);
  const push = (part: Part, { up, down, isSure }: Use): void => {
    const { variables, coefficients } = asSum(part);
    variables.forEach((variable, term) => {
      const own = (uses[variable] ??= { up: false, down: false, isSure: false });
      own.up ||= coefficients[term] > 0 ? up : down;
      own.down ||= coefficients[term] > 0 ? down : up;
      own.isSure ||= isSure;
    });
  };
  push(objectiveOf(model), { up: false, down: true, isSure: true });
  for (const row of model.rows)
    push(sumOfRow(row), { up: row.least > -Infinity, down: row.most < Infinity, isSure: true });
  const cells = cellsIn(model);
  for (let variable = uses.length - 1; variable >= cells; variable--) {
    const [use, operation] = [uses[variable], model.operations[variable - cells]];
    if (!use) continue;
    const { kind } = operation;
    const pushes = isExtreme(operation) ? use : { up: true, down: true };
    partsOf(operation, variable).forEach((part, place) => {
      const isGuarded = kind === "fails" || (place > 0 && (kind === "pick" || kind === "match"));
      push(part, { ...pushes, isSure: use.isSure && !isGuarded });
    });
  }
  return uses;
}

/** Whether nothing gains by pushing a MAX up or a MIN down, so that rows which hold it beyond its parts are enough. */
export function isHeld({ kind }: Operation, { up, down }: Use): boolean {
  return kind === "same" || (kind === "max" && !up) || (kind === "min" && !down);
}

/** By variable: the changing cells that it depends on. Past `most` of them, there are just some more than that. */
export function supportsOf(model: SheetModel, most = Infinity): number[][] {
  const supports = Array.from({ length: cellsIn(model) }, (_, cell) => [cell]);
  for (const { parts } of model.operations) {
    const own = new Set<number>();
    for (const part of parts)
      if (typeof part !== "number")
        for (const variable of part.variables)
          if (own.size <= most) supports[variable].forEach((cell) => own.add(cell));
    supports.push([...own].sort((a, b) => a - b));
  }
  return supports;
}
