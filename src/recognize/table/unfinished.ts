// A table that is still being typed: its labels are there, and some of its numbers are not.
import { notice } from "../../notices";
import {
  type Area,
  cellsOf,
  closesRoute,
  intersection,
  readNumber,
  type Value,
  type Sheet,
  sizeOf,
  type Snapshot,
  valueAt,
} from "../../workbook";
import { requestedSheet } from "../choices";
import { type Reading, Refusal, type Request } from "../reading";
import { saysOnly } from "../words";

/** The routes of the largest blank table that the pane inserts. */
const MOST_TYPED = 40_000;

type Frame = Record<"costs" | "supply" | "demand", Area>;

/** The ranges inside labels that start at A1 and end in Supply and Demand, on a sheet with no other figures. */
function frameOn({ name: sheet, values, formulas }: Sheet): Frame | undefined {
  const isHeader = (value: unknown, side: "supply" | "demand"): boolean =>
    typeof value === "string" && saysOnly(value, side);
  const column = (values[0] ?? []).findIndex((value, at) => at > 1 && isHeader(value, "supply"));
  const row = column < 0 ? -1 : values.findIndex((line, at) => at > 1 && isHeader(line?.[0], "demand"));
  if (row < 0) return undefined;
  const hasOthers = (lines: unknown[][], counts: (entry: unknown) => boolean): boolean =>
    lines.some((line, r) => line?.some((entry, c) => (r > row || c > column) && counts(entry)));
  if (hasOthers(values, (value) => typeof value === "number") || hasOthers(formulas, Boolean)) return undefined;
  const costs = { sheet, row: 1, column: 1, rows: row - 1, columns: column - 1 };
  return { costs, supply: { ...costs, column, columns: 1 }, demand: { ...costs, row, rows: 1 } };
}

/** A fault in what is typed comes first. A reading that takes prices for amounts has been misled by the gaps. */
function stands(reading: Reading | Refusal, frame: Frame): boolean {
  if (reading instanceof Refusal) return !["noPrices", "blankAmount"].includes(reading.notice.kind);
  if (reading.status !== "found") return reading.status !== "unclear";
  const { supply, demand } = reading.origin;
  return Boolean(reading.written) || ![supply, demand].some((area) => area && intersection(area, frame.costs));
}

/** What the table lacks, or else the reading. One blank is an oversight, which the reader's own message names better. */
export function unlessUnfinished(snapshot: Snapshot, request: Request, reading: Reading | Refusal): Reading | Refusal {
  const { costs, assignment } = request.choices ?? {};
  const frame = costs || assignment ? undefined : frameOn(requestedSheet(snapshot, request));
  if (!frame || sizeOf(frame.costs) > MOST_TYPED || stands(reading, frame)) return reading;
  const areas = [frame.costs, frame.supply, frame.demand];
  const values = areas.map((area) => cellsOf(area).map((cell) => valueAt(snapshot, cell)));
  // Labels inside it mean another layout, such as stages one under another.
  const isLabel = (value: Value): boolean => typeof value === "string" && !closesRoute(value) && !readNumber(value);
  if (values[0].some(isLabel)) return reading;
  const [prices, supplies, demands] = values.map((some) => some.filter((value) => value === undefined).length);
  return prices + supplies + demands > (reading instanceof Refusal ? 1 : 0)
    ? new Refusal(notice("unfinishedTable", areas, { prices, supplies, demands }), { ...frame, transposed: false })
    : reading;
}
