import { isCell, isPlain, type Link, linkAt, routeCells } from "../../network";
import { ROUTE_COLUMNS, type RouteColumn } from "../../problem";
import { asShown, type Cell, keyOf, type Snapshot, spanOf } from "../../workbook";
import { readNumbers } from "../decimalMark";
import type { SourcedNumber } from "../formulas/linear";
import { plainOf, stated } from "../links";
import type { NumberReader } from "../numberReader";
import type { Found } from "../reading";
import { boundsOf } from "./graph";
import type { Model } from "./model";
import { type Linked, priceCellsOf, readPrice, readSourced } from "./prices";

/** The model's variable for each of these price cells, when its plan is laid out as they are. */
function variablesAt({ plan }: Model, prices: Link[]): number[] | undefined {
  if (prices.length !== plan.length || !prices.every(isCell)) return undefined;
  const order = [...prices.keys()].sort((a, b) => prices[a].row - prices[b].row || prices[a].column - prices[b].column);
  const widthOf = (cells: Cell[]): number => cells.filter(({ row }) => row === cells[0].row).length;
  if (widthOf(order.map((route) => prices[route])) !== widthOf(plan)) return undefined;
  const variables: number[] = [];
  order.forEach((route, variable) => (variables[route] = variable));
  return variables;
}

/**
 * A table or list, with what still holds in a model that is not sound by itself: its plan cells, its limits on single
 * routes and, if its objective is built on these very prices, whatever it adds to them.
 */
export function withModel(snapshot: Snapshot, found: Found, model: Model): Found {
  if (!isPlain(found.problem)) return found;
  const plain = plainOf(found);
  const count = found.problem.count.routes;
  const cells = count === model.plan.length ? routeCells(plain.links.costs, count) : [];
  const variables = variablesAt(model, cells);
  if (!variables) return found;

  const own = priceCellsOf(model);
  const { terms, constant } = model.objective?.expression ?? {};
  const isOwn = (variable: number, route: number): boolean =>
    own[variable] !== undefined && keyOf(own[variable]) === keyOf(cells[route] as Cell);
  const priced = variables.every(isOwn);
  // Beside a total that misses cells, a limit on what is left of it could pass for a route's.
  const planKeys = new Set(model.plan.map(keyOf));
  const bounds = boundsOf({ ...model, constraints: model.constraints.filter(({ cell }) => planKeys.has(keyOf(cell))) });
  const { result: routes, reader } = readNumbers(snapshot, (reader: NumberReader) =>
    variables.map((variable) => {
      const limit = (known?: SourcedNumber): Linked | undefined => known && readSourced(reader, known, "balance");
      return {
        capacities: limit(bounds[variable].high),
        minimums: limit(bounds[variable].low),
        costs: priced ? readPrice(snapshot, reader, terms?.get(variable), own[variable]) : undefined,
      };
    }),
  );

  const fixedCost = priced && constant?.value ? asShown(constant.value) : undefined;
  const plan = variables.map((variable) => model.plan[variable]);
  const flow = { ...plain.flow, fixedCost };
  const links = { ...plain.links, plan, fixedCost: fixedCost === undefined ? undefined : constant?.formula };
  for (const column of Object.keys(ROUTE_COLUMNS) as RouteColumn[]) {
    if (!routes.some((route) => route[column])) continue;
    const linked = routes.map(
      (own, route): Linked =>
        own[column] ?? { value: flow[column]?.[route] ?? ROUTE_COLUMNS[column], link: linkAt(links[column], route) },
    );
    flow[column] = Float64Array.from(linked, ({ value }) => value);
    links[column] = linked.map(({ link }) => link);
  }
  const typed = new Map([...found.typed, ...reader.typed]);
  return { ...found, ...stated(flow, links), typed, origin: { ...found.origin, plan: spanOf(plan) } };
}
