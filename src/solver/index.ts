export { type Breach, breachesOf, costOfPlan } from "./breaches";
export { countAsEqual, decimalPlaces, fromUnits, mostPlaces, productOf, sumOf, toUnits } from "./decimal";
export { criterionGrid, planGrid } from "./grids";
export type * from "./problem";
export type { SolveOptions } from "./simplex/search";
export { solve } from "./solve";
export { checkProblem, entryAt } from "./table";
export {
  outflowBoundsOf,
  type Place,
  type PricedRoute,
  type RouteOptimum,
  type RouteProblem,
  type RouteSolution,
  routesOfTable,
  solveRoutes,
} from "./routes";
export { type PartialPlan, partialPlan, partialRoutePlan } from "./partial";
export * from "./sensitivity";
