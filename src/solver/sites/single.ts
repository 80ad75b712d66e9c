// One route for each customer, from a flow that may split a few of them.
import type { Lowered } from "../../network";
import type { Routing } from "./flows";
import type { Layout } from "./layout";

/** A route that could bring a customer all that the flow brings it. */
interface Option {
  customer: Customer;
  sender: Sender;
  arcs: number[];
  cost: number;
  /** How far it is from paying, by the flow's worths. */
  regret: number;
  carried: number;
  fits: number;
}

interface Customer {
  load: number;
  options: Option[];
  chosen?: Option;
}

interface Sender {
  /** Its room less its load. */
  spare: number;
  /** Charged for each unit of load past its room. */
  penalty: number;
  options: Option[];
}

/** For each sender: so many of the options that are nearest to paying are tried. */
const LIKELY = 25;
const ROUNDS = 200;

/** The arcs without those of the routes that are not chosen. `prices` tell what goods cost on reaching a hub. */
export function singleSourced(
  lowered: Lowered,
  layout: Layout,
  arcs: number[],
  flow: Routing,
  prices: Float64Array,
): number[] {
  const { customers, senders } = optionsIn(lowered, layout, arcs, flow, prices);
  const dropped = new Set(customers.flatMap(({ options }) => options.flatMap((option) => option.arcs)));
  const others: Option[] = [];
  for (const customer of customers) {
    const { options, load } = customer;
    const chosen = options.reduce((a, b) =>
      (b.fits - a.fits || b.carried - a.carried || a.regret - b.regret) > 0 ? b : a,
    );
    choose(chosen);
    others.push(...options.filter((option) => option !== chosen && load > 0 && option.fits >= chosen.fits));
    customer.options = [chosen];
  }
  for (const option of others.sort((a, b) => a.regret - b.regret).slice(0, LIKELY * senders.length))
    option.customer.options.push(option);
  const movable = customers.filter(({ options }) => options.length > 1);
  for (const { options } of movable) for (const option of options) option.sender.options.push(option);
  improve(movable, senders);
  for (const { chosen } of customers) for (const arc of chosen?.arcs ?? []) dropped.delete(arc);
  return arcs.filter((arc) => !dropped.has(arc));
}

function optionsIn(
  { nodes, arcs: all }: Lowered,
  { knapsacks, knapsackOf, costs, tails, bounds }: Layout,
  arcs: number[],
  { loads, worths }: Routing,
  prices: Float64Array,
): { customers: Customer[]; senders: Sender[] } {
  const customers = new Map<number, Customer>();
  for (const { place, demand } of nodes) if (demand > 0) customers.set(place, { load: 0, options: [] });
  const brought = new Float64Array(nodes.length);
  for (const [arc, amount] of loads) {
    const { kind, to } = all[arc];
    const customer = customers.get(nodes[to].place);
    if (kind !== "route" || !customer) continue;
    brought[to] += amount;
    customer.load += amount;
  }
  const senders = new Map<number, Sender>();
  const counted = new Set<number>();
  const options = new Map<number, Option>();
  for (const arc of arcs) {
    const { kind, of, from, to } = all[arc];
    if (kind !== "route") continue;
    const sender = senders.get(nodes[from].place) ?? { spare: 0, penalty: 0, options: [] };
    senders.set(nodes[from].place, sender);
    if (!counted.has(knapsackOf[arc])) sender.spare += knapsacks[knapsackOf[arc]].room;
    counted.add(knapsackOf[arc]);
    const customer = customers.get(nodes[to].place);
    if (!customer) {
      sender.spare -= loads.get(arc) ?? 0;
      continue;
    }
    const option = options.get(of) ?? { customer, sender, arcs: [], cost: 0, regret: 0, carried: 0, fits: 0 };
    if (option.arcs.push(arc) === 1) customer.options.push(option);
    options.set(of, option);
    option.cost += brought[to] * (costs[arc] + prices[tails[arc]]);
    option.regret += brought[to] * (costs[arc] + worths[from] - worths[to]);
    option.carried += loads.get(arc) ?? 0;
    option.fits += Math.min(brought[to], bounds[arc]);
  }
  return { customers: [...customers.values()].filter((one) => one.options.length > 0), senders: [...senders.values()] };
}

function choose(option: Option): void {
  const { customer, sender } = option;
  if (customer.chosen) customer.chosen.sender.spare += customer.load;
  sender.spare -= customer.load;
  customer.chosen = option;
}

/** What more load at a sender adds to its penalties. */
function charge({ spare, penalty }: Sender, load: number): number {
  return penalty * (Math.max(0, load - spare) - Math.max(0, -spare));
}

function changeBy({ customer: { chosen, load }, sender, cost }: Option): number {
  return chosen && chosen.sender !== sender
    ? cost - chosen.cost + charge(chosen.sender, -load) + charge(sender, load)
    : 0;
}

/** Takes the option if that pays, alone or with one of the new sender's customers moving on, as in a swap. */
function tryOption(option: Option): void {
  const before = option.customer.chosen as Option;
  const change = changeBy(option);
  // Of two moves that pay together, one pays if its new sender's room is left aside. That one is tried first.
  if (change >= charge(option.sender, option.customer.load)) return;
  choose(option);
  if (change < 0) return;
  for (const held of option.sender.options) {
    if (held.customer.chosen !== held || held === option) continue;
    for (const next of held.customer.options) if (change + changeBy(next) < -1e-9) return choose(next);
  }
  choose(before);
}

/** Overloads are allowed at a penalty, which rises where they last and falls when there are none. */
function improve(customers: Customer[], senders: Sender[]): void {
  const options = customers.flatMap((customer) => customer.options);
  const chosen = (): Option[] => customers.map((customer) => customer.chosen as Option);
  const steepest = options.reduce(
    (most, { cost, customer }) => Math.max(most, Math.abs(cost - (customer.chosen as Option).cost) / customer.load),
    0,
  );
  for (const sender of senders) sender.penalty = steepest || 1;
  let best = { overload: Infinity, cost: Infinity, options: chosen() };
  for (let round = 0; round < Math.min(ROUNDS, options.length); round++) {
    for (const option of options) if (option !== option.customer.chosen) tryOption(option);
    const overloaded = senders.filter(({ spare }) => spare < -1e-9);
    const overload = overloaded.reduce((sum, { spare }) => sum - spare, 0);
    const cost = chosen().reduce((sum, option) => sum + option.cost, 0);
    if ((overload - best.overload || cost - best.cost) < 0) best = { overload, cost, options: chosen() };
    for (const sender of overloaded) sender.penalty *= 1.3;
    if (overload === 0) for (const sender of senders) sender.penalty *= 0.6;
  }
  best.options.forEach(choose);
}
