export { describeChange, describeMisfit, figureName, scenarioName, signed } from "./changes";
export { sweepChart } from "./chart";
export { whatIfReport } from "./sheet";
export * from "./sideBySide";
