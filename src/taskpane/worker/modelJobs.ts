export { readProblem } from "../../analysis";
export { loadFunctionsFor } from "../../recognize";
