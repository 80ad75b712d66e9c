export * from "./describe";
export { MOST_LIVE_ROUTES } from "./figures";
export { planReport } from "./plan";
export { routeReport } from "./routes/sheet";
export { isReport, type ReportOptions } from "./summary";
export { blankTable, exampleTable } from "./tables";
export * from "./steps";
export * from "./compare";
export * from "./questions";
