// Figures that were gathered one by one, as from the rows of lists, before they are a network.
import type { Route } from "../problem";
import { subjectOf } from "./facts";
import { Figures } from "./figures";
import type { Counts, Network, NetworkChoices } from "./network";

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
  return [true, false].map((passes) => new Figures(figures, (key) => test(subjectOf(key)) === passes));
}
