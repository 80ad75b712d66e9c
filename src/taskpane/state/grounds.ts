// An answer keeps the `Input` that it was worked out from. It is current while its grounds there are the same as now.
import isSame from "fast-deep-equal/es6";
import { useMemo } from "react";
import { type Input, isSolvable, problemOf } from "./input";
import { renamed } from "./renames";
import { useInput } from "./useInput";

/** The part of an input that an answer rests on, as plain data. */
export type Grounds = (input: Input) => unknown;

export interface Dated {
  input: Input;
}

/** A model's answer also tells what it comes to with its slip mended, or without. */
export const problemIn: Grounds = ({ reading }) =>
  isSolvable(reading) && [reading, reading.slip?.other].map((found) => found && problemOf(found));

export function isCurrent(then: Input, now: Input, groundsIn: Grounds): boolean {
  const [before, after] = [then, now].map((input) => ({ sheet: input.sheet, grounds: groundsIn(input) }));
  return isSame(renamed(before, now.renames.slice(then.renames.length)), after);
}

export function useIsCurrent(then: Input | undefined, groundsIn: Grounds): boolean {
  const now = useInput();
  return useMemo(() => then !== undefined && isCurrent(then, now, groundsIn), [then, now, groundsIn]);
}

/** An answer with the names that its sheets have now. */
export function underNewNames<T extends Dated>({ input, ...answer }: T, renames: Input["renames"]): T {
  return { ...renamed(answer, renames.slice(input.renames.length)), input } as T;
}

/** The same, for as long as the pane is on its sheet. */
export function useShown<T extends Dated>(answer: T | undefined): T | undefined {
  const { sheet, renames } = useInput();
  return useMemo(() => {
    const home = answer && underNewNames({ input: answer.input, sheet: answer.input.sheet }, renames).sheet;
    return answer && home === sheet ? underNewNames(answer, renames) : undefined;
  }, [answer, sheet, renames]);
}
