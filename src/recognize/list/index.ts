export { findRouteLists } from "./find";
export { readRouteList } from "./read";
