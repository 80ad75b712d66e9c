import fc from "fast-check";
import { solveRoutes } from "../../src";
import { readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { explainReading } from "../../src/report";
import { put } from "../../src/workbook";
import { seeded } from "../support/problems";
import { answerOf, outcomeOf, snapshotOf } from "../support/snapshots";

const rowsOf = (text) =>
  text
    .split(";")
    .map((line) =>
      line.split(",").map((field) => (field === "" ? null : /^-?[1-9]\d*$|^0$/.test(field) ? +field : field)),
    );
const sheet = (routes, places = PLACES) => snapshotOf({ A1: rowsOf(routes), A30: rowsOf(places) });
const outcome = (routes, places?, choices = {}) => outcomeOf(sheet(routes, places), { choices });

// P sends 10 to X for 1 each; Q sends 5 to X for 3 and 15 to Y for 2.
const LANES = ["P,X,1", "P,Y,4", "Q,X,3", "Q,Y,2"];
const ROUTES = ["From,To,Cost", ...LANES].join(";");
const PLACES = "Place,Supply,Demand;P,10;Q,20;X,,15;Y,,15";
const withColumn = (header, entries) =>
  [`From,To,Cost,${header}`, ...LANES.map((lane, k) => `${lane},${entries.split(" ")[k]}`)].join(";");

test.each([
  ["Speed limit", "5 6 5 6"],
  ["CapacityUsedPct", "5 6 5 6"],
  ["Capacity used %", "5 6 5 6"],
  ["Lead time (days)", "5 6 5 6"],
  ["CO2 per unit", "5 6 5 6"],
  ["Carrier", "Swift Acme Swift Acme"],
  ["Month", "Jan Jan Jan Jan"],
  ["Status", "Open Open Open Open"],
])("a column headed %s is passed over without a question", (header, entries) => {
  expect(outcome(withColumn(header, entries))).toMatchObject({ total: 55, warnings: [] });
});

test.each([
  "Capacity",
  "max_units",
  "LaneLimit",
  "Carrier capacity",
  "Capacity (no. of pallets)",
  "Upper bound",
  "Weekly capacity (t)",
  "Пропускная способность",
])("a column headed %s limits the routes", (header) => {
  expect(outcome(withColumn(header, "8 unlimited 20 20")).total).toBe(63);
});

test.each([
  ["Product", "Tea Jam Tea Jam", "“Product” (D2:D5) divides"],
  ["Week", "1 1 2 2", "“Week” (D2:D5) divides"],
  ["Truck capacity", "5 6 5 6", "(D2:D5) may change the answer"],
  ["Max pallets high", "5 6 5 6", "(D2:D5) may change the answer"],
  ["Status", "Open Planned Open Open", "(D2:D5) may close some rows"],
  ["Toll", "5 6 5 6", "(D2:D5) may change the answer"],
  ["Freight", "5 6 5 6", "C2:C5 and D2:D5"],
])("a column headed %s is asked about, and every offer and the role Not used answer", (header, entries, words) => {
  const routes = withColumn(header, entries);
  const { message, candidates } = outcome(routes);
  expect([message, candidates.length > 0]).toEqual([expect.stringContaining(words), true]);
  for (const { choices } of candidates) expect(outcome(routes, PLACES, choices).status).toBe("found");
  expect(outcome(routes, PLACES, { roles: { [header.toUpperCase()]: "unused" } })).toMatchObject({
    total: 55,
    warnings: [],
  });
});

test("products that only describe the carriers' offers are passed over if the user agrees, and a price for each is asked about", () => {
  const offers = (products) => ({
    A1: [
      ["From", "To", "Carrier", "Product", "Cost"],
      ...["Swift", "Acme", "Zip"].map((carrier, k) => ["Mill", "York", carrier, products[k], 5 - k]),
      ["Mill", "Bath", "Acme", "Jam", 2],
    ],
    H1: [
      ["Place", "Supply", "Demand"],
      ["Mill", 30],
      ["York", null, 10],
      ["Bath", null, 10],
    ],
  });
  expect(outcomeOf(snapshotOf(offers(["Tea", "Jam", "Tea"]))).message).toContain("not given by Product");
  expect(outcomeOf(snapshotOf(offers(["Tea", "Jam", "Tea"])), { choices: { ignoreRest: true } })).toMatchObject({
    total: 50,
    warnings: [expect.stringContaining("not given by Product")],
  });
  expect(outcomeOf(snapshotOf(offers(["Tea", "Jam", "Rye"]))).message).toContain("divides");
});

test("a fixed cost is paid for each route in use", async () => {
  expect((await answerOf(sheet(withColumn("Fixed cost", "5 6 5 6")))).total).toBe(55 + 5 + 5 + 6);
});

test("the user's roles outrank the headers, by a header or by its cell", () => {
  const routes = ["Ende,Anfang,Volume,Speed limit", "X,P,1,8", "Y,P,4,20", "X,Q,3,20", "Y,Q,2,20"].join(";");
  const roles = { Anfang: "from", A1: "to", Volume: "cost", "Data!D1": "capacity" };
  expect(outcome(routes, PLACES, { roles }).total).toBe(63);
});

test("volumes are never taken for prices, and nothing hopeless is offered", () => {
  expect(outcome(ROUTES.replace("Cost", "Volume"))).toMatchObject({
    message: expect.stringContaining("no column of prices"),
    candidates: [],
  });
});

test.each([
  ["a closed route", withColumn("Status", "Closed Open Open Open"), PLACES, 95],
  ["a blank price on the first route", ROUTES.replace("P,X,1", "P,X,"), PLACES, 95],
  ["a row of totals", `${ROUTES};Total,4,10`, `${PLACES};Total,30,30`, 55],
  ["amounts left of the names", ROUTES, "Supply,Demand,Place;10,,P;20,,Q;,15,X;,15,Y", 55],
  ["order lines", ROUTES, "Plant,Supply;P,10;Q,20;;Order no,Customer,Demand;A1,X,5;A2,Y,15;A3,X,5;A4,X,5", 55],
  ["times on the road and no prices", ROUTES.replace("Cost", "Transit time"), PLACES, 55],
  ["a number required", ROUTES, PLACES.replace("Demand", "Number required"), 55],
  ["a single route", "From,To,Cost;P,X,7", "Place,Supply,Demand;P,2;X,,2", 14],
  ["numbered hubs between named ends", "From,To,Cost;P,1,2;1,2,1;2,X,1;1,X,5", "Place,Supply,Demand;P,2;X,,2", 8],
  ["numbers under source and target", "source,target,cost;1,2,3;2,3,4;1,3,9", "node,demand;1,-4;3,4", 28],
  ["a zip as a number and as text", "From,To,Cost;1234,501,3", "Zip,Supply,Demand;01234,2;00501,,2", 6],
  [
    "a code and a name for each end",
    "From ID,From name,To ID,To name,Cost;7,P,8,X,3;7,P,9,Y,1",
    "Place,Supply,Demand;P,2;X,,1;Y,,1",
    4,
  ],
  [
    "two towns of one name",
    "Origin city,Origin state,Dest city,Dest state,Rate;Troy,NY,Salem,OR,9;Troy,NY,Salem,MA,1",
    "City,State,Supply,Demand;Troy,NY,5;Salem,MA,,2;Salem,OR,,3",
    29,
  ],
])("a list is solved with %s", (_, routes, places, total) => expect(outcome(routes, places).total).toBe(total));

test("a copied row is a question, and the routes after a wide gap count", () => {
  expect(outcome(`${ROUTES};P,X,1`).message).toContain("Row 6 is an exact copy of row 2");
  expect(outcome(ROUTES.replace("Q,Y", ";;;;;Q,Y"))).toMatchObject({
    total: 55,
    warnings: [],
  });
});

test("months among the places are periods, and are asked about under a header that does not say so", () => {
  const lines = ["Jan", "Feb"].flatMap((month) =>
    PLACES.split(";")
      .slice(1)
      .map((line) => `${month},${line}`),
  );
  const headed = (header) => outcome(ROUTES, [`${header},Place,Supply,Demand`, ...lines].join(";"));
  expect(headed("Month").periods).toEqual(["Jan", "Feb"]);
  expect(headed("When").message).toContain("divides the list");
});

test("numbers are names as their format shows them", () => {
  const snapshot = snapshotOf({
    A1: [
      ["From", "To", "Cost"],
      [1.1, "X", 1],
      [1.1, "X", 5],
      [],
      ["Place", "Supply", "Demand"],
      [1.1, 1],
      [1.1, 1],
      ["X", null, 2],
    ],
  });
  for (const row of [2, 6]) put(snapshot.sheets[0].formats, { row, column: 0 }, "0.00");
  expect(outcomeOf(snapshot)).toMatchObject({ total: 6, names: ["1.1", "X", "1.10"] });
});

test("every column is explained", () => {
  expect(
    explainReading(readProblem(sheet(withColumn("Carrier", "Swift Acme Swift Acme")), { sheet: "Data" }), en, "Data"),
  ).toEqual([
    "From (A2:A5): From. It names one end of each route.",
    "To (B2:B5): To. It names one end of each route.",
    "Cost (C2:C5): Cost. Its header says so.",
    "Carrier (D2:D5): Not used. It only describes the routes or places.",
    "Place (A31:A34): Place. It names the places at the ends of the routes.",
    "Supply (B31:B34): Supply. Its header says so.",
    "Demand (C31:C34): Demand. Its header says so.",
  ]);
});

const TOWNS = [
  "Gainesville",
  "Stockholm",
  "Total Oil Depot",
  "Costa Mesa",
  "Supply Yard",
  "Market Harborough",
  "Lower Hutt",
  "Miles City",
  "Запасное",
  "Sumaré",
  "Preiß",
  "大阪",
];
const DISTRACTIONS = {
  Carrier: (k) => ["Swift", "Acme"][k % 2],
  "Lead time": (k) => 1 + (k % 4),
  "Speed limit": (k) => 50 + k,
  "Lane ID": (k) => `L${k}`,
};

const lists = fc.record({
  sources: fc.integer({ min: 1, max: 3 }),
  destinations: fc.constantFrom(2, 3, 5, 120),
  towns: fc.shuffledSubarray(TOWNS, { minLength: TOWNS.length }),
  prices: fc.infiniteStream(
    fc.noBias(fc.oneof({ weight: 6, arbitrary: fc.integer({ min: 1, max: 40 }) }, fc.constantFrom(null, "x"))),
  ),
  ranks: fc.infiniteStream(fc.noBias(fc.nat(1e6))),
  extras: fc.subarray(Object.keys(DISTRACTIONS)),
  beside: fc.boolean(),
});

test("names, closed prices, distracting columns, the order of rows and the length of a list never change the total", () => {
  const check = ({ sources, destinations, towns, prices, ranks, extras, beside }) => {
    const shuffled = (items) =>
      items
        .map((item) => [ranks.next().value, item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item);
    const places = Array.from({ length: sources + destinations }, (_, k) =>
      k < sources ? { supply: 7 * destinations } : { demand: 1 + (k % 5) },
    );
    const name = (place) => `${towns[place % towns.length]}${place < towns.length ? "" : ` ${place}`}`;
    const routes = places
      .slice(0, sources)
      .flatMap((_, from) =>
        places.slice(sources).map((__, k) => ({ from, to: sources + k, price: prices.next().value })),
      );
    fc.pre(routes.some(({ price }) => typeof price === "number"));
    const lanes = shuffled(routes).map(({ from, to, price }, k) => [
      name(from),
      name(to),
      price,
      ...extras.map((header) => DISTRACTIONS[header](k)),
    ]);
    const amounts = shuffled(places.map(({ supply = null, demand = null }, place) => [name(place), supply, demand]));
    const snapshot = snapshotOf({
      A1: [["Origin", "Destination", "Unit cost", ...extras], ...lanes],
      [beside ? "J1" : `A${lanes.length + 3}`]: [["Place", "Supply", "Demand"], ...amounts],
    });
    const { total } = solveRoutes({
      places,
      routes: routes.map(({ price, ...ends }) => ({ ...ends, cost: typeof price === "number" ? price : null })),
    });
    expect(outcomeOf(snapshot)).toMatchObject({ status: "found", total });
  };
  fc.assert(fc.property(lists, check), { ...seeded(80), endOnFailure: true });
});

test.each([
  ["Blocked", "Yes No No No"],
  ["Exclude", "✓   "],
  ["is_enabled", "0 1 1 1"],
  ["Remarks", "Cancelled Open Open Open"],
])("a column headed %s closes a route by %s", (header, entries) => {
  expect(outcome(withColumn(header, entries)).total).toBe(40 + 45 + 10);
});

test.each([
  ["Currency", "EUR GBP GBP GBP", "“Currency” (D2:D5) names more than one unit or currency"],
  ["Per", "pallet truck pallet pallet", "“Per” (D2:D5) names more than one unit or currency"],
  ["Rate basis", "FTL LTL LTL LTL", "“Rate basis” (D2:D5) names more than one unit or currency"],
  ["Lane status", "Active Pending Active Active", "“Lane status” (D2:D5) may close some rows"],
  ["Notes", "CLOSED-flooded tolls  ", "“Notes” (D2:D5) may close some rows"],
  ["Backhaul volume", "1 5 2 7", "“Backhaul volume” (D2:D5) may change the answer"],
])("a column headed %s that holds %s is asked about by name", (header, entries, question) => {
  expect(outcome(withColumn(header, entries)).message).toContain(question);
  expect(outcome(withColumn(header, entries), PLACES, { roles: { [header]: "unused" } }).total).toBe(55);
});

test("one unit, however it is spelled, raises no question", () => {
  expect(outcome(withColumn("Unit", "pallet Pallets pallet pallet"))).toMatchObject({ total: 55, warnings: [] });
});

test("a committed volume is a minimum", () => {
  expect(outcome(withColumn("Committed volume", "0 2 0 0")).total).toBe(63);
});

test.each([
  ["a plant", "Place,Supply,Demand,Status;P,10,,Closed;Q,30,,Open;X,,15,Open;Y,,15,Open", 75],
  ["an order", "Plant,Supply;P,10;Q,20;;;;;Customer,Demand,Status;X,10,Open;X,5,Cancelled;Y,15,Open", 40],
])("a status closes %s", (_, places, total) => {
  expect(outcome(ROUTES, places).total).toBe(total);
});

test("nothing passes through a closed hub", () => {
  const routes = "From,To,Cost;P,H,1;H,X,1;P,X,5";
  expect(outcome(routes, "Place,Supply,Demand,Status;P,10,,Open;H,,,Closed;X,,10,Open").total).toBe(50);
  expect(outcome(routes, "Place,Supply,Demand;P,10;X,,10;;;;;Hub,Status;H,Closed").total).toBe(50);
});

test("a role that the places cannot have is asked about, not dropped", () => {
  const places = "Place,Supply,Demand,Extra;P,10,,2;Q,20,,3;X,,15;Y,,15";
  expect(outcome(ROUTES, places, { roles: { Extra: "cost" } }).message).toContain("“Extra” (D31:D34) may change");
});

test("supplies and demands that are sorted by the same words are asked about", () => {
  const places = "Plant,Grade,Supply;P,Diesel,10;Q,Petrol,20;;;;;Store,Grade,Demand;X,Petrol,15;Y,Diesel,15";
  expect(outcome(ROUTES, places).message).toContain("“Grade” (B31:B32) is read as a part of the product");
  expect(outcome(ROUTES, places.replaceAll("Grade", "Region")).total).toBe(55);
});

test("amounts whose headers name units that cannot be converted are refused", () => {
  const places = (unit) => `Place,Supply (t),Demand (${unit});P,10;Q,20;X,,15;Y,,15`;
  expect(outcome(ROUTES, places("pallets")).message).toContain("B30 and C30 are in different units");
  expect(outcome(ROUTES, places("tonnes")).total).toBe(55);
});
