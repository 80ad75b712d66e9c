import fc from "fast-check";
import { optimizeNetwork, whatIf } from "../../src";
import { baseOf, whatIf as answer } from "../../src/analysis";
import { partialPlanOf, solveFlow } from "../../src/solver";
import { seeded, sum } from "../support/problems";
import { outcomeOf, snapshotOf } from "../support/snapshots";

const SOURCES = ["Mill", "Farm", "Quarry"];
const TOWNS = ["York", "Bath", "Hull", "Ely"];
const PRODUCTS = ["Tea", "Jam"];
const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
const maybe = (names) => fc.option(fc.constantFrom(...names), { nil: undefined, freq: 3 });

const figure = (action, where) =>
  fc.oneof(
    fc.record({
      action: fc.constant(action),
      ...where,
      how: fc.constant("percent"),
      value: fc.constantFrom(-50, -10, 25),
    }),
    fc.record({
      action: fc.constant(action),
      ...where,
      how: fc.constant("add"),
      value: fc.integer({ min: -9, max: 9 }),
    }),
    fc.record({ action: fc.constant(action), ...where, how: fc.constant("set"), value: fc.nat(20) }),
  );
const changesWith = (scope = {}) =>
  fc.array(
    fc.oneof(
      fc.record({ action: fc.constant("close"), place: fc.constantFrom(...SOURCES, ...TOWNS) }),
      fc.record({ action: fc.constant("close"), from: fc.constantFrom(...SOURCES), to: maybe(TOWNS) }),
      fc.record({
        action: fc.constant("open"),
        from: fc.constantFrom(...SOURCES),
        to: fc.constantFrom(...TOWNS),
        price: fc.nat(9),
      }),
      figure("supply", { place: maybe(SOURCES), ...scope }),
      figure("demand", { place: maybe(TOWNS), ...scope }),
      figure("price", { from: maybe(SOURCES), to: maybe(TOWNS) }),
    ),
    { minLength: 1, maxLength: 3 },
  );

/** Rows as a user keeps them. A lane without a cost is closed. */
const dataWith = (products) =>
  fc
    .record({
      amounts: list(fc.integer({ min: 1, max: 20 }), 7 * products.length),
      costs: list(fc.option(fc.integer({ min: 1, max: 12 }), { nil: undefined, freq: 6 }), 12),
    })
    .map(({ amounts, costs }) => ({
      places: products.flatMap((product, p) =>
        [...SOURCES, ...TOWNS].map((name, k) => ({ name, product, [k < 3 ? "supply" : "demand"]: amounts[7 * p + k] })),
      ),
      routes: SOURCES.flatMap((from, i) => TOWNS.map((to, j) => ({ from, to, cost: costs[4 * i + j] }))),
    }));

/** What the user would do to the cells by hand. */
function edited(data, changes) {
  const { places, routes } = structuredClone(data);
  const fits = (wanted, own) => wanted === undefined || wanted === own;
  const altered = (old, { how, value }) =>
    Number({ percent: (old * (100 + value)) / 100, add: old + value, set: value }[how].toPrecision(12));
  for (const change of [
    ...changes.filter((one) => one.action !== "close"),
    ...changes.filter((one) => one.action === "close"),
  ]) {
    const { action, place, product } = change;
    const lanes = routes.filter(({ from, to }) =>
      place ? [from, to].includes(place) : fits(change.from, from) && fits(change.to, to),
    );
    const rows = places.filter((row) => fits(place, row.name) && fits(product, row.product));
    if (action === "open") lanes[0].cost = change.price;
    else if (action === "price")
      for (const lane of lanes) lane.cost = lane.cost === undefined ? undefined : altered(lane.cost, change);
    else if (action === "close") {
      for (const lane of lanes) lane.cost = undefined;
      if (place) for (const row of rows) row["supply" in row ? "supply" : "demand"] = 0;
    } else
      for (const row of rows.filter((one) => action in one)) row[action] = Math.max(0, altered(row[action], change));
  }
  return { places, routes };
}

const asTable = ({ places, routes }) => {
  const rows = [
    [null, ...TOWNS, "Supply"],
    ...SOURCES.map((name, i) => [
      name,
      ...routes.slice(4 * i, 4 * i + 4).map(({ cost }) => cost ?? "x"),
      places[i].supply,
    ]),
    ["Demand", ...places.slice(3).map(({ demand }) => demand)],
  ];
  return outcomeOf(snapshotOf({ A1: rows }), { choices: { costs: "B2:E4", supply: "F2:F4", demand: "B5:E5" } });
};
const asList = ({ places, routes }) =>
  outcomeOf(
    snapshotOf({
      A1: [["From", "To", "Cost"], ...routes.map(({ from, to, cost }) => [from, to, cost ?? "x"])],
      E1: [
        ["Place", "Supply", "Demand"],
        ...places.map(({ name, supply, demand }) => [name, supply ?? null, demand ?? null]),
      ],
    }),
  );

test.each([
  ["table", asTable],
  ["route list", asList],
])("a scenario on a %s comes to what the edited sheet does, and leaves the input alone", async (_, read) => {
  const seen = { optimal: 0, partial: 0, invalid: 0, unmet: 0 };
  const property = fc.asyncProperty(dataWith([undefined]), changesWith(), async (data, changes) => {
    const found = read(data);
    fc.pre(found.status === "found");
    const before = structuredClone(found.problem);
    const { scenarios } = await answer(baseOf(found), { scenarios: [{ name: "", changes }] });
    expect(structuredClone(found.problem)).toEqual(before);
    const [outcome] = scenarios;
    seen[outcome.status]++;
    if (outcome.status === "invalid") return expect(["notClosed", "noRoute"]).toContain(outcome.why);
    const { flow: fresh } = asTable(edited(data, changes));
    fc.pre(fresh !== undefined);
    const result = solveFlow(fresh);
    const plan = result.status === "optimal" ? result : partialPlanOf(fresh);
    expect(outcome.total).toBeCloseTo(plan.total, 8);
    expect(outcome.unmet).toBeCloseTo(sum(plan.short.map(({ amount }) => amount)), 8);
    seen.unmet += Number(outcome.unmet > 0);
  });
  await fc.assert(property, seeded(200));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});

test.each([
  ["two products", false, 100],
  ["two products and sites to open", true, 25],
])("a scenario on a network with %s comes to what the edited rows do", async (_, hasSites, runs) => {
  let compared = 0;
  const property = fc.asyncProperty(
    dataWith(PRODUCTS),
    changesWith({ product: maybe(PRODUCTS) }),
    async (data, changes) => {
      const problemOf = ({ places, routes }) => ({
        places: [...places, ...(hasSites ? SOURCES.map((name, k) => ({ name, openingCost: 10 * (k + 1) })) : [])],
        routes: routes.map((route) => ({ ...route, cost: route.cost ?? Infinity })),
      });
      const problem = problemOf(data);
      const { base, scenarios } = await whatIf(problem, { scenarios: [{ name: "Tried", changes }] });
      expect(problem).toEqual(problemOf(data));
      if (scenarios[0].status === "invalid") return;
      for (const [outcome, rows] of [
        [base, data],
        [scenarios[0], edited(data, changes)],
      ]) {
        const fresh = await optimizeNetwork(problemOf(rows));
        expect(outcome.total).toBeCloseTo(fresh.total, 5);
        expect(outcome.unmet).toBeCloseTo(sum(fresh.short.map(({ amount }) => amount)), 5);
      }
      compared++;
    },
  );
  await fc.assert(property, seeded(runs));
  expect(compared).toBeGreaterThan(runs / 2);
});

test("a change that makes no difference changes no route, however many plans tie", async () => {
  const property = fc.asyncProperty(dataWith([undefined]), async ({ places, routes }) => {
    const found = asTable({ places, routes: routes.map((route) => ({ ...route, cost: 1 + ((route.cost ?? 0) % 2) })) });
    const { base, scenarios } = await answer(baseOf(found), {
      sweep: { action: "price", how: "percent", first: 100, last: 200, steps: 2 },
    });
    expect(scenarios.map(({ total, routes }) => [total, routes])).toEqual([
      [2 * base.total, []],
      [3 * base.total, []],
    ]);
  });
  await fc.assert(property, seeded(50));
});
