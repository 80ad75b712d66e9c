// What each change does to a network.
import {
  excessOf,
  flawOf,
  isPlain,
  isPositive,
  type Limit,
  type Network,
  PLACE_FACTS,
  type PlaceFact,
  ROUTE_FACTS,
  type RouteFact,
  rulesOf,
  type Scope,
  subjectsOf,
} from "../../network";
import { productOf, routesWhere, sumOf, withoutCrumbs } from "../../problem";
import { type Change, CHOICES, type How, MOST_NEW_SITES, type Where } from "../../workbook";
import type { Base, Parts } from "./base";
import { type Alter, altered, type FactName, withBoundsMoved, withFigure, withFiguresOf, withRoute } from "./figures";

/** Why a change does not fit the network. `unknown` is a name that it lacks, or has no figures for. */
export interface Misfit {
  why:
    | ("noPlace" | "noProduct" | "noPeriod" | "noRoute" | "noFigure" | "noChoice" | "noTimes" | "noLimit")
    | ("notClosed" | "cannotOpen" | "closedOnSheet" | "flawed");
  unknown?: string;
  change: Change;
}

/** The places of a change, by their numbers. Absent for all. */
type Meant = Scope & Partial<Record<"place" | "from" | "to", Set<number>>>;

/** One change on its way. */
interface Making {
  base: Base;
  parts: Parts;
  network: Network;
  meant: Meant;
}

type Made = Network | Misfit["why"];
type Figured = Extract<Change, { how: How }>;

const COST: FactName = ["routes", "cost"];
const SIGNED = ["price", "unitCost"];

/** The facts that a change is about. A capacity is a hub's or a route's, as the change names one or the other. */
export function factsOf({ action, place, from, to }: Where & { action: string }): FactName[] {
  const name = action === "price" ? "cost" : action === "cost" ? "" : action;
  const ofPlaces = PLACE_FACTS.includes(name as PlaceFact) && (from ?? to) === undefined;
  const ofRoutes = ROUTE_FACTS.includes(name as RouteFact) && name !== "surcharge" && place === undefined;
  return [...(ofPlaces ? [["places", name]] : []), ...(ofRoutes ? [["routes", name]] : [])] as FactName[];
}

/** Whether it is about something that a network can have. */
export function isKnown(change: Where & { action: string }): boolean {
  return ["open", "close", ...CHOICES].includes(change.action) || factsOf(change).length > 0;
}

/** Case and outer spaces count only where they tell two names apart. */
export function numbersNamed(all: string[], name: string): number[] {
  const where = (plain: (text: string) => string): number[] =>
    [...all.keys()].filter((index) => all[index] !== "" && plain(all[index]) === plain(name));
  const exact = where(String);
  return exact.length > 0 ? exact : where((text) => text.trim().toLowerCase());
}

function meantBy({ names }: Base, where: Change): Meant | Omit<Misfit, "change"> {
  const meant: Meant = {};
  for (const field of ["place", "from", "to", "product", "period"] as const) {
    const name = where[field];
    if (name === undefined) continue;
    const isPlace = field !== "product" && field !== "period";
    const numbers = numbersNamed(isPlace ? names.places : names[`${field}s`], name);
    if (numbers.length === 0)
      return { why: isPlace ? "noPlace" : field === "product" ? "noProduct" : "noPeriod", unknown: name };
    if (isPlace) meant[field] = new Set(numbers);
    // The only product or period is all of them.
    else if (names[`${field}s`].length > 1) meant[field] = numbers[0];
  }
  return meant;
}

function among(part: number[], named?: Set<number>): number[] {
  return part.filter((place) => named?.has(place) ?? true);
}

function routesOf({ network, meant }: Making): number[] {
  return routesWhere(network, ({ from, to }) => (meant.from?.has(from) ?? true) && (meant.to?.has(to) ?? true));
}

/** A route that is closed for good has no minimum left to carry. */
function closed(network: Network, routes: number[], scope: Scope): Network {
  const shut = altered(network, COST, routes, scope, () => Infinity);
  return (scope.product ?? scope.period) === undefined
    ? altered(shut, ["routes", "minimum"], routes, scope, () => 0)
    : shut;
}

function forcing(network: Network, places: number[], isOpen: boolean): Network {
  return { ...network, forced: new Map([...network.forced, ...places.map((place) => [place, isOpen] as const)]) };
}

/** A place that sends stops sending, and keeps any demand of its own. One that only receives is no longer served. */
function closePlace({ network, parts, meant }: Making): Made {
  const senders = among(parts.senders, meant.place);
  const shut = new Set(senders.length > 0 ? senders : among(parts.receivers, meant.place));
  const served = new Set(among(parts.customers, new Set(senders)));
  const limited = [...shut].filter((place) => !parts.unlimited.includes(place));
  const emptied = altered(network, ["places", senders.length > 0 ? "supply" : "demand"], limited, meant, () => 0);
  const routes = routesWhere(network, ({ from, to }) => shut.has(from) || (shut.has(to) && !served.has(to)));
  const sites = (meant.product ?? meant.period) === undefined ? among(parts.sites, new Set(senders)) : [];
  return forcing(closed(emptied, routes, meant), sites, false);
}

function closeRoutes(making: Making): Made {
  const routes = routesOf(making);
  return routes.length > 0 ? closed(making.network, routes, making.meant) : "noRoute";
}

/** A closed place gets back its figures, and the routes that join it to open places. A site is kept open. */
function openPlace({ base: { reopened }, network, parts, meant }: Making): Made {
  const shut = among(parts.closed, meant.place);
  const places = [...shut, ...among(parts.sites, meant.place)];
  if (places.length === 0) return "notClosed";
  if (shut.length > 0 && !reopened) return "closedOnSheet";
  const opened = forcing(network, places, true);
  if (shut.length === 0 || !reopened) return opened;
  const routes = routesWhere(
    reopened,
    ({ from, to }) =>
      [from, to].some((end) => shut.includes(end)) && [from, to].every((end) => opened.forced.get(end) !== false),
  );
  return [
    ...PLACE_FACTS.map((name): [FactName, number[]] => [["places", name], shut]),
    ...ROUTE_FACTS.map((name): [FactName, number[]] => [["routes", name], routes]),
  ].reduce((sofar, [name, subjects]) => withFiguresOf(sofar, reopened, name, subjects), opened);
}

/** A table may have a source and a destination of one name. */
function openRoute({ network, parts, meant }: Making, price: number): Made {
  const [from] = [...among(parts.senders, meant.from), ...(meant.from ?? [])];
  const [to] = [...among(parts.receivers, meant.to), ...(meant.to ?? [])];
  if (from === to) return "cannotOpen";
  const longer = withRoute(network, { from, to });
  const routes = routesWhere(longer, (ends) => ends.from === from && ends.to === to);
  const prices: number[] = [];
  const alter: Alter = (old) => (prices.push(old), old === Infinity ? price : old);
  const opened = altered(withFigure(longer, COST, routes, [{}], Infinity), COST, routes, meant, alter);
  if (prices.length === 0 || flawOf(opened)) return "cannotOpen";
  return prices.includes(Infinity) ? opened : "notClosed";
}

const ARITHMETIC: Record<How, (figure: number, value: number) => number> = {
  percent: (figure, value) => productOf(figure, productOf(sumOf([100, value]), 0.01)),
  add: (figure, value) => sumOf([figure, value]),
  set: (_, value) => value,
};

/** A percentage goes on the price of a truck too. So does any change, where a route has no other price. */
function alterPrices(making: Making, how: How, alter: Alter): Network {
  const { network, meant } = making;
  const isPrice = (price: number): boolean => price !== 0 && price < Infinity;
  const perTruck = subjectsOf(network.routes.truckCost, isPositive);
  const perUnit = subjectsOf(perTruck.size > 0 ? network.routes.cost : undefined, isPrice);
  const isByTruck = (route: number): boolean => perTruck.has(route) && !perUnit.has(route);
  const routes = routesOf(making);
  const priced = altered(
    network,
    COST,
    perTruck.size > 0 ? routes.filter((route) => !isByTruck(route)) : routes,
    meant,
    alter,
  );
  const trucked = perTruck.size > 0 ? routes.filter((route) => how === "percent" || isByTruck(route)) : [];
  return altered(priced, ["routes", "truckCost"], trucked, meant, (price) => Math.max(0, alter(price)));
}

function placesFor({ parts, meant }: Making, name: PlaceFact): number[] {
  const isDemand = ["demand", "shortageCost", "maxDistance", "maxTime"].includes(name);
  const [some, all] = isDemand
    ? [parts.receivers, parts.customers]
    : [parts.senders, name === "supply" ? parts.sources : parts.senders];
  if (name === "capacity" && !meant.place) return parts.hubs;
  if (name === "openingCost" && !meant.place && parts.sites.length > 0) return parts.sites;
  const places = ["holdingCost", "openingStock", "safetyStock"].includes(name)
    ? [...new Set([...parts.senders, ...parts.receivers])]
    : meant.place
      ? some
      : all;
  return among(places, meant.place).filter((place) => !parts.unlimited.includes(place));
}

/** A demand that is added to, and any figure but a supply that is set, need not have been there. */
function withRoomFor(making: Making, [side, name]: FactName, subjects: number[], how: How): Network {
  const { network, meant, parts } = making;
  const each = (part: "product" | "period"): number[] =>
    meant[part] === undefined ? [...Array(network.count[`${part}s`]).keys()] : [meant[part]];
  if (name === "demand") {
    const scopes = each("product").flatMap((product) => each("period").map((period) => ({ product, period })));
    return how !== "percent" && meant.place
      ? withFigure(network, ["places", name], among(parts.customers, meant.place), scopes, 0)
      : network;
  }
  const having = subjectsOf(side === "places" ? network.places[name] : network.routes[name]);
  const lacking = how === "set" && name !== "supply" ? subjects.filter((of) => !having.has(of)) : [];
  return withFigure(network, [side, name] as FactName, lacking, [{ product: meant.product, period: meant.period }], 0);
}

/** Only a price or a cost for each unit can fall below 0. A closed route stays closed, and no limit can only be set. */
function alterFigures(making: Making, change: Figured): Made {
  const { action, how, value } = change;
  let figures = 0;
  const alter: Alter = (figure) => {
    if (figure === Infinity && (action === "price" || how !== "set")) return figure;
    figures++;
    return Math.max(SIGNED.includes(action) ? -Infinity : 0, ARITHMETIC[how](figure, value));
  };
  // Where nothing arrives, a capacity is a supply.
  const { meant, parts } = making;
  const isSupply = action === "capacity" && meant.place && among(parts.receivers, meant.place).length === 0;
  const changed = factsOf(isSupply ? { ...change, action: "supply" } : change).reduce((network, name) => {
    const now = { ...making, network };
    if (action === "price") return alterPrices(now, how, alter);
    const subjects = name[0] === "places" ? placesFor(now, name[1]) : routesOf(now);
    return altered(
      withRoomFor(now, name, subjects, how),
      name,
      subjects,
      name[1] === "openingCost" ? {} : meant,
      alter,
    );
  }, making.network);
  return figures > 0 ? changed : action === "price" ? "noRoute" : "noFigure";
}

export function subjectOfLimit({ group, measure, within }: Limit): string {
  return group?.name ?? measure ?? String(within);
}

/** A share is given in percent. Where a subject has both a least and a most, the most is meant. */
function alterLimit(network: Network, { limit: name = "", how, value }: Figured): Made {
  const { limits = [] } = network;
  const named = limits.filter((limit) => subjectOfLimit(limit).toLowerCase().startsWith(name.toLowerCase()));
  const exact = named.filter((limit) => subjectOfLimit(limit).length === name.length);
  const own = exact.length > 0 ? exact : named;
  if (new Set(own.map(subjectOfLimit)).size !== 1) return "noLimit";
  const meant = own.some(({ bound }) => bound === "most") ? own.filter(({ bound }) => bound === "most") : own;
  const valueOf = ({ value: old, isShare }: Limit): number =>
    Math.max(0, isShare ? Math.min(1, ARITHMETIC[how](productOf(old, 100), value) / 100) : ARITHMETIC[how](old, value));
  return {
    ...network,
    limits: limits.map((limit) => (meant.includes(limit) ? { ...limit, value: valueOf(limit) } : limit)),
  };
}

/** 0 turns a choice off, and leaves the number of sites to the search. */
function choose(
  { base: { problem, rated, withNewSites }, network, parts }: Making,
  { action, how, value }: Figured,
): Made {
  // They are placed before any other change is made.
  if (action === "newSites")
    return withNewSites && how === "set" && Number.isInteger(value) && value > 0 && value <= MOST_NEW_SITES
      ? network
      : "noChoice";
  if (action === "sites") {
    const isCount = how === "set" && Number.isInteger(value) && value >= 0;
    return parts.sites.length > 0 && isCount ? { ...network, open: value || undefined } : "noChoice";
  }
  // Times are read only for the quickest plan. A table's own figures are its times.
  if (action === "quickest" && value !== 0 && !(problem.quickest || problem.grid)) return "noTimes";
  if (action !== "rate") return how === "set" && !problem.bounds ? { ...network, [action]: value !== 0 } : "noChoice";
  if (!rated?.rate) return "noChoice";
  const rate = Math.max(0, ARITHMETIC[how](rated.rate, value));
  const atRate: Alter = (price) =>
    price < Infinity ? withoutCrumbs(Number(((price * rate) / rated.rate).toPrecision(14))) : price;
  return altered(network, COST, rated.routes, {}, atRate);
}

function make(making: Making, change: Change): Made {
  if ("how" in change && change.action === "limit") return alterLimit(making.network, change);
  if ("how" in change) return (CHOICES.includes(change.action) ? choose : alterFigures)(making, change);
  if (change.action === "close") return making.meant.place ? closePlace(making) : closeRoutes(making);
  return change.price === undefined ? openPlace(making) : openRoute(making, change.price);
}

/** Places are opened and rates changed first, and closings come last, so that nothing undoes one. The rest keep their order. */
export function withChanges(given: Base, parts: Parts, changes: Change[]): Network | Misfit {
  const turnOf = ({ action, place }: Change): number =>
    action === "close" ? 1 : action === "open" && place ? -2 : action === "rate" ? -1 : 0;
  let [base, network] = [given, given.problem];
  for (const change of [...changes].sort((a, b) => turnOf(a) - turnOf(b))) {
    const meant = meantBy(base, change);
    if ("why" in meant) return { ...meant, change };
    const made = make({ base, parts, network, meant }, change);
    if (typeof made === "string") return { why: made, change, unknown: change.place };
    network = withBoundsMoved(network, made);
    if (change.action === "rate" && "how" in change && base.rated)
      base = { ...base, rated: { ...base.rated, rate: ARITHMETIC[change.how](base.rated.rate, change.value) } };
  }
  const isRicher = rulesOf(network).length > rulesOf(base.problem).length || (network.bounds && !isPlain(network));
  const isUnfit = flawOf(network) ?? (isRicher && (network.bounds ?? excessOf(network)));
  return isUnfit ? { why: "flawed", change: changes[changes.length - 1] } : network;
}
