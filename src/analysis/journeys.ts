// A plan's shipments from end to end, through hubs and junctions, and the order that each wagon is for.
import { arrivalOf, type Consignment, type Decisions, type Network, nodeAt, type PlaceAmount } from "../network";
import { sumOf, withoutCrumbs } from "../problem";
import type { Entity, Found } from "../recognize";

export interface Journey {
  /** Where and when the goods are first there, and where and when they are wanted. */
  start: PlaceAmount;
  end: PlaceAmount;
  /** It is empty for goods that only wait. */
  legs: Consignment[];
  amount: number;
}

interface Step {
  to: PlaceAmount;
  left: number;
  leg?: Consignment;
}

const TINY = 1e-7;

/** Where flows meet, it is one of several ways to tell them apart, and all cost the same. */
export function journeysIn(network: Network, { shipments, stock }: Pick<Decisions, "shipments" | "stock">): Journey[] {
  const keyOf = ({ index, product, period }: PlaceAmount): number => nodeAt(network, index, product, period);
  const onward = new Map<number, { at: PlaceAmount; steps: Step[] }>();
  const excess = new Map<number, number>();
  const add = (at: PlaceAmount, step: Step): void => {
    if (!onward.get(keyOf(at))?.steps.push(step)) onward.set(keyOf(at), { at, steps: [step] });
    excess.set(keyOf(at), sumOf([excess.get(keyOf(at)) ?? 0, step.left]));
    excess.set(keyOf(step.to), sumOf([excess.get(keyOf(step.to)) ?? 0, -step.left]));
  };
  for (const one of stock)
    if (one.period + 1 < network.count.periods) add(one, { to: { ...one, period: one.period + 1 }, left: one.amount });
  for (const leg of shipments)
    add(
      { ...leg, index: leg.from },
      { to: { ...leg, index: leg.to, period: arrivalOf(network, leg) }, left: leg.amount, leg },
    );

  const journeys: Journey[] = [];
  const take = (path: Step[], most: number): number => {
    const amount = Math.min(most, ...path.map(({ left }) => left));
    for (const step of path) step.left = sumOf([step.left, -amount]);
    return amount;
  };
  for (const [key, { at: start }] of onward)
    while ((excess.get(key) ?? 0) > TINY) {
      const path: Step[] = [];
      let end = start;
      for (
        let steps;
        (excess.get(keyOf(end)) ?? 0) > -TINY && (steps = onward.get(keyOf(end))?.steps);
        end = path[path.length - 1]?.to ?? start
      ) {
        while (steps[steps.length - 1]?.left <= TINY) steps.pop();
        if (steps.length === 0) break;
        path.push(steps[steps.length - 1]);
        // What goes round a circle gets nowhere.
        const again = [start, ...path.slice(0, -1).map(({ to }) => to)].findIndex(
          (one) => keyOf(one) === keyOf(path[path.length - 1].to),
        );
        if (again >= 0) take(path.splice(again), Infinity);
      }
      if (path.length === 0) break;
      const wanted = -(excess.get(keyOf(end)) ?? 0);
      const amount = take(path, Math.min(excess.get(key) ?? 0, wanted > TINY ? wanted : Infinity));
      excess.set(key, sumOf([excess.get(key) ?? 0, -amount]));
      excess.set(keyOf(end), sumOf([-wanted, amount]));
      journeys.push({ start, end, legs: path.flatMap(({ leg }) => leg ?? []), amount: withoutCrumbs(amount) });
    }
  return journeys;
}

export interface WagonOrder {
  wagon: Entity;
  /** Absent for one that is not needed. */
  journey?: Journey;
  order?: string;
}

/** In the order of the list. Wagons of one kind that are ready at one station on one day are alike, so the first go first. */
export function wagonOrdersOf({ problem, wagons = [], orders = [] }: Found, plan: Decisions): WagonOrder[] {
  const keyOf = ({ index, product, period }: PlaceAmount): number => nodeAt(problem, index, product, period);
  const pooled = <Item>(items: [PlaceAmount, Item][]): Map<number, Item[]> => {
    const pools = new Map<number, Item[]>();
    for (const [at, item] of items) if (!pools.get(keyOf(at))?.push(item)) pools.set(keyOf(at), [item]);
    return pools;
  };
  const times = <Item>(amount: number, item: Item): Item[] => new Array<Item>(Math.round(amount)).fill(item);
  const waiting = pooled(orders.flatMap((order) => times<[PlaceAmount, string]>(order.amount, [order, order.name])));
  for (const { using, ...one } of plan.conversions ?? []) {
    const key = keyOf({ ...one, product: using ?? one.product });
    waiting.set(key, [
      ...(waiting.get(key) ?? []),
      ...(waiting.get(keyOf(one))?.splice(0, Math.round(one.amount)) ?? []),
    ]);
  }
  const leaving = pooled(
    journeysIn(problem, plan).flatMap((journey) =>
      times<[PlaceAmount, Journey]>(journey.amount, [journey.start, journey]),
    ),
  );
  const moved = wagons.map((wagon) => ({ wagon, journey: leaving.get(keyOf(wagon))?.shift() }));
  const met = moved.map((one): WagonOrder => ({
    ...one,
    order: one.journey && waiting.get(keyOf(one.journey.end))?.shift(),
  }));
  // One that is ready where and when it is wanted makes no journey.
  return met.map((one) => (one.journey ? one : { ...one, order: waiting.get(keyOf(one.wagon))?.shift() }));
}
