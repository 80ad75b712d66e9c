export { solveFlow } from "./flow";
export { type Extras, type SearchOptions, TIME_LIMIT } from "./highs/solve";
export { isLocalOptimum, optimize, type OptimizeOptions, withPartialPlan } from "./optimize";
export { partialPlanOf } from "./partial";
export type { Memory, SolveOptions } from "./simplex/search";
