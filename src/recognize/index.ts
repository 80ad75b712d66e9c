export { choose } from "./choose";
export { coordinatesOf } from "./coordinates";
export { detailAt, laneWordsOf } from "./details";
export { loadFunctionsFor } from "./formulas";
export { checkHeaderUnits } from "./headerUnits";
export { hiddenWarnings } from "./hidden";
export { doubtAbout, ROLES } from "./columns";
export { noteWarnings } from "./notes";
export { plainOf } from "./links";
export { findToday } from "./plan/find";
export { type PlanReading, readPlan, type SheetPlan, shipsAnything } from "./plan/read";
export { readWholePlan } from "./plan/student";
export * from "./reading";
export { saysToday } from "./words";
export { candidatesByLook, readRanges, sheetFor } from "./recognize";

// What settling and auditing a Solver model work with.
export { formulaCellsOf } from "./formulas";
export { type Balance, balancesOf, reversed } from "./model/balances";
export { captionsOf } from "./model/captions";
export * from "./model/crossCheck";
export { drawnConstraintsOf } from "./model/drawn";
export { type Fault, unfollowedPart } from "./model/faults";
export { modelsOn } from "./model/find";
export { boundsOf as routeBoundsOf } from "./model/graph";
export { type Interpretation, interpret } from "./model/interpret";
export { type Constraint, isBroken, isPlanList, MIRRORED, type Model } from "./model/model";
export type { PlanBlock } from "./model/names";
export { withModel } from "./model/overlay";
export { priceCellsOf } from "./model/prices";
export { floorsOf } from "./model/programme";
export { recalculate, savedModel, SolverNames, valuesWith } from "./model/saved";
export { asWritten, confirm, gapNotice, textWarnings, withFigures } from "./model/written";
export { type Meaning, says, senseIn, signIn } from "./words";

// What reads a table whose ranges are known.
export { originOf } from "./choices";
export { readTable } from "./table/read";
export { unlessUnfinished } from "./table/unfinished";
export { tableOrData } from "./tableOrData";
export { mappedBy } from "./data/find/mapped";
export { dataOf } from "./data/describe";
export { wholeMapping } from "./data/mapping";
export { ReaderLacking, supplyDataReader } from "./data/atHand";
export * as wholeDataReader from "./data/reader";
export { proposedModel } from "./model/propose";
export { labelOf, type Review, type ReviewedLine, reviewOf } from "./model/review";
