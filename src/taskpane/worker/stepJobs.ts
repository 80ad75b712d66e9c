import { checkOwnPlan } from "../../analysis";
import { type Language, loadMessages } from "../../messages";
import {
  type BalancedTable,
  type Figure,
  type NotCovered,
  optimumTableau,
  STARTS,
  trace,
  type TraceOptions,
} from "../../method";
import { flowOf } from "../../network";
import { sideNamesOf, type Table } from "../../recognize";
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
  checkPlan: checkOwnPlan,
  optimumTableau,

  async lesson(table: Table, options: TraceOptions, language: Language): Promise<Lesson | NotCovered> {
    const messages = await loadMessages(language);
    const traced = trace(flowOf(table.problem), options);
    if (traced.status === "not-covered") return traced;
    const starts = STARTS.map((start) => trace(flowOf(table.problem), { start, rule: "most-negative" }));
    return {
      status: "covered",
      table: traced.table,
      labels: labelsOf(traced.table, sideNamesOf(table), messages),
      frames: framesOf(traced, sideNamesOf(table), messages),
      startCosts: starts.flatMap((one) => (one.status === "not-covered" ? [] : one.tableaus[0].cost)),
    };
  },

  async stepsLayout(table: Table, options: TraceOptions, potentials: boolean, language: Language): Promise<Layout> {
    const messages = await loadMessages(language);
    const traced = trace(flowOf(table.problem), options);
    if (traced.status === "not-covered") throw new RangeError("Only steps that are covered can be written.");
    const layout = stepsReport(traced, sideNamesOf(table), { messages, potentials });
    return traced.method === "contour" ? layout : { ...layout, name: messages.stepsTab.named[traced.method].sheet };
  },
};
