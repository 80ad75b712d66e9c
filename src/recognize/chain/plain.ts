import { notice } from "../../notices";
import { type Chain, endsOf, excessOf, figureKey, type Figures, hasOwnBounds, productOf } from "../../problem";
import type { Choices } from "../../workbook";
import { type Found, type FoundChain, Refusal } from "../reading";

function figuresOf(values: ArrayLike<number | undefined>, counts: (value: number) => boolean): Figures | undefined {
  const figures: Figures = new Map();
  Array.from(values, (value, of) => value !== undefined && counts(value) && figures.set(figureKey(of), value));
  return figures.size > 0 ? figures : undefined;
}

/** A plain table or list, with the options that make more of it than a flow. */
export function asChain(found: Found, { singleSource, quickest, open, rate }: Choices): FoundChain {
  const { problem: network, names, origin, columns, details, formats, warnings } = found;
  const { places, costs, capacities = [], minimums = [], sense } = network;
  // A grid has bounds of its own only where they lead to the same plan as its table does.
  if ((!network.grid && places.some(hasOwnBounds)) || network.fixedCost)
    throw new Refusal(notice("optionsOnModel", [], {}), origin);
  if (open !== undefined) throw new Refusal(notice("noSites", [], {}), origin);
  const excess = excessOf({
    routes: costs,
    places: places.length,
    products: 1,
    periods: 1,
    ofPlaces: {},
    ofRoutes: {},
    singleSource,
  });
  if (excess) throw new Refusal(notice("chainTooLarge", [], excess), origin);
  const prices = rate === undefined ? costs : costs.map((cost) => (cost < Infinity ? productOf(cost, rate) : cost));
  const problem: Chain = {
    places: places.length,
    products: 1,
    periods: 1,
    routes: Array.from(costs, (_, route) => endsOf(network, route)),
    ofPlaces: {
      supply: figuresOf(
        places.map(({ supply }) => supply),
        Boolean,
      ),
      demand: figuresOf(
        places.map(({ demand }) => demand),
        Boolean,
      ),
    },
    ofRoutes: {
      cost: figuresOf(prices, Number.isFinite),
      capacity: figuresOf(capacities, Number.isFinite),
      minimum: figuresOf(minimums, Boolean),
    },
    forced: new Map(),
    ...{ sense, singleSource, quickest },
  };
  const areas = [origin.costs, origin.supply, origin.demand, origin.capacities, origin.minimums, origin.places].flatMap(
    (area) => area ?? [],
  );
  return {
    status: "chain",
    problem,
    names: { places: names, products: [], periods: [], modes: [] },
    anchor: origin.costs,
    areas,
    columns,
    details,
    unread: found.unread,
    format: formats.price,
    takesRate: rate !== undefined,
    hasTimes: true,
    warnings,
  };
}
