export { BestSoFar } from "./BestSoFar";
export { ModelResult, SpokenResult } from "./ModelResult";
export { ModelSummary } from "./ModelSummary";
