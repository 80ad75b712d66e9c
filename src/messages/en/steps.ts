import type { Contour, Figure, NotCovered, Rule, Start } from "../../method";
import type { Breach, Sense } from "../../solver";
import { count, list, number } from "./grammar";

type Side = "row" | "column";

const WORDS = {
  min: { cost: "cost", price: "price", best: "lowest", cheap: "cheapest", dear: "dearest", helps: "below" },
  max: {
    cost: "profit",
    price: "profit",
    best: "greatest",
    cheap: "most profitable",
    dear: "least profitable",
    helps: "above",
  },
};

function figure({ m, rest }: Figure): string {
  if (m === 0) return number(rest);
  const symbol = `${number(m).replace(/^(−?)1$/, "$1")}M`;
  return rest === 0 ? symbol : `${symbol} ${rest < 0 ? "−" : "+"} ${number(Math.abs(rest))}`;
}

/** A figure inside a sum, in brackets if it has a sign of its own. */
function term(value: Figure): string {
  const text = figure(value);
  return /[−+]/.test(text) ? `(${text})` : text;
}

const isNegative = ({ m, rest }: Figure): boolean => (m || rest) < 0;
const size = (value: Figure): string => figure(isNegative(value) ? { m: -value.m, rest: -value.rest } : value);
const moves = (value: Figure): string => (isNegative(value) ? "lowers" : "raises");

export const steps = {
  figure,
  cell: (source: string, destination: string): string => `${source} → ${destination}`,
  dummy: "Dummy",

  startName: (start: Start, sense: Sense): string =>
    ({
      "north-west": "North-west corner",
      "least-cost": sense === "max" ? "Greatest profit" : "Least cost",
      vogel: "Vogel",
    })[start],
  startRule: (start: Start, sense: Sense): string =>
    ({
      "north-west":
        "Fill the top left open cell, whatever its price. When a row and a column run out together, a zero goes to the right.",
      "least-cost": `Fill the ${WORDS[sense].cheap} open cell. Of equal ones take the one that can ship most, then the first in reading order.`,
      vogel: `Fill the ${WORDS[sense].cheap} cell of the line with the largest penalty: the gap between its two best open cells. Of equal lines take the one with the ${WORDS[sense].cheap} cell, then rows before columns.`,
    })[start],
  ruleName: (rule: Rule, sense: Sense): string =>
    ({
      min: { "dearest-first": "Dearest first", "most-negative": "Most negative S" },
      max: { "dearest-first": "Least profitable first", "most-negative": "Most positive S" },
    })[sense][rule],
  ruleText(rule: Rule, sense: Sense): string {
    const { dear, cheap, helps } = WORDS[sense];
    const choice =
      rule === "dearest-first"
        ? `Relieve the ${dear} basic cell by the ${cheap} cell of its row or column that helps. If no basic cell can be relieved so, scan all cells.`
        : `Bring in the cell whose S is furthest ${helps} 0.`;
    return `${choice} Equal cells go by reading order. Of several emptied cells the ${dear} leaves.`;
  },

  dummyAdded: (dummy: "source" | "destination", amount: number): string =>
    dummy === "source"
      ? `Demand exceeds supply by ${number(amount)}, so a dummy source stands for what is not delivered. Its prices of 0 count like any others.`
      : `Supply exceeds demand by ${number(amount)}, so a dummy destination stands for what is kept. Its prices of 0 count like any others.`,
  closedRoutes: (sense: Sense): string =>
    `A closed route has the ${sense === "max" ? "profit −M" : "price M"}, where M is larger than any number.`,

  fillTitle: (step: number, of: number): string => `Start plan: cell ${step} of ${of}`,
  fillCorner: (cell: string, amount: number): string =>
    `${cell} is the top left open cell, so it gets ${number(amount)}.`,
  fillCheapest: (cell: string, amount: number, price: Figure, sense: Sense): string =>
    `${cell} has the ${WORDS[sense].best} ${WORDS[sense].price} still open, ${figure(price)}, so it gets ${number(amount)}.`,
  fillByPenalty: (side: Side, line: string, penalty: Figure, cell: string, amount: number, sense: Sense): string =>
    `${side === "row" ? "Row" : "Column"} ${line} has the largest penalty, ${figure(penalty)}, so its ${WORDS[sense].cheap} open cell, ${cell}, gets ${number(amount)}.`,
  fillLast: (cell: string, amount: number): string => `Only ${cell} is still open, so it gets ${number(amount)}.`,
  fillZero: (cell: string): string => `${cell} gets a zero, which ships nothing but counts as a basic cell.`,
  zeroOnPath: "Its row or column has run out. The zero keeps the staircase of basic cells unbroken.",
  zeroCompletes: (needed: number, sense: Sense): string =>
    `The plan is degenerate: contours need m + n − 1 = ${needed} basic cells. Zeros go on the ${WORDS[sense].cheap} cells that close no loop.`,
  smaller: (supply: number, demand: number): string =>
    `min(supply left ${number(supply)}, demand left ${number(demand)}) = ${number(Math.min(supply, demand))}.`,
  cellTie: (rivals: string[], by: "amount" | "order"): string =>
    `Tie with ${list(rivals)}: ${by === "amount" ? "the cell that can ship most wins" : "of the cells that can ship most, the first in reading order wins"}.`,
  lineTie: (by: "price" | "order", sense: Sense): string =>
    by === "price"
      ? `Tie between penalties: the line with the ${WORDS[sense].cheap} cell wins.`
      : "Tie between penalties, and between their best cells: the first line wins, rows before columns.",
  penalties(side: Side, lines: [name: string, penalty: Figure][]): string {
    const items = lines.map(([name, penalty]) => `${name}: ${figure(penalty)}`);
    return `${side === "row" ? "Row" : "Column"} penalties are ${items.join("; ")}.`;
  },

  unwindTitle: (loop: number): string => `Your plan: break loop ${loop}`,
  unwind: (shift: number): string =>
    `These used cells form a loop, which a basic plan may not have, so move ${number(shift)} round it in the direction that does no harm.`,
  becomes: (cost: Figure, sense: Sense): string => `The ${WORDS[sense].cost} becomes ${figure(cost)}.`,

  startTitle: "The start plan",
  started: (cells: number, cost: Figure, sense: Sense): string =>
    `The start plan has ${count(cells, "basic cell")} and a ${WORDS[sense].cost} of ${figure(cost)}.`,
  criterionMeans: (sense: Sense): string =>
    `Each empty cell has one contour: a closed path that turns only at basic cells. Add and subtract the ${WORDS[sense].price}s at its corners in turn to get S, the change in ${WORDS[sense].cost} for each unit sent that way. An S ${WORDS[sense].helps} 0 helps.`,

  evaluateTitle: (step: number): string => `Step ${step}: choose a cell`,
  relieves: (cell: string, dear: string, s: Figure, sense: Sense): string =>
    `${dear} is the ${WORDS[sense].dear} basic cell that its row or column can relieve, and ${cell} does so with S = ${figure(s)}.`,
  steepest: (cell: string, s: Figure, sense: Sense): string =>
    `${cell} has the ${WORDS[sense].best} S, ${figure(s)}, so it enters the plan.`,
  firstHelpful: (cell: string, s: Figure): string =>
    `${cell} is the first cell that helps, with S = ${figure(s)}, so it enters the plan.`,
  chosen: (cell: string, s: Figure): string => `You chose ${cell}, where S = ${figure(s)}.`,
  fullScan: (sense: Sense): string =>
    `No basic cell can be relieved by a ${sense === "max" ? "more profitable" : "cheaper"} cell of its row or column. The paper's rule stops here, so a full scan of all cells was made.`,
  noCycling: "The rule would go round in circles, so cells enter and leave in reading order until the total moves.",
  enteringTie: (rivals: string[]): string => `Tie with ${list(rivals)}: the first in reading order wins.`,
  path: (corners: { cell: string; sign: number }[]): string =>
    `Contour: ${corners.map(({ cell, sign }) => `${cell} (${sign > 0 ? "+" : "−"})`).join(", ")}.`,
  arithmetic({ corners, criterion }: Pick<Contour, "corners" | "criterion">): string {
    const terms = corners.map(({ sign, price }, k) =>
      k === 0 ? figure(price) : `${sign > 0 ? "+" : "−"} ${term(price)}`,
    );
    return `${terms.join(" ")} = ${figure(criterion)}`;
  },
  criterionIs: (arithmetic: string): string => `S = ${arithmetic}`,
  verdict(cell: string, { effect, criterion, shift, change }: Contour, sense: Sense): string {
    const { cost } = WORDS[sense];
    const blocked = "a minus corner holds 0, so nothing can move";
    if (effect === "same")
      return `${cell} is a tie: ${shift > 0 ? `up to ${number(shift)} can move with no change in ${cost}` : `it would not change the ${cost}, and ${blocked}`}.`;
    const each = `each unit ${moves(criterion)} the ${cost} by ${size(criterion)}`;
    if (effect === "worse") return `${cell} does not help: ${each}.`;
    return shift > 0
      ? `${cell} helps: ${each}, and ${number(shift)} can move, which ${sense === "max" ? "gains" : "saves"} ${size(change)}.`
      : `${cell} would help, as ${each}, but ${blocked} yet.`;
  },
  potentials: (price: Figure, u: Figure, v: Figure, s: Figure): string =>
    `C − U − V = ${figure(price)} − ${term(u)} − ${term(v)} = ${figure(s)}, the same as the sum round the contour.`,
  basicPotentials: (price: Figure, u: Figure, v: Figure): string =>
    `U + V = ${figure(u)} + ${term(v)} = ${figure(price)}, which is the price, as on every basic cell.`,

  shiftTitle: (step: number): string => `Step ${step}: shift round the contour`,
  shifted: (shift: number, entering: string, leaving: string, cost: Figure, sense: Sense): string =>
    shift > 0
      ? `Moving ${number(shift)} round the contour brings in ${entering}, empties ${leaving} and makes the ${WORDS[sense].cost} ${figure(cost)}.`
      : `Nothing can move, so ${entering} takes over the zero from ${leaving} and the ${WORDS[sense].cost} stays ${figure(cost)}.`,
  shiftIs: (amounts: number[], shift: number): string =>
    `The shift is the least on a minus corner: min(${amounts.map(number).join(", ")}) = ${number(shift)}. Plus corners gain it and minus corners lose it.`,
  leavingTie: (leaving: string, others: string[], by: "price" | "order" | "choice", sense: Sense): string =>
    `Several cells are emptied. Only ${leaving} leaves, ${{ price: `as the ${WORDS[sense].dear}`, order: "by reading order", choice: "by your choice" }[by]}; a zero stays on ${list(others)}.`,
  byUnit: (costs: Figure[], last: Figure | undefined, sense: Sense): string =>
    `Unit by unit the ${WORDS[sense].cost} goes ${[...costs.map(figure), ...(last ? ["…", figure(last)] : [])].join(" → ")}.`,
  returns: (step: number): string =>
    `Careful: these are the same basic cells as ${step === 0 ? "in the start plan" : `after step ${step}`}. Repeating these choices would go round for ever.`,

  optimalTitle: "The optimal plan",
  optimal: (cost: Figure, sense: Sense): string =>
    `No S is ${WORDS[sense].helps} 0, so no plan is better: the ${WORDS[sense].best} ${WORDS[sense].cost} is ${figure(cost)}.`,
  infeasibleTitle: "No plan exists",
  infeasible: (cells: string[]): string =>
    `No cell helps, yet M stays in use on ${list(cells)}, so no plan can do without a closed route.`,
  stepCount: (taken: number, estimate: number): string =>
    `${taken === 0 ? "The start plan needed no steps" : `It took ${count(taken, "step")}`}. The paper's rule of thumb is up to m + n + 3 = ${estimate}.`,
  otherOptima: (cells: string[]): string =>
    `S = 0 on ${list(cells)}: a shift there gives another plan that is just as good.`,

  breach(breach: Breach, place: string): string {
    const [amount, limit] = [number(breach.amount), number(breach.limit)];
    const [way, gap] = breach.amount > breach.limit ? ["more", "only "] : ["less", ""];
    return {
      supply: `${place} ships ${amount}, ${way} than its supply of ${limit}.`,
      demand: `${place} receives ${amount}, ${way} than its demand of ${limit}.`,
      negative: `${place} carries ${amount}, but an amount cannot be below 0.`,
      closed: `${place} is closed, but carries ${amount}.`,
      capacity: `${place} carries ${amount}, but may carry ${gap}${limit}.`,
      minimum: `${place} carries ${amount}, but must carry at least ${limit}.`,
    }[breach.kind];
  },
  breaksLimits: (limits: number): string => `Your plan breaks ${count(limits, "limit")}.`,
  moreBreaches: (limits: number): string => `It breaks ${number(limits)} more besides.`,
  meetsLimits: "Your plan meets every limit.",
  basic: (used: number): string => `It is basic: it uses m + n − 1 = ${count(used, "cell")}, and they form no loop.`,
  degenerate: (used: number, needed: number): string =>
    `It is degenerate: it uses ${count(used, "cell")}, and needs ${count(needed - used, "zero")} to make m + n − 1 = ${needed}.`,
  loop: (cells: string[]): string => `It is not basic: ${list(cells)} form a loop.`,
  distance: (total: number, optimum: number, gap: number, sense: Sense): string =>
    gap === 0
      ? `Its ${WORDS[sense].cost} is ${number(total)}, which is optimal.`
      : `Its ${WORDS[sense].cost} is ${number(total)}, which is ${number(gap)} ${sense === "max" ? "less" : "more"} than the optimum of ${number(optimum)}.`,

  notCovered: (reason: NotCovered["reason"], most: number): string =>
    reason === "too-large"
      ? `This table is too large for steps, which cover up to ${most} sources and ${most} destinations. Optimize still solves it.`
      : "Route capacities and minimums are not covered for steps. Optimize still solves this table.",

  sheet: "Transport steps",
  title: "The contour method, step by step",
  legend: (sense: Sense): string =>
    `Each cell has its ${WORDS[sense].price} at top right, its amount in the centre and, if it is empty, S at bottom left. In the start plan, (1), (2)… give the order of filling. [+] and [−] mark the corners of a contour.`,
  potentialsLegend:
    "U and V are the potentials: U + V is the price on every basic cell, and S = C − U − V on the others.",
  named: (name: string, rule: string): string => `${name}. ${rule}`,
  stepTitle: (step: number): string => `Step ${step}`,
  numbered: (step: number, sentences: string[]): string => `(${step}) ${sentences.join(" ")}`,
  tablesLeftOut: (first: string, last: string): string =>
    `To keep this sheet quick to write, the parts from “${first}” to “${last}” are given in words, without their tables. The Steps tab and the command line show every table.`,
};
