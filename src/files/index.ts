export * from "./fault";
export { readWorkbook } from "./read";
export { writeWorkbook } from "./write";
