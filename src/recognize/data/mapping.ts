// The tables that were found, and the changes that the user makes to their mapping.
import {
  addressOf,
  type Area,
  areaOf,
  type Choices,
  type ColumnMapping,
  type ColumnRole,
  type Mapping,
  type TableKind,
  type TableMapping,
} from "../../workbook";
import { Names } from "../names";
import type { Column, TownMatch } from "../reading";

export interface DataColumn extends Column {
  /** What a mapping calls it. */
  key: string;
  /** Its first few different entries. */
  samples: string[];
  /** It has no others. */
  isWhole: boolean;
  mapping: ColumnMapping;
}

export interface DataTable {
  area: Area;
  title?: string;
  is: TableKind;
  columns: DataColumn[];
  /** Its place among the mapping's tables. */
  entry?: number;
}

export interface Data {
  tables: DataTable[];
  periods: string[];
  towns: TownMatch[];
}

/** A table that has only just been given an entry does not know of it yet. */
function indexOf({ area, entry }: DataTable, tables: TableMapping[]): number {
  const index =
    entry ?? tables.findIndex(({ sheet, at }) => sheet === area.sheet && at === addressOf(areaOf(area), sheet));
  return index < 0 ? tables.length : index;
}

/** With all that finds the table again, and what the user has said of it so far. */
export function entryOf(table: DataTable, { tables = [] }: Mapping = {}): TableMapping {
  const { area, title, columns } = table;
  const { columns: given = {}, ...rest } = tables[indexOf(table, tables)] ?? {};
  const keys = columns.flatMap(({ key, isGrid }) => (isGrid ? [] : [[key, given[key] ?? {}] as const]));
  return {
    ...rest,
    sheet: area.sheet,
    at: addressOf(areaOf(area), area.sheet),
    title,
    columns: keys.length > 0 ? Object.fromEntries(keys) : given,
  };
}

export function withTable(mapping: Mapping = {}, table: DataTable, change: Partial<TableMapping>): Mapping {
  const tables = [...(mapping.tables ?? [])];
  tables[indexOf(table, tables)] = { ...entryOf(table, mapping), ...change };
  return { ...mapping, tables };
}

export function withColumns(
  mapping: Mapping | undefined,
  table: DataTable,
  changes: [DataColumn, ColumnMapping][],
): Mapping {
  let { columns, figures } = entryOf(table, mapping);
  for (const [{ key, isGrid }, change] of changes) {
    if (isGrid) figures = { ...figures, ...change };
    else columns = { ...columns, [key]: { ...columns?.[key], ...change } };
  }
  return withTable(mapping, table, { columns, figures });
}

/** Moves into the mapping the roles that were given beside it, but for those whose column is not to be seen. */
export function withRoles({ tables }: Data, { mapping, roles = {} }: Choices): Pick<Choices, "mapping" | "roles"> {
  const roleOf = ({ headerCell, header }: DataColumn, some: Choices["roles"]): ColumnRole | undefined =>
    new Names(some).chosenRole(headerCell, header);
  const moved = tables.reduce((all, table) => {
    const changes = table.columns.flatMap((column): [DataColumn, ColumnMapping][] => {
      const role = roleOf(column, roles);
      return role ? [[column, { role }]] : [];
    });
    return changes.length > 0 ? withColumns(all, table, changes) : all;
  }, mapping);
  const columns = tables.flatMap((table) => table.columns);
  const rest = Object.entries(roles).filter(
    ([key, role]) => !columns.some((column) => roleOf(column, { [key]: role })),
  );
  return { mapping: moved, roles: rest.length > 0 ? Object.fromEntries(rest) : undefined };
}

/** All that is settled of the tables that are read, whether by the user or by us. */
export function wholeMapping({ tables, periods }: Data, mapping: Mapping = {}): Mapping {
  const entries = tables.flatMap((table) => {
    if (table.is === "unused" && table.entry === undefined) return [];
    const [entry] =
      withColumns(
        { tables: [entryOf(table, mapping)] },
        { ...table, entry: 0 },
        table.columns.map((column) => [column, column.mapping]),
      ).tables ?? [];
    const { sheet, at, title, ...rest } = entry;
    return { sheet, at, title, is: table.is, ...rest };
  });
  return {
    tables: entries,
    periods: periods.length > 1 && !tables.some(({ is }) => is === "history") ? periods : mapping.periods,
    towns: mapping.towns,
    accepted: mapping.accepted,
  };
}
