export { criterionGrid, planGrid, solve } from "./solver";
export type {
  Bottleneck,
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
