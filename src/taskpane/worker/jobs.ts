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
import {
  comparisonReport,
  type FlowPicture,
  planReport,
  type ReportOptions,
  routeReport,
  type SolverSetUp,
  solverSetUp,
} from "../../report";
import { type Optimum, type RouteOptimum, type RouteSolution, type Solution, solve, solveRoutes } from "../../solver";
import type { Layout, Picture, Snapshot } from "../../workbook";
import { questionJobs } from "./questionJobs";
import { stepJobs } from "./stepJobs";

/** Of the picture on a report, in pixels. */
const PICTURE_WIDTH = 480;

interface Order extends Pick<ReportOptions, "corner" | "sensitivity"> {
  /** One of the best plans, to lay out instead of solving. */
  preferred?: Optimum | RouteOptimum;
}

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

  ...questionJobs,

  /** Solves and lays out the report, which gets a picture if `rasterise` is given and succeeds. */
  async optimize(
    found: Found,
    { preferred, ...wishes }: Order,
    onProgress: (fraction: number) => void,
    rasterise?: (drawing: FlowPicture) => Promise<Picture>,
  ): Promise<Answer> {
    const solution =
      preferred ??
      (found.status === "listed"
        ? solveRoutes(found.list.problem, { onProgress })
        : solve(found.table.problem, { onProgress }));
    if (solution.status !== "optimal") return { solution };
    const picture = await rasterise?.(questionJobs.picture(found, solution.shipments, PICTURE_WIDTH)).catch(
      () => undefined,
    );
    const options = { messages: en, picture, ...wishes };
    const layout =
      found.status === "listed"
        ? routeReport(found.list, solution as RouteOptimum, options)
        : planReport(found.table, solution as Optimum, options);
    return { solution, layout };
  },
};
