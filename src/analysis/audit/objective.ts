import { cellOf, linkAt, routeCells } from "../../network";
import type { Correction } from "../../notices";
import { countAsEqual, endsOf, routesWhere } from "../../problem";
import { captionsOf, type Found, plainOf, routeBoundsOf, says, senseIn } from "../../recognize";
import { type Cell, sizeOf, spanOf, valueAt } from "../../workbook";
import { advice, type Case, type Finding, mistake } from "./finding";

/** The SUMPRODUCT of the prices and the plan, when each is one range and nothing else goes into the total. */
export function correctObjective(found: Found): Correction | undefined {
  const { flow, links } = plainOf(found);
  const [prices, plan] = [links.costs, links.plan].map((own) => routeCells(own, flow.costs.length));
  const [first, second] = [prices, plan].map((cells) => (cells.every(Boolean) ? spanOf(cells) : undefined));
  if (!first || !second || flow.fixedCost || sizeOf(first) !== prices.length) return undefined;
  const isAlike = prices.every(
    (cell, route) =>
      cell &&
      plan[route]?.row === cell.row - first.row + second.row &&
      plan[route].column === cell.column - first.column + second.column,
  );
  return isAlike ? [first, second] : undefined;
}

/** Holds the objective's coefficients against the prices. */
export function auditObjective(subject: Case): Finding[] {
  const { snapshot, model, found, variables } = subject;
  const { flow, links } = plainOf(found);
  if (!model.objective?.expression.terms.size) return [];
  const { cell, expression } = model.objective;

  const bounds = routeBoundsOf(model);
  const { costs } = flow;
  const priceCells = routeCells(links.costs, costs.length);
  const usable = [...costs.keys()].filter(
    (route) => variables[route] !== undefined && bounds[variables[route]].high?.value !== 0,
  );
  const termOf = (route: number): number | undefined => expression.terms.get(variables[route] ?? -1)?.value;
  const priced = usable.filter((route) => costs[route] < Infinity);
  const isText = (route: number): boolean =>
    priceCells[route] !== undefined && typeof valueAt(snapshot, priceCells[route]) === "string";
  const mispriced = priced.filter((route) => !countAsEqual(termOf(route) ?? 0, costs[route]));
  // SUMPRODUCT counts any text as 0, even a number stored as text.
  const typed = mispriced.filter((route) => termOf(route) === 0 && isText(route));
  const wrong = mispriced.filter((route) => !typed.includes(route));
  const findings: Finding[] = [];
  if (wrong.length > 0) {
    const isBare = !expression.constant.value && [...expression.terms.values()].every(({ cells }) => cells.length < 2);
    const correction = isBare ? correctObjective(found) : undefined;
    const cells = wrong.map((route) => cellOf(linkAt(links.plan, route)));
    const shifted = wrong.some((route) => termOf(route) !== undefined);
    findings.push(
      shifted
        ? mistake("objectiveShifted", [[cell]], {}, correction)
        : mistake("objectiveOmits", [[cell], cells], {}, correction),
    );
  }

  const closed = usable.filter((route) => costs[route] === Infinity && priceCells[route]);
  for (const [kind, free] of [
    ["freeRoutes", closed],
    ["textPrices", typed],
  ] as const) {
    if (free.length > 0) findings.push(mistake(kind, [free.map((route) => priceCells[route])], { count: free.length }));
  }

  const captions = captionsOf(snapshot, cell);
  const called = senseIn(captions);
  if (called && called !== model.sense)
    findings.push(advice("wrongSense", [[cell]], { sense: model.sense, caption: captions[0] }));
  return findings;
}

/** A price such as 9999 or 1,000,000 stands for "no route". A plan that uses one is no real plan. */
export function auditBigNumbers(found: Found, planCells: (Cell | undefined)[], amounts: number[]): Finding[] {
  const { flow, links } = plainOf(found);
  const { costs, sense } = flow;
  const sizeAt = (route: number): number => (costs[route] < Infinity ? (sense === "max" ? -1 : 1) * costs[route] : 0);
  const isRound = (size: number): boolean => size >= 999 && /^(9+|10+|1e\+\d+)$/.test(String(size));
  const ordinary = [...costs]
    .flatMap((cost) => (cost < Infinity && cost !== 0 && !isRound(Math.abs(cost)) ? [Math.abs(cost)] : []))
    .sort((a, b) => a - b);
  const middle = ordinary[ordinary.length >> 1];
  const top = ordinary[ordinary.length - 1];
  const isBig = (size: number): boolean =>
    isRound(size) ? size >= 5 * top || size >= 100 * middle : size >= 10_000 * middle;
  // The same big price all along a line is a penalty for going short, which is meant to be paid.
  const isPenalty = (route: number): boolean =>
    (["from", "to"] as const).some((end) => {
      const place = endsOf(flow, route)[end];
      const line = routesWhere(flow, (ends) => ends[end] === place);
      return (
        says(found.names[place], "dummy") || (line.length > 1 && line.every((other) => costs[other] === costs[route]))
      );
    });
  const used = [...costs.keys()].filter((route) => amounts[route] > 0 && isBig(sizeAt(route)) && !isPenalty(route));
  if (used.length === 0) return [];
  const cells = used.map((route) => cellOf(linkAt(links.costs, route)) ?? planCells[route]);
  return [mistake("bigNumberUsed", [cells], { price: costs[used[0]] })];
}
