export { readProblem } from "../../analysis";
export { labelOf, loadFunctionsFor, reviewOf } from "../../recognize";
