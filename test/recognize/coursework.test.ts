import { textbookModel, workbookOf } from "../support/models";
import { outcomeOf, snapshotOf } from "../support/snapshots";

/** Rows end at ";" and cells at "|". */
const rowsOf = (text) =>
  text.split(";").map((row) => row.split("|").map((cell) => (cell === "" ? null : isNaN(cell) ? cell : Number(cell))));
const blocksOf = (texts) => Object.fromEntries(Object.entries(texts).map(([corner, text]) => [corner, rowsOf(text)]));
const outcome = (texts, request = {}) => outcomeOf(snapshotOf(blocksOf(texts)), request);

const problem = {
  supply: [20, 30],
  demand: [25, 25],
  costs: [
    [4, 6],
    [5, 3],
  ],
};
const STAGES = { A1: "Cost|East|West|Supply;Mill|2|5|20;Port|4|1|30", A5: "Cost|X|Y;East|1|9;West|3|2;Demand|25|25" };
const PLACES = "Place|Supply;P|20;Q|30;X|-25;Y|-25";

test.each([
  ["potentials beside it", { A1: "|X|Y|Supply|Ui;P|4|6|20|0;Q|5|3|30|1;Demand|25|25;Vj|4|2" }, 180],
  ["Vogel's penalties", { A1: "|X|Y|Supply|Penalty;P|4|6|20|2;Q|5|3|30|2;Demand|25|25;Penalty|1|3" }, 180],
  ["prices in the corners of boxes", { A1: "|X||Y||Supply;P||4||6|20;;Q||5||3|30;;Demand|25||25" }, 180],
  [
    "a copy balanced by a dummy",
    {
      A1: "|X|Y|Supply;P|4|6|20;Q|5|3|40;Demand|25|25",
      A8: "|X|Y|Dummy|Supply;P|4|6|0|20;Q|5|3|0|40;Demand|25|25|10",
    },
    180,
  ],
  ["a table for each stage", STAGES, 155],
  ["a square table with a hub", { A1: "Cost|P|H|X|Supply;P|0|1|9|10;H|1|0|2;X|9|2|0;Demand|||10" }, 30],
  [
    "a row of units under a list's headers",
    {
      A1: "From|To|Cost|Supply|Demand;name|name|USD per ton|tons|tons;P|X|4|20|25;P|Y|6|20|25;Q|X|5|30|25;Q|Y|3|30|25",
    },
    180,
  ],
  [
    "numbered lanes and distances beside the costs",
    { A1: "Lane|From|To|Km|Cost;101|P|X|90|4;102|P|Y|10|6;103|Q|X|20|5;104|Q|Y|70|3", H1: PLACES },
    180,
  ],
  ["a total under the routes", { A1: "From|To|Cost;P|X|4;P|Y|6;Q|X|5;Q|Y|3;;|Total cost|180", H1: PLACES }, 180],
])("a sheet with %s is solved", (_, texts, total) => expect(outcome(texts).total).toBe(total));

test("other figures beside the stages are asked about", () => {
  expect(outcome({ ...STAGES, G1: "Handling;3;4" }).message).toContain("no place for the figures in G2");
});

test("a table of capacities limits a plan that has formulas but no Solver model", () => {
  const { blocks } = textbookModel(problem);
  const limits = rowsOf("Capacity|City 1|City 2;Plant 1|15|15;Plant 2|25|25");
  expect(outcomeOf(workbookOf({ ...blocks, J1: limits })).total).toBe(200);
});

test("fixed charges are refused without a Solver model too", () => {
  const { blocks, at, model } = textbookModel(problem);
  const snapshot = workbookOf({
    ...blocks,
    J1: rowsOf("Open|Fixed cost;1|300;1|200"),
    F8: rowsOf("=J2*D2;=J3*D3"),
    [model.objective]: [[`=SUMPRODUCT(${at.price(0, 0, 2, 2)},${model.plan})+SUMPRODUCT(J2:J3,K2:K3)`]],
  });
  [snapshot.sheets[0].values[7][5], snapshot.sheets[0].values[8][5]] = problem.supply;
  expect(outcomeOf(snapshot).message).toContain("fixed charges");
});

test("a model that maximises a cost is pointed out", () => {
  const { blocks, model } = textbookModel(problem);
  expect(outcomeOf(workbookOf(blocks, { ...model, sense: "max" })).warnings.join()).toContain("labelled as a cost");
});

test("the diagonal of a square matrix of flows is no missing constraint", () => {
  const blocks = blocksOf({
    A1: "Cost|P|H|X;P|0|1|9;H|1|0|2;X|9|2|0",
    A6: "Flow|P|H|X;P|0|0|0|=SUM(B7:D7)-SUM(B7:B9)|10;H|0|0|0|=SUM(B8:D8)-SUM(C7:C9)|0;X|0|0|0|=SUM(B9:D9)-SUM(D7:D9)|-10",
    A11: "Total|=SUMPRODUCT(B2:D4,B7:D9)",
  });
  const model = { plan: "B7:D9", objective: "B11", constraints: [["E7:E9", "=", "F7:F9"]] };
  expect(outcomeOf(workbookOf(blocks, model))).toMatchObject({ total: 30, warnings: [] });
});

test("From and To may stand in one column, one under the other", () => {
  const choices = { from: "A1:A4", to: "A6:A9", costs: "C1:C4" };
  expect(outcome({ A1: "P;P;Q;Q;;X;Y;X;Y", C1: "4;6;5;3", H1: PLACES }, { choices }).total).toBe(180);
});

test("a table is found beside a long export", () => {
  const orders = Array.from({ length: 30_000 }, (_, k) => [k, `Shop ${k % 97}`, (k % 31) + 1, (k % 17) + 0.5]);
  const blocks = {
    A1: rowsOf("|X|Y|Supply;P|4|6|20;Q|5|3|30;Demand|25|25"),
    J1: [["Order", "Shop", "Units", "Price"], ...orders],
  };
  expect(outcomeOf(snapshotOf(blocks)).total).toBe(180);
});

test("a table's row of demands is not offered as prices for another table's limits", () => {
  const { candidates } = outcome({
    A1: "|A|B|C|Output;P|22|14|30|100;Q|16|20|24|120;|80|60|70",
    A8: "Profit|D|E|F;R|5|8|6;S|10|9|12;T|7|6|10;|45|90|35",
    A15: "|D|E|F|Total;R|0|60|0|60|<=|60;S|45|30|30|105|<=|105;T|0|0|5|5|<=|70",
  });
  expect(candidates.map(({ prices }) => [prices.row, prices.rows]).sort()).toEqual([
    [1, 2],
    [8, 3],
  ]);
});
