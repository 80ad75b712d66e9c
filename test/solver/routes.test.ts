import fc from "fast-check";
import { overTime, routeList } from "../../bench/lists";
import { randomFrom } from "../../bench/random";
import { type RouteProblem, solve, solveRoutes } from "../../src";
import { optimumOf } from "../support/highs";
import { networks } from "../support/lists";
import { problems, seeded } from "../support/problems";

const RUNS = { seed: 2017, numRuns: 150 };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** What each place may send on balance, worked out apart from the solver. */
function boundsOf({ places }: RouteProblem) {
  const surplus = sum(places.map(({ supply = 0, demand = 0 }) => supply - demand));
  return places.map(({ supply = 0, demand = 0, least, most }) =>
    least !== undefined || most !== undefined
      ? [least ?? -Infinity, most ?? Infinity]
      : [(surplus > 1e-9 ? 0 : supply) - demand, supply - (surplus < -1e-9 ? 0 : demand)],
  );
}

/** `ceiling` stands in for "no capacity", which tells an unbounded problem from an infeasible one. */
function highsOptimum(problem: RouteProblem, ceiling = Infinity) {
  const variables = problem.routes.map(({ cost, minimum, capacity }) => ({
    cost: cost ?? 0,
    low: minimum ?? 0,
    high: cost === null ? 0 : (capacity ?? ceiling),
  }));
  const rows = boundsOf(problem).flatMap(([least, most], place) => {
    const terms = problem.routes.flatMap(({ from, to }, x) =>
      from === to ? [] : from === place ? [[1, x]] : to === place ? [[-1, x]] : [],
    );
    return [
      [terms, ">=", least],
      [terms, "<=", most],
    ].filter(([, , bound]) => Number.isFinite(bound));
  });
  return optimumOf({ sense: problem.sense, variables, rows });
}

describe.each([
  ["whole numbers", 1],
  ["decimals", 10],
  ["sevenths", 7],
])("with %s", (_, divisor) => {
  test("any network has the outcome that HiGHS finds, and a plan within its limits", () => {
    const outcomes = new Set();
    let loopsUsed = 0;
    fc.assert(
      fc.property(networks(divisor), (problem) => {
        const [solution, expected] = [solveRoutes(problem), highsOptimum(problem)];
        outcomes.add(solution.status);
        expect(solution.status).toBe(
          expected !== null ? "optimal" : highsOptimum(problem, 1e4) === null ? "infeasible" : "unbounded",
        );
        if (solution.status === "infeasible")
          expect(solution.bottleneck.need).toBeGreaterThan(solution.bottleneck.available);
        if (solution.status !== "optimal") return;

        const { total, shipments, criteria, potentials } = solution;
        loopsUsed += shipments.filter(({ from, to }) => from === to).length;
        expect(total).toBeCloseTo(expected, 6);
        expect(sum(shipments.map(({ route, amount }) => amount * problem.routes[route].cost!))).toBeCloseTo(total, 9);
        boundsOf(problem).forEach(([least, most], place) => {
          const net = sum(
            shipments.map(({ from, to, amount }) => (from === place ? amount : 0) - (to === place ? amount : 0)),
          );
          expect(Math.max(least - net, net - most)).toBeLessThan(1e-9);
        });
        problem.routes.forEach(({ from, to, cost, minimum, capacity }, k) => {
          const amount = shipments.find(({ route }) => route === k)?.amount ?? 0;
          expect(Math.max((minimum ?? 0) - amount, amount - (capacity ?? Infinity))).toBeLessThan(1e-9);
          if (cost === null) return expect([criteria[k], amount]).toEqual([null, 0]);
          expect(criteria[k]).toBeCloseTo(cost + potentials[from] - potentials[to], 9);
          const gain = problem.sense === "max" ? criteria[k]! : -criteria[k]!;
          if (gain !== 0) expect(amount).toBeCloseTo(gain > 0 ? capacity! : (minimum ?? 0), 9);
        });
      }),
      RUNS,
    );
    expect(outcomes.size).toBe(3);
    expect(loopsUsed).toBeGreaterThan(0);
  });
});

test("a table written as a list has the same total", () => {
  const amounts = fc.array(fc.nat(20), { minLength: 1, maxLength: 4 });
  const prices = fc.array(fc.option(fc.integer({ min: -5, max: 30 })), { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(amounts, amounts, prices, fc.constantFrom("min", "max"), (supply, demand, all, sense) => {
      const costs = supply.map((_, i) => demand.map((_, j) => all[4 * i + j]));
      const listed = solveRoutes({
        places: [...supply.map((supply) => ({ supply })), ...demand.map((demand) => ({ demand }))],
        routes: costs.flatMap((row, from) => row.map((cost, j) => ({ from, to: supply.length + j, cost }))),
        sense,
        fixedCost: 2.5,
      });
      const table = solve({ supply, demand, costs, sense, fixedCost: 2.5 });
      expect(listed).toMatchObject(table.status === "optimal" ? { total: table.total } : { status: "infeasible" });
    }),
    RUNS,
  );
});

test("so it has with capacities and minimums, in whatever order the routes are listed", () => {
  const check = (problem, backwards: boolean) => {
    const { supply, demand, costs, capacities, minimums, sense } = problem;
    const routes = costs.flatMap((row, i) =>
      row.map((cost, j) => ({
        from: i,
        to: supply.length + j,
        cost,
        capacity: capacities?.[i][j],
        minimum: minimums?.[i][j],
      })),
    );
    const places = [...supply.map((supply) => ({ supply })), ...demand.map((demand) => ({ demand }))];
    const [table, listed] = [
      solve(problem),
      solveRoutes({ places, routes: backwards ? routes.reverse() : routes, sense }),
    ];
    expect([listed.status, listed.total]).toEqual([table.status, table.total]);
  };
  fc.assert(fc.property(problems(), fc.boolean(), check), seeded(300));
});

test("a circle that pays is unbounded until one of its routes has a capacity", () => {
  const circle = (capacity?: number) =>
    solveRoutes({
      places: [{}, {}],
      routes: [
        { from: 0, to: 1, cost: -3, capacity },
        { from: 1, to: 0, cost: 1 },
      ],
    });
  expect(circle()).toEqual({ status: "unbounded" });
  expect(circle(4)).toMatchObject({ total: -8 });
});

describe("a route from a place to itself", () => {
  const withLoop = (cost: number, capacity?: number) =>
    solveRoutes({
      places: [{ supply: 5 }, { demand: 5 }],
      routes: [
        { from: 0, to: 1, cost: 2 },
        { from: 0, to: 0, cost, capacity },
      ],
    });
  const direct = { route: 0, from: 0, to: 1, amount: 5 };

  test("is unused when it costs something", () => {
    expect(withLoop(3)).toMatchObject({ total: 10, shipments: [direct], criteria: [0, 3] });
  });

  test("is full when it pays and has a capacity", () => {
    const loop = { route: 1, from: 0, to: 0, amount: 7 };
    expect(withLoop(-3, 7)).toMatchObject({ total: -11, shipments: [direct, loop], kept: [], short: [] });
  });

  test("is unbounded when it pays and has none", () => expect(withLoop(-3)).toEqual({ status: "unbounded" }));
});

test("a route to a place that is not there is refused by its index", () => {
  expect(() => solveRoutes({ places: [{}], routes: [{ from: 0, to: 1, cost: 1 }] })).toThrow("routes[0]");
});

// These are long enough to start from a blurred plan.
describe.each([
  ["a list", (random) => routeList([100, 0, 400], 4000, random)],
  ["a list with hubs", (random) => routeList([50, 50, 400], 4000, random)],
  ["a network over time", (random) => overTime(40, 12, random)],
])("%s has the optimum of HiGHS", (_, make) => {
  test.each([
    ["as it is", (route) => route],
    ["with capacities", (route, { whole }) => ({ ...route, capacity: route.cost === 2000 ? null : 60 + whole(200) })],
    ["with gains on some routes", (route, { whole }) => ({ ...route, cost: route.cost - whole(90), capacity: 900 })],
    ["with prohibitive prices", (route, { whole }) => (whole(20) === 1 ? { ...route, cost: 1e9 } : route)],
    ["with minimums", (route, { whole }) => ({ ...route, minimum: Number(whole(900) === 1 && route.from < 50) })],
  ])("%s", (__, vary) => {
    const random = randomFrom(3);
    const { places, routes } = make(random);
    const problem = {
      places: places.map((place) => (place.supply ? { supply: place.supply + 20 } : place)),
      routes: routes.map((route) => vary(route, random)),
    };
    expect(solveRoutes(problem).total / highsOptimum(problem)).toBeCloseTo(1, 9);
  });
});
