export { readRouteList } from "./ranges";
export { framesOf, listsOn, networksOn, RICH } from "./read";
