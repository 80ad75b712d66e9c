// The functions that choose among their arguments. What they choose may depend on the plan, but not which they choose.
import { isEqual } from "../comparing";
import { firstOf, type Operand, single } from "../operands";
import {
  asNumber,
  excelError,
  isBlank,
  isError,
  NOT_AVAILABLE,
  type Scalar,
  settled,
  settledTruth,
  Unfollowable,
} from "../scalars";
import { ofValues, type SheetFunction, taking, wholeIn } from "./signature";

export function isNotAvailable(scalar: Scalar): boolean {
  if (!isError(scalar)) return false;
  // Excel may give a stored error in the user's language.
  if (!/^#(N\/A|VALUE!|DIV\/0!|REF!|NAME\?|NUM!|NULL!)$/.test(scalar.code)) throw new Unfollowable("unknown");
  return scalar.code === NOT_AVAILABLE;
}

/** A blank comes out as 0. */
function unless(isCaught: (scalar: Scalar) => boolean): SheetFunction {
  return ofValues("value value", (value, other) => {
    const chosen = isCaught(value) ? other : value;
    return isBlank(chosen) ? asNumber(chosen) : chosen;
  });
}

/** Of cases that are each followed by a result, the result of the first that holds. An odd one at the end is the default. */
function firstThat(holds: (scalar: Scalar) => boolean, cases: Operand[]): Operand {
  for (let place = 0; place + 1 < cases.length; place += 2) if (holds(firstOf(cases[place]))) return cases[place + 1];
  if (cases.length % 2 === 0) throw excelError(NOT_AVAILABLE);
  return cases[cases.length - 1];
}

function switched([subject, ...cases]: Operand[]): Operand {
  const known = (scalar: Scalar): ReturnType<typeof settled> => {
    if (isBlank(scalar)) throw new Unfollowable("unknown");
    return settled(scalar);
  };
  const wanted = known(firstOf(subject));
  return firstThat((scalar) => isEqual(known(scalar), wanted), cases);
}

export const CHOICES: Record<string, SheetFunction> = {
  IF: taking("value branch branch?", ([test, yes, no = single({ value: false })]) =>
    settledTruth(firstOf(test)) ? yes : no,
  ),
  IFS: taking("value… branch…", (cases) => firstThat(settledTruth, cases)),
  SWITCH: taking("value value… value…", switched),
  CHOOSE: taking("value branch…", ([choice, ...branches]) => branches[wholeIn(choice) - 1] ?? excelError()),
  IFERROR: unless(isError),
  IFNA: unless(isNotAvailable),
};
