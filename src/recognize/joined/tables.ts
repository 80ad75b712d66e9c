// What each frame is: a list of routes, a grid of them, a list of places, or none of these.
import type { Cell } from "../../workbook";
import { namesPlaces } from "../list/columns";
import type { Names } from "../list/names";
import { says, saysOnly } from "../words";
import { withoutTotals } from "./totals";
import { cellOf, type Frame, turned } from "./frames";
import { idOf, isLabels, labelsOf, type Line, linesOf, partOf, roleIn, roleNamed } from "./lines";

/** Names along a table, by position. A blank one repeats the name before it. */
export interface Labels {
  line: Line;
  labels: string[];
  ids: string[];
}

export interface RouteList {
  kind: "routes";
  from: Labels;
  to: Labels;
  /** Its headers say which end is which. */
  isDirected: boolean;
  lines: Line[];
}

/** `from` names its rows, and `to` the lines of its `body`. */
export interface Grid {
  kind: "grid";
  from: Labels;
  to: Labels;
  body: Line[];
  /** The lines of words before its figures, such as products. */
  lines: Line[];
  /** Its headers, or the user, say that its rows are this end of the routes. */
  rows?: "from" | "to";
  /** Each line of its body has a header of its own, which says more than a name. */
  isWide?: boolean;
}

export interface PlaceList {
  kind: "places";
  key: Labels;
  lines: Line[];
  /** It is part of a list of routes, which repeats a place's figures on each of its rows. */
  repeats?: boolean;
}

export type RouteTable = RouteList | Grid;

export function cellIn({ frame, at }: Line, index: number): Cell {
  return cellOf(frame, frame.positions[index], at);
}

export function labelsIn(line: Line, names: Names): Labels {
  const labels = labelsOf(line);
  labels.forEach((label, index) => (labels[index] = label || (labels[index - 1] ?? "")));
  return { line, labels, ids: labels.map((label) => idOf(label, names)) };
}

export function shareIn(ids: Iterable<string>, known: (id: string) => boolean): number {
  const distinct = [...new Set(ids)];
  return distinct.filter(known).length / (distinct.length || 1);
}

export function bestBy<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** A program's export may number its rows, under no header, before their names. */
function isRowNumbers([first, second]: Line[]): boolean {
  return (
    !first.label &&
    !first.chosen &&
    Boolean(second?.isText && second.label) &&
    first.entries.every((value, index) => value === Number(first.entries[0]) + index)
  );
}

/** A frame with its lines, and those of them that could name places. Rows of totals are left out. */
export class Study {
  readonly frame: Frame;
  readonly lines: Line[];
  readonly named: Labels[];

  constructor(
    whole: Frame,
    readonly names: Names,
  ) {
    const positions = withoutTotals(whole, names);
    const frame = positions.length > 0 ? { ...whole, positions } : whole;
    const lines = linesOf(frame, names);
    this.lines = isRowNumbers(lines) ? lines.slice(1) : lines;
    this.frame = frame;
    this.named = this.lines.filter(isLabels).map((line) => labelsIn(line, names));
  }

  get figures(): Line[] {
    return this.lines.filter((line) => !line.isText && !partOf(line) && !this.named.some((one) => one.line === line));
  }

  /** Its corner and its titles. */
  get captions(): string[] {
    return [this.lines[0].label, ...this.frame.titles].filter(Boolean);
  }

  /** With its headers for names, and the labels of its rows for headers. */
  turned(lines = this.figures, positions = this.frame.positions): Study {
    const labels = this.named[this.named.length - 1]?.line ?? this.lines[0];
    return new Study(
      turned(
        { ...this.frame, positions },
        labels.at,
        lines.map(({ at }) => at),
      ),
      this.names,
    );
  }

  /** The names in its first line, even where they are bare numbers. */
  get firstLabels(): Labels {
    return labelsIn(this.lines[0], this.names);
  }

  asPlaces(key: Labels): PlaceList {
    return { kind: "places", key, lines: this.lines.filter((line) => line !== key.line) };
  }
}

const ROUTE_ONLY = [
  "cost",
  "distance",
  "rate",
  "time",
  "truckCost",
  "truckSize",
  "minimumLoad",
  "usage",
  "minimum",
  "fixedCost",
  "capacity",
];

/** `isKnown` tells the names that other frames have. */
export function routeListIn(study: Study, isKnown: (id: string) => boolean): RouteList | undefined {
  const { named, lines, names } = study;
  const known = ({ ids }: Labels): number => shareIn(ids, isKnown);
  const headed = (end: "from" | "to"): Labels | undefined =>
    bestBy(
      named.filter(({ line }) => line.label && names.endHeaded(line.headerCell, line.label) === end),
      known,
    );
  const roles = study.figures.map((line) => roleIn("routes", line)?.role);
  const isPriced = roles.some((role) => role && ROUTE_ONLY.includes(role));
  const list = (from: Labels, to: Labels, isDirected: boolean): RouteList => ({
    kind: "routes",
    from,
    to,
    isDirected,
    lines: lines.filter((line) => line !== from.line && line !== to.line),
  });
  const [from, to] = [headed("from"), headed("to")];
  const is = study.frame.mapped?.is;
  if (is === "routes" && lines.length > 1) {
    const rest = [...named, ...lines.filter((line) => !line.chosen).map((line) => labelsIn(line, names))];
    const tail = from ?? rest.find(({ line }) => line !== to?.line);
    const head = to ?? rest.find(({ line }) => line !== tail?.line);
    if (tail && head) return list(tail, head, Boolean(from ?? to));
  }
  if (is) return undefined;
  const hasAmounts = roles.includes("supply") || roles.includes("demand");
  if (
    from &&
    to &&
    (isPriced || !hasAmounts) &&
    (isCrossed(from, to) || roles.includes("cost") || known(from) * known(to) > 0)
  )
    return list(from, to, true);
  // One flat list may hold everything, with no other to know its names.
  const [giver] = named.filter((other) => other !== to && to && isCrossed(other, to) && namesPlaces(other.line.label));
  if (giver && to && roles.includes("cost") && roles.includes("demand")) return list(giver, to, true);
  if (hasAmounts || !(roles.some(Boolean) || roles.length === 1)) return undefined;
  // A depot's town may be a customer too, and its code is not.
  const likely = named.filter((labels) => known(labels) >= 0.5);
  const pairs = likely.flatMap((a, k) => likely.slice(k + 1).flatMap((b) => (isCrossed(a, b) ? [[a, b]] : [])));
  const overlap = (a: Labels, ids: Set<string>): number => shareIn(a.ids, (id) => ids.has(id));
  const pair = bestBy(pairs, ([a, b]) => known(a) + known(b) - overlap(a, new Set(b.ids)) / 10);
  return pair && list(pair[0], pair[1], false);
}

/** Each has a name that goes with several of the other's, unlike a code and its name, or a town and its region. */
function isCrossed(a: Labels, b: Labels): boolean {
  const goesWithSeveral = (own: Labels, other: Labels): boolean => {
    const partners = new Map<string, string>();
    return own.ids.some(
      (id, index) => (partners.get(id) ?? partners.set(id, other.ids[index]).get(id)) !== other.ids[index],
    );
  };
  return goesWithSeveral(a, b) && goesWithSeveral(b, a);
}

/** The items from the first to the last that are not margins. */
function inner<T>(items: T[], isMargin: (item: T) => boolean): T[] {
  let first = 0;
  let end = items.length;
  while (first < end && isMargin(items[first])) first++;
  while (end > first && isMargin(items[end - 1])) end--;
  return items.slice(first, end);
}

/** A grid, and the lists that its margins make of its rows' places and of its columns'. */
export function gridIn(study: Study, isKnown: (id: string) => boolean): [Grid, ...PlaceList[]] | undefined {
  const { frame, lines, names } = study;
  const { is, rows: side } = frame.mapped ?? {};
  if (is && is !== "grid") return undefined;
  const words = lines.slice(
    0,
    Math.max(
      1,
      lines.findIndex((line) => !line.isText),
    ),
  );
  const labels = labelsIn(words[words.length - 1], names);
  const isMargin = (label: string): boolean =>
    !isKnown(idOf(label, names)) &&
    (roleNamed("places", label) !== undefined || saysOnly(label, "total", "status", "cost") || says(label, "cost"));
  const across = inner(lines.slice(words.length), ({ label, chosen }) => chosen !== undefined || isMargin(label));
  const down = inner([...frame.positions.keys()], (index) => isMargin(labels.labels[index])).map(
    (index) => frame.positions[index],
  );
  if (frame.head === undefined || across.length === 0 || down.length === 0 || across.some(({ label }) => !label))
    return undefined;
  const edges = frame.positions.filter((position) => position < down[0] || position > down[down.length - 1]);
  const hasFoot = edges.some((position) =>
    ["supply", "demand", "capacity"].includes(
      roleNamed("places", labels.labels[frame.positions.indexOf(position)]) ?? "",
    ),
  );
  const own = new Set(labels.ids);
  const isOfPlaces =
    shareIn(
      across.map(({ label }) => idOf(label, names)),
      (id) => isKnown(id) || own.has(id),
    ) >= 0.5;
  const caption = study.captions.find((text) => says(text, "cost", "gain", "distance", "supply", "demand"));
  const isOfAmounts =
    partOf(labels.line) !== undefined ||
    (!says(caption, "cost", "gain", "distance", "capacity") && says(caption, "supply") !== says(caption, "demand"));
  if (!is && !hasFoot && (!isOfPlaces || isOfAmounts)) return undefined;

  const rows = new Study({ ...frame, positions: down }, names);
  const columns = new Study(
    turned(
      { ...frame, positions: edges },
      labels.line.at,
      across.map(({ at }) => at),
    ),
    names,
  );
  const isBody = ({ at }: Line): boolean => across.some((line) => line.at === at);
  const from = labelsIn(rows.lines[words.length - 1], names);
  const to = columns.firstLabels;
  const parts = rows.lines.slice(0, words.length - 1);
  const margins = rows.lines.slice(words.length).filter((line) => !isBody(line));
  // A source cannot go short, so penalties beside the sources are Vogel's, and so are those under the destinations.
  const isPenalty = ({ label, chosen }: Line): boolean => !chosen && says(label, "penalty") && !says(label, "cost");
  const isWorked = margins.some(isPenalty);
  const withoutWorking = (list: PlaceList): PlaceList =>
    isWorked ? { ...list, lines: list.lines.filter((line) => !isPenalty(line)) } : list;
  return [
    { kind: "grid", from, to, body: rows.lines.filter(isBody), lines: parts, rows: side },
    withoutWorking({ kind: "places", key: from, lines: margins.length > 0 ? [...parts, ...margins] : [] }),
    withoutWorking(columns.asPlaces(to)),
  ];
}

/** The destination that a column of a list of places is for, as "Cost to Mill 1" is. */
function destinationOf(
  { label, mapped, chosen, isText }: Line,
  isKnown: (id: string) => boolean,
  names: Names,
): string | undefined {
  if (mapped?.to || chosen || isText || !says(label, "cost", "distance")) return mapped?.to;
  const endings = Array.from(label.matchAll(/[\s_:>-]+/g), (gap) => label.slice(gap.index + gap[0].length));
  return endings.find((ending) => /\p{L}/u.test(ending) && isKnown(idOf(ending, names)));
}

/** A list of places with a column for each destination is a grid and a list in one. */
export function wideListIn(study: Study, isKnown: (id: string) => boolean): [Grid, PlaceList] | undefined {
  const { frame, lines, named, names } = study;
  const labels = lines.map((line) => destinationOf(line, isKnown, names));
  const body = lines.filter((_, k) => labels[k]);
  const isSaid = body.some(({ mapped }) => mapped?.to);
  if (frame.head === undefined || body.length < (isSaid ? 1 : 2) || (frame.mapped?.is ?? "places") !== "places")
    return undefined;
  const from = named.find(({ line }) => line.chosen === "place") ?? named[0] ?? study.firstLabels;
  const heads = labels.filter((label) => label !== undefined);
  const [line] = linesOf(
    turned(
      { ...frame, positions: [] },
      from.line.at,
      body.map(({ at }) => at),
    ),
    names,
  );
  const to = { line, labels: heads, ids: heads.map((label) => idOf(label, names)) };
  return [
    { kind: "grid", from, to, body, lines: [], rows: "from", isWide: true },
    { kind: "places", key: from, lines: lines.filter((one) => one !== from.line && !body.includes(one)) },
  ];
}
