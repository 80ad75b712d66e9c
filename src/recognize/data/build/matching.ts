// Holds the places of the routes against those of the lists, and names what matches nothing.
import { figureKey, isPositive } from "../../../network";
import { notice } from "../../../notices";
import { at } from "../../../workbook";
import { Refusal } from "../../reading";
import { type Draft, havingIn } from "./draft";

const MOST_NAMED = 6;

function counted(places: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
  return counts;
}

/** A name that is on a single route and in no list is most likely misspelt, so that is refused. */
export function matchPlaces({
  places: { names, cells },
  ledger,
  routes,
  cells: [first],
  listed,
  forced,
  blankDemands,
  sizes,
  choices,
  sources: { histories },
  warnings,
}: Draft): void {
  const { places: figures } = ledger.figures;
  // Where all routes go both ways something arrives everywhere, and yet the only capacities are the supplies.
  if (choices.bothWays && !figures.supply?.size) [figures.supply, figures.capacity] = [figures.capacity, undefined];
  const sending = counted(routes.map(({ from }) => from));
  const receiving = counted(routes.map(({ to }) => to));
  const sources = [...sending.keys()].filter((place) => !receiving.has(place));
  const limited = (counts?: (value: number) => boolean): Set<number> =>
    new Set(
      (["supply", "capacity", "openingStock"] as const)
        .flatMap((role) => [...havingIn(ledger.figures.places[role], counts)])
        .concat([...sizes.values()].map(({ place }) => place)),
    );
  const asking = havingIn(ledger.figures.places.demand, isPositive);
  const hubsOnly = limited();
  // Where no source has a limit, as when only the choice of sites matters, each can provide all that is wanted.
  const isUnlimited = !ledger.figures.places.supply?.size && !sources.some((place) => hubsOnly.has(place));
  if (asking.size === 0) throw new Refusal(notice("noAmounts", at(first), {}));
  const unlisted = isUnlimited ? sources.filter((place) => !listed.has(place)) : [];
  if (unlisted.length > 0)
    warnings.push(notice("unlimitedSources", at(cells[unlisted[0]]), { names: unlisted.map((place) => names[place]) }));
  if (isUnlimited) for (const place of sources) ledger.of("places", "supply").set(figureKey(place), Infinity);
  // With no costs of opening, only the number of sites keeps them from all being open.
  if (isUnlimited && choices.open !== undefined && !ledger.figures.places.openingCost?.size)
    for (const place of sources) ledger.of("places", "openingCost").set(figureKey(place), 0);
  const given = limited();
  const giving = limited(isPositive);

  // A history prices only the lanes that it used.
  const idle = histories.some(({ lanes }) => lanes)
    ? [...giving].filter((place) => !sending.has(place) && !receiving.has(place))
    : [];
  if (idle.length > 0)
    warnings.push(notice("idleSources", at(cells[idle[0]]), { names: idle.map((place) => names[place]) }));
  const unmatched = [...names.keys()].filter((place) => {
    const refusal = (kind: "placeOnNoRoute" | "unknownPlace"): Refusal =>
      new Refusal(notice(kind, at(cells[place]), { name: names[place] }));
    if (forced.get(place) === false || idle.includes(place) || (sending.has(place) && receiving.has(place)))
      return false;
    if (!sending.has(place) && !receiving.has(place) && giving.has(place)) throw refusal("placeOnNoRoute");
    if (sending.has(place) && !given.has(place)) throw refusal("unknownPlace");
    if (!receiving.has(place) || asking.has(place)) return false;
    if (giving.has(place) || (receiving.get(place) === 1 && !listed.has(place))) throw refusal("unknownPlace");
    return !listed.has(place);
  });
  // A customer on no route, beside the end of a route that is in no list, is most likely one name spelled in two ways.
  const stranded = [...asking].find(
    (place) => !sending.has(place) && !receiving.has(place) && forced.get(place) !== false,
  );
  if (stranded !== undefined && unmatched.length > 0)
    throw new Refusal(notice("placeOnNoRoute", at(cells[stranded]), { name: names[stranded] }));
  const stated = havingIn(ledger.figures.places.demand);
  const blanks = [...blankDemands].filter(
    ([place]) => receiving.has(place) && !sending.has(place) && !stated.has(place),
  );
  if (blanks.length > 0)
    warnings.push(
      notice("blankDemands", at(...blanks.slice(0, MOST_NAMED).map(([, cell]) => cell)), {
        names: blanks.map(([place]) => names[place]),
      }),
    );
  const named = unmatched.slice(0, MOST_NAMED).map((place) => cells[place]);
  if (named.length > 0)
    warnings.push(notice("unmatchedPlaces", at(...named), { names: unmatched.map((place) => names[place]) }));
}
