import { type NamedTable, parseArea } from "../../workbook";
import type { Parts } from "./parts";
import { elementsIn } from "../xml";

/** Ample for a table as wide as a sheet. */
const MOST_TABLE_BYTES = 10e6;

/** Those of the sheet at `path`. A damaged one is left out. */
export function tablesOn(parts: Parts, path: string, sheet: string): NamedTable[] {
  const paths = [...parts.linksOf(path)("table").values()];
  return paths.flatMap((table) => tableOf(parts.take(table, MOST_TABLE_BYTES), sheet) ?? []);
}

function tableOf(xml: string, sheet: string): NamedTable | undefined {
  const [table = {}] = elementsIn(xml, "table");
  // Formulas use the display name, which need not be the same as the other.
  const { displayName: name = table.name, ref = "" } = table;
  const area = ref.includes("!") ? undefined : parseArea(ref, sheet);
  const hasHeaders = Number(table.headerRowCount ?? 1) > 0;
  const hasTotals = Number(table.totalsRowCount ?? 0) > 0;
  const columns = elementsIn(xml, "tableColumn").flatMap((column) => column.name ?? []);
  const whole = area?.columns === columns.length && area.rows > Number(hasHeaders) + Number(hasTotals);
  return name && whole ? { name, area, hasHeaders, hasTotals, columns } : undefined;
}
