// A workbook's tables as they are read.
import { type Choices, type ColumnRole, intersection, type Snapshot, type TableKind } from "../../workbook";
import { Names } from "../names";
import { doubtAbout } from "../columns";
import type { Data, DataColumn, DataTable } from "./mapping";
import type { Column, Reading } from "../reading";
import { areaOfFrame, cellOf, type Frame, labelAt, labelOfLine } from "./find/frames";
import { columnOf, linesOf } from "./propose/lines";
import { letterOf, mappedBy, mappingOfLine } from "./find/mapped";
import { networksOn } from "./read";

const MOST_SAMPLES = 20;
const MOST_TABLES = 60;
const MOST_COLUMNS = 100;

function describe(frame: Frame, column: Column): DataColumn {
  const { cells, header, isGrid } = column;
  const isAcross = !isGrid && cells.columns > 1;
  const line = isAcross ? cells.row : cells.column;
  const seen = isAcross ? { ...frame, down: false, head: column.headerCell.column, over: undefined } : frame;
  const positions = isAcross ? frame.lines.filter((one) => one >= cells.column) : (frame.unfiltered ?? frame.positions);
  const samples = new Set<string>();
  for (const position of positions) {
    if (samples.add(labelAt(frame, cellOf(seen, position, line))).size > MOST_SAMPLES) break;
  }
  const isOwn = header && (isAcross || frame.lines.filter((other) => labelOfLine(frame, other) === header).length < 2);
  const given = isGrid ? frame.mapped?.figures : mappingOfLine(seen, line, header);
  const read = Object.entries(column.mapping ?? {}).filter(([, value]) => value !== undefined);
  return {
    ...column,
    key: isOwn ? header : letterOf(seen, line),
    samples: [...samples].slice(0, MOST_SAMPLES),
    isWhole: samples.size <= MOST_SAMPLES,
    mapping: { role: doubtAbout(column) ? undefined : column.role, ...Object.fromEntries(read), ...given },
  };
}

function kindOf(columns: Column[]): TableKind {
  const has = (role: ColumnRole): boolean => columns.some((column) => column.role === role);
  const ofRule = columns.find(({ of }) => of !== "routes" && of !== "places")?.of;
  if (ofRule) return ofRule;
  if (columns.some(({ isGrid }) => isGrid)) return "grid";
  return has("to")
    ? "routes"
    : columns.some(({ of }) => of === "places")
      ? "places"
      : columns.length > 0
        ? "figures"
        : "unused";
}

/** Where there is no reading yet, the tables are as we would propose them. */
export function dataOf(snapshot: Snapshot, sheet: string, choices: Choices, reading: Reading): Data {
  const read =
    ("columns" in reading && reading.columns) ||
    ("problem" in reading ? [] : (networksOn(snapshot, sheet, choices)[0]?.columns ?? []));
  const tables = mappedBy(snapshot, choices.mapping).frames.map((frame): DataTable => {
    const { mapped, titles } = frame;
    const area = areaOfFrame(frame);
    const own = read.filter(({ cells }) => intersection(cells, area));
    const is = mapped?.is ?? kindOf(own);
    const unread = (): Column[] =>
      linesOf(frame, new Names()).map((line) =>
        columnOf(line, is === "places" || is === "history" || is === "products" || is === "limits" ? is : "routes", {
          role: line.chosen ?? "unused",
          rule: "describes",
        }),
      );
    const columns = own.length > 0 || is === "unused" ? own : unread();
    const entry = choices.mapping?.tables?.findIndex((table) => JSON.stringify(table) === JSON.stringify(mapped)) ?? -1;
    return {
      area,
      title: titles.length > 1 ? titles[0] : undefined,
      is,
      columns: [...columns]
        .sort((a, b) => a.cells.column - b.cells.column || a.cells.row - b.cells.row)
        .slice(0, MOST_COLUMNS)
        .map((column) => describe(frame, column)),
      entry: entry < 0 ? undefined : entry,
    };
  });
  const isRead = (table: DataTable): number => Number(table.is !== "unused" || table.entry !== undefined);
  return {
    tables: tables.sort((a, b) => isRead(b) - isRead(a)).slice(0, MOST_TABLES),
    periods: (reading.status === "found" && reading.periods) || [],
    towns: ("towns" in reading && reading.towns) || [],
  };
}
