import { readProblem, readToday } from "../analysis";
import type { Messages } from "../messages";
import { anchorOf, type Column, doubtAbout, type Reading, ROLES, type Solvable } from "../recognize";
import { describeNotice, explainReading } from "../report";
import {
  addressOf,
  type Area,
  type Choices,
  intersection,
  isResultSheet,
  parseArea,
  type Sheet,
  sheetNamed,
  type Snapshot,
} from "../workbook";
import type { OpenFile } from "./disk";
import { townsJson } from "./towns";
import { flagsOfModel } from "./modelOptions";
import { type Outcome, refusal } from "./outcome";
import { flagsOf, sheetsOf } from "./ranges";

export interface Chosen {
  found: Solvable;
  /** The warnings that are about the file, not about the problem. */
  remarks: string[];
  warnings: string[];
  why: Outcome["why"];
}

export function warningsOf({ warnings }: Solvable, remarks: string[], messages: Messages): string[] {
  return [...remarks, ...warnings.map((notice) => describeNotice(notice, messages, ""))];
}

/** For the column that the question is about, if it is about one. */
function roleAdvice(columns: Column[], cells: Area[], { cli }: Messages): string[] {
  const isMeant = (column: Column): boolean =>
    !["from", "to", "place"].includes(column.role) && cells.some((area) => intersection(area, column.cells));
  const column = columns.find(isMeant) ?? columns.find(doubtAbout) ?? columns.find(({ role }) => role === "unused");
  return column
    ? [cli.nameRoles({ header: column.header || addressOf(column.headerCell), roles: ROLES[column.of].join(", ") })]
    : [];
}

/** Addresses in messages always carry their sheet, as no sheet is in view. */
function explain(reading: Reading, messages: Messages, remarks: string[] = []): Chosen | Outcome {
  const why = (): string[] => explainReading(reading, messages, "");
  if ("problem" in reading) return { found: reading, remarks, warnings: warningsOf(reading, remarks, messages), why };
  const { questions = [] } = reading.status === "unclear" ? reading : {};
  const notices = questions.length > 0 ? questions.map(({ notice }) => notice) : [reading.notice];
  const message = notices.map((notice) => describeNotice(notice, messages, "")).join("\n");
  const cells = notices.flatMap((notice) => notice.cells.map((area) => addressOf(area)));
  if (reading.status === "invalid") return { ...refusal("invalid", message, { cells }), why };
  const candidates = reading.candidates.map(({ kind, prices, choices }) => ({
    kind,
    prices: addressOf(prices),
    choices,
  }));
  const options = reading.candidates.map((offer) => `  ${flagsOf(offer).join(" ")}`);
  const suggested = questions[0]?.answer.model
    ? flagsOfModel(questions[0].answer.model, reading.notice.cells[0].sheet)
    : [...new Set(questions.map(({ answer }) => (answer.sense ? "--minimize" : "--ignore-rest")))];
  const isOfColumns = reading.columns && (suggested.length === 0 || questions.some(({ answer }) => answer.roles));
  const isOfFormula = reading.notice.kind === "modelUnfollowed";
  const advice =
    reading.notice.kind === "needsRate"
      ? [messages.cli.nameRate]
      : reading.notice.kind === "unclearTowns"
        ? [messages.cli.nameTowns]
        : isOfColumns
          ? roleAdvice(
              reading.columns ?? [],
              notices.flatMap((notice) => notice.cells),
              messages,
            )
          : suggested.length > 0 || isOfFormula
            ? []
            : [reading.notice.kind === "noChangingCells" ? messages.cli.nameModel : messages.cli.nameRanges];
  if (suggested.length > 0)
    advice.push(
      messages.cli.goOn({ options: suggested.map((word) => (/^[\w:.-]+$/.test(word) ? word : `"${word}"`)).join(" ") }),
    );
  else if (options.length > 0 && !(isOfFormula && reading.candidates.every(({ kind }) => kind === "model")))
    advice.push(messages.cli.candidates, ...options);
  const details = {
    cells,
    candidates,
    towns: townsJson(reading.towns),
    suggested: suggested.length > 0 ? suggested : undefined,
  };
  return { ...refusal("unclear", [message, ...advice].join("\n"), details), why };
}

/** A table with a fault counts too, so that another sheet is never solved in its place without a word. */
function holdsTable(reading: Reading): boolean {
  return reading.status === "unclear"
    ? reading.candidates.length > 0 || (reading.columns ?? reading.questions) !== undefined
    : reading.status !== "invalid" || Boolean(reading.origin);
}

/** Of the sheets that seem to hold a problem, those that are not just a part of the problem on another. */
function withoutParts(holders: string[], readings: Map<string, Reading>, sheets: Sheet[], active: string): string[] {
  const parts = new Set<string>();
  for (const [home, reading] of readings) {
    if (parts.has(home)) continue;
    const used =
      "problem" in reading
        ? sheetsOf(reading, sheets).map(({ name }) => name)
        : (reading.columns ?? []).map(({ cells }) => cells.sheet);
    for (const name of used) if (name !== home) parts.add(name);
  }
  const isMeant = (name: string): boolean => name === active && "problem" in (readings.get(name) as Reading);
  return holders.filter((name) => !parts.has(name) || isMeant(name));
}

/** Today's volumes for the problem on one sheet may look like prices on another. */
function withoutToday(
  holders: string[],
  readings: Map<string, Reading>,
  snapshot: Snapshot,
  { plan }: Choices,
): string[] {
  if (holders.length < 2) return holders;
  const plans = [...readings].flatMap(([home, reading]) => {
    const today = "problem" in reading ? readToday(snapshot, reading, plan, home) : undefined;
    const areas =
      today?.status === "found" ? [today.area ?? []].flat() : today?.status === "invalid" ? today.notice.cells : [];
    return areas.filter(({ sheet }) => sheet !== home);
  });
  return holders.filter((name) => {
    const reading = readings.get(name) as Reading;
    return !plans.some((area) => ("problem" in reading ? intersection(area, anchorOf(reading)) : area.sheet === name));
  });
}

/** The choices that take prices standing alone for an assignment. A table that has amounts keeps them. */
function asAssignment(reading: Reading, choices: Choices): Choices | undefined {
  if (reading.status !== "unclear") return undefined;
  const { candidates } = reading;
  const isOffered = candidates.length === 0 || candidates.some(({ kind }) => kind === "assignment");
  return isOffered ? { ...choices, assignment: true } : undefined;
}

/** The table on the sheet that was named, or else on the active sheet, or else on the only sheet that has one. */
export function findProblem(
  { snapshot, activeSheet = "" }: OpenFile,
  sheet: string | undefined,
  choices: Choices,
  messages: Messages,
  preferAssignment = false,
): { found: Chosen | Outcome; home: string } {
  const read = (name: string): Reading => {
    const reading = readProblem(snapshot, { sheet: name, choices });
    const answer = preferAssignment && asAssignment(reading, choices);
    return answer ? readProblem(snapshot, { sheet: name, choices: answer }) : reading;
  };
  const names = snapshot.sheets.map(({ name }) => name);
  const named = sheet ?? parseArea(choices.costs ?? choices.around ?? "", "")?.sheet;
  if (named) {
    const chosen = sheetNamed(snapshot, named);
    const found = chosen
      ? explain(read(chosen.name), messages)
      : refusal("invalid", messages.cli.noSuchSheet({ sheet: named, sheets: names }));
    return { found, home: chosen?.name ?? names[0] };
  }

  const inputs = snapshot.sheets.filter((one) => !isResultSheet(snapshot, one)).map(({ name }) => name);
  const readings = new Map<string, Reading>();
  const joined = new Set<string>();
  for (const name of inputs.length > 0 ? inputs : names) {
    // A network is the same from each of its sheets.
    if (joined.has(name) && name !== activeSheet) continue;
    const reading = read(name);
    readings.set(name, reading);
    if (reading.status !== "found") continue;
    const used = reading.columns?.filter(({ role }) => role !== "unused").map(({ cells }) => cells);
    for (const { sheet: part } of reading.origin.joined ?? used ?? []) joined.add(part);
  }
  const seeming = [...readings].filter(([, reading]) => holdsTable(reading)).map(([name]) => name);
  const holders = withoutParts(
    withoutToday(seeming, readings, snapshot, choices),
    readings,
    snapshot.sheets,
    activeSheet,
  );
  if (holders.length > 1 && !holders.includes(activeSheet)) {
    return {
      found: refusal("unclear", messages.cli.severalSheets({ sheets: holders }), { sheets: holders }),
      home: holders[0],
    };
  }
  const preferred = holders.length > 0 ? holders : [...readings.keys()];
  const used = preferred.includes(activeSheet) ? activeSheet : preferred[0];
  const reading = readings.get(used) as Reading;
  const own = "problem" in reading ? sheetsOf(reading, snapshot.sheets).map(({ name }) => name) : [];
  const others = holders.filter((name) => name !== used && !own.includes(name));
  return {
    found: explain(reading, messages, others.length > 0 ? [messages.cli.otherSheets({ used, others })] : []),
    home: used,
  };
}
