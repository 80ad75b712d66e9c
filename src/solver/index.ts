export { solveFlow } from "./flow";
export { TIME_LIMIT } from "./highs/solve";
export { optimize, type OptimizeOptions, withPartialPlan } from "./optimize";
export { partialPlanOf } from "./partial";
export type { Memory, SolveOptions } from "./simplex/search";
