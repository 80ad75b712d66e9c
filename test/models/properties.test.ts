import fc from "fast-check";
import { compare } from "../../src/analysis";
import { optimize } from "../../src/solver";
import { columnName } from "../../src/workbook";
import { optimumOf } from "../support/highs";
import { textbookModel, workbookOf } from "../support/models";
import { seeded } from "../support/problems";
import { answerOf } from "../support/snapshots";

const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
const relations = fc.constantFrom("<=", "=", ">=");
const senses = fc.constantFrom("min", "max");

/** Any small programme. Most are built round a point that meets their rows, so that they have a plan. */
const programmes = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 5 })).chain(([n, m]) =>
  fc
    .record({
      sense: senses,
      costs: list(fc.integer({ min: -6, max: 9 }), n),
      kinds: list(fc.constantFrom("", "", "", "int", "bin"), n),
      point: list(fc.nat(1), n),
      rows: list(
        fc.tuple(list(fc.constantFrom(0, 0, 1, 1, -1, 2, 2.5, -3, 7), n), relations, fc.integer({ min: -1, max: 12 })),
        m,
      ),
      free: fc.constantFrom(false, false, false, true),
    })
    .map(({ point, rows, ...rest }) => ({
      ...rest,
      rows: rows.map(([row, relation, room]) => {
        const sum = row.reduce((total, value, k) => total + 3 * value * point[k], 0);
        return [row, relation, relation === "=" ? sum : relation === "<=" ? sum + room : sum - room];
      }),
    })),
);

/** A network in its matrix form, with one coefficient, sign or relation changed, or with none. */
const nearNetworks = fc.integer({ min: 3, max: 5 }).chain((places) =>
  fc
    .record({
      sense: fc.constantFrom("min", "min", "max"),
      arcs: fc.array(
        fc.tuple(
          fc.nat(places - 1),
          fc.integer({ min: 1, max: places - 1 }),
          fc.integer({ min: -1, max: 9 }),
          fc.nat(4),
        ),
        { minLength: 3, maxLength: 8 },
      ),
      own: list(fc.constantFrom("=", "=", "=", "<=", ">="), places),
      change: fc.tuple(
        fc.nat(places - 1),
        fc.nat(7),
        fc.constantFrom("none", "negate", "negate", "double", "drop", "add"),
        relations,
      ),
    })
    .map(({ sense, arcs, own, change: [place, arc, how, relation] }) => {
      const rows = own.map((sign, node) => {
        const row = arcs.map(([from, step]) => (from === node ? 1 : (from + step) % places === node ? -1 : 0));
        return [
          row,
          node === place && how === "none" ? relation : sign,
          row.reduce((sum, value, k) => sum + value * arcs[k][3], 0),
        ];
      });
      const [row] = rows[place];
      const k = arc % arcs.length;
      row[k] = { none: row[k], negate: -row[k] || 0, double: 2 * row[k], drop: 0, add: 1 }[how];
      return { sense, costs: arcs.map(([, , cost]) => cost), kinds: arcs.map(() => ""), rows, free: false };
    }),
);

/** As a textbook writes it: the changing cells in a row, over a row of coefficients for the objective and each constraint. */
function flatSheet({ sense, costs, kinds, rows, free }, amounts = costs.map(() => 0)) {
  const [last, total, limit] = [0, 1, 3].map((step) => columnName(costs.length + step));
  const sum = (row) => `=SUMPRODUCT(B2:${last}2,B${row}:${last}${row})`;
  const blocks = {
    A1: [
      [null, ...costs.map((_, k) => `Item ${k + 1}`)],
      ["Amount", ...amounts],
      ["Weight", ...costs, sum(3)],
      ...rows.map(([row, relation, bound], k) => [`Rule ${k + 1}`, ...row, sum(4 + k), relation, bound]),
    ],
  };
  const constraints = [
    ...rows.map(([, relation], k) => [`${total}${4 + k}`, relation, `${limit}${4 + k}`]),
    ...kinds.flatMap((kind, k) => (kind ? [[`${columnName(k + 1)}2`, kind, kind]] : [])),
  ];
  return workbookOf(blocks, { plan: `B2:${last}2`, objective: `${total}3`, sense, constraints, neg: free ? 2 : 1 });
}

function rawOptimum({ sense, costs, kinds, rows, free }) {
  const variables = costs.map((cost, k) => ({
    cost,
    whole: kinds[k] !== "",
    low: free && kinds[k] !== "bin" ? -Infinity : 0,
    high: kinds[k] === "bin" ? 1 : Infinity,
  }));
  return optimumOf({
    sense,
    variables,
    rows: rows.map(([row, ...rest]) => [row.map((value, k) => [value, k]), ...rest]),
  });
}

/** Gives how it ended, so that a test can tell that every ending was met. */
async function expectRawOptimum(workbook, optimum) {
  const answer = await answerOf(workbook);
  expect(answer.message).toBeUndefined();
  if (optimum === null) expect(["infeasible", "unbounded"]).toContain(answer.status);
  else expect([answer.status, answer.total]).toEqual(["optimal", expect.closeTo(optimum, 5)]);
  return answer.other ? "repair" : `${answer.kind} ${answer.status}`;
}

async function endingsOf(arbitrary, runs, check) {
  const endings = new Set();
  await fc.assert(
    fc.asyncProperty(arbitrary, async (one) => void endings.add(await check(one))),
    seeded(runs),
  );
  return [...endings];
}

test("any linear or integer model gets the optimum of its raw matrix", async () => {
  const endings = await endingsOf(programmes, 150, (one) => expectRawOptimum(flatSheet(one), rawOptimum(one)));
  expect(endings).toEqual(expect.arrayContaining(["model optimal", "model infeasible", "model unbounded"]));
});

test("so does a network with one coefficient, sign or relation changed", async () => {
  const endings = await endingsOf(nearNetworks, 200, (one) => expectRawOptimum(flatSheet(one), rawOptimum(one)));
  expect(endings).toEqual(expect.arrayContaining(["model optimal", "model infeasible"]));
  expect(endings).not.toContain("network optimal");
});

test("so does a table whose totals have any relations, and one of them a weight", async () => {
  const amounts = fc.integer({ min: 1, max: 20 });
  const tables = fc.record({
    problem: fc.record({
      supply: list(amounts, 3),
      demand: list(amounts, 3),
      costs: list(list(fc.integer({ min: 1, max: 9 }), 3), 3),
      sense: senses,
    }),
    signs: list(relations, 2),
    weight: fc.constantFrom(1, 1, 2, -1, 0),
  });
  const endings = await endingsOf(tables, 60, ({ problem, signs, weight }) => {
    const { blocks, model, at } = textbookModel(problem);
    signs.forEach((sign, k) => (model.constraints[k][1] = sign));
    blocks[at.plan(0, 3)] = [[`=${weight}*${at.plan(0, 0)}+SUM(${at.plan(0, 1, 1, 2)})`]];
    const cells = [0, 1, 2];
    const rows = [
      ...cells.map((i) => [cells.map((j) => [i + j === 0 ? weight : 1, 3 * i + j]), signs[0], problem.supply[i]]),
      ...cells.map((j) => [cells.map((i) => [1, 3 * i + j]), signs[1], problem.demand[j]]),
    ];
    const variables = problem.costs.flat().map((cost) => ({ cost, low: 0, high: Infinity }));
    return expectRawOptimum(workbookOf(blocks, model), optimumOf({ sense: problem.sense, variables, rows }));
  });
  expect(endings).toEqual(expect.arrayContaining(["model optimal", "network optimal", "repair"]));
});

test("compare finds a model's own optimum optimal, with no mistake", async () => {
  const endings = await endingsOf(programmes, 60, async (one) => {
    const answer = await answerOf(flatSheet(one));
    fc.pre(answer.kind === "model" && answer.status === "optimal");
    const { verdict, findings } = await compare(flatSheet(one, answer.amounts), { sheet: "Data" });
    expect(findings.filter(({ severity }) => severity === "mistake")).toEqual([]);
    return verdict;
  });
  expect(endings).toEqual(["optimal"]);
});

describe("the engine", () => {
  const modelOf = ({ sense, costs, rows }) => ({
    sense,
    variables: costs.map((cost) => ({ cost, least: 0, most: Infinity, whole: false })),
    rows: rows.map(([row, relation, bound]) => ({
      variables: [...row.keys()].filter((k) => row[k]),
      coefficients: row.filter(Boolean),
      least: relation === "<=" ? -Infinity : bound,
      most: relation === ">=" ? Infinity : bound,
    })),
  });

  test("has shadow prices and ranges that solving again bears out", async () => {
    const check = async (one) => {
      const { total, amounts, sensitivity } = await optimize(modelOf(one));
      fc.pre(sensitivity !== undefined);
      const steps = ({ increase, decrease }) => [Math.min(increase, 50), -Math.min(decrease, 50)];
      for (const [k, ranged] of sensitivity.rows.entries()) {
        for (const step of steps(ranged)) {
          const rows = one.rows.map(([row, relation, bound], own) => [row, relation, own === k ? bound + step : bound]);
          expect((await optimize(modelOf({ ...one, rows }))).total).toBeCloseTo(total + step * ranged.worth, 5);
        }
      }
      for (const [k, ranged] of sensitivity.variables.entries()) {
        for (const step of steps(ranged)) {
          const costs = one.costs.map((cost, own) => (own === k ? cost + 0.999999 * step : cost));
          expect((await optimize(modelOf({ ...one, costs }))).total).toBeCloseTo(
            total + 0.999999 * step * amounts[k],
            4,
          );
        }
      }
    };
    await fc.assert(fc.asyncProperty(programmes, check), seeded(30));
  });

  test("names rows that clash, each of which is needed", async () => {
    const check = async (one) => {
      const model = modelOf({ ...one, costs: one.costs.map(() => 0) });
      const { status, clash } = await optimize(model);
      fc.pre(status === "infeasible");
      const statusOf = async (rows) => (await optimize({ ...model, rows: rows.map((row) => model.rows[row]) })).status;
      expect(await statusOf(clash)).toBe("infeasible");
      for (const row of clash) expect(await statusOf(clash.filter((other) => other !== row))).toBe("optimal");
    };
    await fc.assert(fc.asyncProperty(nearNetworks, check), seeded(15));
  });

  test("gives the same optimum in any units", async () => {
    const check = async (one, power) => {
      const plain = await optimize(modelOf(one));
      fc.pre(plain.status === "optimal");
      const unit = 10 ** power;
      const rows = one.rows.map(([row, relation, bound]) => [
        row.map((value) => value * unit),
        relation,
        bound * unit * unit,
      ]);
      const { total } = await optimize(modelOf({ ...one, rows, costs: one.costs.map((cost) => cost * unit) }));
      expect(total / unit / unit).toBeCloseTo(plain.total, 5);
    };
    await fc.assert(fc.asyncProperty(programmes, fc.constantFrom(-10, -7, -4, 3), check), seeded(40));
  });
});
