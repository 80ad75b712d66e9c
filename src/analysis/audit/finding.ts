import { type AuditFacts, type Correction, type Facts, type Notice, notice, type Weight } from "../../notices";
import type { Flow } from "../../problem";
import type { Constraint, Found, Model } from "../../recognize";
import { type Area, areaOf, boundsOf, type Cell, sizeOf, type Snapshot } from "../../workbook";

export type Finding = Notice & Weight;

/** A Solver model, and the problem that the sheet shows. */
export interface Case {
  snapshot: Snapshot;
  model: Model;
  found: Found;
  flow: Flow;
  /** The constraints that the sheet draws with signs. */
  drawn: Constraint[];
  /** Each route's plan cell among the model's variables. */
  variables: (number | undefined)[];
}

const MOST_AREAS = 12;

/** The cells as few ranges: neighbours in a row are joined, and then equal stretches of neighbouring rows. */
export function gathered(cells: (Cell | undefined)[]): Area[] {
  const sorted = cells
    .flatMap((cell) => (cell ? [areaOf(cell)] : []))
    .sort((a, b) => a.row - b.row || a.column - b.column);
  const joined = (areas: Area[]): Area[] => {
    const result: Area[] = [];
    for (const area of areas) {
      const last = result[result.length - 1];
      const both = last?.sheet === area.sheet && boundsOf([last, area]);
      if (both && [sizeOf(last), sizeOf(last) + sizeOf(area)].includes(sizeOf(both))) result[result.length - 1] = both;
      else result.push(area);
    }
    return result;
  };
  return joined(joined(sorted).sort((a, b) => a.column - b.column || a.row - b.row)).slice(0, MOST_AREAS);
}

type Maker = <Kind extends keyof AuditFacts>(
  kind: Kind,
  groups: (Cell | undefined)[][],
  facts: Facts[Kind],
  correction?: Correction,
) => Finding;

function finding(severity: Finding["severity"]): Maker {
  return (kind, groups, facts, correction) => ({
    ...notice(kind, groups.flatMap(gathered), facts),
    severity,
    ...(correction && { correction }),
  });
}

export const mistake = finding("mistake");
export const advice = finding("advice");
