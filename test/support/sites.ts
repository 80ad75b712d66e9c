import { randomFrom } from "../../bench/random";

/** A network with sites to choose among. Each further feature is on in some of them. */
export function siteNetworkFrom(seed, sites, customers) {
  const { real, whole } = randomFrom(seed);
  const oneIn = (count) => whole(count) === 1;
  const sometimes = (count, draw) => (oneIn(count) ? () => (oneIn(3) ? undefined : draw()) : () => undefined);
  const named = (letter, length) => Array.from({ length }, (_, k) => ({ name: letter + k, x: real(), y: real() }));
  const products = oneIn(4) ? ["Tea", "Jam"] : [undefined];
  const periods = oneIn(5) ? ["May", "June"] : [undefined];
  const [plants, depots, shops] = [named("P", oneIn(3) ? 2 : 0), named("S", sites), named("C", customers)];
  const sense = oneIn(5) ? "max" : "min";
  const unit = oneIn(4) ? 0.1 : 1;
  const asked = 10 * customers * products.length;
  const room = [0.9, 1.5, 2, 3, 5, 100][whole(6) - 1];
  const amount = (mean) => Number((unit * Math.ceil(mean * (0.4 + 1.2 * real()))).toFixed(1));
  const shortageCost = sometimes(4, () => 20 + whole(60));
  const unitCost = sometimes(3, () => whole(12) - 2);
  const holdingCost = sometimes(2, () => whole(3));
  const status = sometimes(3, () => (oneIn(3) ? (oneIn(2) ? "open" : "closed") : undefined));
  const capacity = sometimes(5, () => amount(12));
  const minimum = sometimes(8, () => (oneIn(customers) ? unit : undefined));
  const fixedCost = sometimes(10, () => whole(30));
  const plantCost = sometimes(3, () => amount(5 * asked));
  const [isSparse, isByProduct] = [oneIn(3), oneIn(2)];
  const limit = plants.length > 0 ? "capacity" : "supply";
  const places = [
    ...plants.map(({ name }) => ({ name, supply: amount(asked), openingCost: plantCost() })),
    ...depots.flatMap(({ name }) => [
      {
        name,
        openingCost: amount((15 * asked) / sites),
        unitCost: unitCost(),
        holdingCost: holdingCost(),
        status: status(),
      },
      ...(isByProduct ? products : [undefined]).map((product, _, { length }) => ({
        ...{ name, product },
        [limit]: amount((room * asked) / sites / length),
      })),
    ]),
    ...shops.flatMap(({ name }) => [
      { name, shortageCost: shortageCost() },
      ...products.flatMap((product) => periods.map((period) => ({ name, product, period, demand: amount(10) }))),
    ]),
  ];
  const lanes = (tails, heads) =>
    tails.flatMap((from) =>
      heads.map((to) => {
        const cost = Math.round(5000 * Math.hypot(from.x - to.x, from.y - to.y));
        return { from: from.name, to: to.name, cost: (sense === "max" ? 4000 - cost : cost) / 100 };
      }),
    );
  const deliveries = lanes(depots, shops)
    .filter(() => !isSparse || !oneIn(3))
    .map((lane) => ({ ...lane, capacity: capacity(), minimum: minimum(), fixedCost: fixedCost() }));
  const open = oneIn(4) ? Math.ceil(sites / 2) : undefined;
  return { places, routes: [...lanes(plants, depots), ...deliveries], sense, open, singleSource: oneIn(4) };
}

/** The same network. A usage, though it is 1, makes it no flow, so HiGHS solves it unaided. */
export function forHighsAlone(network) {
  return { ...network, routes: network.routes.map((route) => ({ ...route, usage: 1 })) };
}
