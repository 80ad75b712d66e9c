export * from "./describe";
export type { Frame } from "./frame";
export { framesOf } from "./frames";
export { cellName, figureText, type Labels, labelsOf } from "./labels";
