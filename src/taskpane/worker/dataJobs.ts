// The Data screen's work is fetched when it is first wanted, which keeps it out of the first load.
export { dataOf } from "../../recognize/data/describe";
export { withRoles } from "../../recognize/data/mapping";
