// A planner's large network, from four CSV files to the printed plan, each run in a process of its own.
import { asCsv, type Rows, runSolve, secondsAndMegabytes, type Sheets, withFiles } from "./command";
import { randomFrom } from "./random";
import { printTable, SEEDS } from "./timing";

const PRODUCTS = ["Flour", "Bran", "Oats", "Rye", "Malt"];

/** 20 plants, 50 warehouses and 2,000 customers on 100,000 lanes. `room` is the warehouses' capacity over the demand. */
function sheetsOf(seed: number, room: number): Sheets {
  const random = randomFrom(seed);
  const placed = (kind: string, count: number): { name: string; x: number; y: number }[] =>
    Array.from({ length: count }, (_, index) => ({
      name: `${kind} ${index + 1}`,
      x: random.whole(1000),
      y: random.whole(1000),
    }));
  const [plants, hubs, customers] = [placed("Plant", 20), placed("Warehouse", 50), placed("Customer", 2000)];
  const lanes = (tails: typeof plants, heads: typeof plants): Rows =>
    tails.flatMap((from) =>
      heads.map((to) => [from.name, to.name, (1 + Math.hypot(from.x - to.x, from.y - to.y) / 50).toFixed(2)]),
    );
  const orders = customers.flatMap(({ name }) =>
    PRODUCTS.map((product) => [name, product, 4 + random.whole(46)] as const),
  );
  const demand = orders.reduce((sum, [, , amount]) => sum + amount, 0);
  const share = (count: number, least: number): number => Math.round((demand / count) * (least + 0.4 * random.real()));
  const weights = hubs.map(() => 0.8 + 0.4 * random.real());
  const unit = (room * demand) / weights.reduce((a, b) => a + b);
  return {
    lanes: [
      ["From", "To", "Cost"],
      ...lanes(plants, hubs),
      ...lanes(hubs, customers)
        .filter((_, lane) => lane % 101 > 0)
        .slice(0, 99_000),
    ],
    supply: [
      ["Plant", "Product", "Supply"],
      ...plants.flatMap(({ name }) => PRODUCTS.map((product) => [name, product, share(100, 1.1)])),
    ],
    hubs: [
      ["Warehouse", "Capacity", "Handling cost"],
      ...hubs.map(({ name }, k) => [
        name,
        room < Infinity ? Math.round(unit * weights[k]) : "",
        1 + random.whole(20) / 10,
      ]),
    ],
    demand: [["Customer", "Product", "Demand"], ...orders.map((order) => [...order])],
  };
}

export function network(): void {
  const rows = [Infinity, 1.3, 1.03, 0.95].map((room) => {
    const runs = SEEDS.map((seed) => withFiles(asCsv(sheetsOf(seed, room)), (paths) => runSolve(paths)));
    const claims = new Set(runs.map(({ output }) => /^Total cost.*\((.*)\)/m.exec(output)?.[1]));
    return [
      room < Infinity ? `${room} times the demand` : "No limit",
      ...secondsAndMegabytes(runs),
      [...claims].join(", "),
    ];
  });
  printTable("A network of 100,000 lanes and 5 products", ["Warehouse capacity", "Seconds", "Peak MB", "Claim"], rows);
}
