import type { Instance } from "./families";
import type { Random } from "./random";

export const VARIANTS: Record<string, (problem: Instance, random: Random) => Instance> = {
  "10% surplus": (problem) => ({ ...problem, supply: problem.supply.map((amount) => Math.ceil(1.1 * amount)) }),
  "10% shortage": (problem) => ({ ...problem, demand: problem.demand.map((amount) => Math.ceil(1.1 * amount)) }),
  "30% closed": (problem, random) => ({
    ...problem,
    costs: problem.costs.map((cost) => (random.real() < 0.3 ? Infinity : cost)),
  }),
  // Each route may carry between half and one and a half times the most that it could without a limit.
  capacities: ({ supply, demand, costs }, random) => {
    const most = (cell: number): number =>
      Math.min(supply[Math.floor(cell / demand.length)], demand[cell % demand.length]);
    return { supply, demand, costs, capacities: costs.map((_, cell) => Math.ceil(most(cell) * (0.5 + random.real()))) };
  },
};
