// What can be worked out is not asked.
import { answerOf } from "../support/snapshots";
import { BASE, solved, workbookOf } from "../support/sheetTexts";

const SITES = "Plant,Supply,Opening cost;Mill,60,100;Port,60,10";

test.each([
  [
    "tonnes against kilograms",
    { Plants: "Plant,Supply (t);Mill,0.02;Port,0.06", Customers: "Customer,Demand (kg);North,25;South,25" },
    180,
  ],
  [
    "thousands against ones",
    {
      Lanes: BASE.Lanes.replace("Cost", "Cost ($)"),
      Plants: "Plant,Supply,Opening cost ($000);Mill,60,0.1;Port,60,0.01",
    },
    210,
  ],
  ["miles against a rate per km", { Lanes: "From,To,Miles,Rate per km;Mill,North,100,1;Port,South,100,1" }, 8046.72],
  [
    "a grid of miles",
    { Lanes: "Distance (miles),North,South;Mill,100,900;Port,900,100", Terms: "Rate per km,1" },
    8046.72,
  ],
  ["names that are left out", { Customers: "Customer,Demand;North,10;,15;South,20;,5" }, 175],
  ["a sum with no label", { Customers: `${BASE.Customers};,50` }, 175],
  ["a sum with no label, beside sites", { Plants: SITES, Customers: `${BASE.Customers};,50` }, 210],
  [
    "a total for each customer",
    { Customers: "Customer,Product,Demand;North,Tea,10;North,Jam,15;North,Total,25;South,Tea,25;South,Total,25" },
    175,
  ],
  [
    "a pivot table's subtotals",
    {
      Plants: SITES,
      Lanes: "From,To,Cost;Mill,North,4;,South,6;Mill Total,,10;Port,North,5;,South,3;Port Total,,8;Grand Total,,18",
    },
    210,
  ],
  [
    "a compact pivot table",
    { Customers: "Row Labels,Sum of Qty;East,25;North,25;West,25;South,25;Grand Total,50" },
    175,
  ],
  ["a lone label that reads like a header", { Lanes: `${BASE.Lanes};;;Demand` }, 175],
  ["a row of units", { Plants: SITES.replace(";", ";,-,€;"), Lanes: BASE.Lanes.replace(";", ";,,€;") }, 210],
  ["two rows of headers", { Plants: SITES, Lanes: BASE.Lanes.replace("From,To,Cost", "Lane,,Cost;From,To") }, 210],
  ["row numbers before a grid", { Plants: SITES, Lanes: ",from,North,South;0,Mill,4,6;1,Port,5,3" }, 210],
  [
    "a price column for each customer",
    { Lanes: "Plant,Supply,Cost to North,Cost to South;Mill,60,4,6;Port,60,5,3", Plants: "" },
    175,
  ],
  [
    "a town beside a depot's code",
    {
      Lanes: "Depot town,Depot,Shop town,Cost;North,D1,North,4;North,D1,South,6;South,D2,North,5;South,D2,South,3",
      Plants: "Depot,Supply,Opening cost;D1,60,100;D2,60,10",
    },
    210,
  ],
  [
    "a price for 100 kg",
    { Lanes: BASE.Lanes.replace("Cost", "Rate per 100 kg"), Customers: BASE.Customers.replace("Demand", "Demand (t)") },
    1750,
  ],
  [
    "thousands of tonnes",
    {
      Lanes: BASE.Lanes.replace("Cost", "Cost per t"),
      Plants: BASE.Plants.replace("Supply", "Supply (kt)"),
      Customers: BASE.Customers.replace("Demand", "Demand ('000 t)"),
    },
    175_000,
  ],
  [
    "a column of units",
    { Plants: "Plant,Supply,Unit;Mill,0.02,t;Port,0.06,t", Customers: "Customer,Demand,UoM;North,25,KG;South,25,KG" },
    180,
  ],
  ["order numbers", { Customers: "Order,Customer,Qty;7001,North,25;7002,South,20;7004,South,5" }, 175],
  [
    "subtotals by region",
    { Customers: "Region,Customer,Demand;Up,North,25;Up Total,,25;Down,South,25;Down Total,,25;Grand Total,,50" },
    175,
  ],
  [
    "a year and a month",
    {
      Plants: "Plant,Supply,Holding cost;Mill,10,1;Port,0,1",
      Customers: "Customer,Year,Month,Demand;North,2027,1,20;North,2026,12,0;South,2026,12,0",
    },
    90,
  ],
  [
    "a kind for each place",
    { Plants: "", Customers: "Node,Type,Quantity;Mill,Plant,20;Port,Plant,60;North,Customer,25;South,Customer,25" },
    180,
  ],
])("%s", async (_, sheets, total) => {
  const answer = await solved({ ...BASE, ...sheets });
  expect(answer.message ?? answer.total).toBe(total);
});

const overTime = (first, last) => ({
  Lanes: "From,To,Cost;Mill,North,4",
  Customers: `Customer,Period,Demand;North,${last},10;North,${first},10`,
  Plants: `Plant,Period,Supply,Holding cost;Mill,${first},20,1`,
});

test.each([
  ["Jan", "April"],
  ["январь", "апрель"],
  ["enero", "abril"],
  ["fev", "maio"],
  ["Nov 2025", "Feb 2026"],
  ["2025-12", "2026-03"],
  ["Week 9", "Week 12"],
  ["Q3 2025", "Q2 2026"],
])("stock waits three periods from %s to %s", async (first, last) => {
  const answer = await solved(overTime(first, last));
  expect(answer.message ?? answer.total).toBe(20 * 4 + 10 * 3);
});

test("a period that is misspelt is refused with its cell", async () => {
  const sheets = overTime("Jan", "Mar");
  expect((await solved({ ...sheets, Customers: `${sheets.Customers};North,Fbe,1` })).message).toContain("Customers!B4");
});

test("dates count from 1904 where the workbook says so", async () => {
  const workbook = workbookOf(overTime(1, 2));
  for (const sheet of workbook.sheets.slice(1)) sheet.formats = sheet.values.map(() => [undefined, "yyyy-mm-dd"]);
  const { found } = await answerOf({ ...workbook, datesFrom1904: true }, { sheet: "Lanes" });
  expect(found.periods).toEqual(["1904-01-02", "1904-01-03"]);
});

test("hubs with a 0 for the way to themselves keep their own supply and demand", async () => {
  const { total } = await solved({
    In: "Cost,East,West;Mill,1,9;Port,9,9",
    Between: "Cost,East,West;East,0,1;West,1,0",
    Out: "Cost,North,South;East,9,9;West,1,1",
    Supply: "Place,Supply;Mill,10;Port,10;East,5",
    Demand: "Place,Demand;North,5;South,5;East,2",
  });
  expect(total).toBe(7 * 1 + 10 * 1 + 10 * 1);
});

test("bare files of prices, supplies and demands match by position", async () => {
  expect((await solved({ cost: "4,6,9;5,3,9", supply: "60,70", demand: "25,20,1" })).total).toBe(169);
});

test.each([
  ["Hours,Cut,Sew,Pack;Ann,x,6,4;Bob,3,5,8;Cy,9,2,7", 9],
  ["5,5,5;5,5,5;5,5,5", 15],
  ["Cost,North,South,Supply;Mill,4,6,60;Port,5,3,60;Demand,25,25", 7],
])("an assignment is what the user says is one: %s", async (text, total) => {
  expect((await solved({ Data: text }, { assignment: true })).total).toBe(total);
});

test("sheets that are named for months are periods, and those for years are a question", async () => {
  const twice = (first, second) => ({
    ...BASE,
    Plants: "Plant,Supply,Holding cost;Mill,25,1;Port,25,1",
    Customers: "",
    [second]: "Customer,Demand;North,35;South,25",
    [first]: "Customer,Demand;North,15;South,25",
  });
  expect((await solved(twice("Orders Jan", "Orders Feb"))).total).toBe(2 * 175 + 10);
  const Plants = "Plant,Supply,Opening cost;Mill,25,1;Port,25,1";
  expect((await solved({ ...twice("Orders 2025", "Orders 2026"), Plants })).message).toContain("and another in");
});
