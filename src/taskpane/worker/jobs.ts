import { en } from "../../messages";
import { type PlanReading, type Reading, readPlan, recognize, type Request, type Table } from "../../recognize";
import { planReport } from "../../report";
import { type Solution, solve } from "../../solver";
import type { Cell, Layout, Snapshot } from "../../workbook";
import { stepJobs } from "./stepJobs";

interface Answer {
  solution: Solution;
  /** Absent when there is no plan to write. */
  layout?: Layout;
}

let snapshot: Snapshot = { sheets: [], names: [] };

/** The work that would freeze the pane. Everything that goes in or out is plain data. */
export const jobs = {
  /** The snapshot stays here, so a new selection costs neither a read nor a copy of the sheet. */
  load(fresh: Snapshot): void {
    snapshot = fresh;
  },

  recognize(request: Request): Reading {
    return recognize(snapshot, request);
  },

  readPlan(table: Table, address: string, home: string): PlanReading {
    return readPlan(snapshot, table, address, home);
  },

  ...stepJobs,

  optimize(table: Table, corner: Cell | undefined, onProgress: (fraction: number) => void): Answer {
    const solution = solve(table.problem, { onProgress });
    if (solution.status === "infeasible") return { solution };
    return { solution, layout: planReport(table, solution, { messages: en, corner }) };
  },
};
