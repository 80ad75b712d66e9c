import { combined, excessOf, factOf, linkAt, type Network } from "../network";
import { notice } from "../notices";
import { productOf } from "../problem";
import type { Choices } from "../workbook";
import { plainOf } from "./links";
import { type Found, Refusal } from "./reading";

/** A plain table or list, with the options that make more of it than a flow. */
export function withOptions(
  found: Found,
  { singleSource, quickest, open, rate, bothWays, limits, ...rest }: Choices,
): Found {
  const { problem, origin } = found;
  // A grid has bounds of its own only where they lead to the same plan as its table does.
  if ((!problem.grid && problem.bounds) || problem.fixedCost)
    throw new Refusal(notice("optionsOnModel", [], {}), origin);
  if (bothWays || limits?.length) throw new Refusal(notice("rulesOnRanges", [origin.costs], {}), origin);
  if (rest.newSites || rest.estimate || rest.roadFactor) throw new Refusal(notice("noPoints", [], {}), origin);
  if (open !== undefined) throw new Refusal(notice("noSites", [], {}), origin);
  const chosen = (network: Network): Network => ({
    ...atRate(network, rate),
    bounds: undefined,
    singleSource,
    quickest,
  });
  const excess = excessOf({ ...problem, singleSource });
  if (excess) throw new Refusal(notice("networkTooLarge", [], excess), origin);
  return {
    ...found,
    problem: chosen(problem),
    reopened: found.reopened && chosen(found.reopened),
    rated: rate === undefined ? undefined : { rate, routes: [...Array(problem.count.routes).keys()] },
    written: undefined,
    slip: undefined,
  };
}

function atRate(problem: Network, rate: number | undefined): Network {
  if (rate === undefined) return problem;
  const { flow, links } = plainOf({ problem, links: { amounts: [] } });
  const prices = flow.costs.map((distance) => (distance < Infinity ? productOf(distance, rate) : distance));
  const cells = Array.from(prices, (price, route) =>
    price < Infinity ? combined("*", [linkAt(links.costs, route), String(rate)]) : linkAt(links.costs, route),
  );
  return { ...problem, routes: { ...problem.routes, cost: factOf(prices, cells) } };
}
