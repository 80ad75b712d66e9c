// Gives each route its price: its own, or one from its distance, its coordinates, its trucks or its time.
import { combined, figureKey, keysOver, type Link, ROUTE_FACTS, subjectOf } from "../../../network";
import { notice } from "../../../notices";
import { productOf } from "../../../problem";
import { at } from "../../../workbook";
import { type Found, Refusal } from "../../reading";
import { addUnusedLanes, estimatePrices, fillDistances, fitPrices } from "./distances";
import { type Draft, havingIn } from "./draft";

interface Rate {
  value: number;
  link: Link;
}

function rateOf(value: number | undefined): Rate | undefined {
  return value === undefined ? undefined : { value, link: String(value) };
}

/** Enters the figures that are for every route, and gives the rate among them. */
function enterSettings({ sources, ledger, routes }: Draft): Rate | undefined {
  let rate: Rate | undefined;
  for (const { role, line } of sources.settings) {
    if (!["rate", ...ROUTE_FACTS].includes(role)) continue;
    const value = ledger.read(role, line, 0);
    const link = ledger.linkTo(line, 0);
    if (value === undefined) continue;
    if (role === "rate") rate ??= { value, link };
    else
      for (const route of routes.keys())
        if (!ledger.of("routes", role).has(figureKey(route))) ledger.set("routes", role, figureKey(route), value, link);
  }
  return rate;
}

function needsDistances({ ledger, choices, sources }: Draft): boolean {
  const hasReach = ledger.figures.places.maxDistance || sources.settings.some(({ role }) => role === "maxDistance");
  return Boolean(hasReach || choices.limits?.some(({ within }) => within !== undefined));
}

/** A route's own rate comes before the one for all. Gives the routes that this one priced. */
function priceByDistance({ ledger, cells }: Draft, forAll: Rate | undefined): number[] {
  const { distance, rate } = ledger.figures.routes;
  if (!distance && !rate) return [];
  const cost = ledger.of("routes", "cost");
  const priced = havingIn(cost);
  const rated = new Set<number>();
  for (const key of new Set([...(distance?.keys ?? []), ...(rate?.keys ?? [])])) {
    const { of, product, period } = subjectOf(key);
    const [length, own] = [distance, rate].map((figures): Rate | undefined => {
      const held = figures?.has(key) ? key : keysOver(of, product, period).find((wider) => figures?.has(wider));
      return held === undefined ? undefined : { value: figures?.get(held) as number, link: figures?.linkOf(held) };
    });
    const factor = own ?? forAll;
    if (!length || !factor) continue;
    const price = productOf(length.value, factor.value);
    if (!own && !priced.has(of)) rated.add(of);
    if (!priced.has(of)) ledger.set("routes", "cost", key, price, combined("*", [length.link, factor.link]));
    else if (own && Math.abs((cost.get(key) ?? price) - price) > 0.01)
      throw new Refusal(notice("twoPrices", at(cells[of]), {}));
  }
  return [...rated];
}

function applyFactors({ ledger }: Draft): void {
  const { cost, factor } = ledger.figures.routes;
  if (!cost || !factor) return;
  for (const [key, price] of cost) {
    const { of, product, period } = subjectOf(key);
    const held = keysOver(of, product, period).find((wider) => factor.has(wider));
    if (held === undefined || price === Infinity) continue;
    const link = combined("*", [cost.linkOf(key), factor.linkOf(held)]);
    ledger.set("routes", "cost", key, productOf(price, factor.get(held) as number), link);
  }
}

/** A route that is paid by the truck needs no price for each unit. With no other figures, times are the prices. */
function priceTheRest(draft: Draft): void {
  const { ledger, closed } = draft;
  const { truckCost, partLoadCost, fixedCost, time } = ledger.figures.routes;
  const cost = ledger.of("routes", "cost");
  if (cost.size === 0 && !truckCost?.size)
    for (const [key, value] of time ?? []) ledger.set("routes", "cost", key, value, time?.linkOf(key));
  const charged = havingIn(cost.size === 0 && !truckCost?.size ? fixedCost : truckCost);
  for (const route of havingIn(partLoadCost)) charged.add(route);
  const priced = new Uint8Array(draft.routes.length);
  for (const key of cost.keys) priced[subjectOf(key).of] = 1;
  const shut = new Set([...closed].map((key) => subjectOf(key).of));
  draft.routes.forEach((ends, route) => {
    if (priced[route]) return;
    if (charged.has(route)) cost.set(figureKey(route), 0);
    else if (!shut.has(route)) throw new Refusal(notice("unpricedRoute", at(draft.cells[route]), draft.namesOf(ends)));
  });
  for (const key of closed.size > 0 ? [...closed, ...cost.keys] : []) {
    const { of, product, period } = subjectOf(key);
    if (keysOver(of, product, period).some((wider) => closed.has(wider))) ledger.set("routes", "cost", key, Infinity);
  }
}

/** Whether a price or a rule rests on a distance that no route gives. */
function needsPoints(draft: Draft, hasRate: boolean): boolean {
  const { choices, points } = draft;
  if (choices.newSites) return true;
  const isPriced = draft.has("cost", "truckCost", "partLoadCost");
  const pricesByLines = !isPriced && (hasRate || draft.has("distance") || !draft.has("time"));
  return points.areGiven && Boolean(pricesByLines || choices.estimate || needsDistances(draft));
}

/** Gives the one rate, if any prices come from it, the line that prices others, and how a new site's routes are priced. */
export function priceRoutes(draft: Draft): Pick<Found, "rated" | "fit" | "siting"> {
  const { choices, ledger, sources, measures } = draft;
  const { newSites, newCapacity, estimate, roadFactor } = choices;
  if (estimate && draft.points.areGiven) addUnusedLanes(draft);
  const typed = enterSettings(draft);
  const forAll = rateOf(choices.rate) ?? typed;
  const isPriced = draft.has("cost", "truckCost", "partLoadCost");
  const hasRate = Boolean(forAll?.value) || draft.has("rate");
  if ((newSites || sources.routed.length === 0) && !draft.points.areGiven)
    throw new Refusal(notice("noPoints", [], {}));
  if (needsPoints(draft, hasRate)) {
    // New sites can be placed for the least distance, unless money is to be weighed against it.
    const { openingCost, unitCost } = ledger.figures.places;
    const mayGoByDistance = draft.has("distance") || (newSites && !openingCost && !unitCost);
    if (!isPriced && !hasRate && forAll === undefined && !mayGoByDistance)
      throw new Refusal(notice("needsRate", [], {}));
    fillDistances(draft);
  }
  if (roadFactor && !draft.stretch) throw new Refusal(notice("needlessRoadFactor", [], {}));
  // A plain list's only figures are what a rate is for.
  const { routes: figures } = ledger.figures;
  if (sources.isList && forAll && !figures.distance) [figures.distance, figures.cost] = [figures.cost, undefined];
  const routes = priceByDistance(draft, forAll);
  if (choices.rate !== undefined && routes.length === 0 && !newSites) throw new Refusal(notice("needlessRate", [], {}));
  // With no rate at all, the distance is what there is to save.
  const byDistance = !forAll && !isPriced && !draft.has("rate");
  if (byDistance) figures.cost = figures.distance;
  const fit = (estimate || newSites) && !byDistance && !forAll ? fitPrices(draft) : undefined;
  if (fit && estimate) estimatePrices(draft, fit);
  applyFactors(draft);
  priceTheRest(draft);
  const { line } = measures.all.find(({ kind }) => kind === "distance") ?? {};
  const { base, rate } = fit ?? { base: 0, rate: (forAll?.value ?? 1) * ((line && sources.factors.get(line)) ?? 1) };
  return {
    rated: forAll && routes.length > 0 ? { rate: forAll.value, routes } : undefined,
    fit,
    siting: newSites
      ? { count: newSites, capacity: newCapacity, stretch: draft.stretch ?? 1, base, rate, isDistance: byDistance }
      : undefined,
  };
}
