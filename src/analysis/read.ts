import { notice } from "../notices";
import {
  attempt,
  checkHeaderUnits,
  choose,
  coordinatesOf,
  doubtAbout,
  hiddenRowWarnings,
  noteWarnings,
  type Reading,
  readRanges,
  recognize,
  Refusal,
  type Request,
  SolverNames,
  unlessUnfinished,
  withChain,
} from "../recognize";
import type { Snapshot } from "../workbook";
import { withModels } from "./models/candidates";
import { mendedIf } from "./models/saved";

function readPlain(snapshot: Snapshot, request: Request): Reading {
  const read =
    readRanges(snapshot, request) ?? choose(snapshot, request, withModels(snapshot, recognize(snapshot, request)));
  if (read.status === "found" && !read.written) checkHeaderUnits(snapshot, read);
  return read.status === "found" || read.status === "model" ? mendedIf(read, request.choices?.mend) : read;
}

/** A column that waits for a role, like a rate that is still to be given, is a question and not a fault. */
function readingOf({ notice: why, origin, columns }: Refusal): Reading {
  const isQuestion =
    why.kind === "needsRate" || (!origin && columns?.some((column) => doubtAbout(column)?.kind === why.kind));
  return isQuestion
    ? { status: "unclear", candidates: [], notice: why, columns }
    : { status: "invalid", notice: why, origin, columns };
}

/** The problem on a sheet. The user's choices come first, and what they leave open is looked for. */
export function readProblem(snapshot: Snapshot, request: Request): Reading {
  const hasModel = new SolverNames(snapshot, request.sheet).formula("adj") !== undefined;
  const plain = attempt(() => readPlain(snapshot, request));
  const reading = unlessUnfinished(snapshot, request, withChain(snapshot, request, plain, hasModel));
  if (reading instanceof Refusal) return readingOf(reading);
  if ("notice" in reading) return reading;
  const warnings = [...reading.warnings];
  if (reading.status !== "model") warnings.push(...hiddenRowWarnings(snapshot, reading));
  if (reading.status === "found") warnings.push(...noteWarnings(snapshot, reading));
  if (snapshot.manualCalculation) warnings.push(notice("manualCalculation", [], {}));
  if (reading.status === "model") return { ...reading, warnings };
  const places = reading.status === "chain" ? reading.names.places : reading.names;
  return { ...reading, warnings, coordinates: coordinatesOf(snapshot, places) };
}
