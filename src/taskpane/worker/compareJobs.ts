import { compare, type Comparison } from "../../compare";
import { en } from "../../messages";
import type { Table } from "../../recognize";
import { comparisonReport, type SolverSetUp, solverSetUp } from "../../report";
import type { Layout } from "../../workbook";

export const compareJobs = {
  compare,

  comparisonLayout(comparison: Comparison, home: string): Layout {
    return comparisonReport(comparison, { messages: en, home });
  },

  solverSetUp(table: Table): SolverSetUp {
    return solverSetUp(table, en);
  },
};
