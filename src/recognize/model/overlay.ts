import { asShown, type Cell, type Snapshot } from "../../workbook";
import { readFigures } from "../decimalMark";
import type { Figures } from "../figures";
import { keyOf } from "../formulas";
import { isCell, type Link, linkAt } from "../links";
import type { Found } from "../reading";
import { boundsOf } from "./graph";
import type { Model } from "./model";
import { type Linked, priceCellsOf, readKnown, readPrice } from "./prices";
import { spanOf } from "./routes";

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
  const subject = found.status === "found" ? found.table : found.list;
  const count = found.status === "found" ? found.table.problem.costs.length : found.list.problem.routes.length;
  const cells =
    count === model.plan.length ? Array.from({ length: count }, (_, route) => linkAt(subject.links.costs, route)) : [];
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
  const { result: routes, figures } = readFigures(
    snapshot,
    (reader: Figures) =>
      variables.map((variable) => {
        const [capacity, minimum] = [bounds[variable].high, bounds[variable].low].map(
          (known) => known && readKnown(reader, known, "balance"),
        );
        return {
          price: priced ? readPrice(snapshot, reader, terms?.get(variable), own[variable]) : undefined,
          capacity,
          minimum,
        };
      }),
    () => false,
  );
  for (const [address, text] of figures.typed) subject.typed.set(address, text);

  const merged = (
    field: "costs" | "capacities" | "minimums",
    part: "price" | "capacity" | "minimum",
    old: (route: number) => number,
  ): Linked[] | undefined =>
    routes.some((route) => route[part])
      ? routes.map((route, index) => route[part] ?? { value: old(index), link: linkAt(subject.links[field], index) })
      : undefined;
  const fixedCost = priced && constant?.value ? asShown(constant.value) : undefined;
  const plan = variables.map((variable) => model.plan[variable]);
  const shared = { plan, fixedCost: fixedCost === undefined ? undefined : constant?.formula };
  const origin = { plan: spanOf(plan) };
  const linksOf = (linked?: Linked[]): Link[] | undefined => linked?.map(({ link }) => link);
  if (found.status === "listed") {
    const { list } = found;
    const old = list.problem.routes;
    const [costs, capacities, minimums] = [
      merged("costs", "price", (route) => old[route].cost ?? Infinity),
      merged("capacities", "capacity", (route) => old[route].capacity ?? Infinity),
      merged("minimums", "minimum", (route) => old[route].minimum ?? 0),
    ];
    const changed = old.map((route, index) => ({
      ...route,
      cost: costs?.[index].value ?? route.cost,
      capacity: capacities?.[index].value ?? route.capacity,
      minimum: minimums?.[index].value ?? route.minimum,
    }));
    const links = {
      ...list.links,
      ...shared,
      costs: linksOf(costs) ?? list.links.costs,
      capacities: linksOf(capacities) ?? list.links.capacities,
      minimums: linksOf(minimums) ?? list.links.minimums,
    };
    return {
      ...found,
      list: {
        ...list,
        problem: { ...list.problem, routes: changed, fixedCost },
        links,
        origin: { ...list.origin, ...origin },
      },
    };
  }
  const { table } = found;
  const [problem, links] = [
    { ...table.problem, fixedCost },
    { ...table.links, ...shared },
  ];
  for (const [field, part, none] of [
    ["costs", "price", Infinity],
    ["capacities", "capacity", Infinity],
    ["minimums", "minimum", 0],
  ] as const) {
    const linked = merged(field, part, (route) => (table.problem[field] as Float64Array | undefined)?.[route] ?? none);
    if (!linked) continue;
    problem[field] = Float64Array.from(linked, ({ value }) => value);
    links[field] = linked.map(({ link }) => link);
  }
  return { ...found, table: { ...table, problem, links, origin: { ...table.origin, ...origin } } };
}
