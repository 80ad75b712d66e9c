// Standard constrained problems, typed as sheets, beside Ipopt.
import { answerToModel } from "../src/analysis/models/written";
import { hasIpopt, solveByIpopt } from "./peers/ipopt";
import { reaches, STANDARD_PROBLEMS, type StandardProblem, workbookOf } from "./standardProblems";
import { median, printTable, type Timed } from "./timing";

const RUNS = 3;

type Outcome = Timed<number | undefined>;

async function solveFromCells(problem: StandardProblem): Promise<Outcome> {
  const snapshot = workbookOf(problem);
  const start = performance.now();
  const answer = await answerToModel(snapshot, "Model");
  const result = "found" in answer && "total" in answer.result ? answer.result.total : undefined;
  return { result, ms: performance.now() - start };
}

export async function nonlinear(): Promise<void> {
  const solvers = { ours: solveFromCells, ...(hasIpopt() && { Ipopt: solveByIpopt }) };
  if (!solvers.Ipopt) console.log("\nIpopt is not installed, and is left out.");
  const rows = [];
  for (const [name, solve] of Object.entries(solvers)) {
    const [missed, times]: number[][] = [[], []];
    for (const problem of STANDARD_PROBLEMS) {
      const runs: Outcome[] = [];
      while (runs.length < RUNS) runs.push(await solve(problem));
      if (!reaches(problem, runs[0].result ?? Infinity)) missed.push(problem.number);
      times.push(median(runs.map(({ ms }) => ms)));
    }
    rows.push([
      name,
      String(times.length - missed.length),
      missed.join(", ") || "none",
      median(times),
      Math.max(...times),
    ]);
  }
  const header = ["Solver", "Optima reached", "Missed", "Median ms", "Longest ms"];
  printTable(`${STANDARD_PROBLEMS.length} problems of Hock and Schittkowski`, header, rows);
}
