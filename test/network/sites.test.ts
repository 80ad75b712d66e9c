import { optimizeNetwork } from "../../src";
import { networkOf, siteProblemOf } from "../../bench/siteProblems";
import { forHighsAlone, siteNetworkFrom } from "../support/sites";

test("sites of every kind are chosen as HiGHS alone chooses them, and no bound on the way passes the optimum", async () => {
  let bounds = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const network = siteNetworkFrom(seed, 6, 8);
    const told = [];
    const plan = await optimizeNetwork(network, { onPlan: (best) => told.push(best) });
    const alone = await optimizeNetwork(forHighsAlone(network));
    expect([seed, plan.status]).toEqual([seed, alone.status]);
    if (alone.status !== "optimal") continue;
    expect(plan.total).toBeCloseTo(alone.total, 3);
    const sign = network.sense === "max" ? -1 : 1;
    for (const { total, bound } of told) {
      expect(sign * (alone.total - bound)).toBeGreaterThan(-1e-3);
      expect(sign * (total - alone.total)).toBeGreaterThan(-1e-3);
    }
    bounds += told.length;
  }
  expect(bounds).toBeGreaterThan(60);
}, 120_000);

test("the best of 30 sites for 300 customers are found, after ever better plans", async () => {
  const network = networkOf(siteProblemOf({ sites: 30, customers: 300, room: 3 }, 1));
  const totals = [];
  const plan = await optimizeNetwork(network, { onPlan: ({ total }) => totals.push(total) });
  expect(plan.status).toBe("optimal");
  expect(totals).toEqual([...totals].sort((a, b) => b - a));
  expect(totals.at(-1)).toBe(plan.total);
}, 120_000);

test("with no time to search, there is still a plan and a bound", async () => {
  const network = networkOf(siteProblemOf({ sites: 10, customers: 40, room: 3 }, 1));
  const hurried = await optimizeNetwork(network, { timeLimit: 1e-6 });
  const { total } = await optimizeNetwork(network);
  expect(hurried.status).toBe("feasible");
  expect(hurried.bound).toBeLessThan(total);
  expect(hurried.total).toBeGreaterThan(total);
});

test("when too few sites may open to meet the demand, the largest of them ship all they can", async () => {
  const problem = siteProblemOf({ sites: 20, customers: 100, room: 3 }, 1);
  const plan = await optimizeNetwork({ ...networkOf(problem), open: 2 });
  const [first, second] = [...problem.capacities].sort((a, b) => b - a);
  expect(plan.status).toBe("optimal");
  expect(plan.shipments.reduce((sum, { amount }) => sum + amount, 0)).toBe(first + second);
});

test("a promise of service opens more sites, as HiGHS alone opens them", async () => {
  for (let seed = 1; seed <= 4; seed++) {
    const { places, routes } = networkOf(siteProblemOf({ sites: 10, customers: 40, room: 4 }, seed));
    const plain = { places, routes: routes.map((route) => ({ ...route, distance: route.cost })) };
    const network = { ...plain, limits: [{ within: 28, atLeast: 0.8, share: true }] };
    const [free, plan, alone] = [
      await optimizeNetwork(plain),
      await optimizeNetwork(network),
      await optimizeNetwork(forHighsAlone(network)),
    ];
    expect(plan.status).toBe("optimal");
    expect(plan.total).toBeCloseTo(alone.total, 3);
    expect(plan.open.length).toBeGreaterThan(free.open.length);
  }
}, 120_000);
