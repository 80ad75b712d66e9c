export * from "./answers";
export { describePartial, noPlanReport, partialReport, shippedIn } from "./partial";
