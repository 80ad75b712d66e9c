// Our results in the released shapes, which the command line's JSON has too.
import type { ScenarioOutcome, WhatIf } from "../analysis";
import * as core from "../problem";
import type { Bottleneck, Optimum, Plan, RouteOptimum } from "./types";

/** In a table, destinations count from 0 as the sources do, and a shipment does not name its route. */
export function releasedPlan({ grid }: core.Flow, { total, shipments, kept, short }: core.FlowPlan): Plan {
  const first = grid?.sources ?? 0;
  return {
    total,
    shipments: grid ? shipments.map(({ from, to, amount }) => ({ from, to: to - first, amount })) : shipments,
    kept,
    short: short.map(({ index, amount }) => ({ index: index - first, amount })),
  };
}

export function releasedBottleneck(flow: core.Flow, cut: core.Cut): Bottleneck {
  const { grid } = flow;
  const { kind, places, need, available, minimums, capacities } = cut;
  const { sources, destinations } = core.partiesTo(flow, cut);
  const group = grid ? { destinations: destinations.map((place) => place - grid.sources) } : { destinations, places };
  return { kind, need, available, minimums, capacities, sources, ...group };
}

export function tableOptimum(flow: core.GridFlow, optimum: core.Optimum): Optimum {
  // S_ij = C_ij − U_i − V_j, so U is a source's potential with the other sign.
  const { units, decimals } = optimum.certificate;
  const exact = {
    units: units.map((one, place) => (place < flow.grid.sources ? core.minus(0, one) : one)),
    decimals,
  };
  const { sources: u, destinations: v } = core.sidesOf(flow.grid, core.roundedPotentials(exact));
  const whole = exact.units.every((units) => Math.abs(Number(units)) < 1e15);
  const digits = !whole && { exactPotentials: exact.units.map((units) => `${units}e${-exact.decimals}`) };
  return { status: "optimal", ...releasedPlan(flow, optimum), u, v, ...digits };
}

export function routeOptimum(flow: core.Flow, optimum: core.Optimum): RouteOptimum {
  const { certificate } = optimum;
  return {
    status: "optimal",
    ...(releasedPlan(flow, optimum) as core.FlowPlan),
    criteria: core.criteriaOf(flow, certificate),
    potentials: core.roundedPotentials(certificate),
  };
}

/** The plan of a network that ships the most is its optimum, and not a part of one. */
export function releasedWhatIf({ base, scenarios }: WhatIf): WhatIf {
  const whole = <One extends ScenarioOutcome>(one: One): One =>
    one.status === "partial" ? { ...one, status: "optimal" } : one;
  return { base: whole(base), scenarios: scenarios.map(whole) };
}
