import { readProblem } from "../../src/analysis";
import { dataOf, wholeMapping } from "../../src/recognize";
import { BASE, solved, workbookOf } from "../support/sheetTexts";

const PLACE = { role: "place" };
const ofCustomers = (text, columns) => [{ Customers: text }, [{ sheet: "Customers", columns }]];

test.each([
  ["a scale", ...ofCustomers("Customer,Dozens;North,2;South,1", { Dozens: { role: "demand", times: 12 } }), 132],
  ["a sign", ...ofCustomers("Customer,Out;North,-25;South,-25", { Out: { role: "demand", times: -1 } }), 175],
  [
    "a row filter",
    ...ofCustomers("Customer,Demand,Stage;North,9,Draft;North,25,Firm;South,25,firm;South,7,Lost", {
      Stage: { role: "unused", only: ["Firm"] },
    }),
    175,
  ],
  [
    "columns that add up",
    ...ofCustomers("Customer,Retail,Trade;North,20,5;South,1,24", {
      Retail: { role: "demand" },
      Trade: { role: "demand" },
    }),
    175,
  ],
  [
    "a column by its letter",
    ...ofCustomers("North,7,25;South,3,25", { A: PLACE, B: { role: "unused" }, C: { role: "demand" } }),
    175,
  ],
  [
    "a unit",
    { Plants: "Plant,Supply;Mill,0.02;Port,0.06", Customers: "Customer,Demand (kg);North,25;South,25" },
    [{ sheet: "Plants", columns: { Supply: { unit: "t" } } }],
    180,
  ],
  [
    "a figure for no limit",
    { Plants: "Plant,Supply;Mill,0;Port,20" },
    [{ sheet: "Plants", columns: { Supply: { noLimit: 0 } } }],
    190,
  ],
  [
    "supplies below 0",
    { Plants: "", Customers: "Node,Net;Mill,-30;Port,-20;North,25;South,25" },
    [{ sheet: "Customers", columns: { Net: { role: "demand", signed: true } } }],
    190,
  ],
  [
    "columns that multiply",
    { Lanes: "From,To,Cost,Peak,Hills;Mill,North,4,2,3;Port,South,3,1,2" },
    [{ sheet: "Lanes", columns: { Peak: { role: "factor" }, Hills: { role: "factor" } } }],
    750,
  ],
  [
    "a grid's sides and figures",
    { Lanes: "Tariff,Mill,Port;North,400,500;South,600,300" },
    [{ sheet: "Lanes", is: "grid", rows: "to", figures: { role: "cost", times: 0.01 } }],
    175,
  ],
  [
    "a column for each destination",
    { Lanes: "Plant,Supply,N,S;Mill,60,4,6;Port,60,5,3", Plants: "" },
    [{ sheet: "Lanes", columns: { N: { role: "cost", to: "North" }, S: { role: "cost", to: "South" } } }],
    175,
  ],
  ["a table that is not used", { Old: "Customer,Demand;North,9;South,9" }, [{ sheet: "Old", is: "unused" }], 175],
  [
    "a picked range, which grows",
    { Customers: "Orders,of May,;Customer,Demand;North,25;South,25" },
    [{ sheet: "Customers", range: "A2:B3", is: "places" }],
    175,
  ],
  [
    "several columns as one product",
    {
      Plants: "Plant,Type,Owner,Supply;Mill,Tank,Red,25;Port,Tank,Blue,25",
      Customers: "Customer,Type,Owner,Demand;North,Tank,Blue,25;South,Tank,Red,25",
    },
    ["Plants", "Customers"].map((sheet) => ({
      sheet,
      columns: { Type: { role: "product" }, Owner: { role: "product" } },
    })),
    275,
  ],
  [
    "a column for each product",
    { Plants: "Plant,Product,Supply;Mill,Tea,25;Port,Jam,25", Customers: "Customer,T,J;North,0,25;South,25,0" },
    [{ sheet: "Customers", columns: { T: { role: "demand", product: "Tea" }, J: { role: "demand", product: "Jam" } } }],
    275,
  ],
  [
    "a column that is taken away",
    { Plants: "Plant,Held,Stock;Mill,40,60;Port,0,60" },
    [{ sheet: "Plants", columns: { Held: { role: "supply", times: -1 }, Stock: { role: "supply" } } }],
    180,
  ],
])(
  "a mapping says %s, from any sheet, and so does the whole mapping that is made of it",
  async (_, changed, tables, total) => {
    const sheets = { ...BASE, ...changed };
    const choices = { mapping: { tables } };
    const snapshot = workbookOf(sheets);
    const data = dataOf(snapshot, "Lanes", choices, readProblem(snapshot, { sheet: "Lanes", choices }));
    const whole = { mapping: wholeMapping(data, choices.mapping) };
    const answers = [
      await solved(sheets, choices),
      await solved(sheets, choices, "Customers"),
      await solved(sheets, whole),
    ];
    expect(answers.map((answer) => answer.message ?? answer.total)).toEqual([total, total, total]);
  },
);

test("a mapping gives the order of the periods", async () => {
  const sheets = {
    Lanes: "From,To,Cost;Mill,North,4",
    Plants: "Plant,Period,Supply,Holding cost;Mill,Late,0,1;Mill,Early,10,1",
    Customers: "Customer,Period,Demand;North,Late,10",
  };
  expect((await solved(sheets, { mapping: { periods: ["Early", "Late"] } })).total).toBe(50);
});

const FIRM = {
  tables: [{ sheet: "May", at: "A1", columns: { Who: PLACE, Kg: { role: "demand" }, Stage: { only: ["Firm"] } } }],
};

test.each([
  ["moved and sorted", { May: ";;,Stage,Kg,Who;,Firm,25,South;,Lost,9,North;,Firm,25,North" }],
  ["under another name", { June: "Who,Kg,Stage;North,25,Firm;South,25,Firm;South,9,Lost" }],
])("a table is found again when it is %s", async (_, orders) => {
  expect((await solved({ ...BASE, Customers: "", ...orders }, { mapping: FIRM })).total).toBe(175);
});

test("a filter whose column is gone is a question", async () => {
  const sheets = { ...BASE, Customers: "", May: "Who,Kg;North,25;South,25;South,9" };
  expect((await solved(sheets, { mapping: FIRM })).message).toContain("Stage on May");
});

test("a filter holds where all is on one sheet, and beside ranges too", async () => {
  const Data = `${BASE.Lanes};;;;;Place,Supply,Demand,Stage;Mill,60,,A;Port,60,,A;North,,25,A;South,,25,A;South,,9,B`;
  const mapping = { tables: [{ sheet: "Data", columns: { Stage: { role: "unused", only: ["A"] } } }] };
  const ranges = { from: "A2:A5", to: "B2:B5", costs: "C2:C5" };
  expect(await solved({ Data }, { mapping })).toMatchObject({ total: 175, warnings: [expect.stringContaining("“B”")] });
  expect((await solved({ Data }, { mapping, ...ranges })).total).toBe(175);
  const table = { Data: "Cost,North,Supply;Mill,4,30;Demand,25" };
  const scaled = { tables: [{ sheet: "Data", columns: { Supply: { times: 2 } } }] };
  expect((await solved(table, { mapping: scaled, costs: "B2", supply: "C2", demand: "B3" })).message).toContain(
    "cannot be applied",
  );
});
