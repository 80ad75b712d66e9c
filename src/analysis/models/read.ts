import {
  type Candidate,
  candidatesByLook,
  modelsOn,
  type Reading,
  type Request,
  sheetFor,
  type Solvable,
  supplyDataReader,
  touches,
  wholeDataReader,
} from "../../recognize";
import { type Snapshot, withSpec } from "../../workbook";
import { readAmong } from "../read";
import { drawnCandidates } from "./drawn";
import { orProposal } from "./proposal";
import { savedCandidates } from "./saved";

supplyDataReader(wholeDataReader);

/** Holds each model against the tables and lists found by their look. A sound model replaces those that it touches. */
function withModels(snapshot: Snapshot, request: Request): Candidate<Solvable>[] {
  const sheet = sheetFor(snapshot, request);
  const models = modelsOn(snapshot, sheet);
  const plan = models.flatMap(({ model, twin }) => (twin ?? model).plan);
  const byLook = candidatesByLook(snapshot, sheet, plan, request.choices);
  const taken = new Set<Candidate>();
  const candidates = models.flatMap(({ model, twin }): Candidate<Solvable>[] => {
    const related = byLook.filter((candidate) => !taken.has(candidate) && touches(model, candidate));
    for (const candidate of related) taken.add(candidate);
    return model.source === "saved"
      ? savedCandidates({ snapshot, model, related }, twin)
      : drawnCandidates({ snapshot, model, related });
  });
  return [...candidates, ...byLook.filter((candidate) => !taken.has(candidate))];
}

/** The problem on a sheet, by its formulas or by its look. */
export function readProblem(given: Snapshot, request: Request): Reading {
  const { sheet, choices: { model } = {} } = request;
  const snapshot = model ? withSpec(given, sheet, model) : given;
  return orProposal(snapshot, request, readAmong(withModels, snapshot, request));
}
