import { type Notice, notice } from "../../notices";
import { areasOf, type Candidate, hasMoreLimits, type Model, priceCellsOf, Refusal, withModel } from "../../recognize";
import { addressOf, type Area, spanOf } from "../../workbook";
import { beside, shownTable, type Subject, verdictOn, warned } from "./subject";

function asCandidate(model: Model, read: Candidate["read"], doubt?: Notice): Candidate[] {
  const prices = (spanOf(priceCellsOf(model)) ?? spanOf(model.plan)) as Area;
  return [{ kind: "model", prices, areas: areasOf(model), choices: { around: addressOf(model.plan[0]) }, doubt, read }];
}

function refusing(why: Notice): () => never {
  return () => {
    throw new Refusal(why);
  };
}

/** A model that Solver never saved counts only as a network, since nothing says which of its cells must be whole. */
export function drawnCandidates(subject: Subject): Candidate[] {
  const { snapshot, model, related } = subject;
  const verdict = verdictOn(subject);
  if ("found" in verdict) {
    // It may be unfinished, and limits that cannot be met may be the wrong cells altogether.
    const sure = related.filter(({ doubt }) => !doubt);
    const yields =
      model.source === "implied" ? sure.length > 0 : verdict.mistake && shownTable(subject) && sure.length === 1;
    if (!yields && !related.some((one) => hasMoreLimits(one, verdict.found))) {
      return asCandidate(model, (sense = model.sense) => {
        const again = sense === model.sense ? verdict : verdictOn({ ...subject, related: [] }, sense);
        if ("notice" in again) throw new Refusal(again.notice);
        return warned(
          beside(subject, again.found),
          [],
          again.mistake ? [again.mistake, notice("readAsTable", [], {})] : [],
        );
      });
    }
  } else if (verdict instanceof Refusal) {
    if (related.length === 0) return asCandidate(model, refusing(verdict.notice));
  } else if (verdict.status === "foreign" && model.source === "drawn") {
    const doubt = verdict.notice;
    return related.length > 0 ? related.map((one) => ({ ...one, doubt })) : asCandidate(model, refusing(doubt), doubt);
  }
  return related.map((candidate) => ({
    ...candidate,
    choices: related.length === 1 ? { around: addressOf(candidate.prices) } : candidate.choices,
    read: (sense = model.sense === "max" ? "max" : undefined) => withModel(snapshot, candidate.read(sense), model),
  }));
}
