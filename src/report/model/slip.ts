import type { Answer } from "../../analysis";
import type { Messages } from "../../messages";
import { countAsEqual } from "../../problem";
import { anchorOf, seeksBest, type Slip } from "../../recognize";
import { describeNotice } from "../notice";
import { shortened } from "../page/formats";

/** What taking or leaving a repair does: it mends a mistake, takes that back, or does without an objective. */
export function offerOf({ other, isMended }: Slip): "mend" | "asWritten" | "anyPlan" {
  return isMended ? "asWritten" : other.status === "model" && !seeksBest(other) ? "anyPlan" : "mend";
}

/** Which of its two readings a model's answer is about, and what the other one comes to. */
export function describeOther(answer: Answer, { model }: Messages): string[] {
  if (!answer.found.slip || !answer.other) return [];
  const { found, result, other } = answer;
  const offer = offerOf(answer.found.slip);
  if (offer === "anyPlan" || (found.status === "model" && found.slip?.isMended && !seeksBest(found))) return [];
  const isSame = "total" in result && other.total !== undefined && countAsEqual(result.total, other.total);
  const facts = { outcome: isSame ? "same" : other.status, total: shortened(other.total ?? 0) };
  if (offer === "asWritten") return [model.isMended(facts)];
  return [[...("total" in result ? [model.isAsWritten] : []), model.whenMended(facts)].join(" ")];
}

/** The slip and both totals, for the top of a result sheet. */
export function describeSlip(answer: Answer, messages: Messages): string[] {
  const notices = answer.found.slip?.notices ?? [];
  const home = answer.kind === "model" ? anchorOf(answer.found).sheet : "";
  return [...notices.map((one) => describeNotice(one, messages, home)), ...describeOther(answer, messages)];
}
