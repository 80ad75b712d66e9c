// The best plan and the best bound so far, whichever search they come from.
import type { Plan } from "../../network";
import type { Sense } from "../../problem";
import { REPORT_EVERY_MS } from "../highs/solve";

export class Best<Reached extends Pick<Plan, "status" | "total" | "bound">> {
  private readonly sign: number;
  private bound: number;
  private held?: { reached: Reached; plan: Plan };
  private due = 0;

  constructor(
    sense: Sense,
    private readonly check: (reached: Reached) => Plan | undefined,
    private readonly onPlan?: (best: Plan) => void,
  ) {
    this.sign = sense === "max" ? -1 : 1;
    this.bound = this.sign * -Infinity;
  }

  get plan(): Plan | undefined {
    return this.held && { ...this.held.plan, ...this.claimFor(this.held.plan) };
  }

  get reached(): Reached | undefined {
    return this.held && { ...this.held.reached, ...this.claimFor(this.held.plan) };
  }

  /** Whether the plan is proven to be within this share of the best. */
  isWithin(share: number): boolean {
    const total = this.held?.plan.total ?? NaN;
    return this.sign * (total - this.bound) <= share * Math.min(Math.abs(total), Math.abs(this.bound));
  }

  private claimFor({ total }: Plan): Pick<Plan, "status" | "total" | "bound"> {
    return { status: "feasible", total, bound: this.isBeatenBy(this.bound) ? this.bound : total };
  }

  isBeatenBy(total: number): boolean {
    return !this.held || this.sign * total < this.sign * this.held.plan.total;
  }

  /** By more than HiGHS's tolerances explain. */
  beats(total: number): boolean {
    return !this.isBeatenBy(total - this.sign * 1e-6 * (1 + Math.abs(total)));
  }

  /** Gives the plan's total, if it stands the check. */
  offer(reached: Reached): number | undefined {
    const plan = this.check({ ...reached, status: "feasible" });
    if (plan && this.isBeatenBy(plan.total)) {
      this.held = { reached, plan };
      this.tell();
    }
    return plan?.total;
  }

  raise(bound: number): void {
    if (this.sign * bound > this.sign * this.bound) this.bound = bound;
    if (Date.now() >= this.due) this.tell();
  }

  private tell(): void {
    const { plan } = this;
    this.due = Date.now() + REPORT_EVERY_MS;
    if (plan) this.onPlan?.(plan);
  }
}
