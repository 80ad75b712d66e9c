// Whether a frame is a list of routes, and which of its lines name their ends.
import { distinctIn, goesWithSeveral } from "../../distinct";
import { namesPlaces } from "../../headers";
import { endsIn, type Names } from "../../names";
import { says, saysOnly } from "../../words";
import { idOf, type Line } from "./lines";
import { roleIn } from "./roles";
import { bestBy, type Labels, labelsIn, type RouteList, shareIn, type Study, withRegion } from "./tables";

const ROUTE_ONLY = [
  "cost",
  "distance",
  "rate",
  "time",
  "truckCost",
  "truckSize",
  "partLoadCost",
  "leadTime",
  "minimumLoad",
  "usage",
  "minimum",
  "fixedCost",
  "capacity",
];

/** Without a telling header, more columns of figures than this are not those of routes. */
const MOST_BARE = 3;

/** The two ends in one line, as in "Mill - York". */
export function endsOfLine(line: Line, names: Names): [Labels, Labels] | undefined {
  if (!endsIn(line.entries[0])) return undefined;
  const pairs = line.entries.map(endsIn);
  if (2 * pairs.filter(Boolean).length <= line.values.length) return undefined;
  const [from, to] = [0, 1].map((end): Labels => {
    const labels = pairs.map((pair) => pair?.[end] ?? "");
    return { line, labels, ids: labels.map((label) => idOf(label, names)) };
  });
  return [from, to];
}

/** Towns go with their states where two have one name, or where the other frames know them so. */
export function routeListOf(
  study: Pick<Study, "lines" | "names">,
  ends: Labels[],
  isKnown: (id: string) => boolean,
  isDirected = true,
): RouteList {
  const whole = ends.flatMap((end) => withRegion(study, end) ?? []);
  const [short, long] = [ends, whole].map((some) => new Set(some.flatMap(({ ids }) => [...distinctIn(ids)])));
  const isWhole = whole.length === 2 && (long.size > short.size || shareIn(long, isKnown) > shareIn(short, isKnown));
  const [from, to] = isWhole ? whole : ends;
  return {
    kind: "routes",
    from,
    to,
    isDirected,
    lines: study.lines.filter((line) => line !== from.line && line !== to.line),
  };
}

/** `isKnown` tells the names that other frames have. */
export function routeListIn(study: Study, isKnown: (id: string) => boolean): RouteList | undefined {
  const { named, lines, names } = study;
  const known = ({ ids }: Labels): number => shareIn(ids, isKnown);
  const headed = (end: "from" | "to"): Labels | undefined =>
    bestBy(
      named.filter(({ line }) => line.label && names.endHeaded(line.headerCell, line.label) === end),
      (labels) => known(labels) + 2 * Number(Boolean(labels.line.chosen)) - Number(says(labels.line.label, "area")) / 2,
    );
  const roles = study.figures.map((line) => roleIn("routes", line)?.role);
  const isPriced = roles.some((role) => role && ROUTE_ONLY.includes(role));
  const list = (ends: Labels[], isDirected = true): RouteList => routeListOf(study, ends, isKnown, isDirected);
  const [from, to] = [headed("from"), headed("to")];
  const is = study.frame.mapped?.is;
  const hasAmounts = roles.includes("supply") || roles.includes("demand");
  if (is && is !== "routes") return undefined;
  const joint =
    to || roles.length === 0
      ? undefined
      : named.map(({ line }) => endsOfLine(line, names)).find((ends) => ends?.every((end) => known(end) > 0));
  if (joint && !(from && known(from) > 0)) return list(joint);
  if (is && lines.length > 1) {
    const rest = [...named, ...lines.filter((line) => !line.chosen).map((line) => labelsIn(line, names))];
    const tail = from ?? rest.find(({ line }) => line !== to?.line);
    const head = to ?? rest.find(({ line }) => line !== tail?.line);
    if (tail && head) return list([tail, head], Boolean(from ?? to));
  }
  if (from && to) {
    const isSaid = saysOnly(from.line.label, "from") && saysOnly(to.line.label, "to") && to.line.isText;
    // Numbers under "Store A" may be the first prices of a grid.
    const mayBeGrid = !to.line.isText && !isPriced && roles.length > 1;
    const mayBePriced = isPriced || !hasAmounts || (roles.includes(undefined) && roles.includes("demand"));
    if (
      mayBePriced &&
      (isCrossed(from, to) ||
        roles.includes("cost") ||
        (known(from) * known(to) > 0 && !mayBeGrid) ||
        (isSaid && !hasAmounts))
    )
      return list([from, to]);
  }
  // One flat list may hold everything, with no other to know its names.
  const [giver] = named.filter(
    (other) =>
      other !== to && to && isCrossed(other, to) && (namesPlaces(other.line.label) || roles.includes("supply")),
  );
  if (giver && to && roles.includes("cost") && roles.includes("demand")) return list([giver, to]);
  const isFlat = isPriced && roles.includes("supply") && roles.includes("demand");
  if (
    (hasAmounts && !isFlat) ||
    !(roles.some((role) => role && role !== "unused") || (roles.includes(undefined) && roles.length <= MOST_BARE))
  )
    return undefined;
  // A depot's town may be a customer too, and its code is not.
  const likely = named.filter(
    (labels) => (isFlat || known(labels) >= 0.5) && !says(labels.line.label, "owner", "carrier"),
  );
  const pairs = likely.flatMap((a, k) => likely.slice(k + 1).flatMap((b) => (isCrossed(a, b) ? [[a, b]] : [])));
  const overlap = (a: Labels, ids: ReadonlySet<string>): number => shareIn(a.ids, (id) => ids.has(id));
  const pair = bestBy(pairs, ([a, b]) => known(a) + known(b) - overlap(a, distinctIn(b.ids)) / 10);
  return pair && list(pair, false);
}

/** Each has a name that goes with several of the other's, unlike a code and its name, or a town and its region. */
function isCrossed(a: Labels, b: Labels): boolean {
  return goesWithSeveral(a.ids, b.ids) && goesWithSeveral(b.ids, a.ids);
}
