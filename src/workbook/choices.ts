import type { ColumnRole, Mapping } from "./mapping";
import type { ModelSpec } from "./modelSpec";

export const ANY_SLIP = "any";
export const MOST_NEW_SITES = 50;
export const MOST_ROAD_FACTOR = 3;

/** A limit that the user states in words, and not in a column. */
export interface StatedLimit {
  /** A carrier, a mode or a measure. Without one, it is on what is delivered from `within` this distance. */
  subject?: string;
  within?: number;
  bound: "least" | "most";
  /** A share is from 0 to 1. */
  value: number;
  isShare?: boolean;
}

/** What the user has typed or picked. Ranges are addresses; one that is absent or empty is looked for. */
export interface Choices {
  costs?: string;
  supply?: string;
  demand?: string;
  capacities?: string;
  minimums?: string;
  /** A route list's columns of names, and its list of places with their amounts. */
  from?: string;
  to?: string;
  places?: string;
  /** The plan to compare with the best one. */
  plan?: string;
  /** A cell of the problem to read, on a sheet that has several. */
  around?: string;
  /** The prices stand alone, and every supply and demand is 1. */
  assignment?: boolean;
  /** By a column's header, or by the address of its header's cell. */
  roles?: Record<string, ColumnRole>;
  sense?: "min" | "max";
  mapping?: Mapping;
  /** It stands in for the model that is saved on the sheet, where that could not be saved. */
  model?: ModelSpec;
  /** Takes our suggestion for every question that leaves something out, or reads it as it seems to be meant. */
  ignoreRest?: boolean;
  /** The kind of mistake to mend in a Solver model, or ANY_SLIP. Naming it keeps a later one from being mended unasked. */
  mend?: string;
  /** Each destination is served over one route. */
  singleSource?: boolean;
  /** How many of the sites to open. */
  open?: number;
  /** The price of one unit for one kilometre, or for one of whatever the distances are in. */
  rate?: number;
  /** The longest time on a route is to be as short as it can be. */
  quickest?: boolean;
  /** Every route of a list goes both ways. */
  bothWays?: boolean;
  limits?: StatedLimit[];
  /** How much longer a road is than the straight line. */
  roadFactor?: number;
  /** The lanes that have no price get one from a line through those of the others. */
  estimate?: boolean;
  /** How many sites to place anywhere, and the most that each sends in a period. */
  newSites?: number;
  newCapacity?: number;
}

/** These hold for a whole network, whichever of its sheets is in front. */
export const NETWORK_OPTIONS = [
  ...(["singleSource", "open", "rate", "quickest", "bothWays", "limits"] as const),
  ...(["roadFactor", "estimate", "newSites", "newCapacity"] as const),
];
