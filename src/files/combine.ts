import { type Area, type DefinedName, prefixOf, type Sheet, type Snapshot } from "../workbook";
import { LONGEST_SHEET_NAME } from "./sheetNames";

/** A text, a table's column, a sheet's name in quotation marks, or a word with what follows it. `Jan:Mar!` is one word. */
const TOKEN =
  /"(?:[^"]|"")*"|\[[^[\]]*\]|'((?:[^']|'')+)'!|((?!\$?[A-Z]{0,3}\$?\d+:)[\p{L}\p{N}_.]+:[\p{L}\p{N}_.]+(?=!)|[\p{L}\p{N}_.\\]+)([!(]?)/gu;

/** New names by the old ones in lower case. */
type Renaming = Map<string, string>;

/** Several workbooks as one. Where names clash the later is renamed, and the formulas of its own file follow it. */
export function combine(books: Snapshot[]): Snapshot {
  const sheetNames = distinct(
    books.map(({ sheets }) => sheets.map(({ name }) => name)),
    (name, k) => `${name.slice(0, LONGEST_SHEET_NAME - ` (${k})`.length)} (${k})`,
  );
  const tableNames = distinct(
    books.map(({ tables = [] }) => tables.map(({ name }) => name)),
    (name, k) => `${name}_${k}`,
  );
  const parts = books.map((book, k) => renamed(book, sheetNames[k], tableNames[k]));
  return {
    sheets: parts.flatMap(({ sheets }) => sheets),
    names: parts.flatMap((part, k) => ownNames(part, parts.slice(0, k))),
    tables: parts.flatMap(({ tables = [] }) => tables),
    order: parts.flatMap(({ sheets }) => sheets.map(({ name }) => name)),
    datesFrom1904: books.some(({ datesFrom1904 }) => datesFrom1904) || undefined,
  };
}

function distinct(groups: string[][], numbered: (name: string, k: number) => string): Renaming[] {
  const taken = new Set(groups.flat().map((name) => name.toLowerCase()));
  const seen = new Set<string>();
  return groups.map((names) => {
    const renaming: Renaming = new Map();
    for (const name of names) {
      if (seen.has(name.toLowerCase())) {
        let k = 2;
        while (taken.has(numbered(name, k).toLowerCase())) k++;
        taken.add(numbered(name, k).toLowerCase());
        renaming.set(name.toLowerCase(), numbered(name, k));
      }
      seen.add(name.toLowerCase());
    }
    return renaming;
  });
}

function renamed(book: Snapshot, sheets: Renaming, tables: Renaming): Snapshot {
  if (sheets.size + tables.size === 0) return book;
  const sheetName = (name: string): string => sheets.get(name.toLowerCase()) ?? name;
  const rewrite = (formula: string): string =>
    formula.replace(TOKEN, (token, quoted?: string, word?: string, next?: string) => {
      if (next === "") return tables.get(token.toLowerCase()) ?? token;
      const old = next === "!" ? word : quoted?.replace(/''/g, "'");
      const now = old?.split(":").map(sheetName).join(":");
      return now && now !== old ? prefixOf(now) : token;
    });
  const onItsSheet = (area: Area): Area => ({ ...area, sheet: sheetName(area.sheet) });
  const moved = (sheet: Sheet): Sheet => ({
    ...sheet,
    name: sheetName(sheet.name),
    formulas: sheet.formulas.map((line) => line?.map((formula) => formula && rewrite(formula))),
    merges: sheet.merges.map(onItsSheet),
    arrays: sheet.arrays?.map(onItsSheet),
  });
  return {
    sheets: book.sheets.map(moved),
    names: book.names.map((defined) => ({
      ...defined,
      sheet: defined.sheet && sheetName(defined.sheet),
      formula: rewrite(defined.formula),
    })),
    tables: book.tables?.map((table) => ({
      ...table,
      name: tables.get(table.name.toLowerCase()) ?? table.name,
      area: onItsSheet(table.area),
    })),
  };
}

/** A workbook's name that an earlier file has too becomes a name of each of its own sheets. */
function ownNames({ names, sheets }: Snapshot, earlier: Snapshot[]): DefinedName[] {
  const defines = (among: DefinedName[], name: string, sheet?: string): boolean =>
    among.some((other) => other.sheet === sheet && other.name.toLowerCase() === name.toLowerCase());
  return names.flatMap((defined) =>
    defined.sheet === undefined && earlier.some((book) => defines(book.names, defined.name))
      ? sheets
          .filter(({ name }) => !defines(names, defined.name, name))
          .map(({ name }) => ({ ...defined, sheet: name }))
      : [defined],
  );
}
