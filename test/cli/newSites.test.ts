import { randomFrom } from "../../bench/random";
import { filesOf, printed, solvedFiles } from "../support/commandLine";

const RADIANS = Math.PI / 180;
const km = (a, b) =>
  6371.0088 *
  Math.acos(
    Math.min(
      1,
      Math.sin(a.y * RADIANS) * Math.sin(b.y * RADIANS) +
        Math.cos(a.y * RADIANS) * Math.cos(b.y * RADIANS) * Math.cos((a.x - b.x) * RADIANS),
    ),
  );

function caseOf(seed, count) {
  const { real, whole } = randomFrom(seed);
  const point = () => ({ y: Number((47 + 5 * real()).toFixed(3)), x: Number((5 + 8 * real()).toFixed(3)) });
  const customers = Array.from({ length: count }, () => ({ ...point(), demand: whole(30) }));
  const rows = customers.map(({ x, y, demand }, k) => `Shop ${k},${y},${x},${demand}`);
  const steps = (length) => Array.from({ length: length + 1 }, (_, k) => k / length);
  const gridOf = (length) => [
    ...customers,
    ...steps(length).flatMap((u) => steps(length).map((v) => ({ y: 47 + 5 * u, x: 5 + 8 * v }))),
  ];
  return { customers, depot: point(), gridOf, Customers: `Customer,Latitude,Longitude,Demand;${rows.join(";")}` };
}

const SEEDS = [1, 2, 3, 4, 5, 6];
const leastOf = (values) => values.reduce((a, b) => Math.min(a, b));

test.each(SEEDS)("two sites are within 0.5%% of a grid search, seed %i", async (seed) => {
  const { customers, gridOf, Customers } = caseOf(seed, 10);
  const rows = gridOf(36).map((site) => customers.map((one) => one.demand * km(site, one)));
  let best = Infinity;
  for (const [k, a] of rows.entries())
    for (const b of rows.slice(k))
      best = Math.min(
        best,
        a.reduce((sum, cost, j) => sum + Math.min(cost, b[j]), 0),
      );
  const { total, newSites, status, bound } = await solvedFiles({ Customers }, "--new-sites", "2");
  expect([status, bound]).toEqual(["feasible", undefined]);
  expect(total).toBeLessThan(1.005 * best);
  const sites = newSites.map(({ latitude: y, longitude: x }) => ({ x, y }));
  expect(total).toBeCloseTo(
    customers.reduce((sum, one) => sum + one.demand * leastOf(sites.map((site) => km(site, one))), 0),
    0,
  );
});

test.each(SEEDS)("so is a site of limited capacity beside a depot, seed %i", async (seed) => {
  const { customers, depot, gridOf, Customers } = caseOf(seed, 12);
  const room = 60;
  const totals = gridOf(120).map((site) => {
    let left = room;
    const gains = customers
      .map((one) => ({ ...one, gain: km(depot, one) - km(site, one) }))
      .sort((a, b) => b.gain - a.gain);
    return gains.reduce((sum, one) => {
      const taken = one.gain > 0 ? Math.min(left, one.demand) : 0;
      left -= taken;
      return sum + one.demand * km(depot, one) - taken * one.gain;
    }, 0);
  });
  const Depots = `Depot,Latitude,Longitude,Capacity;Old,${depot.y},${depot.x},999`;
  const { total } = await solvedFiles({ Customers, Depots }, "--new-sites", "1", "--new-capacity", String(room));
  expect(total).toBeLessThan(1.005 * leastOf(totals));
});

test.each(SEEDS)("and one that must keep a promise that is hard to keep, seed %i", async (seed) => {
  const { customers, gridOf, Customers } = caseOf(seed, 12);
  const sumOf = (figureOf) => customers.reduce((sum, one) => sum + one.demand * figureOf(one), 0);
  const grid = gridOf(120).map((site) => ({
    total: sumOf((one) => km(site, one)),
    near: sumOf((one) => Number(km(site, one) <= 170)),
  }));
  const share = Math.floor((100 * -leastOf(grid.map(({ near }) => -near))) / sumOf(() => 1));
  const best = leastOf(grid.flatMap(({ total, near }) => (100 * near >= share * sumOf(() => 1) ? total : [])));
  const { total, unmet } = await solvedFiles({ Customers }, "--new-sites", "1", "--within", `${share}% 170`);
  expect(unmet).toBe(0);
  expect(total).toBeLessThan(1.005 * best);
});

test("beside warehouses that a plant feeds, a new one is fed too, and is named after its town", async () => {
  const sheets = {
    Places: "Place,Latitude,Longitude,Supply,Demand;Works,50,0,99,;Store,50,-4,,;Shop,48.853,2.349,,10",
    Lanes: "From,To;Works,Store;Store,Shop",
  };
  const { total, shipments, newSites } = await solvedFiles(sheets, "--rate", "1", "--new-sites", "1");
  expect(total).toBeCloseTo(10 * km({ x: 0, y: 50 }, { x: 2.349, y: 48.853 }), 0);
  expect(shipments.map(({ from }) => from).sort()).toEqual([newSites[0].name, "Works"].sort());
  expect(newSites[0].name).toMatch(/^\p{L}/u);
});

test("one more site never costs more", async () => {
  const files = filesOf({ Customers: caseOf(1, 25).Customers });
  const json = await printed("what-if", ...files, "--new-sites", "1", "--sweep", "newSites =1..6", "--json");
  const { scenarios } = JSON.parse(json);
  expect(scenarios.map(({ newSites }) => newSites.length)).toEqual([1, 2, 3, 4, 5, 6]);
  scenarios.slice(1).forEach(({ total }, k) => expect(total).toBeLessThan(scenarios[k].total));
});
