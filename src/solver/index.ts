export { TIME_LIMIT } from "./highs/solve";
export { solveNetwork } from "./network";
export { optimize, type OptimizeOptions } from "./optimize";
export type { Memory } from "./simplex/again";
export type { SolveOptions } from "./simplex/search";
export type { ChainOptions } from "./chain/solve";
