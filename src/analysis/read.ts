import { notice } from "../notices";
import {
  attempt,
  type Candidate,
  candidatesByLook,
  checkHeaderUnits,
  choose,
  coordinatesOf,
  doubtAbout,
  hiddenWarnings,
  mappedBy,
  noteWarnings,
  type Reading,
  readRanges,
  Refusal,
  type Request,
  sheetFor,
  type Solvable,
  unlessUnfinished,
  tableOrData,
} from "../recognize";
import { addressOf, ANY_SLIP, type Choices, sameSheet, type Snapshot } from "../workbook";
import { withQuestions } from "./questions";

/** Finds all that a sheet may hold. Nothing has been chosen yet. */
type Propose = (snapshot: Snapshot, request: Request) => Candidate<Solvable>[];

/** The mended model instead of the written one, if the user has asked for this repair. */
function mendedIf(found: Solvable, wanted: string | undefined): Solvable {
  const { slip, ...written } = found;
  if (!slip || (wanted !== ANY_SLIP && wanted !== slip.notices[0].kind)) return found;
  const warnings = [...slip.notices, ...slip.other.warnings];
  return { ...slip.other, warnings, slip: { ...slip, isMended: true, other: written } };
}

function readPlain(propose: Propose, snapshot: Snapshot, request: Request): Reading {
  const read = readRanges(snapshot, request) ?? choose(snapshot, request, propose(snapshot, request));
  if (read.status === "found" && !read.written && !read.columns) checkHeaderUnits(snapshot, read);
  return read.status === "found" || read.status === "model" ? mendedIf(read, request.choices?.mend) : read;
}

/** A column that waits for a role, like a rate that is still to be given, is a question and not a fault. */
function readingOf({ notice: why, origin, columns, spare, towns }: Refusal): Reading {
  if (towns) return { status: "unclear", candidates: [], notice: why, columns, towns };
  if (spare) {
    const answer = { roles: { [addressOf(spare)]: "unused" as const } };
    return { status: "unclear", candidates: [], notice: why, columns, questions: [{ notice: why, answer }] };
  }
  const isQuestion =
    why.kind === "needsRate" || (!origin && columns?.some((column) => doubtAbout(column)?.kind === why.kind));
  return isQuestion
    ? { status: "unclear", candidates: [], notice: why, columns }
    : { status: "invalid", notice: why, origin, columns };
}

function readOnce(propose: Propose, snapshot: Snapshot, request: Request): Reading {
  const hasModel = snapshot.names.some(
    ({ name, sheet = "" }) => /^solver_adj$/i.test(name) && sameSheet(sheet, request.sheet),
  );
  const plain = attempt(() => readPlain(propose, snapshot, request));
  const reading = unlessUnfinished(snapshot, request, tableOrData(snapshot, request, plain, hasModel));
  if (reading instanceof Refusal) return readingOf(reading);
  if ("notice" in reading) return reading;
  const warnings = [...reading.warnings];
  if (reading.status === "found")
    warnings.push(...hiddenWarnings(snapshot, reading), ...noteWarnings(snapshot, reading));
  if (snapshot.manualCalculation) warnings.push(notice("manualCalculation", [], {}));
  if (reading.status === "model") return { ...reading, warnings };
  return { ...reading, warnings, coordinates: reading.coordinates ?? coordinatesOf(snapshot, reading.names) };
}

/** The problem on a sheet. The user's choices come first, and what they leave open is looked for. */
export function readAmong(propose: Propose, snapshot: Snapshot, request: Request): Reading {
  const { mapping } = request.choices ?? {};
  const mapped = mapping?.tables && mappedBy(snapshot, mapping);
  const read = (choices: Choices): Reading => {
    if (!mapped) return readOnce(propose, snapshot, { ...request, choices });
    const reading = readOnce(propose, mapped.snapshot, {
      ...request,
      choices: { ...choices, roles: { ...mapped.roles, ...choices.roles } },
    });
    return reading.status === "found" && reading.columns
      ? { ...reading, warnings: [...mapped.warnings, ...reading.warnings] }
      : reading;
  };
  return withQuestions(snapshot, request.sheet, request.choices ?? {}, read);
}

/** Only formulas and names can make a model. Without them, the code that follows formulas is not needed. */
export function mayHoldModel({ sheets, names }: Snapshot): boolean {
  return names.some(({ name }) => /^solver_/i.test(name)) || sheets.some(({ formulas }) => formulas.length > 0);
}

export function readByLook(snapshot: Snapshot, request: Request): Reading {
  const byLook: Propose = (seen, asked) => candidatesByLook(seen, sheetFor(seen, asked), [], asked.choices);
  return readAmong(byLook, snapshot, request);
}
