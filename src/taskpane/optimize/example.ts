// Fetched when it is first wanted, which keeps it out of the first load.
export { exampleNetwork } from "../../report";
