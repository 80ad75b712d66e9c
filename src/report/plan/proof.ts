import type { Messages } from "../../messages";
import { type Sense, sumOf } from "../../solver";
import { NOISE, literal, nowhere } from "../page/formulas";
import type { Live, Locate } from "../page/page";
import type { Derivation, Solved } from "./potentials";

/** Which way the total should go, and the limits that the page has patches for. */
interface Terms {
  sense: Sense;
  capacities?: object;
  minimums?: object;
}

/** The names that a side's patches have on the page. */
const SOURCES = { moved: "shipped", limit: "supply", left: "kept", potential: "u" };
const DESTINATIONS = { moved: "received", limit: "demand", left: "short", potential: "v" };

/** Totals that differ only by rounding count as equal, so a line may miss its limit by that much. */
function roundingGap({ table, optimum }: Solved): number {
  if (optimum.kept.length + optimum.short.length > 0) return 0;
  const { supply, demand } = table.problem;
  return Number((1.1 * Math.abs(sumOf([...supply, ...demand.map((amount) => -amount)]))).toPrecision(2));
}

function sideConditions(solved: Solved, at: Locate, side: typeof SOURCES, hasSlack: boolean): string[] {
  if (hasSlack) {
    const [left, potential] = [at(side.left), at(side.potential)];
    const wrongSign = `${potential}${solved.table.problem.sense === "max" ? "<" : ">"}0`;
    return [nowhere(`${left}<0`), nowhere(wrongSign), nowhere(`${left}>0`, `${potential}<>0`)];
  }
  const [moved, limit, gap] = [at(side.moved), at(side.limit), roundingGap(solved)];
  return [nowhere(`ABS(${moved}-${limit})>${literal(NOISE)}*${moved}${gap ? `+${literal(gap)}` : ""}`)];
}

/** A route that would improve the total is full, and one that would worsen it carries the least it may. */
export function routeConditions(routes: number, { sense, capacities, minimums }: Terms, at: Locate): string[] {
  const [plan, s] = [at("plan"), at("criterion")];
  const [improves, worsens] = sense === "max" ? [`${s}>0`, `${s}<0`] : [`${s}<0`, `${s}>0`];
  const least = minimums ? at("minimums") : "0";
  const most = capacities && at("capacities");
  // A limit that is itself calculated may be off in its last digit.
  const [low, high] = [`${plan}*(1-${literal(NOISE)})`, `${plan}*(1+${literal(NOISE)})`];
  const hasRoom = most ? [`1-ISNUMBER(${most})*(${high}>=${most})`] : [];
  return [
    `COUNT(${plan})=${routes}`,
    nowhere(`ISERROR(${at("prices")})`),
    nowhere(`${plan}<0`),
    nowhere(`ISTEXT(${at("prices")})`, `${plan}>0`),
    ...(minimums ? [nowhere(`${high}<${least}`)] : []),
    ...(most ? [nowhere(`ISNUMBER(${most})`, `${low}>${most}`)] : []),
    nowhere(`ISNUMBER(${s})`, improves, ...hasRoom),
    nowhere(`ISNUMBER(${s})`, worsens, `${low}>${least}`),
  ];
}

/**
 * The cell that proves the plan by duality: it is feasible, and complementary to the potentials. That holds for any
 * potentials, so nothing has to be taken on trust from the solver.
 */
export function proofCell(solved: Solved, derivation: Derivation | undefined, messages: Messages): Live {
  const { kept, short } = solved.optimum;
  const { problem } = solved.table;
  return checkCell(messages, (at) => [
    ...sideConditions(solved, at, SOURCES, kept.length > 0),
    ...sideConditions(solved, at, DESTINATIONS, short.length > 0),
    ...routeConditions(problem.costs.length, problem, at),
    ...precise(at("u"), derivation),
    ...precise(at("v"), derivation),
  ]);
}

/** Potentials that the sheet works out itself must stay small enough for its digits. */
export function precise(potentials: string, derivation: { ceiling: number } | undefined): string[] {
  return derivation ? [nowhere(`ABS(${potentials})>${literal(derivation.ceiling)}`)] : [];
}

/** Reads "proven optimal" for as long as all the conditions hold. */
export function checkCell({ report }: Messages, conditions: (at: Locate) => string[]): Live {
  const formula = (at: Locate): string =>
    `IF(IFERROR(AND(${conditions(at).join(",")}),FALSE),${literal(report.proven)},${literal(report.changed)})`;
  return { formula, value: report.proven };
}
