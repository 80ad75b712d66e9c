// A fact that changes nothing must leave all that is said as it was.
import fc from "fast-check";
import { baseOf, whatIf } from "../../src/analysis";
import { planLines } from "../../src/cli/print";
import { en } from "../../src/messages";
import { answersOf, describeNoOptimum, planReport } from "../../src/report";
import { solved } from "../support/networks";
import { seeded } from "../support/problems";
import { valuesIn } from "../support/reports";

/** They name the places in the order of the lists, so that lines come in one order and ties fall one way. */
const LANES = [
  "Mill,Farm",
  "Mill,York",
  "Farm,Bath",
  "Farm,Hull",
  "Mill,Depot",
  "Farm,Depot",
  "Depot,York",
  "Depot,Bath",
];
const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
const rarely = (entry) => fc.oneof({ arbitrary: entry, weight: 1 }, { arbitrary: fc.constant(""), weight: 3 });

const figures = fc.record({
  costs: list(fc.integer({ min: 1, max: 9 }), LANES.length),
  capacities: list(rarely(fc.integer({ min: 1, max: 9 })), LANES.length).filter((all) => all.some(Boolean)),
  supplies: list(fc.integer({ min: 5, max: 25 }), 2),
  demands: list(fc.integer({ min: 1, max: 15 }), 4),
  /** Ely is on no route. */
  customers: fc.constantFrom(3, 3, 4),
});

function sheetsOf({ costs, capacities, supplies, demands, customers }, columns = {}) {
  const rows = {
    Lanes: ["From,To,Cost,Capacity", ...LANES.map((ends, k) => `${ends},${costs[k]},${capacities[k]}`)],
    Plants: ["Plant,Supply", ...["Mill", "Farm"].map((name, k) => `${name},${supplies[k]}`)],
    Customers: [
      "Customer,Demand",
      ...["York", "Bath", "Hull", "Ely"].slice(0, customers).map((name, k) => `${name},${demands[k]}`),
    ],
  };
  const widened = ([name, lines]) => [
    name,
    lines.map((line, k) => (columns[name] ? `${line},${columns[name][Math.min(k, 1)]}` : line)).join(";"),
  ];
  return Object.fromEntries(Object.entries(rows).map(widened));
}

async function allThatIsSaid(sheets) {
  const { found, plan, message, warnings } = await solved(sheets);
  if (!found) throw new Error(message);
  if (!("total" in plan)) return describeNoOptimum(found, plan, en).text;
  const { alternatives, ...answers } = answersOf({ found, plan }, en);
  return {
    warnings,
    terminal: planLines({ found, plan }, en).filter((line) => !line.startsWith("Costs ")),
    sheet: valuesIn(planReport(found, plan, { messages: en })),
    answers: { ...answers, alternatives: alternatives.length },
    closings: await whatIf(baseOf(found), { eachClosed: "sources" }),
  };
}

test.each([
  ["a production cost of 0", { Plants: ["Production cost", 0] }],
  ["an opening cost of 0", { Plants: ["Opening cost", 0] }],
  ["a fixed cost of 0 on each lane", { Lanes: ["Fixed cost", 0] }],
  ["a minimum load of 0", { Lanes: ["Minimum load", 0] }],
  ["a holding cost of 0", { Plants: ["Holding cost", 0] }],
  ["a usage of 1", { Lanes: ["Usage", 1] }],
  ["one product", { Plants: ["Product,Production cost", "Tea,0"], Customers: ["Product", "Tea"] }],
  ["one period", { Plants: ["Month,Production cost", "May,0"], Customers: ["Month", "May"] }],
])("%s changes no total, reason, range or sentence", async (_, columns) => {
  let short = 0;
  const property = fc.asyncProperty(figures, async (data) => {
    const plain = await allThatIsSaid(sheetsOf(data));
    expect(await allThatIsSaid(sheetsOf(data, columns))).toEqual(plain);
    short += Number(plain.terminal.some((line) => line.includes("Used to the full")));
  });
  await fc.assert(property, { ...seeded(15), endOnFailure: true });
  expect(short).toBeGreaterThan(2);
});

test.each(["Production cost", "Opening cost"])("a table stays a table with a %s of 0", async (header) => {
  const table = (more, zero) => ({
    Data: `,York,Bath,Supply${more};Mill,1,4,20${zero};Farm,3,2,20${zero};Demand,10,10`,
  });
  expect(await allThatIsSaid(table(`,${header}`, ",0"))).toEqual(await allThatIsSaid(table("", "")));
});

test("a note is asked about, with a column of zeros or without", async () => {
  const data = {
    costs: [1, 2, 3, 4, 5, 6, 7, 8],
    capacities: Array(8).fill(""),
    supplies: [9, 9],
    demands: [3, 3, 3],
    customers: 3,
  };
  for (const columns of [{}, { Plants: ["Production cost", 0] }]) {
    const sheets = sheetsOf(data, columns);
    const { message } = await solved({ ...sheets, Lanes: `${sheets.Lanes};;Note: Mill cannot ship to York` });
    expect(message).toContain("speaks of Mill and York");
  }
});
