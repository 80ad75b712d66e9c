// Readers of tables, lists and models think in flows. This is their way to a network, and back.
import {
  cellOf,
  type FlowLinks,
  flowLinksOf,
  flowOf,
  type GridNetwork,
  type Link,
  type Links,
  type Network,
  networkOf,
} from "../network";
import type { Flow, GridFlow } from "../problem";
import type { Area, Cell } from "../workbook";

/** How many numbers some cells hold, and perhaps the sum of their squares. */
export interface Checksum {
  cells: Area;
  count: number;
  squares?: number;
}

/** The cells that belong to a network, but hold none of its facts. */
export interface OtherLinks {
  /** The cell to point at for each place's amount. */
  amounts: (Cell | undefined)[];
  /** The sheet's own plan cells, by slot. */
  plan?: Links;
  today?: Links;
  fixedCost?: Link;
  checksums?: Checksum[];
}

export type AllLinks = FlowLinks & OtherLinks;

interface Stated<Problem> {
  problem: Problem;
  links: OtherLinks;
}

export function stated(flow: GridFlow, links: AllLinks): Stated<GridNetwork>;
export function stated(flow: Flow, links: AllLinks): Stated<Network>;
export function stated(flow: Flow, links: AllLinks): Stated<Network> {
  const { amounts, plan, today, fixedCost } = links;
  return { problem: networkOf(flow, links), links: { amounts, plan, today, fixedCost } };
}

/** Only of a plain network. */
export function plainOf(found: Stated<GridNetwork>): { flow: GridFlow; links: AllLinks };
export function plainOf(found: Stated<Network>): { flow: Flow; links: AllLinks };
export function plainOf({ problem, links }: Stated<Network>): { flow: Flow; links: AllLinks } {
  return { flow: flowOf(problem), links: { ...flowLinksOf(problem), ...links } };
}

/** The links of a grid's places, from those of its sources and of its destinations. */
export function gridLinks(supply: Link[], demand: Link[]): Pick<AllLinks, "supply" | "demand" | "amounts"> {
  return { supply, demand: [...supply.map(() => undefined), ...demand], amounts: [...supply, ...demand].map(cellOf) };
}
