// A list of routes in the ranges that the user names. They settle the roles, and the rest is read as ever.
import { notice } from "../../notices";
import {
  type Area,
  areaOf,
  cellAt,
  type Choices,
  type ColumnRole,
  intersection,
  type Sheet,
  sheetNamed,
  type Snapshot,
} from "../../workbook";
import type { Names } from "../names";
import { type Found, type Origin, readingAt, Refusal } from "../reading";
import { areaAlong, areaOfFrame, type Frame } from "./find/frames";
import { mappedBy } from "./find/mapped";
import { type Line, linesOf } from "./propose/lines";
import { propose } from "./propose/proposal";
import { roleIn } from "./propose/roles";
import { endsOfLine, routeListIn, routeListOf } from "./propose/routeLists";
import { withPlaces } from "./propose/survey";
import { labelsIn, type RouteList, Study } from "./propose/tables";
import { candidatesOf, studiesIn } from "./read";

const RANGES = {
  costs: "cost",
  capacities: "capacity",
  minimums: "minimum",
  supply: "supply",
  demand: "demand",
  plan: "plan",
} as const;

function span(first: number, length: number): number[] {
  return Array.from({ length }, (_, step) => first + step);
}

function routeListAt(
  snapshot: Snapshot,
  origin: Origin & Record<"from" | "to", Area>,
  around: Frame | undefined,
  names: Names,
): RouteList {
  const { from, to } = origin;
  // The rows of totals, and those that the mapping filters out, stay out.
  const [kept, whole] = [new Set(around?.positions), around && areaAlong(around, around.lines)];
  const offsets = span(0, from.rows).filter(
    (offset) => kept.has(from.row + offset) || !whole || !intersection(whole, areaOf(cellAt(from, offset))),
  );
  const frameOver = ({ sheet: name, row, column, rows }: Area): Frame => {
    const sheet = sheetNamed(snapshot, name) as Sheet;
    const cells = { down: true, unfiltered: span(row, rows), positions: offsets.map((offset) => row + offset) };
    if (around?.sheet === sheet && row === from.row) return { ...around, ...cells };
    return {
      sheet,
      titles: [name],
      ...cells,
      head: names.key(sheet.values[row - 1]?.[column]) ? row - 1 : undefined,
      lines: [],
    };
  };
  const lineAt = (area: Area, chosen: ColumnRole): Line => ({
    ...linesOf({ ...frameOver(area), lines: [area.column] }, names)[0],
    chosen,
  });
  const chosen = Object.entries(RANGES).flatMap(([name, role]) => {
    const area = origin[name as keyof typeof RANGES];
    return area?.rows === from.rows ? lineAt(area, role) : [];
  });
  const ends = [lineAt(from, "from"), lineAt(to, "to")];
  const isTaken = (line: Line): boolean =>
    [...ends, ...chosen].some((one) => one.frame.sheet === line.frame.sheet && one.at === line.at);
  // Of its other columns, only a status still counts. The rest are carried along.
  const beside = linesOf(frameOver(from), names)
    .filter((line) => !isTaken(line))
    .map((line): Line => (roleIn("routes", line)?.role === "status" ? line : { ...line, chosen: "unused" }));
  const lines = [...ends, ...chosen, ...beside].sort((a, b) => a.at - b.at);
  const joint = intersection(from, to) && endsOfLine(ends[0], names);
  const list = routeListOf({ lines, names }, joint || ends.map((line) => labelsIn(line, names)), () => false);
  return { ...list, lines: list.lines.filter((line) => !ends.includes(line)) };
}

/** Amounts that `origin` does not point at are looked for. */
export function readRouteList(snapshot: Snapshot, origin: Origin, choices: Choices): Found {
  return readingAt(origin, () => {
    const { from, to, costs, capacities, minimums, supply, demand, places } = origin;
    if (!from || !to) throw new Refusal(notice("fromFormulas", [], {}));
    const own = [costs, from, to, capacities, minimums, supply, demand].filter((area) => area !== undefined);
    const misfit = own.find((area) => area.columns > 1 || area.rows !== costs.rows);
    if (misfit) throw new Refusal(notice("notAListColumn", [misfit], { rows: costs.rows }));
    const { names, studies } = studiesIn(mappedBy(snapshot, choices.mapping), choices.roles);
    const all = [...studies.values()].flat();
    const holds = (areas: Area[]) => (study: Study) =>
      areas.some((area) => intersection(areaOfFrame(study.frame), area));
    const list = routeListAt(snapshot, { ...origin, from, to }, all.find(holds([from]))?.frame, names);
    const lists = places
      ? places.flatMap((area) => {
          const within = all.filter(holds([area])).map(({ frame }) => clipped(frame, area));
          return within
            .filter(({ positions, lines }) => positions.length * lines.length > 0)
            .map((frame) => new Study(frame, names));
        })
      : all.filter((study) => !holds(own)(study) && !routeListIn(study, () => false));
    const survey = withPlaces({ routes: [list], places: [], others: [], conversions: [], histories: [] }, lists);
    const [candidate] = candidatesOf(
      snapshot,
      costs.sheet,
      propose({ ...survey, others: [] }, names, () => false),
      choices,
    );
    return candidate.read();
  });
}

/** The part of a frame that is in an area. It keeps its headers and, for a list that runs across, its first line. */
function clipped(frame: Frame, { row, rows, column, columns }: Area): Frame {
  const isAcross = frame.head === row && frame.lines[0] === column - 1;
  return {
    ...frame,
    positions: frame.positions.filter((position) => position >= row && position < row + rows),
    lines: frame.lines.filter((line, k) => (line >= column && line < column + columns) || (isAcross && k === 0)),
  };
}
