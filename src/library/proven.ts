import { check, networkOf } from "../network";
import { gapOf, loadsOf, type Flow, type Optimum, planOf, type Shipment } from "../problem";
import { solveFlow } from "../solver";

/** A solution that a program hands back, with an exact certificate. Throws a RangeError unless it is an optimum. */
export function provenAgain<Sent extends Shipment>(
  flow: Flow,
  solution: { status: "optimal"; shipments: Sent[] } | { status: "infeasible" | "unbounded" },
  routeOf: (shipment: Sent) => number,
): Optimum {
  if (solution.status !== "optimal") throw new RangeError("Only an optimal solution has a sensitivity.");
  // Any optimum's potentials prove every optimal plan, and solving again is the simplest way to have them exactly.
  const result = solveFlow(flow);
  if (result.status !== "optimal") throw new RangeError("Only a problem that has an optimum has a sensitivity.");
  const amounts = new Array<number>(flow.costs.length).fill(0);
  for (const shipment of solution.shipments) amounts[routeOf(shipment)] += shipment.amount;
  const checked = amounts.every(Number.isFinite) && check(networkOf(flow), amounts);
  if (!checked || checked.breaches.length > 0 || gapOf(checked, result.total) > 0)
    throw new RangeError("The solution is not an optimum of this problem.");
  return { ...result, ...planOf(flow, loadsOf(flow, amounts)) };
}
