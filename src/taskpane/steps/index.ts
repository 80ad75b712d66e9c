export { OptimumContours } from "./OptimumContours";
export { StepsView } from "./StepsView";
