import { transfer } from "comlink";
import type { CompareRequest, Comparison } from "../../compare";
import { type Bulk, BulkStore } from "../../excel";
import { type Language, loadMessages } from "../../messages";
import {
  type Found,
  type PlanReading,
  type Reading,
  readPlan,
  recognize,
  type Request,
  type Table,
} from "../../recognize";
import { briefReport, type FlowPicture, flowPicture, planReport, type ReportOptions, routeReport } from "../../report";
import { type Optimum, type RouteOptimum, type RouteSolution, type Solution, solve, solveRoutes } from "../../solver";
import type { Layout, Picture, Snapshot } from "../../workbook";
import { deferred } from "./deferred";
import { questionJobs } from "./questionJobs";
import { warmUp } from "./warmUp";

/** The picture on a report. */
const PICTURE = { width: 480, themed: false };

interface Order extends Pick<ReportOptions, "corner" | "sensitivity"> {
  language: Language;
  /** One of the best plans, to lay out instead of solving. */
  preferred?: Optimum | RouteOptimum;
  /** Only the routes in use are laid out, and no picture is drawn. */
  brief?: boolean;
}

interface Answer {
  solution: Solution | RouteSolution;
  /** Absent when there is no plan to write. */
  layout?: Layout;
}

let snapshot: Snapshot = { sheets: [], names: [] };
let arrived = new BulkStore();

function buffersOf({ problem: { costs, capacities, minimums } }: Table): ArrayBufferLike[] {
  return [costs, capacities, minimums].flatMap((matrix) => (matrix instanceof Float64Array ? [matrix.buffer] : []));
}

/** The work that would freeze the pane. Everything that goes in or out is plain data. */
export const jobs = {
  warmUp,

  /** Drops whatever an unfinished read has left. */
  beginLoad(): void {
    arrived = new BulkStore();
  },

  loadBulk(bulk: Bulk): void {
    arrived.add(bulk);
  },

  /** The snapshot stays here, so a new selection costs neither a read nor a copy of the sheet. */
  load(fresh: Snapshot): void {
    for (const sheet of fresh.sheets) arrived.complete(sheet);
    snapshot = fresh;
  },

  recognize(request: Request): Reading {
    const reading = recognize(snapshot, request);
    return reading.status === "found" ? transfer(reading, buffersOf(reading.table)) : reading;
  },

  readPlan(table: Table, address: string, home: string): PlanReading {
    return readPlan(snapshot, table, address, home);
  },

  async compare(request: CompareRequest): Promise<Comparison> {
    return (await import("./compareJobs")).compareJobs.compare(snapshot, request);
  },

  ...deferred(async () => (await import("./compareJobs")).compareJobs, ["comparisonLayout", "solverSetUp"]),

  ...deferred(
    async () => (await import("./stepJobs")).stepJobs,
    ["checkPlan", "optimumTableau", "lesson", "stepsLayout"],
  ),

  ...questionJobs,

  /** Solves and lays out the report, which gets a picture if `rasterise` is given and succeeds. */
  async optimize(
    found: Found,
    { language, preferred, brief, ...wishes }: Order,
    onProgress: (fraction: number) => void,
    rasterise?: (drawing: FlowPicture) => Promise<Picture>,
  ): Promise<Answer> {
    const solution =
      preferred ??
      (found.status === "listed"
        ? solveRoutes(found.list.problem, { onProgress })
        : solve(found.table.problem, { onProgress }));
    if (solution.status !== "optimal") return { solution };
    const messages = await loadMessages(language);
    if (brief) return { solution, layout: briefReport(found, solution, { messages, ...wishes }) };
    const picture = await rasterise?.(flowPicture(found, solution.shipments, messages, PICTURE)).catch(() => undefined);
    const options = { messages, picture, ...wishes };
    const layout =
      found.status === "listed"
        ? routeReport(found.list, solution as RouteOptimum, options)
        : planReport(found.table, solution as Optimum, options);
    return { solution, layout };
  },
};
