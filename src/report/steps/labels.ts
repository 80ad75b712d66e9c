import type { Messages } from "../../messages";
import type { BalancedTable, Figure } from "../../method";
import type { Table } from "../../recognize";
import type { Route } from "../../solver";

export type Labels = Pick<Table, "sources" | "destinations">;

/** The user's labels, and the dummy's if there is one. */
export function labelsOf({ dummy }: BalancedTable, { sources, destinations }: Labels, { steps }: Messages): Labels {
  return {
    sources: dummy === "source" ? [...sources, steps.dummy] : sources,
    destinations: dummy === "destination" ? [...destinations, steps.dummy] : destinations,
  };
}

/** "A2 → B1". */
export function cellName({ from, to }: Route, { sources, destinations }: Labels, { steps }: Messages): string {
  return steps.cell(sources[from], destinations[to]);
}

/** "M", "2M − 5", "−12". */
export function figureText(figure: Figure, { steps }: Messages): string {
  return steps.figure(figure);
}

export function sameRoute(a: Route, b: Route): boolean {
  return a.from === b.from && a.to === b.to;
}
