import type { Consequence } from "../../notices";
import { countAsEqual } from "../../problem";
import type { ModelAnswer } from "../answer";
import type { Finding } from "../audit/finding";

/** What reading a model finds in it, where no table shows what it should be. The rest may be meant so. */
const SLIPS: Record<Finding["severity"], Finding["kind"][]> = {
  mistake: ["rangeShort", "rangeShifted", "limitsShifted"],
  advice: ["constraintShort", "planMisses", "drawnOnly", "drawnLimitDiffers", "signDiffers", "blankCoefficients"],
};

/** The first of them says what they cost, where mending them changes the optimum. */
export function auditSlips({ found, result, other }: ModelAnswer): Finding[] {
  const notices = [...new Set([...(found.slip?.notices ?? []), ...found.warnings])];
  const findings = (["mistake", "advice"] as const).flatMap((severity) =>
    notices.filter(({ kind }) => SLIPS[severity].includes(kind)).map((one): Finding => ({ ...one, severity })),
  );
  const solver = result.status === "optimal" ? result.total : result.status;
  const optimum = other?.status === "optimal" ? other.total : undefined;
  const isKnown =
    typeof solver === "number"
      ? !countAsEqual(solver, optimum ?? solver)
      : solver === "infeasible" || solver === "unbounded";
  if (findings[0]?.severity === "mistake" && optimum !== undefined && isKnown)
    findings[0].consequence = { solver: solver as Consequence["solver"], optimum };
  return findings;
}
