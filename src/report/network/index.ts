export { exampleNetwork } from "./example";
export * from "./present";
export { describeReasons } from "./reasons";
export { briefShipments, shipmentSection, unusedSection } from "./shipments";
export { describeLimit, describeRequirement } from "./rules";
export { digestOf } from "./since";
