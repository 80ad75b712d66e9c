import { compare } from "../../src/analysis";
import { en } from "../../src/messages";
import { endsOf } from "../../src/problem";
import { describeSlip } from "../../src/report";
import { ANY_SLIP } from "../../src/workbook";
import { textbookModel, workbookOf } from "../support/models";
import { answerOf } from "../support/snapshots";

const problem = {
  supply: [20, 30, 10],
  demand: [25, 25, 10],
  costs: [
    [4, 6, 2],
    [5, 3, 7],
    [8, 9, 1],
  ],
};

function shipping(change) {
  const sheet = textbookModel(problem);
  change(sheet);
  return workbookOf(sheet.blocks, sheet.model);
}

const MEND = { choices: { mend: ANY_SLIP } };

test("an objective that misses a row is solved as it is written, and mended only on request", async () => {
  const workbook = shipping(({ blocks, at }) =>
    Object.assign(blocks, {
      C2: [[1]],
      [at.objective]: [[`=SUMPRODUCT(${at.price(1, 0, 2, 3)},${at.plan(1, 0, 2, 3)})`]],
    }),
  );
  const [written, mended] = [await answerOf(workbook), await answerOf(workbook, MEND)];
  expect(written).toMatchObject({ kind: "model", total: 110, other: { status: "optimal", total: 170 } });
  expect(mended).toMatchObject({ kind: "network", total: 170, other: { status: "optimal", total: 110 } });
  const slip = expect.stringMatching(/objective \S*B16 leaves out \S*B9:D9/);
  expect([describeSlip(written, en), describeSlip(mended, en)]).toEqual([
    [slip, "This is the answer to the model as it is written. Once it is mended, the total is 170."],
    [slip, "This is the answer to the mended model. As it is written, it comes to 110."],
  ]);
});

test("a source that is left without a limit stays so", async () => {
  const workbook = shipping(({ model, blocks }) => {
    blocks.E2 = [[30], [30], [5]];
    model.constraints[0] = ["E9:E10", "<=", "E2:E3"];
  });
  expect(await answerOf(workbook)).toMatchObject({ total: 185, other: { total: 190 } });
});

test("a model that has no plan as it is written has none, whatever its table would give", async () => {
  const workbook = shipping(({ blocks }) => (blocks.B5 = [[40]]));
  expect(await answerOf(workbook)).toMatchObject({ status: "infeasible", other: { status: "optimal" } });
});

test("asking to mend one slip does not mend another", async () => {
  const workbook = shipping(({ blocks }) => (blocks.C3 = [[""]]));
  const totalWith = async (mend) => (await answerOf(workbook, { choices: { mend } })).total;
  expect([await totalWith("noConstraint"), await totalWith("freeRoutes")]).toEqual([115, 330]);
});

test("Value Of is taken at its word where a plan reaches it, and else the best total is offered", async () => {
  const reaching = (val) => answerOf(shipping(({ model }) => Object.assign(model, { typ: 3, val })));
  const [reached, missed] = [await reaching(250), await reaching(1)];
  expect([reached.total, reached.other, reached.warnings]).toEqual([250, undefined, []]);
  expect(missed).toMatchObject({ status: "infeasible", other: { total: 190 } });
});

test("an objective that is named after the place that it leaves out is solved as it is, and is no mistake", async () => {
  const workbook = shipping(
    ({ blocks, at }) =>
      (blocks.A16 = [["Cost without City 3", `=SUMPRODUCT(${at.price(0, 0, 3, 2)},${at.plan(0, 0, 3, 2)})`]]),
  );
  expect(await answerOf(workbook)).toMatchObject({ kind: "model", total: 180, warnings: [] });
  expect((await compare(workbook, { sheet: "Data" })).findings).toEqual([]);
});

test("at least stays at least", async () => {
  const workbook = shipping(({ model, blocks }) => {
    blocks.E2 = [[50]];
    for (const constraint of model.constraints) constraint[1] = ">=";
  });
  expect((await answerOf(workbook)).total).toBe(25 * 4 + 25 * 2 + 30 * 3 + 10);
});

test("numbered places keep their numbers, and their routes their direction", async () => {
  const net = (row) => `=SUMIF(C2:C4,F${row},A2:A4)-SUMIF(B2:B4,F${row},A2:A4)`;
  const blocks = {
    A1: [
      ["Ship", "From", "To", "Miles"],
      [0, 1, 2, 3],
      [0, 2, 3, 1],
      [0, 1, 3, 9],
    ],
    F1: [
      ["Node", "Net flow", "Supply/Demand"],
      [1, net(2), -1],
      [2, net(3), 0],
      [3, net(4), 1],
      ["=SUMPRODUCT(A2:A4,D2:D4)"],
    ],
  };
  const { found, shipments } = await answerOf(
    workbookOf(blocks, { plan: "A2:A4", objective: "F5", constraints: [["G2:G4", "=", "H2:H4"]] }),
  );
  expect(
    shipments.map(({ route }) => Object.values(endsOf(found.problem, route)).map((place) => found.names[place])),
  ).toEqual([
    ["1", "2"],
    ["2", "3"],
  ]);
});
