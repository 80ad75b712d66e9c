// What every rule must pass, alone and with the others: its plans and its check are held against trying every plan.
import fc from "fast-check";
import { optimizeNetwork } from "../../src";
import { namedSolution } from "../../src/library/networkPlans";
import { networkOfRows } from "../../src/library/networks";
import { check, hasRule, RULES, slotAmountsOf } from "../../src/network";
import { optimize } from "../../src/solver";
import { bruteForce, isBetter, judge } from "../support/bruteForce";
import { MOST, tinyNetworks } from "../support/networks";
import { seeded } from "../support/problems";

async function holdToBruteForce(problem) {
  const plan = await optimizeNetwork(problem);
  const best = bruteForce(problem, MOST);
  if (plan.status === "infeasible") {
    expect(best).toBeUndefined();
    return ["infeasible"];
  }
  expect(plan.status).toBe("optimal");
  const verdict = judge(problem, plan);
  expect(verdict?.[2]).toBeCloseTo(plan.total, 5);
  // Shared limits and usages can make fractions pay. A whole plan must tie with the best whole plan.
  const isWhole = [...plan.shipments, ...plan.stock].every(({ amount }) => Number.isInteger(amount) && amount <= MOST);
  if (best) expect(isBetter(problem, best, verdict)).toBe(false);
  if (isWhole) expect(isBetter(problem, verdict, best)).toBe(false);
  return [plan.proven ? "proven" : "searched", plan.short.length > 0 && "short", isWhole && "whole"].filter(Boolean);
}

describe.each(RULES)("the rule $name", (rule) => {
  // A surcharge is in the price by the time that there is a network.
  const applying = tinyNetworks(rule).filter((problem) =>
    rule.name === "surcharges"
      ? problem.routes.some(({ surcharge }) => surcharge)
      : hasRule(networkOfRows(problem).network, rule.name),
  );

  test("gets a sound plan, and no whole plan is better", async () => {
    const seen = new Set();
    const property = fc.asyncProperty(applying, async (problem) => void seen.add((await holdToBruteForce(problem))[0]));
    await fc.assert(property, seeded(10));
    expect([...seen]).not.toEqual(["infeasible"]);
  });

  test("prices or refuses a plan that was made for other figures, as the oracle does", async () => {
    let told = 0;
    const property = fc.asyncProperty(applying, async (problem) => {
      const { network, names } = networkOfRows(problem);
      const ends = problem.routes.filter(({ product, fromQuantity }) => !product && !fromQuantity);
      const routes = ends.map(({ from, to, mode, cost }) => ({ from, to, mode, cost }));
      const places = problem.places.map(({ name, product, period, supply, demand, holdingCost, status }) => ({
        name,
        product,
        period,
        supply,
        demand,
        holdingCost,
        status,
      }));
      const free = await optimize(networkOfRows({ places, routes, periods: problem.periods }).network);
      fc.pre("total" in free);
      const checked = check(network, slotAmountsOf(network, free));
      const named = namedSolution(network, names, { ...free, ...checked });
      const verdict = judge(problem, { ...named, open: checked.open.map((site) => names.places[site]) });
      expect(checked.breaches.length === 0).toBe(verdict !== undefined);
      if (verdict) expect([checked.longest ?? 0, checked.total]).toEqual([verdict[1], expect.closeTo(verdict[2], 6)]);
      told += Number(!verdict || checked.total !== free.total || checked.longest > 0);
    });
    await fc.assert(property, seeded(40));
    expect(told).toBeGreaterThan(2);
  });
});

test("any mix of rules gets a sound plan, and no whole plan is better", async () => {
  const seen = { proven: 0, searched: 0, infeasible: 0, short: 0, whole: 0 };
  const property = fc.asyncProperty(tinyNetworks(), async (problem) => {
    for (const kind of await holdToBruteForce(problem)) seen[kind]++;
  });
  await fc.assert(property, seeded(100));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});
