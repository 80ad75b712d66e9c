export { combine } from "./combine";
export { encodingNamed } from "./encoding";
export * from "./fault";
export { readWorkbook } from "./read";
