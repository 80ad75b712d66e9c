// Each rewriting against every plan, as the sheet's own formulas work them out.
import { randomFrom } from "../../bench/random";
import { recalculate } from "../../src/recognize";
import { down, modelOf, permutationsOf, resultOf, tour } from "../support/nonlinear";

/** In a pattern, each # is a small number, and each @ a sum of the changing cells. A1 and A2 are yes-or-no. */
const PATTERNS = {
  "a product with a yes-or-no cell": ["A1*@", "A1*A2*@", "(A1+#*A2)*@", "(@>=#)*@"],
  "a product of whole numbers": ["A3*@", "@*@", "@^2"],
  IF: ["IF(A1=1,@,#)", "IF(@>#,@,@)", "IF(@<>#,#,@)", "IFS(@<#,#,@<=#,@,TRUE,#)", "SUM(IF(@,@),#)", 'N(IF(@=#,"",@))'],
  "AND and OR": ["IF(AND(@>#,A1),@,#)", "IF(OR(@>=#,@=0),#,@)", "#*NOT(@<@)", "#*XOR(A1,@>#)"],
  "COUNTIFS and SUMIFS": [
    'COUNTIF(A1:A4,">0")',
    'COUNTIFS(A1:A4,1,F1:F4,"a")',
    'SUMIFS(E1:E4,A1:A4,">=1",F1:F4,"b")',
    'SUMIF(A1:A4,"<>1")',
    "SUMPRODUCT(--(A1:A4>1),E1:E4)",
    'MAXIFS(E1:E4,A1:A4,">0")',
    "COUNTIF(A1:A3,A4)",
    'COUNTIF(G1:G2,"yes")',
  ],
  "MAX, MIN and ABS": ["MAX(@,@,#)", "MIN(@,@)", "ABS(@-#)", "MAX(MIN(@,#),ABS(@))"],
  rounding: ["INT(@/#)", "ROUNDUP(@/#,0)", "ROUND(@/4,0)", "MOD(@,#)", "CEILING(@,#)", "SIGN(@)"],
  lookups: ["INDEX(E1:E4,A1+A2+A3)", "VLOOKUP(@,D1:E4,2)", "CHOOSE(1+A1+A2,@,#,@)", "XLOOKUP(@,D1:D4,E1:E4,#)"],
  "a table of one or two cells": ["SQRT(A3+A4)", "INDEX(D1:E4,A3,A1+1)", "IFERROR(#/(A3-A4),#)", "A3^A1", "LN(A4)"],
  "a quotient": ["@/(1+A1+A2+A3)", "@/(A3+A4+#)"],
};
const DATA = {
  D1: [
    [-3, 7, "a", '=IF(A3>A1,"yes","no")'],
    [0, -2, "b", '=IF(A4+A2=2,"yes",0)'],
    [2, 5, "a"],
    [5, 1, "b"],
  ],
};
const CELLS = [0, 1, 2, 3].map((row) => ({ sheet: "Data", row, column: 0 }));

function drawn(patterns: string[], seed: number, turn: number) {
  const { whole } = randomFrom(seed);
  const sum = () => `(${[1, 2, 3, 4].map((row) => `${whole(6) - 3}*A${row}`).join("+")})`;
  const filled = (pattern: string) => pattern.replace(/@/g, sum).replace(/#/g, () => String(whole(4)));
  const formula = (k: number) => `=${whole(2) === 1 ? "0-" : ""}3*${filled(patterns[k % patterns.length])}+${sum()}`;
  return { formulas: [[formula(turn)], [formula(whole(9))]], limit: whole(9) - 3, sign: ["<=", ">="][whole(2) - 1] };
}

function bestOf(snapshot, plans: number[][], sign: string, limit: number) {
  const totals = plans.flatMap((plan) => {
    const { total, sides } = recalculate(snapshot, "Data", CELLS, plan);
    const excess = (sign === "<=" ? 1 : -1) * (sides[0][0] - limit);
    return excess <= 1e-9 && !Number.isNaN(total) ? total : [];
  });
  return Math.min(...totals);
}

const plansOf = (amounts: number[]) =>
  [0, 1].flatMap((a) => [0, 1].flatMap((b) => amounts.flatMap((c) => amounts.map((d) => [a, b, c, d]))));

test.each(Object.entries(PATTERNS))("%s is solved to the optimum of all whole plans", async (_, patterns) => {
  for (let turn = 0; turn < 8; turn++) {
    const { formulas, limit, sign } = drawn(patterns, turn + 1, turn);
    const constraints = [`B2 ${sign} ${limit}`, "A1:A2 bin", "A3:A4 int", "A3:A4 <= 3"];
    const snapshot = modelOf({ B1: formulas, ...DATA }, { changing: "A1:A4", constraints });
    const best = bestOf(snapshot, plansOf([0, 1, 2, 3]), sign, limit);
    const expected = best < Infinity ? { status: "optimal", total: expect.closeTo(best, 7) } : { status: "infeasible" };
    expect([String([formulas, constraints]), await resultOf(snapshot)]).toMatchObject([expect.anything(), expected]);
  }
});

test.each(["a product with a yes-or-no cell", "IF", "AND and OR", "MAX, MIN and ABS", "rounding"])(
  "with fractions, %s is never beaten on a fine grid",
  async (name) => {
    for (let turn = 0; turn < 4; turn++) {
      const { formulas, limit, sign } = drawn(PATTERNS[name], turn + 101, turn);
      const constraints = [`B2 ${sign} ${limit}`, "A1:A2 bin", "A3:A4 <= 3"];
      const snapshot = modelOf({ B1: formulas, ...DATA }, { changing: "A1:A4", constraints });
      const best = bestOf(snapshot, plansOf([0, 0.25, 0.5, 1, 1.5, 2, 2.75, 3]), sign, limit);
      const { total = Infinity } = await resultOf(snapshot);
      expect([formulas, constraints, total <= best + 1e-4]).toEqual([formulas, constraints, true]);
    }
  },
);

test.each([
  [6, true],
  [7, false],
])("a tour of %i stops is the shortest of all orders (round: %s)", async (count, isRound) => {
  const { blocks, distances, model } = tour(count, count, isRound);
  const lengths = permutationsOf([...distances.keys()]).map((order) =>
    order.slice(Number(!isRound)).reduce((sum, stop, k) => sum + distances[stop][order.at(k - Number(isRound))], 0),
  );
  expect(await resultOf(modelOf(blocks, model))).toMatchObject({ status: "optimal", total: Math.min(...lengths) });
});

test("a tour keeps to a constraint on its order, and to legs that differ there and back", async () => {
  const { blocks, distances, model } = tour(6, 3);
  distances.forEach((line, from) => line.forEach((_, to) => (line[to] += from < to ? 0 : 7 * to)));
  const lengths = permutationsOf([...distances.keys()])
    .filter((order) => order[1] === 4 && order[3] < order[2] - 1)
    .map((order) => order.reduce((sum, stop, k) => sum + distances[order.at(k - 1)][stop], 0));
  const constraints = [...model.constraints, "A2 = 5", "A4 <= A3-2"];
  const result = await resultOf(modelOf(blocks, { ...model, constraints }));
  expect(result).toMatchObject({ status: "optimal", total: Math.min(...lengths) });
});

test("jobs in any order finish with the least lateness", async () => {
  const jobs = [[4, 6], [7, 9], [2, 5], [5, 14], [3, 8]]; // prettier-ignore
  const lateness = permutationsOf([...jobs.keys()]).map((order) => {
    let time = 0;
    return order.reduce((sum, job) => sum + Math.max(0, (time += jobs[job][0]) - jobs[job][1]), 0);
  });
  const rows = down(5, (k) => [`=INDEX($G$1:$G$5,A${k})`, `=SUM(C$1:C${k})`, `=MAX(0,D${k}-INDEX($H$1:$H$5,A${k}))`]);
  const snapshot = modelOf(
    { B1: [["=SUM(E1:E5)"]], C1: rows, G1: jobs },
    { changing: "A1:A5", constraints: ["A1:A5 dif"] },
  );
  expect(await resultOf(snapshot)).toMatchObject({ status: "optimal", total: Math.min(...lateness) });
});

describe("a ratio whose divisor keeps its sign", () => {
  const blend = (formulas: string[], constraints: string[], goal = "min") =>
    resultOf(modelOf({ B1: formulas.map((one) => [one]) }, { changing: "A1:A2", goal, constraints }));

  test("is multiplied out in a limit, which keeps its own multiplier", async () => {
    // Ten tons, of which a share p must be the dear ore: (0.2 + 0.6 p) = 0.5. Each further point costs 10 × 3 / 0.6.
    const result = await blend(["=2*A1+5*A2", "=(0.2*A1+0.8*A2)/(A1+A2)", "=A1+A2"], ["B2 >= 0.5", "B3 >= 10"]);
    expect(result).toMatchObject({ status: "optimal", total: 35, gradients: { rows: [50, 3.5] } });
  });

  test("is never left at 0", async () => {
    const { amounts } = await blend(["=A1+A2", "=A1/(A1+A2)"], ["B2 >= 0.5"]);
    expect(amounts[0]).toBeGreaterThan(0);
  });

  test("is optimised itself", async () => {
    const result = await blend(["=(3*A1+8*A2-4)/(A1+2*A2+1)", "=A1+A2"], ["B2 <= 6", "A2 <= 2", "A1:A2 int"], "max");
    expect(result).toMatchObject({ status: "optimal", total: expect.closeTo(24 / 9, 9) });
  });
});

test("a fixed charge on an amount with no upper limit is still proven", async () => {
  const blocks = { B1: [["=IF(A1>0,100,0)+2*A1+IF(A2>0,20,0)+5*A2"], ["=A1+A2"]] };
  const result = await resultOf(modelOf(blocks, { changing: "A1:A2", constraints: ["B2 >= 25"] }));
  expect(result).toMatchObject({ status: "optimal", total: 145 });
});

test("a clash names the constraints that gave the rewriting its bounds too", async () => {
  const blocks = { B1: [["=A1"], ["=A1*A2"]] };
  const constraints = ["B1 >= 1", "B2 >= 8", "A1 <= 5", "A2 bin"];
  expect(await resultOf(modelOf(blocks, { changing: "A1:A2", constraints }))).toMatchObject({
    status: "infeasible",
    clash: [1, 2],
  });
});
