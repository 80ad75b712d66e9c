import type { BestSoFar, CheckedModelPlan, ModelAnswer } from "../../analysis";
import type { Messages } from "../../messages";
import { isLinear, MOST_SEARCHED } from "../../problem";
import { type FoundModel, type NamedConstraint, recalculate, seeksBest, type Solvable } from "../../recognize";
import { addressOf, asShown, at, type Cell } from "../../workbook";
import type { Explanation } from "../describe";
import { describeNotice, SIGNS } from "../notice";

const MOST_CLASHING = 12;

/** "Leeds, York (C12)", or only the address where the sheet has no label. */
export function labelled({ sheet }: FoundModel, name: string, cell: Cell, { model }: Messages): string {
  const address = addressOf(cell, sheet);
  return name ? model.named({ name, cell: address }) : address;
}

export function changingCellName(found: FoundModel, variable: number, messages: Messages): string {
  return labelled(found, found.names[variable], found.plan[variable], messages);
}

/** "45 changing cells, 9 yes-or-no; 31 constraints". */
export function describeModel({ problem, plan, constraints }: FoundModel, { model }: Messages): string {
  const whole = problem.variables.filter((variable) => variable.whole);
  const binary = whole.filter(({ most }) => most === 1).length;
  const count = constraints.length + problem.different.length;
  return model.size({ cells: plan.length, binary, whole: whole.length - binary, constraints: count });
}

/** "Minimize Total cost (B17)". */
export function describeGoal(found: FoundModel, messages: Messages): string {
  const { objective, problem } = found;
  if (!objective) return messages.model.noObjective;
  const { name, cell, target } = objective;
  const goal = target === undefined ? problem.sense : "target";
  return messages.model.goal({ goal, target: target ?? 0, objective: labelled(found, name, cell, messages) });
}

export function totalName({ objective }: FoundModel, { model }: Messages): string {
  return objective?.name.replace(/\s*[:=]$/, "") || model.total;
}

/** What may be claimed of a plan. A gap is rounded up, so that the claim stays true. */
export function describeClaim(found: Solvable, plan: BestSoFar, { model, report }: Messages): string {
  const { status, total, bound } = plan;
  if (found.status === "found" && found.placed) return model.bestFound;
  if (found.status === "model" && !seeksBest(found)) return model.met;
  if ("isProven" in plan && plan.isProven) return report.proven;
  if (status === "optimal") return model.optimal;
  if (!Number.isFinite(bound))
    return found.status === "model" && !isLinear(found.problem) ? model.bestFound : model.unproven;
  const roundedUp = (value: number): number => {
    const step = 10 ** (Math.floor(Math.log10(value || 1)) - 1);
    return asShown(Math.ceil(value / step) * step);
  };
  const gap = Math.abs(total - bound);
  return total * bound > 0
    ? model.withinPercent({ percent: roundedUp((100 * gap) / Math.min(Math.abs(total), Math.abs(bound))) })
    : model.within({ gap: roundedUp(gap) });
}

/** For a plan that is not known to be the best, what no plan can beat, or else how widely it was searched for. */
export function describeBound(found: Solvable, plan: BestSoFar, { model }: Messages): string[] {
  const { status, bound } = plan;
  const { sense } = found.problem;
  if ("starts" in plan && plan.starts)
    return found.status === "model" && seeksBest(found) ? [model.starts(plan.starts)] : [];
  const cause = "why" in plan && plan.why ? { scale: model.tooWide, near: model.nearEnough }[plan.why] : undefined;
  if (status === "optimal" || !Number.isFinite(bound)) return status === "feasible" && cause ? [cause] : [];
  const step = 10 ** (Math.floor(Math.log10(Math.abs(bound) || 1)) - 6);
  const rounded = asShown((sense === "max" ? Math.ceil : Math.floor)(bound / step) * step);
  return [`${cause ?? model.stopped} ${model.bound({ sense, bound: rounded })}`];
}

function describeClash(found: FoundModel, clash: number[], whole: boolean, messages: Messages): Explanation {
  const { objective, plan } = found;
  const target: Partial<NamedConstraint> = { ...objective, relation: "=" };
  // The rows that a rewriting adds are not the user's.
  const rows = clash.filter((row) => row < found.constraints.length + Number(objective?.target !== undefined));
  const shown = rows
    .slice(0, MOST_CLASHING)
    .map((row) => ({ row, ...((found.constraints[row] ?? target) as NamedConstraint) }));
  const sides = recalculate(
    found.formulas,
    found.sheet,
    plan,
    plan.map(() => 0),
  ).sides;
  const constraints = shown.map(({ row, name, cell, limit, relation, mirrored }) => {
    const figure = messages.number((sides[row]?.[mirrored ? 0 : 1] ?? objective?.target) || 0);
    return messages.model.constraint({
      name: labelled(found, name, cell, messages),
      relation: SIGNS[relation],
      limit: limit ? addressOf(limit, found.sheet) : figure,
    });
  });
  if (rows.length > shown.length) constraints.push(messages.notation.more({ count: rows.length - shown.length }));
  return {
    text: messages.model.clash({ count: rows.length, whole, constraints }),
    cells: at(...shown.map(({ cell }) => cell)),
  };
}

/** Why a model has no best plan, with the cells to look at. */
export function describeNoPlan(
  found: FoundModel,
  result: Exclude<ModelAnswer["result"], CheckedModelPlan>,
  messages: Messages,
): Explanation {
  if (result.status === "unclear")
    return { text: describeNotice(result.question, messages, found.sheet), cells: result.question.cells };
  if (result.status === "infeasible") {
    const { text, cells } = describeClash(found, result.clash, result.onlyWhole, messages);
    const cause = found.mistake ? [describeNotice(found.mistake, messages, found.sheet)] : [];
    return { text: [text, ...cause].join(" "), cells };
  }
  if (result.status === "unfinished") {
    const { unfinished } = messages.model;
    return { text: result.why === "size" ? unfinished.size(MOST_SEARCHED) : unfinished[result.why], cells: [] };
  }
  const cell = found.plan[result.variable] ?? found.objective?.cell;
  const name = labelled(found, found.names[result.variable] ?? "", cell, messages);
  return { text: messages.model.runaway({ name, sense: found.problem.sense }), cells: at(cell) };
}
