// What a plan comes to in distance, time and any other measure, beside today's.
import type { Messages } from "../../messages";
import {
  figureAt,
  isPositive,
  measureOf,
  type Network,
  type Plan,
  subjectsOf,
  sumsUnder,
  totalOfMeasure,
  totalsIn,
  unmetOf,
} from "../../network";
import { sumOf } from "../../problem";
import { isTable } from "../../recognize";
import { moneyOf } from "../money";
import type { Section } from "../page/table";
import type { Solution } from "../plan/planned";
import { listing } from "./listing";
import { describeDistance, describeShare, totalName } from "./rules";

type Shipped = Pick<Plan, "shipments" | "short" | "total">;
type Line = [label: string, figureOf: (plan: Shipped) => string | undefined];

/** Of what customers receive, the share whose last route is within their longest distance or time. */
function shareInReach(network: Network, { shipments }: Shipped): number {
  const asking = subjectsOf(network.places.demand, isPositive);
  const last = shipments.filter(({ to }) => asking.has(to));
  const near = last.filter(({ route, to, product, period }) =>
    (
      [
        ["distance", "maxDistance"],
        ["time", "maxTime"],
      ] as const
    ).every(
      ([kind, most]) =>
        (figureAt(measureOf(network, kind)?.values, route, product, period) ?? 0) <=
        (figureAt(network.places[most], to, product, period) ?? Infinity),
    ),
  );
  return sumOf(near.map(({ amount }) => amount)) / sumOf(last.map(({ amount }) => amount));
}

/** A distance and a time are averaged over what is delivered, with all the legs of its way. */
export function measureSection({ found, plan, today }: Solution, messages: Messages): Section {
  const { problem } = found;
  const { rulesReport: words, number } = messages;
  const rounded = (figure = NaN): string | undefined =>
    Number.isFinite(figure)
      ? number(Number(figure.toFixed(Math.abs(figure) < 10 ? 2 : Math.abs(figure) < 1000 ? 1 : 0)))
      : undefined;
  const share = (figure: number): string | undefined =>
    Number.isFinite(figure) ? describeShare(figure, messages) : undefined;
  const lines = (problem.measures ?? []).map((measure): Line => {
    const per = (some: Shipped): number => (measure.kind === "other" ? 1 : totalsIn(problem).demand - unmetOf(some));
    return [
      measure.kind === "other" ? words.total({ name: totalName(measure.name) }) : words.average({ name: measure.name }),
      (some) => rounded((totalOfMeasure(measure, some) ?? NaN) / per(some)),
    ];
  });
  for (const within of new Set(problem.limits?.flatMap((limit) => limit.within ?? [])))
    lines.push([
      words.within({ distance: describeDistance(problem, within, messages) }),
      (some) =>
        share(sumsUnder(problem, { within, bound: "least", value: 0 }, some).reduce((own, whole) => own / whole)),
    ]);
  if (today && (problem.places.maxDistance || problem.places.maxTime))
    lines.push([words.inReach, (some) => share(shareInReach(problem, some))]);
  const isCompared = today && !isTable(found);
  if (isCompared)
    lines.unshift(
      [
        messages.report.total(problem),
        ({ total }) => moneyOf(found, messages)(Number(total.toFixed(total < 1000 ? 2 : 0))),
      ],
      [messages.places.delivered, (some) => rounded(totalsIn(problem).demand - unmetOf(some))],
      [messages.places.sitesInUse, ({ shipments }) => number(new Set(shipments.map(({ from }) => from)).size)],
    );
  return {
    heading: isCompared ? messages.places.against : words.measures,
    ...listing<Line>(
      lines.filter(([, figureOf]) => figureOf(plan) !== undefined),
      [{ label: messages.roles.measure, entryOf: ([label]) => label }],
      [
        { label: words.today, entryOf: ([, figureOf]) => today && figureOf(today) },
        { label: messages.roles.plan, entryOf: ([, figureOf]) => figureOf(plan) },
      ],
    ),
  };
}
