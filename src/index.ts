export { checkPlan, contourOf, trace } from "./method";
export type {
  Contour,
  Figure,
  Fill,
  NotCovered,
  Pivot,
  PlanCheck,
  Rule,
  Start,
  Tableau,
  Trace,
  TraceOptions,
} from "./method";
export { criterionGrid, planGrid, solve } from "./solver";
export type {
  Bottleneck,
  Breach,
  Infeasible,
  Matrix,
  Optimum,
  Plan,
  Problem,
  Remainder,
  Route,
  Sense,
  Shipment,
  Solution,
  SolveOptions,
} from "./solver";
