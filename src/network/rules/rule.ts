import type { Lowered } from "../arcs";
import type { Network, PlaceFact, RouteFact } from "../network";
import type { Breach, Decisions, Priced } from "../plan";
import type { Tally } from "../tally";

export type Term = [variable: number, coefficient: number];

/** A lowered network while it becomes a linear programme. Arcs go by their numbers. */
export interface Formulation {
  lowered: Lowered;
  /** By arc, for the search at hand. */
  capacities: number[];
  /** By site: the decision to open it. */
  sites: Map<number, number>;
  /** A whole number, and a yes or no unless it has other bounds. */
  addDecision(cost: number, least?: number, most?: number): number;
  addRow(terms: Term[], least: number, most: number): void;
  /** Makes an arc's amount a multiple of a decision. */
  tie(arc: number, term: Term): void;
  sum(arcs: number[]): Term[];
  /** The most that they need ever carry together. */
  mostOn(arcs: number[]): number;
  /** They carry nothing unless the decision is yes. */
  switchOn(decision: number, arcs: number[]): void;
  /** The one decision to use these arcs of a route, with this added to its cost. */
  useOf(arcs: number[], cost: number): number;
}

/** A plan's decisions, with what each route carries. Its amounts may be `noise` away from those that were meant. */
export interface Checked extends Decisions {
  carried: Tally;
  noise: number;
}

/** A route whose figures do not make sense together. */
export interface Flaw {
  kind: "noTruckSize" | "noTime" | "usageAtHub";
  route: number;
}

/** All that a network can say beyond a flow. `breachesOf` and `price` share nothing with `addRows` but the figures. */
export interface Rule<Name extends string = string> {
  name: Name;
  roles: { places?: PlaceFact[]; routes?: RouteFact[] };
  /** Figures that change nothing, such as a column of zeros, do not make it apply. */
  applies(network: Network): boolean;
  /** It has yes-or-no decisions, or whole numbers. */
  isWhole?: boolean;
  /** It can leave demand unmet, and not only make a plan dearer. */
  restricts?(network: Network): boolean;
  /** Asked whether it applies or not. */
  flawOf?(network: Network): Flaw | undefined;
  /** Called before the arcs have variables of their own. */
  addTies?(formulation: Formulation): void;
  addRows?(formulation: Formulation): void;
  breachesOf?(network: Network, plan: Checked): Iterable<Breach>;
  /** What it changes in a plan: its own kind of cost, and whatever else it measures. */
  price?(network: Network, plan: Checked & Priced): Partial<Priced>;
  /** Narrows the arcs, so that every flow on them keeps this plan's decisions. */
  hold?(lowered: Lowered, plan: Checked & Priced): void;
}
