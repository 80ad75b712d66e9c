// A plan, as far as a picture needs it.
import type { Messages } from "../../messages";
import { sitesOf, unmetOf } from "../../network";
import { rolesOf, type Route, type Shipment } from "../../problem";
import type { Coordinates } from "../../recognize";
import { placeNames } from "../names";
import type { Solution } from "../plan/planned";
import { merged } from "../suppliers";
import { Namesakes } from "./names";

export type Kind = "source" | "hub" | "destination";

export interface Flows {
  /** By place, like `kinds`. */
  names: string[];
  kinds: Kind[];
  coordinates?: Coordinates;
  /** One for each pair of places, the largest first. */
  flows: Shipment[];
  /** The sites that the plan does not open. */
  closed: number[];
  /** The places that go short. */
  short: number[];
  unmet: number;
}

/** By place, the more of what it sends and what it receives. The busiest place is first. */
export function throughputsOf(flows: Shipment[]): Map<number, number> {
  const totals = new Map<number, Record<"from" | "to", number>>();
  for (const flow of flows)
    for (const end of ["from", "to"] as const) {
      const total = totals.get(flow[end]) ?? { from: 0, to: 0 };
      total[end] += flow.amount;
      totals.set(flow[end], total);
    }
  const entries = [...totals].map(([place, { from, to }]) => [place, Math.max(from, to)] as const);
  return new Map(entries.sort((a, b) => b[1] - a[1] || a[0] - b[0]));
}

export function namesakesOf({ names, kinds }: Flows): Record<Kind, Namesakes> {
  const of = (kind: Kind): Namesakes => new Namesakes(names.filter((_, place) => kinds[place] === kind));
  return { source: of("source"), hub: of("hub"), destination: of("destination") };
}

/** By place, what it is on these routes. */
function kindsOn(routes: Route[]): Map<number, Kind> {
  const kinds = new Map<number, Kind>(routes.map(({ to }) => [to, "destination"]));
  for (const { from } of routes) kinds.set(from, (kinds.get(from) ?? "source") === "source" ? "source" : "hub");
  return kinds;
}

export function flowsOf({ found, plan }: Solution, messages: Messages): Flows {
  const { problem, names, coordinates } = found;
  const { sends, receives } = rolesOf(problem, names.length);
  const flows = merged(plan.shipments);
  const open = new Set(plan.open);
  const shut = [...problem.forced].flatMap(([place, isOpen]) => (isOpen ? [] : place));
  // A place that could pass goods on, but does not in this plan, is no hub.
  const inPlan = kindsOn(flows);
  return {
    names: placeNames(found, messages),
    kinds: names.map(
      (_, place) => inPlan.get(place) ?? (!sends[place] ? "destination" : receives[place] ? "hub" : "source"),
    ),
    coordinates,
    flows,
    closed: [...new Set([...sitesOf(problem).filter((site) => !open.has(site)), ...shut])],
    short: [...new Set(plan.short.map(({ index }) => index))],
    unmet: unmetOf(plan),
  };
}
