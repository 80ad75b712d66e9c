import type { Messages } from "../messages";
import type { Model } from "../recognize";
import { type Area, areaOf, boundsOf, type Cell, sizeOf, type Snapshot } from "../workbook";
import type { Answer, Ledger } from "./ledger";

type Findings = Messages["findings"]["kinds"];

/** What a mistake leads Solver to, where that differs from the true optimum. `null` is no plan at all. */
export interface Consequence {
  solver: number | null;
  optimum: number;
  /** `solver` is what Solver's plan really costs, not the figure that Solver shows. */
  real?: boolean;
}

export type Finding = {
  [Kind in keyof Findings]: {
    kind: Kind;
    severity: "mistake" | "advice";
    cells: Area[];
    facts: Omit<Parameters<Findings[Kind]>[0], "cells">;
    consequence?: Consequence;
  };
}[keyof Findings];

/** A Solver model, and the problem that the sheet shows. */
export interface Case {
  snapshot: Snapshot;
  model: Model;
  ledger: Ledger;
  best: Answer | undefined;
  /** Each route's plan cell among the model's variables. */
  variables: (number | undefined)[];
}

const MOST_AREAS = 12;

/** The cells as one range where they fill one, and else the first few by themselves. */
function gathered(cells: (Cell | undefined)[]): Area[] {
  const areas = [
    ...new Map(
      cells.flatMap((cell) => (cell ? [[`${cell.sheet}!${cell.row},${cell.column}`, areaOf(cell)] as const] : [])),
    ).values(),
  ];
  const whole = areas.length > 0 && areas.every(({ sheet }) => sheet === areas[0].sheet) && boundsOf(areas);
  return whole && sizeOf(whole) === areas.length ? [whole] : areas.slice(0, MOST_AREAS);
}

type Maker = <Kind extends keyof Findings>(
  kind: Kind,
  groups: (Cell | undefined)[][],
  facts: Omit<Parameters<Findings[Kind]>[0], "cells">,
  consequence?: Consequence,
) => Finding;

function finding(severity: Finding["severity"]): Maker {
  return (kind, groups, facts, consequence) =>
    ({ kind, severity, cells: groups.flatMap(gathered), facts, ...(consequence && { consequence }) }) as Finding;
}

export const mistake = finding("mistake");
export const advice = finding("advice");

export function consequenceOf(
  best: Answer | undefined,
  solver: number | undefined,
  real?: boolean,
): Consequence | undefined {
  return best && solver !== best.total
    ? { solver: solver ?? null, optimum: best.total, ...(real && { real }) }
    : undefined;
}
