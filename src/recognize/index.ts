export type { Choices, Notice, Origin, Reading, Request, Table } from "./reading";
export { recognize } from "./recognize";
export { isCell, type Link, linkAt } from "./links";
export { type PlanReading, readPlan } from "./plan";
