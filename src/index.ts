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
export { criterionGrid, planGrid, solve, solveRoutes } from "./solver";
export type {
  Bottleneck,
  Breach,
  Infeasible,
  Matrix,
  Optimum,
  Place,
  Plan,
  PricedRoute,
  Problem,
  Remainder,
  Route,
  RouteOptimum,
  RouteProblem,
  RouteSolution,
  Sense,
  Shipment,
  Solution,
  SolveOptions,
} from "./solver";
export { partialPlan, partialRoutePlan, priceRange, routePriceRange, routeSensitivity, sensitivity } from "./solver";
export type { Bargain, Marginal, PartialPlan, PriceRange, Sensitivity, Slope } from "./solver";
