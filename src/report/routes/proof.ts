import { hasOwnBounds, totalsOf } from "../../problem";
import { difference, differenceOf, literal, NOISE, nowhere } from "../page/formulas";
import type { Locate } from "../page/page";
import type { Solved } from "../plan/solved";

/** The solver lets a place miss its bounds by rounding, so the sheet has to allow as much. */
function roundingGap({ net, least, most }: Solved): number {
  const widest = net.reduce((gap, own, place) => Math.max(gap, least[place] - own, own - most[place]), 0);
  return Number((1.1 * widest).toPrecision(2));
}

/** A place that would do better to send more is at its most, and one that would rather send less is at its least. */
export function placeConditions(solved: Solved, at: Locate): string[] {
  const [sent, received, least, most, potential] = ["sent", "received", "least", "most", "potential"].map((name) =>
    at(name),
  );
  const margin = `${literal(NOISE)}*(${sent}+${received})`;
  const gap = literal(roundingGap(solved));
  const low = `${sent}-${received}-${margin}-${gap}`;
  const high = `${sent}-${received}+${margin}+${gap}`;
  const [more, less] = solved.found.problem.sense === "max" ? ["<", ">"] : [">", "<"];
  return [
    nowhere(`${at("supply")}<0`),
    nowhere(`${at("demand")}<0`),
    nowhere(`ISNUMBER(${least})`, `${high}<${least}`),
    nowhere(`ISNUMBER(${most})`, `${low}>${most}`),
    nowhere(`${potential}${more}0`, `1-ISNUMBER(${most})*(${high}>=${most})`),
    nowhere(`${potential}${less}0`, `1-ISNUMBER(${least})*(${low}<=${least})`),
    ...totalsConditions(solved, at),
  ];
}

/**
 * The bounds depend on whether supply or demand is the larger. A feasible plan shows that this has not changed, unless
 * places with bounds of their own can make up the difference.
 */
function totalsConditions({ flow }: Solved, at: Locate): string[] {
  if (new Set(flow.places.map(hasOwnBounds)).size < 2) return [];
  const { supply, demand } = totalsOf(flow);
  const surplus = difference(`SUM(${at("supply")})`, `SUM(${at("demand")})`);
  return [`SIGN(${surplus})=${Math.sign(differenceOf(supply, demand))}`];
}
