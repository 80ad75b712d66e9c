import type { Messages } from "../../messages";
import type { Flow } from "../../problem";
import type { Found } from "../../recognize";
import { referenceTo } from "../../workbook";
import { difference, literal, NOISE, nowhere } from "../page/formulas";
import type { Entry, Locate } from "../page/page";
import { CLOSED } from "./inputs";
import type { Solved } from "./solved";

/** A route that would improve the total is full, and one that would worsen it carries the least it may. */
function routeConditions({ sense, costs, capacities, minimums }: Flow, at: Locate): string[] {
  const plan = at("plan");
  const s = at("criterion");
  const [improves, worsens] = sense === "max" ? [`${s}>0`, `${s}<0`] : [`${s}<0`, `${s}>0`];
  const least = minimums ? at("minimums") : "0";
  const most = capacities && at("capacities");
  // A limit that is itself calculated may be off in its last digit.
  const low = `${plan}*(1-${literal(NOISE)})`;
  const high = `${plan}*(1+${literal(NOISE)})`;
  const hasRoom = most ? [`1-ISNUMBER(${most})*(${high}>=${most})`] : [];
  return [
    `COUNT(${plan})=${costs.length}`,
    nowhere(`ISERROR(${at("prices")})`),
    nowhere(`${plan}<0`),
    nowhere(`ISTEXT(${at("prices")})`, `${plan}>0`),
    ...(minimums ? [nowhere(`${high}<${least}`)] : []),
    ...(most ? [nowhere(`ISNUMBER(${most})`, `${low}>${most}`)] : []),
    nowhere(`ISNUMBER(${s})`, improves, ...hasRoom),
    nowhere(`ISNUMBER(${s})`, worsens, `${low}>${least}`),
  ];
}

function checksumConditions({ links }: Found): string[] {
  return (links.checksums ?? []).flatMap(({ cells, count, squares }) => [
    `COUNT(${referenceTo(cells)})=${count}`,
    ...(squares === undefined
      ? []
      : [`ABS(SUMSQ(${referenceTo(cells)})-${literal(squares)})<=${literal(10 * NOISE * squares)}`]),
  ]);
}

/**
 * The cell that proves the plan by duality: it is feasible, and complementary to the potentials. That holds for any
 * potentials, so nothing has to be taken on trust from the solver.
 */
export function proofCell(
  solved: Solved,
  placeConditions: (solved: Solved, at: Locate) => string[],
  potentials: string[],
  { report }: Messages,
): Entry | undefined {
  const { found, flow, mode, derivation } = solved;
  if (mode === "values") return undefined;
  const conditions = (at: Locate): string[] => [
    ...placeConditions(solved, at),
    ...routeConditions(flow, at),
    ...checksumConditions(found),
    // Potentials that the sheet works out itself must stay small enough for its digits.
    ...(derivation ? potentials.map((patch) => nowhere(`ABS(${at(patch)})>${literal(derivation.ceiling)}`)) : []),
  ];
  const formula = (at: Locate): string =>
    `IF(IFERROR(AND(${conditions(at).join(",")}),FALSE),${literal(report.proven)},${literal(report.changed)})`;
  return { formula, value: report.proven };
}

/** A price less two potentials. A route that was closed shows its mark until it is given a price. */
export function criterionFormula(s: number | null, price: string, ...potentials: string[]): string {
  const open = difference(price, ...potentials);
  return s === null ? `IF(ISNUMBER(${price}),${open},${price})` : open;
}

/** How to tell from S_ij that a plan is best. */
export function criterionRule(flow: Flow, words: Messages["report"]): string {
  const rule = ((flow.capacities ?? flow.minimums) ? words.limitedCriterionRule : words.criterionRule)(flow);
  return flow.costs.includes(Infinity) ? `${rule} ${words.closedMark({ mark: CLOSED })}` : rule;
}
