import { type Candidate, type Comparable, type Proposals, touches } from "../../recognize";
import type { Snapshot } from "../../workbook";
import { drawnCandidates } from "./drawn";
import { savedCandidates } from "./saved";

/** Holds each model against the tables and lists found by their look. A sound model replaces those that it touches. */
export function withModels(snapshot: Snapshot, { models, byLook }: Proposals): Candidate<Comparable>[] {
  const taken = new Set<Candidate>();
  const candidates = models.flatMap(({ model, twin }): Candidate<Comparable>[] => {
    const related = byLook.filter((candidate) => !taken.has(candidate) && touches(model, candidate));
    for (const candidate of related) taken.add(candidate);
    return model.source === "saved"
      ? savedCandidates({ snapshot, model, related }, twin)
      : drawnCandidates({ snapshot, model, related });
  });
  return [...candidates, ...byLook.filter((candidate) => !taken.has(candidate))];
}
