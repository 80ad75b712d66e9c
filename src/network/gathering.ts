// Figures that were gathered one by one, as from the rows of lists, before they are a network.
import type { Route } from "../problem";
import { subjectOf } from "./facts";
import type { Link } from "./links";
import type { Counts, Network, NetworkChoices } from "./network";

/** The figures of one fact, and their links, by `figureKey`. */
export type Figures = Map<number, number> & { links?: Map<number, Link> };

export interface Gathering extends NetworkChoices, Pick<Network, "forced"> {
  count: Omit<Counts, "routes">;
  ends: Route[];
  places: Partial<Record<string, Figures>>;
  routes: Partial<Record<string, Figures>>;
}

/** Those of the figures that pass the test, and the rest. */
export function parted(
  figures: Figures | undefined,
  test: (subject: ReturnType<typeof subjectOf>) => boolean,
): Figures[] {
  const parts: Figures[] = [0, 1].map(() => Object.assign(new Map(), { links: figures?.links }));
  for (const [key, value] of figures ?? []) parts[test(subjectOf(key)) ? 0 : 1].set(key, value);
  return parts;
}
