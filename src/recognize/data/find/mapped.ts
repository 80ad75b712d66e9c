// Finds the tables that a mapping speaks of, wherever they have moved.
import { type Notice, notice } from "../../../notices";
import {
  addressOf,
  type Area,
  type Choices,
  type ColumnMapping,
  columnName,
  intersection,
  isResultSheet,
  type Mapping,
  parseArea,
  sameSheet,
  type Sheet,
  type Snapshot,
  type TableMapping,
  tidy,
} from "../../../workbook";
import { Names } from "../../names";
import { areaAlong, areaOfFrame, cellOf, type Frame, frameAt, framesOn, labelAt, labelOfLine } from "./frames";

/** A workbook as a mapping has it read. */
export interface Mapped {
  frames: Frame[];
  /** Without the tables that are not used. */
  snapshot: Snapshot;
  setAside: Area[];
  /** By the address of each header. */
  roles: Choices["roles"];
  /** Of what the mapping leaves out, and of what it speaks of and the workbook lacks. */
  warnings: Notice[];
}

/** A list may run across, so the start of each of its first rows may be a header too. */
const MOST_ROWS = 30;

function folded(text: string): string {
  return tidy(text).toLowerCase();
}

export function letterOf({ down }: Frame, line: number): string {
  return down ? columnName(line) : String(line + 1);
}

export function mappingOfLine(frame: Frame, line: number, label: string): ColumnMapping | undefined {
  const entries = Object.entries(frame.mapped?.columns ?? {});
  const byLetter = entries.find(
    ([key]) => key === letterOf(frame, line) && !frame.lines.some((other) => labelOfLine(frame, other) === key),
  );
  return (byLetter ?? entries.find(([key]) => folded(key) === folded(label)))?.[1];
}

/** Each line of a frame, seen down and then across, with its header. */
function headersOf(frame: Frame): { seen: Frame; line: number; label: string }[] {
  const lines = [...(frame.head === undefined ? [] : [frame.head]), ...frame.positions.slice(0, MOST_ROWS)];
  const across = { ...frame, down: false, over: undefined, head: frame.lines[0], lines, positions: frame.lines };
  return [frame, across].flatMap((seen) => seen.lines.map((line) => ({ seen, line, label: labelOfLine(seen, line) })));
}

function lackedBy(frame: Frame, { columns = {} }: TableMapping): string[] {
  const keys = new Set(
    headersOf(frame).flatMap(({ seen, line, label }) => [folded(label), folded(letterOf(seen, line))]),
  );
  return Object.keys(columns).filter((key) => !keys.has(folded(key)));
}

/** By its headers and its title, and then by where it stood. Next month's file may have another name. */
function frameFor(table: TableMapping, frames: Frame[], isNamed: (sheet: string) => boolean): Frame | undefined {
  const { sheet, at = "A1", title, columns = {} } = table;
  const count = Object.keys(columns).length;
  const own = frames.filter((frame) => sameSheet(frame.sheet.name, sheet));
  const strangers = frames.filter(
    (frame) => count > 1 && !isNamed(frame.sheet.name) && lackedBy(frame, table).length === 0,
  );
  if (own.length === 0) return strangers.length === 1 ? strangers[0] : undefined;
  const corner = parseArea(at, sheet) ?? { row: 0, column: 0 };
  const ranked = own.map((frame) => {
    const { row, column } = areaOfFrame(frame);
    const likeness = (count && 1 - lackedBy(frame, table).length / count) + Number(frame.titles[0] === title);
    return { frame, likeness, distance: Math.abs(row - corner.row) + Math.abs(column - corner.column) };
  });
  const [best] = ranked.sort((a, b) => b.likeness - a.likeness || a.distance - b.distance);
  return best.likeness > 0 || best.distance === 0 || (count === 0 && own.length === 1) ? best.frame : undefined;
}

/** With what each filter leaves out, so that an entry that is new this month does not go unseen. */
function filtered(frame: Frame, warnings: Notice[]): Frame {
  let { positions } = frame;
  for (const line of frame.mapped ? frame.lines : []) {
    const header = labelOfLine(frame, line);
    const kept = mappingOfLine(frame, line, header)?.only?.map(folded);
    if (!kept) continue;
    const dropped = new Set<string>();
    positions = positions.filter((position) => {
      const entry = labelAt(frame, cellOf(frame, position, line));
      return kept.includes(folded(entry)) || !dropped.add(`“${entry}”`);
    });
    if (dropped.size > 0)
      warnings.push(notice("filteredRows", [areaAlong(frame, [line])], { header, names: [...dropped] }));
  }
  return positions === frame.positions ? frame : { ...frame, unfiltered: frame.positions, positions };
}

function without(sheet: Sheet, areas: Area[]): Sheet {
  const own = areas.filter((area) => area.sheet === sheet.name);
  const cleared = <T>(grid: T[][]): T[][] =>
    grid.map((line, row) => {
      const copy = line?.slice();
      for (const area of own)
        if (copy && row >= area.row && row < area.row + area.rows)
          for (let k = 0; k < area.columns; k++) delete copy[area.column + k];
      return copy;
    });
  return own.length > 0 ? { ...sheet, values: cleared(sheet.values), formulas: cleared(sheet.formulas) } : sheet;
}

/** A column that is not used, and filters nothing, is not missed. */
function matters({ role = "unused", only }: ColumnMapping = {}): boolean {
  return role !== "unused" || only !== undefined;
}

function locate(snapshot: Snapshot, tables: TableMapping[]): Mapped {
  const names = new Names();
  const { datesFrom1904 } = snapshot;
  const frames = snapshot.sheets
    .filter((sheet) => !isResultSheet(snapshot, sheet))
    .flatMap((sheet) => {
      const picked = tables.flatMap((mapped) => {
        const area = sameSheet(mapped.sheet, sheet.name) && parseArea(mapped.range ?? "", sheet.name);
        return area ? { ...frameAt(sheet, area, names), mapped } : [];
      });
      const isFree = (frame: Frame): boolean =>
        !picked.some((one) => intersection(areaOfFrame(one), areaOfFrame(frame)));
      return [...picked, ...framesOn(sheet, names).filter(isFree)].filter(({ positions }) => positions.length > 0);
    })
    .map((frame): Frame => ({ ...frame, datesFrom1904 }));
  const isNamed = (sheet: string): boolean => tables.some((table) => sameSheet(table.sheet, sheet));
  const warnings = tables.flatMap((table) => {
    const frame =
      frames.find(({ mapped }) => mapped === table) ??
      frameFor(
        table,
        frames.filter(({ mapped }) => !mapped),
        isNamed,
      );
    if (frame) frame.mapped = table;
    const lacked = frame ? lackedBy(frame, table) : Object.keys(table.columns ?? {});
    const missed = lacked.filter((key) => matters(table.columns?.[key]));
    const isMissed = missed.length > 0 || (!frame && matters(table.figures));
    return isMissed && table.is !== "unused"
      ? notice("lostColumns", [], {
          header: table.sheet,
          names: missed.length > 0 ? missed : [table.title ?? table.sheet],
        })
      : [];
  });
  const roles = frames.flatMap((frame) =>
    (frame.mapped ? headersOf(frame) : []).flatMap(({ seen, line, label }) => {
      const role = label && mappingOfLine(seen, line, label)?.role;
      return role ? [[addressOf({ ...cellOf(seen, seen.head ?? 0, line), rows: 1, columns: 1 }), role] as const] : [];
    }),
  );
  const kept = frames.map((frame) => filtered(frame, warnings));
  const setAside = kept
    .filter(({ mapped, positions }) => mapped?.is === "unused" || positions.length === 0)
    .map(areaOfFrame);
  return {
    frames: kept,
    snapshot:
      setAside.length > 0
        ? { ...snapshot, sheets: snapshot.sheets.map((sheet) => without(sheet, setAside)) }
        : snapshot,
    setAside,
    roles: Object.fromEntries(roles),
    warnings,
  };
}

const located = new WeakMap<Snapshot, { key: string; mapped: Mapped }>();

/** The command line asks once for each sheet, and the pane after each click. */
export function mappedBy(snapshot: Snapshot, { tables = [] }: Mapping = {}): Mapped {
  const key = JSON.stringify(tables);
  if (located.get(snapshot)?.key !== key) {
    const entry = { key, mapped: locate(snapshot, tables) };
    located.set(snapshot, entry).set(entry.mapped.snapshot, entry);
  }
  return (located.get(snapshot) as { mapped: Mapped }).mapped;
}

/** Whether the mapping says more of a table than which role goes with which header. */
export function saysMore({ mapped, head }: Frame): boolean {
  if (!mapped) return false;
  const { range, is, rows, figures, columns = {} } = mapped;
  const isMore = ({ role: _, ...rest }: ColumnMapping): boolean => Object.values(rest).some((one) => one !== undefined);
  return (
    Boolean(range ?? rows ?? figures) ||
    is === "grid" ||
    is === "history" ||
    head === undefined ||
    Object.values(columns).some(isMore)
  );
}
