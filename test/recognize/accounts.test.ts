import fc from "fast-check";
import { withAnswers } from "../../src/analysis";
import { BASE, BASE_TOTAL, solved } from "../support/sheetTexts";
import { seeded } from "../support/problems";

const WORDS =
  "Site rent Max Lead time Carrier limit Zone weight Bonus Cost Demand per km CO2 Quota extra Rate Speed".split(" ");
const labels = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
// No two alike and none in step, or they would be a numbering of the rows.
const figures = fc.shuffledSubarray([7, 11, 19, 23, 31, 43], { minLength: 6 });
const TABLE = { Table: "Cost,North,South,Supply;Mill,4,6,60;Port,5,3,60;Demand,25,25" };

const withColumn = (text, header, values) =>
  text
    .split(";")
    .map((line, row) => `${line},${row ? values[row - 1] : header}`)
    .join(";");

const ADDITIONS = {
  laneColumn: (label, values) => ({ ...BASE, Lanes: withColumn(BASE.Lanes, label, values) }),
  plantColumn: (label, values) => ({ ...BASE, Plants: withColumn(BASE.Plants, label, values) }),
  keyedSheet: (label, [a, b]) => ({ ...BASE, More: `Plant,${label};Mill,${a};Port,${b}` }),
  otherSheet: (label, [a, b]) => ({ ...BASE, More: `Team,${label};Red,${a};Blue,${b}` }),
  cellUnderList: (label, [a]) => ({ ...BASE, Lanes: `${BASE.Lanes};;;${label},${a}` }),
  cellUnderTable: (label, [a]) => ({ Table: `${TABLE.Table};;;${label},${a}` }),
  sheetBesideTable: (label, [a, b]) => ({ ...TABLE, More: `Plant,${label};Mill,${a};Port,${b}` }),
};

test("a new column, table or labelled cell is read, asked about or listed, whatever its header", async () => {
  const check = async (kind, label, values) => {
    const answer = await solved(ADDITIONS[kind](label, values));
    const isRead = answer.found?.columns?.some(({ header, role }) => header === label && role !== "unused");
    expect(Boolean(answer.message || isRead || answer.found.unused.length > 0)).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...Object.keys(ADDITIONS)), labels, figures, check), seeded(150));
});

test("the order of rows and sheets, and the sheet in front, change nothing", async () => {
  const sheets = {
    Lanes: BASE.Lanes,
    Plants:
      "Plant,Month,Supply,Holding cost;Mill,Jan,30,1;Mill,Feb,0,1;Mill,Mar,5,1;Port,Jan,0,2;Port,Feb,20,2;Port,Mar,0,2",
    Customers: "Customer,Month,Demand;North,Jan,10;North,Mar,15;South,Feb,10;South,Mar,10",
  };
  const check = async (order, ranks, isPlain, front) => {
    const shuffled = (text) => {
      const [header, ...rows] = text.split(";");
      return [
        header,
        ...rows
          .map((row, k) => [ranks[k], row])
          .sort(([a], [b]) => a - b)
          .map(([, row]) => row),
      ].join(";");
    };
    const given = Object.fromEntries(order.map((name) => [name, shuffled((isPlain ? BASE : sheets)[name])]));
    expect((await solved(given, {}, order[front])).total).toBe(
      isPlain ? BASE_TOTAL : 25 * 4 + 10 * 2 + 20 * 3 + 10 * 2,
    );
  };
  const orders = fc.shuffledSubarray(Object.keys(sheets), { minLength: 3 });
  await fc.assert(fc.asyncProperty(orders, figures, fc.boolean(), fc.nat(2), check), seeded(60));
});

test("a bad cell is named from every sheet", async () => {
  const sheets = { ...BASE, Lanes: BASE.Lanes.replace("Port,South,3", "Port,South,three") };
  for (const front of Object.keys(sheets)) expect((await solved(sheets, {}, front)).message).toContain("Lanes!C5");
});

test("all questions come at once, and their answers outlast new rows", async () => {
  const sheets = {
    ...BASE,
    Plants: "Plant,Supply,Site rent share;Mill,60,7;Port,60,3",
    Customers: `${BASE.Customers};South,25`,
    Budget: "Team,Spent;Red,5;Blue,9",
  };
  const { questions } = await solved(sheets);
  expect(questions).toHaveLength(2);
  const answer = await solved(
    { ...sheets, Plants: `${sheets.Plants};`, Lanes: `;${BASE.Lanes}` },
    withAnswers({}, questions),
  );
  expect([answer.total, answer.found.unused.map(({ label }) => label)]).toEqual([250, ["Site rent share", "Budget"]]);
});

test.each([
  [
    "a copy of the demands",
    { "Customers (2)": BASE.Customers, Plants: "Plant,Supply,Opening cost;Mill,60,1;Port,60,1" },
    "and another in",
    177,
  ],
  [
    "a blank demand",
    { Customers: "Customer,Demand;North;South,25", Plants: "Plant,Supply,Opening cost;Mill,60,1;Port,60,1" },
    "North is blank",
    76,
  ],
  [
    "figures by carrier",
    { Lanes: "From,To,Cost,Carrier;Mill,North,4,Ace;Port,South,3,Zip", Carriers: "Carrier,Rebate;Ace,10;Zip,70" },
    "Rebate",
    175,
  ],
  ["a grid of yes and no", { Allowed: "Allowed,North,South;Mill,yes,no;Port,no,yes" }, "Allowed", 175],
  ["sources with no supply", { Plants: "" }, "No supply is given for Mill and Port", 175],
  ["a list whose one place is misspelt", { Hubs: "Hub,Capacity;Norrth,9" }, "Norrth", 175],
  ["a population", { Customers: "Town,Population;North,25;South,25" }, "is read as the demand", 175],
  ["a factor", { Lanes: "From,To,Cost,Delay factor;Mill,North,4,1.5;Port,South,3,2" }, "multiplies each price", 300],
  [
    "−1 for no limit",
    { Lanes: "From,To,Cost,Capacity;Mill,North,4,-1;Port,South,3,20;Mill,South,6,-1" },
    "no limit",
    190,
  ],
  [
    "two costs of opening",
    { Plants: "Plant,Supply,Construction cost,Operating cost;Mill,60,90,10;Port,60,4,6" },
    "part of the opening cost",
    210,
  ],
])("%s is a question, and going on gives the total that it spoke of", async (_, sheets, words, total) => {
  expect((await solved({ ...BASE, ...sheets })).message).toContain(words);
  expect((await solved({ ...BASE, ...sheets }, { ignoreRest: true })).total).toBe(total);
});

test.each([
  [
    "a line that is a return",
    { Customers: "Customer,Demand,Kind;North,25,Order;South,25,Order;South,5,Return" },
    "Kind",
  ],
  [
    "directions that are not all understood",
    { Lanes: "From,To,Cost,Direction;Mill,North,4,Both;Port,South,3,Reverse" },
    "both ways",
  ],
  [
    "a list that would be lost whole",
    { More: "Plant,Small,Large;Mill,5,9;Port,7,8", Plants: "Plant,Supply,Opening cost;Mill,60,1;Port,60,1" },
    "Small",
  ],
])("nothing is suggested for %s", async (_, sheets, words) => {
  const { message, questions } = await solved({ ...BASE, ...sheets });
  expect([message, questions]).toEqual([expect.stringContaining(words), undefined]);
});

test.each(["Priority", "Speed"])("%s beside a price is listed, in a plain list and beside sites", async (header) => {
  const Lanes = withColumn(BASE.Lanes, header, [1, 5, 3, 4]);
  for (const Plants of [BASE.Plants, withColumn(BASE.Plants, "Opening cost", [5, 9])])
    expect((await solved({ ...BASE, Lanes, Plants })).found.unused).toMatchObject([{ label: header }]);
});
