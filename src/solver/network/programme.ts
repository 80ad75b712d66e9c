// A lowered network as a linear programme. Its rules add a yes-or-no or a whole number for each decision that needs one.
import {
  type Arc,
  costSign,
  type Formulation,
  limitAt,
  type Lowered,
  priceAt,
  rulesOf,
  SUPPLY,
  type Term,
  UNMET,
} from "../../network";
import { type LinearModel, type Row, sumAlong, type Variable } from "../../problem";
import { boundsOf, usageOf } from "./bounds";
import { capacityOf, costOf, type Goal, senseOf } from "./goal";

export interface Programme {
  model: LinearModel;
  /** By arc, from the amounts by variable. */
  carried(amounts: number[]): number[];
  opened(amounts: number[]): number[];
  /** The reverse of those two. */
  amountsOf(carried: number[], open: number[]): number[];
  /** The nodes that a row speaks of. */
  nodesOf(row: number): number[];
}

class Formulator implements Formulation {
  readonly variables: Variable[] = [];
  readonly rows: Row[] = [];
  /** By arc: the variable that it is a multiple of. */
  readonly terms: Term[] = [];
  readonly sites = new Map<number, number>();
  readonly capacities: number[];
  private known?: number[];
  /** By arc: what its route charges beyond its own price. */
  private readonly extras = new Map<number, Term[]>();
  private readonly uses = new Map<string, number>();
  /** What a cost is multiplied by. */
  private readonly weight: number;

  constructor(
    readonly lowered: Lowered,
    private readonly goal: Goal,
  ) {
    const { network, arcs, bundles, rows } = lowered;
    this.weight = goal.kind === "unmet" ? 0 : network.sense === "max" ? -1 : 1;
    this.capacities = arcs.map((arc) => capacityOf(lowered, arc, goal));
    for (const rule of rulesOf(network)) rule.addTies?.(this);
    arcs.forEach((arc, index) => this.addArc(arc, index));
    this.addBalances();
    for (const { arcs: some, least, most } of bundles) this.addRow(this.sum(some), least || -Infinity, most);
    for (const { terms, least, most } of rows) this.addRow(this.weighed(terms), least, most);
    for (const rule of rulesOf(network)) rule.addRows?.(this);
  }

  private get bounds(): number[] {
    return (this.known ??= boundsOf(this.lowered, this.capacities));
  }

  addDecision(cost: number, least = 0, most = 1): number {
    return this.variables.push({ cost: this.weight * cost, least, most, whole: true }) - 1;
  }

  addAmount(cost: number): number {
    return this.variables.push({ cost: this.weight * cost, least: 0, most: Infinity, whole: false }) - 1;
  }

  addFreight(arc: number, price: number): number {
    const amount = this.addAmount(costSign(this.lowered.network) * price);
    this.extras.set(arc, [...(this.extras.get(arc) ?? []), [amount, price]]);
    return amount;
  }

  freightOn(some: number[]): Term[] {
    const { network, arcs } = this.lowered;
    return some.flatMap((arc) => {
      const { of: route, product, period, price = priceAt(network, { route, product, period }) } = arcs[arc];
      return [...this.weighed([[arc, price]]), ...(this.extras.get(arc) ?? [])];
    });
  }

  private weighed(terms: Term[]): Term[] {
    return terms.map(([arc, weight]) => [this.terms[arc][0], this.terms[arc][1] * weight]);
  }

  addRow(terms: Term[], least: number, most: number): void {
    const merged = new Map<number, number>();
    for (const [variable, coefficient] of terms)
      if (coefficient !== 0) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    this.rows.push({ variables: [...merged.keys()], coefficients: [...merged.values()], least, most });
  }

  tie(arc: number, term: Term): void {
    this.terms[arc] = term;
  }

  sum(arcs: number[]): Term[] {
    return arcs.map((arc) => this.terms[arc]);
  }

  mostOn(arcs: number[]): number {
    return arcs.reduce((sum, arc) => sum + this.bounds[arc], 0);
  }

  /** A row for each arc is what makes the search quick. */
  switchOn(decision: number, arcs: number[]): void {
    for (const arc of arcs) this.addRow([this.terms[arc], [decision, -this.bounds[arc]]], -Infinity, 0);
  }

  useOf(some: number[], cost: number): number {
    const used = this.uses.get(String(some)) ?? this.addUse(some);
    this.variables[used].cost += this.weight * cost;
    return used;
  }

  private addUse(some: number[]): number {
    const { network, arcs } = this.lowered;
    const used = this.addDecision(0);
    const { of, period } = arcs[some[0]];
    const isOnePeriod = some.every((arc) => arcs[arc].period === period);
    const most = isOnePeriod ? limitAt(network.routes.capacity, of, undefined, period) : undefined;
    this.uses.set(String(some), used);
    this.switchOn(used, some);
    if (most !== undefined && most < this.mostOn(some)) this.addRow([...this.sum(some), [used, -most]], -Infinity, 0);
    return used;
  }

  private addArc(arc: Arc, index: number): void {
    const cost = costOf(arc, this.goal);
    const most = this.capacities[index];
    const term: Term | undefined = this.terms[index];
    if (term) {
      this.variables[term[0]].cost += cost * term[1];
      if (arc.minimum > 0 || most < term[1]) this.addRow([term], arc.minimum, most);
      return;
    }
    this.terms[index] = [this.variables.push({ cost, least: 0, most, whole: false }) - 1, 1];
    // As a row, a minimum can be named among those that clash.
    if (arc.minimum > 0) this.addRow([this.terms[index]], arc.minimum, Infinity);
  }

  private addBalances(): void {
    const { nodes, arcs } = this.lowered;
    const terms = nodes.map((): Term[] => []);
    arcs.forEach((arc, index) => {
      const [variable, factor] = this.terms[index];
      terms[arc.to].push(this.terms[index]);
      if (arc.from !== SUPPLY) terms[arc.from].push([variable, -factor * usageOf(this.lowered, arc)]);
    });
    nodes.forEach(
      ({ demand }, node) => node > UNMET && terms[node].length > 0 && this.addRow(terms[node], demand, demand),
    );
    if (this.goal.unmet > 0 && this.goal.unmet < Infinity) this.addRow(terms[UNMET], -this.goal.unmet, Infinity);
  }
}

export function programmeOf(lowered: Lowered, goal: Goal): Programme {
  const { variables, rows, terms, sites } = new Formulator(lowered, goal);
  return {
    model: { variables, rows, sense: senseOf(lowered, goal) },
    carried: (amounts) => terms.map(([variable, factor]) => factor * amounts[variable]),
    opened: (amounts) => [...sites].flatMap(([site, open]) => (amounts[open] > 0.5 ? site : [])),
    amountsOf: (carried, open) => {
      const amounts = variables.map(() => 0);
      terms.forEach(([variable, factor], arc) => carried[arc] > 0 && (amounts[variable] = carried[arc] / factor));
      for (const site of open) amounts[sites.get(site) as number] = 1;
      // Any other decision stands last in the rows that it makes room in, and is as small as they allow.
      for (const row of rows) {
        const last = row.variables.length - 1;
        const over = sumAlong(row, amounts) - row.most;
        if (over > 1e-7 && row.coefficients[last] < 0 && variables[row.variables[last]].whole)
          amounts[row.variables[last]] += Math.ceil(over / -row.coefficients[last] - 1e-9);
      }
      return amounts;
    },
    nodesOf: (row) => {
      const named = new Set(rows[row].variables);
      return lowered.arcs.flatMap(({ minimum, from, to }, arc) =>
        minimum > 0 && named.has(terms[arc][0]) ? [from, to] : [],
      );
    },
  };
}
