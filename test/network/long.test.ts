// Networks that are long enough for the searches to cut corners.
import { randomFrom } from "../../bench/random";
import { networkOf, siteProblemOf } from "../../bench/siteProblems";
import { optimizeNetwork } from "../../src";
import { optimumOf } from "../support/highs";
import { sum } from "../support/problems";

const PRODUCTS = ["Flour", "Bran", "Oats"];

/** `room` is what the warehouses can send, over the demand. */
function sharing(seed: number, room: number, shortageCost?: number) {
  const { whole } = randomFrom(seed);
  const placed = (kind, length) => Array.from({ length }, (_, k) => ({ name: kind + k, x: whole(99), y: whole(99) }));
  const [plants, hubs, shops] = [placed("Plant", 3), placed("Hub", 10), placed("Shop", 110)];
  const each = (some, facts) => some.flatMap(({ name }) => PRODUCTS.map((product) => ({ name, product, ...facts() })));
  const orders = each(shops, () => ({ demand: whole(40), shortageCost }));
  const total = sum(orders.map(({ demand }) => demand));
  const lanes = (tails, heads) =>
    tails.flatMap((a) => heads.map((b) => ({ from: a.name, to: b.name, cost: Math.hypot(a.x - b.x, a.y - b.y) })));
  return {
    places: [
      ...each(plants, () => ({ supply: Math.round(total / 7) })),
      ...hubs.map(({ name }) => ({ name, capacity: Math.round((room * total) / hubs.length) })),
      ...orders,
    ],
    routes: [...lanes(plants, hubs), ...lanes(hubs, shops)],
  };
}

/** As one linear programme, in which demand goes unmet at this price. */
function optimumAt({ places, routes }, penalty: number) {
  const variables = routes.flatMap((route) =>
    PRODUCTS.map((product) => ({ ...route, product, low: 0, high: Infinity })),
  );
  const terms = (weightOf) => variables.flatMap((one, x) => (weightOf(one) ? [[weightOf(one), x]] : []));
  const rows = places.flatMap(({ name, product, supply, demand, capacity }) => {
    const net = (own) => terms((one) => one.product === own && Number(one.from === name) - Number(one.to === name));
    if (supply) return [[net(product), "<=", supply]];
    if (capacity)
      return [
        [terms(({ from }) => Number(from === name)), "<=", capacity],
        ...PRODUCTS.map((own) => [net(own), "=", 0]),
      ];
    const short = variables.push({ cost: penalty, low: 0, high: Infinity }) - 1;
    return [[[...net(product), [-1, short]], "=", -demand]];
  });
  return optimumOf({ variables, rows });
}

test.each([
  [1.5, undefined],
  [1.02, undefined],
  [0.9, undefined],
  [0.9, 150],
])(
  "products that share warehouses of %s times the demand, at a shortage cost of %s, get the optimum",
  async (room, shortageCost) => {
    const network = sharing(5, room, shortageCost);
    const { status, total, short } = await optimizeNetwork(network);
    const penalty = shortageCost ?? 10_000;
    const unpriced = shortageCost ? 0 : sum(short.map(({ amount }) => amount));
    expect(status).toBe("optimal");
    expect((total + penalty * unpriced) / optimumAt(network, penalty)).toBeCloseTo(1, 7);
  },
);

describe("a search with one source for each customer that has gone on for six seconds", () => {
  const network = networkOf(siteProblemOf({ sites: 20, customers: 300, room: 1.5, singleSource: true }, 1));
  const solved = async (options) => {
    let now = Date.now();
    const later = now + 6000;
    const clock = jest.spyOn(Date, "now").mockImplementation(() => now);
    return optimizeNetwork(network, { ...options, onPlan: () => (now = later) }).finally(() => clock.mockRestore());
  };

  test("ends within 0.05% and says so, unless it is given a time limit", async () => {
    const [early, full] = [await solved({}), await solved({ timeLimit: 600 })];
    expect([early.status, full.status]).toEqual(["feasible", "optimal"]);
    expect(early.bound).toBeLessThanOrEqual(full.total);
    expect(early.total / early.bound).toBeLessThanOrEqual(1.0005);
  });
});
