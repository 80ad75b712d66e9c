import type { Messages } from "../messages";
import { type Choices, type Origin, type Reading, type Table, recognize } from "../recognize";
import { describeNotice, isReport, isStepsReport } from "../report";
import { type Area, addressOf, parseArea, sheetNamed } from "../workbook";
import type { OpenFile } from "./disk";
import { type Outcome, refusal } from "./outcome";

export interface Found {
  table: Table;
  warnings: string[];
}

const RANGES = ["costs", "supply", "demand", "capacities", "minimums"] as const;

export function areasOf(origin: Origin): [name: string, area: Area][] {
  return RANGES.flatMap((name) => (origin[name] ? [[name, origin[name]]] : []));
}

export function rangesOf(origin: Origin): Record<string, string> {
  return Object.fromEntries(areasOf(origin).map(([name, area]) => [name, addressOf(area)]));
}

/** Addresses in messages always carry their sheet, as no sheet is in view. */
function explain(reading: Reading, messages: Messages, remarks: string[] = []): Found | Outcome {
  if (reading.status === "found") {
    const warnings = reading.warnings.map((notice) => describeNotice(notice, messages, ""));
    return { table: reading.table, warnings: [...remarks, ...warnings] };
  }
  const message = describeNotice(reading.notice, messages, "");
  const cells = reading.notice.cells.map((area) => addressOf(area));
  if (reading.status === "invalid") return refusal("invalid", message, { cells });
  const candidates = reading.candidates.map(rangesOf);
  const options = candidates.map((ranges) =>
    Object.entries(ranges)
      .map(([name, range]) => `  --${name} "${range}"`)
      .join(""),
  );
  const advice = [messages.cli.nameRanges, ...(options.length > 0 ? [messages.cli.candidates, ...options] : [])];
  return refusal("unclear", [message, ...advice].join("\n"), { cells, candidates });
}

/** A table with a fault counts too, so that another sheet is never solved in its place without a word. */
function holdsTable(reading: Reading): boolean {
  return reading.status === "unclear"
    ? reading.candidates.length > 0
    : reading.status === "found" || Boolean(reading.origin);
}

/** The table on the sheet that was named, or else on the active sheet, or else on the only sheet that has one. */
export function findTable(
  { snapshot, activeSheet }: OpenFile,
  sheet: string | undefined,
  choices: Choices,
  messages: Messages,
): Found | Outcome {
  const read = (name: string): Reading => recognize(snapshot, { sheet: name, choices });
  const names = snapshot.sheets.map(({ name }) => name);
  const named = sheet ?? (choices.costs && parseArea(choices.costs, "")?.sheet);
  if (named) {
    const chosen = sheetNamed(snapshot, named);
    return chosen ? explain(read(chosen.name), messages) : refusal("invalid", messages.cli.noSuchSheet(named, names));
  }

  const inputs = snapshot.sheets
    .filter((one) => !isReport(one, messages) && !isStepsReport(one, messages))
    .map(({ name }) => name);
  const readings = new Map((inputs.length > 0 ? inputs : names).map((name) => [name, read(name)]));
  const holders = [...readings].filter(([, reading]) => holdsTable(reading)).map(([name]) => name);
  if (holders.length > 1 && !holders.includes(activeSheet)) {
    return refusal("unclear", messages.cli.severalSheets(holders), { sheets: holders });
  }
  const preferred = holders.length > 0 ? holders : [...readings.keys()];
  const used = preferred.includes(activeSheet) ? activeSheet : preferred[0];
  const others = holders.filter((name) => name !== used);
  return explain(
    readings.get(used) as Reading,
    messages,
    others.length > 0 ? [messages.cli.otherSheets(used, others)] : [],
  );
}
