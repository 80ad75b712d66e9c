export * from "./describe";
export * from "./figures";
export * from "./slip";
export { modelReport } from "./sheet";
export { cellWhatIfReport, pointChart, pointSection } from "./whatIf";
