export type { Bargain, Marginal, PriceRange, Question, RouteChange, ScenarioOutcome, Slope, WhatIf } from "./analysis";
export type { NetworkPlan, NetworkSolution } from "./library/networkPlans";
export type { LimitRow, NetworkProblem, PlaceRow, RouteRow } from "./library/networks";
export * from "./library/optimizeNetwork";
export * from "./library/routes";
export * from "./library/solveWorkbook";
export * from "./library/tables";
export type * from "./library/types";
export * from "./library/whatIf";
export { contourOf } from "./method";
export type {
  CellBreach as Breach,
  Contour,
  Equation,
  Figure,
  Fill,
  HungarianNotCovered,
  HungarianTrace,
  LoopMethod,
  NotCovered,
  Pivot,
  PlanCheck,
  Rule,
  Start,
  Tableau,
  Trace,
  TraceOptions,
} from "./method";
export type { Place, PricedRoute, Remainder, Route, Sense, Shipment } from "./problem";
export type { SolveOptions } from "./solver";
export type { Change, ConstraintSpec, ModelSpec, Scenario, Sweep } from "./workbook";
