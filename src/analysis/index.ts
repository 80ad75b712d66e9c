export {
  type Answer,
  type AnswerOptions,
  answerTo,
  type BestSoFar,
  type CheckedModelPlan,
  type ModelAnswer,
  modelAnswer,
  type NetworkAnswer,
  networkAnswer,
  type Other,
} from "./answer";
export type { Bottleneck, ExplainedPlan } from "./bottlenecks";
export type { ModelBreach } from "./models/recheck";
export { compare, type Compared, type CompareRequest, type Comparison } from "./compare/compare";
export type { Finding } from "./audit/finding";
export type { Improvement } from "./compare/exchanges";
export type { Judgement, PricedPlan } from "./compare/judgement";
export type { Change, Saving } from "./compare/saving";
export { type AgainstToday, againstToday, readToday } from "./compare/today";
export { SOLVER_CELLS } from "./audit/settings";
export { checkOwnPlan } from "./ownPlan";
export { readProblem } from "./models/read";
export { mayHoldModel, readByLook } from "./read";
export * from "./sensitivity";
export * from "./scenarios";
export { withAnswers } from "./questions";
export * from "./journeys";
export type { RuleCost } from "./ruleCosts";
export { withSites } from "./newSites";
export { type CellQuestion, type CellStudy, cellWhatIf, type Labelled, type Point } from "./models/whatIf";
