import { sensitivity, solve } from "../src";
import { FAMILIES } from "./families";
import { randomFrom } from "./random";
import { printTable, warm } from "./timing";

const names = Object.keys(FAMILIES);
const rows = [200, 300].map((size) => [
  `${size}×${size}`,
  ...names.map((name) => {
    const problem = FAMILIES[name](size, randomFrom(101));
    const solution = solve(problem);
    return warm(() => sensitivity(problem, solution), 3).ms;
  }),
]);
printTable("All of `sensitivity`, in milliseconds", ["Cells", ...names], rows);
