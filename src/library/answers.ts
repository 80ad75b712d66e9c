// Our results in the released shapes, which the command line's JSON has too.
import * as core from "../problem";
import type { Bottleneck, Optimum, Plan, RouteOptimum } from "./types";

/** In a table, destinations count from 0 as the sources do, and a shipment does not name its route. */
export function releasedPlan({ grid }: core.Network, { total, shipments, kept, short }: core.Plan): Plan {
  if (!grid) return { total, shipments, kept, short };
  return {
    total,
    shipments: shipments.map(({ from, to, amount }) => ({ from, to: to - grid.sources, amount })),
    kept,
    short: short.map(({ index, amount }) => ({ index: index - grid.sources, amount })),
  };
}

export function releasedBottleneck(network: core.Network, cut: core.Cut): Bottleneck {
  const { grid } = network;
  const { kind, places, need, available, minimums, capacities } = cut;
  const { sources, destinations } = core.partiesTo(network, cut);
  const group = grid ? { destinations: destinations.map((place) => place - grid.sources) } : { destinations, places };
  return { kind, need, available, minimums, capacities, sources, ...group };
}

export function tableOptimum(network: core.GridNetwork, optimum: core.Optimum): Optimum {
  // S_ij = C_ij − U_i − V_j, so U is a source's potential with the other sign.
  const { units, decimals } = optimum.certificate;
  const exact = {
    units: units.map((one, place) => (place < network.grid.sources ? core.minus(0, one) : one)),
    decimals,
  };
  const { sources: u, destinations: v } = core.sidesOf(network.grid, core.roundedPotentials(exact));
  const whole = exact.units.every((units) => Math.abs(Number(units)) < 1e15);
  const digits = !whole && { exactPotentials: exact.units.map((units) => `${units}e${-exact.decimals}`) };
  return { status: "optimal", ...releasedPlan(network, optimum), u, v, ...digits };
}

export function routeOptimum(network: core.Network, { certificate, ...optimum }: core.Optimum): RouteOptimum {
  return {
    ...optimum,
    criteria: core.criteriaOf(network, certificate),
    potentials: core.roundedPotentials(certificate),
  };
}
