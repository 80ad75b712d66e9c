import type { Messages } from "../messages";
import { isCell, linkAt, type Notice, type Table } from "../recognize";
import { type Bottleneck, countAsEqual, type Plan, sumOf } from "../solver";
import { addressOf, type Area, areaOf } from "../workbook";

/** The notice as a sentence. Cells on the `home` sheet go without its name. */
export function describeNotice({ kind, cells, facts }: Notice, messages: Messages, home: string): string {
  const sentence = messages.notices[kind] as (facts: { cells: string[] }) => string;
  return sentence({ ...facts, cells: cells.map((area) => addressOf(area, home)) });
}

export function describeTable({ problem }: Table, messages: Messages): string {
  const [supply, demand] = [sumOf(problem.supply), sumOf(problem.demand)];
  const relation = countAsEqual(supply, demand) ? "=" : supply > demand ? ">" : "<";
  return messages.problem.table(problem.supply.length, problem.demand.length, { supply, demand, relation });
}

/** Who keeps stock and who goes short. */
export function describeRemainders({ sources, destinations }: Table, plan: Plan, messages: Messages): string[] {
  return [
    ...plan.kept.map(({ index, amount }) => messages.problem.keeps(sources[index], amount)),
    ...plan.short.map(({ index, amount }) => messages.problem.goesShort(destinations[index], amount)),
  ];
}

/** Why there is no plan, with the cells of the amounts that clash. */
export function describeBottleneck(
  table: Table,
  bottleneck: Bottleneck,
  messages: Messages,
): { text: string; cells: Area[] } {
  const { kind, sources, destinations } = bottleneck;
  const { unmetDemand, strandedSupply, impossibleRoute } = messages.problem;
  const text = { demand: unmetDemand, supply: strandedSupply, route: impossibleRoute }[kind]({
    ...bottleneck,
    sources: sources.map((index) => table.sources[index]),
    destinations: destinations.map((index) => table.destinations[index]),
  });
  const { supply, demand, minimums } = table.links;
  const links =
    kind === "route"
      ? [linkAt(minimums, sources[0] * demand.length + destinations[0])]
      : [...destinations.map((index) => demand[index]), ...sources.map((index) => supply[index])];
  return { text, cells: links.filter(isCell).map(areaOf) };
}
