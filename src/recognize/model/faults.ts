import { type Notice, notice } from "../../notices";
import { at, type Cell, keyOf, type Snapshot, valueAt } from "../../workbook";
import { says } from "../words";
import { isMixed } from "./balances";
import { captionOf } from "./captions";
import type { Graph } from "./graph";
import { isBroken, type Model } from "./model";
import { expectedPriceCell } from "./prices";
import { gapNotice } from "./written";

/**
 * - "broken": meant as a flow problem, but set up wrongly or in part. The table has to tell.
 * - "foreign": another kind of problem, or one that cannot be followed. No answer may be assumed.
 */
export interface Fault {
  status: "broken" | "foreign";
  notice: Notice;
}

/** A formula that bends a line, or that cannot be followed, rules out a network before one is looked for. */
export function unfollowedPart({ gaps, saved, plan }: Model): Fault | undefined {
  const gap = gaps.find((one) => !isBroken(one));
  const isBent = saved && saved.operations.length + saved.different.length > 0;
  const why = gap ?? (isBent && ({ part: "plan", obstacle: "nonlinear", cell: plan[0] } as const));
  return why ? { status: "foreign", notice: gapNotice(why) } : undefined;
}

/** Filling gaps in an objective compares each gap with every plan cell. */
const MOST_GAPS = 200;

export function foreignPart({ plan, binary, switched }: Model, { weighted, twisted, arcs }: Graph): Fault | undefined {
  const foreign = (found: Notice): Fault => ({ status: "foreign", notice: found });
  if (switched) return foreign(notice("modelFixedCharge", at(switched), {}));
  if (twisted) return foreign(notice("modelExtraConstraint", at(twisted.cell), {}));
  const negative = arcs.find(({ high }) => high && high.value < 0);
  if (negative) return foreign(notice("modelExtraConstraint", at(plan[negative.variable ?? 0]), {}));
  const [constraint] = weighted;
  if (!constraint) return undefined;
  const isSwitched =
    [...constraint.expression.terms.keys()].some((variable) => binary.has(variable)) && binary.size < arcs.length;
  return foreign(notice(isSwitched ? "modelFixedCharge" : "modelWeighted", at(constraint.cell), {}));
}

/** Also fills `prices` with the blank or marked cells of routes that the objective rightly leaves out. */
export function brokenPart(
  snapshot: Snapshot,
  model: Model,
  graph: Graph,
  prices: (Cell | undefined)[],
): Fault | undefined {
  const broken = (found: Notice): Fault => ({ status: "broken", notice: found });
  const { plan, objective, gaps } = model;
  const [gap] = gaps;
  if (gap) return broken(gapNotice(gap));
  if (!objective?.expression.terms.size) return broken(notice("modelPrices", at(objective?.cell), {}));

  const open = graph.arcs.filter(
    ({ variable = -1, high }) =>
      high?.value !== 0 && (prices[variable] === undefined || valueAt(snapshot, prices[variable]) !== undefined),
  );
  const loose = open.find(({ tail, head }) => tail === undefined || head === undefined);
  // Beside hubs, a route with one end is how people model production or purchases.
  const meant = graph.nodes.some(isMixed) && open.every(({ tail, head }) => tail !== undefined || head !== undefined);
  if (loose && !meant) return broken(notice("modelIncomplete", at(plan[loose.variable ?? 0]), {}));

  const limits = new Set(
    graph.nodes.flatMap(({ constraints }) => constraints.flatMap(({ limit }) => (limit ? [keyOf(limit)] : []))),
  );
  const isDummy = (variable: number): boolean =>
    (["left", "above"] as const).some((side) => says(captionOf(snapshot, plan[variable], side, 60), "dummy"));
  const unpriced = (variable: number): boolean =>
    prices[variable] !== undefined &&
    valueAt(snapshot, prices[variable]) === undefined &&
    !objective.expression.terms.get(variable)?.value &&
    !isDummy(variable);
  const shifted =
    prices.some((cell) => cell && limits.has(keyOf(cell))) ||
    graph.nodes.some(({ signs }) => signs.size > 1 && [...signs.keys()].every(unpriced));
  if (shifted) return broken(notice("modelPrices", at(objective.cell), {}));

  const known = [...prices];
  const left = graph.arcs.flatMap(({ variable, high }) =>
    variable === undefined || high?.value === 0 || objective.expression.terms.has(variable) ? [] : [variable],
  );
  for (const variable of left.slice(0, MOST_GAPS).filter((one) => !isDummy(one))) {
    const cell = expectedPriceCell(model, known, variable);
    const price = cell && valueAt(snapshot, cell);
    if (typeof price === "number" && price !== 0) return broken(notice("modelPrices", at(objective.cell), {}));
    if (typeof price === "string") prices[variable] = cell;
  }
  return undefined;
}
