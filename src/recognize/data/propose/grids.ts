// Whether a frame is a grid of routes, and what its margins say of their places.
import { distinctIn } from "../../distinct";
import { sideOfHeader } from "../../headers";
import type { Names } from "../../names";
import { says, saysOnly } from "../../words";
import { turned } from "../find/frames";
import { idOf, type Line, linesOf, partOf } from "./lines";
import { roleNamed } from "./roles";
import { type Grid, labelsIn, type PlaceList, shareIn, Study } from "./tables";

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
    saysOnly(label, "supply", "demand") ||
    (!isKnown(idOf(label, names)) &&
      ((roleNamed("places", label) ?? sideOfHeader(label)) !== undefined ||
        saysOnly(label, "total", "status") ||
        says(label, "cost")));
  const across = inner(lines.slice(words.length), ({ label, chosen }) => chosen !== undefined || isMargin(label));
  const down = inner([...frame.positions.keys()], (index) => isMargin(labels.labels[index])).map(
    (index) => frame.positions[index],
  );
  if (frame.head === undefined || across.length === 0 || down.length === 0 || across.some(({ label }) => !label))
    return undefined;
  if (!is && across.every(({ isText }) => isText)) return undefined;
  const edges = frame.positions.filter((position) => position < down[0] || position > down[down.length - 1]);
  const hasFoot = edges.some((position) =>
    ["supply", "demand", "capacity"].includes(
      roleNamed("places", labels.labels[frame.positions.indexOf(position)]) ?? "",
    ),
  );
  const own = distinctIn(labels.ids);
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
