// Copies of a network with other figures. The original is never written to.
import {
  type Fact,
  factOf,
  figureAt,
  flowOf,
  limitAt,
  type Network,
  type PlaceFact,
  type RouteFact,
  type Scope,
  scopeKey,
} from "../../network";
import { netSupplyOf, type Route, routesWhere } from "../../problem";

export type Alter = (figure: number) => number;

/** A fact of the places, or one of the routes. */
export type FactName = ["places", PlaceFact] | ["routes", RouteFact];

/** One figure of these for all products is a limit on their sum, and so no figure of any one of them. */
const SHARED: string[] = [
  "supply",
  "capacity",
  "minimum",
  "minimumLoad",
  "fixedCost",
  "truckSize",
  "truckCost",
  "partLoadCost",
  "minimumCharge",
];

function factIn(network: Network, [side, name]: FactName): Fact | undefined {
  return (network[side] as Partial<Record<string, Fact>>)[name];
}

/** Gives `write` the means to set figures in a copy of one fact. */
function rewritten(
  network: Network,
  name: FactName,
  write: (columnFor: (scope: Scope) => Float64Array) => void,
): Network {
  const old = factIn(network, name);
  const fact: Fact = new Map(old);
  write(({ product, period }) => {
    const key = scopeKey(product, period);
    if (fact.get(key) === old?.get(key)) {
      const values = old?.get(key)?.values.slice() ?? new Float64Array(network.count[name[0]]).fill(NaN);
      fact.set(key, { product, period, values });
    }
    return fact.get(key)?.values as Float64Array;
  });
  return fact.size > 0 ? { ...network, [name[0]]: { ...network[name[0]], [name[1]]: fact } } : network;
}

/** A figure for all products or periods gets an exception for those of the scope. */
export function altered(network: Network, name: FactName, subjects: number[], scope: Scope, alter: Alter): Network {
  const fact = factIn(network, name);
  const isShared = SHARED.includes(name[1]) && network.count.products > 1;
  return rewritten(network, name, (columnFor) => {
    for (const column of fact?.values() ?? []) {
      const { product = isShared ? undefined : scope.product, period = scope.period } = column;
      if ((scope.product ?? product) !== product || (scope.period ?? period) !== period) continue;
      const values = columnFor({ product, period });
      const isOwn = product === column.product && period === column.period;
      for (const of of subjects) {
        if (Number.isNaN(column.values[of])) continue;
        values[of] = alter(
          isOwn
            ? column.values[of]
            : ((isShared ? limitAt : figureAt)(fact, of, product ?? -1, period ?? -1) as number),
        );
      }
    }
  });
}

/** Those that have no figure for the scope get this one. */
export function withFigure(
  network: Network,
  name: FactName,
  subjects: number[],
  scopes: Scope[],
  figure: number,
): Network {
  const fact = factIn(network, name);
  return rewritten(network, name, (columnFor) => {
    for (const scope of scopes)
      for (const of of subjects)
        if (figureAt(fact, of, scope.product ?? -1, scope.period ?? -1) === undefined) columnFor(scope)[of] = figure;
  });
}

/** These places or routes get the figures that they have in another copy of the network. */
export function withFiguresOf(network: Network, other: Network, name: FactName, subjects: number[]): Network {
  return rewritten(network, name, (columnFor) => {
    for (const column of factIn(other, name)?.values() ?? [])
      for (const of of subjects) columnFor(column)[of] = column.values[of];
  });
}

/** The same with one more route, which has no figures, unless it is there. */
export function withRoute(network: Network, ends: Route): Network {
  if (network.grid || routesWhere(network, ({ from, to }) => from === ends.from && to === ends.to).length > 0)
    return network;
  const longer = (fact: Fact): Fact =>
    new Map([...fact].map(([key, column]) => [key, { ...column, values: Float64Array.from([...column.values, NaN]) }]));
  return {
    ...network,
    count: { ...network.count, routes: network.count.routes + 1 },
    from: Int32Array.from([...network.from, ends.from]),
    to: Int32Array.from([...network.to, ends.to]),
    routes: Object.fromEntries(Object.entries(network.routes).map(([name, fact]) => [name, fact && longer(fact)])),
  };
}

/** A model's bound that stood at a place's old amount moves with it, and the other makes way. */
export function withBoundsMoved(before: Network, after: Network): Network {
  if (!before.bounds) return after;
  const { places } = flowOf(before);
  const moved = (bound: "least" | "most", wider: (a: number, b: number) => number): Fact =>
    factOf(
      Float64Array.from(flowOf(after).places, (place, index) => {
        const [own = NaN, old, now] = [places[index][bound], netSupplyOf(places[index]), netSupplyOf(place)];
        return own === old ? now : now === old ? own : wider(own, now);
      }),
    );
  return { ...after, bounds: { least: moved("least", Math.min), most: moved("most", Math.max) } };
}
