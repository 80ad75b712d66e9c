import { answerTo, readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { describeNoOptimum, describeProblem, exampleNetwork, headlineOf, planReport } from "../../src/report";
import { SPOKEN } from "../support/languages";
import { solved } from "../support/networks";
import { sheetOf } from "../support/snapshots";

const totalOf = async (...given) => {
  const { total, message } = await solved(...given);
  return total ?? message;
};

// P alone serves both for 10 + 40 = 50, Q alone for 30 + 20 = 50, and together they do for 10 + 20 = 30.
const Lanes = "From,To,Cost;P,X,1;P,Y,4;Q,X,3;Q,Y,2";
const Customers = "Customer,Demand;X,10;Y,10";
const sites = (header, p, q) => `Site,Capacity,${header};P,20,${p};Q,20,${q}`;
const Sites = sites("Fixed cost", 25, 30);

describe("sites to open", () => {
  test.each(["Fixed cost", "fixed_operating_cost", "OpeningCost", "Annual rent", "Costo fijo", "Постоянные затраты"])(
    "a column headed %s is paid once for each open site",
    async (header) => {
      const { total, open, found } = await solved({ Lanes, Sites: sites(header, 25, 30), Customers });
      expect([total, open.map((place) => found.names[place])]).toEqual([75, ["P"]]);
    },
  );

  test.each(["Lanes", "Sites", "Customers"])("the same network is read from the sheet %s", async (sheet) => {
    const { found } = await solved({ Lanes, Sites, Customers }, {}, sheet);
    expect(describeProblem(found, en)).toBe(
      "2 sources to choose from, 2 destinations, 4 routes; supply 40 > demand 20",
    );
  });

  test.each([
    ["beside the classic table", { Data: "Cost,X,Y,Capacity,Fixed cost;P,1,4,20,25;Q,3,2,20,30;Demand,10,10" }],
    [
      "under a table with its sources in columns",
      { Data: "Cost,P,Q,Demand;X,1,3,10;Y,4,2,10;Capacity,20,20;Fixed cost,25,30" },
    ],
    [
      "on a sheet named for them",
      { Data: ",X,Y,Supply;P,1,4,20;Q,3,2,20;Demand,10,10", "Fixed costs": "Plant,Cost;P,25;Q,30" },
    ],
    [
      "with lists side by side",
      {
        Data: "From,To,Cost,,Site,Supply,Opening cost,,Town,Demand;P,X,1,,P,20,25,,X,10;P,Y,4,,Q,20,30,,Y,10;Q,X,3;Q,Y,2",
      },
    ],
    ["under a title, over a total", { Lanes, Sites: `Our sites;;${Sites};Total,40,55`, Customers }],
    ["where no site has a limit", { Lanes, Sites: "Site,Fixed cost;P,25;Q,30", Customers }],
    [
      "repeated on each lane",
      {
        Data: "Warehouse,Customer,Cost,Warehouse capacity,Warehouse fixed cost,Demand;P,X,1,20,25,10;P,Y,4,20,25,10;Q,X,3,20,30,10;Q,Y,2,20,30,10",
      },
    ],
    [
      "with both sides numbered from 1",
      {
        Rates: "Customer ID,Plant ID,Cost;1,1,1;2,1,4;1,2,3;2,2,2",
        Plants: "Plant ID,Capacity,Fixed cost;1,20,25;2,20,30",
        Customers: "Customer ID,Demand;1,10;2,10",
      },
    ],
    [
      "with a list that goes by code",
      { Lanes, Sites, Customers: "Cust no,Name;C1,X;C2,Y", Demand: "Cust no,Units;C1,10;C2,10" },
    ],
  ])("opening costs are found %s", async (_, sheets) => {
    expect(await totalOf(sheets)).toBe(75);
  });

  test.each([
    ["Closed", "", 80],
    ["", "Open", 80],
    ["Open", "Open", 85],
    ["Candidate", "Candidate", 75],
  ])("the statuses %j and %j are obeyed", async (p, q, total) => {
    expect(await totalOf({ Lanes, Sites: sites("Fixed cost,Status", `25,${p}`, `30,${q}`), Customers })).toBe(total);
  });

  test("exactly so many are opened, if there are so many", async () => {
    expect(await totalOf({ Lanes, Sites, Customers }, { open: 2 })).toBe(85);
    const { found, ...result } = await solved({ Lanes, Sites, Customers }, { open: 3 });
    expect(describeNoOptimum(found, result, en).text).toMatch(/^Exactly 3 sites cannot be open.*from 0 to 2/);
  });
});

describe("products and periods", () => {
  const hub = "From,To,Cost;P,H,1;H,X,1;P,X,5";

  test.each([
    ["in a column", "Plant,Product,Supply;P,Tea,10;P,Jam,10", "Customer,Product,Demand;X,Tea,6;X,Jam,6"],
    ["with a column each", "Plant,Tea,Jam;P,10,10", "Customer,Tea,Jam;X,6,6"],
    ["named in the headers", "Plant,Tea supply,Jam supply;P,10,10", "Customer,demand_Tea,demand_Jam;X,6,6"],
    ["with a row each, from one supply", "Plant,Supply;P,12", "Product,X;Tea,6;Jam,6"],
  ])("products %s share a hub", async (_, Supply, Demand) => {
    expect(await totalOf({ Lanes: hub, Supply, Demand, Hubs: "Hub,Capacity,Handling cost;H,8,1" })).toBe(8 * 3 + 4 * 5);
  });

  test("products that share nothing keep the exact proof and S_ij", async () => {
    const { total, unused } = await solved({
      Lanes: hub,
      Supply: "Plant,Tea,Jam;P,10,10",
      Demand: "Customer,Tea,Jam;X,6,6",
    });
    expect([total, unused.map(({ criterion }) => criterion)]).toEqual([24, [3, 3]]);
  });

  test.each([
    ["Customer,Jan,Feb;X,4,16"],
    ["Month,Customer,Demand;Jan,X,4;Feb,X,16"],
    ["Week,Customer,Demand;10,X,16;9,X,4"],
    ["Customer,Period,Demand;X,2027-02-01,16;X,2027-01-01,4"],
  ])("stock is carried forward for the demand %s", async (Demand) => {
    const { total, stock } = await solved({
      Lanes: "From,To,Cost;P,X,1",
      Plants: "Plant,Supply,Holding cost;P,10,2",
      Demand,
    });
    expect([total, stock]).toMatchObject([32, [{ period: 0, amount: 6 }]]);
  });

  test("demand that is not met is named with its product and period, and minimums that clash are too", async () => {
    const Plants = "Plant,Supply;P,10";
    const Demand = "Customer,Product,Month,Demand;X,Tea,Jan,4;X,Jam,Feb,16";
    const short = await solved({ Lanes: "From,To,Cost;P,X,1", Plants, Demand });
    expect(headlineOf({ found: short.found, plan: short }, en).sentences).toEqual([
      "X needs 16 (Jam, in Feb) and gets 10. Used to the full: the supply of P.",
    ]);
    const { found, ...none } = await solved({ Lanes: "From,To,Product,Cost,Minimum;P,X,Tea,1,3", Plants, Demand });
    expect(describeNoOptimum(found, none, en).text).toMatch(/minimums on the routes of P and X \(Tea, in Feb\)/);
  });
});

describe("routes", () => {
  const Places = "Place,Supply,Demand;P,20;Q,20;X,,10;Y,,10";
  const lanes = (header, ...entries) =>
    [`From,To,${header}`, ...["P,X", "P,Y", "Q,X", "Q,Y"].map((ends, k) => `${ends},${entries[k]}`)].join(";");

  test.each([
    ["Cost per truck,Truck size", ["10,4", "50,4", "25,10", "20,6"], 25 + 40],
    ["Cost,Fixed cost", ["1,25", "4,0", "3,1", "2,7"], 31 + 27],
    ["Cost,Minimum load", ["1,11", "4,0", "3,0", "2,10"], 30 + 20],
    ["Cost,Usage", ["1,4", "4,1", "3,1", "2,1"], 5 + 15 + 20],
    ["Miles,Rate per mile", ["10,0.1", "8,0.5", "6,0.5", "4,0.5"], 30],
    ["Freight,Fuel surcharge per unit", ["1,3", "4,", "3,0", "2,1"], 60],
  ])("the columns %s count", async (header, entries, total) => {
    expect(await totalOf({ Lanes: lanes(header, ...entries), Places })).toBe(total);
  });

  test("a second list adds to the same routes", async () => {
    expect(await totalOf({ Lanes, Places, Charges: "From,To,Fixed cost;P,X,25" })).toBe(50);
  });

  test("a truck size that stands alone is for every route", async () => {
    expect(await totalOf({ Lanes: lanes("Cost per truck", 10, 50, 35, 20), Places, Settings: "Truck size,4" })).toBe(
      90,
    );
  });

  test("coordinates ask for a rate, and then say that they are straight lines", async () => {
    const sheets = { Places: "City,Lat,Lon,Supply,Demand;P,0,0,9;X,0,90,,2" };
    expect(await solved(sheets)).toMatchObject({ status: "unclear", message: expect.stringContaining("Give a rate") });
    const { total, warnings } = await solved(sheets, { rate: 0.5 });
    expect([total, warnings]).toEqual([
      expect.closeTo((6371.0088 * Math.PI) / 2, 4),
      [expect.stringContaining("straight lines")],
    ]);
  });

  test("the quickest plan goes by a column of times, or by a table's only figures", async () => {
    const timed = { Lanes: lanes("Cost,Hours", "1,9", "4,5", "3,4", "2,8"), Places };
    expect([await totalOf(timed), await solved(timed, { quickest: true })]).toMatchObject([
      30,
      { total: 70, longest: 5 },
    ]);
    const table = { Data: ",X,Y,Supply;P,1,6,10;Q,6,8,10;Demand,10,10" };
    expect(await solved(table, { quickest: true })).toMatchObject({ total: 120, longest: 6 });
  });

  test("a plain table can be served from one source each", async () => {
    const table = { Data: ",X,Y,Supply;P,1,2,15;Q,3,5,20;Demand,10,10" };
    expect([await totalOf(table), await totalOf(table, { singleSource: true })]).toEqual([40, 50]);
  });
});

test.each([
  [
    "an unknown column",
    { Lanes, Sites: sites("Fixed cost,Slots", "25,1", "30,2"), Customers },
    /“Slots” \(Sites!D2:D3\) may change/,
  ],
  [
    "an unknown cost on another sheet",
    { Data: ",X,Y,Supply;P,1,4,20;Q,3,2,20;Demand,10,10", More: "Plant,Cost;P,25;Q,30" },
    /“Cost” \(More!B2:B3\) may change/,
  ],
  [
    "alternatives side by side",
    { Lanes, Sites, Demand: "Customer,Low,High;X,5,10;Y,5,10" },
    /“Low” \(Demand!B2:B3\) may change/,
  ],
  [
    "a holding cost with no periods",
    { Lanes, Sites: sites("Fixed cost,Holding cost", "25,1", "30,1"), Customers },
    /“Holding cost”/,
  ],
  [
    "a yearly capacity over months",
    { Lanes, Sites: "Site,Annual capacity;P,20;Q,20", Demand: "Customer,Jan,Feb;X,1,2;Y,1,2" },
    /“Annual capacity”/,
  ],
  ["a budget", { Lanes, Sites, Customers, Notes: "Budget,60" }, /“Budget” \(Notes!B1\) may change/],
  [
    "a misspelt customer",
    { Lanes, Sites, Customers: "Customer,Demand;X,10;Z,10" },
    /“Z” in Customers!A3 is on no route/,
  ],
  ["a misspelt lane", { Lanes: `${Lanes};P,Z,1`, Sites, Customers }, /“Z” in Lanes!B6 has no supply or demand/],
  [
    "two prices for one lane",
    { Lanes: `${Lanes};P,X,7`, Sites, Customers },
    /Lanes!A2:A6 has some routes more than once/,
  ],
  ["text for a cost", { Lanes: `${Lanes};R,X,1`, Sites: `${Sites};R,20,tbd`, Customers }, /Sites!C4 holds “tbd”/],
  ["a negative cost", { Lanes, Sites: sites("Fixed cost", -25, 30), Customers }, /Sites!C2 holds −25/],
  [
    "trucks of no size",
    { Lanes: "From,To,Cost per truck;P,X,1;P,Y,4;Q,X,3;Q,Y,2", Sites, Customers },
    /Lanes!A2 has a cost per truck, but no truck size/,
  ],
])("%s gets a message with its cell, and no total", async (_, sheets, message) => {
  expect(await totalOf(sheets)).toMatch(message);
});

test("a column that is given a role is read by it", async () => {
  const sheets = { Lanes, Sites: sites("K", 25, 30), Customers };
  expect(await totalOf(sheets, { roles: { K: "openingCost" } })).toBe(75);
});

test("a network past the limit is refused before it is solved", async () => {
  const weeks = Array.from({ length: 500 }, (_, week) => `X,Goods ${week},${week + 1},1`);
  expect(await totalOf({ Lanes, Sites, Demand: ["Customer,Product,Week,Demand", ...weeks].join(";") })).toMatch(
    /too large.*600,000/,
  );
});

test.each(SPOKEN)("the example network in %s is read, solved and reported", async (_, messages) => {
  const blocks = exampleNetwork(messages).blocks.map(({ row, column, cells }) => [
    `${"ABCDEFGHIJK"[column]}${row + 1}`,
    cells,
  ]);
  const reading = readProblem({ sheets: [sheetOf(Object.fromEntries(blocks))], names: [] }, { sheet: "Data" });
  const { found, result } = await answerTo(reading);
  expect([result.status, result.open.length, found.warnings]).toEqual(["optimal", 2, []]);
  const cells = planReport(found, result, { messages }).blocks.flatMap((block) =>
    block.cells.flat().map((cell) => cell?.value ?? cell),
  );
  const { shipping, handling, opening } = result.costs;
  expect(cells).toEqual(
    expect.arrayContaining([shipping + handling + opening, messages.network.kinds.opening, messages.network.closed]),
  );
});
