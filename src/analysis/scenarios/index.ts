export { type Base, baseOf, networkIn, type Part, type Parts, partsOf } from "./base";
export { factsOf, subjectOfLimit, isKnown, type Misfit, numbersNamed } from "./changes";
export * from "./whatIf";
