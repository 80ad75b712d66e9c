import {
  assemble,
  cellOf,
  excessOf,
  isPlain,
  linkOf,
  measureOf,
  type Network,
  rulesOf,
  sitesOf,
  slotOf,
  slotsIn,
  subjectOf,
  subjectsOf,
} from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell, type Choices } from "../../../workbook";
import type { NumberReader } from "../../numberReader";
import { type Found, Refusal, type Siting } from "../../reading";
import { Draft, type Sources } from "./draft";
import { checkDates, todayIn } from "./history";
import { Ledger } from "./ledger";
import { limitsOf } from "./limits";
import { matchPlaces } from "./matching";
import { allowWaiting, enterPlaces } from "./placeRows";
import { priceRoutes } from "./prices";
import { enterProducts } from "./products";
import { settleBreaks } from "./tariffs";
import { enterRoutes, placesOf } from "./routeRows";

/** By slot. A row that stands for several products or periods has no room for each one's amount. */
function planCellsOf(network: Network, planCells: Map<number, Cell>): (Cell | undefined)[] | undefined {
  const { products, periods } = network.count;
  const cells = new Array<Cell | undefined>(slotsIn(network)).fill(undefined);
  for (const [key, cell] of planCells) {
    const { of: route, product = products > 1 ? -1 : 0, period = periods > 1 ? -1 : 0 } = subjectOf(key);
    if (product < 0 || period < 0) return undefined;
    cells[slotOf(network, { route, product, period })] = cell;
  }
  return planCells.size > 0 ? cells : undefined;
}

/** One grid of prices stays a table, where its sources and then its destinations are all the places. */
function withGrid(network: Network, { routed }: Sources): Network {
  const { count, places } = network;
  if (routed.length !== 1 || routed[0].table.kind !== "grid" || network.grid || !isPlain(network)) return network;
  const { from, to, ...rest } = network;
  const sources = from[from.length - 1] + 1;
  const destinations = count.places - sources;
  const isWhole =
    count.routes === sources * destinations &&
    from.every(
      (one, route) => one === Math.floor(route / destinations) && to[route] === sources + (route % destinations),
    );
  const isOnSide = (amount: "supply" | "demand", length: number): boolean => {
    const having = [...subjectsOf(places[amount])];
    return having.length === length && having.every((place) => place < sources === (amount === "supply"));
  };
  return isWhole && isOnSide("supply", sources) && isOnSide("demand", destinations)
    ? { ...rest, grid: { sources, destinations } }
    : network;
}

/** The rules under which a new site's routes need nothing but a distance and a price. */
const WITH_NEW_SITES = ["sites", "sizes", "limits", "maxDistance", "stock", "substitutes", "singleSource"];

function checkSiting(network: Network, { count }: Siting): void {
  const { routes, places } = network.count;
  const isPlaceable =
    network.sense === "min" &&
    rulesOf(network).every(({ name }) => WITH_NEW_SITES.includes(name)) &&
    !network.limits?.some(({ measure }) => measure && measure !== measureOf(network, "distance")?.name);
  if (!isPlaceable) throw new Refusal(notice("newSitesWithRules", [], {}));
  const excess = excessOf({ ...network, count: { ...network.count, routes: routes + count * places } });
  if (excess) throw new Refusal(notice("networkTooLarge", [], excess));
}

/** The tables as one network. Throws a `Refusal` for a fault in their cells. */
export function join(
  sources: Sources,
  choices: Choices,
  reader: NumberReader,
  opensAll = false,
): Omit<Found, "status" | "origin" | "formats"> {
  const draft = new Draft(sources, choices, new Ledger(reader, sources.factors, sources.noLimits), opensAll);
  sources.histories.forEach(checkDates);
  if (sources.isList) placesOf(draft, sources.routed[0].table);
  for (const listed of sources.listed) enterPlaces(draft, listed);
  enterRoutes(draft);
  const breaks = settleBreaks(draft.breaks, draft.ledger);
  const priced = priceRoutes(draft);
  const said = enterProducts(draft);
  const limits = limitsOf(draft);
  const today = todayIn(draft);
  matchPlaces(draft);
  const points = draft.points.all();
  const waits =
    sources.periods.names.length > 1 &&
    (draft.wagons.length > 0 ||
      sources.listed.some(({ fields }) => fields.some(({ shownAs }) => shownAs === "deadline")));
  if (waits) allowWaiting(draft);

  const { places, routes: ends, modes, details, forced, ledger, warnings } = draft;
  const { singleSource, open, quickest } = choices;
  const [names, products, periods] = [places, sources.products, sources.periods].map((some) => some.names);
  const count = { places: names.length, products: products.length || 1, periods: periods.length || 1 };
  const built = assemble({
    ...ledger.figures,
    count,
    ends,
    forced,
    sense: sources.sense,
    singleSource,
    open,
    quickest,
    ...said,
    breaks,
    limits,
    measures: draft.measures.gather(ends.length),
    sizes: draft.sizes.size > 0 ? [...draft.sizes.values()] : undefined,
  });
  if ("flaw" in built) {
    const { kind, link, route = -1 } = built.flaw;
    throw new Refusal(notice("ruleFlaw", at(cellOf(link) ?? draft.cells[route]), { flaw: kind }));
  }
  if ("excess" in built) throw new Refusal(notice("networkTooLarge", [], built.excess));
  if (priced.siting) checkSiting(built.network, priced.siting);
  const problem = withGrid(built.network, sources);
  if (open !== undefined && sitesOf(problem).length === 0) throw new Refusal(notice("noSites", [], {}));
  const { supply, demand } = problem.places;
  const amounts = places.cells.map((name, place) => cellOf(linkOf(supply, place) ?? linkOf(demand, place)) ?? name);
  const links = {
    amounts,
    ...(draft.hasPlanCells && {
      plan: planCellsOf(problem, draft.planCells),
      today: planCellsOf(problem, draft.todayCells),
    }),
  };
  return {
    problem,
    names,
    products,
    periods,
    modes,
    details,
    warnings,
    ...priced,
    ...(today && { today: today(problem) }),
    ...(points && { coordinates: { inDegrees: true, points } }),
    ...(draft.points.matches.size > 0 && { towns: [...draft.points.matches.values()] }),
    links,
    typed: reader.typed,
    titles: places.titles,
    waits,
    ...(draft.wagons.length > 0 && { wagons: draft.wagons, orders: draft.orders }),
  };
}
