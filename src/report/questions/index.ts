export { type Answers, answersOf, describeRange, type PlaceWorth, type RouteRange } from "./answers";
export { describePartial, partialReport } from "./partial";
export { type FlowPicture, flowPicture, type PictureOptions } from "./picture";
export { type Load, routesBetween, routesOf } from "./routes";
