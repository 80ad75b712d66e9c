// An expanded chain as a linear programme, with a yes-or-no or a whole number for each decision that needs one.
import {
  figureAt,
  figureKey,
  type LinearModel,
  limitAt,
  type Row,
  sitesOf,
  sumAlong,
  travelsAlone,
  type Variable,
} from "../../problem";
import { type Aim, capacityOf, costOf, senseOf } from "./aim";
import { boundsOf, usageOf } from "./bounds";
import { type Arc, type Expansion, LACK, WELL } from "./expand";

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

type Term = [variable: number, coefficient: number];

/** The arcs in groups. One that has no key is in none. */
function grouped(arcs: Arc[], keysOf: (arc: Arc) => number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  arcs.forEach((arc, index) => {
    for (const key of keysOf(arc)) if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  });
  return groups;
}

class Formulation {
  readonly variables: Variable[] = [];
  readonly rows: Row[] = [];
  /** By arc: the variable that it is a multiple of. */
  readonly terms: Term[] = [];
  readonly sites = new Map<number, number>();
  private readonly capacities: number[];
  private readonly bounds: number[];
  /** What a cost is multiplied by. */
  private readonly weight: number;

  constructor(
    private readonly expansion: Expansion,
    private readonly aim: Aim,
  ) {
    const { chain, arcs, bundles } = expansion;
    this.weight = aim.goal === "unmet" ? 0 : chain.sense === "max" ? -1 : 1;
    this.capacities = arcs.map((arc) => capacityOf(expansion, arc, aim));
    this.bounds = boundsOf(expansion, this.capacities);
    const choices = chain.singleSource ? this.addSingleSources() : [];
    arcs.forEach((arc, index) => this.addArc(arc, index));
    this.addBalances();
    for (const { arcs: some, least, most } of bundles) this.addRow(this.sum(some), least || -Infinity, most);
    for (const [choice, some] of choices) this.switchOn(choice, some);
    this.addSites();
    this.addRouteCharges();
    this.addTrucks();
  }

  private addDecision(cost: number, least = 0, most = 1): number {
    return this.variables.push({ cost: this.weight * cost, least, most, whole: true }) - 1;
  }

  private sum(arcs: number[]): Term[] {
    return arcs.map((arc) => this.terms[arc]);
  }

  private addRow(terms: Term[], least: number, most: number): void {
    const merged = new Map<number, number>();
    for (const [variable, coefficient] of terms)
      if (coefficient !== 0) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    this.rows.push({ variables: [...merged.keys()], coefficients: [...merged.values()], least, most });
  }

  /** The arcs carry nothing unless the decision is yes. A row for each arc is what makes the search quick. */
  private switchOn(decision: number, arcs: number[]): void {
    for (const arc of arcs) this.addRow([this.terms[arc], [decision, -this.bounds[arc]]], -Infinity, 0);
  }

  private mostOn(arcs: number[]): number {
    return arcs.reduce((sum, arc) => sum + this.bounds[arc], 0);
  }

  /** Where a place takes exactly its demand, its choice of a route fixes the amounts. The other choices are given back. */
  private addSingleSources(): [choice: number, arcs: number[]][] {
    const { chain, nodes, arcs } = this.expansion;
    const asking = new Set(nodes.filter(({ demand }) => demand > 0).map(({ place }) => place));
    const loose = new Set<number>();
    arcs.forEach(({ kind, from, to }, arc) => {
      if (this.capacities[arc] > 0) loose.add(nodes[kind === "route" ? from : to].place);
    });
    const choicesAt = new Map<number, Term[]>();
    const open: [number, number[]][] = [];
    for (const [route, own] of grouped(arcs, ({ kind, of, to }) =>
      kind === "route" && asking.has(nodes[to].place) ? [of] : [],
    )) {
      const { to } = chain.routes[route];
      const choice = this.addDecision(0);
      if (!choicesAt.get(to)?.push([choice, 1])) choicesAt.set(to, [[choice, 1]]);
      if (loose.has(to)) open.push([choice, own]);
      else for (const arc of own) this.terms[arc] = [choice, nodes[arcs[arc].to].demand];
    }
    for (const choices of choicesAt.values()) this.addRow(choices, -Infinity, 1);
    return open;
  }

  private addArc(arc: Arc, index: number): void {
    const cost = costOf(arc, this.aim);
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
    const { nodes, arcs } = this.expansion;
    const terms = nodes.map((): Term[] => []);
    arcs.forEach((arc, index) => {
      const [variable, factor] = this.terms[index];
      terms[arc.to].push(this.terms[index]);
      if (arc.from !== WELL) terms[arc.from].push([variable, -factor * usageOf(this.expansion, arc)]);
    });
    nodes.forEach(
      ({ demand }, node) => node > LACK && terms[node].length > 0 && this.addRow(terms[node], demand, demand),
    );
    if (this.aim.unmet > 0 && this.aim.unmet < Infinity) this.addRow(terms[LACK], -this.aim.unmet, Infinity);
  }

  private addSites(): void {
    const { chain, arcs } = this.expansion;
    const { openingCost, capacity, supply, holdingCost } = chain.ofPlaces;
    for (const site of sitesOf(chain)) {
      const forced = chain.forced.get(site);
      this.sites.set(
        site,
        this.addDecision(openingCost?.get(figureKey(site)) ?? 0, Number(forced === true), Number(forced !== false)),
      );
    }
    const senderOf = ({ kind, of }: Arc): number =>
      kind === "route" ? chain.routes[of].from : kind === "passage" ? of : -1;
    const reached = new Set(chain.routes.map(({ to }) => to));
    for (const [site, own] of grouped(arcs, (arc) => (this.sites.has(senderOf(arc)) ? [senderOf(arc)] : []))) {
      const open = this.sites.get(site) as number;
      this.switchOn(open, own);
      for (let period = 0; chain.products > 1 && period < chain.periods; period++) {
        const pool = reached.has(site) || holdingCost ? undefined : limitAt(supply, site, undefined, period);
        const most = limitAt(capacity, site, undefined, period) ?? pool ?? Infinity;
        const passages = own.filter((arc) => arcs[arc].kind === "passage" && arcs[arc].period === period);
        if (most < this.mostOn(passages)) this.addRow([...this.sum(passages), [open, -most]], -Infinity, 0);
      }
    }
    if (chain.open !== undefined)
      this.addRow(
        [...this.sites.values()].map((open) => [open, 1]),
        chain.open,
        chain.open,
      );
  }

  /** A fixed cost and a minimum load for the same arcs share one decision. */
  private addRouteCharges(): void {
    const { chain, arcs } = this.expansion;
    const { fixedCost, minimumLoad, capacity } = chain.ofRoutes;
    const decisions = new Map<string, number>();
    const decisionOn = (some: number[]): number => {
      if (!decisions.has(String(some))) {
        const used = this.addDecision(0);
        const { of, period } = arcs[some[0]];
        const most = some.every((arc) => arcs[arc].period === period)
          ? limitAt(capacity, of, undefined, period)
          : undefined;
        decisions.set(String(some), used);
        this.switchOn(used, some);
        if (most !== undefined && most < this.mostOn(some))
          this.addRow([...this.sum(some), [used, -most]], -Infinity, 0);
      }
      return decisions.get(String(some)) as number;
    };
    const charged = ({ kind, of, product, period }: Arc): number[] =>
      kind === "route" && fixedCost
        ? [
            figureKey(of),
            figureKey(of, product),
            figureKey(of, undefined, period),
            figureKey(of, product, period),
          ].filter((key) => fixedCost.get(key))
        : [];
    for (const [key, some] of grouped(arcs, charged))
      this.variables[decisionOn(some)].cost += this.weight * (fixedCost?.get(key) ?? 0);
    for (const isShared of minimumLoad ? [true, false] : []) {
      const loadOf = ({ of, product, period }: Arc): number =>
        limitAt(minimumLoad, of, isShared ? undefined : product, period) ?? 0;
      const loaded = (arc: Arc): number[] =>
        arc.kind === "route" && loadOf(arc) > 0
          ? [figureKey(arc.of, isShared ? undefined : arc.product, arc.period)]
          : [];
      for (const some of grouped(arcs, loaded).values())
        this.addRow([...this.sum(some), [decisionOn(some), -loadOf(arcs[some[0]])]], 0, Infinity);
    }
  }

  private addTrucks(): void {
    const { chain, arcs } = this.expansion;
    const { truckSize, truckCost } = chain.ofRoutes;
    const loadOf = ({ kind, of, product, period }: Arc): number[] =>
      kind === "route" && figureAt(truckCost, of, product, period) && figureAt(truckSize, of, product, period)
        ? [figureKey(of, travelsAlone(chain, of, product, period) ? product : undefined, period)]
        : [];
    for (const some of grouped(arcs, loadOf).values()) {
      const { of, product, period } = arcs[some[0]];
      const size = figureAt(truckSize, of, product, period) as number;
      const most = this.mostOn(some);
      const trucks = this.addDecision(figureAt(truckCost, of, product, period) as number, 0, Math.ceil(most / size));
      this.addRow([...this.sum(some), [trucks, -Math.min(size, most)]], -Infinity, 0);
    }
  }
}

export function programmeOf(expansion: Expansion, aim: Aim): Programme {
  const { variables, rows, terms, sites } = new Formulation(expansion, aim);
  return {
    model: { variables, rows, sense: senseOf(expansion, aim) },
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
      return expansion.arcs.flatMap(({ minimum, from, to }, arc) =>
        minimum > 0 && named.has(terms[arc][0]) ? [from, to] : [],
      );
    },
  };
}
