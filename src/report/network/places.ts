// The tables of a plan that have a line for each place.
import type { Messages } from "../../messages";
import {
  capacityOf,
  demandOf,
  figureAt,
  hasRule,
  linkOf,
  openingsOf,
  type Scope,
  sitesOf,
  supplyOf,
  totalsIn,
  usageAt,
} from "../../network";
import { countAsEqual, rolesOf, sumOf, withoutCrumbs } from "../../problem";
import { isPairing } from "../describe";
import { placeName, scoped } from "../names";
import { formatFor, formatOfFigures } from "../page/formats";
import { difference, literal } from "../page/formulas";
import type { Entry, Locate } from "../page/page";
import { largestOf, type Listing, type Section } from "../page/table";
import { copyOf, inputOf } from "../plan/inputs";
import { calculated, isExact, type Planned, type Solution } from "../plan/planned";
import { type Field, listing, partFields, type Room } from "./listing";

/** The most lines that a table has on a first page. Sources and hubs share theirs, down to `fewest` each. */
const LINES = { senders: 15, fewest: 8, others: 6 };
const PERCENT = { code: "0%", width: 5 };

/** A place, or `count` of them together. */
interface Line extends Scope {
  place?: number;
  count?: number;
}

/** Its supply, capacity or demand, and the part of that which the plan moves. */
interface Share extends Line {
  whole: number;
  moved: number;
  isOpen?: boolean;
}

interface Drawing {
  planned: Planned;
  messages: Messages;
  room: Room;
}

function leftOf({ whole, moved }: Share): number {
  return withoutCrumbs(sumOf([whole, -moved]));
}

function isLimited({ whole }: Share): boolean {
  return whole > 0 && whole < Infinity;
}

/** Every place that has goods of its own, and every one that passes them on. */
function sendersOf({ found: { problem, names }, plan }: Solution): Record<"sources" | "hubs", Share[]> {
  const terms = names.map(() => ({ sent: [] as number[], taken: [] as number[] }));
  for (const one of plan.shipments) {
    terms[one.from].sent.push(one.amount * usageAt(problem, one));
    terms[one.to].taken.push(-one.amount);
  }
  for (const { index, amount } of plan.short) terms[index].taken.push(-amount);
  const { sends, receives } = rolesOf(problem, names.length);
  const [sites, open] = [new Set(sitesOf(problem)), new Set(plan.open)];
  const openings = new Map<number, number>();
  for (const { index, amount } of openingsOf(problem)) openings.set(index, (openings.get(index) ?? 0) + amount);
  const shares = { sources: [] as Share[], hubs: [] as Share[] };
  terms.forEach(({ sent, taken }, place) => {
    const isOpen = sites.has(place) ? open.has(place) : problem.forced.get(place) && undefined;
    const shareOf = (whole: number, parts: number[]): Share => {
      const moved = withoutCrumbs(sumOf(parts));
      return { place, isOpen, whole, moved: whole < Infinity && countAsEqual(whole, moved) ? whole : moved };
    };
    const room = plan.built?.find((size) => size.place === place)?.capacity ?? Infinity;
    // A hub's opening stock does not make it a source.
    const own = supplyOf(problem, place) + (receives[place] || !sends[place] ? 0 : (openings.get(place) ?? 0));
    const [supply, capacity] = [own, Math.min(capacityOf(problem, place), room * problem.count.periods)];
    if (supply > 0 || (sends[place] && !receives[place] && isOpen !== undefined))
      shares.sources.push(
        shareOf(receives[place] ? supply : Math.min(supply, capacity), [...sent, ...taken, demandOf(problem, place)]),
      );
    if (sends[place] && receives[place] && names[place] !== "" && (supply === 0 || capacity < Infinity))
      shares.hubs.push(shareOf(capacity, sent));
  });
  return shares;
}

function wordsOf({ planned: { found }, messages, room }: Drawing): Field<Line>[] {
  const nameOf = ({ place, count = 0 }: Line): string =>
    place === undefined ? messages.report.others({ count }) : placeName(found, place, messages);
  const label = messages.report.place;
  return room === "pane"
    ? [{ label, entryOf: (line) => scoped(found, nameOf(line), line) }]
    : [{ label, entryOf: nameOf }, ...partFields(found, messages)];
}

/** All the shares, or else the largest and one for the rest. */
function fitted(shares: Share[], most: number, sizeOf: (share: Share) => number, room: Room): Share[] {
  const [shown, rest] = largestOf(shares, room === "all" ? Infinity : most, sizeOf);
  const total = (part: "whole" | "moved"): number =>
    rest.some((one) => one[part] === Infinity) ? Infinity : withoutCrumbs(sumOf(rest.map((one) => one[part])));
  return rest.length > 0 ? [...shown, { count: rest.length, whole: total("whole"), moved: total("moved") }] : shown;
}

/** A live report follows each supply and demand, and has a copy of all of them further down. */
function shareListing(
  drawing: Drawing,
  lines: Share[],
  amount: "supply" | "demand" | "capacity",
  labels: string[],
): Listing {
  const { planned, messages, room } = drawing;
  const { found } = planned;
  const { open, closed } = messages.network;
  const [wholeLabel, movedLabel, leftLabel, partLabel] = labels;
  const cell = (at: Locate, part: string, line: number): string => at(`${amount} ${part}`, line, 0);
  const wholeOf = (share: Share): Entry => {
    if (amount === "capacity") return share.whole;
    if (share.place !== undefined)
      return copyOf(planned, inputOf(found, linkOf(found.problem.places[amount], share.place), share.whole));
    const unlisted = (): number => sumOf([totalsIn(found.problem)[amount], ...lines.map(({ whole }) => -whole)]);
    const others = (at: Locate): string[] => lines.slice(0, -1).map((_, line) => cell(at, "whole", line));
    return calculated(planned, share.whole, (at) =>
      difference(`SUM(${at(amount)})`, ...others(at), literal(unlisted())),
    );
  };
  const format = (isExact(planned) ? formatFor : formatOfFigures)(
    lines.flatMap(({ whole, moved }) => [whole, moved]),
    found.formats.amount,
  );
  const figure = (label: string, part: string, entryOf: Field<Share>["entryOf"]): Field<Share> => ({
    label,
    name: `${amount} ${part}`,
    format,
    entryOf: (share, line) => (isLimited(share) || part === "moved" ? entryOf(share, line) : undefined),
  });
  const status: Field<Share> = {
    label: messages.roles.status,
    entryOf: ({ isOpen }) => (isOpen ? open : isOpen === false ? closed : undefined),
  };
  const moved = figure(movedLabel, "moved", (share) =>
    room === "pane" && share.isOpen === false ? closed : share.moved,
  );
  const left = figure(leftLabel, "left", (share, line) =>
    calculated(planned, leftOf(share), (at) => difference(cell(at, "whole", line), cell(at, "moved", line))),
  );
  const part = figure(partLabel, "part", (share, line) =>
    calculated(
      planned,
      share.moved / share.whole,
      (at) => `IF(${cell(at, "whole", line)}=0,0,${cell(at, "moved", line)}/${cell(at, "whole", line)})`,
    ),
  );
  part.format = PERCENT;
  return room === "pane"
    ? listing<Share>(lines, wordsOf(drawing), [amount === "demand" ? left : moved, part])
    : listing<Share>(lines, [...wordsOf(drawing), status], [figure(wholeLabel, "whole", wholeOf), moved, left, part]);
}

function shortSection(drawing: Drawing): Section {
  const { planned, messages, room } = drawing;
  const { report, network } = messages;
  const shares = planned.plan.short.map(({ index: place, product, period, amount }): Share => {
    const whole = figureAt(planned.found.problem.places.demand, place, product, period) ?? 0;
    return { place, product, period, whole, moved: withoutCrumbs(sumOf([whole, -amount])) };
  });
  const labels = [report.demand, report.received, report.short, report.met];
  return {
    heading: network.short.heading,
    ...shareListing(drawing, fitted(shares, LINES.others, leftOf, room), "demand", labels),
  };
}

function senderSections(drawing: Drawing): Section[] {
  const { planned, messages, room } = drawing;
  const { report, network } = messages;
  const { sources, hubs } = sendersOf(planned);
  const linesOf = (own: Share[], others: Share[]): Share[] =>
    fitted(own, Math.max(LINES.fewest, LINES.senders - others.length), ({ moved }) => moved, room);
  const idle = sources.filter(({ moved }) => moved === 0).length;
  const full = sources.filter(({ moved, whole }) => moved > 0 && moved >= whole).length;
  const shipped = hasRule(planned.found.problem, "usage") ? network.takenUp : report.shipped;
  return [
    {
      heading: report.sources,
      note: report.fullness({ full, partly: sources.length - full - idle, idle }),
      ...shareListing(drawing, linesOf(sources, hubs), "supply", [report.supply, shipped, report.kept, report.used]),
    },
    {
      heading: network.hubsHeading,
      ...shareListing(drawing, linesOf(hubs, sources), "capacity", [
        report.capacity,
        report.sent,
        network.spare,
        report.used,
      ]),
    },
  ];
}

function stockSection(drawing: Drawing): Section {
  const { planned, messages, room } = drawing;
  const { found, plan } = planned;
  // Wagons that wait for nothing are no stock to speak of.
  const kept = found.waits
    ? plan.stock.filter(({ index, product, period }) =>
        figureAt(found.problem.places.holdingCost, index, product, period),
      )
    : plan.stock;
  const stock = kept.map(({ index: place, amount, ...scope }) => ({
    place,
    ...scope,
    whole: 0,
    moved: amount,
  }));
  const amount: Field<Share> = {
    label: messages.report.amount,
    entryOf: ({ moved }) => moved,
    format: planned.found.formats.amount,
  };
  return {
    heading: messages.network.stock,
    isMinor: true,
    ...listing<Share>(
      fitted(stock, LINES.others, ({ moved }) => moved, room),
      wordsOf(drawing),
      [amount],
    ),
  };
}

function unassignedSection(drawing: Drawing): Section {
  const {
    planned: { plan },
    messages,
    room,
  } = drawing;
  const alone = [...plan.kept, ...plan.short].map(({ index: place }) => ({ place, whole: 1, moved: 0 }));
  const name = { ...wordsOf(drawing)[0], label: messages.model.name };
  return {
    heading: messages.report.unassigned,
    ...listing(
      fitted(alone, LINES.senders + 1, () => 1, room),
      [name],
      [],
    ),
  };
}

export function placeSections(planned: Planned, messages: Messages, room: Room): Section[] {
  const drawing = { planned, messages, room };
  return isPairing(planned.found)
    ? [unassignedSection(drawing)]
    : [shortSection(drawing), ...senderSections(drawing), stockSection(drawing)];
}
