import type { Improvement, Violation } from "../../compare";
import type { Sense } from "../../solver";
import { count, number } from "./grammar";

export interface Gap {
  sense: Sense;
  theirs: number;
  ours: number;
  gap: number;
  percent?: number;
}

/** `name` is the place's or the route's. */
export interface Broken {
  name: string;
  amount: number;
  limit: number;
}

/** A contour cut short could not be followed. */
const inFull = new Intl.ListFormat("en-GB");
const percentage = (percent: number): string => `${number(Number(percent.toPrecision(percent < 1 ? 2 : 3)))}%`;
const against = ({ amount, limit }: Broken): string =>
  amount > limit ? `may be at most ${number(limit)}` : `must be at least ${number(limit)}`;

const FAULTS: Record<Violation["kind"], (broken: Broken) => string> = {
  sends: ({ name, amount, limit }) =>
    `${name} sends ${number(amount)} but ${amount > limit ? "has only" : "must send"} ${number(limit)}`,
  receives: ({ name, amount, limit }) =>
    `${name} receives ${number(amount)} but needs ${amount > limit ? "only " : ""}${number(limit)}`,
  passes: (broken) => `${broken.name} sends ${number(broken.amount)} net of what it receives, which ${against(broken)}`,
  negative: ({ name, amount }) => `${name} carries a negative amount, ${number(amount)}`,
  closed: ({ name, amount }) => `${name} is closed but carries ${number(amount)}`,
  capacity: ({ name, amount, limit }) => `${name} carries ${number(amount)}, above its capacity of ${number(limit)}`,
  minimum: ({ name, amount, limit }) => `${name} carries ${number(amount)}, below its minimum of ${number(limit)}`,
};

function arithmetic({ corners }: Improvement): string {
  const terms = corners.map(({ sign, price }) => {
    return `${sign > 0 ? "+" : "−"} ${price < 0 ? `(${number(price)})` : number(price)}`;
  });
  return terms.join(" ").replace(/^\+ /, "");
}

/** A plan held against the optimum, and the sheet that sets up Excel's Solver. */
export const compare = {
  route: (from: string, to: string): string => `${from} → ${to}`,

  same: (total: number): string => `Your plan is the same as ours, and its total of ${number(total)} is optimal.`,
  equallyGood: (total: number): string =>
    `Your plan differs from ours but is equally good: both reach the optimum, ${number(total)}.`,
  worse: ({ sense, theirs, ours, gap, percent }: Gap): string =>
    `Your plan ${sense === "max" ? "earns" : "costs"} ${number(theirs)}, which is ${number(gap)}${percent === undefined ? "" : ` (${percentage(percent)})`} ${sense === "max" ? "less" : "more"} than the optimum, ${number(ours)}.`,
  breaks: (kind: Violation["kind"], broken: Broken): string => `Your plan breaks a limit: ${FAULTS[kind](broken)}.`,
  alsoBreaks: (kind: Violation["kind"], broken: Broken): string => `${FAULTS[kind](broken)}.`,
  moreBroken: (rest: number): string => `It breaks ${count(rest, "more limit")}.`,
  optimum: (total: number): string => `The best plan that keeps every limit comes to ${number(total)}.`,
  noOptimum: "This problem has no optimal plan. Optimize says why.",
  noCells: "No plan cells were found, so choose the range that holds your plan.",
  empty: "There is no plan to compare yet: run Solver or fill in the plan cells, then compare again.",
  unreadable: "Your plan could not be read.",
  unsupported: "This sheet could not be read as a transportation problem, so there is nothing to compare.",

  contour: (shift: number, gaining: string[], losing: string[]): string => {
    const more = gaining.length > 0 ? [`${number(shift)} more on ${inFull.format(gaining)}`] : [];
    const less = losing.length > 0 ? [`${number(shift)} less on ${inFull.format(losing)}`] : [];
    return `To improve it, ship ${[...more, ...less].join(", and ")}.`;
  },
  contourGain: (improvement: Improvement): string => {
    const { criterion, shift, change } = improvement;
    return `Each unit changes the total by ${arithmetic(improvement)} = ${number(criterion)}, so this contour changes it by ${number(criterion)} × ${number(shift)} = ${number(change)}.`;
  },

  sheet: "Comparison",
  title: "Your plan and the optimum",
  theirs: "Your plan",
  ours: "Optimal plan",
  about: (sheet: string): string => `The cells named here are on the sheet ${sheet}.`,
  marked: (mark: string): string => `A shaded cell with ${mark} differs between the two plans.`,
  onlyUsed: "Routes that neither plan uses are left out.",
  findings: "The Solver model",
  noFindings: "No mistake was found in the Solver model.",
  finding: (severity: "mistake" | "advice", sentences: string[]): string =>
    `${severity === "mistake" ? "Mistake" : "Advice"}: ${sentences.join(" ")}`,
  asWritten: "This sheet holds values and does not follow your table. Compare again after a change.",

  setUp: {
    sheet: "Solver model",
    title: "Model for Excel's Solver",
    instruction: "Choose Data > Solver and press Solve. Then come back to Compare.",
    tooManyCells: (cells: number, limit: number): string =>
      `The plan has ${number(cells)} cells, so Excel's own Solver will refuse it: it takes at most ${number(limit)}. Use Optimize instead.`,
    relation: "Sign",
    settings: "Solver's settings",
    ifEmpty: "If Solver's dialog opens empty, enter these.",
    objective: (cell: string): string => `Set Objective: ${cell}`,
    sense: (sense: Sense): string => `To: ${sense === "max" ? "Max" : "Min"}`,
    plan: (cells: string): string => `By Changing Variable Cells: ${cells}`,
    constraint: (left: string, relation: string, right: string): string =>
      `Subject to the Constraint: ${left} ${relation} ${right}`,
    nonNegative: "Make Unconstrained Variables Non-Negative: ticked",
    engine: "Select a Solving Method: Simplex LP",
    live: "The prices and amounts follow your table. Set up again if you open or close a route, or change which of supply and demand is larger.",
  },
};
