import { isCell, type Link } from "../../network";
import { type Place, routeColumnsOf, type Sense } from "../../problem";
import { type Area, asShown, type Cell, formatAt, keyOf, type Snapshot, spanOf, valueAt } from "../../workbook";
import { negated, type SourcedNumber } from "../formulas";
import { type AllLinks, stated } from "../links";
import type { NumberReader } from "../numberReader";
import type { Found } from "../reading";
import { says } from "../words";
import type { Graph } from "./graph";
import type { Model } from "./model";
import { type Linked, readPrice, readSourced } from "./prices";

const NOTHING: Linked = { value: 0, link: undefined };

interface Stated {
  model: Model;
  graph: Graph;
  /** By plan cell. */
  prices: (Cell | undefined)[];
  /** By node. */
  names: string[];
  sense: Sense;
}

/**
 * A model's network, twice: `usual` with each place's supply or demand, as a table would mean them,
 * and `written` with the very bounds that the model sets. A route with a loose end goes to one more, unlimited place.
 */
export function networksOf(
  snapshot: Snapshot,
  reader: NumberReader,
  { model, graph, prices, names, sense }: Stated,
): { usual: Found; written: Found } {
  const { nodes } = graph;
  const limit = (known: SourcedNumber | undefined, otherwise: number): Linked =>
    known ? readSourced(reader, known, "balance") : { value: otherwise, link: undefined };
  const routes = graph.arcs
    .filter(({ tail, head }) => tail !== undefined || head !== undefined)
    .map(({ variable = -1, tail: from = nodes.length, head: to = nodes.length, low, high }) => {
      const own = prices[variable];
      const capacity = limit(high, Infinity);
      const isFree =
        own && valueAt(snapshot, own) === undefined && [from, to].some((node) => says(names[node], "dummy"));
      // A route pinned to 0 is closed, unless the 0 is a capacity that the user may change.
      const closed = high?.value === 0 && high.cells.every((cell) => own && keyOf(cell) === keyOf(own));
      const price = closed
        ? { value: Infinity, link: undefined }
        : isFree
          ? NOTHING
          : readPrice(snapshot, reader, model.objective?.expression.terms.get(variable), own);
      const minimum = limit(low, 0);
      return {
        from,
        to,
        price,
        capacity: closed ? limit(undefined, Infinity) : capacity,
        minimum,
        plan: model.plan[variable] as Cell | undefined,
      };
    });
  const loose = routes.some(({ from, to }) => Math.max(from, to) === nodes.length);
  const receivers = new Set(routes.map(({ to }) => to));
  const senders = new Set(routes.map(({ from }) => from));
  const amounts = nodes.map(({ low, high }, node) => {
    const sinks = receivers.has(node) && !senders.has(node);
    const net = sinks && !(high && high.value < 0) ? (low ?? high) : (high ?? low);
    const takes = net !== undefined && (sinks || net.value < 0);
    const amount = limit(takes ? negated(net) : net, 0);
    const kept = amount.value < 0 ? NOTHING : amount;
    return {
      supply: takes ? NOTHING : kept,
      demand: takes ? kept : NOTHING,
      cell: net?.cells[0] ?? nodes[node].constraints[0].cell,
    };
  });

  const linksOf = (linked: Linked[]): Link[] => linked.map(({ link }) => link);
  const unless = (linked: Linked[], none: number): Link[] | undefined =>
    linked.some(({ value, link }) => value !== none || isCell(link)) ? linksOf(linked) : undefined;
  const fixed = model.objective && asShown(model.objective.expression.constant.value);
  const costs = spanOf(prices) ?? (spanOf(model.plan) as Area);
  const outside = loose ? [{ least: -Infinity, most: Infinity }] : [];
  const places = amounts.map(({ supply, demand }): Place => ({ supply: supply.value, demand: demand.value }));
  const columns = routeColumnsOf(
    routes.map(({ from, to, price, capacity, minimum }) => ({
      from,
      to,
      cost: price.value,
      capacity: capacity.value,
      minimum: minimum.value,
    })),
  );
  const links: AllLinks = {
    supply: linksOf(amounts.map(({ supply }) => supply)),
    demand: linksOf(amounts.map(({ demand }) => demand)),
    amounts: amounts.map(({ cell }) => cell),
    costs: linksOf(routes.map(({ price }) => price)),
    capacities: unless(
      routes.map(({ capacity }) => capacity),
      Infinity,
    ),
    minimums: unless(
      routes.map(({ minimum }) => minimum),
      0,
    ),
    plan: routes.map(({ plan }) => plan),
    fixedCost: fixed ? model.objective?.expression.constant.formula : undefined,
  };
  const foundWith = (inside: Place[], more?: Partial<AllLinks>): Found => ({
    status: "found",
    warnings: [],
    ...stated(
      { places: [...inside, ...outside], ...columns, sense, fixedCost: fixed || undefined },
      { ...links, ...more },
    ),
    names: loose ? [...names, ""] : names,
    origin: { costs, places: [spanOf(amounts.map(({ cell }) => cell)) ?? costs], plan: spanOf(model.plan) },
    formats: { price: formatAt(snapshot, costs), amount: amounts[0] && formatAt(snapshot, amounts[0].cell) },
    typed: reader.typed,
  });
  const least = nodes.map(({ low }) => limit(low, -Infinity));
  const most = nodes.map(({ high }) => limit(high, Infinity));
  const bounded = places.map((place, node) => ({ ...place, least: least[node].value, most: most[node].value }));
  return { usual: foundWith(places), written: foundWith(bounded, { least: linksOf(least), most: linksOf(most) }) };
}
