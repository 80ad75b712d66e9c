export {
  type Answer,
  answerTo,
  type BestSoFar,
  type ChainAnswer,
  type CheckedModelPlan,
  type ModelAnswer,
  modelAnswer,
  type NetworkAnswer,
  type Other,
} from "./answer";
export type { ModelBreach } from "./models/recheck";
export { compare, type Compared, type CompareRequest, type Comparison } from "./compare/compare";
export type { Finding } from "./audit/finding";
export type { Improvement } from "./compare/exchanges";
export type { Judgement, PricedPlan } from "./compare/judgement";
export type { Change, Saving } from "./compare/saving";
export { type AgainstToday, againstToday, readToday } from "./compare/today";
export { SOLVER_CELLS } from "./audit/settings";
export { checkOwnPlan } from "./ownPlan";
export { type PartialPlan, partialPlanOf } from "./partial";
export { readProblem } from "./models/read";
export { mayHoldModel, readByLook } from "./read";
export * from "./sensitivity";
export * from "./scenarios";
