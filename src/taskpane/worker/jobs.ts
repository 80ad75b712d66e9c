import { compare, type CompareRequest, type Comparison } from "../../compare";
import { en } from "../../messages";
import {
  type Found,
  type PlanReading,
  type Reading,
  readPlan,
  recognize,
  type Request,
  type Table,
} from "../../recognize";
import { comparisonReport, planReport, routeReport, type SolverSetUp, solverSetUp } from "../../report";
import { type RouteSolution, type Solution, solve, solveRoutes } from "../../solver";
import type { Cell, Layout, Snapshot } from "../../workbook";
import { stepJobs } from "./stepJobs";

interface Answer {
  solution: Solution | RouteSolution;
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

  compare(request: CompareRequest): Comparison {
    return compare(snapshot, request);
  },

  comparisonLayout(comparison: Comparison, home: string): Layout {
    return comparisonReport(comparison, { messages: en, home });
  },

  solverSetUp(table: Table): SolverSetUp {
    return solverSetUp(table, en);
  },

  ...stepJobs,

  optimize(found: Found, corner: Cell | undefined, onProgress: (fraction: number) => void): Answer {
    const options = { messages: en, corner };
    if (found.status === "listed") {
      const solution = solveRoutes(found.list.problem, { onProgress });
      return {
        solution,
        layout: solution.status === "optimal" ? routeReport(found.list, solution, options) : undefined,
      };
    }
    const solution = solve(found.table.problem, { onProgress });
    return { solution, layout: solution.status === "optimal" ? planReport(found.table, solution, options) : undefined };
  },
};
