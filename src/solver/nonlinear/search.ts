// The best plan that many seeded starts lead to. Each start ends in a descent, on whichever cells can make one.
import { type ModelPlan, withoutCrumbs } from "../../problem";
import { loadEngine } from "../highs/engine";
import { anneal } from "./anneal";
import { isStep } from "./derivatives";
import { descend, FAR, stepsAt } from "./descend";
import type { Landscape, Point } from "./landscape";
import { exchange, redraw, shuffle } from "./moves";
import { planAt } from "./plan";

/** No start is begun after so much work, or after three times as much while there have been too few. */
const ENOUGH_WORK = 4e9;
/** It ends after the fewest if they all agree. */
const STARTS = { fewest: 12, most: 60 };

export class Search {
  private best?: Point;
  private readonly totals: number[] = [];
  private readonly all: number[];
  private readonly amounts: number[];
  /** The whole cells that make sense as fractions too. */
  private readonly wholes: number[];
  private readonly hasSteps: boolean;

  constructor(
    private readonly landscape: Landscape,
    /** What the changing cells hold. */
    private readonly home: number[],
    private readonly onPlan?: (best: ModelPlan) => void,
  ) {
    const { model, cells, used } = landscape;
    const different = model.different.flat();
    this.all = [...Array(cells).keys()];
    this.amounts = this.all.filter((cell) => !model.variables[cell].whole);
    this.wholes = this.all.filter((cell) => model.variables[cell].whole && !different.includes(cell));
    this.hasSteps = used.some((variable) => isStep(model.operations[variable - cells]));
  }

  /** The amounts, as near as the cells can hold them. */
  pointNear(amounts: number[]): Point {
    const { landscape } = this;
    const own = this.all.map((cell) => landscape.fitted(cell, amounts[cell]));
    for (const group of landscape.model.different)
      [...group].sort((a, b) => amounts[a] - amounts[b]).forEach((cell, place) => (own[cell] = place + 1));
    return landscape.pointAt(own);
  }

  private totalOf(point: Point): number {
    return this.landscape.isFeasible(point) ? this.landscape.totalAt(point) : Infinity;
  }

  private betterOf(one: Point, other: Point): Point {
    return this.totalOf(one) < this.totalOf(other) ? one : other;
  }

  /** A second descent keeps between the steps that the first has ended between, and so gets right up to their edges. */
  polished(point: Point): Point {
    const { landscape, amounts } = this;
    const free = this.betterOf(point, descend(landscape, point, amounts));
    return this.hasSteps ? this.betterOf(free, descend(landscape, free, amounts, stepsAt(landscape, free))) : free;
  }

  /** Lets some whole cells be fractions, and rounds them in turns, the nearest first, so that the others can make up for it. */
  private rounded(start: Point, wholes: number[]): Point {
    const { landscape } = this;
    let point = start;
    for (let left = wholes; left.length > 0;) {
      const loose = [...descend(landscape, point, [...this.amounts, ...left])];
      const gaps = loose.map((value) => Math.abs(value - Math.round(value)));
      const fractions = left.filter((cell) => gaps[cell] > 1e-6);
      const order = new Map(fractions.map((cell) => [cell, gaps[cell] + landscape.random() / 2]));
      fractions.sort((a, b) => (order.get(a) as number) - (order.get(b) as number));
      const next = fractions.slice(0, Math.ceil(fractions.length / 5));
      const fixed = fractions.length > 0 ? next : left;
      for (const cell of fixed)
        loose[cell] = landscape.fitted(cell, loose[cell] + (next.length > 0 ? 0.8 * (landscape.random() - 0.5) : 0));
      left = left.filter((cell) => !fixed.includes(cell));
      point = landscape.settle(loose);
    }
    return point;
  }

  /** With a `share` of its cells drawn anew, or all of them shaken a little, until the formulas give no error value. */
  private scattered(from: Point, share: number): Point {
    const { landscape } = this;
    const sizes = this.all.map((cell) => Math.abs(from[cell]));
    const usual = Math.max(1, sizes.reduce((a, b) => a + b) / sizes.length);
    const different = landscape.model.different.flat();
    for (let tries = 0; ; tries++) {
      const point = [...from];
      const one = landscape.drawn(this.all);
      const isShaken = share < 1 && landscape.random() < 0.5;
      for (const cell of this.all) {
        if (different.includes(cell)) continue;
        if (isShaken && from[cell]) point[cell] = landscape.fitted(cell, from[cell] * (0.75 + landscape.random() / 2));
        else if (cell === one || landscape.random() < share)
          redraw(landscape, point, cell, Math.min(1e9, landscape.random() < 0.5 ? usual : sizes[cell] || 1));
      }
      if (share === 1) for (const group of landscape.model.different) shuffle(landscape, point, group);
      if (landscape.isSound(landscape.settle(point)) || tries === 30) return point;
    }
  }

  /** Changes one or two whole cells at a time, and lets the amounts follow, which annealing is slow to do. */
  private exchanged(start: Point): Point {
    const { landscape, wholes } = this;
    const end = landscape.work + ENOUGH_WORK / 8;
    let point = start;
    for (let misses = 0; misses < 3 * wholes.length && landscape.work < end && !landscape.isSpent(); misses++) {
      const next = this.polished(landscape.settle(exchange(landscape, [...point], wholes)));
      if (this.totalOf(next) < this.totalOf(point) - 1e-9 * landscape.sizeAt(point)) [point, misses] = [next, 0];
    }
    return point;
  }

  private annealed(point: Point, heat: number): Point {
    const count = this.all.length;
    const moves = this.landscape.isSmooth ? 1000 + 200 * count : 3000 + 1000 * count;
    return anneal(this.landscape, point, heat, { moves, work: ENOUGH_WORK / 16 });
  }

  private reachedFrom(start: Point, heat?: number): Point {
    const { wholes, landscape } = this;
    if (heat) return this.polished(this.annealed(start, heat));
    const point = this.betterOf(start, this.polished(this.rounded(start, wholes)));
    return landscape.isSmooth ? point : this.betterOf(point, this.polished(this.annealed(point, 0.01)));
  }

  /** Of two that are as good, one that is clearly nearer home wins: an angle is 0.5, and not that plus many turns. */
  private beats(point: Point, best: Point): boolean {
    const total = this.totalOf(point);
    const gain = this.totalOf(best) - total;
    const [own, other] = [point, best].map((one) =>
      this.home.reduce((sum, at, cell) => sum + Math.abs(one[cell] - at), 0),
    );
    const isTie = Math.abs(gain) <= 1e-7 * this.landscape.sizeAt(best) && total <= this.totals[0];
    return isTie && Math.max(own, other) > 1.1 * Math.min(own, other) ? own < other : gain > 0;
  }

  /** Whether it is past all sense for no reason: the total did not fall all the way out, as it would with no limit. */
  private isAstray(point: Point): boolean {
    const { landscape, all } = this;
    if (all.every((cell) => Math.abs(point[cell]) <= FAR)) return false;
    const totals = [1e-8, 1e-6, 1e-4, 0.01, 0.1, 0.2, 0.5, 1].map((share) =>
      landscape.totalAt(landscape.pointAt(all.map((cell) => point[cell] * (Math.abs(point[cell]) > 1e8 ? share : 1)))),
    );
    return totals.some((total, k) => k > 0 && !(total < totals[k - 1]));
  }

  private note(point: Point): void {
    const isAstray = this.isAstray(point);
    this.totals.push(isAstray ? Infinity : this.totalOf(point));
    if (isAstray || !(this.best ? this.beats(point, this.best) : this.landscape.isFeasible(point))) return;
    this.best = point;
    const plan = this.onPlan && this.plan();
    if (plan) this.onPlan?.(plan);
  }

  private agreed(): number {
    const { landscape, best } = this;
    const spread = this.totals.reduce((most, total) => (total < Infinity ? Math.max(most, Math.abs(total)) : most), 0);
    const near = best
      ? landscape.totalAt(best) + 1e-6 * landscape.sizeAt(best) + 1e-10 * Math.min(1, spread) + 1e-14
      : -Infinity;
    return this.totals.filter((total) => total <= near).length;
  }

  /** A changing cell of the best plan that has grown past all sense. */
  get runaway(): number | undefined {
    return this.all.find((cell) => Math.abs(this.best?.[cell] ?? 0) > FAR);
  }

  /** 3 for the 2.99999998 that a descent leaves, where that costs nothing. */
  plan(): ModelPlan | undefined {
    const { landscape, best } = this;
    if (!best) return undefined;
    const amounts = best.slice(0, landscape.cells);
    const dust = 1e-9 * amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 1);
    const short = amounts.map((amount) => {
      const round = Math.abs(amount) < dust ? 0 : Number(amount.toPrecision(4));
      return Math.abs(amount - round) <= Math.max(dust * Number(round === 0), 1e-7 * Math.abs(amount)) ? round : amount;
    });
    const limit = landscape.totalAt(best) + 1e-11 * landscape.sizeAt(best);
    const tidy = [short, amounts.map(withoutCrumbs)].find((own) => this.totalOf(landscape.pointAt(own)) <= limit);
    const plan = planAt(landscape.model, tidy ?? amounts);
    return plan && { ...plan, starts: { tried: this.totals.length, agreed: this.agreed() } };
  }

  /** One start, from these amounts. */
  from(amounts: number[]): void {
    const start = this.pointNear(amounts);
    this.note(this.reachedFrom(this.landscape.isSound(start) ? start : this.scattered(start, 0.2)));
  }

  private isOver(): boolean {
    const { landscape, totals } = this;
    if (landscape.isSpent() || this.runaway !== undefined || (this.best && landscape.isLevel)) return true;
    if (totals.length < STARTS.fewest) return landscape.work > 3 * ENOUGH_WORK;
    return totals.length >= STARTS.most || landscape.work > ENOUGH_WORK || this.agreed() === totals.length;
  }

  /** Starts from all over take turns with those near the best plan, and descents with annealing. */
  async run(): Promise<void> {
    const { landscape } = this;
    const home = this.pointNear(this.home);
    for (let turn = 0; !this.isOver(); turn++) {
      // The last start may have made it abort.
      landscape.highs = await loadEngine();
      if (turn % 4 === 3 && this.best && this.amounts.length * this.wholes.length > 0) {
        this.note(this.exchanged(this.reachedFrom(this.scattered(this.best, 0.2))));
        continue;
      }
      const isNear = turn % 4 >= 2 && this.best !== undefined;
      const start = this.scattered(turn % 8 < 2 || !this.best ? home : this.best, isNear ? 0.2 : 1);
      const slopesTell = landscape.isSmooth
        ? turn % 4 !== 1
        : turn % 2 === 0 && this.amounts.length + this.wholes.length > 0;
      this.note(this.reachedFrom(start, slopesTell ? undefined : isNear ? 0.1 : 1));
    }
  }
}
