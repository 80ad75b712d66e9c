// A saved model is read as it is written. It is shown as a network only where it is just that, and its sheet says so.
// Where the sheet shows how to mend a mistake in it, the mended model goes along with it.
import { flowOf } from "../../network";
import { type Notice, notice } from "../../notices";
import type { Sense } from "../../problem";
import {
  areasOf,
  asWritten,
  attempt,
  type Candidate,
  confirm,
  floorsOf,
  type Found,
  type FoundModel,
  gapNotice,
  isPlanList,
  leftOut,
  type Model,
  priceCellsOf,
  Refusal,
  savedModel,
  type Slip,
  type Solvable,
  unfollowedPart,
} from "../../recognize";
import { solveFlow } from "../../solver";
import { addressOf, type Area, at, intersection, sizeOf, type Snapshot, spanOf } from "../../workbook";
import { auditShipping } from "../audit/network";
import { slipsIn } from "../audit/slips";
import { type Repair, repairedByTable, repairedFlow } from "./repair";
import type { Verdict } from "./settle";
import { beside, type Subject, verdictOn, warned } from "./subject";

/** The model as a network, if the network says all that the model does, and nothing else. */
function shown(subject: Subject, verdict: Verdict | Refusal, written: FoundModel): Solvable {
  const { model } = subject;
  if (!("found" in verdict) || !verdict.isLabelled || verdict.isPartial || verdict.mistake) return written;
  if (verdict.repriced.length > 0 || model.saved?.target !== undefined || floorsOf(model).some((floor) => floor < 0))
    return written;
  return { ...warned(beside(subject, verdict.found), [], written.warnings), written };
}

/** The audit says what is wrong more exactly than the reading that stumbled on it. */
function shippingSlip({ snapshot, model }: Subject, written: FoundModel, { found, mistake }: Repair): Slip {
  const mistakes = auditShipping(snapshot, written.sheet, model, found, false).filter(
    ({ severity }) => severity === "mistake",
  );
  const other = { ...found, written, warnings: found.warnings.filter(({ kind }) => kind !== "blankPrices") };
  return { notices: mistakes.length > 0 ? mistakes : [mistake], isMended: false, other };
}

/** The model of a workbook that has been put right, unless it still has no answer. */
function readMended(
  snapshot: Snapshot,
  sheet: string,
  sense: Sense,
): { found: Solvable; isSound: boolean } | undefined {
  const model = savedModel(snapshot, sheet) as Model;
  const subject = { snapshot, model, related: [] };
  const written = attempt(() => asWritten(snapshot, model, sense));
  if (written instanceof Refusal || written.question) return undefined;
  const verdict = verdictOn(subject, sense);
  return { found: shown(subject, verdict, written), isSound: !mistakeIn(verdict) };
}

function mistakeIn(verdict: Verdict | Refusal): Notice | undefined {
  return "found" in verdict
    ? verdict.mistake
    : "status" in verdict && verdict.status === "broken"
      ? verdict.notice
      : undefined;
}

function haveSameOptimum(mended: Solvable, table: Found): boolean {
  if (mended.status === "model") return false;
  const [own, other] = [mended, table].map(({ problem }) => solveFlow(flowOf(problem)));
  return own.status === "optimal" && other.status === "optimal"
    ? own.total === other.total
    : own.status === other.status;
}

/** One that may be meant so is mentioned only once solving has shown that it leads nowhere. */
function withSlip(found: Solvable, slip: Slip): Solvable {
  const isSaid = !("question" in found && found.question) && !mayBeMeant(slip);
  return { ...warned(found, isSaid ? slip.notices : []), slip };
}

export function mayBeMeant({ other }: Slip): boolean {
  return other.status === "found" && other.repair === "possible";
}

function read(subject: Subject, twin: Model | undefined, sense: Sense): Solvable {
  const { snapshot, model, related } = subject;
  const fixed = unfollowedPart(model) ? undefined : leftOut(model, twin);
  const verdict: Verdict | Refusal = fixed
    ? { status: "broken", notice: notice("modelLeavesOut", at(fixed), {}) }
    : verdictOn(subject, sense);
  // A price that is no number is a fault in a table's cell, whatever Solver makes of it. A date may be a limit.
  if (verdict instanceof Refusal && verdict.notice.kind !== "dateValue") throw verdict;
  const written = asWritten(snapshot, model, sense);
  const sound = "found" in verdict ? verdict : undefined;
  const mistake = mistakeIn(verdict);
  const byTable =
    (mistake && repairedByTable(subject, twin, mistake, sense)) ??
    (sound?.isLabelled ? repairedFlow(subject, sound) : undefined);
  const { notices, mended, doubts } = slipsIn(snapshot, model, written);
  const byHand = notices.length > 0 ? readMended(mended, written.sheet, sense) : undefined;
  // A table knows nothing of the model's own signs, rates and overheads. Mending only its ranges keeps them.
  const repair = byTable && byHand?.isSound && !haveSameOptimum(byHand.found, byTable.found) ? undefined : byTable;
  if (repair?.found.repair === "evident") return withSlip(written, shippingSlip(subject, written, repair));

  const isShipping = mistake && related.some(({ prices }) => sizeOf(prices) >= model.plan.length);
  const own = shown(subject, verdict, isShipping && !repair ? { ...written, mistake } : written);
  // Formulas that come out as a labelled network have hardly been misread.
  if (own.status === "model" && !repair) confirm(snapshot, model, written);
  const other = repair ? undefined : byHand?.found;
  const lacksEnd = isShipping && mistake.kind === "modelIncomplete" && !isPlanList(model);
  const hint = lacksEnd ? [notice("modelAsItIs", mistake.cells, {})] : [];
  const found = warned(own, other ? [] : [...notices, ...hint], doubts);
  if (repair) return withSlip(found, shippingSlip(subject, written, repair));
  if (other) return withSlip(found, { notices, isMended: false, other });
  // With nothing to tell what the objective should be, all that can be offered is a plan that meets the constraints.
  const { question, ...aimless } = written;
  return question ? withSlip(found, { notices: [question], isMended: false, other: aimless }) : found;
}

/** The model comes first. The tables that it touches are read instead only if the user points at one. */
export function savedCandidates(subject: Subject, twin: Model | undefined): Candidate<Solvable>[] {
  const { model, related } = subject;
  const instead = (why: Notice[], tables: Candidate[], more: Partial<Candidate>): Candidate[] =>
    tables.map((one) => ({
      ...one,
      ...more,
      read: (sense = model.sense) => warned(one.read(sense), [...why, notice("tableInstead", [], {})]),
    }));
  const [gap] = model.gaps;
  // With its changing cells deleted, there is no model left to contradict the table.
  if (gap?.part === "plan" && !gap.cell) return instead([gapNotice(gap)], related, { preferred: true });

  const own = attempt(() => read(subject, twin, model.sense));
  const reader = (sense = model.sense): Solvable => {
    if (sense !== model.sense) return read(subject, twin, sense);
    if (own instanceof Refusal) throw own;
    return own;
  };
  const plan = spanOf([...model.plan, gap?.part === "plan" ? gap.cell : undefined]) as Area;
  const offer = {
    kind: "model",
    prices: plan,
    areas: areasOf(model),
    choices: { around: addressOf(model.plan[0] ?? plan) },
  } as const;
  const itself: Candidate<Solvable> = { ...offer, read: reader, preferred: true };
  if (own instanceof Refusal) {
    const doubt = own.notice.kind.startsWith("model") ? own.notice : undefined;
    return doubt && related.length > 0 ? instead([doubt], related, { doubt, preferred: true }) : [{ ...itself, doubt }];
  }
  if (own.status === "found" || own.slip?.other.status === "found")
    return [{ ...itself, prices: spanOf(priceCellsOf(model)) ?? plan }];
  const tables = related.filter(({ prices }) => !intersection(prices, plan));
  return [itself, ...instead([], tables, { doubt: notice("tableInstead", [], {}) })];
}
