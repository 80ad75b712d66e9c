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
const TABLE = "|A|B|Supply;P|4|6|20;Q|5|3|30;Demand|25|25";
const PAIRS = "|A||B;P|20|4|0|6|20;;Q|5|5|25|3|30;;|25||25";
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
  ["an amount before each price", { A1: PAIRS }, 180],
  ["an amount after each price", { A1: "|A||B||Supply;P|4||6|20|20;Q|5|25|3|5|30;Demand|25||25" }, 180],
  [
    "working copies in pairs of cells",
    { A1: PAIRS, A9: PAIRS.replace("20|4|0|6", "0|4|20|6").replace("5|5|25|3", "25|5|5|3") },
    180,
  ],
  ["working copies", { A1: TABLE, A9: TABLE }, 180],
  ["lists just over the prices", { A1: "|B|A;Demand|35|15;|P|Q;Supply|20|30;;Cost|A|B;P|4|6;Q|5|3" }, 180],
  ["a pasted plan that has no labels", { A1: "|A|B||Supply|||20|0;P|4|6||20|||5|25;Q|5|3||30;;Demand|25|25" }, 180],
  [
    "a square of costs, lists of amounts, capacities and a pasted plan",
    {
      A1: "|P|H|Z;Supply|10|0|0;Demand|0|0|10",
      A5: "Cost|P|H|Z;P|0|1|9;H|1|0|2;Z|9|2|0",
      A10: "Capacity|P|H|Z;P|0|6|20;H|0|0|20;Z|0|0|0",
      A15: "Plan|P|H|Z;P|0|6|4;H|0|0|6;Z|0|0|0;;Total cost|54",
    },
    54,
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

describe.each(["Gainesville", "Profit Creek", "Stockholm", "Port Stock", "Totalton", "Demand Hill"])("%s", (name) => {
  const renamed = (texts, place) =>
    Object.fromEntries(Object.entries(texts).map(([corner, text]) => [corner, text.replaceAll(place, name)]));

  test.each(["Mill", "Port", "East", "West"])("is only a name in place of a table's %s", (place) => {
    const table = { A1: "|East|West|Supply;Mill|4|6|20;Port|5|3|30;Demand|25|25" };
    expect(outcome(renamed(table, place))).toMatchObject({ total: 180, warnings: [] });
  });

  test.each(["Mill", "East", "West"])("is only a name in place of %s among stages", (place) => {
    expect(outcome(renamed(STAGES, place))).toMatchObject({ total: 155, warnings: [] });
  });
});

test("a word that heads every column still gives the goal", () => {
  expect(outcome({ A1: "|Profit in X|Profit in Y|Supply;P|4|6|20;Q|5|3|30;Demand|25|25" }).total).toBe(260);
});

test("the only figures on a sheet are prices even if they add up to the amounts, unless they look like a plan", () => {
  expect(outcome({ A1: "|X|Y|Supply;P|2|7|9;Q|8|4|12;Demand|10|11" }).total).toBe(70);
  expect(outcome({ A1: "Plan|X|Y|Supply;P|2|7|9;Q|8|4|12;Demand|10|11" }).status).toBe("unclear");
  expect(outcome({ A1: "|X|Y|Supply;P|9|0|9;Q|1|11|12;Demand|10|11" }).status).toBe("unclear");
});

test.each([
  ["coordinates", "City|Lat|Lon;Leeds|53.8|1.5;York|53.9|1.1;Hull|53.7|0.3"],
  ["a shipment history", "Carrier|Pallets|Km|Paid;Acme|4|120|310;Bolt|7|80|260;Acme|2|300|420"],
  ["figures of different kinds", "Shop|Staff|Sales;Leeds|4|91000;York|7|64000;Hull|3|78000"],
  [
    "a long list",
    `Day|Early|Late;${[..."abcdefgh"].map((day, k) => `${day}|${((k * 7) % 5) + 2}|${((k * 5) % 7) + 2}`).join(";")}`,
  ],
])("a sheet of %s is not offered as an assignment", (_, A1) => {
  expect(outcome({ A1 }).candidates.map(({ kind }) => kind)).not.toContain("assignment");
});

test.each([
  ["names", "|P|Q|R|S;P|0|12|30|25;Q|12|0|17|22;R|30|17|0|14;S|25|22|14|0"],
  ["numbers", "|1|2|3|4;1|∞|12|30|25;2|19|∞|17|22;3|31|15|∞|14;4|28|21|16|∞"],
])("a square of distances between %s is said to have no amounts", (_, A1) => {
  expect(outcome({ A1 })).toMatchObject({
    candidates: [],
    message: expect.stringMatching(/^B2:E5 .* no supplies or demands/),
  });
});

test("each of the offers that share their prices leads to a problem", () => {
  const texts = { A1: "|Cut|Sew;Early|9|2|||31;Day|6|4|||12;;;;|20|17" };
  const { candidates } = outcome(texts);
  expect(candidates.length).toBeGreaterThan(1);
  for (const { choices } of candidates) expect(outcome(texts, { choices }).status).toBe("found");
});

test.each([
  ["a closed route in the corner of bare prices", { A1: "35|21|46|67;14|52|34|58;46|55|16|-" }],
  [
    "towns that read as headers",
    { A1: "|Port Stock|Lyon|Perth|Framboð;Needham|54|14|31|54;Leeds|30|70|22|104;Hull|7|65|40|46" },
  ],
])("%s is not enough to assume a table", (_, texts) => expect(outcome(texts).status).toBe("unclear"));

test("a blank first price does not turn the amounts into prices", () => {
  expect(outcome({ A1: "|A|B|Supply;P||6|20;Q|5|3|30;R|9|9|10;Demand|25|20|60" }).total).toBe(230);
});

test("pairs of cells keep their labels", () => expect(outcome({ A1: PAIRS }).names).toEqual(["P", "Q", "A", "B"]));

test("a list with a column for each of two products is asked about", () => {
  const lists = { A12: "|Supply;P|20;Q|30", E12: "|Tea|Rice;A|25|300;B|25|410" };
  expect(outcome({ A1: "Cost|A|B;P|4|6;Q|5|3", ...lists }).status).toBe("unclear");
});

test("other figures beside the stages are asked about", () => {
  expect(outcome({ ...STAGES, G1: "Handling;3;4" }).message).toContain("no place for the figures in G2");
});

test("a table of capacities limits a plan that has formulas but no Solver model", () => {
  const { blocks } = textbookModel(problem);
  const limits = rowsOf("Capacity|City 1|City 2;Plant 1|15|15;Plant 2|25|25");
  expect(outcomeOf(workbookOf({ ...blocks, J1: limits })).total).toBe(200);
});

test("fixed charges without a Solver model are put to the user as a model", () => {
  const { blocks, at, model } = textbookModel(problem);
  const snapshot = workbookOf({
    ...blocks,
    J1: rowsOf("Open|Fixed cost;1|300;1|200"),
    F8: rowsOf("=J2*D2;=J3*D3"),
    [model.objective]: [[`=SUMPRODUCT(${at.price(0, 0, 2, 2)},${model.plan})+SUMPRODUCT(J2:J3,K2:K3)`]],
  });
  [snapshot.sheets[0].values[7][5], snapshot.sheets[0].values[8][5]] = problem.supply;
  expect(outcomeOf(snapshot).message).toMatch(/^The formulas look like a model: .* J2:J3 bin/);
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
