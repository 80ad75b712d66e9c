export { isCell, type Link, linkAt } from "./links";
export { type PlanReading, readPlan } from "./plan";
export type { Choices, Found, ListOrigin, Notice, Offer, Origin, Reading, Request, RouteList, Table } from "./reading";
export { subjectOf } from "./reading";
export { recognize } from "./recognize";
export { readAmounts } from "./plan";
export { shownProblem } from "./recognize";

// What an audit of a Solver model works with.
export { keyOf } from "./formulas";
export { type Balance, balancesOf, reversed } from "./model/balances";
export { captionsOf } from "./model/captions";
export { drawnConstraintsOf } from "./model/drawnSigns";
export { boundsOf as routeBoundsOf } from "./model/graph";
export type { Constraint, Model } from "./model/model";
export { savedModel, SolverNames } from "./model/saved";
export { says, senseIn } from "./words";

// What reads a table whose ranges are known.
export { originOf } from "./choices";
export { attempt, Refusal } from "./reading";
export { readTable } from "./table/read";
