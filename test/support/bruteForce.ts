// An oracle for tiny networks that shares nothing with src. It tries every whole plan.
const sum = (values) => values.reduce((a, b) => a + b, 0);
const distinct = (values) => [...new Set(values.filter((value) => value !== undefined))];
const TINY = 1e-6;

function partsOf({ places, routes, periods }) {
  const products = distinct([...places, ...routes].map((row) => row.product));
  return { products: products.length > 0 ? products : [undefined], periods: periods ?? [undefined] };
}

const near = (rows, fact, product?, period?) =>
  rows.find((row) => row[fact] !== undefined && row.product === product && (row.period ?? period) === period)?.[fact];
const any = (rows, fact, product, period) => near(rows, fact, product, period) ?? near(rows, fact, undefined, period);
const amountIn = (rows, wanted) =>
  sum(
    rows
      .filter((row) => Object.entries(wanted).every(([key, value]) => value === undefined || row[key] === value))
      .map((row) => row.amount),
  );
const laneOf = ({ routes }, { from, to }) => routes.find((row) => row.from === from && row.to === to);
const isStocked = ({ places }) => places.some((row) => row.openingStock > 0 || row.safetyStock > 0);

/** Nothing for goods that would arrive too late. */
function arrivalOf(problem, one) {
  const { periods } = problem;
  return periods && periods[periods.indexOf(one.period) + Math.ceil(laneOf(problem, one).leadTime ?? 0)];
}

/** What the routes earn or charge, and their other costs. Nothing if one of their limits is broken. */
function judgeRoutes(problem, shipments) {
  const { places, routes, bulk, measurePrices } = problem;
  const { products, periods } = partsOf(problem);
  let [gain, costs, longest] = [0, 0, 0];
  for (const lane of routes.filter((row) => laneOf(problem, row) === row)) {
    const { from, to } = lane;
    const rows = routes.filter((row) => row.from === from && row.to === to);
    const customer = places.filter(({ name }) => name === to);
    const isFar = lane.distance > near(customer, "maxDistance") || lane.time > near(customer, "maxTime");
    const isShut = isFar || places.some(({ name, status }) => name === from && status === "closed");
    if (amountIn(shipments, { from, to }) > TINY) costs += lane.fixedCost ?? 0;
    for (const period of periods) {
      const amounts = products.map((product) => amountIn(shipments, { from, to, period, product }));
      const load = sum(amounts);
      const isClosed = isShut || (period && !arrivalOf(problem, { from, to, period }));
      if (sum(amounts.map((amount, k) => amount * (bulk?.[products[k]] ?? 1))) > lane.capacity + TINY) return undefined;
      if (isClosed ? load > 0 : load < lane.minimum - TINY) return undefined;
      if (load <= TINY) continue;
      if (load < lane.minimumLoad - TINY) return undefined;
      longest = Math.max(longest, lane.time);
      const reached = rows.filter(({ fromQuantity }) => fromQuantity <= load + TINY).pop();
      const prices = products.map(
        (product) =>
          (reached?.cost ?? any(rows, "cost", product, period)) + (lane.truckCost ? 0 : (lane.partLoadCost ?? 0)),
      );
      const raised = 1 + (lane.surcharge ?? 0);
      const freight = sum(amounts.map((amount, k) => amount * prices[k] * raised));
      gain += freight;
      costs +=
        Math.max(0, (lane.minimumCharge ?? -Infinity) - freight) + load * lane.measures.CO2 * (measurePrices?.CO2 ?? 0);
      const byTrucks = (count) =>
        count * lane.truckCost +
        (load > count * lane.truckSize + TINY
          ? (load - count * lane.truckSize) * raised * (lane.partLoadCost ?? Infinity)
          : 0);
      if (lane.truckCost) costs += Math.min(...Array.from({ length: 12 }, (_, count) => byTrucks(count)));
    }
  }
  return { gain, costs, longest };
}

function keepsLimits(problem, shipments) {
  return (problem.limits ?? []).every(({ mode, within, measure, atLeast = -Infinity, atMost = Infinity, share }) => {
    const isLast = ({ to }) => problem.places.some(({ name, demand }) => name === to && demand > 0);
    const all = shipments
      .filter((one) => within === undefined || isLast(one))
      .map((one) => ({ ...laneOf(problem, one), amount: one.amount }));
    const totalOf = (some) => sum(some.map(({ amount, measures }) => amount * (measure ? measures[measure] : 1)));
    const own = totalOf(all.filter((one) => (mode ?? one.mode) === one.mode && one.distance <= (within ?? Infinity)));
    const whole = share ? totalOf(all) : 1;
    return whole === 0 || (own >= atLeast * whole - 1e-4 && own <= atMost * whole + 1e-4);
  });
}

/** The cost of opening a place, or nothing where it cannot be as the plan has it. */
function openingOf(rows, isOpen, peak) {
  const status = near(rows, "status");
  if (near(rows, "openingCost") === undefined) return 0;
  if (isOpen ? status === "closed" : status === "open" || peak > 0) return undefined;
  const fitting = rows.filter(
    ({ size, openingCost, capacity }) => openingCost !== undefined && (!size || peak <= capacity + TINY),
  );
  return !isOpen ? 0 : fitting.length > 0 ? Math.min(...fitting.map(({ openingCost }) => openingCost)) : undefined;
}

function judgePlace(problem, place, { shipments, stock, short, open, conversions = [] }) {
  const { singleSource, quickest, recipes = [], substitutes = [] } = problem;
  const { products, periods } = partsOf(problem);
  const all = problem.places.filter(({ name }) => name === place);
  const rows = all.filter(({ size }) => !size);
  const sent = shipments
    .filter(({ from }) => from === place)
    .map((one) => ({ ...one, amount: one.amount * (laneOf(problem, one).usage ?? 1), shipped: one.amount }));
  const got = shipments.filter(({ to }) => to === place).map((one) => ({ ...one, period: arrivalOf(problem, one) }));
  const [swapped, made] = [true, false].map((isSwap) =>
    conversions.filter((one) => one.place === place && (one.using !== undefined) === isSwap),
  );
  const peak = Math.max(...periods.map((period) => amountIn(sent, { period })));
  let [costs, unmet] = [openingOf(all, open.includes(place), peak), 0];
  if (costs === undefined) return undefined;
  if (singleSource && rows.some(({ demand }) => demand > 0) && distinct(got.map(({ from }) => from)).length > 1)
    return undefined;
  const isShut = near(rows, "status") === "closed" || (near(all, "openingCost") !== undefined && !open.includes(place));
  const [opening = 0, safety = 0, unitCost = 0] = ["openingStock", "safetyStock", "unitCost"].map((fact) =>
    near(rows, fact),
  );
  const makes = (product) =>
    recipes.some((recipe) => recipe.product === product) && near(rows, "unitCost", product) !== undefined;
  for (const [k, period] of periods.entries()) {
    if (amountIn(sent, { period }) > near(rows, "capacity", undefined, period) + TINY) return undefined;
    let provided = 0;
    for (const product of products) {
      const here = { place, product, period };
      const [kept, lacking, replaced, making] = [stock, short, swapped, made].map((some) => amountIn(some, here));
      const demand = any(rows, "demand", product, period) ?? 0;
      const before = k > 0 ? amountIn(stock, { ...here, period: periods[k - 1] }) : opening;
      const usedUp = sum(
        recipes.map(({ component, quantity, product: whole }) =>
          component === product ? quantity * amountIn(made, { product: whole, period }) : 0,
        ),
      );
      const standsIn = product ? amountIn(swapped, { using: product, period }) : 0;
      const own =
        amountIn(sent, { product, period }) -
        amountIn(got, { product, period }) +
        demand -
        lacking -
        replaced +
        standsIn +
        usedUp -
        making +
        kept -
        before;
      if (own < -TINY || own > (any(rows, "supply", product, period) ?? 0) + TINY || lacking + replaced > demand + TINY)
        return undefined;
      const mayKeep =
        (near(rows, "holdingCost") !== undefined || opening + safety > 0) &&
        (k < periods.length - 1 || isStocked(problem));
      if (kept > 0 && !mayKeep) return undefined;
      if (!isShut && kept < safety - TINY) return undefined;
      if (
        making >
        (makes(product) && near(rows, "status") !== "closed" ? (near(rows, "capacity", product) ?? Infinity) : 0) + TINY
      )
        return undefined;
      provided += own;
      const shipped = sum(sent.map((one) => (one.product === product && one.period === period ? one.shipped : 0)));
      costs +=
        kept * (near(rows, "holdingCost") ?? 0) +
        lacking * (near(rows, "shortageCost") ?? 0) +
        replaced * (substitutes[0]?.cost ?? 0);
      costs += unitCost * (opening > 0 ? own : shipped) + (making && making * near(rows, "unitCost", product));
      if (quickest || near(rows, "shortageCost") === undefined) unmet += lacking;
    }
    if (provided > near(rows, "supply", undefined, period) + TINY) return undefined;
  }
  return { costs, unmet };
}

/** Reads rows as docs/reference/networks.md and rules.md say. Gives [unmet, longest, total], or nothing if a limit is broken. */
export function judge(problem, plan, routes = judgeRoutes(problem, plan.shipments)) {
  if (!routes || !keepsLimits(problem, plan.shipments) || plan.open.length !== (problem.open ?? plan.open.length))
    return undefined;
  let [{ costs }, unmet] = [routes, 0];
  for (const place of distinct(problem.places.map(({ name }) => name))) {
    const own = judgePlace(problem, place, plan);
    if (!own) return undefined;
    [costs, unmet] = [costs + own.costs, unmet + own.unmet];
  }
  return [
    unmet,
    problem.quickest ? routes.longest : 0,
    problem.sense === "max" ? routes.gain - costs : routes.gain + costs,
  ];
}

function* choices(slots) {
  if (slots.length === 0) return yield [];
  const [{ most, ...slot }, ...rest] = slots;
  for (const others of choices(rest))
    for (let amount = 0; amount <= most; amount++) yield amount ? [{ ...slot, amount }, ...others] : others;
}

export function isBetter({ sense }, [unmet, longest, total], other) {
  const gaps = [unmet - other[0], longest - other[1], (sense === "max" ? -1 : 1) * (total - other[2])];
  return (gaps.find((gap) => Math.abs(gap) > 1e-5) ?? 0) < 0;
}

/** The best whole plan's [unmet, longest, total]. No route need carry more than `most`, and only places that receive nothing keep stock. */
export function bruteForce(problem, most) {
  const { places, routes } = problem;
  const { products, periods } = partsOf(problem);
  const scoped = (rows) =>
    rows.flatMap((row) => products.flatMap((product) => periods.map((period) => ({ ...row, product, period }))));
  const lanes = scoped(
    routes.filter((row) => laneOf(problem, row) === row).map(({ from, to }) => ({ from, to, most })),
  );
  const named = (fact) => distinct(places.filter((row) => row[fact] !== undefined).map(({ name }) => name));
  const stocked = distinct([...named("openingStock"), ...named("safetyStock")]);
  const stores = scoped(
    distinct([...named("holdingCost"), ...stocked]).map((place) => ({
      place,
      most: most + Number(stocked.includes(place)),
    })),
  ).filter(({ place, period }) => period !== periods.at(-1) || stocked.includes(place));
  const needs = scoped(named("demand").map((place) => ({ place })));
  const openings = [...choices(named("openingCost").map((place) => ({ place, most: 1 })))].map((some) =>
    some.map(({ place }) => place),
  );
  const [swap, recipe] = [problem.substitutes?.[0], problem.recipes?.[0]];
  const stocks = distinct(stores.map(({ place }) => place)).map((place) => ({
    place,
    own: [...choices(stores.filter((one) => one.place === place))],
  }));
  let best;
  for (const shipments of choices(lanes)) {
    const arrivals = shipments.map((one) => ({ ...one, period: arrivalOf(problem, one) }));
    const gaps = needs.map(({ place, product, period }) => ({
      ...{ place, product, period },
      amount:
        near(
          places.filter(({ name }) => name === place),
          "demand",
          product,
          period,
        ) - amountIn(arrivals, { to: place, product, period }),
    }));
    // What arrives beyond its own demand stands in for the other product, and a hub makes what it sends and does not get.
    const swaps = gaps.flatMap((gap) =>
      gap.product === swap?.accepted && swap && gap.amount < 0
        ? { ...gap, product: swap.ordered, using: gap.product, amount: -gap.amount }
        : [],
    );
    const short = gaps.map((gap) => ({
      ...gap,
      amount:
        gap.amount -
        amountIn(swaps, { ...gap, amount: undefined }) +
        (swap ? amountIn(swaps, { place: gap.place, period: gap.period, using: gap.product }) : 0),
    }));
    const routes = short.every(({ amount }) => amount >= 0) && judgeRoutes(problem, shipments);
    if (!routes) continue;
    const amount =
      recipe &&
      amountIn(shipments, { from: "H", product: recipe.product }) -
        amountIn(shipments, { to: "H", product: recipe.product });
    const conversions = [...swaps, ...(amount > 0 ? [{ place: "H", product: recipe.product, amount }] : [])];
    // Each place's stock is its own affair, so each takes its cheapest.
    for (const open of openings) {
      const stock = stocks.flatMap(({ place, own }) => {
        const costs = own.map(
          (some) => judgePlace(problem, place, { shipments, stock: some, short, open, conversions })?.costs ?? Infinity,
        );
        return own[costs.indexOf(Math.min(...costs))];
      });
      const verdict = judge(problem, { shipments, stock, short, open, conversions }, routes);
      if (verdict && (!best || isBetter(problem, verdict, best))) best = verdict;
    }
  }
  return best;
}
