// Why a linear model has no best plan.
import { type LinearModel, type NoModelPlan, withoutCosts, withoutWholes } from "../../problem";
import type { Highs, Run, RunOptions } from "./engine";
import { runawayIn } from "./runaway";

type Seek = (highs: Highs, model: LinearModel, options: RunOptions) => Pick<Run, "status">;
/** `undefined` when that cannot be told in time. */
type HasPlan = (model: LinearModel, deadline: number) => boolean | undefined;

/** Narrowing a clash down is a courtesy, so it gets no more time than this. */
const NARROWING_MS = 10_000;

/** Leaves out rows, in ever smaller runs, for as long as the rest still clash. In the end each one is needed. */
function clashIn(model: LinearModel, hasPlan: HasPlan): number[] {
  const deadline = Date.now() + NARROWING_MS;
  let rows = [...model.rows.keys()];
  for (let length = rows.length; length > 1;) {
    length = Math.ceil(Math.min(length, rows.length) / 2);
    for (let start = 0; start < rows.length && Date.now() < deadline;) {
      const rest = [...rows.slice(0, start), ...rows.slice(start + length)];
      if (hasPlan({ ...model, rows: rest.map((row) => model.rows[row]) }, deadline) === false) rows = rest;
      else start += length;
    }
  }
  return rows;
}

export function diagnose(highs: Highs, model: LinearModel, deadline: number, seek: Seek): NoModelPlan {
  const hasPlan: HasPlan = (some, until) => {
    const { status } = seek(highs, withoutCosts(some), { deadline: until });
    return status === "optimal" ? true : status === "none" ? false : undefined;
  };
  const feasible = hasPlan(model, deadline);
  if (feasible === false) {
    // Without whole numbers each try is far quicker, and the clash that is found is easier to see.
    const relaxed = withoutWholes(model);
    const onlyWhole = hasPlan(relaxed, Date.now() + NARROWING_MS) !== false;
    return { status: "infeasible", clash: clashIn(onlyWhole ? model : relaxed, hasPlan), onlyWhole };
  }
  const variable = feasible ? runawayIn(highs, model, deadline) : undefined;
  if (variable !== undefined) return { status: "unbounded", variable };
  return { status: "unfinished", why: Date.now() < deadline ? "scale" : "time" };
}
