import { execFileSync } from "node:child_process";
import { optimizeNetwork } from "../../src";

const places = [
  { name: "Leeds", supply: 9, openingCost: 50 },
  { name: "Hull", supply: 9, openingCost: 10 },
  { name: "York", demand: 5 },
];
const routes = [
  { from: "Leeds", to: "York", cost: 2 },
  { from: "Hull", to: "York", cost: 3, mode: "Rail", truckSize: 2, truckCost: 1 },
];

/** Fixed charges on a full 25 x 25 table, which no machine proves at once. */
function hard() {
  const lines = [...Array(25).keys()];
  return {
    places: lines.flatMap((k) => [
      { name: `S${k}`, supply: 20 + ((k * 7) % 13) },
      { name: `D${k}`, demand: 20 + (((24 - k) * 11) % 13) - Number(k < 9) },
    ]),
    routes: lines.flatMap((i) =>
      lines.map((j) => ({
        from: `S${i}`,
        to: `D${j}`,
        cost: 1 + ((i * j) % 5),
        fixedCost: 200 + ((i * 37 + j * j * 11) % 90),
      })),
    ),
  };
}

/** A search that can be stopped runs in a thread, from a compiled file, so this calls the built library. */
function inNode(problem, body) {
  const script = `(async (optimizeNetwork, problem) => { ${body} })(require("./lib").optimizeNetwork, ${JSON.stringify(problem)})
    .then((answer) => console.log(JSON.stringify(answer)))`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

test("it gives a plan by name, and the same one with a signal that is never used", async () => {
  const plan = await optimizeNetwork({ places, routes });
  expect(
    inNode({ places, routes }, "return optimizeNetwork(problem, { signal: new AbortController().signal })"),
  ).toEqual(plan);
  expect(plan).toMatchObject({
    status: "optimal",
    total: 28,
    costs: { shipping: 15, trucks: 3, opening: 10 },
    open: ["Hull"],
    shipments: [{ from: "Hull", to: "York", mode: "Rail", amount: 5, trucks: 3 }],
  });
});

test("a signal stops the search and keeps its best plan, or rejects when there is none", () => {
  const [plan, refusal] = inNode(
    hard(),
    `const stop = new AbortController();
    const plan = await optimizeNetwork(problem, { signal: stop.signal, onPlan: () => setTimeout(() => stop.abort()) });
    return [plan, await optimizeNetwork(problem, { signal: stop.signal }).catch(({ name }) => name)];`,
  );
  expect([plan.status, plan.proven, plan.bound < plan.total, refusal]).toEqual(["feasible", false, true, "AbortError"]);
});

test.each([
  [{ places: [{ name: "Leeds", supply: -1 }] }, "places[0].supply is -1"],
  [{ routes: [{ from: "Leeds", to: "Yrok", cost: 1 }] }, 'routes[0] names "Yrok"'],
  [{ routes: [{ from: "Leeds", to: "York", cost: NaN }] }, "routes[0].cost is NaN"],
  [{ routes: [{ from: "Leeds", to: "York", cost: 1, truckCost: 5 }] }, "has a truckCost but no truckSize"],
  [{ routes: [routes[0], { ...routes[0], cost: 7 }] }, "an earlier row has 2"],
  [{ open: 1.5 }, "open is 1.5"],
])("%j is refused", async (change, message) => {
  await expect(optimizeNetwork({ places, routes, ...change })).rejects.toThrow(message);
});

test("a model that HiGHS's presolve calls infeasible is solved all the same", async () => {
  const loaded = ["AX", "BX", "AH", "BH", "HX", "HY"].map(([from, to]) => ({
    from,
    to,
    cost: 2,
    minimumLoad: 2,
    usage: from === "B" ? 2 : 1,
  }));
  const plan = await optimizeNetwork({
    places: [
      { name: "A", supply: 0 },
      { name: "X" },
      { name: "Y", demand: 1 },
      { name: "B", supply: 2 },
      { name: "H" },
    ],
    routes: [
      loaded[0],
      { from: "A", to: "Y", cost: 0, usage: 2 },
      loaded[1],
      { from: "B", to: "Y", cost: 2, usage: 2 },
      ...loaded.slice(2),
    ],
    singleSource: true,
  });
  expect(plan).toMatchObject({ status: "optimal", total: 2 });
});

test.each([
  [1, 0],
  [0.5, 40],
])("where hubs hold %d of the demand, giving HiGHS the likely routes first loses nothing", async (share, unmet) => {
  const hubs = [...Array(20).keys()];
  const products = ["Tea", "Jam"];
  const problem = {
    places: [
      ...products.flatMap((product) => [
        { name: "P", product, supply: 40 },
        { name: "X", product, demand: 40 },
      ]),
      ...hubs.map((hub) => ({ name: `H${hub}`, capacity: 4 * share })),
    ],
    routes: hubs.flatMap((hub) => [
      { from: "P", to: `H${hub}`, cost: 0 },
      { from: `H${hub}`, to: "X", cost: hub },
    ]),
  };
  const { total, short } = await optimizeNetwork(problem);
  expect([total, short.reduce((sum, { amount }) => sum + amount, 0)]).toEqual([190 * 4 * share, unmet]);
});
