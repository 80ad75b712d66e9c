import { mostPlaces, productOf, sumOf } from "../solver";
import { type Answer, isOpen, type Ledger, outflowsUnder, totalOf } from "./ledger";

/** A limit that a plan breaks. For a place, `amount` is what it sends, receives, or (a hub) sends beyond what it receives. */
export type Violation = { amount: number; limit: number } & (
  | { kind: "sends" | "receives" | "passes"; place: number }
  | { kind: "negative" | "closed" | "capacity" | "minimum"; route: number }
);

/** A contour that improves a plan. It is open-ended where it changes who keeps stock or goes short. */
export interface Improvement {
  corners: { route: number; sign: 1 | -1; price: number }[];
  criterion: number;
  shift: number;
  /** criterion × shift. */
  change: number;
}

export type Judgement = { theirs: Answer } & (
  | { verdict: "infeasible"; violations: Violation[] }
  | { verdict: "optimal"; same: boolean }
  | { verdict: "worse"; gap: number; percent?: number; improvement?: Improvement }
);

/** Solver stops within about a millionth of a limit, and its GRG engine often within ten times that. */
const PRECISION = 1e-5;
const MOST_NOISE = 0.02;

/** Holds a plan, by route, against the limits and the optimum. `best` is absent when no plan can meet the limits. */
export function judge(ledger: Ledger, typed: number[], best: Answer | undefined): Judgement {
  const { places, routes } = ledger.problem;
  const limits = [
    ...places.flatMap(({ supply, demand }) => [supply, demand]),
    ...routes.flatMap(({ capacity, minimum }) => [capacity, minimum]),
  ];
  const figures = limits.filter((limit): limit is number => Number.isFinite(limit));
  const noise = Math.min(MOST_NOISE, PRECISION * figures.reduce((a, b) => Math.max(a, b), 0));
  // 1284.99998 is 1285: an amount that is within the noise of having the data's own decimals is given them.
  const decimals = Math.min(mostPlaces(figures), 15);
  const tidied = typed.map((amount) => Number(amount.toFixed(decimals)) || 0);
  const amounts = typed.map((amount, route) => (Math.abs(amount - tidied[route]) <= noise ? tidied[route] : amount));
  const rough = amounts.some((amount, route) => amount !== tidied[route]) || 10 ** -decimals < 2 * noise;
  const slack = rough ? noise : 0;

  const theirs = { amounts, total: totalOf(ledger.problem, amounts) };
  const violations = violationsOf(ledger, amounts, best ? slack : 0);
  if (!best || violations.length > 0) return { verdict: "infeasible", theirs, violations };
  const gap = Math.abs(sumOf([theirs.total, -best.total]));
  const same = amounts.every((amount, route) => Math.abs(amount - best.amounts[route]) <= slack);
  if (same || gap <= (rough ? PRECISION : 1e-12) * Math.abs(best.total)) return { verdict: "optimal", theirs, same };
  const percent = best.total === 0 ? undefined : (100 * gap) / Math.abs(best.total);
  return { verdict: "worse", theirs, gap, percent, improvement: improvementOf(ledger, amounts, best.amounts) };
}

function violationsOf({ problem, least, most }: Ledger, amounts: number[], slack: number): Violation[] {
  const violations: Violation[] = [];
  problem.routes.forEach(({ cost, capacity, minimum }, route) => {
    const amount = amounts[route];
    const [low, high] = [minimum ?? 0, isOpen(cost) ? (capacity ?? Infinity) : 0];
    if (amount < low - slack) violations.push({ kind: amount < 0 ? "negative" : "minimum", route, amount, limit: low });
    if (amount > high + slack)
      violations.push({ kind: isOpen(cost) ? "capacity" : "closed", route, amount, limit: high });
  });
  const [senders, receivers] = [
    new Set(problem.routes.map(({ from }) => from)),
    new Set(problem.routes.map(({ to }) => to)),
  ];
  outflowsUnder(problem, amounts).forEach((outflow, place) => {
    const limit = Math.max(least[place], Math.min(most[place], outflow));
    if (Math.abs(outflow - limit) <= Math.max(slack, 1e-7 * Math.min(Math.abs(limit), 1e6))) return;
    if (senders.has(place))
      violations.push({ kind: receivers.has(place) ? "passes" : "sends", place, amount: outflow, limit });
    else violations.push({ kind: "receives", place, amount: -outflow || 0, limit: -limit || 0 });
  });
  return violations;
}

interface Move {
  to: number;
  left: number;
  corner?: Improvement["corners"][number];
}

/** The difference between two plans falls into contours. This is the one that does the most good. */
function improvementOf({ problem }: Ledger, theirs: number[], ours: number[]): Improvement | undefined {
  const ground = problem.places.length;
  const moves = Array.from({ length: ground + 1 }, (): Move[] => []);
  const differences = ours.map((amount, route) => (amount === theirs[route] ? 0 : sumOf([amount, -theirs[route]])));
  const add = (from: number, to: number, change: number, corner?: Move["corner"]): void => {
    if (change !== 0)
      moves[change > 0 ? from : to].push({ to: change > 0 ? to : from, left: Math.abs(change), corner });
  };
  problem.routes.forEach(({ from, to, cost }, route) =>
    add(from, to, differences[route], { route, sign: differences[route] > 0 ? 1 : -1, price: isOpen(cost) ? cost : 0 }),
  );
  outflowsUnder(problem, differences).forEach((change, place) => add(ground, place, change));

  const good = problem.sense === "max" ? 1 : -1;
  let best: Improvement | undefined;
  for (let start = 0; start <= ground; start++) {
    for (let loop = loopFrom(moves, start); loop; loop = loopFrom(moves, start)) {
      const shift = loop.reduce((low, { left }) => Math.min(low, left), Infinity);
      for (const move of loop) move.left = sumOf([move.left, -shift]);
      const corners = loop.flatMap(({ corner }) => corner ?? []);
      const first = Math.max(
        0,
        corners.findIndex(({ sign, route }) => sign > 0 && theirs[route] === 0),
      );
      const criterion = sumOf(corners.map(({ sign, price }) => sign * price));
      const change = productOf(criterion, shift);
      if (good * change > good * (best?.change ?? 0))
        best = { corners: [...corners.slice(first), ...corners.slice(0, first)], criterion, shift, change };
    }
  }
  return best;
}

/** Follows moves that have something left until a place comes round again. */
function loopFrom(moves: Move[][], start: number): Move[] | undefined {
  const path: Move[] = [];
  const reached = new Map<number, number>();
  for (let place = start; ;) {
    const seen = reached.get(place);
    if (seen !== undefined) return path.slice(seen);
    const move = moves[place].find(({ left }) => left > 0);
    if (!move) return undefined;
    reached.set(place, path.push(move) - 1);
    place = move.to;
  }
}
