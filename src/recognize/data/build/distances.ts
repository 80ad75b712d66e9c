// Distances from where the places are, and prices from the distances, for the routes that have none.
import { kilometres } from "../../../geography";
import { figureKey, isPositive, NETWORK_LIMITS, subjectOf } from "../../../network";
import { notice } from "../../../notices";
import { ratioOf } from "../../headerUnits";
import { type Fit, Refusal } from "../../reading";
import { type Draft, havingIn } from "./draft";
import { unitsOf } from "./measures";

const FEWEST_TO_FIT = 3;
/** In kilometres. On a shorter lane, where in its town each end lies matters more than the roads do. */
const SHORTEST_TO_COMPARE = 20;

/** How long a route is taken to be for each kilometre of straight line, in the unit of the routes' distances. */
function stretchOf(draft: Draft): number {
  const { measures, routes, points, choices, warnings } = draft;
  const { figures, line } = measures.of("distance", "km");
  const inUnit = ratioOf("km", line && unitsOf(line).length);
  if (choices.roadFactor) return choices.roadFactor * inUnit;
  const ratios = [...figures].flatMap(([key, distance]) => {
    const { from, to } = routes[subjectOf(key).of];
    const straight = kilometres(points.of(from), points.of(to));
    return straight >= SHORTEST_TO_COMPARE ? distance / inUnit / straight : [];
  });
  const factor = Number(ratios.sort((a, b) => a - b)[ratios.length >> 1]?.toFixed(2));
  warnings.push(factor ? notice("roadFactor", [], { factor, lanes: ratios.length }) : notice("straightLines", [], {}));
  return (factor || 1) * inUnit;
}

/** Gives the routes that have no distance one from the points of their ends. */
export function fillDistances(draft: Draft): void {
  const { routes, points, measures, ledger, sources, choices } = draft;
  const { figures, line } = measures.of("distance", "km");
  const measured = havingIn(figures);
  if (measured.size === routes.length && !choices.newSites) return;
  const asking = choices.newSites ? havingIn(ledger.figures.places.demand, isPositive) : [];
  points.require(new Set([...routes.flatMap(({ from, to }) => [from, to]), ...asking]));
  const stretch = (draft.stretch = stretchOf(draft));
  const forRate = (line && sources.factors.get(line)) ?? 1;
  const priced = draft.pricesBy("distance") ? ledger.of("routes", "distance") : undefined;
  routes.forEach(({ from, to }, route) => {
    if (measured.has(route)) return;
    const distance = Math.round(1e6 * stretch * kilometres(points.of(from), points.of(to))) / 1e6;
    figures.set(figureKey(route), distance);
    priced?.set(figureKey(route), distance * forRate);
  });
}

/** Joins every source to every customer. A source is a place that serves one already, or that has goods and no route. */
export function addUnusedLanes(draft: Draft): void {
  const { routes, ledger, places } = draft;
  const { demand, supply, capacity, openingCost } = ledger.figures.places;
  const customers = havingIn(demand, isPositive);
  const used = new Set(routes.flatMap(({ from, to }) => [from, to]));
  const sources = new Set([
    ...routes.flatMap(({ from, to }) => (customers.has(to) ? from : [])),
    ...[supply, capacity, openingCost].flatMap((figures) => [...havingIn(figures)].filter((place) => !used.has(place))),
  ]);
  const size = sources.size * customers.size;
  if (size > NETWORK_LIMITS.size)
    throw new Refusal(notice("networkTooLarge", [], { size, limit: NETWORK_LIMITS.size }));
  const joined = new Set(routes.map(({ from, to }) => figureKey(from, to)));
  for (const from of sources)
    for (const to of customers)
      if (from !== to && !joined.has(figureKey(from, to))) draft.addRoute({ from, to }, places.cells[from]);
}

/** The straight line through the lanes' distances and prices, by least squares. It never starts below 0. */
export function fitPrices({ ledger, measures }: Draft): Fit {
  const { figures } = measures.of("distance", "km");
  const distances = new Map([...figures].map(([key, distance]) => [subjectOf(key).of, distance]));
  const pairs = [...ledger.of("routes", "cost")].flatMap(([key, price]) => {
    const distance = distances.get(subjectOf(key).of);
    return distance !== undefined && price < Infinity ? { x: distance, y: price } : [];
  });
  const mean = (of: (x: number, y: number) => number): number =>
    pairs.reduce((sum, { x, y }) => sum + of(x, y), 0) / pairs.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const slope = mean((x, y) => (x - meanX) * (y - meanY)) / mean((x) => (x - meanX) ** 2);
  const line = meanY < slope * meanX ? [0, mean((x, y) => x * y) / mean((x) => x * x)] : [meanY - slope * meanX, slope];
  const [base, rate] = line.map((figure) => Number(figure.toPrecision(6)));
  if (pairs.length < FEWEST_TO_FIT || !(rate > 0 && rate < Infinity))
    throw new Refusal(notice("noFit", [], { least: FEWEST_TO_FIT }));
  const explained = 1 - mean((x, y) => (y - base - rate * x) ** 2) / mean((_, y) => (y - meanY) ** 2);
  return { base, rate, lanes: pairs.length, explained: Math.max(0, explained), routes: [] };
}

/** Prices the routes that have a distance and nothing else. */
export function estimatePrices(draft: Draft, fit: Fit): void {
  const { ledger, measures, closed } = draft;
  const { cost, truckCost, partLoadCost } = ledger.figures.routes;
  const settled = [cost, truckCost, partLoadCost].flatMap((figures) => [...havingIn(figures)]);
  const priced = new Set([...settled, ...[...closed].map((key) => subjectOf(key).of)]);
  for (const [key, distance] of measures.of("distance", "km").figures) {
    if (priced.has(subjectOf(key).of)) continue;
    ledger.set("routes", "cost", key, Number((fit.base + fit.rate * distance).toFixed(6)));
    fit.routes.push(subjectOf(key).of);
  }
}
