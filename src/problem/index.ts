export * from "./check";
export * from "./decimal";
export * from "./groups";
export * from "./linear";
export * from "./flow";
export * from "./plan";
export * from "./potentials";
export type * from "./result";
