import type { Messages } from "../../messages";
import { sumOf } from "../../solver";
import { difference, differenceOf, literal, NOISE, nowhere } from "../page/formulas";
import type { Live, Locate } from "../page/page";
import { checkCell, precise, routeConditions } from "../plan/proof";
import { type Derivation, isBounded, type SolvedList } from "./solved";

/** The solver lets a place miss its bounds by rounding, so the sheet has to allow as much. */
function roundingGap({ balances }: SolvedList): number {
  const widest = balances.reduce((gap, { net, least, most }) => Math.max(gap, least - net, net - most), 0);
  return Number((1.1 * widest).toPrecision(2));
}

/** A place that would do better to send more is at its most, and one that would rather send less is at its least. */
function placeConditions(solved: SolvedList, at: Locate): string[] {
  const [sent, received, least, most, potential] = ["sent", "received", "least", "most", "potential"].map((name) =>
    at(name),
  );
  const margin = `${literal(NOISE)}*(${sent}+${received})`;
  const gap = literal(roundingGap(solved));
  const [low, high] = [`${sent}-${received}-${margin}-${gap}`, `${sent}-${received}+${margin}+${gap}`];
  const [more, less] = solved.list.problem.sense === "max" ? ["<", ">"] : [">", "<"];
  return [
    nowhere(`${at("supply")}<0`),
    nowhere(`${at("demand")}<0`),
    nowhere(`ISNUMBER(${least})`, `${high}<${least}`),
    nowhere(`ISNUMBER(${most})`, `${low}>${most}`),
    nowhere(`${potential}${more}0`, `1-ISNUMBER(${most})*(${high}>=${most})`),
    nowhere(`${potential}${less}0`, `1-ISNUMBER(${least})*(${low}<=${least})`),
  ];
}

/**
 * The bounds depend on whether supply or demand is the larger. A feasible plan shows that this has not changed, unless
 * places with bounds of their own can make up the difference.
 */
function totalsConditions({ list: { problem } }: SolvedList, at: Locate): string[] {
  if (new Set(problem.places.map(isBounded)).size < 2) return [];
  const total = (amount: "supply" | "demand"): number => sumOf(problem.places.map((place) => place[amount] ?? 0));
  const surplus = difference(`SUM(${at("supply")})`, `SUM(${at("demand")})`);
  return [`SIGN(${surplus})=${Math.sign(differenceOf(total("supply"), total("demand")))}`];
}

/** The proof by duality, as for a table. `limits` has the route limits that are on the page. */
export function proofCell(
  solved: SolvedList,
  limits: { capacities?: object; minimums?: object },
  derivation: Derivation | undefined,
  messages: Messages,
): Live {
  const { routes, sense } = solved.list.problem;
  return checkCell(messages, (at) => [
    ...placeConditions(solved, at),
    ...totalsConditions(solved, at),
    ...routeConditions(routes.length, { ...limits, sense }, at),
    ...precise(at("potential"), derivation),
  ]);
}
