// Functions of values that the plan has no say in. The library has some of these, but gets their edge cases wrong.
import { asShown } from "../../../workbook";
import {
  derived,
  excelError,
  isBlank,
  isError,
  isNonNumber,
  NOT_AVAILABLE,
  type Scalar,
  settledNumber,
  settledText,
  Unfollowable,
} from "../scalars";
import { isNotAvailable } from "./choices";
import { ofValues, type SheetFunction } from "./signature";

function ofNumbers(signature: string, calculate: (...numbers: number[]) => number): SheetFunction {
  return ofValues(signature, (...scalars) => derived(calculate(...scalars.map(settledNumber)), scalars));
}

function rounding(round: (size: number) => number): SheetFunction {
  return ofNumbers("value value?", (value, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return asShown((Math.sign(value) * round(asShown(Math.abs(value) * scale))) / scale);
  });
}

function multipleOf(step: number, value: number, round: (steps: number) => number): number {
  return asShown(step * round(asShown(value / step)));
}

/** A plan cell always holds a number, so these can tell whatever the plan is. */
function asking(test: (scalar: Scalar) => boolean): SheetFunction {
  return ofValues("value", (scalar) =>
    scalar instanceof Unfollowable && !isError(scalar) ? scalar : { value: test(scalar) },
  );
}

function holds(kind: "string" | "boolean"): (scalar: Scalar) => boolean {
  return (scalar) => isNonNumber(scalar) && typeof scalar.value === kind;
}

export const FIXED: Record<string, SheetFunction> = {
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  MOD: ofNumbers("value value", (value, by) => value - multipleOf(by, value, Math.floor)),
  QUOTIENT: ofNumbers("value value", (value, by) => Math.trunc(asShown(value / by))),
  CEILING: ofNumbers("value value", (value, step) =>
    step < 0 && value > 0 ? NaN : step && multipleOf(step, value, Math.ceil),
  ),
  FLOOR: ofNumbers("value value", (value, step) =>
    step < 0 && value > 0 ? NaN : value && multipleOf(step, value, Math.floor),
  ),
  TRIM: ofValues("value", (text) => ({ value: settledText(text).split(" ").filter(Boolean).join(" ") })),
  TRUE: ofValues("", () => ({ value: true })),
  FALSE: ofValues("", () => ({ value: false })),
  NA: ofValues("", () => excelError(NOT_AVAILABLE)),
  ISNUMBER: asking((scalar) => "terms" in scalar),
  ISTEXT: asking(holds("string")),
  ISLOGICAL: asking(holds("boolean")),
  ISBLANK: asking(isBlank),
  ISERROR: asking(isError),
  ISNA: asking(isNotAvailable),
};
