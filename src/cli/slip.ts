import type { Answer } from "../analysis";
import type { Messages } from "../messages";
import type { Slip } from "../recognize";
import { describeOther, offerOf } from "../report";
import type { Outcome } from "./outcome";

/** How to take the repair that is on offer, if one is. */
export function mendAdvice(slip: Slip | undefined, { cli }: Messages): string[] {
  return !slip || slip.isMended ? [] : [offerOf(slip) === "anyPlan" ? cli.nameAnyPlan : cli.nameMend];
}

/** Says what a model with a slip comes to the other way. */
export function withSlip(outcome: Outcome, answer: Answer, messages: Messages): Outcome {
  const slip = answer.found.slip;
  if (!slip) return outcome;
  const hasPlan = answer.other?.total !== undefined;
  const said = [...describeOther(answer, messages), ...(hasPlan ? mendAdvice(slip, messages) : [])].join(" ");
  const json = { ...outcome.json, [slip.isMended ? "asWritten" : "mended"]: answer.other };
  if (answer.result.status === "unclear")
    return {
      ...outcome,
      json: { ...json, suggested: hasPlan ? ["--mend"] : undefined },
      lines: () => [...outcome.lines(), said],
    };
  const warnings = said ? [...outcome.warnings, said] : outcome.warnings;
  return { ...outcome, json: { ...json, warnings }, warnings };
}
