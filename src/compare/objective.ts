import { captionsOf, routeBoundsOf, says, senseIn } from "../recognize";
import { countAsEqual } from "../solver";
import { formulaAt, valueAt } from "../workbook";
import { type Case, consequenceOf, type Finding, mistake } from "./finding";
import { type Answer, answerTo, isOpen, type Ledger, totalOf } from "./ledger";

/** What Solver would find if these routes had other prices. */
function answerWith(
  { ledger: { problem } }: Case,
  routes: number[],
  priceOf: (route: number) => number,
): Answer | undefined {
  const changed = new Set(routes);
  return answerTo({
    ...problem,
    routes: problem.routes.map((one, route) => (changed.has(route) ? { ...one, cost: priceOf(route) } : one)),
  });
}

/** Holds the objective's coefficients against the prices. */
export function auditObjective(subject: Case): Finding[] {
  const { snapshot, model, ledger, variables, best } = subject;
  if (!model.objective?.expression.terms.size) return [];
  const { cell, expression } = model.objective;

  const bounds = routeBoundsOf(model);
  const { routes } = ledger.problem;
  const usable = [...routes.keys()].filter(
    (route) => variables[route] !== undefined && bounds[variables[route]].high?.value !== 0,
  );
  const termOf = (route: number): number | undefined => expression.terms.get(variables[route] ?? -1)?.value;
  const priced = usable.filter((route) => isOpen(routes[route].cost));
  const wrong = priced.filter((route) => !countAsEqual(termOf(route) ?? 0, routes[route].cost ?? 0));
  const findings: Finding[] = [];
  if (wrong.length > 0) {
    const led = answerWith(subject, wrong, (route) => termOf(route) ?? 0);
    const consequence = consequenceOf(best, led && totalOf(ledger.problem, led.amounts), true);
    const cells = wrong.map((route) => ledger.planCells[route]);
    const shifted = wrong.some((route) => termOf(route) !== undefined);
    findings.push(
      shifted
        ? mistake("objectiveShifted", [[cell]], {}, consequence)
        : mistake("objectiveOmits", [[cell], cells], {}, consequence),
    );
  }

  // SUMPRODUCT counts any text as 0, even a number stored as text; the * sign reads such a number.
  const ignoresText = /SUMPRODUCT\([^*]*\)/i.test(formulaAt(snapshot, cell) ?? "");
  const isTyped = (route: number): boolean =>
    ignoresText &&
    ledger.priceCells[route] !== undefined &&
    typeof valueAt(snapshot, ledger.priceCells[route]) === "string";
  const closed = usable.filter((route) => !isOpen(routes[route].cost) && ledger.priceCells[route]);
  const typed = priced.filter((route) => routes[route].cost !== 0 && isTyped(route));
  for (const [kind, free] of [
    ["freeRoutes", closed],
    ["textPrices", typed],
  ] as const) {
    if (free.length === 0) continue;
    const led = answerWith(subject, free, (route) => (kind === "freeRoutes" ? (termOf(route) ?? 0) : 0));
    findings.push(
      mistake(
        kind,
        [free.map((route) => ledger.priceCells[route])],
        { count: free.length },
        consequenceOf(best, led?.total),
      ),
    );
  }

  const captions = captionsOf(snapshot, cell);
  const called = senseIn(captions);
  if (called && called !== model.sense)
    findings.push(mistake("wrongSense", [[cell]], { sense: model.sense, caption: captions[0] }));
  return findings;
}

/** A price such as 9999 or 1,000,000 stands for "no route". A plan that uses one is no real plan. */
export function auditBigNumbers(ledger: Ledger, amounts: number[]): Finding[] {
  const { routes, sense } = ledger.problem;
  const sizeAt = (route: number): number =>
    isOpen(routes[route].cost) ? (sense === "max" ? -1 : 1) * routes[route].cost : 0;
  const isRound = (size: number): boolean => size >= 999 && /^(9+|10+|1e\+\d+)$/.test(String(size));
  const ordinary = routes
    .flatMap(({ cost }) => (isOpen(cost) && cost !== 0 && !isRound(Math.abs(cost)) ? [Math.abs(cost)] : []))
    .sort((a, b) => a - b);
  const [middle, top] = [ordinary[ordinary.length >> 1], ordinary[ordinary.length - 1]];
  const isBig = (size: number): boolean =>
    isRound(size) ? size >= 5 * top || size >= 100 * middle : size >= 10_000 * middle;
  // The same big price all along a line is a penalty for going short, which is meant to be paid.
  const isPenalty = (route: number): boolean =>
    (["from", "to"] as const).some((end) => {
      const line = routes.filter((other) => other[end] === routes[route][end]);
      return (
        says(ledger.names[routes[route][end]], "dummy") ||
        (line.length > 1 && line.every(({ cost }) => cost === routes[route].cost))
      );
    });
  const used = [...routes.keys()].filter((route) => amounts[route] > 0 && isBig(sizeAt(route)) && !isPenalty(route));
  if (used.length === 0) return [];
  const cells = used.map((route) => ledger.priceCells[route] ?? ledger.planCells[route]);
  return [mistake("bigNumberUsed", [cells], { price: routes[used[0]].cost ?? 0 })];
}
