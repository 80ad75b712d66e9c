import { type DefinedName, prefixOf, type Sheet, type Snapshot } from "../workbook";
import { LONGEST_SHEET_NAME } from "./sheetNames";

/** A text, a table's column, a sheet's name in quotation marks, or a word with what follows it. */
const TOKEN = /"(?:[^"]|"")*"|\[[^[\]]*\]|'((?:[^']|'')+)'!|([\p{L}\p{N}_.\\]+)([!(]?)/gu;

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
      const sheet = old && sheets.get(old.toLowerCase());
      return sheet ? prefixOf(sheet) : token;
    });
  const moved = (sheet: Sheet): Sheet => ({
    ...sheet,
    name: sheetName(sheet.name),
    formulas: sheet.formulas.map((line) => line?.map((formula) => formula && rewrite(formula))),
    merges: sheet.merges.map((area) => ({ ...area, sheet: sheetName(area.sheet) })),
  });
  return {
    sheets: book.sheets.map(moved),
    names: book.names.map(({ name, sheet, formula }) => ({
      name,
      sheet: sheet && sheetName(sheet),
      formula: rewrite(formula),
    })),
    tables: book.tables?.map((table) => ({
      ...table,
      name: tables.get(table.name.toLowerCase()) ?? table.name,
      area: { ...table.area, sheet: sheetName(table.area.sheet) },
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
