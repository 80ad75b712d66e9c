export { findTables } from "./find";
export { readTable } from "./read";
