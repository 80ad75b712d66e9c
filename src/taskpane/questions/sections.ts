export { Flows } from "./Flows";
export { Marginals } from "./Marginals";
export { PartialPlan } from "./PartialPlan";
export { PriceRanges } from "./PriceRanges";
export { Ties } from "./Ties";
