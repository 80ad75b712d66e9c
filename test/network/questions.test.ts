// Why demand is short, and the planner's next questions, for networks that are no plain flow.
import fc from "fast-check";
import { heldFlowOf, networkAnswer, routeRangesOf, tiedPlansOf, whatIf, worthsIn } from "../../src/analysis";
import { networkOfRows } from "../../src/library/networks";
import { en } from "../../src/messages";
import { checkDecisions, priceAt, RULES, scopeKey, unmetOf } from "../../src/network";
import { answersOf, describeReasons } from "../../src/report";
import { optimize } from "../../src/solver";
import { solved, tinyNetworks } from "../support/networks";
import { seeded, sum } from "../support/problems";

const NO_RULE = { name: "none", roles: {} };

async function reasonsFor(sheets, choices) {
  const { found, plan, message } = await solved(sheets, choices);
  return message ?? describeReasons(found, plan, en);
}

describe("why demand is short", () => {
  const Lanes = "From,To,Cost,Capacity;Mill,Depot,1;Depot,York,1;Farm,Bath,1,4;Farm,Hull,1";
  const Plants = "Plant,Supply,Production cost;Mill,50,1;Farm,50,2";

  test("each group is named with the hub, route or source that holds it back", async () => {
    const sheets = { Lanes, Plants, Hubs: "Hub,Capacity;Depot,20" };
    expect(await reasonsFor({ ...sheets, Customers: "Customer,Demand;York,30;Bath,9;Hull,7" })).toEqual([
      "York needs 30 and gets 20. Used to the full: the capacity of Depot.",
      "Bath needs 9 and gets 4. Used to the full: the route Farm → Bath.",
    ]);
    expect(await reasonsFor({ ...sheets, Customers: "Customer,Demand;York,3;Bath,3;Hull,57" })).toEqual([
      "Bath and Hull need 60 and get 50. Used to the full: the supply of Farm.",
    ]);
  });

  test("a customer on no route is unmet demand, and does not block the plan", async () => {
    const sheets = {
      Lanes,
      Plants: "Plant,Supply;Mill,50;Farm,50",
      Customers: "Customer,Demand;York,3;Bath,3;Hull,3;Ely,2",
    };
    expect(await solved(sheets)).toMatchObject({ status: "optimal", total: 12, short: [{ amount: 2 }] });
    expect(await reasonsFor(sheets)).toEqual([
      "Ely needs 2 and gets 0. No open route leads there from a place that has supply.",
    ]);
  });

  test("a capacity that products share, and a closed place, are spoken of", async () => {
    const Plants = "Plant,Supply,Status;Mill,500,Open;Farm,500,Closed";
    const Customers = "Customer,Product,Demand;York,Tea,50;York,Jam,80";
    const Lanes = "From,To,Product,Cost;Mill,York,Tea,2;Mill,York,Jam,1;Farm,York,,1";
    expect(await reasonsFor({ Lanes, Plants, Customers, Limits: "From,To,Capacity;Mill,York,100" })).toEqual([
      "York needs 50 (Tea) and gets 20. Used to the full: the route Mill → York. The products share that capacity. Farm is closed.",
    ]);
  });

  test("a rule is named where no limit is to blame", async () => {
    const sheets = { Lanes: "From,To,Cost;Mill,York,1;Farm,York,1", Plants, Customers: "Customer,Demand;York,70" };
    expect(await reasonsFor(sheets, { singleSource: true })).toEqual([
      "York needs 70 and gets 50. The supplies and routes allow more, but not with one source for each destination.",
    ]);
  });

  test("the groups account for all that is unmet, and lifting what they name delivers more", async () => {
    let lifted = 0;
    const property = fc.asyncProperty(tinyNetworks(NO_RULE), async (rows) => {
      const problem = { ...rows, places: rows.places.map((row) => ({ ...row, shortageCost: undefined })) };
      const { network, names } = networkOfRows(problem);
      const { result } = networkAnswer({ problem: network }, await optimize(network));
      fc.pre(result.short?.length > 0);
      expect(sum(result.bottlenecks.map(({ unmet }) => unmet))).toBeCloseTo(unmetOf(result), 6);
      const [first] = result.bottlenecks;
      // A full route or hub may have nothing behind it, so only supplies are sure to help.
      if (first.rules || first.sources.length === 0) return;
      const changes = first.sources.map((place) => ({
        action: "supply",
        place: names.places[place],
        how: "add",
        value: 9,
      }));
      const { scenarios } = await whatIf({ problem: network, names }, { scenarios: [{ name: "", changes }] });
      expect(scenarios[0].unmet).toBeLessThan(unmetOf(result));
      lifted++;
    });
    await fc.assert(property, seeded(80));
    expect(lifted).toBeGreaterThan(10);
  });
});

/** The same network, with one figure of one place or route in one product and period. */
function withFigure(network, side, name, of, { product, period }, value) {
  const fact = new Map(network[side][name]);
  const key = scopeKey(product, period);
  const values = fact.get(key)?.values.slice() ?? new Float64Array(network.count[side]).fill(NaN);
  return {
    ...network,
    [side]: { ...network[side], [name]: fact.set(key, { product, period, values: values.fill(value, of, of + 1) }) },
  };
}

test("ranges, worths and ties of a network that is a flow are borne out by solving again", async () => {
  const seen = { ranges: 0, worths: 0, ties: 0 };
  const property = fc.asyncProperty(tinyNetworks(NO_RULE), async (problem) => {
    const { network } = networkOfRows(problem);
    const plan = await optimize(network);
    fc.pre(plan.isProven && !plan.certificate);
    const held = heldFlowOf(network, plan);
    // Where products keep their shares of a full limit, solving again may trade them.
    fc.pre(held.held.length === 0);
    for (const { low, high, ...carriage } of routeRangesOf(held)) {
      if (priceAt(network, carriage) === Infinity) continue;
      const isBest = async (price) => {
        const edited = withFigure(network, "routes", "cost", carriage.route, carriage, price);
        return Math.abs((await optimize(edited)).total - checkDecisions(edited, plan, 0).total) < 1e-6;
      };
      for (const price of [Math.max(low, -30), Math.min(high, 30)]) expect(await isBest(price)).toBe(true);
      for (const price of [low - 0.5, high + 0.5].filter(Number.isFinite)) expect(await isBest(price)).toBe(false);
      seen.ranges++;
    }
    for (const { place, kind, amount, more, less, ...scope } of worthsIn(held).worths)
      for (const [slope, sign] of [
        [more, 1],
        [less, -1],
      ]) {
        // A figure for all the products is one limit with a product's own.
        if (!slope || amount + sign < 0 || (kind === "supply" && network.count.products > 1)) continue;
        const again = await optimize(
          withFigure(
            network,
            "places",
            kind,
            place,
            {
              ...scope,
              product:
                kind === "supply" && !network.places.supply.has(scopeKey(0, scope.period)) ? undefined : scope.product,
            },
            amount + sign,
          ),
        );
        expect(again.total - plan.total).toBeCloseTo(slope.change, 6);
        seen.worths++;
      }
    for (const other of tiedPlansOf(held)) {
      expect(checkDecisions(network, other, 0)).toMatchObject({ breaches: [], total: expect.closeTo(plan.total, 6) });
      seen.ties++;
    }
  });
  await fc.assert(property, seeded(70));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});

test.each(RULES.filter(({ hold }) => hold))(
  "with $name held, the plan is the flow's optimum, and its ties keep the rule",
  async (rule) => {
    const property = fc.asyncProperty(tinyNetworks(rule), async (problem) => {
      const { network } = networkOfRows(problem);
      const plan = await optimize(network);
      fc.pre(plan.status === "optimal");
      const held = heldFlowOf(network, plan);
      for (const other of [held.planOf(held.optimum), ...tiedPlansOf(held)])
        expect(checkDecisions(network, other, 1e-6)).toMatchObject({
          breaches: [],
          total: expect.closeTo(plan.total, 5),
        });
    });
    await fc.assert(property, seeded(15));
  },
);

test("the answers say which decisions they hold fixed, or why there are none", async () => {
  const Customers = "Customer,Demand;X,10;Y,10";
  const Lanes = "From,To,Cost;P,X,1;P,Y,4;Q,X,3;Q,Y,2";
  const sited = answersOf(await solved({ Lanes, Customers, Sites: "Site,Capacity,Fixed cost;P,20,5;Q,20,5" }), en);
  expect(sited.uniqueness).toBe("No other plan that keeps the open sites is as good. One that changes that may be.");
  expect(sited.ranges[1].sentence).toBe("P → Y is unused at a price of 4. It becomes worth using below 2.");
  const weighed = await solved({ Lanes: "From,To,Cost,Usage;P,X,1,2;P,Y,4,1", Customers, Plants: "Plant,Supply;P,40" });
  expect(answersOf(weighed, en)).toMatchObject({
    uniqueness: expect.stringContaining("usage"),
    ranges: [],
    tables: [],
  });
});
