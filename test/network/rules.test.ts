// What every rule must pass, alone and with the others: its plans and its check are held against trying every plan.
import fc from "fast-check";
import { optimizeNetwork } from "../../src";
import { networkOfRows } from "../../src/library/networks";
import { checkDecisions, hasRule, RULES } from "../../src/network";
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
  const verdict = judge(problem, plan.shipments, plan.stock, plan.short, plan.open);
  expect(verdict?.[2]).toBeCloseTo(plan.total, 5);
  // Shared limits and usages can make fractions pay. A whole plan must tie with the best whole plan.
  const isWhole = [...plan.shipments, ...plan.stock].every(({ amount }) => Number.isInteger(amount));
  if (best) expect(isBetter(problem, best, verdict)).toBe(false);
  if (isWhole) expect(isBetter(problem, verdict, best)).toBe(false);
  return [plan.proven ? "proven" : "searched", plan.short.length > 0 && "short", isWhole && "whole"].filter(Boolean);
}

describe.each(RULES)("the rule $name", (rule) => {
  const applying = tinyNetworks(rule).filter((problem) => hasRule(networkOfRows(problem).network, rule.name));

  test("gets a sound plan, and no whole plan is better", async () => {
    const seen = new Set();
    const property = fc.asyncProperty(applying, async (problem) => void seen.add((await holdToBruteForce(problem))[0]));
    await fc.assert(property, seeded(15));
    expect([...seen]).not.toEqual(["infeasible"]);
  });

  test("prices or refuses a plan that was made without it, as the oracle does", async () => {
    let told = 0;
    const property = fc.asyncProperty(applying, async (problem) => {
      const { network, names } = networkOfRows(problem);
      const without = (facts, roles = []) =>
        Object.fromEntries(Object.entries(facts).filter(([name]) => !roles.includes(name)));
      const places = without(network.places, rule.roles.places);
      const free = await optimize({
        ...network,
        places,
        routes: without(network.routes, rule.roles.routes),
        open: undefined,
        [rule.name]: undefined,
      });
      fc.pre("total" in free);
      const sites = problem.places.filter(
        ({ name, openingCost, status }) =>
          openingCost && (status === "open" || free.shipments.some(({ from }) => names.places[from] === name)),
      );
      const open = sites.map(({ name }) => names.places.indexOf(name));
      const checked = checkDecisions(network, { ...free, open }, 1e-9);
      const named = ({ from, to, index, product, period, amount }) => ({
        ...{ from: names.places[from], to: names.places[to], place: names.places[index] },
        ...{ product: names.products[product], period: names.periods[period], amount },
      });
      const verdict = judge(
        problem,
        ...[free.shipments, free.stock, free.short].map((some) => some.map(named)),
        sites.map(({ name }) => name),
      );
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
  await fc.assert(property, seeded(150));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});
