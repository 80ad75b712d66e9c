// Ipopt on a standard problem, from its published start. It needs conda-forge's `ipopt` on the PATH.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { functionName, type Node, parsed } from "../../src/recognize/formulas/syntax";
import { boundsOf, formulaOf, type StandardProblem } from "../standardProblems";
import { type Timed, timed } from "../timing";

/** As AMPL's .nl files number them. */
const OPERATORS: Record<string, number> = {
  "+": 0,
  "-": 1,
  "*": 2,
  "/": 3,
  "^": 5,
  SQRT: 39,
  SIN: 41,
  LN: 43,
  EXP: 44,
};

export function hasIpopt(): boolean {
  return !spawnSync("ipopt", ["--version"]).error;
}

function linesOf(node: Node): string[] {
  switch (node?.type) {
    case "Literal":
      return [`n${node.value}`];
    case "ReferenceIdentifier":
      return [`v${Number(node.value.slice(1)) - 1}`];
    case "UnaryExpression":
      return ["o16", ...linesOf(node.arguments[0])];
    case "BinaryExpression":
      return [`o${OPERATORS[node.operator]}`, ...node.arguments.flatMap(linesOf)];
    case "CallExpression": {
      const name = functionName(node.callee.name);
      if (name !== "SUMSQ") return [`o${OPERATORS[name]}`, ...linesOf(node.arguments[0])];
      return [...node.arguments.flatMap((one) => ["o0", "o5", ...linesOf(one), "n2"]), "n0"];
    }
    default:
      throw new Error("The formula has no .nl form.");
  }
}

/** Every variable is declared nonlinear in every formula. */
function fileOf(problem: StandardProblem): string {
  const constraints = problem.constraints.map((text) => text.split(" "));
  const [n, m] = [problem.start.length, constraints.length];
  const expression = (text: string): string[] => linesOf(parsed(formulaOf(text)));
  const zeros = problem.start.map((_, k) => `${k} 0`);
  const range = ([least, most]: number[]): string =>
    least > -Infinity ? (most < Infinity ? `0 ${least} ${most}` : `2 ${least}`) : most < Infinity ? `1 ${most}` : "3";
  const equations = constraints.filter(([, sign]) => sign === "=").length;
  return [
    [
      "g3 1 1 0",
      `${n} ${m} 1 0 ${equations}`,
      `${m} 1`,
      "0 0",
      `${n} ${n} ${n}`,
      "0 0 0 1",
      "0 0 0 0 0",
      `${n * m} ${n}`,
      "0 0",
      "0 0 0 0 0",
    ],
    constraints.map(([left], k) => [`C${k}`, ...expression(left)]),
    ["O0 0", ...expression(problem.objective)],
    [`x${n}`, ...problem.start.map((value, k) => `${k} ${value}`)],
    ["r", ...constraints.map(([, sign, limit]) => `${{ "<=": 1, ">=": 2 }[sign] ?? 4} ${limit}`)],
    ["b", ...boundsOf(problem).map(range)],
    [`k${n - 1}`, ...zeros.slice(1).map((_, k) => m * (k + 1))],
    constraints.map((_, k) => [`J${k} ${n}`, ...zeros]),
    [`G0 ${n}`, ...zeros, ""],
  ]
    .flat(2)
    .join("\n");
}

/** Its total, where it ends at a solution. The time is the whole process's. */
export function solveByIpopt(problem: StandardProblem): Timed<number | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "ipopt-"));
  writeFileSync(join(folder, "problem.nl"), fileOf(problem));
  const { result, ms } = timed(() => spawnSync("ipopt", ["problem.nl"], { cwd: folder, encoding: "utf8" }).stdout);
  rmSync(folder, { recursive: true });
  const [, total] = /^Objective\.+: +\S+ +(\S+)/m.exec(result) ?? [];
  return { result: /EXIT: (Optimal|Solved)/.test(result) ? Number(total) : undefined, ms };
}
