// Order lines and past shipments as the demand, today's plan and the prices.
import { zipSync, unzipSync, strToU8 } from "fflate";
import { writeWorkbook } from "../../src/files/write";
import { printed, saved, solvedFiles } from "../support/commandLine";
import { BASE, workbookOf } from "../support/sheetTexts";

const { Lanes, Plants } = BASE;
const HEADERS = "Order no,Date,Customer,Quantity,Net value EUR,Status";
const ORDERS = `${HEADERS};A1,2027-03-01,North,20,900,Invoiced;A2,2027-03-09,South,25,700,Invoiced;A3,2027-04-02,North,8,300,Invoiced`;

test.each([
  ["a return below 0", "A4,2027-04-05,North,-3,-90,Invoiced", 175],
  ["a return by its status", "A4,2027-04-05,North,3,90,Return", 175],
  ["a cancelled row", "A4,2027-04-05,North,50,90,Cancelled", 187],
  ["a return with its minus after it", "A4,2027-04-05,North,3-,90-,Invoiced", 175],
  ["a reason for cancelling", "A4,2027-04-05,North,50,90,Cancelled by customer", 187],
  ["a quote", "A4,2027-04-05,North,50,90,Quote", 187],
  ["more returned than was sent", "A4,2027-04-05,South,-30,-90,Invoiced", 112],
])("order lines with %s need no question", async (_, row, total) => {
  expect(await solvedFiles({ Orders: `${ORDERS};${row}`, Lanes, Plants })).toMatchObject({
    total,
    unused: [{ label: "Net value EUR" }],
  });
});

test("a status that is not known is asked about, and counts", async () => {
  const sheets = { Orders: `${ORDERS};A4,2027-04-05,North,2,90,On hold`, Lanes, Plants };
  const { message, suggested } = await solvedFiles(sheets);
  expect(message).toContain("“On hold” count");
  expect((await solvedFiles(sheets, ...suggested)).total).toBe(195);
});

test("a fault in a quantity names its own cell", async () => {
  const { message } = await solvedFiles({ Orders: `${ORDERS};A4,2027-04-05,North,some,90,Invoiced`, Lanes, Plants });
  expect(message).toContain("Orders!D5");
});

test("a capacity for each month gathers the dates into months, unless the mapping says otherwise", async () => {
  const sheets = {
    Orders: `${ORDERS};A4,2027-04-05,North,2,90,Invoiced`,
    Lanes,
    Plants: "Plant,Capacity per month;Mill,10;Port,60",
  };
  expect(await solvedFiles(sheets)).toMatchObject({ periods: ["2027-03", "2027-04"], total: 20 * 4 + 10 * 5 + 75 });
  const mapping = (every) => saved("m.json", JSON.stringify({ version: 1, tables: [{ sheet: "Orders", every }] }));
  expect((await solvedFiles(sheets, "--mapping", mapping("all"))).total).toBe(10 * 4 + 20 * 5 + 75);
  expect((await solvedFiles(sheets, "--mapping", mapping("week"))).periods).toEqual([
    ...["2027-W09", "2027-W10", "2027-W10 +1", "2027-W10 +2", "2027-W13", "2027-W14"],
  ]);
});

// A unit costs 2, and 0.01 for each km.
const SHIPMENTS = [
  "Date,Origin,Customer,Pallets,Freight",
  "2027-03-01,Mill,North,10,30",
  "2027-03-02,Mill,South,4,26",
  "2027-03-03,Mill,South,6,44",
  "2027-03-04,Port,North,10,60",
].join(";");
const DISTANCES = "From,To,km;Mill,North,100;Mill,South,500;Port,North,400;Port,South,200";

test("shipments are today's plan, and price the lanes that they used", async () => {
  expect(await solvedFiles({ Shipments: SHIPMENTS, Plants })).toMatchObject({
    total: 20 * 3 + 10 * 7,
    saving: { today: { total: 160 }, amount: 30 },
  });
});

test("a number that only counts the loads is no quantity, and a surcharge adds to the freight", async () => {
  const Shipments = SHIPMENTS.split(";").map((row, k) =>
    k === 0 ? `Load,${row},Fuel surcharge` : `${7000 + k},${row},5`,
  );
  const { saving } = await solvedFiles({ Shipments: Shipments.join(";"), Plants }, "--ignore-rest");
  expect(saving.today.total).toBe(160 + 4 * 5);
});

test("orders by a customer's number meet lanes by its name, through the list that has both", async () => {
  const Orders = `${ORDERS};A4,2027-04-05,North,2,90,Invoiced`.replaceAll("North", "1001").replace("South", "1002");
  const Customers = "Customer ID,Customer name;1001,North;1002,South";
  expect((await solvedFiles({ Orders, Customers, Lanes, Plants })).total).toBe(195);
});

test("an unused lane is estimated only on request, and the result says so", async () => {
  const sheets = { Shipments: SHIPMENTS, Plants, Distances: DISTANCES };
  expect((await solvedFiles(sheets)).total).toBe(130);
  expect(await solvedFiles(sheets, "--estimate")).toMatchObject({
    total: 20 * 3 + 10 * 4,
    estimate: { base: 2, rate: 0.01, lanes: 3, explained: expect.closeTo(1), routes: 1 },
  });
});

describe("what the pane kept in the workbook", () => {
  const property = (list, entries) => {
    const value = JSON.stringify(JSON.stringify({ version: 3, entries })).replaceAll('"', "&quot;");
    return `<we:property name="transportSolver.${list}" value="${value}"/>`;
  };
  const columns = { Plant: {}, Supply: { role: "unused" }, Quota: { role: "supply" } };
  const properties = [
    property("choices", [
      { sheetId: "a", choices: { singleSource: true } },
      { sheetId: "", choices: { mapping: { tables: [{ sheet: "Plants", sheetId: "b", columns }] } } },
    ]),
    property("scenarios", [{ name: "Strike", changes: [{ action: "demand", how: "percent", value: -20 }] }]),
  ];
  const { sheets } = workbookOf({ ...BASE, Plants: "Plant,Supply,Quota;Mill,60,20;Port,60,60" });
  const file = saved(
    "kept.xlsx",
    zipSync({
      ...unzipSync(writeWorkbook([], sheets)),
      "xl/webextensions/webextension1.xml": strToU8(
        `<we:webextension><we:properties>${properties.join("")}</we:properties></we:webextension>`,
      ),
    }),
  );
  const json = async (...args) => JSON.parse(await printed(...args, file, "--json"));

  test("its mapping and choices are used, unless a mapping is given", async () => {
    expect((await json("solve")).total).toBe(25 * 5 + 25 * 3);
    expect((await json("solve", "--ignore-rest", "--mapping", saved("m.json", '{"version":1}'))).total).toBe(175);
  });

  test("its scenarios are tried, unless another question is put", async () => {
    expect((await json("what-if")).scenarios).toMatchObject([{ name: "Strike", total: 20 * 4 + 20 * 3 }]);
    expect((await json("what-if", "--each-closed")).scenarios).toHaveLength(2);
  });
});
