// The tables that follow goods and wagons from end to end, and those of what is made or replaced on the way.
import { type Journey, journeysIn, type WagonOrder, wagonOrdersOf } from "../../analysis";
import type { Messages } from "../../messages";
import { arrivalOf, type Conversion } from "../../network";
import { sumOf } from "../../problem";
import { partName, placeName, scoped } from "../names";
import type { Section } from "../page/table";
import type { Solution } from "../plan/planned";
import { type Field, listing, partFields, type Room } from "./listing";

/** From, to, by way of where, and when. The pane has room for the ends alone, and the rest in brackets. */
function wayFields(
  { found }: Solution,
  messages: Messages,
  room: Room,
): Field<Pick<Journey, "start" | "end" | "legs">>[] {
  const { report, rulesReport: words, roles } = messages;
  const named = (place: number): string => placeName(found, place, messages);
  const via = ({ legs }: Pick<Journey, "legs">): string | undefined =>
    legs
      .slice(1)
      .map(({ from }) => named(from))
      .join(", ") || undefined;
  const from: Field<Pick<Journey, "start">> = { label: report.from, entryOf: ({ start }) => named(start.index) };
  const leaves = ({ legs }: Pick<Journey, "legs">): string | undefined => legs[0] && partName(found, "period", legs[0]);
  if (room === "pane") {
    const notes = (one: Pick<Journey, "legs">): string[] =>
      [via(one) && words.by({ places: via(one) ?? "" }), leaves(one)].filter((note) => note !== undefined);
    return [
      from,
      {
        label: report.to,
        entryOf: (one) => scoped(found, named(one.end.index), { product: one.end.product }, notes(one)),
      },
    ];
  }
  return [
    from,
    { label: report.to, entryOf: ({ end }) => named(end.index) },
    { label: words.via, entryOf: via },
    { label: roles.product, entryOf: ({ start }) => partName(found, "product", start) },
    { label: words.leaves, entryOf: leaves },
    {
      label: words.arrives,
      entryOf: ({ legs }) =>
        legs.length > 0
          ? partName(found, "period", { period: arrivalOf(found.problem, legs[legs.length - 1]) })
          : undefined,
    },
  ];
}

/** Empty unless some goods pass through a place. Those that go the same way at the same time are one line. */
function journeySection(solution: Solution, messages: Messages, room: Room): Section {
  const { found, plan } = solution;
  const reached = new Set(plan.shipments.map(({ to }) => to));
  const isThrough = !found.written && !found.problem.bounds && plan.shipments.some(({ from }) => reached.has(from));
  const ways = new Map<string, Journey>();
  for (const one of isThrough ? journeysIn(found.problem, plan) : []) {
    const key = one.legs.map(({ route, product, period }) => [route, product, period]).join(" ");
    if (key) ways.set(key, { ...one, amount: sumOf([ways.get(key)?.amount ?? 0, one.amount]) });
  }
  const journeys = [...ways.values()].sort(
    (a, b) => a.start.index - b.start.index || a.end.index - b.end.index || a.legs[0].period - b.legs[0].period,
  );
  const amount: Field<Journey> = {
    label: messages.report.amount,
    entryOf: (one) => one.amount,
    format: found.formats.amount,
  };
  return {
    heading: messages.rulesReport.journeys,
    isMinor: true,
    ...listing<Journey>(
      journeys.some(({ legs }) => legs.length > 1) ? journeys : [],
      wayFields(solution, messages, room),
      [amount],
    ),
  };
}

function wagonSection(solution: Solution, messages: Messages, room: Room): Section {
  const { rulesReport: words, roles } = messages;
  const all = solution.found.wagons ? wagonOrdersOf(solution.found, solution.plan) : [];
  const used = all.filter(({ journey, order }) => journey ?? order);
  const ways = wayFields(solution, messages, room).map(({ label, entryOf }): Field<WagonOrder> => ({
    label,
    entryOf: ({ wagon, journey }, line) => entryOf(journey ?? { start: wagon, end: wagon, legs: [] }, line),
  }));
  const wagon: Field<WagonOrder> = { label: roles.wagon, entryOf: (one) => one.wagon.name };
  const order: Field<WagonOrder> = { label: words.order, entryOf: (one) => one.order };
  return {
    heading: words.wagons,
    note: all.length > used.length ? words.spareWagons({ count: all.length - used.length }) : undefined,
    isMinor: true,
    ...(room === "pane"
      ? listing(used, [wagon], [{ ...order, entryOf: (one, line) => one.order ?? ways[1].entryOf(one, line) }])
      : listing(used, [wagon, order, ...ways], [])),
  };
}

function conversionSections(
  { found, plan: { conversions = [] } }: Solution,
  messages: Messages,
  room: Room,
): Section[] {
  const { report, rulesReport: words, roles } = messages;
  const instead = ({ using }: Conversion): string | undefined =>
    using === undefined ? undefined : found.products?.[using];
  const isOfAnyOwner = (one: Conversion): boolean =>
    instead(one)?.startsWith(`${found.products?.[one.product]}, `) === true;
  const place = ({ index }: Conversion): string => placeName(found, index, messages);
  const fields: Field<Conversion>[] =
    room === "pane"
      ? [
          {
            label: report.place,
            entryOf: (one) => [scoped(found, place(one), one), instead(one)].filter(Boolean).join(": "),
          },
        ]
      : [
          { label: report.place, entryOf: place },
          ...partFields(found, messages),
          { label: roles.substitute, entryOf: instead },
        ];
  const amount: Field<Conversion> = {
    label: report.amount,
    entryOf: (one) => one.amount,
    format: found.formats.amount,
  };
  return [
    {
      heading: words.made,
      isMinor: true,
      ...listing(
        conversions.filter((one) => one.using === undefined),
        fields,
        [amount],
      ),
    },
    {
      heading: words.substituted,
      isMinor: true,
      ...listing(
        conversions.filter((one) => one.using !== undefined && !isOfAnyOwner(one)),
        fields,
        [amount],
      ),
    },
  ];
}

export function journeySections(solution: Solution, messages: Messages, room: Room): Section[] {
  return [
    ...conversionSections(solution, messages, room),
    journeySection(solution, messages, room),
    wagonSection(solution, messages, room),
  ];
}
