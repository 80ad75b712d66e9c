import type { Lowered, Term } from "../arcs";
import type { Gathering } from "../gathering";
import type { Link } from "../links";
import type { Carriage, DerivedFacts, Network, PlaceFact, RouteFact } from "../network";
import type { Breach, Conversion, Decisions, PlaceAmount, Priced } from "../plan";
import type { Tally } from "../tally";

type AmountAt = (place: number, product: number, period: number) => number;

/** A lowered network while it becomes a linear programme. Arcs go by their numbers. */
export interface Formulation {
  lowered: Lowered;
  /** By arc, for the search at hand. */
  capacities: number[];
  /** By site: the decision to open it. */
  sites: Map<number, number>;
  /** A whole number, and a yes or no unless it has other bounds. */
  addDecision(cost: number, least?: number, most?: number): number;
  /** Any amount from 0 up. */
  addAmount(cost: number): number;
  /** The same, where its cost is a part of what an arc's route charges. */
  addFreight(arc: number, price: number): number;
  /** What the routes of these arcs charge for their amounts. */
  freightOn(arcs: number[]): Term[];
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

/** Figures that do not make sense together, at a route or in a cell. */
export interface Flaw {
  kind:
    | "noTruckSize"
    | "noTime"
    | "usageAtHub"
    | "noMeasure"
    | "strayCharge"
    | "breaksOverlap"
    | "badLimit"
    | "circularRecipe";
  route?: number;
  link?: Link;
}

/** All that a network can say beyond a flow. `breachesOf` and `price` share nothing with `lower` and `addRows` but the figures. */
export interface Rule<Name extends string = string> {
  name: Name;
  roles: { places?: PlaceFact[]; routes?: RouteFact[] };
  /** The facts that `prepare` makes out of others. */
  derived?: Partial<Record<"places" | "routes", (keyof DerivedFacts)[]>>;
  /** Rewrites the figures before they are a network. Asked whether it applies or not. */
  prepare?(gathering: Gathering): Partial<Gathering>;
  /** Figures that change nothing, such as a column of zeros, do not make it apply. */
  applies(network: Network): boolean;
  /** It has yes-or-no decisions, or whole numbers. */
  isWhole?: boolean;
  /** Arcs hold all of it, so our own engine proves the plan. */
  isFlow?: boolean;
  /** It can leave demand unmet, and not only make a plan dearer. */
  restricts?(network: Network): boolean;
  /** Asked whether it applies or not. */
  flawOf?(network: Network): Flaw | undefined;
  closes?(network: Network, carriage: Carriage): boolean;
  /** Adds or changes arcs, and adds side rows. Without those rows, no plan may be better than the best flow. */
  lower?(lowered: Lowered): void;
  /** By product: the most that need be moved, given how much is asked for. */
  needs?(network: Network, asked: number[]): number[];
  /** Called before the arcs have variables of their own. */
  addTies?(formulation: Formulation): void;
  addRows?(formulation: Formulation): void;
  /** Goods that turn up at a place or, below 0, are used up there. */
  movesOf?(network: Network, plan: Pick<Decisions, "conversions">): PlaceAmount[];
  /** For a plan that gives only its shipments. `spareAt` is what a place gets beyond what it sends and asks for. */
  infer?(network: Network, spareAt: AmountAt): Conversion[];
  breachesOf?(network: Network, plan: Checked): Iterable<Breach>;
  /** What it changes in a plan: its own kind of cost, and whatever else it measures. */
  price?(network: Network, plan: Checked & Priced & { provided: AmountAt }): Partial<Priced>;
  /** Narrows the arcs, so that every flow on them keeps this plan's decisions. */
  hold?(lowered: Lowered, plan: Checked & Priced): void;
  /** For each thing that it demands, the network without that. */
  lifted?(network: Network): Network[];
}
