export { MOST_LINES, numberOf } from "./board";
export { contourOf, optimumTableau } from "./inspect";
export { checkPlan, type PlanCheck } from "./ownPlan";
export * from "./steps";
export { trace } from "./trace";
