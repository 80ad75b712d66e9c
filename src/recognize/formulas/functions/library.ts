// The functions that are taken from Formula.js, for values that the plan has no say in. It is loose about the kinds of
// its arguments, so it gets only plain ones that Excel takes as they are.
import type { Snapshot, Value } from "../../../workbook";
import { firstOf, GLANCE, listed, type Operand, type Surroundings } from "../operands";
import { derived, excelError, type Scalar, settledNumber, settledText, Unfollowable } from "../scalars";
import { functionName } from "../syntax";
import { dayNumber, FIRST_TRUE_DAY } from "../typed";
import { byCases } from "./cases";
import { ofValues, parametersOf, type SheetFunction, wholeIn } from "./signature";

/** By signature. Each is held against another spreadsheet in test/models/differential.test.ts. */
const ADMITTED: Record<string, string> = {
  number: "EVEN ODD",
  count: "FACT",
  text: "LEN UPPER LOWER",
  "text text": "EXACT",
  "text count?": "LEFT RIGHT",
  "text position length": "MID",
  "text count": "REPT",
  "word text position?": "FIND",
  "plainWord text position?": "SEARCH",
  "text text text": "SUBSTITUTE",
  "text position count text": "REPLACE",
  "text…": "CONCATENATE",
  "texts…": "CONCAT",
  "year whole whole": "DATE",
  date: "YEAR MONTH DAY",
  "date weekStart?": "WEEKDAY",
  "date whole": "EDATE EOMONTH",
};

const LONGEST_TEXT = 32_767;
const LAST_DAY = dayNumber(9999, 12, 31);

type Reader = (operand: Operand, surroundings: Surroundings) => unknown;

/** The library is not borne out on other values. */
function only<T>(value: T, isSafe: (value: T) => boolean): T {
  if (!isSafe(value)) throw new Unfollowable("unknown");
  return value;
}

function atLeast(least: number, operand: Operand): number {
  const number = settledNumber(firstOf(operand));
  if (number < least) throw excelError();
  return only(Math.trunc(number), (whole) => whole <= LONGEST_TEXT);
}

const number = (operand: Operand): number => settledNumber(firstOf(operand));
const text = (operand: Operand): string => settledText(firstOf(operand));

const VALUES: Record<string, Reader> = {
  number,
  whole: (operand) => wholeIn(operand),
  count: (operand) => atLeast(0, operand),
  length: (operand) => only(atLeast(0, operand), (whole) => whole > 0),
  position: (operand) => atLeast(1, operand),
  text,
  word: (operand) => only(text(operand), Boolean),
  plainWord: (operand) => only(text(operand), (word) => /^[^*?~]+$/.test(word)),
  year: (operand, { snapshot }) => only(wholeIn(operand), (year) => year > 1900 && !snapshot.datesFrom1904),
  date: (operand, { snapshot }) =>
    only(wholeIn(operand), (day) => day >= FIRST_TRUE_DAY && day <= LAST_DAY && !snapshot.datesFrom1904),
  weekStart: (operand) => only(wholeIn(operand), (kind) => kind >= 1 && kind <= 3),
};

const LISTS: Record<string, Reader> = {
  texts: (operand, surroundings) => {
    const read = (scalar: Scalar): string | undefined => settledText(scalar) || undefined;
    return listed([operand], surroundings, { inRange: read, alone: read });
  },
};

let library: object | undefined;

function valueOf(result: unknown): Value {
  if (result instanceof Error) return { error: result.message };
  if (result instanceof Date)
    return only(
      dayNumber(result.getFullYear(), result.getMonth() + 1, result.getDate()),
      (day) => day >= FIRST_TRUE_DAY && day <= LAST_DAY,
    );
  if (typeof result === "string") return result.length > LONGEST_TEXT ? { error: "#VALUE!" } : result;
  return typeof result === "boolean" || Number.isFinite(result) ? (result as Value) : { error: "#NUM!" };
}

/** A call that is in `calls` needs no library, so a model can be calculated again wherever its excerpt goes. */
function called(name: string, given: unknown[], { calls, spend }: Surroundings): Value {
  const call = JSON.stringify([name, given]);
  spend(call.length * GLANCE);
  if (!calls.has(call)) {
    if (!library) throw new Unfollowable("unknown");
    const own = Reflect.get(library, name);
    calls.set(call, valueOf((own as (...given: unknown[]) => unknown)(...given)));
  }
  return calls.get(call);
}

function borrowed(name: string, signature: string): SheetFunction {
  const { fewest, kindAt } = parametersOf(signature);
  const passingAt: SheetFunction["passingAt"] = (place) => {
    const kind = kindAt(place);
    return kind === undefined ? undefined : kind in LISTS ? "list" : "value";
  };
  return {
    fewest,
    passingAt,
    apply: (operands, surroundings) => {
      const given = operands.map((operand, place) => {
        const kind = kindAt(place) as string;
        return (LISTS[kind] ?? VALUES[kind])(operand, surroundings);
      });
      const value = called(name, given, surroundings);
      if (typeof value === "object") return excelError(value.error);
      return typeof value === "number" ? derived(value, operands.map(firstOf)) : { value };
    },
  };
}

export const BORROWED: Record<string, SheetFunction> = Object.fromEntries(
  Object.entries(ADMITTED).flatMap(([signature, names]) =>
    names.split(" ").map((name) => [name, byCases(borrowed(name, signature))]),
  ),
);

/** The library's would also take other spaces than Excel does. */
export const TRIM = byCases(
  ofValues("value", (scalar) => ({ value: settledText(scalar).split(" ").filter(Boolean).join(" ") })),
);

function borrows(formula = ""): boolean {
  return (
    formula.match(/[\w.]+\(?/g)?.some((word) => word.endsWith("(") && functionName(word.slice(0, -1)) in BORROWED) ??
    false
  );
}

/** Fetches the library if a formula of the workbook names one of its functions. Until then, those are not followed. */
export async function loadFunctionsFor({ sheets, names }: Snapshot): Promise<void> {
  const isNeeded = (): boolean =>
    names.some(({ formula }) => borrows(formula)) ||
    sheets.some(({ formulas }) => formulas.some((line) => line?.some((formula) => borrows(formula))));
  if (!library && isNeeded()) library = await import("@formulajs/formulajs");
}
