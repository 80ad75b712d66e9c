export * from "./describe";
export { MOST_LIVE_ROUTES } from "./figures";
export { type ReportOptions, isReport, planReport } from "./plan";
export { blankTable, exampleTable } from "./tables";
export * from "./steps";
