// What a plan rests on that the workbook does not give: new sites, and prices from a fitted line.
import { fullName } from "../../geography";
import type { Messages } from "../../messages";
import { sumOf } from "../../problem";
import { placeName } from "../names";
import type { Section } from "../page/table";
import type { Solution } from "../plan/planned";
import { listing } from "./listing";
import { describeDistance, describeShare } from "./rules";

export function describeEstimates({ found, plan }: Solution, messages: Messages): string[] {
  const { fit, placed, problem } = found;
  const { places: words } = messages;
  const estimated = new Set(fit?.routes);
  const resting = plan.shipments.filter(({ route }) => estimated.has(route));
  const all = sumOf(plan.shipments.map(({ amount }) => amount));
  const names = placed?.sites.map(({ name }) => name) ?? [];
  return [
    ...(placed ? [words.placed({ count: names.length, names })] : []),
    ...(placed && problem.places.openingCost ? [words.noOpeningCost] : []),
    ...(found.siting?.isDistance ? [words.byDistance] : []),
    ...(fit
      ? [
          words.fit({
            base: Number(fit.base.toPrecision(3)),
            rate: Number((100 * fit.rate).toPrecision(3)),
            distance: describeDistance(problem, 100, messages),
            lanes: fit.lanes,
            explained: describeShare(fit.explained, messages),
            count: resting.length,
            share: describeShare(sumOf(resting.map(({ amount }) => amount)) / (all || 1), messages),
          }),
        ]
      : []),
  ];
}

export function newSiteSection({ found, plan }: Solution, messages: Messages, isNarrow: boolean): Section {
  const { places: words, roles } = messages;
  const { sites = [] } = found.placed ?? {};
  const first = found.names.length - sites.length;
  const sentBy = (place: number): number =>
    sumOf(plan.shipments.flatMap(({ from, amount }) => (from === place ? amount : [])));
  return {
    heading: words.newSites,
    ...listing(
      sites,
      [
        { label: roles.place, entryOf: (_, k) => (isNarrow ? undefined : placeName(found, first + k, messages)) },
        { label: words.nearest, entryOf: fullName },
      ],
      [
        { label: roles.latitude, entryOf: ({ point }) => (isNarrow ? undefined : point.y), format: "0.0000" },
        { label: roles.longitude, entryOf: ({ point }) => (isNarrow ? undefined : point.x), format: "0.0000" },
        { label: words.sends, entryOf: (_, k) => sentBy(first + k) },
      ],
    ),
  };
}
