export { TIME_LIMIT } from "./highs/solve";
export { solveNetwork } from "./network";
export { optimize, type OptimizeOptions } from "./optimize";
export type { Memory, SolveOptions } from "./simplex/search";
export type { ChainOptions } from "./chain/solve";
