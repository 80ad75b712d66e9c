// Each place that has a demand is served over one route.
import { endsOf } from "../../problem";
import { grouped, type Term } from "../arcs";
import { isPositive, subjectsOf } from "../facts";
import type { Formulation, Rule } from "./rule";

declare module "../network" {
  interface NetworkChoices {
    singleSource?: boolean;
  }
}

/** A choice for each route into a customer that takes exactly its demand, or else into one that may take more or less. */
function addChoices(formulation: Formulation, areExact: boolean): [choice: number, arcs: number[]][] {
  const { network, nodes, arcs } = formulation.lowered;
  const loose = new Set<number>();
  arcs.forEach(({ kind, from, to }, arc) => {
    if (formulation.capacities[arc] > 0) loose.add(nodes[kind === "route" ? from : to].place);
  });
  const asking = subjectsOf(network.places.demand, isPositive);
  const isMeant = (place: number): boolean => asking.has(place) && loose.has(place) !== areExact;
  const routes = grouped(arcs, ({ kind, of, to }) => (kind === "route" && isMeant(nodes[to].place) ? [of] : []));
  const choicesAt = new Map<number, Term[]>();
  const choices = [...routes].map(([route, own]): [number, number[]] => {
    const { to } = endsOf(network, route);
    const choice = formulation.addDecision(0);
    if (!choicesAt.get(to)?.push([choice, 1])) choicesAt.set(to, [[choice, 1]]);
    return [choice, own];
  });
  for (const terms of choicesAt.values()) formulation.addRow(terms, -Infinity, 1);
  return choices;
}

export const singleSource: Rule<"singleSource"> = {
  name: "singleSource",
  roles: {},
  applies: (network) => network.singleSource === true,
  isWhole: true,
  restricts: () => true,

  addTies(formulation) {
    const { nodes, arcs } = formulation.lowered;
    for (const [choice, own] of addChoices(formulation, true))
      for (const arc of own) formulation.tie(arc, [choice, nodes[arcs[arc].to].demand]);
  },

  addRows(formulation) {
    for (const [choice, own] of addChoices(formulation, false)) formulation.switchOn(choice, own);
  },

  *breachesOf({ places }, { shipments }) {
    const asking = subjectsOf(places.demand, isPositive);
    const routesInto = new Map<number, Set<number>>();
    for (const { to, route } of shipments) routesInto.set(to, (routesInto.get(to) ?? new Set<number>()).add(route));
    for (const [place, { size }] of routesInto)
      if (asking.has(place) && size > 1) yield { kind: "split", place, amount: size, limit: 1 };
  },

  hold({ network, nodes, arcs }, { carried }) {
    const asking = subjectsOf(network.places.demand, isPositive);
    for (const arc of arcs)
      if (arc.kind === "route" && asking.has(nodes[arc.to].place) && carried.at(arc.of) === 0) arc.capacity = 0;
  },
};
