import type { ModelBreach } from "../../analysis";
import type { Messages } from "../../messages";
import { cellOf, type Breach, slotOf } from "../../network";
import type { Found, FoundModel, NamedConstraint, Solvable } from "../../recognize";
import { type Area, at, type Cell } from "../../workbook";
import { changingCellName, labelled } from "../model";
import { placeName, RouteNames, scoped } from "../names";
import { describeRequirement } from "../network/rules";

interface Subject {
  name: string;
  cell?: Cell;
  relation?: string;
}

type PlanCells = (Cell | undefined)[];

function inModel(found: FoundModel, planCells: PlanCells, breach: ModelBreach, messages: Messages): Subject {
  if ("variable" in breach)
    return { name: changingCellName(found, breach.variable, messages), cell: planCells[breach.variable] };
  const { name, cell, relation } = (
    "constraint" in breach ? found.constraints[breach.constraint] : found.objective
  ) as NamedConstraint;
  return {
    name: labelled(found, name, cell, messages),
    cell,
    relation: { "=": "equal", "<=": "most", ">=": "least" }[relation],
  };
}

function inNetwork(found: Found, planCells: PlanCells, breach: Breach, messages: Messages): Subject {
  if ("place" in breach)
    return {
      name: scoped(found, placeName(found, breach.place, messages), breach),
      cell: found.links.amounts[breach.place],
    };
  if (breach.kind === "limit") {
    const limit = found.problem.limits?.[breach.index];
    return { name: describeRequirement(found, { rule: "limits", limit }, messages), cell: cellOf(limit?.link) };
  }
  if (!("route" in breach)) return { name: "" };
  const { route, product = 0, period = 0 } = breach;
  return {
    name: new RouteNames(found, messages, "short").route(breach),
    cell: planCells[slotOf(found.problem, { route, product, period })],
  };
}

/** The first `most` of the limits that a plan breaks, each as a clause, with their cells. */
export function faultsOf(
  { found, planCells = [] }: { found: Solvable; planCells?: PlanCells },
  breaches: (Breach | ModelBreach)[],
  most: number,
  messages: Messages,
): { faults: string[]; cells: Area[] } {
  const shown = breaches.slice(0, most).map((breach) => ({
    relation: "",
    ...breach,
    ...(found.status === "model"
      ? inModel(found, planCells, breach as ModelBreach, messages)
      : inNetwork(found, planCells, breach as Breach, messages)),
  }));
  return {
    faults: shown.map((one) => messages.compare.faults[one.kind]({ ...one, over: one.amount > one.limit })),
    cells: at(...shown.map(({ cell }) => cell)),
  };
}
