import type { Point, Town } from "../geography";
import { type GridNetwork, isPlain, type Network, type NetworkNames, type PlaceAmount, slotsIn } from "../network";
import type { ColumnRule, Evidence, Notice } from "../notices";
import { type GridSize, type SheetModel, type Sense, sidesOf } from "../problem";
import type { Area, Cell, Choices, ColumnMapping, ColumnRole, Snapshot } from "../workbook";
import type { OtherLinks } from "./links";
import type { Constraint } from "./model/model";
import type { PlanBlock } from "./model/names";

export interface Request {
  /** The sheet to look at, and the one that addresses without a sheet name mean. */
  sheet: string;
  selection?: Area;
  choices?: Choices;
}

/** Where a problem's numbers stand. An assignment problem has no supply and demand. */
export interface Origin {
  costs: Area;
  supply?: Area;
  demand?: Area;
  capacities?: Area;
  minimums?: Area;
  /** The sheet's own plan cells. */
  plan?: Area;
  /** A route list's column of today's volumes, which no plan is put in. */
  today?: Area;
  /** Only of a table: the sheet has its sources in columns, so the price from i to j is in row j and column i. */
  transposed?: boolean;
  /** Only of a route list: its columns of names. */
  from?: Area;
  to?: Area;
  /** The lists of places with their amounts, unless `supply` and `demand` are columns of the route list itself. */
  places?: Area[];
  /** Only of lists and grids that are joined by their names: all that is read. `costs` is then just a header. */
  joined?: Area[];
}

/** How a network was read. Only a table and a list have ranges to choose. */
export type Form = "table" | "list" | "joined" | "formulas";

export function formOf({ transposed, from, joined }: Origin): Form {
  return transposed !== undefined ? "table" : from ? "list" : joined ? "joined" : "formulas";
}

/** A column of a list, or a row of a list that runs across. */
export interface Column {
  /** "" where it has none. */
  header: string;
  headerCell: Cell;
  cells: Area;
  of: "routes" | "places" | "history" | "products" | "limits";
  role: ColumnRole;
  /** The rule that settled its role. */
  rule: ColumnRule;
  /** What else its figures are taken to be. */
  mapping?: ColumnMapping;
  /** It stands for all the figures of a grid. */
  isGrid?: boolean;
}

/** Where the places lie. */
export interface Coordinates {
  /** Whether x is a longitude and y a latitude. */
  inDegrees: boolean;
  /** By place. */
  points: (Point | undefined)[];
}

/** An address, with the towns that it may mean under their full names. It has a point once that is settled. */
export interface TownMatch {
  text: string;
  cells: Cell[];
  towns: Town[];
  point?: Point;
}

/** A unit's price is `base`, and `rate` for each unit of distance. */
export interface Pricing {
  base: number;
  rate: number;
}

/** A line through the distances and prices of so many lanes. It explains a share of how they differ, and priced `routes`. */
export interface Fit extends Pricing {
  lanes: number;
  explained: number;
  routes: number[];
}

/** The sites that are to be placed anywhere. `stretch` is a route's distance for each kilometre of straight line. */
export interface Siting extends Pricing {
  count: number;
  capacity?: number;
  stretch: number;
  /** There is no money in it: a unit's price is its distance. */
  isDistance: boolean;
}

/** What the user's own columns, such as a lane's ID or carrier, say of each route: by header, then by `figureKey`. */
export type Details = Map<string, Map<number, string | number>>;

/** Numbers of the workbook that the problem does without. `label` is "" where no words stand by them. */
export interface Unused {
  area: Area;
  label: string;
}

/** Something that may change the total, with the choices that take our suggestion for it. */
export interface Question {
  notice: Notice;
  answer: Pick<Choices, "roles" | "sense" | "model"> & { accepted?: string };
}

/** A wagon or an order, by the user's own number for it. */
export interface Entity extends PlaceAmount {
  name: string;
}

/** A network as it stands in a workbook. */
export interface Found {
  status: "found";
  problem: Network;
  /** By place: the user's labels, or A1, A2… and B1, B2… where there are none. "" is the world outside a model. */
  names: string[];
  /** Absent where the workbook names none. */
  products?: string[];
  periods?: string[];
  /** By route, to tell two with the same ends apart. */
  modes?: NetworkNames["modes"];
  /** By place: its name, where `names` has its code. */
  titles?: (string | undefined)[];
  /** Goods may wait anywhere for nothing, as empty wagons do. */
  waits?: boolean;
  /** Of a list with a row for each wagon, and of the orders that they are for. */
  wagons?: Entity[];
  orders?: Entity[];
  coordinates?: Coordinates;
  towns?: TownMatch[];
  fit?: Fit;
  siting?: Siting;
  /** Once they are placed: the new sites, which are its last places, and the network without them. */
  placed?: { sites: Town[]; asRead: Found };
  /** What a history shipped: by slot, and in all where there is no route. */
  today?: { amounts: number[]; leftOut: number; area: Area };
  origin: Origin;
  links: OtherLinks;
  /** The number formats of the input, where they are not General. */
  formats: { price?: string; amount?: string };
  /** What stands in the cells that hold no plain number (text, a mark or nothing), by their full address. */
  typed: Map<string, string>;
  warnings: Notice[];
  /** Why it was read so. Absent when the user gave the ranges, or formulas did. */
  evidence?: Evidence[];
  columns?: Column[];
  details?: Details;
  unused?: Unused[];
  /** The same places and routes with the figures of those that a list marks as closed, if they could be read. */
  reopened?: Network;
  /** The one rate that some routes are priced by. */
  rated?: { rate: number; routes: number[] };
  /** The saved Solver model that it comes from. */
  written?: FoundModel;
  /**
   * It is not that model, but the table that the model was meant to be. An "evident" mistake cannot be meant so. A
   * "possible" one can, as Value Of or a side without any limits can.
   */
  repair?: "evident" | "possible";
  slip?: Slip;
}

/** A mistake in a saved model that the sheet shows how to mend. The repair is offered, and taken only on request. */
export interface Slip {
  notices: Notice[];
  /** Whether this reading is the mended one, and `other` the model as it is written, or the other way round. */
  isMended: boolean;
  other: Solvable;
}

/** A constraint of a saved model, under the user's label. */
export interface NamedConstraint extends Omit<Constraint, "expression"> {
  name: string;
  format?: string;
  /** Present when it is a bound on this one changing cell. */
  variable?: number;
}

/** A saved Solver model, exactly as it is written. */
export interface FoundModel {
  status: "model";
  /** Its first variables are the cells of `plan`, and its first rows the `constraints`. */
  problem: SheetModel;
  sheet: string;
  plan: Cell[];
  /** What those cells hold now. */
  start: number[];
  /** By plan cell. A name that the sheet does not give is "". */
  names: string[];
  /** By plan cell: its number format, where that is not General. */
  formats: (string | undefined)[];
  blocks: PlanBlock[];
  /** `target` is the number of Solver's Value Of. */
  objective?: { cell: Cell; name: string; format?: string; target?: number };
  constraints: NamedConstraint[];
  /** Enough of the workbook to put a plan back through its formulas. */
  formulas: Snapshot;
  /** Solver is told to ignore its integer constraints. */
  ignoresWhole: boolean;
  /** Why it has no answer as it is written. */
  question?: Notice;
  slip?: Slip;
  /** It looks like a shipping model with this mistake, though the sheet bears out no repair. */
  mistake?: Notice;
  warnings: Notice[];
}

export type Solvable = Found | FoundModel;

/** One that can be drawn as a grid. */
export interface Table extends Found {
  problem: GridNetwork;
}

export function isTable(found: Solvable): found is Table {
  return found.status === "found" && found.problem.grid !== undefined && isPlain(found.problem);
}

/** A problem that a sheet may hold, and the choices that ask for it. */
export interface Offer {
  kind: "table" | "assignment" | "list" | "model";
  prices: Area;
  choices: Choices;
  evidence?: Evidence[];
  columns?: Column[];
}

export interface Candidate<Read extends Solvable = Found> extends Offer {
  /** All the cells that it is read from. */
  areas: Area[];
  /** Why it may be offered, but not assumed. */
  doubt?: Notice;
  /** It is not offered: only its `doubt` is said, unless the user asks for it. */
  withheld?: boolean;
  /** The sheet's Solver model is about it. */
  preferred?: boolean;
  /** Without a sense, it goes by the sheet's words. Throws a `Refusal` for a fault in the cells. */
  read(sense?: Sense): Read;
}

export type Reading =
  | Solvable
  | {
      status: "unclear";
      candidates: Offer[];
      notice: Notice;
      columns?: Column[];
      questions?: Question[];
      towns?: TownMatch[];
    }
  | { status: "invalid"; notice: Notice; origin?: Origin; columns?: Column[] };

/** Thrown while reading to give up with a notice. `recognize` turns it into a value. */
export class Refusal extends Error {
  /** Of the list that was being read. Another role for one may be the remedy. */
  columns?: Column[];
  /** The header of a column that we suggest setting aside. */
  spare?: Cell;
  /** Where some of them are unclear. */
  towns?: TownMatch[];

  constructor(
    readonly notice: Notice,
    /** What was being read, so that the user can correct it. */
    public origin?: Origin,
  ) {
    super(notice.kind);
  }
}

/** What `read` gives, or its refusal as a value. */
export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Runs `read`, and tells any refusal where it was reading. */
export function readingAt<T>(origin: Origin, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) error.origin ??= origin;
    throw error;
  }
}

export function sideNamesOf({ problem, names }: Table): Record<keyof GridSize, string[]> {
  return sidesOf(problem.grid, names);
}

export function namesOf({ names: places, products = [], periods = [], modes = [] }: Found): NetworkNames {
  return { places, products, periods, modes };
}

/** How many amounts a plan of it has. */
export function amountsIn(found: Solvable): number {
  return found.status === "found" ? slotsIn(found.problem) : found.plan.length;
}

/** Value Of, and a model with no objective, only ask for a plan that meets the constraints. */
export function seeksBest({ problem }: FoundModel): boolean {
  return problem.variables.some(({ cost }) => cost !== 0);
}

/** The cells that stand for the whole problem: its prices, or a model's first changing cells. */
export function anchorOf(found: Solvable): Area {
  return found.status === "found" ? found.origin.costs : found.blocks[0].area;
}
