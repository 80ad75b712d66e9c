import { en } from "../../messages";
import {
  type BalancedTable,
  checkPlan,
  type Figure,
  type NotCovered,
  optimumTableau,
  STARTS,
  trace,
  type TraceOptions,
} from "../../method";
import type { Table } from "../../recognize";
import { type Frame, framesOf, type Labels, labelsOf, stepsReport } from "../../report";
import type { Layout } from "../../workbook";

export interface Lesson {
  status: "covered";
  table: BalancedTable;
  labels: Labels;
  frames: Frame[];
  /** In the order of STARTS. */
  startCosts: Figure[];
}

export const stepJobs = {
  checkPlan,
  optimumTableau,

  lesson(table: Table, options: TraceOptions): Lesson | NotCovered {
    const traced = trace(table.problem, options);
    if (traced.status === "not-covered") return traced;
    const starts = STARTS.map((start) => trace(table.problem, { start, rule: "most-negative" }));
    return {
      status: "covered",
      table: traced.table,
      labels: labelsOf(traced.table, table, en),
      frames: framesOf(traced, table, en),
      startCosts: starts.flatMap((one) => (one.status === "not-covered" ? [] : one.tableaus[0].cost)),
    };
  },

  stepsLayout(table: Table, options: TraceOptions, potentials: boolean): Layout {
    const traced = trace(table.problem, options);
    if (traced.status === "not-covered") throw new RangeError("Only steps that are covered can be written.");
    return stepsReport(traced, table, { messages: en, potentials, start: traced.start, rule: traced.rule });
  },
};
