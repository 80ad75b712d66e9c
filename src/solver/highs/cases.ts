// HiGHS's word counts only for a model in which no big M could get past its tolerances. An M that cannot be made small
// enough is taken out by fixing its switch, with a case for each value.
import {
  hasWholes,
  type LinearModel,
  meetsRow,
  type ModelPlan,
  signOf,
  withoutCosts,
  withoutWholes,
} from "../../problem";
import { relaxed, restricted, tightened } from "./bigM";
import { isSwitch, limitedTo } from "./bounds";
import { ENDLESS, type Highs, type Reached, run, type RunOptions } from "./engine";
import { FINE, Gauge, USUAL } from "./gauge";
import { searchNear } from "./near";
import { runawayIn } from "./runaway";
import { planFrom, polished, search, type Searched } from "./search";

interface Case {
  model: LinearModel;
  /** None of its plans is better. */
  bound: number;
}

const MOST_CASES = 500;
/** All the cases of so many switches are within that limit. */
const FEW_SWITCHES = 8;
/** A cost this large leaves no digits for the others. */
const HUGE_COST = 1e15;

function tolerancesFor(model: LinearModel, gauge: Gauge): RunOptions["tolerances"] {
  return gauge.exceeds(model, USUAL) ? "fine" : undefined;
}

/** The cases in which a variable is below a value, above it, and at it. */
function casesOf(model: LinearModel, variable: number, near = 0): LinearModel[] {
  const { least, most } = model.variables[variable];
  const value = Math.max(least, Math.min(most, near));
  return [
    [least, value - 1],
    [value + 1, most],
    [value, value],
  ].flatMap(([low, high]) => (low <= high ? limitedTo(model, variable, low, high) : []));
}

class Cases {
  private best?: ModelPlan;
  private readonly open: Case[];
  /** The bounds of the cases that could be neither settled nor split. */
  private readonly unsettled: number[] = [];
  private readonly sign: number;
  private gauge: Gauge;

  constructor(
    private readonly highs: Highs,
    private readonly model: LinearModel,
    private readonly fine: Gauge,
    private readonly options: RunOptions,
  ) {
    this.sign = signOf(model);
    this.gauge = fine;
    this.open = [{ model, bound: -this.sign * Infinity }];
  }

  run(): Searched {
    this.findPlan();
    for (let count = 0; this.open.length > 0; count++) {
      if (count === MOST_CASES) return this.ended("failed");
      if (count > 0 && Date.now() >= this.options.deadline) return this.ended("time");
      const status = this.settle(this.open.pop() as Case);
      if (status) return this.ended(status);
    }
    if (this.unsettled.some((bound) => this.mayImprove(bound)))
      return this.ended(Date.now() < this.options.deadline ? "failed" : "time");
    return this.ended(this.best ? "optimal" : "none");
  }

  /** A plan's total bounds whatever has a cost. The longer search is for when the first plan's is too poor. */
  private findPlan(): void {
    const { highs, model, fine, options } = this;
    const coarse = new Gauge(model, { coarse: true });
    for (const hasty of [true, false]) {
      const tight = tightened(model, fine, this.best?.total)?.model;
      if (!tight || !fine.exceeds(tight, FINE)) return;
      // The coarse gauge is risked only where the cases would be too many.
      if (!hasty && new Set(tight.rows.flatMap((row) => fine.bigIn(row, USUAL))).size > FEW_SWITCHES)
        this.gauge = coarse;
      if (!this.gauge.exceeds(tight, FINE)) return;
      const small = restricted(tight, coarse);
      const deadline = (Date.now() + options.deadline) / 2;
      const onReached = this.reporter(() => this.open[0].bound);
      const { plan } = searchNear(highs, small, {
        deadline,
        hasty,
        tolerances: tolerancesFor(small, coarse),
        onReached,
      });
      this.offer(plan?.amounts);
    }
  }

  /** Closes the case or splits it. Gives "none" if the total can improve without end. */
  private settle({ model: wide, bound: known }: Case): "none" | undefined {
    const { highs, gauge, options } = this;
    const tight = this.mayImprove(known) && tightened(wide, this.fine, this.best?.total);
    if (!tight) return undefined;
    const { model } = tight;
    const isSafe = !hasWholes(model) || !gauge.exceeds(model, FINE);
    const safe = isSafe ? model : relaxed(tight, gauge);
    const own = { deadline: options.deadline, tolerances: tolerancesFor(safe, gauge) };
    const onReached = this.reporter((bound) => this.boundWith(bound));
    const { status, plan, bound } = searchNear(highs, safe, { ...own, onReached, start: this.best?.amounts });
    if (status === "none") {
      const any = searchNear(highs, withoutCosts(safe), own).status;
      if (any === "none") return undefined;
      if (any === "optimal" && (isSafe || this.best) && runawayIn(highs, model, options.deadline) !== undefined)
        return "none";
    }
    const isPlan = this.offer(plan?.amounts);
    if (isSafe && isPlan && status === "optimal") return undefined;
    const left = status === "none" || this.sign * bound < this.sign * known ? known : bound;
    const variable = this.switchIn(model, plan?.amounts);
    if (variable === undefined) this.unsettled.push(left);
    else
      for (const part of casesOf(model, variable, plan?.amounts[variable]))
        this.open.push({ model: part, bound: left });
    return undefined;
  }

  /** The whole number to split on: of a big M whose row the amounts break, if there is one. */
  private switchIn({ variables, rows }: LinearModel, amounts?: number[]): number | undefined {
    const noise = variables.map(() => 0);
    const broken = amounts ? rows.filter((row) => !meetsRow(row, amounts, noise)) : [];
    const big = [...broken, ...rows].flatMap((row) => this.gauge.bigIn(row, FINE));
    const switches = [...variables.keys()].filter((k) => isSwitch(variables[k]));
    return [...big, ...switches].find((k) => variables[k].whole);
  }

  /** Whether a plan has these whole numbers. The best one is kept. */
  private offer(amounts?: number[]): boolean {
    const { highs, model, best, sign } = this;
    const plan = amounts && planFrom(model, polished(highs, model, amounts), -sign * Infinity);
    if (plan && (!best || sign * plan.total < sign * best.total)) {
      this.best = plan;
      this.options.onReached?.(plan);
    }
    return plan !== undefined;
  }

  private mayImprove(bound: number): boolean {
    return !this.best || this.sign * (this.best.total - bound) > 1e-13 * Math.abs(this.best.total);
  }

  /** What no plan beats, given the bound of the case at hand. */
  private boundWith(own = this.sign * Infinity): number {
    const bounds = [own, this.best?.total ?? own, ...this.unsettled, ...this.open.map(({ bound }) => bound)];
    return this.sign * Math.min(...bounds.map((bound) => this.sign * bound));
  }

  private reporter(boundOf: (own: number) => number): RunOptions["onReached"] {
    const { onReached } = this.options;
    return onReached && (({ amounts, bound }: Reached) => onReached({ amounts, bound: boundOf(bound) }));
  }

  private ended(status: Searched["status"]): Searched {
    return { status, plan: this.best, bound: this.boundWith() };
  }
}

/** HiGHS takes a cost of 1E+30 for a ban, which loses nothing. */
function hasHugeCost({ variables }: LinearModel): boolean {
  const sizes = variables.map(({ cost }) => Math.abs(cost)).filter((size) => size > 0 && size < ENDLESS);
  const smallest = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  return sizes.some((size) => size >= HUGE_COST * Math.max(1, smallest / 1000));
}

/** HiGHS has called whole numbers optimal where the total could improve without end. With fractions it can tell. */
function isEndless(highs: Highs, model: LinearModel, deadline: number): boolean {
  return (
    runawayIn(highs, model, deadline) !== undefined && run(highs, withoutWholes(model), { deadline }).status === "none"
  );
}

/** A search for whole numbers whose "optimal", "none" and bound hold however big an M is. */
export function searchSurely(highs: Highs, model: LinearModel, options: RunOptions): Searched {
  if (!hasWholes(model)) return search(highs, model, options);
  const gauge = new Gauge(model);
  const found = gauge.exceeds(model, USUAL)
    ? new Cases(highs, model, gauge, options).run()
    : searchNear(highs, model, options);
  if (found.plan && isEndless(highs, model, options.deadline)) return { status: "none", bound: found.bound };
  return found.plan && hasHugeCost(model) ? { ...found, status: "failed", bound: -signOf(model) * Infinity } : found;
}
