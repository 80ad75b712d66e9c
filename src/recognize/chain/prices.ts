// Gives each route its price: its own, or one from its distance, its coordinates, its trucks or its time.
import { notice } from "../../notices";
import { figureAt, figureKey, productOf, subjectOf } from "../../problem";
import { at } from "../../workbook";
import { Refusal } from "../reading";
import { type Draft, subjectsOf } from "./draft";

const EARTH_RADIUS_KM = 6371.0088;

/** In radians. */
function pointOf({ ledger, places }: Draft, place: number): [latitude: number, longitude: number] {
  const [latitude = NaN, longitude = NaN] = (["latitude", "longitude"] as const).map((role) =>
    ledger.figures.places[role]?.get(figureKey(place)),
  );
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)
    return [(latitude * Math.PI) / 180, (longitude * Math.PI) / 180];
  throw new Refusal(notice("badCoordinates", at(places.cells[place]), { name: places.names[place] }));
}

/** Along the great circle, to a millimetre. */
function kilometres([fromNorth, fromEast]: number[], [toNorth, toEast]: number[]): number {
  const haversine =
    Math.sin((toNorth - fromNorth) / 2) ** 2 +
    Math.cos(fromNorth) * Math.cos(toNorth) * Math.sin((toEast - fromEast) / 2) ** 2;
  return Number((2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)))).toFixed(6));
}

/** Enters the figures that are for every route, and gives the rate among them. */
function enterSettings({ sources, ledger, routes }: Draft): number | undefined {
  let rate: number | undefined;
  for (const { role, line } of sources.settings) {
    const value = ledger.read(role, line, 0);
    const figures = ledger.of("routes", role);
    if (role === "rate") rate ??= value;
    else
      for (const route of routes.keys())
        if (value !== undefined && !figures.has(figureKey(route))) figures.set(figureKey(route), value);
  }
  return rate;
}

function measureStraightLines(draft: Draft): void {
  const distances = draft.ledger.of("routes", "distance");
  draft.routes.forEach(({ from, to }, route) =>
    distances.set(figureKey(route), kilometres(pointOf(draft, from), pointOf(draft, to))),
  );
  draft.warnings.push(notice("straightLines", [], {}));
}

/** A route's own rate comes before the one for all. Says whether that one priced any route. */
function priceByDistance({ ledger, cells }: Draft, forAll: number | undefined): boolean {
  const { distance, rate } = ledger.figures.routes;
  if (!distance && !rate) return false;
  const cost = ledger.of("routes", "cost");
  const priced = subjectsOf(cost);
  let isUsed = false;
  for (const key of new Set([...(distance?.keys() ?? []), ...(rate?.keys() ?? [])])) {
    const { of, product = -1, period = -1 } = subjectOf(key);
    const length = figureAt(distance, of, product, period);
    const own = figureAt(rate, of, product, period);
    const factor = own ?? forAll;
    if (length === undefined || factor === undefined) continue;
    const price = productOf(length, factor);
    isUsed ||= own === undefined && !priced.has(of);
    if (!priced.has(of)) cost.set(key, price);
    else if (own !== undefined && Math.abs((cost.get(key) ?? price) - price) > 0.01)
      throw new Refusal(notice("twoPrices", at(cells[of]), {}));
  }
  return isUsed;
}

/** A route that is paid by the truck needs no price for each unit. With no other figures, times are the prices. */
function priceTheRest(draft: Draft): void {
  const { ledger, closed } = draft;
  const { truckCost, fixedCost, time } = ledger.figures.routes;
  const cost = ledger.of("routes", "cost");
  if (cost.size === 0 && !truckCost?.size) for (const [key, value] of time ?? []) cost.set(key, value);
  const charged = subjectsOf(cost.size === 0 && !truckCost?.size ? fixedCost : truckCost);
  const priced = subjectsOf(cost);
  const shut = new Set([...closed].map((key) => subjectOf(key).of));
  draft.routes.forEach((ends, route) => {
    if (priced.has(route)) return;
    if (charged.has(route)) cost.set(figureKey(route), 0);
    else if (!shut.has(route)) throw new Refusal(notice("unpricedRoute", at(draft.cells[route]), draft.namesOf(ends)));
  });
  for (const key of closed.size > 0 ? [...closed, ...cost.keys()] : []) {
    const { of, product, period } = subjectOf(key);
    if (
      [key, figureKey(of), figureKey(of, product), figureKey(of, undefined, period)].some((wider) => closed.has(wider))
    )
      cost.set(key, Infinity);
  }
}

/** Says whether the prices come from one rate. */
export function priceRoutes(draft: Draft): boolean {
  const typed = enterSettings(draft);
  const forAll = draft.choices.rate ?? typed;
  const isPriced = draft.has("cost", "truckCost");
  if (!isPriced && !draft.has("distance") && draft.ledger.figures.places.latitude && (forAll || !draft.has("time"))) {
    if (forAll === undefined && !draft.has("rate")) throw new Refusal(notice("needsRate", [], {}));
    measureStraightLines(draft);
  }
  // With no rate at all, the distance is what there is to save.
  const takesRate = priceByDistance(draft, forAll ?? (isPriced || draft.has("rate") ? undefined : 1));
  if (draft.choices.rate !== undefined && !takesRate) throw new Refusal(notice("needlessRate", [], {}));
  priceTheRest(draft);
  return takesRate;
}
