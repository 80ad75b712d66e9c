export { MOST_LINES, numberOf, whyTooLarge } from "./board";
export * from "./hungarian";
export { contourOf, contoursOf, optimumTableau } from "./inspect";
export { type CellBreach, checkPlan, type PlanCheck, type PlanExtras } from "./ownPlan";
export * from "./steps";
export { trace } from "./trace";
