export { isCell, type Link, linkAt } from "./links";
export { type PlanReading, readPlan } from "./plan";
export type { Choices, Found, ListOrigin, Notice, Offer, Origin, Reading, Request, RouteList, Table } from "./reading";
export { subjectOf } from "./reading";
export { recognize } from "./recognize";
