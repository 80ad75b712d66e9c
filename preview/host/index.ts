export * from "./area";
export type { Switches } from "./book";
export { type Scalar, textOf } from "./cells";
export type { CellContents, Contents } from "./contents";
export type * from "./engine";
export { connect, type Edition, enforceVersion } from "./external";
export { Host } from "./host";
export * from "./look";
export { MemoryEngine } from "./memory-engine";
